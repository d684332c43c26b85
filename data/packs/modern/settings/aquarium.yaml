setting:
  name: Aquarium
  description: A public aquarium, with its galleries and the wet rooms behind the tanks.
  entrance: Aquarium Foyer
  near: [seaside-town, fishing-harbour]
  keys:
    aquarist's key: Tied to a cork float in case it is dropped in a tank.
    corroded key: Salt has turned it green up to the shoulder.
    plastic fob: A sealed blue disc that works with wet hands.
  doors:
    fibreglass door: Moulded and painted to pass for part of a rock face.
    watertight door: It has a rubber seal and a sill as high as your shin.
  themes: [an aquarium, oceanarium, a public aquarium after closing, a sea life centre, a shark tunnel, a school trip to the aquarium, an aquarium in Osaka, the octopus has escaped from its tank, a first date among the jellyfish, a marine park, an abandoned aquarium, a sleepover under the sharks, a run-down seaside aquarium, behind the scenes with the fish keepers, a city aquarium in Lisbon, giant fish tanks]
  loose: [a tropical fish shop, a salmon hatchery, a turtle rescue centre, a marine biology station]
locations:
  - name: Aquarium Foyer
    description: A life-size model whale hangs on cables above the turnstiles. The floor is laid in blue waves that narrow towards the ticket desk, and a feeding timetable is screwed to a pillar cased in plaster barnacles.
    life: A school party is being counted for the second time.
    background: The whale was hung before the roof went on and can never leave.
    moods: {abandoned: One cable has parted and the whale rests on its chin., festive: Paper fish made by children swing from every rail.}
    scenery: {whale: There is dust along the top of its flukes., turnstiles: The arms are shaped like oars.}
    indoors: true
    look: tile
    tags: [foyer, entrance, tickets, lobby, aquarium]
    neighbors: [Reef Gallery, Touch Pool, Gift Shop, Café, Toilets]
    characters: [aquarium guide, tourist]
    objects: [feeding timetable, till, spotter's card, plush shark]
  - name: Reef Gallery
    description: The reef tank curves along one whole side of a black-painted room, with a carpeted step for children at its foot. Smaller windows are set in the opposite wall, and the octopus tank has an alcove of its own.
    life: Clownfish and yellow tangs flicker over the coral, and seahorses cling to their weed.
    background: Most of the coral was grown from pieces seized at customs.
    moods: {abandoned: The coral stands bone white above a few inches of brine., night: The lamps are dimmed to moonlight and the polyps have opened.}
    scenery: {step: The pile is worn off by knees., windows: Each has a band of nose prints.}
    indoors: true
    look: carpet
    tags: [coral reef, tropical fish, tanks, gallery, octopus]
    neighbors: [Aquarium Foyer, Jellyfish Room, Blue Ramp]
    characters: [aquarist, octopus]
    objects: [reef tank, octopus tank, species label, algae scraper]
  - name: Shark Tunnel
    description: An acrylic arch runs for thirty metres across the floor of the ocean tank. The curve makes everything beyond it look a third smaller than it is, including the concrete wreck that lies alongside.
    life: A ray slides overhead, and the queue stops to look at its mouth.
    background: The panels are a hand's breadth thick and came by sea.
    moods: {abandoned: Green slime has blinded the arch from end to end., haunted: A line of bubbles walks along the sand beside you.}
    scenery: {arch: The seams are filled with black silicone., wreck: Its funnel hides an inlet pipe.}
    indoors: true
    look: carpet
    tags: [underwater tunnel, sharks, ocean tank, rays, glass]
    neighbors: [Blue Ramp, Jellyfish Room]
    characters: [sand tiger shark, aquarium guide, helmet diver]
    objects: [ocean tank, bench, camera, spotter's card]
  - name: Jellyfish Room
    description: Mirrors line a round chamber, so that the one jellyfish tank at its centre seems to stand in a forest of others. A low padded ledge follows the wall.
    life: Moon jellies pulse upward through violet light, and people lower their voices.
    background: The tank has no corners, because jellyfish would collect in them and tear.
    moods: {abandoned: A dry film on the glass is all that is left of the exhibit., flooded: Jellies drift past your shins in the dark water.}
    scenery: {mirrors: Dots have been stuck on them at forehead height., ledge: It is the usual place for feeding babies.}
    indoors: true
    look: carpet
    tags: [jellyfish, jellies, deep sea, mirrors, exhibit]
    neighbors: [Reef Gallery, Shark Tunnel]
    characters: [lost child, tourist]
    objects: [jellyfish tank, species label, plush shark, water bottle]
  - name: Touch Pool
    description: A shallow rock pool winds at waist height between moulded boulders. There are taps at both ends for rinsing hands, and a tipping bucket is mounted above to make the waves.
    life: Sleeves are rolled up all round the edge, and starfish are being stroked.
    background: The animals work two hours on and a day off.
    moods: {abandoned: Empty crab shells lie in a crust of salt., flooded: The hermit crabs have set off across the floor.}
    scenery: {boulders: They sound hollow., taps: A sign asks for two fingers only and no lifting.}
    indoors: true
    look: tile
    tags: [touch tank, rock pool, starfish, crabs, children]
    neighbors: [Aquarium Foyer, Blue Ramp]
    characters: [aquarium guide, lost child]
    objects: [rock pool, mermaid's purse, nautilus shell, towel]
  - name: Feeding Platform
    description: A grating reaches out over the top of the biggest tank, under bare girders. From here the rocks are plainly hollow at the back. A dive locker stands by the ladder, next to a hoist with a canvas sling.
    life: A fin cuts the surface and turns at the sound of a bucket.
    background: Each shark is trained to come to its own coloured target.
    moods: {abandoned: The ladder goes down six metres into an empty pit., haunted: Broad wet bootprints lead from the ladder and stop.}
    scenery: {grating: Anything dropped goes straight on display., hoist: It is rated for half a tonne.}
    indoors: true
    level: 1
    look: steel
    tags: [tank top, catwalk, diving, feeding, backstage]
    neighbors: [Fish Kitchen, Blue Ramp]
    characters: [tank diver, sand tiger shark, helmet diver]
    objects: [dive locker, feeding pole, shark tooth, dive torch]
  - name: Fish Kitchen
    description: Steel counters surround a floor drain, and a bait freezer fills the end wall. Cones for hatching brine shrimp hang in a rack, with a diet chart beside them ruled into days and species.
    life: Knives tap through squid, and the smell gets into your hair.
    background: The fish is restaurant grade, with a vitamin pill pushed into each gill.
    moods: {abandoned: The freezer has been taped shut and should stay so., night: The shrimp cones bubble under a single lamp.}
    scenery: {counters: Scales are stuck to them like sequins., cones: They are upturned drinks bottles.}
    indoors: true
    look: tile
    tags: [food prep, kitchen, freezer, bait, keepers]
    neighbors: [Feeding Platform, Filter Room, Staff Room]
    characters: [aquarist, tank diver]
    objects: [bait freezer, diet chart, kitchen knife, bucket of fish, apron]
  - name: Filter Room
    description: Sand filters as big as vans crowd a low hall, joined by grey pipes with arrows on them. A protein skimmer rises to the ceiling, and a quarantine tank is screened off behind a footbath.
    life: The pumps are so loud that you feel them in your teeth.
    background: All the water in the building passes through here every ninety minutes.
    moods: {abandoned: Stalactites of salt hang from each joint., flooded: An alarm flashes above pumps that are already half under.}
    scenery: {pipes: Each valve has a numbered tag., footbath: The mat in it is stained purple.}
    indoors: true
    level: -1
    look: concrete
    tags: [life support, pumps, filtration, quarantine, plant room]
    neighbors: [Fish Kitchen, Blue Ramp]
    characters: [aquarist, electrician]
    objects: [protein skimmer, quarantine tank, water test kit, hand net, spanner]
  - name: Blue Ramp
    filler: true
    description: A carpeted slope bends between walls that shade from turquoise to navy. Depths are stencilled along the handrail.
    life: Recorded whale song comes from the ceiling.
    background: The route doubles back so often that the building seems twice its size.
    moods: {abandoned: The paint hangs off in damp blue sheets.}
    scenery: {walls: A painted squid runs the whole length., handrail: You have reached two hundred metres.}
    indoors: true
    look: carpet
    tags: [ramp, corridor, walkway, passage, blue]
    neighbors: [Reef Gallery, Shark Tunnel, Touch Pool]
    characters: [cleaner]
    objects: [wet floor sign, leaflet]
characters:
  - {name: aquarist, description: "A woman in shorts and rubber boots, with one sleeve wet to the shoulder.", persona: I am mostly a plumber. Look after the water and the fish look after themselves. I count every tank before I take my coat off., topics: {octopus: She knows our faces. She squirts the vet., water: "We mix our own sea, a tonne of salt at a time."}, emoji: 🐠, stays: [night], carrying: [water test kit, hand net]}
  - {name: tank diver, description: "A stocky man with the print of a mask around his eyes, peeled to the waist.", persona: I clean windows from the inside. I wave about four hundred times a dive. The only thing that ever bit me was the turtle., topics: {sharks: They're well fed. Keep your hands in and let them pass., teeth: I pick a dozen off the sand every week.}, emoji: 🤿, wearing: [wetsuit], carrying: [algae scraper]}
  - {name: aquarium guide, description: A hoarse young woman with a microphone headset and a fleece covered in enamel fish., persona: I give six talks a day. I did my degree on limpets. Please don't tap the glass., topics: {jellyfish: "No brain and no heart, and older than trees.", starfish: It eats by putting its stomach outside. Children love that.}, emoji: 🎤, carrying: [mermaid's purse]}
  - {name: octopus, description: "Rust red and the size of a cushion, she pours herself along the glass with one eye on you.", persona: I have tried every edge of this lid. I will try them again tonight. Show me what is in your hand., speaks: false, emoji: 🐙, stays: [night], carrying: []}
  - {name: sand tiger shark, description: "Nearly three metres of bronze fish, with small pale eyes and more teeth than her mouth will close on.", persona: I go round. Everything makes room. I ate on Tuesday., speaks: false, emoji: 🦈, stays: [night], carrying: []}
  - {name: helmet diver, description: "A wavering shape in canvas and copper, whose air hose trails up through the ceiling.", persona: I went down twice daily for the public. They tug the line when it's time to come up. I haven't felt the tug., topics: {line: It has gone very slack., fish: They swim through me now. It tickles.}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [nautilus shell]}
objects:
  - {name: feeding timetable, description: A board of clock faces with movable red hands., affordances: [], size: medium, emoji: 🕚, text: "Rays at eleven. Octopus at one, if she is willing. Sharks at three on Tuesdays and Fridays."}
  - {name: reef tank, description: Eight metres of bowed glass in front of a cliff of coral., affordances: [], size: huge, emoji: 🪸}
  - {name: octopus tank, description: Its lid has four clamps and a border of artificial turf that suckers can't grip., affordances: [container], size: large, emoji: 🐙, properties: [openable], contents: [puzzle jar, rubber duck]}
  - {name: ocean tank, description: "Built to hold two million litres, with a back wall painted to look like distance.", affordances: [], size: huge, emoji: 🌊}
  - {name: jellyfish tank, description: "An upright drum of clear acrylic, with fine mesh over its outlet.", affordances: [], size: huge, emoji: 🪼}
  - {name: rock pool, description: A resin basin floored with shell grit and a few real stones., affordances: [container], size: large, emoji: 🦀, properties: [source], contents: [mermaid's purse, handful of coins]}
  - {name: dive locker, description: A slatted plastic cabinet with a drip tray beneath it., affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [wetsuit, diving mask]}
  - {name: bait freezer, description: A chest freezer with rust creeping up from its feet., affordances: [container], size: large, emoji: 🧊, properties: [openable], contents: [bucket of fish, rubber gloves]}
  - {name: protein skimmer, description: A clear column topped by a cup for collecting brown foam., affordances: [], size: huge, emoji: 🫧, properties: {device: true, smell: "Low tide, concentrated."}}
  - {name: quarantine tank, description: A plain blue tub with lengths of drainpipe in it to hide in., affordances: [], size: large, emoji: 🛁, text: New arrivals. Thirty days. Use the red net only.}
  - {name: diet chart, description: "A wipe-clean grid, filled in with grease pencil in several hands.", affordances: [], size: medium, emoji: 📋, text: "Turtle, two lettuces. Seahorses, shrimp, three times. Moray refused again."}
  - {name: species label, description: A plastic plate that slides out of its frame when an exhibit changes., affordances: [gettable], size: small, emoji: 🏷️, text: This animal is off show while its home is redecorated.}
  - {name: spotter's card, description: A child's trail sheet with six circles for stamps., affordances: [gettable], size: small, emoji: ⭐, text: Find a fish with stripes. Find a father who gives birth. Find something with three hearts.}
  - {name: plush shark, description: "Grey velour with felt teeth, the tail already sucked.", affordances: [gettable], size: small, emoji: 🦈}
  - {name: algae scraper, description: A plastic blade on a handle. Metal would scratch the windows., affordances: [gettable], size: small, emoji: 🧽}
  - {name: mermaid's purse, description: "A leathery egg case, empty, with a curled tendril at each corner.", affordances: [gettable], size: tiny, emoji: 🥚}
  - {name: nautilus shell, description: "A collector's specimen, sawn in half to show its pearly chambers.", affordances: [gettable], size: small, emoji: 🐚}
  - {name: feeding pole, description: "Two metres of aluminium with a grab at the end, much scored.", affordances: [gettable, weapon], size: medium, emoji: 🎣}
  - {name: shark tooth, description: "Narrow as a thorn, with a tiny extra point on either side.", affordances: [gettable], size: tiny, emoji: 🦷}
  - {name: dive torch, description: "A yellow lamp sealed with two rubber rings, on a wrist cord.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: bucket of fish, description: "Mackerel and squid, weighed to the gram and labelled with tape.", affordances: [gettable], size: medium, emoji: 🐟, fresh: true}
  - {name: water test kit, description: A case of dropper bottles and a card of colours to match., affordances: [gettable], size: small, emoji: 🧪}
  - {name: hand net, description: "Soft green mesh on a wire frame, darned with fishing line.", affordances: [gettable], size: small, emoji: 🥅}
  - {name: wetsuit, description: Black neoprene with the knees patched from kneeling on gravel., affordances: [gettable, wearable], size: medium, emoji: 🩱}
  - {name: diving mask, description: "A full-face model, wired so that its wearer can answer questions.", affordances: [gettable, wearable], size: small, emoji: 🤿}
  - {name: puzzle jar, description: A screw-top jar for hiding a prawn in. The record is forty seconds., affordances: [gettable], size: small, emoji: 🫙, properties: [vessel]}
