setting:
  name: City Park
  description: A big public park with a lake, a bandstand and a playground, railed in among streets.
  entrance: Park Gates
  near: [downtown, zoo-and-aquarium, museum]
  keys:
    keeper's key: Six inches of iron, worn bright by locking up at dusk.
    boathouse key: Screwed to a cork the size of an orange.
    triangular key: A hollow socket that fits every bin, bollard and lamp post in the park.
    pavilion key: Its label has been rewritten by three club secretaries.
  doors:
    green door: It is the same green as the benches, the bins and the railings.
    sheeted door: Steel has been bolted over it and initials scratched in the steel.
    rustic door: Its branches and knots turn out to be cast in cement.
  themes: [a city park, Central Park, a playground, a picnic in the park, feeding the ducks, a boating lake, Hyde Park on a Sunday, a skate park, the park after the gates are locked, a haunted bandstand, a squirrel's adventure, walking the dog, the Luxembourg Gardens, a lost kite, a jogger finds something in the bushes, spies meeting on a park bench, chess hustlers, a public garden in Buenos Aires, an overgrown municipal park, the statues come alive at night, a park keeper's rounds, morning tai chi in a Beijing park, a first date in autumn leaves, swings and slides, a summer concert on the grass, the town common, sledging in the park, a recreation ground, urban birdwatching, an Easter egg hunt]
  loose: [a golf course, allotments, a hedge maze, a sculpture garden, a canal towpath, a garden centre, a cricket ground, a riverside promenade, a community garden, a miniature railway, a crazy golf course, a city square]
locations:
  - name: Park Gates
    description: Green iron gates, twice the height of the railings, hang from piers that are capped with stone pineapples. The bylaws board is fixed to one side and the park map to the other. On the spikes of the railings, finders have stuck a row of single gloves.
    life: The traffic fades behind you within a dozen steps.
    background: The land was a brickfield, given to the city by a soap maker on condition that it should never cost anything to come in.
    moods: {abandoned: Saplings have grown through the gates and locked them half open., night: A chain is round the bars and a bent railing shows the usual way in., festive: Stewards with buckets stand under an arch of balloons.}
    scenery: {pineapples: One is a concrete copy., gloves: They all appear to be waving., railings: The paint is thicker than the iron.}
    indoors: false
    level: 0
    look: town
    tags: [gates, entrance, park, railings, public garden]
    neighbors: [Tree Avenue, Keeper's Lodge, Bus Stop, Side Street]
    characters: [park keeper, ice cream seller, jogger]
    objects: [bylaws board, park map, litter bin, lost mitten, bicycle]
  - name: Great Lawn
    description: Twenty acres of grass rise to a low crown, with the towers of the city standing round the edge. Bare patches mark generations of goalmouths. A stack of deckchairs is chained under a solitary oak.
    life: Picnics are spaced evenly to the horizon, with a dog visiting each.
    background: In a drought, the outlines of wartime vegetable plots come up through the turf.
    moods: {abandoned: The lawn is a hayfield with thorn bushes advancing across it., snowbound: Snowmen stand about at the ends of green trails., night: It is the only dark place for miles and has several stars.}
    scenery: {oak: Three kites are in it., towers: The flats that can see this cost double., goalmouths: The posts have always been jumpers.}
    indoors: false
    level: 0
    look: grass
    tags: [lawn, meadow, picnic, field, grass, common]
    neighbors: [Tree Avenue, Bandstand, Playground, Sports Pavilion, Viewpoint]
    characters: [dog walker, jogger, tai chi teacher, spaniel]
    objects: [stack of deckchairs, picnic hamper, kite, frisbee, football]
  - name: Boating Lake
    description: A concrete rim curves round a sheet of green water with one willow island. A rowing boat is tied to the landing stage, a number painted on its bow. The lifebuoy hangs on a post, although the lake is nowhere more than waist deep.
    life: Oars splash out of time, and ducks converge on a toddler.
    background: When it was last drained they found eleven bicycles, a cannonball and ninety pairs of sunglasses.
    moods: {abandoned: Reeds have closed in until only a pond is left., snowbound: Ducks skid in to land among sticks thrown to test the ice., flooded: The lake has taken in the path and the benches face it from within.}
    scenery: {island: Landing is forbidden and enforced by geese., rim: It is slippery in a way you would rather not look into., water: A large slow carp shows and sinks.}
    indoors: false
    level: 0
    look: river
    tags: [lake, pond, ducks, boats, rowing, water]
    neighbors: [Boathouse, Tree Avenue, Shrubbery Path, Grotto, Café]
    characters: [boat attendant, swan, bird feeder, lady with a parasol]
    objects: [rowing boat, lifebuoy, bag of birdseed, model yacht, bench]
  - name: Boathouse
    description: Hulls are racked keel up on either side of a slipway, under a tarred roof. Oars stand in numbered pairs. The hire desk is a shelf inside a hatch, with a board of clock faces to show when each boat is due.
    life: Reflections wobble over the rafters, and there is a smell of varnish.
    background: The fleet is scraped and painted each winter. There is no number thirteen, and there are two sevens.
    moods: {abandoned: A coot has nested in the last boat on the slip., flooded: The boats have floated off their racks and jammed under the roof., burnt: Rows of copper nails lie in the ash in the shape of hulls.}
    scenery: {hulls: Every bow has been patched., slipway: It is green below the third plank., faces: The hands are cut from tin lids.}
    indoors: true
    level: 0
    look: timber
    tags: [boathouse, boat hire, oars, slipway, shed]
    neighbors: [Boating Lake, Shrubbery Path]
    characters: [boat attendant, swan]
    objects: [hire desk, boat hook, life jacket, tin of paint, rope]
  - name: Playground
    description: A set of swings and a tall steel slide stand on rubber matting inside a low hooped fence. The roundabout has a trench worn round it. There is a sandpit, and a horse on a spring with its paint ridden off.
    life: Shrieks go up, and several voices say five more minutes.
    background: The slide is the last of its height in the city, and parents who fell off it have petitioned to keep it.
    moods: {abandoned: Brambles have climbed the slide and are coming down the other side., haunted: One swing is going high and steadily with nothing on it., night: Teenagers sit on the swings and barely move them.}
    scenery: {horse: It leans to the left., fence: The gate shuts itself with a clang., matting: It gives underfoot like cake.}
    indoors: false
    level: 0
    look: garden
    tags: [playground, swings, slide, children, play area, sandpit]
    neighbors: [Great Lawn, Skate Park, Toilets, Fountain Circle]
    characters: [girl on a scooter, ice cream seller, lost child]
    objects: [set of swings, slide, roundabout, sandpit, pavement chalk, teddy bear]
  - name: Bandstand
    description: Eight iron columns hold up a roof like a pagoda's, with a lyre for a weathervane. The ceiling is boarded in a shallow cone to throw the sound outward. A concert bill is framed by the steps.
    life: A couple are practising the tango to a telephone.
    background: It was ordered from a foundry catalogue, and has identical sisters on four continents.
    moods: {abandoned: Rust has eaten the lacework and the roof has dropped at one corner., festive: A brass band in red jackets is going full tilt., haunted: A march is playing very faintly as though from a mile off.}
    scenery: {columns: They are hollow and serve as drainpipes., ceiling: Stand under the middle and your whisper comes back., weathervane: It has stuck.}
    indoors: false
    level: 0
    look: garden
    tags: [bandstand, gazebo, concert, music, band, stage]
    neighbors: [Great Lawn, Rose Garden, Tree Avenue]
    characters: [busker, tai chi teacher, lady with a parasol]
    objects: [concert bill, music stand, chair, pigeon feather, umbrella]
  - name: Rose Garden
    description: Beds edged with box radiate from a sundial, inside a wall of clipped yew. Ropes are slung between brick pillars for the climbers. In each bay of the hedge stands a memorial bench.
    life: Bees work along the beds, and a wedding party waits its turn for photographs.
    background: There is a six-year waiting list for a bench.
    moods: {abandoned: The roses have gone back to briar and met across the paths., snowbound: Each pruned stump has its own white cap., night: Only the white roses show and the scent is twice as strong.}
    scenery: {beds: The labels name duchesses and newsreaders., yew: It is hollow inside and children know it., ropes: They came from the docks.}
    indoors: false
    level: 0
    look: garden
    tags: [roses, flower garden, formal garden, sundial, flowers, benches]
    neighbors: [Bandstand, Fountain Circle, Glasshouse]
    characters: [gardener, bird feeder, lady with a parasol]
    objects: [sundial, memorial bench, secateurs, cut rose, wheelbarrow]
  - name: Fountain Circle
    description: Five paths meet at a tiered fountain held up by dolphins. A bronze statue of the park's founder looks on from a granite plinth. His left shoe has been rubbed to gold by people passing on their way to examinations.
    life: Spray drifts over the paving, and children run in and out of it.
    background: The coins are raked out each quarter and spent on bulbs.
    moods: {abandoned: A birch is growing in the top basin., snowbound: Icicles join each tier to the one below., festive: The water has been dyed pink and the statue given a hat.}
    scenery: {dolphins: They have scales and eyebrows., plinth: Skateboards have waxed its edge black., shoe: It works about half the time.}
    indoors: false
    level: 0
    look: town
    tags: [fountain, statue, plaza, monument, meeting place, wishes]
    neighbors: [Tree Avenue, Rose Garden, Chess Corner, Playground]
    characters: [busker, ice cream seller, pigeon, tourist]
    objects: [tiered fountain, bronze statue, ice cream cart, handful of coins, street lamp]
  - name: Chess Corner
    description: A concrete chess table stands under a pergola, with others in a line beyond it. The ground round each is trodden hard by onlookers. A strip of raked gravel alongside is boarded off for bowls.
    life: Clocks are slapped, and advice is given in five languages.
    background: The end table has been held by the same two men since the spring they both retired. They have never learnt each other's surnames.
    moods: {abandoned: Moss has filled in the black squares., night: One game is going on by a bicycle lamp., haunted: A pawn scrapes forward two squares and waits.}
    scenery: {pergola: The wistaria is slowly wringing its neck., gravel: It is dimpled all over at one end.}
    indoors: false
    level: 0
    look: garden
    tags: [chess, tables, games, boules, pergola, old men]
    neighbors: [Fountain Circle, Shrubbery Path, Café]
    characters: [chess player, pensioner, squirrel]
    objects: [chess table, steel boule, newspaper, flask of tea, drinking fountain]
  - name: Skate Park
    description: A concrete bowl is sunk in the ground like an emptied swimming pool, with steel pipe round its lip. A grind rail runs down a flight of steps that lead nowhere. Graffiti covers everything, many layers deep.
    life: Wheels rumble, stop for a second, and land.
    background: The skaters raised the money themselves. By the time it was built they had children to bring.
    moods: {abandoned: Frogs have taken over the deep end., flooded: The bowl is brim full and a board is floating in it., burnt: A melted bin has run down into the bowl like a tongue.}
    scenery: {graffiti: A chip of it shows rings like a tree., steps: There are seven and they are spoken of with respect., pipe: It is ground flat on top.}
    indoors: false
    level: 0
    look: yard
    tags: [skate park, skateboarding, ramps, bmx, graffiti, teenagers]
    neighbors: [Playground, Sports Pavilion, Underpass]
    characters: [skateboarder, teenager, girl on a scooter]
    objects: [grind rail, skateboard, spray can, energy drink, baseball cap]
  - name: Sports Pavilion
    description: Slatted benches and iron pegs line a weatherboard hut, its floor pitted by studs and spikes. A kit chest stands under the honours board. Through the wire-guarded window are two tennis courts with a crack running across both.
    life: It smells of liniment and cut oranges.
    background: Eleven clubs share it, and each believes that the others leave it in a state.
    moods: {abandoned: The veranda has collapsed and a net has rotted on its peg., festive: Trestles are laid for the end-of-season tea., burnt: The pegs stand in a row on a wall of charcoal.}
    scenery: {courts: The crack is worth a point a game to those who know it., pegs: One has a whistle on it., floor: Mud lies about in perforated wafers.}
    indoors: true
    level: 0
    look: timber
    tags: [pavilion, changing room, tennis, sports, clubhouse, football]
    neighbors: [Great Lawn, Skate Park, Toilets]
    characters: [jogger, park keeper]
    objects: [kit chest, honours board, tennis racket, trainers, first aid kit]
  - name: Glasshouse
    description: White iron ribs curve over long benches of slatted staging. Here the park's bedding plants are raised, in pots by the ten thousand. A potting bench stands at the end beside a banana tree that has reached the roof.
    life: The air is warm and wet, and something drips down your neck.
    background: The banana was left at the gate by a family who were moving house.
    moods: {abandoned: The banana has gone out through the glass and died there., snowbound: Snow slides off the panes above acres of geraniums., night: A heater mutters and the slugs come out.}
    scenery: {ribs: A crank opens all the vents at once., pots: The clay ones are hoarded., staging: Ferns have sown themselves underneath.}
    indoors: true
    level: 0
    look: brick
    tags: [greenhouse, glasshouse, nursery, plants, conservatory, seedlings]
    neighbors: [Rose Garden, Keeper's Lodge, Shed]
    characters: [gardener, cat]
    objects: [potting bench, banana tree, watering can, planting plan, work gloves]
  - name: Keeper's Lodge
    description: The lodge is one room with a great deal of gable. A key cupboard hangs by the chimney, next to a table of sunset times for the whole year. Footballs retrieved from roofs fill a net slung from the ceiling.
    life: A kettle is working up to the boil, and a wet coat steams.
    background: There were once fourteen keepers, with a sergeant. They paraded here to have their buttons inspected.
    moods: {abandoned: Ivy has come in at the window and gone up the chimney., haunted: The closing bell rocks on the shelf and gives one note., snowbound: Confiscated tea trays are stacked inside the door.}
    scenery: {gable: It is carved like a cuckoo clock's., footballs: They are kept a year and then given to a school., times: The gates shut half an hour after.}
    indoors: true
    level: 0
    look: brick
    tags: [lodge, keeper, ranger, hut, office, lost property]
    neighbors: [Park Gates, Glasshouse]
    characters: [park keeper, gardener, lost child]
    objects: [key cupboard, closing bell, litter picker, lost property box, torch, kettle]
  - name: Grotto
    description: A passage of artificial rock winds into a mound and ends in a domed chamber lined with shells. A stone nymph reclines over a basin in the back wall. Most of the shells within reach have been picked off.
    life: Water drips, and the shouts from the lake sound a long way off.
    background: It is built of spoilt bricks and furnace slag. The shells came from the city's oyster bars.
    moods: {abandoned: Bats hang among the cement stalactites., flooded: The nymph appears to be having a bath., haunted: The nymph is leaning on her other elbow.}
    scenery: {shells: Higher up they make stars and anchors., rock: It sounds hollow., basin: Lime has furred it like a kettle.}
    indoors: true
    dark: true
    level: 0
    look: cave
    tags: [grotto, folly, cave, shells, hideout, secret]
    neighbors: [Boating Lake, Shrubbery Path]
    characters: [fox, teenager]
    objects: [stone nymph, treasure tin, oyster shell, candle, sleeping bag]
  - name: Tree Avenue
    filler: true
    description: Plane trees line a broad walk, their trunks patched cream and olive. Roots have heaved the asphalt into waves, and distances are stencilled on it for runners.
    life: Prams and bicycles weave round one another.
    background: It was made wide enough for two carriages to pass and their occupants to ignore each other.
    moods: {abandoned: Years of leaves have buried the walk.}
    scenery: {trunks: One has swallowed half a railing., distances: They are thought to be optimistic.}
    indoors: false
    level: 0
    look: garden
    tags: [avenue, path, trees, promenade, jogging]
    neighbors: [Park Gates, Great Lawn, Fountain Circle, Boating Lake]
    characters: [jogger, dog walker, squirrel]
    objects: [bench, street lamp, conker]
  - name: Shrubbery Path
    filler: true
    description: Laurels and rhododendrons close over a winding strip of gravel. Low tunnels lead off under the branches, polished by children and foxes.
    life: A blackbird is throwing leaves about.
    background: The bends were laid out to make the park seem twice its size.
    moods: {abandoned: The path can be followed only on hands and knees.}
    scenery: {laurels: The leaves are speckled as if with paint., tunnels: One has a doormat.}
    indoors: false
    level: 0
    look: forest
    tags: [shrubbery, bushes, path, woods, thicket]
    neighbors: [Boating Lake, Grotto, Chess Corner, Boathouse]
    characters: [fox, squirrel, spaniel]
    objects: [chewed stick, litter bin]
characters:
  - {name: park keeper, description: "A weather-beaten man with a long, level stride, who can see a barbecue through a hedge.", persona: "I walk twelve miles a day and never get anywhere. I ring the bell at dusk and then go round for those who thought it meant other people. It's the only garden most of them have.", topics: {gates: "I lock five, and I know about the gap.", bylaws: "You still may not beat a carpet here.", grotto: "Take a light, and mind your head at the second bend."}, emoji: 🔔, stays: [night], carrying: [litter picker, bunch of keys], wearing: [keeper's cap]}
  - {name: gardener, description: "A sunburnt woman with pads strapped to her knees and twine trailing from a pocket.", persona: "I put in forty thousand bulbs each autumn, with the squirrels following behind. I'm always living two seasons ahead. Ladies take cuttings into their umbrellas and think I don't see.", topics: {roses: "Cut to an outward bud, and harder than you dare.", glasshouse: "I find a lot to do in there in January.", squirrels: "Rats with a good tailor."}, emoji: 🌹, carrying: [secateurs], wearing: [work gloves]}
  - {name: boat attendant, description: "A barefoot student with rolled trousers and a voice that carries over water.", persona: "You sit facing the back, sir. I wade out to about four rescues a day. I've seen nine proposals, and it's a long row home after a no.", topics: {boats: "Half an hour, and no standing up.", island: "There's a hut on it. I've never got past the geese.", swan: "He's in love with pedalo five."}, emoji: 🚣, carrying: [boat hook], wearing: [life jacket]}
  - {name: ice cream seller, description: "A stout woman with one forearm much bigger than the other.", persona: "I read three forecasts before I get up. Twenty good days make my year. If it's dropped within sight of the cart, I replace it.", topics: {flavours: "They read all twelve and have vanilla.", weather: "Too hot is no good either. They want water.", winter: "Same cart, chestnuts."}, emoji: 🍦, carrying: [ice cream cone], wearing: [apron]}
  - {name: jogger, description: "A red-faced man running on the spot, with two fingers pressed to his neck.", persona: "I can't stop, it spoils the average. Three laps, always anticlockwise. I've nodded to the same woman for six years and never seen the back of her.", topics: {running: "I'm told one comes to enjoy it.", hill: "It isn't on the map, but it's there.", mornings: "At six it's just me and the fox."}, emoji: 🏃, carrying: [water bottle], wearing: [trainers, headphones]}
  - {name: dog walker, description: "A wiry woman at the centre of six leads, stepping out of them as they plait.", persona: "None of these is mine. I hold the keys to some of the best flats in town. I count to six all day long.", topics: {dogs: "The small one's in charge.", lake: "Don't say that word in front of the spaniel.", owners: "I send them a photograph at noon, or they fret."}, emoji: 🐕, carrying: [chewed stick], wearing: [waterproof jacket]}
  - {name: chess player, description: "An old man in two cardigans, who sets up both sides as soon as you slow down.", persona: "I was an engineer of bridges in another country. You have five minutes and I have one. Sit, it is only a small lesson.", topics: {chess: "You look at your own pieces. Look at mine.", money: "We do not play for it. It only rests under the clock.", rain: "Then we play faster."}, emoji: ♟️, carrying: [chess clock]}
  - {name: busker, description: "A young woman with a saxophone and a hat on the ground, weighted with her own coins.", persona: "The neighbours suggested that I practise here. Toddlers are my best audience, as they stop the parents. One slow ballad pays for all the jazz.", topics: {music: "I know the first half of everything.", bandstand: "Lovely sound, but nobody can reach the hat.", takings: "Eleven, and a button."}, emoji: 🎷, carrying: [saxophone]}
  - {name: tai chi teacher, description: "A tiny woman of eighty in white cotton shoes, standing on one of them.", persona: "I came alone one morning, and now there are thirty behind me. Slower than that. Your shoulders are not earrings.", topics: {exercise: "Hold a ball that isn't there. Don't drop it.", mornings: "The air has not been used yet.", pupils: "The young ones are so stiff, poor things."}, emoji: 🧘, carrying: [flask of tea]}
  - {name: bird feeder, description: "A gentle man in a spattered raincoat, with a sparrow waiting on his hat.", persona: "I come at three and they're here at five to. Never bread, it fills them with nothing. That one with the bad foot I've known nine years.", topics: {ducks: "Peas. They go mad for peas.", bench: "That's my wife's. I give the plate a rub.", heron: "He commutes from the zoo."}, emoji: 🐦, carrying: [bag of birdseed], wearing: [overcoat]}
  - {name: skateboarder, description: "A lanky girl with a wrist in plaster and one shoe worn through at the side.", persona: "I've tried this trick four hundred times. I nearly had it on Tuesday. Everyone bangs their boards when you land one, even people who hate you.", topics: {tricks: "It's mostly falling over on purpose.", wrist: "Oh, that was on the stairs at home.", keeper: "He's all right. He lends us a broom."}, emoji: 🛹, carrying: [skateboard]}
  - {name: girl on a scooter, description: "She is six, in a helmet with ears, and brakes by running into things.", persona: "I can do the big slide backwards. That's my grandad, asleep. I've got a den, but you're too wide.", topics: {den: "It's in the bushes and it's got a doormat.", swings: "My cousin went right over the top. He says.", grotto: "There's a lady in there with no nose."}, emoji: 🛴, carrying: [pavement chalk, conker]}
  - {name: squirrel, description: "Grey, glossy and as fat as a purse.", persona: "It comes down the trunk head first. It inspects your hands. It buries something and pats the place, watching you.", speaks: false, emoji: 🐿️, stays: [abandoned], carrying: []}
  - {name: swan, description: "A big cob with a numbered ring and his wings half raised.", persona: "He makes a bow wave. He hisses like a tyre. On land he loses much of his argument.", speaks: false, emoji: 🦢, stays: [abandoned, night], carrying: []}
  - {name: spaniel, description: "Liver and white, soaked to the ears and delighted.", persona: "It has heard its name and is thinking it over. It quarters the ground with its nose down. It comes close in order to shake.", speaks: false, emoji: 🐶, carrying: []}
  - {name: fox, description: "A thin town vixen with a kink in her brush.", persona: "She knows which day the bins are emptied. She sits and scratches in full view. She leaves when it suits her.", speaks: false, emoji: 🦊, stays: [abandoned, night], carrying: []}
  - {name: lady with a parasol, description: "She strolls in a long grey skirt along a path that was turfed over eighty years ago.", persona: "We said four o'clock, by the band. I may have mistaken the Sunday. It is such a fine afternoon that I don't mind waiting.", topics: {band: "They always finish with the same waltz.", trees: "They were only up to my shoulder just now.", gates: "I get as far as that, and then think I'll take one more turn."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [lace parasol]}
objects:
  - {name: bylaws board, description: "Forty-one prohibitions in very small gold lettering.", affordances: [], size: large, emoji: 🪧, text: "No person shall graze cattle, land an aircraft, or deliver a sermon except at the place provided."}
  - {name: park map, description: "An enamel plan, with the spot where you stand worn to bare metal by fingers.", affordances: [], size: large, emoji: 🗺️, text: "Lake. Bandstand. Rose Garden. Conveniences. The Aviary has been painted out."}
  - {name: lost mitten, description: "Red, and very small, with a length of chewed string attached.", affordances: [gettable], size: tiny, emoji: 🧤}
  - {name: stack of deckchairs, description: "Green-striped canvas on beech frames, each a trap for fingers.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: picnic hamper, description: "Creaking wicker, with plates strapped inside the lid.", affordances: [gettable, container], size: medium, emoji: 🧺, properties: [openable], contents: [sandwich, apple, bottle of lemonade]}
  - {name: bottle of lemonade, description: "Cloudy, with a china stopper on a wire.", affordances: [gettable, drink], size: small, emoji: 🍋}
  - {name: kite, description: "A yellow diamond with one spar splinted and its line in a lump.", affordances: [gettable], size: medium, emoji: 🪁}
  - {name: frisbee, description: "An orange disc, perforated all round the rim by teeth.", affordances: [gettable], size: small, emoji: 🥏}
  - {name: rowing boat, description: "Clinker-built and broad as a bath, with a rudder worked by two cords.", affordances: [container], size: huge, emoji: 🚣, properties: [seat], contents: [oar, sunglasses]}
  - {name: oar, description: "Spruce, with a leather collar and a blade frayed from pushing off.", affordances: [gettable, weapon], size: medium, emoji: 🛶}
  - {name: lifebuoy, description: "A hard orange ring, used chiefly for throwing on to the ice.", affordances: [gettable], size: medium, emoji: 🛟}
  - {name: bag of birdseed, description: "Millet and cracked maize, leaking from one corner.", affordances: [gettable], size: small, emoji: 🌾}
  - {name: model yacht, description: "Two feet long, with a lead keel and sails hemmed from a shirt.", affordances: [gettable], size: medium, emoji: ⛵}
  - {name: hire desk, description: "A plank with a cash drawer, gouged by years of waiting with a penknife.", affordances: [surface], size: large, emoji: 🎟️, contents: [megaphone, roll of tickets, cash box]}
  - {name: megaphone, description: "A dented tin cone that has said little but numbers.", affordances: [gettable], size: small, emoji: 📣}
  - {name: roll of tickets, description: "Pink sugar paper, perforated and numbered.", affordances: [gettable], size: tiny, emoji: 🎟️, text: "ONE BOAT, HALF HOUR. Hirers change places at their own risk."}
  - {name: boat hook, description: "An ash pole with a brass beak, long enough for most hats.", affordances: [gettable, weapon], size: medium, emoji: 🪝}
  - {name: life jacket, description: "Faded orange blocks on tapes, smelling of pond.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: set of swings, description: "Two flat seats and one like a cage. One has been wound over the bar.", affordances: [], size: huge, emoji: ⛓️, properties: [seat]}
  - {name: slide, description: "Twelve feet of steel, polished to a mirror by trousers.", affordances: [], size: huge, emoji: 🛝}
  - {name: roundabout, description: "A planked drum with iron handrails, heavy to start and very hard to stop.", affordances: [], size: huge, emoji: 🎠, properties: [seat]}
  - {name: sandpit, description: "A sleeper-edged square, whose sand goes home a shoeful at a time.", affordances: [container], size: huge, emoji: 🏖️, contents: [toy spade, marble]}
  - {name: toy spade, description: "Blue plastic, bent white at the neck, and the cause of many disputes.", affordances: [gettable], size: small, emoji: 🪏}
  - {name: marble, description: "Clear glass with a green twist, frosted by long burial.", affordances: [gettable], size: tiny, emoji: 🔮}
  - {name: pavement chalk, description: "A fat pink stick, worn to a slant by hopscotch.", article: some, affordances: [gettable], size: tiny, emoji: 🖍️}
  - {name: concert bill, description: "A season's programme, cockled behind scratched plastic.", affordances: [], size: medium, emoji: 🎺, text: "Sundays at three. Transport Workers' Band. Steel Orchestra. Police Choir. If wet, louder."}
  - {name: music stand, description: "A folding one, with clothes pegs clipped to it against the wind.", affordances: [gettable], size: medium, emoji: 🎼}
  - {name: pigeon feather, description: "Slate grey with a black bar, and a green sheen at the root.", affordances: [gettable], size: tiny, emoji: 🪶}
  - {name: saxophone, description: "An alto with most of its lacquer gone and an elastic band for one spring.", affordances: [gettable], size: medium, emoji: 🎷}
  - {name: sundial, description: "A green bronze plate on a baluster. An office block now shades it after two.", affordances: [], size: large, emoji: ☀️, text: "IT IS LATER THAN YOU THINK."}
  - {name: memorial bench, description: "Teak gone silver, with a small plate on the top rail.", affordances: [], size: large, emoji: 🪑, properties: [seat], text: "For Ida, who sat here and had opinions."}
  - {name: secateurs, description: "Red-handled, so as to be found again in the compost.", article: some, affordances: [gettable], size: small, emoji: ✂️}
  - {name: cut rose, description: "A full-blown crimson one, with an earwig at home in it.", affordances: [gettable], size: small, emoji: 🌹, fresh: true, properties: {smell: "Turkish delight."}}
  - {name: wheelbarrow, description: "Galvanised, with PARKS stencilled on it and a soft tyre.", affordances: [container], size: large, emoji: 🛒, contents: [rake, tulip bulb]}
  - {name: rake, description: "A fan of springy tines, with a leaf speared on each.", affordances: [gettable], size: medium, emoji: 🍂}
  - {name: tulip bulb, description: "Glossy and brown, with a bite out of one side.", affordances: [gettable], size: tiny, emoji: 🌷}
  - {name: tiered fountain, description: "Three iron basins, the lowest paved with small change.", affordances: [], size: huge, emoji: ⛲, properties: [source]}
  - {name: bronze statue, description: "A whiskered man offering a scroll, much marked by pigeons.", affordances: [], size: huge, emoji: 🗿, text: "HE GAVE THIS GROUND FOR THE PEOPLE TO BREATHE IN."}
  - {name: ice cream cart, description: "A tricycle with an insulated box in front and a padlock on the lid.", affordances: [container], size: large, emoji: 🍦, properties: [openable], contents: [ice cream cone, can of cola]}
  - {name: ice cream cone, description: "Two scoops, and already on the move down one side.", affordances: [gettable, food], size: small, emoji: 🍦, fresh: true}
  - {name: chess table, description: "The board is inlaid in terrazzo, and the centre squares are worn dull.", affordances: [surface], size: large, emoji: ♟️, contents: [bag of chessmen, chess clock]}
  - {name: bag of chessmen, description: "Thirty-one pieces and a bottle top, in a sock.", affordances: [gettable], size: small, emoji: ♞}
  - {name: chess clock, description: "Two dials with little red flags. One side is said to run fast.", affordances: [gettable], size: small, emoji: ⏱️, properties: [device]}
  - {name: steel boule, description: "Scarred all over, with two grooves to tell it from its enemies.", affordances: [gettable, weapon], size: small, emoji: ⚪}
  - {name: drinking fountain, description: "Pink granite, with a brass button and a trough at the foot for dogs.", affordances: [], size: large, emoji: 🚰, properties: [source]}
  - {name: grind rail, description: "Square steel tube, bare on top and clotted with candle wax.", affordances: [], size: large, emoji: 🛹}
  - {name: skateboard, description: "The picture underneath has been scraped off, except round the wheels.", affordances: [gettable], size: medium, emoji: 🛹}
  - {name: spray can, description: "Silver, and nearly empty, with the ball loose inside.", affordances: [gettable], size: small, emoji: 🎨}
  - {name: kit chest, description: "A tin-lined box with a hasp, on which eleven clubs have stuck their names.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [football, tennis racket, towel]}
  - {name: honours board, description: "Columns of gilt names, which change over the years as the neighbourhood has.", affordances: [], size: large, emoji: 🏅, text: "Ladies' Singles. The same Miss Okafor, nine years running."}
  - {name: tennis racket, description: "For hire, with a dead patch in the middle and the grip unwinding.", affordances: [gettable], size: medium, emoji: 🎾}
  - {name: potting bench, description: "Zinc-topped and three-sided, with a hill of compost at the back.", affordances: [surface], size: large, emoji: 🪴, contents: [trowel, tulip bulb]}
  - {name: trowel, description: "Worn to two thirds of its length, and lent to no one.", affordances: [gettable], size: small, emoji: 🪏}
  - {name: banana tree, description: "Its tattered leaves are bent double against the glass. It has fruited once.", affordances: [], size: huge, emoji: 🍌}
  - {name: watering can, description: "Two gallons, with a long spout and a brass rose that faces upward.", affordances: [gettable], size: medium, emoji: 🚿, properties: [vessel]}
  - {name: planting plan, description: "Squared paper coloured in with crayons and thumbed with earth.", affordances: [gettable], size: small, emoji: 📐, text: "City arms, by main gate. 900 red begonia, 600 lobelia. Lion's tongue too long last year."}
  - {name: key cupboard, description: "A shallow oak case, with hooks for several buildings that no longer exist.", affordances: [container], size: large, emoji: 🗝️, properties: [openable], contents: [bunch of keys, diamond earring, keeper's cap]}
  - {name: diamond earring, description: "Raked out of the sandpit, and kept in an envelope with the date.", affordances: [gettable, wearable], size: tiny, emoji: 💎}
  - {name: closing bell, description: "A brass handbell with a leather loop, audible at the farthest gate.", affordances: [gettable], size: small, emoji: 🔔}
  - {name: litter picker, description: "Rubber jaws on a stick, delicate enough to lift a coin.", affordances: [gettable], size: medium, emoji: 🦯}
  - {name: keeper's cap, description: "Brown and peaked, with an oak leaf on the badge.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: stone nymph, description: "She has lost her nose and been given lipstick.", affordances: [], size: large, emoji: 🗿}
  - {name: treasure tin, description: "A taped-up sweet tin, hidden for strangers to find by map reference.", affordances: [gettable, container], size: small, emoji: 🥫, properties: [openable], contents: [marble, conker]}
  - {name: oyster shell, description: "Pearly on one side, with a blob of old cement on the other.", affordances: [gettable], size: tiny, emoji: 🦪}
  - {name: conker, description: "A horse chestnut, bored through and threaded on a bootlace.", affordances: [gettable], size: tiny, emoji: 🌰}
  - {name: chewed stick, description: "Stripped of bark and too long for any gate.", affordances: [gettable], size: medium, emoji: 🪵}
  - {name: lace parasol, description: "Yellowed to the colour of tea, with a slender bone handle.", affordances: [gettable], size: medium, emoji: 🌂}
