setting:
  name: Prairie Farm
  description: A family homestead on the great plains, from the sod-house years to the Dust Bowl.
  entrance: Section Road
  near: [travelling-carnival, fifties-town]
  keys:
    granary key: It is kept on a nail beside the lock, where the neighbours can find it.
    hope chest key: Small and bright, on a bit of blue hair ribbon.
    schoolhouse key: Tied to a corn cob, and entrusted to whoever lights the stove.
    skeleton key: It came from the catalogue with the doors, and has never been turned.
  doors:
    screen door: A long spring slaps it shut, and tufts of cotton plug the holes.
    plank door: It hangs on harness leather, with a latch string through a hole.
    storm door: Tar paper and lath, with a brick on a rope to hold it against the wind.
  themes: [a prairie homestead, a little house on the prairie, a Kansas farm before the tornado, the Dust Bowl, an Oklahoma farm in 1935, a Nebraska sod house, Norwegian settlers in Dakota, a Saskatchewan wheat farm in the 1920s, the great blizzard of 1888, a Depression-era farm facing foreclosure, a haunted farmhouse on the plains, a scarecrow that moves in the cornfield, a pig and a spider in an old barn, a one-room schoolhouse, homesteaders, an orphan train child placed on a farm, a plague of grasshoppers, threshing time in Iowa in 1910, something fell from the sky on a farm in 1938, a mail-order bride in Montana, bank robbers hiding in a barn in 1933, a Mennonite farm, Ukrainian pioneers in Alberta, a black homesteading colony in Kansas, a woman alone with the prairie wind, American gothic, a rainmaker comes to a drought-struck farm, a pioneer Christmas, a family murdered on a lonely farm in 1912, an old Midwestern farm]
  loose: [an Australian sheep station in 1900, an Argentine estancia, a sharecropper's cabin in the 1930s, an Appalachian hill farm, an Amish farm, a Victorian English farm, a Boer farm on the veld, a migrant camp in 1930s California, a Soviet collective farm, an Irish smallholding in the 1840s, a New England farm in 1890, an early kibbutz]
locations:
  - name: Section Road
    description: Two ruts run dead straight from one edge of the sky to the other. A mailbox is nailed to a post set in a milk can. Barbed wire follows the ditch, with tumbleweeds packed against it.
    life: A meadowlark is singing on a post, and a caller's dust can be seen half an hour off.
    background: The surveyors ruled the country into mile squares without looking up. A quarter of one was free to anybody who could stand it for five years.
    moods:
      abandoned: Blown soil has buried the fence, and a second has been built on top and buried too.
      snowbound: Only the tips of the posts show which white is road.
      night: One lamp shows, six miles away, and is company.
    scenery: {ruts: When they get too deep a new pair is started alongside., wire: The top strand carries the neighbours' telephone., tumbleweeds: They came in with the flax seed.}
    indoors: false
    level: 0
    look: grass
    tags: [road, prairie, plains, mailbox, lane, fence]
    neighbors: [Front Porch, Wheat Field, Schoolhouse, Cemetery]
    characters: [mail carrier, banker, farm dog]
    objects: [mailbox, farm truck, sale bill, fence pliers, arrowhead]
  - name: Front Porch
    description: A strip of roof on turned posts is the only shade for a mile. The porch swing hangs at one end. Wind has sanded the paint from the clapboards, and a lilac slip is fenced in by the step with barrel staves.
    life: Peas rattle into a dishpan, and the swing chains creak.
    background: The house came by rail, in numbered pieces. The front door is for the minister and funerals.
    moods:
      abandoned: The swing hangs by one chain, and a drift of dust lies against the door.
      night: Heat lightning flickers along the horizon, too far off to be any use.
      haunted: The swing is going steadily, across the wind.
    scenery: {lilac: It has lived on dishwater since it came from Ohio in a potato., clapboards: Hail has dimpled them all over., posts: Children's heights are notched in one.}
    indoors: false
    level: 0
    look: village
    tags: [porch, veranda, farmhouse, homestead, house]
    neighbors: [Section Road, Farm Kitchen, Parlour, Windmill]
    characters: [grandmother, banker, farm dog]
    objects: [porch swing, rain gauge, straw hat, pitcher of lemonade, broom]
  - name: Farm Kitchen
    description: A nickel-trimmed cookstove has a whole wall to itself, with a box of corn cobs beside it. Oilcloth is tacked to the table. A pie safe stands with its feet in saucers, and rags are stuffed along the window sashes.
    life: Bread is rising under a towel, and a box of chicks is cheeping by the stove.
    background: At threshing, twenty men are fed here five times a day. The farm is judged by it for the rest of the year.
    moods:
      abandoned: The plates are laid face down, each under an even coat of silt.
      snowbound: Frost furs every nail head, and hay is being twisted into sticks to burn.
      festive: Popcorn is being strung, and there is an orange at each place.
    scenery: {oilcloth: The pattern survives only where it hangs over., rags: They are wetted when a duster is coming., cobs: A boxful will just boil a kettle.}
    indoors: true
    level: 0
    look: timber
    tags: [kitchen, farmhouse, stove, cooking, home]
    neighbors: [Front Porch, Parlour, Sleeping Loft, Milk House, Storm Cellar]
    characters: ["farmer's wife", grandmother, farm girl, farmer]
    objects: [cookstove, pie safe, mail-order catalogue, shotgun, oil lamp, kitchen table]
  - name: Sleeping Loft
    description: The roof comes down to the floor on both sides, with the points of the shingle nails showing. A curtain divides the boys' end from the girls'. There is a hope chest under the gable window, and a grating lets up heat from below.
    life: The corn husk mattresses crackle, and grown-up talk rises through the grating.
    background: Five have slept here at once, crosswise. Whoever is nearest the stovepipe has to get up first.
    moods:
      abandoned: Mud daubers have built all along the ridge.
      snowbound: A fine line of snow lies across the quilts under every crack.
      burnt: The rafters stand open, black against an enormous sky.
    scenery: {nails: Everyone learns to sit up slowly., curtain: It is made of flour sacks and still says so., grating: Most family news is learned at it.}
    indoors: true
    level: 1
    look: timber
    tags: [loft, bedroom, attic, children, upstairs]
    neighbors: [Farm Kitchen, Bedroom]
    characters: [farm girl, farm boy, schoolteacher]
    objects: [hope chest, patchwork quilt, rag doll, sunbonnet, candle]
  - name: Windmill
    description: A steel tower straddles the well, with a wheel of tin blades forty feet up. A pipe leads from the pump to a round stock tank. The ground about it is trodden bare, and a ladder goes up one leg to a tiny platform.
    life: The rod clanks up and down, and water comes in gulps.
    background: They dug three dry holes before this one, and hauled from the creek for two years. It goes down two hundred feet.
    moods:
      abandoned: Half the blades are gone, and the rest go round with a shriek.
      haunted: There is not a breath of air, and the wheel is spinning hard.
      snowbound: The overflow has built a green glacier round the tower's feet.
    scenery: {blades: The tail vane has been used for target practice., platform: Three towns can be seen from it on a clear day., pipe: A tin dipper is wired to the end.}
    indoors: false
    level: 0
    look: village
    tags: [windmill, well, pump, water, farmyard, tank]
    neighbors: [Front Porch, Barn, Hen House, Milk House, Garden]
    characters: [farmer, hired man, farm boy]
    objects: [stock tank, brake lever, dowsing rod, bucket, oil can]
  - name: Barn
    description: Stalls run down both sides of a red barn that cost twice as much as the house. Collars hang on pegs, each under a name. A feed bin stands by the ladder, and a rope leads from the doorpost away across the yard.
    life: Milk rings in a pail, and big jaws grind on either hand.
    background: It was raised in a day by forty neighbours. The rope is for finding the way back in a blizzard.
    moods:
      abandoned: The whole building leans away from the wind, and light comes through in stripes.
      burnt: A rectangle of stone footings encloses ash, hinges and horseshoes.
      night: Animals shift and sigh in the dark, and it is warmer than the house.
    scenery: {stalls: The edges have been chewed into curves., collars: Each is shaped to one neck and will fit no other., rope: It is strung in November and taken down in April.}
    indoors: true
    level: 0
    look: timber
    tags: [barn, stable, cows, milking, horses, livestock]
    neighbors: [Windmill, Hayloft, Machine Shed, Pasture Track]
    characters: [hired man, milk cow, farmer, horse]
    objects: [feed bin, milking stool, harness, pitchfork, lantern]
  - name: Hayloft
    description: Rafters arch overhead like an upturned boat. An iron hay fork hangs from a track along the ridge, and the floor has been polished by hay until it is as slick as glass. Square holes open over the mangers.
    life: Dust turns in the beams of light, and there are kittens somewhere.
    background: It is emptiest in June, and that is when the dances are held.
    moods:
      abandoned: Owl pellets lie in a heap below the ridge.
      festive: Lanterns hang from the track, and four squares are stamping to a fiddle.
      haunted: The rope is swinging out and back, with a weight on it that you cannot see.
    scenery: {rafters: A large grey spider has the corner by the hay door., holes: Every child on the place has been down one by accident., track: It rumbles like a train.}
    indoors: true
    level: 1
    look: timber
    tags: [hayloft, haymow, hay, barn dance, hiding place]
    neighbors: [Barn]
    characters: [farm boy, hobo, cat]
    objects: [hay fork, bedroll, harmonica, fiddle, apple]
  - name: Hen House
    description: A low shed faced with old window sashes has a ladder of roosts along the back. The nest boxes are orange crates. Flattened tins have been nailed over a series of holes at ground level.
    life: A hen is announcing an egg as though it were the first.
    background: The wheat pays the bank, when there is wheat. Everything else is bought with eggs.
    moods:
      abandoned: A few feathers stir in the wire, and a snake has left its skin.
      night: A row of humps mutters and shuffles along by one.
      flooded: The cloudburst has floated the feed trough out of the door.
    scenery: {roosts: They are painted with kerosene against mites., tins: Each marks a visit from a skunk., sashes: They came from a neighbour who gave up.}
    indoors: true
    level: 0
    look: timber
    tags: [chicken coop, hens, eggs, poultry, coop]
    neighbors: [Windmill, Garden, Outhouse]
    characters: ["farmer's wife", farm girl, rooster]
    objects: [nest boxes, egg basket, axe, sack]
  - name: Milk House
    description: Well water is piped through a cement trough in this little stone building on its way to the cattle. The cream separator is bolted to the floor. Its thirty-two discs hang on a wire, above a row of crocks.
    life: It is the one cool place, and a watermelon is bobbing among the cans.
    background: Cream goes to town on Saturday. The cheque is the only cash between harvests.
    moods:
      abandoned: The trough is dry, with a mouse's skeleton in it.
      flooded: The overflow is blocked, and the cans are jostling out over the sill.
      snowbound: The milk has frozen and lifted the lids on white stalks.
    scenery: {trough: A salamander lives at the inlet., discs: Every one must be washed daily and put back in order., crocks: Each has a plate and a stone on top.}
    indoors: true
    level: 0
    look: stone
    tags: [dairy, milk, cream, butter, spring house]
    neighbors: [Windmill, Farm Kitchen]
    characters: ["farmer's wife", neighbour, cat]
    objects: [cream separator, butter churn, cream can, apron]
  - name: Storm Cellar
    description: Six steps go down under a mound to a cave lined with railway ties. Shelves of sealed jars take up one side, and a plank seat the other. A chain hangs from the inside of the hatch, for holding it shut.
    life: It smells of potatoes, and a toad moves over for you.
    background: When the sky turns green, the family comes down with the deed and the baby. They have twice gone up to find the hen house somewhere else.
    moods:
      abandoned: The jars have gone black, and roots hang through the roof.
      flooded: Pickles and peaches float at the level of the third step.
      haunted: The hatch is being tugged from above, and it is a still, fine day.
    scenery: {jars: They are dated and there is a gap for the dry years., chain: It has lifted a grown man off his feet., ties: The railroad has not missed them.}
    indoors: true
    dark: true
    level: -1
    look: earth
    tags: [storm cellar, tornado, root cellar, shelter, cyclone cave]
    neighbors: [Farm Kitchen, Garden]
    characters: [grandmother, farm girl]
    objects: [deed box, jar of peaches, dust mask, lantern, shovel]
  - name: Machine Shed
    description: An open-fronted shed shelters everything that is not yet paid for. The tractor stands on spiked steel wheels, in front of a threshing machine as long as a house. Bolts are sorted into coffee cans along a beam.
    life: A sickle bar is being ground, one tooth at a time.
    background: Eight farms own the thresher between them. It is forty miles to a spare part, and most things are mended with wire.
    moods:
      abandoned: Sunflowers have grown up through the wheels.
      burnt: The sheet iron has draped itself over the machinery like cloth.
      night: Spouts and elevators stand up in the dark like the necks of animals.
    scenery: {cans: None of the bolts has ever been the right one., beam: Each year's yield is written on it in axle grease.}
    indoors: true
    level: 0
    look: earth
    tags: [shed, tractor, machinery, tools, plough, thresher]
    neighbors: [Barn, Wheat Field, Workshop]
    characters: [farmer, hired man, neighbour]
    objects: [tractor, threshing machine, baling wire, bib overalls, grindstone, toolbox]
  - name: Wheat Field
    description: A hundred and sixty acres lie as flat as a table, drilled in rows that meet in the distance. A scarecrow leans at one corner. The breaking plough has been left on the headland, by a pile of stones and buffalo bones.
    life: The wind goes over the wheat in long swells, with a dry whisper.
    background: The sod tore like canvas when it was first turned. In ten years there have been three crops, two hailstorms and the grasshoppers.
    moods:
      abandoned: The soil has blown away down to the hardpan, which still shows the marks of the plough.
      burnt: Black stubble runs to the horizon, stopping at three furrows round the yard.
      haunted: A path is opening through the wheat, coming this way.
    scenery: {rows: The neighbours drive by on Sunday to see if they are straight., bones: They fetched eight dollars a ton in the first winter., stones: Frost brings up a new crop each spring.}
    indoors: false
    level: 0
    look: grass
    tags: [field, wheat, cornfield, crops, harvest, scarecrow]
    neighbors: [Section Road, Machine Shed, Pasture Track, Sod House]
    characters: [farmer, hired man, crow]
    objects: [scarecrow, breaking plough, scythe, water jug, arrowhead]
  - name: Sod House
    description: Walls a yard thick are laid up from slabs of turf, grass side down. The roof is poles and earth, with a muslin ceiling to catch what drops. A packing-case cradle stands under the one deep window.
    life: It is cool and very quiet, and a cricket is at work in the wall.
    background: The family's first seven years were spent here. It cost two dollars and seventy-eight cents, mostly for the window.
    moods:
      abandoned: It is slumping back into the prairie, with prickly pear on the roof.
      flooded: It has stopped raining outside, and will go on in here for two days.
      haunted: A geranium is flowering on the sill, and has just been watered.
    scenery: {walls: They are papered with newspapers from back home., muslin: Something long has made it sag., window: It travelled five hundred miles in a feather bed.}
    indoors: true
    level: 0
    look: earth
    tags: [soddy, sod house, dugout, claim shanty, pioneer, cabin]
    neighbors: [Wheat Field, Pasture Track]
    characters: [hobo, grandmother, first settler]
    objects: [packing-case cradle, "settler's diary", coffee mill, buffalo robe, iron stove]
  - name: Schoolhouse
    description: A white box with three windows a side stands alone on its acre. The desks are screwed to runners and go up in size towards the back. A globe hangs on a pulley over the recitation bench, and lard pails line the shelf.
    life: The third grade, who is called Olga, is reading aloud.
    background: It is also church, polling place and court. No child in the district has more than three miles to walk.
    moods:
      abandoned: The desks have been pushed aside, and it has been used to store oats.
      snowbound: The desks are being broken up for the stove, smallest first.
      festive: Decorated supper boxes are being auctioned, and a young man is bidding a week's wages.
    scenery: {desks: One inkwell has a gopher's tail in it., pails: Dinner is bread and syrup or a cold potato., windows: They are set too high to be looked out of.}
    indoors: true
    level: 0
    look: timber
    tags: [school, one-room schoolhouse, classroom, teacher, meeting house]
    neighbors: [Section Road, Cemetery]
    characters: [schoolteacher, farm boy, farm girl, neighbour]
    objects: [globe, slate, hand bell, iron stove, stick of chalk, bench]
  - name: Pasture Track
    filler: true
    description: A path one cow wide winds through a piece of grass that has never been ploughed. It skirts a shallow, round wallow.
    life: Grasshoppers go off ahead of you like sparks.
    background: Rings of stones on the rise show where Pawnee or Lakota lodges stood, within the memory of people living.
    moods: {abandoned: The bluestem has grown back as high as a rider.}
    scenery: {wallow: Buffalo made it and it still holds the rain., grass: Its roots go down farther than the cellar.}
    indoors: false
    level: 0
    look: grass
    tags: [pasture, prairie, grassland, path, meadow]
    neighbors: [Barn, Wheat Field, Sod House, Riverbank]
    characters: [milk cow, coyote]
    objects: [arrowhead, horseshoe]
  - name: Outhouse
    filler: true
    description: A narrow hut with a moon cut in it is staked down at all four corners. The seat has two holes, one of them small.
    life: A wasp is going over the ceiling.
    background: It is tipped over every Hallowe'en.
    moods: {abandoned: It lies on its back in the weeds.}
    scenery: {moon: It frames a piece of the barn., seat: It has been sanded with real care.}
    indoors: true
    level: 0
    look: timber
    tags: [outhouse, privy, toilet, backhouse, yard]
    neighbors: [Hen House, Garden]
    characters: [rooster]
    objects: [mail-order catalogue, bucket]
characters:
  - {name: farmer, description: "A long, stooped man, burnt brick red up to his hat line and white as an egg above it.", persona: "I look at the sky first thing and last thing. When we have a crop there is no price, and when there is a price we have no crop. Next year ought to be good.", topics: {rain: It went north of us again., mortgage: It works nights and Sundays too., wheat: I never count it till it is in the bin.}, emoji: 👨‍🌾, wearing: [bib overalls, straw hat], carrying: [fence pliers]}
  - {name: "farmer's wife", description: "A spare, quick woman in a flour-sack apron, with a squint from looking down the road.", persona: "I cried when I saw it, and then I got supper. I went eleven weeks once without seeing another woman. I would not go back now, the trees would crowd me.", topics: {egg money: It is mine and it is shoes., dust: I knead bread inside a drawer., wind: You only notice when it quits.}, emoji: 👩‍🌾, wearing: [apron], carrying: [egg basket]}
  - {name: grandmother, description: "A tiny old woman in a black kerchief, who has never taken to English or to the rocking chair.", persona: "I walked here behind the wagon. We picked the seed wheat grain by grain in the old country, and sewed it in our hems. All that out there came from my skirt.", topics: {grasshoppers: They ate the handles off the hoes., sod house: It was warmer than this., storm: When the hens go in at noon then so should you.}, emoji: 👵, stays: [night], wearing: [shawl], carrying: [prayer book]}
  - {name: farm girl, description: "A barefoot ten-year-old with brown plaits, her bonnet hanging down her back.", persona: "I have killed two rattlesnakes with a hoe. I'm raising the runt, and Pa says not to name him. I have never seen a hill, but I've read about them.", topics: {runt: His name is Senator., tornado: It took the wash and left the line., catalogue: I have picked one thing on every page.}, emoji: 👧, wearing: [sunbonnet], carrying: [slate]}
  - {name: farm boy, description: "A thirteen-year-old with a home haircut, whose wrists have left his sleeves behind.", persona: "I go to school when the ground is frozen. I can drive four horses abreast. At night you can hear the train, and I know what time it gets to Chicago.", topics: {chores: Six cows before it is light., gophers: The county pays a cent a tail., hayloft: Nobody is up there. I just like extra biscuits.}, emoji: 👦, carrying: [pocket knife, arrowhead]}
  - {name: hired man, description: "A silent Swede with enormous hands and a lip full of snuff.", persona: "I came for one harvest, nine years ago. I get twenty dollars a month, or I am owed it. Horses I understand.", topics: {tractor: It does not know when to stop and it has no colts., wages: I am saving for a place farther west., well: I found it with a willow stick.}, emoji: 🧑‍🌾, stays: [night], wielding: [pitchfork], carrying: [dowsing rod]}
  - {name: schoolteacher, description: "A girl of seventeen with her hair newly put up, shorter than three of her pupils.", persona: "I board a month with each family, and share a bed with the second grade. I have eight classes and five languages. I keep one chapter ahead.", topics: {pupils: The big boys come in December to try me., blizzard: I tied them together with the bell rope and followed the fence., contract: I may not marry or be seen at the depot.}, emoji: 👩‍🏫, carrying: [hand bell, novel]}
  - {name: neighbour, description: "A broad-shouldered black woman in a man's hat, who proved up the next claim by herself.", persona: "I came out from Kentucky with a mule and a stove. It has my name on it at the land office. I have delivered every child this side of the creek, and laid out a few.", topics: {claim: Five years and I never slept off it one night., auction: We all bid a penny and gave it back to him., borrowing: I have come about my post-hole digger.}, emoji: 🤠, carrying: [jar of peaches], wearing: [work boots]}
  - {name: mail carrier, description: "A dusty woman with one arm much browner than the other.", persona: "Thirty-one miles and fifty-four boxes. I have carried chicks, false teeth and a tombstone. If a flag stays up two days, I go in and look.", topics: {news: The postcards say it is dry all over., road: It is gumbo when wet so I have had no trouble lately., leaving: Four more boxes nailed shut since spring.}, emoji: 📬, carrying: [parcel, newspaper]}
  - {name: banker, description: "A plump, unhappy man in town shoes, who stays near his car.", persona: "I was just passing. I lent them the money when wheat was two dollars, and I urged them to take more. I own eleven farms now, and I cannot sleep.", topics: {mortgage: It falls due after harvest., bank: "It is perfectly sound. Who has been asking?", land: I could not give it away.}, emoji: 💼, wearing: [felt hat], carrying: [sale bill, pocket watch]}
  - {name: hobo, description: "A courteous, unshaven man in the remains of a good suit, with hay on the shoulders.", persona: "I follow the harvest up from Texas. I always hand over my matches before I sleep in a barn. There is a cat chalked on your gatepost, and it means a kind woman.", topics: {work: I will split wood if you can find any., trains: Catch the front ladder of the car., past: I sold pianos.}, emoji: 🎒, stays: [night], carrying: [bedroll, harmonica]}
  - {name: farm dog, description: "A yellow collie of sorts, with burrs in his ruff.", persona: "He sees every vehicle off the property, and has yet to lose a contest.", speaks: false, emoji: 🐕, stays: [night], carrying: []}
  - {name: milk cow, description: "A bony red cow with a crumpled horn and a wooden yoke to keep her out of fences.", persona: "She waits until the pail is nearly full before moving her foot.", speaks: false, emoji: 🐄, carrying: []}
  - {name: rooster, description: "A barred grey bird whose comb lost its points to frost.", persona: "He attacks from behind, and only those carrying something.", speaks: false, emoji: 🐓, carrying: []}
  - {name: coyote, description: "A lean, dust-coloured animal, trotting slightly sideways.", persona: "It knows the range of the shotgun to a yard.", speaks: false, emoji: 🐺, stays: [abandoned, night], carrying: []}
  - {name: first settler, nature: spirit, comes: [haunted], description: "A woman in a faded calico dress, holding up a lamp, with snow on her shoulders that does not melt.", persona: "He only went out to see to the oxen. I kept the light in the window, and then I took it to the door, and then a little way farther. It cannot be more than a few steps.", topics: {blizzard: The morning was so mild that we had the door open., husband: They say he was in the haystack the whole time and quite safe., claim: We had only four months to go.}, emoji: 👻, carrying: [oil lamp]}
objects:
  - {name: mailbox, description: "A tin tunnel with a red flag, and the name in house paint.", affordances: [container], size: medium, emoji: 📫, properties: [openable], contents: [sealed letter, seed packet]}
  - {name: seed packet, description: "Sent free by a congressman, with a picture of an impossible tomato.", affordances: [gettable], size: tiny, emoji: 🌱}
  - {name: farm truck, description: "An old touring car with the back sawn off, trailing a chain to earth the static in dust storms.", affordances: [container], size: huge, emoji: 🛻, properties: [device, seat], contents: [spanner, sack]}
  - {name: sale bill, description: "A yellow poster with tack holes in the corners.", affordances: [gettable], size: small, emoji: 📜, text: "PUBLIC SALE. As I am going to Oregon: 4 horses, 6 cows, binder, organ, and other articles too numerous to mention. Lunch by the Ladies' Aid."}
  - {name: fence pliers, article: some, description: "Hammer, cutter and staple puller in one, polished by a hip pocket.", affordances: [gettable], size: small, emoji: 🔧}
  - {name: arrowhead, description: "Pink flint, finely notched, left standing on a little pillar by the wind.", affordances: [gettable], size: tiny, emoji: 🔺}
  - {name: porch swing, description: "A slatted seat on chains, wide enough for two who are engaged.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: rain gauge, description: "A glass tube given away by a seed merchant. A spider has lived in it for some time.", affordances: [gettable], size: small, emoji: 🧪, properties: [vessel]}
  - {name: straw hat, description: "Sweat has drawn a range of hills round the crown.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: pitcher of lemonade, description: "Made with one lemon and a good deal of vinegar, for company.", affordances: [gettable, drink], size: medium, emoji: 🍋, fresh: true}
  - {name: cookstove, description: "Six lids, a warming oven and a tank at the side for hot water.", affordances: [surface], size: huge, emoji: 🍳, contents: [coffee pot, frying pan, flat iron]}
  - {name: coffee pot, description: "Speckled blue enamel. The grounds are settled with an eggshell.", affordances: [gettable], size: small, emoji: ☕, properties: [vessel]}
  - {name: pie safe, description: "A cupboard with tin panels, punched in stars to let in air and keep out flies.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [sour cream pie, cornbread, egg money]}
  - {name: sour cream pie, description: "With raisins, which is what one makes when there is no fruit for two hundred miles.", affordances: [gettable, food], size: small, emoji: 🥧, fresh: true}
  - {name: cornbread, article: some, description: "A yellow wedge with a brown crust, baked in bacon grease.", affordances: [gettable, food], size: small, emoji: 🍞, fresh: true}
  - {name: egg money, article: some, description: "Four dollars and ten cents, in a baking powder tin.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: mail-order catalogue, description: "A thousand pages. The soft ones of the index have been used first.", affordances: [gettable], size: medium, emoji: 📖, text: "Our Prairie Queen parlour organ, eleven stops, mouse proof, $27.45. Send no money. See also Trusses, Tombstones, Twine."}
  - {name: shotgun, description: "A single barrel, with the stock bound in copper wire, kept for hawks.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: hope chest, description: "Cedar, with a brass lock, and filled at the rate of two pillowcases a winter.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [wedding dress, garnet brooch, silver spoon]}
  - {name: wedding dress, description: "Brown silk, so as to be useful afterwards.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: garnet brooch, description: "The one thing from the old country that was not sold to buy oxen.", affordances: [gettable, wearable], size: tiny, emoji: 💎}
  - {name: patchwork quilt, description: "Everyone in the family can find a shirt in it.", affordances: [gettable, wearable], size: medium, emoji: 🛏️}
  - {name: sunbonnet, description: "Calico, stiffened with slats of cardboard. It is like looking down a stovepipe.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: stock tank, description: "Ten feet across and green inside. It serves for cattle, swimming and baptism.", affordances: [], size: huge, emoji: 💧, properties: [source]}
  - {name: brake lever, description: "A stick on a wire that folds the tail and turns the wheel out of the wind.", affordances: [], size: medium, emoji: 🕹️, properties: [lever]}
  - {name: dowsing rod, description: "A willow fork, with the bark twisted off where it is gripped.", affordances: [gettable], size: small, emoji: 🌿}
  - {name: feed bin, description: "A slope-lidded box with a hasp, since one of the horses can undo latches.", affordances: [container], size: large, emoji: 🌾, properties: [openable], contents: [ear of corn, bottle of liniment]}
  - {name: ear of corn, description: "A foot long and hard as teeth, with a ribbon from the county fair.", affordances: [gettable], size: small, emoji: 🌽}
  - {name: bottle of liniment, description: "A square bottle with a horse on the label.", affordances: [gettable], size: small, emoji: 🧴, text: "For man or beast. Relieves spavin, sweeny, caked udder and low spirits."}
  - {name: milking stool, description: "Two bits of plank nailed in a T. The milker supplies the other legs.", affordances: [gettable], size: medium, emoji: 🪑, properties: [seat]}
  - {name: hay fork, description: "A pair of iron jaws that lifts a quarter of a wagonload, and drops it at a tug on a cord.", affordances: [], size: large, emoji: 🪝, properties: [lever]}
  - {name: bedroll, description: "A blanket lined with newspapers and tied with a necktie.", affordances: [gettable], size: medium, emoji: 🛌}
  - {name: harmonica, description: "The plating has worn off, and there is chaff in the low notes.", affordances: [gettable], size: tiny, emoji: 🎵}
  - {name: nest boxes, article: some, description: "There are twelve, and all the hens want the same one.", affordances: [container], size: large, emoji: 🪺, contents: [brown egg, china egg]}
  - {name: brown egg, description: "It has a small feather stuck to it.", affordances: [gettable, food], size: tiny, emoji: 🥚, fresh: true}
  - {name: china egg, description: "Put in to give the hens the idea. It has been through a bull snake.", affordances: [gettable], size: tiny, emoji: 🥚}
  - {name: egg basket, description: "Wire, with a handle wrapped in rag and a layer of oats in the bottom.", affordances: [gettable], size: medium, emoji: 🧺}
  - {name: cream separator, description: "A bowl, two spouts and a crank, with a bell that rings until you turn fast enough.", affordances: [], size: large, emoji: 🥛, properties: [device]}
  - {name: butter churn, description: "A stoneware jar with a dasher. It takes about nine verses of a hymn.", affordances: [gettable], size: medium, emoji: 🧈, properties: [vessel]}
  - {name: cream can, description: "Five gallons, with a brass tag so that the railway will send it home.", affordances: [gettable], size: medium, emoji: 🥛, properties: [vessel]}
  - {name: deed box, description: "A locked tin, kept below ground where neither fire nor wind can get it.", affordances: [container, gettable], size: medium, emoji: 🗃️, properties: [openable], contents: [homestead patent, photograph, gold ring]}
  - {name: homestead patent, description: "Engraved, with a red seal and the President's name written by a clerk.", affordances: [gettable], size: small, emoji: 📜, text: "The north-east quarter of Section 14, Township 9, Range 31, to have and to hold, with the appurtenances, for ever."}
  - {name: jar of peaches, description: "Halves packed round side out in blue glass, saved for sickness or the preacher.", affordances: [gettable, food], size: small, emoji: 🍑}
  - {name: dust mask, description: "Red Cross gauze, with two brown spots where the nostrils go.", affordances: [gettable, wearable], size: tiny, emoji: 😷}
  - {name: tractor, description: "Grey iron with a pan seat. It starts with a crank and has broken one arm.", affordances: [], size: huge, emoji: 🚜, properties: [device, seat]}
  - {name: threshing machine, description: "Galvanised, and covered in pulleys, with its long blower folded along its back.", affordances: [], size: huge, emoji: ⚙️}
  - {name: baling wire, article: some, description: "A rusty hank of what holds the farm together.", affordances: [gettable], size: small, emoji: ➰}
  - {name: bib overalls, article: some, description: "Faded nearly white, with patches on the patches and a nail for one button.", affordances: [gettable, wearable], size: medium, emoji: 👖}
  - {name: scarecrow, description: "A stuffed sack with a charcoal face, in a coat too far gone for the hired man.", affordances: [], size: large, emoji: 🎃}
  - {name: breaking plough, description: "It has a long, low share, with curved rods to lay the sod over in one ribbon.", affordances: [], size: large, emoji: 🌾}
  - {name: scythe, description: "Kept for corners, and whetted until the blade is two fingers wide.", affordances: [gettable, weapon], size: medium, emoji: 🌾}
  - {name: packing-case cradle, description: "The rockers are cut from a wagon wheel, and one side says AXLE GREASE.", affordances: [container], size: large, emoji: 🛏️, contents: [blanket, rag doll]}
  - {name: "settler's diary", description: "A pocket account book, with a line for each day.", affordances: [gettable], size: small, emoji: 📓, text: "Wind. Washed. Wind. Saw a man go by. Baby has a tooth. Fire to the west, ploughed all night. Wind."}
  - {name: coffee mill, description: "A box with a crank, in which a whole winter's flour was once ground.", affordances: [gettable], size: small, emoji: ☕}
  - {name: buffalo robe, description: "Bald along the folds, and as heavy as a calf.", affordances: [gettable, wearable], size: medium, emoji: 🦬}
  - {name: globe, description: "Bought with the proceeds of a pie supper. The home county has been worn off by fingers.", affordances: [], size: medium, emoji: 🌍}
  - {name: slate, description: "Its frame is bound in red felt for quietness.", affordances: [gettable], size: small, emoji: 📝, text: "A wagon box is 10 ft by 3 ft by 2 ft. How many bushels will it hold? Underneath: We never had that many."}
  - {name: hand bell, description: "With the wind behind it, it can be heard in the next district.", affordances: [gettable], size: small, emoji: 🔔}
