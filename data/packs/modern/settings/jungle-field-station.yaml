setting:
  name: Jungle Field Station
  description: A base for rangers and scientists in a tropical forest reserve.
  entrance: Station Landing
  near: [rainforest, river-boat]
  keys:
    mouldy key: The leather tab has grown a green fur.
    ranger's key: On a loop of old snare wire.
    cabinet key: Small and greased against the damp.
  doors:
    screen door: A long spring slaps it shut ahead of most of the insects.
    hardwood door: The latch is of a kind that monkeys have not yet worked out.
  themes: [a jungle field station, a research station in the Amazon, a rainforest ranger post, biologists in Borneo, an anti-poaching base in the Congo, a gorilla research camp, an orangutan rescue centre, a biological station in Costa Rica, scientists discover a new species in the jungle, a jungle laboratory gone silent, field station, a conservation project in Madagascar, primatologists at work, a remote tropical research outpost, rangers guarding a forest reserve, a student's first season of fieldwork in New Guinea]
  loose: [an eco-lodge, a sea turtle hatchery, a wildlife film crew's camp, a bird ringing station]
locations:
  - name: Station Landing
    description: Plank steps climb a clay bank from a raft of oil drums. The reserve sign stands at the top beside a rain gauge, and a depth pole leans in the current.
    life: Yellow butterflies crowd a wet patch where the stores were unloaded.
    background: The nearest road is six hours downstream, or nine coming back.
    moods: {abandoned: The raft has stranded among the roots., flooded: Only the top step is out of the river.}
    scenery: {steps: Chicken wire is nailed to them for grip., pole: It is marked up to twelve metres.}
    indoors: false
    level: 0
    look: river
    tags: [landing, jetty, river, boat, arrival]
    neighbors: [Boardwalk, Ranger Post]
    characters: [ranger, tracker]
    objects: [reserve sign, rain gauge, jerrycan, rope]
  - name: Ranger Post
    description: A tin-roofed office has a patrol map across one wall and a steel evidence locker against another. Confiscated snares hang from the rafters in bundles of fifty.
    life: A patrol is reporting its position through heavy static.
    background: Eleven rangers cover an area the size of a small country.
    moods: {abandoned: Termites have eaten the duty roster off the wall., night: Packs stand ready by the step for a start before dawn.}
    scenery: {snares: Most began as bicycle brake cables., rafters: Wasps have built clay pipes along them.}
    indoors: true
    level: 0
    look: timber
    tags: [rangers, patrol, warden, poachers, office]
    neighbors: [Station Landing, Boardwalk, Generator Room]
    characters: [ranger]
    objects: [patrol map, evidence locker, machete, walkie-talkie]
  - name: Field Laboratory
    description: Mesh walls enclose two long benches, whose legs stand in tins of oil against ants. The microscope lives under a plastic hood, beside a dry cabinet and shelves of jars.
    life: Cloth bags hang along a string, each twitching with a bat.
    background: Four hundred species have been described from this room. Twice as many are waiting.
    moods: {abandoned: The spirit has dried out of the jars., haunted: The pinned moths are slowly opening and closing their wings.}
    scenery: {jars: The labels are in pencil and go inside., tins: The ants have bridged one with their dead.}
    indoors: true
    level: 0
    look: timber
    tags: [laboratory, lab, specimens, science, research]
    neighbors: [Boardwalk, Store Room]
    characters: [entomologist, old botanist]
    objects: [microscope, dry cabinet, plant press, butterfly net]
  - name: Dining Veranda
    description: One long table runs under a deep thatch, open on three sides. The sightings book is tied to a post, and boots are stored upside down on stakes along the edge.
    life: Rice and beans go round, with an argument about a frog.
    background: Anyone not at supper by seven is searched for.
    moods: {abandoned: A fig has let its roots down through the table., festive: A finished thesis is being toasted out of sample beakers.}
    scenery: {thatch: Geckos hold territories in it., stakes: They keep the scorpions out of the toes.}
    indoors: true
    level: 0
    look: timber
    tags: [veranda, dining, mess, meals, common room]
    neighbors: [Boardwalk, Sleeping Hut, Kitchen]
    characters: [primatologist, cook, young monkey]
    objects: [sightings book, bananas, coffee mug, camping lantern]
  - name: Sleeping Hut
    description: Partitions that stop short of the roof divide a hut on stilts. Each cubicle has a hammock and a nail, and a mosquito net knotted up out of the way.
    life: Socks hang everywhere, no drier than yesterday.
    background: Past residents have written their names and diseases on the main beam.
    moods: {abandoned: Bats have taken over the ridge., night: The frogs are so loud that the floor buzzes.}
    scenery: {partitions: They stop nothing but the view., nail: Anything left on the floor is carried off.}
    indoors: true
    level: 0
    look: timber
    tags: [dormitory, hut, hammocks, sleep, quarters]
    neighbors: [Dining Veranda, Stream]
    characters: [entomologist]
    objects: [hammock, mosquito net, leech socks, head torch]
  - name: Animal Nursery
    description: Tall wire enclosures are rigged with branches and lengths of fire hose. A feeding chart hangs over the chopping block, and a tray of disinfectant lies across the threshold.
    life: Small hands reach through the wire for papaya.
    background: Most of the inmates were seized from traders. About half will go back to the trees.
    moods: {abandoned: The hatches stand open and vines have gone in., night: Bundles of blanket breathe in the top corners.}
    scenery: {enclosures: The furthest is screened so that its occupants forget faces., hose: It makes a liana that cannot be chewed through.}
    indoors: false
    level: 0
    look: jungle
    tags: [animals, rescue, cages, orphans, sanctuary]
    neighbors: [Boardwalk]
    characters: [young monkey, primatologist]
    objects: [feeding chart, feeding bottle, bananas, bucket]
  - name: Study Plot
    description: Every trunk thicker than a wrist wears a numbered tag and a ring of red paint. A camera trap is strapped to one buttress, and a moth sheet is stretched between two saplings.
    life: Cicadas start up all together, like a sawmill.
    background: The same trees have been measured every five years for forty.
    moods: {abandoned: Bark has closed over the tags., haunted: Fresh numbers lead away beyond the edge of the plot.}
    scenery: {tag: This is tree 4417., buttress: It is taller than you and thin as a door.}
    indoors: false
    level: 0
    look: jungle
    tags: [plot, transect, forest, survey, trees]
    neighbors: [Boardwalk, Canopy Tower]
    characters: [tracker, old botanist, entomologist]
    objects: [camera trap, moth sheet, tape measure, compass]
  - name: Canopy Tower
    description: Scaffolding rises forty metres beside a giant tree and ends in a platform among its limbs. Orchids crowd the bark, and treetops run unbroken to the horizon.
    life: Mist is lifting, and big birds row across below you.
    background: Every pole was carried in on a shoulder.
    moods: {abandoned: One guy wire has parted and the whole thing sways., burnt: A black scar reaches in from the boundary.}
    scenery: {orchids: Eleven kinds grow on one branch., platform: It is a grating and best not looked through.}
    indoors: false
    level: 1
    look: jungle
    tags: [canopy, tower, lookout, treetops, birds]
    neighbors: [Study Plot]
    characters: [primatologist, ranger]
    objects: [tracking aerial, climbing harness, binoculars, notebook]
  - name: Boardwalk
    filler: true
    description: Two planks wide, a walkway crosses the mud on short piles. A water pipe is tied along one side.
    life: A column of ants is using the pipe.
    background: It rots at about the speed it can be replaced.
    moods: {abandoned: Every third plank has gone.}
    scenery: {mud: It holds the prints of something with three toes., pipe: It is bandaged with inner tube.}
    indoors: false
    level: 0
    look: jungle
    tags: [boardwalk, path, walkway, planks, jungle]
    neighbors: [Station Landing, Field Laboratory, Dining Veranda, Animal Nursery, Study Plot]
    characters: [tracker]
    objects: [umbrella, plank]
characters:
  - {name: ranger, description: "A lean woman in faded green, with her trousers tucked in and her badge sewn on by hand.", persona: I walk twenty days in every month. I went to school with some of the men I arrest. My daughter is going to see these animals., topics: {poachers: We smell their smoke before we see them., snares: I lifted sixty last week. Two were too late.}, emoji: 🥾, stays: [night], carrying: [machete, walkie-talkie]}
  - {name: primatologist, description: "A grey-haired woman with a permanent backward tilt to her neck and a stopwatch on a string.", persona: It took them three years to ignore me. I know five generations by their faces. Cities make me nervous now., topics: {monkeys: The old female decides everything. The males announce it., tower: Be up there by five or don't bother.}, emoji: 🐒, carrying: [tracking aerial]}
  - {name: entomologist, description: "A much-bitten young man with a specimen tube behind each ear and more in his socks.", persona: I came for one beetle. I've found ninety and none of them is it. Please keep still a moment., topics: {moths: Come to the sheet when there's no moon., bites: The large black ant is the one to remember.}, emoji: 🪲, stays: [night], wearing: [head torch], carrying: [butterfly net]}
  - {name: tracker, description: "A short, quiet man from the village upriver, who stops walking a moment before anything happens.", persona: My grandmother taught me these trees. I have trained fourteen doctors of science. The last three put my name on the paper., topics: {tracks: A cat followed you yesterday for about a mile., trees: That one is for fever and that one is for canoes.}, emoji: 🌿, carrying: [penknife]}
  - {name: young monkey, speaks: false, description: "A round-eyed orphan with a shaved patch on one arm, gripping a scrap of towel.", persona: I am not sure about heights yet. You look warm. I want what is in your pocket., emoji: 🐵, stays: [night], carrying: []}
  - {name: old botanist, nature: spirit, comes: [haunted], description: "A stooping shape in rotted khaki, with leaves showing green through his chest.", persona: I only stepped off the trail for a flower. It was quite undescribed. I have had leisure to study it., topics: {flower: It opens one night in seven years., trail: It was ten paces away the whole time.}, emoji: 👻, carrying: [plant press]}
objects:
  - {name: reserve sign, description: "Letters routed into a hardwood slab and filled with yellow paint.", affordances: [], size: large, emoji: 🪧, text: Protected forest. No hunting or felling. All boats report to the rangers.}
  - {name: rain gauge, description: "A copper funnel over a bottle, which sometimes needs emptying twice a day.", affordances: [], size: medium, emoji: 🌧️, properties: [vessel]}
  - {name: patrol map, description: "A green sheet ruled into squares, with crosses thickest near the rivers.", affordances: [], size: large, emoji: 🗺️, text: "Salt lick. Old logging camp. Waterfall, two days. Not yet walked."}
  - {name: evidence locker, description: "A rust-freckled steel cupboard, with a hasp as thick as a finger.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [chainsaw, gold dust]}
  - {name: chainsaw, description: "Its bar is a metre long, and a case number is tied to the handle.", affordances: [gettable, weapon], size: medium, emoji: 🪚, properties: [device]}
  - {name: gold dust, article: some, description: "A pill bottle a third full, taken from an illegal dredge.", affordances: [gettable], size: tiny, emoji: ✨}
  - {name: machete, description: "Black all over except for a bright line along the edge.", affordances: [gettable, weapon], size: medium, emoji: 🔪}
  - {name: microscope, description: "A thread of fungus has grown across the inside of the left eyepiece.", affordances: [], size: medium, emoji: 🔬}
  - {name: dry cabinet, description: "A sealed cupboard with a tray of silica gel, where shelf space is bargained for.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [antivenom, satellite phone, laptop]}
  - {name: antivenom, article: some, description: "Ten glass vials in a box, which is enough for one bite.", affordances: [gettable], size: tiny, emoji: 💉}
  - {name: satellite phone, description: "A thick handset that works only where there is a hole in the trees.", affordances: [gettable], size: small, emoji: 📞, properties: [device]}
  - {name: plant press, description: "Two wooden lattices strapped round a stack of newspaper and leaves.", affordances: [gettable], size: medium, emoji: 🍃}
  - {name: butterfly net, description: "A deep gauze bag, darned wherever it has met a thorn.", affordances: [gettable], size: medium, emoji: 🦋}
  - {name: sightings book, description: "A ledger gone limp with damp, written up in several languages.", affordances: [], size: small, emoji: 📗, text: "Otters, five, at the bend. Eagle, probably. Viper, in the shower."}
  - {name: bananas, article: some, description: "A hand of short, fat ones that taste faintly of apple.", affordances: [gettable, food], size: small, emoji: 🍌, fresh: true}
  - {name: hammock, description: "Wide striped cotton, meant to be slept in on the diagonal.", affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: mosquito net, description: "Each hole has been pinched up and tied off with dental floss.", affordances: [gettable], size: medium, emoji: 🦟}
  - {name: leech socks, article: some, description: "Calico bags that tie below the knee, pale so that climbers show.", affordances: [gettable, wearable], size: small, emoji: 🧦}
  - {name: head torch, description: "Worn level with the eyes, it picks out every spider as a green spark.", affordances: [gettable, wearable], size: small, emoji: 🔦, properties: [light]}
  - {name: feeding chart, description: "A plastic board ruled into names and hours, with one corner bitten off.", affordances: [], size: medium, emoji: 📋, text: Milk every three hours. Masks on. Do not talk to the release group.}
  - {name: feeding bottle, description: "A baby's bottle on its fifth teat, marked in tens of millilitres.", affordances: [gettable], size: small, emoji: 🍼, properties: [vessel]}
  - {name: camera trap, description: "A camouflaged box with a glass eye and tooth marks in the lid.", affordances: [gettable], size: small, emoji: 📷, properties: [device]}
  - {name: moth sheet, description: "A double bedsheet with a bulb hung before it, smudged with wing dust.", affordances: [], size: large, emoji: 🦋}
  - {name: tracking aerial, description: "A folding metal fishbone, wired to a receiver that picks up radio collars.", affordances: [gettable], size: medium, emoji: 📡, properties: [device]}
  - {name: climbing harness, description: "Padded leg loops and a bunch of clips, smelling strongly of mildew.", affordances: [gettable, wearable], size: small, emoji: 🧗}
