# Model-written and model-labelled. The format is in docs/writing.md.
format: mlworld-phrases
version: 1

modifiers:
  # Materials
  - words: [wooden, wood, timber]
    axis: material
    location:
      - The timbers of <the> (creak|tick) now and then as they settle.
      - Knots show in the woodwork, each marking where a branch once grew.
      - There is a (faint|lingering) smell of sawn wood about <the>.
      - Here and there the wood has split a little along the grain.
      - Any knock carries through the woodwork of <the> with a (hollow|low) note.
      - Narrow gaps show at the joints, where one timber has pulled from the next.
    background:
      - <the> <was|were> built of wood because wood was (easiest to come by|quick to work).
      - A fair number of trees came down to make <the>.
      - Every timber in <the> had to be felled, hauled and cut to length.
      - The builders of <the> (worried|argued) a good deal about fire and rot.
    object:
      - The grain of the wood runs through <the> in (long|fine|wavering) lines.
      - <the> <has|have> a small knot in the wood, round as an eye.
      - <the> would give a (dull|soft) knock if rapped with a knuckle.
      - A faint tool mark on <the> shows where the wood was (cut|trimmed) to shape.
      - <the> <was|were> once part of a tree, and a few of its rings can still be counted.
      - In one spot the wood of <the> has lifted into the beginnings of a splinter.
  - words: [oak, oaken, mahogany, teak, walnut, hardwood, rosewood, elm, beech, maple, yew]
    axis: material
    location:
      - The woodwork of <the> is (dense|hard) and closely jointed throughout.
      - A strong grain runs through the timbers, no two of them patterned alike.
      - Sounds come back from the wood with a (low|mellow) note.
    background:
      - The trees that went into <the> were a long time growing.
      - The builders of <the> passed over cheaper timber, and blunted many saws as a result.
    object:
      - <the> <is|are> cut from a (hard|dense) wood that does not dent easily.
      - The grain of <the> curls and doubles back like a current in a stream.
      - It took a sharp blade and some patience to work the timber of <the>.
  - words: [pine, cedar, fir, spruce, softwood]
    axis: material
    object:
      - A (faint|clean) smell of resin clings to the wood of <the>.
      - <the> <is|are> made of timber soft enough to take the mark of a thumbnail.
      - Small knots are (dotted|scattered) along the straight grain of <the>.
  - words: [wicker, rattan, bamboo, reed, straw, raffia]
    axis: material
    object:
      - <the> <is|are> made from dried stems, and <weighs|weigh> less than you might think.
      - A few (stiff|loose) fibres stick out from the edge of <the>.
      - <the> would (creak|rustle) a little under the pressure of a hand.
  - words: [stone, granite, limestone, sandstone, basalt, slate]
    axis: material
    location:
      - The stonework of <the> is (pitted|flecked) all over when seen close to.
      - Footsteps and voices come back (hard|sharp) from the stone.
      - Tool marks can still be made out on some of the stones.
      - Grit has (gathered|settled) in the seams of the stonework.
      - No two stretches of stone in <the> are quite the same shade.
      - There is a faint (mineral|flinty) smell about <the>, like a quarry after rain.
    background:
      - The stone for <the> was won from the ground by (slow|hard) labour.
      - Whoever built <the> chose stone, and meant the work to outlast them.
      - Shifting the stone for <the> cost a good many sore backs.
      - The masons who (raised|shaped) <the> left their marks where few would look.
    object:
      - <the> <is|are> solid stone, with all the weight that goes with it.
      - Small marks on <the> show where the stone was (chipped|ground) into shape.
      - Seen close to, the stone of <the> is made up of countless tiny grains.
      - <the> would (crack|break) long before <it|they> would bend.
      - A (faint|thin) natural seam runs through the stone of <the>.
      - <the> <was|were> worked from rock far older than whoever did the working.
  - words: [marble, alabaster]
    axis: material
    location:
      - Faint veins (wander|branch) through the stonework of <the> like rivers on a map.
      - The stone is so finely grained that it looks almost like wax.
      - Every footfall rings (clearly|crisply) off the dressed stone of <the>.
    background:
      - The stone for <the> was brought a long way, at (great|startling) expense.
      - The builders of <the> chose their stone to impress, and rejected many blocks.
    object:
      - Cloudy veins (drift|thread) through the stone of <the>, just beneath the surface.
      - <the> <is|are> carved from a fine stone with a soft, waxy lustre.
      - Light seems to sink a little way into <the> before coming back.
  - words: [brick, redbrick, adobe, mudbrick]
    axis: material
    location:
      - The bricks of <the> run in (level|steady) courses, each overlapping the two below.
      - Here and there the mortar has crumbled back from between the bricks.
      - One brick is a (noticeably|slightly) different shade from all its neighbours.
    background:
      - <the> went up one brick at a time, along a stretched string.
      - The bricks for <the> were (moulded|shaped) and dried by the thousand.
    object:
      - <the> <is|are> built up in courses, with mortar between the bricks.
      - One of the bricks in <the> has lost a (corner|flake from its face).
      - The brickwork of <the> is rough enough to graze a knuckle.
  - words: [concrete, cement, ferrocrete]
    axis: material
    location:
      - The concrete of <the> still shows the (seams|lines) of the moulds it set in.
      - A flat, chalky smell comes off the concrete on every side.
      - Hairline cracks (wander|creep) across the concrete, going nowhere in particular.
    background:
      - <the> <was|were> poured in sections, each left to harden before the next.
      - The builders of <the> wanted strength at a (fair|low) price, and got it.
    object:
      - <the> <is|are> pocked with small holes where air was trapped in the mix.
      - Bits of (gravel|grit) show through at the edges of <the>.
      - <the> <was|were> cast in a mould, and <is|are> every bit as heavy as stone.
  - words: [iron, cast-iron, wrought-iron]
    axis: material
    location:
      - The ironwork of <the> is held together by rows of (thick|round-headed) rivets.
      - A knock anywhere on the iron travels a long way.
      - There is a (sharp|sour) tang of iron about <the>.
    background:
      - The iron for <the> kept a foundry (busy|at work) for months.
      - <the> <was|were> put together from iron parts, with a great deal of hammering.
    object:
      - <the> <has|have> the (blunt|dense) weight of iron, with no give at all.
      - The iron of <the> is slightly rough, like the skin of an orange.
      - <the> <smells|smell> faintly of metal, and would leave the smell on a hand.
  - words: [steel, metal, metallic, titanium, alloy, chrome, aluminium, aluminum]
    axis: material
    location:
      - Seams run (straight|neatly) across <the> where one piece of metal meets the next.
      - Small noises ring in the metal and take a moment to fade.
      - The metalwork is (scuffed|scored) wherever things have been dragged past it.
    background:
      - The metal parts of <the> were made elsewhere and fitted together on the spot.
      - <the> <was|were> built in metal, to (careful|exact) measurements.
    object:
      - Fine scratches (cross|mark) the metal of <the>, visible only from one angle.
      - <the> would answer a tap with a (short|hard) metallic note.
      - The metal of <the> has been worked to a firm, definite edge.
  - words: [gold, golden, gilded, gilt, gold-plated]
    axis: material
    location:
      - Whatever light reaches <the> comes back (the colour of honey|a rich yellow).
      - The gleam of gold draws the eye from one surface to the next.
      - A yellow cast lies over everything here, including your own hands.
      - The gold is (brightest|clearest) along the edges and deepens in the hollows.
      - Blurred reflections (slide|swim) across the gold at the least movement.
      - It is hard to look at <the> without trying to work out the cost.
    background:
      - <the> <was|were> given <its|their> gold so that nobody could fail to notice.
      - The gold of <the> has been (talked about|envied) ever since the work was finished.
      - Somebody spent a fortune on <the>, and wanted that known.
      - Tales of <the> have spread, and the gold (grows|thickens) with each telling.
    object:
      - <the> <has|have> the (deep|rich) yellow lustre of gold.
      - Even a little light is enough to find the gold of <the>.
      - In the hollows of <the>, the gold deepens almost to (amber|orange).
      - <the> would be the first thing a thief noticed.
      - A (tiny|fine) scratch on <the> suggests that somebody wondered how deep the gold goes.
      - <the> <casts|cast> a faint buttery tint on anything that comes close.
  - words: [silver, silvered, sterling, silver-plated]
    axis: material
    object:
      - <the> <has|have> the (pale|white) lustre of silver, like the moon on water.
      - A trace of tarnish has (crept|settled) into the crevices of <the>.
      - The silver of <the> picks up a blur of the colours around it.
  - words: [brass, bronze, copper, brazen]
    axis: material
    object:
      - A hint of green has (formed|gathered) in the seams of <the>.
      - The metal of <the> has a warm tone, strongest where it has been rubbed.
      - <the> <has|have> the (sharp|sour) smell of a handful of coins.
  - words: [tin, pewter, zinc, tinplate]
    axis: material
    object:
      - <the> <is|are> made of a (modest|workaday) grey metal that nobody would mistake for treasure.
      - There is a shallow dent in <the>, which cannot have taken much force.
      - A tap on <the> would bring only a (flat|short) clink.
  - words: [glass, crystal, crystalline, quartz]
    axis: material
    location:
      - Reflections (overlap|repeat) across <the>, so that distances are hard to judge.
      - Any light here is bent and split into thin fringes of colour.
      - Small sounds come back (high|thin) and clear from the glassy surfaces.
    background:
      - <the> <was|were> made by people who cared more for light than for privacy.
      - A good many pieces (cracked|shattered) before the work on <the> was done.
    object:
      - Light passes into <the> and comes out (slightly bent|at a new angle).
      - A tiny flaw is (caught|trapped) inside <the>, where nothing can get at it.
      - <the> <is|are> hard and glassy, and would not take kindly to a hammer.
  - words: [clay, earthenware, terracotta, stoneware, ceramic, porcelain]
    axis: material
    object:
      - <the> <was|were> shaped from soft clay and then left to the (heat|fire).
      - A small chip on <the> shows the fine, dry grain beneath the surface.
      - <the> would come off (badly|worst) in any meeting with a hammer.
  - words: [leather, leathern, buckskin, rawhide, suede, deerskin, calfskin]
    axis: material
    object:
      - <the> <has|have> (creased|wrinkled) wherever the hide has had to bend.
      - The (deep|faint) smell of cured hide hangs about <the>.
      - A small mark on <the> dates from when the animal was still wearing it.
  - words: [cloth, cotton, linen, fabric, muslin, calico]
    axis: material
    object:
      - The weave of <the> shows close to, each thread passing over and under.
      - A (loose|stray) thread hangs from one edge of <the>.
      - The cloth of <the> holds the (memory|line) of an old fold.
  - words: [canvas, burlap, hessian, sackcloth, denim, hemp, jute]
    axis: material
    object:
      - <the> <is|are> made of (coarse|tough) fibre, chosen for wear rather than comfort.
      - The strands of <the> are thick enough to count.
      - Short whiskers of fibre stand up where <the> <has|have> been (rubbed|chafed).
  - words: [wool, woollen, woolen, tweed, fleece, flannel, knitted]
    axis: material
    object:
      - A (fine|soft) fuzz of fibres blurs the outline of <the>.
      - <the> <has|have> gathered little bobbles in the places that rub.
      - A moth would think (very well|highly) of <the>, given the chance.
  - words: [silk, silken, satin, velvet, damask, brocade]
    axis: material
    object:
      - The sheen on <the> (shifts|comes and goes) with the angle of the light.
      - <the> <is|are> made of threads almost too fine to see.
      - One rough fingernail would be enough to (snag|mark) <the>.
  - words: [fur, sheepskin, bearskin, mink, ermine, wolfskin]
    axis: material
    object:
      - The hair on <the> is (thick|deep) enough to lose a fingertip in.
      - <the> <keeps|keep> a faint smell of the animal.
      - The fur of <the> has been (flattened|ruffled) in one patch and never quite recovered.
  - words: [paper, cardboard, parchment, papyrus]
    axis: material
    object:
      - The edges of <the> have gone a little (soft|furry) with handling.
      - <the> <has|have> a crease that will never quite come out.
      - Neither water nor a flame would do <the> any good.
  - words: [plastic, vinyl, acrylic, polymer, rubber]
    axis: material
    object:
      - A (thin|faint) seam along <the> shows where the stuff was joined or moulded.
      - <the> <gives|give> off a slight smell of the factory.
      - Water would (bead on|run off) <the> without soaking in at all.
  - words: [bone, ivory, antler, whalebone]
    axis: material
    object:
      - <the> <is|are> made from something that was once part of a living creature.
      - Fine lines run through <the>, (stained|darkened) a little like the cracks in a tooth.
      - <the> <has|have> been (scraped|rubbed) down to a hard, waxy finish.
  - words: [obsidian, onyx, jade, agate, malachite, lapis]
    axis: material
    object:
      - <the> <is|are> worked from a stone so glossy that it looks wet.
      - There seems to be some depth beneath the surface of <the>, as in a (pond|still pool).
      - Shaping <the> took patience, since one (slip|careless blow) would have split the stone.
  - words: [jewelled, jeweled, bejewelled, bejeweled, gemmed, diamond, ruby, sapphire, emerald]
    object:
      - Points of light (wink|flash) from <the> with every change of angle.
      - <the> would keep a jeweller (quiet|occupied) for some time.
      - The facets that glitter on <the> were cut by a very steady hand.

  # Colours
  - words: [red, crimson, scarlet, vermilion, reddish, maroon]
    axis: colour
    location:
      - Red is the first thing anyone notices about <the>.
      - The red here varies from (rust|brick) in one place to something nearer blood in another.
      - After a while among so much red, other colours look slightly green.
    character:
      - The red of <the> is (easy|not hard) to pick out at a distance.
      - Anyone describing <the> would begin with the colour red.
    object:
      - <the> <is|are> a red that (catches|pulls at) the corner of the eye.
      - Where shadow falls on <the>, the red deepens towards (wine|brown).
      - The colour of <the> brings to mind berries, or a warning.
  - words: [blue, azure, cobalt, sapphire-blue, cerulean, bluish, indigo]
    axis: colour
    location:
      - A blue cast lies over <the>, deepening in the shadows.
      - So much blue makes things seem (further off|more distant) than they are.
      - Skin looks a little pale against the blue of <the>.
    object:
      - <the> <is|are> a blue that the sky (manages|reaches) only now and then.
      - The blue of <the> turns inky on the side away from the light.
      - Seen closely, <the> <shows|show> (two or three|several) shades of blue rather than one.
  - words: [green, greenish, olive-green, viridian]
    axis: colour
    location:
      - There are more shades of green in <the> than there are names for.
      - The green all around is (restful|easy) on the eyes.
      - Even the shadows here have a (touch|tinge) of green in them.
    object:
      - <the> <is|are> green enough to be (lost|overlooked) among leaves.
      - The green of <the> deepens to the shade of moss where the light misses it.
      - <the> <shows|show> a (hint|trace) of yellow under the green.
  - words: [yellow, yellowish, amber, ochre, ocher, tawny]
    axis: colour
    object:
      - <the> <has|have> a colour somewhere between (butter|straw) and dark honey.
      - The yellow in <the> makes nearby things look a little drab.
      - In shadow, the colour of <the> (sinks|dulls) towards mustard.
  - words: [purple, violet, mauve, magenta, purplish]
    axis: colour
    object:
      - The colour of <the> cannot quite (decide|settle) between red and blue.
      - <the> <is|are> a shade more often seen on (plums|thistles) and foxgloves.
      - Away from the light, <the> <darkens|darken> to the colour of a bruise.
  - words: [pink, rosy, pinkish, rose-pink]
    axis: colour
    object:
      - <the> <is|are> as pink as the inside of a (shell|cat's ear).
      - The pink of <the> deepens here and there, like a blush.
      - It would be hard to make <the> look (stern|threatening) in that shade of pink.
  - words: [black, ebony, jet-black, inky, coal-black]
    axis: colour
    location:
      - The blackness of <the> (swallows|soaks up) much of whatever light arrives.
      - Edges are hard to make out where one black surface meets another.
      - Anything pale would (show|stand out) a long way off here.
    object:
      - <the> <is|are> so black that the finer details are hard to (see|make out).
      - Light falls on <the> and very little of it comes back.
      - On an unlit night, <the> would have to be found by (touch|feel).
  - words: [white, snow-white, whitish, milky, pearly]
    axis: colour
    location:
      - The whiteness of <the> makes the most of any light there is.
      - Any shadows here lie (bluish|soft and grey) on all the white.
      - Against so much white, the smallest mark draws the eye.
    object:
      - <the> <is|are> white enough to show (every|the least) speck of dirt.
      - The white of <the> turns faintly blue on the shaded side.
      - <the> would be among the last things to (vanish|fade) as the light failed.
  - words: [grey, gray, greyish, grayish, ashen, drab]
    axis: colour
    location:
      - The colour seems to have (drained|leaked) out of <the>, leaving only shades.
      - One dull tone runs into the next with no clear line between them.
      - A scrap of anything bright would look (startling|out of place) here.
    character:
      - There is a (muted|washed-out) look to <the>, as of something drawn in pencil.
      - <the> could fade into a fog with very little trouble.
    object:
      - <the> <is|are> much the colour of (cold ashes|a rain cloud).
      - The eye slides over the dull shade of <the> and has to be brought back.
      - A little dust would hardly (show|be noticed) on <the>.
  - words: [brown, brownish, russet, tan, umber]
    axis: colour
    object:
      - <the> <is|are> a brown that could be matched from any heap of (dead|fallen) leaves.
      - The earthy colour of <the> is forgiving of marks and stains.
      - In places the brown of <the> warms to the shade of (a crust|strong tea).
  - words: [colourful, colorful, multicoloured, multicolored, rainbow, gaudy, motley, garish]
    axis: colour
    location:
      - Colours (crowd|jostle) together in <the>, and none of them gives way.
      - The eye hardly knows where to rest among so many shades.
      - Each look round turns up a colour that the last one missed.
    object:
      - <the> <shows|show> more colours than can be counted at a glance.
      - One (strong|loud) colour runs up against another all over <the>.
      - It would take some effort to (overlook|mislay) anything as vivid as <the>.

  # Sizes and shapes
  - words: [small, little, undersized, compact, smallish]
    axis: size
    location:
      - It does not take long to see the whole of <the>.
      - Everything in <the> lies (close|near) to everything else.
      - <the> <takes|take> up less room than most places of the kind.
      - A (crowd|large party) would soon use up all the space there is.
      - There is not much of <the>, and little of it goes to waste.
      - Getting lost in a place this size would take (talent|real effort).
    background:
      - <the> <has|have> never been any bigger than this.
      - There was once talk of making <the> larger, but (nothing came of it|it stayed talk).
      - Larger places have always drawn attention away from <the>.
      - People who hear of <the> beforehand tend to (expect|picture) something bigger.
    character:
      - <the> <is|are> on the small side, and easily lost in a crowd.
      - There is not a great deal of <the>, from (top to bottom|end to end).
      - <the> could fit through gaps that would stop others of the same kind.
      - Everything about <the> is on a (modest|reduced) scale, feature by feature.
    persona:
      - I am (often|easily) overlooked, and I have found uses for that.
      - I spend a good deal of my life looking up.
      - I can get into places where bigger ones (stick fast|cannot follow).
      - I do not like being judged by my size.
    object:
      - <the> <is|are> a size or two (below|short of) the usual.
      - <the> <does|do> not take up much room, as such things go.
      - Beside others of the kind, <the> would look like the (youngest|runt) of the family.
      - It takes only a moment to look <the> over.
      - The details of <the> are (packed|crowded) into very little space.
      - Anyone expecting something sizeable would be disappointed by <the>.
  - words: [tiny, minuscule, teeny, diminutive, wee, miniature]
    grows: -1
    axis: size
    location:
      - A single glance takes in <the> from end to end.
      - There is (barely|only just) enough of the place to deserve the name.
      - At this scale, one visitor makes a noticeable difference to the room available.
    character:
      - <the> <is|are> so small that it takes a second look to be sure.
      - Ordinary things look (enormous|oversized) when seen next to <the>.
    persona:
      - I live in some fear of being (trodden|sat) on.
      - I can hide almost anywhere, and I often do.
    object:
      - <the> <is|are> a mere fraction of the usual size.
      - The finer points of <the> call for (good eyes|a close look).
      - <the> could be passed (a dozen|several) times without being noticed.
  - words: [large, big, sizeable, sizable, oversized]
    axis: size
    location:
      - It takes more than one look to get the measure of <the>.
      - There is room here, and then (some more|more room) beyond that.
      - <the> <covers|cover> more ground than most places of the kind.
      - A voice would have to be raised to (reach|carry to) the far side.
      - One person makes very little difference to a place this size.
      - Searching <the> (properly|thoroughly) would be a long job.
    background:
      - <the> <has|have> always been known for <its|their> size.
      - Somebody once paced out <the>, and (lost count|had to start again) halfway.
      - Smaller places have long been compared with <the>, to their disadvantage.
      - Nobody has ever (complained|been heard to say) that <the> <is|are> too small.
    character:
      - <the> <takes|take> up a good deal more room than most of the kind.
      - There is (plenty|a lot) of <the>, whichever way you measure.
      - <the> would have more trouble than most in finding somewhere to hide.
      - It would take some (strength|effort) to shift <the>, compared with others of the kind.
    persona:
      - I find that others (make room|get out of the way) without being asked.
      - I have never been much good at hiding, or at squeezing through.
      - I knock things over more often than I mean to.
      - I am used to being (noticed|seen) first, whatever the company.
    object:
      - <the> <is|are> a good deal bigger than such things (usually|generally) are.
      - <the> <claims|claim> more than a fair share of space.
      - There is enough of <the> to make two of the (smaller|lesser) sort.
      - Size is the first thing anyone would mention about <the>.
      - <the> would be (awkward|hard) to hide in the places where such things usually go.
      - Everything about <the> is on a generous scale.
  - words: [huge, enormous, giant, gigantic, massive, colossal, immense, vast, titanic, gargantuan]
    grows: 1
    axis: size
    location:
      - The far parts of <the> are (shrunk|made small) by sheer distance.
      - A person counts for about as much as a beetle here.
      - The eye keeps misjudging the scale of <the> and having to start again.
    background:
      - Few people have ever seen every part of <the>.
      - Reports of the size of <the> are usually taken for (lies|exaggeration).
    character:
      - <the> would make others of the same kind look like (toys|infants).
      - The sheer bulk of <the> takes a moment to believe.
    persona:
      - I find most of the world (rather|inconveniently) small for my purposes.
      - I have to be careful where I put my weight.
    object:
      - <the> <is|are> so far beyond the usual size as to look like a mistake.
      - An ordinary one would seem a (toy|model) beside <the>.
      - It is hard to (imagine|think) who could need anything on the scale of <the>.
  - words: [tall, towering, lofty]
    location:
      - <the> <goes|go> up a long way, and the eye goes with <it|them>.
      - Looking at the highest part for long would (stiffen|strain) the neck.
      - Anything dropped from the top would take a moment to arrive.
    character:
      - <the> <has|have> the height to see over most others of the kind.
      - There is a (long way|fair distance) between the head of <the> and the ground.
    persona:
      - I usually see what is coming before the others do.
      - I have learned to (duck|mind my head), mostly the hard way.
    object:
      - <the> <rises|rise> well above the usual height for such things.
      - The lines of <the> all (lead|draw) the eye upwards.
      - <the> would cast a long shadow in a low light.
  - words: [long, lengthy, elongated]
    location:
      - <the> <runs|run> on for a good way before coming to an end.
      - The sides of <the> seem to (draw together|close in) with distance.
      - A message from one end to the other would have to be shouted or carried.
    object:
      - <the> <goes|go> on a little after you expect <it|them> to stop.
      - It is a (fair|good) way from one end of <the> to the other.
      - Finding somewhere to keep <the> would be mostly a question of length.
  - words: [narrow, cramped, poky, confined]
    axis: size
    location:
      - There is less room from side to side in <the> than anyone would like.
      - Passing anything of much size here would take (care|some arranging).
      - The sides of <the> never leave the (corner|edge) of the eye.
    background:
      - Space has always been (short|scarce) in <the>, and always complained of.
      - Nobody has ever found a way of making <the> any wider.
    object:
      - <the> <has|have> very little in the way of width to spare.
      - One side of <the> is never far from the other.
      - <the> <looks|look> as though <it|they> had been (squeezed|pinched) from both sides.
  - words: [wide, broad, spacious, roomy, expansive]
    axis: size
    location:
      - <the> <spreads|spread> out (generously|a good way) to the left and the right.
      - There is no need to keep your elbows in here.
      - It takes a turn of the head to see both sides of <the>.
    object:
      - <the> <measures|measure> more from side to side than most of the kind.
      - There is a (generous|comfortable) breadth to <the>, with nothing pinched about it.
      - <the> would be awkward to get through a (tight|small) gap.
  - words: [thin, slender, slim, skinny, lean, gaunt, scrawny, spindly]
    character:
      - <the> <carries|carry> no spare flesh (anywhere|at all) that you can see.
      - Seen from the right angle, there is very little of <the>.
    persona:
      - I never seem to put on weight, whatever I eat.
      - I feel the cold (sooner|more) than most, having no padding.
    object:
      - <the> <has|have> hardly more thickness than <it|they> can get away with.
      - From the side, <the> <makes|make> a (surprisingly|very) fine line.
      - There is nothing (bulky|clumsy) in the outline of <the>.
  - words: [fat, plump, stout, portly, chubby, rotund]
    character:
      - <the> <is|are> (comfortably|generously) rounded, particularly about the middle.
      - There are few sharp angles anywhere on <the>.
    persona:
      - I carry a little extra, and am glad of it in the cold.
      - I see no (sense|point) in hurrying when a steady pace will do.
    object:
      - <the> <is|are> a good deal thicker through the middle than most.
      - There is a (full|solid), well-fed look to <the>.
      - It is a long way round <the>, as such things go.
  - words: [heavy, weighty, hefty, bulky, ponderous]
    object:
      - <the> <has|have> the settled look of something that does not care to be moved.
      - Anyone who had to (shift|carry) <the> far would remember it.
      - <the> would come down with a (thud|bump), and <is|are> best kept clear of toes.
  - words: [round, circular, oval, spherical, rounded]
    location:
      - The edge of <the> (curves|bends) steadily away and comes back on the other side.
      - There is not a proper corner in the whole outline of the place.
      - Anyone following the edge would end up where they (began|started).
    object:
      - The outline of <the> goes all the way round without a corner.
      - <the> <is|are> shaped in one (easy|continuous) curve, with no obvious beginning.
      - A finger tracing the edge of <the> would come back to where it began.
  - words: [crooked, twisted, winding, bent, warped, gnarled, twisting]
    location:
      - No line in <the> stays straight for (long|more than a moment).
      - The place turns one way, thinks better of it, and turns another.
      - A plan of <the> would be (hard|impossible) to draw with a ruler.
    object:
      - <the> <wanders|wander> well away from a straight line.
      - From no angle <does|do> <the> look quite (true|square).
      - Any attempt to straighten <the> would probably make matters worse.
  - words: [sharp, sharpened, pointed, jagged, spiked, barbed, serrated, spiky]
    object:
      - <the> could (easily|quickly) draw blood from a careless hand.
      - There is a right way to touch <the>, and several painful ones.
      - A loose sleeve would not get past <the> without a (tear|snag).

  # Ages
  - words: [old, aged, elderly, venerable]
    axis: age
    location:
      - The years have (softened|rounded off) every edge in <the>.
      - Everything here has had a long time to settle into place.
      - <the> <has|have> the (deep|mellow) colouring that only age gives.
      - Marks lie on top of older marks, their causes long forgotten.
      - There is a (faint|quiet) smell of age about the place.
      - Time has been at work on <the>, a little everywhere.
    background:
      - <the> <was|were> here before anyone now living was born, or so people say.
      - Much has changed in the world since the early days of <the>.
      - <the> <has|have> outlasted a good many (plans|opinions) about <its|their> future.
      - People have called <the> old for so long that it has become part of the name.
    character:
      - The years have left their marks on <the>, one on top of another.
      - <the> <has|have> the (worn|settled) look that comes of a long life.
      - Age has taken some of the spring out of <the>.
      - <the> <has|have> (clearly|plainly) seen a great many seasons come and go.
    persona:
      - I remember when things were different, though not always better.
      - I take my time these days, and (most things|the world) can wait.
      - I have outlasted a good many who were (quicker|stronger) than I was.
      - I am not often surprised any more, and I rather miss it.
    object:
      - <the> <has|have> been around long enough to show it.
      - Time has (dulled|muted) whatever freshness <the> once had.
      - <the> <carries|carry> the small marks of age, none with a story anyone remembers.
      - It is a (long while|good while) since anyone could have called <the> new.
      - A faint, stale smell of times past clings to <the>.
      - <the> <has|have> lasted a good deal longer than anyone (expected|planned for).
  - words: [ancient, primeval, primordial, prehistoric, age-old, immemorial]
    axis: age
    location:
      - The age of <the> is of a kind counted in (centuries|lifetimes), if at all.
      - Whatever could wear away here did so long ago.
      - A single life seems a (brief|small) thing beside <the>.
    background:
      - <the> <was|were> already old when the first stories about <it|them> were told.
      - The earliest name for <the> was in a language nobody (speaks|remembers) now.
    character:
      - <the> <belongs|belong> to an age that the rest of the world has forgotten.
      - There is a (depth|weight) of years about <the> that is hard to guess at.
    persona:
      - I come from a time that nobody else here remembers.
      - I find the present day (hurried|noisy) and a little strange.
    object:
      - <the> <has|have> come down from a time beyond anyone's memory.
      - Ages have worn the finer detail from <the>, (grain by grain|a little at a time).
      - Whole (peoples|languages) have come and gone since <the> <was|were> new.
  - words: [antique, vintage, old-fashioned, antiquated, archaic, quaint]
    axis: age
    location:
      - <the> <keeps|keep> to a style that went out some time ago.
      - Fashion seems to have (passed|gone by) without calling in here.
      - The details of the place belong to a slower day.
    object:
      - <the> <is|are> of a sort that nobody (makes|bothers with) any more.
      - A collector would look at <the> twice and pretend not to be interested.
      - <the> must once have seemed (quite|thoroughly) up to date.
  - words: [new, brand-new, newly-built]
    axis: age
    location:
      - Use has hardly begun to leave its mark on <the>.
      - The place has a (raw|fresh) look, as though not yet used to itself.
      - Nothing here has had much chance to wear smooth.
    object:
      - <the> <shows|show> little sign of having been put to any use.
      - The (edges|details) of <the> are as crisp as they will ever be.
      - <the> <has|have> most of <its|their> knocks and scrapes still to come.
  - words: [young, youthful, juvenile, adolescent]
    axis: age
    character:
      - <the> <has|have> a (fresh|unfinished) look that time has yet to work on.
      - The years have not had much chance to mark <the>.
    persona:
      - I am still doing a good many things for the first time.
      - I am (tired of|impatient with) being kept back by my elders.
  - words: [baby, infant, newborn, newly-hatched]
    axis: age
    alters: true
    character:
      - <the> <has|have> not been in the world long, and the growing is all still to do.
      - Everything about <the> is (new|tender) and not quite in proportion yet.
    persona:
      - I want food, and then sleep, and then (food again|more food).
      - I do not know what anything is yet, but I mean to.

  # Conditions
  - words: [broken, damaged, busted, smashed, shattered, wrecked]
    axis: condition
    alters: true
    location:
      - Parts of <the> that ought to meet no longer do.
      - Fragments lie where they (fell|landed), and nobody has cleared them.
      - The damage to <the> is plain from any direction.
      - Raw edges show in <the> wherever something has given way.
      - It takes some (thought|imagination) to see how <the> looked when whole.
      - The footing is (uncertain|doubtful) here, and worth a second look.
    background:
      - <the> <was|were> whole once, and there are several accounts of what happened.
      - Whatever broke <the> took much less time than mending would.
      - Putting <the> right has been (talked of|proposed) more than once.
      - The harm done to <the> was more than anyone (cared|could afford) to undo.
    object:
      - <the> <has|have> come to grief, and <is|are> not much use as <it stands|they stand>.
      - Something has given way in <the> that was (never|not) meant to.
      - Mending <the> would take (skill|time), and might not be worth it.
      - It is still possible to see how <the> ought to be.
      - Whoever last had charge of <the> has some explaining to do.
      - The damage to <the> is (past|beyond) hiding from anyone who looks closely.
  - words: [abandoned, deserted, forsaken, disused, derelict, uninhabited, vacated]
    axis: condition
    alters: true
    location:
      - Nothing in <the> has been (tended|looked after) for a long while.
      - The place has the stillness of somewhere that expects nobody.
      - Whatever falls in <the> stays where it (lands|fell).
      - The ordinary sounds of people are missing from <the>, and the gap is noticeable.
      - Old signs of use are slowly being rubbed out.
      - Any small noise seems (an intrusion|too loud) in <the>.
    background:
      - The last people to leave <the> may have meant to come back.
      - <the> <was|were> given up (by degrees|little by little), until one day nobody came.
      - Those who knew <the> best took their reasons for leaving with them.
      - Nobody has (claimed|wanted) <the> for some time now.
    character:
      - <the> <has|have> the uncared-for look of having been left behind.
      - Nobody has come back for <the>, and it (shows|is beginning to show).
      - It is some time since anyone troubled about <the>.
      - Whoever <the> once (depended|relied) on is long gone.
    persona:
      - I was left behind, and I still do not know why.
      - I listen for (footsteps|a voice) I know, though less often than I did.
      - I have had to learn to manage on my own.
      - I am (slow|not quick) to trust anyone a second time.
    object:
      - <the> <has|have> been left to look after <itself|themselves>.
      - Nobody has come back for <the>, and it seems (unlikely|doubtful) that anyone will.
      - <the> <shows|show> no sign of recent care or attention.
      - Somebody once had a use for <the>, and then (did not|went away).
      - Neglect has begun its slow work on <the>.
      - There is nothing on <the> to say why <it was|they were> (left|given up).
  - words: [ruined, crumbling, collapsed, dilapidated, decaying, tumbledown, ramshackle, destroyed]
    axis: condition
    alters: true
    location:
      - A good deal of <the> has (come down|given way), and more looks ready to follow.
      - Debris lies about in heaps that nobody has sorted.
      - Now and then something (shifts|slips) with a small trickling sound.
    background:
      - <the> <was|were> sound once, and must have seemed likely to stay so.
      - Repairs to <the> were put off until there was (no point|too much to repair).
    object:
      - <the> <is|are> well on the way to falling apart altogether.
      - Bits have (come away|dropped) from <the>, and nobody has put them back.
      - Enough of <the> remains to show what has been lost.
  - words: [cracked, chipped, fractured, splintered, fissured]
    axis: condition
    object:
      - A flaw in <the> shows where the surface has (given|parted) under strain.
      - <the> <has|have> a rough edge where there ought to be none.
      - One more (hard|good) knock might be the end of <the>.
  - words: [rusty, rusted, corroded, rusting]
    axis: condition
    location:
      - Corrosion has (crept|spread) over the metal in <the>, working out from the joints.
      - Stains run down from every bolt and seam in long streaks.
      - The place has the (sour|bitter) tang of metal going bad.
    background:
      - Damp got at the metal of <the>, and nobody got at the damp.
      - The metalwork of <the> has gone (years|too long) without oil or paint.
    object:
      - <the> <is|are> (scabbed|crusted) with corrosion that comes away in flakes.
      - Small pits have been eaten into the metal of <the>.
      - <the> would leave a (gritty|dirty) stain on anything that brushed past.
  - words: [worn, battered, weathered, shabby, scuffed, weatherbeaten, weather-beaten, faded]
    axis: condition
    location:
      - Long wear has taken the (finish|freshness) off every part of <the>.
      - The most exposed places have suffered worst, and the sheltered ones show by how much.
      - There are too many (scrapes|small marks) here to tell one from another.
    character:
      - <the> <looks|look> to have had a long run of (hard|rough) days.
      - Life has taken some of the shine off <the>.
    persona:
      - I have been through a good deal, and I am still here.
      - I looked better once, but then (so did most things|who did not).
    object:
      - <the> <has|have> had a hard life, and <makes|make> no secret of it.
      - The surface of <the> has been (dulled|rubbed), most of all at the edges.
      - Only in the sheltered spots can you see how <the> used to look.
  - words: [torn, tattered, ragged, frayed, threadbare, ripped, moth-eaten]
    axis: condition
    character:
      - <the> <has|have> a (frayed|straggling) look, with loose ends everywhere.
      - There is hardly a tidy edge anywhere on <the>.
    object:
      - Loose (wisps|fibres) trail from <the> where the stuff has given way.
      - <the> would not stand much more pulling about.
      - Patching <the> would be a matter of (deciding|knowing) where to start.
  - words: [dirty, filthy, grimy, grubby, stained, soiled, squalid, dingy]
    location:
      - Dirt has worked its way into every (crevice|part) of <the>.
      - There is nowhere here that invites leaning or sitting.
      - The true colours of the place lie somewhere under the (grime|muck).
    background:
      - Cleaning <the> has always been somebody else's job.
      - The dirt in <the> built up so (gradually|slowly) that nobody noticed.
    character:
      - <the> <is|are> (badly|well) overdue for a wash, and perhaps two.
      - The dirt on <the> has been there long enough to settle in.
    persona:
      - I stopped noticing the dirt some time ago, though others have not.
      - I would only get (dirty|mucky) again if I washed.
    object:
      - <the> <is|are> marked with something best not (asked about|looked into).
      - It is hard to be sure of the proper colour of <the> under the dirt.
      - Anyone who touched <the> would want to (wash|wipe their hands) afterwards.
  - words: [dusty, cobwebbed, cobwebby, dust-covered]
    location:
      - A (fine|soft) dust has settled over <the>, dulling every colour.
      - The air catches at the back of the throat.
      - The least movement sends (specks|motes) drifting up and slowly down again.
    background:
      - Dust has been gathering in <the> faster than anyone has shifted it.
      - It is a long time since <the> had a (proper|good) sweeping.
    object:
      - <the> <wears|wear> a (soft|even) coat of dust, thickest on top.
      - A fingertip would leave a clear track across <the>.
      - One (breath|puff of air) on <the> would be enough to start a sneeze.
  - words: [clean, spotless, tidy, neat, pristine, immaculate]
    axis: condition
    location:
      - There is no (mess|litter) in <the>, even in the places where it usually collects.
      - A muddy footprint here would be noticed at once.
      - Nothing in sight seems to be (out of place|where it should not be).
    character:
      - There is not a (smudge|speck) on <the> that you can find.
      - <the> <has|have> the look that comes of regular grooming.
    persona:
      - I cannot (rest|settle) while there is a mess nearby.
      - I take some trouble over keeping myself in order.
    object:
      - <the> <is|are> in such good order that it seems a pity to interfere.
      - A (close|careful) look at <the> turns up nothing to tut at.
      - The first smudge on <the> would show up badly.
  - words: [shiny, polished, gleaming, glossy, burnished, shining, glittering, sparkling, shimmering]
    location:
      - Glints of light (come and go|travel) across <the> at the least turn of the head.
      - The surfaces here give back nearly all the light they get.
      - It is hard to tell the (gleams|reflections) from the things that cause them.
    object:
      - <the> <catches|catch> whatever light there is and <throws|throw> it back.
      - A (bright|small) gleam moves over <the> whenever the angle changes.
      - A magpie would take a (keen|close) interest in <the>.
  - words: [rotten, rotting, mouldy, moldy, decayed, putrid, mildewed, spoiled, rancid]
    axis: condition
    alters: true
    location:
      - A (thick|sweetish) smell of decay hangs about <the>.
      - Blotches have spread over the surfaces here and begun to join up.
      - Things that ought to be firm look (doubtfully|unpleasantly) soft.
    background:
      - Decay got into <the> (quietly|unnoticed), and was well along before anyone looked.
      - Nobody dealt with the first bad patch in <the>, or the second.
    object:
      - <the> <has|have> gone bad, and the smell (says so|arrives) first.
      - Unhealthy blotches have (spread|bloomed) across much of <the>.
      - Whatever goodness was in <the> has been got at by something else.
  - words: [burnt, burned, charred, scorched, singed, blackened, burnt-out]
    axis: condition
    alters: true
    location:
      - Black marks across <the> show which way the heat went.
      - The (bitter|stale) smell of burning has soaked into everything.
      - Flakes of ash lie in the (cracks|hollows), too fine to gather up.
    background:
      - Fire came to <the>, and people still (disagree|argue) about how it started.
      - The burning of <the> was over long before the smell was.
    object:
      - <the> <is|are> blackened where the heat got at <it|them>.
      - A (sharp|bitter) whiff of smoke still clings to <the>.
      - The worst parts of <the> would come off on a finger as soot.
  - words: [burning, flaming, blazing, fiery, smouldering, smoldering]
    axis: temperature
    alters: true
    climate: hot
    location:
      - Heat comes off <the> in waves that (tighten|sting) the skin.
      - The air shakes and wavers, and is harsh to breathe.
      - Nothing that melts or scorches easily would last long here.
    object:
      - The air above <the> (ripples|wavers) with the heat.
      - <the> <is|are> not to be touched by anyone who values their fingers.
      - Anything dry would be (safer|better) kept well away from <the>.
  - words: [empty, vacant, bare, emptied]
    alters: true
    location:
      - What stands out in <the> is how much is not there.
      - The eye (crosses|travels over) the place with very little to stop it.
      - Small sounds have (plenty of|too much) room here, and make the most of it.
    object:
      - <the> <has|have> little to offer just now beyond <itself|themselves>.
      - Whatever usually goes with <the> is (missing|not there) now.
      - A second look at <the> finds no more than the first did.
  - words: [locked, sealed, barred, bolted, padlocked]
    location:
      - Somebody has taken trouble to control who gets into <the>.
      - The place has the (close|hushed) feeling of somewhere kept shut.
      - Little has come in or gone out of here lately.
    background:
      - <the> <was|were> shut up on purpose, by someone who (had|gave) reasons.
      - Opinion differs on whether <the> <was|were> closed to keep things in or out.
    object:
      - Somebody has taken pains that <the> should not open for just anyone.
      - <the> <was|were> made fast (on purpose|deliberately), which is enough to make anyone curious.
      - Faint marks on <the> suggest that someone has tried (impatience|force) before now.
  - words: [dead, slain, deceased, lifeless, murdered]
    axis: condition
    alters: true
    location:
      - Nothing seems to (grow|thrive) in <the>, or even to try.
      - The small stirrings that most places have are missing here.
      - A (flat|heavy) stillness lies over the place from end to end.
    character:
      - The life has gone out of <the>, and there is no mistaking it.
      - No breath (stirs|moves) in <the>, however long you watch.
    persona:
      - I had not finished, but it ended all the same.
      - I am past (hunger|tiredness) now, and past most other things.
    object:
      - Whatever life there was in <the> has gone out of <it|them>.
      - <the> <shows|show> no sign of (reviving|coming back), now or later.
      - There is a (dull|spent) look to <the> that no waiting will cure.
  - words: [undead, ghostly, spectral, phantom, wraithlike]
    alters: true
    character:
      - <the> <is|are> not alive in any way a doctor would accept.
      - A (thin|slight) chill hangs about <the>, like the air from a cellar.
    persona:
      - I ought to be at rest, and (something|some old business) will not let me.
      - I remember being warm, though less clearly than I did.
    object:
      - <the> <does|do> not seem to belong wholly to the world of the living.
      - The hairs on the arm (rise|stir) anywhere near <the>.
      - <the> <is|are> oddly hard to keep in focus.
  - words: [sleeping, asleep, slumbering, dozing, snoring, unconscious]
    alters: true
    character:
      - <the> <is|are> (far|a long way) from awake, and taking no notice of anything.
      - A small twitch passes through <the> now and then, and comes to nothing.
    persona:
      - I am somewhere else just now, and in no hurry to return.
      - I hear things (dimly|faintly), and they turn into dreams.
  - words: [wounded, injured, hurt, bleeding, lame, maimed]
    axis: condition
    alters: true
    character:
      - <the> <has|have> come to some harm, and <is|are> sparing the side that hurts.
      - Any sudden movement would (clearly|plainly) cost <the> something.
    persona:
      - I can bear it so long as I keep (still|fairly still).
      - I need time to mend, and somewhere safe to do it.
  - words: [sick, ill, sickly, diseased, ailing, feverish, dying]
    axis: condition
    alters: true
    character:
      - <the> <is|are> (plainly|clearly) not well, and <has|have> little strength to spare.
      - There is a dull, drained look about <the>.
    persona:
      - I have to save my strength for the things that matter.
      - I (miss|think about) the days when I felt well and never noticed.
  - words: [tired, weary, exhausted, sleepy, drowsy]
    character:
      - <the> <has|have> the (drooping|sagging) look of having gone too long without rest.
      - Even keeping still seems to be an effort for <the>.
    persona:
      - I could sleep (anywhere|where I am), if I were only let alone.
      - I have been going for longer than I should.
  - words: [hungry, starving, famished, ravenous, starved]
    character:
      - <the> <has|have> the (keen|pinched) look that comes of missed meals.
      - Anything edible would have the whole attention of <the>.
    persona:
      - I find it hard to think about anything but food.
      - I remember my last meal in (great|loving) detail, and often.
  - words: [toy, pretend, fake, imitation, replica, mock]
    alters: true
    character:
      - <the> would not (fool|deceive) anyone who knew the real thing well.
      - The likeness in <the> is good in some places and hopeful in others.
    object:
      - <the> <copies|copy> the look of the real thing and not much else.
      - Some of the details of <the> are (only for show|merely suggested).
      - Anyone relying on <the> in earnest would be (let down|disappointed).

  # Temperature, light and wetness
  - words: [hot, scorching, sweltering, boiling, searing, scalding, torrid]
    axis: temperature
    climate: hot
    location:
      - The heat in <the> (presses|leans) on the skin like a hand.
      - Every breath comes in warmer than it goes out.
      - Even (standing|keeping) still is thirsty work in a place like this.
    object:
      - The heat of <the> can be felt from a little way off.
      - <the> would need (some time|a good while) to lose all that heat.
      - A bare finger would not stay long on <the>.
  - words: [warm, cosy, cozy, snug, comfortable, comfy]
    axis: temperature
    location:
      - There is an ease about <the> that (loosens|lowers) the shoulders.
      - No chill seems to find its way in here.
      - It would be easy to stay in <the> longer than (planned|intended).
    object:
      - <the> would be (welcome|a comfort) at the end of a long, cold day.
      - There is something about <the> that invites a hand to linger.
      - It would be a (wrench|pity) to give up <the> once used to <it|them>.
  - words: [cold, chilly, freezing, frigid, chill, wintry]
    axis: temperature
    climate: cold
    location:
      - The cold in <the> (finds|seeks out) every gap in your clothing.
      - Fingers and ears are the first to complain here.
      - Every surface looks ready to (draw|take) the warmth from a hand.
    object:
      - <the> <has|have> no warmth in <it|them> at all.
      - A (slight|faint) chill can be felt in the air close to <the>.
      - Fingers left on <the> would soon begin to (ache|feel it).
  - words: [frozen, icy, frosty, glacial, icebound, ice-covered]
    axis: temperature
    alters: true
    climate: cold
    location:
      - Frost has (furred|whitened) every edge and ridge in <the>.
      - Whatever water there was here has long since stopped moving.
      - Now and then the ice gives a (small|sharp) tick or creak.
    background:
      - The cold took hold of <the> and has not let go.
      - The ice in <the> built up (slowly|steadily), one thin layer on another.
    object:
      - <the> <is|are> coated in (fine|feathery) crystals of frost.
      - Damp skin would stick to <the> and be sorry for it.
      - <the> would be a (long|good) while thawing, even in the warm.
  - words: [snowy, snow-covered, snowbound, snow-capped]
    axis: temperature
    climate: cold
    location:
      - Snow has (rounded|softened) the outlines of <the> wherever it can lie.
      - Sounds are muffled here, and do not travel far.
      - The air has the (clean|thin), blank smell of snow.
    background:
      - The snow on <the> came a flake at a time, and stayed.
      - <the> <has|have> not seen a proper thaw for some time.
  - words: [dark, darkened, unlit, lightless, pitch-black, shadowy, murky, dim, gloomy]
    axis: light
    location:
      - Shadow fills most of <the>, and the eyes are slow to make anything of it.
      - Shapes here (suggest|hint at) one thing and turn out to be another.
      - With so little to see by, every sound seems (closer|larger).
      - It is hard to tell where <the> <ends|end> and the darkness begins.
      - Colours have all sunk to much the same (grey|shade) here.
      - Something could keep still quite close by and never be seen.
    background:
      - Light has never had much of a hold on <the>.
      - People have (lost|dropped) things in <the> and never found them again.
      - The gloom of <the> has given rise to (stories|rumours), as gloom will.
      - Those who know <the> learned <it|them> as much by touch as by sight.
    character:
      - There is something about <the> that is hard to (fathom|read).
      - <the> <has|have> the air of keeping a good deal back.
      - Something (sombre|brooding) hangs about <the>, like weather that has yet to break.
      - Even a long look at <the> leaves a good deal unknown.
    persona:
      - I am (happiest|most at ease) in places where the light is low.
      - I keep a good deal of myself out of sight.
      - I notice more than others (suppose|think), and give away less.
      - I have never seen the attraction of a bright morning.
    object:
      - <the> <gives|give> back very little light, from any angle.
      - The details of <the> are (lost|sunk) in <its|their> own gloom.
      - <the> could easily be taken for a patch of shadow.
      - It takes a (second|longer) look to be sure of the outline of <the>.
      - There is nothing bright about <the> for the eye to fasten on.
      - In a poor light, <the> would (all but|very nearly) disappear.
  - words: [bright, sunny, sunlit, well-lit, brilliant, dazzling]
    axis: light
    location:
      - Light (fills|floods) <the> and leaves very little to the imagination.
      - The eyes need a moment to get used to so much light.
      - Every colour in <the> looks (freshly washed|a shade stronger than usual).
    object:
      - <the> <stands|stand> out (clearly|sharply) from everything else in sight.
      - The eye goes to <the> before it goes anywhere else.
      - Other things look a little (dull|tired) after <the>.
  - words: [glowing, luminous, radiant, phosphorescent, bioluminescent, luminescent, neon]
    axis: light
    location:
      - <the> <has|have> a light of <its|their> own, owing nothing to the sky.
      - Shadows are (faint|weak) here, and fall in unexpected directions.
      - The glow tints everything it touches, skin and clothes included.
    character:
      - A (soft|steady) light seems to come from <the>.
      - <the> would have great difficulty hiding in the dark.
    object:
      - <the> <gives|give> off a light of <its|their> own.
      - The glow from <the> (tints|colours) whatever is nearest.
      - <the> would be (easy|no trouble) to find in the dark.
  - words: [misty, foggy, hazy, fogbound, mist-shrouded]
    location:
      - The further parts of <the> (fade|thin away) into a pale blur.
      - Outlines come and go as the air thickens and clears.
      - Distances are (hard|difficult) to judge, and sounds hard to place.
    background:
      - Few people have seen the whole of <the> clearly at one time.
      - The haze over <the> has (misled|confused) a good many visitors.
  - words: [wet, damp, dank, moist, soggy, sodden, dripping, soaked, waterlogged]
    axis: wetness
    location:
      - Moisture has got into every part of <the> and (darkened|stained) it.
      - The air is (clammy|heavy), and settles on the skin.
      - Nothing left in <the> would stay dry for long.
    background:
      - Water has always found its way into <the> more easily than out.
      - It is a long time since <the> <was|were> (properly|thoroughly) dry.
    character:
      - <the> would be the better for a (dry|warm) place and an hour in it.
      - Moisture clings to <the> from top to bottom.
    object:
      - <the> would leave a wet mark on anything <it|they> touched.
      - Moisture has (darkened|got at) <the>, more in some places than others.
      - <the> could do with a (good|long) spell somewhere dry.
  - words: [flooded, swamped, inundated, half-submerged]
    axis: wetness
    alters: true
    location:
      - Water lies across <the> where water was never meant to be.
      - Scraps of this and that (drift|turn) slowly on the surface.
      - There is no telling how deep it goes, or what is (underfoot|beneath).
    background:
      - The water came into <the> faster than it could (drain|get) away.
      - <the> <was|were> dry enough once, before the water rose.
  - words: [dry, arid, parched, dried, withered, shrivelled, shriveled, desiccated]
    axis: wetness
    location:
      - There is hardly a trace of moisture anywhere in <the>.
      - The air here (draws|takes) the wet from lips and eyes.
      - A spilled drop would be gone almost before it spread.
    object:
      - There is not a (drop|trace) of moisture to be had from <the>.
      - <the> would make a faint, papery (rasp|whisper) under a fingertip.
      - <the> <looks|look> to have gone a long time without meeting water.
  - words: [muddy, boggy, marshy, swampy, miry]
    axis: wetness
    location:
      - The mud in <the> takes a print of everything that crosses it.
      - Every step in <the> would come with a (squelch|sucking noise).
      - There is a (rich|heavy) smell of wet earth about the place.
    object:
      - <the> <is|are> (smeared|clouded) with mud, and ready to share it.
      - A smell of wet earth comes off <the>.
      - Mud has found its way into every (part|last bit) of <the>.
  - words: [slimy, sticky, greasy, oily, gooey]
    location:
      - A film of something (clings to|coats) the surfaces of <the>.
      - There is nothing here that a hand would willingly rest on.
      - Everything has a (dull|thick) shine that does not come from cleaning.
    object:
      - <the> <glistens|glisten> with something that would come off on the fingers.
      - Specks of (fluff|grit) have met <the> and been unable to leave.
      - One wipe would not be enough after touching <the>.

  # Wealth and rank
  - words: [royal, imperial, regal, princely, kingly, queenly]
    axis: wealth
    location:
      - <the> <has|have> the air of a place where rank (matters|is counted).
      - Even the quiet here seems to be observing some rule of precedence.
      - It feels like somewhere that an ordinary visitor should have (permission|leave) to be.
    background:
      - <the> <has|have> long been linked with the crown.
      - More than one ruler has taken a (personal|close) interest in <the>.
    character:
      - <the> <has|have> the assurance that comes of being close to a throne.
      - Something about <the> (expects|waits for) others to give way.
    persona:
      - I am used to being treated with (some|a certain) ceremony.
      - I know that a slight to me is a slight to the crown.
    object:
      - <the> <was|were> thought good enough for a (monarch|ruler), which is saying something.
      - There is a dignity about <the> that discourages familiar handling.
      - Anyone caught (harming|misusing) <the> could expect more than a scolding.
  - words: [rich, wealthy, prosperous, affluent, aristocratic]
    axis: wealth
    location:
      - Signs of plenty show (everywhere|all over) in <the>, without needing to be pointed out.
      - Nothing here looks as if it has had to go without.
      - The place has the (settled|easy) look that comes of good fortune.
    character:
      - <the> <has|have> the (sleek|smooth) look of never having gone short.
      - Comfort has been a habit with <the> for a long time.
    persona:
      - I have a good deal to lose, and I think about it at night.
      - I am never (quite|entirely) sure who likes me for myself.
  - words: [grand, luxurious, opulent, lavish, magnificent, splendid, sumptuous, majestic, stately]
    axis: wealth
    location:
      - <the> <is|are> the sort of place that makes visitors (stand straighter|lower their voices).
      - Nothing here has been done by halves, or even by three quarters.
      - Wherever the eye settles, there is something to impress it.
    background:
      - People have come a long way just to say they have seen <the>.
      - <the> <has|have> been (admired|envied) for as long as anyone has known of <it|them>.
    object:
      - <the> <goes|go> a long way beyond what is strictly needed.
      - Other things of the kind would look (mean|apologetic) beside <the>.
      - It is hard to look at <the> without being a little impressed.
  - words: [humble, plain, simple, modest, ordinary, common, unadorned]
    axis: wealth
    location:
      - <the> <makes|make> no attempt at all to impress anybody.
      - There is what there needs to be here, and not much (more|besides).
      - It is the kind of place that people pass without turning their heads.
    character:
      - There is nothing (showy|grand) about <the>, from any side.
      - <the> would not be the first to be noticed in any gathering.
    persona:
      - I do not need much, and I (mostly|generally) have it.
      - I leave the showing off to those who enjoy it.
    object:
      - <the> <is|are> free of anything that could be called a (frill|flourish).
      - Nobody would cross a road to look at <the>.
      - <the> <does|do> not pretend to be (more|better) than <it is|they are>.
  - words: [poor, penniless, destitute, impoverished, needy]
    axis: wealth
    location:
      - Everything in <the> has been made to last longer than it should.
      - Signs of (making do|going without) show in <the> wherever you look.
      - There is little here that a thief would trouble with.
    character:
      - <the> <has|have> the look of having had (little|not much) luck lately.
      - Life has not been generous to <the>, and it shows.
    persona:
      - I have learned to make a little go a long way.
      - I try not to think (much|too far) beyond tomorrow and its needs.
  - words: [ornate, ornamental, decorated, decorative, elaborate, intricate, fancy, embellished]
    location:
      - Hardly any part of <the> has been (left|allowed to stay) plain.
      - The closer you look here, the more detail there is.
      - One flourish leads to another until the eye (tires|loses its place).
    background:
      - The finishing touches to <the> took longer than all the rest.
      - Whoever planned <the> had a horror of (blank|bare) spaces.
    object:
      - A good deal of care has gone into the look of <the>.
      - <the> <has|have> details that only appear at a (second|third) glance.
      - <the> <was|were> meant to be looked at, whatever else <it is|they are> for.
  - words: [carved, engraved, etched, inscribed, sculpted, carven]
    object:
      - Lines have been cut into <the> by a (patient|careful) hand.
      - The marks worked into <the> could be followed with a fingertip.
      - Shadow (collects|lies) in the cuts on <the> and brings out the design.
  - words: [crude, makeshift, improvised, homemade, rough-hewn, rickety, flimsy]
    location:
      - <the> <looks|look> to have been put together from whatever came to hand.
      - Few things here are (quite|exactly) level, and fewer match.
      - The workmanship of the place shows more hope than training.
    background:
      - <the> <was|were> only ever meant to do until something better came along.
      - The makers of <the> were short of (time|tools), and it could not be helped.
    object:
      - <the> <was|were> made with more (determination|hope) than skill.
      - No two parts of <the> quite agree with each other.
      - It would be unwise to ask too much of <the>.

  # Tempers
  - words: [angry, furious, enraged, irate, raging, wrathful]
    axis: temper
    character:
      - <the> <is|are> (tight|stiff) with anger, and it would take little to let it out.
      - Something has roused the temper of <the>, and it has not gone down.
    persona:
      - I have been pushed (far enough|too far), and somebody is going to know it.
      - I do not want to be calmed down, so do not try.
  - words: [grumpy, surly, cranky, irritable, sullen, gruff, grouchy, cantankerous]
    axis: temper
    character:
      - <the> <seems|seem> to have been put out by something, possibly everything.
      - Nothing about <the> (invites|encourages) a closer acquaintance, or even a greeting.
    persona:
      - I was (perfectly|quite) all right until I was disturbed.
      - I like very few things, and those not much.
  - words: [friendly, kind, kindly, gentle, amiable, helpful, benevolent]
    axis: temper
    character:
      - There is a mildness about <the> that puts others at their ease.
      - <the> <seems|seem> (ready|inclined) to think well of you.
    persona:
      - I expect the best of strangers, and am (usually|often) right.
      - I do not like to see anyone left out or left behind.
  - words: [happy, cheerful, merry, jolly, joyful, jovial, playful]
    axis: temper
    character:
      - <the> <seems|seem> (thoroughly|very well) pleased with the way things are going.
      - The good spirits of <the> are a little catching.
    persona:
      - I can find something to enjoy in (most days|nearly everything).
      - I can never stay gloomy long enough to get good at it.
  - words: [sad, mournful, sorrowful, melancholy, grieving, weeping, miserable, forlorn]
    axis: temper
    location:
      - There is something about <the> that (lowers|weighs on) the spirits.
      - Laughter would sound out of place here, and soon stop.
      - The place brings old regrets to mind without saying why.
    character:
      - <the> <seems|seem> (bowed|weighed down) by something that cannot be seen.
      - There is no lightness anywhere in the look of <the>.
    persona:
      - I keep going back in my mind to what I have lost.
      - I would like some company, if it could be (quiet|the quiet kind).
  - words: [nervous, frightened, timid, scared, anxious, shy, terrified, cowardly, skittish]
    axis: temper
    character:
      - <the> <looks|look> ready to be somewhere else at the first sudden noise.
      - A (fine|constant) tension runs through <the> and never quite lets up.
    persona:
      - I like to know the way out before I (settle|stop) anywhere.
      - I hear every little sound, and I think the worst of each.
  - words: [brave, bold, fearless, valiant, heroic, courageous, daring]
    axis: temper
    character:
      - <the> <does|do> not look likely to back away from much.
      - There is a (steadiness|firmness) about <the> that trouble seems only to improve.
    persona:
      - I would rather go to meet a danger than wait for it.
      - I (tend to|usually) find myself at the front when things go wrong.
  - words: [fierce, ferocious, vicious, hostile, aggressive, snarling, bloodthirsty]
    axis: temper
    character:
      - Everything about <the> (advises|suggests) keeping a good distance.
      - <the> <looks|look> to need very little reason for a fight.
    persona:
      - I strike first, and I seldom need to do it twice.
      - I give one warning before I start, (if that|when I remember).
  - words: [evil, wicked, sinister, malevolent, cruel, villainous, unholy, demonic]
    axis: temper
    location:
      - There is an ill will about <the> that seems to be aimed at visitors.
      - The back of the neck (prickles|tightens) here and does not stop.
      - It is hard to imagine anything kind happening in this place.
    background:
      - Things have been done in <the> that people prefer not to describe.
      - <the> earned <its|their> bad name (long ago|honestly), and <has|have> kept it.
    character:
      - There is no (kindness|mercy) to be found in the look of <the>.
      - <the> <gives|give> the impression of wishing somebody harm.
    persona:
      - I notice where others are weak, and I (remember|make use of it).
      - I have never lost any sleep over what I do.
    object:
      - Something about <the> makes the hand (draw|want to draw) back.
      - It is hard to believe that any good has come of <the>.
      - It is uncomfortable to have <the> anywhere behind you.
  - words: [wise, clever, shrewd, cunning, sly, crafty, wily]
    character:
      - <the> <seems|seem> to take in (rather|a good deal) more than most.
      - It would take an early start to get the better of <the>.
    persona:
      - I watch first and act (afterwards|later), which saves a lot of trouble.
      - I seldom make the same mistake twice, or let on what I know.
  - words: [proud, haughty, arrogant, vain, pompous, snobbish]
    axis: temper
    character:
      - <the> <has|have> an air of being too good for the surroundings.
      - Admiration is (evidently|clearly) no more than <the> <expects|expect>.
    persona:
      - I have yet to meet my equal, though I keep an open mind.
      - I do not forget a slight, however (small|accidental) it may have been.

  # Moods
  - words: [haunted, eerie, spooky, creepy, uncanny, ghost-ridden]
    location:
      - <the> <does|do> not feel quite as unoccupied as <it|they> should in the quiet moments.
      - Something seems to (move|shift) at the edge of sight, and stops when looked at.
      - Now and then there is a small sound with nothing to account for it.
    background:
      - People tell stories about <the>, and the stories agree (uncomfortably|rather too) well.
      - Few who have spent a night in <the> have offered to spend another.
    object:
      - <the> <gives|give> the (odd|distinct) impression of having just stopped moving.
      - It is hard to feel quite alone near <the>.
      - The air around <the> has a (listening|waiting) quality.
  - words: [cursed, accursed, doomed, hexed, damned, jinxed]
    location:
      - A sense of bad luck (hangs|lies) over <the> like a smell.
      - It feels as though anything begun here would end badly.
      - Even harmless things have an (ill-omened|unlucky) look in this place.
    background:
      - Misfortune has visited <the> too (often|regularly) to be put down to chance.
      - Some say that an old wrong lies behind the troubles of <the>.
    character:
      - Ill fortune seems to hang about <the> like a second shadow.
      - <the> <has|have> the (marked|burdened) look of being singled out for something bad.
    persona:
      - I have stopped expecting things to turn out well.
      - I would give (a great deal|anything) to be free of what hangs over me.
    object:
      - <the> <has|have> a way of making bad luck feel close at hand.
      - Those who had <the> before are said to have (regretted it|done badly).
      - A (faint|small) dread comes with looking at <the> for long.
  - words: [enchanted, magic, magical, mystic, mystical, arcane, bewitched, charmed]
    location:
      - The air in <the> (tingles|prickles) faintly, as it does before thunder.
      - The ordinary rules seem to be more like suggestions here.
      - Things look very slightly different each time the eye comes back to them.
    background:
      - Magic got into <the> long ago and has never (worn off|drained away).
      - No two accounts agree on who first laid a spell on <the>.
    character:
      - There is a (shimmer|trace) of something more than natural about <the>.
      - The air near <the> seems to be paying attention.
    persona:
      - I feel the magic in me, like a (hum|tune) that never stops.
      - I find that odd things happen around me, whether I mean them or not.
    object:
      - A faint (tingle|prickle) reaches the skin from somewhere near <the>.
      - There is more to <the> than the eye can account for.
      - <the> <seems|seem> a shade more (vivid|real) than the things nearby.
  - words: [holy, sacred, blessed, hallowed, divine, consecrated, sanctified]
    location:
      - There is a hush about <the> that makes a raised voice unthinkable.
      - Even an unbeliever would (tread|go) a little more carefully here.
      - The place feels set apart from the ordinary business of life.
    background:
      - People have brought their (prayers|hopes and griefs) to <the> for a long time.
      - <the> <was|were> set apart by those who felt something greater there.
    character:
      - A (deep|great) calm seems to surround <the>, and to spread a little way.
      - There are those who would bow their heads before <the>.
    persona:
      - I belong to something greater than myself, and I feel it daily.
      - I am treated with a reverence that can be (lonely|tiring).
    object:
      - <the> <is|are> held in reverence, and not to be treated lightly.
      - Many prayers have been (said|murmured) over <the>, by one voice or another.
      - It would feel wrong to (swear|quarrel) in front of <the>.
  - words: [secret, hidden, concealed, clandestine, covert]
    location:
      - <the> would be easy to miss for anyone not told where to look.
      - The rest of the world seems to be going on (elsewhere|somewhere else), unaware.
      - There is a feeling here of being let in on something.
    background:
      - Those who knew of <the> were careful whom they told.
      - <the> <has|have> been left off (most|nearly all) maps and plans.
    object:
      - <the> <was|were> not meant to be found by just anyone.
      - Somebody has gone to (trouble|some lengths) to keep <the> from notice.
      - Many people must have (passed|come) close to <the> without ever knowing.
  - words: [forbidden, restricted, prohibited, banned, off-limits, illicit]
    location:
      - Simply being in <the> feels like something that will need explaining.
      - Every sound here seems (likely|loud enough) to bring somebody asking questions.
      - The place has few of the marks that casual visitors leave.
    background:
      - The rule against entering <the> is better remembered than the reason.
      - Keeping people out of <the> has only made them more (curious|interested).
    object:
      - Somebody has ruled that <the> <is|are> to be left alone.
      - <the> <has|have> the (special|particular) attraction of things that are not allowed.
      - Being seen with <the> could lead to awkward questions.
  - words: [mysterious, strange, odd, weird, peculiar, bizarre, enigmatic, unusual]
    location:
      - Something about <the> does not add up, though it is hard to say what.
      - The place (raises|prompts) more questions the longer you look.
      - Even familiar things seem to be here for unfamiliar reasons.
    background:
      - Several explanations of <the> have been offered, and none has (lasted|stuck).
      - Little is known about the past of <the>, and that little is disputed.
    character:
      - <the> <is|are> hard to place, and no easier after a second look.
      - Something about <the> is not (quite|altogether) as it is with others.
    persona:
      - I have my reasons, and I keep them to myself.
      - I am used to being (stared at|wondered about), and I do not explain.
    object:
      - <the> <is|are> not quite like any other you have come across.
      - The longer you (study|consider) <the>, the less sure of <it|them> you become.
      - There must be an explanation for <the>, but none comes to mind.
  - words: [peaceful, quiet, tranquil, calm, serene, silent, hushed, placid]
    axis: temper
    location:
      - Nothing in <the> is making any (fuss|noise) to speak of.
      - It is quiet enough here to notice your own breathing.
      - Time seems to pass more (slowly|gently) here than elsewhere.
    character:
      - <the> <makes|make> very little noise, and no fuss at all.
      - There is a (stillness|quietness) about <the> that is not easily disturbed.
    persona:
      - I hear a good deal by not making much noise myself.
      - I see no (need|reason) to add to the world's commotion.
  - words: [busy, bustling, crowded, noisy, lively, teeming, hectic]
    axis: temper
    location:
      - <the> <has|have> the rubbed, trodden look of a place that gets little rest.
      - One sound runs into another here, with (hardly|never) a gap between.
      - Anything that kept still here would soon be in the way.
    background:
      - One thing drew another to <the>, until there was no stopping it.
      - Nobody can remember when <the> last had a (quiet|slow) day.
  - words: [dangerous, perilous, deadly, treacherous, hazardous, lethal, unsafe]
    location:
      - <the> <is|are> no place to let the attention wander.
      - A single mistake in <the> could be (costly|the last one).
      - Even the harmless-looking parts of the place deserve suspicion.
    background:
      - Not everyone who has gone into <the> has come out unhurt.
      - The warnings about <the> were each (learned|paid for) the hard way.
    character:
      - It would be a (serious|bad) mistake to take <the> lightly.
      - It seems wise to keep <the> where you can see what happens.
    object:
      - <the> could do real harm to anyone (careless|in a hurry).
      - The safest way to deal with <the> is from a distance.
      - <the> <is|are> unlikely to forgive even a small (mistake|slip).
  - words: [poisonous, toxic, poisoned, noxious, contaminated, polluted, radioactive, tainted]
    location:
      - There is something in <the> that does the body no good.
      - It would be (unwise|foolish) to eat or drink anything left lying here.
      - A short stay seems a much better idea than a long one.
    object:
      - The harm in <the> is not the sort that shows on the outside.
      - <the> should be kept (well|far) away from the mouth.
      - Anyone handling <the> would do well to wash afterwards.
  - words: [beautiful, lovely, pretty, elegant, graceful, handsome, exquisite, picturesque]
    location:
      - <the> <is|are> pleasing from almost any spot you might choose.
      - Each part of the place seems to (suit|set off) the rest.
      - A painter would not need to (alter|improve) much here.
    character:
      - <the> <is|are> a pleasure to look at, from (any|every) side.
      - Heads tend to turn wherever <the> <happens|happen> to be.
    object:
      - The proportions of <the> are (just|exactly) right, though it is hard to say why.
      - <the> <rewards|reward> a longer look than is strictly needed.
      - It would be a (shame|pity) to see any harm come to <the>.
  - words: [lost, forgotten, long-lost, unremembered]
    location:
      - The world seems to have gone on without a thought for <the>.
      - There is little sign here that anyone has come (looking|asking).
      - The place feels like something that has slipped everybody's mind.
    background:
      - <the> dropped out of (talk|conversation) first, and then out of memory.
      - Those who knew the way to <the> did not pass it on.
    character:
      - <the> <seems|seem> to be a long way from anything like home.
      - Nobody appears to be (coming|on the way) to fetch <the>.
    persona:
      - I am not sure that anybody knows where I am.
      - I keep hoping to (see|come upon) something familiar before long.
    object:
      - Somebody once knew exactly where to lay hands on <the>.
      - <the> <has|have> gone a (long|good) while without being asked for.
      - There may be someone, somewhere, who would be glad to see <the> again.
  - words: [legendary, fabled, famous, renowned, celebrated, mythical]
    location:
      - It is odd to find <the> a real place, after all the talk.
      - Some things here are (smaller|plainer) than the stories say, and some are not.
      - The reputation of the place gets in the way of seeing it.
    character:
      - <the> <has|have> been talked about in places a long way from here.
      - The stories about <the> leave out (several|a good many) details.
    object:
      - Many people who will never see <the> have heard all about <it|them>.
      - <the> <has|have> a reputation to (live up to|keep up).
      - The tales told of <the> cannot all be true.

  # Situations
  - words: [underwater, undersea, subaquatic, deep-sea]
    axis: wetness
    climate: underwater
    location:
      - The weight of water lies over <the>, steady and enormous.
      - Sounds arrive (dull|thickened) here, and from no clear direction.
      - The open air is somewhere above, and feels a long way off.
    background:
      - Few who live on dry land have ever seen <the>.
      - Storms have come and gone over <the> and (hardly|barely) been felt.
  - words: [sunken, submerged, drowned, sunk]
    alters: true
    location:
      - <the> <lies|lie> lower than the world around, and <feels|feel> it.
      - Fine silt has (settled|gathered) in every hollow of the place.
      - Whatever drifts down to this level tends to stay here.
    background:
      - A good deal has (settled|come down) on <the> from above over the years.
      - People have passed above <the> without a thought for what lay below.
    object:
      - <the> <has|have> gone down, and would take some raising.
      - A skin of (silt|fine mud) has formed over <the>.
      - Time spent below the surface has blurred the lines of <the>.
  - words: [underground, subterranean, buried]
    level: -1
    location:
      - The weight of the earth above <the> is hard to put out of mind.
      - Nothing here tells you whether it is day or night.
      - The air has a (close|flat) smell of soil and rock.
    background:
      - Seasons have come and gone above <the> without making much difference.
      - Many have walked over <the> and never (known|suspected) it.
  - words: [floating, hovering, levitating, drifting, suspended]
    location:
      - <the> <has|have> no firm footing on the ground, and <manages|manage> without.
      - There is a (slight|slow) sway here, felt mostly in the stomach.
      - The edges of the place deserve more than the usual respect.
    character:
      - <the> <rests|rest> on nothing solid, and <seems|seem> untroubled by it.
      - A (slow|gentle) bobbing keeps <the> from ever being quite still.
    object:
      - <the> <stays|stay> up with nothing solid underneath to account for it.
      - <the> <sways|sway> (a little|very slightly), never quite at rest.
      - A push would probably set <the> (moving|turning) for some time.
  - words: [overgrown, weedy, ivy-covered, vine-covered, brambly, weed-choked]
    alters: true
    location:
      - Growing things have (taken over|overrun) <the> and are still advancing.
      - Stems and leaves blur the shape of whatever lies beneath them.
      - There is a (rank|sharp) smell of sap and crushed leaves.
    background:
      - The plants in <the> were left alone for a season, and then another.
      - Nobody has (cut anything back|taken a blade to the growth) in <the> for a long while.
    object:
      - Stems have wound themselves (round|over) <the> and taken a firm hold.
      - Only parts of <the> show between the leaves.
      - Clearing the growth from <the> would be (slow|scratchy) work.
  - words: [mossy, moss-covered, moss-grown, lichened]
    location:
      - A low, close growth has (spread|crept) over <the> like a patchy coat.
      - The hard edges of the place are padded, and sounds with them.
      - There is a (soft|faint), earthy smell from the growth on every side.
    object:
      - <the> <wears|wear> a coat of tiny growing things, thickest on the shaded side.
      - <the> <has|have> kept still long enough to be (grown on|lived on).
      - Seen closely, the growth on <the> is like a very small forest.
  - words: [remote, distant, isolated, faraway, secluded, outlying, lonely]
    location:
      - <the> <feels|feel> a long way from the ordinary run of things.
      - A shout from here would be unlikely to (bring|reach) anyone.
      - News would be old by the time it arrived in this place.
    background:
      - Few people have ever come to <the> by accident.
      - Being out of the way has (spared|saved) <the> a good deal, good and bad.
    character:
      - <the> <has|have> the air of being much alone.
      - There is a (distance|reserve) about <the> that company does not quite close.
  - words: [barren, desolate, bleak, windswept, blasted]
    location:
      - There is little in <the> to offer (comfort|a welcome) to anything living.
      - Everything soft seems to have been scoured from the place.
      - The eye (searches|hunts) for something cheerful and comes back with nothing.
    background:
      - <the> <has|have> never been kind to those who tried to stay.
      - Whatever has tried to (thrive|take root) in <the> has had a hard time of it.
  - words: [orbital, orbiting, interstellar, interplanetary, deep-space]
    location:
      - Beyond the limits of <the> there is a very great deal of nothing.
      - Up and down are matters of (agreement|habit) in a place like this.
      - Though it seems to keep still, the place is travelling at enormous speed.
    background:
      - Everything brought to <the> had first to be lifted off some world.
      - The (position|course) of <the> was worked out to many decimal places.

  # Styles
  - words: [clockwork, wind-up, mechanical, geared]
    location:
      - Wheels and linkages are worked into <the> wherever you look.
      - There is a (thin|faint) smell of machine oil about the place.
      - Each part here seems to be connected to some other part.
    background:
      - The workings of <the> took years to (fit|assemble), and longer to adjust.
      - <the> <was|were> devised by someone who trusted gears more than people.
    character:
      - Small (gears|moving parts) show at the joints of <the>.
      - <the> <was|were> put together piece by piece, and <smells|smell> faintly of oil.
    persona:
      - I do each thing in its order, one movement after another.
      - I worry about (grit|rust), and about one day running down.
    object:
      - Somewhere inside <the>, one small part is made to push another.
      - <the> <has|have> workings that would be (easier|simpler) to take apart than to reassemble.
      - A trace of oil shows along the (seams|joints) of <the>.
  - words: [steampunk, steam-powered, steam-driven]
    location:
      - Pipes run through <the> in all directions, with a valve at every excuse.
      - The place smells of (soot|coal smoke), oil and boiled water.
      - Rivets and gauges appear all over <the> in (generous|surprising) numbers.
    character:
      - <the> <is|are> fitted out with more pipes and gauges than seem necessary.
      - A smell of (soot|hot oil) goes everywhere with <the>.
    object:
      - <the> <is|are> fitted with little pipes and valves, all proudly on show.
      - A (small|round) pressure gauge is set into the side of <the>.
      - Rows of rivets (march|run) along every seam of <the>.
  - words: [futuristic, high-tech, hi-tech, advanced, ultramodern, space-age]
    axis: age
    location:
      - The surfaces of <the> meet with hardly a (seam|join) to be seen.
      - Much of what is here gives no clue to how it works.
      - Every line of the place looks calculated rather than drawn.
    background:
      - <the> <was|were> made by methods that would once have been called impossible.
      - The designers of <the> were (determined|anxious) to owe nothing to the past.
    object:
      - <the> <makes|make> the ordinary sort look like something from a museum.
      - It is not (obvious|clear) how <the> <was|were> made, or with what.
      - Repairing <the> would be well beyond anyone with a hammer.
  - words: [robotic, cybernetic, bionic, electronic, computerised, computerized, automated]
    character:
      - Some of the work of living is done for <the> by circuits.
      - There is an (exactness|evenness) about <the> that nature seldom bothers with.
    persona:
      - I keep one corner of my mind on how much power is left.
      - I (check|test) my own workings more often than I need to.
    object:
      - <the> <depends|depend> on circuits tucked away out of sight.
      - Without power, <the> would be (a good deal|much) less impressive.
      - A (small|tiny) panel on <the> is meant to be opened only by experts.
  - words: [alien, extraterrestrial, otherworldly, unearthly, martian, offworld]
    location:
      - The shapes in <the> follow rules that you were never taught.
      - Nothing here is (quite|exactly) the colour or size that habit expects.
      - There is a smell about the place that compares with nothing at home.
    background:
      - <the> came to be as <it is|they are> with no thought for human beings.
      - The first (reports|descriptions) of <the> were not believed.
    character:
      - <the> <is|are> put together on a plan from somewhere else entirely.
      - The usual signs of mood are (hard|difficult) to find on <the>.
    persona:
      - I find much that is ordinary to you very strange.
      - I come from somewhere that you would (struggle|find it hard) to imagine.
    object:
      - <the> <resembles|resemble> the familiar sort only at first glance.
      - The proportions of <the> were never meant to (suit|please) a human being.
      - It is hard to put a name to the (texture|colour) of <the>.
  - words: [elven, elvish, elfin, fae, fey, faerie]
    location:
      - The lines of <the> (flow|curve) like growing stems, with nothing forced about them.
      - There is a lightness to the place that makes a visitor feel heavy-footed.
      - It is hard to say here where nature stops and art begins.
    background:
      - <the> <was|were> shaped by a folk who think little of a century.
      - The (songs|verses) made about <the> take days to get through.
    character:
      - <the> <has|have> a fine-drawn grace that is not quite of the everyday world.
      - It is (impossible|hard) to guess the age of <the> by looking.
    object:
      - <the> <has|have> the (flowing|slender) lines of something that might have grown that way.
      - Whoever made <the> had all the time in the world, and used it.
      - There is a delicacy about <the> that human hands seldom manage.
  - words: [dwarven, dwarvish, dwarf-made]
    location:
      - Everything in <the> is (square|solid), exact and stronger than it needs to be.
      - The workmanship here would not admit the edge of a knife.
      - The place is proportioned for people both shorter and broader than most.
    background:
      - The dwarves who made <the> expected their grandchildren to inspect the work.
      - <the> took (generations|lifetimes) to finish, and nobody thought that slow.
    character:
      - <the> <is|are> built low and solid, and would be hard to knock over.
      - There is something of the mountain in the (set|build) of <the>.
    object:
      - <the> <was|were> made by dwarves, with no thought of cutting corners.
      - There is a (blunt|stubborn), thorough quality to everything about <the>.
      - The maker of <the> would have taken any complaint (personally|to the grave).
  - words: [orcish, orkish, orc-made, trollish]
    location:
      - Everything in <the> has been made for strength, and then treated roughly.
      - The work here was done with (heavy|hard) blows and no second thoughts.
      - There are more spikes about the place than seem strictly needed.
    object:
      - <the> <was|were> made for a (bigger|rougher) grip than most people have.
      - No time has been wasted on making <the> pretty.
      - There is a (brutal|rough) good sense to the way <the> <is|are> made.
