setting:
  name: Ski Resort
  description: A present-day mountain resort of lifts, pistes and chalets, high enough to keep its snow.
  entrance: Resort Square
  near: [hotel, mountain-expedition, luxury-villa]
  keys:
    chalet key: Fixed to a small cowbell, so that it cannot be taken home by mistake.
    triangular key: A steel socket on a T-handle, for lift gates and cabin doors.
    plastic keycard: It has a hole in one corner and a tooth mark in another.
    patrol key: On a red strap long enough to be used in mittens.
  doors:
    larch door: A heart is cut through it at eye level and has been glazed.
    steel door: It opens inwards, so that a drift cannot hold it shut.
    glass door: The bottom foot has been kicked opaque by ski boots.
  themes: [a ski resort, skiing in the Alps, a murder in a snowed-in chalet, an avalanche cuts off the village, stuck on a chairlift at night, a Swiss mountain village in winter, a snowboarding competition, a Colorado ski town, apres-ski in Austria, ski patrol and rescue dogs, a spy chase on a cable car, a Christmas romance at a ski lodge, a school ski trip, chalet staff working a season, a yeti on the slopes, the winter games, a downhill racer's comeback, an eighties ski comedy, a body comes out of the glacier, a closed resort where the snow stopped coming, powder days in Hokkaido, a billionaires' winter retreat, a family skiing holiday, a mountain lodge in a blizzard, a skier vanishes off piste, a jewel thief in the Dolomites, winter sports, a company retreat in the Rockies goes wrong, sledging and hot chocolate, a restaurant on top of a mountain]
  loose: [an ice rink, an ice hotel, a Lapland Christmas village, a mountain pass inn, an alpine sanatorium, a bobsleigh track, a husky sledding centre, a mountain railway, an indoor snow dome, an alpine dairy village, a biathlon training camp]
locations:
  - name: Resort Square
    description: Wooden balconies are stacked five high round a square with an onion-domed chapel squeezed into one corner. A piste map the size of a barn door stands in the middle. Every entrance has a ski rack and a warning about the roof.
    life: People clump past like deep-sea divers, swinging skis at head height.
    background: In 1950 it had ninety people and was thinking of giving up. It now has nine thousand beds, and still about ninety people in May.
    moods: {abandoned: "Shutters are closed on every floor, and chamois tracks cross the square.", snowbound: The road is shut and the cars are a row of smooth humps., festive: Instructors are winding down the mountain with flares while wine is ladled from a cauldron.}
    scenery: {balconies: The fretwork is screwed on to concrete., chapel: Its uphill end is built like the bow of a ship., warning: It shows a small figure under a large icicle.}
    indoors: false
    level: 0
    climate: cold
    look: snow
    tags: [village, square, resort, base, alpine, town]
    neighbors: [Ski Hire Shop, Cable Car Station, Ski Lodge, Snowy Lane, Car Park]
    characters: [ski instructor, chalet host, tourist, stranded traveller]
    objects: [piste map, ski rack, sledge, lift pass, street lamp]
  - name: Ski Hire Shop
    description: Boots are shelved by size to the ceiling, on drying pegs. Rubber matting covers the floor. At the back is a waxing bench with two vices, under a chart that turns your weight into a number for your bindings.
    life: Buckles snap, and a man is being told that it is supposed to feel like that.
    background: Customers are asked their weight and ability. The staff add five kilos to one and take a grade off the other.
    moods: {abandoned: The plastic boots have split like chestnuts., burnt: The skis have drooped over their rails in long coloured tongues.}
    scenery: {boots: Each has been worn by two hundred people., chart: The last column is headed Aggressive., matting: Drips of wax have spotted it like a church floor.}
    indoors: true
    level: 0
    look: timber
    tags: [ski shop, rental, hire, equipment, boots, snowboards]
    neighbors: [Resort Square, Store Room, Nursery Slope]
    characters: [ski technician, snowboarder, downhill racer]
    objects: [waxing bench, pair of skis, ski boots, snowboard, ski pole, goggles, till]
  - name: Cable Car Station
    description: A concrete hall opens at one end on empty air. The cable car fits its dock with a hand's width to spare, and a bull wheel four metres across stands behind a cage. Turnstiles and steel pens fill the rest.
    life: Eighty people are being packed in with their skis under their chins.
    background: The longest span is two kilometres. There is a hatch in the floor and a rope, and the drill is held each November.
    moods: {abandoned: The other car hangs far out over the valley., snowbound: The wind gauge is in the red and the cables are moaning., haunted: "The car comes in empty, sitting as low as if it were full."}
    scenery: {turnstiles: They read your pass through your pocket., pens: They were designed by a firm that does cattle markets., dock: Its timbers are scraped red.}
    indoors: true
    level: 0
    look: concrete
    tags: [gondola, cable car, lift station, tram, funicular, lift]
    neighbors: [Resort Square, Summit Station, Generator Room, Toilets]
    characters: [lift operator, ski patroller, tourist]
    objects: [cable car, bull wheel, control desk, lift pass, lost property box]
  - name: Nursery Slope
    description: An almost level field is fenced with orange net. A moving carpet runs up one side, and a foam penguin holds out a flipper to be skied under. The fence at the bottom is much mended.
    life: A line of three-year-olds in bibs follows an instructor, toppling in turn.
    background: It is the mayor's hay meadow. He makes more from it in a February week than his father did in his life.
    moods: {abandoned: Only the penguin's head shows., night: Chalet staff are coming down it on tea trays., festive: Every child is getting a medal and a handshake from a man dressed as a marmot.}
    scenery: {net: It has caught a good many fathers., carpet: It travels slower than walking., field: From the top it looks like a cliff.}
    indoors: false
    level: 0
    climate: cold
    look: snow
    tags: [bunny slope, ski school, beginners, lessons, sledging, slope]
    neighbors: [Ski Hire Shop, Chairlift, Forest Run]
    characters: [ski instructor, lost child, tourist]
    objects: [foam penguin, sledge, mitten, ski pole, ski helmet]
  - name: Chairlift
    description: Numbered pylons march up a cut in the forest. Each lift chair hangs from the cable by one steel fist. There is a hut for the attendant with a stop button on its wall, and a line on the boards to wait at.
    life: Chairs swing round, scoop up four people by the knees and bear them off.
    background: At closing time a cone is put on the last chair, and the lift runs until it comes back.
    moods: {abandoned: The chairs have slid back down the cable into one bunch., night: The chairs hang still and from far up the line comes what may be a shout., haunted: Chair 44 goes by with its bar down and its footrest swinging.}
    scenery: {pylons: Stickers cover them as far as a pole can reach., hut: It holds a heater and a very long novel., cable: It is one loop and the join cannot be found.}
    indoors: false
    level: 0
    climate: cold
    look: snow
    tags: [ski lift, lift, chair, queue, pylons, slope]
    neighbors: [Nursery Slope, Black Run, Snow Park, Mountain Restaurant]
    characters: [lift operator, snowboarder, vanished skier]
    objects: [lift chair, stop button, shovel, mitten, traffic cone]
  - name: Black Run
    description: The slope rolls over so steeply that the next thing you can see is the village. Moguls as big as armchairs cover it between black marker poles. A start hut is perched at the top, and a snow cannon on one flank.
    life: Edges scrape on ice, and a single ski goes by on its own.
    background: The race record is one minute fifty-one. Each bend is named after whoever was flown out from it.
    moods: {abandoned: Young larches have come up among the bumps., festive: Cowbells are clanging all down the course for race day., snowbound: Ground and sky are the same white and you cannot tell whether you are moving.}
    scenery: {moguls: They creep uphill through the season., poles: Those on the right have more orange at the top., village: It is directly between your feet.}
    indoors: false
    level: 1
    climate: cold
    look: snow
    tags: [piste, ski slope, slope, downhill, race, run, slalom]
    neighbors: [Chairlift, Summit Station, Forest Run, Avalanche Bowl]
    characters: [downhill racer, ski patroller, ski instructor]
    objects: [start hut, snow cannon, ski pole, goggles, race bib]
  - name: Snow Park
    description: Three jumps have been built in a row, each as big as a house, with their lips marked in blue dye. A half-pipe is cut alongside. There is a steel rail, and half a minibus sunk in for sliding over.
    life: Riders sit in a line at the top, and one drops in for every ten who adjust a glove.
    background: Snowboards were banned here until 1991. The patrol keeps a sledge at the bottom, to save time.
    moods: {abandoned: The jumps have slumped into three barrows., night: Floodlights are on and one rider is trying the same thing for the fortieth time.}
    scenery: {jumps: The landing cannot be seen from the take-off., rail: It has a kink where the teeth go., minibus: It was the ski school's.}
    indoors: false
    level: 0
    climate: cold
    look: snow
    tags: [terrain park, snowboarding, halfpipe, jumps, freestyle, ski jump]
    neighbors: [Chairlift, Snowcat Garage]
    characters: [snowboarder, teenager]
    objects: [half-pipe, snowboard, action camera, energy drink, shovel]
  - name: Summit Station
    description: A steel terrace is bolted to the rock at three thousand metres. Rime grows sideways from the railings and from an iron cross. A coin telescope points at the glacier, and the avalanche board stands where it must be walked round.
    life: Choughs hang on the wind, and new arrivals are finding the stairs oddly hard.
    background: The frontier runs through the terrace. It follows the ice, and has had to be moved twice.
    moods: {abandoned: Ice has filled the station to the doors., night: Far below the lights of the piste machines crawl about., snowbound: The cross is humming and your hair has begun to lift.}
    scenery: {glacier: Part of it is wrapped in blankets., cross: Lightning has melted its tips., rime: It points into the wind.}
    indoors: false
    level: 1
    climate: cold
    look: mountain
    tags: [summit, peak, top station, glacier, view, mountain]
    neighbors: [Cable Car Station, Black Run, Patrol Hut, Avalanche Bowl]
    characters: [mountain guide, alpine chough, tourist]
    objects: [coin telescope, avalanche board, trail map, sunglasses, rope]
  - name: Patrol Hut
    description: A cabin is held down by cables over its roof. A rescue sledge stands ready inside the door, and splints hang in sizes. The explosives locker is as far from the stove as the room allows.
    life: The radio reports a knee, and two people put down their cards.
    background: The patrol is out before dawn, throwing charges at the slopes. At dusk it skis every run, calling.
    moods: {abandoned: The dog's bowl is frozen to the floor., snowbound: Dull thuds from the ridge shake the mugs on their hooks., night: One car is left in the car park and the patrol is putting its boots back on.}
    scenery: {splints: They are cardboard and go home with the customer., stove: Gloves have been scorched on it., cables: They were added after the first hut left.}
    indoors: true
    level: 1
    look: timber
    tags: [ski patrol, mountain rescue, first aid, rescue, hut, avalanche]
    neighbors: [Summit Station, Black Run, First Aid Room]
    characters: [ski patroller, avalanche dog, mountain guide]
    objects: [rescue sledge, explosives locker, avalanche probe, snow report, first aid kit, head torch]
  - name: Avalanche Bowl
    description: Beyond a boundary rope, a smooth white basin curves up to an overhanging cornice. Steel fences stand in rows on one side. The trees at the bottom have branches only on their downhill halves.
    life: The snow settles under you with a soft whump.
    background: It came down in 1954 as far as the chapel. The new apartments are built where the old people would not keep a goat.
    moods: {abandoned: The fences have been combed flat., snowbound: A crack runs out from your feet and keeps going., haunted: One set of tracks curves down the middle and stops.}
    scenery: {cornice: It sticks out by the length of a bus., fences: They were put in by helicopter., trees: None is older than the last big one.}
    indoors: false
    level: 1
    climate: cold
    look: snow
    tags: [off piste, backcountry, avalanche, powder, bowl, out of bounds]
    neighbors: [Summit Station, Black Run, Forest Run]
    characters: [mountain guide, snowboarder, avalanche dog, vanished skier]
    objects: [boundary rope, avalanche transceiver, wooden ski, rucksack, shovel]
  - name: Mountain Restaurant
    description: An old cow byre has been lined with pine and given a terrace. A tiled stove with a bench round it fills one corner. Cowbells hang along a beam in order of size, above tables scarred by hot pans.
    life: Gloves steam on the stove, and the smell of cheese gets into your hair.
    background: Everything comes up by snowcat before eight. This is offered as the reason for the price of water.
    moods: {abandoned: Marmots have wintered under the stove., snowbound: Sixty people who came for lunch are being issued with tablecloths to sleep in., burnt: The bells lie in a row where the beam fell.}
    scenery: {cowbells: They are taken down in June and worn., terrace: Its deckchairs are hired by the hour., tables: One is reserved for instructors and has no prices.}
    indoors: true
    level: 1
    look: timber
    tags: [restaurant, mountain hut, cafe, fondue, lunch, terrace]
    neighbors: [Chairlift, Black Run, Kitchen]
    characters: [innkeeper, ski instructor, rich guest]
    objects: [tiled stove, fondue, hot chocolate, apple strudel, bottle of schnapps, table]
  - name: Ski Lodge
    description: A stone fireplace rises two storeys through a room of whole logs. The chandelier is made of antlers. A trophy cabinet stands between deep leather sofas, and the top of the bar is dented all over by boots.
    life: It is four in the afternoon, and people in salopettes are already singing.
    background: It was the first hotel in the valley. A king broke his leg here, and the cast is kept.
    moods: {abandoned: A drift has come down the chimney and out across the rug., festive: They are dancing on the tables in their ski boots., snowbound: The power is off and the guests have drawn in round the fire and begun to study each other., burnt: The logs have charred a hand deep and are still standing.}
    scenery: {chandelier: A pair of goggles hangs from the top tier., sofas: The one nearest the hearth is for people in plaster., bar: A ski with five glasses glued to it hangs behind.}
    indoors: true
    level: 0
    look: timber
    tags: [lodge, bar, apres-ski, hotel, lounge, fireplace]
    neighbors: [Resort Square, Reception, Sauna, Toilets]
    characters: [rich guest, downhill racer, innkeeper, chalet host]
    objects: [stone fireplace, trophy cabinet, sofa, mulled wine, bottle of schnapps, fur hat]
  - name: Chalet
    description: One long room lies under the roof beams, with a gable of glass facing the peaks. The dining table seats twelve. There are sheepskins on everything, a boot warmer by the stairs and a hot tub on the balcony.
    life: A cake is cooling, and thermal underwear hangs on every radiator.
    background: It lets for more in a week than its staff earn in a season. They sleep behind the boiler.
    moods: {abandoned: The pipes have burst and hung the stairs with ice., night: Steam rises off the balcony and a set of footprints leads away below it., snowbound: The glass is white to the top and creaking.}
    scenery: {sheepskins: One has been moved to cover something., beams: They were bought from a real barn., glass: Anyone on the slope could see straight in.}
    indoors: true
    level: 0
    look: timber
    tags: [chalet, cabin, apartment, holiday home, hot tub, lodging]
    neighbors: [Snowy Lane, Bedroom, Kitchen, Sauna]
    characters: [chalet host, rich guest]
    objects: [hot tub, boot warmer, safe, chalet book, ski jacket, slice of cake, diamond bracelet]
  - name: Sauna
    description: Three tiers of pale benches face a sauna stove heaped with stones. A sand timer is fixed to the wall. The one small window looks out on a snowbank, and the door has a wooden handle on both sides.
    life: The heat closes on you like a hand, smelling of pine.
    background: Swimsuits are forbidden. The British are recognised by their wearing them.
    moods: {abandoned: Frost furs the benches., haunted: It is ninety degrees and the snow on the top bench is not melting., burnt: A towel left on the stones has taken the ceiling with it.}
    scenery: {benches: The top one is for locals., timer: It runs for fifteen very long minutes., snowbank: It holds the print of a whole person.}
    indoors: true
    level: -1
    look: timber
    tags: [spa, steam room, wellness, baths, heat]
    neighbors: [Ski Lodge, Chalet]
    characters: [rich guest, downhill racer]
    objects: [sauna stove, wooden ladle, towel, bucket, water bottle]
  - name: Snowcat Garage
    description: A tall shed has a floor chewed by steel cleats. The snowcat takes up most of it, with a winch arm folded on its back. A snowmobile is parked by the diesel pump, and spare track hangs on the wall.
    life: Meltwater pours off the machine, which is ticking as it cools.
    background: Every piste is remade every night. On the steep ones the machine hangs from a kilometre of cable, which is why they are shut after dark.
    moods: {abandoned: The roof has come down on the cab., night: The doors are up and orange beacons are sweeping the walls.}
    scenery: {track: It is as wide as a double bed., floor: A heap of chewed ski poles has been swept to one side.}
    indoors: true
    level: 0
    look: concrete
    tags: [garage, piste basher, groomer, snowmobile, depot, maintenance]
    neighbors: [Snow Park, Snowy Lane, Workshop]
    characters: [snowcat driver, mechanic]
    objects: [snowcat, snowmobile, snow chains, toolbox, jerrycan, head torch]
  - name: Forest Run
    filler: true
    description: A narrow track zigzags down through spruce, just too flat to slide on. Small holes made by poles dot both edges.
    life: Snowboarders are walking.
    background: In summer it is the road to the cheese.
    moods: {abandoned: Only a hare has been down it.}
    scenery: {spruce: One has a mattress tied round it., holes: The light inside them is blue.}
    indoors: false
    level: 0
    climate: cold
    look: snow
    tags: [trail, piste, forest, cat track, cross-country]
    neighbors: [Black Run, Nursery Slope, Snowy Lane]
    characters: [snowboarder]
    objects: [signpost, mitten]
  - name: Snowy Lane
    filler: true
    description: A gritted lane climbs between woodpiles stacked under deep eaves. Striped poles show the plough where the edges are.
    life: A wheeled suitcase is being dragged up it sideways.
    background: Every chalet on it is advertised as two minutes from the lifts.
    moods: {abandoned: The lane has filled level with its walls.}
    scenery: {woodpiles: They are as neat as bookshelves and never used., eaves: Hooks along them hold back the load.}
    indoors: false
    level: 0
    climate: cold
    look: snow
    tags: [lane, street, road, chalets, snow]
    neighbors: [Resort Square, Chalet, Snowcat Garage, Bus Stop]
    characters: [chalet host]
    objects: [sledge, snow chains]
characters:
  - name: ski instructor
    description: A man in a red suit, mahogany from the cheekbones down and white where the goggles go.
    persona: I can say bend the knees in seven languages. I have spent thirty winters going backwards. In summer I am a roofer and nobody falls in love with me.
    topics: {lesson: Lean down the hill. Your body will advise against it., black run: It is easier than it looks. From below., guests: They tell me everything on the chairlift. It's eleven minutes.}
    emoji: ⛷️
    carrying: [ski pole, trail map]
    wearing: [ski jacket, goggles]
  - name: ski patroller
    description: A strong, chapped woman with a white cross on her back and tape round every finger of her gloves.
    persona: I throw bombs before breakfast and pick up knees until tea. It's always the last run of the day, by definition. If you duck my rope, tell someone what colour you're wearing.
    topics: {avalanche: You have a quarter of an hour. We take twelve minutes to get there., explosives: I signed for twenty and I can find nineteen., dog: She thinks it's a game. We bury a volunteer afterwards so that she always wins.}
    emoji: ⛑️
    stays: [night]
    carrying: [avalanche probe, walkie-talkie]
    wearing: [avalanche transceiver]
  - name: lift operator
    description: A young man in so many layers that his arms hang away from his sides.
    persona: I say mind the chair six thousand times a day. I can tell who'll fall from how they queue. I came for the skiing and I have been twice.
    topics: {lift: We shut at sixty kilometres of wind. It's fifty-eight., last chair: I'm nearly sure that it was empty., pass: That is a photograph of your sister.}
    emoji: 🚡
    carrying: [shovel, flask of tea]
    wearing: [woolly hat]
  - name: chalet host
    description: A pink, underslept young woman with flour on her ski trousers and a nightclub stamp on her hand.
    persona: I did a one-week cookery course and now I do canapés. I can clean six bathrooms in forty minutes if it has snowed. Guests forget that I'm there, and that I empty the bins.
    topics: {cake: Nothing rises at this height. I just ice the hole., guests: Twelve arrived and I'm only washing eleven plates., hot tub: I wouldn't.}
    emoji: 🧁
    carrying: [slice of cake, chalet book]
    wearing: [apron]
  - name: snowboarder
    description: A girl in enormous trousers, with one wrist in a splint and snow down her back.
    persona: I live in a van behind the bakery. I've nearly landed this one trick since December. I see the whole mountain sitting down, so I notice stuff.
    topics: {powder: I know a place. I'm not going to point., wrist: It's the other one that's bad., camera: There's somebody standing in the trees in my last clip. In tweed.}
    emoji: 🏂
    carrying: [snowboard, action camera]
    wearing: [goggles]
  - name: downhill racer
    description: A woman with huge thighs and a scar on each knee, swaying with her eyes shut as she rehearses the course.
    persona: I do a hundred and thirty kilometres an hour in a leotard. I have lost a title by the length of a hand. They have rebuilt me twice and I am waiting for the nerve to come back.
    topics: {race: It is won on the flat bit that nobody films., crash: The binding opened. They don't just open., medal: My mother keeps it. It's the wrong colour.}
    emoji: 🥈
    wearing: [race bib, ski helmet, ski boots]
  - name: ski technician
    description: A stooped man in a wax-stiffened apron, who sights along everything that he picks up.
    persona: I know forty kinds of snow and have a wax for thirty. Show me the bottom of a ski and I'll tell you where it has been. Your boots should hurt a little, like a good conscience.
    topics: {boots: One pair of socks. Nothing tucked in., binding: I set hers to eighteen. It came back on six., wax: That one I mix at home.}
    emoji: 🎿
    carrying: [block of wax, screwdriver]
    wearing: [apron]
  - name: mountain guide
    description: A lean, creased woman who keeps pushing her pole into the snow and frowning at it.
    persona: I am paid mostly to say no. There is a layer like sugar from November under all of this. The mountain doesn't know that it's your last day.
    topics: {snow: When it goes whump it is telling you., glacier: It is giving things back. Last year a boot and a mule., border: Four hours by the col. I don't ask why.}
    emoji: 🏔️
    carrying: [rope, avalanche probe]
    wearing: [avalanche transceiver]
  - name: snowcat driver
    description: A pale, contented man in a T-shirt and socks, with a flask under his arm.
    persona: I work from five until three with the heater on and an opera. By ten in the morning they have ruined it. I don't ski myself.
    topics: {night: Foxes mostly. And lately a torch up by the old hut., winch: You wouldn't see the cable. That's all I'll say., snow: I push it up and they push it down.}
    emoji: 🚜
    stays: [night]
    carrying: [head torch, flask of tea]
  - name: innkeeper
    description: An upright old woman in a felt waistcoat, with a waiter's purse as fat as a concertina.
    persona: I was born over the cows in this valley and went to school on a sledge. My brothers got the good land and I got the useless steep part. Now they work for me.
    topics: {fondue: Drink tea with it or wine. Never water., avalanche: I was six. They dug me out of my bed., winters: We used to leave by the upstairs window.}
    emoji: 🫕
    stays: [night]
    carrying: [bottle of schnapps, handful of coins]
  - name: rich guest
    description: A tanned man in a white ski suit that has never touched snow.
    persona: We come every year for the air. I generally go up about noon and come down in the lift. I must be in Geneva on Monday, whatever the road says.
    topics: {helicopter: It can't fly in cloud. I have offered it money., wife: She is having another lesson., bracelet: It's insured. Rather well as it happens.}
    emoji: 🥂
    carrying: [wallet, lift pass]
    wearing: [fur hat, wristwatch]
  - name: avalanche dog
    description: A black shepherd dog in a red harness, with snow on her nose.
    persona: People hide under the snow and I win. I ride the chairlift by myself. Please go and get buried.
    speaks: false
    emoji: 🐕‍🦺
    carrying: []
  - name: alpine chough
    description: A glossy black bird with a yellow bill and red legs, standing on the wind.
    persona: I come up with the first lift. I used to eat beetles. I prefer chips.
    speaks: false
    emoji: 🐦‍⬛
    stays: [abandoned]
    carrying: []
  - name: vanished skier
    description: A young woman in a belted tweed jacket and round goggles. The snow on her shoulders never melts.
    persona: I told them to order for me and I'd take one more run. It was perfectly lovely, and then it all moved. I have been coming down ever since, about ten metres a year.
    topics: {glacier: I should be out by next summer. Do have someone meet me., ski: If you find the other I'd be obliged., fiancé: He called out to me. That was what started it.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [wooden ski]
objects:
  - {name: piste map, description: "A painted panorama under a blue sky, with a little lamp for every lift.", affordances: [], size: huge, emoji: 🗺️, text: "Green, easy. Blue, fairly easy. Red, difficult. Black, see your insurer. One run has been painted out with trees."}
  - {name: ski rack, description: A row of wooden pegs. The wary leave one ski here and one across the square., affordances: [surface], size: large, emoji: 🎿, contents: [pair of skis, ski pole, snowboard]}
  - {name: sledge, description: "Slatted ash on steel runners, with a string and no means of stopping.", affordances: [gettable], size: medium, emoji: 🛷, properties: [seat]}
  - {name: lift pass, description: A plastic card with a startled photograph., affordances: [gettable], size: tiny, emoji: 🎫, text: "Six days, all areas. Not transferable. Rescue is not included."}
  - {name: waxing bench, description: "It has a flat iron with no holes, and is drifted with coloured shavings.", affordances: [surface], size: large, emoji: 🛠️, contents: [block of wax, screwdriver]}
  - {name: block of wax, description: "Pink, for snow between minus two and minus eight.", affordances: [gettable], size: tiny, emoji: 🧼}
  - {name: pair of skis, description: "Waisted and steel-edged, with a hire number and a gouge from a rock.", affordances: [gettable, wearable], size: medium, emoji: 🎿}
  - {name: ski boots, article: some, description: Four buckles each. Taking them off is the best part of the holiday., affordances: [gettable, wearable], size: medium, emoji: 🥾}
  - {name: snowboard, description: The picture of a squid has mostly gone under stickers., affordances: [gettable], size: medium, emoji: 🏂}
  - {name: ski pole, description: "Aluminium, with a sharp tip and a bend where it was sat on.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: goggles, article: some, description: A mirrored orange lens that makes anybody impossible to identify., affordances: [gettable, wearable], size: small, emoji: 🥽}
  - {name: cable car, description: "A red box with scratched windows, straps to hang from and one folding seat.", affordances: [], size: huge, emoji: 🚠, text: 80 PERSONS + 1. DO NOT SWAY.}
  - {name: bull wheel, description: "Yellow, with a rubber groove for a rope as thick as your wrist.", affordances: [], size: huge, emoji: ⚙️}
  - {name: control desk, description: Two model cabins slide along a slot to show where the real ones are., affordances: [], size: large, emoji: 🎛️, properties: [device]}
  - {name: foam penguin, description: "Four feet tall, and concave at the height of a child's helmet.", affordances: [], size: large, emoji: 🐧}
  - {name: mitten, description: "Small and red, with a telephone number inked on the cuff.", affordances: [gettable, wearable], size: tiny, emoji: 🧤}
  - {name: ski helmet, description: "White, with padded ears and a flat place on one side.", affordances: [gettable, wearable], size: small, emoji: ⛑️}
  - {name: lift chair, description: "A padded bench for four, with a bar that comes down on the tallest.", affordances: [], size: large, emoji: 🚡, properties: [seat]}
  - {name: stop button, description: A red mushroom big enough to be hit with a shovel., affordances: [], size: small, emoji: 🔴, properties: [lever]}
  - {name: start hut, description: "A kennel with a ramp, and a wand at shin height that sets the clock going.", affordances: [], size: huge, emoji: ⏱️}
  - {name: snow cannon, description: A yellow barrel like a jet engine on a padded post., affordances: [], size: large, emoji: ❄️, properties: [device]}
  - {name: race bib, description: "Number thirteen, in stretch nylon, sponsored by a cheese.", affordances: [gettable, wearable], size: small, emoji: 🎽}
  - {name: half-pipe, description: "A trough with walls seven metres high, as hard as a pavement.", affordances: [], size: huge, emoji: 🛹}
  - {name: action camera, description: A cube on a broken mount. It kept filming for an hour after it came off., affordances: [gettable], size: tiny, emoji: 📹, properties: [device]}
  - {name: coin telescope, description: A brass ring round its base names forty peaks in three countries., affordances: [], size: large, emoji: 🔭}
  - {name: avalanche board, description: A pointer on a scale of five colours., affordances: [], size: large, emoji: ⚠️, text: "1 Low. 2 Moderate. 3 Considerable. 4 High. 5 Very High. In pen beside 3: most of them die here."}
  - {name: trail map, description: It has been refolded in a wind and is parting at the creases., affordances: [gettable], size: tiny, emoji: 🗺️, text: "Last lift back from the far valley, 16.15. Taxi, three hours."}
  - {name: rescue sledge, description: An orange trough with long handles at each end and a chain for a brake., affordances: [container], size: large, emoji: 🛷, contents: [blanket, bandage]}
  - {name: explosives locker, description: "Steel lined with wood, with two padlocks and a ledger on a string.", affordances: [container], size: large, emoji: 🧨, properties: [openable], contents: [avalanche charge, coil of fuse]}
  - {name: avalanche charge, description: Two kilos in a red cardboard tube with a cord for throwing., affordances: [gettable], size: small, emoji: 🧨}
  - {name: coil of fuse, description: Orange and waxy. It is marked off in lengths of ninety seconds., affordances: [gettable], size: small, emoji: ➰}
  - {name: avalanche probe, description: "Tent-pole sections that flick out to three metres. Rock feels hard, and people feel springy.", affordances: [gettable], size: small, emoji: 📏}
  - {name: snow report, description: A pencilled column showing the winter's layers like a cake., affordances: [gettable], size: small, emoji: 📄, text: "Fails at second tap. Recommend closing the bowl and the road. Across it: Not in half-term week. The Director."}
  - {name: head torch, description: Its battery is on a long lead so as to be kept inside a shirt., affordances: [gettable, wearable], size: small, emoji: 🔦, properties: [light]}
  - {name: boundary rope, description: "Yellow and black, hung with tin discs, and lifted in the middle by many backs.", affordances: [], size: large, emoji: 🚧, text: BEYOND THIS POINT YOU ARE ON YOUR OWN.}
  - {name: avalanche transceiver, description: "A yellow box in a chest harness, with a switch for SEND and SEARCH.", affordances: [gettable, wearable], size: small, emoji: 📟, properties: {device: true, sound: "A slow beep, which quickens when you face uphill."}}
  - {name: wooden ski, description: "Hickory, bleached silver, with a leather strap still buckled.", affordances: [gettable], size: medium, emoji: 🎿}
  - {name: tiled stove, description: "Green and as big as a wardrobe, with a rail on top for socks.", affordances: [], size: large, emoji: ♨️, properties: [seat]}
  - {name: fondue, description: An orange pot of melted cheese with a lost cube of bread in it., affordances: [gettable, food], size: small, emoji: 🫕, fresh: true}
  - {name: hot chocolate, description: The cream on top is taller than the cup., affordances: [gettable, drink], size: small, emoji: ☕, fresh: true}
  - {name: apple strudel, description: A slab the size of a ski glove in a pool of vanilla sauce., affordances: [gettable, food], size: small, emoji: 🥧, fresh: true}
  - {name: bottle of schnapps, description: It has a whole pear inside and a handwritten label., affordances: [gettable, drink], size: small, emoji: 🍐}
  - {name: stone fireplace, description: "Built of river boulders, with a pair of snowshoes crossed above the mantel.", affordances: [], size: huge, emoji: 🧱}
  - {name: trophy cabinet, description: "Glass shelves of cups won by people with the same three surnames, and a signed plaster cast.", affordances: [container], size: large, emoji: 🏆, properties: [openable], contents: [gold medal, photograph]}
  - {name: gold medal, description: "For the downhill, with a dent where it was bitten.", affordances: [gettable, wearable], size: tiny, emoji: 🥇}
  - {name: mulled wine, article: some, description: A boot-shaped mug with a clove-studded slice of orange afloat., affordances: [gettable, drink], size: small, emoji: 🍷, fresh: true}
  - {name: fur hat, description: "Silver fox, and about the size of the fox.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: hot tub, description: A cedar barrel for eight with a padded lid and a cork in the filter., affordances: [], size: huge, emoji: 🛁, properties: [device, source, seat]}
  - {name: boot warmer, description: Twelve pairs of upturned pipes. One pair is bare., affordances: [], size: large, emoji: 🥾, properties: [device]}
  - {name: chalet book, description: "Bound in felt, with an edelweiss on the cover.", affordances: [gettable], size: small, emoji: 📘, text: "Super week, shame about Giles. Then, a year later, in the same hand: Super week. Saw Giles."}
  - {name: ski jacket, description: "Padded and red, with eleven pockets and last year's sandwich in one.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: diamond bracelet, description: A single row of stones that would be very hard to find in snow., affordances: [gettable, wearable], size: tiny, emoji: 💎}
  - {name: sauna stove, description: An iron basket of grey rocks behind a scorched wooden rail., affordances: [], size: large, emoji: ♨️, properties: [device]}
  - {name: wooden ladle, description: "Long-handled birch, stained green by eucalyptus.", affordances: [gettable], size: small, emoji: 🥄, properties: [vessel]}
  - {name: snowcat, description: "Twelve tons on tracks, with a blade in front and a comb behind for making corduroy.", affordances: [container], size: huge, emoji: 🚜, properties: [openable, seat], contents: [blanket, chocolate bar, torch]}
  - {name: snowmobile, description: It has a cracked windscreen and a flag on a whip aerial., affordances: [], size: large, emoji: 🛷, properties: [device, seat]}
  - {name: snow chains, article: some, description: A cold tangle with instructions showing a smiling woman in clean gloves., affordances: [gettable], size: medium, emoji: ⛓️}
