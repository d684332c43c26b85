setting:
  name: Gaol and Dungeon
  description: An old fortress prison, with paying rooms at the top and a pit at the bottom.
  entrance: Gaol Gate
  near: [medieval-castle, medieval-town]
  keys:
    gaoler's key: The biggest on a ring the size of a plate.
    fetter key: A square socket on a crossbar.
    spoon key: Filed from pewter over a very long time.
  doors:
    cell door: Three layers of oak, with a flap for the bowl.
    iron grate: Its bars are woven through each other like basketwork.
  themes: [a dungeon, a medieval gaol, escaping a castle dungeon, the Bastille, a prisoner in the Tower of London, Newgate in the 1700s, a torture chamber, the cells of the Inquisition, an oubliette, a debtors' prison, the night before the hanging, an island fortress prison, the Doge's prisons in Venice, wrongly imprisoned and digging a tunnel, an old jail, a masked prisoner of the king]
  loose: [a prison hulk, a village lock-up, a house of correction, a galley slaves' barracks]
locations:
  - name: Gaol Gate
    description: Two drum towers squeeze an archway hung with a festoon of old fetters. A wicket is cut in the great door, and an alms box is fixed below a grating at pavement level.
    life: Wives queue with covered dishes.
    background: It was a town gate until the town grew round it.
    moods: {abandoned: The wicket bangs in the wind., snowbound: Breath from the grating has melted a half circle in the snow.}
    scenery: {wicket: You must stoop to go in., grating: Prisoners take turns to beg at it.}
    indoors: false
    look: town
    tags: [gate, gaol, jail, prison, entrance]
    neighbors: [Gaoler's Lodge, Lane, Lookout]
    characters: ["gaoler's daughter", gatekeeper]
    objects: [alms box, torch, loaf of bread, bench]
  - name: Gaoler's Lodge
    description: Leg irons hang round the walls in order of weight. A high desk carries the gaol register, with the table of fees above it and a property chest beneath.
    life: A newcomer is being stared at until the turnkeys have him by heart.
    background: The keeper bought his post, and draws no wage.
    moods: {abandoned: Rust has run down the wall from every nail., burnt: Rioters have made a bonfire of the desk.}
    scenery: {desk: Its top is set too high for a prisoner to read., walls: Six feet thick at the window.}
    indoors: true
    look: stone
    tags: [lodge, guardroom, gaoler, keys, office]
    neighbors: [Gaol Gate, Common Ward, Gallows Yard, Tower Cell, Dungeon Steps, Cookhouse]
    characters: [gaoler, "gaoler's daughter"]
    objects: [gaol register, table of fees, property chest, horn lantern]
  - name: Common Ward
    description: One long vault houses everyone who cannot pay for better. A sloping shelf serves as a bed for thirty, and a chain runs along its foot through a row of staples.
    life: A mock trial is being held, with a mop for the judge's wig.
    background: The assizes come twice a year. Fever comes oftener.
    moods: {abandoned: The straw has rotted into soil., festive: A charity has sent in beef and there is dancing in irons.}
    scenery: {staples: One turns in its socket., vault: Names are smoked on it with candles.}
    indoors: true
    look: stone
    tags: [ward, cells, prisoners, debtors, common side]
    neighbors: [Gaoler's Lodge, Latrine]
    characters: [pickpocket, old prisoner, rat]
    objects: [gruel, playing cards, wooden bucket, blanket]
  - name: Tower Cell
    description: This round room has a fireplace, a rug and a window with only one bar. Former guests have carved their arms in the stone, some with great skill. A writing box stands by the bed.
    life: Pigeons come to the sill for crumbs.
    background: Prisoners of rank may bring their own cook.
    moods: {abandoned: A nest fills the window., night: A lantern shows twice on a distant roof.}
    scenery: {bar: The mortar at its foot is partly bread., arms: One shield is only half done.}
    indoors: true
    level: 1
    look: stone
    tags: [tower, cell, state prisoner, noble, window]
    neighbors: [Gaoler's Lodge]
    characters: [countess, "gaoler's daughter"]
    objects: [writing box, knotted sheets, jug of wine, tallow candle]
  - name: Gallows Yard
    description: Spiked walls enclose a paved space like the bottom of a well. A ring has been worn in the flags by walking. The gallows stands at one end and a pillory at the other.
    life: A file of prisoners slows down through the one patch of sun.
    background: Anyone who can read a certain verse may escape the rope, once.
    moods: {abandoned: Wallflowers have rooted among the spikes., haunted: The beam creaks under no weight.}
    scenery: {walls: Smooth for the first twenty feet., flags: Some have initials and nothing more.}
    indoors: false
    look: town
    tags: [yard, gallows, scaffold, execution, exercise]
    neighbors: [Gaoler's Lodge, Well]
    characters: [executioner, pickpocket]
    objects: [gallows, pillory, coil of rope, ladder]
  - name: Dungeon
    description: Below the level of the moat, the walls are furred with nitre. Manacles hang from a central pillar, and scratched tallies cover every stone within the reach of their chain. A loose stone sits low in one corner.
    life: Water drips, and a slow tapping answers from the next cell.
    background: It was built to store salt meat.
    moods: {abandoned: The rings hang empty over a little heap of buttons., flooded: The moat has come in to the height of the sleeping ledge.}
    scenery: {tallies: They start in days and go on in years., pillar: Rubbed bright by the chain.}
    indoors: true
    level: -1
    look: stone
    tags: [dungeon, cell, chains, underground, prisoner]
    neighbors: [Dungeon Steps, Oubliette]
    characters: [old prisoner, forgotten man, rat]
    objects: [manacles, loose stone, clay cup, sleeping mat]
  - name: Torture Chamber
    description: The rack occupies the middle of a low room with a padded door. A pulley hangs from the keystone. To one side is a comfortable chair and a small table for the clerk.
    life: Ropes are being greased, without hurry.
    background: The first degree is to be shown the instruments, and most go no further.
    moods: {abandoned: Woodworm has had the better of the rollers., haunted: The ratchet clicks on by one tooth.}
    scenery: {pulley: The same pattern as a hayloft's., chair: It has a cushion.}
    indoors: true
    level: -1
    look: stone
    tags: [torture, rack, interrogation, question, inquisition]
    neighbors: [Dungeon Steps]
    characters: [executioner, gaoler]
    objects: [rack, thumbscrew, blank confession, tongs]
  - name: Oubliette
    description: The pit is shaped like a bottle, with a hatch for its cork. The floor is dished so that there is nowhere level to lie. A drain as wide as a pair of thin shoulders opens at the lowest point.
    life: Your own pulse is the loudest thing here.
    background: It appears in the accounts as a cistern.
    moods: {abandoned: Toads have the place to themselves., haunted: Something shifts over to make room for you.}
    scenery: {hatch: Twice your height away., drain: It smells faintly of river.}
    indoors: true
    level: -2
    dark: true
    look: stone
    tags: [oubliette, pit, hole, solitary, tunnel]
    neighbors: [Dungeon]
    characters: [forgotten man, rat]
    objects: [skeleton, iron mask, bent nail, potsherd]
  - name: Dungeon Steps
    filler: true
    description: Wet steps of uneven height go down beside a rope handrail.
    life: The cold rises to meet you.
    background: They were built uneven to trip a runner.
    moods: {abandoned: Slime has made a slide of them.}
    scenery: {steps: Chipped by dragged iron., handrail: Clammy.}
    indoors: true
    level: -1
    look: stone
    tags: [steps, stairs, passage, descent, corridor]
    neighbors: [Gaoler's Lodge, Dungeon]
    characters: [gaoler]
    objects: [torch]
characters:
  - {name: gaoler, description: "A wheezing man who leans to one side from the weight of his keys.", persona: "I think of it as an inn. Everything is extra. I have been inside longer than any of them.", topics: {fees: "Innocent or not, there is a charge for leaving.", escapes: "Two. One came back for the winter."}, emoji: 🗝️, stays: [night], wielding: [club]}
  - {name: "gaoler's daughter", description: "A brisk girl with a soup can, who steps over chains without looking down.", persona: "I was born over the gate. A forger taught me my letters. Father never looks under the bread.", topics: {keys: "Under his pillow, and he sleeps hard after pork.", prisoners: "The quiet ones are digging."}, emoji: 🥣, carrying: [gruel]}
  - {name: old prisoner, description: "A courteous heap of rags with a beard to his belt and very clear eyes.", persona: "Forgive my not rising. I have been here nineteen years. Who is king?", topics: {tunnel: "Six years' work, and it came out next door.", tapping: "One for A, two for B. One learns to be brief."}, emoji: 🧓, stays: [night], carrying: [bent nail]}
  - {name: countess, description: "An upright woman in a twice-turned gown, who receives you as though at home.", persona: "I am here at the king's pleasure. I trust that he is enjoying it. Do take the chair.", topics: {charge: "There is none. That is the difficulty.", letters: "I ask for a good many lemons."}, emoji: 👸, wearing: [signet ring]}
  - {name: pickpocket, description: "A freckled young woman who can slip her irons and wears them for appearances.", persona: "It was one handkerchief. I know the judge's little ways. Here is your purse back.", topics: {trial: "Ten minutes, if it is a long one.", locks: "Big ones are the easiest."}, emoji: 🧤, carrying: [playing cards]}
  - {name: executioner, description: "A mild, lonely man with clean cuffs, who does not offer to shake hands.", persona: "It came down from my father. The baker sets my loaf aside. I set bones as well, after dark.", topics: {rack: "I mostly just explain it.", pardon: "I always look up the road first."}, emoji: 🪓, article: the, carrying: [coil of rope]}
  - {name: forgotten man, description: "A thin stain on the air, with its face turned permanently upwards.", persona: "They said it was for one night. Then the keeper changed. Would you mention me?", topics: {name: "It will be in the book.", hatch: "I heard them put a barrel on it."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [clay cup]}
objects:
  - {name: alms box, description: "Iron, with a slot worn wide by fishing as much as by giving.", affordances: [], size: medium, emoji: 🪙, text: "Remember the poor prisoners."}
  - {name: gaol register, description: "A tall book with a column for coming in and a shorter one for going out.", affordances: [gettable], size: medium, emoji: 📖, text: "For a sheep. For debt. For words. For reasons known to His Majesty."}
  - {name: table of fees, description: "A black board, on which the figures have often been repainted.", affordances: [], size: large, emoji: 🪧, text: "Lighter irons, one shilling. A bed, fourpence. The same alone, eightpence."}
  - {name: property chest, description: "Everything taken from new arrivals goes in, and some of it stays there.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [lockpick, iron knife, cloak]}
  - {name: lockpick, description: "A stay bone, ground to a hook at one end.", affordances: [gettable], size: tiny, emoji: 🪝}
  - {name: gruel, description: "Grey water in which some oats have been briefly present.", affordances: [gettable, food], size: small, emoji: 🥣, article: some, fresh: true}
  - {name: playing cards, description: "Cut from a sermon, with the pips done in soot and brick.", affordances: [gettable], size: tiny, emoji: 🃏, article: some}
  - {name: writing box, description: "Rosewood, with a lock and a base rather thicker than it needs.", affordances: [container], size: medium, emoji: 🗃️, properties: [openable], contents: [petition, tallow candle]}
  - {name: petition, description: "A fair copy, numbered forty-one in the corner of the sheet.", affordances: [gettable], size: small, emoji: ✉️, text: "Your petitioner begs only to be told what it was."}
  - {name: signet ring, description: "Heavy gold, wound with thread to fit a finger grown thinner.", affordances: [gettable, wearable], size: tiny, emoji: 💍}
  - {name: knotted sheets, description: "Thirty feet of plaited linen, for a drop of fifty.", affordances: [gettable], size: medium, emoji: 🪢, article: some}
  - {name: gallows, description: "Two uprights and a beam, tarred each spring against the weather.", affordances: [], size: huge, emoji: 🪵}
  - {name: pillory, description: "A hinged board with three holes, stained by years of eggs.", affordances: [], size: large, emoji: 🕳️}
  - {name: manacles, description: "Riveted cuffs on two yards of chain, wrapped inside with rag.", affordances: [], size: medium, emoji: ⛓️, article: some}
  - {name: loose stone, description: "It slides out on a smear of tallow, and has a hollow behind it.", affordances: [container], size: medium, emoji: 🧱, properties: [openable], contents: [iron file, escape map]}
  - {name: iron file, description: "Four inches long, with traces of pie crust in its teeth.", affordances: [gettable], size: tiny, emoji: 🔧}
  - {name: escape map, description: "Drawn in rust on a shirt tail, entirely from sounds.", affordances: [gettable], size: small, emoji: 🗺️, text: "Eleven steps. Door. Sentry coughs here. Water."}
  - {name: rack, description: "An oak frame like a long bedstead, with a roller at each end.", affordances: [], size: huge, emoji: ⚙️, properties: [lever]}
  - {name: thumbscrew, description: "A small iron press, with a wing nut shaped like a heart.", affordances: [gettable], size: tiny, emoji: 🗜️}
  - {name: blank confession, description: "Neatly written out in advance, with a space for the name.", affordances: [gettable], size: small, emoji: 📃, text: "All which I declare freely and under no constraint."}
  - {name: skeleton, description: "It sits with its knees drawn up and its shoes placed side by side.", affordances: [], size: large, emoji: 💀}
  - {name: iron mask, description: "Hinged at the jaw, and lined with the remains of velvet.", affordances: [gettable, wearable], size: small, emoji: 🎭}
  - {name: bent nail, description: "Worn to half its length by use as pen, chisel and calendar.", affordances: [gettable], size: tiny, emoji: 📌}
