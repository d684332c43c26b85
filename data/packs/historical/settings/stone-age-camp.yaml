setting:
  name: Stone Age Camp
  description: A band of hunters and gatherers in a river valley, with their shelters, hunting grounds and painted cave.
  entrance: Campfire
  near: []
  keys:
    antler toggle: A polished tine that slips through one particular loop of thong.
    flint knot-cutter: A sliver no longer than a thumbnail, keen enough for lashings that have dried hard.
    ochre token: A river pebble with three red dots, which shows that its bearer may pass.
    ivory wedge: A tip of tusk, battered at the blunt end, for shifting what has been jammed shut.
  doors:
    hide flap: A whole bison skin, laced to its frame all the way round.
    stone slab: It has been walked into place on its corners and chocked with bones.
    thorn hurdle: Branches woven with the spikes outward, and tufted with hyena hair.
  themes:
    - the Stone Age
    - cavemen
    - a prehistoric camp
    - mammoth hunters
    - an Ice Age tribe
    - cave painters of Lascaux
    - Neanderthals
    - hunter-gatherers
    - the Palaeolithic
    - 30,000 BC
    - the quest for fire
    - a clan that lives in a cave
    - the girl who tamed the first wolf
    - a Mesolithic camp in Doggerland
    - early humans
    - Cro-Magnons meet the last Neanderthal
    - the first murder
    - a shaman's initiation deep underground
    - prehistory for primary school
    - following the reindeer herds
    - sabre-toothed cats and woolly rhinos
    - the dawn of humankind
    - a Neolithic tribe raising standing stones
    - surviving the winter with flint and furs
    - Clovis people crossing into America
    - a boy's first hunt, twenty thousand years ago
    - primitive tribe
    - something is living at the back of the cave
    - before writing, before metal
    - Altamira
  loose:
    - the building of Stonehenge
    - Skara Brae
    - the carved pillars of Gobekli Tepe
    - Catalhoyuk
    - a Jomon village
    - the Iceman's journey over the Alps
    - hominins at Olduvai Gorge
    - a Thule whale hunters' winter camp
    - an Aboriginal rock shelter thousands of years ago
    - a passage tomb at midwinter
locations:
  - name: Campfire
    description: A ring of cracked cobbles surrounds the fire pit, on a terrace above the river. Logs and skulls are drawn up as seats. A boiling pit lined with hide is dug close by, and splintered bone lies in an arc, as far off as a person can toss it.
    life: Marrow bones are being cracked and passed along, and everyone shifts when the smoke does.
    background: The band is twenty-six people. Whoever makes a kill must say that it is a poor thin thing, and another person shares it out.
    moods:
      abandoned: Moss has covered the cobbles, and fireweed marks the ring.
      night: A story is being told, with the voices, and eyes shine back from beyond the light.
      festive: Three bands have met, and there are more faces than the children knew existed.
    scenery: {cobbles: "They have been heated and drenched until they craze.", skulls: "A horse's is the most comfortable.", terrace: "It catches the first light, and the wind keeps off the gnats."}
    indoors: false
    level: 0
    look: camp
    tags: [campfire, camp, fire, hearth, tribe, clan, prehistoric]
    neighbors: [Mammoth-Bone Hut, Knapping Floor, Hide Ground, Cave Mouth, Game Trail]
    characters: [clan mother, hunter, fire keeper, wolf cub]
    objects: [fire pit, boiling pit, roast meat, strike-a-light, bone flute, torch]
  - name: Mammoth-Bone Hut
    description: Ninety jawbones are stacked chin downwards to make the wall, and two tusks meet over the entrance. Hides cover the dome. Inside, a bed of furs goes most of the way round, and a storage pit is dug down to the frost.
    life: It is close and smoky, and a baby swings from a rib in a bag of moss.
    background: Most of the bones were picked up along the river. The hunters let visitors think otherwise.
    moods:
      abandoned: The hides have rotted, and the bones have folded inward like a flower closing.
      snowbound: The drifts have sealed every chink, and it has never been so snug or so foul.
      burnt: The greasy bones burned for two days, and are now white and ring when touched.
    scenery: {jawbones: "They interlock in a herringbone pattern, which is reversed on one side for the look of it.", tusks: "A sleeve of bone joins their tips.", hides: "Reindeer, hair side in, weighted down with antlers."}
    indoors: true
    level: 0
    look: earth
    tags: [hut, shelter, tent, dwelling, home, mammoth, sleeping]
    neighbors: [Campfire, Hide Ground]
    characters: [clan mother, hide worker, child]
    objects: [bed of furs, storage pit, fat lamp, ivory woman, fur parka, bone needle]
  - name: Knapping Floor
    description: A sitting stone stands in a litter of flint flakes, well away from where children go barefoot. Two clear patches show where the knapper's legs go. Unworked nodules are buried to one side, to keep them from drying out.
    life: There is a click, a pause, and a tinkle, over and over.
    background: A good worker gets forty blades from one lump. The heap farther off, all ruined, is where the young ones learn.
    moods:
      abandoned: Every flake lies where it fell, and could be fitted back into the stone it came from.
      night: Sparks jump, greenish, where one person is working by feel.
    scenery: {flakes: "The smallest will open a heel without being felt.", nodules: "White outside and black within, and knobbed like roots.", patches: "The left leg was kept straight, from an old injury."}
    indoors: false
    level: 0
    look: camp
    tags: [flint, knapping, toolmaking, workshop, tools, stone]
    neighbors: [Campfire, Flint Pit]
    characters: [flint knapper, young hunter, old one]
    objects: [sitting stone, hammerstone, hand axe, leaf point, birch tar, flint core]
  - name: Hide Ground
    description: Skins are pegged out flat all over a slope downwind of the camp. A stretching frame holds a larger one upright, laced at every hand's breadth. The smoking rack stands over a trench of rotten wood.
    life: Scrapers rasp in time, and the talk is about people who aren't there.
    background: Every animal has just enough brains to cure its own skin. One winter suit takes seven reindeer and most of an autumn.
    moods:
      abandoned: Rings of pegs stand in the grass, each in the outline of an animal.
      snowbound: The skins have frozen as stiff as bark, and boom in the wind.
      flooded: The pegs have drawn, and hides are sailing off like a herd swimming.
    scenery: {skins: "Autumn ones are best. Those taken in spring are full of fly holes.", trench: "Its smoke turns leather gold, and keeps it soft after a wetting.", slope: "Grease has made the grass grow rank."}
    indoors: false
    level: 0
    look: grass
    tags: [hides, tanning, skins, furs, leather, drying, clothes]
    neighbors: [Campfire, Mammoth-Bone Hut, Fish Weir]
    characters: [hide worker, gatherer, wolf cub]
    objects: [stretching frame, smoking rack, flint scraper, sinew, fur boots, red ochre]
  - name: Cave Mouth
    description: A brow of limestone juts out over a floor of dry dust, deep enough to shelter the whole band. A windbreak of poles and skins closes one end. Horses are carved along the back wall, where a black opening breathes cold air.
    life: Swallows flick in and out, and sunlight reaches all the way to the sleeping places.
    background: People live in the front of a cave and never in the back. Dig anywhere in this floor and there is another hearth below.
    moods:
      abandoned: Hyenas have moved in, and the dust is full of chewed bone.
      snowbound: Icicles have joined the roof to the ground, like teeth.
      night: A row of small fires has been lit across the opening, and something is pacing beyond them.
    scenery: {horses: "A bulge in the rock has been used for each belly.", dust: "It is mostly ash, and as soft as fur.", opening: "A line of red dots marks where the daylight ends."}
    indoors: true
    level: 0
    look: cave
    tags: [cave, rock shelter, cavern, entrance, cavemen, overhang]
    neighbors: [Campfire, Crawlway, Shaman's Tent, Lookout]
    characters: [cave painter, fire keeper, storyteller]
    objects: [windbreak, fat lamp, moon bone, torch, bundle of firewood, hazelnuts]
  - name: Painted Cave
    description: The passage opens into a white chamber, and the walls are full of animals. The bison painting swells across the roof, over a stream of horses and deer. Low down is a patch of hand stencils, and a scaffold pole leans in a crack.
    life: Water drips, and at each waver of the flame all the legs move.
    background: They eat reindeer and hardly ever paint one. Some of these beasts were already old when the oldest story was new.
    moods:
      abandoned: A skin of clear crystal has grown over the paint, and over one child's footprint.
      haunted: There is a drumming of hooves inside the rock, coming closer to the surface.
      festive: The young ones have been led in blindfold, and all the lamps are uncovered at once.
    scenery: {horses: "One has eight legs, and gallops when a light is moved.", deer: "Only their heads are drawn, above a dark band of rock that is the river.", walls: "The best pictures are where the echo is strongest."}
    indoors: true
    dark: true
    level: -1
    look: cave
    tags: [cave paintings, art, lascaux, gallery, sacred, cavern, bison]
    neighbors: [Crawlway, Bear Den]
    characters: [cave painter, shaman, first hunter]
    objects: [bison painting, hand stencils, scaffold pole, blowing bone, red ochre, charcoal stick, fat lamp]
  - name: Bear Den
    description: Round hollows as wide as a hut are worn in the clay, where bears have slept for ages. Claw marks score the rock far above your reach. A bear skull has been set on a fallen block, facing the way in.
    life: The air is rank, and something very large is breathing, with long gaps.
    background: The bear is called Grandfather, since his real name would wake him. He dies every winter and gets up again.
    moods:
      abandoned: The hollows hold only bones, cemented to the floor.
      snowbound: Every hollow is occupied.
      haunted: A shape stands up on its hind legs, and has a man's hands.
    scenery: {hollows: "The print of fur can be seen in them.", marks: "A human finger has added four more, alongside.", rock: "The corners are polished like ice by passing shoulders."}
    indoors: true
    dark: true
    level: -1
    look: cave
    tags: [bear, den, lair, cave, danger, bones]
    neighbors: [Painted Cave, Crawlway]
    characters: [cave bear, first hunter]
    objects: [bear skull, tooth necklace, lion man, spear, torch]
  - name: Shaman's Tent
    description: A cone of poles and smoked skins stands by itself, with a swan's wing tied to the top. Bones and dried birds dangle inside. A bark box has the place of honour, opposite a heap of sweat stones.
    life: Juniper smoulders, and a low humming goes on without any pause for breath.
    background: The shaman goes under the river to ask the owner of the animals for a few more. It is not a post that people seek.
    moods:
      abandoned: The poles stand bare, and no animal has touched what hangs from them.
      haunted: The tent is shaking hard, and several voices are talking at the top of it.
      night: A shadow with antlers goes round and round on the skins.
    scenery: {wing: "It is for the journey.", birds: "Divers, mostly, since they can go in all three worlds.", poles: "One has seven notches, and is climbed."}
    indoors: true
    level: 0
    look: earth
    tags: [shaman, tent, medicine, spirits, ritual, healer]
    neighbors: [Cave Mouth, Ochre Grave, Spring]
    characters: [shaman, storyteller]
    objects: [bark box, sweat stones, antler headdress, bullroarer, drum, bunch of herbs]
  - name: Mammoth Steppe
    description: Dry grass and wormwood roll away without a tree, to a white line of ice on the horizon. A mammoth skeleton lies where it sank. Two rows of stone men with turf heads stretch into the distance, drawing slowly together.
    life: The herds are spread out like the shadows of clouds, and the wind tastes of dust.
    background: The reindeer come through twice a year, for about five days. A band that guesses the wrong valley is not seen again.
    moods:
      abandoned: Birch scrub is taking the grass, and the great trails are growing over.
      snowbound: Ground snow streams past at knee height, and dark humps stand in it with their backs to the wind.
      burnt: A fire set to drive the game has gone on to the edge of sight.
    scenery: {ice: "The old people say that it used to be nearer.", men: "A reindeer can't tell them from the real thing.", grass: "It cures on the stalk, and feeds the herds all winter."}
    indoors: false
    level: 0
    look: grass
    tags: [steppe, tundra, plains, mammoth, hunting, ice age, herds]
    neighbors: [Game Trail, Kill Site, Standing Stones, Ford]
    characters: [woolly mammoth, hunter, young hunter, old one]
    objects: [mammoth skeleton, spear thrower, spear, mammoth wool, dried meat]
  - name: Kill Site
    description: A gully ends under a low cliff, which can't be seen from above until too late. Bones lie at the foot, deeper than a person is tall. There is a butchering slab, and a meat cache under a pile of boulders.
    life: Ravens hop about, just out of kicking distance.
    background: One good drive feeds everybody until midwinter. The first animal is given a drink of water and an apology.
    moods:
      abandoned: The bones have bleached, and harebells grow through them.
      night: The big cats have come for their share, and can be heard taking it.
    scenery: {cliff: "The lip is scored by hooves trying to stop.", bones: "Those at the bottom are still joined up, since there were more than could be used.", gully: "It is lined with hiding places, each with its little heap of chips."}
    indoors: false
    level: 0
    look: mountain
    tags: [kill site, hunt, butchery, cliff, bones, bison jump]
    neighbors: [Mammoth Steppe, Game Trail]
    characters: [hunter, sabre-toothed cat, young hunter]
    objects: [butchering slab, meat cache, hand axe, marrow bone, stone knife]
  - name: Fish Weir
    description: A fence of stakes and wattle slants across the river from both banks, leaving one gap. A wicker trap is wedged in it. On the shingle lies a dugout canoe, among heaps of mussel shells.
    life: Salmon are shouldering up through the shallows with their backs out.
    background: The bones of the first fish are put back in the river, in order, so that it can tell the others it was well treated.
    moods:
      abandoned: A few black stumps comb the current, and otters use the shingle.
      flooded: The melt has come, and slabs of ice are riding over the fence.
    scenery: {stakes: "Some were pointed with an axe, and some by beavers.", shells: "One in a great many had a pearl, which was thrown away.", shingle: "The flat stones have been picked out for net weights."}
    indoors: false
    level: 0
    look: river
    tags: [river, fishing, weir, salmon, trap, canoe]
    neighbors: [Hide Ground, River Path, Ford, Berry Thicket]
    characters: [gatherer, shell trader, wild bird]
    objects: [wicker trap, dugout canoe, harpoon, dried fish, fish hook]
  - name: Berry Thicket
    description: Hazel and dwarf birch fill a sheltered hollow, over a carpet of bilberry. The ground is pocked with small diggings. A bee tree leans at one side, with pegs driven up its trunk, and a snare is set in a run below.
    life: Women are calling to each other all the time, so that the bears will know.
    background: Two meals in three come from places like this. The top of every root is put back in its hole.
    moods:
      abandoned: The nuts lie where they drop, and the paths have closed.
      burnt: It was fired on purpose, and green shoots are already pricking through the black.
    scenery: {hazel: "Some rods have been tied in a loop while growing, for handles.", diggings: "Pignut, mostly.", pegs: "They are spaced for a child."}
    indoors: false
    level: 0
    look: forest
    tags: [forest, woods, gathering, berries, foraging, thicket]
    neighbors: [Game Trail, Fish Weir, Spring]
    characters: [gatherer, child, cave bear]
    objects: [bee tree, snare, berries, hazelnuts, digging stick, tinder fungus]
  - name: Flint Pit
    description: The river has cut into a bank of chalk, and diggers have followed it in. A flint seam runs along the back like a row of black knuckles. Worn-out antlers are stacked tidily to one side.
    life: White figures back out of the holes, dragging bags.
    background: Stone from here is found twenty days' walk away. Any band may dig, and no quarrel may be brought within sight of it.
    moods:
      abandoned: The holes have slumped into dimples, and are full of cowslips.
      flooded: The workings are brimming with water like milk.
    scenery: {chalk: "There is a stone sea urchin in it, which takes some explaining.", antlers: "Each has the digger's fingerprints on it, in dried slurry."}
    indoors: false
    level: 0
    look: mountain
    tags: [flint, quarry, mine, chalk, pit, digging]
    neighbors: [Knapping Floor, Game Trail]
    characters: [flint knapper, shell trader]
    objects: [flint seam, antler pick, flint core, hammerstone, leather pouch]
  - name: Ochre Grave
    description: On a ledge above the valley, the earth is stained red in a patch the size of a sleeper. A mammoth's shoulder blade lies over it as a lid. Antlers have been stuck upright all round.
    life: The wind hums in the tines, and a few flowers have been left under a stone.
    background: The dead are folded up as they were before birth, and coloured as they were just after. This one was a lame child, and has ten thousand beads.
    moods:
      abandoned: Marmots have burrowed in, and their spoil is pink.
      haunted: Small red footprints go down towards the camp, one dragging.
    scenery: {earth: "The colour was carried here from six days away.", antlers: "All are shed ones, that no animal died for.", ledge: "It looks towards the place where the herds first appear."}
    indoors: false
    level: 0
    look: graveyard
    tags: [grave, burial, ancestors, ochre, dead, cemetery]
    neighbors: [Shaman's Tent, Standing Stones]
    characters: [clan mother, shaman, old one]
    objects: [shoulder blade, ivory beads, red ochre, flower garland, toy mammoth]
  - name: Standing Stones
    description: Nine boulders have been levered on end in a rough ring, on a rise where several trails meet. The tallest is a marker stone with a notch in its top. A trading hide is pegged down in the centre.
    life: Larks go up, and the shadow of the tall stone creeps across the turf.
    background: When the sun sets in the notch, all the bands start walking. They stay until the food runs out, and go home with each other's sons and daughters.
    moods:
      abandoned: Two have fallen, and wild cattle rub against the rest.
      festive: Two hundred people are stamping round the ring, painted with the signs of their rivers.
    scenery: {boulders: "Each was put up by a different band, and one band has died out.", trails: "They are worn deepest for the last hundred paces, where people run."}
    indoors: false
    level: 0
    look: moor
    tags: [standing stones, stone circle, henge, megalith, gathering, solstice]
    neighbors: [Mammoth Steppe, Ochre Grave]
    characters: [storyteller, shell trader, shaman]
    objects: [marker stone, trading hide, amber lump, map tusk, drum]
  - name: Game Trail
    filler: true
    description: Hooves have cut a narrow way through the willow scrub. The mud holds a record of everything that has used it.
    life: A twig that was bent down is slowly straightening.
    background: The animals made all the roads, and people only borrow them.
    moods: {abandoned: "There are prints of every kind but one."}
    scenery: {mud: "Horse, horse, wolf, and on top of the wolf something with a pad as wide as a face.", scrub: "Long red hairs are caught in it, higher than your head."}
    indoors: false
    level: 0
    look: forest
    tags: [trail, path, tracks, spoor, hunting]
    neighbors: [Campfire, Mammoth Steppe, Berry Thicket, Kill Site]
    characters: [young hunter, sabre-toothed cat]
    objects: [snare, mammoth wool]
  - name: Crawlway
    filler: true
    description: The roof drops until one must go on knees and elbows, between stumps of stalagmite. Black smudges show where torches have been knocked against the wall.
    life: Your own breathing comes back from just ahead.
    background: It is meant to be like being born, and takes about as much wriggling.
    moods: {abandoned: "Thin stone straws have grown across the way, unbroken."}
    scenery: {smudges: "They come every thirty paces, and stop before the end.", stalagmite: "The stumps ring with different notes."}
    indoors: true
    level: -1
    look: cave
    tags: [tunnel, crawl, passage, cave, squeeze]
    neighbors: [Cave Mouth, Painted Cave, Bear Den]
    characters: [cave painter]
    objects: [charcoal stick, torch]
characters:
  - name: clan mother
    description: A small, dark, blue-eyed woman of great age, perhaps fifty, in a cap sewn all over with snail shells.
    persona: I don't give orders. I begin rolling up my bedding, and the others find that they have decided to move. I remember where we found food in the year that there was none, and so I'm carried over rivers.
    topics: {band: "Twenty-six, and two coming. At thirty we shall quarrel and split.", winter: "The geese left early and the marmots are very fat.", marriage: "Never from your own fire. I keep it all in my head."}
    emoji: 👵
    carrying: [moon bone]
    wearing: [ivory beads, fur parka]
  - name: hunter
    description: A long-legged woman with a broken nose and a throwing arm visibly thicker than the other.
    persona: I can tell from a print how old she is, and whether she's in calf. Most days I walk a long way and come back with a hare. When I run a deer I become it, and go where I would go.
    topics: {mammoth: "Once in my life, and it was stuck in a bog. The men tell it differently.", spear: "The thrower gives me another joint in my arm.", tracks: "There's a stranger about. Wide feet, no boots, and walks like a bear."}
    emoji: 🏹
    carrying: [spear thrower]
    wearing: [fur boots]
    wielding: [spear]
  - name: young hunter
    description: A gangling boy with a smear of soot where he hopes for a beard, carrying a spear too long for him.
    persona: I can't have a grown name until I kill something bigger than myself. For now I am still called Puddle. I saw a lion yesterday, and I let it go.
    topics: {hunt: "I'm put at the side, to wave a skin and shout.", name: "I have chosen one. It has thunder in it.", cave: "They take you in, and when you come out you won't say what happened. My brother hasn't."}
    emoji: 🧒
    wielding: [spear]
    carrying: [sling]
  - name: shaman
    description: A gaunt person with a fringe of thongs over the eyes and a streak of white hair, who speaks a little to one side of you.
    persona: I was struck by lightning as a child, and was dead for an afternoon. I go and talk to the animals' mother when they stay away. It is a long way, and I'm sick afterwards.
    topics: {spirits: "They are like relations. They want feeding and they take offence.", sickness: "I suck out a little stone. I bring the stone with me, but the sickness goes into it.", herds: "One of us has laughed at a dead animal, and they have heard."}
    emoji: 🦌
    stays: [night]
    carrying: [bullroarer]
    wearing: [antler headdress]
  - name: cave painter
    description: A young woman with a red-stained mouth and a crooked little finger, who stares at animals until they leave.
    persona: The bison is already in the rock, and I go round him. I draw the back first, in one line, without breathing. I practised for six winters in mud before I was let near a wall.
    topics: {paintings: "They aren't for looking at. They are for being there.", paint: "Ochre, cave water and spit. For black, a stone from the hill.", hands: "Mine is the one with the bent finger. There's another just like it, under the crystal."}
    emoji: 🎨
    carrying: [blowing bone, red ochre, fat lamp]
  - name: flint knapper
    description: A stocky man with one eye and a leather pad on his thigh. His fingers are covered in fine white cuts.
    persona: I turn a stone over for a long time and then I hit it once. I make some blades so thin that they're no use at all, to show that I can. Shut your eyes when I strike, as I should have.
    topics: {flint: "It should ring. If it clunks there's frost in it.", "hand axe": "We dig those up. Whoever made them had one idea, but it was a good one.", glue: "Birch bark, cooked with no air. Don't ask how we found out."}
    emoji: 🪨
    carrying: [hammerstone, leaf point]
  - name: hide worker
    description: A broad woman whose front teeth are worn to the gum from softening leather.
    persona: The hunters bring home a dead animal and think that they've made a coat. My seams go only half through the skin, so no water gets in. One bad stitch can take a man's foot off.
    topics: {hides: "Scrape, brain, stretch, smoke. Then chew.", needle: "It took me two days to make. If you drop it, nobody moves until it's found.", boots: "Stuff them with dry grass, and change it nightly."}
    emoji: 🪡
    carrying: [flint scraper, bone needle, sinew]
  - name: gatherer
    description: A wiry woman with purple fingers, a baby on her back and a bag on each hip.
    persona: I know two hundred plants, and what each will do to you. The hunters get the songs and I get the dinner. I have noticed that grass comes up where we spilled the seed last year.
    topics: {berries: "Black ones, mostly. Red ones, ask me. White ones, never.", mushrooms: "My aunt found out about that kind, and we named it after her.", seed: "One could spill it on purpose. But then one would have to stay and watch it."}
    emoji: 🫐
    carrying: [digging stick, berries, hazelnuts]
  - name: fire keeper
    description: A man with a badly set leg and no eyelashes, who feeds the flames one twig at a time.
    persona: A bison knelt on me eight summers ago, and they have fed me ever since. I stay awake so that the fire does. When we move I carry it in a fungus, and talk to it on the way.
    topics: {fire: "It likes birch, sulks on willow, and will eat bone if it's started on something else.", night: "I count the eyes and divide by two.", leg: "They could have left me. It was discussed, in front of me, very fairly."}
    emoji: 🔥
    stays: [night]
    carrying: [strike-a-light, tinder fungus]
  - name: storyteller
    description: A toothless old man with a face that can be a hare, a wolf or a mother-in-law at will.
    persona: I have a story for every bend of the river, so that no child of ours can be lost. The long ones may be told only while there is snow. If I change a word, the little ones put me right.
    topics: {stories: "In the beginning the animals were people, and no better behaved.", stars: "Those are seven sisters. You can see six, and that's the story.", ice: "It walked here once, and it may be only resting."}
    emoji: 🗣️
    stays: [night]
    carrying: [bone flute]
  - name: shell trader
    description: A footsore woman with an odd accent and unfamiliar stripes on her chin, who keeps her open hands in view.
    persona: I have walked from the water that has no other side. I give you a shell, and some day you give me something, and then we are related. I have relations for forty days in every direction.
    topics: {sea: "It goes away twice a day and comes back. I don't expect you to believe it.", amber: "It's a stone that burns, and there is a fly inside.", strangers: "The camp at the river fork was empty, with the meat still on the rack."}
    emoji: 🐚
    carrying: [amber lump, map tusk]
    wearing: [shell bracelet]
  - name: old one
    description: A Neanderthal, barrel-chested and chinless, with red hair going grey and eagle talons round his neck. His voice is surprisingly high.
    persona: My people were in this valley before yours. I go to the meeting place each summer, and for nine summers I've been the only one. You are thin, and you talk a great deal, but your children are kind.
    topics: {people: "We were never many. Then we were fewer.", hunting: "We did not throw. We went up to it.", daughter: "She went with one of yours. That small girl by the fire has her brow."}
    emoji: 🧔
    carrying: [hand axe]
    wearing: [tooth necklace]
  - name: wolf cub
    description: A half-grown grey wolf with enormous feet, lying exactly as near to the people as it dares.
    persona: I came for the bones. One of them scratched behind my ear. I may stay a little longer.
    speaks: false
    emoji: 🐺
    stays: [night]
    carrying: []
  - name: woolly mammoth
    description: An old cow with a domed head and a skirt of rusty hair, her tusks worn flat underneath from sweeping snow.
    persona: I know where the water is in a dry year. I stop at my sister's bones and turn them over. I remember your smell.
    speaks: false
    emoji: 🦣
    stays: [abandoned, night]
    carrying: []
  - name: cave bear
    description: A bear the size of a bison, with a steep forehead and leaves stuck to its muzzle.
    persona: I eat plants, on the whole. That is my bed. I am about to stand up.
    speaks: false
    emoji: 🐻
    stays: [abandoned]
    carrying: []
  - name: sabre-toothed cat
    description: A tawny, bob-tailed cat, high at the shoulder, with two teeth that its lips don't quite cover.
    persona: I am downwind of you. I have noticed which of you limps. There is no hurry.
    speaks: false
    emoji: 🐅
    stays: [abandoned, night]
    carrying: []
  - name: first hunter
    description: A figure drawn in charcoal on the air, with a bird's head and four fingers to each hand. It leans stiffly backwards.
    persona: I went into the wall after a bison, and the wall closed. It is all grass in here, and nothing that I hit falls down. Put your hand where mine is, and you will feel me push.
    topics: {wall: "It's as thin as the skin on water.", bison: "We have been looking at each other for a long time.", hands: "Some were made from your side."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [spear thrower]
objects:
  - {name: fire pit, description: "A scoop in the ground, burnt red, with a little trench dug to it for draught.", affordances: [surface], size: large, emoji: 🔥, contents: [roast meat, bundle of firewood, marrow bone]}
  - {name: boiling pit, description: "A hole lined with a paunch. Hot stones are dropped in until the soup jumps.", affordances: [], size: large, emoji: 🍲}
  - {name: roast meat, description: "A rib of horse, black outside and red within.", affordances: [gettable, food], size: small, emoji: 🍖, article: some, fresh: true}
  - {name: strike-a-light, description: "A finger of flint and a brassy lump of pyrite, with a groove worn across it.", affordances: [gettable], size: tiny, emoji: ✨}
  - {name: bone flute, description: "The wing bone of a vulture, with five holes and a notch to blow across.", affordances: [gettable], size: small, emoji: 🪈, properties: {sound: "Five clear notes, which you already seem to know."}}
  - {name: bed of furs, description: "Bison on the bottom, reindeer above, and fox for the baby, all on a spring of birch twigs.", affordances: [surface], size: large, emoji: 🛏️, contents: [fur parka, toy mammoth, fur boots], properties: [seat]}
  - {name: storage pit, description: "An arm deep and icy at the bottom, with a slab on top that takes two hands.", affordances: [container], size: large, emoji: 🕳️, contents: [dried meat, hazelnuts, ivory woman], properties: [openable]}
  - {name: fat lamp, description: "A hollowed piece of sandstone, with a knob of marrow fat and a juniper wick.", affordances: [gettable], size: small, emoji: 🪔, properties: [light]}
  - {name: ivory woman, description: "All breast, belly and hip, with a plaited cap and no face. She just fills a closed hand.", affordances: [gettable], size: tiny, emoji: 🗿}
  - {name: fur parka, description: "Reindeer calf, cut to fit, with a ruff of wolverine on which breath won't freeze.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: sitting stone, description: "A low boulder, glossy on top and pecked all over one corner.", affordances: [surface], size: large, emoji: 🪨, contents: [hammerstone, flint scraper], properties: [seat]}
  - {name: hammerstone, description: "An egg of quartzite, bruised white at both ends. It has had three owners.", affordances: [gettable, weapon], size: small, emoji: 🪨}
  - {name: hand axe, description: "A teardrop of flint, worked on both faces so as to leave a fossil shell exactly in the middle.", affordances: [gettable, weapon], size: small, emoji: 🪓}
  - {name: leaf point, description: "As long as a hand and so thin that light comes through the edge.", affordances: [gettable, weapon], size: small, emoji: 🍃}
  - {name: birch tar, description: "A black lump for fixing points to shafts, with a child's tooth marks in it.", affordances: [gettable], size: tiny, emoji: ⚫, article: some}
  - {name: flint core, description: "A fluted cone, from which blades have been struck all the way round.", affordances: [gettable], size: small, emoji: 🪨}
  - {name: stretching frame, description: "Four saplings lashed square, with an elk skin drawn as tight as a drum.", affordances: [], size: huge, emoji: 🦌}
  - {name: smoking rack, description: "A tripod of green poles, tarry with use.", affordances: [surface], size: large, emoji: 🥓, contents: [dried meat, dried fish, sinew]}
  - {name: flint scraper, description: "A thumb-shaped flake, its round end polished by grease.", affordances: [gettable], size: tiny, emoji: 🪨}
  - {name: sinew, description: "A dry, silvery strap from a deer's back, which shreds into thread and shrinks tight after wetting.", affordances: [gettable], size: tiny, emoji: 🧵, article: some}
  - {name: fur boots, description: "Made from a reindeer's legs, with the hair on the soles pointing both ways for grip.", affordances: [gettable, wearable], size: small, emoji: 🥾, article: some}
  - {name: red ochre, description: "A soft, heavy stone, rubbed to a point. It gets on everything.", affordances: [gettable], size: tiny, emoji: 🔴, article: some}
  - {name: windbreak, description: "Horse skins, tied to poles and to holes bored through the rock overhead.", affordances: [], size: huge, emoji: ⛺}
  - {name: moon bone, description: "A flat piece of rib, pecked with a winding trail of little marks.", affordances: [gettable], size: tiny, emoji: 🌙, text: "Thin, fatter, round, thinner, gone. It happens nine times, and then there is a tiny figure with its arms out."}
  - {name: hazelnuts, description: "Roasted in hot sand, so that they will keep until spring.", affordances: [gettable, food], size: tiny, emoji: 🌰, article: some}
  - {name: bison painting, description: "Red and black, and larger than life, with a boss of the rock for its shoulder.", affordances: [], size: huge, emoji: 🦬, text: "Beside it are four dots and a forked line. Any hunter could tell you that they calve in the fourth moon after the thaw."}
  - {name: hand stencils, description: "Dozens of pale hands in haloes of red. One is a baby's, held up by the wrist.", affordances: [], size: large, emoji: 🖐️, article: some, text: "Some have fingers folded down, in the signs used on a stalk. They say: many, coming, keep still."}
  - {name: scaffold pole, description: "A pine trunk with the stubs of its branches left on, dribbled with colour.", affordances: [], size: large, emoji: 🪜}
  - {name: blowing bone, description: "A hollow bird's leg, red inside, for spraying paint.", affordances: [gettable], size: tiny, emoji: 🦴}
  - {name: charcoal stick, description: "Burnt pine, worn to a slant by one long line.", affordances: [gettable], size: tiny, emoji: ✏️}
  - {name: bear skull, description: "As long as an arm, with a leg bone pushed through the cheek.", affordances: [], size: medium, emoji: 💀}
  - {name: tooth necklace, description: "Forty fox teeth and one of a lion, each drilled through the root.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: lion man, description: "An upright figure with a lion's head, carved from a tusk. Handling has worn the mouth smooth.", affordances: [gettable], size: small, emoji: 🦁}
  - {name: bark box, description: "Birch bark, stitched with root, and tied with a knot that only its owner can make.", affordances: [gettable, container], size: medium, emoji: 📦, contents: [lion man, amber lump, bullroarer, red ochre], properties: [openable]}
  - {name: sweat stones, description: "Dark, round and chosen because they don't burst. Each has a name.", affordances: [], size: large, emoji: 🪨, article: some}
  - {name: antler headdress, description: "The top of a stag's skull, scraped thin, with two holes bored in it.", affordances: [gettable, wearable], size: medium, emoji: 🦌}
  - {name: bullroarer, description: "A fish-shaped slat of antler on a long cord. Children are told that it is a voice.", affordances: [gettable], size: small, emoji: 🌀, properties: {sound: "A throbbing moan that comes from every side."}}
  - {name: mammoth skeleton, description: "The ribs make a room that one can stand in. A flint point is grown into one of them.", affordances: [container], size: huge, emoji: 🦣, contents: [leaf point, mammoth wool]}
  - {name: spear thrower, description: "A hooked rod of antler, carved at the end with a young ibex looking over its shoulder.", affordances: [gettable, weapon], size: small, emoji: 🪃}
  - {name: mammoth wool, description: "A double handful of the soft undercoat, shed in spring.", affordances: [gettable], size: small, emoji: 🧶, article: some, properties: {smell: "Musk and wet hay."}}
  - {name: butchering slab, description: "A table of limestone, criss-crossed with fine cuts.", affordances: [surface], size: large, emoji: 🥩, contents: [stone knife, marrow bone]}
  - {name: meat cache, description: "A stone-lined hole with an antler for a marker. Wolverines have tried every side of it.", affordances: [container], size: large, emoji: 🪨, contents: [dried meat, marrow bone], properties: [openable]}
  - {name: marrow bone, description: "A bison's shin, uncracked, and the best thing that one person can give another.", affordances: [gettable, food, weapon], size: small, emoji: 🦴, fresh: true}
  - {name: wicker trap, description: "A long willow cone with a smaller cone inside, easy to swim into.", affordances: [container], size: large, emoji: 🧺, contents: [fish hook, harpoon]}
  - {name: dugout canoe, description: "A pine log, hollowed by burning and scraping. There is a pad of clay in the stern for a fire.", affordances: [container], size: huge, emoji: 🛶, contents: [paddle, fishing net], properties: [seat]}
  - {name: harpoon, description: "An antler head with two rows of barbs, made to come off the shaft and stay on the line.", affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: bee tree, description: "A hollow trunk, smoke-stained round a hole that is plugged with a stone between visits.", affordances: [container], size: huge, emoji: 🐝, contents: [wild honey, tinder fungus]}
  - {name: wild honey, description: "Comb, grubs and all, in a fold of bark.", affordances: [gettable, food], size: small, emoji: 🍯, article: some}
  - {name: snare, description: "A noose of plaited horsehair, set a fist above the ground.", affordances: [gettable], size: small, emoji: 🪢}
  - {name: berries, description: "Bilberries in a cone of bark, with a few leaves and a small green caterpillar.", affordances: [gettable, food], size: small, emoji: 🫐, article: some, fresh: true}
  - {name: tinder fungus, description: "A grey hoof from a birch trunk. An ember will live inside it for a whole day's walk.", affordances: [gettable], size: small, emoji: 🍄}
  - {name: flint seam, description: "The upper lumps are cracked by frost. The good ones are lowest, and have to be got lying down.", affordances: [], size: huge, emoji: ⛏️}
  - {name: antler pick, description: "A red deer's antler with all but the brow tine burnt off.", affordances: [gettable, weapon], size: medium, emoji: ⛏️}
  - {name: shoulder blade, description: "A plate of bone as broad as a door, scratched all over on the underside.", affordances: [], size: large, emoji: 🦴, text: "The scratches show a river, three huts and a path, so that the child can find the way back."}
  - {name: ivory beads, description: "A long string of them, each the size of a berry and each an hour's work.", affordances: [gettable, wearable], size: tiny, emoji: 📿, article: some}
  - {name: toy mammoth, description: "Pinched out of clay and hardened in the fire. It has been given five legs, or else a trunk.", affordances: [gettable], size: tiny, emoji: 🦣}
  - {name: marker stone, description: "Twice the height of a person, and pecked with cups and rings.", affordances: [], size: huge, emoji: 🪨, text: "A salmon, a crane, a horse and a hand, for the bands that meet here. The crane has been rubbed out."}
  - {name: trading hide, description: "One party lays things on it and walks away. The other adds things until the first comes back.", affordances: [surface], size: large, emoji: 🤝, contents: [amber lump, shell bracelet, leaf point]}
  - {name: amber lump, description: "The colour of honey and strangely light. When rubbed on fur it picks up hairs.", affordances: [gettable], size: tiny, emoji: 🟠}
  - {name: map tusk, description: "The tip of a tusk, engraved all round with wavy lines and hatching.", affordances: [gettable], size: small, emoji: 🗺️, text: "A winding line is the river and the arcs are hills. A double ring marks this camp, and a deep cut marks somewhere not to go."}
