setting:
  name: Polar Expedition
  description: A wooden ship frozen in, a hut on the shore and a sledge road to the Pole, in the age of dogs and canvas.
  entrance: Ice Foot
  near: []
  keys:
    stores key: It is bound with lamp wick so that it will not stick to the fingers.
    chronometer key: A little brass pipe with a ratchet, which turns only one way.
    leader's key: Carried in a sock, along with a spare pair of bootlaces.
    bone-handled key: The bow snapped in the cold and has been replaced with walrus ivory.
  doors:
    felted door: Two skins of boards quilted with seaweed, with a wooden latch.
    packing-case door: It still says THIS SIDE UP, sideways.
    iced-up door: A hatchet hangs beside it for use each morning.
  themes: [an Antarctic expedition in 1912, the race to the South Pole, a ship trapped in the pack ice, a lost expedition to the Northwest Passage, a Victorian Arctic expedition, the heroic age of polar exploration, dog sledges to the North Pole, wintering in a wooden hut, mountains of madness, something stalks an icebound ship in 1847, a Norwegian ship drifting across the Arctic, searching for a vanished explorer, an abandoned explorers' hut, scurvy and mutiny in the ice, a midwinter journey for penguin eggs, crossing Greenland on skis in 1888, a 1930s Antarctic expedition, a Russian schooner lost off Siberia, Inuit guides and a foolish commander, a balloon wreck on the polar ice, polar explorers, a murder during the long polar night in 1908, a sledge dog's story, a creature seen on the ice from a ship in 1818, the ship is crushed and we must walk home, an entrance to the hollow earth at the Pole, a frozen ghost ship, a Japanese Antarctic expedition of 1911, farthest north, Christmas in the ice]
  loose: [an Everest expedition of the 1920s, a Klondike winter camp, a trapper's hut on Spitsbergen, an Arctic fur trading post, an Inuit winter village in 1900, a sealing ship, a wartime weather station in Greenland, a Siberian exile settlement, a serum run by dog sled, a mammoth dig in the permafrost, a Soviet drifting ice station, castaways on a subantarctic island]
locations:
  - name: Ice Foot
    description: A shelf of old ice is welded to a beach of black grit, with a tide crack running along it. Cases lie where they were landed. A flagstaff is wedged upright in a heap of stones, under cliffs of blue glacier.
    life: The crack wheezes as the tide lifts, and something blows in it and sinks.
    background: Three years' stores were put ashore here in eight days. The nearest post office is two thousand miles off.
    moods:
      abandoned: The wind has scoured the cases until the grain stands out like cord.
      night: Green curtains ripple across the stars without the smallest sound.
      flooded: The sea ice has gone out overnight, and swell is breaking among the stores.
    scenery: {crack: A plank has been laid over it., cases: Red bands are for food and green for science., cliffs: They look a mile away and are twelve.}
    indoors: false
    level: 0
    climate: cold
    look: snow
    tags: [shore, landing, beach, ice, antarctic, arctic]
    neighbors: [Expedition Hut, Icebound Ship, Dog Lines, Pressure Ridge]
    characters: [bosun, naturalist, seal]
    objects: [flagstaff, packing crate, ice saw, skis, shovel]
  - name: Icebound Ship
    description: A three-masted barque lies heeled in the floe, with rime on every rope. Her deck has been roofed with sailcloth and banked round with snow blocks. The ship's bell hangs by the wheel, and a barrel is lashed at the masthead.
    life: The timbers give a crack like a gun, then a long complaining groan.
    background: Her sides are two and a half feet of oak and greenheart. She has travelled six hundred miles since she last moved.
    moods:
      abandoned: The masts have come down across each other, and ice has risen through the deck.
      festive: Signal flags are up, and a football pitch has been marked on the floe in ashes.
      haunted: Eight bells are struck, though the clapper is frozen to the lip.
    scenery: {rope: The thinnest is as thick as an arm., barrel: It is entered by a trap in the bottom., wheel: The rudder has been unshipped and it spins freely.}
    indoors: false
    level: 0
    climate: cold
    look: snow
    tags: [ship, deck, pack ice, frozen in, barque, wreck]
    neighbors: [Ice Foot, Wardroom, "Ship's Hold", Pressure Ridge]
    characters: ["ship's captain", bosun, photographer]
    objects: ["ship's bell", whaleboat, rifle, brass telescope, coil of rope]
  - name: Wardroom
    description: Tiny cabins open off a saloon with a snowed-over skylight. Every bolt head in the panelling wears a cap of ice. A pianola is screwed to the bulkhead, and the chronometer box is bedded in horsehair beneath the table.
    life: An argument about the height of a London omnibus has entered its third week.
    background: Places at table move round by one each month, to give everybody a new face to look at.
    moods:
      abandoned: The table is laid under a foot of clear ice.
      festive: Sledging flags hang from the beams, and a plum pudding has been produced from a sea boot.
      flooded: Water has come over the coaming, and is skinning with ice as you watch.
    scenery: {cabins: Each has a name over it such as The Ritz., panelling: The joints open and shut with the pressure., skylight: Paw marks show on the outside.}
    indoors: true
    level: -1
    climate: cold
    look: timber
    tags: [wardroom, saloon, cabin, officers, mess, ship]
    neighbors: [Icebound Ship, "Ship's Hold", Washroom]
    characters: ["ship's captain", surgeon, "ship's cat"]
    objects: [pianola, chronometer box, "ship's log", bottle of whisky, pack of cards]
  - name: Ship's Hold
    description: Beams a foot square cross the hold at every level, wedged against the squeeze of the ice. Tins are stacked between them up to the deck. A bilge pump stands over the well, and frost hangs from everything in feathers.
    life: The floe scrapes along the planking, a few inches from your head.
    background: The provisions went to the lowest tender. One tin in ten is found to be bad.
    moods:
      abandoned: A tongue of blue ice has come in through the side and filled half the space.
      flooded: Black water is welling between the frames, thick with slush.
      haunted: Something is walking round the outside of the hull, below the waterline.
    scenery: {beams: One has taken a curve like a bow., tins: The solder has been put on very thickly., frost: It is the crew's own breath.}
    indoors: true
    dark: true
    level: -1
    climate: cold
    look: timber
    tags: [hold, stores, provisions, cargo, below, hull]
    neighbors: [Icebound Ship, Wardroom, Coal Store, Boiler Room]
    characters: [bosun, "ship's cat", rat]
    objects: [bilge pump, keg of lime juice, tin of pemmican, guncotton, barrel, hurricane lamp]
  - name: Expedition Hut
    description: Bunks made of packing cases line a room fifty feet long, with a mess table down the middle. Socks, ski sticks and harness hang from every rafter. Each man has walled in his six feet with books and photographs.
    life: Pipe smoke lies in layers, and fifteen people are mending things.
    background: It was put up once in a dockyard at home, and every plank numbered. Water freezes on the floor while it is shirtsleeves in the top bunks.
    moods:
      abandoned: Everything is exactly as it was put down, to the crust on the plate.
      festive: It is Midwinter Day, and a tree has been made of ski sticks and feathers.
      snowbound: The windows are buried, and the whole building thrums on its guy wires.
    scenery: {bunks: One occupant sleeps behind forty tins of mustard., socks: They are the chief subject of dispute., photographs: Dogs and gardens outnumber wives.}
    indoors: true
    level: 0
    climate: cold
    look: timber
    tags: [hut, base camp, winter quarters, bunks, cabin, living quarters]
    neighbors: [Ice Foot, Galley, Laboratory, "Leader's Cubicle", Snow Tunnel]
    characters: [expedition leader, surgeon, seamstress, geologist]
    objects: [mess table, iron stove, gramophone, expedition newspaper, fur boots, hurricane lamp]
  - name: Galley
    description: One corner is black from floor to roof with greasy soot. The blubber stove is made from an oil drum, with a tank on top for melting ice. Shelves of cocoa, pickles and golden syrup climb round it.
    life: Seal liver is spitting in the pan, and the bread is rising in somebody's bunk.
    background: Every pint of water is quarried with a pick. Fresh seal keeps off scurvy, though the doctors disagree as to why.
    moods:
      abandoned: A ham hangs from its nail, perfectly sound after all these years.
      burnt: The stovepipe has set the roof alight, and stars show through the hole.
      night: The watchman is making himself sardines on toast, as is his right.
    scenery: {soot: It comes off on everything and has been used as ink., shelves: The makers gave it all free in return for a photograph., tank: Reindeer hairs float in it.}
    indoors: true
    level: 0
    climate: cold
    look: timber
    tags: [galley, kitchen, cook, stove, food]
    neighbors: [Expedition Hut, Store Room, Snow Tunnel]
    characters: [expedition cook, dog driver]
    objects: [blubber stove, seal steak, mug of cocoa, sledging biscuit, kitchen knife]
  - name: Leader's Cubicle
    description: A partition screens off a bed and a chart table covered in red oilcloth. Pipes are racked above the pillow. A tin dispatch box is pushed underneath, and the wall is pinned with columns of weights and distances.
    life: A pen scratches, stops for a long while, and goes on.
    background: The expedition sailed owing thirty thousand pounds. The book and the lectures have been sold in advance, and need an ending.
    moods:
      abandoned: A fur mitt lies on the blanket, still curved to a hand.
      night: A candle end shows through the cracks long after the rest are asleep.
      haunted: The diary lies open at a date that has not come yet.
    scenery: {partition: It is one plank thick and he hears all that is said of him., columns: The sum has been done many ways and always comes out four days short., pipes: All are bitten through.}
    indoors: true
    level: 0
    climate: cold
    look: timber
    tags: [leader, commander, study, charts, den, diary]
    neighbors: [Expedition Hut, Laboratory]
    characters: [expedition leader, "ship's captain", lost sledger]
    objects: [chart table, dispatch box, sledging diary, candle, pocket watch]
  - name: Laboratory
    description: A bench under the window is crowded with jars, labels and skinning knives. Rocks fill the specimen cabinet and overflow into biscuit tins. One end has been boxed in with black felt to make a darkroom.
    life: Clockwork ticks in the recording instruments, and a bird is thawing in a basin.
    background: The Pole raised the money, but this is what the scientists came for. The reports will take thirty years to publish.
    moods:
      abandoned: A bird lies on the bench, waiting to be skinned, with every feather in place.
      burnt: The spirit jars have gone off like shells, and glass crunches everywhere.
      night: A thread of ruby light shows round the felt.
    scenery: {jars: The level of spirit drops faster than evaporation explains., darkroom: The photographer sleeps in it on a shelf., bench: A microscope has been screwed to it.}
    indoors: true
    level: 0
    climate: cold
    look: timber
    tags: [laboratory, science, specimens, darkroom, geology, biology]
    neighbors: [Expedition Hut, "Leader's Cubicle", Workshop]
    characters: [naturalist, geologist, photographer]
    objects: [specimen cabinet, plate camera, glass negative, geological hammer, medicine chest]
  - name: Dog Lines
    description: A steel cable is stretched between two anchors, with a chain every few yards and a trodden hollow at the end of each. A sledge lies on its side nearby. Frozen seals are stacked like logs, just out of reach.
    life: One dog points its nose up, and thirty join in, then all stop on the same beat.
    background: The spacing is worked out with care, and old enemies are put at opposite ends.
    moods:
      abandoned: The collars lie at the ends of the chains, still buckled.
      snowbound: There is only smooth drift, with a row of small breathing holes.
      haunted: Every chain is stretched taut, directly away from the sea.
    scenery: {cable: It has been chewed bright in places., hollow: It is glazed to the shape of a curled back., seals: They are cut up with a two-handed saw.}
    indoors: false
    level: 0
    climate: cold
    look: snow
    tags: [dogs, huskies, kennels, sledge, sled, teams]
    neighbors: [Ice Foot, Stable, Sledge Track, Snow House]
    characters: [dog driver, lead dog, hunter]
    objects: [sledge, dog whip, harness, axe, fur mitts]
  - name: Weather Station
    description: A louvred instrument screen stands on four legs at the top of a knoll, guyed with wire. An anemometer is bolted to a post. A handline leads up to them from stake to stake, so that they can be found by feel.
    life: The cups whirl, and drift hisses round your ankles like smoke.
    background: Readings are taken every two hours, whatever is happening. A man was once lost for six hours within thirty yards of here.
    moods:
      abandoned: The wind has worn the post to an hourglass.
      snowbound: You cannot see your own mitt on the line.
      night: Your breath freezes as it leaves you, with a tiny rustle.
    scenery: {handline: Knots tell which way is home., knoll: It has been named after a sponsor's wife., wire: It sings a different note for each force of wind.}
    indoors: false
    level: 1
    climate: cold
    look: snow
    tags: [weather, observatory, meteorology, instruments, hill, blizzard]
    neighbors: [Snow Tunnel, Sledge Track]
    characters: [naturalist, surgeon]
    objects: [instrument screen, anemometer, weather log, windproof smock]
  - name: Snow House
    description: Blocks cut from a single drift wind upward in a spiral and meet overhead. A sleeping platform spread with skins takes up the back half. A soapstone lamp sits on a ledge under a drying rack, and the window is a slab of lake ice.
    life: It is warm enough to take your coat off, for the first time in months.
    background: It took an hour to build. The hut took three weeks, and is colder.
    moods:
      abandoned: The dome has sagged, and a fox has been at the skins.
      night: From outside the whole house glows, with every joint drawn in gold.
      festive: A drum is going, and two women are singing into each other's faces until one laughs.
    scenery: {blocks: The inside has been glazed by a moment's heat., platform: It is higher than the top of the entrance and so keeps the warmth., rack: Boots are turned on it through the night.}
    indoors: true
    level: 0
    climate: cold
    look: cave
    tags: [igloo, snow house, inuit, shelter, guides, camp]
    neighbors: [Dog Lines, Pressure Ridge]
    characters: [hunter, seamstress]
    objects: [soapstone lamp, snow knife, harpoon, snow goggles, fur boots]
  - name: Crevasse
    description: Walls of ice go up on both sides, shading from white to a blue like ink. A plug of fallen snow makes a floor of sorts. A rope ladder hangs from the hole overhead, among crystals as big as plates.
    life: A dislodged icicle goes tinkling down for a very long time.
    background: From above there was only a faint dip in the surface. The glacier has several thousand more.
    moods:
      abandoned: An old sledge is jammed crosswise far below, with its load still lashed.
      haunted: A whistle is being blown, in threes, from much farther down.
      flooded: Meltwater thunders along the bottom and throws up a freezing mist.
    scenery: {walls: Each year's snow shows as a line., crystals: They are hollow six-sided steps., floor: A ski stick goes through it rather easily.}
    indoors: true
    level: -1
    climate: cold
    look: cave
    tags: [crevasse, glacier, ice cave, chasm, fall]
    neighbors: [Sledge Track, Supply Depot]
    characters: [geologist, lost sledger]
    objects: [rope ladder, ice axe, crampons, coil of rope]
  - name: Supply Depot
    description: A cairn of snow blocks twice the height of a man carries a black flag on a bamboo. More flags run out for miles to either side, to catch a party that is off its course. A depot box is dug in at the foot.
    life: The flag cracks, and there is nothing else to hear on the whole plain.
    background: It took a month's hauling to leave a week's food here. Each returning party takes its share to the biscuit.
    moods:
      abandoned: Only the top foot of the bamboo shows, with a few black threads.
      snowbound: The cairn appears for an instant through the drift, in quite the wrong direction.
      haunted: Sledge tracks come in from the empty side, and stop.
    scenery: {cairn: A biscuit tin on top flashes like a lighthouse., flags: Each is numbered with its distance and side., bamboo: It has been split and fished with twine.}
    indoors: false
    level: 0
    climate: cold
    look: snow
    tags: [depot, cache, cairn, supplies, barrier, plateau]
    neighbors: [Sledge Track, Crevasse, Farthest Camp]
    characters: [dog driver, lead dog, surgeon]
    objects: [depot box, depot note, paraffin tin, skis, shovel]
  - name: Farthest Camp
    description: A pyramid tent of green canvas is pitched on a plain that is the same in all directions. Snow has been shovelled on to its skirt. A theodolite stands on its legs outside, beside a ring of footprints raised on little pillars by the wind.
    life: There are three suns in the sky, joined by a hoop of light.
    background: The Pole looks like anywhere else, and it takes a day of sums to know if one is at it.
    moods:
      abandoned: The tent is a low mound, with its door tied from the inside.
      snowbound: The canvas slats like gunfire, and the drift is halfway up.
      festive: A small silk flag is flying, and one cigar is being passed round.
    scenery: {footprints: The trodden snow stayed and the rest blew away., plain: It is two miles thick., skirt: If it lifts the tent will be in the next sea by morning.}
    indoors: false
    level: 0
    climate: cold
    look: snow
    tags: [pole, south pole, north pole, tent, camp, plateau]
    neighbors: [Supply Depot, Sledge Track]
    characters: [expedition leader, photographer, hunter]
    objects: [pyramid tent, theodolite, silk flag, bar of chocolate, snow goggles]
  - name: Pressure Ridge
    description: Two floes have met and thrown up a wall of slabs as big as cottages. A road has been hacked over the lowest part. On the far side a breathing hole makes a small dome in the new ice.
    life: The ice is working, with a noise like a goods train shunting.
    background: Half a mile of this is a good day's march. The drift may take it all back overnight.
    moods:
      abandoned: A broken runner sticks out of the slabs, twenty feet up.
      flooded: A lane of black water has opened, and smokes with cold.
      night: Moonlight makes streets and towers of it.
    scenery: {slabs: The undersides are stained brown with tiny plants., road: Splinters of ash wood mark the bad corner., hole: Teeth have kept it open.}
    indoors: false
    level: 0
    climate: cold
    look: snow
    tags: [pack ice, floe, hummocks, sea ice, ridge]
    neighbors: [Ice Foot, Icebound Ship, Snow House]
    characters: [hunter, seal, bosun]
    objects: [harpoon, ice axe, ice saw, rifle, shovel]
  - name: Sledge Track
    filler: true
    description: Two thin lines go away over snow carved into hard, sharp waves. A small cairn marks each mile.
    life: Loose crystals run along the ground, all one way.
    background: In deep cold the runners will not glide. It is like pulling over sand.
    moods: {abandoned: The lines now stand up from the surface like rails.}
    scenery: {waves: They lie with the prevailing wind and can be steered by., cairn: It has grown a long tail of drift.}
    indoors: false
    level: 0
    climate: cold
    look: snow
    tags: [trail, track, snowfield, march, sastrugi]
    neighbors: [Dog Lines, Supply Depot, Crevasse, Weather Station]
    characters: [lead dog]
    objects: [skis, fur mitts]
  - name: Snow Tunnel
    filler: true
    description: A passage has been dug through the drift and roofed with case lids. Niches in the sides hold mutton and eggs.
    life: The wind is only a rumble here.
    background: It began as a porch and is extended after every blizzard.
    moods: {abandoned: It has closed to a slot that must be crawled.}
    scenery: {niches: The eggs have to be opened with a hammer., lids: You can read the whole diet overhead.}
    indoors: true
    level: 0
    climate: cold
    look: cave
    tags: [tunnel, porch, passage, larder, drift]
    neighbors: [Expedition Hut, Galley, Weather Station, Store Room]
    characters: [expedition cook]
    objects: [shovel, hurricane lamp]
characters:
  - {name: expedition leader, article: the, description: "A square, restless man with a peeling nose, who brings round the morning tea himself to see who is flagging.", persona: "I spent three years begging for this, and the ice is restful by comparison. Twelve men want to go on the last march, and I can take four. I put the grumblers in my own tent.", topics: {pole: Eight hundred miles and the same back. It is the back that matters., rivals: I wish them every success a fortnight after us., men: I asked each if he could sing.}, emoji: 🧔, wearing: [windproof smock], carrying: [sledging diary]}
  - {name: "ship's captain", description: "An old whaling master with a yellowed beard, who goes aloft every noon to look for water.", persona: "I advised against this bay. What the ice gets, it keeps, as a rule. I have a bag packed, and I would recommend it.", topics: {ship: She is shaped to rise when nipped. So far she has., ice: A dark patch on the clouds means open sea., boats: I have had runners put on them.}, emoji: 🧑‍✈️, stays: [night], carrying: [brass telescope, "ship's log"]}
  - {name: surgeon, description: "A lean, gentle man to whom everybody tells everything, with a paintbox in his pocket.", persona: "On the first of the month I weigh them and look at their gums. There are no colds here, only toes and tempers. You have a white patch on your cheek, hold still.", topics: {scurvy: Old wounds open. Eat your seal underdone., frostbite: I thaw feet on my own stomach., winter: About the tenth week they stop speaking. It passes.}, emoji: 🩺, carrying: [bandage, notebook]}
  - {name: naturalist, description: "A short-sighted woman in cut-down trousers, who signed her application with initials and was found out at sea.", persona: "I let down a trap through the ice and bring up things with no names. I have to work with bare hands, a minute at a time. It is the happiest I have ever been.", topics: {specimens: Eleven new worms. One is for the cook., eggs: I went sixty miles in the dark for three., readings: I do the four o'clock as well since I am up.}, emoji: 🔬, stays: [night], wearing: [spectacles], carrying: [weather log]}
  - {name: geologist, description: "A rangy colonial professor whose pockets have all torn through.", persona: "It is a fine country, if one could get the lid off. I have found coal, with leaves in it. They search my sledge for rocks before every march.", topics: {fossils: There were forests here. Think of that tonight., crevasse: I have been down nine and they are most instructive., glacier: It moves a yard a day and so does our depot.}, emoji: 🪨, carrying: [geological hammer, fossil leaf]}
  - {name: photographer, description: "A dapper man with a scar on his tongue, where it once froze to the camera.", persona: "Would you do that again, and look colder? If there is no picture we might as well have stayed at home. I have had myself lashed to a yardarm for the sake of a foreground.", topics: {plates: Four hundred and all glass., light: Twenty flashes to take the ship at night., posing: They have made a verb of my name.}, emoji: 📷, carrying: [plate camera]}
  - {name: dog driver, description: "A silent Norwegian ski champion, with bite marks in both sleeves.", persona: "The English think it is nobler to pull the sledge themselves. I know all thirty by their voices. I also know the order in which they are to be used up, and I do not discuss it.", topics: {dogs: They must have something ahead to look at., skis: You lift your feet. Do not., whip: It is for the noise.}, emoji: 🛷, wearing: [fur mitts], carrying: [dog whip]}
  - {name: hunter, description: "A stocky Inuk in bearskin trousers, hired as a guide, who has now been on more expeditions than any of the officers.", persona: "They want to go where there is nothing to eat, and I am paid a rifle and a boat. I feed eighteen of them. They have named a cape after a man who never saw it, and it had a name.", topics: {ice: Grey will bear you. Black will not., seal: Stand still for half a day. That is all there is to it., pole: We call it the big nail. I was sorry there wasn't one.}, emoji: 🦭, wielding: [harpoon], wearing: [snow goggles]}
  - {name: seamstress, description: "An Inuk woman with fine lines tattooed on her chin, who looks at people's seams before their faces.", persona: "They came in wool, poor things. I have made twenty pairs of boots since the sun went. If they get where they are going, it will be on my stitches.", topics: {boots: Dry grass inside and change it daily., lamp: A woman who lets it smoke is talked about., officers: I do all their walks. Ask me for the captain.}, emoji: 🪡, stays: [night], carrying: [fur boots, snow knife]}
  - {name: expedition cook, description: "A sooty little man whose eyes and teeth alone are visible.", persona: "I have seven ways of doing seal and call them by French names. I have hidden a treat for every birthday. When there is a quarrel I make buns.", topics: {hoosh: Pemmican and biscuit and snow. They dream of it., water: Fetch a block and you can have some., sugar: I count the lumps and so does everyone else.}, emoji: 🍳, wearing: [apron], carrying: [mug of cocoa]}
  - {name: bosun, description: "A vast Irish seaman with a pipe held upside down, humming something with no tune.", persona: "I have been three times, and each time I said never again. I can make a sledge from a bunk or a bunk from a sledge. It is the money, I tell the wife.", topics: {sledges: All lashed and no nails so that they give., hauling: You think about dinners., pumps: Two hours a day and gaining a little.}, emoji: ⚓, carrying: [clay pipe, coil of rope]}
  - {name: lead dog, description: "A grizzled husky with one ear split and a tail curled tight over her back.", persona: "She stops dead at thin ice, and waits for the men to work out why.", speaks: false, emoji: 🐕, stays: [night], carrying: []}
  - {name: "ship's cat", description: "A black cat in a coat grown to twice its natural thickness.", persona: "He strolls along the kennel roofs, an inch beyond the length of the chains.", speaks: false, emoji: 🐈‍⬛, carrying: []}
  - {name: seal, description: "Nine feet of dappled fat with a small, sweet face.", persona: "It opens one eye, scratches itself with a flipper and goes back to sleep.", speaks: false, emoji: 🦭, stays: [abandoned, night], carrying: []}
  - {name: lost sledger, nature: spirit, comes: [haunted], description: "A hooded figure leaning into a harness whose trace trails off into nothing.", persona: "I stopped to see to my boot and told them to go on. I fall in with any party that is going my way. They count, and make it one too many, and are too polite to say.", topics: {depot: It is only eleven miles., cold: It left off some time ago., letters: They are in my breast pocket if you should come across me.}, emoji: 👻, carrying: [bundle of letters]}
objects:
  - {name: flagstaff, description: "A spare topmast, with a tin nailed to it for whoever comes next.", affordances: [], size: huge, emoji: 🚩, text: "All well. Wintering here. Whoever finds this is requested to forward it to the Admiralty, with a note of the time and place."}
  - {name: ice saw, description: "Taller than a man, with a crossbar and teeth like a shark's.", affordances: [gettable], size: large, emoji: 🪚}
  - {name: skis, article: some, description: "Eight feet of tarred hickory, with leather bindings and a single pole.", affordances: [gettable, wearable], size: medium, emoji: 🎿}
  - {name: "ship's bell", description: "It bears the name she had as a sealer, before she was given a nobler one.", affordances: [], size: medium, emoji: 🔔}
  - {name: whaleboat, description: "Twenty-two feet long, with her sides built up and her seams payed with oil paint.", affordances: [container], size: huge, emoji: 🛶, properties: [seat], contents: [sledging biscuit, blanket]}
  - {name: rifle, description: "Every trace of oil has been boiled off it, and the trigger is wrapped in twine.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: brass telescope, description: "The eyepiece is covered in chamois, to spare the eyelid.", affordances: [gettable], size: small, emoji: 🔭}
  - {name: pianola, description: "It came aboard in pieces, with sixty rolls, of which two are ever played.", affordances: [], size: large, emoji: 🎹, properties: [device]}
  - {name: chronometer box, description: "Brass-bound mahogany, unlocked once a day at the same minute.", affordances: [container], size: medium, emoji: 🧰, properties: [openable], contents: [gold chronometer, pencil]}
  - {name: gold chronometer, description: "Lent by its maker. Without it nobody here could say where they were.", affordances: [gettable], size: small, emoji: ⏱️}
  - {name: "ship's log", description: "Kept in pencil since the ink burst.", affordances: [gettable], size: small, emoji: 📘, text: "Beset. Drift 3 miles. Beset. Drift 2 miles, backwards. Beset. Hands to football. Heavy pressure in the night."}
  - {name: bottle of whisky, description: "In a straw jacket, from a case marked MEDICAL COMFORTS.", affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: bilge pump, description: "A four-man crank, which has to be thawed with a blowlamp before use.", affordances: [], size: large, emoji: ⚙️, properties: [lever]}
  - {name: keg of lime juice, description: "The daily ounce is issued with a chisel.", affordances: [gettable, drink], size: medium, emoji: 🍋}
  - {name: tin of pemmican, description: "Dried beef pounded with more than its weight of lard.", affordances: [gettable, food], size: small, emoji: 🥫}
  - {name: guncotton, article: some, description: "A slab like damp cardboard, for blasting a channel. The ice has hardly noticed so far.", affordances: [gettable], size: small, emoji: 🧨}
  - {name: hurricane lamp, description: "Its handle is served with cord, and its glass has been mended with sticking plaster.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: mess table, description: "Made from case lids, and hoisted to the roof when floor is wanted.", affordances: [surface], size: large, emoji: 🍽️, contents: [tin mug, jar of jam, novel]}
  - {name: expedition newspaper, description: "One typed copy, with watercolours, bound in plywood and sealskin.", affordances: [gettable], size: small, emoji: 📰, text: "LOST, the sun. Finder please return. TO LET, desirable upper bunk, running water. GARDENING NOTES are held over."}
  - {name: fur boots, article: some, description: "Soft reindeer skin with the hair outside, stuffed with dry sedge.", affordances: [gettable, wearable], size: medium, emoji: 🥾}
  - {name: blubber stove, description: "Strips of fat are laid on a perforated tray, and drip on to the flames below.", affordances: [surface], size: large, emoji: 🔥, properties: {smell: Burnt fish and old boots.}, contents: [kettle, frying pan]}
  - {name: seal steak, description: "Almost black, like beef that has been kept in a boat.", affordances: [gettable, food], size: small, emoji: 🥩, fresh: true}
  - {name: mug of cocoa, description: "It tastes a little of paraffin and of last night's stew.", affordances: [gettable, drink], size: small, emoji: ☕, fresh: true}
  - {name: sledging biscuit, description: "Two ounces exactly, and hard enough to have cost several teeth.", affordances: [gettable, food], size: tiny, emoji: 🍘}
  - {name: chart table, description: "A drawing board on two cases, with a rail of lath.", affordances: [surface], size: large, emoji: 🗺️, contents: [unfinished chart, pencil]}
  - {name: unfinished chart, description: "A firm coastline becomes a dotted one, and then clean paper.", affordances: [gettable], size: small, emoji: 🗺️, text: "Appearance of land. High mountains reported here (not found). Unexplored."}
  - {name: dispatch box, description: "Black tin with white initials, soldered along the seams.", affordances: [container], size: medium, emoji: 🧳, properties: [openable], contents: [sealed letter, polar medal, bundle of banknotes]}
  - {name: polar medal, description: "An eight-sided silver piece on a plain white ribbon.", affordances: [gettable, wearable], size: tiny, emoji: 🎖️}
  - {name: sledging diary, description: "A pocket book in a canvas wallet, greasy at every corner.", affordances: [gettable], size: small, emoji: 📓, text: "Minus 41. Nine miles in ten hours. Surface awful. Talked of jam roll. Found a crumb in my bag and shared it by lot."}
  - {name: specimen cabinet, description: "Twenty shallow drawers, closed by a hinged bar and a padlock.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [fossil leaf, blown egg, meteorite]}
  - {name: fossil leaf, description: "A tongue-shaped print in grey shale, with every vein distinct.", affordances: [gettable], size: small, emoji: 🍂}
  - {name: blown egg, description: "Large, chalky and greenish, packed in a mitten.", affordances: [gettable], size: small, emoji: 🥚}
  - {name: meteorite, description: "A black, thumb-printed lump, found lying on ice forty miles from any rock.", affordances: [gettable], size: tiny, emoji: ☄️}
  - {name: plate camera, description: "Teak and red bellows, with each brass screw covered in leather.", affordances: [gettable], size: medium, emoji: 📷}
  - {name: glass negative, description: "It shows a white ship on black snow, under a black sun.", affordances: [gettable], size: small, emoji: 🖼️}
  - {name: geological hammer, description: "Its shaft is notched in inches for appearing in photographs.", affordances: [gettable, weapon], size: small, emoji: ⛏️}
  - {name: medicine chest, description: "An aluminium case of tiny tablets, with a set of dental forceps in the lid.", affordances: [container, gettable], size: medium, emoji: 💊, properties: [openable], contents: [bandage, medicine bottle]}
  - {name: sledge, description: "Twelve feet of ash and rawhide, with a bicycle wheel behind to count the miles.", affordances: [surface], size: large, emoji: 🛷, properties: [seat], contents: [sleeping bag, tin of pemmican]}
  - {name: sleeping bag, description: "Reindeer skin, moulting. It gains a pound of ice for every night out.", affordances: [gettable], size: medium, emoji: 🛌}
  - {name: dog whip, description: "A short handle and twenty-five feet of sealskin. Beginners hit their own ears.", affordances: [gettable, weapon], size: small, emoji: 🪢}
  - {name: fur mitts, article: some, description: "Wolfskin to the elbow, joined by a cord round the neck like a child's.", affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: instrument screen, description: "A white slatted box like a beehive, packed solid with drift after every blow.", affordances: [container], size: large, emoji: 🌡️, properties: [openable], contents: [spirit thermometer, pencil]}
  - {name: spirit thermometer, description: "Filled with red alcohol, since mercury would be solid.", affordances: [gettable], size: small, emoji: 🌡️}
  - {name: anemometer, description: "Four copper cups on a spindle. It is the third, the others having blown away.", affordances: [], size: medium, emoji: 🌬️}
  - {name: weather log, description: "The figures are an inch high, having been written in mitts.", affordances: [gettable], size: small, emoji: 📒, text: "Wind 70, minus 28, drift. Wind 85, drift. Wind 90, went on hands and knees. Calm. Could not sleep for the quiet."}
  - {name: windproof smock, description: "Close-woven gabardine, with a wired funnel to look out through.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: soapstone lamp, description: "A shallow half moon of stone, with a wick of moss laid along its edge.", affordances: [gettable], size: medium, emoji: 🪔, properties: [light]}
  - {name: snow knife, description: "A broad curved blade of antler, licked before use to give it a skin of ice.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: harpoon, description: "Its ivory head comes off and turns sideways, on a line of bearded seal.", affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: snow goggles, article: some, description: "Carved from driftwood with two slits. Unlike the glass ones, they never fog.", affordances: [gettable, wearable], size: tiny, emoji: 🥽}
  - {name: rope ladder, description: "Its top is made fast to a sledge laid across the gap.", affordances: [], size: large, emoji: 🪜}
  - {name: ice axe, description: "Chest high, on an ash shaft, and used mostly for prodding ahead.", affordances: [gettable, weapon], size: medium, emoji: ⛏️}
  - {name: crampons, article: some, description: "Home-made, from boot soles and sharpened bolts.", affordances: [gettable, wearable], size: small, emoji: 🥾}
  - {name: depot box, description: "Three-ply with riveted edges, hasped against animals and second thoughts.", affordances: [container], size: large, emoji: 📦, properties: [openable], contents: [tin of pemmican, sledging biscuit, bar of chocolate, box of matches]}
  - {name: depot note, description: "A leaf from a notebook, rolled in a film canister.", affordances: [gettable], size: tiny, emoji: 📝, text: "Passed here on the 9th, all fit. Have taken our third. Bad crevasses 4 miles on, keep left. The onion is a present."}
  - {name: paraffin tin, description: "A red gallon can, lighter than it should be. The leather washers perish in the cold.", affordances: [gettable], size: medium, emoji: 🛢️, properties: [vessel]}
  - {name: pyramid tent, description: "Six bamboos and a cover, entered on all fours through a sleeve.", affordances: [container], size: huge, emoji: ⛺, properties: [openable], contents: [sleeping bag, pressure stove]}
  - {name: pressure stove, description: "A brass burner with a pump, and a pricker tied on that is worth all their lives.", affordances: [gettable], size: small, emoji: 🔥, properties: [device]}
  - {name: theodolite, description: "A four-inch instrument, at which one must be careful not to breathe.", affordances: [], size: medium, emoji: 📐}
  - {name: silk flag, description: "Sewn by a queen, and carried all this way wrapped round a waist.", affordances: [gettable], size: small, emoji: 🚩}
  - {name: bar of chocolate, description: "Scored with a knife into five scrupulously equal parts.", affordances: [gettable, food], size: tiny, emoji: 🍫}
