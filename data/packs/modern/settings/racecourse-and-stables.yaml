setting:
  name: Racecourse and Stables
  description: A turf racecourse, with a trainer's yard and gallops beside it.
  entrance: Turnstiles
  near: [farm, english-village, pub]
  keys:
    tack-room key: Greasy with saddle soap, on a loop of orange baler twine.
    stable pass: A photocard that gets a groom past the security hut and nowhere near the champagne.
    steward's key: It hangs from a silver fox's head with one ear worn off.
    padlock key: Tied to a racing plate, so that it cannot go home in a pocket.
  doors:
    stable door: It is in two halves, and the top edge of the lower has been chewed to a wave.
    members' door: Glossy green, with a brass notice about ties.
    sliding door: Tarred boards on an iron track, with a kick bolt at the bottom.
  themes: [a racecourse, horse racing, racing stables, a day at the races, the Kentucky Derby, a steeplechase in Ireland, a doped favourite, a champion racehorse is kidnapped, a jockey told to lose, a riding stable, a girl and the horse nobody can ride, ladies' day at Ascot, a betting coup, a racetrack heist, murder in a Newmarket training yard, bookmakers and gangsters, the Melbourne Cup, a stud farm, a ghost horse on the gallops, an apprentice jockey's first ride, a trainer about to go bankrupt, horses, a pony club summer, a run-down dirt track, a fire at the stables, one horse swapped for another, a gambler's last bet, night racing in Hong Kong, thoroughbreds, the Grand National]
  loose: [a greyhound track, a polo club, a showjumping arena, a rodeo ground, a camel racing track, a horse auction, a mounted police barracks, a horse sanctuary, a motor racing circuit, a hunt kennels, a betting shop, an agricultural showground]
locations:
  - name: Turnstiles
    description: Iron turnstiles are set in a white wooden gatehouse with a clock on top. Separate arches sort arrivals by price. A bronze horse stands just inside, and the going board hangs by the pay window.
    life: Coach parties stream through, holding their hats on.
    background: There has been racing here since two landowners disagreed about a mare.
    moods: {abandoned: The fixture list has bleached and ivy has jammed the wheels., festive: A brass band plays and the hats are too wide for the arches., snowbound: A strip reading ABANDONED has been pasted across the day's poster.}
    scenery: {arches: The dearest has a carpet., clock: Its weathervane is a horse that is always coming second., gatehouse: It is repainted on the side the road sees.}
    indoors: false
    level: 0
    look: garden
    tags: [entrance, gates, turnstiles, racecourse, races]
    neighbors: [Betting Ring, Parade Ring, Car Park, Toilets]
    characters: [tipster, clerk of the course, security guard]
    objects: [bronze horse, going board, racecard, member's badge, umbrella]
  - name: Grandstand
    description: Concrete steps rise under a fretted iron canopy, with crush barriers to lean on. The whole course is laid out below like a green tray. A commentary box hangs from the roof at the top of a ladder.
    life: A mutter starts at the far turn and has become a roar by the furlong pole.
    background: It was a hospital in one war and a camp in the next. Bed numbers can still be found under the paint.
    moods: {abandoned: Birches have rooted in the steps., burnt: The canopy's ironwork stands over a slope of cinders., haunted: A cheer sweeps the empty steps from left to right.}
    scenery: {canopy: Pigeons have the best of it., barriers: They have been pounded with rolled newspapers for a century., steps: Regulars stand on the same one every time.}
    indoors: false
    level: 1
    look: town
    tags: [grandstand, stand, terrace, spectators, races]
    neighbors: [Betting Ring, Owners' Bar, Home Straight]
    characters: [tipster, racehorse owner, pensioner]
    objects: [commentary box, binoculars, betting slip, hip flask, racing paper]
  - name: Betting Ring
    description: A sloping apron of tarmac is marked out in numbered pitches. On each is a bookmaker's stand, with a box to raise its owner above the public and a socket for a large umbrella.
    life: Prices are bawled and changed, and a rush of people follows a rumour from one board to the next.
    background: Pitches in the front row are inherited or bought for the price of a house.
    moods: {abandoned: Torn tickets have dried to a crust in the drains., night: Gulls walk about on a carpet of losing slips., flooded: The boxes have floated into one corner.}
    scenery: {pitches: Number one is nearest to the bar., tarmac: Coins are trodden into it., box: It has the family's name and the word Reliable.}
    indoors: false
    level: 0
    look: street
    tags: [betting, bookmakers, odds, gambling, tote, races]
    neighbors: [Turnstiles, Grandstand, Home Straight]
    characters: [bookmaker, tipster]
    objects: [bookmaker's stand, money satchel, betting slip, white gloves, pork roll]
  - name: Parade Ring
    description: An oval path of rubber brick circles a lawn as fine as baize, inside a white rail and a clipped hedge. A mounting bell hangs on a post. At one end are four stalls marked first to fourth.
    life: Horses stalk round with their coats brushed into diamonds, while little groups confer in the middle.
    background: Experts look for a long stride and a dry neck. Others go by whether it looked at them.
    moods: {abandoned: The hedge has met across the path., festive: A winner is steaming in the first stall and being kissed., snowbound: One set of hoofprints goes round and round.}
    scenery: {hedge: It is bitten flat at one corner., stalls: The fourth is rather behind a bin., lawn: Heels have aerated it.}
    indoors: false
    level: 0
    look: garden
    tags: [paddock, parade ring, winner's enclosure, horses, races]
    neighbors: [Turnstiles, Weighing Room, Horse Walk, Owners' Bar]
    characters: [trainer, racehorse owner, stable lass, bay colt]
    objects: [mounting bell, winner's rug, racecard, feathered hat]
  - name: Weighing Room
    description: The jockeys' scales stand in a railed enclosure, facing the clerk's high desk. Number cloths hang in order along one wall. A line on the floor shows how far trainers may come.
    life: Small muddy people step on and off with saddles in their arms.
    background: Riders are weighed out and weighed in again. No bet is paid until the second figure agrees.
    moods: {abandoned: The needle has stuck at nine stone., haunted: The needle swings up to seven stone four and trembles there., flooded: Number cloths drift about in a new order.}
    scenery: {line: It is brass and everyone's toes are on it., desk: The clerk has a drawer of confiscated paper boots., enclosure: Its gate is worn at the height of a hip.}
    indoors: true
    level: 0
    look: timber
    tags: [weighing room, scales, officials, jockeys, races]
    neighbors: [Parade Ring, Jockeys' Room, Stewards' Room, First Aid Room]
    characters: [jockey, clerk of the course, old jockey's ghost]
    objects: [jockeys' scales, weight cloth, number cloth, racing saddle]
  - name: Jockeys' Room
    description: Pegs run round the walls above a slatted bench, with the senior riders' nearest the door. The valet's table takes the middle. In one corner is a pine sauna hardly bigger than a wardrobe.
    life: A spin dryer thumps, and one sandwich is being shared among five.
    background: Everyone moves up a peg when a rider retires or is carried off.
    moods: {abandoned: Moths have had the colours and left the buttons., burnt: The sauna has burnt out and taken the ceiling., festive: The rider of a first winner is being carried to the showers fully dressed.}
    scenery: {pegs: One is left empty and has a ribbon on it., bench: Tins of arnica are lined up underneath.}
    indoors: true
    level: 0
    look: tile
    tags: [changing room, jockeys, silks, sauna, valet]
    neighbors: [Weighing Room, Horse Walk]
    characters: [jockey, valet, old jockey's ghost]
    objects: [valet's table, sauna, racing silks, skull cap, whip, jelly sweets]
  - name: Stewards' Room
    description: Three chairs stand behind a table and none in front of it. A bank of replay screens shows the course from every side. The trophy cabinet is kept here between meetings, under a painting of a horse with a very small head.
    life: The same two seconds are being run backwards and forwards.
    background: The stewards are unpaid. They can take away a race, or a living for ten years.
    moods: {abandoned: The painting has fallen behind the radiator., night: The screens show five views of moonlit grass., haunted: The replay has one more runner than the card.}
    scenery: {painting: All four legs are off the ground in the wrong way., table: It has a cue for pointing with., chairs: A bowler hat lives under the middle one.}
    indoors: true
    level: 0
    look: carpet
    tags: [stewards, inquiry, judges, photo finish, trophy]
    neighbors: [Weighing Room, Office]
    characters: [steward, jockey]
    objects: [replay screens, trophy cabinet, photo finish, stewards' report, bowler hat]
  - name: Owners' Bar
    description: A long window gives on the winning post, and the carpet has a pattern of horseshoes. Caricatures cover the other walls. The champagne bar is at one end and a tea urn at the other.
    life: Defeats are being explained, chiefly by the ground.
    background: The average owner gets back a fifth of what is spent. Admission to this room is the rest.
    moods: {abandoned: Ice buckets stand about catching the drips., festive: A syndicate of twenty plumbers is drinking out of a cup., snowbound: Racing is off and lunch has gone on until dark.}
    scenery: {caricatures: The sitters all paid extra., carpet: The horseshoes are the wrong way up from the door., urn: It does more business after the last race.}
    indoors: true
    level: 1
    look: carpet
    tags: [bar, hospitality, members, owners, box, champagne]
    neighbors: [Grandstand, Parade Ring]
    characters: [racehorse owner, steward, trainer]
    objects: [champagne bar, sale catalogue, feathered hat, sandwich, member's badge]
  - name: Home Straight
    description: Three furlongs of turf run uphill between white rails to the winning post. The last fence stands to one side, a wall of packed birch as high as your chin. From here the slope is much steeper than it looks on television.
    life: A line of workers moves along with forks, turning back the divots.
    background: The rail is moved a few yards for each meeting to give fresh ground.
    moods: {abandoned: Ragwort and thistles stand as high as the rails., flooded: Swans are passing the two-furlong marker., haunted: The ground drums and clods fly up with nothing above them.}
    scenery: {rails: They are plastic and made to give way., turf: It is four inches long and combed against the runners., birch: It is trimmed with a hedge cutter.}
    indoors: false
    level: 0
    look: grass
    tags: [track, racetrack, finish, turf, course, fence]
    neighbors: [Grandstand, Betting Ring, Starting Stalls]
    characters: [clerk of the course, jockey, old jockey's ghost]
    objects: [winning post, last fence, going stick, racing plate]
  - name: Starting Stalls
    description: A row of padded steel cages on tractor wheels is drawn across the far side of the course. The starter's rostrum stands beside it. The stands are small in the distance, across a mile of rough grass.
    life: Larks are up. Handlers link arms behind a horse that has other plans.
    background: One magnet holds all the gates, so that they cannot open except together.
    moods: {abandoned: Brambles have loaded into every stall., night: The gates rattle in the wind., flooded: The rostrum is an island with a hare on it.}
    scenery: {cages: There is a ledge each side for the rider's feet., wheels: It has to be towed off before the field comes round again.}
    indoors: false
    level: 0
    look: grass
    tags: [start, starting gate, stalls, track, races]
    neighbors: [Home Straight, Gallops]
    characters: [jockey, vet, bay colt]
    objects: [starter's rostrum, recall flag, blinkers, rope]
  - name: Stable Yard
    description: Twenty boxes face inward round a square of raked gravel, under a cupola. A stone water trough stands in the middle. Each door has a brass plate, and painted horseshoes record what its occupants have won.
    life: A head looks out of every door, and buckets clank.
    background: Work starts at half past five every day of the year. All the horses have their birthday on the first of January.
    moods: {abandoned: The half doors swing and nettles fill the trough., burnt: One side is roofless and every door has been flung wide., snowbound: A ring of dirty straw has been laid for the horses to walk on.}
    scenery: {cupola: Swallows go in and out of the clock., horseshoes: There is a long gap and then two recent ones., gravel: It is raked into a herringbone for owners.}
    indoors: false
    level: 0
    look: village
    tags: [stables, yard, training yard, horses, barn]
    neighbors: [Horse Walk, Loose Box, Tack Room, Forge, Chalk Lane]
    characters: [trainer, head lad, stable lass, yard goat]
    objects: [water trough, horsebox, pitchfork, riding-out list, bucket, torch]
  - name: Loose Box
    description: The walls are boarded to shoulder height and dented well above that. Straw is banked up round the sides, a manger crosses one corner, and the light bulb has a cage.
    life: It is warm and smells sweet. Steady munching comes from next door.
    background: The best horse has the box under the head lad's bedroom.
    moods: {abandoned: A barn owl has whitened the beam., night: Something large lies down with a groan., haunted: The straw is pressed flat and warm and the tie ring is swinging.}
    scenery: {straw: The banks stop a horse getting stuck when it rolls., bulb: It has been licked through the bars., walls: The highest dent is dated in chalk.}
    indoors: true
    level: 0
    look: timber
    tags: [stable, stall, box, horse, straw]
    neighbors: [Stable Yard, Hayloft]
    characters: [bay colt, stable lass, vet, yard goat]
    objects: [manger, grooming kit, head collar, packet of mints, winner's rug]
  - name: Tack Room
    description: Saddles climb one wall on iron brackets, and bridles hang from a row of nailed-up tins. There is a stove with a burst armchair beside it. The medicine chest is the only thing with a lock.
    life: Leather is being soaped, and the air is thick with it and with toast.
    background: It is the one warm room in the yard, and everything is decided here.
    moods: {abandoned: Green mould has furred every strap., flooded: Boots stand full to the brim., festive: Holly is stuck in the bridles and the owners' tips are being divided.}
    scenery: {stove: Gloves are baked on to it., armchair: It belongs to the head lad or to a terrier., saddles: Each has taken the shape of one rider.}
    indoors: true
    level: 0
    look: timber
    tags: [tack room, saddles, bridles, harness, stables]
    neighbors: [Stable Yard, Hayloft, Staff Room]
    characters: [head lad, stable lass, dog]
    objects: [medicine chest, bridle, saddle soap, horse passport, riding boots, kettle]
  - name: Hayloft
    description: Bales are stepped up into the roof, leaving a lane to the hoist door. Trapdoors open over the boxes below. The feed bin is lined with zinc, and a den has been hollowed out behind the stack.
    life: Dust tickles, and the sound of horses comes up through the floor.
    background: Apprentices slept up here within living memory.
    moods: {abandoned: The hay has gone grey and sunk in on itself., burnt: There is only sky and a few black rafters., night: Two eyes open on top of the stack.}
    scenery: {bales: A hand is pushed into them weekly to feel for heat., trapdoors: They are not all shut., den: It has a cushion and some comics.}
    indoors: true
    dark: true
    level: 1
    look: timber
    tags: [hayloft, loft, feed room, hay, barn]
    neighbors: [Loose Box, Tack Room]
    characters: [cat, stable lass]
    objects: [feed bin, pitchfork, baler twine, camping lantern]
  - name: Forge
    description: An anvil on an elm stump stands in an open-fronted shed. Shoes hang over the rafters by size, and worn ones have been stacked into a pillar by the door. The floor is littered with curved parings.
    life: A hot shoe meets a hoof, and the smoke smells of burnt hair.
    background: Horses train in steel and race in aluminium. An ounce on the foot is reckoned a pound on the back.
    moods: {abandoned: The pillar has rusted into one piece., snowbound: Studs are being screwed into every shoe., haunted: The anvil rings twice and a small tap follows.}
    scenery: {pillar: It has taken three generations., parings: Dogs steal them., stump: It is bound with a cart tyre.}
    indoors: true
    level: 0
    look: brick
    tags: [forge, farrier, smithy, horseshoes, stables]
    neighbors: [Stable Yard, Shed]
    characters: [farrier, dog]
    objects: [anvil, hoof rasp, racing plate, hammer, leather chaps]
  - name: Gallops
    description: A strip of woodchip climbs a mile of open down, marked off by white discs. At the top are a wind-bent thorn and a trainer's lookout on stilts. The turf either side has never been ploughed.
    life: The string comes up out of the mist in pairs, snorting in time with its stride.
    background: Serious trials are run early, with weights known only to the trainer. The thorn has often had a man in it.
    moods: {abandoned: Sheep tracks cross the strip and molehills fill it., snowbound: A tractor has kept one brown line open., night: The village lights lie far below and the wind hisses in the grass.}
    scenery: {thorn: There are cigarette ends in the fork., discs: They are a furlong apart., woodchip: It is harrowed after every lot.}
    indoors: false
    level: 1
    look: moor
    tags: [gallops, downs, training, heath, riding]
    neighbors: [Chalk Lane, Starting Stalls]
    characters: [trainer, tipster, bay colt]
    objects: [trainer's lookout, stopwatch, flask of tea, waterproof jacket]
  - name: Horse Walk
    filler: true
    description: A sanded lane runs between high laurels, wide enough for one horse going sideways. Gates close it where the public path crosses.
    life: Hooves approach, and a voice calls to mind your backs.
    background: More riders are dropped here than on the course.
    moods: {abandoned: The laurels have made it a tunnel.}
    scenery: {laurels: A cap is lodged high in one., gates: They are worked by a rope.}
    indoors: false
    level: 0
    look: garden
    tags: [horse walk, path, chute, lane, races]
    neighbors: [Parade Ring, Stable Yard, Jockeys' Room]
    characters: [stable lass]
    objects: [shovel]
  - name: Chalk Lane
    filler: true
    description: A white track is sunk between banks, printed all over with hooves. The button for the road crossing is mounted eight feet up.
    life: Cars wait while forty horses amble over.
    background: Horses have had right of way here longer than there has been a road.
    moods: {abandoned: Rain has cut a gully down the middle.}
    scenery: {button: Walkers have to jump., banks: They are grazed to the reach of a neck.}
    indoors: false
    level: 0
    look: grass
    tags: [lane, bridleway, track, path, riding]
    neighbors: [Stable Yard, Gallops]
    characters: [head lad]
    objects: [signpost]
characters:
  - {name: trainer, description: "A weathered woman in a padded waistcoat, who looks at legs first, including yours.", persona: "I have forty horses and seventy owners, and the horses are no trouble. I've had one really good one and I was too young to notice. I ring with bad news before nine.", topics: {colt: He's either very good or I am very wrong., owners: Treat them like mushrooms., ground: He wants it soft. If he loses he wanted it firm.}, emoji: 🐎, carrying: [stopwatch, binoculars]}
  - {name: jockey, description: "A hollow-cheeked man with a boy's body and a set of teeth too regular to be his own.", persona: "I have been hungry since I was sixteen. It's the only job where an ambulance follows you about. I lose nine times in ten and I am having a great season.", topics: {weight: Two pounds to lose by three o'clock., falls: Both collarbones and most of the rest. Curl up and stay down., tip: I'm not allowed and I'd be wrong.}, emoji: 🏇, wearing: [racing silks, skull cap], wielding: [whip]}
  - {name: stable lass, description: "A young woman with straw in her plait and a bite mark on her upper arm.", persona: "I look after four and love one. I watch his races from behind the horsebox. When he's sold I shall be told the same morning.", topics: {colt: He likes the radio and hates men in hats., mints: He can hear the wrapper from the road., wages: Fifty extra for best turned out.}, emoji: 👩‍🌾, wearing: [riding boots], carrying: [packet of mints]}
  - {name: head lad, description: "A bow-legged man of sixty-eight in a flat cap, who hisses softly while he works.", persona: "I feel every leg in the yard before it's light. I know who's left an oat. I'll be a lad until they bury me.", topics: {feed: Oats and a little something of my own., legs: Cold and hard is what you want., night: I go round at ten and I sleep with the window open.}, emoji: 🧢, stays: [night], carrying: [torch, baler twine]}
  - {name: bookmaker, description: "A big woman in a camel coat, with a voice that carries to the far rails.", persona: "The name on the board is my grandfather's. I don't gamble, I do arithmetic. When a quiet man wants a large bet I feel it in my feet.", topics: {odds: Five to two. For you nine to four., favourite: If it wins I walk home., gloves: Dad signalled prices in those. It's all phones now.}, emoji: 💷, carrying: [money satchel]}
  - {name: tipster, description: "A confidential man in a trilby, whose shoes have been resoled with cardboard.", persona: "I had it from the lad who drives the box. I gave six winners last week, to six different people. I'm only between fortunes.", topics: {tip: It's in the envelope. Two pounds., gallops: I happened to be up a tree., luck: Beaten a nose and I'd have had a bungalow.}, emoji: 🕵️, carrying: [sealed tip, racing paper]}
  - {name: racehorse owner, description: "A beaming widow in cerise, who made her money in skips and carries carrots in a good handbag.", persona: "I only went to the sales for the lunch. He costs more than both my sons did. The colours are from my bathroom.", topics: {horse: His grandfather won everything. It may skip two generations., bills: There's a line every month just called Sundries., trainer: She says he needs time.}, emoji: 👒, wearing: [feathered hat, member's badge]}
  - {name: steward, description: "A retired brigadier with a hearing aid that he turns up for the evidence.", persona: "I rode as an amateur and fell off at most of the best places. I can tell when a man is only pretending to push. Proving it is another matter.", topics: {inquiry: Keep your tickets., whip: We count., photo: A nostril. But a clear one.}, emoji: 🎩, wearing: [bowler hat], carrying: [stewards' report]}
  - {name: clerk of the course, description: "A harassed woman in a smart coat and wellingtons, with three forecasts open on her phone.", persona: "I walk it at five and poke it with a stick. If I water, it rains. Every trainer in the country thinks I am a liar.", topics: {going: Good to soft. Soft in places. I know which places., frost: It takes thirty people four hours to lay the covers., moles: Don't.}, emoji: 🌧️, carrying: [going stick]}
  - {name: vet, description: "A quiet woman in a brown coat, who spends much of her day holding a jug on a pole.", persona: "I scan every neck to see that it's the horse it says it is. Then I wait for the winner to give a sample. I follow each race in the car and hope to be bored.", topics: {doping: We can find a chocolate bar four days later., sample: You whistle. It can take an hour., heart: The size of a football and it goes from thirty to two hundred.}, emoji: 🩺, carrying: [chip scanner]}
  - {name: farrier, description: "A man with huge forearms who straightens up in stages.", persona: "I see the world upside down between my knees. There's a sixteenth of an inch between a good nail and a lame horse. They all lean.", topics: {shoes: Every three weeks and again for the race., colt: Thin soles and a quick left hind., luck: I've four thousand horseshoes and a bad back.}, emoji: ⚒️, wearing: [leather chaps], carrying: [hoof rasp]}
  - {name: valet, description: "A former jockey, now comfortably round, with safety pins all down his apron.", persona: "I dress twelve of them six times an afternoon. I hold their watches and their wedding rings. If one goes to hospital I drive his car home.", topics: {silks: Washed and dried between races., lead: I can make up any weight to the half pound., sauna: I knock every ten minutes and wait for the swearing.}, emoji: 🧷, wearing: [apron], carrying: [saddle soap]}
  - {name: bay colt, description: "Half a tonne of polished mahogany with a white star, and veins standing under the skin.", persona: "I am afraid of that bag. I could be over there in four seconds. You have something in your pocket.", speaks: false, emoji: 🐎, stays: [night], carrying: []}
  - {name: yard goat, description: "A stout nanny goat who travels to every meeting because the best horse will not go without her.", persona: "I am essential. I have eaten an entry form. Move.", speaks: false, emoji: 🐐, stays: [night], carrying: []}
  - {name: old jockey's ghost, description: "A wisp of a man in woollen colours, with a silk cap and nothing hard beneath it.", persona: "I was three lengths up at the last. I don't recall the run-in. I can't go home until I have weighed in.", topics: {scales: They don't seem to notice me. I've dreamed of that., race: "Did she get up? The mare?", colours: The old lord's. Nobody carries them now.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [racing saddle]}
objects:
  - {name: bronze horse, description: "A life-sized gelding who won here eleven times. His nose is rubbed gold.", affordances: [], size: huge, emoji: 🐎}
  - {name: going board, description: "A black frame with slots for painted slats.", affordances: [], size: large, emoji: 🪧, text: "GOING: GOOD TO SOFT. First race 2.10. Non-runner, No. 6 in the third."}
  - {name: racecard, description: "A pocket booklet with a tiny coloured jacket beside every name.", affordances: [gettable], size: small, emoji: 📖, text: "4. AUNT'S ADVICE, 5 yrs, 10 st 2. Form 0P-4F2. Has ability but keeps it to herself."}
  - {name: member's badge, description: "Enamel on a silk cord, to be knotted on with all the previous years'.", affordances: [gettable, wearable], size: tiny, emoji: 🏵️}
  - {name: commentary box, description: "A glazed hutch with huge binoculars on a swivel and the colours crayoned on cards.", affordances: [], size: huge, emoji: 🎙️, properties: [device]}
  - {name: betting slip, description: "Torn halfway across, as if its owner had heard there was an inquiry.", affordances: [gettable], size: tiny, emoji: 🎫, text: "10 each way, No. 4, at 14 to 1."}
  - {name: hip flask, description: "Pewter, curved to the body and filled with sloe gin.", affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: racing paper, description: "Folded to one column and ringed in three colours.", affordances: [gettable], size: small, emoji: 📰, text: "Slowly away, hampered, ran on when it was all over. One to note."}
  - {name: bookmaker's stand, description: "A tripod with a price board on top and a hook for the bag.", affordances: [surface], size: large, emoji: 📊, contents: [betting slip, white gloves]}
  - {name: money satchel, description: "White leather, with a jaw that opens as wide as a bucket.", affordances: [gettable, container], size: medium, emoji: 👜, properties: [openable], contents: [bundle of banknotes, handful of coins]}
  - {name: white gloves, article: some, description: "Cotton, once used for signalling odds across the course from the top of a crate.", affordances: [gettable, wearable], size: tiny, emoji: 🧤}
  - {name: pork roll, description: "With stuffing, apple sauce and a plank of crackling.", affordances: [gettable, food], size: small, emoji: 🥪, fresh: true}
  - {name: sealed tip, description: "A small brown wage envelope marked CERTAINTY.", affordances: [gettable], size: tiny, emoji: ✉️, text: "The grey in the fourth. Tell no one."}
  - {name: mounting bell, description: "A brass bell whose note makes every horse in the ring start jogging.", affordances: [], size: medium, emoji: 🔔}
  - {name: winner's rug, description: "Navy wool, with a sponsor's name far larger than the race's.", affordances: [gettable, wearable], size: medium, emoji: 🧣}
  - {name: feathered hat, description: "A tilted disc with pheasant quills, hired by the day.", affordances: [gettable, wearable], size: medium, emoji: 👒}
  - {name: jockeys' scales, article: the, description: "A leather seat slung under a dial a yard across.", affordances: [], size: large, emoji: ⚖️, properties: [seat]}
  - {name: weight cloth, description: "A leather pad with pockets full of lead slabs, for slowing good horses down.", affordances: [gettable], size: medium, emoji: 🧱}
  - {name: number cloth, description: "A white square with a black seven, stiff with dried sweat.", affordances: [gettable], size: small, emoji: 🏁}
  - {name: racing saddle, description: "It weighs less than a paperback and is somewhere to hang the stirrups.", affordances: [gettable], size: small, emoji: 🏇}
  - {name: valet's table, description: "Scrubbed deal, with a tin of elastic bands for cuffs and a cigar box for valuables.", affordances: [surface], size: large, emoji: 🧷, contents: [racing silks, riding boots, gold ring]}
  - {name: sauna, description: "Two shelves and a stove, with a heap of curled form books.", affordances: [], size: huge, emoji: 🧖, properties: [device, seat]}
  - {name: racing silks, article: some, description: "Cerise with an avocado hoop, thin enough to pull through a napkin ring.", affordances: [gettable, wearable], size: small, emoji: 👕}
  - {name: skull cap, description: "A peakless helmet with three pairs of goggles, to be pulled down in turn as they muddy.", affordances: [gettable, wearable], size: small, emoji: ⛑️}
  - {name: whip, description: "Short and foam-padded, making more noise than impression.", affordances: [gettable, weapon], size: small, emoji: 🏏}
  - {name: jelly sweets, article: some, description: "Four in a twist of paper, which is lunch.", affordances: [gettable, food], size: tiny, emoji: 🍬}
  - {name: replay screens, article: some, description: "Five monitors, worked by one wheel. The head-on view is the one that riders fear.", affordances: [], size: large, emoji: 📺, properties: [device]}
  - {name: trophy cabinet, description: "Bow-fronted and alarmed, with rings in the baize where cups are out on loan.", affordances: [container], size: large, emoji: 🏆, properties: [openable], contents: [gold cup, stopwatch]}
  - {name: gold cup, description: "It holds three bottles. The winner keeps it for about ten minutes.", affordances: [gettable], size: medium, emoji: 🏆, properties: [vessel]}
  - {name: photo finish, description: "Two stretched horses on a streaked ground, with a hairline ruled down one nose.", affordances: [gettable], size: small, emoji: 📸}
  - {name: stewards' report, description: "A typed half sheet with a drawing-pin hole.", affordances: [gettable], size: small, emoji: 📄, text: "Asked about the improved form, the trainer could offer no explanation. Her explanation was noted."}
  - {name: bowler hat, description: "Hard enough to stand on, with a racecard tucked in the lining.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: champagne bar, description: "A zinc counter with a trough for ice and no prices on show.", affordances: [surface], size: huge, emoji: 🍾, contents: [bottle of wine, tray]}
  - {name: sale catalogue, description: "A family tree to each page, with the winners in heavy type.", affordances: [gettable], size: small, emoji: 📘, text: "Lot 212, a bay colt. Pencilled: 'Turns in a bit. Lovely eye. Stop at 40.' And below: '65.'"}
  - {name: winning post, description: "A red ring on a white pole, with a strip of mirror for the camera.", affordances: [], size: huge, emoji: 🏁}
  - {name: last fence, article: the, description: "Four and a half feet of birch, with an orange board at the foot much marked by hooves.", affordances: [], size: huge, emoji: 🚧}
  - {name: going stick, description: "A steel blade on a spade handle, which puts a number on mud.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: racing plate, description: "An aluminium horseshoe as light as a spoon, with two nails still in it.", affordances: [gettable], size: small, emoji: 🧲}
  - {name: starter's rostrum, description: "Four steps and a rail, with the release handle on a cable.", affordances: [], size: large, emoji: 🚦, properties: [lever]}
  - {name: recall flag, description: "Yellow, to be waved by one person standing in front of twenty galloping horses.", affordances: [gettable], size: medium, emoji: 🚩}
  - {name: blinkers, article: some, description: "A cloth hood with a cup behind each eye, for a horse with outside interests.", affordances: [gettable], size: small, emoji: 🎭}
  - {name: water trough, description: "Hollowed from one block, with a brass tap lagged in old bandages.", affordances: [], size: large, emoji: 🚰, properties: [source]}
  - {name: horsebox, description: "A lorry with padded stalls for four and a shelf for the groom.", affordances: [container], size: huge, emoji: 🚚, properties: [openable], contents: [head collar, bucket, sleeping bag]}
  - {name: pitchfork, description: "Two prongs, blunted on purpose, with its owner's tape round the shaft.", affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: riding-out list, description: "A board pairing riders with horses, consulted each dawn with groans.", affordances: [], size: medium, emoji: 📋, text: "First lot 6.00. The colt, two canters. The grey, walk only. Whoever was last in rides Trouble."}
  - {name: manger, description: "Glazed stoneware, licked perfectly smooth.", affordances: [container], size: large, emoji: 🥕, contents: [apple, salt lick]}
  - {name: salt lick, description: "A pink brick, worn by tongues to the shape of a saddle.", affordances: [gettable], size: small, emoji: 🧂}
  - {name: grooming kit, description: "A canvas bag of brushes, with a plastic stencil for putting diamonds on a rump.", affordances: [gettable, container], size: medium, emoji: 🪮, contents: [hoof pick, towel]}
  - {name: hoof pick, description: "A blunt steel hook with a red handle, for finding in straw.", affordances: [gettable], size: tiny, emoji: 🪝}
  - {name: head collar, description: "Stitched leather, bearing the name of a horse three occupants ago.", affordances: [gettable], size: small, emoji: 🐴}
  - {name: packet of mints, description: "Half a roll, with hay in the end.", affordances: [gettable, food], size: tiny, emoji: 🍬}
  - {name: medicine chest, description: "Grey steel, with a chart of how many days each thing takes to leave a horse.", affordances: [container], size: large, emoji: 💊, properties: [openable], contents: [liniment, bandage, chip scanner]}
  - {name: liniment, article: some, description: "Labelled for animal use only, and used by the entire staff.", affordances: [gettable], size: small, emoji: 🧴, properties: {smell: Wintergreen that clears the head from across a room.}}
  - {name: chip scanner, description: "A plastic loop that bleeps out fifteen digits when passed along a neck.", affordances: [gettable], size: small, emoji: 📟, properties: [device]}
  - {name: bridle, description: "Supple and dark, with rubber-covered reins and a jointed bit.", affordances: [gettable], size: small, emoji: 🐴}
  - {name: saddle soap, article: some, description: "An amber bar, worn through in the middle. It works best with spit.", affordances: [gettable], size: tiny, emoji: 🧼}
  - {name: horse passport, description: "A booklet with an outline horse, on which every marking is drawn in red.", affordances: [gettable], size: small, emoji: 📗, text: "Bay colt. Small star. Two whorls on forehead. Near hind white to fetlock."}
  - {name: riding boots, article: some, description: "Black with brown tops, rubbed through on the inside of the calf.", affordances: [gettable, wearable], size: medium, emoji: 👢}
  - {name: feed bin, description: "It has a sloping lid, and a padlock on race weeks.", affordances: [container], size: large, emoji: 🌾, properties: [openable], contents: [salt lick, bucket]}
  - {name: baler twine, article: some, description: "A hank of orange string, which also does for belts, hinges and dog leads.", affordances: [gettable], size: tiny, emoji: 🧶}
  - {name: anvil, description: "Sway-backed with use, with a chain round its waist to deaden the ring.", affordances: [], size: large, emoji: ⚒️}
  - {name: hoof rasp, description: "Fourteen inches of teeth, coarse on one side and fine on the other.", affordances: [gettable, weapon], size: small, emoji: 🪚}
  - {name: leather chaps, article: some, description: "A split apron, scorched at the knees, with a magnet sewn on for nails.", affordances: [gettable, wearable], size: medium, emoji: 👖}
  - {name: trainer's lookout, description: "A railed platform with a plank seat and a hook for a flask.", affordances: [], size: huge, emoji: 🔭, properties: [seat]}
  - {name: stopwatch, description: "Nickel-cased, and always read with the back turned.", affordances: [gettable], size: tiny, emoji: ⏱️, properties: [device]}
