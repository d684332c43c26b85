setting:
  name: Petrol Station
  description: A roadside filling station with a shop, a car wash and a repair bay.
  entrance: Forecourt
  near: [roadside-motel, garage-and-scrapyard]
  keys:
    toilet key: Chained to a hubcap.
    pump key: A small barrel key that opens the panel over the receipt roll.
    brass lifting key: A T-shaped handle for raising covers without a spark.
  doors:
    roller door: It rattles up on a loop of chain.
    steel-faced door: It has a spyhole and a height scale up the frame.
  themes: [a petrol station, gas station, a lonely gas station in the desert, a filling station, night shift at a gas station, motorway services, an Australian servo, the last fuel for 200 miles, a highway rest stop, a petrol pump on an Indian highway, a garage forecourt in the rain, an abandoned service station, a car wash, out of fuel in the middle of nowhere, a Tankstelle on the autobahn, strange customers at a 24-hour fuel stop]
  loose: [a toll plaza, an electric car charging hub, a lorry weigh station, a car hire depot]
locations:
  - name: Forecourt
    description: A flat canopy on four columns covers two concrete islands, each with a fuel pump and a fire bucket. The price sign stands out by the road, and the paving is blotched where each car stops.
    life: A nozzle clunks off, and a driver squeezes it on to a round number.
    background: The fuel earns almost nothing. It is there to sell the coffee.
    moods: {abandoned: Bags are tied over the nozzles and the sign shows a price from long ago., night: Moths swirl in the only white light for miles.}
    scenery: {canopy: One corner has been clipped by a high van., islands: Their kerbs are black with tyre rubber.}
    indoors: false
    look: street
    tags: [pumps, forecourt, gas pumps, fuel, canopy]
    neighbors: [Station Shop, Air Bay, Lorry Lane, Car Park]
    characters: [pump attendant, motorcyclist, walking man]
    objects: [fuel pump, price sign, fire bucket, squeegee, car]
  - name: Station Shop
    description: Three low aisles lead the customer past everything else on the way to pay. A drinks chiller covers the back wall, and oil and bulbs share a rack with soft toys and charcoal.
    life: The door chimes, and sausages turn on their rollers.
    background: It is the only place open on holidays, and has supplied many presents.
    moods: {abandoned: The shelves hold nothing but price strips and one ice scraper., snowbound: Stranded drivers sit along the aisles on flattened boxes.}
    scenery: {aisles: They are low enough to be seen over from the till., rack: It has every bulb except the common one.}
    indoors: true
    look: tile
    tags: [shop, store, mini-mart, snacks, kiosk]
    neighbors: [Forecourt, Cashier's Booth, Toilets, Store Room]
    characters: [night cashier, motorcyclist]
    objects: [drinks chiller, coffee machine, hot dog, road atlas, air freshener, bottle of engine oil]
  - name: Cashier's Booth
    description: A raised stool faces the pumps through thick glass, with a sliding drawer for payments after hours. The pump console is beside the till, and a drop safe is bolted under the counter.
    life: A button flashes and beeps until it is pressed.
    background: No fuel flows until the cashier has looked at who is holding the nozzle.
    moods: {abandoned: The drawer is stuck out and full of leaves., haunted: Pump four keeps asking to be switched on with no car beside it.}
    scenery: {glass: Blurred pictures of cars that left without paying are taped to it., drawer: It will just take a loaf.}
    indoors: true
    look: tile
    tags: [till, counter, cashier, night window, checkout]
    neighbors: [Station Shop, Office]
    characters: [night cashier]
    objects: [pump console, drop safe, CCTV monitor, drive-off book, torch]
  - name: Car Wash
    description: Tall blue brushes hang from a gantry in a shed open at both ends. Guide rails are fixed to the floor on either side of a grating, and the wash controls are on a post at window height.
    life: The brushes fling themselves wide and close in on a hatchback.
    background: The same water has been going round since spring.
    moods: {abandoned: The bristles have turned green and hang like weed., snowbound: Each brush has frozen into a solid pillar.}
    scenery: {brushes: A wiper blade is wound into one., grating: The pit below is half full of silt.}
    indoors: true
    look: concrete
    tags: [car wash, brushes, jet wash, valeting, soap]
    neighbors: [Air Bay, Side Path]
    characters: [pump attendant]
    objects: [wash controls, wash token, chamois leather, bucket]
  - name: Air Bay
    description: An air line hangs in coils from a dented cabinet at the edge of the site. Beside it a padlocked cage holds gas bottles, and the kerb is dotted with forgotten valve caps.
    life: The compressor hammers while a driver hurries round four wheels.
    background: Air was free here until the hose was stolen for the third time.
    moods: {abandoned: Brambles have threaded the cage., flooded: Bubbles rise steadily from the sunken hose.}
    scenery: {cage: Full ones go on the left., caps: One is shaped like a dice.}
    indoors: false
    look: street
    tags: [air and water, tyres, compressor, gas bottles, lay-by]
    neighbors: [Forecourt, Car Wash, Repair Bay]
    characters: [motorcyclist, station dog]
    objects: [air line, tyre gauge, litter bin, jerrycan]
  - name: Repair Bay
    description: A car lift takes up a single whitewashed bay, with tyres racked overhead. Fan belts hang on nails in order of length, above a tool chest and a half drum for finding punctures.
    life: A tyre seats on its rim with a bang.
    background: It mends whatever will get a traveller as far as the next town.
    moods: {abandoned: A car has been left up on the lift with its wheels off., burnt: The tyres are now hoops of bare wire.}
    scenery: {belts: Some fit cars that are no longer made., drum: It is ringed inside with grey scum.}
    indoors: true
    look: concrete
    tags: [garage, workshop, service bay, repairs, tyres]
    neighbors: [Air Bay, Side Path]
    characters: [mechanic, station dog]
    objects: [car lift, tool chest, tyre iron, overalls]
  - name: Lorry Lane
    description: A diesel pump with a hose as thick as an arm stands on a wide apron of its own. The concrete is rutted, and a picnic table has been put on the strip of gravel beyond it.
    life: Air brakes sneeze, and a refrigerated trailer drones.
    background: A fill here takes ten minutes and costs a week's wages.
    moods: {abandoned: A trailer has sunk on its legs into the apron., night: Cabs stand in a row with their curtains drawn.}
    scenery: {apron: It is slippery even when dry., gravel: It is mixed with sunflower husks.}
    indoors: false
    look: yard
    tags: [truck stop, diesel, lorries, trucks, rest area]
    neighbors: [Forecourt, Tanker Stand]
    characters: [tanker driver, walking man]
    objects: [diesel pump, picnic table, work gloves, energy drink]
  - name: Tanker Stand
    description: Yellow hatching marks off a row of iron covers, each painted a different colour. Four thin vent pipes rise against the boundary wall, next to an emergency stop and a spill bin.
    life: The air wobbles above the vents.
    background: There is enough fuel underfoot to fill a swimming pool.
    moods: {abandoned: The covers have been sealed with a splash of cement., flooded: Rainbows spread from under the lids.}
    scenery: {covers: Each has a tank number and a capacity., pipes: They wear little conical hats.}
    indoors: false
    look: yard
    tags: [fuel tanks, delivery, tanker, underground tanks, fill point]
    neighbors: [Lorry Lane, Side Path]
    characters: [tanker driver]
    objects: [emergency stop, spill bin, dipstick, delivery note, traffic cone]
  - name: Side Path
    filler: true
    description: A line of slabs runs between the blank side of the building and a wire fence. Bread crates are stacked along it.
    life: The chiller fans blow on your legs.
    background: It is the only spot far enough from the pumps for a smoke.
    moods: {abandoned: Tall grass has closed over the slabs.}
    scenery: {fence: Paper gloves have blown against it., crates: One is turned over for a seat.}
    indoors: false
    look: yard
    tags: [path, round the back, fence, side, passage]
    neighbors: [Car Wash, Tanker Stand, Toilets]
    characters: [station dog]
    objects: [wheelie bin, broom]
characters:
  - {name: night cashier, description: A young woman in a company fleece with a textbook open under the counter., persona: "Which pump? I work ten to six and see the same nine people. Between three and four it's just me and the fridges.", topics: {nights: You get so you can tell a car by its headlights., safe: I can put money in. I can't get it out.}, emoji: 🌙, stays: [night], carrying: [drive-off book]}
  - {name: pump attendant, description: "An elderly man in a peaked cap, with a rag trailing from his back pocket.", persona: I'll do your windscreen while it fills. I know which side the cap is on every car made. I have never owned one., topics: {directions: Straight on. There isn't anything else., prices: They ring up and I fetch the ladder.}, emoji: ⛽, carrying: [squeegee, tyre gauge]}
  - {name: tanker driver, description: A deliberate woman in flameproof orange who sets out her cones in a perfect line., persona: Stay that side please. I check every hose twice and say it aloud. She's more dangerous empty than full., topics: {delivery: Forty minutes and it's all done by gravity., tanks: Number two takes in a little water. I've reported it.}, emoji: 🚛, carrying: [delivery note], wearing: [hi-vis vest]}
  - {name: motorcyclist, description: A stiff-legged woman in dusty leathers with flies all over her shoulders., persona: My tank is small so I meet every station. I've been on reserve for twenty minutes. You'll have to speak up., topics: {road: Loose gravel on the second bend., weather: It's been following me since breakfast.}, emoji: 🏍️, stays: [night], carrying: [crash helmet]}
  - {name: station dog, description: A yellow dog with an oil stain down his back who makes the cars go round him., persona: I came in a car and it left. I inspect all wheels. That sausage is too big for you., speaks: false, emoji: 🐕, stays: [night, abandoned], carrying: []}
  - {name: walking man, description: A man in a dated suit with a fuel can. Headlights pass through him without a shadow., persona: I ran dry a little way back. I only need a gallon. It's further each time., topics: {car: I left the sidelights on., can: It's always empty by the time I get there.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [jerrycan]}
objects:
  - {name: fuel pump, description: Three coloured nozzles in holsters below a scratched display., affordances: [], size: large, emoji: ⛽, properties: {device: true, smell: Sweet and dizzying.}}
  - {name: price sign, description: A tower of slot-in numerals. An upside-down two is serving as a five., affordances: [], size: huge, emoji: 🪧, text: Fuel. Shop. Wash. Toilets for customers.}
  - {name: fire bucket, description: A red pail of sand with a rounded bottom so that it's no use to thieves., affordances: [gettable], size: medium, emoji: 🪣}
  - {name: squeegee, description: Rubber on one side and a netted sponge full of insects on the other., affordances: [gettable], size: small, emoji: 🧽}
  - {name: drinks chiller, description: Four glass doors with sloping shelves that push the next can forward., affordances: [container], size: huge, emoji: 🥤, properties: [openable], contents: [can of cola, energy drink, water bottle]}
  - {name: hot dog, description: Wrinkled from hours of turning and served in a paper trough., affordances: [gettable, food], size: small, emoji: 🌭, fresh: true}
  - {name: road atlas, description: "Spiral bound and unsold, but thumbed black at the local page.", affordances: [gettable], size: small, emoji: 🗺️, text: This spot falls in the fold between pages 46 and 47.}
  - {name: air freshener, description: A cardboard lemon on a loop of elastic., affordances: [gettable], size: tiny, emoji: 🍋}
  - {name: bottle of engine oil, description: A grey litre with a paper funnel tucked in its handle., affordances: [gettable], size: small, emoji: 🛢️}
  - {name: pump console, description: A button for each pump and a bent microphone for the loudspeaker., affordances: [], size: medium, emoji: 🎛️, properties: [device]}
  - {name: drop safe, description: A squat steel box with a chute in its top., affordances: [container], size: medium, emoji: 🔐, properties: [openable], contents: [bundle of banknotes, wristwatch]}
  - {name: drive-off book, description: An exercise book ruled for number plates and amounts., affordances: [gettable], size: small, emoji: 📓, text: "Silver estate, pump 3. Came back next day, mortified. White van, pump 1. Did not."}
  - {name: wash controls, article: some, description: A slot and three rubber buttons split by car keys., affordances: [], size: medium, emoji: 🚿, properties: [device], text: Close windows. Fold mirrors. Remain in vehicle.}
  - {name: wash token, description: A grooved brass disc good for the programme with wax., affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: chamois leather, description: It has dried as stiff as a cracker., affordances: [gettable], size: small, emoji: 🟨}
  - {name: air line, description: A curly red hose with a brass end that has often been run over., affordances: [], size: medium, emoji: 💨, properties: [device]}
  - {name: tyre gauge, description: A chrome pencil that shoots out a numbered stick., affordances: [gettable], size: tiny, emoji: 📏}
  - {name: car lift, description: Two posts with four swinging arms padded in old tread., affordances: [], size: huge, emoji: 🚗, properties: [lever]}
  - {name: tool chest, description: Seven red drawers under a crust of stickers., affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [jump leads, spanner, pliers]}
  - {name: jump leads, article: some, description: Red and black cables with weld marks on their copper teeth., affordances: [gettable], size: small, emoji: 🔌}
  - {name: tyre iron, description: A steel bar flattened at one end like a spoon., affordances: [gettable, weapon], size: medium, emoji: 🔧}
  - {name: diesel pump, description: A tall black unit whose counter runs to four figures., affordances: [], size: large, emoji: ⛽, properties: [device]}
  - {name: emergency stop, description: A red mushroom of a button that kills every pump on the site., affordances: [], size: small, emoji: 🛑, properties: [lever]}
  - {name: spill bin, description: A yellow tub with a hinged lid and absorbent grit in the bottom., affordances: [container], size: large, emoji: 🟡, properties: [openable], contents: [shovel, rubber gloves]}
  - {name: dipstick, description: A folding brass rod marked in thousands of litres., affordances: [gettable], size: medium, emoji: 📏}
  - {name: delivery note, description: The pink copy of three with a thumbprint on it., affordances: [gettable], size: small, emoji: 🧾, text: "Tank 1, unleaded, 14,000 litres. Tank 3, diesel, 19,500. Seals intact."}
  - {name: crash helmet, description: White and chipped with a pair of gloves stuffed inside., affordances: [gettable, wearable], size: medium, emoji: 🪖}
