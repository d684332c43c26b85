setting:
  name: Orphanage
  description: A charitable home for two hundred children, run by bells behind a high wall.
  entrance: Foundling Gate
  near: [victorian-london, workhouse-and-gaol]
  keys: {matron's key: The largest of a bunch that can be heard two floors off., pantry key: Its wards are clogged with flour., dormitory key: A bone label gives the number of beds.}
  doors: {drab door: The paint is worn away at the height of small hands., wicket door: It has a sliding shutter for looking in.}
  themes: [an orphanage, a Victorian orphanage, a foundling hospital, Oliver Twist, a 1930s New York orphanage like Annie's, a haunted orphanage, an orphan asylum, a children's home run by nuns, orphans plotting to run away, a baby left on the doorstep, a home for war orphans in 1946, a cruel matron and plucky children, a Spanish orphanage in 1939, waifs and strays, adoption day, a foundling searching for her mother]
  loose: [a reformatory, a ragged school, a hostel for evacuees, a children's sanatorium]
locations:
  - name: Foundling Gate
    description: Stone figures of a boy and a girl stand on the piers of an iron gate. A turning cradle is built into the wall beside it, above the slot of an alms box.
    life: A line of children in grey goes in two by two.
    background: Babies are often named after the day or the weather.
    moods: {abandoned: Ivy has hooded both figures., snowbound: Footprints come up to the wall and stand a long time before leaving.}
    scenery: {figures: They are plumper than the originals., piers: Broken glass is set along the top.}
    indoors: false
    look: town
    tags: [gate, doorstep, orphanage, foundling, entrance]
    neighbors: [Matron's Office, Play Yard]
    characters: [benefactress, caretaker]
    objects: [turning cradle, alms box, lantern]
  - name: Matron's Office
    description: The only carpet in the building lies before a desk with a chalk line in front of it. The admission book stands on a ledge above the token chest.
    life: There is a smell of buttered toast.
    background: Mothers leave some small thing by which to claim a child again.
    moods: {abandoned: The files have spilled across the carpet., night: A line of light shows that the accounts still won't add up.}
    scenery: {carpet: Children may not stand on it., line: Toes have rubbed it thin.}
    indoors: true
    look: carpet
    tags: [matron, office, records, adoption, files]
    neighbors: [Foundling Gate, Peg Passage, Waiting Room]
    characters: [matron, benefactress]
    objects: [admission book, token chest, desk, cane]
  - name: Dining Hall
    description: Narrow tables run beneath black boards listing legacies in gold. The porridge copper stands at the top end, under a text about gratitude.
    life: Two hundred spoons scrape, and nobody speaks.
    background: On Sundays the public may come and watch.
    moods: {abandoned: The bowls are still laid upside down., festive: There is an orange at every place.}
    scenery: {boards: The children learn large numbers from them., tables: Crusts are hidden on a ledge underneath.}
    indoors: true
    look: stone
    tags: [dining hall, refectory, gruel, meals, porridge]
    neighbors: [Peg Passage, Kitchen]
    characters: [cook, new boy]
    objects: [porridge copper, bowl of gruel, handbell, bench]
  - name: Dormitory
    description: Forty beds stand in two exact rows under windows too high to see from. Each iron bed has a number, and one floorboard is shorter than its neighbours.
    life: Blankets are being squared with a stick.
    background: One serial story has been whispered here nightly for six years.
    moods: {abandoned: The bare springs have rusted., haunted: A blanket is drawn up and tucked round nobody.}
    scenery: {windows: It takes three children to look out of one., floorboard: Its nails are only heads.}
    indoors: true
    level: 1
    look: timber
    tags: [dormitory, beds, children, sleeping, orphans]
    neighbors: [Peg Passage, Babies' Room, Attic]
    characters: [eldest girl, new boy, veiled mother]
    objects: [iron bed, treasure tin, peg doll, candle]
  - name: Babies' Room
    description: Cots are joined in rows by a rod, so that one hand can rock six. A nursing chair stands by the guarded grate, with the scales beside it.
    life: One starts, and the rest take it up.
    background: Each is weighed on Friday.
    moods: {abandoned: Mice have nested in the little mattresses., haunted: The rod creaks and all six cots begin to sway.}
    scenery: {cots: The rails are gnawed., rod: It is worn thin at the end.}
    indoors: true
    level: 1
    look: timber
    tags: [nursery, babies, cots, infants, nurse]
    neighbors: [Dormitory, Sewing Room]
    characters: [night nurse, veiled mother]
    objects: [nursing chair, feeding bottle, scales, blanket]
  - name: Schoolroom
    description: Backless forms rise in steps before a harmonium. A map of the colonies hangs on the wall, showing where the older boys are sent.
    life: The seven times table goes round like a mill.
    background: They are taught enough to read an order.
    moods: {abandoned: Damp has peeled away a continent., festive: A recitation is being got ready for the governors.}
    scenery: {forms: The front ones are a foot high., map: One port is grey with fingermarks.}
    indoors: true
    look: timber
    tags: [schoolroom, lessons, classroom, hymns, slates]
    neighbors: [Peg Passage, Play Yard]
    characters: [runaway, new boy]
    objects: [harmonium, slate, prayer book, stick of chalk]
  - name: Sewing Room
    description: One bale of grey serge supplies the whole establishment. A treadle machine stands at the window, and the clothing press is divided by height.
    life: Big girls let down hems for smaller ones.
    background: A frock is expected to last through five children.
    moods: {abandoned: Moths have had the bale., burnt: Hundreds of buttons lie in the ash.}
    scenery: {bale: It scratches even to look at., window: It is frosted up to eye level.}
    indoors: true
    level: 1
    look: timber
    tags: [sewing, mending, uniforms, workroom, linen]
    neighbors: [Babies' Room, Laundry]
    characters: [eldest girl, matron]
    objects: [treadle machine, clothing press, sampler, scissors]
  - name: Play Yard
    description: A railing divides the flags into a boys' half and a girls'. There is a water pump and one pear tree, whose lower branches have been sawn off.
    life: A skipping rhyme bounces off the walls.
    background: Brothers and sisters may meet at the railing on Saturdays.
    moods: {abandoned: Pears lie where they fell., snowbound: A slide runs the whole length of the boys' side.}
    scenery: {railing: One bar turns in its socket., tree: A high bough reaches over the wall.}
    indoors: false
    look: yard
    tags: [yard, playground, games, wall, tree]
    neighbors: [Foundling Gate, Schoolroom]
    characters: [runaway, cat]
    objects: [water pump, skipping rope, marble]
  - name: Peg Passage
    filler: true
    description: Numbered pegs run along both walls at the height of your hip, above a rack for boots.
    life: Feet go by in step.
    background: A number is given out again the day it falls free.
    moods: {abandoned: One cape is still hanging.}
    scenery: {pegs: Names are pencilled underneath., rack: It smells of blacking.}
    indoors: true
    look: tile
    tags: [passage, corridor, pegs, boots, stairs]
    neighbors: [Dining Hall, Dormitory]
    characters: [charwoman]
    objects: [scrubbing brush]
characters:
  - {name: matron, description: "A broad woman in black, who counts any group that she looks at.", persona: "I feed them on fourpence a day. I do not have favourites. I tried it once and she was adopted.", topics: {tokens: "Three have been claimed in my time.", rules: "One child may be reasoned with. Two hundred need a bell."}, emoji: 🗝️, carrying: [handbell]}
  - {name: eldest girl, description: "A thin girl of thirteen who stands as if there were a baby on her hip.", persona: "I do eleven sets of plaits before prayers. I go into service at Easter. I don't know who will finish the story.", topics: {story: "We all turn out to be stolen from dukes.", mother: "She left half a coin. So she's got the other half."}, emoji: 👧, wearing: [grey pinafore]}
  - {name: new boy, description: "A child of six with a newly cropped head, which he keeps feeling.", persona: "I'm not stopping. It's only till Father's better. They have put my jersey somewhere.", topics: {father: "He said to be good and he'd come Sunday.", gruel: "A big boy helps me with mine."}, emoji: 👦, carrying: [marble]}
  - {name: runaway, description: "A scabbed, bright-eyed girl with her bootlaces taken away.", persona: "I've been over that wall four times. Last time I saw a ship. It's the clothes that give you away.", topics: {wall: "Pump, gutter, pear tree.", matron: "She sleeps from two till three."}, emoji: 🏃‍♀️, stays: [night], carrying: [apple]}
  - {name: night nurse, description: "A slow, soft woman with a damp patch on each shoulder.", persona: "I was left in that wall myself. We aren't meant to pick them up. Nobody comes round at night.", topics: {babies: "They do better for being talked to.", cradle: "I hear the bell and give her time to get away."}, emoji: 🍼, stays: [night], carrying: [feeding bottle]}
  - {name: benefactress, description: "A lady in sealskin, who has brought tracts and wishes she had brought buns.", persona: "I come on the first Monday. They all curtsy at once. We have a room at home that isn't used.", topics: {adoption: "They stand them in a row. How can one?", governors: "They discuss the price of oatmeal over luncheon."}, emoji: 👒, carrying: [purse]}
  - {name: veiled mother, description: "A young woman in a wet shawl, stooping to look into each face.", persona: "I said I would be back when I had a place. I have one now. They have changed his name.", topics: {child: "He would be three weeks old.", token: "I cut it from my own sleeve."}, emoji: 👻, nature: spirit, comes: [haunted], wearing: [shawl]}
objects:
  - {name: turning cradle, description: "A wooden drum, open on one side, which rings a bell as it revolves.", affordances: [container], size: large, emoji: 🧺, contents: [blanket, pinned note]}
  - {name: pinned note, description: "A corner of sugar paper, with two rusty holes in it.", affordances: [gettable], size: tiny, emoji: 📝, text: She has been fed. She likes to be sung to.}
  - {name: alms box, description: "Iron, with a slot worn bright and a padlock beneath.", affordances: [container], size: medium, emoji: 🪙, properties: [openable], contents: [handful of coins, gold ring]}
  - {name: admission book, description: "A scrap of cloth is pinned beside each entry.", affordances: [gettable], size: medium, emoji: 📒, text: "No. 4,112. Female, about nine days. Raining. Named April Waters."}
  - {name: token chest, description: "Shallow drawers of folded packets, each with a number and a date.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [half coin, locket]}
  - {name: half coin, description: "Cut through in a zigzag, so that only one piece will match.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: cane, description: "Yellow rattan, nicked halfway by a secret penknife.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: porridge copper, description: "Deep enough to bath in, with a ladle chained to its rim.", affordances: [], size: large, emoji: 🍲}
  - {name: bowl of gruel, description: "The number on the bottom can be read through it.", affordances: [gettable, food], size: small, emoji: 🥣, fresh: true}
  - {name: handbell, description: "One ring means stand, two mean sit and three mean pray.", affordances: [gettable], size: small, emoji: 🔔}
  - {name: treasure tin, description: "A mustard tin holding the private property of the whole room.", affordances: [gettable, container], size: small, emoji: 🥫, properties: [openable], contents: [marble, bag of sweets]}
  - {name: peg doll, description: "A clothes peg with an ink face, lent out a night at a time.", affordances: [gettable], size: tiny, emoji: 🪆}
  - {name: nursing chair, description: "Low and armless, with its legs sawn down to suit a lap.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: feeding bottle, description: "A glass boat, marked along its side in tablespoons.", affordances: [gettable], size: small, emoji: 🍼, properties: [vessel]}
  - {name: harmonium, description: "Its carpeted pedals wheeze, and one note sounds unasked.", affordances: [], size: large, emoji: 🎹}
  - {name: slate, description: "Cracked across, with a rag tied to its frame.", affordances: [gettable], size: small, emoji: ⬛, text: I must be thankful. I must be thankful. I must be}
  - {name: treadle machine, description: "Black and gold, with blocks tied on the pedal for short legs.", affordances: [], size: large, emoji: 🧵, properties: [device]}
  - {name: clothing press, description: "Its top shelf holds the clothes that the children came in.", affordances: [container], size: large, emoji: 🚪, properties: [openable], contents: [grey pinafore, red jersey]}
  - {name: grey pinafore, description: "Four old hem lines cross it like the rings of a tree.", affordances: [gettable, wearable], size: small, emoji: 👗}
  - {name: red jersey, description: "Very small and hand knitted, with room left for growing.", affordances: [gettable, wearable], size: small, emoji: 🧶}
  - {name: sampler, description: "Six alphabets in red cotton, as fine as print.", affordances: [gettable], size: small, emoji: 🪡, text: "Worked by No. 88, aged about ten."}
  - {name: skipping rope, description: "A length of washing line that the laundry is still looking for.", affordances: [gettable], size: small, emoji: 🪢}
  - {name: marble, description: "The glass stopper from a lemonade bottle, worth three crusts.", affordances: [gettable], size: tiny, emoji: 🔵}
