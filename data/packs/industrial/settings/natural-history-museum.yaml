setting:
  name: Natural History Museum
  description: A Victorian palace of bones, skins and stones, with far more in its cellars than on show.
  entrance: Turnstile Porch
  near: [victorian-london]
  keys: {curator's key: It opens nine hundred cases and sticks in most., cabinet key: It carries a specimen label in Latin., warder's key: A large iron one on a numbered ring.}
  doors: {carved door: Oak lizards chase one another round the lock., students' door: A card on it asks you to ring and be patient.}
  themes: [a Victorian natural history museum, a hall of dinosaur skeletons in 1900, an old museum of stuffed animals, a cabinet of curiosities, rival fossil hunters, a taxidermist's workshop, a gaslit museum after closing, a Paris gallery of comparative anatomy, a 1930s museum with dioramas, naturalists arguing over Darwin, a cursed gem in the mineral gallery, crates back from an expedition, a beetle collector's life's work, an old zoological museum, specimens in jars, a lady palaeontologist in 1880]
  loose: [a Victorian learned society, an explorers' club, a waxworks, a great exhibition hall]
locations:
  - name: Turnstile Porch
    description: Terracotta monkeys climb the arches of a doorway fit for a cathedral. A brass turnstile counts the visitors, and a meteorite too heavy to steal lies beside it.
    life: A wet school is being relieved of its umbrellas.
    background: Living species are carved on one wing and extinct ones on the other.
    moods: {abandoned: Real jackdaws nest among the carved ones., snowbound: Each monkey has a white cap.}
    scenery: {monkeys: One is said to resemble a bishop., arches: No two have the same fern.}
    indoors: true
    look: stone
    tags: [entrance, porch, museum, turnstile, lobby]
    neighbors: [Fossil Hall, Cloakroom]
    characters: [gallery warder]
    objects: [turnstile, meteorite, guidebook, umbrella]
  - name: Fossil Hall
    description: A dinosaur skeleton runs the length of an iron-roofed nave. Sea dragons are framed along the walls in their slabs, and a mammoth tusk lies on trestles.
    life: Every child who comes in stops dead and is walked into.
    background: It arrived in thirty-six crates, without instructions.
    moods: {abandoned: The tail has dropped bone by bone., night: The ribs lay bars of shadow across the floor.}
    scenery: {slabs: One holds a mother and her unborn young., nave: Its girders are shaped like vertebrae.}
    indoors: true
    look: marble
    tags: [dinosaur, fossils, skeleton, bones, hall]
    neighbors: [Turnstile Porch, Mammal Gallery, Mineral Gallery, Antler Stair]
    characters: [fossil hunter, gallery warder]
    objects: [dinosaur skeleton, mammoth tusk, ammonite, bench]
  - name: Mammal Gallery
    description: Beasts stand nose to tail behind plate glass, all faded towards the same brown. A stuffed tiger crouches in dried grass, beneath a whale hung from chains.
    life: Art students sketch on camp stools in a smell of camphor.
    background: The walrus was filled by a man who had never seen one, until the wrinkles went.
    moods: {abandoned: Sawdust has run from the seams., haunted: There is a patch of breath on the inside of the glass.}
    scenery: {whale: The workmen used to eat lunch inside it., grass: Each blade is glued in separately.}
    indoors: true
    look: timber
    tags: [mammals, taxidermy, diorama, animals, whale]
    neighbors: [Fossil Hall, Taxidermy Shop]
    characters: [taxidermist, lost collector]
    objects: [stuffed tiger, dodo, bench]
  - name: Mineral Gallery
    description: Sloping oak cases stand in fifty identical rows, arranged by chemistry. A geode gapes at the far end, next to the barred gem case.
    life: Two people who don't care about minerals have come here to be alone.
    background: Some specimens are kept under flaps because light spoils them.
    moods: {abandoned: The pyrites have rotted through their labels., night: One tray gives off a faint green light.}
    scenery: {cases: Each stone sits on its own little block., rows: The carpet is worn only beside the gold.}
    indoors: true
    look: timber
    tags: [minerals, gems, crystals, geology, rocks]
    neighbors: [Fossil Hall, Antler Stair]
    characters: [gallery warder, curator]
    objects: [geode, gem case, geological hammer]
  - name: Insect Room
    description: Mahogany cabinets form alleys up to the ceiling. One butterfly cabinet stands out from the rank, beside a window table with a microscope.
    life: A drawer slides shut on a cushion of air.
    background: There are two million here, and a third have no names yet.
    moods: {abandoned: Each pin stands over a small heap of dust., haunted: A dry fluttering comes from all the drawers.}
    scenery: {alleys: Weevils alone take up three., table: It bristles with spare pins.}
    indoors: true
    level: 1
    look: timber
    tags: [insects, butterflies, beetles, entomology, cabinets]
    neighbors: [Antler Stair, Curator's Room]
    characters: [entomologist]
    objects: [butterfly cabinet, microscope, butterfly net, magnifying glass]
  - name: Curator's Room
    description: Skulls hold down the papers on every surface. The accessions register has a lectern to itself, and a path to the desk has been kept open between pamphlets.
    life: A pen is being rude to a professor abroad.
    background: A giant tortoise was mislaid in here for some years.
    moods: {abandoned: The pamphlets have slumped across the path., burnt: The skulls sit white on a bed of ash.}
    scenery: {skulls: The badger holds the stamps., pamphlets: Most are replies to replies.}
    indoors: true
    level: 1
    look: carpet
    tags: [curator, keeper, office, study, naturalist]
    neighbors: [Insect Room, Attic]
    characters: [curator, fossil hunter]
    objects: [accessions register, desk, oil lamp, field journal]
  - name: Taxidermy Shop
    description: Half an antelope stands in wire and wood wool on a turntable. Skins hang over poles, and an expedition crate waits beside the workbench.
    life: A long seam is being sewn, to quiet whistling.
    background: Dead zoo animals come to the back door by cab.
    moods: {abandoned: Beetles have left only the wire., flooded: Glass eyes look up from under the water.}
    scenery: {antelope: Its veins are made of string., skins: They are stiff with alum.}
    indoors: true
    level: -1
    look: brick
    tags: [taxidermy, workshop, skins, preparation, crates]
    neighbors: [Mammal Gallery, Spirit Store, Yard]
    characters: [taxidermist, cat]
    objects: [expedition crate, workbench, glass eye, arsenical soap]
  - name: Spirit Store
    description: Iron shelves carry thousands of pale things in alcohol. A lead tank runs down the middle for whatever would not go in a specimen jar.
    life: A man with a can is topping up, and will be all year.
    background: No flame is allowed within fifty feet.
    moods: {abandoned: The spirit has sunk and left the heads dry., haunted: Everything in the jars has turned to face the door.}
    scenery: {shelves: Red paint marks the first of each kind ever found., tank: It holds most of a squid.}
    indoors: true
    level: -1
    look: stone
    tags: [specimens, jars, basement, store, pickled]
    neighbors: [Taxidermy Shop, Boiler Room]
    characters: [lost collector, curator]
    objects: [specimen jar, ladder, electric torch]
  - name: Antler Stair
    filler: true
    description: Horns and antlers cover the walls of a wide stair with a stone balustrade.
    life: A feather duster goes by on a twelve-foot pole.
    background: They were a bequest and could not be refused.
    moods: {abandoned: Cobwebs join every tine.}
    scenery: {antlers: The widest came out of a bog., balustrade: Snails are carved along it.}
    indoors: true
    look: stone
    tags: [stairs, antlers, horns, landing, trophies]
    neighbors: [Fossil Hall, Insect Room]
    characters: [charwoman]
    objects: [broom]
characters:
  - {name: curator, description: "A domed old man with a vertebra in each waistcoat pocket.", persona: "Give me one tooth and I will give you the animal. I have named four hundred species. The public is the chief drawback.", topics: {dinosaur: "It may have the wrong head. Kindly keep your voice down.", labels: "Without one a specimen is merely a dead thing."}, emoji: 🧐, stays: [night], carrying: [magnifying glass]}
  - {name: fossil hunter, description: "A weathered woman with clay on her skirts and a flattened thumb.", persona: "I dug half of this wall out of a cliff. The labels name the gentlemen who bought them. I come to see they're dusted.", topics: {cliff: "Go after a storm and keep an eye on the tide.", fossils: "Bone sticks to your tongue. Stone doesn't."}, emoji: ⛏️, carrying: [geological hammer]}
  - {name: taxidermist, description: "A gentle man with ridged fingernails and tow in his beard.", persona: "They send me a flat skin and three measurements. I spend Sundays at the zoo. It is all in the eyelids.", topics: {tiger: "I wanted her asleep. The donor wanted a snarl.", dodo: "Swan and goose, mostly."}, emoji: 🪡, wearing: [apron]}
  - {name: entomologist, description: "A brisk woman in a cardigan, with pins stuck all down its front.", persona: "I am paid by the hundred. I have reached the letter C. I have been twice to the tropics on my own savings.", topics: {beetles: "Pin through the right wing case, always.", pests: "The live ones eat the dead ones. It's constant war."}, emoji: 🦋, carrying: [butterfly net]}
  - {name: gallery warder, description: "An old soldier in a frogged coat, whose boots squeak in one key.", persona: "Don't lean on the glass. I've picked up a fair bit of Latin. I say goodnight to the gorilla.", topics: {night: "The bones creak as the pipes cool.", gems: "I count them at six and again at five past."}, emoji: 💂, stays: [night], carrying: [whistle]}
  - {name: lost collector, description: "A yellow, shivering shape in a rotted sun helmet.", persona: "My crates came home without me. I believe that one is still unopened. The best thing is at the bottom.", topics: {crate: "Number seventeen. Under the parrots.", fever: "It has quite left off."}, emoji: 👻, nature: spirit, comes: [haunted], wearing: [sun helmet]}
objects:
  - {name: turnstile, description: "Four brass arms and a little window of numbers.", affordances: [], size: large, emoji: 🚧}
  - {name: meteorite, description: "Three tons of black iron, dimpled as if by thumbs.", affordances: [], size: huge, emoji: ☄️}
  - {name: guidebook, description: "A grey pamphlet with a folding plan that won't refold.", affordances: [gettable], size: small, emoji: 📖, text: Visitors should begin with the Sponges and work upward.}
  - {name: dinosaur skeleton, description: "Eighty feet of brown bone, threaded on gas pipe.", affordances: [], size: huge, emoji: 🦕}
  - {name: mammoth tusk, description: "It curls almost to a circle, and is bound with copper wire.", affordances: [], size: large, emoji: 🦣}
  - {name: ammonite, description: "A ribbed stone coil, on which a dealer has carved a snake's head.", affordances: [gettable], size: small, emoji: 🐚}
  - {name: stuffed tiger, description: "Her tongue is painted plaster, and a darn shows behind the shoulder.", affordances: [], size: large, emoji: 🐅}
  - {name: dodo, description: "A stout grey bird with a hooked bill and two left feet.", affordances: [], size: medium, emoji: 🦤, text: Restoration. No complete skin is known.}
  - {name: geode, description: "A split boulder lined with purple crystals, roomy enough for a child.", affordances: [], size: large, emoji: 🔮}
  - {name: gem case, description: "Thick glass within bars, over a slope of black velvet.", affordances: [container], size: large, emoji: 💎, properties: [openable], contents: [star sapphire, gold nugget]}
  - {name: star sapphire, description: "A blue dome in which six rays slide about.", affordances: [gettable], size: tiny, emoji: 💎}
  - {name: gold nugget, description: "The shape of a potato, and startlingly heavy for its size.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: geological hammer, description: "Square at one end and chisel-edged at the other.", affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: butterfly cabinet, description: "Forty cork-lined drawers, closed by a locking pillar at the side.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [blue butterfly, goliath beetle]}
  - {name: blue butterfly, description: "It flashes like metal from one angle and is brown from the next.", affordances: [gettable], size: tiny, emoji: 🦋}
  - {name: goliath beetle, description: "As big as a fist, and brought down with a shotgun.", affordances: [gettable], size: tiny, emoji: 🪲}
  - {name: microscope, description: "Lacquered brass, with the knee of a flea on its stage.", affordances: [gettable], size: medium, emoji: 🔬}
  - {name: butterfly net, description: "Green gauze on a cane hoop, much mended after thorns.", affordances: [gettable], size: medium, emoji: 🥅}
  - {name: magnifying glass, description: "A scratched lens that folds into a horn case.", affordances: [gettable], size: tiny, emoji: 🔍}
  - {name: accessions register, description: "The ninetieth volume of everything that has ever come in.", affordances: [], size: medium, emoji: 📒, text: "Bats, 14. Egg, doubtful. Mermaid, returned to sender."}
  - {name: field journal, description: "Swollen by rain, with mosquitoes pressed between the pages.", affordances: [gettable], size: small, emoji: 📓, text: "Ants ate Tuesday's birds. Heard it again beyond the ridge."}
  - {name: expedition crate, description: "Lined with soldered tin, and stencilled with three ports of call.", affordances: [container], size: large, emoji: 📦, properties: [openable], contents: [sun helmet, tin of biscuits, map]}
  - {name: sun helmet, description: "Pith and canvas, with a patch of cork inside for pinning finds.", affordances: [gettable, wearable], size: small, emoji: ⛑️}
  - {name: glass eye, description: "Amber with a slot pupil, on a stalk of wire.", affordances: [gettable], size: tiny, emoji: 👁️}
  - {name: arsenical soap, description: "A pot of white paste for the insides of skins.", affordances: [gettable], size: small, emoji: ☠️, article: some, text: POISON. Clean beneath the nails.}
  - {name: specimen jar, description: "A bleached octopus is coiled inside, under a lid sealed with bladder.", affordances: [gettable], size: small, emoji: 🫙}
