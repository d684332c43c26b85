setting:
  name: Stadium
  description: A big football ground with a running track, from the turnstiles and stands to the rooms beneath them.
  entrance: Turnstiles
  near: [leisure-centre, subway, suburb]
  keys:
    groundsman's key: Caked with white marking paint, on a loop of goal net.
    accreditation pass: As big as a paperback, with a grid of the zones that its wearer may enter.
    trophy cabinet key: Small and silver, and stiff from lack of use.
    gate key: A square iron socket on a T handle, carried by every steward at an exit.
  doors:
    exit gate: Steel, in the club's colours, and made to open outwards under any weight.
    dressing room door: The bottom panel has been replaced with chequer plate, because of boots.
    concertina shutter: A lattice of greased steel that pulls across on a floor track.
  themes:
    - a stadium
    - a football stadium on cup final day
    - a soccer match
    - the star striker goes missing before kick-off
    - an abandoned Olympic stadium
    - a baseball ballpark
    - match fixing
    - a bomb threat at the big game
    - a struggling lower-league club
    - the World Cup final
    - an American football championship game
    - a haunted football ground
    - someone has stolen the trophy
    - a sports arena
    - a derby day in Buenos Aires
    - a young player's first-team debut
    - an athletics championship and a doping scandal
    - a rugby international
    - a cricket ground during a test match
    - a stadium turned into an evacuation shelter
    - a stadium rock concert
    - the locker room at half-time, two goals down
    - ultras and hooligans on the terraces
    - a kid who gets to be mascot for the day
    - the club chairman is found dead in his box
    - locked in the ground after the match
    - managing a women's football team
    - a sports commentator's last game
    - sport
    - the final season before the old ground is demolished
  loose:
    - a motor racing circuit
    - an ice hockey arena
    - a tennis championship
    - a velodrome
    - a bullring
    - a wrestling arena
    - a football training academy
    - an athletes' village
    - an esports tournament
locations:
  - name: Turnstiles
    description: The back of the stand goes up like a cliff at the end of a terraced street. Along its foot is a row of slots, each holding an iron turnstile. A bronze statue of a centre forward stands on the forecourt, beside a programme kiosk.
    life: Scarves are converging from every side street, through a smell of onions and police horse.
    background: The club was founded by railwaymen, on a tip. The houses were built afterwards, and can tell the score from their kitchens.
    moods:
      abandoned: Hundreds of scarves are still knotted to the gates, all bleached to the same grey.
      festive: An open-topped bus is inching through the crowd, and there are people up every lamp post.
      snowbound: A steward is chalking MATCH OFF on a board, for the benefit of one coachload from the far end of the country.
    scenery: {slots: "Twenty-two inches wide, and numbered in enamel.", forecourt: "Paved with bricks that supporters have paid for, each with a name."}
    indoors: false
    level: 0
    look: street
    tags: [entrance, gates, turnstiles, ticket office, forecourt, stadium]
    neighbors: [Concourse, Trophy Room, Car Park, Gift Shop]
    characters: [steward, ticket tout, lifelong fan, police officer]
    objects: [iron turnstile, bronze statue, programme kiosk, match ticket, club scarf]
  - name: Concourse
    description: The underside of the seating makes a stepped ceiling over a long concrete street. A pie counter is let into the inner wall, between numbered flights of steps. A shelf for cups runs along the whole of the other side.
    life: Six thousand people are trying to buy tea in the same quarter of an hour, and a song is going round under the roof.
    background: It is built to empty in eight minutes. The width of every stair was worked out from an inquiry into a disaster somewhere else.
    moods:
      abandoned: Lime has dripped from the joints overhead and built small stumps on the floor.
      flooded: Camp beds and blankets fill it from end to end, for the streets that are under water.
      burnt: The concrete has flaked off in plates, showing the steel rods.
    scenery: {steps: At the top of each flight is an oblong of open air., shelf: Ringed like a tree.}
    indoors: true
    level: 0
    look: concrete
    tags: [concourse, concessions, food stands, kiosks, half-time, under the stand]
    neighbors: [Turnstiles, Home End, Main Stand, Toilets, First Aid Room]
    characters: [pie seller, steward, club mascot, lost child]
    objects: [pie counter, litter bin, match programme, foam hand, unattended holdall]
  - name: Home End
    description: Sixty shallow steps of terracing rise behind the goal under a low tin roof. A crush barrier crosses them every few yards. A giant banner is lashed along the back wall, and at the front is a platform for whoever leads the singing.
    life: The whole bank is bouncing in time, and rust sifts down from the roof.
    background: Families have stood by the same barrier for four generations. The roof was built low to save money, and is said to be worth a goal a game.
    moods:
      abandoned: Birches are growing on the terrace in rows, about where the people stood.
      haunted: A sigh goes up from the empty steps, as at a shot just wide.
      festive: Red smoke rolls down over the goal, and torn paper is falling like a blizzard.
    scenery: {terracing: The edge of each step is painted yellow and worn round., platform: It faces away from the pitch. He has not seen a goal in years.}
    indoors: false
    level: 0
    look: yard
    tags: [terraces, stands, bleachers, supporters, ultras, crowd, kop]
    neighbors: [Concourse, Running Track, Gangway]
    characters: [lifelong fan, steward, teenager, old goalkeeper]
    objects: [crush barrier, giant banner, bass drum, red flare, club scarf, wooden rattle]
  - name: Main Stand
    description: Twelve thousand plastic seats climb in two tiers, with white ones spelling out the club's name. A floodlight pylon rises at either end. Across the ground, the scoreboard is mounted on the opposite roof.
    life: Everyone stands up together as a winger gets clear, and the seats clap shut like a volley.
    background: It replaced a wooden stand and nearly bankrupted the club. The best player was sold to pay for the roof, which is known by his name.
    moods:
      abandoned: The seats have gone chalky and brittle, and enough are missing to spoil the spelling.
      snowbound: Every seat in the front ten rows has a white cushion.
      night: A line of sweepers is working down the tiers, with gulls following.
    scenery: {tiers: The upper is so steep that people go down it backwards., roof: Three balls are lodged in its gutter.}
    indoors: false
    level: 1
    look: yard
    tags: [grandstand, stands, seats, spectators, upper tier, stadium]
    neighbors: [Concourse, Directors' Box, Commentary Box, Gangway]
    characters: [lifelong fan, scout, steward, pigeon]
    objects: [plastic seats, floodlight pylon, scoreboard, season ticket, flask of tea, blanket]
  - name: Pitch
    description: A hundred and fifteen yards of turf are cambered like a road, so that from one touchline you cannot see the other. A goal stands at each end. The dugout is sunk beside the halfway line, with a box painted on the ground in front.
    life: The grass is striped and wet, and the noise comes down from all four sides at once.
    background: There are twenty miles of heating pipe underneath. So many supporters asked to have their ashes scattered in the goalmouth that it had to be stopped.
    moods:
      abandoned: It has become a hayfield, with two white frames standing in it.
      flooded: The centre circle is an island, and swans are patrolling the penalty area.
      night: Racks of growing lamps have been wheeled out, and the empty bowl glows orange.
    scenery: {turf: Stitched through with green plastic threads., box: The manager must stay inside it. Its corners are bald.}
    indoors: false
    level: 0
    look: grass
    tags: [field, football pitch, playing field, turf, goal, soccer, match]
    neighbors: [Players' Tunnel, Running Track, Groundsman's Store]
    characters: [team captain, striker, referee, groundsman, old goalkeeper]
    objects: [goal, dugout, match ball, corner flag, goalkeeper's gloves]
  - name: Running Track
    description: Eight lanes of brick-red rubber go round between the grass and the stands. A long jump pit lies along the back straight, and a hammer cage stands at one bend. The lap bell hangs from a post by the finish.
    life: Spikes patter past, and a coach calls out a time to one decimal place.
    background: It was laid for a games that the city is still paying for. A world record was set here, and later taken off the books.
    moods:
      abandoned: The surface has blistered and curled back, and thistles stand in lane four.
      snowbound: One lane has been shovelled, all the way round.
      haunted: Footsteps come up fast behind you on the inside, and pass.
    scenery: {lanes: The starts are staggered like a flight of stairs., finish: A slit camera looks along it from a mast.}
    indoors: false
    level: 0
    look: yard
    tags: [athletics, track, running, olympics, sprint, track and field]
    neighbors: [Pitch, Home End, Groundsman's Store]
    characters: [sprinter, club mascot, physio]
    objects: [long jump pit, hammer cage, lap bell, starting pistol, javelin, running spikes, stopwatch]
  - name: Players' Tunnel
    description: A ramp just wide enough for two files of players slopes up towards a square of open air. Its rubber floor is pocked by studs. The club crest is fixed to the lintel, where it can be reached with one hand.
    life: Studs clatter, someone bellows at nobody, and the roar outside swells like a train coming.
    background: It is the one place in the ground with no camera. Several famous disputes have been settled here.
    moods:
      abandoned: Leaves have blown down the ramp and drifted against the doors.
      flooded: The pitch has drained into it, and the crest is reflected in four feet of water.
      haunted: There is a smell of liniment, and a leather ball bounces slowly down from the top.
    scenery: {lintel: Greasy with fingertips., floor: A white line down the middle keeps the teams apart.}
    indoors: true
    level: 0
    look: concrete
    tags: [tunnel, players' entrance, walkout, mixed zone, ramp]
    neighbors: [Pitch, Home Dressing Room, Referee's Room, Service Road]
    characters: [team captain, referee, club mascot]
    objects: [club crest, stretcher, team sheet, captain's armband, water bottle]
  - name: Home Dressing Room
    description: Oak stalls are set in a horseshoe, so that nobody can hide behind anybody. A tactics board hangs at the open end, with a dent in the wall beside it. The kit skip stands in the middle, and there is a tiled plunge bath through an arch.
    life: Music is thumping, tape is being torn, and the air stings with wintergreen.
    background: The visitors' room is half the size, with a pillar in it and a polished floor. Its heating is controlled from here.
    moods:
      abandoned: One shirt is still on its hanger, with the number turned outwards.
      festive: Champagne is dripping from the ceiling, and the chairman has been put in the bath in his suit.
      night: Tomorrow's shirts hang in a ring like people waiting.
    scenery: {stalls: Each has a name on a slide-in card., dent: "Made by a teacup, at half-time, and preserved."}
    indoors: true
    level: 0
    look: tile
    tags: [locker room, changing room, dressing room, team, players, clubhouse]
    neighbors: [Players' Tunnel, Treatment Room, Boot Room]
    characters: [coach, team captain, striker, kit manager]
    objects: [tactics board, kit skip, plunge bath, team sheet, orange quarters, second phone]
  - name: Treatment Room
    description: A treatment table with a hole for the face stands under a chart of the muscles. The ice bath is a steel tank with steps. In the corner is a cubicle with mirrors on three sides, and a sample fridge next to it.
    life: A thumb is being pressed slowly into a calf, and its owner is biting a towel.
    background: The injured must report an hour before the others and leave an hour after. It has cured a great many.
    moods:
      abandoned: Rolls of strapping have fused into yellow wheels.
      night: A player who told everyone that he was fine is sitting in the dark with his knee in a bucket.
    scenery: {chart: The hamstring has been rubbed away by pointing., cubicle: The drug tester has to be able to see everything.}
    indoors: true
    level: 0
    look: tile
    tags: [physio, medical room, doping control, massage, injuries, recovery]
    neighbors: [Home Dressing Room, Service Road]
    characters: [physio, striker, sprinter]
    objects: [treatment table, ice bath, sample fridge, scan report, crutch, first aid kit]
  - name: Boot Room
    description: Wooden pegs cover three walls of a windowless cubbyhole, a pair to each squad number. There is a shirt press on the bench and a stone sink full of grit. The seats are upturned beer crates.
    life: Two apprentices are scraping soles with a knife handle and listening hard.
    background: Visiting managers are asked in here for a drink after the game. Everything they let slip is written in a book once they have gone.
    moods:
      abandoned: The boots have curled up on their pegs and grown a blue bloom.
      burnt: Studs lie in the ash in neat sets of six.
      haunted: On the end peg hangs a brown ankle boot with nailed studs, and the mud on it is wet.
    scenery: {pegs: Number one has a horseshoe over it., crates: The one nearest the hot pipe is the manager's.}
    indoors: true
    level: 0
    dark: true
    look: brick
    tags: [kit room, boots, equipment, laundry, kit man]
    neighbors: [Home Dressing Room, Laundry Room, Service Road]
    characters: [kit manager, coach, scout]
    objects: [shirt press, sink, football boots, stud spanner, ball pump, boot room book, torch]
  - name: Referee's Room
    description: Four hooks, a bench and a shower are fitted into a room with a spyhole in its door. A bell push on the wall rings in both dressing rooms. The officials' locker is the only furniture with a key.
    life: The match balls are being checked with a gauge, and two watches set against each other.
    background: No one from either club may come in until half an hour after the whistle. There is a second way out, to the car park.
    moods:
      abandoned: A black shirt has been used to stop the broken window.
      night: A report is lying half written, with several attempts at a spelling.
    scenery: {hooks: The fourth official's is behind the door., spyhole: The door round it is marked on the outside by knuckles.}
    indoors: true
    level: 0
    look: tile
    tags: [officials, referee, umpires, changing room, linesmen]
    neighbors: [Players' Tunnel, Service Road]
    characters: [referee, steward]
    objects: [bell push, officials' locker, shower, whistle, red card, referee's notebook]
  - name: Trophy Room
    description: A trophy cabinet takes up the long wall of a panelled room, with its contents spaced out to fill it. Pennants from foreign tours hang round the cornice. An honours board faces the door, above a radiator in a brass cage.
    life: A tour party is being allowed to hold the cup, one at a time, in white gloves.
    background: The cup was stolen from a shop window the year it was won, and turned up in a hedge. There has always been talk about the weight.
    moods:
      abandoned: Rings in the dust show the size of what stood on each shelf.
      burnt: The silver has run down through the shelves and pooled at the bottom.
      festive: A space has been cleared in the middle, and there are ribbons on the door handles.
    scenery: {pennants: Several are from countries that no longer exist., cornice: Plaster footballs and laurel.}
    indoors: true
    level: 0
    look: carpet
    tags: [trophies, club museum, boardroom, silverware, hall of fame, cup]
    neighbors: [Turnstiles, Directors' Box, Office]
    characters: [club chairman, tourist, security guard]
    objects: [trophy cabinet, honours board, old leather ball, team photograph, signed shirt]
  - name: Directors' Box
    description: A carpeted lounge opens through sliding glass on to two rows of padded armchairs, exactly on the halfway line. A hospitality table stands at the back. Each chair has a brass nameplate and a tartan rug.
    life: People in lanyards are finishing their cheese, though the second half began ten minutes ago.
    background: Ties must be worn, and it is bad form to cheer. The glass was thickened during the relegation season.
    moods:
      abandoned: Pigeons have the armchairs, and have pulled out the stuffing for nests.
      snowbound: The glass is shut, and a lunch for forty is being eaten by five.
    scenery: {armchairs: They are heated., nameplate: The screws of most are worn from changing.}
    indoors: true
    level: 1
    look: carpet
    tags: [VIP box, executive suite, hospitality, skybox, owner, directors]
    neighbors: [Main Stand, Trophy Room, Control Room]
    characters: [club chairman, scout, ticket tout]
    objects: [hospitality table, transfer contract, binoculars, match programme, television]
  - name: Commentary Box
    description: A plank cabin hangs under the roof girders, at the end of a catwalk. The commentary desk is a shelf below an unglazed slot. Next to it a television camera looks down on the whole field as if it were a table game.
    life: Three people are shouting the same name in three languages.
    background: Once the crew are up, the ladder is locked until the end. A bucket is provided.
    moods:
      abandoned: A kestrel uses the slot, and the shelf is littered with small bones.
      snowbound: The far side of the ground has disappeared, and snow is filling the cups.
      haunted: The headphones are murmuring a match in which everyone has a name like Alf.
    scenery: {catwalk: It sways when a goal is scored., girders: Commentators have chalked the great scores on them.}
    indoors: true
    level: 2
    look: steel
    tags: [press box, gantry, commentary, broadcast, media, announcer]
    neighbors: [Main Stand, Control Room]
    characters: [commentator, pigeon]
    objects: [commentary desk, television camera, headphones, sheepskin coat, bucket]
  - name: Control Room
    description: A glass corner room looks along two stands at once. The gate panel has a lamp for every exit and a counter for every turnstile. Beside the chair are the public address microphone and a red binder, and the floodlight switch has a cover over it.
    life: Police, ambulance and stewards sit in a row with their backs to the game, watching the crowd.
    background: From two hours before kick-off, whoever is in this chair outranks the chairman. She can stop the match with one word.
    moods:
      abandoned: The counters still show the last attendance.
      night: One lamp on the panel has turned from green to red, at a gate that was welded up years ago.
      burnt: The glass has fallen out, and the binder lies open at the right page.
    scenery: {counter: It turns amber when a section is nine-tenths full., chair: It swivels all the way round and has a cushion from home.}
    indoors: true
    level: 1
    look: carpet
    tags: [control room, security, police box, safety, CCTV, tannoy]
    neighbors: [Directors' Box, Commentary Box, Stairwell]
    characters: [safety officer, police officer]
    objects: [gate panel, public address microphone, red binder, floodlight switch, CCTV monitor, walkie-talkie]
  - name: Groundsman's Store
    description: A wedge of space under the corner of the stand is stacked with seed, sand and spare nets. The cylinder mower has the best place. A line marker stands in a crust of its own making, next to a rain gauge that has been brought in for repair.
    life: It smells of petrol and cut grass, and a radio is giving the forecast for farmers.
    background: The pitch is cut to twenty-three millimetres, or to thirty if the visitors like to pass.
    moods:
      abandoned: The seed has sprouted through its sacks, and made the best turf in the ground.
      flooded: Whitewash has turned the water to milk.
      snowbound: Forty shovels have been laid out for volunteers, who will get in free.
    scenery: {nets: A hedgehog has to be taken out of them most autumns., seed: "Dwarf ryegrass, at the price of good coffee."}
    indoors: true
    level: 0
    look: concrete
    tags: [groundskeeper, shed, mowers, maintenance, store, equipment]
    neighbors: [Pitch, Running Track, Service Road]
    characters: [groundsman, cat]
    objects: [cylinder mower, line marker, garden fork, jerrycan, shovel, radio]
  - name: Gangway
    filler: true
    description: Concrete steps go up between the ends of the rows, each with its letter stencilled on the riser. There is a rail down the middle and a yellow grid where standing is forbidden.
    life: A man with four teas is looking for his row.
    background: There is no row I and no row O.
    moods:
      abandoned: Moss has made a green stair carpet.
    scenery: {rail: Layered with the stickers of visiting clubs., grid: It has the best view in the ground.}
    indoors: false
    level: 0
    look: yard
    tags: [aisle, steps, stand, rows, gangway]
    neighbors: [Home End, Main Stand, Concourse]
    characters: [steward]
    objects: [match ticket, packet of crisps]
  - name: Service Road
    filler: true
    description: A roadway high enough for a team coach curves round beneath the stands. Cable trays follow the wall, and old advertising boards are stacked along it.
    life: A forklift goes by with a pallet of pies.
    background: An ambulance can get from the touchline to the street this way in ninety seconds.
    moods:
      abandoned: The team coach is still here, on flat tyres.
    scenery: {boards: Breweries and tyre firms., trays: Every broadcaster has left one cable behind.}
    indoors: true
    level: 0
    look: concrete
    tags: [service tunnel, undercroft, corridor, ring road, backstage]
    neighbors: [Players' Tunnel, Treatment Room, Boot Room, Groundsman's Store]
    characters: [security guard]
    objects: [traffic cone, pallet]
characters:
  - name: coach
    article: the
    description: A grey-faced man in a padded coat to the shins, chewing as if it were piecework.
    persona: I have eleven who think I'm a genius and fourteen who want me dead. The chairman has given me his full confidence, so I've stopped buying green bananas. Once they cross that line I'm just a man shouting.
    topics: {tactics: Press their left back. He's just had twins., striker: Something's on his mind. He's missing ones that are harder to miss., team sheet: It goes in an hour before. Yet the bookmakers had it at breakfast.}
    emoji: 📋
    carrying: [team sheet, chewing gum, stopwatch]
  - name: team captain
    description: A centre half of thirty-five, with a nose that has been set by several different people.
    persona: I was a ball boy here, and my dad's ashes are behind that goal. It takes me until Wednesday to get downstairs forwards. I'd like one medal before the knee goes.
    topics: {match: First tackle tells you everything., knee: There's nothing left in it to hurt. Don't mention it upstairs., superstition: Left boot first and touch the crest. It's not superstition if it works.}
    emoji: 💪
    wearing: [captain's armband, football shirt, football boots]
  - name: striker
    description: A boy of nineteen with a pattern shaved in his hair, and nails bitten down to the quick.
    persona: Two years ago I was playing on a beach with no shoes. Now thirty people at home live on my left foot. When I don't think, it goes in.
    topics: {penalty: I pick my side in the hotel and I never change., phone: It's not mine. A man gave it to me and said he was a friend of my uncle., transfer: I read about it the same as you.}
    emoji: ⚽
    carrying: [second phone]
    wearing: [football shirt, shin pads]
  - name: referee
    description: A lean woman in black with a watch on each wrist, who stands very straight among much taller people.
    persona: I make three hundred decisions a game and get about six wrong. I run further than any of them, a good deal of it backwards. On Monday I go back to being a solicitor.
    topics: {offside: It's perfectly simple. Give me those two cups and the whistle., envelope: It was in the locker when I arrived. I haven't touched it and I want a witness., crowd: Forty thousand is only weather. It's worse in a park with six.}
    emoji: 🟥
    carrying: [whistle, red card, referee's notebook]
  - name: groundsman
    description: A weathered man with green knees, who looks at your shoes before he looks at you.
    persona: Get off it. I have it perfect by three o'clock on Saturday, and then they let footballers on. I come in at night sometimes just to hear it drain.
    topics: {grass: It wants light and air and they've built a roof round it., goalmouth: There's a patch there that frosts when nothing else does., concerts: Don't speak to me about concerts.}
    emoji: 🌱
    stays: [night]
    wielding: [garden fork]
    wearing: [rubber boots]
  - name: physio
    description: A brisk woman with powerful thumbs, and strips of tape stuck ready along her thigh.
    persona: If they roll about, they're fine. It's the ones lying still that I sprint for. They tell me everything, because they're face down and can't see me.
    topics: {injuries: Six weeks. The coach will say two and we'll settle on five., scan: That's private. It also isn't the one that was sent to the buying club., ice bath: Ten minutes. The evidence is thin but it keeps them humble.}
    emoji: 🩹
    carrying: [freeze spray, bandage]
  - name: kit manager
    description: A tiny woman of seventy in a tracksuit with her initials on it, pairing socks without looking.
    persona: I've washed for nineteen managers. I know who wants his sleeves cut and who has to have the same pants as when we won at Easter. They're millionaires and they can't find their own shorts.
    topics: {shirts: Three each. They give them away as if I knitted them., boots: Two sizes small. He says he can feel the ball., book: Every game since before you were born. Weather and who was drinking.}
    emoji: 👕
    stays: [night]
    carrying: [stud spanner, ball pump]
  - name: commentator
    description: A ruddy man in a vast coat, with a chart of tiny coloured handwriting clutched to his chest.
    persona: I prepare for three days and use a tenth of it. You tell them by the walk, since you can't see numbers from up here. At the really big moments the thing is to shut up.
    topics: {famous goal: I said oh my word. It's on tea towels now., names: I ring their mothers to get them right., old keeper: My father saw it. He went down at a forward's feet and the crowd sang hymns.}
    emoji: 🎙️
    carrying: [lip microphone, commentary notes]
    wearing: [sheepskin coat]
  - name: club chairman
    article: the
    description: A short man in a cashmere overcoat, with a club tie and a bodyguard's habit of checking the exits.
    persona: I made a fortune in frozen peas and I have put it all into this. They sang my name for one season. Now they've hired an aeroplane to tow what they think.
    topics: {money: The wages are more than the takings. That's normal in football., ground: It would make a lovely supermarket. I only say that it would., cup: Of course it's the real one. Put it down.}
    emoji: 👔
    carrying: [transfer contract, mobile phone]
    wearing: [overcoat]
  - name: safety officer
    description: A calm, grey woman with three radios, who has never seen a goal scored here.
    persona: A crowd behaves like water, and I watch for where it stops moving. I was in a crush when I was fifteen. My good day is when forty thousand people go home and never hear of me.
    topics: {evacuation: Eight minutes. On to the pitch if need be and let the groundsman weep., holdall: Don't touch it and don't use your radio near it. It's nearly always sandwiches., gates: Every one has a person on it and none is locked. I walk round and check.}
    emoji: 🚨
    stays: [night]
    carrying: [walkie-talkie, clipboard]
  - name: steward
    description: A student lost inside an orange coat, with a number on the back and both hands up the sleeves.
    persona: I face the crowd and follow the game from their faces. Sit down, please, you can't stand there. I'm paid less than the pie costs.
    topics: {seats: Block then row then number. That's the price you're reading., flares: They bring them in inside loaves., pitch invader: We're told to chase but not very fast.}
    emoji: 🦺
    carrying: [torch]
    wearing: [hi-vis vest]
  - name: lifelong fan
    description: An old woman in a hat made almost entirely of enamel badges, with a voice that carries to the far corner flag.
    persona: Sixty-one seasons, and I've enjoyed about four. I missed my sister's wedding for a replay, and she knew the fixtures when she booked it. They're rubbish and I won't hear a word against them.
    topics: {club: It isn't him upstairs or them out there. It's us., cup final: I was nine and on my father's shoulders. I thought it would happen every year., seat: I still pay for my husband's. I put my coat on it.}
    emoji: 🧣
    carrying: [season ticket, wooden rattle]
    wearing: [club scarf]
  - name: sprinter
    description: A woman with beaded braids and tremendous thighs, walking very slowly in three layers of clothing.
    persona: I train for four years to do something for eleven seconds. There are forty-nine strides and I am unhappy with six. The footballers park on my warm-up area.
    topics: {start: Move inside a tenth of a second and they say you guessed., testing: They can knock at six any morning. I never drink from a bottle I didn't open., record: It was set before I was born and no one has been near it. They've scratched it now.}
    emoji: 🏃‍♀️
    carrying: [water bottle]
    wearing: [running spikes]
  - name: scout
    description: A nondescript man in a flat cap, who leaves ten minutes before the end of everything.
    persona: I watch what a lad does when he hasn't got the ball, and just after he's lost it. I do forty thousand miles a year. I once turned down the best player in the world for being small.
    topics: {striker: I found him. I'm not sure I did him a kindness., agents: There's one hanging about who isn't on any register., talent: I look at the mother. That's the size he'll be and the temper.}
    emoji: 🧢
    carrying: [notebook, binoculars]
  - name: pie seller
    description: A red-armed woman in a paper cap, who has your change ready before you have decided.
    persona: Meat or the other one? I sell nine hundred in fifteen minutes, and more when we're losing. Bite a corner off and let the steam out, or you'll not taste anything until Tuesday.
    topics: {pies: The recipe is a secret and I'd keep it that way., score: I go by the ceiling. Dust means we've scored., holdall: A man put it down to find his money and never ordered.}
    emoji: 🥧
    carrying: [meat pie]
    wearing: [apron]
  - name: ticket tout
    description: A man in an anorak who walks against the crowd, speaking without moving his lips.
    persona: Any spares, I'll buy or sell. It's three hundred now and it'll be twenty at five past. I've never been inside, I can't stand the game.
    topics: {tickets: Genuine. You may have to be a pensioner called Doris., police: We've an understanding. I understand that I should move., odds: Funny money on a red card today. From a long way off.}
    emoji: 🎟️
    carrying: [match ticket, bundle of banknotes]
  - name: club mascot
    description: A seven-foot badger in the home strip, with boots like canoes and a fixed, combative grin.
    persona: I'm a geography teacher in the week. I have been sent off once, for a thing with a wolf. The hard part is the minute's silence, with this face.
    topics: {costume: It's never been washed. It would take a week to dry., children: One leads the team out each week. I hold the ones who freeze., tunnel: They forget there's a person in here. I hear all sorts.}
    emoji: 🦡
    carrying: [foam hand]
  - name: old goalkeeper
    article: the
    description: A young man in a roll-neck jersey and a flat cap, muddy down one side. The net shows through him.
    persona: It was a fair ball and I'd go for it again. They carried me off with twenty minutes left and us one up. Nobody has ever told me how it finished.
    topics: {score: "Did we hold on? Don't spare me.", medal: They'd have sent it to my mother. I should have liked to see it., goal: I still get a hand to one now and then. They say it hit a divot.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [old leather ball]
objects:
  - {name: iron turnstile, description: "A Victorian casting with a foot pedal and a brass counter, to which a barcode reader has been strapped.", affordances: [], size: large, emoji: 🚧}
  - {name: bronze statue, description: "A man in long shorts, about to strike a ball that is attached to his toe. The boot is rubbed bright.", affordances: [], size: huge, emoji: 🗿, text: "352 goals. He came to the ground on the bus."}
  - {name: programme kiosk, description: "A sentry box on wheels, with a flap that lets down for a counter.", affordances: [container], size: large, emoji: 🏪, properties: [openable], contents: [match programme, enamel badge, cash box]}
  - {name: match programme, description: "Glossy, and curled from being rolled up and beaten against a palm.", affordances: [gettable], size: small, emoji: 📖, text: "From the manager: Results have not reflected performances. I look forward to many more years here."}
  - {name: enamel badge, description: "A badger's head on a shield the size of a thumbnail, with a pin behind.", affordances: [gettable, wearable], size: tiny, emoji: 📛}
  - {name: match ticket, description: "Stiff card with a hologram and a perforated end.", affordances: [gettable], size: tiny, emoji: 🎟️, text: "Gate 14, Block F, Row W, Seat 112. Restricted view. Home supporters only."}
  - {name: club scarf, description: "Red and white bars, hand-knitted, with old scores stitched into the white ones.", affordances: [gettable, wearable], size: small, emoji: 🧣}
  - {name: pie counter, description: "A steel hatch with a glass warming cabinet, and one teaspoon on a chain.", affordances: [surface], size: large, emoji: 🥧, contents: [meat pie, cup of beef tea, chocolate bar]}
  - {name: meat pie, description: "In a foil dish, cool at the rim and molten in the middle.", affordances: [gettable, food], size: small, emoji: 🥧, fresh: true}
  - {name: cup of beef tea, description: "Black, salty and peppered. It is bought mainly for holding.", affordances: [gettable, drink], size: small, emoji: ☕, fresh: true}
  - {name: foam hand, description: "Two feet long, with one finger raised to claim a position that the table does not support.", affordances: [gettable, wearable], size: medium, emoji: ☝️}
  - {name: unattended holdall, description: "Navy nylon, quite new, pushed well in behind a pillar with its zips tied together.", affordances: [gettable, container], size: medium, emoji: 👜, properties: [openable], contents: [red flare, alarm clock, packet of biscuits]}
  - {name: crush barrier, description: "A steel tube at rib height, on legs sunk a yard into the concrete. It is tested each summer with a jack.", affordances: [], size: large, emoji: 🚧}
  - {name: giant banner, description: "Ninety bedsheets sewn together and painted in a school gym over one winter.", affordances: [], size: huge, emoji: 🚩, text: "HERE BEFORE YOU. HERE AFTER YOU."}
  - {name: bass drum, description: "Both skins are patched with parcel tape. It has its own season ticket.", affordances: [gettable], size: medium, emoji: 🥁}
  - {name: red flare, description: "Made for lifeboats, and three years out of date. There are breadcrumbs stuck to it.", affordances: [gettable], size: small, emoji: 🧨, properties: [light]}
  - {name: wooden rattle, description: "An air-raid warden's, painted in stripes, with a ratchet like a machine gun.", affordances: [gettable], size: small, emoji: 🪇}
  - {name: plastic seats, description: "Red, sprung, and each with a hole in the middle that fails to let the rain out.", affordances: [], size: huge, emoji: 💺, article: some, properties: [seat]}
  - {name: floodlight pylon, description: "A hundred and sixty feet of lattice with a ladder up the inside. Away supporters find the ground by it.", affordances: [], size: huge, emoji: 🗼}
  - {name: scoreboard, description: "A screen as big as a house front, with one dead square that gives every player a missing tooth.", affordances: [], size: huge, emoji: 🔢, properties: [device]}
  - {name: season ticket, description: "A card in a leather wallet that was made for the old books of coupons.", affordances: [gettable], size: tiny, emoji: 💳}
  - {name: goal, description: "Eight yards by eight feet. It looks enormous from the line and tiny from the spot.", affordances: [], size: huge, emoji: 🥅}
  - {name: dugout, description: "A perspex shelter with two rows of racing-car seats. The ground in front is paved with old gum.", affordances: [container], size: huge, emoji: 🪑, properties: [seat], contents: [substitution board, water bottle, freeze spray]}
  - {name: substitution board, description: "A black panel with a handle at each side, that shows one number in green and one in red.", affordances: [gettable], size: medium, emoji: 🔢, properties: [device]}
  - {name: match ball, description: "Seamless and dimpled, and printed with the date and both crests. Three goals would let you keep it.", affordances: [gettable], size: medium, emoji: ⚽}
  - {name: corner flag, description: "Five feet of springy pole, which has been punched, kicked and danced with.", affordances: [gettable, weapon], size: medium, emoji: 🚩}
  - {name: goalkeeper's gloves, description: "White latex palms like slices of bread, with plastic spines in the fingers.", affordances: [gettable, wearable], size: small, emoji: 🧤, article: some}
  - {name: long jump pit, description: "Nine yards of washed sand, beyond a white board with a strip of putty to catch a toe.", affordances: [], size: huge, emoji: 🏖️}
  - {name: hammer cage, description: "Heavy netting hung from curved poles round a concrete circle. One pole has a deep kink in it.", affordances: [], size: huge, emoji: 🥅}
  - {name: lap bell, description: "Brass, with a plaited cord. It makes tired people run faster.", affordances: [], size: small, emoji: 🔔}
  - {name: starting pistol, description: "Orange, with a solid barrel and a vent on top to show the smoke.", affordances: [gettable], size: small, emoji: 🔫}
  - {name: javelin, description: "Seven feet of alloy with a cord grip. It quivers when it is picked up.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: running spikes, description: "Lime green, with no heels, and weighing about as much as an egg each.", affordances: [gettable, wearable], size: small, emoji: 👟, article: some}
  - {name: stopwatch, description: "On a bootlace, with the last split still showing.", affordances: [gettable], size: tiny, emoji: ⏱️, properties: [device]}
  - {name: club crest, description: "A cast-iron badger over a locomotive, with the paint touched away from its nose.", affordances: [], size: medium, emoji: 🛡️, text: "The Latin underneath means We Dig In."}
  - {name: stretcher, description: "An orange plastic scoop that comes apart down the middle, with grass in the hinges.", affordances: [], size: large, emoji: 🚑}
  - {name: team sheet, description: "The top copy of three, signed by the manager.", affordances: [gettable], size: tiny, emoji: 📄, text: "Eleven names and seven substitutes. Number nine has been written in, crossed out, and written in again."}
  - {name: captain's armband, description: "A loop of elastic with a C on it, taken in with a safety pin.", affordances: [gettable, wearable], size: tiny, emoji: 🎽}
  - {name: tactics board, description: "A steel pitch with red and blue magnets, most of them swept into one corner by a fist.", affordances: [], size: large, emoji: 📋, text: "Arrows, mostly. At the bottom: FIRST BALL. SECOND BALL. WANT IT."}
  - {name: kit skip, description: "A ribbed aluminium trunk on castors, which has been to every ground in the league.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [football shirt, shin pads, goalkeeper's gloves, towel]}
  - {name: football shirt, description: "Red and white, as thin as a crisp packet, with a betting firm across the chest.", affordances: [gettable, wearable], size: small, emoji: 👕}
  - {name: shin pads, description: "Hardly bigger than playing cards, with a photograph of a baby printed on each.", affordances: [gettable, wearable], size: small, emoji: 🛡️, article: some}
  - {name: plunge bath, description: "Twelve feet square and chest deep, with a ledge round it. It was condemned on health grounds and is used for celebrations.", affordances: [], size: huge, emoji: 🛁, properties: [source]}
  - {name: orange quarters, description: "A plateful, cut by the kit room every week in defiance of the nutritionist.", affordances: [gettable, food], size: small, emoji: 🍊, article: some, fresh: true}
  - {name: second phone, description: "A cheap one with buttons, pushed down inside a sock.", affordances: [gettable], size: tiny, emoji: 📱, properties: [device], text: "One message: Yellow card before 30 min. Your uncle sends his love from our house."}
  - {name: treatment table, description: "Blue vinyl, split at the edge where it gets gripped.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [freeze spray, bandage, tub of liniment]}
  - {name: freeze spray, description: "A tall can that does nothing for the injury but gives the player something else to think about.", affordances: [gettable], size: small, emoji: 🧴, article: some}
  - {name: tub of liniment, description: "Fiery orange paste, with a warning to wash the hands before doing anything else at all.", affordances: [gettable], size: small, emoji: 🫙, properties: {smell: "Wintergreen and camphor."}}
  - {name: ice bath, description: "It has a thermometer on a string, and a rubber duck that is issued to new signings.", affordances: [], size: large, emoji: 🧊, properties: [source]}
  - {name: sample fridge, description: "Small and padlocked, with a sheet on the door for recording everyone who opens it.", affordances: [container], size: medium, emoji: 🧊, properties: [openable], contents: [sample bottle, energy drink]}
  - {name: sample bottle, description: "Square glass, marked B, with a ratchet cap that cannot be undone. There are fine scratches inside the cap.", affordances: [gettable], size: tiny, emoji: 🧪}
  - {name: scan report, description: "A grey picture of a knee, with a paragraph stapled to it.", affordances: [gettable], size: small, emoji: 🩻, text: "I would not advise this man to run for a bus."}
  - {name: crutch, description: "Grey aluminium, with the initials of six earlier users on the cuff.", affordances: [gettable, weapon], size: medium, emoji: 🩼}
  - {name: shirt press, description: "A hinged hotplate, beside trays of letters. A name takes fifteen seconds to put on and cannot be got off.", affordances: [], size: large, emoji: 🔤, properties: [device]}
  - {name: football boots, description: "Soft as gloves, with a flag and two children's names stitched on the heels.", affordances: [gettable, wearable], size: small, emoji: 👟, article: some}
  - {name: stud spanner, description: "A three-armed key that fits in the palm, with dried mud in its sockets.", affordances: [gettable], size: tiny, emoji: 🔧}
  - {name: ball pump, description: "A brass barrel with a gauge, and a needle that has to be licked first.", affordances: [gettable], size: small, emoji: 💨}
  - {name: boot room book, description: "A cash ledger, the latest of thirty-one, smelling of dubbin.", affordances: [gettable], size: small, emoji: 📒, text: "Heavy going. Their keeper cannot see crosses from the left. Their manager, after third whisky, is selling the winger."}
  - {name: bell push, description: "A white button with FIVE MINUTES engraved round it.", affordances: [], size: tiny, emoji: 🔘, properties: [lever]}
  - {name: officials' locker, description: "Grey steel, with ventilation slots just wide enough to take an envelope.", affordances: [container], size: large, emoji: 🚪, properties: [openable], contents: [linesman's flag, fat envelope, wristwatch]}
  - {name: linesman's flag, description: "Orange and yellow checks, with a button in the handle that buzzes on the referee's arm.", affordances: [gettable], size: small, emoji: 🏁}
  - {name: fat envelope, description: "Unsealed, so that the edges of the banknotes show.", affordances: [gettable], size: small, emoji: ✉️, text: "For your travelling expenses. The other half afterwards."}
  - {name: whistle, description: "Black plastic on a wrist strap, with a rubber guard bitten nearly through.", affordances: [gettable], size: tiny, emoji: 📯}
  - {name: red card, description: "Kept in a different pocket from the yellow, and with rounded corners, so that it cannot be drawn by mistake.", affordances: [gettable], size: tiny, emoji: 🟥}
  - {name: referee's notebook, description: "Waterproof pages with a stub of pencil, and a foreign coin for the toss.", affordances: [gettable], size: tiny, emoji: 📓, text: "28 min, No. 9, kicking ball away. Seemed to be waiting for me to look."}
  - {name: trophy cabinet, description: "Plate glass and mirror, with shelves enough for a more successful club.", affordances: [container], size: huge, emoji: 🏆, properties: [openable], contents: [silver cup, winner's medal, international cap]}
  - {name: silver cup, description: "Two handles and a lid, with a dent from being dropped off a bus. It holds six bottles.", affordances: [gettable], size: medium, emoji: 🏆, properties: [vessel]}
  - {name: winner's medal, description: "Gold, no bigger than a coin, in the box it was posted in. The parcel was never opened by the family.", affordances: [gettable, wearable], size: tiny, emoji: 🥇}
  - {name: international cap, description: "Blue velvet with a silver tassel, and too small for any adult.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: honours board, description: "Gold leaf on oak, with two and a half columns left optimistically blank.", affordances: [], size: large, emoji: 🪧, text: "Cup winners, twice. After the first of them is a small cross, and the words 1-0, with ten men."}
  - {name: old leather ball, description: "Eighteen brown panels and a lace. When wet it weighed as much as a Christmas pudding.", affordances: [gettable], size: medium, emoji: 🏐}
  - {name: team photograph, description: "Two rows of folded arms and centre partings. The goalkeeper has been pasted in from another picture.", affordances: [gettable], size: small, emoji: 🖼️}
  - {name: signed shirt, description: "Heavy cotton with a collar, and eleven signatures in which every letter can be read.", affordances: [gettable, wearable], size: small, emoji: 👕}
  - {name: hospitality table, description: "Draped in club colours, with a little flag for each sponsor.", affordances: [surface], size: large, emoji: 🍽️, contents: [prawn sandwich, bottle of wine]}
  - {name: prawn sandwich, description: "Cut in fingers, with the crusts off and a sprig of dill.", affordances: [gettable, food], size: small, emoji: 🥪, fresh: true}
  - {name: transfer contract, description: "Sixty pages, with yellow tabs where the signatures are to go before midnight.", affordances: [gettable], size: small, emoji: 📑, text: "Fee, nine million, of which two to a consultant at a box number on a small island."}
  - {name: commentary desk, description: "A plank with a monitor let into it, and a lip to stop pens falling on the crowd.", affordances: [surface], size: large, emoji: 🎙️, contents: [lip microphone, commentary notes]}
  - {name: lip microphone, description: "It has a bar that rests under the nose, and hears nothing more than two inches away.", affordances: [gettable], size: small, emoji: 🎤, properties: [device]}
  - {name: commentary notes, description: "A sheet of card with a sticky label for each player, in four inks.", affordances: [gettable], size: small, emoji: 🗒️, article: some, text: "No. 5, 600th game, keeps pigeons. No. 9, never booked in his life."}
  - {name: television camera, description: "A lens like a shoebox on a pedestal, with a quilted jacket of its own.", affordances: [], size: large, emoji: 🎥, properties: [device]}
  - {name: sheepskin coat, description: "Made to measure, ankle length, and able to stand up by itself.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: gate panel, description: "A plan of the ground in engraved steel, with one switch that releases every gate at once.", affordances: [], size: large, emoji: 🎛️, properties: [device]}
  - {name: public address microphone, description: "On a bendy stalk, with a button that cuts off the music in every part of the ground.", affordances: [], size: small, emoji: 📢, properties: [device]}
  - {name: red binder, description: "Tabbed for fire, crush, power cut and worse, with the words to be read out for each.", affordances: [gettable], size: small, emoji: 📕, text: "Will Mr Lamp please report to the main office. On hearing this, all stewards go to their gates. Do not run."}
  - {name: floodlight switch, description: "A black handle under a hinged cover. Once off, the lamps need twenty minutes before they will strike again.", affordances: [], size: medium, emoji: 💡, properties: [lever]}
  - {name: cylinder mower, description: "Dark green, with a brass roller and blades that will cut a cigarette paper.", affordances: [], size: large, emoji: 🚜, properties: [device]}
  - {name: line marker, description: "Three wheels and a tank, so thickly coated that it seems to be made of icing.", affordances: [], size: large, emoji: ⚪}
  - {name: garden fork, description: "Its tines have been worn two inches short by forty winters of spiking goalmouths.", affordances: [gettable, weapon], size: medium, emoji: 🔱}
