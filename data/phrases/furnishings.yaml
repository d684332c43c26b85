# Model-written and model-labelled. The format is in docs/writing.md.
format: mlworld-phrases
version: 1

objects:
  # Furniture
  - words: [table, dining table, kitchen table, coffee table, side table, trestle table, card table]
    affordances: [surface]
    size: large
    made: true
    always:
      - <the> <is|are> marked with (faint|overlapping) rings where cups were once set down.
      - Years of knees and boots have (scuffed|knocked) <the> about the legs.
      - <the> <was|were> made for sitting round, and <has|have> heard a good deal of talk.
    usual:
      - <the> <rocks|rock> (slightly|a little) when leaned on, one leg being shorter than the rest.
      - A cloth has been run over the top of <the>, missing the corners.
  - words: [desk, writing desk, writing table, bureau, escritoire, school desk]
    affordances: [surface]
    size: large
    made: true
    always:
      - <the> <carries|carry> the (faint|crossed) dents of words written with too heavy a hand.
      - Ink has got into the joints of <the> and will never come out.
      - <the> <is|are> rubbed along the front edge, where a writer's (forearms|cuffs) would rest.
    usual:
      - <the> <offers|offer> a level place to write and somewhere to put the knees.
      - Someone with work to avoid has (doodled|scratched a spiral) on one corner of <the>.
  - words: [workbench, work bench, worktable, work table, butcher block, chopping block]
    affordances: [surface]
    size: large
    made: true
    always:
      - <the> <is|are> (scored|criss-crossed) with cuts where a blade went further than intended.
      - Whoever made <the> cared a lot about strength and very little about looks.
      - The stains on <the> lie one over another, job after job.
    usual:
      - <the> <takes|take> a heavy blow without so much as a (wobble|shiver).
      - Steady work has worn a shallow dip in the top of <the>.
  - words: [counter, countertop, worktop, bar counter, shop counter, reception desk]
    affordances: [surface]
    size: large
    made: true
    always:
      - <the> <was|were> built to a height that suits a person standing up.
      - Things slid across <the> have left (long, fine|countless thin) scratches behind them.
      - Elbows have (dulled|rubbed) the edge of <the> in the likeliest places.
    usual:
      - <the> <has|have> been wiped down so often that the finish is wearing thin.
      - <the> <is|are> (firm|steady) enough to lean on through a long conversation.
  - words: [chair, seat, dining chair, kitchen chair, office chair, high chair, folding chair]
    affordances: [gettable, surface]
    size: medium
    made: true
    always:
      - <the> <is|are> worn in just the places where a sitter would (fidget|shift about).
      - Being dragged out and pushed back has scraped <the> underneath.
      - <the> <was|were> shaped for somebody with (better posture|a straighter back) than most.
    usual:
      - <the> <gives|give> one small creak on taking a person's weight, then <settles|settle>.
      - <the> would be comfortable for about the first (half hour|twenty minutes).
  - words: [stool, footstool, bar stool, barstool, milking stool, footrest]
    affordances: [gettable, surface]
    size: medium
    made: true
    always:
      - <the> <was|were> made with no arms, and no thought of lounging.
      - Heels have left their (scuffs|marks) all round the legs of <the>.
      - <the> <has|have> been stood on more often than the maker would have liked.
    usual:
      - <the> could be hooked closer with one foot, and (often|clearly) <has|have> been.
      - <the> will do as a perch, provided nobody leans back.
  - words: [armchair, sofa, couch, settee, divan, loveseat, chaise longue, recliner, easy chair]
    affordances: [surface]
    size: large
    made: true
    always:
      - The stuffing of <the> has (shifted|settled) to suit somebody else's shape.
      - <the> <has|have> the sort of (creases|seams) down which small things vanish for years.
      - <the> <was|were> meant for long sitting, and the odd unplanned nap.
    usual:
      - <the> <looks|look> a good deal easier to sink into than to get out of.
      - The padding of <the> lets out a (slow|soft) sigh when pressed.
  - words: [bench, pew, park bench, settle, bleacher]
    affordances: [surface]
    size: large
    made: true
    always:
      - <the> <was|were> built for sitting side by side, all facing the same way.
      - Someone tired of (waiting|sitting still) has scratched initials into <the>.
      - <the> <shows|show> most wear at the ends, where people prefer to sit.
    usual:
      - <the> <is|are> (hard|firm) enough to keep a sitter awake through almost anything.
      - There is always room for one more on <the>, if everybody shuffles along.
  - words: [throne, high seat, chair of state]
    affordances: [surface]
    size: large
    made: true
    always:
      - <the> <was|were> made to be looked up at, with comfort (a distant second|an afterthought).
      - Impatient fingers have (drummed|rubbed) a dull patch on one arm of <the>.
      - More people have wanted <the> than could ever have sat there.
    usual:
      - The back of <the> rises well above the head of any likely sitter.
      - <the> would make (almost anybody|even a fool) look as though they were in charge.
  - words: [bed, bunk, bunk bed, cot, four-poster, bedstead, berth, camp bed]
    affordances: [surface]
    size: large
    made: true
    always:
      - <the> <has|have> been slept in, and now and then lain awake in.
      - The frame of <the> is (rubbed|scuffed) along the side where sleepers climb in.
      - Dust has (gathered|crept) under <the>, where a broom seldom troubles to go.
    usual:
      - <the> <creaks|creak> whenever a sleeper turns over, though not enough to wake one.
      - After a (long|hard) enough day, <the> would look very inviting.
  - words: [mattress, bedroll, sleeping mat, futon, sleeping bag, straw pallet]
    affordances: [gettable, surface]
    size: medium
    made: true
    always:
      - <the> <has|have> been pressed thin where hips and shoulders go.
      - The filling of <the> has (crept|bunched) into lumps here and there.
      - <the> <was|were> made to come between a sleeper and something harder.
    usual:
      - <the> <smells|smell> faintly of sleep and would be better for an airing.
      - With (some|a bit of) wrestling, <the> could be rolled up and carried off.
  - words: [cradle, crib, bassinet, pram, baby carriage]
    affordances: [container]
    size: large
    made: true
    always:
      - <the> <was|were> made with raised sides, to keep a baby from rolling out.
      - A tired hand has worn one spot on <the> (smooth|dull) with rocking.
      - Many a lullaby has been sung over <the>, not all of them in tune.
    usual:
      - <the> <moves|move> at a touch, with a (small, regular|soft, drowsy) creak.
      - A faint smell of milk and soap clings to <the>.
  - words: [wardrobe, armoire, clothes press, locker, linen press, closet]
    affordances: [container]
    size: large
    made: true
    always:
      - <the> <was|were> built to keep clothes off the floor and out of sight.
      - The (stale|close) smell of stored cloth has worked its way into <the>.
      - <the> <is|are> scratched around the catch by years of hurried dressing.
    usual:
      - <the> <gives|give> a hollow (boom|knock) when shut too hard.
      - One door hinge on <the> squeaks, always at the same point in its swing.
  - words: [cupboard, cabinet, sideboard, credenza, hutch, medicine cabinet]
    affordances: [container]
    size: large
    made: true
    always:
      - <the> <was|were> made for putting things away in, and then forgetting them.
      - Fingers have left a (dull|smudged) patch where <the> <is|are> pulled open.
      - The back corners of <the> have not seen a duster in some time.
    usual:
      - <the> <shuts|shut> with a small click, (usually|mostly) at the second attempt.
      - The air inside <the> has a dry, shut-in smell.
  - words: [dresser, chest of drawers, drawer, nightstand, bedside table, dressing table, filing cabinet, tallboy]
    affordances: [container, surface]
    size: large
    made: true
    always:
      - The runners of <the> are (grooved|scored) from all the sliding in and out.
      - <the> <has|have> been tugged open and shoved shut more times than anyone counted.
      - Fluff has packed itself into the inside corners of <the>.
    usual:
      - Opening <the> takes a (straight|steady) pull, since a crooked one makes everything jam.
      - A handle on <the> has worked slightly loose and rattles when touched.
  - words: [shelf, shelving, mantel, mantelpiece, mantlepiece, windowsill, sill]
    affordances: [surface]
    size: large
    made: true
    always:
      - Faint outlines on <the> show where things once stood for a long while.
      - <the> <collects|collect> dust (faster|more readily) than anyone cares to wipe it off.
      - <the> <is|are> nicked along the front edge by things put up in a hurry.
    usual:
      - <the> <is|are> (very nearly|almost) level, though anything round would slowly roll off.
      - <the> <makes|make> a handy place to put something down and lose it.
  - words: [bookcase, bookshelf, book shelf, bookstand]
    affordances: [container, surface]
    size: large
    made: true
    always:
      - <the> <has|have> taken on the (dry|sweetish) smell of paper and glue.
      - Bindings drawn out and pushed back have left fine tracks on <the>.
      - <the> <was|were> made for somebody who meant to do more reading.
    usual:
      - <the> <is|are> (sturdier|stronger) than <it looks|they look>, books being heavy things.
      - Nothing about <the> would stop a reader borrowing a book and keeping it.
  - words: [rack, coat rack, hat stand, coat stand, weapon rack, wine rack, drying rack, umbrella stand]
    affordances: [surface]
    size: large
    made: true
    always:
      - <the> <was|were> put together to keep things in order and within reach.
      - Bare spots on <the> show where things are (slung|put back) without looking.
      - <the> <is|are> mostly framework, with more gap than substance.
    usual:
      - <the> <rattles|rattle> from top to bottom when somebody (brushes|pushes) past.
      - <the> <stands|stand> best when the load is shared out evenly.
  - words: [display case, showcase, display cabinet, trophy case, glass case]
    affordances: [container]
    size: large
    made: true
    always:
      - <the> <was|were> made so that things could be admired and not handled.
      - Noses and fingertips have left (smudges|smears) on the front of <the>.
      - The lining of <the> has faded unevenly, wherever the light could reach.
    usual:
      - <the> <throws|throw> back a (faint|dim) reflection of anyone who peers in.
      - <the> <closes|close> tightly enough to keep out most of the dust.
  - words: [lectern, podium, pulpit, rostrum, dais]
    affordances: [surface]
    size: large
    made: true
    always:
      - <the> <was|were> set up so that one person could talk and many could listen.
      - Nervous speakers have (worn|rubbed) the edge of <the> over the years.
      - A great many words have been delivered from <the>, some of them remembered.
    usual:
      - A (sharp rap|good thump) on <the> would carry to the back of any audience.
      - <the> would lend a little authority to even a poor speech.
  - words: [altar, high altar, altar stone, offering table]
    affordances: [surface]
    size: large
    made: true
    always:
      - Offerings have left their (stains|traces) on <the>, one on top of another.
      - <the> <was|were> set apart for holy use, with words said to make it so.
      - Many things have been (asked for|promised) in front of <the>.
    usual:
      - <the> <is|are> kept with more care than any ordinary table gets.
      - A trace of (sweet|scented) smoke seems to have soaked into <the>.
  - words: [pedestal, plinth]
    affordances: [surface]
    size: large
    made: true
    always:
      - <the> <was|were> made to raise something up where it would be noticed.
      - The foot of <the> is (scuffed|marked) by people stepping close for a better look.
      - A ring of grime outlines the place of honour on <the>.
    usual:
      - Almost anything would look (important|valuable) if it were set on <the>.
      - <the> <is|are> broad at the base and dead level on top.

  # Chests and barrels
  - words: [chest, trunk, coffer, treasure chest, sea chest, footlocker, hope chest, toy chest]
    affordances: [container]
    size: large
    made: true
    always:
      - The corners of <the> have taken the worst of every (move|journey).
      - <the> <was|were> built for keeping things a long time under a close lid.
      - Scrapes along the bottom show that <the> <gets|get> dragged more than carried.
    usual:
      - The hinges of <the> give a (low|long) groan whenever the lid is moved.
      - Shut, <the> would make a (fair|passable) seat for anyone not too particular.
  - words: [safe, wall safe, floor safe, gun safe]
    affordances: [container]
    size: large
    made: true
    always:
      - <the> <is|are> much smaller inside than out, the difference being all wall.
      - (Fine|Small) scratches surround the lock of <the>, not all of them the owner's.
      - <the> <was|were> bought by somebody with a low opinion of other people.
    usual:
      - Knocking on <the> produces (hardly any sound|a dull tap) and sore knuckles.
      - The door of <the> fits too closely to admit a fingernail.
  - words: [barrel, cask, keg, hogshead, tun, firkin, rain barrel, water butt]
    affordances: [container]
    size: large
    made: true
    always:
      - <the> <is|are> scuffed round the middle from being rolled instead of lifted.
      - The smell of the first filling has never (quite|altogether) left <the>.
      - A (dribble|leak) has left its stain down one side of <the>.
    usual:
      - A practised knuckle could tell how full <the> <is|are> by the note.
      - <the> <is|are> (bound|hooped) tightly enough to hold liquid for months.
  - words: [crate, packing case, packing crate, cargo crate, shipping container, tea chest]
    affordances: [container, surface]
    size: large
    made: true
    always:
      - <the> <bears|bear> a shipping mark, too (scuffed|smeared) to be read.
      - <the> <has|have> been handled by people who did not own the contents.
      - <the> <was|were> made square and plain, for stacking with others of the kind.
    usual:
      - <the> <is|are> braced at the corners against a (rough|long) journey.
      - Wisps of old packing are caught in the joints of <the>.
  - words: [vat, tank, cistern, tub, water tank, washtub]
    affordances: [container]
    size: large
    made: true
    always:
      - Tide marks inside <the> record every level the contents have stood at.
      - <the> <was|were> built to hold far more liquid than anyone could carry.
      - A (crust|skin) of old deposit has formed along the seams of <the>.
    usual:
      - <the> <answers|answer> a knock with a (deep|low), lingering note.
      - Filling <the> by hand would take a tiresome number of trips.
  - words: [trough, manger, water trough, horse trough, feeding trough]
    affordances: [container]
    size: large
    made: true
    always:
      - The rim of <the> has been (rubbed|polished) by the necks of animals.
      - <the> <was|were> set at a height to suit a lowered muzzle.
      - Tooth marks along <the> show that some beast got tired of waiting.
    usual:
      - <the> <smells|smell> of (damp fodder|chaff) and the breath of livestock.
      - <the> <is|are> steady enough to stand the shoving at feeding time.
  - words: [bin, dustbin, trash can, garbage can, rubbish bin, dumpster, wheelie bin]
    affordances: [container]
    size: large
    made: true
    always:
      - <the> <is|are> (scraped|battered) round the rim from being tipped out.
      - Something has stuck to the bottom of <the> and become part of it.
      - <the> <has|have> had a great deal thrown in, and a fair amount thrown near.
    usual:
      - <the> <has|have> a (stale|lingering) smell that no rinsing has shifted.
      - <the> would make a terrible clatter if knocked over in the dark.
  - words: [coffin, sarcophagus, burial casket, mummy case]
    affordances: [container]
    size: large
    made: true
    always:
      - <the> <was|were> made to the measure of somebody lying very still.
      - Nobody thought to fit <the> with a handle on the inside.
      - <the> <was|were> meant to be closed once and (left that way|never opened again).
    usual:
      - The lid of <the> is shaped to fit (closely|snugly) all the way round.
      - It would take several bearers, walking slowly and in step, to carry <the>.
  - words: [cage, birdcage, bird cage, coop, animal cage]
    affordances: [container]
    size: large
    made: true
    always:
      - <the> <was|were> made to let in air and light, and let out nothing.
      - The inside of <the> is (scratched|worn) where something kept testing it.
      - The fastening of <the> was put on the outside, for obvious reasons.
    usual:
      - <the> <rattles|rattle> when shaken, without giving way (anywhere|in the least).
      - There is nowhere inside <the> to be wholly out of sight.

  # Parts of buildings
  - words: [door, front door, back door, double door, cell door, barn door, screen door]
    size: large
    made: true
    always:
      - <the> <is|are> (rubbed|worn) at hand height by everybody who ever pushed through.
      - Low down, <the> <bears|bear> the marks of people who arrived with their arms full.
      - <the> <was|were> hung to keep one side's business from the other.
    usual:
      - A (thin|faint) draught finds its way round the edge of <the>.
      - <the> <fits|fit> the frame well enough, apart from one corner that (catches|scrapes).
  - words: [gate, garden gate, portcullis, turnstile, wicket gate, barrier]
    size: large
    made: true
    always:
      - <the> <was|were> put up to settle who may pass and who may not.
      - People kept waiting have (picked|scratched) at <the> to pass the time.
      - <the> <shows|show> the most wear where the moving parts meet the fixed.
    usual:
      - <the> cannot be moved without a (squeal|rattle) that announces the fact.
      - <the> <looks|look> equal to stopping anyone who is only half determined.
  - words: [trapdoor, trap door, hatch, hatchway, manhole, manhole cover]
    size: large
    made: true
    always:
      - <the> <was|were> made for passing through one at a time, with elbows in.
      - A line of (grit|dirt) has worked into the rim of <the>.
      - The edge of <the> is nicked where somebody once used a lever.
    usual:
      - A tap on <the> sounds (hollow|empty), as there is space on the other side.
      - <the> would come shut with a bang, and without regard for fingers.
  - words: [arch, archway, doorway, gateway, doorframe, lintel]
    size: huge
    made: true
    always:
      - <the> <was|were> built to bear the weight above and leave a way through below.
      - Loads carried carelessly through have (chipped|scraped) the edges of <the>.
      - Grime has settled high up on <the>, out of any cleaner's reach.
    usual:
      - <the> <frames|frame> whatever lies beyond, rather like a picture.
      - Tall people tend to (duck|stoop) under <the>, whether they need to or not.
  - words: [wall, partition, bulkhead, parapet, rampart, battlement]
    size: huge
    made: true
    always:
      - <the> <was|were> raised by somebody with firm views on inside and outside.
      - A (thin|hairline) crack wanders up <the> and gives out near the top.
      - Dirt has collected along the foot of <the> in an unbroken line.
    usual:
      - <the> <does|do> not give in the slightest when (pushed|leaned on).
      - Passing shoulders have left a faint band of wear along <the>.
  - words: [floor, flooring, floorboard, flagstone, paving, pavement, cobblestone, cobble, floor tile]
    affordances: [surface]
    size: huge
    made: true
    always:
      - The wear on <the> shows (exactly|plainly) which way most feet have gone.
      - Grit has been trodden into <the> beyond the reach of any broom.
      - Something heavy was once dragged over <the>, and the (scrape|mark) remains.
    usual:
      - <the> <gives|give> each sort of footstep a slightly different sound.
      - <the> <is|are> (sound|firm) underfoot, if not perfectly level.
  - words: [ceiling, roof, rafter, roof beam, eave, dome]
    size: huge
    made: true
    always:
      - <the> <was|were> put up by people with ladders and a head for heights.
      - A (blotchy|spreading) stain on <the> shows where water once got in.
      - <the> <gets|get> very little attention, since few people ever look up.
    usual:
      - Threads of old cobweb (trail|hang) from <the>, too high to bother with.
      - <the> <gives|give> an occasional tick or creak as the temperature changes.
  - words: [window, windowpane, pane, casement, skylight, porthole, viewport]
    size: large
    made: true
    always:
      - <the> <was|were> fitted so that light could get through where draughts could not.
      - Grime has (gathered|built up) round the edges of <the>, where a cloth never reaches.
      - A good deal of time has been spent gazing through <the>.
    usual:
      - A breath on <the> leaves a patch of mist that (slowly|soon) shrinks away.
      - From the right angle, <the> <shows|show> a faint reflection laid over the view.
  - words: [stair, staircase, stairway, step, doorstep, spiral staircase, flight of stairs]
    size: huge
    made: true
    always:
      - <the> <is|are> worn most in the middle, where every foot comes down.
      - Toes have (scuffed|kicked) <the> on the way up, and heels on the way down.
      - Dust and grit lie in the angles of <the>, out of the way of feet.
    usual:
      - <the> <rises|rise> a little more steeply than tired legs would like.
      - It would be easy to (trip|stumble) on <the> in the dark.
  - words: [fence, railing, banister, handrail, balustrade, palisade, picket fence, guardrail]
    size: huge
    made: true
    always:
      - <the> <was|were> put up to keep people on the proper side.
      - The uprights of <the> were spaced by eye, and (nearly|almost) evenly.
      - There are scuffs on <the> where somebody once (climbed|scrambled) over.
    usual:
      - A shake at one end of <the> can be felt some way along.
      - <the> would take a leaning person's weight with only a small complaint.
  - words: [pillar, column, post, support beam, buttress, pylon]
    size: huge
    made: true
    always:
      - <the> <was|were> set upright with care, by people who meant the work to last.
      - The base of <the> has collected (knocks|scrapes) from everything that went by too close.
      - <the> <is|are> grubbiest at about the height of a leaning shoulder.
    usual:
      - <the> <stands|stand> (firm|fast), and a shove makes no impression at all.
      - Seen from close beneath, <the> <seems|seem> to narrow towards the top.
  - words: [grate, grating, grille, vent, air vent, drain]
    size: large
    made: true
    always:
      - The gaps in <the> were sized to let some things through and stop others.
      - A fur of (dirt|grime) clings to the inner edges of <the>.
      - Anything small that slipped through <the> would be hard to get back.
    usual:
      - Air moves through <the> with a (faint|thin), steady whisper.
      - There is little to be seen through <the> without putting an eye very close.
  - words: [fireplace, hearth, chimney, inglenook, fire pit, firepit]
    size: large
    made: true
    always:
      - Soot has (worked|baked) itself into <the> too deeply for any scrubbing.
      - <the> <smells|smell> of old smoke, from more fires than anyone has counted.
      - Heating and cooling have left a (web|scatter) of fine cracks in <the>.
    usual:
      - <the> <draws|draw> well enough, once a fire has properly caught.
      - A fine ash lies in the crevices of <the> and lifts at a breath.
  - words: [fountain, drinking fountain, birdbath, bird bath, font]
    affordances: [container]
    size: large
    made: true
    always:
      - Water has left a (chalky|crusted) line round the bowl of <the>.
      - The rim of <the> is streaked where drips have always run over.
      - <the> <was|were> put here to bring water within easy reach.
    usual:
      - The bowl of <the> is (smooth|slick) and cool to the touch.
      - Few children could pass <the> without getting their sleeves wet.
  - words: [sink, washbasin, washstand, bath, bathtub, shower]
    affordances: [container]
    size: large
    made: true
    always:
      - <the> <has|have> a (dull|faint) film left by years of soap and water.
      - A great deal of other people's dirt has been washed off at <the>.
      - Drips have drawn a (long|narrow) stain down one side of <the>.
    usual:
      - <the> <smells|smell> of soap, with a hint of damp underneath.
      - It would be hard to use <the> without splashing something.
  - words: [toilet, commode, urinal]
    affordances: [container]
    size: large
    made: true
    always:
      - <the> <was|were> made for a need that comes to everyone, whatever their rank.
      - <the> <has|have> been (scrubbed|scoured) many times, never by a volunteer.
      - Nothing about <the> invites a (closer|longer) inspection than this one.
    usual:
      - A sharp smell of cleaning hangs about <the>, and mostly wins.
      - <the> <is|are> smooth and rounded inside, for ease of rinsing.
  - words: [pipework, drainpipe, water pipe, steam pipe, gutter, duct, conduit, pipeline, plumbing]
    size: large
    made: true
    always:
      - <the> <was|were> fitted in lengths, and every joint has left a small stain.
      - A crust has (formed|built up) inside <the>, narrowing the way through.
      - Whoever put in <the> took the easiest route and not the prettiest.
    usual:
      - A tap on <the> travels a (surprisingly|very) long way.
      - Now and then <the> <ticks|tick> or <knocks|knock> for no clear reason.
  - words: [lever, switch, crank, doorknob, knob, valve, faucet, spigot, handle, tap]
    size: small
    made: true
    always:
      - <the> <is|are> worn (smooth|bare) just where the fingers take hold.
      - <the> <was|were> made to move a set way, and somebody has tried the other.
      - Grime has gathered round the base of <the> in a neat ring.
    usual:
      - <the> <resists|resist> a little at first, then <moves|move> all at once.
      - There is a (slight|small) amount of play in <the> before anything catches.
  - words: [chandelier, sconce, wall lamp, street lamp, streetlight, lamppost, lamp post, floodlight]
    size: large
    made: true
    always:
      - <the> <was|were> fixed high, to throw light as widely as possible.
      - Heat has (discoloured|darkened) <the> nearest to where the light comes from.
      - Generations of (moths|small insects) have met their end at <the>.
    usual:
      - <the> <is|are> awkward to reach, and cleaned about as often as that suggests.
      - When lit, <the> <gives|give> everything below a shadow of its own.
  - words: [sign, signpost, signboard, billboard, noticeboard, notice board, plaque, milestone]
    size: large
    made: true
    always:
      - <the> <was|were> put up to save somebody from repeating the same thing all day.
      - Whoever lettered <the> began (boldly|generously) and had to squeeze the end.
      - Dirt has (crept|settled) in round the edges of <the>.
    usual:
      - <the> <is|are> placed to catch the eye of anyone going by.
      - Those who pass <the> often have long since stopped noticing <it|them>.
  - words: [gravestone, headstone, tombstone, grave marker, memorial, cenotaph]
    size: large
    made: true
    always:
      - <the> <was|were> set up by the living, so as not to forget.
      - The lettering on <the> makes (very short|brief) work of a great loss.
      - Grime has found its way into each cut and corner of <the>.
    usual:
      - <the> <has|have> nothing but good to say of the dead.
      - People tend to (lower their voices|slow their step) on coming near <the>.
  - words: [gallows, gibbet, pillory, guillotine, whipping post, torture rack]
    size: huge
    made: true
    always:
      - <the> <was|were> built for punishment, by somebody paid the ordinary rate.
      - The marks on <the> are (mostly|chiefly) where the prisoner would be fastened.
      - The mere sight of <the> was meant to do half the work.
    usual:
      - <the> <is|are> kept in (better|sounder) repair than many a kinder thing.
      - Every joint of <the> is made to hold against a struggle.

  # Soft furnishings and decorations
  - words: [rug, carpet, mat, doormat, hearthrug, prayer mat]
    affordances: [gettable, surface]
    size: medium
    made: true
    always:
      - <the> <has|have> been trodden (flat|thin) in the middle and less so at the edges.
      - A good beating would get a (surprising|shameful) amount of dust out of <the>.
      - One edge of <the> has begun to come apart under passing feet.
    usual:
      - <the> <takes|take> the sound out of any footstep that lands there.
      - A corner of <the> curls up, ready to catch a toe.
  - words: [quilt, blanket, duvet, coverlet, bedspread, comforter, eiderdown, bedding]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <is|are> worn along the edge that gets pulled up to the chin.
      - <the> <has|have> seen somebody through a good many (cold|long) nights.
      - A few stitches in <the> are (clumsier|larger) than the rest, where a tear was mended.
    usual:
      - <the> <holds|hold> the warmth of a body for some minutes afterwards.
      - <the> would cover either the shoulders or the feet of a tall sleeper.
  - words: [bedsheet, bed sheet, linen, tablecloth, table cloth, napkin, towel, pillowcase, doily]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <has|have> been washed and wrung out more times than anyone remembers.
      - The ghost of an old (spill|stain) shows on <the> in a good light.
      - A (loose|stray) thread trails from the hem of <the>.
    usual:
      - Straight creases cross <the>, from being folded the same way every time.
      - <the> <smells|smell> faintly of soap and of being put away.
  - words: [pillow, cushion, bolster, hassock, beanbag]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - A (wisp|little) of the filling is escaping through a seam of <the>.
      - <the> <has|have> been leaned on, squashed and thumped back into shape many times.
      - <the> <was|were> sewn and stuffed to make some hard place bearable.
    usual:
      - <the> <keeps|keep> the dent of a hand for a (moment|while) afterwards.
      - <the> <is|are> plump at the edges and rather flatter in the middle.
  - words: [curtain, drape, drapery, window blind, awning, canopy]
    size: large
    made: true
    always:
      - <the> <has|have> faded unevenly, most of all on the side that gets the light.
      - Dust lies along the top of <the>, where nobody (looks|reaches).
      - <the> <was|were> hung to keep off glare, draughts or other people's eyes.
    usual:
      - <the> <stirs|stir> (slightly|a little) with every movement of the air.
      - <the> <hangs|hang> a shade lower at one end than at the other.
  - words: [tapestry, wall hanging, embroidery, needlework, arras]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <was|were> worked a thread at a time, over a great many hours.
      - The back of <the> is a (tangle|muddle) of knots and loose ends.
      - Some of the dyes in <the> have lasted better than others.
    usual:
      - The design of <the> breaks into tiny (steps|stitches) when seen up close.
      - A small slip in the border of <the> was noticed too late to unpick.
  - words: [painting, picture, portrait, oil painting, watercolour, watercolor, artwork]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - Whoever made <the> took more trouble over the middle than the (corners|edges).
      - <the> <shows|show> things as somebody wished them to be remembered.
      - A mark in one corner of <the> may be (a signature|the maker's name).
    usual:
      - <the> <looks|look> best from a few paces back and slightly to one side.
      - The light in <the> falls always from the same side, whatever the hour.
  - words: [mural, fresco, mosaic, frieze, wallpaper, graffiti]
    size: huge
    made: true
    always:
      - <the> <is|are> the work of somebody who could not leave a surface bare.
      - Small (pieces|flakes) of <the> have come away, leaving gaps for the eye to fill.
      - There would be no taking <the> away without doing damage.
    usual:
      - A close look at <the> shows where one spell of work ended and another began.
      - The design of <the> makes (more|better) sense from a distance.
  - words: [statue, sculpture, effigy, colossus, monument, totem pole, totem, gargoyle, figurehead]
    size: large
    made: true
    always:
      - <the> <was|were> shaped to be looked at long after the maker had gone.
      - Tool marks remain on <the>, (round the back|low down) where they were not meant to show.
      - Dirt has settled in the hollows of <the> and deepened every line.
    usual:
      - <the> <seems|seem> to change a little with each (angle|new point) of view.
      - One jutting part of <the> has been rubbed smooth by passing hands.
  - words: [bust, carving, ornament]
    affordances: [gettable]
    size: small
    made: true
    always:
      - Somebody spent (long|patient) hours on the finer details of <the>.
      - Dust has lodged in the crevices of <the>, too deep for a cloth.
      - The underside of <the> was left plain, as nobody was expected to look.
    usual:
      - <the> <has|have> a best side, and <is|are> usually turned to show it.
      - Handling has (smoothed|softened) the parts of <the> that stand out most.
  - words: [flag, banner, pennant, ensign, pennon, streamer, bunting]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <was|were> made to be seen from a long way off.
      - The free edge of <the> has (frayed|worn ragged) with flapping.
      - <the> <has|have> been hung out for occasions that mattered greatly at the time.
    usual:
      - It takes only a (breath|little stir) of air to set <the> rippling.
      - <the> <is|are> stitched double along the edge that takes the strain.
  - words: [mirror, looking glass, wall mirror, dressing mirror]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <has|have> been consulted by many faces and <has|have> kept none of them.
      - (Specks|Spots) have crept in at the edges of <the>, where nothing reflects.
      - A fingerprint sits near the rim of <the>, every line of it clear.
    usual:
      - <the> <gives|give> back everything faithfully, with left and right exchanged.
      - Any movement nearby is (caught|repeated) in <the> and draws the eye.
  - words: [flowerpot, flower pot, planter]
    affordances: [gettable, container]
    size: medium
    made: true
    always:
      - A (small|shallow) nick in the rim of <the> has been there a long while.
      - The inside of <the> was finished with less care than the outside.
      - The foot of <the> is (scratched|worn) from being turned and shifted about.
    usual:
      - <the> <sounds|sound> one short note when flicked with a fingernail.
      - <the> <stands|stand> steadily enough, so long as elbows are kept clear.
  - words: [grandfather clock, longcase clock, wall clock, cuckoo clock, tower clock]
    size: large
    made: true
    always:
      - The face of <the> has been glanced at far more often than looked at.
      - <the> <was|were> put where nobody could claim not to know the time.
      - Dust has found its way into the (works|case) of <the>.
    usual:
      - <the> <ticks|tick> (steadily|evenly), a sound that vanishes until it is listened for.
      - The hands of <the> never seem to move while they are watched.
  - words: [piano, grand piano, harpsichord, pipe organ, harmonium, pianola]
    size: large
    made: true
    always:
      - The middle keys of <the> are far more worn than those at either end.
      - <the> <has|have> endured many hours of (scales|practice) for each hour of music.
      - Getting <the> here took several people and some (bad language|argument).
    usual:
      - One note on <the> is slightly flat, and regular players steer round it.
      - The lowest notes of <the> can be felt as much as heard.

  # Machines and appliances
  - words: [stove, oven, cooker, cookstove, cooking range, grill, barbecue, microwave]
    affordances: [container, surface]
    size: large
    made: true
    always:
      - Old spills have (baked|burnt) on to <the> and are there for good.
      - <the> <has|have> turned out a great many dinners, and ruined a few.
      - A film of grease has (crept|worked) into every seam of <the>.
    usual:
      - <the> <heats|heat> unevenly, in ways a regular cook learns to allow for.
      - The smell of the last meal still hangs about <the>.
  - words: [furnace, kiln, boiler, incinerator, smelter, brazier, forge]
    affordances: [container]
    size: large
    made: true
    always:
      - <the> <was|were> built to hold a fierce heat in one place.
      - Scorch marks spread (outwards|upwards) from the mouth of <the>.
      - <the> <has|have> swallowed a great weight of fuel in <its|their> time.
    usual:
      - Once fired, <the> <stays|stay> too hot to touch for (hours|a long while).
      - A dry, (scorched|sooty) smell hangs in the air around <the>.
  - words: [fridge, refrigerator, freezer, icebox, ice box]
    affordances: [container]
    size: large
    made: true
    always:
      - <the> <was|were> built thick in the walls, to keep warmth away from food.
      - The smell of some (forgotten|long-gone) leftover has never quite left <the>.
      - Hopeful hands have (smudged|worn) the place where <the> <opens|open>.
    usual:
      - Cold air slides out of <the> at every opening and sinks to ankle height.
      - Beads of damp form along the seal of <the>.
  - words: [washing machine, dishwasher, dryer, tumble dryer]
    affordances: [container]
    size: large
    made: true
    always:
      - <the> <was|were> bought to take over a chore that nobody wanted.
      - Of all the settings on <the>, only (one shows|two show) any wear.
      - A (trace|line) of old soap and fluff clings round the door of <the>.
    usual:
      - When running, <the> <rumbles|rumble> and <pauses|pause> according to some private plan.
      - <the> <smells|smell> of detergent and warm, damp air.
  - words: [machine, machinery, mechanism, apparatus, contraption, clockwork]
    size: large
    made: true
    always:
      - Every part of <the> was put there for a reason, not always an obvious one.
      - <the> <has|have> been taken apart and put together again (at least once|more than once).
      - Old grease has (collected|hardened) wherever one piece of <the> meets another.
    usual:
      - Moving one part of <the> makes another move, some way off.
      - <the> <looks|look> like a poor place to put a finger.
  - words: [engine, motor, generator, turbine, dynamo, steam engine, pump, compressor]
    size: large
    made: true
    always:
      - <the> <was|were> built to repeat one movement, over and over, without tiring.
      - Oil has (crept|seeped) from the joints of <the> and gathered a coat of dust.
      - The bolts on <the> are rounded from many (tightenings|repairs).
    usual:
      - At work, <the> <sets|set> up a throb that comes through the soles of the feet.
      - Anyone who tends <the> could tell by ear when something was wrong.
  - words: [console, control panel, terminal, dashboard, switchboard, instrument panel, mainframe, computer]
    size: large
    made: true
    always:
      - A few of the controls on <the> are worn, and the rest hardly touched.
      - <the> <was|were> laid out by somebody who already knew how everything worked.
      - Behind the front of <the> lies more wiring than anyone would care to (trace|sort out).
    usual:
      - <the> <does|do> exactly as instructed, which is not always what was meant.
      - <the> <gives|give> off a (faint|low) hum and a little warmth when in use.
  - words: [television, tv, monitor, viewscreen, display screen, television set]
    size: medium
    affordances: [gettable]
    made: true
    always:
      - <the> <has|have> been stared at for more hours than anyone would admit.
      - Dust clings to the face of <the>, with one (finger mark|swipe) through it.
      - The back of <the> is all (sockets|fittings) and warnings in small print.
    usual:
      - Between pictures, <the> <shows|show> a dim reflection of whoever is watching.
      - <the> <is|are> hard to ignore when switched on, whatever is showing.
  - words: [vending machine, slot machine, jukebox, arcade machine, pinball machine, ticket machine]
    size: large
    made: true
    always:
      - The slot of <the> is ringed with scratches from (hurried|fumbled) payments.
      - A dent low on <the> marks the opinion of a disappointed customer.
      - <the> <was|were> built to take money without needing to be polite.
    usual:
      - <the> <thinks|think> over each payment with a series of (clicks|clunks).
      - The front of <the> is designed to catch the eye of anyone with time to spare.
  - words: [loom, spinning wheel, sewing machine, spindle wheel]
    size: large
    made: true
    always:
      - (Lint|Fluff) has gathered in every joint and corner of <the>.
      - Running thread has cut a fine groove in <the>, a little at a time.
      - <the> <has|have> clothed a fair number of people, by slow degrees.
    usual:
      - In practised hands, <the> <keeps|keep> up a (steady|quick), even rhythm.
      - One tangle is enough to bring <the> to a dead stop.
  - words: [winch, windlass, capstan, hoist, pulley, derrick, crane]
    size: large
    made: true
    always:
      - <the> <was|were> rigged to shift loads that no back could manage.
      - A line under strain has (worn|bitten) a groove into <the>.
      - Old grease is (caked|packed) round the axle of <the>.
    usual:
      - <the> <creaks|creak> under load, a little more with every turn.
      - <the> <trades|trade> a great deal of winding for a very little movement.
  - words: [millstone, grindstone, quern, grinding wheel]
    size: large
    made: true
    always:
      - <the> <has|have> gone round countless times without getting anywhere.
      - The working face of <the> is scored with (fine|shallow) curved lines.
      - Powder from old grinding is (lodged|packed) in every pit of <the>.
    usual:
      - <the> <is|are> hard to start turning, and <rasps|rasp> loudly once under way.
      - <the> would take the skin off a careless knuckle in a moment.
  - words: [cannon, catapult, ballista, trebuchet, artillery, howitzer, siege engine]
    size: huge
    made: true
    always:
      - <the> <was|were> built to do harm from a (safe|considerable) distance.
      - The shock of firing has (strained|marked) the mountings of <the>.
      - Hauling <the> into place was the work of a whole crew.
    usual:
      - <the> <is|are> slow to load and slower still to aim.
      - Nobody who understood <the> would choose to stand in front.

  # Vehicles and boats
  - words: [cart, wagon, waggon, handcart, oxcart, dray, hay wagon, covered wagon, minecart, mine cart]
    affordances: [container]
    size: large
    made: true
    always:
      - The bed of <the> is (scraped|gouged) by loads shoved on and dragged off.
      - Dirt from many journeys has dried round the axles of <the>.
      - <the> <has|have> often carried more than the builder had in mind.
    usual:
      - One wheel of <the> (squeaks|groans) once in every turn.
      - <the> <passes|pass> on every bump in the way to whatever is riding.
  - words: [wheelbarrow, barrow, trolley, pushcart, shopping cart, hand truck]
    affordances: [container]
    size: large
    made: true
    always:
      - The grip of <the> has been worn (smooth|shiny) by pushing hands.
      - <the> <bears|bear> the dents of many a corner taken too tightly.
      - <the> <was|were> made to turn several trips on foot into one.
    usual:
      - <the> <pulls|pull> (stubbornly|a little) to one side when wheeled along.
      - <the> <rattles|rattle> most when there is least to carry.
  - words: [carriage, stagecoach, buggy, hansom, chariot, rickshaw, coach]
    affordances: [container]
    size: huge
    made: true
    always:
      - <the> <was|were> built so that some could ride while others did the pulling.
      - The wheels of <the> have flung road dirt up along both sides.
      - Boots have (scuffed|worn) the place where riders climb into <the>.
    usual:
      - <the> <dips|dip> and <creaks|creak> whenever anybody steps aboard.
      - At any speed, a rider in <the> would want (a handhold|something to hold).
  - words: [car, automobile, taxi, cab, jeep, sedan, limousine, motorcar, police car]
    affordances: [container]
    size: huge
    made: true
    always:
      - The driver's seat of <the> has had far more wear than the others.
      - A (scrape|dent) on one corner of <the> recalls a misjudged turn.
      - Road grime has worked into every seam along the bottom of <the>.
    usual:
      - Inside, <the> <smells|smell> of upholstery and (long journeys|stale air).
      - The windscreen of <the> is cleanest in the sweep of the wipers.
  - words: [truck, lorry, van, bus, pickup, ambulance, fire engine, fire truck, tractor, bulldozer]
    affordances: [container]
    size: huge
    made: true
    always:
      - <the> <was|were> built for daily work, and <has|have> the scrapes to prove it.
      - The driver's step on <the> has been (kicked|trodden) down to a shine.
      - A (smell|whiff) of oil and road dirt clings to the underside of <the>.
    usual:
      - <the> <needs|need> a good deal of room to turn round in.
      - Starting <the> sets every loose fitting (buzzing|rattling) at once.
  - words: [bicycle, bike, motorcycle, motorbike, scooter, moped, tricycle]
    size: large
    made: true
    always:
      - The handlebars of <the> are (scuffed|scraped) at one end from a fall.
      - <the> <offers|offer> a rider no shelter at all, and never pretended to.
      - Grit thrown up by the wheels has (peppered|speckled) the frame of <the>.
    usual:
      - <the> could slip through gaps that would stop anything wider.
      - The brakes of <the> work, with a squeal that does for a warning.
  - words: [train, locomotive, tram, streetcar, railcar, boxcar, caboose]
    affordances: [container]
    size: huge
    made: true
    always:
      - <the> <was|were> built to go where the rails go and nowhere else.
      - Mile upon mile of track has (worn|ground) the wheels of <the>.
      - Grime streaks the sides of <the>, drawn out lengthways by speed.
    usual:
      - <the> <takes|take> a long while to get going, and as long to stop.
      - A smell of (grease|oil) and hot brakes lingers beneath <the>.
  - words: [sled, sledge, sleigh, toboggan, dogsled]
    affordances: [surface]
    size: large
    made: true
    always:
      - The underside of <the> is (scored|scratched) from end to end by hidden stones.
      - <the> <was|were> made to slide where wheels would only sink.
      - The front of <the> has met more than one (bank|obstacle) head on.
    usual:
      - <the> <is|are> much better at going than at stopping.
      - On good snow, <the> would run with no more sound than a hiss.
  - words: [boat, rowboat, rowing boat, dinghy, skiff, canoe, kayak, punt, gondola, coracle, lifeboat, raft]
    affordances: [container]
    size: large
    made: true
    always:
      - The bottom of <the> is (scraped|scored) from being run into the shallows.
      - A stain along <the> shows how deep <it has|they have> sat in the water.
      - The smell of (weed|bilge) and wet rope has soaked into <the>.
    usual:
      - Afloat, <the> would (rock|tip) sharply under anyone who stood up too fast.
      - <the> <lets|let> in a little water, though no more than most.
  - words: [ship, galleon, schooner, frigate, yacht, barge, ferry, steamer, trawler, longship, warship, sailboat]
    affordances: [container]
    size: huge
    made: true
    always:
      - Weed has left its mark along the waterline of <the>.
      - The sides of <the> are (rubbed|scarred) from coming alongside too briskly.
      - People have trusted their lives to <the>, a long way from dry land.
    usual:
      - There is always something aboard <the> that needs (scrubbing|mending) or making fast.
      - Under way, <the> <answers|answer> the helm in <its|their> own good time.
  - words: [spaceship, spacecraft, starship, shuttle, rocket, escape pod, space capsule, lander, flying saucer]
    affordances: [container]
    size: huge
    made: true
    always:
      - The hull of <the> is (pitted|freckled) by specks met at enormous speed.
      - <the> <was|were> built to cross distances with nothing in them to breathe.
      - Fierce heat has (streaked|discoloured) <the> all around the engines.
    usual:
      - Every seam on <the> has been sealed, checked and then checked again.
      - <the> <has|have> very little room inside that is not needed for something.
  - words: [aeroplane, airplane, plane, aircraft, biplane, helicopter, glider, jet, airship]
    affordances: [container]
    size: huge
    made: true
    always:
      - <the> <was|were> built as lightly as the makers dared.
      - Rushing air has (scoured|worn) the nose of <the> more than any other part.
      - The skin of <the> is thinner than a passenger would like to know.
    usual:
      - <the> <is|are> awkward on the ground and at ease only in the air.
      - A careful pilot would walk (all|twice) round <the> before every flight.
  - words: [tent, yurt, marquee, tepee, teepee]
    affordances: [container]
    size: large
    made: true
    always:
      - <the> <was|were> made to be put up, taken down and carried somewhere else.
      - The skirts of <the> are stained with the soil of (several|earlier) camps.
      - Creases run across <the> from being packed in a hurry.
    usual:
      - <the> <keeps|keep> out (most|the worst) of the weather and none of the noise.
      - The sides of <the> swell and slacken as the air moves.

  # Food
  - words: [bread, loaf, baguette, bun, bread roll, flatbread, bagel, toast, cornbread, sourdough]
    affordances: [gettable, food]
    size: small
    always:
      - <the> <is|are> darker on one side, where the heat was (fiercest|strongest).
      - <the> <sheds|shed> a few crumbs at the slightest handling.
      - <the> began as a lump of dough and somebody's (hard|morning's) work.
    usual:
      - <the> <has|have> the plain, comforting smell of a baker's oven.
      - <the> would go well with butter, or with (hunger|a good appetite) alone.
  - words: [cake, cupcake, muffin, pastry, doughnut, donut, scone, brownie, gingerbread, fruitcake]
    affordances: [gettable, food]
    size: small
    always:
      - <the> <was|were> made for pleasure, with no thought of anybody's health.
      - It would be hard to eat <the> in secret, on account of the crumbs.
      - A good deal of (mixing|measuring) went into <the>, for a few minutes' eating.
    usual:
      - <the> <smells|smell> (sweetly|richly) of butter and a warm kitchen.
      - <the> would leave the fingers in need of licking.
  - words: [pie, tart, pasty, quiche, turnover, meat pie, apple pie]
    affordances: [gettable, food]
    size: small
    always:
      - The crust of <the> was (pinched|crimped) round the edge by somebody's thumb.
      - A little filling has (bubbled|leaked) out of <the> and baked hard.
      - The pastry of <the> is thickest just where the filling gives out.
    usual:
      - <the> <smells|smell> good enough to need guarding while <it cools|they cool>.
      - Flakes of pastry come away from <the> at a touch.
  - words: [biscuit, cookie, cracker, wafer, hardtack, oatcake, shortbread, pretzel]
    affordances: [gettable, food]
    size: tiny
    always:
      - <the> <was|were> baked in a batch, among others much the same.
      - The edges of <the> have (crumbled|chipped) a little along the way.
      - <the> would not survive long loose in a pocket.
    usual:
      - <the> <is|are> dry enough to call for something to drink.
      - <the> would (take the edge off|quieten) hunger without making a meal.
  - words: [cheese, cheddar, brie, goat cheese, cheese wheel]
    affordances: [gettable, food]
    size: small
    always:
      - <the> <is|are> what becomes of milk, given salt and patience.
      - The smell of <the> gets into anything kept (nearby|alongside).
      - <the> would be of (great|keen) interest to any mouse.
    usual:
      - <the> <is|are> a little drier at the outside than in the middle.
      - With a piece of bread, <the> would pass for a meal.
  - words: [meat, beef, pork, mutton, venison, steak, roast, pork chop, lamb chop, drumstick, haunch, veal]
    affordances: [gettable, food]
    size: small
    always:
      - <the> <was|were> cut by somebody who knew where the joints lie.
      - A (seam|streak) of fat runs through <the>, following the grain.
      - Any dog would take a (close|deep) interest in <the>.
    usual:
      - <the> <leaves|leave> a greasy mark wherever <it is|they are> set down.
      - <the> would make a solid meal, and be better for some salt.
  - words: [sausage, ham, bacon, salami, jerky, salt pork, dried meat, pepperoni]
    affordances: [gettable, food]
    size: small
    always:
      - A good deal of salt went into the making of <the>.
      - <the> <is|are> a butcher's way of making an animal (last|go further).
      - The smell of <the> stays on the fingers long after handling.
    usual:
      - <the> <has|have> a (rich|strong), savoury scent that sets the mouth watering.
      - Anyone who ate <the> would soon be looking for a drink.
  - words: [kipper, fillet, smoked fish, dried fish, salted fish, fried fish, sardine, anchovy]
    affordances: [gettable, food]
    size: small
    always:
      - <the> can be smelt some time before <it is|they are> seen.
      - There is (probably|very likely) a small bone somewhere in <the>.
      - A cat would go to (some|considerable) trouble to get at <the>.
    usual:
      - The flesh of <the> comes apart neatly along the grain.
      - <the> <leaves|leave> a trace of oil on whatever <it touches|they touch>.
  - words: [egg, hen egg, duck egg, goose egg]
    affordances: [gettable, food]
    size: tiny
    always:
      - <the> <was|were> laid by a creature that had other plans for <it|them>.
      - <the> would come off (worst|badly) in almost any collision.
      - <the> came into the world already packed, without a seam or a lid.
    usual:
      - <the> <sits|sit> in the palm with a (small, definite|neat, surprising) weight.
      - <the> <is|are> best carried slowly and not in a pocket.
  - words: [soup, stew, broth, chowder, gumbo, curry, goulash, pottage, casserole]
    affordances: [gettable, food]
    size: small
    always:
      - <the> <was|were> simmered until the ingredients stopped being separate things.
      - The best of <the> has (sunk|settled) to the bottom, as it always does.
      - <the> could be stretched to feed one more by adding water.
    usual:
      - <the> <smells|smell> of (onion|seasoning) and long, slow cooking.
      - A few beads of fat drift on the surface of <the>.
  - words: [porridge, gruel, oatmeal, mush, mash]
    affordances: [gettable, food]
    size: small
    mass: true
    always:
      - <the> was boiled and stirred until no chewing was required.
      - There are a few lumps in <the> that the spoon (missed|never found).
      - Left to dry, <the> would set on a bowl like mortar.
    usual:
      - <the> smells of very little, and is (meant|there) to fill a stomach.
      - A thin skin forms on <the> whenever it is left to stand.
  - words: [meal, dinner, supper, breakfast, lunch, food, leftover, snack, feast]
    affordances: [gettable, food]
    size: small
    always:
      - Somebody went to the trouble of getting <the> ready to eat.
      - <the> <was|were> put together from whatever (was to hand|could be had).
      - How good <the> <looks|look> depends a great deal on when one last ate.
    usual:
      - The smell of <the> is enough to set an empty stomach (growling|talking).
      - <the> would not last long in front of a hungry traveller.
  - words: [ration, provision, ration pack, trail mix, protein bar, pemmican, canned food]
    affordances: [gettable, food]
    size: small
    always:
      - <the> <was|were> chosen for keeping well, with flavour (a long way second|hardly considered).
      - Somebody has worked out exactly how long a person can last on <the>.
      - <the> <is|are> meant for places where nothing better can be had.
    usual:
      - <the> <packs|pack> a good deal of nourishment into very little room.
      - <the> would taste (much|exactly) the same next month as today.
  - words: [sandwich, burger, hamburger, hot dog, taco, burrito, pizza, kebab]
    affordances: [gettable, food]
    size: small
    always:
      - <the> <was|were> put together to be eaten without knife or fork.
      - The good part of <the> is not quite evenly (spread|shared out).
      - Something is always about to (slide|fall) off one end of <the>.
    usual:
      - <the> <calls|call> for both hands and a forward lean.
      - <the> would do for a meal, for somebody in a hurry.
  - words: [sweet, candy, toffee, chocolate, lollipop, fudge, caramel, bonbon, marzipan, liquorice, licorice, candy bar]
    affordances: [gettable, food]
    size: tiny
    always:
      - <the> <is|are> mostly sugar, and no use to anybody's teeth.
      - <the> would buy the (loyalty|silence) of a small child for several minutes.
      - A warm pocket would make a sticky mess of <the>.
    usual:
      - <the> <has|have> a (rich|sugary) smell that makes saving <it|them> for later unlikely.
      - <the> could be made to last, by someone with the willpower.
  - words: [pudding, custard, trifle, ice cream, mousse, dessert, sundae]
    affordances: [gettable, food]
    size: small
    always:
      - <the> <was|were> meant as a reward for getting through the rest of a meal.
      - <the> <is|are> a job for a spoon, and would not travel well.
      - Whoever made <the> was (generous|free) with the richer ingredients.
    usual:
      - <the> <is|are> soft enough to need (hardly any|very little) chewing.
      - Most people could find room for <the>, however full they claimed to be.
  - words: [honey, jam, marmalade, syrup, treacle, molasses, jelly]
    affordances: [gettable, food]
    size: small
    always:
      - A little of <the> would make everything within reach sticky.
      - <the> would bring (ants|wasps) from a remarkable distance.
      - <the> <is|are> sweetness stored up against a plainer time of year.
    usual:
      - <the> <clings|cling> to a spoon and <lets|let> go (slowly|unwillingly).
      - Light passing through <the> comes out warmer than it went in.
  - words: [butter, lard, margarine, dripping, suet, tallow]
    affordances: [gettable, food]
    size: small
    mass: true
    always:
      - <the> leaves a (shine|grease mark) on everything it touches.
      - <the> is nearly all fat, and would spit in a hot pan.
      - Any strong smell kept near <the> finds its way in.
    usual:
      - <the> (softens|starts to give) at the warmth of a fingertip.
      - <the> keeps the mark of the last knife that went through it.
  - words: [apple, pear, quince, crab apple]
    affordances: [gettable, food]
    size: small
    always:
      - <the> <has|have> a small (dimple|pucker) at the base, where the blossom used to be.
      - <the> took a whole summer to swell on the branch.
      - A (bruise|blemish) on one side of <the> shows how <it|they> came down.
    usual:
      - <the> <is|are> firm under the thumb and <smells|smell> of orchards.
      - The skin of <the> would come up well with a rub on a sleeve.
  - words: [orange, lemon, lime, grapefruit, tangerine, clementine]
    affordances: [gettable, food]
    size: small
    always:
      - The peel of <the> is dimpled all over with tiny pores.
      - <the> grew ready divided into segments, as though for sharing.
      - The juice of <the> would find any (cut|scratch) on a hand at once.
    usual:
      - A thumbnail pressed into <the> lets out a fine, (sharp|stinging) spray.
      - The clean scent of <the> lingers on the fingers for hours.
  - words: [peach, plum, cherry, apricot, mango, nectarine, damson]
    affordances: [gettable, food]
    size: small
    always:
      - <the> grew round a stone hard enough to surprise a tooth.
      - The (thin|tender) skin of <the> shows every knock <it has|they have> had.
      - For <the>, the time between too early and too late is very short.
    usual:
      - A bite of <the> would send juice running down the (chin|wrist).
      - <the> <smells|smell> sweetest just where the stalk was joined.
  - words: [berry, blackberry, blueberry, raspberry, strawberry, grape, currant, cranberry, gooseberry, elderberry]
    affordances: [gettable, food]
    size: tiny
    always:
      - <the> escaped the birds, which is more than most of the crop did.
      - It would take (very little|only a pinch) to squash <the> flat.
      - Gathering enough of <the> for a meal would be slow work.
    usual:
      - <the> could be sweet or sharp, and only tasting will settle it.
      - The juice of <the> lies just under a (thin|delicate) skin.
  - words: [fruit, banana, melon, watermelon, pineapple, fig, pomegranate, papaya, coconut]
    affordances: [gettable, food]
    size: small
    always:
      - <the> <has|have> a (scar|mark) where <it was|they were> joined to the plant.
      - A long spell of warmth went into the growing of <the>.
      - The outside of <the> has picked up a few (scuffs|blemishes) since the picking.
    usual:
      - <the> <is|are> heavy for <its|their> size, which is a good sign.
      - <the> <keeps|keep> all the sweetness on the inside, under the skin.
  - words: [potato, carrot, turnip, parsnip, beet, beetroot, radish, yam, swede, sweet potato]
    affordances: [gettable, food]
    size: small
    always:
      - <the> did all <its|their> growing underground, shouldering the soil aside.
      - <the> <is|are> a little (lopsided|uneven), perhaps from meeting a stone.
      - Somebody had to bend down and (pull|dig) to get <the>.
    usual:
      - <the> <has|have> a plain, earthy smell and would keep for weeks somewhere cool.
      - <the> would be a solid addition to any cooking pot.
  - words: [onion, garlic, leek, shallot, scallion]
    affordances: [gettable, food]
    size: small
    always:
      - <the> would stay on the breath for the rest of the day.
      - <the> grew wrapped in one (thin|close) layer after another.
      - The smell of <the> passes to the hands and (survives|outlasts) washing.
    usual:
      - A knife put through <the> would soon make the eyes prickle.
      - Half the dinners in the world begin with something like <the>.
  - words: [cabbage, lettuce, spinach, kale, salad, celery, broccoli, cauliflower, vegetable]
    affordances: [gettable, food]
    size: small
    always:
      - Something small had a (nibble|taste) of <the> before the picking.
      - <the> <is|are> the sort of thing children are told is good for them.
      - Somebody spent weeks keeping (slugs|weeds) away from <the>.
    usual:
      - <the> <smells|smell> of the garden and would be better for a rinse.
      - <the> will not stay at <its|their> best for many more days.
  - words: [pumpkin, squash, marrow, cucumber, tomato, courgette, zucchini, aubergine, eggplant]
    affordances: [gettable, food]
    size: small
    always:
      - <the> began as a flower and swelled from there, (day by day|week by week).
      - A good deal of watering went into <the>, and most of it stayed.
      - <the> <has|have> a (rough|dry) mark at the end where the stalk joined.
    usual:
      - The skin of <the> is stretched tight over flesh and seeds.
      - <the> <feels|feel> cool and pleasantly weighty in the hand.
  - words: [nut, walnut, hazelnut, almond, chestnut, peanut, pecan, acorn]
    affordances: [gettable, food]
    size: tiny
    always:
      - <the> <was|were> meant to become a whole plant, given the chance.
      - A squirrel would (bury|hide) <the> and then forget where.
      - <the> grew in a shell, which was supposed to put off the hungry.
    usual:
      - <the> <makes|make> a (small, dry|light) click against anything hard.
      - There is more nourishment in <the> than the size suggests.
  - words: [grain, wheat, barley, oat, rice, corn, maize, rye, millet, bean, lentil, pea, cereal]
    affordances: [gettable, food]
    size: small
    always:
      - <the> <is|are> a small part of somebody's (harvest|year in the fields).
      - Mice and birds would be glad of <the>, given half a chance.
      - Whole countries have lived on little else than food like <the>.
    usual:
      - <the> <has|have> a (mild|faint), starchy smell and <needs|need> salt to be interesting.
      - Properly dried, <the> would keep until the next harvest.
  - words: [flour, cornmeal, sugar, salt, baking powder]
    affordances: [gettable, food]
    size: small
    mass: true
    always:
      - <the> would find its way out through the smallest hole in a bag.
      - A little damp is enough to turn <the> (lumpy|to lumps).
      - <the> is no meal in itself, though a cook would soon miss it.
    usual:
      - <the> pours with a (soft|faint) hiss and settles in a cone.
      - Some of <the> clings to any finger that tests it.
  - words: [spice, pepper, cinnamon, nutmeg, saffron, ginger, paprika, clove]
    affordances: [gettable, food]
    size: tiny
    always:
      - A very little of <the> is enough to change a whole pot.
      - <the> <was|were> grown for flavour alone, and would fill nobody up.
      - The scent of <the> (stays|lingers) in whatever <it has|they have> been kept in.
    usual:
      - A deep sniff of <the> leaves the nose (tingling|prickling).
      - <the> would do a lot to rescue a dull dinner.

  # Drink and potions
  - words: [water, drinking water, rainwater, spring water, well water]
    affordances: [drink]
    size: medium
    mass: true
    always:
      - <the> has been rain at one time or another, and will be again.
      - <the> takes the shape of whatever holds it and looks for a way out.
      - Any light that falls on <the> comes back (bent|slightly altered).
    usual:
      - The least (tremor|touch) sends rings across the surface of <the>.
      - <the> has hardly any smell, and thirst would make it delicious.
  - words: [ale, beer, lager, stout, cider, mead]
    affordances: [gettable, drink]
    size: small
    always:
      - <the> <was|were> left to ferment by somebody who knew when to stop.
      - Enough of <the> would make anyone believe they could sing.
      - Spilt, <the> would leave a (sticky|tacky) patch and a lasting smell.
    usual:
      - <the> <has|have> a (yeasty|ripe) smell that brings taverns to mind.
      - A few small bubbles climb through <the> and gather at the edge.
  - words: [wine, claret, sherry, champagne, red wine, white wine, port wine]
    affordances: [gettable, drink]
    size: small
    always:
      - <the> <is|are> all that remains of one year's grapes from somebody's hillside.
      - There are people who could talk about <the> for (an hour|a whole evening).
      - <the> spent a long while in the dark before being thought ready.
    usual:
      - <the> <smells|smell> of fruit, with something (sharper|older) underneath.
      - When swirled, <the> <leaves|leave> a thin film that slides slowly back down.
  - words: [whisky, whiskey, rum, gin, brandy, vodka, bourbon, liquor, moonshine, tequila, grog]
    affordances: [gettable, drink]
    size: small
    always:
      - <the> came out of a still one (slow|patient) drop at a time.
      - <the> <has|have> been recommended for colds, shocks and most other occasions.
      - Too much of <the> would be (regretted|paid for) in the morning.
    usual:
      - The fumes of <the> reach the nose well ahead of the taste.
      - A mouthful of <the> could be felt all the way down.
  - words: [tea, coffee, cocoa, hot chocolate, espresso, herbal tea]
    affordances: [gettable, drink]
    size: small
    always:
      - <the> <is|are> as much an excuse to sit down as a drink.
      - <the> would leave a (stubborn|lasting) ring inside any cup.
      - Everybody has a view on how <the> ought to be made.
    usual:
      - <the> <has|have> a (comforting|homely) smell with a slightly bitter edge.
      - <the> <is|are> best taken in sips, with nothing else to do.
  - words: [milk, cream, buttermilk, goat milk]
    affordances: [gettable, drink]
    size: small
    mass: true
    always:
      - <the> leaves a (cloudy|pale) film on whatever it is poured from.
      - <the> is owed to somebody who got up early for the milking.
      - Warmth and time are both (unkind|hard) on the likes of <the>.
    usual:
      - <the> would leave a moustache on a hasty drinker.
      - A cat would cross a room for <the>, while pretending otherwise.
  - words: [juice, lemonade, soda, cola, cordial, soft drink, sarsaparilla, root beer]
    affordances: [gettable, drink]
    size: small
    always:
      - <the> <was|were> made for people who find plain water dull.
      - A spill of <the> would dry (sticky|tacky) and bring the wasps.
      - <the> <is|are> meant to be drunk cold, and soon.
    usual:
      - <the> <smells|smell> sweet, with a (tang|sharpness) that makes the mouth water.
      - <the> would put off thirst for a while and leave the head clear.
  - words: [potion, elixir, philtre, philter, brew, concoction]
    affordances: [gettable, drink]
    size: small
    always:
      - <the> <was|were> mixed to a recipe that the maker did not share.
      - A fine sediment (drifts|turns) in <the>, too small to identify.
      - Whatever <the> <does|do>, the smell gives very little warning of it.
    usual:
      - <the> <goes|go> on (swirling|moving) for a while after being set down.
      - <the> <is|are> probably best swallowed quickly, if at all.
  - words: [medicine, tonic, tincture, remedy, antidote, serum, laudanum, cough syrup]
    affordances: [gettable, drink]
    size: small
    always:
      - <the> <was|were> measured out with care, the dose being what matters.
      - Somebody unwell has pinned a good deal of hope on the likes of <the>.
      - <the> <was|were> made up to do good, with no (thought|regard) for the taste.
    usual:
      - <the> <has|have> a (bitter|sharp) smell that brings sickrooms to mind.
      - Twice as much of <the> would not be twice as good.
  - words: [poison, venom, toxin, arsenic, cyanide, acid]
    affordances: [gettable]
    size: small
    always:
      - It would take very little of <the> to do lasting harm.
      - <the> <looks|look> a good deal more innocent than <it is|they are>.
      - <the> should be kept (well|far) away from anything meant for the table.
    usual:
      - Anyone who handles <the> does so slowly, and washes afterwards.
      - <the> would (work|act) just as well on friend as on enemy.

  # Plants and trees
  - words: [tree, oak, elm, beech, maple, ash tree, sycamore, birch, poplar, willow, aspen, cottonwood, hawthorn]
    size: huge
    always:
      - <the> <has|have> spent a whole life on one spot, adding a ring a year.
      - A (knot|scar) on the trunk of <the> shows where a limb was lost.
      - The roots of <the> reach a good deal further than anyone would guess.
    usual:
      - The highest twigs of <the> (stir|move) even when the air below seems still.
      - Small insects go about their business up and down the bark of <the>.
  - words: [pine, fir, spruce, cedar, pine tree, fir tree, conifer, redwood, evergreen, yew]
    size: huge
    always:
      - Resin has (run|oozed) down the trunk of <the> and hardened in beads.
      - <the> <has|have> dropped a great many needles over the years.
      - The lowest branches of <the> died back long ago, leaving (sharp|dry) stubs.
    usual:
      - <the> <gives|give> off a clean, sharp scent that clears the head.
      - Moving air makes a long hushing sound in <the>.
  - words: [apple tree, fruit tree, pear tree, cherry tree, plum tree, olive tree, orange tree, fig tree]
    size: huge
    always:
      - Old pruning cuts show on <the>, where somebody hoped for a better crop.
      - The bark of <the> is (scuffed|rubbed) at the fork, where pickers put a foot.
      - <the> <has|have> fed more birds than people over the years.
    usual:
      - The best of the crop from <the> always grows just out of reach.
      - The branches of <the> (spread|bend) outwards, shaped by the weight of past harvests.
  - words: [palm tree, palm, coconut palm, date palm]
    size: huge
    always:
      - The trunk of <the> is (ringed|marked) with the scars of fallen fronds.
      - <the> <has|have> put everything into going up, without troubling to branch.
      - Coarse fibres (hang|fray) from <the> like the ends of old rope.
    usual:
      - The fronds of <the> clatter drily together at any breath of air.
      - <the> <casts|cast> a ragged patch of shade, hardly enough to share.
  - words: [stump, tree stump, log, tree trunk, fallen tree]
    affordances: [surface]
    size: large
    always:
      - <the> <was|were> once part of a standing tree, and took years to grow.
      - Beetles have (bored|worked) their way into <the>, leaving neat round holes.
      - A split runs into <the>, following the line of the grain.
    usual:
      - <the> would do as a seat, for anyone not fussy about their clothes.
      - A patient person could count the (years|rings) in the end of <the>.
  - words: [branch, twig, bough, driftwood, firewood, kindling, brushwood]
    affordances: [gettable]
    size: medium
    always:
      - <the> <shows|show> a knot or two where side shoots once grew.
      - <the> once held leaves up to the light, as part of some tree.
      - The grain of <the> shows (plainly|clearly) wherever the bark has gone.
    usual:
      - Thoroughly dry, <the> would burn with a (cheerful|brisk) crackle.
      - <the> <leaves|leave> specks of bark and dirt on the hands.
  - words: [bush, shrub, hedge, hedgerow, shrubbery, undergrowth, sagebrush, heather]
    size: large
    always:
      - <the> <is|are> a tangle of twigs inside, crossing in every direction.
      - Bits of (dead leaf|blown litter) have lodged deep in <the>.
      - Anything dropped into <the> would take a good deal of finding.
    usual:
      - <the> <keeps|keep> most of <its|their> growth on the outside, where the light is.
      - <the> <rustles|rustle> (loudly|all over) when anything pushes its way past.
  - words: [bramble, briar, brier, thornbush, thistle, gorse, cactus, prickly pear]
    size: large
    always:
      - <the> <is|are> armed at every point where a hand might take hold.
      - A wisp of (fluff|hair) caught on <the> shows that something came too close.
      - <the> <has|have> been left well alone by most grazing animals.
    usual:
      - <the> <thrives|thrive> on neglect and would be painful to clear.
      - <the> would (catch|snag) a passing sleeve and be slow to give it back.
  - words: [vine, ivy, creeper, liana, grapevine, honeysuckle, wisteria]
    size: large
    always:
      - <the> <has|have> got this far by holding on to other things.
      - The stems of <the> (twist|wind) over one another like badly laid rope.
      - It is hard to tell where <the> <begins|begin> and where <it ends|they end>.
    usual:
      - The newest shoots of <the> are (feeling|reaching) about for a fresh grip.
      - A tug on one strand of <the> shakes others a long way off.
  - words: [flower, blossom, bloom, wildflower, daisy, lily, tulip, poppy, orchid, daffodil, violet, sunflower, lotus, rose, bouquet]
    affordances: [gettable]
    size: small
    always:
      - <the> grew to catch the eye of insects, and people are an accident.
      - The petals of <the> were once (folded|packed) away in a tight bud.
      - <the> <was|were> never going to last, which is part of the appeal.
    usual:
      - A (dusting|trace) of pollen lies deep in the heart of <the>.
      - Held to the light, the petals of <the> show (fine|faint) veins.
  - words: [herb, mint, thyme, rosemary, basil, parsley, lavender, chamomile, camomile, oregano]
    affordances: [gettable, food]
    size: small
    always:
      - <the> <is|are> valued for scent and flavour far more than for looks.
      - Cooks and healers both have their (uses|plans) for <the>.
      - Even a pinch of <the> would be noticed in hot water.
    usual:
      - Rubbed between finger and thumb, <the> <gives|give> off a (clean|strong) fragrance.
      - Hung somewhere airy, <the> would keep <its|their> scent for months.
  - words: [plant, fern, weed, houseplant, potted plant, seedling, sapling, nettle]
    affordances: [gettable]
    size: medium
    always:
      - <the> <has|have> grown slightly crooked, reaching for the best of the light.
      - <the> started from almost nothing, on water, dirt and daylight.
      - Something has (chewed|bitten) a neat notch out of <the>.
    usual:
      - The newest growth on <the> is (softer|more tender) than the rest.
      - <the> <trembles|tremble> a little whenever the air is disturbed.
  - words: [grass, reed, bulrush, sedge, cattail, bamboo, turf]
    affordances: [gettable]
    size: medium
    always:
      - <the> grew in long, narrow blades, with the veins all running one way.
      - Cutting <the> back would do little to discourage the roots.
      - An edge of <the> could (nick|cut) a finger drawn along it too fast.
    usual:
      - <the> <bends|bend> with a (dry|soft) whisper and <springs|spring> back again.
      - Tiny creatures live whole lives down among the stems of <the>.
  - words: [leaf, foliage, frond, petal, leaf litter]
    affordances: [gettable]
    size: small
    always:
      - Fine veins run through <the>, (dividing|branching) until they are too small to follow.
      - <the> once unfolded from a bud, already the right shape.
      - The two sides of <the> are not quite the same shade.
    usual:
      - It takes (hardly any|very little) movement of the air to stir <the>.
      - <the> <is|are> thin enough to let a strong light through.
  - words: [moss, lichen, mould, mold, mildew, algae]
    affordances: [gettable]
    size: small
    mass: true
    always:
      - <the> has spread (slowly|quietly), without anything that could be called a root.
      - Seen very close, <the> is like a whole country in miniature.
      - <the> got its start where something stayed damp and undisturbed.
    usual:
      - <the> comes away under a fingernail and leaves a (smear|stain).
      - There is a faint, musty smell of wet corners about <the>.
  - words: [mushroom, toadstool, fungus, puffball, truffle, morel]
    affordances: [gettable, food]
    size: small
    always:
      - <the> grew out of the damp and dark, with no need of a leaf.
      - It would take an expert to say for certain whether <the> <is|are> safe.
      - <the> <is|are> only the visible part of a (web|mass) of hidden threads.
    usual:
      - <the> <smells|smell> of (wet earth|cellars) and fallen leaves.
      - The flesh of <the> is cool, and keeps the mark of a thumbnail.
  - words: [seaweed, kelp, wrack, bladderwrack]
    affordances: [gettable]
    size: medium
    mass: true
    always:
      - <the> smells (strongly|unmistakably) of salt and low tide.
      - <the> grew with the sea to hold it up, and has no stiffness of its own.
      - Tiny shells have (fixed|cemented) themselves to <the> here and there.
    usual:
      - <the> is slippery and a good deal tougher than it looks.
      - The strands of <the> wrap themselves round anything that disturbs them.
  - words: [seed, pip, kernel, seed pod, pine cone, pinecone]
    affordances: [gettable]
    size: tiny
    always:
      - <the> <is|are> some plant's attempt at getting into next year.
      - Little about <the> shows what <it was|they were> meant to grow into.
      - A (bird|mouse) would think <the> well worth a closer look.
    usual:
      - <the> <is|are> dry, light and prepared to wait a long time.
      - Given soil, water and (luck|patience), something might yet come of <the>.
  - words: [hay, straw, hay bale, haystack, fodder, thatch, bale]
    affordances: [gettable]
    size: medium
    always:
      - <the> stood in a field once, before being cut and dried.
      - Bits of <the> work their way into (collars|sleeves) and stay there, itching.
      - A needle lost in <the> would have to be given up.
    usual:
      - <the> <has|have> a (dusty|dry), sweetish smell that brings on a sneeze.
      - One stray spark would be the end of <the>.

  # Raw materials
  - words: [wood, timber, lumber, plank, plywood]
    affordances: [gettable]
    size: medium
    always:
      - The grain of <the> (flows|bends) round a knot like water round a stone.
      - Tool marks show on <the> where <it was|they were> cut to length.
      - <the> took far longer to grow than to cut.
    usual:
      - <the> would give a splinter to a hand run the wrong way.
      - A carpenter could find (a dozen|plenty of) uses for <the>.
  - words: [ore, iron ore, gold ore, copper ore, silver ore, mineral, nugget]
    affordances: [gettable]
    size: small
    always:
      - <the> lay in the ground for ages before anybody thought <it|them> worth having.
      - It takes a trained eye to say what <the> <is|are> worth.
      - Traces of common rock still (cling|hold) to <the>.
    usual:
      - <the> <weighs|weigh> more than the eye expects, and <glints|glint> when turned.
      - <the> <is|are> (rough|uneven) all over, never having been worked.
  - words: [ingot, metal, iron, steel, copper, bronze, brass, pig iron, scrap metal, sheet metal]
    affordances: [gettable]
    size: medium
    always:
      - <the> went through a furnace to get this far.
      - A smith would look at <the> and see (several|other) things <it|they> could become.
      - <the> could be melted down and begin again, none the worse.
    usual:
      - <the> <draws|draw> the warmth out of a hand laid there.
      - Struck with something hard, <the> <gives|give> a (short|dull) ring.
  - words: [coal, charcoal, peat, anthracite]
    affordances: [gettable]
    size: small
    always:
      - <the> <dirties|dirty> every hand that has anything to do with <it|them>.
      - <the> <was|were> living plants once, hard as that is to see now.
      - A (fine|dark) dust comes off <the> and gets into everything.
    usual:
      - <the> would be slow to catch, and then burn (for hours|long and steadily).
      - <the> <breaks|break> into smaller pieces under a firm knock.
  - words: [brick, cinder block, masonry, building block, roof tile, tile]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <was|were> shaped to fit closely with a great many others.
      - The corners of <the> have been (chipped|knocked) by rough handling.
      - <the> <is|are> the sort of thing a builder counts by the hundred.
    usual:
      - <the> <has|have> one good face, meant to go on the outside.
      - <the> would do (real|some) damage if dropped on a foot.
  - words: [cloth, fabric, silk, wool, cotton, velvet, canvas, burlap, fleece]
    affordances: [gettable]
    size: medium
    always:
      - <the> <is|are> made of countless fine fibres, none of much use alone.
      - (Specks|Bits) of dust and fluff have caught on <the>.
      - Somebody handy with a needle would have ideas about <the>.
    usual:
      - <the> <crumples|crumple> in the fist and (slowly|partly) <recovers|recover>.
      - <the> would soak up a surprising amount of water.
  - words: [hide, pelt, fur, leather, rawhide, bearskin, sheepskin, deerskin, skin]
    affordances: [gettable]
    size: medium
    always:
      - <the> fitted the first owner better than <it|they> will fit anyone else.
      - The inner side of <the> shows the (strokes|marks) of a scraper.
      - A faint animal smell has never quite gone out of <the>.
    usual:
      - <the> <is|are> thickest where the animal's back used to be.
      - <the> would keep out a (cold|bitter) wind better than most cloth.
  - words: [oil, grease, tar, resin, lamp oil, petrol, gasoline, kerosene, fuel]
    affordances: [gettable]
    size: small
    mass: true
    always:
      - <the> is best kept a good way from any naked flame.
      - The smell of <the> gets into clothes and (stays|settles) there.
      - A stain from <the> would defeat most kinds of soap.
    usual:
      - <the> will have nothing to do with water, however long they are stirred.
      - <the> has a (slick|dull) shine wherever the light catches it.
  - words: [crystal, quartz, geode, obsidian, flint, shard, glass shard]
    affordances: [gettable]
    size: small
    always:
      - <the> <has|have> edges that deserve some care in the handling.
      - A tiny flaw runs into <the>, showing where <it|they> might split.
      - <the> <is|are> hard enough to scratch most things, and brittle with it.
    usual:
      - Light (slides|jumps) from one face of <the> to the next with every turn.
      - <the> <feels|feel> cool at first and <is|are> slow to warm.

  # Bones, remains and rubbish
  - words: [bone, rib, femur, thighbone, jawbone, vertebra, ribcage]
    affordances: [gettable]
    size: small
    always:
      - <the> once did quiet, necessary work inside something alive.
      - Faint (ridges|grooves) on <the> show where the muscles were fastened.
      - Tiny holes in <the> mark where the blood went in and out.
    usual:
      - <the> <is|are> lighter than <it looks|they look>, and <gives|give> a dry click when tapped.
      - A dog would consider <the> (a great find|well worth burying).
  - words: [skull, cranium]
    affordances: [gettable]
    size: small
    always:
      - <the> once held everything that some creature knew or wanted.
      - Fine, (wandering|zigzag) seams cross <the> where the plates grew together.
      - It is hard to look at <the> without trying to supply a face.
    usual:
      - The eye sockets of <the> seem to (attend to|follow) whoever is nearest.
      - <the> <makes|make> a hollow sound when tapped with a knuckle.
  - words: [skeleton, remains, corpse, body, cadaver, carcass, dead body]
    size: large
    always:
      - <the> <is|are> past all help, and past all harm too.
      - It would take a (closer|longer) look at <the> to say how death came.
      - <the> once breathed, ate and had somewhere to be.
    usual:
      - <the> <has|have> a stillness that could never be taken for sleep.
      - The limbs of <the> lie (just|exactly) as they were left.
  - words: [tooth, fang, tusk, claw, talon, antler]
    affordances: [gettable]
    size: small
    always:
      - <the> <is|are> rough at the base, where <it was|they were> once attached.
      - The former owner of <the> had a (daily|practical) use for <it|them>.
      - Fine scratches on <the> record a life of hard wear.
    usual:
      - <the> <is|are> (smoothest|most polished) at the end that did the work.
      - A person who knew animals could tell a good deal from <the>.
  - words: [shell, seashell, conch, cowrie, snail shell, oyster shell, clamshell]
    affordances: [gettable]
    size: small
    always:
      - <the> <was|were> built a little at a time by something with no other defence.
      - (Fine|Close) lines on <the> mark each stage of the maker's growth.
      - <the> <is|are> smoother inside than out, for the comfort of the occupant.
    usual:
      - <the> <gives|give> a (light|thin) click when tapped with a fingernail.
      - A few grains of grit are lodged in the curve of <the>.
  - words: [feather, plume, plumage]
    affordances: [gettable]
    size: small
    always:
      - <the> <weighs|weigh> so little that a hand can hardly tell.
      - Hundreds of fine barbs branch from the shaft of <the>.
      - Some bird spent a good part of each day (preening|tidying) <the>.
    usual:
      - The slightest breath sets the edges of <the> (trembling|quivering).
      - A drop of water would sit on <the> for a moment before rolling off.
  - words: [cobweb, web, spiderweb, spider web]
    size: medium
    always:
      - <the> <was|were> spun one thread at a time, entirely by feel.
      - Specks of dust and the odd (wing|dry husk) are caught in <the>.
      - <the> would be felt on the face before being seen.
    usual:
      - <the> <shivers|shiver> in draughts too (slight|faint) for anyone to feel.
      - The strands of <the> appear and vanish as the light shifts.
  - words: [nest, bird nest]
    affordances: [gettable, container]
    size: small
    always:
      - <the> <was|were> put together without hands, one scrap at a time.
      - A great many (trips|journeys) went into the making of <the>.
      - <the> <was|were> built for raising young, out of whatever could be found.
    usual:
      - <the> <holds|hold> together much better than the materials would suggest.
      - The inside of <the> is (neater|smoother) than the outside.
  - words: [blood, gore, bloodstain, blood stain]
    size: small
    always:
      - <the> <is|are> a sign that something alive came to harm.
      - Nothing about <the> says whose <it was|they were>, or how it happened.
      - It would take cold water and (hard|long) scrubbing to shift <the>.
    usual:
      - <the> <is|are> darkest at the edges, where the drying begins.
      - A faint smell of (iron|rust) hangs about <the>.
  - words: [rubbish, trash, garbage, litter, refuse, junk, waste, clutter]
    affordances: [gettable]
    size: medium
    mass: true
    always:
      - Everything in <the> was wanted by somebody at one time.
      - <the> has built up a bit at a time, with nobody owning up to it.
      - A (patient|determined) searcher could learn a good deal about people from <the>.
    usual:
      - <the> has a stale smell, made up of several smaller ones.
      - Moving any part of <the> makes the rest (slither|shift) and settle.
  - words: [rubble, debris, wreckage, scree]
    size: large
    mass: true
    always:
      - <the> was all part of something larger before it came apart.
      - <the> lies (just|exactly) as it fell, broken edges pointing every way.
      - Clearing <the> would be long work, and hard on the hands.
    usual:
      - Now and then a small piece of <the> (slips|shifts) and rattles down.
      - <the> offers plenty of places to turn an ankle.
  - words: [dung, manure, dropping, compost, guano, cowpat]
    size: medium
    always:
      - <the> <is|are> best (stepped|walked) round, with some room to spare.
      - A gardener would think more highly of <the> than most people do.
      - <the> <is|are> well on the way to becoming soil.
    usual:
      - <the> <has|have> a (ripe|rich) smell that carries a fair distance.
      - Flies and beetles find a great deal to like in <the>.
  - words: [ash, soot, dust, cinder, sawdust]
    affordances: [gettable]
    size: small
    always:
      - <the> <is|are> what remains of something that used to be more solid.
      - A finger put to <the> would come away (marked|dirty).
      - There is no telling now what shape <the> once had.
    usual:
      - A (sneeze|good puff) would send specks of <the> into the air.
      - <the> <has|have> a dry smell that catches in the throat.

  # Natural scenery
  - words: [stone, rock, pebble]
    affordances: [gettable]
    size: small
    always:
      - <the> <was|were> around long before anybody, and <is|are> in no hurry now.
      - A (thin|faint) vein of some other mineral runs through <the>.
      - <the> broke from something much bigger, a very long time ago.
    usual:
      - <the> <has|have> a (solid|satisfying) weight that suggests throwing.
      - Wetting <the> would bring out markings that hardly show when dry.
  - words: [boulder, outcrop, crag, rock face, cliff, monolith, standing stone, megalith]
    size: huge
    always:
      - <the> <is|are> (seamed|lined) with cracks that took ages to open.
      - Grit has collected in the hollows and ledges of <the>.
      - No amount of pushing would make any difference to <the>.
    usual:
      - <the> <is|are> slow to warm up and just as slow to cool.
      - A climber's eye would (pick out|find) a handhold or two on <the>.
  - words: [stalactite, stalagmite, icicle]
    size: large
    always:
      - <the> <was|were> built by dripping water, one drop after another.
      - <the> <tapers|taper> from a thick base, in (ripples|ridges) like candle wax.
      - Each layer of <the> formed over the last, too slowly to watch.
    usual:
      - <the> <is|are> cold and (slick|smooth) under the hand.
      - A sharp knock might break the tip off <the>.
  - words: [fire, flame, campfire, bonfire, blaze, pyre]
    size: large
    always:
      - The smell of burning from <the> gets into hair and clothes.
      - <the> can last only as long as there is something to burn.
      - <the> <is|are> the sort of thing that ought not to be left (unwatched|to chance).
    usual:
      - The air above <the> (wavers|trembles), bending whatever lies behind.
      - The heat of <the> warms the face and leaves the back cold.
  - words: [mud, muck, clay, mire, sludge, silt]
    affordances: [gettable]
    size: medium
    mass: true
    always:
      - <the> has a way of travelling on boots to places it is not wanted.
      - <the> is made of grains too fine to tell apart.
      - Whether <the> is soft or hard depends on how much water it has had.
    usual:
      - <the> takes a (clear|perfect) print of anything pressed into it.
      - <the> smells of wet ground and lets go with a (suck|squelch).
  - words: [soil, earth, dirt, loam, topsoil, ground]
    size: large
    mass: true
    always:
      - <the> is made of worn rock and whatever has fallen on it since.
      - <the> would get under the fingernails and (stay|remain) there for days.
      - Small stones are mixed through <the>, waiting to jar a spade.
    usual:
      - <the> is (darker|cooler) a little way below the surface.
      - A pinch of <the> crumbles to a smudge between the fingers.
  - words: [sand, gravel, grit, shingle]
    affordances: [gettable]
    size: medium
    mass: true
    always:
      - <the> was solid rock once, and has been a long time breaking up.
      - Some of <the> would find its way into any (shoe|boot) that came near.
      - Looked at closely, no two bits of <the> are quite alike.
    usual:
      - <the> (shifts|gives) and crunches under any weight put on it.
      - A hole scooped in <the> starts filling itself in at once.
  - words: [slime, ooze, goo, mucus, gunk, ectoplasm]
    affordances: [gettable]
    size: small
    mass: true
    always:
      - <the> has never quite decided between being a liquid and a solid.
      - <the> leaves a (shiny|glistening) trace on whatever it has touched.
      - It is probably better not to know where <the> came from.
    usual:
      - <the> stretches into (long|thin) strings before it will let go.
      - A bubble sits trapped in <the>, rising too slowly to see.
  - words: [ice, iceberg, ice floe, ice block, glacier, ice sheet]
    size: large
    always:
      - Tiny bubbles hang in <the>, (stopped|caught) where the cold found them.
      - <the> would be nothing but water, given enough warmth and time.
      - Cracks run down into <the> and catch the light from inside.
    usual:
      - <the> would numb a bare hand in (moments|less than a minute).
      - Now and then <the> <ticks|tick> or <creaks|creak> under some hidden strain.
  - words: [snow, snowdrift, snowbank, frost, snowball]
    size: medium
    always:
      - <the> <is|are> made up of tiny crystals, far too many to count.
      - A spell of warmth would leave nothing of <the> but a wet patch.
      - A little of <the> down the collar would wake (anybody|the soundest sleeper).
    usual:
      - <the> <sparkles|sparkle> (faintly|here and there) wherever the light happens to fall.
      - <the> <takes|take> the print of a warm finger at once.
  - words: [cloud, mist, fog, haze, vapour, vapor, steam]
    size: huge
    always:
      - <the> <has|have> no edge that anyone could put a finger on.
      - Whatever lies behind <the> loses first its detail and then its outline.
      - A hand closed on <the> would come away with (nothing|next to nothing).
    usual:
      - <the> <changes|change> shape all the time, without seeming to hurry.
      - <the> <goes|go> wherever the air happens to be (going|drifting).
  - words: [smoke, fume, smog]
    size: huge
    always:
      - <the> <catches|catch> at the back of the throat and <stings|sting> the eyes.
      - The smell of <the> would cling to a coat for days.
      - <the> <is|are> best breathed as (little|seldom) as possible.
    usual:
      - <the> <curls|curl> and <thins|thin>, showing up every movement of the air.
      - Things seen through <the> look (dimmer|further off) than they should.
  - words: [puddle, pool, pond, rock pool, waterhole, tide pool]
    size: large
    always:
      - <the> <lies|lie> in a low place, where water has nowhere further to go.
      - A line round the edge of <the> shows where the level once stood.
      - Fine silt has (settled|gathered) at the bottom of <the>.
    usual:
      - <the> <holds|hold> an upside-down copy of whatever is above.
      - It is hard to (judge|guess) the depth of <the> just by looking.
  - words: [stream, brook, creek, river, waterfall, rivulet, cascade]
    size: huge
    always:
      - <the> <has|have> worn <its|their> own course, a grain at a time.
      - The stones in the path of <the> have had their corners (rubbed|taken) off.
      - <the> <follows|follow> the easiest way downhill, however roundabout that may be.
    usual:
      - <the> <keeps|keep> up a (steady|constant) sound that never quite repeats.
      - Anything dropped in <the> would soon be somewhere else.
  - words: [hole, pit, crack, crevice, fissure, burrow, trench, ditch, niche, hollow]
    affordances: [container]
    size: large
    always:
      - The edges of <the> have (crumbled|broken away) a little here and there.
      - Less light gets into <the> the further in it goes.
      - Anything that rolled into <the> would be a nuisance to get back.
    usual:
      - The air in <the> is (stiller|closer) than the air outside.
      - <the> would suit any small creature that prefers not to be seen.
  - words: [lava, magma, molten rock]
    size: huge
    mass: true
    always:
      - <the> is rock that has been hot enough to run like porridge.
      - <the> comes from further down than anybody has ever dug.
      - A (sour|sharp) smell of sulphur clings to <the>.
    usual:
      - The skin of <the> (wrinkles|folds) and cracks wherever it cools.
      - The heat of <the> can be felt on the face from a long way off.
  # Further common nouns
  - words: [board]
    affordances: [gettable, surface]
    size: medium
    made: true
    always:
      - <the> <is|are> flat and stiff, and a good deal wider than thick.
      - The corners of <the> have taken most of the (knocks|damage).
      - One face of <the> has seen much more use than the other.
    usual:
      - <the> <gives|give> a flat (clack|knock) when rapped with a knuckle.
      - Laid across two supports, <the> would do as a shelf.
  - words: [slab, block]
    affordances: [surface]
    size: large
    made: true
    always:
      - <the> <has|have> flat faces and a look of being hard to shift.
      - A (chip|piece) is missing from one corner of <the>.
      - Whatever is under <the> has been there some time.
    usual:
      - <the> <is|are> solid right through, and <swallows|swallow> a knock.
      - The top of <the> is (level|even) enough to set things on.
  - words: [wheel, cartwheel, wagon wheel]
    affordances: []
    size: medium
    made: true
    always:
      - <the> <was|were> made to go round, and <has|have> done little else.
      - The rim of <the> is worn (evenly|alike) all the way about.
      - Everything in <the> depends on the middle being in the middle.
    usual:
      - Once started, <the> would (go on|keep) turning for a while.
      - <the> <runs|run> very nearly true, with one slight waver.
  - words: [mound, heap, pile, stack]
    affordances: []
    size: large
    always:
      - <the> <has|have> grown by one lot being put on top of another.
      - Whatever is most wanted from <the> is (probably|likely to be) at the bottom.
      - Only the outside of <the> can be seen, and the rest must be guessed.
    usual:
      - Taking from low down in <the> would bring on a small collapse.
      - <the> <has|have> (settled|sunk) a little under <its|their> own weight.
  - words: [ledge]
    affordances: [surface]
    size: large
    always:
      - <the> <juts|jut> out just far enough to be of some use.
      - Dust and grit have (gathered|lodged) along the back of <the>.
      - The front edge of <the> is the most worn part.
    usual:
      - Anything put on <the> would be best kept well back.
      - <the> would give (fingers|a hand) something to hold on to.
  - words: [root]
    affordances: []
    size: medium
    always:
      - <the> <has|have> grown crooked from feeling a way round things.
      - Soil is (packed|lodged) in every crease of <the>.
      - <the> did the unseen half of some plant's work.
    usual:
      - Fine hairs (trail|straggle) from the thinner parts of <the>.
      - <the> <smells|smell> of earth, and <is|are> tougher than <it looks|they look>.
  - words: [bark, tree bark]
    affordances: [gettable]
    size: small
    mass: true
    always:
      - <the> is weathered on one side and smoother on the other.
      - <the> has kept the curve of the (trunk|wood) it grew on.
      - Tiny creatures have left their workings in <the>.
    usual:
      - <the> sheds dry (crumbs|flakes) when it is handled.
      - A faint, woody smell comes from the inner side of <the>.
  - words: [thorn, splinter, stinger]
    affordances: [gettable]
    size: tiny
    always:
      - <the> <narrows|narrow> to a point almost too fine to see.
      - <the> would go in much more (easily|readily) than <it|they> would come out.
      - The thick end of <the> shows where <it|they> belonged to something larger.
    usual:
      - <the> could cause trouble out of all proportion to <its|their> size.
      - There is only one (safe|sensible) way to pick <the> up.
  - words: [sail]
    affordances: []
    size: large
    made: true
    always:
      - <the> <was|were> cut to catch the wind and put it to work.
      - The corners of <the> are (strengthened|doubled) where the pull comes.
      - Weather has left long streaks down <the>, following the seams.
    usual:
      - <the> <stirs|stir> and <slaps|slap> at any breath of air.
      - Handling <the> in a blow would take (several|more than two) hands.
  - words: [mast, flagpole]
    affordances: []
    size: huge
    made: true
    always:
      - <the> <was|were> made to hold something up where the wind is.
      - <the> <is|are> thickest at the foot, where the strain (gathers|tells).
      - Lines have chafed their marks into the sides of <the>.
    usual:
      - The top of <the> (sways|moves) a little, even when the base is still.
      - Looking up the length of <the> is enough to unsteady anyone.
  - words: [anchor]
    affordances: []
    size: large
    made: true
    always:
      - <the> <was|were> made to dig in and refuse to move.
      - Old mud has (dried|hardened) in the angles of <the>.
      - The ring of <the> is worn where a whole vessel has tugged at it.
    usual:
      - Shifting <the> by hand would be a job for (several|a crew).
      - The points of <the> are scoured from dragging along the bottom.
  - words: [anvil]
    affordances: [surface]
    size: large
    made: true
    always:
      - <the> <was|were> made to be hit, and <has|have> never been short of it.
      - The edges of <the> are (nicked|chipped) by blows that missed.
      - Scorch marks surround the place on <the> where the work is laid.
    usual:
      - The lightest tap makes <the> (ring|sing) for a long moment.
      - A hammer dropped on <the> would bounce most of the way back.
  - words: [beam, girder]
    affordances: []
    size: large
    made: true
    always:
      - <the> <was|were> made to carry weight across a gap.
      - Marks at the ends of <the> show how the load is passed on.
      - Dust lies (thick|undisturbed) along the upper side of <the>.
    usual:
      - <the> <sags|sag> by an amount that only a builder would notice.
      - A knock at one end of <the> can be (felt|heard) at the other.
  - words: [ladder, stepladder]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <divides|divide> a climb into equal and manageable parts.
      - The rungs of <the> are most worn in the (middle|centre).
      - <the> <has|have> been trusted with a good many necks.
    usual:
      - <the> <flexes|flex> a little under weight, most of all halfway up.
      - Anyone using <the> would be glad of somebody at the (bottom|foot).
  - words: [pipe, tube, hose]
    affordances: []
    size: medium
    made: true
    always:
      - <the> <is|are> hollow from end to end, which is the whole idea.
      - The inside of <the> is (coated|lined) with traces of what has passed through.
      - The mouth of <the> is more worn than the rest.
    usual:
      - Blowing into <the> would produce a (low|hollow), breathy note.
      - It would take very little to block <the>, and some trouble to clear <it|them>.
  - words: [basin]
    affordances: [container]
    size: medium
    made: true
    always:
      - <the> <is|are> wide and open, with sides that slope to the middle.
      - A (faint|dull) ring inside <the> shows the usual level.
      - The lowest part of <the> is always the last to dry.
    usual:
      - Both hands would go into <the> with room to spare.
      - Any liquid in <the> would (slop|rock) from side to side at a nudge.
  - words: [stall, booth, kiosk]
    affordances: [surface]
    size: huge
    made: true
    always:
      - <the> <has|have> one side for the public and one for whoever is in charge.
      - The front of <the> is (rubbed|worn) where people have leaned.
      - <the> <makes|make> the most of a very small amount of room.
    usual:
      - The back of <the> is a good deal less presentable than the front.
      - One person in <the> could reach everything without (a step|moving).
  - words: [house, cottage, hut, cabin, shed, shelter]
    affordances: [container]
    size: huge
    made: true
    always:
      - <the> <was|were> put up to keep the weather on the outside.
      - The ground is (trodden|worn) hard at the way into <the>.
      - One side of <the> has had the worst of the seasons.
    usual:
      - The roof of <the> has been (patched|seen to) in at least one place.
      - Little of the inside of <the> can be made out from here.
  - words: [tower, spire, obelisk]
    affordances: []
    size: huge
    made: true
    always:
      - <the> <was|were> built to be seen from a long way off.
      - The upper part of <the> has had only the weather for company.
      - A great deal of lifting went into the (height|raising) of <the>.
    usual:
      - From close by, <the> <seems|seem> to lean over whoever looks up.
      - The shadow of <the> covers a (good|fair) amount of ground in a day.
  - words: [grave, tomb]
    affordances: [container]
    size: large
    always:
      - <the> <was|were> made for somebody who would not be moving again.
      - The length of <the> gives a rough idea of who was meant for <it|them>.
      - People have stood beside <the> and not known what to (say|do).
    usual:
      - Voices tend to drop of their own accord near <the>.
      - It would take a (strong|good) reason to disturb <the>.
  - words: [cairn]
    affordances: []
    size: large
    always:
      - <the> <was|were> piled up by hand, one stone at a time.
      - The largest stones of <the> are at the bottom, where they were (rolled|dragged).
      - Somebody wanted this spot remembered, and <the> <is|are> the result.
    usual:
      - Nothing holds <the> together but weight and good judgement.
      - There is room on top of <the> for (one|just one) more.
  - words: [shrine]
    affordances: [surface]
    size: large
    made: true
    always:
      - <the> <was|were> set up to give devotion somewhere to go.
      - The place in front of <the> is worn by (kneeling|those who stop).
      - Old offerings have left their stains on <the>.
    usual:
      - Somebody keeps <the> (tidier|cleaner) than anything else in the surroundings.
      - Every line of <the> leads the eye towards the centre.
  - words: [well, wishing well]
    affordances: [container]
    size: huge
    made: true
    always:
      - <the> <goes|go> down a good deal further than can be seen.
      - The rim of <the> has been (grooved|worn) by hauling and leaning.
      - Anything lost down <the> is likely to stay lost.
    usual:
      - A cool, (damp|earthy) breath rises from the mouth of <the>.
      - A shout into <the> would come back sounding like somebody else.
  - words: [bridge, drawbridge, footbridge]
    affordances: [surface]
    size: huge
    made: true
    always:
      - <the> <was|were> built to save a long way round.
      - The wear on <the> is all down the middle, away from the edges.
      - The underside of <the> is (stained|streaked) where nobody ever cleans.
    usual:
      - Footsteps change their note on reaching <the>, and again on leaving.
      - <the> <looks|look> equal to (an ordinary|any reasonable) load, taken at a steady pace.
  - words: [pier, dock, jetty, wharf]
    affordances: [surface]
    size: huge
    made: true
    always:
      - <the> <was|were> built to meet boats halfway and save wet feet.
      - The side of <the> is (scraped|bruised) by arrivals that were badly judged.
      - A band along the legs of <the> shows how high the water comes.
    usual:
      - Mooring lines have rubbed grooves into the edge of <the>.
      - Water (slaps|sucks) and mutters to itself somewhere underneath <the>.
  - words: [platform, stage]
    affordances: [surface]
    size: huge
    made: true
    always:
      - <the> <was|were> built to lift whatever is on <it|them> above the rest.
      - The top of <the> is (scuffed|scored) by feet and dragged loads.
      - The edge of <the> comes sooner than a person stepping back would expect.
    usual:
      - A footstep on <the> sounds louder than one beside <it|them>.
      - Anyone on <the> would be (hard|difficult) to overlook.
  - words: [path, trail, road, street]
    affordances: []
    size: huge
    always:
      - <the> <comes|come> from one place and <is|are> on the way to another.
      - The surface of <the> has been pressed (hard|firm) by what has gone along.
      - The edges of <the> are less definite than the middle.
    usual:
      - The eye follows <the> as far as it can, without being asked.
      - Not all the marks on <the> are (equally|very) old.
  - words: [footprint, hoofprint, pawprint, paw print]
    affordances: []
    size: small
    always:
      - <the> <shows|show> where a foot came down, and which way it was going.
      - The depth of <the> says something about the weight behind <it|them>.
      - Whatever left <the> did not stay to be (measured|asked about it).
    usual:
      - The outline of <the> is (clear|sharp) enough to compare with another.
      - One careless step would be the end of <the>.
  - words: [stain, smear, smudge]
    affordances: []
    size: small
    always:
      - <the> <is|are> all that is left of some small accident.
      - The edge of <the> is a different shade from the middle.
      - What made <the> is a matter for (guessing|guesswork) now.
    usual:
      - <the> would take more scrubbing than anyone has yet offered.
      - Looked at for long, <the> <begins|begin> to resemble a (map|coastline).
  - words: [symbol, glyph, emblem, crest]
    affordances: []
    size: small
    always:
      - <the> <says|say> in one shape what would take many words.
      - Whoever made <the> expected <it|them> to be recognised.
      - The lines of <the> follow a pattern (settled|fixed) long before.
    usual:
      - <the> <is|are> simple enough to be copied from memory, roughly.
      - To the right eyes, <the> would be as plain as a (name|shout).
  - words: [hammock]
    affordances: [gettable, surface]
    size: medium
    made: true
    always:
      - <the> <was|were> made to hang by the ends and sag in the middle.
      - The cords of <the> are (chafed|worn) where they take the weight.
      - Getting into <the> is a skill, and getting out is another.
    usual:
      - Once slung, <the> <sways|sway> at the lightest push.
      - <the> would close round a sleeper like a (pod|pea pod).
  - words: [lid]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made to fit one opening, and <is|are> little use otherwise.
      - The rim of <the> is worn from going on and coming off.
      - The underside of <the> bears (traces|a trace) of what was kept beneath.
    usual:
      - <the> would need a (firm|good) press to sit properly.
      - Dropped, <the> would make more noise than seems necessary.
  - words: [shutter]
    affordances: []
    size: large
    made: true
    always:
      - <the> <was|were> made to close off an opening against light and callers.
      - The outer face of <the> has aged faster than the inner.
      - The catch of <the> has worn a small (groove|mark) of its own.
    usual:
      - <the> <rattles|rattle> a little whenever the air pushes.
      - Even closed, <the> would let through a (thread|line) of light.
  - words: [knocker, door knocker]
    affordances: []
    size: small
    made: true
    always:
      - <the> <was|were> made to save the knuckles of callers.
      - A (dent|worn spot) marks the place where <the> <comes|come> down.
      - <the> <has|have> announced good news and bad in the same voice.
    usual:
      - The part of <the> that is lifted has been polished by hands.
      - One rap of <the> would be heard (well|a long way) inside.
  - words: [hive, beehive]
    affordances: [container]
    size: medium
    always:
      - <the> <has|have> one small entrance, worn by very small feet.
      - Every gap in <the> has been (sealed|stopped) from the inside.
      - <the> <was|were> home to more workers than most towns.
    usual:
      - A smell of wax and honey hangs about <the>.
      - It would be (unwise|a mistake) to knock on <the>.
  - words: [honeycomb]
    affordances: [gettable, food]
    size: small
    always:
      - <the> <is|are> built of six-sided cells, all made without a ruler.
      - The walls of <the> are thin enough to let the light through.
      - A great many (flights|journeys) went into the making of <the>.
    usual:
      - <the> <leaks|leak> slowly from any broken edge, in long sticky threads.
      - A bite of <the> would leave wax to (chew|chew on) long after the sweetness.
  - words: [dough]
    affordances: [gettable, food]
    size: small
    mass: true
    always:
      - <the> is partway between flour and something worth eating.
      - <the> has been pushed and folded by somebody's (knuckles|hands).
      - Scraps of <the> dry hard on whatever they touch.
    usual:
      - A finger pressed into <the> leaves a dent that slowly fills.
      - <the> (stretches|pulls out) a good way before it tears.
  - words: [crust, crumb]
    affordances: [gettable, food]
    size: tiny
    always:
      - <the> <is|are> what remained when the rest was eaten.
      - <the> would mean more to a (sparrow|mouse) than to most people.
      - The broken side of <the> is rough and full of tiny holes.
    usual:
      - <the> <is|are> dry enough to crunch, and would need washing down.
      - It would take (real|some) hunger to call <the> a meal.
  - words: [pancake, waffle, crepe]
    affordances: [gettable, food]
    size: small
    always:
      - <the> began as batter and met something hot.
      - One side of <the> is (browner|better done) than the other.
      - <the> <was|were> meant to be eaten within a minute of making.
    usual:
      - <the> <smells|smell> of eggs, flour and hot fat.
      - <the> would soak up (any|almost any) amount of syrup.
  - words: [noodle, pasta, spaghetti]
    affordances: [gettable, food]
    size: small
    always:
      - <the> began as plain dough, before being pressed into shape.
      - <the> <relies|rely> on sauce or broth for anything to say.
      - A minute in the pot makes (all the|a great) difference to <the>.
    usual:
      - <the> would be hard to eat with complete dignity.
      - <the> would fill a stomach (cheaply|at little cost) and well.
  - words: [fish, trout, salmon]
    affordances: [gettable, food]
    size: small
    always:
      - <the> <is|are> shaped for slipping through water, narrow at both ends.
      - There are more bones in <the> than anyone would (wish|guess).
      - The eye of <the> is round, flat and impossible to read.
    usual:
      - <the> would be (hard|difficult) to keep hold of with wet hands.
      - The sides of <the> catch the light in small overlapping gleams.
  - words: [hair, beard, mane]
    affordances: []
    size: small
    always:
      - <the> grew a little at a time, with no effort from the owner.
      - No two strands of <the> lie in (quite|exactly) the same direction.
      - <the> would singe in an instant, and smell dreadful.
    usual:
      - <the> <feels|feel> smoother stroked one way than the other.
      - A (comb|brush) would find some work to do in <the>.
  - words: [eye, eyeball]
    affordances: []
    size: tiny
    always:
      - <the> <has|have> a dark centre that is hard not to look into.
      - There is no telling how much <the> may have seen.
      - <the> <is|are> rounder than the usual glimpse would suggest.
    usual:
      - A tiny (copy|image) of the surroundings sits on the curve of <the>.
      - <the> <gives|give> an uncomfortable impression of paying attention.
  - words: [wing]
    affordances: []
    size: medium
    always:
      - <the> <is|are> thick along the front edge and thin along the back.
      - The whole shape of <the> is an arrangement with the air.
      - <the> <has|have> a great deal of (surface|spread) for the weight.
    usual:
      - The tip of <the> (trembles|quivers) at a small disturbance.
      - <the> would be of little use without a partner.
  - words: [beak]
    affordances: [gettable]
    size: small
    always:
      - <the> <has|have> had to serve as both mouth and hand.
      - The shape of <the> gives away what the owner liked to eat.
      - The tip of <the> is (scuffed|worn) from constant use.
    usual:
      - <the> <is|are> hard, and much lighter than <it looks|they look>.
      - The two halves of <the> meet along a (fine|close) edge.
  - words: [portal]
    affordances: []
    size: huge
    always:
      - <the> <is|are> less a thing than a way of getting somewhere else.
      - The edge of <the> draws a (firm|clear) line between here and there.
      - Nothing about <the> promises that the way back is as easy.
    usual:
      - What lies beyond <the> is hard to make out from this side.
      - The air near <the> does not feel (quite|altogether) local.
  - words: [dummy, mannequin, scarecrow]
    affordances: []
    size: large
    made: true
    always:
      - <the> <has|have> roughly the shape of a person, and none of the habits.
      - The maker of <the> did not spend long on the (expression|face).
      - <the> <has|have> put up with treatment that nobody living would.
    usual:
      - From the corner of the eye, <the> could be taken for company.
      - <the> <stays|stay> in (whatever|any) position <it was|they were> left in.
  - words: [plough, plow]
    affordances: []
    size: large
    made: true
    always:
      - <the> <was|were> made to open the ground and turn it over.
      - Old soil is (caked|packed) behind the blade of <the>.
      - Buried stones have left their dents in <the>.
    usual:
      - The working edge of <the> has been scoured by miles of furrow.
      - <the> would take a (strong|steady) pull to move at all.
  - words: [coral]
    affordances: [gettable]
    size: small
    mass: true
    always:
      - <the> was built by tiny creatures, each adding to the last.
      - The surface of <the> is (pitted|dotted) with very small chambers.
      - <the> looks like a plant and feels like a stone.
    usual:
      - <the> is rough enough to graze a knuckle.
      - A sharp knock would (snap|break) a piece from <the>.
  - words: [gold, silver]
    affordances: [gettable]
    size: small
    mass: true
    always:
      - <the> is heavier than its size would suggest.
      - People have dug, sailed and (lied|quarrelled) for the sake of <the>.
      - <the> would be welcome in places where no language is shared.
    usual:
      - A rub with a sleeve brings up the shine on <the>.
      - <the> is soft enough to take a (scratch|mark) from a knife.
