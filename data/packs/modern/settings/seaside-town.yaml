setting:
  name: Seaside Town
  description: A present-day beach resort with a promenade and a pier.
  entrance: Promenade
  near: [hotel, fishing-harbour, amusement-park]
  keys:
    hut key: Wired to a cork so that it will float.
    kiosk key: Sticky with strawberry syrup.
    barrel key: A stubby steel tube, made for coin boxes.
    brass key: Salt has turned its teeth green.
  doors:
    striped door: Blue and white, and swollen at the foot.
    louvred door: Sand has collected on every slat.
    storm door: Marine plywood with a rubber seal.
  themes: [a seaside town, a beach resort, the beach, seaside, a day at the beach, a haunted pier, Brighton, Blackpool in the 1990s, a Jersey Shore boardwalk, a surf town in Australia, a Baltic resort out of season, summer holiday by the sea, lifeguards on duty, a shark scare closes the beach, a sandcastle competition, murder in a beach hut, a faded coastal resort, spring break, Santa Monica pier, a child lost among the deckchairs, ice cream sellers at war, learning to surf, a holiday romance on the coast, a Black Sea resort, seagulls stole my chips, a seafront arcade, a beach town in Brazil, something strange washes up at low tide, a guest house with a sea view, buckets and spades]
  loose: [a caravan park on the coast, a lakeside lido, a marina, a water park, a holiday camp, a beach club, a diving school, a coastal nature reserve, a spa town, a golf links, a sailing club]
locations:
  - name: Promenade
    description: A broad pavement follows the curve of the bay behind iron railings. A coin telescope is bolted to the sea wall, and the hotels stand shoulder to shoulder with their balconies towards the water.
    life: Skaters weave between families carrying inflatables.
    background: It was built as a flood defence. The benches came later.
    moods: {abandoned: Drifted sand has buried the kerbs., flooded: Waves clear the wall and drop shingle in the road., festive: Carnival floats crawl past under paper lanterns.}
    scenery: {railings: Paint has rounded off every rivet., balconies: Each has room for one chair.}
    indoors: false
    level: 0
    look: street
    tags: [promenade, seafront, boardwalk, esplanade, seaside]
    neighbors: [Beach, Pier, Ice Cream Parlour, Guest House, Car Park]
    characters: [ice cream seller, tourist, seagull]
    objects: [coin telescope, bench, tide table, postcard, street lamp]
  - name: Beach
    description: Sand shelves gently to the sea between timber groynes. A line of dried seaweed marks the reach of the highest tides, and above it a deckchair stack is chained to a concrete block.
    life: The air smells of coconut oil, and each wave raises a shriek.
    background: The current steals the sand, and the council brings it back by lorry.
    moods: {abandoned: Seals have worn hollows in the sand., snowbound: Snow stops in a neat line where the tide turned., night: The breakers glimmer faintly green.}
    scenery: {groynes: The sand is a metre higher on one side., seaweed: It is knotted with fishing line.}
    indoors: false
    level: 0
    look: shore
    tags: [beach, sand, sea, shore, swimming]
    neighbors: [Promenade, Lifeguard Tower, Beach Hut, Rock Pools, Under the Pier]
    characters: [lifeguard, deckchair attendant, lost child, detectorist]
    objects: [deckchair stack, sandcastle, beach ball, plastic spade, parasol, sun cream]
  - name: Pier
    description: Planks run far out over the sea on iron legs, with gaps wide enough to lose a coin through. A lifebuoy hangs halfway along, and the end widens into a landing stage.
    life: Anglers lean on the rail in a smell of doughnuts.
    background: Steamers called here until the channel silted up.
    moods: {abandoned: Whole spans have lost their decking., burnt: Bare girders sag between islands of charcoal., haunted: Wet footprints come up from the sea and keep pace with you.}
    scenery: {planks: Donors' names are cut into them., legs: They are cross-braced and streaked with rust.}
    indoors: false
    level: 0
    look: deck
    tags: [pier, jetty, boardwalk, fishing, sea]
    neighbors: [Promenade, Amusement Arcade, Fortune Teller's Booth]
    characters: [angler, seagull, drowned bather]
    objects: [lifebuoy, fishing rod, crab line, memorial plaque, bench]
  - name: Amusement Arcade
    description: Cabinets crowd a low hall carpeted in orange swirls. A claw machine has the best position, and a coin pusher stands beneath a mirrored ceiling that doubles the size of the place.
    life: Twenty jingles compete with the clatter of change.
    background: The sprung floor of a ballroom is still under the carpet.
    moods: {abandoned: Every coin box has been levered out., burnt: The prizes have melted into one lump., haunted: A racing game steers itself round the course.}
    scenery: {cabinets: The fire buttons are worn hollow., ceiling: You look small and foreshortened.}
    indoors: true
    level: 0
    look: carpet
    tags: [arcade, amusements, games, slots, prizes]
    neighbors: [Pier, Toilets]
    characters: [arcade attendant, teenager]
    objects: [claw machine, coin pusher, plush octopus, prize tickets, cash box]
  - name: Fortune Teller's Booth
    description: Purple curtains line a cabin just big enough for two pairs of knees. A crystal ball is fixed to the table, below signed portraits of entertainers who once played the summer season.
    life: Incense almost covers the smell of bait.
    background: Three generations have worked under the same stage name.
    moods: {abandoned: Moths have reduced the curtains to lace., haunted: The client's chair creaks under a weight., burnt: Curtain rings lie in a row in the ash.}
    scenery: {curtains: They hide an electricity meter., portraits: Several are signed in the same hand.}
    indoors: true
    level: 0
    look: timber
    tags: [fortune teller, psychic, tarot, palmist, booth]
    neighbors: [Pier, Amusement Arcade]
    characters: [fortune teller, tourist]
    objects: [crystal ball, tarot cards, candle, table, chair]
  - name: Ice Cream Parlour
    description: Mint-green tiles cover the walls of a narrow shop with chrome stools down one side. An ice cream freezer forms the counter, watched over by a fibreglass cone as tall as a man.
    life: Wafers are browning on the iron.
    background: The founder pushed a handcart for eleven summers to buy the lease.
    moods: {abandoned: The tubs hold a brown crust., festive: Sundaes go by with sparklers in them., flooded: Wafers float among the stools.}
    scenery: {stools: They spin with a squeak., cone: A child has tried to bite it.}
    indoors: true
    level: 0
    look: tile
    tags: [ice cream, gelato, parlour, sweets, sundae]
    neighbors: [Promenade, Gift Shop, Snack Bar]
    characters: [ice cream seller, pensioner]
    objects: [ice cream freezer, ice cream, scoop, till, apron]
  - name: Snack Bar
    description: A tin awning shelters a hatch and a few bolted-down tables. The deep fryer takes up most of the shack behind, and wire spikes run along every ledge where a bird might land.
    life: Squid hisses in the oil while a number is shouted.
    background: Its licence is for a temporary structure, and is forty years old.
    moods: {abandoned: Gulls have nested between the spikes., burnt: A black fan spreads up from the fryer., night: Moths circle the bulb over the hatch.}
    scenery: {awning: It is held down with tyres., spikes: Feathers are caught in them.}
    indoors: false
    level: 0
    look: shore
    tags: [snack bar, beach bar, fish and chips, kiosk, food]
    neighbors: [Ice Cream Parlour, Surf Shop]
    characters: [cook, seagull, surf instructor]
    objects: [deep fryer, cone of chips, cool box, can of cola, picnic table]
  - name: Lifeguard Tower
    description: A plywood cabin stands on stilts, its windows tilted outwards against glare. The rescue locker fills the back wall, beside a chart of the bay on which the currents are drawn in grease pencil.
    life: The radio mutters wind speeds.
    background: It is built on skids and has been dragged inland twice.
    moods: {abandoned: Salt has blinded the windows., flooded: The swell slaps the underside of the floor., snowbound: Icicles grow sideways from the rail.}
    scenery: {chart: One arrow points straight out to sea., windows: They take in the whole bay.}
    indoors: true
    level: 1
    look: timber
    tags: [lifeguard, tower, rescue, lookout, coastguard]
    neighbors: [Beach, First Aid Room]
    characters: [lifeguard, lost child]
    objects: [rescue locker, red flag, patrol log, binoculars, torch]
  - name: Beach Hut
    description: This is one of a row of painted wooden huts, each the size of a garden shed. A beach chest serves as the seat, and children's heights are notched up one corner post.
    life: Damp costumes drip on the boards.
    background: Sleeping here is forbidden, though it cost as much as a flat.
    moods: {abandoned: The roof felt hangs in strips., snowbound: Fine snow has sifted through the boards., haunted: A woollen costume drips from a peg that was empty.}
    scenery: {post: One set of notches stops at nine years old., huts: No two are the same colour.}
    indoors: true
    level: 0
    look: timber
    tags: [beach hut, cabana, chalet, changing, cabin]
    neighbors: [Beach, Dune Path]
    characters: [sea swimmer, dog]
    objects: [beach chest, swimsuit, straw hat, kite, flask of tea]
  - name: Surf Shop
    description: A board rack runs the length of a converted boathouse. Stickers cover the counter several layers deep, and the concrete floor slopes to a drain where the hired gear is rinsed.
    life: It smells of wet rubber and resin.
    background: The opening hours depend on the swell.
    moods: {abandoned: Wetsuits have perished on their hangers., flooded: Boards nose about among the shelves., burnt: The foam has run out of the boards like toffee.}
    scenery: {stickers: They come from beaches with better waves., drain: It is choked with sand.}
    indoors: true
    level: 0
    look: concrete
    tags: [surf shop, surfing, hire, watersports, shop]
    neighbors: [Snack Bar, Slipway]
    characters: [surf instructor, teenager]
    objects: [board rack, surfboard, wetsuit, snorkel, surf wax]
  - name: Rock Pools
    description: Ledges of black rock reach out from the foot of the headland, pitted with basins. Limpets stud every surface, and a rusty anchor lies wedged in the deepest cleft with its ring uppermost.
    life: Anemones open as the ripples settle.
    background: The tide comes round behind these rocks before it covers them.
    moods: {abandoned: Mussels have overgrown the old footholds., night: Small claws click on every side., snowbound: The upper pools have skins of slush.}
    scenery: {limpets: They clamp down at a touch., basins: Each has a lining of pink crust.}
    indoors: false
    level: 0
    look: shore
    tags: [rock pools, tide pools, cove, rocks, crabs]
    neighbors: [Beach, Dune Path]
    characters: [crab, sea swimmer]
    objects: [rusty anchor, shrimping net, seashell, message in a bottle, bucket]
  - name: Under the Pier
    description: Iron columns march down the sand into the water, shaggy with weed to above head height. An upturned pedalo has lodged between two of them, and whatever drops through the decking ends up here.
    life: Footsteps drum overhead.
    background: Most of the town had its first kiss here.
    moods: {abandoned: Fallen planks lie crossed in the shallows., haunted: A voice is counting strokes out in the water., night: A cigarette end glows and is hidden.}
    scenery: {columns: They flake like pastry., weed: It pops between the fingers.}
    indoors: false
    level: 0
    look: shore
    tags: [under the pier, pilings, hideout, tide, shore]
    neighbors: [Beach, Slipway]
    characters: [detectorist, crab, drowned bather]
    objects: [upturned pedalo, driftwood, pearl earring, sea glass, handful of coins]
  - name: Guest House
    description: The front room of a tall, thin house is given over to small tables. A breakfast gong stands on the sideboard, and the bay window offers a slice of sea between two larger buildings.
    life: Cutlery is being laid for tomorrow.
    background: Some families have booked the same fortnight for thirty years.
    moods: {abandoned: The wallpaper has slid down in damp folds., festive: The tables are pushed together for the regatta supper., night: A stair creaks under a guest carrying his shoes.}
    scenery: {sideboard: Its drawers are full of napkin rings., window: A card in it offers vacancies.}
    indoors: true
    level: 0
    look: carpet
    tags: [guest house, bed and breakfast, hotel, pension, lodgings]
    neighbors: [Promenade, Side Street]
    characters: [landlady, cat]
    objects: [breakfast gong, house rules, visitors' book, suitcase, table]
  - name: Dune Path
    filler: true
    description: Wooden slats wind between hills of sand held together by coarse grass. A paling fence leans along one side, buried to its tips in places and hanging clear of the ground in others.
    life: Grasshoppers tick in the hollows.
    background: The dunes move a pace inland every year.
    moods: {abandoned: A dune has walked across the path.}
    scenery: {grass: It is sharp enough to cut., slats: They are wired together like a ladder.}
    indoors: false
    level: 0
    look: shore
    tags: [dunes, path, sand, coast, grass]
    neighbors: [Beach Hut, Rock Pools]
    characters: [dog]
    objects: [flip-flops, driftwood]
  - name: Slipway
    filler: true
    description: A ribbed concrete ramp slants into the sea, grey at the top and green at the bottom. Mooring rings are set along its edge, and keels have scored long grooves down the middle.
    life: Wavelets climb the ribs one at a time.
    background: Bathing carriages were once winched up it.
    moods: {abandoned: The lower half has cracked away.}
    scenery: {rings: Rust has fixed them upright., grooves: They hold flecks of blue paint.}
    indoors: false
    level: 0
    look: shore
    tags: [slipway, ramp, boats, launch, shore]
    neighbors: [Surf Shop, Under the Pier]
    characters: [angler]
    objects: [rope, seashell]
characters:
  - {name: lifeguard, description: "A long-armed young woman with zinc on her nose, who talks to you while looking at the sea.", persona: I count heads all day. The noisy ones are fine. It's the quiet ones I run for., topics: {currents: Swim across a rip and it lets you go., flag: Red means stay out., sharks: One report this year. I'm still looking.}, emoji: 🛟, wearing: [whistle]}
  - {name: ice cream seller, description: "A round man in a paper cap, with one forearm noticeably thicker than the other.", persona: I'm up at five boiling milk. I can guess your flavour from the door. Rain costs me a fortune., topics: {ice cream: Judge any shop by its vanilla., recipe: My grandmother never wrote it down., gulls: Keep your back to a wall.}, emoji: 🍦, carrying: [scoop]}
  - {name: deckchair attendant, description: "A lean old man tanned to the colour of a saddle, with a plaster round each thumb.", persona: I can open a chair with one flick. Everyone pretends to be asleep when I come. I can wait., topics: {deckchairs: Mind your fingers., weather: The wind turns at three., beach: Regulars keep the same spot for life.}, emoji: 🏖️, wearing: [straw hat]}
  - {name: fortune teller, description: "A small, sharp-eyed woman wearing a fringed shawl over a fleece and thick walking socks.", persona: I read the shoes before the palm. Most people want permission. Twice I have given the money back., topics: {future: You'll cross water. You're on a pier., cards: They were my aunt's., pier: I leave before the late tide.}, emoji: 🔮, stays: [night], carrying: [tarot cards]}
  - {name: arcade attendant, description: "A pale youth whose fingertips are grey from counting coins, and whose belt sags with keys.", persona: I hear the jingles in bed. I know which machine is due. I haven't swum since school., topics: {claw: It grips one time in twelve., prizes: The octopus takes patience., coins: We get every currency there is.}, emoji: 🕹️, stays: [night], carrying: [screwdriver]}
  - {name: surf instructor, description: "A broad-shouldered woman with salt-bleached hair and a tan that stops sharply at the wrists and neck.", persona: I came for a weekend nine years ago. I can get anyone standing. My ears are never dry., topics: {waves: Best on the rising tide., lessons: We start on the sand., boards: Take the big one.}, emoji: 🏄, wearing: [wetsuit]}
  - {name: landlady, description: "An upright woman in a pressed blouse, whose glance goes straight to the state of your feet.", persona: I have nine rooms and hear them all. I earn my year in twelve weeks. In winter I go to the mountains., topics: {rooms: Sea view is extra., breakfast: It ends at nine., guests: Number four hasn't slept in his bed.}, emoji: 🛎️, carrying: [bunch of keys]}
  - {name: angler, description: "A silent heap of waterproofs with a grey beard and fish scales stuck to his cuffs.", persona: I fish two hours either side of high water. Mostly I feed crabs. It gets me out of the house., topics: {fish: Mackerel when the birds dive., bait: I dig my own., tide: It runs hard past the end.}, emoji: 🎣, stays: [night], carrying: [fishing rod]}
  - {name: detectorist, description: "A stooping man in knee pads, who walks in straight lines with his head on one side.", persona: Cold water shrinks fingers. I follow along afterwards. I return what I can., topics: {treasure: Six rings and a sack of bottle tops., storms: They strip the sand to the old layers., pier: It leaks money.}, emoji: 🪙, carrying: [metal detector]}
  - {name: sea swimmer, description: "A brisk woman of eighty with goggle marks round her eyes and a towel over one shoulder.", persona: I go in every morning. The first minute is always vile. I've outlived two doctors who advised against it., topics: {water: Breathe out as you go under., hut: My father built it., rocks: Leave when the anchor gets wet.}, emoji: 🏊, wearing: [swimsuit]}
  - {name: seagull, description: "A heavy white bird with a pale eye and a red spot on its hooked yellow bill.", speaks: false, persona: It has seen your food. It sidles closer. It has done this before., emoji: 🐦, stays: [abandoned, night], carrying: []}
  - {name: crab, description: "A green shore crab as wide as a palm, with one claw smaller than the other.", speaks: false, persona: It raises both claws. It gives ground sideways. It would like its stone put back., emoji: 🦀, stays: [abandoned, night], carrying: []}
  - {name: drowned bather, description: "A young man in a striped woollen costume, from whom water runs without ever making a puddle.", nature: spirit, comes: [haunted], persona: I only went out to the buoy. It seems a long way back. My mother is minding my clothes., topics: {sea: It was so calm., mother: She has a green parasol., pier: I could hear the band throughout.}, emoji: 👻, carrying: [seashell]}
objects:
  - {name: coin telescope, description: "A fat blue tube on a swivel, with a step for children.", affordances: [], size: large, emoji: 🔭}
  - {name: tide table, description: "A pocket booklet of small figures, paid for by local advertisers.", affordances: [gettable], size: tiny, emoji: 🌊, text: "Low water 12.10. High water 18.25. Spring tides all week."}
  - {name: deckchair stack, description: "Forty folded frames of beech and striped canvas, piled head high.", affordances: [], size: large, emoji: 🏖️}
  - {name: sandcastle, description: "Four bucket-shaped towers and a moat, with a feather for a flag.", affordances: [], size: medium, emoji: 🏰, fresh: true}
  - {name: beach ball, description: "Six bright plastic panels, a little short of breath at the valve.", affordances: [gettable], size: medium, emoji: 🏐}
  - {name: plastic spade, description: "Red, and creased white at the neck from digging too hard.", affordances: [gettable], size: small, emoji: 🪏}
  - {name: parasol, description: "A fringed yellow shade on a pole with a spiked end.", affordances: [gettable, weapon], size: medium, emoji: ⛱️}
  - {name: sun cream, description: "Factor fifty, in a bottle with grit packed round the cap.", affordances: [gettable], size: small, emoji: 🧴, article: some}
  - {name: lifebuoy, description: "A hard orange ring with thirty metres of floating line attached.", affordances: [gettable], size: medium, emoji: 🛟}
  - {name: fishing rod, description: "A long beach rod with a bell clipped to its tip.", affordances: [gettable], size: medium, emoji: 🎣}
  - {name: crab line, description: "Orange twine on a plastic frame, ending in a mesh bag.", affordances: [gettable], size: small, emoji: 🧵}
  - {name: memorial plaque, description: "A small bronze plate screwed to the rail at elbow height.", affordances: [], size: small, emoji: 🪧, text: "For our son, who was a strong swimmer."}
  - {name: claw machine, description: "A glass case of soft toys beneath three limp steel fingers.", affordances: [], size: large, emoji: 🕹️, properties: [device]}
  - {name: coin pusher, description: "A shelf of coins overhangs the drop by an improbable distance.", affordances: [], size: large, emoji: 🎰, properties: [device]}
  - {name: plush octopus, description: "A purple prize with crooked eyes and, on counting, seven legs.", affordances: [gettable], size: small, emoji: 🐙}
  - {name: prize tickets, description: "A long pink concertina of card, perforated every two fingers' width.", affordances: [gettable], size: tiny, emoji: 🎟️, article: some, text: One point. No cash value.}
  - {name: crystal ball, description: "A globe of heavy glass in which the booth hangs upside down.", affordances: [], size: small, emoji: 🔮}
  - {name: tarot cards, description: "Soft as cloth from handling, with the Tower mended in tape.", affordances: [gettable], size: small, emoji: 🃏, article: some}
  - {name: ice cream freezer, description: "Eighteen steel tubs sit in rows under a curve of glass.", affordances: [], size: large, emoji: 🍨, properties: [device]}
  - {name: ice cream, description: "Pistachio on top of lemon, already running down the side of the cone.", affordances: [gettable, food], size: small, emoji: 🍦, fresh: true}
  - {name: scoop, description: "A steel half-ball on a handle, with a spring for the thumb.", affordances: [gettable], size: small, emoji: 🥄}
  - {name: deep fryer, description: "Two wire baskets hang over a tank varnished with old oil.", affordances: [], size: large, emoji: 🍤, properties: [device]}
  - {name: cone of chips, description: "Hot and heavily salted, with a wooden fork stuck in the top.", affordances: [gettable, food], size: small, emoji: 🍟, fresh: true}
  - {name: cool box, description: "Blue with a white lid, which has been sat on until it dips.", affordances: [container], size: medium, emoji: 🧊, properties: [openable], contents: [water bottle, bottle of beer]}
  - {name: rescue locker, description: "A red fibreglass cupboard with its contents stencilled on the door.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [first aid kit, megaphone, rope]}
  - {name: megaphone, description: "A white horn with a pistol grip and a siren button.", affordances: [gettable], size: small, emoji: 📣, properties: [device]}
  - {name: red flag, description: "The wind has frayed away a hand's breadth of its length.", affordances: [gettable], size: medium, emoji: 🚩}
  - {name: patrol log, description: "A waterproof notebook with a pencil tied to its wire spine.", affordances: [gettable], size: small, emoji: 📒, text: "Four stings. Two children found. One pile of clothes unclaimed."}
  - {name: whistle, description: "Orange plastic on a neck cord, with tooth marks in it.", affordances: [gettable, wearable], size: tiny, emoji: 📯}
  - {name: beach chest, description: "A pine box with rope handles and a hasp stiff with salt.", affordances: [container], size: large, emoji: 🧰, properties: [openable, seat], contents: [towel, paperback, camping lantern]}
  - {name: swimsuit, description: "A navy one-piece, faded along the straps by many summers' wear.", affordances: [gettable, wearable], size: small, emoji: 🩱}
  - {name: straw hat, description: "Wide in the brim, with a bootlace added for windy days.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: kite, description: "A nylon diamond wrapped tightly in its own long green tail.", affordances: [gettable], size: medium, emoji: 🪁}
  - {name: board rack, description: "A row of numbered wooden pegs padded with strips of carpet.", affordances: [], size: large, emoji: 🏄}
  - {name: surfboard, description: "Eight feet long and yellowing, with a patch on the nose.", affordances: [gettable], size: medium, emoji: 🏄}
  - {name: wetsuit, description: "Black neoprene, thin at the knees, with a long tape on the zip.", affordances: [gettable, wearable], size: medium, emoji: 🤿}
  - {name: snorkel, description: "A bent blue tube, clipped to a mask with a scratched lens.", affordances: [gettable, wearable], size: small, emoji: 🤿}
  - {name: surf wax, description: "A white cake worn to a wedge and speckled with sand.", affordances: [gettable], size: tiny, emoji: 🧼, article: some}
  - {name: rusty anchor, description: "Taller than a child, and cemented to the rock by barnacles.", affordances: [], size: large, emoji: ⚓}
  - {name: shrimping net, description: "A pocket of green mesh on the end of a bamboo cane.", affordances: [gettable], size: medium, emoji: 🦐}
  - {name: seashell, description: "A ribbed spiral, chalky outside and smooth pink within the lip.", affordances: [gettable], size: tiny, emoji: 🐚, properties: {sound: A far-off hush of surf.}}
  - {name: message in a bottle, description: "A page from an exercise book, curled inside scuffed green glass.", affordances: [gettable], size: small, emoji: 🍾, text: "I am eight. Please write and say what country you are."}
  - {name: upturned pedalo, description: "A fibreglass swan with its neck buried deep in the sand.", affordances: [], size: huge, emoji: 🦢}
  - {name: driftwood, description: "A silver-grey branch, bored through by worms and surprisingly light to lift.", affordances: [gettable, weapon], size: medium, emoji: 🪵, article: some}
  - {name: pearl earring, description: "A real pearl on a gold hook, quite unmarked by the sea.", affordances: [gettable, wearable], size: tiny, emoji: 🦪}
  - {name: sea glass, description: "A frosted blue lozenge that was once part of a medicine bottle.", affordances: [gettable], size: tiny, emoji: 💎, article: some}
  - {name: breakfast gong, description: "A brass disc in a frame, dented exactly in the centre.", affordances: [], size: medium, emoji: 🔔}
  - {name: house rules, description: "A laminated sheet with several later additions taped to the bottom.", affordances: [gettable], size: small, emoji: 📄, article: some, text: "No sand upstairs. No wetsuits on the banisters. No crabs in the basins."}
  - {name: flip-flops, description: "Green rubber soles that keep the print of their owner's toes.", affordances: [gettable, wearable], size: small, emoji: 🩴, article: some}
  - {name: metal detector, description: "A flat coil on a shaft, its dial wrapped in a freezer bag.", affordances: [gettable], size: medium, emoji: 📡, properties: [device]}
