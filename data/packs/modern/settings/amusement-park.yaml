setting:
  name: Amusement Park
  description: A permanent theme park of rides, sideshows and costumed characters, and the workshops behind its fences.
  entrance: Park Gates
  near: [seaside-town, zoo-and-aquarium, roadside-motel]
  keys:
    operator's key: It fits the panel of one ride, and has a rubber rabbit on the ring.
    golden ticket: Stiff foil, good for any gate in the park on any day.
    lockout key: Red, with a tag that says DO NOT START, MAN ON TRACK.
    staff wristband: Purple silicone with a chip in it, stretched by being pulled over a furry paw.
  doors:
    cast door: Painted as a cottage front, with a real keypad among the painted roses.
    clown-mouth door: You go in between the teeth, and the tongue is the mat.
    roller shutter: A sign on it says that this attraction is having a little rest.
  themes:
    - an amusement park
    - a theme park
    - an abandoned amusement park
    - stuck at the top of the Ferris wheel
    - the animatronics move at night
    - roller coasters and candyfloss
    - a haunted funfair
    - a summer job in a mascot costume
    - a lost child at a fairy-tale theme park
    - sabotage on the big roller coaster
    - a Florida theme park holiday
    - a rusting Soviet pleasure park
    - a fake ghost is scaring visitors away from the old park
    - a killer clown in the funhouse
    - teenagers break into the fairground after dark
    - a birthday trip to ride everything
    - luna park
    - a hall of mirrors with no way out
    - the tunnels under the happiest place in the world
    - a boardwalk amusement park in New Jersey
    - a first date on the dodgems
    - running my own theme park
    - a carousel that turns back time
    - Halloween fright night at the park
    - an old pleasure garden with rides in Copenhagen
    - a Japanese cartoon character park
    - the last day of the season before the rides are sold
    - a ghost train with one real body in it
    - thrill rides
    - a cheap knock-off wonderland off the motorway
  loose:
    - a water park
    - a pizza restaurant with animatronic animals
    - a Christmas wonderland with a Santa's grotto
    - a model village
    - a haunted house attraction
    - a world's fair
    - a Wild West tourist town
locations:
  - name: Park Gates
    description: A fibreglass rainbow spans a row of turnstiles, with a twenty-foot rabbit waving from the top of it. The ticket booth is shaped like a toadstool. Beyond the railings, loops of track show above the trees.
    life: The park's own tune plays from inside the flower beds, and children are towing adults by the sleeve.
    background: It began as a tea garden with one swingboat. The rabbit was drawn on a menu by the owner's daughter, who never had a penny for it.
    moods:
      abandoned: The rainbow has faded to seven greys, and the rabbit's arm hangs by its reinforcing rod.
      snowbound: Drifts fill the queuing lanes, under a banner that says SEE YOU IN SPRING.
      haunted: One turnstile clicks round, and the counter on its side goes up by one.
    scenery: {rainbow: It sounds hollow and has a hatch in the indigo., rabbit: His name is Mister Hoppity. His eyes are the size of dustbin lids.}
    indoors: false
    level: 0
    look: street
    tags: [entrance, turnstiles, ticket office, gates, theme park, funfair]
    neighbors: [Midway, Car Park, Gift Shop, Fairy-Tale Castle]
    characters: [mascot, park owner, security guard, tourist]
    objects: [turnstiles, ticket booth, park map, balloon, pushchair]
  - name: Midway
    description: Striped stalls face each other across a broad asphalt walk strung with bulbs. There is a shooting gallery on one side and a hook-a-duck trough on the other. Giant plush prizes hang from every awning by the scruff.
    life: Bells ring, corks pop, and a voice on a loudspeaker says that there is a winner every time.
    background: All the games can be won, as the law requires. The hoop is an eighth of an inch wider than the block.
    moods:
      abandoned: The prizes have rotted on their hooks and dropped their stuffing along the walk.
      festive: The parade is going through, with floats, drummers and a cannon that fires paper stars.
      flooded: The plastic ducks have left their trough and are spreading out across the park.
    scenery: {stalls: Each has a shutter and a stool and is otherwise all front., bulbs: "Red, yellow, red, yellow, for a quarter of a mile."}
    indoors: false
    level: 0
    look: street
    tags: [sideshows, games, stalls, fairground, prizes, carnival]
    neighbors: [Park Gates, Carousel, Food Court, Bumper Cars, Hall of Mirrors, Queue Line]
    characters: [stallholder, clown, teenager]
    objects: [shooting gallery, hook-a-duck trough, giant plush panda, fortune-telling machine, ride token, litter bin]
  - name: Roller Coaster
    description: A white timber lattice climbs ninety feet and falls away out of sight. In the station a coaster train stands between the platforms with its lap bars up. The brake lever comes through the floor, beside a height stick.
    life: The chain clanks, there is a short silence, and twenty-four people scream in a descending line.
    background: It is rebuilt a few planks at a time each winter, and none of the original wood is left. It runs faster after rain.
    moods:
      abandoned: Creeper has climbed the lift hill, and a second train is stalled at the top of it.
      burnt: The timber has gone from under the first drop, and the rails hang in the air.
      haunted: An empty train rolls in, and the lap bars rise one after another.
    scenery: {lattice: It is meant to sway. That is what they tell you., platforms: Footprints are painted on to show where to stand.}
    indoors: false
    level: 0
    look: yard
    tags: [rollercoaster, big dipper, thrill ride, coaster, ride, track]
    neighbors: [Queue Line, Log Flume, Ride Workshop]
    characters: [ride operator, coaster enthusiast, ride engineer, last rider]
    objects: [coaster train, brake lever, height stick, ride photo, baseball cap, car keys]
  - name: Ferris Wheel
    description: Spokes as thin as a bicycle's hold a rim a hundred and fifty feet across. The lowest gondola hangs level with a chequer-plate ramp. A control panel is housed in a sentry box, and the whole thing is driven by two lorry tyres.
    life: The wheel moves on by one car and stops, and from near the top comes a request to stop rocking it.
    background: It must be loaded evenly, opposite sides in turn. The operator is told of about three proposals a week, and gives them an extra minute.
    moods:
      abandoned: The brake has rusted through, and the wheel turns a little whenever the wind gets up.
      snowbound: Icicles hang from every car, all slanting the same way.
      night: Patterns of light chase out along the spokes, and can be seen from the next county.
    scenery: {spokes: Each has a ladder up it., tyres: They grip the rim between them and are worn quite bald.}
    indoors: false
    level: 0
    look: street
    tags: [big wheel, observation wheel, ride, view, gondola, fairground]
    neighbors: [Carousel, Lakeside Walk, Queue Line]
    characters: [ride operator, teenager, pigeon]
    objects: [gondola, control panel, ring box, ride token, binoculars]
  - name: Carousel
    description: Three rings of gallopers hang on twisted brass poles beneath a painted canopy. The lead horse is the one in armour. In the mirrored centre stands a fairground organ, with a little carved bandmaster on the front.
    life: A waltz thumps out, and the same parents wave to the same children every eleven seconds.
    background: The horses are carved in full only on the side that faces out. Each has a name on its neck, taken from the first owner's family.
    moods:
      abandoned: Paint has lifted from the horses in scales, and several have been sawn from their poles.
      haunted: It is turning backwards, at a walk, with the music running backwards too.
      burnt: The horses are charcoal, and have kept every curl of their manes.
    scenery: {gallopers: "Thirty-five horses, two cockerels and an ostrich.", canopy: "Its panels show lion hunts, by a painter who had seen a spaniel."}
    indoors: false
    level: 0
    look: town
    tags: [merry-go-round, roundabout, gallopers, horses, ride, organ]
    neighbors: [Midway, Ferris Wheel, Fairy-Tale Castle]
    characters: [park owner, birthday girl, lost child]
    objects: [lead horse, fairground organ, brass ring, organ book, balloon]
  - name: Ghost Train
    description: A single rail twists through a shed painted black inside, banging through one pair of doors after another. Wet string hangs at face height. A plastic skeleton is hinged to a coffin on one bend, and a ghost train car has been left on the next.
    life: A siren whoops, compressed air hisses, and the same recorded laugh starts again.
    background: The ride lasts a hundred seconds and covers less ground than a tennis court. Staff say the string frightens more people than everything else together.
    moods:
      abandoned: Real cobwebs have been spun over the rubber ones.
      haunted: There are twelve figures on the maintenance list, and you have passed thirteen.
      flooded: Rubber heads bob against the doors in the dark.
    scenery: {string: A mop head on a drip feed., coffin: Plywood. The staff keep their sandwiches in it., rail: It carries the current as well as the cars.}
    indoors: true
    level: 0
    dark: true
    look: timber
    tags: [haunted house, dark ride, spooky, horror ride, skeleton, ride]
    neighbors: [Hall of Mirrors, Queue Line, Staff Tunnel]
    characters: [scare actor, ride engineer, last rider]
    objects: [plastic skeleton, ghost train car, rubber bat, werewolf mask, glow stick]
  - name: Hall of Mirrors
    description: Plate glass and looking glass are set in identical arches at sixty degrees, so that avenues open in every direction. The floor is the only thing that tells the truth. At the heart of the maze hangs a distorting mirror.
    life: There is a giggle, a soft bump, and the beginning of a wail.
    background: It takes two hours each morning to wipe off the nose prints, which would give the way away.
    moods:
      abandoned: The silvering has gone in black blotches, and pieces of you are missing in all directions.
      haunted: One of your reflections, a long way off, has sat down.
      night: A single exit lamp is repeated four hundred times.
    scenery: {arches: Barley-sugar columns in red and gold., floor: A path has been worn in it by those who got it right.}
    indoors: true
    level: 0
    look: tile
    tags: [funhouse, mirror maze, mirrors, maze, fun house]
    neighbors: [Midway, Ghost Train]
    characters: [clown, lost child, teenager]
    objects: [distorting mirror, clown nose, sunglasses, chewing gum, ride token]
  - name: Bumper Cars
    description: A floor of graphite-black steel plates lies under a ceiling of wire mesh, with a rubber kerb all round. Each bumper car has a pole like a tail. The paybox is airbrushed with singers who are nearly recognisable.
    life: Blue sparks crackle along the mesh, and the air smells of thunderstorms.
    background: The notice says one way round and no bumping. Number seven is known to be faster than the others.
    moods:
      abandoned: The cars have been left wherever the current died, and grass grows between the plates.
      flooded: An inch of still water covers the floor, and the cars stand on their own reflections.
    scenery: {mesh: Scorched in long curves., paybox: "It has a microphone, and a window starred by a flying shoe."}
    indoors: true
    level: 0
    look: steel
    tags: [dodgems, bumper cars, ride, arcade, fairground]
    neighbors: [Midway, Food Court]
    characters: [ride operator, birthday girl, teenager]
    objects: [bumper car, claw machine, ride token, handful of coins, can of cola]
  - name: Log Flume
    description: A green trough winds on stilts round a mountain of sprayed concrete and comes down its face in one straight chute. A log boat lies against the landing stage. On a ledge above sits an animatronic bear with a banjo.
    life: A wall of water goes over the footbridge every half minute, to the surprise of whoever is on it.
    background: The same water has been going round since the ride opened, with additions. It is drained in November and the spectacles are counted.
    moods:
      abandoned: Bulrushes fill the splash pool, and the bear's fur has slipped off its steel skull.
      snowbound: The chute has frozen into a ribbed white tongue.
      night: The pumps are off, and the whole mountain drips.
    scenery: {mountain: Chicken wire shows through near the summit., chute: "Fifty feet, with a camera two-thirds of the way down."}
    indoors: false
    level: 0
    look: river
    tags: [water ride, flume, splash, rapids, ride, animatronics]
    neighbors: [Roller Coaster, Lakeside Walk]
    characters: [animatronic pirate, coaster enthusiast, tourist]
    objects: [log boat, animatronic bear, plastic poncho, ride photo, handful of coins]
  - name: Fairy-Tale Castle
    description: Pink turrets rise over a drawbridge that does not lift. Each storey is built smaller than the one below, so that sixty feet looks like two hundred. In the archway are a glitter throne and a wishing well.
    life: A line of very small princesses waits in silence to meet a large one.
    background: The top windows are eighteen inches high. Behind them are the water tank and the fireworks.
    moods:
      abandoned: One turret has blown down, and lies in the moat with its steel ribs showing.
      festive: Fireworks climb from behind the battlements, in time to the music.
      burnt: The walls have melted and hang from the frame in pink strings.
    scenery: {turrets: The stones are painted on and get smaller towards the top., drawbridge: Its chains are welded solid.}
    indoors: false
    level: 0
    look: garden
    tags: [castle, princess, fantasy land, meet and greet, fireworks, palace]
    neighbors: [Park Gates, Carousel, Lakeside Walk, Staff Tunnel]
    characters: [park princess, mascot, birthday girl]
    objects: [glitter throne, wishing well, plastic tiara, autograph book, foam sword]
  - name: Food Court
    description: Kiosks in the shapes of a burger, a cone and a teapot surround a yard of bolted-down tables. The candyfloss machine has a window to itself, next to a popcorn cart. Every bin is a frog with its mouth open.
    life: Hot sugar and fried onions hang in the air, and wasps are working the bins.
    background: It was moved further from the roller coaster after the first season, on the advice of the cleaners.
    moods:
      abandoned: The giant cone has toppled through the roof of the giant burger.
      festive: Everything has been dyed orange or green, and costs more.
      night: Shutters are down, and something is rummaging inside one of the frogs.
    scenery: {kiosks: All three are served from one freezer., frog: It used to say thank you.}
    indoors: false
    level: 0
    look: street
    tags: [snack bar, food stalls, concessions, cotton candy, hot dogs, refreshments]
    neighbors: [Midway, Bumper Cars, Toilets, First Aid Room]
    characters: [candyfloss seller, park fox, cleaner]
    objects: [candyfloss machine, popcorn cart, candyfloss, hot dog, toffee apple, souvenir cup, picnic table]
  - name: Ride Workshop
    description: A coaster car hangs from a chain hoist with its wheels off, over a floor soaked in oil. Spare heads are shelved along one wall, pirates above and bears below. A parts cage holds everything small enough to walk.
    life: A grinder shrieks, and on the bench a pair of eyes is being made to blink.
    background: Every axle in the park is stripped and tested for cracks each winter. The makers of half the rides are out of business, so parts are made here.
    moods:
      abandoned: The rubber faces have perished and slid, and the teeth show through.
      haunted: All the heads are turned a little towards you, and not one is plugged in.
      night: The night shift is laying out harnesses, ready to walk the track at first light.
    scenery: {heads: Each has a luggage label through one ear., hoist: Tested to two tons. The certificate is cable-tied to it.}
    indoors: true
    level: 0
    look: concrete
    tags: [maintenance, workshop, backstage, repairs, animatronics, engineering]
    neighbors: [Roller Coaster, Staff Tunnel, Generator Room]
    characters: [ride engineer, animatronic pirate, electrician]
    objects: [parts cage, workbench, inspection log, sheared bolt, torque wrench, torch, safety harness]
  - name: Costume Room
    description: Furry bodies hang from a rail like carcasses, with their feet paired beneath. The head rack runs above them, each peg fitted with a hose for drying. A costume locker and a row of make-up mirrors take up the other wall.
    life: Half a rabbit is lying on the floor with an ice pack on its neck.
    background: There are five of the rabbit, and a rota to make sure that two are never seen at once.
    moods:
      abandoned: Moths have grazed the animals bald.
      haunted: One of the hanging suits is breathing.
      festive: Every animal has been issued with a red hat, and holes are being cut for the ears.
    scenery: {bodies: "Sprayed inside with cheap vodka, which is the only thing that works.", mirrors: A card on each shows the approved eyebrows.}
    indoors: true
    level: -1
    look: concrete
    tags: [wardrobe, dressing room, mascots, backstage, costumes, staff]
    neighbors: [Staff Tunnel, Staff Room]
    characters: [mascot, park princess, scare actor, clown]
    objects: [head rack, costume locker, rabbit suit, character rules, face paints, water bottle]
  - name: Staff Tunnel
    description: A block-walled passage wide enough for a truck runs under the park, with coloured stripes to show which land is overhead. Rubbish pipes follow the ceiling. An electric buggy is parked in a bay beside the last stair.
    life: A cowboy and a mermaid go by, discussing their shifts, and litter rattles along the pipes.
    background: It was dug so that a spaceman should never be seen crossing the Wild West.
    moods:
      abandoned: Stalactites as thin as straws hang from the joints in the roof.
      flooded: The lake has found its way in, and a large furry foot floats past.
    scenery: {stripes: "Pink for the castle, black for the ghosts.", pipes: They suck the bins empty at sixty miles an hour.}
    indoors: true
    level: -1
    look: concrete
    tags: [tunnel, underground, backstage, utility corridor, staff only]
    neighbors: [Costume Room, Ride Workshop, Fairy-Tale Castle, Ghost Train]
    characters: [mascot, security guard, scare actor]
    objects: [electric buggy, radio code card, walkie-talkie, fuse box, cash box]
  - name: Queue Line
    filler: true
    description: Steel rails fold a quarter of a mile of path into the space of a front garden. The fence is stuck all over with chewing gum, and a sign gives the wait from this point.
    life: You keep meeting the same family coming the other way.
    background: The sign always adds ten minutes, so that people reach the front feeling lucky.
    moods:
      abandoned: Brambles have gone up and down the lanes in an orderly way.
    scenery: {rails: Polished by the seats of trousers., sign: It has slots for three digits.}
    indoors: false
    level: 0
    look: street
    tags: [queue, line, path, waiting, railings]
    neighbors: [Midway, Roller Coaster, Ghost Train, Ferris Wheel]
    characters: [coaster enthusiast]
    objects: [park map, litter bin]
  - name: Lakeside Walk
    filler: true
    description: A pink concrete path follows the edge of a boating lake two feet deep. The hedges are clipped into animals, and some of the rocks have loudspeaker holes in them.
    life: Worn-out families sit along the kerb with their shoes off.
    background: The lake is dyed blue so that the bottom cannot be seen.
    moods:
      abandoned: The hedge animals have grown into much larger, vaguer animals.
    scenery: {hedges: An elephant and what is probably a seal., rocks: They lift off.}
    indoors: false
    level: 0
    look: garden
    tags: [path, lake, boating, promenade, gardens]
    neighbors: [Ferris Wheel, Log Flume, Fairy-Tale Castle]
    characters: [park fox]
    objects: [swan pedalo, bench]
characters:
  - name: ride operator
    description: A sunburnt student in a yellow polo shirt, whose thumb goes up automatically whenever anything clicks.
    persona: Arms and legs inside the car at all times, I say it in my sleep. It's two buttons and you have to press both. I can spot who's going to be sick from the top of the ramp.
    topics: {height: They come with ice lolly sticks in their shoes. I still have to say no., breakdown: We say it's resting. Then I walk up with a harness and some water., last ride: We send one round empty at closing. It's tradition. It comes back riding low.}
    emoji: 🎢
    carrying: [radio code card]
    wearing: [baseball cap]
  - name: mascot
    description: A seven-foot rabbit in a checked waistcoat. Through the gauze of its smile, a damp human face can just be made out.
    persona: I'm not supposed to talk, so keep looking at the eyes. It's twenty minutes on and forty lying down. The little ones hug you as if you'd come back from a war.
    topics: {costume: I see out of the mouth. Anything under three feet tall is guesswork., rules: The head stays on. If I die it stays on until they've got me underground., other rabbit: There was one by the lake on Sunday. All five suits were on the rail.}
    emoji: 🐰
    wearing: [rabbit suit, mascot head]
  - name: park princess
    description: A young woman in a hooped gown and a wig like spun sugar, with a knee support under the petticoats.
    persona: Good morrow, have you travelled far? I crouch four hundred times a day. They retire you at twenty-seven, and then it's stepmother or the gift shop.
    topics: {castle: I live in the highest tower. It's got a water tank in it., children: You never let go of a hug first. You don't know how long they need., autograph: We all had to learn the same handwriting.}
    emoji: 👸
    carrying: [autograph book]
    wearing: [plastic tiara]
  - name: clown
    description: An elderly man in enormous tartan trousers, whose painted smile has run into the creases of the real one.
    persona: I did thirty years in a ring, with a band. Now half of them scream when they see me, and I blame the films. I've learned to approach sideways and let them come to me.
    topics: {balloons: "I do a dog, a giraffe and a sword. They're all the dog.", mirrors: Keep your left hand on the glass and look at your feet., owner: She's known me since she was in a pram. She can't bring herself to tell me.}
    emoji: 🤡
    carrying: [balloon, face paints]
    wearing: [clown nose]
  - name: ride engineer
    description: A lean, grey woman in a climbing harness, who tilts her head each time a train goes over.
    persona: I walk every foot of that track at five each morning with a hammer. A sound bolt rings and a bad one clacks. You were in more danger in the car park.
    topics: {bolt: That didn't wear through. Look at the bright edge., brakes: They're held open by air. Cut everything and they shut., pirate: I've had his battery out twice. I must be forgetting that I put it back.}
    emoji: 🔧
    stays: [night]
    carrying: [torque wrench, inspection log]
    wearing: [safety harness]
  - name: park owner
    article: the
    description: A stout old woman in a camel coat and sovereign rings, who stoops for every scrap of litter she passes.
    persona: I was born in a wagon behind the gallopers, with the organ going. We have a hundred and forty days to earn the year, and it rains on fifty. There's a man who wants it all for houses.
    topics: {carousel: The lead horse is named for my grandmother. It has her teeth., offer: He's raised it twice. And each time something has broken down the week before., accident: One boy in ninety years. He stood up. I send his mother flowers.}
    emoji: 🎠
    carrying: [developer's letter, bunch of keys]
    wearing: [gold ring]
  - name: stallholder
    description: A wiry man with a money apron and a headset, who tosses a hoop over a block without looking at it.
    persona: Three goes, any prize, you've a lucky face. I let one big panda go first thing, to someone tall who'll carry it about. After that it's key rings.
    topics: {rifle: Aim low and left. I never told you., ducks: The winning number's on one of them. It's in my pocket., panda: Costs me less than the three goes did.}
    emoji: 🎯
    carrying: [cork rifle, handful of coins]
  - name: candyfloss seller
    description: A cheerful woman with pink fluff in her hairnet, her eyebrows and the hairs of her forearms.
    persona: It's one spoon of sugar and the rest is wrist. Damp days it shrinks while you're paying. I haven't touched anything sweet since my first August.
    topics: {wasps: They follow me to the bus., lost children: They all fetch up here. It's the parents who wander., fox: She knows when we shut better than the manager does.}
    emoji: 🍭
    carrying: [candyfloss]
    wearing: [apron]
  - name: scare actor
    description: A slight girl with a latex wound across her throat, sucking a lozenge.
    persona: I stand behind the third doors and touch nobody. Go for the middle of the group, because they think they're safe. Big men punch, so I've learned to duck.
    topics: {skeleton: The old one was taken away by a doctor who'd been on the ride. He looked quite upset., screaming: From the stomach. Otherwise you're finished by July., colleague: Whoever does the boy in the back car is brilliant. I've never seen him in the staff room.}
    emoji: 🧟
    stays: [night]
    carrying: [werewolf mask, glow stick]
  - name: coaster enthusiast
    description: A middle-aged man in cargo shorts with zipped pockets, his spectacles held on by a strap.
    persona: This is my six hundred and twelfth, counting the ones shaped like caterpillars. Back row, left side, late afternoon when the grease is warm. I don't scream, I take notes.
    topics: {roller coaster: Nine seconds out of your seat in all. They'd never be allowed to build it now., noise: There's a new knock on the second turn. I have written in., queues: Go to the back of the park first and work forwards.}
    emoji: 🤓
    carrying: [ride photo, park map]
  - name: birthday girl
    description: A child painted as a tiger, wearing a badge with a seven on it that is nearly as big as her face.
    persona: I'm allowed to choose everything today. I'm one centimetre too short, so I'm going to hang from something. I've been sick once but it was only blue.
    topics: {rabbit: He's got a man in his mouth. I think he ate him., horse: Mine is the ostrich., wish: I can't tell you. It's a dog.}
    emoji: 🐯
    carrying: [toffee apple, foam sword]
  - name: animatronic pirate
    description: A life-size buccaneer with a rubber face, one eyelid slower than the other. His jaw clicks slightly ahead of the words.
    persona: Ahoy there, shipmates, and keep your hands inside the boat. There be rough water ahead, and photographs on sale at the exit. Ahoy there, shipmate, I remember you.
    topics: {treasure: "Under the mountain, where the pumps be. Please remain seated.", bear: He knows but the one song. Thirty years I have been next to him., night: The park is now closed. The park is now closed. Then we may stretch our legs.}
    emoji: 🏴‍☠️
    nature: machine
    stays: [abandoned, night]
    wielding: [foam sword]
  - name: park fox
    description: A vixen with a thick, glossy coat, grown plump on dropped hot dogs.
    persona: My cubs were born under the concrete mountain. Screaming means that food is about to be let go of. I have never been troubled by the rabbit.
    speaks: false
    emoji: 🦊
    stays: [abandoned, night]
    carrying: []
  - name: last rider
    article: the
    description: A boy in a flared denim jacket, his hair streaming straight back although the air is still.
    persona: My mates bet me I wouldn't stand up at the top. You can see the sea from there, just for a second. I paid for a whole ride and I've only ever had half.
    topics: {ride: Sit by me in the back. If I get right round I think I can get off., mates: One of them brings his grandchildren. He won't look at it., token: I've still got it. The man never takes it.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [ride token]
objects:
  - {name: turnstiles, description: "Eight steel tripods at hip height, each with a counter in a little window.", affordances: [], size: large, emoji: 🚧, article: some}
  - {name: ticket booth, description: "Red with white spots, with a speaking hole in the stalk and a price list that needs a second board.", affordances: [container], size: huge, emoji: 🍄, properties: [openable], contents: [roll of tickets, cash box, park map]}
  - {name: roll of tickets, description: "A thousand pink oblongs wound as tight as a cheese.", affordances: [gettable], size: small, emoji: 🎟️, text: "ADMIT ONE. No refunds for weather, queues or fear."}
  - {name: park map, description: "A cartoon from the air, on which everything is close together and the sheds are shown as trees.", affordances: [gettable], size: small, emoji: 🗺️, text: "1, Castle. 2, Big Dipper. 3, Ghost Train. A sticker of a bush has been put over number 9."}
  - {name: balloon, description: "A foil rabbit's head on a ribbon, tied to a plastic weight.", affordances: [gettable], size: small, emoji: 🎈, fresh: true}
  - {name: pushchair, description: "A hired one, moulded like a ladybird, with a number on the back and raisins in the seat.", affordances: [], size: large, emoji: 🐞}
  - {name: shooting gallery, description: "Tin ducks on a chain pass in front of a painted saloon. Hit the pianist and he plays.", affordances: [surface], size: huge, emoji: 🎯, contents: [cork rifle, ride token]}
  - {name: cork rifle, description: "A pump-action toy with a walnut stock. The foresight has been given a gentle tap to the right.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: hook-a-duck trough, description: "A ring-shaped zinc canal with an island of prizes in the middle.", affordances: [container], size: large, emoji: 🦆, contents: [rubber duck, hooked pole]}
  - {name: hooked pole, description: "Four feet of bamboo with a cup hook screwed into the end.", affordances: [gettable], size: medium, emoji: 🎣}
  - {name: giant plush panda, description: "As big as a ten-year-old, and filled with something that squeaks like snow.", affordances: [gettable], size: medium, emoji: 🐼}
  - {name: fortune-telling machine, description: "A wax grandmother in a glass booth, with one hand poised over a fan of cards.", affordances: [container], size: large, emoji: 🔮, properties: [device], contents: [fortune card, ride token]}
  - {name: fortune card, description: "Printed in violet ink, with a border of moons.", affordances: [gettable], size: tiny, emoji: 🃏, text: "You will go a long way and end where you began. Avoid the back seat. Insert another coin."}
  - {name: ride token, description: "A brass disc with ears on one side and NO CASH VALUE on the other.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: coaster train, description: "Three scarlet cars with buttoned seats. The grab rails have been gripped down to bare metal.", affordances: [], size: huge, emoji: 🎢, properties: [seat]}
  - {name: brake lever, description: "A shoulder-high ash handle with a ratchet, bound in cricket-bat twine.", affordances: [], size: large, emoji: 🕹️, properties: [lever]}
  - {name: height stick, description: "A striped pole with a wooden paw sticking out of it.", affordances: [gettable], size: medium, emoji: 📏, text: "You must be as tall as my paw. Hats and hair do not count."}
  - {name: ride photo, description: "Four rows of open mouths in a cardboard frame. The boy in the last seat is out of focus and perfectly calm.", affordances: [gettable], size: tiny, emoji: 📸}
  - {name: gondola, description: "A tin teacup under a tin umbrella, scratched all over with pairs of initials.", affordances: [], size: huge, emoji: 🎡, properties: [seat]}
  - {name: control panel, description: "Two green buttons set too far apart for one hand, and a red one like a mushroom.", affordances: [], size: medium, emoji: 🎛️, properties: [device]}
  - {name: ring box, description: "Blue velvet, scuffed on one corner as if by a long fall.", affordances: [gettable, container], size: small, emoji: 💍, properties: [openable], contents: [engagement ring, receipt]}
  - {name: engagement ring, description: "A small, good diamond, with a date of last summer engraved inside the band.", affordances: [gettable, wearable], size: tiny, emoji: 💍}
  - {name: lead horse, description: "A white charger in gilded plates, with glass jewels in its bridle and VIOLET on a scroll at its neck.", affordances: [], size: large, emoji: 🎠, properties: [seat]}
  - {name: fairground organ, description: "Eighty-nine keys' worth of wooden pipes, with a drum on each side like an ear.", affordances: [], size: huge, emoji: 🎶, properties: [device]}
  - {name: brass ring, description: "The one bright ring among the iron ones. Whoever snatches it rides again for nothing.", affordances: [gettable], size: tiny, emoji: ⭕}
  - {name: organ book, description: "A zigzag of punched cardboard, six inches thick, containing one waltz.", affordances: [gettable], size: medium, emoji: 🎼}
  - {name: plastic skeleton, description: "Painted luminous green, with an air hose running up its spine.", affordances: [], size: large, emoji: 💀}
  - {name: ghost train car, description: "A two-seater with a devil's face on the front and a bumper worn to the canvas.", affordances: [], size: large, emoji: 👹, properties: [seat]}
  - {name: rubber bat, description: "It has a yard of elastic in its back, and has lost an ear to a handbag.", affordances: [gettable], size: small, emoji: 🦇}
  - {name: werewolf mask, description: "Latex and yak hair, with the nostrils cut larger for breathing.", affordances: [gettable, wearable], size: small, emoji: 🐺}
  - {name: glow stick, description: "A plastic tube on a cord, with a glass phial inside waiting to be cracked.", affordances: [gettable], size: tiny, emoji: 🟢, properties: [light]}
  - {name: distorting mirror, description: "A rippled sheet that gives you a forehead a yard high and the legs of a dachshund.", affordances: [], size: large, emoji: 🪞}
  - {name: clown nose, description: "Red rubber, moulded to fit one particular nose, with gum still round the rim.", affordances: [gettable, wearable], size: tiny, emoji: 🔴}
  - {name: bumper car, description: "Number seven, in purple metal flake. It has one pedal, and a wheel that goes round for ever.", affordances: [], size: large, emoji: 🚗, properties: [seat]}
  - {name: claw machine, description: "A glass tank of prizes beneath a chrome hand with the grip of a sleepy baby.", affordances: [container], size: large, emoji: 🕹️, properties: [device, openable], contents: [teddy bear, wristwatch, rubber bat]}
  - {name: log boat, description: "A hollow fibreglass trunk with a ridge to straddle and a permanent puddle.", affordances: [], size: huge, emoji: 🪵, properties: [seat]}
  - {name: animatronic bear, description: "He wears dungarees and has three movements. His paw stops an inch short of the strings.", affordances: [], size: large, emoji: 🐻, properties: [device]}
  - {name: plastic poncho, description: "A yellow bag with a hood, sold at the top of the queue for four times its price at the bottom.", affordances: [gettable, wearable], size: small, emoji: 🧥}
  - {name: glitter throne, description: "Wide enough for a crinoline and two children, with a mark on the ground for the photographer.", affordances: [], size: large, emoji: 👑, properties: [seat]}
  - {name: wishing well, description: "Four feet deep with a grating halfway down. A plaque says that wishes go to charity.", affordances: [container], size: large, emoji: ⛲, properties: [source], contents: [handful of coins, ride token]}
  - {name: plastic tiara, description: "Silvered, with a pink heart in front and combs that dig in behind the ears.", affordances: [gettable, wearable], size: small, emoji: 👑}
  - {name: autograph book, description: "Padded, with a pen as fat as a carrot so that paws can hold it.", affordances: [gettable], size: small, emoji: 📔, text: "Dream big, love Princess Rosamund. Hop to it, Mister Hoppity. On the next page, in the same paw: please call my agent."}
  - {name: foam sword, description: "A grey cutlass with a bite out of the tip.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: candyfloss machine, description: "A steel tub with a spinning head in the middle, crusted pink to the rim.", affordances: [], size: large, emoji: 🍥, properties: {device: true, smell: "Scorched sugar."}}
  - {name: popcorn cart, description: "A red barrow with gold wheels and a little kettle hanging in a glass house.", affordances: [container], size: large, emoji: 🍿, properties: [openable], contents: [box of popcorn, souvenir cup]}
  - {name: box of popcorn, description: "Striped card, sweet on top and mostly hard kernels underneath.", affordances: [gettable, food], size: small, emoji: 🍿, fresh: true}
  - {name: candyfloss, description: "A pink cloud on a stick, going dark and gritty where it has been licked.", affordances: [gettable, food], size: small, emoji: 🍭, article: some, fresh: true}
  - {name: hot dog, description: "A foot of sausage in eight inches of bun, with a zigzag of mustard.", affordances: [gettable, food], size: small, emoji: 🌭, fresh: true}
  - {name: toffee apple, description: "A shell like red glass, concealing a soft and disappointing apple.", affordances: [gettable, food], size: small, emoji: 🍎, fresh: true}
  - {name: souvenir cup, description: "A quart-sized rabbit with a straw through one ear. Refills are free on the day of purchase.", affordances: [gettable], size: small, emoji: 🥤, properties: [vessel]}
  - {name: parts cage, description: "A weldmesh cupboard of labelled bins, with a signing-out sheet on a string.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [coaster wheel, spare fuse, grease gun]}
  - {name: coaster wheel, description: "A steel disc as wide as a plate, from the set that runs under the rail and holds the train on.", affordances: [gettable], size: small, emoji: 🛞}
  - {name: grease gun, description: "A lever and a rubber snout, with a blue worm of grease at the tip.", affordances: [gettable], size: small, emoji: 🛢️}
  - {name: inspection log, description: "A ring binder with a page for every morning and a black thumbprint on each.", affordances: [gettable], size: small, emoji: 📒, text: "Bent 44, two bolts loose, tightened. Next day: Bent 44, same two. Next day: same two, and the paint marks wiped off."}
  - {name: sheared bolt, description: "As thick as a thumb. Half the broken face is torn and grey, and half shows saw marks.", affordances: [gettable], size: tiny, emoji: 🔩}
  - {name: torque wrench, description: "A yard of chrome that clicks when it has done enough.", affordances: [gettable, weapon], size: medium, emoji: 🔧}
  - {name: safety harness, description: "Orange webbing with two big hooks, so that one is always on.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: developer's letter, description: "It has been screwed into a ball and afterwards smoothed out.", affordances: [gettable], size: tiny, emoji: ✉️, text: "We were sorry to hear of your latest mishap. Our offer stands until the end of the season. We would keep the name, for the cul-de-sac."}
  - {name: head rack, description: "A row of padded pegs, each labelled with a character and a collar size.", affordances: [surface], size: large, emoji: 🎭, contents: [mascot head, werewolf mask]}
  - {name: mascot head, description: "Eleven pounds of fur and fibreglass, with a chin strap and a tiny, useless fan.", affordances: [gettable, wearable], size: medium, emoji: 🐰, properties: {smell: "Disinfectant, over many summers."}}
  - {name: costume locker, description: "Double width, to take a hooped skirt, with a dent at the level of a kick.", affordances: [container], size: large, emoji: 🚪, properties: [openable], contents: [plastic tiara, clown nose, trainers]}
  - {name: rabbit suit, description: "Cream fur over a foam belly, with three fingers on each hand and the zip out of reach.", affordances: [gettable, wearable], size: medium, emoji: 🐇}
  - {name: character rules, description: "A laminated sheet with a cheerful border of carrots.", affordances: [gettable], size: small, emoji: 📄, article: some, text: "Never speak. Never run. Never hold a baby. If in distress, cover one eye and raise the other arm."}
  - {name: face paints, description: "A tin of twelve colours, with the orange and black worn through to the metal.", affordances: [gettable], size: small, emoji: 🎨, article: some}
  - {name: electric buggy, description: "A flat-backed cart with a beacon on a stalk and the seat cut away to allow for a tail.", affordances: [], size: huge, emoji: 🛺, properties: [seat, device]}
  - {name: radio code card, description: "Small enough to keep behind a name badge.", affordances: [gettable], size: tiny, emoji: 📇, text: "Code Rainbow: bring sawdust. Code Bo-Peep: lost child. Code Carrot: close the gates and keep smiling."}
  - {name: swan pedalo, description: "Six feet from waterline to beak, with two sets of pedals and a number on its breast.", affordances: [], size: huge, emoji: 🦢, properties: [seat]}
