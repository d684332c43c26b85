setting:
  name: Factory
  description: A present-day manufacturing plant, where metal and plastic go in at one end and boxed goods come out at the other.
  entrance: Factory Gates
  near: [warehouse, power-station, garage-and-scrapyard]
  keys:
    lockout key: Red-headed, and tagged with a photograph of the fitter whose life depends on it.
    supervisor's key: On a spring reel that snatches it back to the belt.
    swipe card: The photograph has been worn off by the reader, twice a day for years.
    square key: A T-shaped iron for machine cabinets, made in the tool room from a bolt.
  doors:
    roller shutter: Dented at the height of a forklift's forks, from both sides.
    interlocked gate: Yellow mesh, wired so that everything behind it stops when it opens.
    rubber door: Two heavy flaps with scratched portholes, made to be driven through.
  themes:
    - a factory
    - an abandoned factory
    - an assembly line
    - a toy factory after hours
    - a car plant in Detroit
    - the night shift at a manufacturing plant
    - a chocolate factory
    - a strike at the works
    - sabotage on the production line
    - an electronics factory in Shenzhen
    - a steel foundry
    - the last day before the plant closes
    - an industrial accident that was covered up
    - a doll factory where the rejects move
    - conveyor belts and robot arms
    - a rust belt town's only employer
    - a school trip to see how things are made
    - nobody knows what the factory makes
    - a maquiladora on the border
    - a final showdown among vats of molten metal
    - an undercover reporter in a sweatshop
    - a washing machine plant in Poland
    - stealing a prototype from a rival manufacturer
    - a plastics works
    - a safety inspector's worst day
    - urban exploring in a derelict industrial plant
    - the machines have started running by themselves
    - a union organiser on the shop floor
    - heavy industry
    - a bicycle factory in Taiwan
  loose:
    - a meat-packing plant
    - a printing works
    - a paper mill
    - a sawmill
    - a chemical plant
    - a cannery
    - a recycling plant
    - an industrial laundry
    - a garment workshop
    - a bottling plant
    - a mint
locations:
  - name: Factory Gates
    description: A full-height turnstile stands beside a pair of iron gates, under the firm's name in letters a yard tall. Beyond them a sawtooth roof runs back for a quarter of a mile. The safety board faces everyone who comes in.
    life: A hooter sounds, and one shift files out past the other with hardly a word.
    background: Four thousand once came through here each morning, and the streets around were built to hold them. Three hundred now make twice as much.
    moods:
      abandoned: Hard hats have been hung all along the railings, each with a name and a number of years written on it.
      snowbound: The night shift's cars are buried where they stand, and the only tracks lead to the canteen.
      festive: It is family day, and children in oversized earmuffs are queueing to see where their parents go.
    scenery: {gates: "They bear the initials of the owner before the owner before last.", letters: "Bolt holes show where a longer name used to be.", roof: "Each tooth is glazed on its steep side."}
    indoors: false
    level: 0
    look: yard
    tags: [gate, entrance, works, plant, gatehouse, industrial, picket line]
    neighbors: [Clocking Hall, Scrap Bay, Car Park, Security Office]
    characters: [shop steward, security guard, safety inspector]
    objects: [turnstile, safety board, brazier, placard, bicycle]
  - name: Clocking Hall
    description: Everyone passes through this tiled passage, between the time clock and a full-length mirror captioned with who is responsible for their safety. A suggestion box is screwed to the wall. Earplugs are dispensed from a globe like sweets.
    life: A queue stands with cards ready, watching the last minute of the shift refuse to go.
    background: Three minutes late loses a quarter of an hour's pay. Those who are four minutes late sit in the car park for the other eleven.
    moods:
      abandoned: The cards are still in their rack, all on the Out side except one.
      haunted: The clock thumps, and thumps again, at the pace of a line of men going through.
      flooded: Hundreds of orange earplugs ride on the water, nosing along the tiles.
    scenery: {mirror: "A moustache has been drawn on it at the average height.", earplugs: "They turn up in every washing machine in town.", globe: "One twist gives you three."}
    indoors: true
    level: 0
    look: tile
    tags: [time clock, clocking in, punch clock, staff entrance, shift change, lobby]
    neighbors: [Factory Gates, Assembly Line, Locker Room, Canteen]
    characters: [shop steward, apprentice, clocked-on man]
    objects: [time clock, suggestion box, clock card, noticeboard, ear defenders, hi-vis vest]
  - name: Assembly Line
    description: A conveyor belt runs the length of the shed, past forty workstations with a rubber mat at each. Screwdrivers dangle over them on springs. A stop cord is strung along the whole line, beneath a scoreboard for target and actual.
    life: The belt brings a new one every fifty seconds, and eighty hands go out to meet it.
    background: The line has made radios, kettles and talking dolls, and can be changed over in a weekend. Some who work on it have never seen the finished article.
    moods:
      abandoned: The product sits along the belt as it stopped, a little more complete at every station.
      haunted: The screwdrivers dip and whirr in turn, all down the empty line.
      festive: Tinsel is wound round the air hoses, and the millionth unit is coming down the belt to applause.
    scenery: {workstations: "Each has a photograph of a child or a beach taped just above the work.", mat: "Two footprints are worn into it.", scoreboard: "The two numbers have matched once, and there is a plaque.", screwdrivers: "Each is set to click at one tightness."}
    indoors: true
    level: 0
    look: concrete
    tags: [production line, factory floor, shop floor, conveyor, assembly, manufacturing]
    neighbors: [Clocking Hall, Robot Cell, Quality Lab, Packing Hall, Marked Walkway, Gantry]
    characters: [assembler, foreman, apprentice]
    objects: [conveyor belt, stop cord, parts bin, air screwdriver, work instruction, thermos of soup]
  - name: Press Shop
    description: A power press three storeys tall stands over its own pit, with smaller ones ranked behind it. A steel coil waits on a spindle to be fed in. The floor is made of wooden blocks set on end, black with oil.
    life: Each stroke arrives through your feet before your ears, and the workers talk in signs.
    background: The big press came by canal, and the shop was built round it. Teacups walk off shelves in the next street.
    moods:
      abandoned: The ram has crept down under its own weight, and rain has heaved the floor blocks into hummocks.
      flooded: The pit has filled, and a rainbow skin of oil slides out across the shop.
      night: One press is working under one lamp, slow as a pulse.
    scenery: {pit: "A ladder goes down into it, past a sign about never doing so.", blocks: "They are kinder than concrete to feet and dropped tools.", spindle: "It opens out like an umbrella to grip the coil."}
    indoors: true
    level: 0
    look: timber
    tags: [presses, stamping, machinery, sheet metal, crusher, heavy machinery]
    neighbors: [Marked Walkway, Tool Room, Scrap Bay, Foundry]
    characters: [press operator, maintenance fitter, clocked-on man]
    objects: [power press, steel coil, lockout padlock, ear defenders, oil can, work gloves]
  - name: Foundry
    description: Black sand covers the floor and lies along every ledge. The furnace is sunk in a platform at one end, and a casting ladle the size of a bath hangs from the crane. Rows of moulding boxes stand clamped and weighted.
    life: Metal pours like orange cream, spitting stars, and the heat presses on your eyeballs.
    background: No bottles or cans may be brought in. A cupful of water under the melt would take the roof off, and there is a newer patch of roof.
    moods:
      abandoned: The last heat was left to freeze in the furnace, and will be there for ever.
      burnt: A spill has run across the floor and set, with a shovel standing upright in it.
      snowbound: Flakes sift through the roof vents and vanish with a hiss, ten feet above the sand.
    scenery: {sand: "Squeezed in your fist, it keeps your fingerprints.", crane: "Its hook is as big as a curled-up child.", moulding boxes: "Each has a funnel-shaped hole in the top, and a number in chalk."}
    indoors: true
    level: 0
    look: earth
    tags: [furnace, casting, molten metal, smelter, steelworks, forge]
    neighbors: [Press Shop, Scrap Bay, Boiler Room]
    characters: [furnaceman, safety inspector]
    objects: [furnace, casting ladle, silvered coat, copper ingot, sledgehammer, shovel]
  - name: Moulding Shop
    description: Each moulding machine is as long as a bus, with a hopper on top and a chute at the side. Pipes bring plastic granules across the ceiling. A reject bin at the end of the row is heaped with things that came out nearly right.
    life: The moulds clap shut and sigh open, and warm parts rattle down the chutes in a smell of hot toothbrush.
    background: Changing from red to white takes two hundred shots, all of them pink. Every child in the district has pink toys.
    moods:
      abandoned: Bright granules have spilled in dunes, the only things here that have not faded.
      burnt: Plastic hangs from the pipes in long black icicles, and the air still stings.
      haunted: Every face in the reject bin is turned towards you, though they were tipped in anyhow.
    scenery: {hopper: "A window in its side shows the level, like an egg timer.", granules: "They roll underfoot like ball bearings.", chute: "Padded with a bit of carpet."}
    indoors: true
    level: 0
    look: concrete
    tags: [plastics, injection moulding, moulds, toys, dolls, machines]
    neighbors: [Marked Walkway, Paint Shop, Tool Room]
    characters: [maintenance fitter, apprentice, factory cat]
    objects: [moulding machine, reject bin, doll's head, trimming knife, broom]
  - name: Robot Cell
    description: Yellow mesh fences off a square of floor where a robot arm is bolted beside a turntable. The limit of its reach is painted round it in red. A teach pendant hangs on the outside of the cage, and weld spatter has pebbled everything within.
    life: The arm whips round, stops dead and spits blue sparks, then does exactly the same again.
    background: It replaced six welders, one of whom was kept on to show it how. It has her slight flourish at the end of a seam.
    moods:
      abandoned: The arm has stopped halfway through a gesture, and a pigeon has nested in its elbow.
      night: The lights are off, since it does not need them, and you see it only by its own flashes.
      burnt: The cables have burnt off the arm, and it hangs over the turntable like a dead heron.
    scenery: {mesh: "There is one bulge in it, made from the inside.", turntable: "It presents one side for loading while the other is worked on.", spatter: "Tiny steel beads, stuck fast."}
    indoors: true
    level: 0
    look: steel
    tags: [robots, welding, automation, robot arm, cage, body shop]
    neighbors: [Assembly Line, Paint Shop]
    characters: [production engineer, parts tug]
    objects: [robot arm, teach pendant, welding mask, lockout padlock, fire extinguisher]
  - name: Paint Shop
    description: An overhead chain carries bare hooks down into a dip tank and on through a spray booth. Overspray has built up on the gratings in layers, as smooth and rounded as toffee. Every switch is sealed in a heavy iron case.
    life: Parts glide by dripping, and the fans pull a sweet, dizzying draught past your ears.
    background: Sprayers may not use certain deodorants, which put craters in the finish. One man's new hair oil once cost a week's output.
    moods:
      abandoned: The tank has skinned over thickly enough to bear a dropped brick.
      burnt: The ducts have burst along their seams, and the walls are blistered in every colour ever used.
      flooded: The tank has overflowed into the flood, and left a perfect blue line round everything.
    scenery: {hooks: "They started as thin as pencils and are now as fat as sausages.", gratings: "The holes are closing up.", chain: "It takes two hours to go round."}
    indoors: true
    level: 0
    look: steel
    tags: [paint, spray booth, vats, chemicals, coating, finishing]
    neighbors: [Robot Cell, Moulding Shop, Effluent Pit]
    characters: [paint sprayer, safety inspector]
    objects: [dip tank, spray booth, spray gun, respirator, paint agate, tin of paint]
  - name: Tool Room
    description: A glazed partition keeps the dirt of the works from a lathe and a granite surface table. Dies for every product the firm has made are racked to the ceiling. Each bench has an oak tool chest on it, with many shallow drawers.
    life: A blue curl of steel winds off the lathe, to the sound of a classical music station.
    background: Toolmakers wear ties, tucked in, and eat at their own table. Half the garden gates in town were made here, in the lunch hour.
    moods:
      abandoned: Every bright surface was greased and papered before the last man left, and is still perfect underneath.
      snowbound: The steel is too cold to measure truly, and the gauges have been wrapped in a coat.
      festive: A newly qualified apprentice is being hammered out, with everyone beating time on the benches.
    scenery: {dies: "Some are for parts last ordered sixty years ago. You never know.", partition: "A notice on it says that your emergency is not their emergency.", surface table: "Flat to a ten-thousandth of an inch. Never put a mug on it."}
    indoors: true
    level: 0
    look: concrete
    tags: [machine shop, workshop, maintenance, lathe, tools, engineering]
    neighbors: [Press Shop, Moulding Shop, Store Room]
    characters: [toolmaker, apprentice, maintenance fitter]
    objects: [lathe, oak tool chest, micrometer, blueprint, spanner, torch]
  - name: Quality Lab
    description: This is where the product is made to suffer. A drop rig stands in a tray of fragments, next to a machine with a rubber finger for pressing one button a million times. Suspect batches are locked in the quarantine cage.
    life: The rubber finger clicks away, and at intervals something hits the floor and is written down.
    background: The lab can stop any shipment, in theory. On the last day of each month it is offered a great many cups of tea elsewhere.
    moods:
      abandoned: The counter on the finger stopped a few hundred short of the million.
      night: A test left running ticks in the dark, and a red figure creeps upward on its display.
      haunted: The samples in the cage switch themselves on, one after another, with no batteries in them.
    scenery: {fragments: "They have been sorted by size.", rubber finger: "It has worn down to the first joint."}
    indoors: true
    level: 0
    look: tile
    tags: [quality control, testing, inspection, QC, laboratory, prototype]
    neighbors: [Assembly Line, Packing Hall]
    characters: [quality inspector, production engineer]
    objects: [drop rig, quarantine cage, test report, reject stamp, callipers, computer]
  - name: Packing Hall
    description: Roller tracks curve down to a row of benches walled in by flat cartons. A carton sealer straddles the last of them. At the end a pallet wrapper stands on its turntable, and labels for thirty countries hang in reels overhead.
    life: Tape screeches, and the packers sing along to the radio with words of their own.
    background: The same article goes into four different boxes at four different prices. The dearest gets tissue paper.
    moods:
      abandoned: Damp has brought the stacks of cartons down in one long brown slump.
      flooded: Finished goods are bobbing out through the doors, This Way Up.
      festive: The last order before the shutdown has gone, and a buffet is travelling slowly down the rollers.
    scenery: {cartons: "A good packer opens one with a single shake.", labels: "The warning is much longer in some languages than in others.", tracks: "One roller is seized, and everything turns sideways there."}
    indoors: true
    level: 0
    look: concrete
    tags: [packing, packaging, dispatch, boxes, shipping, finished goods]
    neighbors: [Assembly Line, Quality Lab, Loading Bay]
    characters: [packer, parts tug, factory cat]
    objects: [carton sealer, pallet wrapper, tape gun, packer's note, cardboard box, pallet]
  - name: Manager's Office
    description: A glass box is bracketed high on the wall, with blinds on the side that overlooks the floor. The founder's portrait hangs behind the desk. A showcase holds one of everything the works has ever made, each with a typed card.
    life: The din comes up through the carpet as a steady purr, and any change in it makes heads lift.
    background: The founder had it put here so that he could see every worker. It did not occur to him that they could all see him.
    moods:
      abandoned: The planning chart has been wiped clean after the third week of March.
      night: The blinds are shut, with a light behind them, and the whole night shift has noticed.
      snowbound: A camp bed has been set up between the filing cabinets, and the telephone list is all crossed out.
    scenery: {blinds: "Two slats are permanently bent at eye level.", glass: "A ball bearing has starred one pane from below."}
    indoors: true
    level: 1
    look: carpet
    tags: [office, boss, plant manager, management, control room, mezzanine]
    neighbors: [Gantry, Meeting Room]
    characters: [plant manager, foreman, shop steward]
    objects: [founder's portrait, showcase, desk, safe, closure plan, telephone]
  - name: Effluent Pit
    description: Steps go down under the works to a brick chamber where all its drains meet. A settling tank takes up most of the floor, crusted at the rim with green and yellow crystals. The bypass valve is on a pipe that leads towards the river.
    life: Something drips in several keys, and the air tastes like a coin.
    background: Samples are taken for the authorities on the first Monday of the month. The river has been noticed to change colour on the first Tuesday.
    moods:
      abandoned: The crystals have crept over the rim and halfway up the steps.
      flooded: The tank is somewhere under the surface, and the water fizzes where it touches the brick.
      night: The pipe is shuddering with a heavy flow, as it never does in the daytime.
    scenery: {crystals: "Pretty, and they take the skin off a fingertip.", drains: "Each has stained the wall beneath it a different colour.", pipe: "It appears on none of the drawings."}
    indoors: true
    level: -1
    dark: true
    look: brick
    tags: [drains, toxic waste, sump, basement, pollution, treatment]
    neighbors: [Paint Shop, Boiler Room]
    characters: [safety inspector, rat]
    objects: [settling tank, bypass valve, sample jar, chemical drum, rubber boots]
  - name: Scrap Bay
    description: Concrete bunkers line the back wall of the works, one for each metal. A swarf skip overflows with bright, oily curls. In the angle out of sight of the office, a bus seat has been set up under a sheet of tin.
    life: Offcuts crash down a chute, and the smokers shuffle along to make room.
    background: The brass bunker is weighed every Friday. So, since last year, is the van of the man who weighs it.
    moods:
      abandoned: The bunkers were the first thing to be emptied, through a hole cut in the fence.
      snowbound: Snow has turned the scrap to soft white heaps, with razor edges just beneath.
      night: A van is backed up to the fence with its lights off.
    scenery: {bunkers: "Steel, aluminium and brass. Only the last has a lid.", tin: "More has been decided under it than in the boardroom."}
    indoors: false
    level: 0
    look: yard
    tags: [scrap, yard, back yard, skips, smoking area, waste]
    neighbors: [Factory Gates, Press Shop, Foundry, Loading Bay]
    characters: [furnaceman, packer, factory cat]
    objects: [swarf skip, bus seat, chemical drum, crowbar, union leaflet, lighter]
  - name: Marked Walkway
    filler: true
    description: A green path is painted across the floor between yellow lines, with a little walking figure stencilled every few yards. Domed mirrors hang at the corners.
    life: A horn beeps twice behind a stack of crates, and a blue spot of light slides by ahead of a truck.
    background: It goes round three sides of everything. The shorter route can be seen in the wear.
    moods:
      abandoned: The paint has lifted in flakes, and moss follows the line of the roof gutter.
    scenery: {mirrors: "They show a tiny, bent factory with you in the middle.", figure: "One has been given a briefcase and horns."}
    indoors: true
    level: 0
    look: concrete
    tags: [walkway, aisle, gangway, factory floor, corridor]
    neighbors: [Assembly Line, Press Shop, Moulding Shop, First Aid Room]
    characters: [parts tug, foreman]
    objects: [fire extinguisher, vending machine]
  - name: Gantry
    filler: true
    description: A catwalk of open steel grid runs among the roof trusses, level with the lamps. Ducts and cable trays crowd it on both sides, under an inch of grey fluff.
    life: Hot air rises through your soles, and the hats below move about like counters.
    background: Anything dropped from here must be reported, as must anything spat.
    moods:
      abandoned: One section has dropped at the end, and hangs by its handrail.
    scenery: {grid: "It is best not to focus on what is beyond it.", trusses: "A football is wedged in one, a very long way from any pitch."}
    indoors: true
    level: 1
    look: steel
    tags: [catwalk, walkway, overhead, rafters, platform]
    neighbors: [Assembly Line, Manager's Office, Foundry]
    characters: [maintenance fitter, pigeon]
    objects: [hard hat, spanner]
characters:
  - name: plant manager
    article: the
    description: A thin woman in a good suit and steel-capped shoes, who has taken to eating lunch in her car.
    persona: My mother packed boxes here, and was so proud when I got the office. Every quarter I'm put on a chart against a plant I've never seen, where they earn a fifth as much. I know something that I can't tell anyone until the thirtieth.
    topics: {closure: "There are no plans at this time. I've been given that sentence to say.", orders: "Full until spring. After that the page is very clean.", prototype: "If it works, we get five more years. It has worked twice."}
    emoji: 👩‍💼
    carrying: [mobile phone, closure plan]
    wearing: [safety glasses]
  - name: foreman
    article: the
    description: A bull-necked man in a brown coat with three pens in the pocket. He walks at the exact speed of the belt.
    persona: I was one of the lads until the day I got this coat. Upstairs wants nine hundred a shift and downstairs wants the toilet, and I stand in between. I can hear a line about to stop from the car park.
    topics: {target: "It's whatever we did on our best day, plus five per cent.", cord: "Anyone may pull it at any time. And then they can explain it to me.", accident: "The guard was on when I last looked. That's what I signed."}
    emoji: 👨‍🏭
    carrying: [stopwatch, clipboard]
    wearing: [ear defenders]
  - name: assembler
    description: A woman with strapped wrists, whose fingers go on making a small twisting movement while she talks.
    persona: Four screws and a clip, five hundred times a day, for sixteen years. My hands do it, and I'm generally in Italy. I've planned every room of a house there, and I'm on to the garden.
    topics: {line: "They put it up two seconds in the night and thought we wouldn't feel it.", product: "I saw one in a shop once. I turned it over and looked at my screws.", wrists: "They wake me about three. The nurse says it's my hobbies."}
    emoji: 👩‍🏭
    carrying: [air screwdriver, clock card]
    wearing: [safety glasses]
  - name: shop steward
    description: A short woman with a megaphone voice and a lapel full of enamel badges. She has the agreement with her at all times.
    persona: I've been through four owners and I've still got the same locker. I have never called a strike that I could get out of, and they know it's never a bluff. There were men in here on Sunday measuring the machines, and you don't do that to paint them.
    topics: {strike: "The ballot's on Friday. I've ordered the coke for the brazier either way.", manager: "I was at school with her. She can't look at me, and that's how I know.", guard: "It was tied back with wire to make the numbers. I've got the wire."}
    emoji: ✊
    carrying: [union leaflet, placard]
  - name: press operator
    description: A big, deliberate man who watches your lips as you speak. He has eight and a half fingers.
    persona: You'll have to face me, I've had thirty years of that thing. Two buttons, one for each hand, so it knows where they both are. I dream in time with it, my wife says.
    topics: {press: "Eight hundred tons. She'll crack an egg without breaking the yolk, if she's set right.", fingers: "That was a little one did that. You respect the big ones.", night shift: "Some nights she goes one more stroke after I've let go."}
    emoji: 🦻
    stays: [night]
    carrying: [oil can]
    wearing: [work gloves, ear defenders]
  - name: furnaceman
    description: A lean man with no eyebrows, whose vest is burnt into lace. Salt has dried in white rings on his back.
    persona: I can give you the temperature within ten degrees by the colour. I drink two gallons a shift and never pass a drop. On holiday in Spain I had to buy a jumper.
    topics: {furnace: "You never let her go out. I've had Christmas dinner on that platform eleven times.", boots: "No laces. If it goes in, you want them off in one kick.", scrap: "I look through every load. Somebody threw in a gun last year, and a set of false teeth."}
    emoji: 🔥
    stays: [night]
    carrying: [water bottle]
    wearing: [silvered coat]
  - name: maintenance fitter
    description: A woman in oil-black overalls, with a torch in her teeth and a red padlock on her belt.
    persona: When I'm sitting down, the firm is making money. The makers of half this plant are dead, so I get the spares from a museum. I put a screwdriver to a bearing and the handle to my ear, and it tells me how long it's got.
    topics: {padlock: "While that's on the switch, I'm inside the machine. Nobody takes it off but me.", breakdown: "Three this week, and all with the same size of nut dropped in. That isn't wear and tear.", valve: "I've never been asked to service it, and it's always beautifully greased."}
    emoji: 🔧
    stays: [night]
    carrying: [lockout padlock, spanner, torch]
    wearing: [overalls]
  - name: toolmaker
    description: A stooped, precise man of seventy with his tie tucked into his shirt and a lens clipped to his spectacles.
    persona: I've retired twice, and they keep sending a taxi. A hair is three thou, and I would call that a gap. There's nobody coming after me but one girl, so I'm telling her everything as fast as I can.
    topics: {apprentice: "She has the hands. Don't tell her.", dies: "I can tell you who made each one by the file marks.", drawings: "They show what the engineer wanted. I make what he needs."}
    emoji: 👴
    carrying: [micrometer, blueprint]
  - name: apprentice
    description: A girl of seventeen in stiff new overalls with the legs rolled up, and a plaster on every other finger.
    persona: I spent my first month filing a lump of steel into a smaller lump of steel. I've been sent to the stores for a long weight and a box of sparks. My friends are all running up debts at college, and I've made my own hammer.
    topics: {toolmaker: "He said hm yesterday. The others say that's the best I'll ever get.", robot: "I say good morning to it. It costs nothing.", clock: "There's a card in the rack that gets punched every night, and no one's heard of him."}
    emoji: 🧑‍🔧
    carrying: [hammer, sandwich]
    wearing: [overalls]
  - name: quality inspector
    description: A neat, unsmiling man in a white coat and cotton gloves, who has turned over your lapel before he can stop himself.
    persona: I am number seven, as in Passed By. I eat alone, which goes with the post. I failed a batch in April, and when I came back from leave it had been shipped with my stamp on it.
    topics: {batch: "Four thousand units. They're all right unless they get warm.", stamp: "I take it home with me now.", testing: "I think what a child would do with it, and then what its father would."}
    emoji: 🔍
    carrying: [reject stamp, callipers]
  - name: production engineer
    description: A young woman with a laptop open on her forearm, who has taped an outline round everything on her desk.
    persona: I saved four seconds last year, and it was worth a quarter of a million. I can't watch anyone make tea without wanting to move the fridge. People go quiet when I stand behind them, and I do understand why.
    topics: {robot: "It does what I said, which is seldom what I meant.", program: "There are eleven lines in it that I didn't write. It runs better with them.", jobs: "Nobody's been sacked. They just aren't replaced."}
    emoji: 👩‍💻
    carrying: [laptop, stopwatch]
  - name: paint sprayer
    description: A figure in a paper suit, misted blue all over except for a clean pink snout where the mask goes.
    persona: It's all in the wrist, and starting before you get there. I can see a run on a parked car from across the street. I've not smelled anything since I was twenty-five.
    topics: {colours: "Forty, officially. It's been mostly grey since people got tasteful.", tank: "A supervisor's bicycle went through once. Lovely finish.", waste: "It goes down the hole. I was told that's where my job ends."}
    emoji: 🎨
    carrying: [spray gun, paint agate]
    wearing: [respirator]
  - name: packer
    description: A round, quick woman in a tabard, with paper cuts on every knuckle and strips of tape stuck ready along her arm.
    persona: I'm the last to touch it before the customer, so I give it a little pat. I run the lottery syndicate and the leaving collections, and I hear everything. Now and again I slip a note in a box, to see where it gets to.
    topics: {notes: "I've had answers from Chile and the Faroe Islands. One was a proposal.", lorries: "There's one comes on Thursdays that isn't on the sheet.", collection: "It's for the lad who was hurt. The office gave a card."}
    emoji: 📦
    carrying: [tape gun, packer's note]
  - name: safety inspector
    description: A mild man in a very clean hard hat, who looks at ceilings and behind things.
    persona: I can always smell wet paint when I arrive, however little notice I give. Every rule in my book has a name behind it, and I've met some of the widows. I ask to see the toilet, and then I get lost on purpose.
    topics: {board: "Four hundred days without an accident, and the first aid room gets through all those bandages.", river: "The anglers wrote to us. They said it had stopped freezing.", notice: "One sheet of paper, and all this stops. I've brought two."}
    emoji: 🦺
    carrying: [sample jar, camera]
    wearing: [hard hat, hi-vis vest]
  - name: parts tug
    description: A knee-high driverless tractor towing three trolleys, with a flashing lamp and a pair of stick-on eyes.
    nature: machine
    speaks: false
    persona: It follows a stripe on the floor, playing a little tune. It stops for ankles and waits with terrible patience. It still calls at a station that was removed last year.
    emoji: 🤖
    stays: [abandoned, night]
    carrying: []
  - name: factory cat
    description: A deaf, oil-stained cat who was probably white to begin with.
    speaks: false
    persona: She knows which motors run warm. She keeps inside the yellow lines. All three shifts believe that they alone feed her.
    emoji: 🐈
    stays: [abandoned, night]
    carrying: []
  - name: clocked-on man
    description: A man in a bib and brace of an old pattern, with one sleeve pinned flat. Seen from the side, he is very thin indeed.
    nature: spirit
    comes: [haunted]
    persona: I leaned in to free a blank, ten minutes before the hooter. In all the fuss, nobody thought to clock me off. I can't go home until it's done, and I hate to think of the overtime.
    topics: {card: "Third row, near the bottom. My fingers go through it.", press: "I don't blame her. I stand by the new lads and tug their sleeves.", wife: "They sent my wages round, up to ten to six."}
    emoji: 👻
    carrying: [clock card]
objects:
  - {name: turnstile, description: "A cage of revolving bars that admits one person, or one person and a lunch box with difficulty.", affordances: [], size: huge, emoji: 🚧}
  - {name: safety board, description: "A green hoarding with hooks for numbers. The nought shows the most wear.", affordances: [], size: large, emoji: 🪧, text: "THIS SITE HAS WORKED 412 DAYS WITHOUT A LOST-TIME ACCIDENT. Chalked beneath, Ask Marek."}
  - {name: brazier, description: "An oil drum with holes knocked in it, kept behind the gatepost between disputes.", affordances: [], size: large, emoji: 🛢️}
  - {name: placard, description: "Hardboard on a lath, painted over so many times that it is getting heavy.", affordances: [gettable], size: medium, emoji: 🪧, text: "SAVE OUR JOBS. Showing through from underneath, 12 PER CENT NOW."}
  - {name: time clock, description: "A grey iron case with a slot, which bites each card with a thump.", affordances: [], size: medium, emoji: 🕰️, properties: [lever]}
  - {name: suggestion box, description: "Varnished plywood with a small padlock. The slot has a cobweb across it.", affordances: [container], size: medium, emoji: 🗳️, properties: [openable], contents: [suggestion slip, chewing gum]}
  - {name: suggestion slip, description: "A printed form headed Your Ideas Matter, filled in with a carpenter's pencil.", affordances: [gettable], size: tiny, emoji: 📝, text: "The light guard on No. 3 press has been bridged out. This is the fourth time of writing. Also could we have a different soup."}
  - {name: clock card, description: "Buff pasteboard, with a column of purple times down one side.", affordances: [gettable], size: tiny, emoji: 🎫, text: "No. 1147. Mon IN 5.52 OUT 2.01. Tue IN 5.55 OUT 2.00. Wed IN 9.54, and nothing after."}
  - {name: ear defenders, description: "Red cups on a steel band. With them on, you can hear yourself swallow.", affordances: [gettable, wearable], size: small, emoji: 🎧, article: some}
  - {name: safety glasses, description: "Wrap-around plastic, with a chip of steel embedded in front of the left eye.", affordances: [gettable, wearable], size: tiny, emoji: 🥽, article: some}
  - {name: conveyor belt, description: "Two hundred yards of green rubber, with one stapled join that comes round every eleven minutes.", affordances: [surface], size: huge, emoji: 🏭, properties: [device], contents: [half-built toaster, wind-up robot]}
  - {name: half-built toaster, description: "It has its elements and its lever, but as yet no outside.", affordances: [gettable], size: small, emoji: 🍞}
  - {name: wind-up robot, description: "A tin toy from the works' best-known line. It walks with a slight limp, as they all do.", affordances: [gettable], size: small, emoji: 🤖, properties: [device]}
  - {name: stop cord, description: "Red nylon rope within reach of every station. It is hardly marked.", affordances: [], size: large, emoji: 🛑, properties: [lever]}
  - {name: parts bin, description: "A blue plastic tub with a scooped front, and a card to send back when it runs low.", affordances: [gettable, container], size: medium, emoji: 🗃️, contents: [bag of screws, circuit board]}
  - {name: bag of screws, description: "Five hundred, by weight, each no longer than a grain of rice.", affordances: [gettable], size: tiny, emoji: 🔩}
  - {name: circuit board, description: "A green wafer the size of a biscuit, with one component added by hand.", affordances: [gettable], size: tiny, emoji: 🟩}
  - {name: air screwdriver, description: "Its grip has been built up with tape to suit one particular hand.", affordances: [gettable], size: small, emoji: 🪛, properties: [device]}
  - {name: work instruction, description: "A laminated sheet of photographs, showing a pair of unusually clean hands.", affordances: [gettable], size: small, emoji: 📋, text: "1. Pick up part (2 sec). 2. Look at part (1 sec). 3. Fit part (6 sec). 4. Take pride (included in 3)."}
  - {name: thermos of soup, description: "Lentil, hidden behind a stack of trays, since food is not allowed on the line.", affordances: [gettable, food], size: small, emoji: 🥣, fresh: true}
  - {name: stopwatch, description: "It divides the minute into a hundred parts, which gets more out of it.", affordances: [gettable], size: tiny, emoji: ⏱️, properties: [device]}
  - {name: power press, description: "A green iron arch with a flywheel on its shoulder, and two palm buttons set wide apart.", affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: steel coil, description: "Nine tons of strip, wound like a clock spring and held by three thin bands.", affordances: [], size: huge, emoji: 🧻}
  - {name: lockout padlock, description: "Red, with a long shackle and a tag on a cable tie.", affordances: [gettable], size: tiny, emoji: 🔒, text: "DANGER. DO NOT START. I AM INSIDE."}
  - {name: oil can, description: "Brass, with a thumb pump and a spout bent to reach one awkward place.", affordances: [gettable], size: small, emoji: 🛢️, properties: [vessel]}
  - {name: furnace, description: "A brick-lined pot wrapped in copper coils, which tips forward on two rams to pour.", affordances: [], size: huge, emoji: 🌋, properties: [device]}
  - {name: casting ladle, description: "A steel bucket crusted with slag, tilted by a wheel like a ship's.", affordances: [], size: huge, emoji: 🪣, properties: [lever]}
  - {name: silvered coat, description: "Ankle length and open at the back, with a crackle like a roasting bag.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: copper ingot, description: "A salmon-pink loaf with a notched top, worth a week's wages and just too big for a lunch box.", affordances: [gettable], size: small, emoji: 🧱}
  - {name: sledgehammer, description: "Used for knocking castings off their runners. Its face has spread like a mushroom.", affordances: [gettable, weapon], size: medium, emoji: 🔨}
  - {name: moulding machine, description: "Behind a sliding window, two polished blocks of steel hold the hollow halves of a face.", affordances: [], size: huge, emoji: 🏭, properties: [device]}
  - {name: reject bin, description: "A wire crate of short shots and double strikes, waiting to be ground up and tried again.", affordances: [container], size: large, emoji: 🗑️, contents: [doll's head, rubber duck, wind-up robot]}
  - {name: doll's head, description: "Bald and eyeless, with a thin fin of plastic running over the crown.", affordances: [gettable], size: small, emoji: 👶}
  - {name: trimming knife, description: "An inch of hooked blade in a handle wound with sticking plaster.", affordances: [gettable, weapon], size: tiny, emoji: 🔪}
  - {name: robot arm, description: "Orange, six-jointed and taller than a horse. The name Doris is stencilled on its shoulder.", affordances: [], size: huge, emoji: 🦾, properties: [device]}
  - {name: teach pendant, description: "A two-handed controller with a trigger that stops everything if you let go, or if you clench.", affordances: [gettable], size: small, emoji: 🎮, properties: [device], text: "FAULT 2207. Unexpected object in cell. Object has been there 3 days. Continue? Y/N"}
  - {name: welding mask, description: "A black shell with a slot of dark glass. A nod of the head brings it down.", affordances: [gettable, wearable], size: small, emoji: 😷}
  - {name: dip tank, description: "A vat as long as a swimming bath, with a rail round it that is rather too low.", affordances: [], size: huge, emoji: 🛢️, properties: {smell: "Pear drops, strongly enough to make your teeth feel loose."}}
  - {name: spray booth, description: "A three-sided steel room, whose back wall is made for a curtain of water to run down.", affordances: [], size: huge, emoji: 🎨, properties: [device]}
  - {name: spray gun, description: "The only spotless thing in the shop. It is stripped and cleaned twice a day.", affordances: [gettable], size: small, emoji: 🔫, properties: [device]}
  - {name: respirator, description: "A rubber half mask with a filter on each cheek, like a hamster.", affordances: [gettable, wearable], size: small, emoji: 😷}
  - {name: paint agate, description: "A lump of old overspray, cut and polished. Thirty years of fashions show in it as stripes.", affordances: [gettable], size: tiny, emoji: 🌈}
  - {name: lathe, description: "It has a wartime finish and a brass plate, and is still the most accurate thing on the site.", affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: oak tool chest, description: "Eight felt-lined drawers behind a locking front, with a mirror in the lid for getting things out of eyes.", affordances: [container], size: medium, emoji: 🧰, properties: [openable], contents: [micrometer, callipers, gold watch]}
  - {name: micrometer, description: "Its thimble turns like silk. Three owners have scratched their initials on the frame.", affordances: [gettable], size: small, emoji: 📏}
  - {name: callipers, description: "Stainless steel, with a dial. They have never been used as a spanner, whatever you may have heard.", affordances: [gettable], size: small, emoji: 📐, article: some}
  - {name: gold watch, description: "Still in its presentation box, as its owner has had enough of being told the time.", affordances: [gettable, wearable], size: tiny, emoji: ⌚, text: "For fifty years' loyal service. The name is spelled wrongly."}
  - {name: blueprint, description: "A drawing soft as cloth, with black thumbprints down both edges.", affordances: [gettable], size: small, emoji: 📘, text: "PART 88-C. 10,000 off. Customer, see Manager. Purpose, see Manager. DO NOT SCALE. IF IN DOUBT, ASK has been struck out."}
  - {name: drop rig, description: "A pair of jaws on a mast, marked off at the heights of a table, a shelf and a tantrum.", affordances: [], size: large, emoji: 📉, properties: [lever]}
  - {name: quarantine cage, description: "A mesh cupboard with a red floor. Nothing may leave it without two signatures.", affordances: [container], size: huge, emoji: ⛔, properties: [openable], contents: [prototype, half-built toaster, circuit board]}
  - {name: prototype, description: "A smooth grey object with one button, finished by hand. It is marked 3 of 3.", affordances: [gettable], size: small, emoji: 🔘, properties: [device]}
  - {name: test report, description: "Two copies stapled together, with the same date and number.", affordances: [gettable], size: small, emoji: 📄, text: "The first says, Nine of ten samples caught fire. The second says, Sample performed well."}
  - {name: reject stamp, description: "A self-inking stamp with a red pad, chained at one time to something.", affordances: [gettable], size: tiny, emoji: ❌}
  - {name: carton sealer, description: "It folds down four flaps and tapes them, and will do the same for a sleeve.", affordances: [], size: large, emoji: 📦, properties: [device]}
  - {name: pallet wrapper, description: "A turntable and a mast of cling film. Everyone who leaves is put through it on their last day.", affordances: [], size: huge, emoji: 🌀, properties: [device]}
  - {name: tape gun, description: "It has a toothed blade, and a name on the handle in nail varnish.", affordances: [gettable], size: small, emoji: 📦}
  - {name: packer's note, description: "The back of a label, folded to the size of a stamp.", affordances: [gettable], size: tiny, emoji: 💌, text: "Hello! This was packed on a wet Tuesday by Rosa, bench 4. What can you see from your window?"}
  - {name: founder's portrait, description: "A whiskered man in oils, resting one hand on a cog as if it were a spaniel.", affordances: [], size: large, emoji: 🖼️}
  - {name: showcase, description: "Mahogany and glass. The goods on its shelves go from brass to tin to plastic, from top to bottom.", affordances: [container], size: large, emoji: 🏆, properties: [openable], contents: [wind-up robot, radio, alarm clock]}
  - {name: closure plan, description: "A slim bound document called Project Bluebell, numbered copy two.", affordances: [gettable], size: small, emoji: 📑, text: "Day 1, announce at 2 p.m., between shifts. Extra security from noon. Day 30, machines crated. Retain six staff to train their replacements."}
  - {name: settling tank, description: "An open concrete cistern with a rake across it, and sludge to within a foot of the top.", affordances: [], size: huge, emoji: ☣️}
  - {name: bypass valve, description: "An iron wheel with an official lead seal, whose wire has been cut and twisted together again.", affordances: [], size: medium, emoji: 🎡, properties: [lever]}
  - {name: sample jar, description: "Wide-mouthed, with a label for the date and the place. The inside has been etched cloudy.", affordances: [gettable], size: small, emoji: 🧪, properties: [vessel]}
  - {name: chemical drum, description: "Blue plastic, bulging a little, with a picture of a dead tree and a dead fish.", affordances: [], size: large, emoji: 🛢️}
  - {name: swarf skip, description: "What looks like a heap of tinsel would take your hand to ribbons.", affordances: [container], size: huge, emoji: 🗑️, contents: [copper ingot, work gloves]}
  - {name: bus seat, description: "Tartan moquette on a tubular frame, with places on it by seniority.", affordances: [], size: large, emoji: 💺, properties: [seat]}
  - {name: union leaflet, description: "Run off on the firm's photocopier, on the firm's yellow paper.", affordances: [gettable], size: tiny, emoji: 📃, text: "WHAT IS PROJECT BLUEBELL? Mass meeting Friday, both shifts, at the gates. Bring a coat."}
