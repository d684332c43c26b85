setting:
  name: Tropical Island
  description: A small present-day coral island, with a village and a few guest bungalows on one side and a castaway's shore on the other.
  entrance: Jetty
  near: [luxury-villa, rainforest]
  keys:
    coconut key: Its fob is a polished piece of shell with a number burnt in it.
    barnacled key: The sea has had it long enough to add a good deal.
    boat key: Tied to an empty plastic bottle by way of a float.
    brass key: Green all over except at the tip.
  doors:
    louvred door: Its slats are stuck half open with salt.
    driftwood door: No two planks came off the same boat.
    bamboo door: It is lashed with coconut cord, and a gecko lives behind the hinge.
  themes: [a tropical island, a desert island, castaway, shipwrecked in the South Pacific, plane crash survivors on an uncharted island, a Caribbean holiday, a honeymoon in the Maldives, a beach resort murder, scuba diving on a coral reef, a hunt for pirate treasure today, a reality TV survival show, a volcano island about to erupt, a tiki bar in Hawaii, a Fijian village, schoolboys stranded without adults, a private island with a secret, baby turtles hatching on a beach, a cyclone is coming to the atoll, a surf trip to Indonesia, paradise, a backpackers' hidden beach in Thailand, a message in a bottle, palm trees and a blue lagoon, a pearl farm in Tahiti, a marine biologist and a shark, a luxury festival that turns out to be tents, a cosy island life with coconuts and fishing, an island sinking under the rising sea, a soldier who never heard the war ended, a family builds a home on a deserted isle]
  loose: [an all-inclusive beach resort, a surf camp, a life raft at sea, a sailing yacht at anchor, a Goan beach, a Zanzibar fishing village, a marine research station, a Florida key, a nuclear test atoll, a Galapagos nature reserve]
locations:
  - name: Jetty
    description: Bleached planks on coconut-log piles run out over water so clear that boats seem to hang above their shadows. A thatched shelter at the end has a ferry notice nailed to it. An outrigger canoe is tied to the steps.
    life: Children are jumping off the end in their school uniforms.
    background: The supply boat comes every second Thursday. Everything on the island that is not a fish or a coconut has crossed these planks.
    moods: {abandoned: Only the piles are left with a tern on each., festive: The posts are plaited with palm leaves and a string band is playing the boat in., flooded: The planks are a foot under and lifting with each swell.}
    scenery: {planks: The gaps are exactly the width of a phone., piles: A ball of small fish turns beneath them., shelter: The bench is worn by waiting.}
    indoors: false
    level: 0
    climate: hot
    look: shore
    tags: [pier, dock, landing, wharf, boat, island]
    neighbors: [White Beach, Island Village, Dive Shop, Reception]
    characters: [island fisherman, resort manager, tourist]
    objects: [ferry notice, outrigger canoe, flower garland, hand line, suitcase]
  - name: White Beach
    description: A mile of coral sand curves away, as fine as flour. One leaning palm reaches out nearly level over the shallows, and a hammock is slung behind it. Broken shells and pumice mark the top of the tide.
    life: Small waves fold over, and pale crabs run off like blown paper.
    background: Most of the sand has been through a parrotfish.
    moods: {abandoned: Plastic bottles from four continents lie in a bank along it., night: Each wave breaks in green sparks., haunted: One bare footprint lies in the middle of the smooth sand.}
    scenery: {sand: It squeaks and never gets too hot to walk on., pumice: It floated here from an eruption a thousand miles off., shells: The best ones walk away.}
    indoors: false
    level: 0
    climate: hot
    look: shore
    tags: [beach, sand, shore, palm trees, paradise, seaside]
    neighbors: [Jetty, Beach Bar, Lagoon, Coconut Grove]
    characters: [honeymooner, surfer, hermit crab]
    objects: [leaning palm, hammock, conch shell, surfboard, sun cream, towel]
  - name: Beach Bar
    description: A thatched roof stands on four trunks with the beach for a floor. The counter is half a boat, and swings hang in place of stools. Flags and signed shirts from passing yachts line the rafters above an ice chest.
    life: The blender runs, and all the lights dip.
    background: It has blown away three times. The owner keeps the rum buried and can reopen in a day.
    moods: {abandoned: Sand has drifted level with the counter., festive: A pig is coming out of the earth oven and a boy is spinning a burning stick., burnt: Four black stumps stand round a puddle of melted bottles.}
    scenery: {swings: They are a test of when to stop., flags: One yacht left hers and was never reported again., counter: The other half is on the reef.}
    indoors: false
    level: 0
    climate: hot
    look: shore
    tags: [bar, tiki bar, cocktails, shack, resort, rum]
    neighbors: [White Beach, Overwater Bungalow, Kitchen, Generator Room]
    characters: [bartender, treasure hunter, honeymooner, surfer]
    objects: [ice chest, rum punch, bottle of rum, ukulele, grilled fish, hurricane lamp]
  - name: Overwater Bungalow
    description: One high thatched room stands on stilts at the end of a boardwalk. A glass panel is let into the floor at the foot of the canopy bed. Steps go down from the deck straight into the sea.
    life: The fan turns, and ripples of light run over the ceiling.
    background: A night here costs what the woman who makes the bed earns in two months. She would not sleep over water for anything.
    moods: {abandoned: Seabirds have whitened the deck and moved indoors., night: Small sharks circle in the lamp under the floor., flooded: Waves are punching up between the boards., haunted: A face is looking up through the glass.}
    scenery: {panel: It slides open for feeding the fish., steps: A swimmer could come up them unseen., stilts: They are concrete wrapped to look like wood.}
    indoors: true
    level: 0
    climate: hot
    look: timber
    tags: [bungalow, villa, resort, hotel room, honeymoon, hut]
    neighbors: [Beach Bar, Lagoon, Bathroom, Reception]
    characters: [honeymooner, resort manager, cleaner]
    objects: [canopy bed, safe, sarong, straw hat, postcard, black pearl]
  - name: Dive Shop
    description: Air tanks stand in a rack along a tin shed with a wet concrete floor. The compressor has a corner to itself, next to a rinsing trough. A dive board lists the sites beside a mural of a manta ray.
    life: A valve is cracked open with a shriek, and everything drips.
    background: The nearest recompression chamber is five hours away by a plane that has to be sent for.
    moods: {abandoned: The wetsuits have melted on their hangers., night: Torches are being handed out for the night dive., flooded: The tanks are afloat and tolling against each other.}
    scenery: {tanks: Tape over the valve means full., mural: It is life size and goes round the corner., trough: A notice asks you not to do that in the wetsuits.}
    indoors: true
    level: 0
    climate: hot
    look: concrete
    tags: [dive centre, scuba, diving, snorkelling, water sports, shack]
    neighbors: [Jetty, Lagoon, Store Room]
    characters: [dive instructor, marine biologist, treasure hunter]
    objects: [compressor, dive board, snorkel mask, flippers, dive knife, dive torch]
  - name: Lagoon
    description: Waist-deep water stretches out over ribbed sand to a white line of reef. Coral heads stand about in it like dark cottages. Rows of buoys lead to a pearl raft with a hut on top.
    life: A stingray shrugs off its sand and slides away.
    background: Each family has its own stretch, with boundaries that are perfectly clear to them. One part is closed for five years whenever a chief dies.
    moods: {abandoned: The oyster lines have sunk under their own crop., night: Lamps are wading slowly about after octopus., flooded: Ocean swells are coming right over the reef.}
    scenery: {buoys: Oysters hang below them in net pockets., reef: It sounds like a distant motorway., sand: Sea cucumbers lie about on it like dropped socks.}
    indoors: false
    level: 0
    climate: hot
    look: shore
    tags: [lagoon, shallows, bay, swimming, pearls, atoll]
    neighbors: [White Beach, Coral Reef, Overwater Bungalow, Dive Shop]
    characters: [pearl farmer, island fisherman, sea turtle]
    objects: [pearl raft, pearl oyster, fishing spear, snorkel mask, outrigger canoe]
  - name: Coral Reef
    description: Tables and antlers of coral reach to the edge of a wall that drops into blue. A giant clam is wedged among the sea fans. An iron cannon lies in a gully, so overgrown that only its straightness gives it away.
    life: Orange fish rise and duck in clouds, and a shark goes by on its rounds.
    background: A ship struck here in 1791, with the pay for a garrison. The wall goes down for a mile.
    moods: {abandoned: A lost net has draped itself over everything and goes on fishing., night: The coral has put out its tentacles and the parrotfish sleep in bags of slime., haunted: A ship's bell is ringing somewhere down the wall.}
    scenery: {wall: Looking over it feels like falling., fans: They all stand across the current., gully: Its round stones are ballast from a northern river.}
    indoors: false
    level: -1
    climate: underwater
    look: seabed
    tags: [reef, coral, underwater, diving, shipwreck, sharks, fish]
    neighbors: [Lagoon, Wreck Beach]
    characters: [dive instructor, marine biologist, sea turtle, drowned sailor]
    objects: [giant clam, iron cannon, silver coin, cowrie, dive knife]
  - name: Island Village
    description: Tin-roofed houses stand along a swept sand street under breadfruit trees. Each has a water tank and a family grave in its front garden. The church is built of coral lime, and a slit drum lies outside the open meeting house.
    life: Choir practice is competing with a volleyball match.
    background: Three hundred people live here and two thousand in a suburb overseas. Both lots call this home.
    moods: {abandoned: The graves are the only things that have been weeded., flooded: The king tide is welling up through the ground and the pigs have been put on the tanks., festive: Mats are spread the length of the street and covered in food.}
    scenery: {grave: Washing is dried on it and children do their homework there., church: It is also the cyclone shelter., houses: Their roofs are held down with ropes and blocks.}
    indoors: false
    level: 0
    climate: hot
    look: village
    tags: [village, houses, islanders, church, settlement, huts]
    neighbors: [Jetty, Coconut Grove, Corner Shop, Sandy Path]
    characters: [island chief, pearl farmer, island fisherman, dog]
    objects: [slit drum, water tank, woven mat, mango, sarong, ukulele]
  - name: Coconut Grove
    description: Grey trunks stand in rows, each notched for climbing and banded with tin against rats. Husks are heaped round a husking stake. A copra dryer made of oil drums stands under a sliding roof.
    life: Fronds clatter overhead, and there is a thud not far away.
    background: Every tree has an owner. A frond tied round the trunk means that he has counted the nuts.
    moods: {abandoned: The fallen nuts have all sprouted into a thicket., burnt: The trunks stand like black poles without their heads., night: Crabs as big as cats are climbing down backwards.}
    scenery: {husks: Their smoke keeps off mosquitoes., trunks: Some have old bullet holes., tin: It is cut from biscuit drums.}
    indoors: false
    level: 0
    climate: hot
    look: jungle
    tags: [palms, coconuts, plantation, grove, trees, jungle]
    neighbors: [White Beach, Island Village, Jungle Path, Turtle Beach]
    characters: [island chief, hermit crab, castaway]
    objects: [husking stake, copra dryer, coconut, machete, rope]
  - name: Waterfall Pool
    description: A thread of water comes down a black cliff into a basin ringed with wild ginger. Roots make a ladder up one side. A bamboo pipe has been wedged in the fall, and flat stones lie at the outflow.
    life: A fruit dove hoots, and prawns come to inspect your toes.
    background: It is the only stream on the island. The eel that lives in it has a name and is not to be eaten.
    moods: {abandoned: Vines have roofed the pool over., night: Fruit bats are quarrelling in the trees above., flooded: The fall has turned brown and is throwing stones.}
    scenery: {ginger: Its red cones squeeze out a kind of shampoo., stones: They are hollowed by the beating of clothes., cliff: It cooled in six-sided columns.}
    indoors: false
    level: 0
    climate: hot
    look: river
    tags: [waterfall, spring, fresh water, pool, jungle, stream]
    neighbors: [Jungle Path, Volcano Rim, Old Bunker]
    characters: [castaway, honeymooner]
    objects: [bamboo pipe, mango, coconut cup, bar of soap, machete]
  - name: Volcano Rim
    description: Ferns give out on a ridge of red cinders round a crater. Its cracks are crusted yellow. A seismometer is bolted to a slab, and a signal pyre has been stacked on the highest point. There is sea on every side.
    life: Steam drifts over with a smell of eggs, and the ground is hot through your soles.
    background: It last erupted in the chief's grandmother's time. Eggs are cooked in the cracks, and lately they have been done sooner.
    moods: {abandoned: Ash has buried the solar panel., night: The underside of the steam is faintly red., burnt: New cinders have set the ferns alight all down one flank and left it black.}
    scenery: {crater: Flowers and a bottle of gin have been thrown in., cracks: The sulphur grows in feathers., sea: There is nothing on it in any direction.}
    indoors: false
    level: 1
    climate: hot
    look: mountain
    tags: [volcano, crater, summit, peak, lookout, lava]
    neighbors: [Waterfall Pool, Jungle Path, Viewpoint]
    characters: [castaway, island chief, tourist]
    objects: [seismometer, signal pyre, signal mirror, lump of pumice, binoculars]
  - name: Wreck Beach
    description: On the windward side, a dismasted yacht lies on her bilge among slabs of broken coral. Driftwood is piled to the tree line. Three huge letters have been laid out in black stones, and a life raft has blown into the bushes.
    life: Surf booms, and the wind never drops.
    background: Cliffs cut this shore off from the rest. It is possible to live here for some time without learning about the bar.
    moods: {abandoned: Storms have scattered all but the O., night: A ship's lights pass along the horizon without slowing., haunted: The stones have been rearranged to say STAY.}
    scenery: {letters: The second S is smaller as the stones ran out., driftwood: There are forty flip-flops in it and no pair., coral: It clinks like crockery.}
    indoors: false
    level: 0
    climate: hot
    look: shore
    tags: [shipwreck, wreck, crash site, stranded, driftwood, desert island]
    neighbors: [Castaway's Shelter, Sea Cave, Coral Reef]
    characters: [castaway, surfer, hermit crab, drowned sailor]
    objects: [dismasted yacht, life raft, message in a bottle, flare gun, plank, suitcase]
  - name: Castaway's Shelter
    description: A sail is stretched over a frame of oars and bamboo, and thatched where it has split. Cut bottles stand under each corner to catch rain. The centre pole is a tally post, and a half-built raft lies alongside.
    life: Strips of fish are drying over an ember that is never allowed to go out.
    background: This is the third shelter. The first was below the tide line and the second under a coconut palm.
    moods: {abandoned: Creepers have pulled it gently to the ground., burnt: The fire that took nine days to start has had everything., night: Hermit crabs are going through the camp with a sound like knitting.}
    scenery: {sail: Its racing number is still on it., bottles: Each is marked to show one day's share., oars: One has a bite out of it.}
    indoors: false
    level: 0
    climate: hot
    look: camp
    tags: [shelter, camp, castaway, survivors, lean-to, hut, raft]
    neighbors: [Wreck Beach, Jungle Path]
    characters: [castaway, hermit crab]
    objects: [tally post, half-built raft, fire pit, fire drill, castaway's diary, coconut cup, fishing spear]
  - name: Sea Cave
    description: A lava tunnel runs back from the rocks to a little beach of black sand. Swiftlets' nests are glued to the roof. An anchor is chiselled in the wall above a ledge, and a sea chest is jammed behind a boulder.
    life: Each swell shuts the entrance and makes your ears pop.
    background: It can be entered for an hour either side of low water. Six expeditions have dug here, and one sold shares.
    moods: {abandoned: The sea has filled in all the diggers' holes., flooded: The beach has gone and the ledge is going., haunted: A spade is working steadily at the back.}
    scenery: {anchor: One fluke is longer and seems to point., nests: They are made of spit., ledge: It is dry on most tides.}
    indoors: true
    level: 0
    dark: true
    climate: hot
    look: cave
    tags: [cave, grotto, treasure, pirates, cove, smugglers]
    neighbors: [Wreck Beach, Turtle Beach]
    characters: [treasure hunter, drowned sailor]
    objects: [sea chest, shovel, silver coin, cowrie, hurricane lamp]
  - name: Old Bunker
    description: A banyan has grown over a concrete box with one long slit. The coastal gun inside still points at the passage through the reef. Rust has run down the walls, and a shelf is lined with green bottles.
    life: Geckos chirp, and land crabs back into the corners.
    background: Two hundred soldiers waited here for three years. The war went round them.
    moods: {abandoned: Roots have closed the slit to a row of peepholes., haunted: The breech has been freshly oiled.}
    scenery: {slit: Ranges are painted above it., bottles: They are arranged by height., banyan: It has cracked a roof two metres thick.}
    indoors: true
    level: 0
    climate: hot
    look: concrete
    tags: [bunker, pillbox, war, ruin, gun, hatch]
    neighbors: [Waterfall Pool, Jungle Path]
    characters: [treasure hunter, rat]
    objects: [coastal gun, rusty helmet, photograph, crowbar, candle]
  - name: Turtle Beach
    description: A steep little bay is cratered above the tide line as if it had been shelled. Numbered stakes mark the nests. Tracks like a tractor's lead up from the water, past a hatchery fenced with old net.
    life: Frigatebirds hang overhead, waiting.
    background: A turtle comes back after thirty years to the beach where she hatched. One egg in a thousand gets that far.
    moods: {abandoned: Every yard of sand has been dug and dug again., night: A patch of sand boils and eighty hatchlings set off for the sea.}
    scenery: {stakes: Each has a date sixty days ahead., tracks: One set goes up and does not come down.}
    indoors: false
    level: 0
    climate: hot
    look: shore
    tags: [turtles, cove, bay, nesting, beach, conservation]
    neighbors: [Coconut Grove, Sea Cave, Sandy Path]
    characters: [marine biologist, sea turtle]
    objects: [hatchery, bucket, tape measure, notebook, conch shell]
  - name: Sandy Path
    filler: true
    description: A path of crushed coral runs between hibiscus hedges, edged with upturned bottles. Crab holes riddle it.
    life: A moped goes by with a family and a tuna on it.
    background: It goes right round the island and is called the Highway.
    moods: {abandoned: Purple beach vine has laced it over.}
    scenery: {bottles: They record a long loyalty to one brewery., holes: A claw withdraws into each as you pass.}
    indoors: false
    level: 0
    climate: hot
    look: village
    tags: [path, track, road, sand, island]
    neighbors: [Island Village, Turtle Beach, White Beach]
    characters: [dog]
    objects: [bicycle, coconut]
  - name: Jungle Path
    filler: true
    description: A muddy trace climbs among stilt-rooted pandanus and wild banana. Webs as strong as thread are strung across it.
    life: Something crashes off that is probably a pig.
    background: The terraces under the leaves fed ten times as many people as live here now.
    moods: {abandoned: The way has to be guessed.}
    scenery: {pandanus: Its leaves are edged like saws., webs: They are yellow and take your hat off.}
    indoors: false
    level: 0
    climate: hot
    look: jungle
    tags: [jungle, trail, interior, forest, path]
    neighbors: [Coconut Grove, Waterfall Pool, Castaway's Shelter]
    characters: [castaway]
    objects: [fallen tree, mango]
characters:
  - name: castaway
    description: A very thin, very brown man in the remains of a good shirt, who speaks too loudly.
    persona: I was in pensions, and I took a year off to sail. I can open a coconut in forty seconds and I never want to see another. Would you mind saying something, so that I can check you're there?
    topics: {raft: It floats beautifully until I get on., fire: Nine days. I still have the blisters., rescue: I've seen four ships. I waved at the first three.}
    emoji: 🧔
    stays: [night]
    carrying: [castaway's diary, signal mirror]
    wielding: [fishing spear]
  - name: island chief
    article: the
    description: A large, slow-spoken woman with a flower behind one ear and reading glasses on a shell chain.
    persona: I was a ward sister in Auckland until the title came to me. The resort has a lease, and I have read it more often than they have. I have addressed the United Nations, and the sea has come up four centimetres since.
    topics: {sea: It is in the taro pits now. It comes from underneath., treasure: We found it in 1820. Let them dig as they hire our boats., volcano: When the wells go warm we leave.}
    emoji: 🌺
    carrying: [woven mat]
    wearing: [sarong, reading glasses]
  - name: island fisherman
    description: A barrel-chested man with line scars across his fingers and a shirt tied round his head.
    persona: I follow the birds and the birds follow the tuna. I once drifted for nineteen days, and was annoyed to be called lucky. The first fish goes to the pastor and the second to whoever saw me land.
    topics: {weather: The frigatebirds have come in. Tie down your roof., reef: Go through on the third wave., sharks: The grey ones are only asking. The striped one is not.}
    emoji: 🎣
    carrying: [hand line, machete]
  - name: bartender
    description: A wide, unhurried man in a flowered shirt, who tops a coconut without looking at it.
    persona: I am also the customs officer and the fire brigade. Everybody tells me they are going to sell up and move here. I ask them again after the third day of rain.
    topics: {punch: One sour and two sweet and three strong. The four weak ran out., ferry: Thursday. I didn't say which., yachts: One came in last month with two aboard and left with one.}
    emoji: 🍹
    stays: [night]
    carrying: [bottle of rum, ukulele]
  - name: resort manager
    description: A woman in crisp white linen, smiling, with a satellite weather chart folded small in her fist.
    persona: Paradise takes nine hundred litres of diesel a week. I have the beach raked at five, so that it looks untouched. There is absolutely no cause for concern.
    topics: {cyclone: We prefer to say a weather experience., guests: Bungalow four hasn't touched its breakfast for two days., coconuts: We have a man who takes them down before they fall.}
    emoji: 🛎️
    carrying: [flower garland, walkie-talkie]
  - name: dive instructor
    description: A compact woman with salt-bleached plaits, who makes hand signals while she talks.
    persona: I have four thousand dives and one pair of shoes. Never hold your breath, and don't touch anything that lets you. I call the roll twice before the boat moves.
    topics: {reef: Keep the wall on your left and don't follow anything down., cannon: The sand has been fanned off it since last week., sharks: You'll be lucky.}
    emoji: 🤿
    carrying: [dive knife, dive torch]
    wearing: [snorkel mask]
  - name: marine biologist
    description: A hollow-eyed young woman with sand in her eyebrows and a pair of tagging pliers in her belt.
    persona: I walk the beach all night and count coral all day. My best nest finder used to sell the eggs. Last year the reef went white in a fortnight, and I cried into my mask.
    topics: {turtles: Warm sand makes females. We haven't had a boy in three years., coral: One patch didn't bleach. I need to know why., lights: Red only. They walk towards anything white.}
    emoji: 🐢
    stays: [night]
    carrying: [notebook, tape measure]
  - name: pearl farmer
    description: A grey-haired woman with a surgeon's hands and a dentist's mirror behind her ear.
    persona: I put in a bead and a scrap of lip, and wait two years. Five in a hundred come out round. My son sleeps on the raft with a torch.
    topics: {pearls: Rub it on your teeth. A real one is gritty., oysters: Each is scrubbed every three months. I have forty thousand., thieves: They come with tanks. There's only one place to fill them.}
    emoji: 🦪
    carrying: [black pearl, pearl oyster]
    wearing: [straw hat]
  - name: treasure hunter
    description: A leathery man with a coin on a chain, who turns his papers over as you approach.
    persona: I am here for the birds. It has cost me a house and two marriages, and I am within fifty yards. Have you ever thought of investing?
    topics: {map: The paces are a short man's. That's where the others went wrong., treasure: Eleven chests. The inquiry accounted for none., cave: Nothing there. Don't go at low tide.}
    emoji: 🗺️
    carrying: [treasure map, shovel, silver coin]
  - name: honeymooner
    description: A woman burnt pink in the pattern of a different swimsuit, turning a new ring round and round.
    persona: We saved for three years for this. It turns out we've never spent ten days together with nothing to do. He went to look at the other side of the island, some time ago.
    topics: {husband: He took the good snorkel., bungalow: Something knocks under the floor at night., dinner: They keep putting us on a sandbank by ourselves.}
    emoji: 👰
    carrying: [sun cream]
    wearing: [gold ring, sarong]
  - name: surfer
    description: A lanky youth whose back is scribbled with coral scars and painted with iodine.
    persona: I saw this wave on a satellite picture and took three boats to get here. It breaks in two feet of water. You never met me and this place is flat.
    topics: {wave: It started in a storm near Antarctica a week ago., scars: Lime juice. You scream and then it's fine., smoke: I've seen some on the far side. Thought it was a barbecue.}
    emoji: 🏄
    carrying: [surfboard]
  - name: sea turtle
    description: A green turtle as big as a coffee table, with a metal tag in one flipper and a notch in her shell.
    persona: I have come two thousand miles to this exact spot. I have done so since before you were born. You are in the way.
    speaks: false
    emoji: 🐢
    stays: [abandoned, night]
    carrying: []
  - name: hermit crab
    description: A strawberry-red crab living in the cap of a shampoo bottle.
    persona: This is only temporary. I have my eye on something larger. Are you using that cup?
    speaks: false
    emoji: 🦀
    stays: [abandoned, night]
    carrying: []
  - name: drowned sailor
    description: A barefoot man with a tarred pigtail. Small corals have grown along his collarbones.
    persona: The captain asked who would stay and mind the chest. I thought it was a promotion. I have kept it very well, and I should like to be told I can go.
    topics: {chest: I never had the key. I never even looked., captain: He said a fortnight., ship: She lies down the wall. They still strike the bells.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [silver coin]
objects:
  - {name: ferry notice, description: A square of blackboard with a stub of chalk on a string., affordances: [], size: medium, emoji: 🪧, text: "NEXT BOAT THURSDAY. Under it: engine trouble. Under that: pray."}
  - {name: outrigger canoe, description: "A breadfruit log with a float on two booms, lashed together with fishing line.", affordances: [], size: huge, emoji: 🛶, properties: [seat]}
  - {name: flower garland, description: "Frangipani threaded on bark, cool and heavy on the neck.", affordances: [gettable, wearable], size: small, emoji: 🌸, fresh: true}
  - {name: hand line, description: "Nylon wound on a bottle, with a spark plug for a sinker.", affordances: [gettable], size: small, emoji: 🎣}
  - {name: leaning palm, description: It has been on the cover of eleven brochures and is discreetly propped., affordances: [], size: huge, emoji: 🌴, properties: [seat]}
  - {name: hammock, description: Knotted from green trawl net. It prints diamonds on the sleeper., affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: conch shell, description: "Pink-lipped, with a hole knocked near the tip for blowing.", affordances: [gettable], size: small, emoji: 🐚, properties: {sound: "The sea, slightly out of time with the real one."}}
  - {name: surfboard, description: It has been snapped and mended twice. The wax is full of sand., affordances: [gettable], size: medium, emoji: 🏄}
  - {name: sun cream, article: some, description: "Factor fifty, with a gritty cap.", affordances: [gettable], size: tiny, emoji: 🧴}
  - {name: ice chest, description: An old freezer without a plug. Its lid is held down by an anchor chain., affordances: [container], size: large, emoji: 🧊, properties: [openable], contents: [bottle of beer, can of cola, mango]}
  - {name: rum punch, description: "Served in a pineapple, with nutmeg on top and a much-used paper umbrella.", affordances: [gettable, drink], size: small, emoji: 🍹, fresh: true}
  - {name: bottle of rum, description: "Overproof, and also used for starting the generator.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: ukulele, description: Carved from one piece of wood and strung with green fishing line., affordances: [gettable], size: small, emoji: 🎸}
  - {name: grilled fish, description: "A whole red snapper on a banana leaf, with half a lime.", affordances: [gettable, food], size: small, emoji: 🐟, fresh: true}
  - {name: hurricane lamp, description: "Rusted through its paint, with a wick cut from a trouser belt.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: canopy bed, description: "Seven feet wide under a net, with two towels twisted into swans.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [welcome card, towel]}
  - {name: welcome card, description: Printed on paper made from banana stems., affordances: [gettable], size: tiny, emoji: 💌, text: "Welcome to your own private paradise. If the sea goes out unusually far, do not collect shells. Run to the volcano."}
  - {name: sarong, description: Two yards of blue cotton printed with white breadfruit leaves., affordances: [gettable, wearable], size: small, emoji: 👗}
  - {name: straw hat, description: "Plaited from young palm leaf, with a band of tiny shells.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: black pearl, description: "As big as a chickpea, and really the green of a peacock's neck.", affordances: [gettable], size: tiny, emoji: ⚫}
  - {name: compressor, description: A finned engine with a long hose to draw its air from upwind., affordances: [], size: large, emoji: ⚙️, properties: [device]}
  - {name: dive board, description: A whiteboard with a drawing of the reef and a column of ticks., affordances: [], size: large, emoji: 📋, text: "Coral Garden, 12 m. The Cannon, 18 m. The Drop, ask. Divers out, 7. Divers back, 7. Tanks back, 6."}
  - {name: snorkel mask, description: "The strap has been knotted, and the mouthpiece nearly bitten through.", affordances: [gettable, wearable], size: small, emoji: 🤿}
  - {name: flippers, article: some, description: One yellow and one blue. Both are marked 42., affordances: [gettable, wearable], size: medium, emoji: 🩴}
  - {name: dive knife, description: "Blunt at the tip and saw-backed, in a sheath that straps to the calf.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: dive torch, description: "Fat and yellow, with two rubber seals and a wrist cord.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: pearl raft, description: "Planks on blue drums, with a bench and a clamp for holding one oyster ajar.", affordances: [surface], size: huge, emoji: 🛖, contents: [pearl oyster, pliers]}
  - {name: pearl oyster, description: "Flat, flaky and as wide as a saucer, with a hole drilled by the hinge.", affordances: [gettable], size: small, emoji: 🦪}
  - {name: fishing spear, description: A hibiscus pole tipped with a sharpened length of rigging wire., affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: giant clam, description: "A metre across, with wavy lips. It has never been known to catch anyone.", affordances: [], size: large, emoji: 🦪}
  - {name: iron cannon, description: A moray eel has the use of the barrel., affordances: [], size: large, emoji: 💣}
  - {name: silver coin, description: "Black and wafer thin, with two pillars and part of a king.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: cowrie, description: Spotted like a leopard and so glossy that it always looks wet., affordances: [gettable], size: tiny, emoji: 🐚}
  - {name: slit drum, description: A hollowed log that is beaten for church and for cyclones., affordances: [], size: large, emoji: 🥁}
  - {name: woven mat, description: "Pandanus split as fine as linen. It took a year, and is given at weddings.", affordances: [gettable], size: medium, emoji: 🧺}
  - {name: mango, description: "Red on one cheek, and best eaten standing in the sea.", affordances: [gettable, food], size: small, emoji: 🥭, fresh: true}
  - {name: husking stake, description: An iron spike set in the ground at the height of the thigh., affordances: [], size: medium, emoji: 📍}
  - {name: copra dryer, description: A wire bed over a flue. It is black with oil., affordances: [], size: large, emoji: 🛢️, properties: {smell: Smoke and stale macaroons.}}
  - {name: coconut, description: Three dark eyes at one end give it a worried look. It sloshes., affordances: [gettable, food], size: small, emoji: 🥥}
  - {name: machete, description: "It does for lawnmower, tin opener and nail scissors.", affordances: [gettable, weapon], size: medium, emoji: 🔪}
  - {name: bamboo pipe, description: "Split, with its joints knocked out. It brings the water to the height of a mouth.", affordances: [], size: large, emoji: 🎋, properties: [source]}
  - {name: coconut cup, description: "Half a shell, rubbed smooth with sand. It will not stand up.", affordances: [gettable], size: small, emoji: 🥥, properties: [vessel]}
  - {name: seismometer, description: A steel pot under an upturned dustbin., affordances: [], size: medium, emoji: 📈, properties: [device], text: "GOVERNMENT PROPERTY. Please do not jump up and down near this instrument. It wakes a man in the capital."}
  - {name: signal pyre, description: Dry sticks under a thatch of leaves. A tyre lies ready to make the smoke black., affordances: [], size: large, emoji: 🪵}
  - {name: signal mirror, description: "The lid of a biscuit tin, polished with ash and pierced for aiming.", affordances: [gettable], size: small, emoji: 🪞}
  - {name: lump of pumice, description: "Grey stone froth, as light as a bread roll.", affordances: [gettable], size: small, emoji: 🪨}
  - {name: dismasted yacht, description: "Thirty-six feet long, with a hole in her side that you could walk through.", affordances: [container], size: huge, emoji: ⛵, properties: [openable], contents: [tin of beans, compass, passport, rope]}
  - {name: life raft, description: A flabby orange ring with a canopy. Barnacles cover the underside., affordances: [container], size: large, emoji: 🛟, contents: [first aid kit, water bottle]}
  - {name: message in a bottle, description: A curl of paper behind green glass. The cork is sealed with melted sandal., affordances: [gettable], size: small, emoji: 🍾, text: "Wrecked on an island with one mountain. Please send help. This is the third time this bottle has come back."}
  - {name: flare gun, description: Its one cartridge is being saved for a better ship., affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: tally post, description: The notches begin neatly in sevens and go twice round., affordances: [], size: large, emoji: 🪵}
  - {name: half-built raft, description: "Five logs and nine fishing floats, waiting for more rope.", affordances: [], size: huge, emoji: 🪵}
  - {name: fire drill, description: "A spindle, a scorched board and a bow strung with a shoelace.", affordances: [gettable], size: small, emoji: 🔥}
  - {name: castaway's diary, description: Written in charcoal between the lines of an engine manual., affordances: [gettable], size: small, emoji: 📓, text: "Day 12, coconut. Day 13, coconut. Day 90, thought I heard dance music over the mountain. Must keep a grip."}
  - {name: sea chest, description: "Teak, with iron bands swollen to twice their thickness.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [emerald cross, silver coin, treasure map]}
  - {name: emerald cross, description: Seven green stones in gold that the sea has not marked., affordances: [gettable, wearable], size: tiny, emoji: ✝️}
  - {name: treasure map, description: "Brown ink on sailcloth, showing an island shaped like a kidney.", affordances: [gettable], size: small, emoji: 🗺️, text: "From the sweet water, 400 paces toward the noise of the sea. Under the anchor. Speak civilly to the man."}
  - {name: coastal gun, description: A six-inch barrel rusted into its mount. It was never fired., affordances: [], size: huge, emoji: 💥}
  - {name: rusty helmet, description: "Thin as a leaf, with holes punched in it to make a colander.", affordances: [gettable, wearable], size: small, emoji: 🪖}
  - {name: hatchery, description: "A square of raked sand, where eggs laid too near the sea are buried again.", affordances: [], size: large, emoji: 🥚}
