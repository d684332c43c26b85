setting:
  name: Barricaded Mall
  description: A shopping centre sealed from within and lived in by survivors.
  entrance: Loading Bay
  near: [zombie-town, ruined-city]
  keys: {shutter key: A stubby barrel key on a shop lanyard., master key: Stamped DO NOT DUPLICATE., kiosk key: Its fob is a plastic doughnut.}
  doors: {roller shutter: The slats bulge inward at chest height., fire door: A bicycle lock is threaded through its push bar.}
  themes: [a shopping mall in a zombie apocalypse, survivors holed up in a mall, a barricaded shopping centre, zombies at the mall doors, a fortified superstore, living in a department store after the outbreak, mall siege, a post-apocalyptic food court, a tribe that lives in an old galleria, trapped in a retail park by the infected, an American mall after the collapse, teenagers running a mall at the end of the world, a plague quarantine in a shopping arcade, the undead go shopping, a megamall fortress, last stand in a supermarket]
  loose: [survivors in an airport terminal, a fortified stadium, a barricaded school after the outbreak, a casino held against the dead]
locations:
  - name: Loading Bay
    description: A delivery lorry has been reversed into the dock so tightly that its sides are scraped bare. The way in is through its cab. A quarantine cage of stock trolleys stands on the platform.
    life: Newcomers are being asked to roll up their sleeves.
    background: The lorry was carrying garden furniture, to lasting disappointment.
    moods: {abandoned: The lorry has settled on its rims and left a gap above., burnt: Its trailer is a row of blackened hoops.}
    scenery: {lorry: Mattresses are stuffed round the wheels., platform: A yellow line shows where to stand.}
    indoors: true
    level: 0
    look: concrete
    tags: [loading bay, dock, deliveries, entrance, quarantine]
    neighbors: [Service Corridor, Barricade, Generator Shed]
    characters: [security guard, scavenger]
    objects: [quarantine cage, house rules, shopping trolley, crowbar]
  - name: Atrium
    description: Two tiers of shopfronts surround a tiled fountain under a glass roof. Gutters of split drainpipe lead down to it from the broken panes, past plastic palms and the mall directory.
    life: Children race office chairs round the water queue.
    background: Meetings are held here. Whoever has the lost-child microphone may speak.
    moods: {abandoned: Real saplings have overtopped the plastic ones., festive: The entire stock of Christmas decorations is up at once.}
    scenery: {palms: Socks are pegged to the fronds., gutters: They are joined with parcel tape.}
    indoors: true
    level: 0
    look: marble
    tags: [atrium, concourse, fountain, plaza, mall]
    neighbors: [Main Doors, Food Court, Sports Shop, Bed Showroom, Service Corridor]
    characters: [centre manager, late shopper, skater]
    objects: [fountain, mall directory, bucket, gift card]
  - name: Main Doors
    description: Vending machines and benches are heaped to the lintel and cinched with ratchet straps. The glass behind them is painted over, apart from one spyhole. A shop dummy stands on top in a helmet.
    life: Something outside leans on the glass, slides along it, and leans again.
    background: The doors were automatic. Finding the fuse took a very long minute.
    moods: {abandoned: The heap has been pushed apart in the middle., haunted: The door chime sounds for one arrival after another.}
    scenery: {straps: They are tight enough to pluck., spyhole: It shows a strip of car park.}
    indoors: true
    level: 0
    look: tile
    tags: [doors, barricade, front entrance, lobby, siege]
    neighbors: [Atrium]
    characters: [security guard, late shopper]
    objects: [shop dummy, air horn, duct tape, nail bat]
  - name: Food Court
    description: Bolted tables spread before a crescent of counters, each with its pictures of enormous meals. A patio barbecue stands under the noodle bar's hood, next to a padlocked chest freezer.
    life: A queue with trays shuffles towards one pot.
    background: The first week was a feast, since everything was thawing.
    moods: {abandoned: Pigeons nest in the fryers., night: One tea light marks the table where the watch plays cards.}
    scenery: {pictures: The burger has been turned to the wall., tables: Families have scratched their names on them.}
    indoors: true
    level: 1
    look: tile
    tags: [food court, canteen, kitchen, cafeteria, meals]
    neighbors: [Atrium, Roof Car Park]
    characters: [cook, centre manager]
    objects: [patio barbecue, chest freezer, sauce sachets, tin opener]
  - name: Bed Showroom
    description: Forty display beds are divided by wardrobes and shower curtains into something like streets. The price tickets serve as addresses. Cardboard books fill the shelves of each pretend bedroom.
    life: A baby is being walked up and down among the divans.
    background: Beds were drawn by lot, and the orthopaedic king has since changed hands for a rifle.
    moods: {abandoned: Mice have tunnelled every mattress., flooded: Pillows drift between the headboards.}
    scenery: {tickets: There is nothing to pay until next April., curtains: Knocking is done on the nearest wardrobe.}
    indoors: true
    level: 1
    look: carpet
    tags: [furniture store, beds, dormitory, department store, sleeping]
    neighbors: [Atrium, Security Office]
    characters: [pharmacist, orphan]
    objects: [display bed, scented candle, fur coat, family photograph]
  - name: Sports Shop
    description: The racks have been stripped of everything with a handle. A stringing bench now holds half-made armour, and a target is drawn on a poster of a sprinter at the end of the trial track.
    life: Arrows thud into yoga mats.
    background: Equipment is signed out as if it were being hired.
    moods: {abandoned: A wall of left shoes is furred with mould., burnt: The running track has melted into ripples.}
    scenery: {racks: Only the shuttlecocks remain., poster: All the holes are in the head.}
    indoors: true
    level: 0
    look: carpet
    tags: [sporting goods, armoury, shop, weapons, outdoor store]
    neighbors: [Atrium, Storeroom]
    characters: [skater, guard]
    objects: [golf club, hockey pads, camping lantern, crossbow]
  - name: Security Office
    description: A windowless room holds a camera console and one swivel chair. Photographs of banned shoplifters cover one wall, and the evidence locker takes up most of another.
    life: Grey pictures of empty corridors replace one another.
    background: The cameras get ten minutes of battery in every hour.
    moods: {abandoned: The chair lies on its back under dead screens., haunted: Camera six shows the sales in full swing.}
    scenery: {photographs: Two of them are now on the committee., chair: Its arms are picked down to the foam.}
    indoors: true
    level: 1
    look: concrete
    tags: [security, cctv, control room, office, cameras]
    neighbors: [Bed Showroom, Service Corridor]
    characters: [security guard, pharmacist]
    objects: [camera console, evidence locker, stock list, walkie-talkie]
  - name: Roof Car Park
    description: Bags of compost fill the parking bays, and the ramp is plugged with cars. Letters five metres long are painted across the asphalt. A telescope from the toy shop stands at the parapet.
    life: Bean leaves rattle on canes made of curtain pole.
    background: The message first read HELP. It has been altered to HELLO.
    moods: {abandoned: Thistles have burst the bags., snowbound: The letters have been trodden out again in the snow.}
    scenery: {letters: They used up all the magnolia., ramp: The cars are stacked two deep.}
    indoors: false
    level: 2
    look: street
    tags: [roof, car park, parking, garden, lookout]
    neighbors: [Food Court, Watch Post]
    characters: [roof gardener, crow]
    objects: [telescope, cherry tomatoes, road flare, packet of seeds]
  - name: Service Corridor
    filler: true
    description: Bare blockwork runs behind the shops, with a unit number stencilled every few yards. Fishing line crosses it at ankle height.
    life: A trolley wheel squeaks round a far corner.
    background: Each back door is tried twice a day.
    moods: {abandoned: Ceiling tiles lie in a paste underfoot.}
    scenery: {line: It leads to a wind chime., blockwork: Trolleys have scored it from end to end.}
    indoors: true
    level: 0
    look: concrete
    tags: [corridor, passage, staff only, back way, service]
    neighbors: [Loading Bay, Atrium, Security Office]
    characters: [rat]
    objects: [wind-up torch]
characters:
  - {name: centre manager, article: the, description: "A brisk woman in an expensive ski jacket, with her old name badge pinned to it.", persona: I used to count people in and hope for more. Now I count tins. Nothing leaves a shop without a signature., topics: {supplies: Until spring if nobody else knocks., rescue: A helicopter went over in June. We keep the paint touched up.}, emoji: 📋, carrying: [stock list]}
  - {name: security guard, description: A heavy man with magazines taped round both forearms and a limp from years of marble floors., persona: There are sixty-one ways into this building. I touch every one before I sleep. People used to laugh at the uniform., topics: {doors: The glass is fine. It is the frames that worry me., quarantine: Two nights in the cage. You get a duvet.}, emoji: 👮, stays: [night], carrying: [walkie-talkie]}
  - {name: pharmacist, description: A small grey woman in reading glasses that still have the tag on., persona: I came in to cover a Saturday. I have since set a leg and delivered twins. I cut every tablet in four., topics: {medicine: The dates on the boxes are cautious. I am counting on it., fever: Tell me early. Most of them are only fevers.}, emoji: 💊, carrying: [first aid kit]}
  - {name: skater, description: A lanky teenager in brand-new trainers who carries messages from one end of the mall to the other., persona: I was banned from here for life. I can do the whole ground floor in fifty seconds. My mum was at work across town., topics: {shortcuts: The duct over the shoe shop goes right through., outside: I can see our flats from the roof.}, emoji: 🛹, stays: [night], wearing: [hockey pads]}
  - {name: roof gardener, description: A sunburnt pensioner in a golfing visor with dessert forks stuck in his belt for weeding., persona: I used to come here to keep warm. I pollinate the tomatoes with a make-up brush. I try to keep away from the edge., topics: {seeds: Half came out of the bird food., water: Two hundred buckets up a dead escalator.}, emoji: 🌱, carrying: [packet of seeds]}
  - {name: late shopper, nature: spirit, comes: [haunted], description: "A woman hung with carrier bags, who shows only faintly against the shop windows.", persona: I only came in for one thing. They keep announcing that the centre is closing. I cannot think where I parked., topics: {bags: It is all for his birthday., exit: I follow the arrows and here I am again.}, emoji: 👻, carrying: [gift card]}
objects:
  - {name: quarantine cage, description: Mesh panels wired together round a sun lounger., affordances: [], size: huge, emoji: ⛓️}
  - {name: house rules, article: some, description: Marker pen on the back of a sale sign., affordances: [], size: medium, emoji: 🪧, text: Show your arms. No lights near glass. Never prop a door.}
  - {name: fountain, description: A turquoise basin with the wishing coins still on the bottom., affordances: [], size: huge, emoji: ⛲, properties: [source]}
  - {name: mall directory, description: A floor plan with a third of its units taped over., affordances: [], size: large, emoji: 🗺️, text: "YOU ARE HERE. Underneath, in biro: STILL."}
  - {name: gift card, description: Its edge has been sharpened for scraping pans., affordances: [gettable], size: tiny, emoji: 💳, text: Valid for twenty-four months.}
  - {name: shop dummy, description: A fibreglass figure with a mop held like a rifle., affordances: [], size: large, emoji: 🧍}
  - {name: air horn, description: A football supporter's canister with a red trumpet., affordances: [gettable], size: small, emoji: 📯, properties: [device]}
  - {name: patio barbecue, description: The top model in the range. Its ash pan is full of coat hanger hooks., affordances: [], size: large, emoji: 🔥}
  - {name: chest freezer, description: It keeps nothing cold but does keep out the rats., affordances: [container], size: large, emoji: 🧊, properties: [openable], contents: [tin of peaches, sack of popcorn, can of cola]}
  - {name: sack of popcorn, description: Unpopped kernels from the cinema with a ration scoop tied on., affordances: [gettable, food], size: medium, emoji: 🍿}
  - {name: can of cola, description: It is numbered on the base in nail varnish., affordances: [gettable, drink], size: small, emoji: 🥤}
  - {name: sauce sachets, article: some, description: Ketchup and mustard in a rubber band. Four make a soup., affordances: [gettable, food], size: tiny, emoji: 🍅}
  - {name: display bed, description: The plastic strip for customers' shoes is still across its foot., affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [blanket, teddy bear]}
  - {name: scented candle, description: Three wicks in a heavy glass tumbler., affordances: [gettable], size: small, emoji: 🕯️, properties: {light: true, smell: Vanilla and fig.}}
  - {name: fur coat, description: Ankle length with the security tag still in its hem., affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: golf club, description: A nine iron that has been straightened more than once., affordances: [gettable, weapon], size: medium, emoji: 🏌️}
  - {name: hockey pads, article: some, description: Goalkeeper's kit with carpet sewn over the gaps., affordances: [gettable, wearable], size: medium, emoji: 🏒}
  - {name: camping lantern, description: A collapsible green lamp with a solar lid., affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: camera console, description: Nine screens and a joystick wired to a scooter battery., affordances: [], size: large, emoji: 📺, properties: [device]}
  - {name: evidence locker, description: A grey cabinet meant for whatever was found in coat linings., affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [diamond necklace, batteries]}
  - {name: diamond necklace, description: The centrepiece of the jeweller's window. It was last swapped for soap., affordances: [gettable, wearable], size: tiny, emoji: 💎}
  - {name: stock list, description: A wedding planner filled with columns of falling numbers., affordances: [gettable], size: small, emoji: 📒, text: "Rice, 19 days. Dog food, 30 days. Greetings cards, indefinitely."}
  - {name: telescope, description: A child's refractor with planets printed on the tube., affordances: [], size: medium, emoji: 🔭}
  - {name: cherry tomatoes, article: some, description: A split and sweet handful in a coffee cup., affordances: [gettable, food], size: tiny, emoji: 🍅, fresh: true}
