setting:
  name: Alien Ship
  description: A vast vessel, partly built and partly grown, whose makers are not human.
  entrance: Docking Maw
  near: []
  keys:
    spiral key: A twist of black shell that screws itself a quarter turn into your palm.
    scent bead: A waxy pellet smelling of cloves. The locks here have nostrils.
    tuning prong: Three tines of unequal length, which sound a chord you feel in your fillings.
    glyph tile: A five-sided wafer with one sign cut right through it.
  doors:
    iris door: Nine overlapping blades meet at a point well above your head.
    membrane door: A sheet of grey tissue, tight as a drum, with veins running in from the frame.
    seamless hatch: Only a worn patch on the floor shows that this piece of wall opens.
  themes: [an alien spaceship, abducted by aliens, inside a UFO, a flying saucer, the alien mothership, a derelict alien vessel, a living ship, a hive ship, first contact aboard their craft, escape from the greys, a biomechanical starship, boarding an extraterrestrial craft, a human exhibit in an alien zoo, the invasion fleet's flagship, alien abduction, UFO, a linguist meets the visitors, a huge object enters the solar system, beamed up from a cornfield in 1957, a ship full of eggs, insectoid aliens and their queen, waking on an alien examination table, a bioship that is dying, Martians have stolen our cow, xenomorph horror on an organic ship, a crashed saucer explored from within, stowaway among extraterrestrials, the craft hovering over London, peace talks on an alien ark, little green men take me for a ride]
  loose: [inside a space whale, an alien hive, an alien embassy, an intergalactic zoo, a Dyson sphere, an alien laboratory, a space station built by another species, a machine intelligence's probe, an alien nursery, a secret alien base under the sea, a body explored by miniature submarine, an alien trading post]
locations:
  - name: Docking Maw
    description: Ribs as tall as pylons curve up to a puckered seam in the roof. A scout saucer rests in a hollow moulded to fit it, and the floor is ridged like the roof of a mouth.
    life: The seam flexes, and your ears pop.
    background: The bay reshapes itself for each visiting craft. It takes about a day to forget the last one.
    moods: {abandoned: The seam has dried a little open and grit has drifted against the ribs., burnt: A fan of char spreads from the saucer's hollow to the far wall., festive: Ribbons of coloured vapour have been hung from rib to rib in welcome.}
    scenery: {ribs: Each shows growth rings where it meets the floor., seam: Old scars cross it at right angles., hollow: It is lined with something like felt.}
    indoors: true
    look: cave
    tags: [hangar, dock, landing bay, saucer, ufo, alien]
    neighbors: [Ribbed Passage, Beam Chamber, Airlock, Cargo Bay]
    characters: [alien guard, xenolinguist, hull crawler]
    objects: [scout saucer, glow bulb, contact protocol, helmet, pressure suit, flare]
  - name: Beam Chamber
    description: A lens ten paces wide is let into the floor of a round room. The tractor beam hangs over it, a stack of narrowing rings, and a gutter round the edge holds whatever has come up by accident.
    life: The hair lifts on your arms, and a few leaves turn slowly in mid-air.
    background: The beam takes everything within its circle to a depth of four inches. The turf is returned when possible.
    moods: {abandoned: The lens has clouded like an old eye., night: "Far below the lens, one pair of headlamps moves along a road.", snowbound: A column of snow has been drawn up and lies heaped over the lens.}
    scenery: {lens: It magnifies so strongly that you step back., gutter: "It is choked with straw, gravel and roof tiles.", rings: Nothing visible holds them apart.}
    indoors: true
    look: steel
    tags: [tractor beam, teleporter, transporter, abduction, ufo, alien]
    neighbors: [Docking Maw, Examination Room, Holding Cells]
    characters: [grey alien, cow, abductee]
    objects: [tractor beam, stopped wristwatch, bent signpost, wellington boot, torch]
  - name: Examination Room
    description: Walls, floor and ceiling run together without a corner. An examination table rises on a single stalk beneath a cluster of jointed arms, and a niche holds an instrument pod at the height of a child's reach.
    life: White light comes from everywhere, and you have no shadow.
    background: The table was designed from one early specimen, and still has a groove for a tail.
    moods: {abandoned: The arms have sagged until their tips rest on the table., haunted: The table dents slowly into the shape of a person lying very still., burnt: The white walls have blistered and show a brown honeycomb beneath.}
    scenery: {arms: The finest ends in a single hair., stalk: It gives slightly when you lean on it., niche: Its lip is worn by narrow fingers.}
    indoors: true
    look: tile
    tags: [operating theatre, probe, medical, experiment, abduction, greys]
    neighbors: [Beam Chamber, Specimen Gallery, Holding Cells, Laboratory]
    characters: [alien surgeon, grey alien]
    objects: [examination table, instrument pod, silver probe, anatomy chart, healing slug, sample jar]
  - name: Holding Cells
    description: Six-sided cells are stacked like a honeycomb, each fronted with a pane of clear resin. The lowest has been given a sleeping shelf and a water teat. Tally marks run along its back wall.
    life: Something in an upper cell taps twice, waits, and taps again.
    background: Each cell mixes its own air, copied from a lungful of the occupant's.
    moods: {abandoned: The panes have yellowed and dropped out of their frames., haunted: Breath mists the inside of an empty cell., night: The cells dim one by one to the nights of different worlds.}
    scenery: {resin: It takes a thumbprint and slowly lets it go., marks: "Some are in fives and some in sevens.", cells: One is full of brown liquid to the top.}
    indoors: true
    look: cave
    tags: [cells, prison, brig, captives, cages, abductees]
    neighbors: [Beam Chamber, Examination Room, Ribbed Passage, Human Habitat]
    characters: [abductee, alien guard, lost airman]
    objects: [sleeping shelf, water teat, abductee's notes, dressing gown, nutrient jelly]
  - name: Human Habitat
    description: A sitting room has been copied in one piece from a single grey material. The books are part of the shelf and the curtains do not draw. An imitation television faces the sofa, and one whole wall is a window for looking in.
    life: Recorded laughter comes from the ceiling at regular intervals.
    background: It was reconstructed from forty years of stray broadcasts. No lavatory appeared in any of them.
    moods: {abandoned: The furniture is slumping back into the floor., festive: A green cone has been supplied and hung with spoons., night: A disc with a face on it is drawn across the ceiling.}
    scenery: {books: Every spine says BOOK., curtains: They ring when tapped., window: The outer side is smudged at several heights.}
    indoors: true
    look: carpet
    tags: [zoo, enclosure, exhibit, living room, replica, guest quarters]
    neighbors: [Holding Cells, Specimen Gallery]
    characters: [abductee, alien child, cow]
    objects: [imitation television, sofa, imitation sandwich, welcome card, paperback]
  - name: Specimen Gallery
    description: Glass columns line a ramp that winds twice round the room. Each has a plaque of raised dots at its foot. The largest specimen tank stands at the centre, beside a collector's casket on three legs.
    life: Bubbles climb the columns, nudging a fin here and a feeler there.
    background: The collection is arranged by smell. Earth is filed between two methane worlds.
    moods: {abandoned: The columns have dried to a tidemark and a little sediment., flooded: Green preserving fluid pours down the ramp and laps at your knees., haunted: Everything in the columns has turned to face you.}
    scenery: {columns: "One holds a fern, and the next a thing like a knotted umbrella.", plaque: The dots are slightly sticky., ramp: It has a handrail at ankle height.}
    indoors: true
    look: steel
    tags: [specimens, museum, collection, tanks, stasis, creatures]
    neighbors: [Examination Room, Human Habitat, Spiral Ramp, Laboratory]
    characters: [alien curator, alien child, escaped specimen]
    objects: [specimen tank, collector's casket, sample jar, hand scanner, glow bulb]
  - name: Bridge
    description: Five sockets are sunk in the floor of a shallow dome, all facing inwards. The pilot's cradle hangs among them on a rope of nerves. In place of controls there is a steering basin, filled with silver beads.
    life: Stars slide across the dome, and the beads shiver into new patterns.
    background: A course is proposed to the ship, which usually agrees.
    moods: {abandoned: The cradle hangs open and its nerves have dried to string., burnt: The dome is crazed and the beads have fused into a lump., haunted: The cradle swings round as though to see who has come in.}
    scenery: {sockets: They would suit a sitter with the knees behind., nerves: They are bundled by colour., beads: They cling to your finger in a chain.}
    indoors: true
    level: 1
    look: steel
    tags: [control room, cockpit, helm, command, mothership, pilot]
    neighbors: [Spiral Ramp, Star Chamber, Audience Chamber]
    characters: [alien commander, alien navigator, alien guard]
    objects: [pilot's cradle, steering basin, ray gun, command torc, memory pearl]
  - name: Star Chamber
    description: A narrow tongue of floor runs out to the middle of a black sphere. At its tip stands the star map, a thicket of wires strung with seeds of metal, each one a sun.
    life: Points of light drift through your hands and re-form behind you.
    background: The home star is left off all charts, as a precaution.
    moods: {abandoned: Fallen seeds have rolled together at the bottom of the sphere., night: All the suns are dimmed except one small orange one., festive: The constellations chase each other round the walls.}
    scenery: {sphere: A whisper goes round it and arrives in your other ear., wires: The much-travelled ones are thicker., seeds: Several have been pinched flat.}
    indoors: true
    level: 1
    look: steel
    tags: [map room, navigation, orrery, observatory, stars, charts]
    neighbors: [Bridge, Spiral Ramp]
    characters: [alien navigator, xenolinguist, psychic echo]
    objects: [star map, golden disc, memory pearl, seeing mask, datapad]
  - name: Audience Chamber
    description: A clear partition divides a high vault between two kinds of air. The nearer half has a translation stone and a floor marked with standing circles. Beyond, terraces climb into a roof of hanging folds.
    life: Chords boom behind the partition, and colours ripple down the folds in reply.
    background: Thirty-one species have been greeted here. The shortest greeting took nine days.
    moods: {abandoned: A crack crosses the partition and both sides smell the same., festive: The terraces are packed with tall shapes all humming one note., snowbound: The far atmosphere has frozen and lies in blue drifts against the partition.}
    scenery: {partition: Handprints on this side are matched by star shapes on the other., circles: They range from saucer-sized to the width of a pond., terraces: The highest is the least worn.}
    indoors: true
    level: 1
    look: marble
    tags: [first contact, throne room, council, diplomacy, translation, meeting]
    neighbors: [Bridge, Spiral Ramp]
    characters: [alien commander, xenolinguist, alien curator]
    objects: [translation stone, translator grub, glyph glossary, gift crystal, breathing mask]
  - name: Hatchery
    description: Leathery eggs stand in rows in a sunken floor, each in a collar of wax. Ducts come down to them from a low, quilted ceiling. The brood trough runs the whole length of one wall.
    life: Mist lies knee deep, as warm as breath.
    background: Eggs are laid at the start of a voyage and hatched as vacancies arise.
    moods: {abandoned: Every egg has opened at the top in four dry petals., flooded: The eggs have lifted from their collars and nudge about in the water., snowbound: Rime furs the eggs and the ducts have drawn in tight.}
    scenery: {eggs: They are waist high and pored like orange peel., ducts: Each is pinched shut with a clip of bone., wax: It bears the prints of a small comb.}
    indoors: true
    level: -1
    look: cave
    tags: [nursery, eggs, nest, hive, brood, queen]
    neighbors: [Feeding Hall, Engine Heart, Ribbed Passage]
    characters: [alien queen, alien child, hull crawler]
    objects: [brood trough, alien egg, wax comb, shed skin, nutrient jelly]
  - name: Feeding Hall
    description: Shelves of fungus climb the walls of a long, oval gallery. A nectar font stands in the middle of the floor, surrounded by leaning posts, each screened from the next by a flap of hide.
    life: There is a smell of yeast and a discreet sound of sipping.
    background: The crew regard eating as private and sleeping as a social occasion.
    moods: {abandoned: The fungus has crossed the floor and closed over the posts., festive: Every shelf has fruited at once in puffs of gold., flooded: The font has overflowed and the floor is ankle deep in thin syrup.}
    scenery: {fungus: It has been grazed in neat semicircles., posts: Each is polished at three points., flap: It fastens from the inside.}
    indoors: true
    look: cave
    tags: [mess hall, canteen, food, fungus, garden, galley]
    neighbors: [Hatchery, Ribbed Passage, Dormancy Vault, Hydroponics Bay]
    characters: [grey alien, escaped specimen, lost airman]
    objects: [nectar font, blue fruit, drinking tube, bladder of nectar, bone knife]
  - name: Dormancy Vault
    description: Cocoons hang by the hundred from a roof too high to make out. A web of cords joins them all, head to head. One stasis pod has been lowered to the floor and split along its side.
    life: The cocoons swell and shrink together, about once a minute.
    background: The sleepers share one dream, in which most of the ship's business is settled.
    moods: {abandoned: The cocoons weigh no more than paper bags., haunted: You remember a red beach under two suns and miss it badly., snowbound: Icicles hang from every cocoon.}
    scenery: {cocoons: Each is wound in its own pattern., cords: Touching one puts a taste of salt in your mouth.}
    indoors: true
    dark: true
    level: -1
    look: cave
    tags: [stasis, hibernation, sleepers, cocoons, pods, quarters]
    neighbors: [Feeding Hall, Engine Heart]
    characters: [psychic echo, lost airman, alien surgeon]
    objects: [stasis pod, silver robe, memory pearl, shed skin, thermal blanket]
  - name: Engine Heart
    description: Arteries wide enough to crawl through converge on a cage of black bone. Inside it sits the gravity drive, which looks the same size from any distance. The floor slopes towards it from every side, though it measures level.
    life: A slow double thud comes up through your shins.
    background: The drive is older than the hull, and has been transplanted twice.
    moods: {abandoned: Loose objects have gathered in a ring around the cage., burnt: The arteries have been seared shut and the air stinks of singed horn., flooded: Water stands in a smooth hill around the drive.}
    scenery: {arteries: One has been patched with a sheet of road sign., cage: The bars bend inwards., floor: A dropped bead goes into orbit.}
    indoors: true
    level: -1
    look: cave
    tags: [engine room, reactor, drive, core, power, organic]
    neighbors: [Hatchery, Dormancy Vault, Ribbed Passage, Crawlway]
    characters: [alien engineer, hull crawler]
    objects: [gravity drive, nerve stalk, grafting tool, power crystal, pot of sealant]
  - name: Ribbed Passage
    filler: true
    description: The passage is oval in section and hooped with cartilage every few steps. A worn track runs along the floor, and another along the ceiling.
    life: A damp draught goes one way, pauses, and comes back.
    background: Passages that are seldom used heal up.
    moods: {abandoned: The walls have shrunk tight over their hoops.}
    scenery: {cartilage: It is bluish and gives under a thumbnail., track: The prints have three toes.}
    indoors: true
    look: cave
    tags: [corridor, passage, tunnel, organic, alien]
    neighbors: [Docking Maw, Holding Cells, Feeding Hall, Spiral Ramp, Engine Heart]
    characters: [hull crawler, alien guard]
    objects: [glow bulb, shed skin]
  - name: Spiral Ramp
    filler: true
    description: A ramp coils upwards like the inside of a whelk, with no rail and no steps. Bands of glyphs follow the curve of the pearly wall.
    life: Your weight changes a little with each turn.
    background: The ship adds a coil every century.
    moods: {abandoned: The lining has flaked off and crunches underfoot.}
    scenery: {glyphs: They seem meant to be read by a trailing hand., wall: Your reflection in it is very tall.}
    indoors: true
    look: marble
    tags: [ramp, stairs, spiral, shell, glyphs]
    neighbors: [Ribbed Passage, Bridge, Audience Chamber, Specimen Gallery]
    characters: [alien child]
    objects: [glow bulb, blue fruit]
characters:
  - {name: grey alien, description: "A slight, smooth figure as high as your chest, with black eyes that wrap round the sides of its head.", persona: "Do not be alarmed; I am told that saying so helps. I have collected on your world for sixty of its years. I still cannot tell which of you are the larvae.", topics: {abduction: We say borrowing. Nearly everyone is put back in the right county., earth: So much of it is wet. We assumed at first that the whales were in charge., beam: Keep your elbows in and breathe out.}, emoji: 👽, stays: [night], carrying: [silver probe]}
  - {name: alien commander, article: the, description: "She stands nine feet tall on backward knees, and her crest darkens before she speaks.", persona: "I speak for eleven thousand, most of them asleep. My grandmother chose this heading. It will be my granddaughter who learns whether it was wise.", topics: {mission: Each generation is told one more part of it., home: It had a red sea. I have the memory from an aunt., ship: She is older than your writing and dislikes being hurried.}, emoji: 👽, wearing: [command torc, silver robe], wielding: [ray gun]}
  - {name: alien surgeon, description: "A stooping creature with two large hands for holding and four small ones for detail.", persona: "You breathe and swallow through the same pipe. I have shown this to colleagues and been called a liar. Lie down whenever you feel ready.", topics: {probe: It only listens. The cold is a fault we are working on., slug: Put it on the wound and let it finish., humans: You mend yourselves while asleep. I find that beautiful.}, emoji: 🔬, carrying: [healing slug, anatomy chart]}
  - {name: alien navigator, description: "A soft, many-armed being whose skin carries a slowly moving pattern of stars.", persona: "I feel the heavy stars as you would feel a slope. Between them I am happiest. Near planets I get a kind of toothache.", topics: {map: The thick wires are safe. The thin ones were tried once., course: "We fall towards a place and then, at the last moment, miss it.", pearl: Hold it in your mouth and you will know the way I came.}, emoji: 🐙, stays: [night], carrying: [memory pearl]}
  - {name: alien engineer, description: "A squat, plated worker, wet to the shoulders, with one feeler always resting against the wall.", persona: "I was hatched beside this drive. When the ship hurts, I limp. Please walk on the ridges, where she has less feeling.", topics: {drive: It makes a hole in front of us and we topple in., repairs: "Cut clean, graft, and keep it moist for nine days.", stalk: Pull that and she faints.}, emoji: 🪲, carrying: [grafting tool, pot of sealant]}
  - {name: alien guard, description: "Seven feet of dark shell, jointed like a lobster, with a row of small eyes that blink in order.", persona: "I have been taught forty of your words. Most of them are kinds of stop. I would like to learn one for this smell you have.", topics: {cells: Guests inside. Guests safe., weapon: First setting sleep. Second setting long sleep., queen: Go low. Go slow. Show hands.}, emoji: 🦞, stays: [night], wielding: [ray gun]}
  - {name: alien curator, description: "A thin, fringed being that moves on tiptoe and keeps a lens folded over one of its eyes.", persona: "I have one of nearly everything. Six of the worlds in my gallery now exist nowhere else. Would you be finished with that fingernail?", topics: {specimens: They are paused. None of them is dead., habitat: "We took great pains. Is the sandwich correct?", disc: We found it drifting. We have enjoyed the third song.}, emoji: 🔍, carrying: [golden disc], wearing: [seeing mask]}
  - {name: alien queen, article: the, description: "Her long, crowned head hangs from the shadows, and the rest of her goes back a considerable way.", persona: "Everyone you have met here was once small enough to lie in my mouth. I know each by taste. Tell me how your mother bears having so few.", topics: {eggs: Those will be pilots. I kept them a little cooler., commander: She bit her way out early and has been the same ever since., hive: "It is quiet in your head. How do you know what to do?"}, emoji: 👑, carrying: [wax comb]}
  - {name: alien child, description: "A knee-high bundle of legs with its shell still soft, copying the way you stand.", persona: "I am four moults old. I am not supposed to tap on the humans. Do the thing where water comes out of your eyes.", topics: {moult: It itches and then you can reach new shelves., cow: I think it is your leader., passages: There is a little one that only opens if you tickle it.}, emoji: 👾, carrying: [blue fruit]}
  - {name: abductee, description: "A woman in her fifties with curlers in her hair and dried mud on her bare feet.", persona: "I only went out to shut the hens in. This is my third time, and they still act as if we've never met. My sister thinks I drink.", topics: {light: "Blue, and it smells of ironing.", time: It feels like an afternoon and you get home on Thursday., food: Take the jelly. Leave anything that looks familiar.}, emoji: 👩, carrying: ["abductee's notes"], wearing: [dressing gown]}
  - {name: xenolinguist, description: "A hollow-eyed young woman with signs inked up both forearms and a pencil through her hair.", persona: "I have two hundred words and am sure of nine. They have a tense for things the listener will regret. Last night I dreamed in it.", topics: {glyphs: Start in the middle and read outwards., greeting: Hum low and look at the floor. Never show your teeth., grub: It gets the sense and loses the manners.}, emoji: 🗣️, carrying: [glyph glossary, contact protocol]}
  - {name: lost airman, description: "A man of twenty-five with a pencil moustache and a uniform of a cut you have seen in museums.", persona: "I was sent up to have a look at a light. They wake me now and then to ask about something. I should like to get a message to my wife.", topics: {year: "I'd rather you didn't tell me, if it's all the same.", saucer: I believe I could fly one. It wants three hands., sleep: You get their dreams. Rather restful ones.}, emoji: 👨‍✈️, carrying: [stopped wristwatch], wearing: [flight jacket]}
  - {name: cow, description: "A black and white dairy cow with a yellow ear tag and a ring of scorched grass stuck to one hoof.", persona: "I was in a field. Now I am here. It is nearly milking time.", speaks: false, emoji: 🐄, carrying: []}
  - {name: hull crawler, description: "A flat, grey animal like a woodlouse the size of a doormat, licking its way along a seam.", persona: "I find cracks. I fill them. Your boot has a crack.", speaks: false, emoji: 🐛, stays: [abandoned, night], carrying: []}
  - {name: escaped specimen, description: "A ball of violet fur on three stilts, with a label still tied to one of them.", persona: "I was in a jar. I will not go back. I fit behind almost anything.", speaks: false, emoji: 🦠, stays: [abandoned, night], carrying: []}
  - {name: psychic echo, description: "A tall smear on the air, like the mark left by a bright light, which stays when you shut your eyes.", persona: "My body failed between two stars. The others went on dreaming me out of habit. When they wake I shall have to stop.", topics: {dream: There is room in it. You have been in twice already., body: Third row. They still dust it., stars: I can see the ones behind us going out.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [memory pearl]}
objects:
  - {name: scout saucer, description: "A dull silver disc thirty feet across, without a rivet. Hedge clippings are caught in its rim.", affordances: [], size: huge, emoji: 🛸}
  - {name: glow bulb, description: "A soft, pear-shaped growth that gives a green light when squeezed.", affordances: [gettable], size: small, emoji: 💡, properties: [light]}
  - {name: contact protocol, description: "A laminated booklet, drawn up by a committee and dented by a nervous thumb.", affordances: [gettable], size: small, emoji: 📘, text: "1. Stand still. 2. Offer the prime numbers. 3. Do not agree to anything on behalf of the planet."}
  - {name: tractor beam, description: "Twelve rings of violet metal, the smallest no wider than a bracelet, aimed at the floor.", affordances: [], size: huge, emoji: 🔦, properties: [device]}
  - {name: stopped wristwatch, description: "Its hands stand at nine minutes past two, and paper clips would stick to it.", affordances: [gettable, wearable], size: tiny, emoji: ⌚}
  - {name: bent signpost, description: "A wooden fingerpost with a plug of earth still on its foot.", affordances: [gettable, weapon], size: medium, emoji: 🪧, text: PUBLIC FOOTPATH. Please keep dogs on a lead.}
  - {name: wellington boot, description: "A green left boot with the sock still inside it.", affordances: [gettable, wearable], size: small, emoji: 🥾}
  - {name: examination table, description: "A slab of something like soapstone that softens to take the shape of your back.", affordances: [surface], size: large, emoji: 🛏️, contents: [silver probe, anatomy chart], properties: [seat]}
  - {name: instrument pod, description: "A ribbed case that opens along its length like a pea pod.", affordances: [container], size: medium, emoji: 🫛, contents: [tracking implant, healing slug, bone knife], properties: [openable]}
  - {name: silver probe, description: "A tapering rod with a grip for three fingers, always colder than the room.", affordances: [gettable], size: small, emoji: 🥢, properties: [device]}
  - {name: tracking implant, description: "A barbed grain of metal, small enough to lose up a nostril.", affordances: [gettable], size: tiny, emoji: 📍}
  - {name: anatomy chart, description: "A flexible sheet showing a human being with the clothes drawn as organs.", affordances: [gettable], size: small, emoji: 🩻, text: "Rings of glyphs surround each part. The appendix has the longest note, in several different hands."}
  - {name: healing slug, description: "A clear, thumb-thick creature, curled dormant in a capsule of its own dried slime.", affordances: [gettable], size: tiny, emoji: 🐌}
  - {name: sleeping shelf, description: "A spongy ledge about a foot too short for you.", affordances: [surface], size: large, emoji: 🛏️, contents: [dressing gown, nutrient jelly], properties: [seat]}
  - {name: water teat, description: "A rubbery spout in the wall. What it gives is so pure that it tastes of nothing.", affordances: [], size: small, emoji: 💧, properties: [source]}
  - {name: "abductee's notes", description: "Eyebrow pencil on the back of a gas bill.", affordances: [gettable], size: tiny, emoji: 📝, text: "Doors open if you hum. Tall one is in charge. Little ones can't see yellow. Tell Jean about the hens."}
  - {name: dressing gown, description: "Pink quilted nylon, with one small, perfectly round sample cut from the hem.", affordances: [gettable, wearable], size: medium, emoji: 👘}
  - {name: nutrient jelly, article: some, description: "An amber cube in a tough skin, tasting faintly of celery and coins.", affordances: [gettable, food], size: tiny, emoji: 🍮}
  - {name: imitation television, description: "A box with a bulging front and painted knobs. A small puppet newsreader sits inside.", affordances: [], size: large, emoji: 📺, properties: [device]}
  - {name: imitation sandwich, description: "Bread, lettuce and plate are all the same substance, and all edible.", affordances: [gettable, food], size: small, emoji: 🥪}
  - {name: welcome card, description: "A stiff white oblong, lettered by someone drawing each character as a picture.", affordances: [gettable], size: tiny, emoji: 💌, text: GOOD EVENING VIEWERS. YOU ARE HOME. DO NOT GO AWAY WE WILL BE RIGHT BACK.}
  - {name: specimen tank, description: "A cylinder three storeys high, with scratches on the inside near the top.", affordances: [], size: huge, emoji: 🧪}
  - {name: "collector's casket", description: "A hinged shell, lined with dozens of padded hollows in different shapes.", affordances: [container], size: large, emoji: 🐚, contents: [golden disc, gift crystal, stopped wristwatch], properties: [openable]}
  - {name: "pilot's cradle", description: "A harness of bone and webbing with places for more limbs than you can offer.", affordances: [], size: large, emoji: 💺, properties: [seat]}
  - {name: steering basin, description: "A waist-high bowl whose rim is worn into five smooth notches.", affordances: [], size: large, emoji: 🥣, properties: [device]}
  - {name: ray gun, description: "A finned bulb that fits over the hand. The trigger is somewhere deep inside.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: command torc, description: "A heavy open ring of green metal, notched once for each previous wearer.", affordances: [gettable, wearable], size: small, emoji: 📿}
  - {name: memory pearl, description: "A grey bead. While you hold it you know the name of a colour you have never seen.", affordances: [gettable], size: tiny, emoji: 🔮}
  - {name: star map, description: "Forty thousand suns on wires. Yours is near the edge, with a thread tied round it.", affordances: [], size: huge, emoji: 🌌, properties: [device]}
  - {name: golden disc, description: "A gold-plated record from an early space probe, pitted by dust.", affordances: [gettable], size: small, emoji: 📀, text: "Engraved diagrams explain how to play it, and give directions to the senders' home."}
  - {name: seeing mask, description: "A visor with five lenses, through which warm things appear to ring.", affordances: [gettable, wearable], size: small, emoji: 🥽}
  - {name: translation stone, description: "A black boulder with a hand-shaped dent on one side and a star-shaped dent on the other.", affordances: [], size: large, emoji: 🪨, properties: {sound: "Your own last words, in a better order."}}
  - {name: translator grub, description: "A pale comma of a creature, meant to be hooked over the ear.", affordances: [gettable, wearable], size: tiny, emoji: 🐛}
  - {name: glyph glossary, description: "A field notebook, more crossed out than not.", affordances: [gettable], size: small, emoji: 📓, text: "Ring with tail: guest, or sample. Double ring: soon (up to 400 years). Broken ring: sorry."}
  - {name: gift crystal, description: "A flawless diamond the size of a plum, grown with a loop for carrying.", affordances: [gettable], size: tiny, emoji: 💎}
  - {name: brood trough, description: "A long wax channel with a rim turned inwards to stop things climbing out.", affordances: [container], size: huge, emoji: 🪺, contents: [alien egg, wax comb, nutrient jelly]}
  - {name: alien egg, description: "A small one, mottled green, and heavier at whichever end you are not holding.", affordances: [gettable], size: medium, emoji: 🥚}
  - {name: wax comb, description: "A curved scraper with fine teeth, used for grooming eggs.", affordances: [gettable], size: small, emoji: 🪮}
  - {name: shed skin, description: "A whole translucent hide, split down the back. At a distance it might pass as a disguise.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: nectar font, description: "A fleshy trumpet as high as your chin, with sugar crusted round its lip.", affordances: [], size: large, emoji: 🌺, properties: {source: true, smell: Pear drops and wet dog.}}
  - {name: blue fruit, description: "A knobbled thing with the seeds on the outside. It numbs the tongue pleasantly.", affordances: [gettable, food], size: tiny, emoji: 🫐, fresh: true}
  - {name: drinking tube, description: "A coiled horn with a mouthpiece slit the wrong way for lips.", affordances: [gettable], size: small, emoji: 🥤, properties: [vessel]}
  - {name: bladder of nectar, description: "A knotted, see-through bag of thin gold syrup.", affordances: [gettable, drink], size: small, emoji: 🍯}
  - {name: bone knife, description: "A white blade that grew with its edge already on.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: stasis pod, description: "A husk twice your length, lined with silk and tiny suckers.", affordances: [container], size: large, emoji: ⚰️, contents: [silver robe, memory pearl], properties: [openable]}
  - {name: silver robe, description: "It pours through the hands like water and has four sleeves.", affordances: [gettable, wearable], size: medium, emoji: 🥻}
  - {name: gravity drive, description: "A perfectly black ball. The edges of things behind it are bent.", affordances: [], size: huge, emoji: ⚫, properties: [device]}
  - {name: nerve stalk, description: "A white stem as thick as an arm, with a callus where it is gripped.", affordances: [], size: medium, emoji: 🕹️, properties: [lever]}
  - {name: grafting tool, description: "It has a hook at one end and a small set of jaws at the other, for stitching walls.", affordances: [gettable], size: small, emoji: 🪝}
  - {name: power crystal, description: "A violet prism that falls noticeably more slowly than it should.", affordances: [gettable], size: small, emoji: 🔷, properties: [light]}
  - {name: pot of sealant, description: "A gourd of grey paste, milked from hull crawlers. It sets on contact with vacuum.", affordances: [gettable], size: small, emoji: 🫙}
