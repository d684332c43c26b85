setting:
  name: Festival and Circus
  description: An outdoor music festival on farmland, with a circus in one of its fields.
  entrance: Festival Gate
  near: [farm, english-village, city-park]
  keys:
    padlock key: Wrapped in pink tape, with mud in its teeth.
    caravan key: It hangs from a loop of sequinned elastic.
    buggy key: A stubby thing, filed to fit more than it should.
    brass key: Its luggage label says RETURN TO PRODUCTION.
  doors:
    plywood door: Painted with sunflowers and hung on gate hinges.
    mesh gate: A fence panel with a wheel under one corner.
    crew door: A chart of twelve passes is taped to it, nine crossed out.
  themes: [a music festival, a circus, the big top, a muddy summer rock festival, a travelling circus today, backstage at an outdoor concert, a folk festival in Ireland, a rave in a field, a haunted circus, creepy clowns, the headliner has vanished, running away to join the circus, a heavy metal festival in Germany, a hippie gathering, murder of a trapeze artist, an abandoned festival site, a French family circus, acrobats and jugglers, a roadie's worst weekend, an open-air gig, losing your friends before the last band, a bluegrass weekend in Colorado, a 1990s dance festival, clown school, a reggae festival, the ringmaster's secret, a washed-out pop festival, an Australian bush doof, our band's first big show, a world music and arts festival]
  loose: [a county show, a renaissance fair, a protest camp, a food festival, a hot-air balloon meet, a village fete, a tent revival, a book festival, a biker rally, a kite festival]
locations:
  - name: Festival Gate
    description: Steel barriers fold the approach into six narrow lanes beneath an arch of painted plywood. Each lane ends at a search table, and a site map is bolted to the scaffolding above head height.
    life: The queue shuffles forward, dragging its beer on sledges.
    background: The first festival took its money in a milk churn.
    moods: {abandoned: Bindweed has tied the lanes together., flooded: Ticket stubs float out under the arch., festive: A brass band plays each coachload in.}
    scenery: {barriers: They hook together and pinch fingers., arch: Last year's date shows through the paint.}
    indoors: false
    level: 0
    look: grass
    tags: [entrance, gate, tickets, box office, festival]
    neighbors: [Car Park, Bus Stop, Food Stalls, Metal Trackway]
    characters: [steward, security guard, festivalgoer]
    objects: [search table, site map, wristband, festival programme, hi-vis vest, torch]
  - name: Main Stage
    description: A curved roof of aluminium truss spans a deck as wide as a tennis court is long. The drum kit stands on a wheeled riser, and scraps of coloured tape mark where everyone belongs.
    life: One snare drum is struck over and over, and echoes off the hill.
    background: The licence ends at midnight. Each further minute carries a fine.
    moods: {abandoned: The backdrop hangs in strips., burnt: The truss has sagged to the deck., haunted: Applause rolls in from the empty grass.}
    scenery: {truss: A wire ladder climbs one leg., tape: Each band has its own colour.}
    indoors: false
    level: 1
    look: yard
    tags: [stage, concert, band, rock, music, gig]
    neighbors: [Arena, Backstage]
    characters: [lead singer, roadie]
    objects: [drum kit, electric guitar, microphone, set list, amplifier, drumstick]
  - name: Arena
    description: The ground slopes into a broad natural bowl, studded with trodden bottle tops. A crowd barrier curves across its foot. Halfway up, a scaffold tower wrapped in tarpaulin shelters the mixing desk.
    life: Flags sway over the crowd, and the bass shakes your ribs.
    background: The field is swept with magnets before the cows come back.
    moods: {abandoned: Thistles stand shoulder to shoulder., flooded: The bowl has become a lake with a tower in it., night: Thousands of phones sway overhead.}
    scenery: {tower: Tanks of water weigh down its feet., tarpaulin: It is lashed at every eyelet.}
    indoors: false
    level: 0
    look: grass
    tags: [field, crowd, mosh pit, audience, concert]
    neighbors: [Main Stage, Food Stalls, Dance Tent, Beer Tent]
    characters: [sound engineer, festivalgoer, steward]
    objects: [crowd barrier, mixing desk, flag, earplugs, poncho]
  - name: Backstage
    description: Portable cabins face each other across a square of artificial turf. A flight case serves as the table between two sagging sofas, and black netting on the fence keeps out the long lenses.
    life: Cases rumble down a ramp while a singer runs through scales.
    background: Every band is told that it has the largest cabin.
    moods: {abandoned: Only the turf has kept its colour., burnt: The cabins are bare steel frames., festive: Corks fly over the fence.}
    scenery: {cabins: The names on them wipe off., netting: A peephole has been melted through it.}
    indoors: false
    level: 0
    look: camp
    tags: [green room, dressing rooms, vip, artists, crew]
    neighbors: [Main Stage, Tour Bus, Office, Generator Room]
    characters: [festival organiser, roadie, lead singer]
    objects: [flight case, backstage pass, band rider, walkie-talkie, towel]
  - name: Tour Bus
    description: Twelve curtained bunks line an aisle too narrow for passing. At the back, a horseshoe of leather seating surrounds a table with a raised rim, and a strongbox is bolted to the floor beneath.
    life: The air conditioning hums over a muffled snore.
    background: Everyone sleeps feet forward, in case the driver brakes.
    moods: {abandoned: Moss lines the window seals., snowbound: Drifts cover the windscreen., night: One curtain glows blue at the edges.}
    scenery: {bunks: The top ones are used for luggage., seating: Plectrums fill the seams.}
    indoors: true
    level: 0
    look: carpet
    tags: [bus, coach, sleeper, band, touring]
    neighbors: [Backstage, Metal Trackway]
    characters: [lead singer, roadie]
    objects: [strongbox, lyric notebook, sunglasses, sleeping bag, energy drink]
  - name: Dance Tent
    description: Blue canvas rises to four peaks above a floor of interlocking boards. A speaker stack fills each corner, and the turntables rest on paving slabs to keep the needles from jumping when the floor does.
    life: Lasers comb the haze, and condensation drips on the dancers.
    background: It began as an unofficial van in the car park.
    moods: {abandoned: Nettles push between the boards., haunted: The floor bounces under unseen feet., night: The crowd dances silently in headphones.}
    scenery: {canvas: It is lined to hold the noise in., slabs: They sit on halved tennis balls.}
    indoors: true
    level: 0
    look: timber
    tags: [rave, disco, dj, techno, dance]
    neighbors: [Arena, Beer Tent]
    characters: [DJ, festivalgoer]
    objects: [speaker stack, turntables, glow stick, headphones, water bottle]
  - name: Beer Tent
    description: A trestle bar runs the whole length of a marquee floored with coconut matting. Behind it, casks lie wedged on a rack of scaffold poles, each with its strength chalked on the end.
    life: Orders are shouted over a fiddle and two accordions.
    background: Children collect the cups for the deposit, and some go home rich.
    moods: {abandoned: Wasps have nested among the casks., snowbound: The roof bellies under the snow., festive: The whole tent has joined in one chorus.}
    scenery: {casks: The strongest is marked HALVES ONLY., matting: It sucks at your heels.}
    indoors: true
    level: 0
    look: earth
    tags: [bar, marquee, beer, cider, folk]
    neighbors: [Arena, Dance Tent, Portable Toilets]
    characters: [festivalgoer, roadie]
    objects: [trestle bar, pint of cider, drinks token, fiddle, bottle of beer]
  - name: Food Stalls
    description: Trailers with lifting hatches stand in a crescent on a bed of woodchip. The burger van has the best pitch, beside the drinking tap, and hand-lettered menus promise the cooking of five continents.
    life: Smoke from frying onions drifts along the queues.
    background: Pitches are let by the metre, tow bar included.
    moods: {abandoned: The hatches have rusted shut., burnt: A gas bottle lies split among black trailers., snowbound: Icicles fringe the counters.}
    scenery: {menus: The prices are on stickers., woodchip: It is thick with wooden forks.}
    indoors: false
    level: 0
    look: camp
    tags: [food trucks, market, vendors, stalls, snacks]
    neighbors: [Festival Gate, Arena, Circus Field, First Aid Room]
    characters: [food seller, festivalgoer, lost child]
    objects: [burger van, drinking tap, falafel wrap, cash box, litter bin]
  - name: Camping Field
    description: Tents are pitched so closely that their guy ropes cross. A fire lane runs through the middle, marked with stakes, and a gazebo with one splinted leg stands over a ring of dents in the ground.
    life: Zips rasp, and an air bed wheezes its way to full.
    background: The same families have claimed the high ground for twenty years.
    moods: {abandoned: Bleached nylon flaps in the brambles., flooded: Air beds nose between the tent tops., night: Torches bob about in search of home.}
    scenery: {ropes: They are all at shin height., stakes: Each bears a row number.}
    indoors: false
    level: 0
    look: camp
    tags: [campsite, tents, camping, campground, mud]
    neighbors: [Portable Toilets, Metal Trackway, Footpath]
    characters: [festivalgoer, steward]
    objects: [gazebo, tent, camping chair, rubber boots, camping lantern, tin of beans]
  - name: Portable Toilets
    description: Forty plastic cubicles stand in a row that leans slightly downhill. Duckboards run along the front to a washing trough, and the fence behind is papered with posters for bands on the smaller stages.
    life: Sprung doors bang all along the line.
    background: The tanker driver finds about thirty phones a year.
    moods: {abandoned: Gales have toppled half the row., flooded: One cubicle sails by upright., burnt: The row has melted into a long green puddle.}
    scenery: {cubicles: Few of the bolts line up., duckboards: The third one tips.}
    indoors: false
    level: 0
    look: grass
    tags: [toilets, loos, latrines, restroom, washing]
    neighbors: [Camping Field, Beer Tent]
    characters: [cleaner, festivalgoer]
    objects: [washing trough, toilet roll, mobile phone, bucket, odd sock]
  - name: Circus Field
    description: Scarlet lorries with gold lettering enclose an acre of rough pasture. A ticket booth on wheels stands at the front, beside a practice tightrope strung at knee height between two iron trestles.
    life: Children chase dropped clubs through a smell of burnt sugar.
    background: The circus plays thirty grounds a season and can leave one in five hours.
    moods: {abandoned: The lorries have sunk to their axles., snowbound: Snow lies in a thin line along the wire., festive: Stilt walkers lead a lantern parade.}
    scenery: {lorries: Each has a grandmother's name on the cab., trestles: They are staked a metre deep.}
    indoors: false
    level: 0
    look: grass
    tags: [circus, showground, fair, juggling, carnival]
    neighbors: [Food Stalls, Big Top, Clown's Caravan, Straw Path]
    characters: [clown, ringmaster, circus horse]
    objects: [ticket booth, tightrope, juggling clubs, candyfloss, sledgehammer, circus poster]
  - name: Big Top
    description: Two steel king poles hold up a roof painted with stars. Tiers of benches surround a sawdust ring thirteen metres across, and a trapeze hangs high in the cupola above the safety net.
    life: A drum rolls, and six hundred faces tilt upward.
    background: The ring's width suits a cantering horse, and is the same the world over.
    moods: {abandoned: Rain has rotted holes among the stars., haunted: The trapeze swings out with a weight on it., burnt: The poles stand over a circle of ash.}
    scenery: {poles: Rungs run all the way up., sawdust: Sequins are mixed through it.}
    indoors: true
    level: 0
    look: earth
    tags: [circus tent, ring, circus, acrobats, trapeze]
    neighbors: [Circus Field, Straw Path]
    characters: [ringmaster, trapeze artist, clown, phantom catcher]
    objects: [trapeze, safety net, unicycle, rosin bag, popcorn]
  - name: Clown's Caravan
    description: Every shelf in this rounded old trailer has a rail to hold things in on the road. A make-up mirror takes up the end wall, and the costume trunk doubles as a step to the bunk.
    life: Enormous socks drip over a muttering kettle.
    background: A clown's face is his own, and no other will copy it.
    moods: {abandoned: Mice have shredded the wigs., haunted: Your reflection wears a painted smile., night: Bulbs glow around the glass.}
    scenery: {shelf: It holds mostly liniment., bunk: The quilt is made of old costumes.}
    indoors: true
    level: 0
    look: timber
    tags: [caravan, trailer, clown, dressing room, costumes]
    neighbors: [Circus Field, Straw Path]
    characters: [clown, trapeze artist, phantom catcher]
    objects: [make-up mirror, costume trunk, greasepaint, red nose, kettle]
  - name: Metal Trackway
    filler: true
    description: Ribbed aluminium panels make a temporary road along the side of a hedge. Cables follow it in a rubber ramp, and clay has squeezed up through every one of the joints.
    life: A buggy clatters past with a load of ice.
    background: Four miles of it are hired each year.
    moods: {abandoned: Turf has closed over the edges.}
    scenery: {panels: Each takes four people to lift., hedge: A glove is stuck on a twig.}
    indoors: false
    level: 0
    look: grass
    tags: [track, road, path, walkway, festival]
    neighbors: [Festival Gate, Camping Field, Tour Bus]
    characters: [steward]
    objects: [signpost, traffic cone]
  - name: Straw Path
    filler: true
    description: Straw has been forked over a rutted way between canvas walls. Iron stakes lean out along both sides, each capped with a split tennis ball for the sake of passing shins.
    life: Performers hurry by with clogs over their slippers.
    background: The farmer charges by the bale, and prays for rain.
    moods: {abandoned: Stray barley has sprouted in the ruts.}
    scenery: {stakes: Their heads are burred from hammering., straw: Hoofprints go right through it.}
    indoors: false
    level: 0
    look: camp
    tags: [path, straw, back lot, circus, tents]
    neighbors: [Circus Field, Big Top, Clown's Caravan]
    characters: [circus horse]
    objects: [rope, bucket]
characters:
  - {name: steward, description: "A retired teacher, sunburnt on one side from facing the same way since early on Thursday.", persona: Three shifts pay for my ticket. I have yet to see a band. Wrists up where I can see them., topics: {ticket: Swap it for a wristband., toilets: Go just after the tanker., camping: Pitch uphill.}, emoji: 🦺, stays: [night], wearing: [hi-vis vest]}
  - {name: festivalgoer, description: "A young woman with glitter on her cheekbones and dried mud well above both her knees.", persona: I lost my friends on Friday. I have new ones now. My phone died happy., topics: {friends: We said we'd meet by a flag., mud: Keep your feet moving., bands: The best one played to nine people.}, emoji: 🥳, wearing: [poncho, wristband]}
  - {name: lead singer, description: "A small, hoarse woman wrapped in scarves, who goes unrecognised until she has her boots on.", persona: I wrote the hit in ten minutes. I have sung it for eighteen years. I am still sick before every show., topics: {hit: It's about my landlord., voice: Steam and silence., bus: I can't sleep in a bed that keeps still.}, emoji: 🎤, carrying: [lyric notebook]}
  - {name: roadie, description: "A grey-ponytailed man in black shorts, with strips of tape stuck ready down one of his thighs.", persona: I can clear that stage in twelve minutes. I have seen the loading docks of forty countries. Mind your back., topics: {guitar: Look with your eyes., stage: Stay behind the white line., tape: It's holding up most of this.}, emoji: 🔧, stays: [night], carrying: [duct tape]}
  - {name: sound engineer, description: "A frowning woman who listens with her head on one side and one finger on a fader.", persona: I mix for the back of the field. The wind steals my treble. People only turn round when it goes wrong., topics: {noise: The council has a meter in the churchyard., desk: No drinks near it., wind: It turns at dusk.}, emoji: 🎚️, carrying: [earplugs]}
  - {name: festival organiser, description: "A farmer's daughter in a waxed coat, with a radio muttering on each of her shoulders.", persona: I run a town for four days. I read five forecasts before breakfast. We break even on Sunday afternoon., topics: {weather: Four of the five say rain., money: The fence costs more than the bands., farm: The cows are at my cousin's.}, emoji: 📋, carrying: [walkie-talkie]}
  - {name: DJ, description: "A lanky man in a bucket hat, nodding steadily whether or not there is any music.", persona: I start at two. I watch the people at the edges. When they dance I have won., topics: {records: They fly in the seat beside me., sunrise: I save one tune for it., rave: I drove the original van.}, emoji: 🎧, stays: [night], wearing: [headphones]}
  - {name: food seller, description: "A brisk woman with small burns up her forearms and a money belt over her apron.", persona: I do fourteen festivals a summer. I sleep on the onions. Sauces are on your left., topics: {food: The wrap travels best., prices: Ask what the pitch costs., summer: It pays for the winter.}, emoji: 🍔, wearing: [apron]}
  - {name: ringmaster, article: the, description: "A deep-chested woman in a scarlet tailcoat, with engine oil under the nails of both hands.", persona: We are five generations on the road. I also drive the pole lorry. If I talk slowly then something is being mended., topics: {circus: Twenty people and nine languages., animals: One horse on light duties., accident: We don't discuss it under canvas.}, emoji: 🎩, wearing: [top hat]}
  - {name: trapeze artist, description: "A short, broad-shouldered woman in a dressing gown, picking at the calluses on her chalky palms.", persona: I flew at seven. I check every shackle myself. The hard part is waiting to let go., topics: {net: Land on your back., catcher: I hold out my arms and he does the rest., trapeze: It keeps better time than I do.}, emoji: 🤸, carrying: [rosin bag]}
  - {name: clown, description: "An elderly man in a vast checked suit, with white paint settled in the creases of his face.", persona: I was an acrobat until my knees went. Each fall takes a year to learn. I let shy children come to me., topics: {face: My uncle left me the eyebrows., children: They see how it's done and laugh anyway., caravan: Wipe your feet.}, emoji: 🤡, wearing: [red nose]}
  - {name: circus horse, description: "A dappled mare with a back as broad as a table and ribbons plaited into her mane.", speaks: false, persona: I go round to the left. I know the music. I can smell that apple., emoji: 🐎, carrying: []}
  - {name: phantom catcher, description: "A pale man in darned tights, whose hair hangs upward as though he were still upside down.", nature: spirit, comes: [haunted], persona: I was half a second late. I felt her fingertips. I have practised every night since., topics: {fall: The band played on., net: We billed ourselves as working without one., trapeze: Send it over to me.}, emoji: 👻, carrying: [circus poster]}
objects:
  - {name: search table, description: A folding table ringed with the marks of confiscated bottles., affordances: [surface], size: large, emoji: 🛃, contents: [penknife, bottle of wine]}
  - {name: site map, description: "A painted board, rubbed bare at the spot where you stand.", affordances: [], size: large, emoji: 🗺️, text: Agree a meeting place NOW.}
  - {name: wristband, description: A woven strip with a metal bead that only slides tighter., affordances: [gettable, wearable], size: tiny, emoji: 🎟️}
  - {name: festival programme, description: A fat booklet with two bands ringed for the same hour., affordances: [gettable], size: small, emoji: 📖, text: "Circus at three and seven. Main Stage at ten, special guests."}
  - {name: drum kit, description: "Five drums in red sparkle, with a pillow inside the biggest.", affordances: [], size: large, emoji: 🥁}
  - {name: electric guitar, description: "Worn through to the wood, and insured for more than the bus.", affordances: [gettable, weapon], size: medium, emoji: 🎸}
  - {name: microphone, description: Its dented grille has lipstick worked deep into the mesh., affordances: [gettable], size: small, emoji: 🎤, properties: [device]}
  - {name: set list, description: A sheet of marker capitals with a bootprint across it., affordances: [gettable], size: small, emoji: 📄, text: Fast one. New one. Say hello. THE HIT.}
  - {name: amplifier, description: A scuffed valve model with its settings marked in nail varnish., affordances: [], size: large, emoji: 🔊, properties: [device]}
  - {name: drumstick, description: "Hickory, chewed halfway through by the edge of a cymbal.", affordances: [gettable], size: small, emoji: 🥢}
  - {name: crowd barrier, description: Its footplate lets the crowd's own weight hold it upright., affordances: [], size: huge, emoji: 🚧}
  - {name: mixing desk, description: Forty-eight faders sit above a strip of scribbled white tape., affordances: [], size: large, emoji: 🎛️, properties: [device]}
  - {name: flag, description: A bedsheet with a badger on it tied to a fishing pole., affordances: [gettable], size: medium, emoji: 🚩}
  - {name: earplugs, article: some, description: Two orange foam pellets in a tin that once held mints., affordances: [gettable, wearable], size: tiny, emoji: 👂}
  - {name: poncho, description: Thin clear plastic that will never go back into its packet., affordances: [gettable, wearable], size: small, emoji: 🧥}
  - {name: flight case, description: "Black and steel-cornered, with the stencils of three previous bands.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [duct tape, spare fuse, screwdriver]}
  - {name: backstage pass, description: A laminated card with a hologram and a blurred photograph., affordances: [gettable, wearable], size: tiny, emoji: 🪪, text: ACCESS ALL AREAS.}
  - {name: band rider, description: "Eleven stapled pages of demands, most of them struck through.", affordances: [gettable], size: small, emoji: 📃, text: "Ginger, honey, twelve pairs of dry socks."}
  - {name: strongbox, description: A grey steel chest where the T-shirt takings travel between shows., affordances: [container], size: medium, emoji: 🔒, properties: [openable], contents: [bundle of banknotes, passport]}
  - {name: lyric notebook, description: Its swollen pages are held shut with a hair elastic., affordances: [gettable], size: small, emoji: 📓, text: Last tour. Tell the others after Sunday.}
  - {name: speaker stack, description: "Black cabinets strapped three high, the lowest big enough to sleep in.", affordances: [], size: huge, emoji: 🔊}
  - {name: turntables, article: some, description: "A matched pair, with a coin taped to each tone arm.", affordances: [], size: medium, emoji: 💿, properties: [device]}
  - {name: glow stick, description: A green plastic tube with a glass phial inside for snapping., affordances: [gettable], size: small, emoji: 🟢, properties: [light]}
  - {name: trestle bar, description: Thirty metres of scaffold planks under a skin of stapled oilcloth., affordances: [surface], size: huge, emoji: 🍺, contents: [drinks token, packet of crisps]}
  - {name: pint of cider, description: "Flat, cloudy and orange, in a cup with a deposit on it.", affordances: [gettable, drink], size: small, emoji: 🍺, fresh: true}
  - {name: drinks token, description: A plastic square that snaps in two for half pints., affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: fiddle, description: Rosin has caked white under the strings and along the bridge., affordances: [gettable], size: medium, emoji: 🎻}
  - {name: burger van, description: A retired ambulance with a griddle where the stretcher went., affordances: [], size: huge, emoji: 🚐}
  - {name: drinking tap, description: A push-button spout on blue pipe wired to a post., affordances: [], size: medium, emoji: 🚰, properties: [source]}
  - {name: falafel wrap, description: Pickled turnip has stained one end of it bright pink., affordances: [gettable, food], size: small, emoji: 🌯, fresh: true}
  - {name: gazebo, description: A striped garden awning with a broom handle for a splint., affordances: [], size: huge, emoji: ⛺}
  - {name: camping chair, description: It has a cup holder and a scorch hole in the seat., affordances: [gettable], size: medium, emoji: 🪑, properties: [seat]}
  - {name: washing trough, description: A galvanised channel borrowed from the cattle and fitted with taps., affordances: [], size: large, emoji: 🚰, properties: [source]}
  - {name: ticket booth, description: A gilded kiosk with a hollow worn in its counter by coins., affordances: [], size: huge, emoji: 🎫}
  - {name: tightrope, description: "Steel wire as thick as a finger, tensioned with a ratchet.", affordances: [], size: large, emoji: ➰}
  - {name: juggling clubs, article: some, description: "Three foil-wrapped clubs, their knobs scuffed grey from being dropped.", affordances: [gettable], size: medium, emoji: 🤹}
  - {name: candyfloss, article: some, description: "A pink cloud on a stick, beading with sugar at the edges.", affordances: [gettable, food], size: small, emoji: 🍭, fresh: true}
  - {name: sledgehammer, description: Its ash handle is bound with wire just below the head., affordances: [gettable, weapon], size: medium, emoji: 🔨}
  - {name: circus poster, description: Two flyers reach for each other across a yellow sky., affordances: [gettable], size: small, emoji: 🎪, text: POSITIVELY THE LAST THREE DAYS.}
  - {name: trapeze, description: "A solid steel bar wrapped in cotton tape, on two cables.", affordances: [], size: large, emoji: 🎪}
  - {name: safety net, description: "Knotted by hand, and coarse enough to take the skin off an elbow.", affordances: [], size: huge, emoji: 🥅}
  - {name: unicycle, description: Its white tyre is worn at the spot used for turning., affordances: [gettable], size: medium, emoji: 🚲}
  - {name: rosin bag, description: A knotted sock that gives off sticky dust when squeezed., affordances: [gettable], size: tiny, emoji: 🧦}
  - {name: popcorn, article: some, description: "A striped carton, sweet on top and all husks underneath.", affordances: [gettable, food], size: small, emoji: 🍿, fresh: true}
  - {name: make-up mirror, description: "Bulbs surround the glass, and white thumbprints surround the switch.", affordances: [], size: large, emoji: 🪞}
  - {name: costume trunk, description: A wicker hamper with leather straps and a brass hasp., affordances: [container], size: large, emoji: 🧺, properties: [openable], contents: [clown shoes, top hat]}
  - {name: greasepaint, article: some, description: Stubs of red and white rolling about in a cigar tin., affordances: [gettable], size: tiny, emoji: 🎨}
  - {name: red nose, description: "Moulded leather on a thread, shaped to fit one face.", affordances: [gettable, wearable], size: tiny, emoji: 🔴}
  - {name: clown shoes, article: some, description: "Half a metre long, with ordinary slippers stitched inside them.", affordances: [gettable, wearable], size: medium, emoji: 👞}
  - {name: top hat, description: "Black silk, with the running order pencilled inside the crown.", affordances: [gettable, wearable], size: small, emoji: 🎩}
