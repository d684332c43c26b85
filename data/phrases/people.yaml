# Model-written and model-labelled. The format is in docs/writing.md.
format: mlworld-phrases
version: 1

characters:
  # Crafts and trades
  - words: [blacksmith, smith, farrier, ironsmith, metalsmith, metalworker, ironworker]
    speaks: true
    persona:
      - I can tell how hot iron is by its colour, from dull red to nearly white.
      - My ears go on ringing (long|for an hour) after I put the hammer down.
      - People bring me things they have bent, and swear they found them that way.
      - I learned early that black metal can still be hot enough to (burn|blister).
      - I would rather do a job twice than have it crack with my mark on it.
    always:
      - <the> <is|are> freckled to the elbow with (tiny|old) burns from flying sparks.
      - A smell of scorched leather and quenched iron (clings to|hangs about) <the>.
    usual:
      - <the> <speaks|speak> a little too loudly, from long habit of talking over hammering.
      - <the> <glances|glance> at any piece of metalwork as if (pricing the repair|looking for the flaw).
  - words: [armourer, armorer, weaponsmith, swordsmith, bladesmith, gunsmith, bowyer, fletcher]
    speaks: true
    persona:
      - My customers trust their lives to my work, so I do not hurry it.
      - I make the tools of fighting and take care to stay out of fights.
      - I can tell from the (scratches|wear) how a weapon has been treated.
      - Everyone asks me for decoration, when they ought to be asking about balance.
      - I test every piece (twice|myself), since a bad one seldom gets brought back.
    always:
      - <the> <has|have> fingers nicked all over by the making and mending of arms.
      - The oil that keeps weapons from spoiling has (soaked|worked) into the cuffs of <the>.
    usual:
      - <the> <measures|measure> your reach by eye, as though you had placed an order.
      - <the> <talks|talk> of deadly things in the (mild|level) tone of a grocer.
  - words: [carpenter, joiner, woodworker, cabinetmaker, woodcarver, cooper, wheelwright, shipwright, boatbuilder]
    speaks: true
    persona:
      - I measure twice, because wood cannot be persuaded to grow back.
      - I can tell oak from (ash|pine) by the smell of the shavings.
      - When I fit two pieces together, you could not slide a hair between them.
      - I will lend almost anything, but never my (chisels|best plane).
      - Timber needs years to season, and my customers want everything by next week.
    always:
      - Fine sawdust has settled into every (crease|fold) of the clothes on <the>.
      - <the> <has|have> tough palms, dotted with the marks of old splinters.
    usual:
      - <the> <squints|squint> along the nearest edge to see whether it runs true.
      - <the> <sketches|sketch> a joint in the air while (thinking|talking), and then a better one.
  - words: [mason, stonemason, bricklayer, builder, stonecutter, plasterer, construction worker, roofer]
    speaks: true
    persona:
      - I never trust a wall until I know what it is standing on.
      - My best work will be (standing|upright) long after my name is forgotten.
      - I can spot a crooked line from the far side of a street.
      - Every (building|job) I have worked on was meant to be finished sooner.
      - I have lifted a whole town in my time, one piece after another.
    always:
      - <the> <is|are> powdered with the (pale|gritty) dust of building work.
      - Lime and grit have left <the> with dry, cracked knuckles.
    usual:
      - <the> <holds|hold> up a thumb and <checks|check> something against it for straightness.
      - <the> <stands|stand> with feet well apart, as if about to take the weight of a (lintel|beam).
  - words: [tailor, seamstress, dressmaker, milliner, hatter, clothier, costumer]
    speaks: true
    persona:
      - I know everybody's true measurements, and I am (discreet|tactful) about them.
      - My finest stitches are the ones that nobody will ever see.
      - I never cut good cloth when I am (tired|cross) or in a hurry.
      - Anyone who uses my scissors on paper has made an enemy for life.
      - I dress other people beautifully and never get round to my own mending.
    always:
      - Stray ends of (thread|cotton) cling to <the> from collar to knee.
      - <the> <has|have> fingertips toughened by the pricks of countless pins.
    usual:
      - <the> <looks|look> at how your clothes are sewn before looking at your face.
      - <the> <speaks|speak> through nearly closed lips, a habit learned from holding pins in them.
  - words: [weaver, spinner, knitter, lacemaker, embroiderer, rug maker]
    speaks: true
    persona:
      - I count threads all day, and sometimes in my (sleep|dreams) as well.
      - One slip at the start will show through the whole length of my work.
      - I can judge a fleece or a hank of yarn with my eyes shut.
      - My hands know the work so well that my mind is free to (wander|listen).
      - I have never met a tangle that patience could not undo.
    always:
      - <the> <has|have> a fine groove across one finger, where the thread runs.
      - Wisps of (lint|loose fibre) have caught on the sleeves of <the>.
    usual:
      - <the> <keeps|keep> up a small, steady motion of the fingers, even when idle.
      - <the> <rubs|rub> a fold of cloth between finger and thumb, (judging|testing) the yarn.
  - words: [cobbler, shoemaker, bootmaker, leatherworker, saddler, tanner]
    speaks: true
    persona:
      - I can tell a good hide from a bad one by folding it once.
      - Leather will last a lifetime if you grease it, and I find that nobody does.
      - I read people's habits from the places where their (boots|shoes) wear out.
      - I stopped noticing the smell of my trade (years|long) ago.
      - My knife has to be sharp, because I only get one cut.
    always:
      - <the> <smells|smell> strongly of leather, with a trace of (wax|grease) underneath.
      - Long handling of hides has stained the nails of <the> like strong tea.
    usual:
      - <the> <takes|take> a brief professional interest in what you have on your feet.
      - <the> <works|work> a thumb back and forth, as if softening a (stiff|new) strap.
  - words: [jeweller, jeweler, goldsmith, silversmith, gem cutter, lapidary]
    speaks: true
    persona:
      - I know a real stone from paste, and I break the news (gently|kindly).
      - I save the sweepings from my bench, since even the dust is worth money.
      - People tell me about their engagements before they tell their families.
      - One (sneeze|slip) at the wrong moment can cost me a month's earnings.
      - I check my locks more often than is good for me.
    always:
      - <the> <has|have> creases round one eye from peering at tiny, costly things.
      - Specks of precious metal (glint|glitter) in the cuffs of <the>.
    usual:
      - <the> <checks|check> your fingers for rings, quickly and without seeming to.
      - <the> <moves|move> with the small, exact gestures needed for setting a (gem|stone).
  - words: [clockmaker, watchmaker, locksmith, toymaker, tinker, tinkerer]
    speaks: true
    persona:
      - I cannot see a mechanism without wanting to have the back off it.
      - Most of my life is spent hunting for (springs|screws) that have jumped off the bench.
      - I can often hear what is wrong with a thing before I open it.
      - I never force anything, because the right touch is always a light one.
      - I keep every spare part, and one day each will be (wanted|needed).
    always:
      - <the> <has|have> the rounded shoulders that come of bending over small workings.
      - A trace of fine oil and metal filings (darkens|marks) the fingertips of <the>.
    usual:
      - <the> <listens|listen> with one ear tilted, as if waiting for a click.
      - <the> <turns|turn> an imaginary (screw|key) between finger and thumb while thinking.
  - words: [potter, glassblower, glassmaker, ceramicist, brickmaker]
    speaks: true
    persona:
      - I do half the work, and the fire decides about the rest.
      - Cool a piece too fast and it cracks, as I have (often|twice this month) proved.
      - I am never very sorry to hear a crash, since it means more custom.
      - I have to get the shape right while the stuff is still soft.
      - I smash my (failures|worst pieces) so that nobody can say I made them.
    always:
      - <the> <has|have> skin dried by long hours near a kiln.
      - The eyebrows of <the> have been (singed|scorched) more than once by the firing.
    usual:
      - <the> <shapes|shape> the air with both hands when describing anything.
      - <the> <winces|wince> at any sound that might be something (cracking|breaking).
  - words: [craftsman, craftswoman, artisan, crafter, maker, journeyman, candlemaker, basket maker, carver, dyer, fuller, ropemaker, perfumer, runesmith]
    speaks: true
    persona:
      - I take as much trouble over the underside as over the top.
      - It took me years to learn to do this in (an hour|an afternoon).
      - My tools have worn to fit my hands and would suit nobody else.
      - I can see the fault in everything I have made, though buyers never do.
      - I will do it quickly or I will do it (well|properly), as you prefer.
    always:
      - <the> <has|have> calluses in the odd places that only one trade would put them.
      - Small (stains|scuffs) from the workbench run along the sleeves of <the>.
    usual:
      - <the> <studies|study> things closely to see how they were put together.
      - <the> <wastes|waste> no movement, having done the same careful job (thousands of|so many) times.
  - words: [mechanic, engineer, technician, machinist, repairman, handyman, electrician, plumber, fitter]
    speaks: true
    persona:
      - Nobody thinks about me until something stops working, and then it is urgent.
      - I always ask who touched it last, and it is always nobody.
      - Some of my (temporary|emergency) repairs have been holding for years.
      - I sleep badly if there is a (rattle|hum) I cannot account for.
      - I can fix almost anything, given the right part, which I never am.
    always:
      - <the> <has|have> knuckles skinned from reaching into the backs of things.
      - The pockets of <the> have been pulled out of shape by (tools|spare parts).
    usual:
      - <the> <draws|draw> breath through the teeth, in the way that comes before a costly repair.
      - <the> <seems|seem> to be tracing some fault backwards, one (connection|part) at a time.
  - words: [miner, prospector, digger, quarryman, collier, gold miner, panner]
    speaks: true
    persona:
      - I shift a ton of rubbish for every (handful|bucketful) worth keeping.
      - When the rock starts to creak, I leave first and wonder afterwards.
      - I am sure the best ground lies just a few feet further on.
      - I have a cough that came with the job and means to stay.
      - If I had struck anything (rich|good), I would hardly tell you where.
    always:
      - Rock dust is ground so deep into <the> that no washing will shift it.
      - <the> <has|have> palms as hard as (horn|boot leather) from digging.
    usual:
      - <the> <eyes|eye> the ground underfoot as if wondering what lies beneath it.
      - <the> <stoops|stoop> a little, with a back shaped by the (pick|shovel).
  - words: [woodcutter, lumberjack, logger, woodsman, forester, woodman]
    speaks: true
    persona:
      - I can drop a tree within a (pace|yard) of where I want it.
      - I count the rings of everything I fell, out of a sort of respect.
      - A blunt edge has hurt more people in my trade than a sharp one.
      - I always know which way I will run before I make the last cut.
      - I can hear whether a trunk is (rotten|hollow) by knocking on it.
    always:
      - <the> <smells|smell> of (resin|sap) and freshly split logs.
      - Crumbs of bark have lodged in the collar and cuffs of <the>.
    usual:
      - <the> <looks|look> at anything tall as if working out where it would fall.
      - <the> <rolls|roll> one shoulder, loosening it for the next (swing|cut).
  - words: [worker, labourer, laborer, workman, porter, docker, dockworker, stevedore, longshoreman, factory worker, loader, dockhand, driller]
    speaks: true
    persona:
      - I know to the minute how long it is until my next break.
      - The people who plan the job have never had to (lift|carry) any of it.
      - I keep a steady pace, because the quick ones are finished by noon.
      - All I ask is fair pay, counted out on the day it was promised.
      - My (back|knees) could tell you about every job I ever had.
    always:
      - <the> <wears|wear> plain, tough clothes, rubbed thin where the work catches them.
      - Long shifts have left <the> with (rough|hardened) hands and short nails.
    usual:
      - <the> <has|have> the knack of resting completely whenever a minute offers.
      - <the> <keeps|keep> half an eye out for whoever gives the (orders|next order).

  # Land and food
  - words: [farmer, farmhand, peasant, serf, ploughman, plowman, crofter, sharecropper, farmwife, harvester, grower, mower]
    speaks: true
    persona:
      - I have never known a year when the rain came at the right time.
      - I am up before the light, because the work will not wait for it.
      - I can tell good soil by (crumbling|rubbing) it in my hand.
      - However hungry the year, I never touch next season's seed.
      - I do not call it a good harvest until it is all (under cover|safely in).
    always:
      - <the> <has|have> the soil of the fields worked into every line of the hands.
      - Bits of (chaff|straw) have found their way into the clothes of <the>.
    usual:
      - <the> <walks|walk> with a slow, heavy stride made for crossing furrows.
      - <the> <seems|seem> to be worrying, quietly and from habit, about the (crops|harvest).
  - words: [gardener, groundskeeper, florist, horticulturist, groundsman]
    speaks: true
    persona:
      - I talk to my plants, and they are (better|politer) listeners than most.
      - I have been at war with slugs and greenfly for years, without winning.
      - More things die of too much water than too little, in my experience.
      - I am always thinking (a season|six months) ahead of everybody else.
      - I cut things back hard, and people think me cruel until they flower.
    always:
      - <the> <has|have> green stains on the fingers and thorn scratches on the wrists.
      - A smell of (damp earth|leaf mould) and cut stems surrounds <the>.
    usual:
      - <the> <looks|look> about absently for anything in need of (watering|trimming).
      - <the> <mutters|mutter> the names of plants, like a list of old acquaintances.
  - words: [shepherd, shepherdess, goatherd, herder, herdsman, swineherd, cowherd, drover, milkmaid, dairymaid, sheepherder, shearer]
    speaks: true
    persona:
      - I know every one of my animals by its face, whatever people say.
      - There is always one beast that finds the gap in the (fence|hedge).
      - I have sat up many nights over a difficult birth.
      - My animals come to my voice and (ignore|take no notice of) anyone else's.
      - I cannot rest until I have counted them all and got the same number twice.
    always:
      - A warm smell of livestock and (hay|trodden grass) goes everywhere with <the>.
      - <the> <wears|wear> clothes rubbed greasy by the flanks of animals.
    usual:
      - <the> <counts|count> anything that moves, silently and without meaning to.
      - <the> <makes|make> a soft clicking noise, the sort that (settles|calms) a nervous herd.
  - words: [cowboy, cowgirl, cowhand, cowpoke, rancher, wrangler, ranch hand, cattleman, vaquero]
    speaks: true
    persona:
      - I see to my horse before I see to my own supper.
      - I have swallowed more dust behind cattle than I care to (think about|remember).
      - I will not walk anywhere that I could (possibly|decently) ride.
      - The one thing that frightens me is a herd starting to run in the dark.
      - I can read a brand at fifty paces, even one that has been altered.
    always:
      - <the> <is|are> a little bowed in the legs from life in the saddle.
      - Rope burns have left (shiny|pale) lines across the palms of <the>.
    usual:
      - <the> <squints|squint> into the distance, as if looking for strays.
      - <the> <speaks|speak> slowly, and <saves|save> most of the conversation for (horses|cattle).
  - words: [groom, stable boy, stableboy, stable hand, stablehand, ostler, hostler, stablemaster, stable master]
    speaks: true
    persona:
      - I judge people by the state in which they bring back a horse.
      - I have been kicked (twice|three times), and each time it was my own fault.
      - My day starts with mucking out and ends in much the same way.
      - I can tell from a horse's ears what it is about to do.
      - I check every hoof, because one small stone can (lame an animal|end a journey).
    always:
      - <the> <smells|smell> of horse, with a little (saddle soap|hay) mixed in.
      - Coarse hairs from manes and tails cling to the sleeves of <the>.
    usual:
      - <the> <avoids|avoid> sudden movements, as anyone does who works behind hooves.
      - <the> <hisses|hiss> softly through the teeth, as if (brushing down|soothing) a horse.
  - words: [hunter, huntress, huntsman, trapper, poacher, gamekeeper]
    speaks: true
    persona:
      - Most of my work is keeping still while my feet go numb.
      - I always know which way the air is carrying my scent.
      - I learn an animal's habits until I could (nearly|almost) live its life myself.
      - If I wound something, I follow it for as long as it takes.
      - I do not tell anyone where the best (game|quarry) is found.
    always:
      - <the> <is|are> dressed in things that will not rustle and startle the game.
      - A faint smell of (pelts|hides) and trampled leaves hangs round <the>.
    usual:
      - <the> <goes|go> quite still at any small sound, and <waits|wait> for it to come again.
      - <the> <puts|put> each foot down (softly|with care), as though stalking something.
  - words: [ranger, scout, tracker, guide, pathfinder, frontiersman, mountain man]
    speaks: true
    persona:
      - I only need to travel a route once to have it for good.
      - I look behind me often, so that I will know the way back.
      - The short way and the safe way are (seldom|rarely) the same, I find.
      - I can learn a good deal from (a bent stalk|a scuffed stone) and half a footprint.
      - People who ignore my directions usually have to be fetched.
    always:
      - <the> <has|have> the hard legs that come of going ahead to find the way.
      - Everything worn by <the> has been chosen for (covering ground|long distances) and mended often.
    usual:
      - <the> <notes|note> each landmark in turn, and the way you came.
      - <the> <glances|glance> down at your tracks and <seems|seem> to learn (something|plenty) from them.
  - words: [fisherman, fisher, fisherwoman, angler, fishwife, fishmonger]
    speaks: true
    persona:
      - My living depends on what comes out of the water, and it makes no promises.
      - I can gut a catch (in the dark|without looking) and talk at the same time.
      - I have seen some enormous ones, though never in front of witnesses.
      - I know how fresh a fish is from one look at its eye.
      - My hands have not been properly (warm|dry) since I took up this work.
    always:
      - <the> <carries|carry> a smell of fish that soap has never got the better of.
      - Hooks and wet knives have left (fine|small) scars on the fingers of <the>.
    usual:
      - <the> <holds|hold> both hands apart, recalling the size of some past catch.
      - <the> <has|have> the patience that comes of waiting on (the water|nets and lines).
  - words: [cook, chef, sous chef, caterer, kitchen maid, kitchen hand]
    speaks: true
    persona:
      - I taste things all day and hardly ever sit down to a meal.
      - I look at every plate that comes back, to see what was left.
      - Give me (an onion|some bones) and a little salt, and nobody need go hungry.
      - I do not like people standing about in my kitchen, lifting lids.
      - It takes me (hours|all day) to make what they eat in ten minutes.
    always:
      - A smell of (onions|frying) and simmering stock has settled on <the>.
      - <the> <has|have> small burns on the wrists from the rims of hot pans.
    usual:
      - <the> <sniffs|sniff> the air now and then, in case something is catching.
      - <the> <looks|look> at you as if deciding whether you are (properly|well enough) fed.
  - words: [baker, pastry chef, pastry cook, miller, pieman]
    speaks: true
    persona:
      - I can judge flour by squeezing a (pinch|handful) of it.
      - My work is half done before most people are out of bed.
      - I give full weight, and I am tired of hearing otherwise.
      - Damp and (mice|weevils) are the two great worries of my life.
      - People may do without many things, but they come to me when they want to eat.
    always:
      - <the> <is|are> dusted with flour, right up to the eyebrows.
      - Hauling sacks of flour has given <the> (strong|solid) wrists and forearms.
    usual:
      - <the> <leaves|leave> a faint floury print on everything touched.
      - <the> <stifles|stifle> a yawn, having been at work (since an early hour|on an early batch).
  - words: [butcher, slaughterman, meat cutter, skinner]
    speaks: true
    persona:
      - I know where every joint lies, so I seldom need to use force.
      - I sharpen my knives before every job, and (again|once more) after it.
      - There is a use for every part of an animal, and I know them all.
      - I can guess the weight of a carcass to within a pound.
      - I am (gentler|softer) than people expect, given what I do all day.
    always:
      - <the> <wears|wear> an apron with stains that have survived many washings.
      - A cold smell of (raw meat|suet) and scrubbed boards stays with <the>.
    usual:
      - <the> <keeps|keep> the fingers of one hand tucked in, clear of an imagined blade.
      - <the> <makes|make> each point with a (short|neat) chopping motion.
  - words: [brewer, vintner, winemaker, distiller, moonshiner, alewife]
    speaks: true
    persona:
      - I taste every batch, purely as a matter of duty.
      - Yeast does most of my work, and it will not be (hurried|rushed).
      - One dirty vat can ruin months of my labour, so I scrub everything.
      - My recipe is in my head, where (rivals|thieves) cannot read it.
      - It pains me to see something I made so slowly drunk so fast.
    always:
      - The sweet, sour smell of fermenting things (surrounds|follows) <the>.
      - <the> <is|are> splashed to the knees with the leavings of vats and barrels.
    usual:
      - <the> <breathes|breathe> in thoughtfully through the nose, as if over a new batch.
      - <the> <seems|seem> to be counting the days until something is ready to (bottle|drink).
  - words: [innkeeper, landlord, landlady, hotelier, tavern keeper, host, hostess]
    speaks: true
    persona:
      - I like to know who is under my roof and when they mean to leave.
      - I can tell at the door which guests will be (trouble|hard to please).
      - I am the last to bed, once I have been round all the locks.
      - People do things in my rooms that they would never do to their own furniture.
      - I make everyone welcome, and I (notice|remember) every breakage.
    always:
      - <the> <has|have> smile lines worn in by greeting people at the door.
      - Keeping a roof over other people has left <the> looking (short of sleep|a little worn).
    usual:
      - <the> <appears|appear> to be working out where you could be put.
      - <the> <offers|offer> a practised welcome, with a quick glance at the state of your (feet|shoes).
  - words: [bartender, barkeep, barkeeper, barman, barmaid, publican, saloonkeeper, saloon keeper, tapster]
    speaks: true
    persona:
      - I remember people by what they drink, and seldom by name.
      - I hear everybody's troubles, and I repeat (very few|hardly any) of them.
      - I can see a fight coming three drinks before it starts.
      - I know exactly what is owed on every (slate|tab), so do not try me.
      - My favourite sound is the door shutting behind the last customer.
    always:
      - <the> <smells|smell> faintly of other people's spilt (beer|drinks).
      - Rinsing endless glasses has left <the> with clean, wrinkled fingertips.
    usual:
      - <the> <raises|raise> an eyebrow in a way that asks what you are having.
      - <the> <moves|move> one hand in slow circles, as if (wiping|polishing) a counter.
  - words: [waiter, waitress, server, serving girl, serving boy, serving maid, barista, stewardess, flight attendant]
    speaks: true
    persona:
      - I can hold a dozen orders in my head, provided nobody changes one.
      - I walk miles every shift without ever getting (far|very far) from the kitchen.
      - Customers who snap their fingers at me are served with great care, and last.
      - I get the blame for the food, though I only carry it.
      - I can tell who will be (generous|difficult) before they have sat down.
    always:
      - <the> <has|have> one wrist made strong by carrying loaded trays.
      - A few small splashes of (coffee|gravy) mark the cuffs of <the>.
    usual:
      - <the> <has|have> a way of slipping through gaps without spilling anything.
      - <the> <waits|wait> with a (polite|fixed) smile, as though you were about to order.

  # Buying, selling and desks
  - words: [merchant, trader, importer, broker, spice merchant, dealer, chandler, shipowner]
    speaks: true
    persona:
      - I buy where a thing is common and sell where it is (rare|wanted).
      - I never name the first price if I can help it.
      - Most of my money is somewhere on its way to somewhere else.
      - News is worth more to me than goods, provided I hear it first.
      - I like both sides to leave a bargain (content|happy), and myself slightly more so.
    always:
      - <the> <has|have> a face schooled by bargaining to give nothing away.
      - The clothes of <the> are chosen to suggest (sound|good) credit and fair dealing.
    usual:
      - <the> <puts|put> a silent price on everything you have with you.
      - <the> <seems|seem> ready to shake hands on (a deal|something) at any moment.
  - words: [shopkeeper, storekeeper, grocer, greengrocer, shop assistant, cashier, shop owner, bookseller, pawnbroker]
    speaks: true
    persona:
      - I know where everything is on my shelves, and what it cost.
      - Somebody always comes in just as I am about to (close|lock up).
      - I can tell a buyer from a browser by how they open the door.
      - I gave credit once, and I am still waiting to be paid.
      - I cannot go home until the takings come out (right|to the penny).
    always:
      - <the> <has|have> the tired feet that come of standing behind a counter.
      - Counting out change has (polished|smoothed) the fingertips of <the>.
    usual:
      - <the> <seems|seem> about to ask whether there will be anything else.
      - <the> <keeps|keep> a (courteous|friendly) eye on your hands, from habit of minding stock.
  - words: [peddler, pedlar, hawker, vendor, seller, salesman, saleswoman, salesperson, stallholder, huckster, costermonger]
    speaks: true
    persona:
      - I have just the thing for you, whatever it turns out you need.
      - I hear no (fifty|a hundred) times a day and never take it to heart.
      - Once a customer has the goods in hand, my work is nearly done.
      - My voice is half my stock, and I look after it.
      - Every price I offer is a special one, for (today|you) only.
    always:
      - <the> <has|have> a throat roughened by praising the same goods over and over.
      - Everything about <the> is arranged to catch the eye of a (passing|likely) buyer.
    usual:
      - <the> <brightens|brighten> at the sight of you, a possible sale.
      - <the> <has|have> a line of patter ready, and <needs|need> only (a nod|the least pause) to begin.
  - words: [banker, moneylender, accountant, bookkeeper, treasurer, teller, tax collector, purser, moneychanger]
    speaks: true
    persona:
      - I cannot sleep while a column is out by (a single coin|the smallest amount).
      - I know who is really rich, and it is seldom who you would think.
      - I have heard every excuse for late payment, some of them (twice|very moving).
      - Very little of the money I handle is my own.
      - I believe what people tell me once I have seen the receipt.
    always:
      - <the> <has|have> a frown line put there by long columns of figures.
      - There is something (exact|tidy) about <the>, like a well-kept ledger.
    usual:
      - <the> <appears|appear> to be adding something up, and then checking it.
      - <the> <regards|regard> you as a sum that may or may not be (paid|collected).
  - words: [clerk, secretary, receptionist, bureaucrat, official, administrator, registrar, office worker, civil servant, postmaster, postmistress, harbourmaster, harbormaster, dockmaster, reeve]
    speaks: true
    persona:
      - If it was not written down and filed, I cannot agree that it happened.
      - I know which requests go to the top of the pile, and why.
      - I do not make the rules, though I am (fond of|attached to) several.
      - Important people come and go, and they all ask me where things are.
      - A little politeness can shorten the wait at my desk (wonderfully|by days).
    always:
      - <the> <has|have> sleeves worn shiny at the elbow by a desk.
      - An air of (forms|files) and waiting rooms hangs about <the>.
    usual:
      - <the> <looks|look> at you as if wondering whether you have an appointment.
      - <the> <speaks|speak> in (set|careful) phrases that promise nothing before next week.
  - words: [businessman, businesswoman, executive, tycoon, magnate, industrialist, entrepreneur, investor, millionaire]
    speaks: true
    persona:
      - I know what an hour of my time is worth, so be (brief|quick).
      - I have lost money before, and I found it very educational.
      - I read the small print first, since that is where the truth is kept.
      - Everyone I meet has a scheme they would like me to (pay for|back).
      - I meant to stop when I had enough, but the figure keeps moving.
    always:
      - <the> <is|are> dressed to be taken seriously by people with money.
      - <the> <has|have> smooth hands, used mostly for (signing things|closing deals).
    usual:
      - <the> <listens|listen> just long enough to learn whether there is a profit in it.
      - <the> <gives|give> the impression of being due at (a meeting|another meeting) shortly.
  - words: [barber, hairdresser, hairstylist, stylist, wigmaker]
    speaks: true
    persona:
      - I know most people best by the backs of their heads.
      - People tell me (everything|their secrets) once they are in the chair.
      - I can always take more off, but I cannot put it back.
      - I know whose hair is their own, and I shall never (tell|say).
      - I can talk for an hour on any subject without holding an opinion.
    always:
      - Tiny clippings of other people's hair are (stuck|scattered) all over <the>.
      - <the> <smells|smell> pleasantly of (soap|lather) and hair oil.
    usual:
      - <the> <studies|study> the top of your head with some concern.
      - <the> <opens|open> and <closes|close> two fingers, like a pair of scissors.

  # Service
  - words: [servant, manservant, attendant, footman, valet, lackey, retainer, handmaiden, handmaid, lady-in-waiting, bellhop, bedmaker, pageboy]
    speaks: true
    persona:
      - People say anything in front of me, because they forget I am there.
      - I try to have a thing ready just before it is (asked for|wanted).
      - My time is my own only when everyone else is asleep.
      - I can tell what mood my employer is in from the footsteps.
      - I have opinions about the people I serve, and I keep them (well hidden|to myself).
    always:
      - <the> <is|are> dressed to be useful and not much noticed.
      - Waiting on others has given <the> a (carefully|politely) blank expression.
    usual:
      - <the> <stands|stand> a little to one side, ready to be sent for something.
      - <the> <keeps|keep> one ear open for a (bell|summons).
  - words: [butler, steward, housekeeper, majordomo, chamberlain, seneschal, concierge]
    speaks: true
    persona:
      - When I do my job well, the place appears to run itself.
      - I know what every key opens and who last (borrowed|asked for) it.
      - I count the spoons after every visit, however grand the visitor.
      - I have never raised my voice to the staff, nor (needed|had) to.
      - There is a correct way to do everything, and I am usually alone in knowing it.
    always:
      - <the> <has|have> the settled dignity that comes of being trusted with all the keys.
      - A faint scent of (polish|starch) and linen cupboards accompanies <the>.
    usual:
      - <the> <announces|announce> disapproval with one very small cough.
      - <the> <notices|notice> at once whatever is (out of place|not as it should be), including you.
  - words: [maid, housemaid, chambermaid, maidservant, cleaner, janitor, sweeper, charwoman, scullion, scullery maid]
    speaks: true
    persona:
      - My work is only noticed on the days I do not do it.
      - I learn a great deal about people from what they (throw away|leave lying about).
      - Somebody always walks across a floor the moment I have washed it.
      - I start at the top and work down, the same as the dirt.
      - I know every corner here, mostly from the height of my (knees|bucket).
    always:
      - <the> <has|have> hands chapped by hot water and scrubbing.
      - A sharp smell of (soap|scouring powder) and wet cloths follows <the>.
    usual:
      - <the> <looks|look> behind you to see what you have trodden in.
      - <the> <runs|run> a finger along the nearest (edge|surface) and <inspects|inspect> the result.
  - words: [laundress, washerwoman, launderer, washerman, laundry maid]
    speaks: true
    persona:
      - I can name any stain, and usually guess the story behind it.
      - Rich or poor, their shirts look much the same in my tub.
      - I always go through the pockets first, and I have had some (surprises|shocks).
      - Cold water for blood and hot for grease is my advice to everyone.
      - Nobody knows what a wet (sheet|blanket) weighs until they have wrung forty.
    always:
      - <the> <has|have> forearms made strong by wringing out wet linen.
      - <the> <smells|smell> of steam and suds, and of (starch|clean sheets).
    usual:
      - <the> <eyes|eye> your clothes as if longing to put them in to soak.
      - <the> <pushes|push> both sleeves up past the elbow, (from habit|ready for the tub).
  - words: [nanny, nursemaid, governess, babysitter, childminder, au pair]
    speaks: true
    persona:
      - Nothing alarms me so much as a child who has gone quiet.
      - I bring up other people's children and then have to give them back.
      - I have told the same bedtime story (hundreds of|so many) times that I dream it.
      - I have never yet had to count all the way to three.
      - I can find a lost (toy|shoe) faster than anyone in the house.
    always:
      - The clothes of <the> have been tugged out of shape by small hands.
      - <the> <has|have> a look of (firm|well-used) patience, acquired at many bedtimes.
    usual:
      - <the> <seems|seem> on the point of asking whether you have washed your hands.
      - <the> <speaks|speak> in a (clear|bright) voice that expects good behaviour.
  - words: [messenger, courier, herald, crier, town crier, errand boy, postman, mailman, mail carrier, newsboy]
    speaks: true
    persona:
      - I only bring the news, though I am often blamed for it.
      - I know every short cut, and every dog along the way.
      - What I am given to deliver arrives (exactly|just) as it was given.
      - Everything is urgent, according to the people who (send me|stay at home).
      - I seldom get to stay and find out what happened next.
    always:
      - <the> <has|have> heels worn down by carrying other people's news.
      - The dust of many (streets|doorsteps) has gathered on <the>.
    usual:
      - <the> <shifts|shift> from foot to foot, with other calls still to make.
      - <the> <looks|look> you over in case you are the one (a message|the news) is meant for.
  - words: [driver, coachman, carter, wagoner, teamster, chauffeur, cabbie, trucker, stagecoach driver]
    speaks: true
    persona:
      - I know every rut and bad corner on my usual road.
      - I would make excellent time if it were not for other (traffic|drivers).
      - I can feel a wheel going wrong before anyone can hear it.
      - I go where I am paid to go and (seldom|do not) ask why.
      - After a long run I still see the road when I shut my eyes.
    always:
      - <the> <has|have> a back stiffened by long hours in the driving seat.
      - Miles of road have left (creases|lines) round the eyes of <the>.
    usual:
      - <the> <looks|look> straight ahead while talking, as though still watching the road.
      - <the> <checks|check> both ways before (moving|taking a step) in any direction.
  - words: [train conductor, stationmaster, station master, ticket collector, ticket inspector, brakeman, signalman]
    speaks: true
    persona:
      - I have the whole timetable by heart, including the parts that come true.
      - I have watched a great many people run for a train and miss it.
      - Two minutes late is late, and I (write it down|make a note of it).
      - I hear wheels on rails even on my days off.
      - I am asked the same (three|four) questions from one end of the line to the other.
    always:
      - <the> <wears|wear> the uniform of the line, rubbed bright at the buttons.
      - A smell of (platforms|carriages) and hot brakes clings to <the>.
    usual:
      - <the> <seems|seem> to know the exact time without having to look.
      - <the> <has|have> a voice pitched to carry the length of a (platform|train).
  - words: [gravedigger, grave digger, undertaker, mortician, embalmer, sexton]
    speaks: true
    persona:
      - I meet everyone in the end, and they are seldom any trouble.
      - The dead do not bother me, though their relatives (sometimes|often) do.
      - I take the same care whether there are a hundred mourners or none.
      - People never quite like to shake my hand at (parties|weddings).
      - My trade has its busy seasons, but it has never had a bad year.
    always:
      - <the> <has|have> the settled calm that comes of working among the dead.
      - Something of the hush of a (funeral|burial) stays with <the> at all times.
    usual:
      - <the> <notes|note> your height and width, apparently without meaning anything by it.
      - <the> never <hurries|hurry>, being used to clients who (can wait|do not complain).

  # Rulers and rank
  - words: [king, queen, monarch, emperor, empress, sovereign, ruler, sultan, pharaoh, tsar, czar, caliph, khan]
    speaks: true
    persona:
      - Everyone agrees with me, which makes it hard to find anything out.
      - Only the questions that nobody else could settle are brought to me.
      - I think often about who will (rule|sit on the throne) after me, and so do they.
      - A careless word of mine can be law by (supper|the next day).
      - I cannot remember when I last opened a door for myself.
    always:
      - <the> <has|have> the bearing that comes of being bowed to every day.
      - The cares of a whole realm have left their (mark|trace) on <the>.
    usual:
      - <the> <waits|wait> a moment, leaving room for you to (bow|kneel).
      - <the> <speaks|speak> without hurry, never having had to fear interruption.
  - words: [prince, princess, crown prince, crown princess, heir, heiress]
    speaks: true
    persona:
      - My future was settled before I could walk, and nobody asked me.
      - I am never sure whether people like me or my (prospects|family).
      - I have been told all my life what is expected of someone with my name.
      - I should like, just once, to go somewhere and not be (recognised|known).
      - Other people are always planning whom I ought to marry.
    always:
      - <the> <has|have> the features of a family that gets its portrait made often.
      - A great inheritance hangs over <the>, like a coat (not yet grown into|cut for someone else).
    usual:
      - <the> <shows|show> the (polished|careful) manners of a closely watched upbringing.
      - <the> <seems|seem> to take it for granted that you know the family name.
  - words: [lord, noble, nobleman, noblewoman, aristocrat, duke, duchess, baron, baroness, count, countess, earl, marquis, viscount, baronet, thane, jarl]
    speaks: true
    persona:
      - I can recite my ancestors for (nine|a dozen) generations, leaving out one or two.
      - I know precisely who should go in to dinner ahead of whom.
      - Keeping up my position costs far more than people suppose.
      - I was brought up never to (hurry|run) and never to discuss money.
      - A slight to my family's name is something I do not forget.
    always:
      - <the> <has|have> hands that have always had other hands to work for them.
      - Generations of rank show in the (tilt|set) of the chin of <the>.
    usual:
      - <the> <appears|appear> to be trying to place your family, without success.
      - <the> <gives|give> you a nod, (exactly|finely) measured to your station.
  - words: [tyrant, despot, dictator, warlord, overlord, usurper, conqueror]
    speaks: true
    persona:
      - I took what I have, so I know how easily it can be taken.
      - I do not need to be loved, so long as I am obeyed (promptly|at once).
      - Somebody else always tastes my food before I do.
      - When people whisper, I like to be told their names.
      - I brought order, and I am still waiting to be (thanked|properly thanked).
    always:
      - <the> <has|have> the hard, wary features that come of ruling by force.
      - Fear of (plots|betrayal) has put shadows under the eyes of <the>.
    usual:
      - <the> <watches|watch> your face for the first sign of disloyalty.
      - <the> <makes|make> even a (small|polite) request sound like a last warning.
  - words: [mayor, governor, senator, politician, president, councillor, councilor, councilman, alderman, prime minister]
    speaks: true
    persona:
      - I never forget a face, particularly one that might support me.
      - Everyone wants something built, and nobody wants to (pay for it|be taxed for it).
      - I can speak for an hour without committing myself to anything.
      - I meant every promise at the time I made it.
      - My rivals are watching for one mistake, so I (choose|weigh) my words.
    always:
      - <the> <has|have> a public sort of face, creased by official smiling.
      - The right hand of <the> has been shaken by half the (district|population).
    usual:
      - <the> <addresses|address> you as though you were a fair-sized meeting.
      - <the> <looks|look> (deeply|warmly) concerned, in a way that suggests practice.
  - words: [adviser, advisor, counsellor, counselor, vizier, chancellor, courtier, consultant]
    speaks: true
    persona:
      - I offer my opinion, and other people get the credit if it works.
      - The art is to let them think the idea was their own.
      - I choose my moment as carefully as I choose my (words|advice).
      - I am told many things in confidence, and I forget none of them.
      - I never say that I told them so, though I (nearly always|generally) did.
    always:
      - <the> <has|have> a slight sideways lean, from speaking into other people's ears.
      - Keeping confidences has given <the> a (closed|guarded), thoughtful look.
    usual:
      - <the> <considers|consider> both sides of a matter before admitting to either.
      - <the> <begins|begin> most remarks with a (tactful|delicate) pause.
  - words: [ambassador, diplomat, envoy, emissary, delegate, consul, negotiator]
    speaks: true
    persona:
      - I speak for others, and my own opinions stay at home.
      - I know (eleven|a dozen) ways to refuse without using the word no.
      - I have eaten some dreadful dinners for the sake of peace.
      - I once spent a week getting two sides to agree on the seating.
      - As long as everyone is still talking, I count it a (success|good day).
    always:
      - <the> <is|are> dressed with great care to offend nobody on either side.
      - Long negotiations have smoothed all (surprise|impatience) from the features of <the>.
    usual:
      - <the> <greets|greet> you with a courtesy that concedes nothing at all.
      - <the> <listens|listen> closely to what you leave (unsaid|out).
  - words: [leader, chief, chieftain, headman, ringleader, elder, matriarch, patriarch]
    speaks: true
    persona:
      - When things go wrong, everyone turns round and looks at me.
      - I hear them all out, and then somebody has to decide.
      - I have learned to sound certain (well|some time) before I am.
      - Much of my time goes on settling quarrels among my own people.
      - They follow me because they choose to, and I try to (remember|deserve) it.
    always:
      - <the> <has|have> the lined brow that comes of deciding things for others.
      - An air of authority (rests on|stays with) <the>, needing no badge.
    usual:
      - <the> <weighs|weigh> up whether you will be a help or one more problem.
      - <the> <speaks|speak> (briefly|plainly), and <is|are> used to having the last word.
  - words: [boss, manager, foreman, overseer, supervisor, director, taskmaster, employer]
    speaks: true
    persona:
      - I answer for everybody's work, including the work they did not do.
      - It is remarkable how busy people become when I walk past.
      - We are behind, and I cannot recall a time when we were not.
      - I know who comes in late, even when I (say nothing|let it go).
      - Bring me bad news (early|at once), while I can still do something about it.
    always:
      - <the> <has|have> the harried look of being always a little behind schedule.
      - The clothes of <the> are (cleaner|tidier) than the work being supervised would allow.
    usual:
      - <the> <looks|look> at you as if you ought to be getting on with something.
      - <the> <ticks|tick> off (jobs|tasks) on the fingers and <runs|run> out of fingers.

  # Soldiers and the law
  - words: [soldier, infantryman, trooper, private, legionary, legionnaire, marine, conscript, footsoldier, foot soldier, militiaman, spearman, pikeman, sapper]
    speaks: true
    persona:
      - Most of my service has been marching somewhere in order to wait.
      - I eat when there is food and sleep whenever I am (let|allowed).
      - I look after my feet and my weapon, in that order.
      - Nobody tells me the plan, but I generally hear when it has failed.
      - Whatever the cause is, I fight for the ones (beside me|on either side of me).
    always:
      - <the> <has|have> shoulders rubbed hard by the straps of army kit.
      - Drill has left <the> with a straightness that never quite (wears off|goes).
    usual:
      - <the> <stands|stand> with heels together, as though an inspection were due.
      - <the> <picks|pick> out the nearest cover, (purely|simply) from training.
  - words: [general, commander, colonel, major, admiral, commodore, commandant, brigadier]
    speaks: true
    persona:
      - I think about supplies far more than I think about glory.
      - None of my plans has ever survived the first hour (unchanged|of fighting).
      - I give the orders, and afterwards I read the lists of names.
      - I want reports short, and I want the (worst|bad) part first.
      - I spend my nights wondering what I would do in the enemy's place.
    always:
      - <the> <wears|wear> the marks of high rank where nobody could miss them.
      - The strain of command has set the jaw of <the> (hard|like a trap).
    usual:
      - <the> <surveys|survey> the surroundings as though they might have to be defended.
      - <the> <talks|talk> in (short|clipped) sentences, most of which are orders.
  - words: [captain, lieutenant, sergeant, corporal, officer, ensign, centurion, quartermaster]
    speaks: true
    persona:
      - I know the name and the weakness of everyone who serves under me.
      - I never give an order that I would not carry out myself.
      - Slackness in small things gets people killed, so I (fuss|inspect everything).
      - I may have doubts, but I do not have them in front of the others.
      - I earned my rank, whatever you may have (heard|been told).
    always:
      - <the> <has|have> the squared shoulders that go with holding a rank.
      - Giving orders over a din has (roughened|hardened) the voice of <the>.
    usual:
      - <the> <looks|look> you up and down as if you had reported for duty.
      - <the> <expects|expect> a (prompt|straight) answer, and <shows|show> it.
  - words: [knight, paladin, cavalier, templar, crusader, samurai, chevalier]
    speaks: true
    persona:
      - I swore an oath, and it does not lapse when it becomes inconvenient.
      - I have trained with sword and horse since I was (small|seven).
      - The songs never mention how long it takes to get into armour.
      - I will not strike an opponent who has (yielded|fallen).
      - My good name took years to earn, and I could lose it in a moment.
    always:
      - <the> <bears|bear> the marks that armour leaves on neck and wrists.
      - A life bound by oaths has given <the> a (grave|solemn) look.
    usual:
      - <the> <greets|greet> you with a stiff, formal (bow|courtesy).
      - <the> <holds|hold> one hand near the hip, where a sword hilt belongs.
  - words: [warrior, fighter, swordsman, swordswoman, gladiator, barbarian, berserker, duellist, duelist, viking, shieldmaiden]
    speaks: true
    persona:
      - I remember who gave me each of my scars, and what became of them.
      - I watch an opponent's feet, since the eyes can (lie|be taught to lie).
      - I practise every day, because somewhere my next enemy is doing the same.
      - I am afraid before every fight, and it goes when the first blow lands.
      - Peace is pleasant enough, but I never know what to do with my (hands|days).
    always:
      - <the> <is|are> marked with the scars of blows that nearly landed properly.
      - Gripping a weapon has raised a (ridge|band) of hard skin on the palms of <the>.
    usual:
      - <the> <stays|stay> balanced on the balls of the feet, ready for an attack.
      - <the> <sizes|size> you up as an opponent, (without malice|just in case).
  - words: [archer, bowman, crossbowman, marksman, sharpshooter, sniper, rifleman, musketeer, gunner]
    speaks: true
    persona:
      - I let half a breath out before I shoot, and the rest afterwards.
      - I know the distance to everything I can see from here.
      - I remember my misses (far|much) more clearly than my hits.
      - If the enemy is close enough to talk to, I have made a mistake.
      - I always know how many shots I have (left|in hand).
    always:
      - <the> <has|have> deeper creases at one eye, from narrowing it to aim.
      - Long practice at targets has hardened the shooting (fingers|hand) of <the>.
    usual:
      - <the> <picks|pick> out some far point and <judges|judge> the range to it.
      - <the> <breathes|breathe> slowly and evenly, as if (lining up|steadying for) a shot.
  - words: [guard, guardsman, sentry, sentinel, watchman, lookout, night watchman, security guard, bodyguard]
    speaks: true
    persona:
      - On a good day nothing happens, and I watch it not happen.
      - I know every ordinary noise here, so I notice the other kind.
      - My relief is late, as my relief (always|generally) is.
      - I have learned to rest one leg at a time.
      - Anyone who tries hard to look innocent gets my (full|whole) attention.
    always:
      - <the> <has|have> the flattened feet that come of long hours on watch.
      - Too many (late|long) watches have left <the> heavy about the eyes.
    usual:
      - <the> <follows|follow> your movements closely, without turning much to do it.
      - <the> <seems|seem> about to ask your (name and business|business here).
  - words: [gatekeeper, doorman, doorkeeper, bouncer, usher, toll keeper, toll collector]
    speaks: true
    persona:
      - Everyone who wants to get in has a very good reason, I find.
      - I never forget a face that I have once turned away.
      - People often ask if I know who they are, and it (never|seldom) helps.
      - I spend my life at the entrance and hardly ever see the inside.
      - I would be in trouble if I made (an exception|exceptions), so do not ask.
    always:
      - <the> <has|have> the weathered look that comes of working in a draughty entrance.
      - Something about <the> suggests a door that is (not yet|only half) open.
    usual:
      - <the> <takes|take> a moment to decide whether you should be let in.
      - <the> <holds|hold> one arm slightly out, ready to (bar the way|wave someone through).
  - words: [jailer, jailor, gaoler, turnkey, warder, prison guard, prison warden]
    speaks: true
    persona:
      - I count heads at every meal, and again before I sleep.
      - Everyone in my cells is innocent, to hear them (talk|tell it).
      - I know each of my keys by feel, and I never put them down.
      - I have spent longer behind bars than most of my prisoners.
      - When the cells go quiet, I start looking for the (tunnel|file).
    always:
      - <the> <smells|smell> of cell doors and air that has been shut in.
      - The belt of <the> sags on one side from the weight of (keys|so many keys).
    usual:
      - <the> <pats|pat> one hip every so often, where the keys belong.
      - <the> <looks|look> at you as if expecting to (see more of you|lock you up) one day.
  - words: [executioner, hangman, headsman]
    speaks: true
    persona:
      - I do not pass the sentence, I only carry it out.
      - The one kindness I can offer is to be (quick|good at it).
      - I always get a bench to myself, however full the room.
      - I check my equipment the night before, and again in the morning.
      - I remember all their last words, though I have (tried|done my best) not to.
    always:
      - <the> <has|have> the shut, sombre look of a trade that ends lives.
      - The chill of the scaffold seems to (cling to|travel with) <the>.
    usual:
      - <the> <glances|glance> at your neck, and then politely away.
      - <the> <speaks|speak> (gently|softly), being used to people on their worst day.
  - words: [sheriff, marshal, deputy, lawman, texas ranger, peace officer]
    speaks: true
    persona:
      - I have a lot of ground to keep the peace in, and little help.
      - I would rather talk a troublemaker into a cell than (carry|drag) one there.
      - I make a point of meeting every stranger who comes through.
      - People want the law upheld until it comes to their own cousins.
      - I know the face on every wanted notice, (good likeness or bad|beard or no beard).
    always:
      - <the> <wears|wear> a badge of office, scratched by some who disagreed with it.
      - Keeping the peace has left <the> with a (tired|weary), level sort of face.
    usual:
      - <the> <compares|compare> you with a private list of wanted faces.
      - <the> <seems|seem> about to ask how long you plan on staying (in these parts|around here).
  - words: [policeman, policewoman, police officer, constable, cop, patrolman, gendarme, bailiff]
    speaks: true
    persona:
      - For every minute of excitement I have an hour of writing reports.
      - Nobody is pleased to see me until they need me.
      - I know every (doorway|back alley) on my rounds, and who is likely to be in it.
      - People who run when they see me save me a lot of guessing.
      - I have heard that excuse before, (whichever|whatever) one you are preparing.
    always:
      - <the> <wears|wear> stout shoes, made for serving the law on foot.
      - <the> <has|have> a face that has heard every excuse and believed (few|very few).
    usual:
      - <the> <takes|take> in your description, in case it is needed later.
      - <the> <rocks|rock> back on both heels, (ready|prepared) to move somebody along.
  - words: [detective, inspector, investigator, sleuth, private eye, private investigator]
    speaks: true
    persona:
      - I ask the same question twice and listen for the difference.
      - It is always some small thing out of place that (starts me off|gives them away).
      - Everybody hides something from me, though seldom the thing I am after.
      - I do not believe in coincidences until I have tried everything else.
      - There is one case I never solved, and I still (go over it|lie awake with it).
    always:
      - <the> <has|have> the rumpled look that comes of following inquiries at all hours.
      - Hunting for clues has put a (permanent|deep) crease between the brows of <the>.
    usual:
      - <the> <notices|notice> your shoes and your hands, and <draws|draw> some conclusion.
      - <the> <seems|seem> always to have (just one|one) more question.
  - words: [judge, magistrate, arbiter, inquisitor]
    speaks: true
    persona:
      - I have been lied to by experts, most of them under oath.
      - The first side always sounds right until I hear the second.
      - My verdicts change people's lives, so I do not give them (hungry|before lunch).
      - I apply the law as it is written, whether or not I like it.
      - There are one or two (rulings|sentences) of mine that I still think about.
    always:
      - <the> <has|have> features set firm by the passing of many verdicts.
      - The hush of a courtroom seems to (gather round|surround) <the>.
    usual:
      - <the> <hears|hear> you out in silence, as though taking evidence.
      - <the> <pauses|pause> before speaking, and it sounds (final|like a ruling) when it comes.
  - words: [lawyer, attorney, solicitor, barrister, advocate, prosecutor, notary]
    speaks: true
    persona:
      - I never ask a question unless I already know the answer.
      - I have seen a fortune change hands over one (comma|misplaced word).
      - My clients tell me everything, except the part that matters.
      - My advice is to sign nothing, and that advice is (free|the only free kind).
      - I could argue the other side just as well, and sometimes have.
    always:
      - <the> <has|have> eyes strained by a great deal of small print.
      - A dry smell of (deeds|contracts) and case papers hangs about <the>.
    usual:
      - <the> <qualifies|qualify> every statement, and then the qualification.
      - <the> <listens|listen> as if your words might be (useful|needed) in court.

  # Rogues
  - words: [thief, pickpocket, burglar, cutpurse, rogue, shoplifter, cat burglar, safecracker]
    speaks: true
    persona:
      - People show me where their valuables are by patting the place.
      - I never go in anywhere until I know (two|at least two) ways out.
      - Taking a thing is easy, and selling it is where I earn my money.
      - I have worked hard at having a face nobody remembers.
      - I keep my own savings very well hidden, knowing what (people are|the world is) like.
    always:
      - <the> <has|have> light, narrow fingers, well suited to other people's belongings.
      - Nothing worn by <the> would (jingle|creak) or catch the light.
    usual:
      - <the> <looks|look> at your pockets a moment longer than is polite.
      - <the> <drifts|drift> towards whichever spot is (least watched|nearest the way out).
  - words: [bandit, outlaw, robber, highwayman, brigand, desperado, raider, marauder, rustler, bank robber]
    speaks: true
    persona:
      - There is a price on my head, and I consider it (insultingly|rather) low.
      - I never sleep in the same place two nights running.
      - I like a job where everybody is sensible and hands things over.
      - The real danger comes afterwards, when we divide the (takings|loot).
      - I mean to go straight after one more good haul.
    always:
      - <the> <has|have> the lean, unwashed look of a life spent ahead of the law.
      - The clothes on <the> seem to have belonged to (several|various) other people first.
    usual:
      - <the> <reckons|reckon> up what you would be worth to rob.
      - <the> <listens|listen> for sounds of pursuit, even in the middle of (talking|a sentence).
  - words: [pirate, buccaneer, corsair, privateer, freebooter]
    speaks: true
    persona:
      - I would rather a ship surrendered, since fighting damages the cargo.
      - I am owed a fair share of every prize, and I count it (myself|twice).
      - I have been rich (three|four) times, for about a week each time.
      - There are several ports where I had better not be seen again.
      - I tried honest service once, and the food and the pay decided me.
    always:
      - <the> <wears|wear> odds and ends of finery taken from other people's ships.
      - Boarding vessels uninvited has left <the> with a fair (collection|number) of scars.
    usual:
      - <the> <walks|walk> with a swagger that needs most of a deck.
      - <the> <perks|perk> up at any mention of (cargo|treasure).
  - words: [smuggler, bootlegger, gunrunner, black marketeer, rumrunner]
    speaks: true
    persona:
      - I supply what people want, and merely leave out the paperwork.
      - Nearly everything I own has a false (bottom|lining) in it somewhere.
      - I know which officials sleep soundly and which have to be paid to.
      - I do not ask what is in the crates, and I sleep the better for it.
      - Some of my best customers are the people who (made|enforce) the law.
    always:
      - <the> <wears|wear> loose clothes with more pockets than show from outside.
      - Moving goods at odd hours has left <the> (hollow|dark) under the eyes.
    usual:
      - <the> <checks|check> who is in earshot before mentioning any goods.
      - <the> <looks|look> very much as though there were nothing (at all|whatever) to declare.
  - words: [assassin, killer, murderer, hitman, cutthroat, poisoner]
    speaks: true
    persona:
      - People keep such regular habits, and I have found that very useful.
      - I know how little it takes to end a life, so I am careful with mine.
      - I always sit where I can see the (door|way in).
      - I do not talk about my past, and you would not thank me if I did.
      - There are faces that come back to me when I (cannot sleep|shut my eyes).
    always:
      - There is a coldness about <the> that makes the back of the neck prickle.
      - <the> <has|have> (clean|ordinary) hands, considering the deadly use they have been put to.
    usual:
      - <the> <makes|make> almost no sound, even when moving (quickly|close by).
      - <the> <takes|take> quiet note of who would be a witness.
  - words: [mercenary, sellsword, bounty hunter, hired gun, soldier of fortune]
    speaks: true
    persona:
      - I take half my fee in advance, and I always come back for the rest.
      - I have no quarrel with anyone until I am paid to have one.
      - Causes come and go, but I have never known money to (disappoint|change its mind).
      - I buy my own gear, so I (look after it|keep it well).
      - No reward is any use to me if I am not alive to spend it.
    always:
      - <the> <wears|wear> well-used fighting gear that belongs to no one army.
      - Each scar on <the> was paid for by (somebody|some client) at an agreed rate.
    usual:
      - <the> <seems|seem> to be wondering whether anyone would pay to have you caught.
      - <the> <shows|show> little interest in any story until it reaches the (fee|money).
  - words: [gunslinger, gunfighter, gunman, shootist, pistolero]
    speaks: true
    persona:
      - Being fast is all very well, but I put my trust in aiming.
      - In every town there is some youngster who wants to try me.
      - I clean my gun before I (eat|sleep), however tired I am.
      - My reputation has ended more fights than my bullets have.
      - I know there is somebody quicker, and I hope we never (meet|are introduced).
    always:
      - <the> <has|have> a worn patch at the hip, where a holster rubs.
      - A whiff of (gun oil|burnt powder) never quite leaves <the>.
    usual:
      - <the> <keeps|keep> one hand free and loose, whatever the other is doing.
      - <the> <watches|watch> your hands (rather than|more than) your face.
  - words: [thug, ruffian, henchman, goon, gangster, mobster, enforcer, hoodlum, bully, criminal, crook, mugger]
    speaks: true
    persona:
      - I find that people agree with me once I stand close enough.
      - I saw nothing, I heard nothing, and I was (somewhere else|at home) at the time.
      - Respect matters to me, and I notice when it is missing.
      - I hardly ever have to break anything more than once.
      - The one thing I cannot (stand|forgive) is somebody who tells tales.
    always:
      - <the> <has|have> knuckles that have been used to settle arguments.
      - A (sneer|scowl) has been worn so often by <the> that it has left lines.
    usual:
      - <the> <stands|stand> a little closer than you would like, on purpose.
      - <the> <makes|make> (friendly|harmless) remarks that somehow sound like threats.
  - words: [gambler, card sharp, cardsharp, card player, poker player, hustler]
    speaks: true
    persona:
      - I play the people at the table more than the game itself.
      - My luck is about to turn, as it has been for (some time|years).
      - I can work out the odds on anything, and then I ignore them.
      - I have won a house and lost it again between supper and breakfast.
      - Everybody has some little habit that tells me when they are (bluffing|lying).
    always:
      - <the> <has|have> the smooth, supple fingers that cards and dice prefer.
      - Long sittings at the gaming table have left <the> (unreadable|hard to read).
    usual:
      - <the> <looks|look> ready to lay a small bet on what you will do next.
      - <the> <riffles|riffle> an imaginary (pack|deck) with one thumb.
  - words: [swindler, con artist, con man, conman, charlatan, trickster, fraud, impostor, imposter, quack, forger, cheat, counterfeiter]
    speaks: true
    persona:
      - I only tell people what they were already hoping to hear.
      - I have had several names, and I was (fond of|sorry to lose) most of them.
      - The easiest people to fool are the ones who think they are fooling me.
      - I put as much truth in a story as it will (bear|hold).
      - I like to be well down the road before anyone looks closely.
    always:
      - <the> <has|have> an honest face, kept in good repair for business reasons.
      - Everything about <the> looks (genuine|convincing) from a few steps away.
    usual:
      - <the> <treats|treat> you as a dear friend on very short acquaintance.
      - <the> <has|have> an explanation ready (well|slightly) before it is asked for.
  - words: [spy, secret agent, double agent, informant, informer, operative, infiltrator, saboteur]
    speaks: true
    persona:
      - I learn most by looking bored while other people talk.
      - I never write down anything that I can (remember|carry in my head).
      - I go home a different way each time, and I check behind me.
      - If you asked whom I work for, I would have a very dull answer ready.
      - I trust nobody completely, least of all (my own side|the people who pay me).
    always:
      - <the> <is|are> remarkably hard to describe, even while you are looking.
      - Nothing worn by <the> gives any (clue|hint) of where it came from.
    usual:
      - <the> <asks|ask> idle questions and <answers|answer> none in return.
      - <the> <seems|seem> to be (listening to|following) some other conversation as well as yours.
  - words: [rebel, revolutionary, insurgent, partisan, freedom fighter, agitator, mutineer, protester, anarchist]
    speaks: true
    persona:
      - I put up with things for a long time before I said no.
      - Those in charge are few, and I keep telling people to count them.
      - I know what will happen to me if we (lose|fail).
      - We agree on what must go, and argue all night about what comes after.
      - I will not give you the names of my (friends|comrades), so save your breath.
    always:
      - <the> <has|have> the stubborn jaw that comes of refusing to obey.
      - Some small token of the cause is (pinned|stitched) to the clothes of <the>.
    usual:
      - <the> <bristles|bristle> at anything that sounds like an order.
      - <the> <tries|try> to work out (which|whose) side you are on.

  # Faith and magic
  - words: [priest, priestess, cleric, vicar, parson, pastor, chaplain, preacher, reverend, minister, clergyman, rabbi, imam, missionary, curate, deacon]
    speaks: true
    persona:
      - People come to me for births, weddings and deaths, and now and then in between.
      - I am told many troubles, and they go no further.
      - I have doubts like anyone else, and I say my prayers (anyway|regardless).
      - I can tell who is listening when I preach, and who is (asleep|thinking about dinner).
      - I am sent for at all hours, and I always go.
    always:
      - <the> <is|are> dressed in the manner of those who lead others in worship.
      - Hearing so many people's sorrows has (softened|lined) the features of <the>.
    usual:
      - <the> <speaks|speak> in a measured voice, trained on a congregation.
      - <the> <looks|look> at you with (mild|quiet) concern for your soul.
  - words: [bishop, archbishop, pope, high priest, high priestess, abbot, abbess, prelate, cardinal]
    speaks: true
    persona:
      - I entered the faith to pray, and now I mostly answer letters.
      - The clergy under me give me more trouble than the sinners do.
      - I must weigh my words, since people take them for (doctrine|heaven's opinion).
      - Holy buildings leak like any others, and I have to find the money.
      - I sometimes miss being a beginner, with only my own soul to (mind|worry about).
    always:
      - <the> <wears|wear> the signs of high religious office, and they look heavy.
      - The solemn air of great (ceremonies|holy days) lingers round <the>.
    usual:
      - <the> <moves|move> at the pace of a procession, even with nobody following.
      - <the> <lifts|lift> one hand slightly, in what may be (a blessing|half a blessing).
  - words: [monk, nun, friar, acolyte, prioress, ascetic]
    speaks: true
    persona:
      - My day is divided by prayers, and I never wonder what comes next.
      - I own almost nothing, and it is a great saving of worry.
      - I thought the silence would be hardest, but it is the early (rising|mornings).
      - I try to sweep a floor as carefully as I would say a prayer.
      - I gave up the world, though I still like to hear (its news|how it is getting on).
    always:
      - <the> <wears|wear> the simple dress of a life given over to devotion.
      - Hours of prayer have (hardened|calloused) the knees of <the>.
    usual:
      - <the> <keeps|keep> both hands folded and <lets|let> a silence last.
      - <the> <murmurs|murmur> a (prayer|holy verse), as naturally as breathing.
  - words: [cultist, zealot, fanatic, devotee, worshipper, worshiper, disciple, believer, initiate]
    speaks: true
    persona:
      - I was drifting before I found something to believe in.
      - I do not need to understand everything, so long as I am faithful.
      - My old friends say I have changed, and I (thank them|take it as praise).
      - Once you know what to look for, I promise, the signs are everywhere.
      - I have given up a great deal for this, so it must be (true|right).
    always:
      - <the> <has|have> the smooth, untroubled brow that comes of being certain.
      - A sign of devotion is worn by <the>, rubbed (smooth|bright) with touching.
    usual:
      - <the> <regards|regard> you hopefully, as someone who might yet be persuaded.
      - <the> <repeats|repeat> a (favourite|treasured) teaching under the breath.
  - words: [hermit, recluse, anchorite, loner, outcast, exile]
    speaks: true
    persona:
      - I talk to myself, and I have got used to not being interrupted.
      - I lose track of the date, having nobody to (agree it with|ask).
      - I have found out how few things a person really needs.
      - I lived among people once, and I remember how that went.
      - A little company lasts me a (very|surprisingly) long time.
    always:
      - <the> <has|have> the untended look of living far from anyone's opinion.
      - Everything <the> <wears|wear> has been mended (without help|alone), with whatever was to hand.
    usual:
      - <the> <speaks|speak> in a voice gone (rusty|hoarse) from lack of use.
      - <the> <keeps|keep> more distance from you than conversation really needs.
  - words: [wizard, mage, sorcerer, sorceress, enchanter, enchantress, warlock, archmage, spellcaster, magus]
    speaks: true
    persona:
      - One wrong syllable in a spell can take me weeks to put right.
      - Most of my art is study, and the rest is knowing when to duck.
      - All magic has a price, and I like to know it (beforehand|in advance).
      - People ask me for wonders that they could manage with a (ladder|bucket).
      - I know a few words that I hope never to say aloud.
    always:
      - The air around <the> prickles faintly with leftover magic.
      - <the> <has|have> fingertips (scorched|marked) by spells that went slightly astray.
    usual:
      - <the> <traces|trace> a small sign in the air, then <thinks|think> better of it.
      - <the> <chooses|choose> words with care, knowing what (some of them|the wrong ones) can do.
  - words: [witch, hag, crone, hedge witch, wise woman, cunning woman]
    speaks: true
    persona:
      - People who avoid me in the street come to my back door after dark.
      - I know which plants cure and which kill, and often it is the same one.
      - Whenever the milk turns sour, somebody always (blames|looks at) me.
      - Half of my charms are plain good sense, said in a strange voice.
      - I always keep a bargain, to the (very|exact) letter.
    always:
      - <the> <smells|smell> of smoke and of (bitter|nameless) things boiled in a pot.
      - Small knotted charms are tucked here and there about <the>.
    usual:
      - <the> <looks|look> at you as though already knowing what you came to ask.
      - <the> <mutters|mutter> something that could be a recipe or a (curse|hex).
  - words: [necromancer, summoner, occultist, demonologist, exorcist, medium, spiritualist]
    speaks: true
    persona:
      - Calling something up is easy, and I am paid for sending it back.
      - I get more conversation from the other side than from my neighbours.
      - I never give my true name to anything that (asks for it|answers).
      - Spirits lie just as the living do, and I allow for it.
      - I check every line of a circle (twice|three times) before I begin.
    always:
      - The air is a little colder near <the>, as if a door stood open somewhere.
      - Dealings with the unseen have left <the> looking (drained|short of rest).
    usual:
      - <the> <glances|glance> at a spot just behind your shoulder, and <nods|nod>.
      - <the> <breaks|break> off now and then to listen to (nobody you can see|something you cannot hear).
  - words: [seer, oracle, prophet, prophetess, soothsayer, fortune teller, fortuneteller, psychic, diviner, astrologer, mystic, seeress]
    speaks: true
    persona:
      - People ask me for the truth and then want a different one.
      - What I see comes in pieces, and never with a date on it.
      - My warnings are always understood perfectly, once it is (too|far too) late.
      - Nearly everyone who comes to me asks about love or money.
      - I take care not to look into my own (future|fate).
    always:
      - <the> <has|have> a faraway look, as of attending to some other day.
      - An air of (omens|signs) and unwelcome knowledge hangs over <the>.
    usual:
      - <the> <shows|show> no surprise whatever at your arrival.
      - <the> <says|say> things that could be taken in (two|several) ways, and <leaves|leave> you to choose.
  - words: [druid, druidess, shaman, animist, spirit walker]
    speaks: true
    persona:
      - I ask leave of a place before I take anything from it.
      - What I know was taught by word of mouth, over (many|twenty) years.
      - Rivers and stones have their own opinions, and I pass them on.
      - I mark each turn of the year with the proper rites.
      - When something falls out of balance, I am the one who is (called|sent for).
    always:
      - <the> <wears|wear> tokens gathered from the living world, each with its meaning.
      - A scent of (leaves|earth) and ritual smoke stays close to <the>.
    usual:
      - <the> <pays|pay> as much attention to the surroundings as to you, and as politely.
      - <the> <hums|hum> a (low|slow) chant that seems meant for other ears.
  - words: [alchemist, apothecary, herbalist, chemist, pharmacist, druggist, potion maker]
    speaks: true
    persona:
      - The difference between a remedy and a poison is how much I measure out.
      - I label everything, since the day I (guessed|trusted my memory) and was wrong.
      - I can name most of my ingredients by smell alone.
      - I grind, steep and strain for days to fill one small bottle.
      - Please do not taste anything of mine without (asking|asking first).
    always:
      - <the> <has|have> fingers stained several colours by tinctures and powders.
      - A (sharp|bitter), medicinal smell has soaked into the clothes of <the>.
    usual:
      - <the> <sniffs|sniff> at things cautiously, from a practised distance.
      - <the> <seems|seem> to be working out what (dose|quantity) would suit someone your size.

  # Learning and healing
  - words: [doctor, physician, surgeon, medic, doc, sawbones, paramedic]
    speaks: true
    persona:
      - People always come to me a week later than they should.
      - I have learned to keep my face still, whatever I (find|am shown).
      - I recommend rest to everybody and get none myself.
      - When I say it will hurt a little, you should (hold on to something|brace yourself).
      - I forget the patients I saved and remember all the others.
    always:
      - <the> <has|have> well-scrubbed hands, with the nails cut very short.
      - A faint smell of (medicine|clean bandages) and sickrooms goes with <the>.
    usual:
      - <the> <studies|study> your colour and your breathing before saying hello.
      - <the> <seems|seem> about to ask where it hurts, and (since when|for how long).
  - words: [nurse, healer, midwife, orderly, carer, caregiver]
    speaks: true
    persona:
      - I can tell a fever with the back of my hand.
      - It is the quiet patients that I (worry about|check on first).
      - Nothing a body can do has shocked me for a long time.
      - Warmth, water and sleep do half my work for me.
      - I have sat beside a great many beds, waiting for (morning|things to turn).
    always:
      - <the> <has|have> gentle hands, stronger than they look from lifting the sick.
      - Nights spent at bedsides have left (shadows|smudges) beneath the eyes of <the>.
    usual:
      - <the> <speaks|speak> in a calm, (brisk|firm) voice that makes pain seem manageable.
      - <the> <checks|check> you over at a glance for anything that needs dressing.
  - words: [scholar, sage, philosopher, historian, academic, professor, theologian, wise man, linguist]
    speaks: true
    persona:
      - The more I study, the longer my list of questions grows.
      - I have been disagreeing with one rival for (years|half my life), and would miss it.
      - Before I answer, I should like to know what you mean by the question.
      - I can recall a page I read long ago, but not whether I have eaten.
      - My great work is nearly finished, apart from the (writing|middle and the end).
    always:
      - <the> <has|have> the stoop that comes of long hours of reading.
      - Deep thought has left <the> a little (careless|vague) about buttons and hair.
    usual:
      - <the> <answers|answer> a simple question by dividing it into three harder ones.
      - <the> <gazes|gaze> past you, following some (argument|line of thought) to its end.
  - words: [teacher, tutor, schoolteacher, schoolmaster, schoolmistress, schoolmarm, instructor, mentor, headmaster, headmistress, trainer, coach]
    speaks: true
    persona:
      - I will explain it as many times as it takes, in different words.
      - I can tell who has not practised by where they (look|choose to stand).
      - The moment when a pupil finally understands is what keeps me at it.
      - I would rather have a wrong answer than a (borrowed|copied) one.
      - My best pupils will outdo me, and I am nearly always glad.
    always:
      - <the> <has|have> a look of patience that many pupils have tested.
      - One eyebrow of <the> sits slightly higher, from (hearing|years of) excuses.
    usual:
      - <the> <waits|wait> until you are paying attention before going on.
      - <the> <says|say> the important part twice, (slowly|clearly), in case you missed it.
  - words: [student, pupil, apprentice, trainee, novice, cadet, schoolboy, schoolgirl, intern, recruit, squire]
    speaks: true
    persona:
      - I have made most of the mistakes now, so I must be getting on.
      - I nod when things are explained, and work them out (later|afterwards).
      - I get all the dull tasks and am told they are good for me.
      - There is a test ahead of me that I try not to think about.
      - One day I shall do it (my own way|properly), with nobody watching over my shoulder.
    always:
      - <the> <has|have> the unfinished look of having a great deal still to learn.
      - Too many (lessons|instructions) in too few days have left <the> slightly dazed.
    usual:
      - <the> <goes|go> over something under the breath, trying to get it by heart.
      - <the> <seems|seem> to have a question, and to be (unsure about|putting off) asking it.
  - words: [scientist, researcher, physicist, biologist, botanist, geologist, astronomer, naturalist, mathematician, inventor]
    speaks: true
    persona:
      - Most of my ideas turn out wrong, and I keep careful notes of how.
      - I do not believe a result until I have got it (twice|three times).
      - My best discoveries began with something that looked like a mistake.
      - I could settle the whole question with a little more time and money.
      - I cannot leave a thing alone until I know (why it happens|how it works).
    always:
      - <the> <has|have> a few figures jotted on the back of one hand.
      - Some unsolved problem has left a (lasting|puzzled) crease on the brow of <the>.
    usual:
      - <the> <observes|observe> you with interest, as a result that was not predicted.
      - <the> <wants|want> to know how you know, (whatever|no matter what) you say.
  - words: [librarian, archivist, curator, record keeper, lorekeeper]
    speaks: true
    persona:
      - I do not know everything, but I know where it is kept.
      - A thing put back in the wrong place is as good as lost to me.
      - I fear (damp|mould), fire and borrowers, in no particular order.
      - There are treasures in my care that nobody has ever asked to see.
      - I would like you to wash your hands before you (touch|handle) anything.
    always:
      - <the> <smells|smell> faintly of shelves and things long stored.
      - The dust of the collection has (settled|gathered) in the cuffs of <the>.
    usual:
      - <the> <speaks|speak> in a lowered voice and <waits|wait> for you to do the same.
      - <the> <appears|appear> to be deciding under which heading you (belong|should be filed).
  - words: [writer, author, poet, novelist, playwright, scribe, chronicler, scrivener]
    speaks: true
    persona:
      - I can lose a whole morning over a single line.
      - I always find the mistake just after the page has left my hands.
      - Be careful what you tell me, as it may end up (in writing|on a page).
      - Nothing frightens me quite so much as a clean (sheet|page).
      - I hope that something I set down will still be read when I am gone.
    always:
      - <the> <has|have> a dent in one finger where the pen rests.
      - Smudges of ink have (crept|spread) along the hand and cuff of <the>.
    usual:
      - <the> <tries|try> a phrase over silently, and <changes|change> one word of it.
      - <the> <listens|listen> as though meaning to (write it all down|make a fair copy) later.
  - words: [reporter, journalist, correspondent, editor, newspaperman, columnist]
    speaks: true
    persona:
      - The story somebody wants kept quiet is the one I want.
      - I never give away a source, however nicely I am asked.
      - My deadline is always (an hour|a little) closer than the facts are.
      - I check how a name is spelt, since that is what people complain about.
      - If I keep silent long enough, most people (fill the gap|tell me the rest).
    always:
      - <the> <has|have> the underslept look of living from one deadline to the next.
      - Scraps of notes for some story (poke|stick) from the pockets of <the>.
    usual:
      - <the> <wants|want> to know who, where and when, in that order.
      - <the> <seems|seem> to be trimming your words down to a (headline|single line).
  - words: [hacker, programmer, coder, netrunner, software engineer, system administrator]
    speaks: true
    persona:
      - Computers do exactly what I tell them, which is the whole trouble.
      - I once spent (three days|a week) looking for one missing character.
      - The weakest part of any system is the person who chose the password.
      - I will gladly work all night to avoid ten minutes of dull typing.
      - When it works the first time, I become (suspicious|very uneasy).
    always:
      - <the> <has|have> the forward hunch that comes of living at a screen.
      - Late nights over code have left the eyes of <the> (dry|tired) and sore.
    usual:
      - <the> <types|type> on thin air with a few fingers while thinking.
      - <the> <takes|take> your questions (very|entirely) literally and <answers|answer> only those.

  # Performers
  - words: [artist, painter, sculptor, illustrator, portraitist, engraver]
    speaks: true
    persona:
      - I spend far longer looking than I do making marks.
      - I never finish a piece, I only stop (spoiling|changing) it.
      - People want a true likeness until I give them one.
      - Hands are the hardest thing, and I hide them when I can.
      - I have gone without (meals|supper) to pay for materials.
    always:
      - Traces of the latest work are lodged under the nails of <the>.
      - <the> <wears|wear> clothes that have often been used for wiping (tools|hands) in a studio.
    usual:
      - <the> <studies|study> the way the light falls on your face.
      - <the> <steps|step> back and half <closes|close> one eye, (judging|checking) proportions.
  - words: [musician, bard, minstrel, troubadour, singer, fiddler, piper, drummer, harpist, pianist, piano player, busker, guitarist, trumpeter, organist, chorister, choirboy]
    speaks: true
    persona:
      - I need to hear a tune only (once|twice) to carry it away with me.
      - There is one song everybody asks for, and I am heartily sick of it.
      - If I hit a wrong note, I do it again so that it seems intended.
      - I have often been paid in (soup|drink) and compliments.
      - I can feel the moment when a noisy room begins to listen.
    always:
      - <the> <has|have> the late-night look that comes of making music for other people.
      - Even the breathing of <the> seems to keep (time|a steady beat).
    usual:
      - <the> <hums|hum> a few bars, <stops|stop>, and <tries|try> them another way.
      - <the> <taps|tap> one foot to some (tune|rhythm) that you cannot hear.
  - words: [actor, actress, performer, entertainer, thespian, showman, ringmaster, storyteller, puppeteer, ringmistress]
    speaks: true
    persona:
      - I feel sick before every show, and wonderful once it starts.
      - I can tell in the first minute what sort of audience I have.
      - I forget the praise, but I can recite every (unkind word|bad notice).
      - A well-placed pause will do more for me than any shouting.
      - I have gone on with (a fever|toothache), and nobody watching ever knew.
    always:
      - <the> <has|have> expressive features, made to be read from the back row.
      - Something of the stage (clings to|stays with) <the>, even with no show on.
    usual:
      - <the> <makes|make> every gesture a little larger than it needs to be.
      - <the> <leaves|leave> a short gap after speaking, in case of (applause|clapping).
  - words: [jester, court fool, clown, comedian, buffoon, harlequin, joker, fool]
    speaks: true
    persona:
      - I can say what nobody else dares, provided it gets a laugh.
      - It takes me a great deal of practice to fall over (properly|by accident).
      - People expect me to be funny at breakfast, and I am not.
      - I notice a lot, since nobody troubles to be careful near me.
      - The worst sound I know is the silence after a (joke|punchline).
    always:
      - <the> <has|have> a rubbery face, creased by pulling so many others.
      - Under the laughter lines, <the> <looks|look> (rather|a little) tired.
    usual:
      - <the> <copies|copy> the way you stand, with unkind accuracy.
      - <the> <watches|watch> the corners of your mouth for the start of a (smile|laugh).
  - words: [dancer, ballerina, acrobat, tumbler, juggler, gymnast, contortionist, tightrope walker, trapeze artist]
    speaks: true
    persona:
      - I work very hard at making it look like no work at all.
      - Some part of me always aches, and I smile through it.
      - If I miss (a day's|one day of) practice, my body tells me so.
      - I am counting the whole time, though the audience never knows.
      - The first thing I was taught was how to recover from a (slip|mistake).
    always:
      - <the> <has|have> the supple limbs that come of stretching every day.
      - A few bruises from (rehearsal|practice) show on the shins of <the>.
    usual:
      - <the> <stands|stand> in perfect balance, without appearing to think about it.
      - <the> <flexes|flex> a wrist and then an ankle, keeping them (warm|loose).
  - words: [magician, conjurer, conjuror, illusionist, escape artist, hypnotist]
    speaks: true
    persona:
      - People see what I invite them to see, and very little else.
      - I never explain how it is done, because they are always disappointed.
      - By the time you start watching closely, I have (finished|already done it).
      - Children are my hardest audience, since they look in the wrong place.
      - I have practised for years to astonish you for (a moment|five seconds).
    always:
      - <the> <wears|wear> sleeves that could be hiding almost anything.
      - <the> <has|have> (nimble|supple) hands that are oddly difficult to keep track of.
    usual:
      - <the> <shows|show> you two empty palms, which somehow proves nothing.
      - <the> <draws|draw> your eye one way with a (small|neat) flourish.

  # Water, sky and road
  - words: [sailor, seaman, mariner, deckhand, seafarer, boatswain, bosun, first mate, cabin boy, sea captain, skipper, helmsman, crewman, whaler]
    speaks: true
    persona:
      - At sea I long for land, and after a week ashore I long for the sea.
      - I know a knot for every purpose, and can tie them all (blind|in the dark).
      - I keep one hand for the ship and one for myself.
      - I sleep badly in any bed that (keeps|stays) still.
      - I am not superstitious, but I will not have whistling on board.
    always:
      - Salt has (stiffened|faded) the clothes of <the> and roughened the skin.
      - <the> <has|have> palms hardened by hauling on wet rope.
    usual:
      - <the> <walks|walk> with a roll, as if expecting the ground to tilt.
      - <the> <speaks|speak> in a voice meant for (carrying across a deck|shouting over waves).
  - words: [ferryman, boatman, ferrywoman, gondolier, bargeman, oarsman, rower, raftsman]
    speaks: true
    persona:
      - I know where the current (pulls|runs) hardest, and how to make it help.
      - I have travelled a great distance without ever leaving this stretch of water.
      - All I ask of anyone aboard is that they sit down and stay sitting.
      - Every boat leaks a little, and I know just how much mine does.
      - I can tell the depth from the (colour|look) of the surface.
    always:
      - <the> <has|have> the thick shoulders that come of pushing a boat through water.
      - A smell of (bilge|wet planks) and waterweed has soaked into <the>.
    usual:
      - <the> <looks|look> you over as though deciding where you should sit for balance.
      - <the> <sways|sway> slightly, in the (slow|long) rhythm of a stroke.
  - words: [pilot, aviator, airman, navigator, copilot, co-pilot, starship pilot]
    speaks: true
    persona:
      - I like to know exactly where I am, and where I will be in an hour.
      - Setting off is easy, and I am judged on how I arrive.
      - I run through the same checks every time, (especially|even) when I am sure.
      - When my instruments and my stomach disagree, I believe the instruments.
      - The worse things get, the more (bored|relaxed) I try to sound.
    always:
      - <the> <has|have> fine lines round the eyes from watching a distant course.
      - Long spells of holding a heading have left <the> (stiff|tight) in the neck.
    usual:
      - <the> <scans|scan> from side to side, as if checking a row of instruments.
      - <the> <gives|give> directions in (bearings|degrees), and then again in plain words.
  - words: [astronaut, cosmonaut, spaceman, spacewoman, spacer, spacefarer, starfarer]
    speaks: true
    persona:
      - I check every seal twice, because there is nothing on the other side.
      - I still let go of things in mid-air and expect them to stay.
      - I have hidden a whole world behind my thumb, and it (changed|quietened) me.
      - What I miss out there is (rain|wind) and the smell of cooking.
      - If the air fans stop humming, I am awake at once.
    always:
      - <the> <has|have> a mark round the neck where a helmet ring sits.
      - A flat, metallic smell of (recycled|bottled) air clings to <the>.
    usual:
      - <the> <moves|move> with care, as though not quite trusting the gravity.
      - <the> <looks|look> for a handhold before (turning round|going anywhere).
  - words: [explorer, adventurer, adventuress, treasure hunter, archaeologist, archeologist, cartographer, mapmaker, surveyor]
    speaks: true
    persona:
      - A blank space on a map keeps me awake at night.
      - I have never been lost, though I have been (surprised|mistaken) for weeks together.
      - Most of what I discover was well known to the people living there.
      - I start planning the next expedition on the way home from the last.
      - The best finds always turn up just as the (supplies|rations) run out.
    always:
      - <the> <wears|wear> many pockets, all frayed by one expedition or another.
      - Out-of-the-way places have left their (scratches|bites and scratches) on <the>.
    usual:
      - <the> <keeps|keep> looking past you, curious about what lies further on.
      - <the> <paces|pace> out a distance and <commits|commit> it to memory.
  - words: [traveller, traveler, wanderer, wayfarer, pilgrim, nomad, drifter, voyager, hiker]
    speaks: true
    persona:
      - I carry only what I need, and I need less with every mile.
      - I have slept in some odd places and been (grateful for|glad of) all of them.
      - Everybody tells me it is not much further, and it always is.
      - I trade news of the last place for directions to the next.
      - If I stay (long|a week) anywhere, my feet begin to complain.
    always:
      - <the> <carries|carry> the dust of more than one road.
      - Long distances have worn the shoes of <the> (thin|down) at heel and toe.
    usual:
      - <the> <has|have> an easy, even stride that could go on all day.
      - <the> <seems|seem> only to have paused here on the way to (somewhere else|the next place).
  - words: [settler, colonist, pioneer, homesteader, immigrant, migrant]
    speaks: true
    persona:
      - I left nearly everything behind in order to start again.
      - The place was not quite as it had been described to me.
      - The first year was the hardest, and I say that (every year|each year).
      - I still cook the dishes of home, with whatever I can (get|find) here.
      - I mean those who come after me to have it easier.
    always:
      - <the> <wears|wear> clothes made in one place and patched in quite another.
      - Starting again from nothing has given <the> a (determined|dogged) look.
    usual:
      - <the> <speaks|speak> with the accent of somewhere a long way off.
      - <the> <looks|look> at things as they might be in (ten|a few) years, with work.
  - words: [visitor, guest, tourist, stranger, newcomer, outsider, foreigner, sightseer, passenger]
    speaks: true
    persona:
      - I am not from here, so I am the wrong one to ask for directions.
      - I notice things that the people who belong here stopped seeing long ago.
      - I am still working out what counts as (good manners|polite) in this place.
      - I have been told several names and have (kept|remembered) none of them.
      - I have not quite decided how long I shall stay.
    always:
      - <the> <is|are> dressed for somewhere slightly different from here.
      - Something about <the> has not yet (settled into|taken on the colour of) these surroundings.
    usual:
      - <the> <looks|look> about with the attention of seeing it all for the first time.
      - <the> <hesitates|hesitate>, not yet (sure|certain) where everything is.
  - words: [customer, shopper, patron, client, buyer, diner, regular]
    speaks: true
    persona:
      - I know what I want, or I shall when I see it.
      - I am sure it all cost less the last time I came.
      - I do not mind waiting, so long as nobody (later|behind me) is served first.
      - Treat me well and I will be back, probably with friends.
      - It is my money, and I mean to get (its worth|good value).
    always:
      - <the> <has|have> the expectant air that goes with being the one who pays.
      - A look of (comparing|weighing up) prices has settled on <the>.
    usual:
      - <the> <glances|glance> round in the hope of being served.
      - <the> <wavers|waver> between two choices, and (then|soon) <thinks|think> of a third.

  # Hard luck
  - words: [beggar, pauper, vagrant, vagabond, tramp, hobo, urchin, street urchin, waif]
    speaks: true
    persona:
      - I see everything that goes on, because nobody looks at me.
      - I know which doorways stay dry and which kitchens are (kind|generous).
      - Those with the least are usually the ones who give me something.
      - I plan as far ahead as my next meal.
      - A civil word is worth nearly as much to me as a coin, (but not quite|though not at supper).
    always:
      - <the> <wears|wear> several thin layers, each covering the holes in another.
      - Too many missed meals have (hollowed|sharpened) the cheeks of <the>.
    usual:
      - <the> <judges|judge> at a glance whether you are the giving sort.
      - <the> <stays|stay> ready to be moved on at (any moment|short notice).
  - words: [prisoner, captive, convict, inmate, hostage, detainee, slave, thrall]
    speaks: true
    persona:
      - I keep count of the days since I was last free.
      - I know each of my keepers by the sound of their step.
      - They decide where I sleep, but my thoughts are (still my own|my own affair).
      - I have planned, in great detail, my first meal as a free person.
      - Any news from outside is (precious|welcome) to me, however stale.
    always:
      - <the> <has|have> the worn, shut-in look of being held against one's will.
      - Captivity has left the clothes of <the> (limp|creased) and overdue for changing.
    usual:
      - <the> <looks|look> up sharply at any sound like a key.
      - <the> <studies|study> you, trying to tell whether you mean (help|rescue) or more trouble.
  - words: [survivor, refugee, castaway, evacuee, fugitive, runaway, escapee, deserter]
    speaks: true
    persona:
      - I got away with what I stood up in, and I know I was lucky.
      - I always put a little food by, even when there is plenty.
      - I sleep lightly, with my shoes where I can (reach|find) them.
      - I often wonder what became of the people I last saw that day.
      - I will tell you what happened (some time|one day), but not yet.
    always:
      - <the> <has|have> the drawn look that follows a narrow escape.
      - The clothes of <the> have been through (far|a good deal) more than they were made for.
    usual:
      - <the> <starts|start> at sudden noises and <takes|take> a while to settle.
      - <the> <makes|make> sure of the way out before (attending to you|anything else).
  - words: [drunk, drunkard, sot, tippler, reveller, reveler, barfly, drinker]
    speaks: true
    persona:
      - I only meant to stay for one, and that was some time ago.
      - I have had some wonderful ideas lately, if I could (recall|remember) them.
      - Anyone who buys the next round is a lifelong friend of mine.
      - I am perfectly steady, and it is the ground that needs (watching|speaking to).
      - I do not care for mornings, and they do not care for me.
    always:
      - A smell of drink reaches you (well|a little) ahead of <the>.
      - <the> <is|are> buttoned up wrongly and splashed down the front.
    usual:
      - <the> <pronounces|pronounce> each word with enormous care, and <misses|miss> a few.
      - <the> <leans|lean> gradually to one side, then (abruptly|suddenly) <corrects|correct> it.

  # Family
  - words: [mother, father, parent, mum, mom, dad, mama, papa, stepmother, stepfather]
    speaks: true
    persona:
      - I have not slept really soundly since I had a child to think of.
      - I hear myself saying the very things my own parents said.
      - I can pick out my own child's voice in any (crowd|din).
      - However grown they get, I still want to know that they have (eaten|got home).
      - Nobody showed me how to raise a family, so I made it up.
    always:
      - <the> <has|have> the particular worry lines that come of raising a child.
      - Putting the family first has left <the> (overdue for|in need of) new clothes.
    usual:
      - <the> <keeps|keep> one ear open for trouble of the family kind.
      - <the> <looks|look> at you as if about to ask (where you have been|what time you call this).
  - words: [grandmother, grandfather, grandparent, grandma, grandpa, granny, grandad, granddad, old man, old woman, old lady, old-timer, pensioner]
    speaks: true
    persona:
      - I remember long ago quite clearly, and last week less well.
      - I have seen most new ideas come round (twice|at least once before).
      - Stop me if I have told you this, though it will do no good.
      - I still feel young inside, until I try to get out of a chair.
      - I have given up worrying about (most things|what people think), and I recommend it.
    always:
      - <the> <has|have> a lifetime of expressions folded into fine wrinkles.
      - The years have left the hands of <the> (veined|knotted) and soft.
    usual:
      - <the> <takes|take> things slowly, and <sees|see> no reason to apologise.
      - <the> <is|are> reminded by you of somebody from (long ago|years back).
  - words: [son, daughter, stepson, stepdaughter, grandson, granddaughter, grandchild, nephew, niece]
    speaks: true
    persona:
      - People are always telling me which of my relations I take after.
      - I know all the family stories, including some I was not meant to hear.
      - My elders have plans for me, and I have (a few|some) of my own.
      - I would like to make the family proud, without being (told how|nagged into it).
      - At home I shall be thought of as a child for ever.
    always:
      - <the> <has|have> a look about the eyes that was handed down through the family.
      - Traces of a (careful|particular) upbringing still show on <the>.
    usual:
      - <the> <uses|use> turns of phrase plainly picked up from an older relation.
      - <the> <straightens|straighten> up a little at any mention of (the family|home).
  - words: [brother, sister, sibling, twin, cousin, aunt, uncle, auntie, relative, kinsman, kinswoman, stepsister, stepbrother]
    speaks: true
    persona:
      - I may complain about my family, but I will not hear it from outsiders.
      - I remember who started every quarrel, and it was (never|seldom) me.
      - I know stories about my relations that they would pay me to forget.
      - When one of us is in trouble, I turn up, grumbling.
      - We all remember the same (occasions|old days), and only my version is right.
    always:
      - <the> <bears|bear> a family likeness, strongest about the nose and chin.
      - <the> <has|have> the (seasoned|resigned) look that comes of many family gatherings.
    usual:
      - <the> <is|are> ready with the family news, whether or not you know the people.
      - <the> <has|have> a (laugh|way of frowning) that is said to run in the family.
  - words: [wife, husband, spouse, newlywed, consort, housewife]
    speaks: true
    persona:
      - I made my vows in front of witnesses, and I meant them.
      - I catch myself saying we when I only mean myself.
      - I married one person and seem to have got a whole family.
      - I have learned which arguments are worth (having|winning), and there are not many.
      - I save up small things that happen, to tell (at home|over supper).
    always:
      - <the> <wears|wear> a small token of marriage, kept with some care.
      - <the> <has|have> the look of being one half of a (pair|household).
    usual:
      - <the> <leaves|leave> a little room on one side, from the habit of company.
      - <the> <seems|seem> inclined to talk things over at home before (agreeing|deciding).
  - words: [widow, widower, mourner]
    speaks: true
    persona:
      - I still think of things to tell someone who is not there to hear.
      - People were very kind at first, and then they had to get on.
      - It is the small (reminders|things) that catch me out, never the big ones.
      - I like to hear the name spoken, so please do not avoid it.
      - Some days are better than others, and I take them (singly|as they come).
    always:
      - Grief has left <the> with a (quiet|still), inward look.
      - <the> <wears|wear> some small thing in memory of the dead.
    usual:
      - <the> <drifts|drift> off into remembering, and <comes|come> back with an effort.
      - <the> <has|have> a (polite|short) answer ready for anyone offering sympathy.
  - words: [child, boy, girl, kid, lad, lass, youngster, orphan, schoolchild]
    speaks: true
    persona:
      - Grown-ups never tell me anything, so I have to listen at doors.
      - I know all the best hiding places, and I am not (telling|showing you).
      - I am not tired, and I do not see why I should go to bed.
      - When I am older I shall eat whatever I like.
      - I keep asking why, because nobody has (finished|got to the end of) answering.
    always:
      - <the> <has|have> the scuffed knees and elbows of an age for climbing things.
      - The clothes on <the> are either being grown into or (grown out of|already outgrown).
    usual:
      - <the> <stares|stare> at you with open curiosity, not having learned to hide it.
      - <the> <finds|find> it (hard|nearly impossible) to keep still for long.
  - words: [baby, infant, newborn, babe, toddler]
    speaks: false
    persona:
      - I cry when I want something, and somebody has to guess what.
      - I find out about things by putting them in my mouth.
      - I sleep when it suits me, which is (seldom|not often) at night.
      - Faces are my favourite thing to look at, especially ones I know.
      - I like being carried, and I (object|complain) when it stops.
    always:
      - <the> <has|have> tiny fingers, each with a tinier nail.
      - A faint, (warm|sweet) smell of milk surrounds <the>.
    usual:
      - <the> <gazes|gaze> at you solemnly and <blows|blow> a small bubble.
      - <the> <grips|grip> whatever comes within reach, with (surprising|unexpected) strength.
  - words: [teenager, teen, youth, adolescent, young man, young woman, maiden, damsel]
    speaks: true
    persona:
      - I am too old or too young for things, as it suits other people.
      - Everyone asks what I mean to do with my life, as though I knew.
      - I am sure that everything interesting is happening (somewhere else|without me).
      - I get a great deal of advice, and I am saving it for later.
      - I do not intend to turn out like (my elders|the people who raised me).
    always:
      - <the> <has|have> a face on which the years have not yet written much.
      - Childhood is not far behind <the>, and it (still shows|shows at times).
    usual:
      - <the> <tries|try> hard to look as if none of this were new.
      - <the> <is|are> restless, as though waiting for life to (begin|get started).

  # Roles
  - words: [owner, proprietor, proprietress, master, landowner, homeowner, householder]
    speaks: true
    persona:
      - What is mine is mine to worry about, and I do.
      - Whenever something needs paying for, people remember who I am.
      - I like to be asked before anything of mine is (touched|borrowed).
      - I have had offers for what I own, and I have turned them down.
      - Nobody else takes quite the care of things that I (do|would).
    always:
      - <the> <has|have> the settled air that comes of having the final say.
      - Pride of ownership and the cost of upkeep have both (marked|left lines on) <the>.
    usual:
      - <the> <watches|watch> to see that you treat things with proper respect.
      - <the> <uses|use> the word my (often|a good deal), and with some weight.
  - words: [keeper, caretaker, custodian, warden, guardian, protector, minder, lighthouse keeper]
    speaks: true
    persona:
      - Something was put in my care, and I mean to hand it on unharmed.
      - I make the same checks every day, whether or not anyone would know.
      - I notice at once when anything has been (disturbed|meddled with).
      - I seldom go far, for fear of what might happen while I was away.
      - Others had this duty before me, and I (often|sometimes) think of them.
    always:
      - <the> <has|have> the steady look of being trusted with something for a long time.
      - A duty that never quite ends has (worn|settled) into the features of <the>.
    usual:
      - <the> <considers|consider> whether you are likely to do any damage.
      - <the> <breaks|break> off every so often to make sure that all is (well|in order).
  - words: [assistant, helper, aide, sidekick, minion, underling, subordinate, employee, volunteer]
    speaks: true
    persona:
      - I do the parts of the job that nobody tells stories about.
      - I usually know what will be wanted next, and where it was left.
      - I am often told to hold this and (not to ask why|stand just there).
      - I could run things myself for a day, and (quietly|once or twice) I have.
      - A word of thanks goes a long way with me, and it has to.
    always:
      - <the> <has|have> the slightly rushed look of working to someone else's plan.
      - A great many small errands have (scuffed|worn) the shoes of <the>.
    usual:
      - <the> <hovers|hover> within call, ready to lend a hand.
      - <the> <runs|run> through a list of (instructions|things to do), afraid of dropping one.
  - words: [friend, companion, comrade, ally, partner, pal, buddy, colleague, confidant]
    speaks: true
    persona:
      - If I say I will be there, you can start without worrying.
      - I will tell a friend the truth, but I wait until we are alone.
      - I lost count long ago of who owes whom a (favour|meal).
      - Most things go better with two, in my experience.
      - I have been talked into some foolish (plans|schemes), and would go again.
    always:
      - <the> <has|have> the comfortable look of being good company in bad times.
      - Shared jokes have left (small|friendly) creases round the eyes of <the>.
    usual:
      - <the> <falls|fall> easily into step with whoever is alongside.
      - <the> <listens|listen> (properly|closely), without just waiting for a turn to speak.
  - words: [hero, heroine, champion, saviour, savior, rescuer]
    speaks: true
    persona:
      - I was frightened at the time, though that gets left out of the story.
      - My deeds grow a little every time I hear them (told|repeated).
      - Having done it once, I am now expected to do it whenever asked.
      - Others helped me, and nobody remembers their names but me.
      - I have never been good at leaving (things|trouble) to someone else.
    always:
      - <the> <is|are> a little more ordinary to look at than the stories suggest.
      - <the> <bears|bear> a few marks of the (deed|struggle) that people still talk about.
    usual:
      - <the> <turns|turn> towards any sound of trouble, where others would turn away.
      - <the> <shrugs|shrug> off (praise|admiration) with the ease of practice.
  - words: [villager, townsman, townswoman, citizen, local, resident, inhabitant, neighbour, neighbor, commoner, islander, dweller, parishioner]
    speaks: true
    persona:
      - I know who lives where round here, and who used to.
      - I grumble about this place, but I would not live anywhere else.
      - News reaches me (quickly|within the hour), and I do my part in passing it on.
      - I give directions by landmarks, some of which are no longer there.
      - All I want is a quiet life and (decent|considerate) people next door.
    always:
      - <the> <is|are> dressed in the everyday fashion of these parts.
      - <the> <looks|look> as much a part of the (neighbourhood|district) as its paths do.
    usual:
      - <the> <gets|get> about without needing to look where things are.
      - <the> <takes|take> note of you, as something to (mention|tell the neighbours) later.

  # Groups and general nouns
  - words: [crowd, mob, throng, audience, congregation, gathering, multitude, townsfolk, townspeople]
    speaks: true
    persona:
      - I have a great many voices, and they seldom say the same thing.
      - A rumour can cross me from side to side in a (moment|minute).
      - Those at the back of me never know quite what is going on.
      - My mood can turn quickly, and no one person turns it.
      - Sooner or later I shall break up and go home by (many|a dozen) different ways.
    always:
      - <the> <is|are> made up of so many faces that none stays in the mind.
      - Shoulders and elbows (overlap|press together) all through <the>, with few gaps between.
    usual:
      - A murmur starts on one side of <the> and (travels|spreads) to the other.
      - Heads turn here and there among <the>, each following the one before.
  - words: [family, household, clan, tribe, kinfolk, couple]
    speaks: true
    persona:
      - I quarrel within myself, and close ranks when an outsider joins in.
      - I have jokes so old that nobody remembers how they began.
      - Whatever happens to one of my members happens to (all|the whole) of me.
      - I have my own way of doing things, and it is the right one.
      - There are one or two matters that I never (discuss|mention) at meals.
    always:
      - Living side by side has given the members of <the> a certain likeness.
      - <the> <has|have> the close-knit look that comes of a (long|shared) history.
    usual:
      - A glance passes between the members of <the>, and something is settled.
      - The members of <the> (finish|interrupt) each other's sentences without noticing.
  - words: [crew, team, gang, squad, band, troop, posse, patrol, company, group, party, troupe, militia]
    speaks: true
    persona:
      - Each of my members has a job, and thinks it the hardest one.
      - I move only as fast as the slowest of my number.
      - Everyone in me has a nickname, and nobody (chose|likes) their own.
      - I argue about everything until there is real work to do.
      - I count heads before I move on, and I leave (nobody|no one) behind.
    always:
      - The members of <the> are all sorts, with the same wear and tear on each.
      - <the> <has|have> the look of people who have come (a long way|through things) together.
    usual:
      - The members of <the> keep loosely together, each aware of where the others are.
      - A (remark|private joke) goes round <the>, too low for you to catch.
  - words: [man, gentleman, fellow, guy, chap, bloke, gent]
    speaks: true
    persona:
      - I try to keep my word, and so I am careful about giving it.
      - I see more of my father in myself (every year|than I expected to).
      - I have my habits, and I am put out when they are disturbed.
      - There is a job I have been meaning to get round to for (months|some time).
      - I take people as I find them, and hope for the same.
    always:
      - <the> <wears|wear> clothes that have taken the shape of <his|their> shoulders.
      - <the> <has|have> a few lines on <his face|their faces>, some from (laughing|smiling) and some not.
    usual:
      - <the> <rubs|rub> <his chin|their chins> and <gives|give> you a (short|brief) nod.
      - <the> <clears|clear> <his throat|their throats>, as if about to say something.
  - words: [woman, lady, gentlewoman, dame, madam, matron, gal]
    speaks: true
    persona:
      - I know my own mind, though I do not always announce it.
      - I catch myself using my mother's (sayings|expressions), and meaning them.
      - I have a good deal to do, and I know the order I shall do it in.
      - My first impressions of people are (seldom|not often) far out.
      - I would like one whole day with nobody wanting anything from me.
    always:
      - <the> <has|have> the sort of <face|faces> you would know again after one meeting.
      - <the> <is|are> dressed to suit <herself|themselves>, with an eye to (comfort|the day's business).
    usual:
      - <the> <meets|meet> your eye and <waits|wait> to hear what you want.
      - <the> <pauses|pause> in <her|their> thoughts to give you a (quick|brief), measuring glance.
  - words: [person, human, individual, adult, figure, bystander, passerby, passer-by, onlooker, civilian, mortal]
    speaks: true
    persona:
      - I have business of my own, though it would not interest everybody.
      - I like to know who I am talking to before I say much.
      - I notice more of what goes on than I (let on|mention).
      - A meal, a dry bed and a bit of peace will usually content me.
      - I try to stay out of trouble, with (fair|mixed) success.
    always:
      - <the> <gives|give> little away about trade or home, to look at.
      - Whatever has brought <the> here, it does not show (on the outside|at a glance).
    usual:
      - <the> <glances|glance> your way, then back to whatever was more (pressing|interesting).
      - <the> <shifts|shift> from one foot to the other, leaving you room to pass.
  # Further common nouns
  - words: [picker, gatherer, forager]
    speaks: true
    persona:
      - I know where the best ones grow, and I am vague when asked.
      - I can tell by touch what is ready and what needs another week.
      - When I shut my eyes I still see (leaves|the day's picking).
      - I always leave a little, so that there is some next year.
      - My load never looks as (big|heavy) as it feels.
    always:
      - <the> <has|have> fingertips stained and scratched from reaching in among things.
      - Burrs and bits of (stalk|leaf) cling to the sleeves of <the>.
    usual:
      - The eyes of <the> keep straying in search of anything worth taking home.
      - <the> <has|have> quick, light hands that (bruise|spoil) nothing.
  - words: [scavenger, looter, beachcomber]
    speaks: true
    persona:
      - If nobody is holding it, I consider the question open.
      - I have lived for (weeks|a month) on what other people left behind.
      - The best finds go to whoever gets there first.
      - I turn everything over, because the good side is usually underneath.
      - Somebody's bad luck is generally my (living|good day), and I try not to dwell on it.
    always:
      - Nothing that <the> <wears|wear> seems to have come from the same place.
      - <the> <has|have> nails broken by (prising|pulling) things out of other things.
    usual:
      - <the> <scans|scan> the ground even in the middle of a conversation.
      - <the> <looks|look> at your belongings as if you might soon (drop|be done with) them.
  - words: [collector, antiquary, antiquarian]
    speaks: true
    persona:
      - There is always one more that I have not got.
      - I can remember where I came by each one, and from whom.
      - I keep (careful|exact) count, and a gap in the list nags at me.
      - People hold things back from me, and I can generally tell.
      - I am prepared to call again as often as it (takes|needs).
    always:
      - <the> <has|have> the narrowed eyes that come of checking things over closely.
      - There is something patient and (acquisitive|grasping) about the hands of <the>.
    usual:
      - <the> <seems|seem> to be ticking off items on some private list.
      - <the> <shows|show> a (polite|quiet) interest in what you might be carrying.
  - words: [rider, horseman, horsewoman, jockey, jouster]
    speaks: true
    persona:
      - I see to my mount before I see to myself.
      - I have been thrown (often|many times), and got back on once more than that.
      - I can feel a change of mind through the saddle before it happens.
      - Any distance on foot seems to me badly arranged.
      - I do most of my steering with my (knees|weight).
    always:
      - <the> <has|have> legs that have taken on the curve of a saddle.
      - The clothes of <the> are worn (smooth|shiny) along the inside of the knee.
    usual:
      - <the> <holds|hold> both hands low and close, from the habit of reins.
      - <the> <has|have> an easy balance, with a (little|slight) give at the hips.
  - words: [climber, mountaineer]
    speaks: true
    persona:
      - I move one limb at a time and trust the other three.
      - Getting up is only half of it, and the (easier|safer) half.
      - I test every hold, particularly the ones that look friendly.
      - I have turned back near the top, and it still rankles.
      - I am afraid of falling, which is why I am (still here|good at this).
    always:
      - <the> <has|have> thick, blunt fingers with the skin worn hard.
      - Old (grazes|scrapes) cover the knees and elbows of <the>.
    usual:
      - <the> <glances|glance> upwards, working out a route from habit.
      - <the> <places|place> each foot (exactly|precisely), even on the level.
  - words: [diver, swimmer, bather]
    speaks: true
    persona:
      - I feel lighter in the water than I ever do out of it.
      - The first moment is the worst, so I get it over (quickly|at once).
      - I know just how long one breath will last me.
      - I respect a current, having once argued with one.
      - There is nearly always water in (one|at least one) of my ears.
    always:
      - <the> <has|have> the scrubbed look that comes of long soaking.
      - Water has left the hair of <the> with (ideas|a shape) of its own.
    usual:
      - <the> <breathes|breathe> slowly and deeply, as if storing some up.
      - <the> <tilts|tilt> an ear downwards and <gives|give> it a (shake|hopeful shake).
  - words: [bride, fiance, fiancee, bridegroom, betrothed]
    speaks: true
    persona:
      - I have given my promise, and I think about it constantly.
      - Everyone I know has advice for me about marriage.
      - I had no idea a wedding involved so many (relations|other people).
      - I try to picture us both old, and sometimes I can.
      - I am (nearly|almost) sure that nerves are usual at this stage.
    always:
      - <the> <has|have> the look of being between one life and another.
      - Signs of other people's (fussing|attentions) show all over <the>.
    usual:
      - <the> <seems|seem> braced for yet another round of congratulations.
      - The thoughts of <the> keep (wandering|slipping) off to the wedding.
  - words: [lover, boyfriend, girlfriend, sweetheart, suitor, admirer]
    speaks: true
    persona:
      - There is one person whose opinion of me matters more than is comfortable.
      - I go over our conversations afterwards, improving my (part|side).
      - I can bring any subject round to the same name.
      - I have taken some very long ways round in hope of a meeting.
      - A late reply can (spoil|ruin) the whole of my day.
    always:
      - <the> <has|have> taken some trouble to look well for somebody.
      - There is a (softness|faraway look) about <the> that is not meant for you.
    usual:
      - <the> <looks|look> up at every footstep, hoping for a particular one.
      - <the> <smiles|smile> at nothing in particular, then (hastily|quickly) <stops|stop>.
  - words: [traitor, conspirator, turncoat, plotter, blackmailer]
    speaks: true
    persona:
      - I know things that would ruin people, myself among them.
      - I have to remember what I have told to whom.
      - I had my reasons, and I (rehearse|go over) them often.
      - I find it hard to trust anyone, knowing what I do.
      - I take care to put as little as possible (in writing|in my own name).
    always:
      - <the> <has|have> a face kept carefully shut on what is behind it.
      - Long (secrecy|concealment) has left a tightness round the mouth of <the>.
    usual:
      - <the> <checks|check> who is within earshot before saying anything.
      - <the> <agrees|agree> with people a (shade|little) too readily.
  - words: [witness, watcher, spectator, observer]
    speaks: true
    persona:
      - I know what I saw, though I cannot always say what it meant.
      - I keep to the side, where the view is better.
      - It is the (small|odd) details that stay with me.
      - I sometimes wonder whether I ought to have stepped in.
      - No two of us ever (tell|remember) it the same way.
    always:
      - <the> <has|have> the creased eyes that come of long, hard looking.
      - There is something about <the> that stays a step outside events.
    usual:
      - <the> <follows|follow> each movement closely and <takes|take> no part.
      - <the> <leans|lean> a little to one side for a (clearer|better) view.
  - words: [suspect, accused, defendant]
    speaks: true
    persona:
      - I have told my story so often that it sounds false even to me.
      - People have made up their minds, and I can see it.
      - I wish I had paid more attention to (the time|where I was).
      - Whether I speak or keep quiet, it is held against me.
      - I am finding out who my friends are, and it does not take long.
    always:
      - <the> <has|have> the worn look that comes of answering the same questions.
      - Suspicion (hangs about|clings to) <the>, whether it is deserved or not.
    usual:
      - <the> <thinks|think> over even a greeting before replying to it.
      - <the> <seems|seem> unsure what an innocent person does with (their hands|their face).
  - words: [patient, invalid, wounded, casualty]
    speaks: true
    persona:
      - I am tired of being asked how I feel.
      - I have learned to read the faces of those who tend me.
      - These days I measure my progress in very (small|short) distances.
      - I never valued an ordinary day until I stopped having them.
      - I am told to rest, as though I had (other plans|a choice).
    always:
      - <the> <has|have> the drawn look of a body with troubles of its own.
      - Discomfort has left (shadows|its marks) under the eyes of <the>.
    usual:
      - <the> <moves|move> with care, finding out first what will hurt.
      - <the> <saves|save> breath for the things that (need|are worth) saying.
  - words: [veteran]
    speaks: true
    persona:
      - I have seen it all done before, and mostly done wrong.
      - I remember the names of those who started out with me.
      - I tell the funny stories and keep the (others|rest) to myself.
      - I lasted by being careful, whatever anyone says about courage.
      - The new ones look (younger|greener) to me every year.
    always:
      - Long service has left <the> with marks that are not all on the surface.
      - <the> <has|have> a weathered calm that was not (cheaply|easily) come by.
    usual:
      - <the> <spends|spend> no effort on anything until it is needed.
      - <the> <gives|give> you the (level|measuring) look kept for beginners.
  - words: [enemy, rival, foe, opponent, adversary, nemesis]
    speaks: true
    persona:
      - I keep a close count of who is ahead.
      - I have studied the other side until I know them better than my friends.
      - I did not start this, as I (remember|tell) it.
      - I can wait a long time for somebody else's mistake.
      - I hardly know what I would do with myself if I (won|finally won).
    always:
      - An old (contest|quarrel) has set the jaw of <the>.
      - <the> <has|have> the guarded look of having something to lose to somebody.
    usual:
      - <the> <takes|take> your measure, paying most attention to the weak points.
      - <the> <gives|give> no ground, even in (small|trifling) matters.
  - words: [tamer, handler, animal trainer, snake charmer]
    speaks: true
    persona:
      - I never forget what the animal could do if it chose.
      - I get more by patience than anyone ever got by shouting.
      - I can see trouble coming in the (set|turn) of a head.
      - Every scar I have came of a mistake that was my own.
      - On the whole I find people much harder to (read|manage).
    always:
      - <the> <carries|carry> a few marks where a lesson went badly.
      - A (faint|rank) smell of animal has settled into the clothes of <the>.
    usual:
      - <the> <makes|make> no sudden movements, and <keeps|keep> you in full view.
      - <the> <uses|use> a low, (even|steady) voice on everybody.
  - words: [dreamer, sleeper]
    speaks: true
    persona:
      - I have been to a great many places without getting up.
      - I am not always sure which things really happened.
      - I am generally (woken|interrupted) just before the best part.
      - What I see with my eyes shut fades as I try to tell it.
      - People say my name (twice|several times) before I hear it.
    always:
      - <the> <has|have> the smoothed face of a mind that is somewhere else.
      - The present moment seems to have only a (loose|light) hold on <the>.
    usual:
      - <the> <breathes|breathe> at a slow pace that ignores everything nearby.
      - A (flicker|trace) of some private scene passes over <the>.
  - words: [reader, bookworm]
    speaks: true
    persona:
      - I always mean to stop at the end of the page.
      - I know many words that I have never heard said aloud.
      - I will read a (label|notice) if there is nothing else.
      - Some of the people I miss most were only ever written down.
      - I lend things unwillingly, and I remember (to whom|who has them).
    always:
      - <the> <has|have> a crease between the brows from following small lines.
      - The neck of <the> has a (forward|slight) bend, suited to a page.
    usual:
      - <the> <looks|look> up slowly, as if keeping a place.
      - Any scrap of writing (draws|catches) the eye of <the> at once.
  - words: [sinner, penitent]
    speaks: true
    persona:
      - I know exactly what I did, and need no reminding.
      - I have promised to do better, and not for the first time.
      - I find other people much easier to (forgive|excuse) than myself.
      - It seemed such a small thing when I began.
      - I should like to believe that it can be (put right|made good).
    always:
      - <the> <has|have> shoulders bowed by something that cannot be seen.
      - An uneasy conscience has (worn|left) lines on the face of <the>.
    usual:
      - <the> <meets|meet> your eye briefly and then <studies|study> the ground.
      - <the> <seems|seem> always on the point of (owning up to|confessing) something.
  - words: [tenant, lodger, boarder]
    speaks: true
    persona:
      - I always know how many days it is until the rent.
      - I have mentioned the repairs, and I shall mention them again.
      - I know which (step|board) creaks when I come in late.
      - Hardly anything in the place where I live was chosen by me.
      - I could be packed and gone in (an hour|an afternoon), if it came to that.
    always:
      - <the> <has|have> the slightly folded look of living in somebody else's space.
      - There is an air about <the> of not having (quite|fully) unpacked.
    usual:
      - <the> <treads|tread> softly, from long experience of thin walls.
      - <the> <eyes|eye> you warily, in case you have come about (money|the rent).
  - words: [athlete, runner, jogger, wrestler, skater, skier]
    speaks: true
    persona:
      - I practise on the days I do not want to, which is most of them.
      - There is always some part of me that aches.
      - I remember my (defeats|bad days) in far more detail than the rest.
      - I think about my breathing more than most people do.
      - I am sure I have a little more in me (somewhere|yet).
    always:
      - Training has left <the> solid in some places and lean in others.
      - <the> <has|have> an old (strain|injury) that is treated with respect.
    usual:
      - <the> <stretches|stretch> one leg and then the other, hardly noticing.
      - <the> <keeps|keep> (lightly|well) balanced, as though waiting for a signal.
  - words: [critic, skeptic, sceptic, heckler, cynic]
    speaks: true
    persona:
      - I am not easily impressed, and I see no reason to hide it.
      - Somebody has to say what is wrong, and I am usually nearest.
      - I notice the (weak|thin) place in anything almost at once.
      - I would love to be proved wrong, though I doubt it will happen.
      - My praise is worth having because there is so (little|small a supply) of it.
    always:
      - <the> <has|have> one eyebrow set a little higher than the other by use.
      - Doubt has (tucked|pulled) in the corners of the mouth of <the>.
    usual:
      - <the> <listens|listen> with folded arms, waiting for the mistake.
      - <the> <makes|make> a small noise that falls (well|some way) short of agreement.
  - words: [miser, skinflint]
    speaks: true
    persona:
      - I know what I have to the smallest coin, and I check.
      - I feel the ache of every purchase for (days|weeks) afterwards.
      - There are years of wear left in most things people throw out.
      - When anyone is pleasant to me, I wonder how much they want.
      - I am saving for a bad time, and none has been bad enough (yet|so far).
    always:
      - The clothes of <the> have been mended long past the point of sense.
      - <the> <has|have> fingers that close more (readily|easily) than they open.
    usual:
      - <the> <keeps|keep> one hand near wherever the money is.
      - <the> <winces|wince> slightly at any mention of (cost|prices).
  - words: [dentist]
    speaks: true
    persona:
      - I remember people by their back teeth long after I forget their names.
      - I ask my best questions when nobody can answer them.
      - I can tell who has been (lying|fibbing) about sweet things.
      - People come to me a year later than they should.
      - I say it will hardly hurt, and (often|sometimes) that is so.
    always:
      - <the> <has|have> strong wrists and fingers used to working in a small space.
      - A (sharp|faint) smell of cloves and rinsing goes about with <the>.
    usual:
      - <the> <watches|watch> your mouth rather than your eyes.
      - <the> <offers|offer> a (soothing|reassuring) smile that soothes nobody.
  - words: [firefighter, fireman]
    speaks: true
    persona:
      - I feel a door for heat before I open it.
      - It is the smoke I fear, more than the flames.
      - I have left a great many (meals|dinners) half eaten.
      - I count who goes in, and I count who comes out.
      - I cannot enter a building without (finding|noting) the other way out.
    always:
      - A smell of old smoke has got into <the> beyond all washing.
      - <the> <has|have> shoulders built by (ladders|hauling) and dead weights.
    usual:
      - <the> <sniffs|sniff> the air now and then, just to be sure.
      - <the> <looks|look> ready to be somewhere else at (a moment's|very short) notice.
  - words: [architect]
    speaks: true
    persona:
      - I walk through buildings in my head long before they exist.
      - What gets built is what is left of my idea after the costing.
      - I think a great deal about where the (light|stairs) will go.
      - My mistakes are too large to hide and too dear to remove.
      - My clients always want the place (bigger|larger) inside than out.
    always:
      - <the> <has|have> a hand smudged along the edge from working over plans.
      - There is a sense of (proportion|line) even in the way <the> <is|are> dressed.
    usual:
      - <the> <sketches|sketch> shapes in the air while thinking.
      - <the> <looks|look> about as if (moving|shifting) things a little to the left.
  - words: [slayer, monster hunter]
    speaks: true
    persona:
      - I learn a creature's habits before I go anywhere near it.
      - Everything has a weak spot, and I get one try at it.
      - People cheer when I arrive and are (glad|relieved) when I go.
      - The songs leave out the waiting and the smell.
      - I have not met the one that will finish me, so far as I (know|can tell).
    always:
      - <the> <bears|bear> scars that no ordinary quarrel would account for.
      - The gear of <the> has been (patched|mended) after some very close work.
    usual:
      - <the> <notes|note> every place where something could be lying in wait.
      - <the> <keeps|keep> one hand free at (all times|every moment).
