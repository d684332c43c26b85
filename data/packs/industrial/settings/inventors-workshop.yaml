setting:
  name: Inventor's Workshop
  description: A private works of the age of steam and early electricity, crammed with prototypes.
  entrance: Proving Yard
  near: [victorian-london, gothic-mansion]
  keys: {winding key: "A brass butterfly with a square socket, which also fits a lock.", magnetic key: A plain bar with iron filings clinging to one end., skeleton key: Filed by hand from a bicycle spanner.}
  doors: {counterweighted door: Cords and sash weights run all round its frame., boilerplate door: It bulges slightly outwards.}
  themes: [an inventor's workshop, a Victorian inventor's laboratory, a steampunk workshop, Tesla's lab, Edison at Menlo Park, building a time machine in 1895, a clockwork automaton maker, an eccentric professor's contraptions, a tinkerer's shed full of brass gadgets, pioneers of the flying machine, Babbage's difference engine, early experiments with electricity, a Jules Verne engineer's atelier, a race to the patent office, a lady inventor and her mechanical man, cogs and steam and sparks]
  loose: [a clockmaker's shop, a Victorian chemist's laboratory, an early motor car works, a pioneer wireless station]
locations:
  - name: Proving Yard
    description: A wooden launching ramp runs the length of a walled yard and ends at a bank of sandbags. A steam tricycle stands to one side, and a speaking tube sticks out where a bell pull should be.
    life: Neighbours' children line the top of the wall at a distance learned by experience.
    background: The place was a carriage works, and was let cheaply.
    moods: {abandoned: Bindweed has threaded every spoke in the yard., snowbound: A single wheel track goes down the ramp and stops.}
    scenery: {ramp: It is greased with mutton fat., sandbags: The middle ones are newer.}
    indoors: false
    look: yard
    tags: [yard, testing, prototype, inventor, gate]
    neighbors: [Machine Shop, Flying Shed, Coal Store]
    characters: [apprentice, investor]
    objects: [steam tricycle, speaking tube, bucket, lantern]
  - name: Machine Shop
    description: Leather belts descend from a shaft in the roof to a lathe and a row of drills. Brass shavings are trodden into the floor blocks, and the workbench has a vice at every corner.
    life: The belts slap overhead, and a bright curl of metal grows from the tool.
    background: Every screw is cut here, to a thread that fits nothing else on earth.
    moods: {abandoned: The belts have rotted and dropped across the machines., flooded: Wooden patterns bob against the bench legs.}
    scenery: {belts: They are laced with rawhide., shavings: They glitter like fish scales.}
    indoors: true
    look: brick
    tags: [workshop, lathe, tools, machinery, engineering]
    neighbors: [Proving Yard, Electrical Laboratory, Gadget Passage, Boiler Room]
    characters: [machinist, apprentice]
    objects: [lathe, workbench, micrometer, brass cog, oil can]
  - name: Electrical Laboratory
    description: An induction coil twice your height stands on glass legs inside a copper cage. Leyden jars fill the shelves, and a knife switch is mounted on a slab of slate.
    life: Violet sparks crawl upward, and the hair lifts on your arms.
    background: The rule of the room is one hand in the pocket.
    moods: {abandoned: Green crust has grown over every terminal., burnt: A fern-shaped scorch spreads across the whole ceiling.}
    scenery: {cage: There is a chair inside for observers., jars: They can bite a week after charging.}
    indoors: true
    look: stone
    tags: [laboratory, electricity, tesla coil, sparks, experiment]
    neighbors: [Machine Shop, Locked Studio]
    characters: [inventor, late partner]
    objects: [induction coil, knife switch, smoked goggles, trial lamp]
  - name: Drawing Office
    description: Sloping boards stand beneath a skylight. Calculations have overflowed the paper and continue along the plaster, passing behind the plan chest and the calculating engine.
    life: A ruling pen squeaks, and blueprints drip on a line.
    background: Each page is dated and witnessed, in case of lawsuits.
    moods: {abandoned: The blueprints have bleached to blank sheets., haunted: A minus sign has been added on the wall in a different hand.}
    scenery: {boards: They are soft with pinholes., calculations: They end near the floor in a question mark.}
    indoors: true
    level: 1
    look: timber
    tags: [drawings, blueprints, plans, patents, design]
    neighbors: [Gadget Passage, Model Gallery, Inventor's Den]
    characters: [draughtswoman, investor]
    objects: [plan chest, calculating engine, slide rule, pencil]
  - name: Automaton Room
    description: Jointed arms hang from a rail, and trays of glass eyes are sorted by colour. A clockwork bird perches above the watchmaker's desk, where the tools are as fine as needles.
    life: Dozens of small escapements tick at different speeds.
    background: Toys for rich collectors pay for the serious work.
    moods: {abandoned: Your footfall frees a spring and one hand closes., night: The eyes in the trays all catch your light.}
    scenery: {arms: The tendons are fiddle strings., eyes: They come by the gross from a doll maker.}
    indoors: true
    look: timber
    tags: [automaton, clockwork, robot, mechanical, gears]
    neighbors: [Gadget Passage, Store Room]
    characters: [automaton, machinist]
    objects: [clockwork bird, mainspring, screwdriver, pocket watch]
  - name: Model Gallery
    description: Glass shades cover a long shelf of miniature machines, each with a numbered ticket. A perpetual motion wheel has the place of honour, and a talking machine points its horn at the visitors' sofa.
    life: One of the models is being demonstrated, with apologies.
    background: Of two hundred patents, only the one for a jam jar lid has paid.
    moods: {abandoned: Dust has made the shades opaque., festive: Forty coloured bulbs are strung up for an unveiling.}
    scenery: {shades: One covers a self-tipping hat., sofa: It is placed beyond the reach of flying parts.}
    indoors: true
    level: 1
    look: carpet
    tags: [models, inventions, showroom, gadgets, contraptions]
    neighbors: [Drawing Office, Gadget Passage]
    characters: [investor, automaton]
    objects: [perpetual motion wheel, talking machine, exhibition medal, ledger]
  - name: Flying Shed
    description: A flying machine of spruce and varnished silk hangs from the tie beams, its wingtips touching both walls. Stuffed gulls are wired up around it in the successive positions of a stroke.
    life: Glue simmers in a pot, and the wires sing when the wind gets in.
    background: The longest flight so far is disputed, since it was downhill.
    moods: {abandoned: Owls roost along the bare ribs., burnt: Bracing wires lie on the floor in the outline of wings.}
    scenery: {gulls: Angles are inked on their feathers., beams: A block and tackle hangs from the middle one.}
    indoors: true
    look: timber
    tags: [hangar, flying machine, ornithopter, wings, aviation]
    neighbors: [Proving Yard, Locked Studio]
    characters: [apprentice, draughtswoman]
    objects: [flying machine, coil of rope, saw, ladder]
  - name: Locked Studio
    description: The windows of this inner room have been painted over. An unfinished machine of nickel and quartz stands on a plinth, half under a tarpaulin, with an iron strongbox bolted down beside it.
    life: A thin note comes from the plinth, like a finger on a wineglass.
    background: Its parts were ordered from nine firms, so that none could guess the whole.
    moods: {abandoned: Dust lies everywhere except within a yard of the plinth., haunted: Nuts tighten themselves a quarter turn at a time.}
    scenery: {plinth: It goes down to bedrock., tarpaulin: Its cords have been sealed with wax many times.}
    indoors: true
    look: brick
    tags: [secret, time machine, prototype, invention, masterpiece]
    neighbors: [Electrical Laboratory, Flying Shed]
    characters: [inventor, late partner]
    objects: [unfinished machine, strongbox, spanner, candle]
  - name: Inventor's Den
    description: A hammock is slung between two stacks of journals. Strings lead from it to the blind and the door bolt, and to a breakfast machine that takes up the rest of the room.
    life: An egg rolls down a gutter and misses the pan.
    background: Sleep is taken here twenty minutes at a time.
    moods: {abandoned: The strings have parted and hang like roots., night: A pencil swings on a thread beside the pillow.}
    scenery: {hammock: It is geared to tip at six., journals: Rivals' articles are marked with exclamation points.}
    indoors: true
    level: 1
    look: timber
    tags: [den, bedroom, study, hammock, books]
    neighbors: [Drawing Office, Attic]
    characters: [inventor, cat]
    objects: [breakfast machine, experiment book, tin of biscuits, blanket]
  - name: Gadget Passage
    filler: true
    description: Pipes and wires of every gauge run along a passage lined with abandoned castings.
    life: A little basket whizzes by overhead with a note in it.
    background: Three systems of lighting have been tried here, and none removed.
    moods: {abandoned: Rust has streaked the walls below each bracket.}
    scenery: {pipes: One is labelled Soup., castings: Each has cracked in the same place.}
    indoors: true
    look: brick
    tags: [passage, pipes, wires, corridor, junk]
    neighbors: [Machine Shop, Drawing Office]
    characters: [automaton]
    objects: [mousetrap]
characters:
  - {name: inventor, description: "A gaunt man with one eyebrow, his shirt cuffs covered in figures.", persona: "The principle is perfectly sound. It is the materials that keep letting me down. Hold this, and tell me if it gets hot.", topics: {machine: "Three weeks more. I have said so for years and I stand by it.", patents: "A man abroad filed two hours before me. I think of him daily."}, emoji: 👨‍🔬, stays: [night], wearing: [smoked goggles]}
  - {name: draughtswoman, description: "A composed woman in a holland smock, with a compass point stuck through her bun.", persona: "My brother waves his hands and I draw what he meant. I also correct the arithmetic. The patents have room for only one initial.", topics: {blueprints: "Each has one deliberate mistake, for thieves.", wings: "They need a curve. I proved it with a spoon under the tap."}, emoji: 📐, carrying: [slide rule]}
  - {name: machinist, description: "A square woman with a watchmaker's squint and brass dust in her eyebrows.", persona: "My father made chronometers and had no sons. I can feel a thousandth with my thumbnail. I never ask what a thing is for.", topics: {lathe: "Tuck your hair in before you come near her.", automaton: "I cut him four hundred cams. Some days I count more."}, emoji: 🔧, carrying: [micrometer]}
  - {name: apprentice, description: "A light, cheerful boy with sticking plaster on both knees.", persona: "I was taken on for weighing six stone. I go in things first. I have seen over the gasworks.", topics: {flying: "It goes quiet just before the hedge.", tricycle: "Brakes are next year."}, emoji: 👦, carrying: [oil can]}
  - {name: investor, description: "A brewer's widow in a good hat, who stands near the exit.", persona: "I have put four thousand into this building. I should like to see something go round. Still, it is better than whist.", topics: {money: "It goes on platinum, I am told.", models: "I have the jam lid at home. It is excellent."}, emoji: 👒, carrying: [purse]}
  - {name: automaton, description: "A man-sized figure of brass and walnut, with a bellows working behind his shirt front.", persona: "Good day, I am wound. I can pour, bow and play draughts. Kindly do not stand in my groove.", topics: {key: "Forty turns, between the shoulders. I cannot reach.", inventor: "He has promised me knees."}, emoji: 🤖, nature: machine, stays: [abandoned, night], carrying: [brass cog]}
  - {name: late partner, description: "A bluish outline in shirtsleeves, with its hair standing straight out.", persona: "I said that I thought it was disconnected. I see the answer quite clearly now. I cannot hold the chalk.", topics: {coil: "It is the third winding. Tell him.", patents: "My name was to go first."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [pliers]}
objects:
  - {name: steam tricycle, description: "A wicker seat mounted directly over a copper boiler, steered by a tiller.", affordances: [], size: large, emoji: 🚲, properties: [device, seat]}
  - {name: speaking tube, description: "A brass funnel stopped with a whistle, above an engraved plate.", affordances: [], size: small, emoji: 📯, text: "Blow, state business, and step off the mat."}
  - {name: lathe, description: "Six feet of scraped iron bed, with change wheels stacked beneath.", affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: micrometer, description: "A little steel clamp with a graduated thimble, kept in a spectacle case.", affordances: [gettable], size: tiny, emoji: 🗜️}
  - {name: brass cog, description: "It has fifty-nine teeth, each one finished with a file.", affordances: [gettable], size: tiny, emoji: ⚙️}
  - {name: induction coil, description: "Miles of silk-covered wire, wound on a column and crowned with a copper ball.", affordances: [], size: huge, emoji: ⚡, properties: [device]}
  - {name: knife switch, description: "Twin copper blades on an ebonite handle, pitted at the tips.", affordances: [], size: medium, emoji: 🎚️, properties: [lever]}
  - {name: smoked goggles, description: "Leather cups with three thicknesses of dark glass on swivels.", affordances: [gettable, wearable], size: small, emoji: 🥽, article: some}
  - {name: trial lamp, description: "A hand-blown bulb with a bamboo filament, on a battery with a handle.", affordances: [gettable], size: small, emoji: 💡, properties: [light]}
  - {name: plan chest, description: "Ten wide, shallow drawers, all governed by a single lock.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [blueprint, bottle of ink]}
  - {name: blueprint, description: "White lines on Prussian blue, showing something in section.", affordances: [gettable], size: small, emoji: 📐, text: "Fig. 7. The operator (A) is protected by the cushion (B)."}
  - {name: calculating engine, description: "Columns of numbered wheels in a steel frame, worked by a crank.", affordances: [], size: huge, emoji: 🧮, properties: [device]}
  - {name: slide rule, description: "Boxwood, with the figures worn away round three and a bit.", affordances: [gettable], size: small, emoji: 📏}
  - {name: clockwork bird, description: "A finch with real feathers and an ivory beak, no heavier than a watch.", affordances: [gettable], size: tiny, emoji: 🐦, properties: [device]}
  - {name: mainspring, description: "A coil of blued steel, bound with wire to keep it from leaping.", affordances: [gettable], size: small, emoji: 🌀}
  - {name: perpetual motion wheel, description: "Hinged weights hang round its rim, which is polished in one place by a finger.", affordances: [], size: large, emoji: ☸️}
  - {name: talking machine, description: "A grooved cylinder wrapped in tinfoil, with a needle and a horn.", affordances: [], size: medium, emoji: 📯, properties: [device]}
  - {name: exhibition medal, description: "A heavy gold disc, with a pawnbroker's number scratched on the edge.", affordances: [gettable], size: tiny, emoji: 🏅, text: For Ingenuity.}
  - {name: flying machine, description: "Bat-ribbed wings and two pusher screws, driven by bicycle chain.", affordances: [], size: huge, emoji: 🛩️, properties: [seat]}
  - {name: unfinished machine, description: "A saddle among rings and crystal rods, facing four dials that have no numbers yet.", affordances: [], size: huge, emoji: 🕰️, properties: [device]}
  - {name: strongbox, description: "Riveted iron with three keyholes, of which two ring a bell.", affordances: [container], size: medium, emoji: 🔒, properties: [openable], contents: [patent, platinum wire]}
  - {name: patent, description: "A stiff document with a ribbon and a seal like a saucer.", affordances: [gettable], size: small, emoji: 📜, text: Improvements in and relating to the Prevention of Recoil.}
  - {name: platinum wire, description: "A few grey yards on a cotton reel, worth more than the building.", affordances: [gettable], size: tiny, emoji: 🧵, article: some}
  - {name: breakfast machine, description: "An alarm clock connected by stages to a spirit stove and a small guillotine.", affordances: [], size: large, emoji: 🍳, properties: [device]}
  - {name: experiment book, description: "Acid has eaten a notch through all of its pages.", affordances: [gettable], size: small, emoji: 📓, text: "No. 1,140. Horsehair. Failed. No. 1,141. Own beard. Failed, but later."}
