setting:
  name: Downtown
  description: The centre of a big present-day city, all towers, traffic and crowds.
  entrance: City Square
  near: [office-tower, subway, hotel]
  keys:
    shutter key: Short and flat, with grease in its teeth.
    utility key: A steel cross with a different socket on each arm.
    contractor's pass: The photograph has worn down to a pair of ears.
    brass key: Stamped DO NOT COPY, and plainly a copy.
  doors:
    roller shutter: Sprayed with initials as high as an arm can reach.
    plate glass door: A row of frosted dots crosses it at nose height.
    steel door: Dented along the bottom by years of trolleys.
  themes: [downtown, a big city, the city centre, a modern metropolis, Manhattan, the streets of New York, central London today, downtown Chicago, Toronto at rush hour, Sydney CBD, the heart of São Paulo, a city that never sleeps, skyscrapers and taxis, a superhero's city, lost in the big city, a citywide blackout, New Year's Eve in the main square, a protest march, a bike courier's last delivery, urban fantasy, a rooftop chase, a pigeon's life, sleeping rough downtown, a giant monster attacks the city, the financial district, concrete jungle, a taxi driver's night shift, sightseeing in the capital, a busy intersection, everyone in the city has vanished]
  loose: [a convention centre, a city marathon, a television tower, a street parade, a skate plaza, a riverside redevelopment, a motorway interchange, a tram depot, a taxi firm, a jewellery quarter]
locations:
  - name: City Square
    description: Two acres of granite paving lie at the bottom of a well of towers. A bronze statue faces the fountain across a flight of shallow steps, their edges blackened with skateboard wax.
    life: Crowds cross from corner to corner, and pigeons lift and settle behind them.
    background: Every victory and grievance in the city's history has ended up here.
    moods: {abandoned: Birch saplings have levered up the slabs., festive: Thousands of people are counting backwards together., snowbound: A single trodden path wavers across the white.}
    scenery: {paving: Brass studs mark the line of a buried river., steps: Pale blots of gum cover every tread.}
    indoors: false
    level: 0
    look: street
    tags: [square, plaza, downtown, city, centre]
    neighbors: [Main Avenue, Intersection, Tourist Office, Café]
    characters: [busker, tourist, pigeon, street sweeper]
    objects: [bronze statue, fountain, protest placard, bench, handful of coins]
  - name: Main Avenue
    description: Six lanes run dead straight between cliffs of glass and limestone. A newsstand is bolted to the pavement, and a hot dog cart is chained beside a grating as long as a bus.
    life: Buses sigh at the kerb, and the air smells of onions and brakes.
    background: Eleven streets of houses were pulled down to make it this wide.
    moods: {abandoned: Fallen window glass lies along the gutters like shingle., festive: Paper streamers pour from the fortieth floors., snowbound: The plough has buried a whole row of cars.}
    scenery: {grating: Earrings lie on a ledge just out of reach., lanes: Old tram rails show through the asphalt.}
    indoors: false
    level: 0
    look: street
    tags: [avenue, street, boulevard, skyscrapers, city]
    neighbors: [City Square, Department Store, Skyscraper Lobby, Taxi Rank, Bus Stop]
    characters: [street vendor, news seller, bike courier]
    objects: [newsstand, hot dog cart, fire hydrant, street lamp, litter bin]
  - name: Intersection
    description: Five roads meet in a great star of painted stripes. A giant screen wraps the sharpest corner, eight storeys high, and a traffic light hangs from a gantry over the middle of it all.
    life: The signal chirps, and four hundred people step off the kerb at once.
    background: The corner building earns so much from advertising that its offices are left empty.
    moods: {abandoned: Cars stand nose to tail on perished tyres., night: Advertisements wash the empty crossing pink and blue., haunted: The traffic waits while wet footprints cross the road.}
    scenery: {stripes: Shoes have worn them thin in the middle., gantry: A pair of trainers dangles from it by the laces.}
    indoors: false
    level: 0
    look: street
    tags: [intersection, crossroads, junction, crossing, traffic]
    neighbors: [City Square, Diner, Road Bridge, Scaffolded Pavement]
    characters: [traffic warden, police officer, waiting commuter]
    objects: [giant screen, traffic light, manhole cover, traffic cone, missing poster]
  - name: Taxi Rank
    description: A long bay is cut into the kerb under a ribbed canopy. Railings fold the queue back on itself three times, and a taxi stands at the front, on a patch of old oil.
    life: Drivers roll forward one length at a time and resume their argument.
    background: Horse cabs waited here first, and the stone trough was only lately removed.
    moods: {abandoned: Moss has sealed the cab's windows., flooded: A suitcase turns slowly in the brown water of the bay.}
    scenery: {canopy: Spikes line its edge and hold several nests in place., railings: Elbows have rubbed the paint away.}
    indoors: false
    level: 0
    look: street
    tags: [taxi, cab, rank, stand, transport]
    neighbors: [Main Avenue, Parking Garage, Side Street]
    characters: [taxi driver, waiting commuter]
    objects: [taxi, fare card, violin case, umbrella, suitcase]
  - name: Skyscraper Lobby
    description: Green marble rises four storeys to a gilded ceiling. A building directory fills one wall, and a row of turnstiles divides the floor into a public half and a much better furnished one.
    life: Passes bleep in a steady stream, and heels ring on the stone.
    background: For eleven months this was the tallest building in the country.
    moods: {abandoned: Flakes of gilt lie among the blown leaves., burnt: The marble has split and turned chalky., haunted: One turnstile clicks round by itself.}
    scenery: {marble: There is an ammonite in it at knee height., turnstiles: The end one is wider and has a faulty catch.}
    indoors: true
    level: 0
    look: marble
    tags: [skyscraper, lobby, tower, atrium, business]
    neighbors: [Main Avenue, Skywalk, Lift]
    characters: [banker, security guard, bike courier]
    objects: [building directory, reception desk, briefcase, parcel, lanyard]
  - name: Observation Deck
    description: A narrow terrace runs round the foot of the spire, fenced with steel mesh. A coin telescope stands at the corner. Below it the streets are ruled out to the horizon like squared paper.
    life: The wind brings up a single thread of siren.
    background: The spire was built in secret and hoisted in an afternoon, to beat a rival.
    moods: {abandoned: Every avenue below is a stripe of green., night: Lights spread to the edge of the world., snowbound: Rime stands out sideways from the fence.}
    scenery: {spire: Lightning has pitted the tip., mesh: Camera lenses have stretched it in places.}
    indoors: false
    level: 2
    look: yard
    tags: [observation, rooftop, skyline, view, skyscraper]
    neighbors: [Skywalk, Rooftop Bar]
    characters: [window cleaner, peregrine falcon, tourist]
    objects: [coin telescope, squeegee, safety harness, camera, postcard]
  - name: Rooftop Bar
    description: Decking and a glass roof have been fitted in among the ventilation ducts. The cocktail bar is a slab of zinc, and the low couches are all turned towards the neighbouring towers.
    life: Ice rattles over the talk of people still wearing their lanyards.
    background: The caretaker once kept racing pigeons here, and some still come back.
    moods: {abandoned: Gulls have pulled the stuffing from the seats., festive: Fireworks burst level with the tables., burnt: The bottles have slumped together on their shelf.}
    scenery: {ducts: They are boxed in behind plastic ivy., couches: Getting out of one takes both hands.}
    indoors: true
    level: 2
    look: timber
    tags: [bar, rooftop, cocktails, lounge, nightlife]
    neighbors: [Observation Deck, Skywalk]
    characters: [banker, pickpocket]
    objects: [cocktail bar, cocktail shaker, jar of olives, bottle of wine, wallet]
  - name: Department Store
    description: Galleries climb in rings around a pair of wooden escalators. A perfume counter and a jewellery case have the best of the floor, watched by a mannequin on a drum of white plaster.
    life: Six kinds of scent meet you in the first ten paces.
    background: The founder began with a tray of ribbons on the pavement outside.
    moods: {abandoned: Moths have left little but hangers and buttons., burnt: Sprinkler water has streaked the soot down every gallery., haunted: The mannequin is nearer than it was.}
    scenery: {escalators: The slats are the right width to catch a heel., galleries: The goods get heavier the higher you go.}
    indoors: true
    level: 0
    look: marble
    tags: [store, shopping, shop, fashion, perfume]
    neighbors: [Main Avenue, Skywalk]
    characters: [shop assistant, pickpocket, lost child]
    objects: [perfume counter, jewellery case, mannequin, silk scarf, overcoat]
  - name: Diner
    description: Red booths run down one side of a room as narrow as a railway carriage. A lunch counter takes the other, with a jukebox at the end under rows of signed photographs.
    life: Eggs spit on the griddle, and orders are shouted in shorthand.
    background: The owner refused to sell, so the tower next door was built around her.
    moods: {abandoned: The ketchup has turned black in its bottles., night: Three customers sit as far apart as they can., burnt: The booths are down to their springs.}
    scenery: {booths: The splits are mended with nearly matching tape., photographs: Most are of boxers.}
    indoors: true
    level: 0
    look: tile
    tags: [diner, restaurant, food, coffee, breakfast]
    neighbors: [Intersection, Alley]
    characters: [waitress, taxi driver, police officer]
    objects: [lunch counter, jukebox, menu, cup of coffee, till]
  - name: Tourist Office
    description: An octagonal pavilion of iron and glass has been lined with racks. A city model takes up the middle of the floor, with every building to scale and the river done in blue resin.
    life: The way to the toilets is being asked in several languages.
    background: It was put up as a ticket hall for the trams.
    moods: {abandoned: The brochures have all faded to the same blue., flooded: The water has reached the model's suburbs.}
    scenery: {racks: The drainage museum's slot is always full., river: A dead fly lies in it as big as a barge.}
    indoors: true
    level: 0
    look: tile
    tags: [tourist, information, visitors, maps, sightseeing]
    neighbors: [City Square, Scaffolded Pavement]
    characters: [tourist, pickpocket]
    objects: [city model, guidebook, folded map, snow globe, lost property box]
  - name: Parking Garage
    description: A concrete ramp winds down among numbered pillars, each scraped with the paint of many cars. The ceiling is low enough to touch, and a pay station stands in the one corner without a bay.
    life: Tyres squeal on some other level.
    background: A parking space here earns more by the hour than its attendant.
    moods: {abandoned: Thin stalactites hang over the bonnets., flooded: Headlamps show just under the surface.}
    scenery: {pillars: Number 31 has a small chalk cross., ramp: It is grooved in a herringbone for grip.}
    indoors: true
    level: -1
    look: concrete
    tags: [parking, garage, underground, cars, basement]
    neighbors: [Taxi Rank, Utility Tunnel]
    characters: [traffic warden, security guard]
    objects: [pay station, wheel clamp, car, car keys, fire extinguisher]
  - name: Utility Tunnel
    description: Lagged pipes and bundles of cable leave just room to walk sideways. A steam valve juts from the brickwork at head height, above a gang box chained to a ring in the floor.
    life: The traffic overhead comes through as a double thump on each cover.
    background: A third of what runs through here appears on no plan.
    moods: {abandoned: The copper has been stripped and roots hang in its place., flooded: Warm black water presses at your waist., haunted: A tapping in the pipes keeps pace with you.}
    scenery: {pipes: Fitters have pencilled dates on the lagging., brickwork: A blocked window shows that this was once street level.}
    indoors: true
    dark: true
    level: -1
    look: brick
    tags: [tunnel, utility, underground, steam, pipes]
    neighbors: [Parking Garage, Underpass]
    characters: [electrician, rat]
    objects: [steam valve, gang box, manhole hook, hard hat, hi-vis vest]
  - name: Road Bridge
    description: Riveted girders carry the road over a walled river. Padlocks cover the parapet of the footway, and a lifebuoy hangs at the middle of the span, where the whole skyline can be seen at once.
    life: The deck trembles under every bus.
    background: It was built to lift for ships, until the two halves were welded together.
    moods: {abandoned: A sunken barge has dammed one arch with driftwood., night: The towers hang upside down in the water., snowbound: Plates of ice knock against the piers.}
    scenery: {padlocks: One name turns up on three of them., girders: The paint is as thick as orange peel.}
    indoors: false
    level: 0
    look: street
    tags: [bridge, river, skyline, embankment, waterfront]
    neighbors: [Intersection, Underpass]
    characters: [busker, street sweeper]
    objects: [lifebuoy, hire bike, sleeping bag, street lamp, woolly hat]
  - name: Skywalk
    filler: true
    description: A glazed tube crosses from one building to another above the street. The carpet changes pattern exactly halfway, where one landlord's responsibility ends, and a handrail runs along either side.
    life: Clerks stroll over the traffic in their shirtsleeves.
    background: Some residents go all winter without touching the ground.
    moods: {abandoned: Swallows fly through the missing panes.}
    scenery: {carpet: One half is much more worn., handrail: It gives a small static shock.}
    indoors: true
    level: 1
    look: carpet
    tags: [skywalk, skyway, walkway, footbridge, passage]
    neighbors: [Skyscraper Lobby, Department Store, Rooftop Bar, Observation Deck]
    characters: [office worker]
    objects: [pot plant, leaflet]
  - name: Scaffolded Pavement
    filler: true
    description: Steel poles and a roof of boards turn the pavement into a corridor. The hoarding along the inner side is so thick with posters that its corners have gone soft and round.
    life: People shuffle through in single file.
    background: It went up for six weeks, nine years ago.
    moods: {abandoned: Green netting hangs across the way in rags.}
    scenery: {poles: They are padded with foam to shoulder height., posters: The bottom layer announces the same band's first farewell tour.}
    indoors: false
    level: 0
    look: street
    tags: [pavement, sidewalk, scaffolding, street, block]
    neighbors: [Intersection, Tourist Office]
    characters: [pigeon]
    objects: [traffic cone, plank]
characters:
  - {name: busker, description: "A tall woman in fingerless gloves, with a dent in her lower lip from the reed.", persona: "I have this pitch until four. Slow tunes pay better in the rain. The first coins in the hat are always mine.", topics: {pitch: We draw lots at seven each morning., tunes: One man pays me daily to skip the waltz., square: Stand by the statue and you hear every word said on the steps.}, emoji: 🎷, carrying: [saxophone]}
  - {name: street sweeper, description: "A grey, stooping man who looks at people's shoes first and their faces some time afterwards.", persona: "I start at three. I can tell the day of the week from the gutter. By nine you would never know I had been.", topics: {gutter: Mostly gloves and always the left., fountain: We rake the coins out on Mondays., parade: Forty tonnes of paper last time.}, emoji: 🧹, stays: [night], carrying: [broom]}
  - {name: street vendor, description: "A round man with a scarred forearm, who makes change one-handed while looking at the next customer.", persona: "I was a surveyor back home. This corner has put two daughters through college. You want onions.", topics: {corner: The permit costs more than my flat., daughters: One dentist and one vegetarian., onions: I fry them early to fetch people over the road.}, emoji: 🌭, carrying: [hot dog]}
  - {name: news seller, description: "A tiny woman in two cardigans, her thumb permanently grey from counting out the morning editions.", persona: "I have sold six mayors in and five out. These days it's mainly gum. Directions are free with a purchase.", topics: {mayor: He buys every paper he's in., directions: The numbers go up away from the river., news: Ask the drivers. Mine is yesterday's.}, emoji: 📰, carrying: [newspaper]}
  - {name: bike courier, description: "A wiry young woman with one trouser leg rolled and a chain's print in oil on her calf.", persona: "I can be anywhere in eleven minutes. I know every tower by its loading bay. Sign here, quickly.", topics: {shortcut: Through the garage and out by the bins., parcel: That one has been refused at three addresses., taxis: It's the doors you have to watch.}, emoji: 🚴, carrying: [parcel], wielding: [bike lock]}
  - {name: taxi driver, description: "A heavy man with one arm browner than the other and a habit of talking over his shoulder.", persona: "Twenty-six years I've driven this town. People forget there's a man in front. I had a baby born on the bridge once.", topics: {bridge: Never between four and seven., passengers: One left a violin case and ran., diner: The only place that will feed you at five.}, emoji: 🚕, stays: [night], carrying: [car keys]}
  - {name: traffic warden, description: "A brisk woman in thick-soled shoes, who reads number plates under her breath as she walks.", persona: "I do twelve miles a day. Everyone was only gone a minute. I don't own a car myself.", topics: {tickets: Once it's printed it's out of my hands., garage: There's a car down there paid up for ten years., traffic: It was quicker with horses.}, emoji: 🚦, carrying: [parking ticket]}
  - {name: banker, description: "A woman in a charcoal suit and running shoes, holding her phone face up like a compass.", persona: "I have four minutes. My day starts when the other side of the world goes to lunch. I am told I have a lovely flat.", topics: {money: I haven't touched any since spring., tower: The top six floors are let to a company with no staff., bar: More gets signed there than at my desk.}, emoji: 💼, carrying: [mobile phone]}
  - {name: window cleaner, description: "A weathered man with wrinkled fingertips and every tool he owns tied to him by a cord.", persona: "It takes four months to get round. Then I begin again. Stepladders make me nervous.", topics: {windows: People wave below the tenth floor and hide above it., wind: It blows upwards on the corners., falcon: I leave her ledge until July.}, emoji: 🪟, carrying: [squeegee], wearing: [safety harness]}
  - {name: waitress, description: "A square-shouldered woman with a pencil through her bun and room for four plates on one arm.", persona: "Sit anywhere, love. I get the nurses at six and the dancers just before. I know who everyone is by their eggs.", topics: {pie: Have the cherry., regulars: The police face the door and so do the thieves., jukebox: Number nine sticks.}, emoji: ☕, stays: [night], wearing: [apron]}
  - {name: pickpocket, description: "A pleasant, forgettable young man with a coat folded over his arm and beautifully kept nails.", persona: "So sorry, my fault. I'm just fond of a crowd. You should do that zip up.", topics: {crowd: Best when they're all looking up., wallet: People pat it whenever they pass the warning sign., police: We nod.}, emoji: 🧤, carrying: [wristwatch]}
  - {name: peregrine falcon, description: "A slate-backed bird with a black moustache and a numbered ring on one yellow leg.", persona: "This is a good cliff. Everything below it is a pigeon. You are near my ledge.", speaks: false, emoji: 🦅, stays: [abandoned, night], carrying: []}
  - {name: waiting commuter, description: "A man in a belted raincoat of an old cut, through whom the kerb is faintly visible.", persona: "I only stepped out to hail a cab. None of them will stop. She'll have kept my dinner warm.", topics: {cab: The last one came very close., home: Number twelve. They tell me it's a flyover., time: Ten past six by my watch.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [umbrella]}
objects:
  - {name: bronze statue, description: "The city's founder points firmly at what is now a phone shop.", affordances: [], size: huge, emoji: 🗿, text: "HERE WE SHALL STOP FOR THE NIGHT."}
  - {name: fountain, description: "Four stone fish gape over a basin ringed with old limescale.", affordances: [], size: huge, emoji: ⛲, properties: [source]}
  - {name: protest placard, description: "The side of a fruit box, stapled to a length of lath.", affordances: [gettable], size: medium, emoji: 🪧, text: "WE CLEAN THIS CITY. LET US LIVE IN IT."}
  - {name: newsstand, description: "A green steel booth with a padlocked flap and shelves like roof tiles.", affordances: [container], size: huge, emoji: 📰, properties: [openable], contents: [newspaper, magazine, chewing gum]}
  - {name: hot dog cart, description: "A quilted steel box on two wheels, with a furled parasol.", affordances: [surface], size: large, emoji: 🌭, contents: [hot dog, can of cola]}
  - {name: hot dog, description: "A thin sausage in a soft roll, under a zigzag of mustard.", affordances: [gettable, food], size: small, emoji: 🌭, fresh: true}
  - {name: fire hydrant, description: "A squat iron post with its caps hung on little chains.", affordances: [], size: medium, emoji: 🚒, properties: [source]}
  - {name: giant screen, description: "Close to, it is a million tiny bulbs, each with its own hood.", affordances: [], size: huge, emoji: 📺, properties: [device]}
  - {name: traffic light, description: "Three lenses as wide as dinner plates in a battered casing.", affordances: [], size: large, emoji: 🚦, properties: [device]}
  - {name: manhole cover, description: "An iron disc bearing the city's arms, worn almost flat by tyres.", affordances: [], size: large, emoji: 🕳️}
  - {name: missing poster, description: "A photocopied face in a plastic sleeve, with tape at the corners.", affordances: [gettable], size: small, emoji: 📄, text: "Last seen at this crossing, in a green coat. Ring at any hour."}
  - {name: taxi, description: "A dented saloon with a roof sign and a beaded seat cover.", affordances: [container], size: huge, emoji: 🚕, properties: [openable], contents: [receipt, flask of tea]}
  - {name: fare card, description: "A laminated table of charges, with new prices stuck over the old.", affordances: [gettable], size: small, emoji: 🪪, text: "Airport, flat rate. Double after midnight. Tolls extra."}
  - {name: violin case, description: "Black and scuffed, with two good locks and the wrong weight.", affordances: [gettable, container], size: medium, emoji: 🎻, properties: [openable], contents: [bundle of banknotes, passport]}
  - {name: building directory, description: "White letters pressed into ribbed black felt, in a brass frame.", affordances: [], size: large, emoji: 🏢, text: "Floors 2 to 30, insurance. 31 to 58, lawyers. 59 to 64, by appointment."}
  - {name: coin telescope, description: "A cast metal head on a swivel, with a step for children.", affordances: [], size: large, emoji: 🔭}
  - {name: squeegee, description: "A brass channel and rubber blade on a coiled wrist cord.", affordances: [gettable], size: small, emoji: 🧽}
  - {name: safety harness, description: "A tangle of orange webbing with a steel ring between the shoulders.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: cocktail bar, description: "Lemon juice has etched pale rings all along its metal top.", affordances: [surface], size: huge, emoji: 🍸, contents: [bottle of beer, box of matches]}
  - {name: cocktail shaker, description: "Two steel cups that part only when struck in the right place.", affordances: [gettable], size: small, emoji: 🍸, properties: [vessel]}
  - {name: jar of olives, description: "Fat green ones in brine, packed too tightly for fingers.", affordances: [gettable, food], size: small, emoji: 🫒}
  - {name: perfume counter, description: "A horseshoe of mirror glass with a pot for paper strips.", affordances: [surface], size: large, emoji: 🧴, contents: [bottle of perfume, receipt]}
  - {name: bottle of perfume, description: "A great deal of cut glass around a spoonful of amber liquid.", affordances: [gettable], size: tiny, emoji: 🧴, properties: {smell: Jasmine and pencil shavings.}}
  - {name: jewellery case, description: "Thick glass over grey velvet, with every price tag turned face down.", affordances: [container], size: large, emoji: 💎, properties: [openable], contents: [diamond bracelet, gold ring]}
  - {name: diamond bracelet, description: "Forty matched stones in a line that pours from hand to hand.", affordances: [gettable, wearable], size: tiny, emoji: 💎}
  - {name: mannequin, description: "Seven feet of fibreglass, its jacket pinned tight at the back.", affordances: [], size: large, emoji: 🧍}
  - {name: silk scarf, description: "A hand-hemmed square, printed with the bridges of the city.", affordances: [gettable, wearable], size: small, emoji: 🧣}
  - {name: lunch counter, description: "Speckled laminate, worn white in two patches opposite each stool.", affordances: [surface], size: huge, emoji: 🍽️, contents: [cherry pie, coffee mug]}
  - {name: cherry pie, description: "A latticed wedge, leaking slowly across a thick white plate.", affordances: [gettable, food], size: small, emoji: 🥧, fresh: true}
  - {name: jukebox, description: "A chrome cabinet of records, their titles typed on yellowed slips.", affordances: [], size: large, emoji: 🎵, properties: [device]}
  - {name: menu, description: "Eight plastic pages, of which only the first is ever needed.", affordances: [gettable], size: small, emoji: 📋, text: "Breakfast at all hours. Booths are for two or more."}
  - {name: city model, description: "Thousands of limewood blocks, including two towers that were never built.", affordances: [], size: huge, emoji: 🏙️}
  - {name: guidebook, description: "A fat paperback that falls open at the walking tour.", affordances: [gettable], size: small, emoji: 📘, text: "Stand on the brass studs in the square after rain, and you can hear the lost river."}
  - {name: pay station, description: "An armoured cabinet, scratched silver all around the coin slot.", affordances: [], size: large, emoji: 🅿️, properties: [device]}
  - {name: wheel clamp, description: "A yellow steel jaw with a hacksaw mark a quarter of the way through.", affordances: [gettable], size: medium, emoji: 🔒}
  - {name: steam valve, description: "A red iron wheel with a numbered tag wired to one spoke.", affordances: [], size: medium, emoji: ⚙️, properties: [lever]}
  - {name: gang box, description: "The road crew's steel chest, with its lock set deep against cutters.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [torch, spanner, work gloves]}
  - {name: manhole hook, description: "A yard of steel rod with a crossbar and a turned toe.", affordances: [gettable, weapon], size: medium, emoji: 🪝}
  - {name: lifebuoy, description: "A hard orange ring with thirty metres of line tucked behind it.", affordances: [gettable], size: medium, emoji: 🛟}
  - {name: hire bike, description: "As heavy as a gate, its saddle turned backwards to signal a fault.", affordances: [], size: large, emoji: 🚲}
  - {name: saxophone, description: "A tenor with little lacquer left and an elastic band for one spring.", affordances: [gettable], size: medium, emoji: 🎷}
  - {name: bike lock, description: "A hoop of hardened steel, sized to fit a back pocket.", affordances: [gettable, weapon], size: small, emoji: 🔒}
  - {name: parking ticket, description: "A curl of printed paper in a sticky weatherproof envelope.", affordances: [gettable], size: tiny, emoji: 🎫, text: "Observed from 09.02 to 09.03. Pay within fourteen days."}
