setting:
  name: Mountain Expedition
  description: The camps and the climbing route on a great peak, from the moraine to the summit.
  entrance: Base Camp
  near: [mountain-monastery]
  keys:
    barrel key: A tiny padlock key, worn round the neck on a bootlace.
    hut key: Wrapped in tape so that it will not freeze to the fingers.
    oxygen key: A flat slotted spanner on a loop of red cord.
    duffel key: One of a pair, with an airline's tag still on it.
  doors:
    zipped door: Its toggle has been lengthened with cord for the sake of mittens.
    storm door: Two layers of fabric, with a drift of snow between them.
    plank door: It came up on a man's back and still has the rope marks.
  themes: [climbing Everest, a mountain expedition, base camp, K2 in winter, mountaineering, the death zone, a summit push, trapped by a blizzard at 8000 metres, an avalanche, hunting the yeti, a mountain rescue, a glacier crossing, fallen into a crevasse, the north face of the Eiger, an unclimbed peak in the Karakoram, Sherpas fixing the ropes, a climber who never came down, a haunted high camp, an abandoned expedition, Denali, an ascent of Aconcagua, an alpine refuge in a storm, ice climbing, the oxygen is running out, a trek in the Himalayas, a murder on the mountain, Mont Blanc, planting a flag on the top, survival in the high Andes, a snowy peak]
  loose: [a plane crash in the mountains, a volcano expedition, a big-wall rock climb, a glacier research camp, a high border post, a trek up Kilimanjaro, a mountain rescue base, a ski touring route, a high mountain pass, an ice cap crossing, a Scottish bothy in winter, a summit weather station]
locations:
  - name: Base Camp
    description: Yellow tents are pitched on platforms hacked out of rubble-covered ice. Flags radiate from a stone altar in the middle. Blue barrels stand in rows, and above everything the mountain goes up further than your neck will bend.
    life: An avalanche rumbles somewhere, and only the newcomers look round.
    background: The camp is on the glacier and moves a few inches a day. Each tent ends the season on a pedestal.
    moods: {abandoned: Bare poles stand over rags of yellow., festive: Pots are being banged for a team coming down., snowbound: The tents are a field of humps joined by trenches.}
    scenery: {tents: The sun rots them in two seasons., rubble: Kick it and there is black ice beneath., mountain: What you take for the top is a shoulder.}
    indoors: false
    level: 0
    look: camp
    climate: cold
    tags: [base camp, tents, expedition, everest, mountain, climbers]
    neighbors: [Mess Tent, Radio Tent, Medical Tent, Gear Tent, Moraine Path]
    characters: [expedition leader, sirdar, porter, yak]
    objects: [stone altar, blue barrel, tent, trekking pole, shovel]
  - name: Mess Tent
    description: A long table stands on green carpet laid over stones, so that every chair tilts differently. A sauce tray runs down the middle, among plastic flowers. At one end, behind a flap, kerosene stoves sit on a counter built of rocks.
    life: People in down jackets are discussing their bowels over soup.
    background: Two thirds of an expedition is spent here, waiting for blood to thicken.
    moods: {abandoned: The ridge has snapped and the roof lies on the table., festive: A cake has been steamed in a pot and iced with a mountain., night: A card game goes on in gloves.}
    scenery: {flowers: They are the only ones for three days' walk., stoves: They are pricked and pumped like patients., carpet: A stream runs under it after noon.}
    indoors: true
    level: 0
    look: carpet
    climate: cold
    tags: [mess tent, dining, kitchen, cook tent, food]
    neighbors: [Base Camp, Radio Tent, Store Room]
    characters: [camp cook, paying client, camerawoman, porter]
    objects: [sauce tray, table, plate of dal and rice, flask of tea, pack of cards, camping lantern]
  - name: Radio Tent
    description: A dome tent holds a base radio on a table of crates, wired to a row of lorry batteries. A telescope on a tripod points out through a slit. The route photograph is pinned up, with a coloured tack for each climber.
    life: A voice comes through, taking three breaths to each word.
    background: On summit night the person in this chair does not leave it for twenty hours.
    moods: {abandoned: The tacks are still in the photograph., haunted: A call comes in from a camp that was not put up this year., night: One dial glows beside a cold mug.}
    scenery: {batteries: They are wrapped in a sleeping bag., tack: The holes show how often it has gone up and down., crates: They held eggs.}
    indoors: true
    level: 0
    look: carpet
    climate: cold
    tags: [radio, communications, weather, headquarters, satellite]
    neighbors: [Base Camp, Mess Tent, Generator Room]
    characters: [expedition leader, camerawoman]
    objects: [base radio, telescope, route photograph, forecast, satellite phone, laptop]
  - name: Medical Tent
    description: Two cots stand under a hooped roof, with a drip hook made from a tent peg. A pressure bag lies along one wall like a red sausage with a window. The drugs case is raised off the ice on blocks of foam.
    life: A dry cough is answered by several others outside.
    background: Ink, ampoules and fluids all freeze, so the doctor sleeps with whatever will be needed first.
    moods: {abandoned: Burst drip bags hang as lumps of ice., snowbound: Both cots are taken and the helicopter cannot fly., flooded: Meltwater runs in under one wall and out under the other.}
    scenery: {cots: The head ends are propped on rocks., hook: It also dries socks.}
    indoors: true
    level: 0
    look: carpet
    climate: cold
    tags: [medical, clinic, doctor, frostbite, altitude sickness]
    neighbors: [Base Camp, Gear Tent]
    characters: [expedition doctor, paying client]
    objects: [pressure bag, drugs case, pulse oximeter, first aid kit, sleeping bag]
  - name: Gear Tent
    description: Orange oxygen cylinders are stacked like wine, each with its pressure written on tape. Rope comes off drums two hundred metres at a time. A spring balance hangs from the ridge pole, over loads made up and numbered.
    life: A file is rasping on crampon points.
    background: It takes about nine loads carried up to put one person on top for fifteen minutes.
    moods: {abandoned: The rope has bleached and breaks in the hands., burnt: The cylinders have gone off in all directions., snowbound: The roof sags to the top of the stack.}
    scenery: {cylinders: Some have been up six times., drums: Four kilometres will be used., loads: The awkward one is a table.}
    indoors: true
    level: 0
    look: earth
    climate: cold
    tags: [equipment, stores, gear, oxygen, ropes, supplies]
    neighbors: [Base Camp, Medical Tent, Store Room]
    characters: [sirdar, porter, mountain guide]
    objects: [spring balance, oxygen bottle, climbing rope, crampons, ice axe, climbing harness]
  - name: Memorial Cairns
    description: Dozens of cairns stand along a spur, out of reach of avalanches. Each has a name, some cast in bronze and some punched with a nail. The oldest carries a tin plate from an expedition's own kitchen.
    life: Walkers arrive talking and go on quietly.
    background: Few of those named are here. Teams stop on the way in to put back fallen stones.
    moods: {abandoned: Frost has spread the cairns until they run together., haunted: There is one more than when you counted., night: The summit hangs over them still faintly pink.}
    scenery: {cairns: Sweets and cigarettes are pushed into the gaps., name: About half are from the valley below., spur: It has the last grass.}
    indoors: false
    level: 0
    look: mountain
    climate: cold
    tags: [memorial, cairns, graves, chortens, monument]
    neighbors: [Moraine Path, Climbers' Hut, Viewpoint]
    characters: [veteran alpinist, third man, chough]
    objects: [tin plate, string of flags, photograph, candle]
  - name: Climbers' Hut
    description: A stone box is held to the rock by cables over its roof. Inside are a sleeping shelf for twelve and an iron stove. The hut book hangs by the window, and the emergency locker has been left stocked by one party for the next.
    life: Socks steam on every nail.
    background: It was built for the first attempt, and is never supposed to be full. The record is forty-four.
    moods: {abandoned: A shutter failed and the room is solid ice to the sill., snowbound: The way in is by the roof hatch., haunted: Boots stamp off their snow in the porch and no one comes in.}
    scenery: {cables: They hum before a storm., shelf: When one turns over all must., window: It has been frosted by blown grit.}
    indoors: true
    level: 0
    look: stone
    climate: cold
    tags: [hut, refuge, shelter, bothy, cabin, alpine]
    neighbors: [Moraine Path, Memorial Cairns, Footpath]
    characters: [veteran alpinist, helicopter pilot, glaciologist]
    objects: [iron stove, hut book, emergency locker, blanket, box of matches]
  - name: Helipad
    description: Flat stones have been fitted into a circle on top of a hump of ice, with an H daubed across them. A scarf on a ski pole shows the wind. Fuel drums are roped down at a distance.
    life: Everyone is lying on the baggage as a speck comes up the valley.
    background: It is rebuilt by hand every fortnight as the ice melts from under it.
    moods: {abandoned: The H has been pulled apart into two Is., snowbound: A line of people is stamping it flat., night: Frost glitters on the drums.}
    scenery: {stones: The small ones have all been blown away., scarf: It is somebody's football team., drums: They came up by yak.}
    indoors: false
    level: 0
    look: mountain
    climate: cold
    tags: [helipad, helicopter, rescue, evacuation, landing]
    neighbors: [Moraine Path, Base Camp]
    characters: [helicopter pilot, expedition doctor]
    objects: [helicopter, rescue stretcher, jerrycan, duffel bag, flare]
  - name: Icefall
    description: The glacier comes over a step and breaks into blocks the size of houses. Towers lean across the route at every angle. A ladder bridge, three lengths lashed end to end, sags over a gap with no visible bottom.
    life: Something creaks deep down, and the line of climbers walks faster.
    background: It is crossed before dawn, while frozen. The way through is different every week.
    moods: {abandoned: Twisted ladders stick out of the ice at impossible heights., night: Head torches wind upward like a slow string of beads., snowbound: New snow has smoothed over all the holes.}
    scenery: {towers: The worst are given names., blocks: The fresh faces are blue., gap: You have to look down to place your feet.}
    indoors: false
    level: 0
    look: snow
    climate: cold
    tags: [icefall, glacier, seracs, ladders, ice, khumbu]
    neighbors: [Moraine Path, Crevasse, Snowfield]
    characters: [icefall doctor, sirdar, paying client]
    objects: [ladder bridge, ice screw, marker wand, climbing helmet, carabiner]
  - name: Crevasse
    description: Walls of ice, fluted and banded with ancient dust, narrow downward from blue to black. The floor is a plug of fallen snow and may not be the floor. An old pack is frozen into one side at head height.
    life: Crystals tinkle down from the slot overhead.
    background: What goes in here comes out at the snout about forty years later.
    moods: {abandoned: A cut end of rope hangs down furred with frost., haunted: A tug comes on your rope from below., flooded: Meltwater thunders past into a round shaft.}
    scenery: {dust: Each band is a summer., floor: Your axe goes through it to the head., walls: They are as smooth as a bath.}
    indoors: true
    dark: true
    level: -1
    look: cave
    climate: cold
    tags: [crevasse, ice cave, glacier, chasm, fall]
    neighbors: [Icefall, Snowfield]
    characters: [glaciologist, third man]
    objects: [old pack, hobnailed boot, ice screw, head torch]
  - name: Advanced Camp
    description: A dozen tents stand behind walls of sawn snow, at the head of a white valley. A gear cache is marked with crossed canes. One patch is flagged for drinking snow and another, well apart, for the opposite.
    life: Stoves purr in every porch, turning a sackful into a cupful.
    background: Climbers come up here three times to sleep badly before they go any higher.
    moods: {abandoned: Only the tops of the canes show., snowbound: The tents must be dug out every two hours., night: Each tent glows for a while and goes out.}
    scenery: {walls: The blocks squeak like polystyrene., canes: They are three metres tall and have been buried before., valley: At noon it is an oven.}
    indoors: false
    level: 1
    look: snow
    climate: cold
    tags: [camp two, advanced base, camp, tents, glacier]
    neighbors: [Snowfield, Ice Wall]
    characters: [mountain guide, camerawoman, chough]
    objects: [gear cache, snow saw, tent, gas stove, glacier goggles]
  - name: Ice Wall
    description: A thousand metres of grey ice tilt up at the angle of a church roof. The fixed rope runs straight up it from anchor to anchor. Beside it hang the bleached strands of other years, and a band of yellow rock crosses near the top.
    life: Chips of ice come whirring down, and a shout follows them.
    background: The rule is one clip on at all times. Most who have fallen were changing over, or taking a photograph.
    moods: {abandoned: The ropes have sunk into the ice and show like veins., snowbound: Powder hisses down the face in rivers., night: Your world is a circle of ice one yard across.}
    scenery: {strands: Take care which you clip., rock: It is full of tiny sea creatures., anchor: It is packed with snow to stop it melting out.}
    indoors: false
    level: 1
    look: snow
    climate: cold
    tags: [ice wall, face, cliff, climbing, fixed ropes, couloir]
    neighbors: [Advanced Camp, High Camp]
    characters: [mountain guide, veteran alpinist]
    objects: [fixed rope, ascender, carabiner, ice axe, piton]
  - name: High Camp
    description: One tent is still whole, on a saddle of black stones among the ribs of many others. It is netted down and weighted with empty bottles. Inside, a hanging stove dangles over a floor the size of a double bed, for four.
    life: The wind comes over like a train, and masks hiss in the gaps.
    background: The body does not recover at this height, even asleep. Two nights is the allowance.
    moods: {abandoned: Shreds of nylon crack on the poles., night: Boots are being put on at a rate of one every twenty minutes., haunted: Slow steps go round the tent and stop at the zip.}
    scenery: {ribs: The styles go back decades., bottles: There is a bounty for bringing them down., stones: The wind allows no snow to lie.}
    indoors: false
    level: 2
    look: snow
    climate: cold
    tags: [high camp, death zone, col, bivouac, camp four]
    neighbors: [Ice Wall, Summit Ridge]
    characters: [sirdar, paying client, mountain guide]
    objects: [hanging stove, oxygen bottle, oxygen mask, down suit, walkie-talkie, chocolate bar]
  - name: Summit Ridge
    description: The way narrows to the width of two boots, with a different country under each elbow. Cornices curl out on one side like frozen surf. A rock step twice the height of a door blocks it halfway.
    life: You take a step and five breaths, and then think about another.
    background: The time to turn round is one o'clock, wherever you are. It is agreed by everyone at the bottom.
    moods: {abandoned: There is no mark on the snow at all., haunted: You keep breaking your chocolate in half for the person behind., snowbound: Ridge and air are the same white.}
    scenery: {cornices: An axe hole in one shows a glacier through it., country: Both are brown in the distance.}
    indoors: false
    level: 2
    look: snow
    climate: cold
    tags: [ridge, arete, cornice, knife edge, ascent]
    neighbors: [High Camp, Summit]
    characters: [veteran alpinist, third man]
    objects: [rock step, fixed rope, down mitten, oxygen bottle, altimeter]
  - name: Summit
    description: A mound of snow no bigger than a dining table slopes off on every side. A survey tripod sticks out of it, wound round with scarves. Peaks that towered over you for weeks are down there among the others.
    life: A plume of ice streams off the top, and the horizon has a curve in it.
    background: It rises four millimetres a year. Some teams stop a pace short, out of courtesy.
    moods: {abandoned: The wind has stripped off everything but the metal., festive: Muffled figures thump each other and hold up a flag backwards., night: There are stars below the level of your feet.}
    scenery: {scarves: Photographs of children are tucked among them., peaks: You can cover each with a mitten., mound: It is halfway.}
    indoors: false
    level: 2
    look: snow
    climate: cold
    tags: [summit, peak, top, mountaintop, view]
    neighbors: [Summit Ridge, High Camp]
    characters: [sirdar, chough]
    objects: [survey tripod, summit flag, summit stone, camera, string of flags]
  - name: Moraine Path
    filler: true
    description: A trail marked by dung and small cairns picks its way along a bank of loose boulders. Grey ponds lie in pits on the glacier side.
    life: Stones trickle into the water by themselves.
    background: The ice once stood level with the path, within the memory of the older porters.
    moods: {abandoned: Half the trail has slid into a pond.}
    scenery: {boulders: The biggest ones rock., ponds: They can empty overnight.}
    indoors: false
    level: 0
    look: mountain
    climate: cold
    tags: [moraine, trail, trek, path, scree]
    neighbors: [Base Camp, Icefall, Climbers' Hut, Helipad, Stream]
    characters: [porter, yak]
    objects: [porter's basket, trekking pole]
  - name: Snowfield
    filler: true
    description: A trodden groove crosses a wide white slope from one cane to the next. Faint sags in the surface run across it at intervals.
    life: The glare burns the roof of your mouth.
    background: Parties rope up here, fifteen metres apart, and so have little conversation.
    moods: {abandoned: Old footprints stand up on stalks where the wind has cut round them.}
    scenery: {sags: Each is a lid., groove: It is best not left.}
    indoors: false
    level: 0
    look: snow
    climate: cold
    tags: [snowfield, glacier, slope, snow, plateau]
    neighbors: [Icefall, Advanced Camp, Crevasse]
    characters: [glaciologist, icefall doctor]
    objects: [marker wand, avalanche probe]
characters:
  - {name: expedition leader, description: "A grey, cracked-lipped woman with white rings round her eyes and a radio inside her jacket.", persona: "Going up is optional, and coming down is what I sell. I have turned people round within sight of it. Some of them speak to me now.", topics: {weather: "The wind lifts off the top for about four days a year. I have to guess which.", summit: "Six times. I remember very little.", rules: "One o'clock, wherever you are."}, emoji: 🧗, stays: [night], carrying: [walkie-talkie, forecast]}
  - {name: sirdar, description: "The head of the climbing Sherpas, a compact, courteous man who does not appear to be breathing hard.", persona: "I have been on top seventeen times, and mostly I was looking at someone's oxygen gauge. I choose who carries what. My daughter is studying dentistry, and that is what it is for.", topics: {mountain: "We ask her first. Then we go quickly and make no mess.", loads: "I weigh them myself, in front of everyone.", clients: "The quiet ones get up."}, emoji: 🏔️, stays: [night], carrying: [ice axe], wearing: [down suit]}
  - {name: icefall doctor, description: "A bow-legged man of fifty with a ladder on his back and a rope end in his teeth.", persona: "I mend the road. Every morning it has moved, and I go in and see what it wants. I have never been to the summit and have no business there.", topics: {ladders: "Two points on one rung, heel on the next. Lean on the ropes.", icefall: "Don't stop where the ice is clean and blue.", noise: "Creaking is all right."}, emoji: 🪜, stays: [night], carrying: [ice screw], wearing: [climbing helmet]}
  - {name: mountain guide, description: "A rangy woman with taped fingers, who checks your buckle while shaking your hand.", persona: "Walk so slowly that it's embarrassing, and we'll pass them all by lunch. I'm paid to be frightened on your behalf. Drink something.", topics: {rope: "Clip the new one before you unclip the old.", avalanche: "If the slope says whumpf, we're going home.", cold: "Wiggle your toes at every step, all day."}, emoji: 🪢, carrying: [climbing rope], wearing: [climbing harness, crampons]}
  - {name: expedition doctor, description: "A young man in a huge hat, warming a stethoscope in his armpit.", persona: "At sea level I'd admit every one of you. I have three treatments, which are down, down and down. Walk along that line for me.", topics: {altitude: "A headache is normal. Being unable to do your zip is not.", frostbite: "Warm water, and never rub it.", cough: "I've seen it break ribs."}, emoji: 🩺, carrying: [pulse oximeter], wearing: [woolly hat]}
  - {name: camp cook, description: "A round, smiling man in sandals, who has produced apple pie at five thousand metres.", persona: "Nobody is hungry here, so I must be cunning. I bring tea to each tent at six and see who is alive. On summit night I keep the juniper burning.", topics: {soup: "Garlic. It is for the height.", eggs: "Nine days on a man's back, and two broken.", water: "My boy fetches it with an axe."}, emoji: 🍲, carrying: [flask of tea], wearing: [apron]}
  - {name: porter, description: "A slight man in canvas shoes, resting a load taller than himself on a T-shaped stick.", persona: "Thirty kilos is one wage, so I take sixty. I am a farmer the rest of the year. Yesterday I carried up a machine for making coffee.", topics: {load: "It is all in the neck.", trail: "Six days for you. Two for me, going home.", summit: "What is kept there?"}, emoji: 🧺, carrying: [porter's basket]}
  - {name: paying client, description: "A gaunt orthodontist in brand-new everything, with a beard he has not met before.", persona: "I trained by dragging a tyre round the suburbs. This is my third try and second mortgage. I've never felt worse, and I can't tell you how happy I am.", topics: {summit: "Two hundred metres short, last time. I see it when I shut my eyes.", family: "I've promised this is the last.", food: "I've lost nine kilos. I look at an egg and we both wait."}, emoji: 🥶, carrying: [summit flag], wearing: [glacier goggles]}
  - {name: veteran alpinist, description: "A small, silent Polish woman in a patched jacket, with seven and a half fingers.", persona: "I use no bottles and no one's ropes. I have turned back from more mountains than I have climbed, which is why we are talking. I cut the handle off my toothbrush.", topics: {route: "Round the corner there is a face with nobody on it.", fingers: "Winter of ninety-one. It saves on gloves.", cairns: "I know more people there than in town."}, emoji: 🧓, carrying: [piton, altimeter]}
  - {name: camerawoman, description: "A lumpy figure, owing to the eleven batteries she keeps inside her clothes.", persona: "I climb it all twice, once to get ahead and once to fetch the tripod. I have to hold my breath for each shot. They always say the good thing just after I stop.", topics: {film: "Mostly it's people sitting in tents.", cold: "The cables snap like spaghetti.", footprints: "Big ones, yes. The sun melts them wider. Probably."}, emoji: 🎥, carrying: [camera, batteries]}
  - {name: helicopter pilot, description: "A neat man in a thin jacket and an oxygen tube, who does not want to switch off.", persona: "Up here there is hardly any air to hit. I take out the seats and the doors. One at a time, and tell me your true weight.", topics: {rescue: "If I can see it, I will try.", cloud: "Here they have rocks in them.", helicopter: "I don't take off, exactly. I fall off the edge until it flies."}, emoji: 🚁, carrying: [flare], wearing: [sunglasses]}
  - {name: glaciologist, description: "A sunburnt woman carrying a bundle of stakes, and the only person here who looks down.", persona: "I have no interest in the top. My glacier loses a metre a year, and I come to sit with it. It hands things back, you know.", topics: {glacier: "It's a river. You are just very quick.", crevasse: "Lovely sections. I go in on purpose.", ice: "That fizz is air from before the steam engine."}, emoji: 🧊, carrying: [avalanche probe, notebook]}
  - {name: yak, description: "Black and shaggy, with a gas cylinder on each side and frost on its back.", persona: "It finds this altitude rather low. Its bell clanks as it chews. It takes the middle of the path.", speaks: false, emoji: 🐂, carrying: []}
  - {name: chough, description: "A glossy black bird with a yellow bill, strolling about where people crawl.", persona: "It has flown up for lunch. It can open a food bag in a minute. It steps off into space with its wings shut, for fun.", speaks: false, emoji: 🐦‍⬛, stays: [abandoned], carrying: []}
  - {name: third man, description: "A figure in a tweed jacket and puttees, always just behind your shoulder.", persona: "Don't mind me, I'm only going the same way. I shouldn't sit down there, if I were you. I did.", topics: {summit: "Do you know, I can't remember whether we did.", companion: "He was just ahead. He generally is.", route: "A little to the left here, old thing."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [folding camera]}
objects:
  - {name: stone altar, description: "A square pile with a pole in it, where axes are leant to be blessed.", affordances: [surface], size: huge, emoji: 🪨, contents: [string of flags, packet of biscuits]}
  - {name: blue barrel, description: "Sixty litres of tough plastic, with a steel band and a padlock.", affordances: [container], size: large, emoji: 🛢️, properties: [openable], contents: [freeze-dried meal, climbing permit, bundle of banknotes]}
  - {name: climbing permit, description: "One sheet with a ministry's seal, which cost as much as a house deposit.", affordances: [gettable], size: small, emoji: 📜, text: "Valid for one peak, by the normal route. Each member shall bring down eight kilos of rubbish."}
  - {name: freeze-dried meal, description: "A foil pouch, blown up tight by the altitude. It claims to be lasagne.", affordances: [gettable, food], size: small, emoji: 🥡}
  - {name: trekking pole, description: "Telescopic, slightly bent, with a yard of tape wound on for repairs.", affordances: [gettable], size: medium, emoji: 🦯}
  - {name: sauce tray, description: "Every strong flavour known, since nothing tastes of much up here.", affordances: [surface], size: medium, emoji: 🧂, contents: [jar of pickle, chocolate bar]}
  - {name: jar of pickle, description: "Lime and chilli, frozen round the spoon.", affordances: [gettable, food], size: small, emoji: 🫙}
  - {name: plate of dal and rice, description: "A steel dish that is refilled until you cover it with both hands.", affordances: [gettable, food], size: small, emoji: 🍛, fresh: true}
  - {name: base radio, description: "A black set with the call times taped to it, and a clothes peg on the microphone.", affordances: [], size: medium, emoji: 📻, properties: [device]}
  - {name: telescope, description: "Through it a person near the top is a full stop that may or may not be moving.", affordances: [], size: medium, emoji: 🔭}
  - {name: route photograph, description: "The whole face, a yard high, with a dotted line in red.", affordances: [], size: large, emoji: 🏔️, text: "Base, 5300. Advanced, 6400. High, 7900. Beside the last stretch, in pencil, a question mark."}
  - {name: forecast, description: "Bought from a man in Switzerland, and kept secret from the other teams.", affordances: [gettable], size: small, emoji: 🌬️, text: "Summit wind 60 knots, easing to 15 on the 19th. Closing again late on the 20th. Confidence low."}
  - {name: satellite phone, description: "A brick with a thick folding aerial, charged by the tearful minute.", affordances: [gettable], size: small, emoji: 📞, properties: [device]}
  - {name: pressure bag, description: "Zip the patient in and work the foot pump, and he is two thousand metres lower.", affordances: [], size: large, emoji: 🛌}
  - {name: drugs case, description: "A yellow hard case with a lock, and doses written large for the befuddled.", affordances: [container], size: medium, emoji: 🧰, properties: [openable], contents: [altitude pills, bandage, painkillers]}
  - {name: altitude pills, description: "They make your fingers tingle and ruin the taste of beer.", article: some, affordances: [gettable], size: tiny, emoji: 💊}
  - {name: pulse oximeter, description: "A clip for the finger, which gives a number that people lie about.", affordances: [gettable], size: tiny, emoji: 📟, properties: [device]}
  - {name: spring balance, description: "A brass scale with a hook, from which there is no appeal.", affordances: [], size: medium, emoji: ⚖️}
  - {name: oxygen bottle, description: "Orange, wound in fibre, and good for six hours if you are not greedy.", affordances: [gettable], size: medium, emoji: 🧯}
  - {name: climbing rope, description: "Sixty metres of violet nylon, on which it is unforgivable to tread.", affordances: [gettable], size: medium, emoji: 🪢}
  - {name: crampons, description: "Twelve steel points to a foot, with shreds of their owner's trousers on them.", article: some, affordances: [gettable, wearable], size: small, emoji: 🥾}
  - {name: ice axe, description: "Its head is padded with foam and tape, to keep the cold from the hand.", affordances: [gettable, weapon], size: medium, emoji: ⛏️}
  - {name: climbing harness, description: "Webbing loops with big buckles, let out to go over a down suit.", affordances: [gettable, wearable], size: small, emoji: 🧗}
  - {name: tin plate, description: "A dinner plate wired to a rock, with letters hammered into it in dots.", affordances: [], size: small, emoji: 🍽️, text: "Two names, a year, and the words LAST SEEN GOING WELL."}
  - {name: string of flags, description: "Printed cotton in five colours, frayed halfway to nothing.", affordances: [gettable], size: small, emoji: 🎏}
  - {name: iron stove, description: "Carried up in six pieces. The fuel has to be carried up too.", affordances: [], size: large, emoji: 🔥}
  - {name: hut book, description: "Each party writes where it is going, and is meant to tick the line on return.", affordances: [gettable], size: small, emoji: 📖, text: "Storm. Storm. Storm, ate the candle. Clearing, off at two."}
  - {name: emergency locker, description: "A mouse-proof tin trunk, marked FOR REAL TROUBLE in four languages.", affordances: [container], size: large, emoji: 🆘, properties: [openable], contents: [flare, tin of beans, foil blanket]}
  - {name: foil blanket, description: "Gold on one side, and never again as small as it is now.", affordances: [gettable, wearable], size: tiny, emoji: ✨}
  - {name: helicopter, description: "A small red machine, stripped of everything that unbolts.", affordances: [], size: huge, emoji: 🚁, properties: [seat]}
  - {name: rescue stretcher, description: "A sheet of orange plastic that laces up round a person like a shoe.", affordances: [gettable], size: medium, emoji: 🛷}
  - {name: duffel bag, description: "Rubberised, stencilled with a surname and smelling of yak.", affordances: [gettable, container], size: medium, emoji: 🧳, properties: [openable], contents: [diary, down mitten, head torch]}
  - {name: flare, description: "A red tube with a pull cap, somewhat past its date.", affordances: [gettable], size: small, emoji: 🧨}
  - {name: ladder bridge, description: "Ordinary builders' aluminium, scarred by spikes, with a slack rope for each hand.", affordances: [], size: huge, emoji: 🪜}
  - {name: ice screw, description: "A threaded steel tube with four teeth and a folding crank.", affordances: [gettable], size: small, emoji: 🔩}
  - {name: marker wand, description: "A garden cane with a tab of red tape, beyond price in a whiteout.", affordances: [gettable], size: medium, emoji: 🚩}
  - {name: climbing helmet, description: "White, with a fresh-looking dent and a blessing tied to the strap.", affordances: [gettable, wearable], size: small, emoji: ⛑️}
  - {name: carabiner, description: "A pear-shaped clip with a screw gate, which has to be breathed on when it freezes.", affordances: [gettable], size: tiny, emoji: 🔗}
  - {name: old pack, description: "Canvas on a steel frame, with its flap just clear of the ice.", affordances: [container], size: medium, emoji: 🎒, properties: [openable], contents: [folding camera, piton, mint cake]}
  - {name: folding camera, description: "A vest-pocket model with bellows. The little red window shows a 7.", affordances: [gettable], size: small, emoji: 📷}
  - {name: mint cake, description: "A slab of sugar in waxed paper, as good now as it ever was.", article: some, affordances: [gettable, food], size: tiny, emoji: 🍬}
  - {name: hobnailed boot, description: "Stiff brown leather with an edge of iron teeth, squeezed flat by the glacier.", affordances: [gettable], size: small, emoji: 🥾}
  - {name: head torch, description: "Its battery is on a long lead, to be kept inside the clothes.", affordances: [gettable, wearable], size: small, emoji: 🔦, properties: [light]}
  - {name: gear cache, description: "A pit under a tarpaulin, dug deep enough to defeat the birds.", affordances: [container], size: large, emoji: 📦, contents: [freeze-dried meal, oxygen bottle, gas stove]}
  - {name: snow saw, description: "A coarse aluminium blade, marked off in the length of a block.", affordances: [gettable], size: small, emoji: 🪚}
  - {name: gas stove, description: "A burner that screws on to a canister, standing on a square of plywood.", affordances: [gettable], size: small, emoji: 🔥, properties: [device]}
  - {name: glacier goggles, description: "Nearly black, with leather side pieces and a beak for the nose.", article: some, affordances: [gettable, wearable], size: small, emoji: 🥽}
  - {name: fixed rope, description: "Stiff with ice and furred in places by other people's spikes.", affordances: [], size: huge, emoji: 🪢}
  - {name: ascender, description: "A handle with a toothed cam, which slides up a rope and will not slide down.", affordances: [gettable], size: small, emoji: 🗜️}
  - {name: piton, description: "An iron blade with an eye. A good one rings higher at each blow.", affordances: [gettable], size: tiny, emoji: 📌}
  - {name: hanging stove, description: "Pot and burner on three chains, out of reach of knees. A litre takes an hour.", affordances: [], size: medium, emoji: 🫕, properties: [device]}
  - {name: oxygen mask, description: "Grey rubber with a bladder on the tube, and an icicle under the valve.", affordances: [gettable, wearable], size: small, emoji: 😷}
  - {name: down suit, description: "A red sleeping bag with legs, patched with tape and leaking the odd feather.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: rock step, description: "At sea level a child would be up it in a moment. It takes half an hour.", affordances: [], size: huge, emoji: 🪨}
  - {name: down mitten, description: "As big as a boxing glove, with a wrist cord that was not used.", affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: altimeter, description: "A brass dial. If it climbs while you sleep, a storm is coming.", affordances: [gettable], size: tiny, emoji: 🧭}
  - {name: survey tripod, description: "Aluminium legs, sunk to the knee, which appear in every photograph as proof.", affordances: [], size: large, emoji: 📐}
  - {name: summit flag, description: "A pillowcase, painted by a class of seven-year-olds.", affordances: [gettable], size: small, emoji: 🏳️, text: "WELL DONE. NOW COME DOWN."}
  - {name: summit stone, description: "A chip of grey limestone, with a fossil from the floor of a sea.", affordances: [gettable], size: tiny, emoji: 🪨}
  - {name: porter's basket, description: "A cone of split bamboo, carried by a strap across the forehead.", affordances: [gettable], size: medium, emoji: 🧺}
  - {name: avalanche probe, description: "Three metres of thin tube, which snaps together at a flick.", affordances: [gettable], size: medium, emoji: 🦯}
