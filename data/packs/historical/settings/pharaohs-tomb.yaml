setting:
  name: Pharaoh's Tomb
  description: A royal tomb of ancient Egypt, cut deep into the rock and furnished for eternity.
  entrance: Tomb Entrance
  near: [egyptian-temple]
  keys:
    jackal seal: A stone stamp showing a jackal above nine captives.
    ebony peg: Notched to draw a bolt from the far side.
    bronze ankh: Its foot is filed into teeth.
  doors:
    granite door: A red slab that turns on a greased pivot.
    cedar door: Its two knobs are corded together under a lump of clay.
  themes: [a pharaoh's tomb, inside a pyramid, an Egyptian tomb full of traps, the mummy's curse, the Valley of the Kings, tomb robbers in ancient Egypt, a queen's burial chamber, the Great Pyramid of Giza, a mastaba at Saqqara, sealed in with the dead king, a Nubian pyramid at Meroe, the lost tomb of a boy king, mummies, an ancient crypt covered in hieroglyphs, preparing a pharaoh for the afterlife, a treasure hunt under the sphinx]
  loose: [an Etruscan necropolis, a rock tomb at Petra, a Persian king's sepulchre, an ancient mausoleum]
locations:
  - name: Tomb Entrance
    description: Sixteen steps go down into a cleft at the foot of a limestone cliff. Chippings lie banked on either hand, ready to be shovelled back, and a wooden sledge stands where the haulage road gives out.
    life: Basket boys climb out in file, white to the eyebrows.
    background: Cutting began in the week the king was crowned.
    moods: {abandoned: Flood rubble has buried all but the top three steps., night: The cliff gives back the heat of the day under a thick spread of stars.}
    scenery: {steps: Runners have bruised every edge., chippings: One flake bears a sketch of the foreman as a baboon.}
    indoors: false
    look: desert
    tags: [entrance, tomb, pyramid, valley, necropolis]
    neighbors: [Embalming Room, Offering Chapel, Descending Corridor, Track, Lookout]
    characters: [necropolis guard, tomb robber, water carrier]
    objects: [wooden sledge, torch, coil of rope, copper chisel]
  - name: Embalming Room
    description: An embalming table of alabaster slopes towards a basin in the floor. Sacks of natron are piled to the reed roof, and drips of resin have set black and glassy down one wall.
    life: Myrrh smoke does what it can about the smell.
    background: The work takes seventy days, forty of them spent waiting for the salt.
    moods: {abandoned: Sand has drifted level with the table., haunted: A strip of linen draws itself slowly across the floor.}
    scenery: {natron: Grey salt from the desert lakes., resin: A fly is preserved in it.}
    indoors: true
    look: brick
    tags: [embalming, mummification, natron, linen, workshop]
    neighbors: [Tomb Entrance, Store Room]
    characters: [embalmer, lector priest]
    objects: [embalming table, bronze hook, jackal mask, bandage, stone knife]
  - name: Offering Chapel
    description: A false door is carved in the end wall, with a niche too narrow for any living body. Rows of painted bearers carry geese and figs towards it, and the offering stone lies at its foot.
    life: New loaves are set down and the old ones carried off for supper.
    background: The rents of three villages are pledged to feed the king for ever.
    moods: {abandoned: Mason wasps have filled the carved name with their cells., festive: Families picnic on the floor among heaps of lotus.}
    scenery: {niche: A rolled mat is carved above it., bearers: Each is labelled with the name of a farm.}
    indoors: true
    look: stone
    tags: [chapel, mortuary temple, offerings, altar, prayer]
    neighbors: [Tomb Entrance, Shrine]
    characters: [lector priest, tomb painter]
    objects: [false door, offering stone, incense, flatbread, jug of beer]
  - name: Pit Room
    description: The floor stops at a square shaft as deep as four men. A single plank crosses it, under a portcullis stone that hangs in grooves in the ceiling. The far wall is painted to look like the end of the tomb.
    life: A dislodged pebble takes its time in landing.
    background: The shaft catches storm water as well as thieves.
    moods: {abandoned: The plank has dried as light and brittle as a crust., flooded: Brown water fills the shaft and hides its edges.}
    scenery: {shaft: The sides are dressed too smooth to climb., plank: It is two feet wide at the better end.}
    indoors: true
    level: -1
    look: stone
    tags: [pit, trap, shaft, well, portcullis]
    neighbors: [Descending Corridor, Antechamber]
    characters: [tomb robber, necropolis guard]
    objects: [portcullis stone, coil of rope, potsherd, torch]
  - name: Antechamber
    description: A gilded chariot has been taken to pieces and stacked against couches with the heads of cows. Boxes of mummified duck fill the space beneath. At one end a guardian statue stands with its left foot forward.
    life: Porters edge past one another, whispering the numbers on their loads.
    background: Much of the furniture comes from the palace and shows its wear.
    moods: {abandoned: A pall has rotted and dropped its gold rosettes across the floor., haunted: The dust is scuffed in front of the statue's feet.}
    scenery: {couches: Each is too high to climb on without help., boxes: They are shaped like the joints inside.}
    indoors: true
    level: -1
    look: stone
    tags: [antechamber, grave goods, furniture, statues, chariot]
    neighbors: [Pit Room, Hall of Pillars, Treasure Chamber]
    characters: [lector priest, necropolis guard]
    objects: [gilded chariot, guardian statue, senet board, jug of wine]
  - name: Hall of Pillars
    description: Six square pillars have been left standing in the living rock. Hieroglyphs cover them from top to bottom, and a judgement painting runs the length of one wall, its last yard still in red outline.
    life: Brushes tick against pots along the scaffold.
    background: Lamp wicks are salted against smoke and counted out each morning.
    moods: {abandoned: Salt crystals are pushing the colour off the plaster., haunted: The painted scales have tipped since you came in.}
    scenery: {pillars: A different god greets the king on each face., hieroglyphs: The snakes have been drawn cut in two to make them harmless.}
    indoors: true
    level: -1
    look: stone
    tags: [hall, gallery, hieroglyphs, paintings, pillars]
    neighbors: [Antechamber, Burial Chamber]
    characters: [tomb painter, mummy]
    objects: [judgement painting, paint palette, oil lamp, ladder]
  - name: Burial Chamber
    description: The sarcophagus rests in a sunken floor beneath a vault of deep blue, set with yellow stars. A goddess is carved at each of its corners, wings spread along the stone. The walls are the colour of gold.
    life: The air is thick with cedar oil, and every breath sounds loud.
    background: The last priest to leave walks backwards, sweeping away his footprints.
    moods: {abandoned: A wreath of cornflowers has turned to brown powder on the lid., haunted: Linen rasps against the inside of the stone.}
    scenery: {stars: Five points each and ruled in rows., goddess: Her fingertips just touch her sister's.}
    indoors: true
    level: -2
    look: stone
    tags: [burial chamber, king's chamber, crypt, sarcophagus, mummy]
    neighbors: [Hall of Pillars, Treasure Chamber]
    characters: [mummy, embalmer]
    objects: [sarcophagus, book of the dead, curse tablet, oil lamp]
  - name: Treasure Chamber
    description: A black Anubis statue lies on a shrine just inside this low, rough room. Behind it stands the canopic chest, and model boats are heaped on the caskets with their prows all pointing one way.
    life: Gold answers the smallest flame from every corner.
    background: A scribe has inked the contents on the lid of every box.
    moods: {abandoned: The rigging of the little fleet has fallen to dust., haunted: Hundreds of tiny voices are answering a roll call.}
    scenery: {boats: One has a cook squatting in the stern., caskets: Ivory and ebony pegged together without a nail.}
    indoors: true
    level: -2
    dark: true
    look: stone
    tags: [treasury, treasure, gold, canopic, vault]
    neighbors: [Burial Chamber, Antechamber]
    characters: [tomb robber, mummy]
    objects: [Anubis statue, canopic chest, shabti, gold earring]
  - name: Descending Corridor
    filler: true
    description: A ramp slants through the rock, with a groove down each side for ropes. A carved vulture spans the ceiling.
    life: The air grows closer with each pace.
    background: Two gangs cut it, one to each wall.
    moods: {abandoned: Bats hang thickly along the roof.}
    scenery: {ramp: Polished by dragged stone., vulture: She grips a ring in each claw.}
    indoors: true
    level: -1
    look: stone
    tags: [corridor, passage, tunnel, ramp, descent]
    neighbors: [Tomb Entrance, Pit Room]
    characters: [tomb painter]
    objects: [potsherd]
characters:
  - {name: necropolis guard, description: "A lean desert policeman in a leather kilt, who looks at your feet before your face.", persona: "I read the sand every dawn. I know each workman by his tread. Yours is new.", topics: {seals: "I check them every tenth day.", robbers: "They are mostly the men who cut the place."}, emoji: 💂, stays: [night], wielding: [spear]}
  - {name: embalmer, description: "A shaven man whose hands are cracked white to the wrist from years of natron.", persona: "My father wrapped his father. I talk to them as I work. It steadies the hand.", topics: {heart: "That stays in. He will need it at the weighing.", linen: "Old temple sheets are softest."}, emoji: ⚱️, carrying: [bronze hook]}
  - {name: lector priest, description: "An elderly reader with a white sash across his chest and a very exact way of speaking.", persona: "I have the spells by heart. I read them from the roll regardless. One slip lasts for ever.", topics: {curse: "It is a legal notice. The court is merely elsewhere.", afterlife: "Fields of reeds, and barley seven cubits high."}, emoji: 📜, carrying: [book of the dead]}
  - {name: tomb painter, description: "A squinting draughtsman with a reed behind each ear and blue in the creases of his knuckles.", persona: "I draw in red and the master corrects in black. Eight days up here, then two at home. My best work will be shut in the dark.", topics: {paintings: "Eighteen squares from sole to hairline.", wages: "Grain, and late again."}, emoji: 🎨, carrying: [paint palette]}
  - {name: tomb robber, description: "A small, wiry woman with grazed elbows and an empty sack wound about her waist.", persona: "I am looking for a goat. They get into the oddest places. Hold that light lower.", topics: {gold: "Melted down, it has no name on it.", traps: "Watch the floor, and after that the ceiling."}, emoji: 🥷, stays: [night], carrying: [copper chisel]}
  - {name: mummy, description: "A slight figure in brown linen, its arms crossed high and its wrappings stiff with resin.", persona: "I was lord of the Two Lands. The bread has stopped coming. Say my name aloud.", topics: {name: "It is in the oval on the wall. I can no longer read it.", treasure: "I know the count of every bead."}, emoji: 🧟, nature: spirit, comes: [haunted], wearing: [amulet]}
objects:
  - {name: wooden sledge, description: "Two acacia runners, curled at the front and scored underneath by the road.", affordances: [surface], size: large, emoji: 🛷, contents: [water gourd, sandals]}
  - {name: copper chisel, description: "Stamped as royal property, and weighed in and out of the store.", affordances: [gettable, weapon], size: small, emoji: ⛏️}
  - {name: embalming table, description: "Two long stone lions carry the slab, with their tails curled round the drain.", affordances: [surface], size: large, emoji: 🦁, contents: [bandage, amulet]}
  - {name: bronze hook, description: "As long as a forearm and thin enough to pass up a nostril.", affordances: [gettable], size: small, emoji: 🪝}
  - {name: jackal mask, description: "A black pottery head with two eyeholes bored under the muzzle.", affordances: [gettable, wearable], size: medium, emoji: 🐺}
  - {name: false door, description: "Jambs within jambs, all cut from one block and painted to pass for granite.", affordances: [], size: huge, emoji: 🚪, text: "A thousand of bread, a thousand of beer, a thousand of every good and pure thing."}
  - {name: portcullis stone, description: "Three tons of granite, resting on a pair of timber props.", affordances: [], size: huge, emoji: 🪨}
  - {name: gilded chariot, description: "Bent elm under gold foil, its axle sawn through to fit the corridor.", affordances: [], size: large, emoji: 🛞}
  - {name: guardian statue, description: "The king at life size, black-skinned and gold-kilted, with a mace in his fist.", affordances: [], size: large, emoji: 🗿}
  - {name: senet board, description: "Thirty ivory squares, with a drawer for the pieces and throwing sticks.", affordances: [gettable], size: small, emoji: 🎲}
  - {name: judgement painting, description: "A heart is balanced against a feather while a crocodile-headed beast sits waiting.", affordances: [], size: huge, emoji: ⚖️, text: "I have not stolen. I have made no one weep."}
  - {name: paint palette, description: "A wooden slat with six hollows, the red one scraped through.", affordances: [gettable], size: small, emoji: 🎨}
  - {name: sarcophagus, description: "A single block of quartzite, hollowed to hold three coffins one within another.", affordances: [container], size: huge, emoji: ⚰️, properties: [openable], contents: [golden mask, scarab, crook and flail]}
  - {name: golden mask, description: "A calm young face in beaten gold, its headcloth striped with blue glass.", affordances: [gettable, wearable], size: medium, emoji: 👑}
  - {name: scarab, description: "A green stone beetle that fills the palm, inscribed on its belly.", affordances: [gettable], size: tiny, emoji: 🪲, text: "O my heart, do not stand as a witness against me."}
  - {name: crook and flail, description: "Banded in gold and blue, and tied together with a linen tape.", affordances: [gettable], size: small, emoji: 🦯}
  - {name: book of the dead, description: "A fat papyrus roll, with the owner's name added in a different hand.", affordances: [gettable], size: small, emoji: 📜, text: "Make way for me. I know you, and I know your names."}
  - {name: curse tablet, description: "A limestone plaque with its signs cut deep and filled with red.", affordances: [gettable], size: small, emoji: 🐊, text: "Whoever harms this place, the crocodile be against him in the water and the snake on land."}
  - {name: Anubis statue, description: "A varnished wooden jackal with gilded ears and claws of solid silver.", affordances: [], size: large, emoji: 🐕}
  - {name: canopic chest, description: "A translucent alabaster box on runners, divided into four compartments inside.", affordances: [container], size: large, emoji: 📦, properties: [openable], contents: [canopic jar, amulet]}
  - {name: canopic jar, description: "Its stopper is a baboon's head, which means that it holds the lungs.", affordances: [gettable], size: small, emoji: ⚱️}
  - {name: shabti, description: "A blue glazed servant with a hoe in each hand and a basket behind.", affordances: [gettable], size: small, emoji: 🧍, text: "If he is called to work in the fields, say: Here I am."}
