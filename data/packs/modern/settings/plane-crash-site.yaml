setting:
  name: Plane Crash Site
  description: The wreck of a passenger aircraft in remote country, and the survivors' camp beside it.
  entrance: Impact Scar
  near: [rainforest, mountain-expedition, tropical-island]
  keys:
    crew key: On a red streamer, meant to be removed before flight.
    luggage key: A tiny stamped thing that fits half the cases aboard.
    galley key: Its ring is threaded with plastic trolley seals.
  doors:
    buckled door: The frame has twisted, but the lock still holds.
    makeshift door: A floor panel, hinged with seat belts.
  themes: [a plane crash site, a plane crash, survivors of an air crash, a crashed airliner in the wilderness, a plane wreck in the Andes, stranded after a crash landing, a downed aircraft in the jungle, air accident investigators at the wreck, a missing flight found years later, a school team's plane goes down, searching for the black box, a bush plane wreck in Alaska, living in a broken fuselage, waiting for rescue after the crash, a crashed cargo plane, aeroplane wreckage]
  loose: [a train wreck, a helicopter crash, an aircraft boneyard, a coach stranded in the wilds]
locations:
  - name: Impact Scar
    description: A furrow as wide as a road runs dead straight for a quarter of a mile. Scraps of aluminium lie along both banks, and a jet engine has come to rest at one side.
    life: Loose papers lift and settle, and the air smells of paraffin.
    background: She came in level with the nose up, which is why anyone walked away.
    moods: {abandoned: The furrow has healed to a stripe of younger growth., burnt: The ground is black and beaded with melted metal.}
    scenery: {furrow: It begins as a scratch., scraps: They are painted green on the inner side.}
    indoors: false
    level: 0
    look: wasteland
    tags: [crash, wreckage, debris, furrow, engine]
    neighbors: [Luggage Trail, Broken Wing, Fuselage, Clearing]
    characters: [bush pilot, crow]
    objects: [jet engine, metal shard, boarding pass, suitcase]
  - name: Fuselage
    description: Twelve rows of the cabin lie tilted on the ground, with cases stacked across the torn end. Oxygen masks dangle over the seats, and one overhead locker is still shut.
    life: Sleepers lie along the aisle under seat covers.
    background: The strongest part of an aircraft is over the wing.
    moods: {abandoned: Roots have come in at the windows., haunted: The seat belt signs light up with a chime.}
    scenery: {masks: They hang at an angle to everything else., seats: They have all slid forward together.}
    indoors: true
    level: 0
    look: steel
    tags: [fuselage, cabin, wreck, seats, shelter]
    neighbors: [Impact Scar, Wrecked Cockpit, Survivors' Camp]
    characters: [flight attendant, nurse, last passenger]
    objects: [overhead locker, safety card, seat cushion, blanket]
  - name: Wrecked Cockpit
    description: The nose has folded up under the instrument panel. Both windscreens are crazed white, and the cockpit radio hangs out by its wires.
    life: A gyro is still running down, very faintly.
    background: The last call was made behind high ground, and may not have been heard.
    moods: {abandoned: A nest has been built on the throttles., night: The standby compass glows a faint green.}
    scenery: {windscreens: One wiper stopped halfway., panel: The needles have marked the dials where they struck.}
    indoors: true
    level: 0
    look: steel
    tags: [cockpit, flight deck, nose, radio, pilot]
    neighbors: [Fuselage]
    characters: [first officer]
    objects: [cockpit radio, flight plan, crash axe, torch]
  - name: Broken Wing
    description: One wing lies by itself with its flaps out, making a roof at the root end. Pipes stick from the break, and a drain valve is within reach underneath.
    life: The metal ticks as it warms.
    background: There is enough fuel in it to feed a lamp for years.
    moods: {abandoned: Lichen has picked out the rivets., snowbound: It is swept daily so as to show from the air.}
    scenery: {flaps: Branches are jammed in the slots., pipes: They have been plugged with socks.}
    indoors: false
    level: 0
    look: wasteland
    tags: [wing, fuel, wreckage, salvage, metal]
    neighbors: [Impact Scar, Survivors' Camp]
    characters: [bush pilot]
    objects: [drain valve, coil of wire, metal shard, bucket]
  - name: Tail Section
    description: The fin stands up like a church, far from the rest. Inside, a galley trolley is wedged across the floor, and the flight recorder is racked behind a split panel.
    life: The rudder bumps from side to side in the wind.
    background: It came off at the first touch, and took most of the food with it.
    moods: {abandoned: The airline's colours have faded to chalk., haunted: A call button is ringing for a seat that isn't there.}
    scenery: {fin: The registration can still be read., panel: Yellow insulation bulges out of it.}
    indoors: true
    level: 0
    look: steel
    tags: [tail, black box, galley, recorder, rear]
    neighbors: [Luggage Trail, Cargo Hold]
    characters: [last passenger, crow]
    objects: [galley trolley, flight recorder, locator beacon, first aid kit]
  - name: Cargo Hold
    description: The belly is crushed to the height of a crawl. Netting holds back a slope of freight, with a mail sack at the bottom.
    life: Something settles further in.
    background: The manifest lists machine parts and forty boxes of cut flowers.
    moods: {abandoned: An animal has made a bed of the packing., flooded: Parcels float against the ceiling.}
    scenery: {netting: It held when the floor did not., freight: Most of it is marked fragile.}
    indoors: true
    dark: true
    level: 0
    look: steel
    tags: [hold, cargo, freight, baggage, mail]
    neighbors: [Tail Section]
    characters: [parrot]
    objects: [mail sack, wedding dress, briefcase, parcel]
  - name: Survivors' Camp
    description: An escape slide has been rigged as an awning over a ring of aircraft seats. A ration list is scratched on a tray beside the hearth.
    life: Supper is being divided with a nail file, while everyone watches.
    background: People still know one another by seat number.
    moods: {abandoned: The seats face each other round a patch of weeds., night: Talk stops at every sound that might be an engine.}
    scenery: {seats: One has been reclined., hearth: It is a piece of engine cowling.}
    indoors: false
    level: 0
    look: camp
    tags: [camp, survivors, fire, shelter, rations]
    neighbors: [Fuselage, Broken Wing, Signal Ridge, Stream]
    characters: [nurse, flight attendant, lost child]
    objects: [escape slide, ration list, peanuts, lighter]
  - name: Signal Ridge
    description: Three huge letters are laid out in panels on the highest open ground. A signal pyre stands ready beside them, and there is no road in any direction.
    life: A vapour trail crosses, very high, without turning.
    background: A watch is kept here from first light to last.
    moods: {abandoned: The wind has rearranged the letters., snowbound: The letters have been trodden out again on top.}
    scenery: {letters: They spell SOS., panels: Each is weighted with a stone.}
    indoors: false
    level: 1
    look: mountain
    tags: [signal, ridge, rescue, lookout, sos]
    neighbors: [Survivors' Camp, Viewpoint]
    characters: [first officer, bush pilot]
    objects: [signal pyre, signal mirror, life vest, water bottle]
  - name: Luggage Trail
    filler: true
    description: Burst cases mark a line across the ground. Holiday clothes hang on whatever caught them.
    life: A shirt waves one arm.
    background: Everything warm has already been taken.
    moods: {abandoned: Only zips and handles remain.}
    scenery: {cases: Their tags all show the same three letters., clothes: Some still have the price on.}
    indoors: false
    level: 0
    look: wasteland
    tags: [luggage, debris, trail, cases, scattered]
    neighbors: [Impact Scar, Tail Section, Track]
    characters: [crow]
    objects: [suitcase, teddy bear]
characters:
  - {name: first officer, description: "A young woman with three stripes and one arm strapped up in a seat belt.", persona: I go through it again every night. We were well off our track. They'll be looking in the wrong place., topics: {radio: It needs the battery from the tail., rescue: Stay with the aircraft. It's bigger than you are.}, emoji: 👩‍✈️, stays: [night], carrying: [flight plan]}
  - {name: flight attendant, description: "A man in a torn waistcoat and a passenger's walking boots, still wearing his name badge.", persona: I count heads morning and evening. They are my passengers until we arrive. It helps to hand things round., topics: {food: Nine days if nobody is proud., exits: Everyone has read the card now.}, emoji: 🧑‍✈️, wearing: [name badge]}
  - {name: nurse, description: "A stout, grey woman in three other people's jumpers.", persona: I was going to see my grandson. I've set two legs with magazines. I'll have my own turn later., topics: {injured: They'll do if we keep them dry., water: Boil it. I don't care how it looks.}, emoji: 🩹, stays: [night], carrying: [bandage]}
  - {name: bush pilot, description: "A leathery old man who was travelling as a passenger, with his pockets full of salvage.", persona: This is my third and the first I wasn't flying. There's a whole ironmonger's in a wing. Don't try to walk out., topics: {signal: Tyres for black smoke and green leaves for white., engine: It was hardly turning when it hit.}, emoji: 🧓, carrying: [coil of wire]}
  - {name: parrot, speaks: false, description: "A grey parrot with a freight label still tied to its leg ring.", persona: I travelled in the hold. I have learned the seat belt chime. I could have flown it better., emoji: 🦜, carrying: []}
  - {name: last passenger, nature: spirit, comes: [haunted], description: "A man in an uncreased suit, with his coat over his arm.", persona: I slept through the landing. The steward keeps leaving me out of the count. I have a connection to make., topics: {seat: It was right at the back., delay: We've been told nothing.}, emoji: 👻, carrying: [boarding pass]}
objects:
  - {name: jet engine, description: "Taller than you are, with its fan packed full of earth.", affordances: [], size: huge, emoji: ✈️}
  - {name: metal shard, description: "A strip of the skin, with one end wrapped in cloth for a handle.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: boarding pass, description: "A slip of card, torn along its perforations.", affordances: [gettable], size: tiny, emoji: 🎫, text: Seat 31F. Gate closes twenty minutes before departure.}
  - {name: overhead locker, description: "Its catch is bent, and something slides inside when it is thumped.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [rucksack, camera, wristwatch]}
  - {name: safety card, description: "Calm little figures leave an aircraft that is all in one piece.", affordances: [gettable], size: small, emoji: 📄, text: Your nearest exit may be behind you.}
  - {name: seat cushion, description: "Fitted with straps, it has been tried as a snowshoe and a pillow.", affordances: [gettable], size: medium, emoji: 💺}
  - {name: cockpit radio, description: "The case is whole, and its leads have been stripped with teeth.", affordances: [], size: medium, emoji: 📻, properties: [device]}
  - {name: flight plan, description: "A long printout, ticked off for two thirds of its length.", affordances: [gettable], size: small, emoji: 🗺️, text: Deviating forty miles left of track for weather.}
  - {name: crash axe, description: "A short hatchet with a spike and an insulated grip.", affordances: [gettable, weapon], size: small, emoji: 🪓}
  - {name: drain valve, description: "Pushed up with a pen, it gives a dribble of fuel.", affordances: [], size: tiny, emoji: ⛽, properties: [lever]}
  - {name: coil of wire, description: "Thin white wire, of which the wreck has about forty miles.", affordances: [gettable], size: small, emoji: ➰}
  - {name: galley trolley, description: "Dented all over, with its brake still on.", affordances: [container], size: large, emoji: 🛒, properties: [openable], contents: [peanuts, can of cola]}
  - {name: flight recorder, description: "The black box is bright orange, and hardly scratched.", affordances: [gettable], size: medium, emoji: 🟧, text: FLIGHT RECORDER. DO NOT OPEN.}
  - {name: locator beacon, description: "A yellow brick with a stump where its aerial was.", affordances: [gettable], size: small, emoji: 📡, properties: [device]}
  - {name: mail sack, description: "Grey canvas with a seal, which has so far been respected.", affordances: [gettable, container], size: medium, emoji: 📮, contents: [envelope, postcard]}
  - {name: wedding dress, description: "Quite unharmed in its box, and made of nine yards of possible bandage.", affordances: [gettable, wearable], size: medium, emoji: 👰}
  - {name: escape slide, description: "Silver rubberised cloth, with a sag that collects drinking water.", affordances: [], size: huge, emoji: ⛺, properties: [source]}
  - {name: ration list, description: "Columns of small scratches, with the amounts twice revised downwards.", affordances: [gettable], size: small, emoji: 📋, text: "Each, daily: six nuts, half a roll, one capful of juice."}
  - {name: peanuts, article: some, description: "A foil packet of about twenty-two, as everyone here knows.", affordances: [gettable, food], size: tiny, emoji: 🥜}
  - {name: signal pyre, description: "Brushwood and foam, stacked round a nose wheel under a raincoat.", affordances: [], size: large, emoji: 🪵}
  - {name: signal mirror, description: "A powder compact, with a sighting hole scraped in the middle.", affordances: [gettable], size: tiny, emoji: 🪞}
  - {name: life vest, description: "Bright yellow, with a whistle and a little lamp on the shoulder.", affordances: [gettable, wearable], size: small, emoji: 🦺, properties: [light]}
