# Model-written and model-labelled. The format is in docs/writing.md.
format: mlworld-phrases
version: 1
locations:
  # Woods and open country
  - words: [forest, wood, woodland, wildwood, greenwood, backwoods, timberland, pinewood]
    indoors: false
    always:
      - Trunk stands behind trunk in <the>, until the eye (gives up|can get no further).
      - Roots cross the floor of <the> at just the height to catch a (foot|toe).
      - Here and there a tree has fallen and (lies|leans) where its neighbours let it.
    usual:
      - The air under the branches smells of (bark|sap) and slowly rotting timber.
      - Somewhere overhead, one bough (creaks|rubs) against another and then stops.
      - Years of shed growth lie underfoot, taking the sound out of every step.
    background:
      - <the> <has|have> spread a seed at a time, each tree starting in the shade of another.
      - The trees of <the> have been (competing|jostling) for the light ever since they sprouted.
  - words: [grove, copse, coppice, spinney]
    indoors: false
    always:
      - The trees of <the> stand together in a (group|huddle), like company at a gate.
      - A few (paces|steps) in any direction would bring you to another of the trunks of <the>.
      - The outermost trees lean away from the rest, towards the open.
    usual:
      - Branches meet and (mingle|cross) above, so that it is hard to say which tree owns which.
      - Twigs litter the ground, and (snap|crack) at the least weight.
      - Seedlings are trying their luck in the gaps between the roots.
    background:
      - <the> began with a few saplings that nothing happened to eat.
      - Whoever had an axe in these parts found (some reason|an excuse) to spare <the>.
  - words: [clearing, glade, forest clearing]
    indoors: false
    always:
      - The trees draw back around <the>, leaving a (ragged|rough) patch of sky.
      - Anything crossing <the> can be seen from the trunks on every side.
      - An old stump or two shows that the ground was not always so open.
    usual:
      - Grass and low plants make the most of the gap in the branches.
      - Saplings are (creeping|edging) in from the margins, a little further each year.
      - A narrow animal track comes out of the undergrowth and (soon|promptly) goes back in.
    background:
      - <the> opened when one tree fell and took several others with it.
      - Grazing animals did much to keep the trees from closing over <the>.
  - words: [jungle, rainforest, rain forest, tropical forest]
    indoors: false
    climate: hot
    always:
      - Creepers hang through <the> in (loops|tangles), tying each tree to the next.
      - The trunks of <the> rise a long way before they trouble with branches.
      - Roots stand out from the trees like (fins|low walls), and have to be climbed over.
    usual:
      - Insects keep up a (whine|shrilling) that seems to come from every leaf at once.
      - The air is thick and damp, and smells of flowers and (rot|decay) in equal parts.
      - Water gathers on broad leaves and drips from their pointed tips.
    background:
      - Trails have been cut through <the> before, and few lasted a season.
      - <the> grew out of ages of heat and rain, feeding on whatever fell.
  - words: [thicket, undergrowth, underbrush, brushwood, briar patch, bramble patch, scrub, scrubland, chaparral, canebrake]
    indoors: false
    always:
      - Stems cross and recross in <the>, leaving no straight way through.
      - The easiest gaps in <the> are close to the ground, and suit something on four legs.
      - Stiff twigs stick out at every height, ready to (snag|catch) a sleeve.
    usual:
      - Something small (rustles|scuffles) among the bushes and then thinks better of it.
      - Tufts of fur have been combed from passing animals and left on the branches.
      - The leaves all grow on the outside, over a (cage|mesh) of bare wood.
    background:
      - <the> sprang up on ground that nobody took the trouble to clear.
      - Cutting <the> back has only ever made the bushes come again (thicker|more stubbornly).
  - words: [meadow, lea, water meadow, hayfield, sward]
    indoors: false
    always:
      - <the> <lies|lie> open to the sky, with little to hide behind.
      - The ground of <the> is (lumpier|less even) than it looks, all old tussocks and molehills.
      - Grass roots have knitted the soil into one (tough|close) mat.
    usual:
      - Clover and small flowers grow (mixed in with|half hidden by) the grass.
      - Bent stalks show for some time wherever anything has walked.
      - There is a sweet green smell, and a faint (ticking|stir) of insects among the stems.
    background:
      - Years of mowing and nibbling kept <the> from turning into scrub.
      - The grass of <the> has gone to feed a good many animals in its time.
  - words: [plain, prairie, steppe, grassland, savannah, savanna, veldt, pampas, flatland]
    indoors: false
    always:
      - <the> <runs|run> out to a horizon that walking seems to bring no nearer.
      - There is a great deal of sky over <the>, and very little to (interrupt|hold up) it.
      - Distances are hard to judge with so few landmarks to measure them by.
    usual:
      - Coarse grass grows in (tufts|clumps) that merge, further off, into one unbroken sheet.
      - Burrows open here and there, each with its (fan|spill) of loose earth.
      - Hooves have worn faint lines that wander off in search of water.
    background:
      - Herds were crossing <the> long before anyone thought of drawing a map.
      - Fire and grazing between them kept forest from taking hold on <the>.
  - words: [moor, moorland, heath, heathland]
    indoors: false
    always:
      - <the> <rolls|roll> away in long, bare swells with hardly a tree among them.
      - Stones show through the (thin|sour) soil of <the> like elbows through a sleeve.
      - Wiry roots bind the ground, and hide holes that could turn an ankle.
    usual:
      - Heather grows in (springy|stiff) cushions, scratching at anything that wades through.
      - The air has a (tang|smell) of peat and crushed bracken.
      - An unseen bird gives one thin call, and gets no answer.
    background:
      - The soil of <the> has defeated everyone who tried to plough it.
      - Trees stood on <the> once, before they were (cleared|felled) and the goodness washed out of the ground.
  - words: [wilderness, wilds, wildland, backcountry, outback, hinterland, frontier]
    indoors: false
    always:
      - <the> <goes|go> on for a long way without a signpost to say how far.
      - Any route across <the> has to be worked out from the (lie|shape) of the land.
      - Help, if it were needed here, would be (slow|a long time) in coming.
    usual:
      - Most of the tracks on the ground were made by things that wear no shoes.
      - Whatever grows here has planted itself, and gets no (tending|encouragement).
      - The quiet is wide enough to make a footstep sound like an event.
    background:
      - Maps of <the> have always relied a good deal on guesswork.
      - People have set out to tame <the> before, and mostly came back (thinner|wiser).
  - words: [countryside, farmland, lowland, downland, vale]
    indoors: false
    always:
      - <the> <spreads|spread> out in easy folds, one behind another.
      - Old boundaries divide <the> into patches, no two of them the same shape.
      - The ways across the land (bend|wander) to suit the slope rather than the traveller.
    usual:
      - The air smells of grass and earth, with (a hint|a trace) of livestock.
      - Trees stand singly and in clumps wherever the ground was awkward to work.
      - Small sounds carry a long way over the open fields.
    background:
      - Generations of farming gave <the> a shape that now passes for natural.
      - Every corner of <the> has had a name, though few were ever written down.
  - words: [wasteland, waste, barrens, badland]
    indoors: false
    always:
      - <the> <offers|offer> little to eat, and not much more to look at.
      - The ground of <the> is (scarred|furrowed) and bare, with nothing much to hold it together.
      - One bleak stretch gives way to another very like it.
    usual:
      - Grit (crunches|grates) underfoot, and is often the only sound.
      - What little grows here keeps low and looks half dead.
      - A flat, dusty taste settles (on the tongue|at the back of the throat) and stays there.
    background:
      - Whatever good soil <the> once had was stripped away and never replaced.
      - Few have ever (bothered|cared) to quarrel over who owns <the>.
  - words: [desert, erg, sand sea]
    indoors: false
    always:
      - <the> <stretches|stretch> away with almost nothing in the way of shelter.
      - Blown grit has (scoured|polished) every exposed stone in <the>.
      - The bones of the land lie in plain view, with hardly any soil to cover them.
    usual:
      - The air is dry enough to crack lips and (parch|roughen) the throat.
      - Tiny tracks run a short way over the ground and end at a hole.
      - The few plants stand well apart, each guarding its own share of moisture.
    background:
      - Rain has passed <the> by for more years than anyone has counted.
      - Routes across <the> have always been reckoned from one (drink|source of water) to the next.
  - words: [dune, sand dune, sandhill, sands, dune sea]
    indoors: false
    always:
      - The surface of <the> is (ribbed|patterned) with ripples, each a copy of the last.
      - <the> <rises|rise> and <falls|fall> in smooth curves, without a corner anywhere.
      - There is sand on top and, for anyone who digs, more sand below.
    usual:
      - The ground gives a little at each step, making (hard|slow) work of a short walk.
      - Footprints soften at the edges almost as soon as they are made.
      - Loose grains find their way into every (seam|fold) and pocket.
    background:
      - <the> arrived a grain at a time, and may leave the same way.
      - Things have been buried by <the> and uncovered again (years|long) afterwards.
  - words: [oasis, waterhole, water hole]
    indoors: false
    always:
      - Tracks close in on <the> from all sides, like the spokes of a wheel.
      - The ground dips towards the middle of <the>, ringed with the marks of old water levels.
      - Thirsty country begins again only a short (walk|way) from the edge.
    usual:
      - The smell of water is (startlingly|surprisingly) strong after so much dust.
      - Green things crowd as near the wet ground as they can get.
      - The mud at the margin is printed all over with hooves and (paws|claws).
    background:
      - Knowing the way to <the> has saved more than one life.
      - <the> formed where water, travelling underground, came (near|up to) the surface.
  - words: [tundra, permafrost, arctic]
    indoors: false
    climate: cold
    always:
      - <the> <lies|lie> wide and treeless, with nothing to break the cold.
      - Frost has cracked the ground of <the> into a (rough|huge) honeycomb pattern.
      - Stones lie in rings and lines, sorted by endless freezing and thawing.
    usual:
      - Lichen (clings to|crusts) the rocks, growing by a hair's breadth a year.
      - A little way below the surface, the earth is as hard as iron.
      - Such plants as there are (creep|huddle) along at ankle height.
    background:
      - The summers of <the> have always been too short to raise a tree.
      - Beasts that died in <the> ages ago have been found with their fur still on.
  - words: [glacier, ice field, icefield, ice sheet, ice cap, ice shelf, icefall, iceberg, ice floe]
    indoors: false
    climate: cold
    always:
      - Cracks run down into <the>, growing (bluer|darker) as they go.
      - Cold rises from <the> and comes straight through the sole of a boot.
      - Bubbles of old air hang (trapped|motionless) in the ice underfoot.
    usual:
      - Now and then the ice (groans|creaks), somewhere well below the surface.
      - The footing changes from crust to glassy slickness without warning.
      - Old snow has packed into the hollows, and may not bear much weight.
    background:
      - <the> built up layer on layer, freezing faster than any thaw could undo.
      - For all that look of stillness, <the> <has|have> been (moving|on the move) from the start.
  - words: [swamp, swampland, bayou, mangrove, everglade]
    indoors: false
    always:
      - Land and water are so mixed in <the> that neither can be relied on.
      - Trees stand about in <the> with their roots (arched|humped) above the mud.
      - Sunken logs lie in the channels, and not all of them look entirely like logs.
    usual:
      - Bubbles (rise|wobble up) through the murk and let go a smell of bad eggs.
      - Biting insects hang in (clouds|swarms) wherever the water is stillest.
      - Something slides off a bank, leaving a slow ring in the scum.
    background:
      - <the> formed where water came in more easily than it could leave.
      - People who did not wish to be found have long thought well of <the>.
  - words: [marsh, marshland, fen, fenland, wetland, salt marsh, reed bed, slough]
    indoors: false
    always:
      - <the> <lies|lie> low and flat, threaded with channels that lead nowhere in particular.
      - What firm ground there is in <the> comes in (tussocks|small humps), an awkward stride apart.
      - Old stalks lie matted over the mud, hiding how deep it goes.
    usual:
      - Reeds and rushes stand (thick|close) along the wet edges, whispering when brushed.
      - Every footprint slowly fills with (brown|cloudy) water from below.
      - A water bird complains from somewhere out of sight among the stems.
    background:
      - Schemes for draining <the> have come and gone without much result.
      - <the> grew as silt and dead stems (choked|filled) what had been open water.
  - words: [bog, peat bog, mire, quagmire, morass, muskeg]
    indoors: false
    always:
      - The smoothest patches of <the> are the ones least to be trusted.
      - <the> <is|are> pocked with dark holes that give no hint of their depth.
      - The ground is less soil than a (skin|crust) laid over centuries of dead plants.
    usual:
      - The surface (quakes|trembles) for some way around each footfall.
      - Moss lies in swollen cushions, holding water like a sponge.
      - The mud takes hold of a boot and parts with it (noisily|only after an argument).
    background:
      - <the> <has|have> swallowed a good deal over the years, and returned very little.
      - Nothing ever rotted properly in <the>, so it all (piled up|settled) instead.
  # Waters and coasts
  - words: [river, riverbank, river bank, riverside, rapids, river bend]
    indoors: false
    always:
      - The banks along <the> are undercut wherever the current has leaned on them.
      - A line of stranded (sticks|rubbish) shows how high the water can come along <the>.
      - The stones in the channel have all had their corners knocked off.
    usual:
      - Water goes by without a pause, (wrinkling|folding) over whatever lies beneath.
      - Eddies turn close to the edge, carrying the same flecks of foam round and round.
      - The noise of the current (fills up|runs under) what would otherwise be silence.
    background:
      - <the> took shape as the water tried one course after another.
      - Rain that fell a long way off has been passing <the> for (ages|longer than anyone knows).
  - words: [stream, brook, creek, rivulet, rill, beck]
    indoors: false
    always:
      - <the> <winds|wind> along the lowest ground, going round whatever is in the way.
      - The bed of <the> is lined with gravel, sorted (neatly|roughly) by size.
      - Roots poke out of the banks where the soil has been washed from under them.
    usual:
      - Water (chatters|mutters) over the stones and goes quiet in the pools.
      - Twigs have jammed at a narrow place and made a small dam of their own.
      - Strands of weed all (point|trail) the same way in the current.
    background:
      - <the> began as a trickle and wore a bed by sheer persistence.
      - Animals have been coming down to <the> to drink for (generations|a very long time).
  - words: [ford, river crossing, shallows]
    indoors: false
    always:
      - The bottom comes up close at <the>, with deeper places waiting not far off.
      - The way across <the> depends on stones, and not all of them are (steady|firmly set).
      - The bank is worn down where feet have hesitated before going on.
    usual:
      - Water (ripples|wrinkles) over the pebbles, seldom much above the knee.
      - A (slick|slippery) green film covers everything below the waterline.
      - Tiny fish hang near the edge and scatter at a shadow.
    background:
      - The depth of <the> was first established by somebody getting wet.
      - Travellers have long trusted <the>, though (less so|not so far) after heavy rain.
  - words: [waterfall, falls, cascade]
    indoors: false
    always:
      - The rock at the lip of <the> is worn as smooth as the spout of a jug.
      - A basin has been (pounded|hammered) out of the stone at the foot of <the>.
      - Boulders lie jumbled below the drop, where they were flung down from above.
    usual:
      - Spray drifts over everything, and (beads|gathers) on hair and sleeves.
      - Falling water makes a steady noise that voices have to climb over.
      - Moss hangs (dripping|sodden) from the ledges on either side.
    background:
      - <the> formed where the water met a band of rock too hard to wear down.
      - Year by year, <the> <has|have> been (creeping|eating) a little further upstream.
  - words: [lake, loch, lough, tarn, mere, lakeside, lakeshore, lake shore]
    indoors: false
    always:
      - The edge of <the> curves away in a series of small bays and points.
      - Pale bands on the stones of <the> record where the water has stood in other years.
      - The bed shelves gently at first, and then (rather less gently|drops away).
    usual:
      - Small waves arrive at the margin with a (lapping|soft slapping) sound.
      - A fish rises some way out, and the rings take their time spreading.
      - The water holds a (wavering|trembling) copy of whatever is above it.
    background:
      - <the> came to be when water found a hollow and no quick way out.
      - Stories about what lies in the depths of <the> have (grown|improved) with telling.
  - words: [pond, millpond, fishpond, duck pond, fish pond, lily pond]
    indoors: false
    always:
      - The banks of <the> slope down to a bottom of (deep|thick) silt.
      - A stone could be thrown across <the> without much of an effort.
      - A gap has been trodden at the edge, where the way down is easiest.
    usual:
      - Duckweed (gathers|collects) along the margins like a scatter of green crumbs.
      - Insects skate about on the surface, denting it with their feet.
      - The water smells of mud and weed, and now and then something (plops|stirs) in it.
    background:
      - A good many things have been dropped into <the> and never fished out.
      - Frogs discovered <the> almost as soon as there was water to sit in.
  - words: [spring, hot spring, wellspring, geyser, headwater]
    indoors: false
    always:
      - The ground opens at <the> in a (cleft|throat) that goes down further than can be seen.
      - Minerals have left (rings|streaks) of colour on the stones around <the>.
      - A worn runnel leads away downhill, cut by the overflow.
    usual:
      - A low (gurgling|bubbling) comes from somewhere below the ground.
      - The air is damp, with a faint taste of stone in it.
      - Grains of sand (dance|tumble) where the water pushes up from beneath.
    background:
      - The water that made <the> fell as rain a very long time before.
      - Cures of all sorts have been claimed for <the>, and (few|none) of them proved.
  - words: [canal, towpath, waterway, irrigation channel]
    indoors: false
    always:
      - <the> <keeps|keep> to one level, and <takes|take> any bend at leisure.
      - The bank along <the> is shored up wherever it has threatened to (slump|slide).
      - A dark line along the side of the channel marks the usual height of the water.
    usual:
      - The water moves so slowly that it takes a floating leaf to prove it.
      - There is a (flat|cool) smell of silt and waterweed.
      - Ripples cross to the far side and come (quietly|faintly) back.
    background:
      - A great deal of mud was shifted in the making of <the>.
      - <the> <has|have> needed (regular|endless) work to keep the silt and weeds from winning.
  - words: [ditch, moat, trench, fosse]
    indoors: false
    always:
      - The sides of <the> are steep, and easier to get down than up.
      - Whatever is dropped near <the> (ends up|finishes) at the bottom sooner or later.
      - From the lowest part, the sky is cut down to a long strip.
    usual:
      - A smell of (wet|stale) earth hangs low between the banks.
      - Loose soil (trickles|crumbles) from the edge at the slightest touch.
      - The mud keeps a record of everything that has slipped in it.
    background:
      - <the> <was|were> dug out of the ground, and the spoil thrown up alongside.
      - Ever since the digging stopped, <the> <has|have> been (quietly|slowly) trying to fill in.
  - words: [sea, ocean, open sea, high seas, open water, strait, gulf]
    indoors: false
    always:
      - <the> <reaches|reach> away into the distance, keeping no trace of anything that has crossed.
      - The surface of <the> gives little away about the depths beneath.
      - Salt gets into everything here, and leaves a white (rime|crust) where it dries.
    usual:
      - A long swell (lifts|rises) and sinks, like something breathing in its sleep.
      - Streaks of foam show where one current (rubs against|meets) another.
      - A rag of weed drifts past, on its way from one coast to another.
    background:
      - <the> <has|have> carried a great many ships, and kept some of them.
      - Sailors learned the moods of <the> by (trial and error|long and costly experience).
  - words: [seabed, sea bed, seafloor, sea floor, ocean floor, ocean trench, kelp forest, coral reef]
    indoors: false
    climate: underwater
    always:
      - Water presses in on <the> from every side, and slows every movement.
      - The further parts of <the> (fade|dissolve) into a haze without any edge.
      - Broken shell has sifted down into every crack and hollow.
    usual:
      - Specks drift past on the current, all (going|travelling) the same way.
      - Small creatures (withdraw|shrink) into their holes at any disturbance.
      - Faint clicks carry through the water, from no direction in particular.
    background:
      - Whatever sinks in these waters has always had a chance of ending up in <the>.
      - For most of history, <the> <was|were> known only from what came up on a (line|hook).
  - words: [beach, seashore, seaside, strand, shore, shoreline, sandbar, sandbank, sandspit]
    indoors: false
    always:
      - <the> <slopes|slope> down by degrees to where the land gives out.
      - A wavering line of (drift|flotsam) along <the> marks the furthest the water has reached.
      - Everything underfoot has been rolled and rubbed until it has no sharp edges.
    usual:
      - Waves (run|slide) up, think better of it, and draw back with a hiss.
      - The ground is firmest near the water, where it is dark and wet.
      - Bird tracks (stitch|wander) along the edge and stop where the bird took off.
    background:
      - The waves brought <the> here piece by piece, and have never finished the arrangement.
      - All manner of things have washed up on <the>, (few|not many) of them wanted.
  - words: [coast, coastline, seacoast, headland, cape, promontory, peninsula]
    indoors: false
    always:
      - The edge of <the> is (bitten|notched) all along where the waves have found a weakness.
      - From <the> there is a wide view out to where the sky comes down.
      - Rocks lie scattered offshore, the remains of land that used to reach further.
    usual:
      - The air tastes of salt, and leaves the skin slightly (sticky|tight).
      - The sound of breaking water comes (again and again|over and over), never quite in time.
      - Plants grow low and lopsided, all bent away from the water.
    background:
      - Sailors have long taken their bearings from the outline of <the>.
      - Each great storm has carried off a little more of <the>.
  - words: [bay, cove, inlet, lagoon, bight, fjord, fiord, firth]
    indoors: false
    always:
      - Land (reaches|curves) round <the> like an arm, holding off the open sea.
      - Whatever drifts into <the> tends to stay, and collects at the inner end.
      - Old waterlines run along the shore, one above another.
    usual:
      - The swell arrives with most of the (force|temper) gone out of it.
      - The water changes colour where the bottom falls away.
      - A smell of brine and stranded weed (lingers|hangs) along the edge.
    background:
      - Boats have run for the shelter of <the> in many a bad season.
      - Not every cargo landed at <the> has been (declared|written down) afterwards.
  - words: [estuary, delta, river mouth, mudflat, mud flat, tidal flat]
    indoors: false
    always:
      - Channels (branch|divide) and rejoin across <the> like the veins in a leaf.
      - <the> <is|are> so flat that a small rise in the water covers a great deal.
      - Banks of silt lie in long, smooth backs, with no promise of bearing weight.
    usual:
      - The mud (gleams|glistens), and ticks faintly with the business of small buried things.
      - There is a rich, brackish smell, neither fresh nor quite salt.
      - Wading birds have left rows of neat holes along the water's edge.
    background:
      - <the> <was|were> laid down from soil that used to be somewhere else.
      - No chart of <the> has ever stayed (right|accurate) for long.
  - words: [island, isle, islet, atoll, cay, archipelago, desert island]
    indoors: false
    always:
      - Any walk on <the>, kept up long enough, ends at a shore.
      - The rim of <the> is (scalloped|worn ragged) by waves from every side.
      - The rest of the world lies somewhere off beyond the edge, and takes some reaching.
    usual:
      - The sound of water is never (quite|altogether) out of mind here.
      - Birds have left their (feathers|marks) on all the best perches.
      - Driftwood collects along one side, where the current delivers it.
    background:
      - The first living things on <the> had to fly, swim or float there.
      - News has generally reached <the> late, and (somewhat|a little) altered.
  # Heights and depths
  - words: [mountain, mount, mountainside, mountain range, massif, alp, sierra, highland]
    indoors: false
    always:
      - <the> <climbs|climb> in one shoulder after another, each pretending to be the last.
      - Bare rock breaks through the flanks of <the> in (ribs|bands) and buttresses.
      - Fans of broken stone spread out below the steeper places.
    usual:
      - The air is (thin|keen) and clean, and breath runs short on the slopes.
      - A loosened pebble goes (clattering|bouncing) away, and is heard for some time.
      - The plants get smaller and tougher the higher they grow.
    background:
      - <the> <was|were> heaved up out of the ground more slowly than anyone could watch.
      - Travellers have always had to choose between going over <the> and going round.
  - words: [peak, summit, mountaintop, mountain top, pinnacle, hilltop]
    indoors: false
    always:
      - From the top of <the>, every direction is (down|downhill) sooner or later.
      - The country below <the> is laid out like a map with the names left off.
      - The highest ground is worn to the bone, with no shelter to speak of.
    usual:
      - Sounds from below arrive (small|faint) and late, if they arrive at all.
      - Lichen has made the climb, and (spots|patches) the exposed stones.
      - One spot is rubbed bare, where every climber has chosen to stand.
    background:
      - <the> <is|are> what remained when the weather had worn away everything softer.
      - People have (toiled|struggled) up <the> for no better reason than to look back down.
  - words: [hill, hillside, hillock, knoll, foothill, slope, upland, fell]
    indoors: false
    always:
      - The ground of <the> tilts enough to be felt in the (calves|backs of the legs).
      - Each step up <the> adds a little more to the view.
      - Anything round, once dropped here, would have to be fetched from the bottom.
    usual:
      - Narrow tracks run (slantwise|sideways) across the incline, made by animals with more sense than to go straight.
      - Stones show through where the soil has lost its grip and slipped.
      - Runoff has scratched (small|crooked) channels down the steepest part.
    background:
      - Ages of weather have rubbed <the> down from something (sharper|steeper).
      - <the> <has|have> been cursed by everyone who ever had a load to carry up.
  - words: [cliff, clifftop, cliff top, cliff edge, precipice, bluff, crag, escarpment, ledge, rock face]
    indoors: false
    always:
      - The ground stops (short|abruptly) at the edge of <the>, and resumes a good way down.
      - Cracks run through <the>, marking out the pieces that will fall next.
      - Rubble lies far below, all of it once part of the heights.
    usual:
      - Grit (trickles|sifts) over the brink now and then, with no sound of landing.
      - The rock offers a few handholds, none of them generous.
      - The drop has a way of (tugging|pulling) at the corner of the eye.
    background:
      - <the> <was|were> left standing when the rock in front broke away.
      - More than one climber has (studied|looked over) <the> and gone home.
  - words: [ridge, ridgeline, crest, hogback, mountain ridge]
    indoors: false
    always:
      - <the> <runs|run> along like a backbone, with the ground falling off to either side.
      - Anyone standing on <the> shows against the sky from a long way off.
      - The way along the top (dips|sags) and rises between knuckles of rock.
    usual:
      - There are two views here, and a turn of the head changes one for the other.
      - A thin track keeps just below the skyline, where the going is (easier|more sheltered).
      - Stones kicked loose have a choice of slopes to roll down.
    background:
      - <the> <was|were> sharpened by weather working in from both sides.
      - Rain falling on <the> has always been (parted|divided) and sent two different ways.
  - words: [plateau, mesa, tableland, butte]
    indoors: false
    always:
      - The top of <the> is so level that the height is easy to forget.
      - At the rim of <the>, the land drops away in (steps|ledges) and steep falls.
      - Slabs of hard rock cap the ground like a badly laid floor.
    usual:
      - Grit has gathered in shallow (pans|dishes) in the stone.
      - The lower country looks (remote|far off), and sends up very little noise.
      - Tough little plants follow the cracks, having nowhere else to put a root.
    background:
      - <the> <marks|mark> the height at which all the land around once stood.
      - The few easy ways up <the> have always been worth (knowing|remembering).
  - words: [pass, mountain pass, defile, col]
    indoors: false
    always:
      - Heights rise on both sides of <the>, leaving just the one sensible way through.
      - Every track for some distance is (gathered|funnelled) into <the>.
      - Fallen rocks lie along the route, and more are waiting above.
    usual:
      - Footsteps come back off the slopes, sounding like a larger party.
      - The stones along the middle are (scuffed|chipped) by the traffic of years.
      - The view ahead is let out a little at a time.
    background:
      - Traders and armies alike have used <the>, for want of anything better.
      - Whoever held <the> could name a price for (passage|getting through).
  - words: [valley, dale, glen, dell, hollow, combe, dingle]
    indoors: false
    always:
      - The land rises on either hand of <the>, bringing the skyline (close|nearer).
      - Everything loose on the sides of <the> is making its slow way to the bottom.
      - The lowest ground shows the winding marks of running water.
    usual:
      - The air lies (sheltered|quiet) down here, and smells of earth.
      - Growth is thickest at the bottom, and thins as it climbs.
      - A sound made on one slope is heard (clearly|plainly) on the other.
    background:
      - <the> <was|were> scooped out by water, with a great deal of time to do it in.
      - The soil of <the> was (borrowed|washed down) from the higher ground round about.
  - words: [canyon, gorge, ravine, gulch, gully, arroyo, wadi, coulee]
    indoors: false
    always:
      - The sides of <the> are striped with layers, the oldest at the bottom.
      - <the> <twists|twist> so that only a short stretch can be seen at once.
      - Stones lie (wedged|heaped) along the bed, where some old torrent dropped them.
    usual:
      - Every noise is (passed|knocked) from wall to wall before it dies.
      - The sky is reduced to a crooked band overhead.
      - Debris is lodged (uncomfortably|surprisingly) high up the sides, left by the last flood.
    background:
      - Floods cut <the>, each one going a little deeper than the one before.
      - <the> <has|have> long had a name as a good place for an ambush.
  - words: [chasm, abyss, crevasse, fissure, rift, cleft]
    indoors: false
    always:
      - The walls of <the> go down (steeply|sheer), and keep the bottom to themselves.
      - One side of <the> matches the other, like the halves of a broken plate.
      - Lesser cracks run back from the edge, and do not inspire confidence.
    usual:
      - A slow breath of air comes up from somewhere (below|far down).
      - Fragments break from the lip and (rattle|tick) away out of hearing.
      - A voice sent into the gap comes back thin and altered.
    background:
      - <the> opened when the strain below became too much to bear.
      - Little that has fallen into <the> has ever been (recovered|seen again).
  - words: [volcano, caldera, lava field, lava flow, cinder cone, volcanic crater]
    indoors: false
    always:
      - The rock of <the> has set in (ropes|folds) and blisters, just as it flowed.
      - Cinders lie about <the>, full of holes and sharp enough to cut leather.
      - Yellow stains surround the cracks where fumes have found a way out.
    usual:
      - A whiff of sulphur (catches|scratches) at the back of the throat.
      - The ground rings hollow in places, and clinks in others.
      - Fine ash has (worked|sifted) into every crease of the stone.
    background:
      - All the stone of <the> came up molten from far underground.
      - <the> <was|were> made by an eruption, and nobody has promised it was the last.
  - words: [crater, impact crater, bomb crater, shell hole, blast crater]
    indoors: false
    always:
      - <the> <is|are> shaped like a bowl, with a rim of (shattered|upturned) ground.
      - Debris lies flung out around <the>, the biggest pieces nearest.
      - Every slope leads down to the same spot in the middle.
    usual:
      - The sides are loose, and give back half of every upward step.
      - The rim (shuts out|hides) the surrounding land and makes a horizon of its own.
      - The finest dust has (settled|collected) at the lowest point.
    background:
      - <the> <was|were> made with great violence, and in very little time.
      - Whatever used to be on the site of <the> is now (widely|thinly) scattered.
  - words: [cave, cavern, grotto, cave system, sea cave, cave mouth]
    indoors: true
    level: -1
    always:
      - The roof of <the> (dips|sags) and rises with no regard for anyone's head.
      - The walls of <the> fold back into recesses that might or might not lead somewhere.
      - There is not a straight line or a level place anywhere in the floor.
    usual:
      - A drip falls somewhere, at intervals just too long to (predict|count on).
      - The air smells of stone, and has not been changed for some time.
      - Small noises (swell|grow) in the hollow space and come back from odd directions.
    background:
      - <the> began as a crack, and had ages in which to widen.
      - One creature after another has taken shelter in <the> and called it home.
  - words: [tunnel, underpass, underground passage, adit]
    indoors: true
    level: -1
    built: true
    always:
      - <the> <bores|bore> on through the ground, offering a choice of forward or back.
      - The roof of <the> holds up a weight that is best not (thought about|dwelt on).
      - Stains run down the walls where seepage has found a way in.
    usual:
      - Footsteps run on ahead and (return|come back) as though someone were approaching.
      - A faint draught moves along the passage, smelling of (earth|the ground).
      - The floor is worn most along the middle, well clear of the sides.
    background:
      - <the> <was|were> dug because going through seemed easier than going over.
      - Every scrap of what once filled <the> had to be (hauled|carried) out by the entrance.
  - words: [burrow, warren, sett, foxhole, rabbit hole, anthill]
    indoors: true
    level: -1
    always:
      - The earth sides of <the> are (scored|raked) with the marks of digging.
      - <the> <is|are> no roomier than the digger thought strictly necessary.
      - Root ends stick out of the soil, cut off short.
    usual:
      - The air is close, and smells of earth and of being lived in.
      - Crumbs of soil (patter|dribble) down whenever anything heavy passes above.
      - The way in has been rubbed smooth by (coming and going|constant use).
    background:
      - <the> <was|were> scraped out by someone who felt safer below ground.
      - The spoil from <the> went out by the entrance, a little at a time.
  - words: [mine, mineshaft, mine shaft, colliery, coal mine, gold mine, salt mine, workings, coalface]
    indoors: true
    level: -1
    always:
      - The walls of <the> are (scarred|gouged) all over by cutting tools.
      - <the> <goes|go> wherever the digging promised to pay, with no thought for comfort.
      - Sockets in the rock show where supports were wedged against the weight.
    usual:
      - Dust hangs in the air and (grits|grates) between the teeth.
      - The props give an occasional (creak|tick) as the load shifts.
      - Heavy loads have worn grooves along the way out.
    background:
      - <the> <was|were> sunk on the strength of a few promising stones.
      - Those who dug <the> saw (little|the least) of the profit.
  - words: [quarry, gravel pit, clay pit, chalk pit, open pit, strip mine, excavation, dig site]
    indoors: false
    always:
      - The sides of <the> go down in steps, each cut back from the one below.
      - Heaps of spoil stand about <the>, made of everything that was not wanted.
      - The cut faces lay bare (layers|bands) of ground that were never meant to be seen.
    usual:
      - Dust from the digging has (coated|dulled) everything to the same shade.
      - A rutted ramp climbs from the floor to the rim.
      - The newest cuts are (cleaner|sharper) than the rest, and have not yet weathered.
    background:
      - <the> grew one load at a time, as the ground was carried off.
      - What came out of <the> has ended up in (all sorts of|a good many) other places.
  - words: [pit, hole, sinkhole, pitfall]
    indoors: false
    level: -1
    always:
      - The sides of <the> rise (steeply|sharply) all round, with little to hold on to.
      - From the bottom of <the>, the world is reduced to an opening overhead.
      - Getting down here is a good deal simpler than getting back up.
    usual:
      - The air lies (stale|heavy) at the bottom, where nothing stirs it.
      - Scrapes on the walls show where something has tried to climb.
      - Sounds from above arrive (muffled|dulled), along with the odd bit of grit.
    background:
      - More things have gone into <the> by accident than by design.
      - There was solid footing here once, before <the> took its place.
  # Ways and streets
  - words: [road, roadway, highway, high road, turnpike, roadside, wayside, byway, causeway, driveway]
    indoors: false
    built: true
    always:
      - <the> <comes|come> from one distance and <goes|go> off into another.
      - Traffic has worn two (long|shallow) bands along <the>, side by side.
      - The way is raised a little in the middle, to shed water to the edges.
    usual:
      - Grit thrown up by passing wheels lies (thick|in drifts) along the verge.
      - The surface has been patched, and some of the patches have been patched.
      - Anything approaching can be heard a good while before it (arrives|draws level).
    background:
      - <the> <follows|follow> a line that travellers were using before anyone improved it.
      - Who should pay for the upkeep of <the> has always been (disputed|a sore point).
  - words: [path, pathway, footpath, trail, track, bridleway, bridle path, trailhead, switchback, route]
    indoors: false
    always:
      - <the> <bends|bend> to avoid small obstacles, some of which are no longer there.
      - The line of <the> is sunk a little below the ground on either side.
      - Stones along the way have had their tops (rubbed|worn) smooth.
    usual:
      - Prints overlap one another underfoot, heading in both directions.
      - At one corner, impatient feet have begun a (short cut|straighter way) of their own.
      - The going is firm in the middle and (rougher|looser) towards the edges.
    background:
      - Somebody once went this way and somebody else followed, and so <the> began.
      - <the> <owes|owe> more to (habit|long use) than to any plan.
  - words: [crossroad, junction, intersection, crossway, fork in the road, fork]
    indoors: false
    always:
      - Ways meet at <the> and part again, each looking as likely as the next.
      - The corners of <the> have been (rounded off|worn back) by traffic cutting them.
      - The middle is scarred with the curving marks of turns.
    usual:
      - One branch is (plainly|noticeably) more travelled than the rest.
      - A trodden patch at the side shows where people stop to make up their minds.
      - There is more than one direction to (watch|listen to) here, which makes it hard to relax.
    background:
      - <the> came about because not everyone wanted to go to the same place.
      - A good many companions have (said goodbye|parted company) at <the>.
  - words: [street, high street, main street, avenue, boulevard, thoroughfare, side street, backstreet]
    indoors: false
    always:
      - Buildings face each other across <the>, in two long rows.
      - Doorways open off <the> at intervals, each with its own (worn|scuffed) step.
      - A gutter runs along the edge, collecting whatever gets dropped.
    usual:
      - Windows look down from both sides, and any of them might be in use.
      - Smells of cooking and drains (take turns|come and go) along the way.
      - The frontages have been kept up with (varying|differing) degrees of enthusiasm.
    background:
      - <the> filled up plot by plot, each builder with an eye on the neighbours.
      - Processions, quarrels and removals have all passed along <the> in their time.
  - words: [alley, alleyway, back alley, back lane, ginnel, wynd]
    indoors: false
    always:
      - <the> <squeezes|squeeze> between walls that were built to be seen from the other side.
      - No more than a (sliver|thin strip) of sky shows above <the>.
      - The walls are scraped at the height of elbows and awkward loads.
    usual:
      - A smell of slops and old (peelings|rubbish) has settled in for good.
      - The doors along here are plain ones, and not meant for visitors.
      - Footsteps sound (louder|closer) than they should in the narrow space.
    background:
      - <the> <is|are> what was left over when the builders had finished on either side.
      - Business unsuited to the open street has often been (done|settled) in <the>.
  - words: [bridge, footbridge, viaduct, overpass, flyover, drawbridge, rope bridge, suspension bridge]
    indoors: false
    built: true
    always:
      - The ends of <the> are (set|anchored) deep in the ground on either side of the gap.
      - From the edge of <the> there is a view straight down to what would otherwise be the way.
      - Streaks and stains mark the underside, where nobody ever cleans.
    usual:
      - Footsteps take on a different note out over the (drop|empty air).
      - The span is most worn along the centre, where people feel safest.
      - A draught comes up from beneath and (plucks|tugs) at loose clothing.
    background:
      - Before <the> <was|were> built, getting across took a good deal longer.
      - Somebody had to be the first to (trust|try) <the>, with everyone else watching.
  - words: [railway, railroad, railway line, railway track, railroad track, train track, rail yard, railyard, tramway]
    indoors: false
    always:
      - The rails of <the> run side by side, seeming to meet in the distance.
      - <the> <makes|make> no sudden turns, and <avoids|avoid> a slope wherever possible.
      - The bed of the track is stained with (rust|grime) and old grease.
    usual:
      - The top of each rail is polished bright by wheels.
      - There is a smell of oil and (warm|scorched) metal close to the ground.
      - Now and then the rails (tick|hum), passing on news from further up the line.
    background:
      - Gangs of labourers laid <the>, one length of rail after another.
      - The coming of <the> changed everyone's idea of what counted as (far|a long way).
  - words: [square, town square, village square, plaza, piazza, forum, agora]
    indoors: false
    always:
      - Ways lead into <the> from several sides, and lose themselves in the open space.
      - The ground of <the> is worn in (diagonals|slanting lines), since nobody walks round the edge.
      - Buildings stand back on all sides, like onlookers making room.
    usual:
      - A voice raised in the middle would carry to every (window|doorway).
      - The steps and ledges round the sides are (polished|shiny) from being sat on.
      - Scraps of old notices cling wherever there is room to post one.
    background:
      - News, good and bad, has usually been heard first in <the>.
      - <the> <was|were> left unbuilt so that people would have somewhere to (gather|meet).
  - words: [market, marketplace, market place, market square, bazaar, souk, flea market, night market]
    indoors: false
    always:
      - <the> <is|are> divided into pitches, with barely room to pass between them.
      - The ground of <the> is (stained|blotched) by everything that has ever been spilt or sold here.
      - The aisles are so arranged that there is no quick way out.
    usual:
      - Awnings overlap above the stalls, no two at the same height.
      - Old prices show (faintly|dimly) on the boards beneath the new ones.
      - The smells of food, cloth and (packing|sacking) change every few steps.
    background:
      - <the> started with one seller, and a second who set up alongside.
      - Few people have ever paid the first price (asked|named) in <the>.
  - words: [fairground, funfair, carnival, fair, amusement park, theme park, midway]
    indoors: false
    always:
      - The ways through <the> loop about so as to pass every attraction twice.
      - The booths of <the> are all (paint|show) in front and bare struts behind.
      - Trodden patches mark the places where queues have stood.
    usual:
      - A smell of frying and burnt sugar (clings to|hangs over) everything.
      - Signs promise wonders in letters (rather|a good deal) bigger than the wonders.
      - Strings of little flags run from one pole to the next.
    background:
      - <the> <was|were> set up to part people from their money as pleasantly as possible.
      - The best prizes at <the> have (seldom|hardly ever) been won.
  - words: [car park, parking lot, parking area, truck stop]
    indoors: false
    always:
      - <the> <is|are> laid out in rows of spaces, each the size of a vehicle.
      - Oil has left dark (spots|blots) at regular intervals across <the>.
      - The corners bear the scrapes of turns that were slightly misjudged.
    usual:
      - Painted arrows suggest a route, and tyre marks show the one (taken|preferred).
      - The air near the ground smells faintly of rubber and (fuel|exhaust).
      - A sign sets out the rules at greater length than anyone reads.
    background:
      - The ground was levelled for <the> so that drivers would have somewhere to stop.
      - Few have ever come to <the> except on the way to somewhere else.
  - words: [airfield, airstrip, runway, aerodrome, landing strip, landing pad, launch pad, launchpad, helipad]
    indoors: false
    always:
      - <the> <is|are> flat and open, with nothing tall allowed near the middle.
      - The markings of <the> are (drawn|laid out) on a scale meant to be read from above.
      - Scuffs and scars show where heavy craft have left the ground or met it.
    usual:
      - A (reek|tang) of fuel lingers around the servicing points.
      - Markers stand at exact intervals along the edge, keeping their heads down.
      - The surface is kept clear of anything that an engine might (fling|throw) about.
    background:
      - The site of <the> was chosen for having so little to hit.
      - Many long journeys have begun at <the>, most of them with a wait.
  # Gardens, yards and farms
  - words: [garden, flower garden, rose garden, walled garden, botanical garden, flowerbed, shrubbery, arboretum]
    indoors: false
    always:
      - The beds of <the> were shaped by someone with (firm|definite) ideas about where things should grow.
      - A path goes round <the> by a longer way than it needs to.
      - Old pruning cuts show as (knuckles|knobs) on the woodier stems.
    usual:
      - The scent of leaves and turned soil changes from one step to the next.
      - Taller plants stand at the back and shorter in front, (mostly|more or less) as intended.
      - A weed or two is lying low among the proper plants.
    background:
      - Whoever planted <the> was thinking a good many years ahead.
      - Many of the plants in <the> began as (cuttings|seeds) from somewhere else.
  - words: [vegetable garden, kitchen garden, herb garden, allotment, vegetable patch, cabbage patch, market garden]
    indoors: false
    always:
      - <the> <is|are> parcelled into beds, with paths between just wide enough for kneeling.
      - The soil of <the> has been dug so often that hardly a stone is left.
      - Stakes mark the ends of rows, (leaning|tilting) at various angles.
    usual:
      - Things to eat are coming along in lines, some (faster|better) than others.
      - Slugs have been at the outer leaves, and left their silver to prove it.
      - A brushed leaf gives off a smell that (suggests|is halfway to) dinner.
    background:
      - <the> <was|were> planted for the pot rather than for show.
      - Years of peelings and manure have gone into the ground of <the>.
  - words: [park, parkland, lawn, green, village green, common, grounds]
    indoors: false
    always:
      - <the> <makes|make> an open stretch where nothing is in any hurry to be useful.
      - A short cut has been (worn|trodden) across <the> by people with somewhere to be.
      - The ground is smooth enough for strolling, with a dip here and there.
    usual:
      - The grass is kept short, and springs back (slowly|gradually) from a footprint.
      - Daisies have learned to flower just below the height of trouble.
      - Flattened patches show where someone has (sat|lain) for a while.
    background:
      - <the> <was|were> set aside as open ground, and builders have had to look elsewhere.
      - Games have been played on <the> under (all sorts of|much disputed) rules.
  - words: [maze, labyrinth, hedge maze]
    indoors: false
    built: true
    always:
      - Each turning in <the> looks very much like the one before.
      - The ways through <the> (fork|branch) and double back, and many simply stop.
      - The sides are just too high to see over, which is no accident.
    usual:
      - The ground is as worn in the dead ends as anywhere else.
      - Sounds come from (close by|the next passage), which may be a long walk away.
      - Small marks at the corners show that somebody once had a system.
    background:
      - <the> <was|were> planned by someone who enjoyed other people's confusion.
      - The designer of <the> knew the way out, and saw no reason to (share|publish) it.
  - words: [courtyard, quadrangle, quad, inner court, bailey, forecourt, patio]
    indoors: false
    always:
      - Walls stand close by <the>, but overhead there is only sky.
      - The ground of <the> slopes (slightly|just enough) to send water to one corner.
      - Lines of wear lead across the open space to the way indoors.
    usual:
      - A footstep (rings|carries) here, and could be heard from inside.
      - Small weeds have found the cracks where the broom does not reach.
      - The air is sheltered, and holds on to any smell that (drifts|wanders) out of doors.
    background:
      - <the> <was|were> left unroofed so that there would be air without going far for it.
      - A good deal of talk in <the> has been (overheard|listened to) from indoors.
  - words: [yard, backyard, back yard, dooryard, farmyard, barnyard, stable yard, stableyard]
    indoors: false
    always:
      - The ground of <the> is (beaten|trodden) hardest along the routes of daily chores.
      - The boundary of <the> has been mended with whatever came to hand.
      - Marks along the edges show where things were put down for a moment and left for years.
    usual:
      - The gate has (scraped|worn) a neat curve in the ground.
      - Weeds do well in the corners, where nobody needs to walk.
      - One patch stays damp from having so many buckets (emptied|tipped out) on it.
    background:
      - Jobs too messy for indoors have always been brought out to <the>.
      - <the> <was|were> fenced off for use, with little thought of being admired.
  - words: [junkyard, scrapyard, scrap yard, dump, rubbish dump, garbage dump, landfill, midden, scrapheap, rubbish tip]
    indoors: false
    always:
      - <the> <rises|rise> in heaps, with the oldest leavings at the bottom.
      - Most of what makes up <the> is past being (identified|put a name to).
      - The ground itself is made of fragments, pressed flat.
    usual:
      - Something (shifts|slides) in one of the piles and settles again.
      - A sour smell of (decay|things breaking down) gets into the clothes.
      - Holes in the heaps show where someone has been picking them over.
    background:
      - Nearly everything that went into <the> was once new, and wanted.
      - <the> began when one load was left here and nobody (objected|complained).
  - words: [farm, farmstead, homestead, smallholding, croft, steading, ranch]
    indoors: false
    always:
      - Fences and gates divide <the> according to what must be kept in and what out.
      - A rutted track ties the (parts|corners) of <the> together.
      - The outbuildings were put up as they were needed, and no two match.
    usual:
      - The air smells of (hay|fodder), earth and manure, in changing proportions.
      - Wherever the eye falls, there is a job waiting to be done.
      - Wisps of straw have caught in every (hinge|latch) and corner.
    background:
      - <the> <was|were> won from rough land by years of early rising.
      - One good year on <the> has often had to pay for (two|several) bad ones.
  - words: [field, cornfield, wheatfield, wheat field, barley field, cropland, turnip field]
    indoors: false
    always:
      - Lines left by the plough run across <the> from one side to the other.
      - Stones cleared from <the> lie (heaped|piled) along the boundary.
      - A strip of rough ground runs round the edge, where the work turns back on itself.
    usual:
      - Soil (clings|sticks) to the feet, adding a little weight with every step.
      - Small things rustle at ground level, taking their share of whatever grows.
      - There is a plain, (wholesome|dusty) smell of earth and stalks.
    background:
      - <the> <has|have> been sown and cleared more times than anyone has recorded.
      - Somebody first had to (grub|dig) every root and stump out of <the>.
  - words: [pasture, paddock, corral, sheepfold, pastureland, stockyard, grazing land]
    indoors: false
    always:
      - Hooves have (pitted|dented) the ground of <the> from end to end.
      - A track runs round the edge of <the>, worn by animals checking for a way out.
      - One post has been rubbed smooth by years of itching.
    usual:
      - Anything worth eating has been (cropped|nibbled) close to the ground.
      - Dung lies about in various stages of age, and rewards a careful step.
      - Tufts of hair are (caught|snagged) here and there along the boundary.
    background:
      - <the> <was|were> set apart so that livestock could be found where they were left.
      - At least one animal in every generation has (got|found a way) out of <the>.
  - words: [orchard, vineyard, olive grove, orange grove, apple orchard, fruit garden]
    indoors: false
    always:
      - The rows of <the> line up, (dissolve|break apart) and line up again with every few steps.
      - Each trunk in <the> has been given the same amount of room.
      - Years of pruning have left the branches (crooked|gnarled) and within reach.
    usual:
      - A faint sweetness rises from the ground, where past crops have dropped.
      - Grass grows in strips between the rows, (flattened|pressed down) by pickers and pruners.
      - The leaves have been sampled here and there by insects.
    background:
      - <the> <was|were> planted years before there could be anything to pick.
      - Birds have always regarded the fruit of <the> as (theirs|their own).
  # Camps, graves and ruins
  - words: [camp, campsite, campground, encampment, bivouac, base camp, camping ground]
    indoors: false
    always:
      - <the> <occupies|occupy> the flattest ground that could be found at the time.
      - Peg holes and (pressed|flattened) patches show how the sleeping places of <the> were arranged.
      - A scorched spot marks where the cooking has been done.
    usual:
      - Ropes stretch out at ankle height, in wait for the (careless|unwary).
      - Everything about the place smells of smoke and (damp cloth|bedding that needs an airing).
      - Nothing here has been put up that could not be taken down in a hurry.
    background:
      - <the> <was|were> pitched by people who had gone far enough for one day.
      - Nobody who helped to set up <the> meant to stay for (ever|good).
  - words: [battlefield, battleground, war zone, front line, killing field]
    indoors: false
    always:
      - The ground of <the> is (torn|churned) where the fighting was hardest.
      - Every small rise in <the> has been worth lives to somebody.
      - Scraps of metal are trodden into the earth, too broken to say whose they were.
    usual:
      - Hasty banks of soil show where someone tried to get out of harm's way.
      - The open stretches look (much|far) wider to anyone who thinks of crossing them.
      - Any quiet here has the feel of a (pause|held breath).
    background:
      - Both sides came to <the> expecting to be home before long.
      - Accounts of what happened on <the> depend on who is (telling|giving) them.
  - words: [graveyard, cemetery, churchyard, burial ground, burying ground, necropolis, kirkyard]
    indoors: false
    always:
      - The graves of <the> lie in rows that (waver|wander) a little in the older part.
      - Some of the markers in <the> have weathered until they name nobody.
      - The ground rises and sinks in patches, each about the length of a person.
    usual:
      - Some plots are (carefully|faithfully) tended, and others have run out of visitors.
      - The paths are narrow, and it is hard not to tread on anyone.
      - It is the kind of quiet that makes people lower their voices.
    background:
      - <the> <was|were> begun with a single grave and a good deal of room.
      - Old enemies have ended up as (neighbours|close neighbours) in <the>, without complaint.
  - words: [barrow, burial mound, tumulus, grave mound, gravesite, grave]
    indoors: false
    always:
      - The ground at <the> has a shape that nature did not give it.
      - The earth of <the> has (settled|sunk) a little over what it was meant to cover.
      - There is more here below the surface than above it.
    usual:
      - Passing feet have gone round rather than over, and worn a (faint|slight) track.
      - The soil differs in colour from the undisturbed ground nearby.
      - Nothing moves here, and it seems (rude|wrong) to make much noise.
    background:
      - <the> <was|were> made for the dead, by those who had to go on without them.
      - Those who laboured over <the> meant the place to be left (alone|in peace).
  - words: [ruin, ghost town, lost city]
    indoors: false
    built: true
    always:
      - What is left of <the> stands at all heights, with the rest lying round about.
      - The outlines of rooms can still be (traced|made out) in <the>.
      - A doorway survives here and there, with much the same on both sides of it.
    usual:
      - Loose pieces (shift|rock) underfoot, and a little dust runs out.
      - Sockets in the walls show where the roof used to rest.
      - The corners have filled with whatever the years have (blown|swept) in.
    background:
      - The builders of <the> expected their work to last, and some of it has.
      - The best pieces of <the> were (carried|carted) off for use elsewhere.
  - words: [stone circle, henge, dolmen, cromlech]
    indoors: false
    always:
      - The stones of <the> stand as they were set, give or take a (lean|tilt).
      - A good part of <the> is buried, holding up the part that shows.
      - The gaps between the uprights frame (particular|chosen) pieces of the horizon.
    usual:
      - Lichen has spread over the rock in slow, (overlapping|pale) rings.
      - There is a smooth place at about the height where people put a hand.
      - Faint hollows in the surface may be carving, or only weather.
    background:
      - It took a great many people, all pulling together, to raise <the>.
      - Those who set up <the> thought the reason too (obvious|plain) to record.
  # Harbours and settlements
  - words: [harbour, harbor, port, seaport, marina, harbourside, harborside, waterfront, fishing port]
    indoors: false
    always:
      - Moorings line the edge of <the>, (grooved|worn) by the pull of ropes.
      - Everything in <the> faces the way the boats come in.
      - Steps go down the side, stained darker the lower they get.
    usual:
      - The air smells of wet rope, weed and (fish|bilge).
      - Sheltered water (slops|sways) about below, carrying the same scraps to and fro.
      - Water birds have whitened the top of every post.
    background:
      - <the> grew up where boats could lie safely close to land.
      - Not every vessel that set out from <the> has (come back|been heard of again).
  - words: [dock, pier, jetty, wharf, quay, quayside, dockside, landing stage]
    indoors: false
    built: true
    always:
      - The edge of <the> is (scraped|battered) where hulls have come alongside too briskly.
      - <the> <ends|end> in a straight drop, with nothing much to stop the absent-minded.
      - A band of stain below shows how far the water rises and falls.
    usual:
      - Water (slaps|knocks) and gurgles somewhere below, just out of sight.
      - The mooring posts are worn to a waist by generations of rope.
      - Dragged loads have left long (scratches|scuffs) leading back from the edge.
    background:
      - <the> <was|were> built so that people and goods could come ashore dry.
      - A great deal of waiting has been done on <the>, (mostly|much of it) facing the water.
  - words: [village, hamlet, thorp, fishing village, farming village]
    indoors: false
    built: true
    always:
      - The homes of <the> (gather|cluster) along a way that was there before them.
      - It would not take long to walk through <the> and out the other side.
      - Well-worn paths run from each doorway to most of the others.
    usual:
      - A stranger here would be common knowledge before reaching the far end.
      - Somebody's cooking can be smelt from (almost anywhere in the place|one end to the other).
      - Each roof has been (mended|patched) in its owner's particular way.
    background:
      - <the> began with one household that found good water and stopped.
      - The same few family names run through the whole (history|story) of <the>.
  - words: [town, township, borough, market town, boomtown, town centre, town center]
    indoors: false
    built: true
    always:
      - The streets of <the> draw together towards the middle, where the buildings stand closest.
      - <the> <has|have> a better end and a worse, and it is easy to tell which.
      - Homes and places of business stand shoulder to shoulder, in no strict order.
    usual:
      - Signs along the main street compete (politely|quietly) for attention.
      - Doors, voices and wheels make a small, (steady|everyday) noise in the background.
      - The fronts of the buildings get more care than the backs.
    background:
      - <the> grew up where enough people had something to sell one another.
      - There has always been some rival place that <the> <likes|like> to look down on.
  - words: [city, metropolis, capital, megacity, downtown, city centre, city center]
    indoors: false
    built: true
    always:
      - Street opens out of street in <the>, more than anyone could learn by heart.
      - The buildings of <the> have gone upward for want of room to go (sideways|anywhere else).
      - Hardly a patch of ground has escaped being paved or built on.
    usual:
      - The noise of countless separate errands blends into one low (murmur|rumble).
      - Grand fronts and shabby ones stand within a few steps of each other.
      - The air has been breathed, cooked in and (used|worked in) many times already.
    background:
      - <the> <has|have> been pulled down and rebuilt in pieces, and never once finished.
      - People have long come to <the> to make a fortune, and stayed to make (a living|do).
  - words: [district, neighbourhood, neighborhood, suburb, outskirts, housing estate]
    indoors: false
    always:
      - The buildings of <the> have a family likeness, having gone up at much the same time.
      - No line on the ground says where <the> <begins|begin>, though any local could.
      - Lesser streets (branch|turn) off the main one, meant for those who know them.
    usual:
      - Small differences in doors and windows show where one owner stops and another starts.
      - The corners have the (rubbed|worn) look of places where people stand and talk.
      - Ordinary indoor noises leak out into the street, a little from each building.
    background:
      - <the> <was|were> open ground until the builders got this far.
      - People from elsewhere have always had (opinions|firm views) about <the>.
  - words: [slum, shantytown, shanty town, tent city]
    indoors: false
    always:
      - The dwellings of <the> are packed so close that they seem to hold each other up.
      - The ways through <the> are (narrow|cramped) and crooked, being whatever space was left.
      - Hardly anything here is doing the job it was first made for.
    usual:
      - Washing lines cross overhead wherever there are two things to tie them to.
      - The walls are thin enough to make every conversation a (public|shared) one.
      - Repairs have been made with great (ingenuity|care) and almost no money.
    background:
      - <the> grew because people needed somewhere to live and were offered nothing better.
      - Improvements to <the> have been promised (often|many times), generally from a distance.
  - words: [colony, settlement, outpost, frontier post, enclave]
    indoors: false
    built: true
    always:
      - The buildings of <the> keep close together, with their backs to the outside.
      - The oldest part of <the> was (plainly|clearly) put up in a hurry.
      - Shelter and storage came first here, and ornament is still waiting its turn.
    usual:
      - Things are mended many times over before anyone thinks of replacing them.
      - The most worn route leads to the place where supplies are kept.
      - Small touches here and there (recall|imitate) the way things were done back home.
    background:
      - <the> <was|were> founded by people a long way from where they started.
      - The first year at <the> was harder than anyone had been (told|led to expect).
  # Other worlds
  - words: [planet, world, homeworld, home world, exoplanet, planet surface]
    indoors: false
    always:
      - <the> <curves|curve> away beyond the horizon, with far more out of sight than in it.
      - The pull of <the> decides the weight of everything, and (allows|hears) no argument.
      - The sky here has its own colours and keeps its own hours.
    usual:
      - The nearest stretch of landscape is a (poor|small) sample of the whole.
      - Everything in view is turning through space, too smoothly to be felt.
      - The lie of the land shows the work of forces that are not finished yet.
    background:
      - <the> gathered out of dust, long before there was anyone to notice.
      - From far enough away, <the> <has|have> never been more than a (speck|point of light).
  - words: [moon, lunar surface, moonscape, lunar plain]
    indoors: false
    always:
      - The horizon of <the> is (oddly|unexpectedly) close, and has a noticeable curve.
      - Craters mark the face of <the>, with smaller craters inside them.
      - Things weigh little here, and take their time about falling.
    usual:
      - Fine dust takes a (perfect|sharp) print of whatever touches it.
      - The shadows have hard edges and nothing visible inside them.
      - Scattered stones lie exactly where they landed, (ages|a very long time) ago.
    background:
      - <the> <has|have> been carried round and round a larger world since before history.
      - People looked up at <the> long before anyone thought of (visiting|standing here).
  - words: [asteroid, planetoid, comet, meteoroid]
    indoors: false
    always:
      - There is so little pull on <the> that a jump would need careful thought.
      - Old collisions have left <the> (pitted|battered) and lumpy on every side.
      - Up and down are mostly a matter of opinion here.
    usual:
      - The stars (wheel|slide) slowly past as the ground turns over.
      - Disturbed grit rises, and shows no sign of coming back down.
      - Nothing makes a sound, though a knock can be felt through the (surface|feet).
    background:
      - <the> <was|were> left over when the planets were made.
      - For ages, <the> <has|have> (tumbled|drifted) along the same long path round a sun.
  - words: [outer space, deep space, orbit, nebula, interstellar space, starfield]
    indoors: false
    always:
      - Stars surround <the> in every direction, including the one that ought to be down.
      - The distances in <the> are too great for the eye to (make anything of|measure).
      - There is no air out here to carry a sound or soften an edge.
    usual:
      - The far lights burn (steadily|evenly), without a twinkle among them.
      - Anything set moving goes on moving, with nothing to persuade it otherwise.
      - Great speed and perfect stillness feel (exactly|just) the same.
    background:
      - Some of the light crossing <the> set out before there were eyes to see it.
      - <the> <was|were> studied from afar long before anyone could (come|get) here.
  - words: [void, nothingness, emptiness, limbo, oblivion, ether, aether]
    indoors: false
    always:
      - <the> <has|have> no edges, and no middle to measure them from.
      - The eye searches <the> for something to rest on, and (comes back with nothing|keeps searching).
      - Near and far have very little meaning in this place.
    usual:
      - No echo comes back, there being nothing for it to come back from.
      - It is hard to tell whether a moment has passed or (a great many|an age).
      - The silence is so complete that a heartbeat seems an (intrusion|interruption).
    background:
      - <the> may be what there was before there was anything else.
      - Those who have tried to describe <the> have mostly listed what is (missing|not there).
  # Further common nouns
  - words: [top]
    indoors: false
    always:
      - Every way that leads off <the> leads (down|downwards) sooner or later.
      - Nothing that belongs to this place stands much higher than <the>.
      - Whatever is dropped from here has to be (fetched|looked for) further down.
    usual:
      - Sounds from below arrive (thinned|faint) and a little out of order.
      - The height gives a better idea of how things fit together underneath.
      - There is a feeling here of having run out of climb.
    background:
      - <the> <has|have> always been easier to point at than to reach.
      - Few have come up to <the> without (pausing|stopping) to look back down.
  - words: [bottom]
    indoors: false
    always:
      - <the> <is|are> as far down as this place goes.
      - Anything that (slips|works loose) higher up comes to rest in <the> eventually.
      - The finest dirt has settled here, having nowhere lower to go.
    usual:
      - Most of what there is to see calls for (tilting|tipping) the head back.
      - Noises from above come down blurred and hard to place.
      - The footing is made up partly of things that have fallen.
    background:
      - Not everything that has reached <the> set out to do so.
      - Getting down to <the> has always been (quicker|less work) than getting back.
  - words: [foot]
    indoors: false
    always:
      - <the> <is|are> where the level leaves off and the rise begins.
      - Seen from <the>, everything above is (foreshortened|crowded together) and hard to judge.
      - Small fragments from higher up have (collected|gathered) along the lowest part.
    usual:
      - It takes a bent neck to see far up from here.
      - The ground is scuffed where the way up has been considered.
      - All of the climbing is still to be done from this point.
    background:
      - Every ascent from this side has had to (start|begin) at <the>.
      - <the> <has|have> borne the weight of what is above from the first.
  - words: [edge, border, boundary, margin, fringe, borderland]
    indoors: false
    always:
      - One sort of place leaves off at <the>, and another begins.
      - <the> <runs|run> away to either hand, with a different view on each side.
      - A few steps here make more difference than (a hundred|a great many) further in.
    usual:
      - Traces of each side have (strayed|crept) a little way into the other.
      - The middle of things feels a long way off from here.
      - Sounds from the two sides meet without quite mixing.
    background:
      - Plenty have come as far as <the> and (no further|then turned back).
      - <the> <has|have> not always been exactly where <it is|they are> now.
  - words: [rim, brink]
    indoors: false
    always:
      - <the> <marks|mark> the last of the footing before everything falls away.
      - From <the>, the eye is drawn over and down whether it likes it or not.
      - Small (chips|pieces) are missing from the very edge, and have not gone upwards.
    usual:
      - It is a place for short steps and (careful|close) attention to the feet.
      - Any sound from below seems to arrive all at once.
      - The surface is most worn a prudent distance back from the drop.
    background:
      - Few have reached <the> without wanting to (look|peer) over.
      - What has gone over <the> has seldom been worth going after.
  - words: [corner]
    indoors: false
    always:
      - Two sides meet at <the>, and neither goes any further.
      - Dust and small scraps (collect|fetch up) in the angle of <the>.
      - There are only so many directions to keep an eye on from here.
    usual:
      - Sounds reach this spot (sidelong|at a slant), from one side or the other.
      - The very angle is less trodden than the ground around it.
      - It would be a fair place to wait without being in the way.
    background:
      - <the> came about because two lines had to meet somewhere.
      - More than one quiet word has been (had|exchanged) at <the>.
  - words: [centre, center, middle, heart, hub]
    indoors: false
    always:
      - The rest of the place lies all round <the>, about equally on every side.
      - From <the>, any direction at all is a way (out|outwards).
      - The edges are as far off here as they ever get.
    usual:
      - Sounds come in from all sides and are (hard|difficult) to sort.
      - It is impossible to face one part without turning away from another.
      - The shortest ways from side to side all cross about here.
    background:
      - Other parts have long been described by their distance from <the>.
      - Nobody has reached <the> without passing through (the rest|some of the rest) first.
  - words: [end, dead end, far end]
    indoors: false
    always:
      - <the> <is|are> as far as things go in this direction.
      - Seen from <the>, the whole length of the place lies (one way|to one side).
      - Whatever gets pushed along from further back (stops|fetches up) here.
    usual:
      - The marks underfoot show a good deal of turning round.
      - Noise from the other parts has worn thin by the time it arrives.
      - There is less wear here than there is further back.
    background:
      - Everything has to stop somewhere, and <the> <is|are> where this did.
      - Some who came to <the> had been (hoping for|expecting) a little more.
  - words: [den, lair]
    indoors: true
    always:
      - <the> <was|were> chosen as somewhere to lie low and not be disturbed.
      - There is no easy way to come into <the> (unnoticed|without warning).
      - One spot, well back from the entrance, is worn by long resting.
    usual:
      - The air is (close|stale), and smells of whatever makes its home here.
      - Traces of old meals have been trodden into the floor.
      - Everything about the place suggests that callers are not (expected|wanted).
    background:
      - <the> <has|have> been returned to after many an outing best not asked about.
      - Those who know where <the> <is|are> have mostly kept their distance.
  - words: [hideout, hideaway, hiding place, safe house, safehouse, bolthole]
    indoors: true
    always:
      - The chief merit of <the> is that nobody would think to look here.
      - The way into <the> is far (plainer|more obvious) from the inside.
      - A narrow gap gives a view of anyone who might be coming.
    usual:
      - Comfort has come a (poor|distant) second to staying out of sight.
      - Small scratches show where long hours of waiting were got through.
      - Every noise from outside seems to call for an explanation.
    background:
      - <the> <was|were> picked by somebody with good reason not to be found.
      - The way to <the> has been passed on in (whispers|low voices), when at all.
  - words: [gate, gateway, city gate, main gate]
    indoors: false
    built: true
    always:
      - <the> <gathers|gather> all the coming and going into one narrow place.
      - The ground is worn (hollow|deepest) where everyone has to pass through <the>.
      - Scrapes on either side show where wide loads were misjudged.
    usual:
      - A trodden patch to one side marks where callers are kept waiting.
      - The opening frames a (small|narrow) sample of what lies beyond.
      - The fastenings are all arranged for the convenience of one side.
    background:
      - <the> <was|were> put here so that somebody could decide who comes in.
      - Many a farewell has got as far as <the> and (stopped|ended) there.
  - words: [wall]
    indoors: false
    built: true
    always:
      - <the> <runs|run> off to either hand, keeping one side from the other.
      - Dirt has (banked up|gathered) along the line where <the> <meets|meet> the ground.
      - The lower part bears more marks than the upper, being easier to reach.
    usual:
      - Sounds from the far side come through (dulled|muffled), if they come at all.
      - The surface offers very little to fingers or toes.
      - A patched place shows where a weakness was once found.
    background:
      - <the> <was|were> raised by people with firm views on what belonged where.
      - Ways over, under and round <the> have all been (considered|thought about).
  - words: [pool, plunge pool]
    indoors: false
    always:
      - The sides of <the> go down to a bottom that is hard to judge.
      - A (faint|thin) line round <the> shows how high the level has stood.
      - The footing near the edge has been smoothed by wetting.
    usual:
      - The surface holds a (trembling|wavering) copy of whatever is above it.
      - One drip is enough to send rings all the way across.
      - Sounds carry clearly from one side to the other.
    background:
      - <the> first filled because more ran in than could run out.
      - Many a face has been (studied|looked at) in <the>, and not always liked.
  - words: [tree, oak, pine, treetop, bough, branch, canopy]
    indoors: false
    always:
      - The wood of <the> has grown in whatever direction the light allowed.
      - Knots and scars about <the> show where (shoots|limbs) have been lost.
      - The bark is creased with hiding places for very small lives.
    usual:
      - The outermost twigs (stir|nod) at the least movement of the air.
      - There is a smell of sap and of living wood.
      - Insects travel to and fro along routes of their own.
    background:
      - All of <the> came from a seed that a bird could have carried.
      - <the> <has|have> thickened by a (ring|little) every year, with nobody watching.
  - words: [pen, enclosure, pound, animal pen]
    indoors: false
    built: true
    always:
      - <the> <is|are> closed in on all sides, with the fastening on the outside.
      - The ground of <the> is most trodden along the (boundary|sides).
      - Rubbed places show where the barrier has been leaned on and tested.
    usual:
      - A smell of animals and old (bedding|feed) stays close to the ground.
      - Hardly anything gets the chance to grow in the trampled ground.
      - The corner where the food arrives is the most churned of all.
    background:
      - <the> <was|were> put up to save a great deal of chasing.
      - Every weak spot in <the> was first (found|pointed out) by an occupant.
  - words: [well, wishing well]
    indoors: false
    built: true
    always:
      - The shaft of <the> goes straight down, further than the light cares to.
      - The lining of <the> is ringed with the marks of old water levels.
      - A word spoken here comes back (hollow|rounded) and a little late.
    usual:
      - The air about the shaft smells of (wet|damp) depths.
      - Grooves at the lip show where a great deal of hauling has been done.
      - Now and then a drip falls, and takes its time to land.
    background:
      - <the> <was|were> dug on somebody's word that there was water below.
      - More has been (dropped|let fall) into <the> than was ever meant to be.
  - words: [lane, walk, walkway, promenade, boardwalk, sidewalk, pavement, esplanade]
    indoors: false
    always:
      - <the> <is|are> a good deal longer than <it is|they are> wide, and meant for passing along.
      - The middle of <the> has taken (most|the worst) of the wear.
      - Grit and small scraps have been nudged out to the sides.
    usual:
      - Footsteps can be heard (coming|approaching) before their owner is near.
      - An easy pace seems to suit the place better than a run.
      - One uneven spot lies in wait for anyone looking elsewhere.
    background:
      - <the> <has|have> been the scene of a great many chance meetings.
      - Some have gone along <the> so often that they stopped (seeing|noticing) anything.
  - words: [nest, roost, rookery, eyrie, aerie]
    indoors: false
    always:
      - <the> <was|were> picked as a place where little could creep up unseen.
      - Old droppings and moulted scraps have worked into every (crevice|gap) of <the>.
      - The best resting places are worn to the shape of their users.
    usual:
      - A (musty|sharp), living smell hangs about the place and clings to clothes.
      - Leavings from many meals have been pushed to the edges.
      - Nothing here has been arranged with human legs in mind.
    background:
      - <the> <has|have> been come back to at the end of many a hunt for food.
      - The best spot in <the> has been (squabbled|fought) over more than once.
  - words: [rock, outcrop, tor, boulder]
    indoors: false
    always:
      - The bare stone of <the> is seamed with (cracks|fine cracks) running several ways.
      - Grit has gathered in the hollows of <the>, all of it worn from the same stone.
      - Nothing here gives at all under a foot or a hand.
    usual:
      - The surface is rough enough to (graze|skin) a careless knuckle.
      - Small crusts of growth cling wherever they have found a grip.
      - A few natural ledges offer something like a seat.
    background:
      - <the> <was|were> here long before there was anyone to give directions by <it|them>.
      - Softer stuff has worn away from around <the>, a (grain|little) at a time.
  - words: [shaft, chute]
    indoors: true
    always:
      - <the> <is|are> narrow and steep, and mainly concerned with up and down.
      - Long scrapes on the sides of <the> all run the same way.
      - Anything let go here would be heard for (some time|a good while).
    usual:
      - A draught moves along the length of the place, (steady|slow) and stale.
      - Small noises travel a long way and arrive sounding larger.
      - There is very little that could be called a resting place.
    background:
      - <the> <was|were> made as the shortest way between two levels.
      - A good deal has gone down <the>, some of it (unintentionally|by accident).
  - words: [terrace, platform]
    indoors: false
    built: true
    always:
      - <the> <offers|offer> a stretch of level footing, raised above what lies alongside.
      - The edge of <the> is (plain|easy) to see, and worth remembering.
      - Wear shows where people have stood longest, looking outwards.
    usual:
      - There is room to (pace|stroll) a little way and come back.
      - Anyone standing here can see well, and be well seen.
      - Dirt collects at the back, where feet seldom go.
    background:
      - <the> <was|were> built up to give a flat place where one was wanted.
      - A good deal of (waiting|standing about) has been done on <the>.
  - words: [mound, hummock, heap, pile]
    indoors: false
    always:
      - <the> <rises|rise> in a hump, widest at the bottom.
      - The sides of <the> lie at the steepest slope they can (keep|hold).
      - Whatever is at the centre is well covered by the rest.
    usual:
      - A little loose stuff (slides|trickles) down at any disturbance.
      - The top gives a slightly better view than the foot.
      - Going round would be further, and easier on the legs.
    background:
      - <the> grew by one thing coming to rest upon another.
      - The lowest part of <the> has not been (seen|uncovered) for a long time.
  - words: [realm, land, kingdom, empire, territory, domain, province]
    indoors: false
    always:
      - <the> <stretches|stretch> well beyond what can be seen from any one spot.
      - Even the ground of <the> has a look that belongs nowhere else.
      - Distances here are better reckoned in (days|journeys) than in paces.
    usual:
      - The air has a (smell|taste) of its own, which only a newcomer would notice.
      - The nearer parts are clear enough, and the rest must be taken on trust.
      - There is a sense of customs in force that nobody has explained.
    background:
      - The limits of <the> have been (drawn|described) differently by different people.
      - Accounts of <the> grow stranger the further away they are told.
  - words: [reef, shoal, skerry]
    indoors: false
    always:
      - <the> <lies|lie> just where a keel would least want to find <it|them>.
      - The depth around <the> changes (sharply|without warning) from one yard to the next.
      - Every surface has been scoured by the coming and going of water.
    usual:
      - The water (wrinkles|changes colour) wherever the bottom comes close to the surface.
      - Small creatures make a living in every sheltered hollow.
      - Currents divide here and meet again in some confusion.
    background:
      - <the> <was|were> first discovered by a boat, the hard way.
      - Pilots have long (given|allowed) <the> more room than seems needed.
  - words: [riverbed, river bed, streambed, creek bed, channel]
    indoors: false
    always:
      - <the> <follows|follow> the lowest line there is, with a bank on either hand.
      - Marks along the sides of <the> show how high the water can come.
      - Everything loose has been (sorted|graded) by size and left pointing one way.
    usual:
      - Silt lies in (ripples|soft ridges) wherever the flow has slackened.
      - Scraps from further up have caught on anything that sticks out.
      - The bottom is smooth in some places and treacherous in others.
    background:
      - Each flood has left <the> a slightly different shape.
      - A great deal of ground has been carried (off|away) by way of <the>.
  - words: [dam, weir, dike, dyke, levee, breakwater, sea wall]
    indoors: false
    built: true
    always:
      - <the> <was|were> made thick at the base, to argue with water.
      - Stains along one face of <the> record the levels it has reached.
      - One side has had a much (harder|rougher) life than the other.
    usual:
      - A little damp always finds its way through (somewhere|low down).
      - Drifted rubbish gathers where the water is brought up short.
      - There is a sense of great weight being quietly leaned against.
    background:
      - <the> <was|were> raised by people who wanted the water to behave differently.
      - Every crack in <the> has cost somebody a (night's|good deal of) sleep.
  - words: [shipyard, boatyard, dockyard, dry dock, slipway]
    indoors: false
    always:
      - <the> <is|are> laid out around a space the shape of a hull.
      - Everything heavy in <the> was meant to end up (afloat|in the water).
      - Old drips of paint and sealing have hardened on the ground.
    usual:
      - Props and staging stand ready to hold a vessel upright.
      - The air smells of (paint|tar) and of things freshly cut.
      - Offcuts lie about, hardly one of them with a straight edge.
    background:
      - Vessels begun in <the> have gone to places their builders never saw.
      - Every launch from <the> has been watched with (held breath|some anxiety).
  - words: [shipwreck, wreck]
    indoors: false
    always:
      - Nothing in <the> lies at quite the angle it was built to.
      - <the> <has|have> been opened up in places where no opening was planned.
      - Ribs of the framework show through where the (skin|outer covering) has gone.
    usual:
      - Something loose (knocks|creaks) now and then, deep in the structure.
      - Torn edges wait at about the height of a shin.
      - Decay is working inwards from every break in the surface.
    background:
      - <the> once set out on a journey like any other.
      - Accounts of what (happened to|befell) <the> differ as to who was to blame.
  - words: [playground, play area, schoolyard]
    indoors: false
    always:
      - The ground of <the> is worn in patches by running, stopping and turning.
      - Everything in <the> is scaled to (short|shorter) legs than a grown person's.
      - Whatever can be climbed here has been, whether meant for it or not.
    usual:
      - The marks of some game remain, its rules known only to the players.
      - Handholds have been (polished|rubbed bright) by a great many small palms.
      - The place seems oddly quiet whenever nobody is shrieking.
    background:
      - <the> <was|were> set aside so that the noise would all be in one place.
      - Many (knees|elbows) have been skinned in <the>, and many alliances broken.
  - words: [menagerie, zoo, aviary]
    indoors: false
    always:
      - <the> <is|are> arranged so that living things can be looked at and cannot leave.
      - Every barrier in <the> has been tested from the inside.
      - The best viewing places are worn by (lingering|shuffling) feet.
    usual:
      - The air smells strongly of feed, of droppings and (bedding|wet floors).
      - Each gate has a catch designed to defeat a clever occupant.
      - Some effort has been made to imitate homes a long way off.
    background:
      - <the> began with somebody for whom one creature was not enough.
      - Keeping <the> fed has always cost more than (expected|anyone allowed for).
  - words: [fountain]
    indoors: false
    built: true
    always:
      - <the> <was|were> made to send water out where it could be admired.
      - A (pale|hard) crust on <the> shows the paths the water likes best.
      - The rim has been smoothed by sitting and leaning.
    usual:
      - A steady (splashing|patter) would cover any quiet conversation held beside the water.
      - Fine spray drifts out and darkens the ground on one side.
      - Ripples cross the basin and are never allowed to settle.
    background:
      - A good deal of hidden pipe was laid for the sake of <the>.
      - <the> <has|have> long been an easy place to (name|agree on) for a meeting.
