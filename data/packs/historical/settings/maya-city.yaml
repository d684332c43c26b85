setting:
  name: Maya City
  description: The sacred centre of a Classic Maya city, with its pyramid, palace and ball court.
  entrance: Great Plaza
  near: []
  keys:
    jade plaque: Carved with a lord's face, and known to every doorkeeper.
    bone pin: A jaguar's shin, shaped to draw a cord from its socket.
    flint sceptre: Chipped into a row of profiles that fit a slot.
  doors:
    sapodilla door: Poles too hard for termites, lashed to stone rings.
    stone slab: A triangular plug, plastered round the edge.
  themes: [a Maya city, a Mayan temple, a jungle pyramid, Tikal at its height, Chichen Itza, the king's tomb at Palenque, a sacred cenote, the Maya ball game, astronomers of the Long Count, a lost city in Yucatan, the road to Xibalba, a scribe in Copan, ancient Guatemala, the last days before the Maya collapse, a jaguar king's court, Mayan ruins]
  loose: [an Olmec centre, a Zapotec hill city, Teotihuacan, a Toltec temple]
locations:
  - name: Great Plaza
    description: An acre of white plaster is tilted slightly to catch the rain. Red buildings rise round it on terraces, with forest standing close behind. A stela faces the centre, with a round altar at its foot.
    life: Sellers of salt and feathers sit in rows under mats.
    background: A new stone is raised every twenty years.
    moods: {abandoned: Mahogany trees stand where the crowds did., festive: Dancers turn under feather frames twice their height.}
    scenery: {plaster: A whole forest was burnt to make the lime., terraces: Each has an older one inside it.}
    indoors: false
    look: jungle
    tags: [plaza, square, maya, stela, ruins]
    neighbors: [Pyramid Stair, Ball Court, Palace, White Road, Market Place]
    characters: [scribe, trader, howler monkey]
    objects: [stela, tamale, torch, offering stone]
  - name: Pyramid Stair
    description: One flight climbs nine terraces, on treads too narrow for a whole foot. Stucco masks taller than a man flank it, and a serpent head rests its jaw on the pavement at the bottom.
    life: Bearers go up slantwise with baskets of resin.
    background: There is one terrace for each level of the underworld.
    moods: {abandoned: Roots have heaved the steps into a slope of rubble., night: Fire bowls mark the way up among the stars.}
    scenery: {masks: The rain god has a nose like a hook., treads: A clap comes back from them as a bird's chirp.}
    indoors: false
    level: 1
    look: ruin
    tags: [pyramid, steps, temple, stair, serpent]
    neighbors: [Great Plaza, Summit Temple]
    characters: [daykeeper, howler monkey]
    objects: [serpent head, copal, sandals, water gourd]
  - name: Summit Temple
    description: Under a towering roof comb is a room no wider than a canoe, its walls leaning in to meet. A carved lintel spans the door. One floor slab has a double row of plugged holes.
    life: Resin smoke rolls along the vault and out above the treetops.
    background: Rulers draw their own blood here, to speak with their ancestors.
    moods: {abandoned: A jaguar has left bones in the corner., haunted: The smoke rears up and opens a pair of jaws.}
    scenery: {lintel: A queen kneels before a rising snake., slab: The holes would take ropes.}
    indoors: true
    level: 1
    look: stone
    tags: [temple, sanctuary, shrine, altar, sacrifice]
    neighbors: [Pyramid Stair, Royal Tomb]
    characters: [queen, daykeeper, jade king]
    objects: [incense burner, obsidian blade, stingray spine, copal]
  - name: Royal Tomb
    description: Deep in the pyramid, a sarcophagus all but fills a vault hung with little stalactites. Nine stucco lords stand round the walls. A thin stone pipe leads from the lid up the stairs.
    life: Lime water ticks on the floor.
    background: The coffin was placed first and the pyramid built over it.
    moods: {abandoned: A skin of crystal has grown over the offerings., haunted: The pipe is breathing.}
    scenery: {lords: One for each hour of the night., pipe: It lets the dead man's soul come up to talk.}
    indoors: true
    dark: true
    look: stone
    tags: [tomb, crypt, burial, jade, treasure]
    neighbors: [Summit Temple]
    characters: [jade king]
    objects: [sarcophagus, clay bowl, shell bracelet, obsidian blade]
  - name: Ball Court
    description: Two sloping banks face each other across a narrow alley, with three round markers set in its floor. High on each side is a stone ring, hardly wider than the ball.
    life: Rubber thuds on a padded hip, and cloaks are being wagered.
    background: The Hero Twins played so noisily that the lords of death sent for them.
    moods: {abandoned: Leafcutter ants have a road down the alley., haunted: A ball is bouncing on the underside of the ground.}
    scenery: {markers: Each is a lid on the underworld., banks: Scuffed black.}
    indoors: false
    look: ruin
    tags: [ball court, game, sport, players, ring]
    neighbors: [Great Plaza]
    characters: [ball player, child]
    objects: [stone ring, rubber ball, hip yoke, drum]
  - name: Palace
    description: A long gallery opens on a sunken court, with holes by each doorway for curtain cords. Murals of tribute bearers on a brilliant blue lead towards the jaguar throne.
    life: Chocolate is poured from a height to raise the foam.
    background: The line counts sixteen rulers from its founder.
    moods: {abandoned: The blue has outlasted every other colour., festive: Long trumpets and turtle shells greet a new heir.}
    scenery: {murals: Every bundle has its amount written on it., court: Captives are carved on the steps to be trodden on.}
    indoors: true
    look: stone
    tags: [palace, throne, court, murals, royal]
    neighbors: [Great Plaza, Observatory, Weaving Room, Cookhouse]
    characters: [queen, scribe, servant]
    objects: [jaguar throne, tribute basket, cup of chocolate, quetzal headdress]
  - name: Observatory
    description: A round tower has three slits cut at odd angles through its wall. Columns of bars and dots are painted on the plaster between them, and a codex box sits on the bench.
    life: A sum is being laid out in beans and sticks.
    background: Wars are timed by the rising of Venus.
    moods: {abandoned: Half the tower has fallen and left it open like a shell., night: One bright star stands exactly in a slit.}
    scenery: {slits: Each frames a notch on the horizon., dots: A shell among them stands for nothing at all.}
    indoors: true
    level: 1
    look: stone
    tags: [observatory, calendar, astronomy, scribes, glyphs]
    neighbors: [Palace]
    characters: [daykeeper, scribe]
    objects: [codex box, sighting sticks, shell inkpot, bench]
  - name: Cenote
    description: The limestone drops away in a round shaft, sixty feet to green water. Roots hang the whole way down. A small platform juts from the rim, beside a log ladder.
    life: Swallows circle below your feet.
    background: There are no rivers here. All the water runs underneath.
    moods: {abandoned: The platform has tipped towards the pool., flooded: The water has risen to the rim and blind fish with it.}
    scenery: {roots: Strong enough to climb., platform: Stained blue.}
    indoors: false
    look: jungle
    tags: [cenote, sinkhole, well, pool, underworld]
    neighbors: [White Road]
    characters: [water carrier, howler monkey]
    objects: [log ladder, clay whistle, water jar, bead necklace]
  - name: White Road
    filler: true
    description: A raised causeway runs dead straight between walls of forest, over swamp and ridge alike.
    life: Porters trot by with straps across their foreheads.
    background: Its paving can be followed by moonlight.
    moods: {abandoned: It survives as a line of taller trees.}
    scenery: {causeway: Ten can walk abreast., forest: Much of it is orchard.}
    indoors: false
    look: jungle
    tags: [causeway, sacbe, road, jungle, path]
    neighbors: [Great Plaza, Cenote, Fields]
    characters: [farmer]
    objects: [ripe fruit]
characters:
  - {name: queen, description: "A woman with a long, sloped forehead and jade set in her front teeth.", persona: "I came here to restart a dynasty. I rule until my son is grown. He is thirty.", topics: {rain: "I have promised it. That is what I am for.", war: "We take their lords alive, and their names off the stones."}, emoji: 👑, article: the, wearing: [quetzal headdress]}
  - {name: daykeeper, description: "A soot-painted old priest with a bag of red seeds and a permanent squint.", persona: "Every day is somebody. This one is Eight Deer. It is fair for journeys.", topics: {calendar: "It does not end. We add another place.", venus: "Gone eight days, and back in a temper."}, emoji: 🌟, stays: [night], carrying: [sighting sticks]}
  - {name: scribe, description: "A young noblewoman with a bundle of brushes tied into her headcloth.", persona: "I can write one word five ways. It would be dull to repeat myself. I sign my pots.", topics: {glyphs: "Two columns at a time, from the top.", books: "Fig bark. The damp is always after them."}, emoji: 🖌️, carrying: [shell inkpot]}
  - {name: ball player, description: "A thickset man with one hip permanently black and a deer's head for a hat.", persona: "No hands and no feet. I have hit the ring once. I am still being fed on it.", topics: {ball: "It has killed men who looked away.", losers: "Mostly they lose their cloaks."}, emoji: ⚫, wearing: [hip yoke]}
  - {name: howler monkey, description: "A black, bearded monkey draped along a ledge with its tail hooked above.", persona: "It looks down with deep gloom. Its throat swells. The roar would do for a much larger beast.", speaks: false, emoji: 🐒, nature: animal, stays: [abandoned, night], carrying: []}
  - {name: jade king, description: "A tall shape dusted with red, whose green face is made of many small pieces.", persona: "I went down like the maize. I am due to come up. What is the date?", topics: {underworld: "Its lords cheat.", city: "Are they keeping the plaster in repair?"}, emoji: 👻, nature: spirit, comes: [haunted], wearing: [bead necklace]}
objects:
  - {name: stela, description: "A ruler in profile, almost lost in his regalia, with glyphs down both edges.", affordances: [], size: huge, emoji: 🗿, text: "On 4 Ahau he planted the stone and scattered incense, he of twenty captives."}
  - {name: tamale, description: "Maize dough and turkey, steamed in a leaf and tied with fibre.", affordances: [gettable, food], size: small, emoji: 🫔, fresh: true}
  - {name: serpent head, description: "Feathered, fanged and big enough for a child to sit in the mouth.", affordances: [], size: large, emoji: 🐍}
  - {name: copal, description: "A ball of pale resin, painted blue and wrapped in a husk.", affordances: [gettable], size: tiny, emoji: 🔵, article: some}
  - {name: incense burner, description: "A clay cylinder stacked with the faces of gods, one wearing the next.", affordances: [], size: large, emoji: 🏺}
  - {name: obsidian blade, description: "A finger of black glass, clear as smoke at the edges.", affordances: [gettable, weapon], size: tiny, emoji: 🔪}
  - {name: stingray spine, description: "Barbed along both sides, and carried nine days from the sea.", affordances: [gettable], size: tiny, emoji: 🪡}
  - {name: sarcophagus, description: "On its lid a king lies back at the foot of the world tree.", affordances: [container], size: huge, emoji: ⚰️, properties: [openable], contents: [jade mask, pyrite mirror], text: "He entered the road."}
  - {name: jade mask, description: "Two hundred green plates fitted together, with staring eyes of shell.", affordances: [gettable, wearable], size: small, emoji: 🎭}
  - {name: pyrite mirror, description: "A slate disc tiled with fool's gold, which shows you in fragments.", affordances: [gettable], size: small, emoji: 🪞}
  - {name: stone ring, description: "Set on edge, and carved with two rattlesnakes twisted together.", affordances: [], size: large, emoji: ⭕}
  - {name: rubber ball, description: "Solid, black and as heavy as a well-grown turkey.", affordances: [gettable], size: medium, emoji: ⚫}
  - {name: hip yoke, description: "A horseshoe of wicker and deerskin, worn high round the waist.", affordances: [gettable, wearable], size: medium, emoji: 🧲}
  - {name: jaguar throne, description: "A red stone cat with a flat back and jade discs for spots.", affordances: [], size: large, emoji: 🐆, properties: [seat]}
  - {name: tribute basket, description: "Tightly lidded and corded, with the sender's town painted on it.", affordances: [container], size: large, emoji: 🧺, properties: [openable], contents: [cacao beans, length of cloth]}
  - {name: cacao beans, description: "A counted bagful. One or two are husks packed with mud.", affordances: [gettable, food], size: small, emoji: 🫘, article: some}
  - {name: cup of chocolate, description: "Bitter and red with chilli, in a tall painted cylinder.", affordances: [gettable, drink], size: small, emoji: 🍫, fresh: true, text: "This is her cup for fresh cacao."}
  - {name: quetzal headdress, description: "A fountain of green tail feathers, each the length of an arm.", affordances: [gettable, wearable], size: medium, emoji: 🪶}
  - {name: codex box, description: "A lidded stone case, with dried chillies inside to discourage insects.", affordances: [container], size: medium, emoji: 📦, properties: [openable], contents: [codex]}
  - {name: codex, description: "Whitened bark, folded like a screen between covers of jaguar skin.", affordances: [gettable], size: small, emoji: 📖, text: "After 177 days, and again after 148, the sun may be bitten."}
  - {name: sighting sticks, description: "Two rods lashed in a cross, for pinning a star to the horizon.", affordances: [gettable], size: small, emoji: ✖️, article: some}
  - {name: shell inkpot, description: "A conch sawn lengthwise, with black in one chamber and red in the next.", affordances: [gettable], size: small, emoji: 🐚}
  - {name: log ladder, description: "Whole trunks bound with vines, wide enough for four to pass.", affordances: [], size: huge, emoji: 🪜}
  - {name: clay whistle, description: "A little woman at her loom, who is blown through the shoulder.", affordances: [gettable], size: tiny, emoji: 🎶}
