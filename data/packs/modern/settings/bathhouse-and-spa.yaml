setting:
  name: Bathhouse and Spa
  description: Public baths with hot pools, steam, a sauna and treatment rooms.
  entrance: Bathhouse Entrance
  near: [hotel, leisure-centre]
  keys:
    wristband key: A numbered key that folds into a rubber strap.
    wooden tag: A notched slip of cedar that works as a key.
    valve key: A long iron handle crusted with white scale.
  doors:
    cedar door: Swollen with damp, and with a wooden handle on both sides.
    frosted door: Shapes behind it show only as blurs.
  themes: [a spa, bathhouse, a Turkish hammam, a Japanese onsen, a Finnish sauna, thermal baths in Budapest, a Korean jjimjilbang, a Russian banya, a luxury wellness retreat, a hot springs resort, a neighbourhood sento, a death at the day spa, a bathhouse where spirits come to soak, an Icelandic geothermal lagoon, a hen weekend with massages and facials, crumbling public steam baths]
  loose: [a yoga retreat, a flotation tank centre, a hydrotherapy clinic, a tanning studio]
locations:
  - name: Bathhouse Entrance
    description: A shoe rack covers the wall up to a step where the street flooring ends. Beyond the step is a high counter, with towels shelved behind it and the water analysis in a frame.
    life: People go in grey and come out pink, with wet hair.
    background: The baths date from when few houses nearby had a tap.
    moods: {abandoned: One pair of shoes is still in the rack., snowbound: Boots stand in puddles all along the step.}
    scenery: {step: It dips in the middle., counter: Keys are laid out on it in rows of ten.}
    indoors: true
    look: timber
    tags: [reception, entrance, front desk, spa, bathhouse]
    neighbors: [Washing Room, Locker Room, Office, Relaxation Room]
    characters: [bath keeper, tourist]
    objects: [shoe rack, water analysis, bath slippers, cash box, bath salts]
  - name: Washing Room
    description: Pairs of brass taps are set low along both walls, each with a stool and a basin. A marble slab stands in the middle, and the floor slopes away from it to a gutter.
    life: Bowls clatter and water is sluiced over bent backs.
    background: Bathers wash first and soak after. Newcomers are told once.
    moods: {abandoned: The soap has cracked in its dishes., flooded: Stools bump about with their legs in the air.}
    scenery: {taps: Each has worn a dimple in the stone below., gutter: It is one long piece of carved stone.}
    indoors: true
    look: marble
    tags: [showers, washing, scrub, hammam, soap]
    neighbors: [Bathhouse Entrance, Thermal Pool, Steam Room, Locker Room]
    characters: [scrubber, old regular]
    objects: [marble slab, copper bowl, scrubbing mitt, pumice stone, bar of soap]
  - name: Thermal Pool
    description: Broad steps go down into an eight-sided basin under a dome pierced with glass stars. A stone spout juts from one side, so coated in minerals that its carving has been lost.
    life: Heads rest on the rim, and every murmur goes round the dome.
    background: The water fell as rain some thousands of years ago.
    moods: {abandoned: Ferns hang from the dome over a skin of orange algae., haunted: Ripples spread from a corner where the water is empty.}
    scenery: {steps: Each regular has a depth and keeps to it., dome: Drips have started small stalactites.}
    indoors: true
    look: marble
    tags: [hot bath, pool, main bath, thermal, soak]
    neighbors: [Washing Room, Outdoor Bath, Duckboard Passage]
    characters: [old regular, pale bather]
    objects: [stone spout, floating thermometer, chess set, towel]
  - name: Steam Room
    description: Green mosaic covers the benches, the walls and a ceiling curved so that drips run down the sides. A steam vent is caged at ankle level, and a short hose hangs on a hook.
    life: You can see a knee, and hear breathing from further in.
    background: It is half the temperature of the sauna and feels worse.
    moods: {abandoned: The room turns out to be very small and black with mould., haunted: A handprint forms on the tiles and slowly runs.}
    scenery: {mosaic: A patch has been mended in the wrong green., hose: It is for rinsing your seat when you leave.}
    indoors: true
    look: tile
    tags: [steam, steam bath, hot room, vapour, turkish bath]
    neighbors: [Washing Room, Duckboard Passage]
    characters: [pale bather, scrubber]
    objects: [steam vent, eucalyptus oil, towel, copper bowl]
  - name: Sauna
    description: Three tiers of pale benches climb around a sauna stove heaped with stones. The planks are darkest near the ceiling, and every nail has been driven from behind, where it can't touch skin.
    life: Water cracks on the stones, and a moment later the heat lands on your ears.
    background: The stones crumble and are restacked by hand every year.
    moods: {abandoned: Wasps have built under the top bench., burnt: The tiers have fallen in as charcoal around an unharmed stove.}
    scenery: {benches: The lowest is for beginners., planks: Resin has beaded at the knots.}
    indoors: true
    look: timber
    tags: [sauna, banya, dry heat, sweat, stove]
    neighbors: [Duckboard Passage, Outdoor Bath]
    characters: [sauna master]
    objects: [sauna stove, wooden ladle, birch whisk, sand timer, felt hat]
  - name: Outdoor Bath
    description: Boulders edge a sunken bath in a courtyard fenced above head height. Stepping stones lead past a clipped pine to the cold plunge, which has a ladder and room for one.
    life: Steam leans across the water, and there is a yelp from the cold tub.
    background: The fence was raised when flats were built over the road.
    moods: {abandoned: Frogs have the bath to themselves., snowbound: Flakes vanish a few inches above the water.}
    scenery: {boulders: One is just the shape of a back., pine: It grows faster on the side nearest the bath.}
    indoors: false
    look: garden
    tags: [hot spring, onsen, hot tub, plunge pool, courtyard]
    neighbors: [Thermal Pool, Sauna]
    characters: [sauna master, old regular]
    objects: [cold plunge, bench, bath lantern, bath slippers]
  - name: Treatment Room
    description: A massage table stands in the centre of a small room with cork walls. There is a towel cabinet in one corner, and a bowl of pebbles has been put on the floor beneath the face hole.
    life: Flute music is playing, just above the sound of the fan.
    background: An hour here lasts fifty minutes, and the clock is hidden.
    moods: {abandoned: The oils have set like varnish in their bottles., night: A clean sheet is turned down for the first booking.}
    scenery: {walls: They swallow every sound., pebbles: They are the most looked-at thing in the building.}
    indoors: true
    look: timber
    tags: [massage, facial, therapy, beauty, treatment]
    neighbors: [Relaxation Room, Laundry Room]
    characters: [massage therapist]
    objects: [massage table, towel cabinet, appointment card, candle]
  - name: Relaxation Room
    description: Wicker loungers are ranged in two rows with a low table to each pair. A tea urn has a niche at the far end, and slatted blinds cover the windows.
    life: Bundled figures lie in rows, and one of them is snoring.
    background: The resting is held to be half of the cure.
    moods: {abandoned: Robes lie where they were shrugged off and have grown grey fur., night: The last sleepers are being woken one by one.}
    scenery: {loungers: They creak at every breath., blinds: The cords are tied up out of reach.}
    indoors: true
    look: timber
    tags: [rest room, lounge, cooling room, tea, quiet]
    neighbors: [Bathhouse Entrance, Treatment Room, Duckboard Passage]
    characters: [bath keeper, massage therapist]
    objects: [tea urn, bathrobe, glass of tea, jade bangle, magazine]
  - name: Duckboard Passage
    filler: true
    description: Wooden slats are laid over wet-room tiles, beneath a row of pegs.
    life: Footprints dry as you watch.
    background: The boards are stood on end every night to air.
    moods: {abandoned: The slats give like cake underfoot.}
    scenery: {slats: They have been scrubbed furry., pegs: Spectacles are often left on them.}
    indoors: true
    look: tile
    tags: [passage, corridor, duckboards, pegs, baths]
    neighbors: [Thermal Pool, Sauna, Boiler Room]
    characters: [cleaner]
    objects: [mop, bathrobe]
characters:
  - {name: bath keeper, article: the, description: An upright old woman in a cardigan who hands over a towel before you have asked., persona: My grandfather sat at this counter. I test the water with my elbow and then check the thermometer is right. Shoes off., topics: {water: Good for joints and bad for silver., rules: Wash first. Keep your towel out of the bath.}, emoji: ♨️, stays: [night], carrying: [bunch of keys]}
  - {name: scrubber, description: "A barrel-chested man in a checked waistcloth, his fingertips permanently wrinkled.", persona: You think you are clean. Lie down and I will show you. When I slap the stone you turn over., topics: {scrub: Twenty minutes in the steam first or it's wasted., mitt: A new one is too rough for a week.}, emoji: 🧽, carrying: [scrubbing mitt]}
  - {name: massage therapist, description: A small woman with very short nails and the forearms of a rower., persona: You carry your bag on the left. I forget faces but I'd know a back anywhere. Some people cry and that's all right., topics: {massage: Say if it's too much. People never do., oil: Almond unless nuts disagree with you.}, emoji: 💆, carrying: [massage oil]}
  - {name: sauna master, description: "A lean, brick-red man who twirls a towel as he walks.", persona: I pour on the hour. Once I start the door stays shut. There is no prize for the top bench., topics: {plunge: Breathe out as you go in., whisk: Cut at midsummer and soaked before use.}, emoji: 🧖, wearing: [felt hat], carrying: [birch whisk]}
  - {name: old regular, description: A bald man with a folded cloth on his head and an air of owning the corner., persona: I've come daily since I retired. Judges and bus drivers all look alike in here. It was hotter yesterday., topics: {chess: We began this game in March., knees: In the water they are forty years old.}, emoji: 👴, carrying: [chess set]}
  - {name: pale bather, description: "A woman in a long linen bathing gown, hard to tell from the vapour around her.", persona: The doctor ordered twenty-one days. I have rather lost count. I cannot seem to get warm., topics: {cure: I feel no pain at all now., towel: The girl went to fetch one.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [pumice stone]}
objects:
  - {name: shoe rack, description: Eighty wooden cubbies with little numbered doors., affordances: [container], size: large, emoji: 👞, properties: [openable], contents: [trainers, bath slippers]}
  - {name: water analysis, description: A chemist's certificate with a red seal., affordances: [], size: medium, emoji: 📜, text: "At source, 58 degrees. Contains calcium, sulphate and a trace of iron."}
  - {name: bath slippers, article: some, description: Ribbed rubber sandals in the one size that is issued., affordances: [gettable, wearable], size: small, emoji: 🩴}
  - {name: bath salts, article: some, description: A jar of yellowish crystals boiled down from the spring., affordances: [gettable], size: small, emoji: 🧂, text: Two spoonfuls to a tub. May stain enamel.}
  - {name: marble slab, description: A grey-veined platform with flues beneath and room for four to lie down., affordances: [surface], size: huge, emoji: 🪨, properties: [seat], contents: [copper bowl, bar of soap]}
  - {name: copper bowl, description: "Shallow and hammered, with a bump in the middle for your finger.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: scrubbing mitt, description: A pouch of cloth as coarse as a cat's tongue., affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: pumice stone, description: "A grey lump, light enough to float, worn flat on one side.", affordances: [gettable], size: tiny, emoji: 🪨}
  - {name: stone spout, description: It was probably a lion once., affordances: [], size: large, emoji: ⛲, properties: {source: true, smell: Faintly of boiled eggs.}}
  - {name: floating thermometer, description: A glass tube in a wooden sleeve with a red line at forty., affordances: [gettable], size: small, emoji: 🌡️}
  - {name: chess set, description: Plastic men on a board that floats. One rook is a bath plug., affordances: [gettable], size: medium, emoji: ♟️}
  - {name: steam vent, description: A chrome nozzle behind bars with a cup on top for scent., affordances: [], size: medium, emoji: 💨, properties: [device]}
  - {name: eucalyptus oil, article: some, description: A brown dropper bottle whose label has floated off., affordances: [gettable], size: tiny, emoji: 🌿, properties: {smell: It clears your head to the back of the skull.}}
  - {name: sauna stove, description: An iron basket holding two hundred kilos of dark rock., affordances: [], size: large, emoji: 🔥, properties: [device]}
  - {name: wooden ladle, description: "Long in the handle, to keep the hand clear of the steam.", affordances: [gettable], size: small, emoji: 🥄, properties: [vessel]}
  - {name: birch whisk, description: A bundle of dried leafy twigs bound with one of its own shoots., affordances: [gettable], size: small, emoji: 🍃}
  - {name: sand timer, description: A swivelling glass of pink sand marked off in five minutes., affordances: [gettable], size: small, emoji: ⏳}
  - {name: felt hat, description: A thick grey bell that keeps the heat off the scalp., affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: cold plunge, description: "A staved tub, neck deep, with a grab rail bent by sudden exits.", affordances: [], size: large, emoji: 🧊, properties: [source], text: Eight degrees. Rinse first. Do not jump.}
  - {name: bath lantern, description: A candle lamp with ribbed glass and a cane handle., affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: massage table, description: Padded cream vinyl with an oval hole at one end., affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [massage oil, towel]}
  - {name: towel cabinet, description: A steel warming cupboard with a drop-down door., affordances: [container], size: medium, emoji: 🗄️, properties: [openable, device], contents: [towel, clay mask]}
  - {name: massage oil, article: some, description: A pump bottle that is slippery all over., affordances: [gettable], size: small, emoji: 🧴}
  - {name: clay mask, description: A tub of green mud with a spatula in the lid., affordances: [gettable], size: small, emoji: 🫙}
  - {name: appointment card, description: It has an outline of a body with crosses on both shoulders., affordances: [gettable], size: tiny, emoji: 🗒️, text: Firm pressure. Ticklish feet. Prefers not to chat.}
  - {name: tea urn, description: A dented nickel boiler with a pot perched on top., affordances: [], size: medium, emoji: 🫖, properties: [device, source]}
  - {name: glass of tea, description: Strong and sweet with a slice of lemon., affordances: [gettable, drink], size: small, emoji: 🍵, fresh: true}
  - {name: bathrobe, description: White waffle cotton with the belt sewn on at the back., affordances: [gettable, wearable], size: medium, emoji: 🥋}
  - {name: jade bangle, description: "A ring of fine green stone, the kind that only comes off with soap.", affordances: [gettable, wearable], size: tiny, emoji: 💚}
