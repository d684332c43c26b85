setting:
  name: Ice Rink
  description: An indoor rink for public skating, figure skating and ice hockey.
  entrance: Rink Foyer
  near: [leisure-centre, bowling-alley-and-arcade]
  keys:
    locker key: On a big safety pin for fastening to a jumper.
    dressing room key: Bolted to a sawn-off hockey stick.
    plant key: Tied to a puck with a hole drilled through it.
  doors:
    scarred door: It is covered in black puck marks up to the lintel.
    insulated door: Beads of water stand on its warmer side.
  themes: [an ice rink, skating rink, a hockey arena, a small-town Canadian hockey rink, figure skating rivals, an ice skating lesson, a curling club, an ice disco on Friday night, a Soviet ice palace, an abandoned ice rink, the night before the hockey final, a first date ice skating, something frozen under the rink, an ice show, 5am figure skating practice, a speed skating oval]
  loose: [a roller rink, an indoor ski slope, a skate park, an ice hotel]
locations:
  - name: Rink Foyer
    description: Black rubber matting covers every inch of floor from the ticket window onward. A session board hangs over the turnstile, and a trophy case is set into the wall among team photographs.
    life: People clump past on blades, three inches taller than usual.
    background: The ice is let twenty hours a day, and the youngest get the worst of them.
    moods: {abandoned: The matting has curled up at every seam., festive: Children in tinsel are being lined up by height.}
    scenery: {matting: It is covered in fine cuts., photographs: The gaps in the smiles move about from year to year.}
    indoors: true
    look: concrete
    tags: [foyer, entrance, lobby, tickets, ice rink]
    neighbors: [Skate Hire, Rubber Walkway, Café, Toilets]
    characters: [skating coach, receptionist]
    objects: [session board, trophy case, vending machine, mittens]
  - name: Skate Hire
    description: Hundreds of blue boots fill a skate rack behind a low counter, with their sizes on the heels. A sharpening machine stands in an alcove, and rows of benches face it for lacing up.
    life: Sparks fly, and there is a strong smell of other people's feet.
    background: Your shoes are kept as the deposit.
    moods: {abandoned: Every blade has turned orange., flooded: The small sizes on the bottom shelf have filled.}
    scenery: {boots: The middle sizes are the most battered., benches: Their legs are whittled by blades.}
    indoors: true
    look: concrete
    tags: [skate rental, skates, boots, sharpening, counter]
    neighbors: [Rink Foyer, Ice]
    characters: [skate sharpener, teenager]
    objects: [skate rack, sharpening machine, hire skates, lace hook]
  - name: Ice
    description: White boards topped with scratched glass enclose sixty metres of rink. Red and blue lines cross it, a hockey goal stands at each end, and a mirror ball hangs among the girders.
    life: The crowd goes round anticlockwise, with a fringe of beginners on the rail.
    background: The ice is about as thick as two fingers, and its whiteness is paint.
    moods: {abandoned: The ice has gone and left a grey slab with puddles of paint., haunted: A figure of eight is being cut with no skater on it.}
    scenery: {boards: They advertise a dentist., girders: They are lagged to stop them dripping.}
    indoors: true
    look: tile
    tags: [rink, ice, skating, hockey, arena]
    neighbors: [Skate Hire, Players' Bench, Stands, Resurfacer Bay]
    characters: [figure skater, goalie, lone skater]
    objects: [hockey goal, mirror ball, penguin, puck]
  - name: Players' Bench
    description: A long plank sits in a pen behind the boards, with a gate at each end. The penalty box is partitioned off next to it, and a ledge holds a row of bottles.
    life: Five bodies tumble in over the side as five go out.
    background: A turn on the ice lasts about forty-five seconds.
    moods: {abandoned: Broken sticks lie under the seat., night: A forgotten glove is slowly freezing to the ledge.}
    scenery: {plank: It is patched with black tape., gate: The latch is made to be worked with a fist.}
    indoors: true
    look: timber
    tags: [bench, dugout, penalty box, rinkside, team]
    neighbors: [Ice, Dressing Room]
    characters: [skating coach, goalie]
    objects: [penalty box, hockey stick, skate guards, water bottle]
  - name: Stands
    description: Eight rows of tip-up seats climb one side under a line of banners. A single heater hangs from the roof, and the paint is worn off the seats directly beneath it.
    life: Parents sit in sleeping bags, watching or marking homework.
    background: It is colder here than on the ice, where people at least move.
    moods: {abandoned: The banners have dropped across the rows., festive: Soft toys are raining down towards the rink.}
    scenery: {banners: The newest is nineteen years old., heater: It takes coins.}
    indoors: true
    look: concrete
    tags: [seats, bleachers, spectators, stands, grandstand]
    neighbors: [Ice, Music Booth, Rubber Walkway]
    characters: [skating coach, lone skater]
    objects: [hot chocolate, blanket, judge's sheet, cowbell]
  - name: Music Booth
    description: A plywood cabin with a sliding window looks down on centre ice. The scoreboard console shares a shelf with an amplifier, and an old electric organ has been pushed against the back wall.
    life: The same ninety seconds of tango begin again.
    background: Skaters take turns to have their music, and whoever's is playing has right of way.
    moods: {abandoned: Discs with children's names on litter the floor., haunted: The organ is playing a waltz with its plug lying beside it.}
    scenery: {window: A puck has starred one corner., amplifier: A line marks the loudest allowed.}
    indoors: true
    level: 1
    look: timber
    tags: [DJ booth, announcer, scoreboard, music, control]
    neighbors: [Stands, Office]
    characters: [figure skater, manager]
    objects: [scoreboard console, electric organ, programme music, torch]
  - name: Dressing Room
    description: Open stalls line a windowless room with a drain in the floor. A kit locker stands at the end, and the ceiling is stuck all over with balls of used tape.
    life: The smell of wet padding meets you like a wall, with hairspray on top.
    background: The hockey team and the figure skaters share it, and leave each other notes.
    moods: {abandoned: Shoulder pads hang on their hooks like carcasses., burnt: Helmets have melted along the shelf.}
    scenery: {stalls: The corner one is the goalie's by right., ceiling: A sequin has got up there too.}
    indoors: true
    look: concrete
    tags: [changing room, locker room, kit, team, hockey]
    neighbors: [Players' Bench, Rubber Walkway]
    characters: [goalie, figure skater]
    objects: [kit locker, hockey jersey, goalie mask, figure skates]
  - name: Resurfacer Bay
    description: The ice resurfacer is parked behind a pair of gates in the end boards. In front of it is a grated pit for dumping shavings, and a thick hose hangs looped on the wall.
    life: A heap of grey snow slumps into the drain.
    background: The water is laid down hot, because it freezes smoother.
    moods: {abandoned: The machine has sunk on its studded tyres., snowbound: For once there is more snow outside than in the pit.}
    scenery: {pit: Hair grips and mouthguards collect on the bars., hose: It takes a quarter of an hour to fill the tank.}
    indoors: true
    look: concrete
    tags: [resurfacer, ice machine, garage, snow pit, maintenance]
    neighbors: [Ice, Chiller Room]
    characters: [ice maker]
    objects: [ice resurfacer, ice scraper, shovel, traffic cone]
  - name: Chiller Room
    description: A compressor sits on a concrete block, with lagged pipes leading from it into the floor. There is an ammonia alarm over the lintel and a row of dials at eye level.
    life: The machinery thuds, and frost stands on the valves like fur.
    background: Ten miles of pipe run under the rink.
    moods: {abandoned: The lagging has rotted and a sharp smell lingers., flooded: A collar of ice has formed where each pipe meets the water.}
    scenery: {pipes: The one coming back is two degrees warmer., dials: Each has a pencil mark where it ought to be.}
    indoors: true
    look: concrete
    tags: [plant room, refrigeration, compressor, ammonia, cooling]
    neighbors: [Resurfacer Bay, Rubber Walkway]
    characters: [ice maker, electrician]
    objects: [compressor, ice log, respirator, spanner]
  - name: Rubber Walkway
    filler: true
    description: A padded strip runs round behind the glass, with a handrail along the wall.
    life: A puck bangs beside your ear.
    background: It leads from the ice to first aid by the shortest route.
    moods: {abandoned: Moss has taken hold along the joins.}
    scenery: {glass: It is smeared at the height of a face., handrail: Lost gloves are stuck on its brackets.}
    indoors: true
    look: concrete
    tags: [walkway, corridor, rinkside, passage, matting]
    neighbors: [Rink Foyer, Dressing Room, First Aid Room]
    characters: [first aider]
    objects: [bench, lost property box]
characters:
  - {name: skating coach, description: A tiny woman in an ankle-length padded coat who glides without seeming to move her feet., persona: Again. I came fourth at the nationals and I remember who came third. I have not felt my toes in thirty years., topics: {falling: It's the first thing I teach., judges: They have decided during the warm-up.}, emoji: 🧥, carrying: [judge's sheet]}
  - {name: figure skater, description: A young woman with a tight bun and ice dust all down one hip., persona: I'm on at half past five every morning. I've fallen on this jump about two thousand times. I landed it on Tuesday and no one was looking., topics: {jump: You know as you take off., music: I used to love that tango.}, emoji: ⛸️, carrying: [skate guards, programme music]}
  - {name: goalie, description: A slight man who is twice as wide in his pads and has to take doors sideways., persona: I'm an accountant by day. Left pad first or we lose. I thank the posts when they help., topics: {team: We get the ice at eleven at night., puck: It only hurts where there's a gap.}, emoji: 🥅, stays: [night], wearing: [goalie mask], carrying: [hockey stick]}
  - {name: ice maker, description: A slow-moving man in a fur-lined cap who walks on the rink in ordinary shoes., persona: I make it perfect and then they let people on. Children wave at me. I never learned to skate., topics: {ice: Hard for hockey and softer for the jumpers., resurfacer: Eight laps and never miss a strip.}, emoji: 🧊, stays: [night], carrying: [ice log]}
  - {name: skate sharpener, description: A grey-plaited woman in goggles who tests edges on her thumbnail., persona: "What size? People drive two hours to have me do their blades. There's no such thing as weak ankles.", topics: {blades: There are two edges with a hollow between., laces: Tighter than that.}, emoji: 🥽, carrying: [lace hook]}
  - {name: lone skater, description: A silvery woman with a fur muff whose blades make no sound., persona: This was a pond when I began. They have put a roof over it. I was told it would bear., topics: {pond: Keep away from the end where the willows were., waltz: I am only waiting to be asked.}, emoji: 👻, nature: spirit, comes: [haunted], wearing: [mittens]}
objects:
  - {name: session board, description: White plastic letters are pressed into ribbed black felt., affordances: [], size: medium, emoji: 🪧, text: 5.30 figure. 10 public. 4 juniors. 7 disco. 9 curling. 11 hockey.}
  - {name: trophy case, description: Sliding panes with a ratchet lock and a mirror behind to double the contents., affordances: [container], size: large, emoji: 🏆, properties: [openable], contents: [gold medal, photograph]}
  - {name: gold medal, description: Heavy and engraved with a laurel. Its ribbon has faded to pink., affordances: [gettable, wearable], size: tiny, emoji: 🥇}
  - {name: mittens, article: some, description: Red wool matted hard on the palms from falling., affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: skate rack, description: Each pigeonhole has a nozzle for blowing air into the boots., affordances: [container], size: huge, emoji: ⛸️, contents: [hire skates, trainers]}
  - {name: sharpening machine, description: A pink grinding wheel lies flat beside a sliding clamp., affordances: [], size: large, emoji: ⚙️, properties: [device]}
  - {name: hire skates, article: some, description: Rigid blue plastic that rubs everyone in the same place., affordances: [gettable, wearable], size: medium, emoji: ⛸️}
  - {name: lace hook, description: A steel finger on a wooden handle., affordances: [gettable], size: tiny, emoji: 🪝}
  - {name: hockey goal, description: A red pipe frame with its net laced up in many places., affordances: [], size: large, emoji: 🥅}
  - {name: mirror ball, description: It has a bald patch from a high shot., affordances: [], size: medium, emoji: 🪩, properties: [device]}
  - {name: penguin, description: A waist-high plastic bird on skis with handles for beginners., affordances: [gettable], size: medium, emoji: 🐧}
  - {name: puck, description: Hard black rubber with a milled edge and a nick out of it., affordances: [gettable], size: tiny, emoji: ⚫}
  - {name: penalty box, description: A glass stall with a seat for two and a much-kicked door., affordances: [], size: huge, emoji: ⏱️, properties: [seat], text: Scratched in the paint is I never touched him.}
  - {name: hockey stick, description: The curved blade is taped from heel to toe and waxed., affordances: [gettable, weapon], size: medium, emoji: 🏒}
  - {name: skate guards, article: some, description: Glittery plastic sheaths. They must come off before you step on., affordances: [gettable], size: small, emoji: 💜}
  - {name: hot chocolate, description: A thin paper cup bought mainly for holding., affordances: [gettable, drink], size: small, emoji: ☕, fresh: true}
  - {name: judge's sheet, description: A grid of marks in pencil because ink won't flow in here., affordances: [gettable], size: small, emoji: 📋, text: Double axel under-rotated. Spin travelled. Finished after the music.}
  - {name: cowbell, description: Painted in the team colours and welded to a handle., affordances: [gettable], size: small, emoji: 🔔}
  - {name: scoreboard console, description: Buttons for Home and Guest and a guarded one for the horn., affordances: [], size: medium, emoji: 🎛️, properties: [device]}
  - {name: electric organ, description: Two keyboards with tabs in ice cream colours., affordances: [], size: large, emoji: 🎹, properties: [device]}
  - {name: programme music, article: some, description: A home-made disc in a cracked case., affordances: [gettable], size: small, emoji: 💿, text: Free skate. FINAL final version. Wait for my nod.}
  - {name: kit locker, description: A mesh cage that lets things dry without being borrowed., affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [sequinned dress, puck, duct tape]}
  - {name: sequinned dress, description: Midnight blue with two thousand stones glued on at a kitchen table., affordances: [gettable, wearable], size: small, emoji: 👗}
  - {name: hockey jersey, description: Vast and orange with a darned number 17., affordances: [gettable, wearable], size: medium, emoji: 👕}
  - {name: goalie mask, description: A wolf's jaws are airbrushed around the cage., affordances: [gettable, wearable], size: medium, emoji: 🐺}
  - {name: figure skates, article: some, description: White boots as stiff as wood with teeth at the toe of each blade., affordances: [gettable, wearable], size: medium, emoji: ⛸️}
  - {name: ice resurfacer, description: A blue box on wheels with the seat at the back and a cloth dragging behind., affordances: [], size: huge, emoji: 🚜, properties: [device, seat]}
  - {name: ice scraper, description: A long-handled chisel for the ridge that builds along the boards., affordances: [gettable, weapon], size: medium, emoji: 🧹}
  - {name: compressor, description: A green iron block with a flywheel in a wire guard., affordances: [], size: huge, emoji: ❄️, properties: [device, lever]}
  - {name: ice log, description: A plan of the rink on every page with depths written over it., affordances: [gettable], size: small, emoji: 📘, text: Surface minus five. Thin in the far crease again. Flooded twice.}
  - {name: respirator, description: A full rubber mask with a green-banded filter., affordances: [gettable, wearable], size: small, emoji: 😷}
