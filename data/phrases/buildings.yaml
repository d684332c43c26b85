# Model-written and model-labelled. The format is in docs/writing.md.
format: mlworld-phrases
version: 1

locations:
  # General nouns and parts of buildings
  - words: [room, chamber, compartment, back room, side room, inner chamber, annex, annexe]
    indoors: true
    built: true
    always:
      - The walls of <the> mark off a space that is (plainly|clearly) meant to be kept apart.
      - Dust has (worked|found) its way into the join between the wall and the floor.
      - The floor of <the> is most worn just inside the way in.
    usual:
      - Small sounds come back off the ceiling a little (louder|sharper) than they left.
      - The air in <the> has the settled feel of air that is kept indoors.
      - There is a (scuff|scrape) low on one wall, where something was carried in carelessly.
    background:
      - <the> <has|have> been arranged more than one way since the walls went up.
      - Whoever laid out <the> wanted somewhere that could be (shut|closed) off from everything else.
  - words: [building, structure, edifice, complex, facility, premises, establishment, institute, pavilion]
    indoors: true
    built: true
    always:
      - The whole weight of <the> comes down on a few (well chosen|carefully placed) supports.
      - Here and there a joint shows where one stage of the building work met the next.
      - A builder's measuring mark survives low down in <the>, where nobody thought to remove it.
    usual:
      - Now and then something overhead (ticks|creaks) as the roof takes up its load.
      - The way through <the> is easy to pick out from the wear on the floor.
      - Noises from outside arrive (muffled|softened) and seem further off than they are.
    background:
      - <the> took longer to put up than anyone had (promised|allowed for).
      - The plans for <the> were changed at least once after the work began.
  - words: [hall, great hall, grand hall, main hall, assembly hall, meeting hall, assembly room, village hall, guildhall, guild hall]
    indoors: true
    built: true
    always:
      - The floor of <the> runs from end to end with little to divide it.
      - The walls stand far enough apart to let a (gathering|company) spread itself out.
      - Many feet have passed through <the>, and most of them kept to the middle.
    usual:
      - A cough at one end can be heard (clearly|perfectly well) at the other.
      - The ceiling of <the> is well out of reach of anyone with a duster.
      - Every footstep is followed by a (faint|short) echo from somewhere overhead.
    background:
      - <the> <was|were> laid out with arrivals and gatherings in mind.
      - A good deal of news, welcome and otherwise, was first heard in <the>.
  - words: [entrance, entry, entryway, entranceway, doorway, threshold, front door, back door, doorstep, exit, door]
    indoors: false
    built: true
    always:
      - Everything that comes or goes this way has to pass through <the>.
      - The footing is worn in the one spot where (everybody|every caller) treads.
      - The edges of <the> have been (knocked|grazed) by loads that very nearly fitted.
    usual:
      - The air changes here, where the inside and the outside meet.
      - Grit from many journeys has (collected|gathered) at either side of <the>.
      - It is a natural place to pause, and an awkward one to (linger|stand about) in.
    background:
      - <the> <has|have> seen a great many greetings and about as many goodbyes.
      - Some thought went into placing <the>, since every visit would begin or end there.
  - words: [foyer, lobby, vestibule, entrance hall, entry hall, reception, reception area, atrium, front hall]
    indoors: true
    built: true
    always:
      - <the> <is|are> laid out to take in new arrivals and send them onward.
      - Tracks of wear fan out across the floor from the way in.
      - More care went into the finish of <the> than into (most|many) places further in.
    usual:
      - A little outside air (slips|pushes) in with every arrival and soon loses itself.
      - There is room in <the> to stop, straighten a collar and get one's bearings.
      - Sounds from deeper in the building arrive here (mixed|jumbled) together.
    background:
      - <the> <was|were> designed to give visitors the right first impression.
      - Plenty of callers have got as far as <the> and no further.
  - words: [antechamber, anteroom, waiting room, waiting area, departure lounge, green room]
    indoors: true
    built: true
    always:
      - Everything about <the> is arranged around the way through to somewhere else.
      - A short strip of floor has been worn by people pacing (up and down|to and fro).
      - The walls of <the> have been studied closely by people with nothing else to do.
    usual:
      - The seating is comfortable for about the first (ten minutes|quarter of an hour).
      - Any sound from beyond <the> might be a summons, and usually is not.
      - Time seems to pass more slowly here than it does (elsewhere|outside).
    background:
      - <the> <was|were> provided so that people could be kept until they were wanted.
      - Many an opening remark has been (rehearsed|practised) in <the> and then forgotten.
  - words: [corridor, hallway, passage, passageway, breezeway, accessway]
    indoors: true
    built: true
    always:
      - <the> <runs|run> on ahead, a good deal longer than <it is|they are> wide.
      - The wear on the floor all goes one way, or (straight|directly) back again.
      - There is little reason to stop in <the>, and the layout does not encourage it.
    usual:
      - Footsteps carry a long way here and arrive (well|some time) before their owner.
      - A slight draught travels the length of <the> at about ankle height.
      - The sides have been (rubbed|brushed) smooth by passing sleeves and elbows.
    background:
      - <the> <was|were> left clear so that people could get from one part to another.
      - Countless errands have been run along <the>, few of them remembered afterwards.
  - words: [stair, staircase, stairway, stairwell, steps, spiral staircase, back stairs, companionway]
    indoors: true
    built: true
    always:
      - <the> <climbs|climb> from one level to the next, a tread at a time.
      - Each step is most worn (at|along) its front edge, where the weight comes down.
      - One step of <the> is very slightly taller than its neighbours.
    usual:
      - Sounds from above and below (meet|cross) here and are hard to tell apart.
      - A rubbed line beside <the> shows where climbers put out a steadying hand.
      - The way up looks (rather|a good deal) longer than the way down.
    background:
      - Everything heavy that ever went up <the> was (cursed|grumbled at) on the way.
      - The builders of <the> had a fixed height to reach and divided it as best they could.
  - words: [landing, mezzanine, upstairs, upper floor, top floor, upper level, upper storey, upper story]
    indoors: true
    built: true
    level: 1
    always:
      - The floor of <the> is carried on supports that rise from the level below.
      - Most of the wear is at the spot where climbers (arrive|step off) and turn.
      - There is a fair drop between <the> and the bottom of the building.
    usual:
      - Noises (drift|float) up from below with the words worn off them.
      - Anyone crossing <the> can be followed by ear from underneath.
      - It is a good place to get one's breath back after the climb.
    background:
      - Every piece of <the> had to be (hoisted|lifted) into place from below.
      - <the> came of building upwards, which saves ground at some cost to the knees.
  - words: [roof, rooftop, housetop, roof terrace]
    indoors: false
    built: true
    level: 1
    always:
      - <the> <ends|end> at an edge, and after that there is only the drop.
      - Grit has (lodged|settled) along every seam and in every sheltered angle.
      - From <the> the shape of the building is plainer than it ever is inside.
    usual:
      - The surface is laid at a slope, enough to send water (off|away) to the edge.
      - Sounds from the ground reach <the> thin and a little late.
      - A patch of slightly different (colour|shade) marks the site of an old leak.
    background:
      - <the> went on last, to the great relief of everyone working underneath.
      - Few people have had reason to visit <the> except when something needed mending.
  - words: [balcony, minstrel gallery, catwalk, gantry, viewing platform]
    indoors: false
    built: true
    level: 1
    always:
      - <the> <is|are> held up over empty air by fixings best not thought about.
      - The edge is never far away, and the eye keeps (returning|going back) to it.
      - Whatever lies below <the> is seen mostly from the top.
    usual:
      - The rail has been (polished|smoothed) by the forearms of people looking over.
      - A voice from <the> carries well to anybody standing underneath.
      - Anything dropped from here would take some (fetching|getting) back.
    background:
      - <the> <was|were> put up to give a footing where there had been none.
      - A good deal has been watched from <the> by people who went unnoticed.
  - words: [porch, veranda, verandah, portico, stoop, loggia, front porch]
    indoors: false
    built: true
    always:
      - <the> <belongs|belong> to the building without being quite inside it.
      - The outer edge has weathered (faster|more) than the part nearest the wall.
      - A worn track crosses <the> by the shortest way to the door.
    usual:
      - Callers have (scraped|wiped) their feet here, some more thoroughly than others.
      - From <the> one can watch the world go by without having to join it.
      - Dust blows in at the open side and (collects|ends up) against the wall.
    background:
      - <the> <was|were> built to give callers somewhere to stand until they were let in.
      - Many conversations that had finished indoors have started up again at <the>.
  - words: [attic, loft, garret, roof space, lumber room]
    indoors: true
    built: true
    level: 1
    always:
      - <the> <takes|take> up the very top of the building, where the stairs give out.
      - The framework of the roof shows here in a way it never does (below|downstairs).
      - The shape of <the> owes more to the roof than to anyone's convenience.
    usual:
      - The air is dry and close, and it (tastes|smells) faintly of dust.
      - Every change in the weather can be heard first in <the>.
      - The headroom varies, and tall visitors (soon|quickly) learn where.
    background:
      - <the> began as the space left over when the roof went on.
      - Things carried up to <the> have seldom been carried down again.
  - words: [cellar, basement, undercroft, root cellar, subbasement, storm cellar, coal cellar]
    indoors: true
    built: true
    level: -1
    always:
      - The walls of <the> hold back the earth on every side.
      - The foundations are on show down here, with no attempt to make them (handsome|presentable).
      - A pale crust has formed low down in <the>, where the ground seeps through.
    usual:
      - The air smells of earth and (hardly|barely) changes from one season to the next.
      - Any movement overhead comes down into <the> as a dull thud.
      - Cobwebs (hang|sag) in the angles of the ceiling, well out of harm's way.
    background:
      - <the> <was|were> dug out first, before anything could be built on top.
      - <the> <has|have> long been the answer to the question of where to put things.
  - words: [wine cellar, beer cellar, wine vault, cask room]
    indoors: true
    built: true
    level: -1
    always:
      - Bays for storing drink are set along the (sides|walls) of <the>.
      - A dark stain on the floor records a spill that somebody must have mourned.
      - <the> <is|are> sunk deep enough to be out of reach of the seasons.
    usual:
      - A sweet, sour smell of cork and cask (hangs|lingers) in the still air.
      - The racks in <the> are chalked with dates in several different hands.
      - Everything is arranged so that the stock need be (disturbed|moved) as little as possible.
    background:
      - <the> <was|were> made for drink that is better for being left alone.
      - The tally kept for <the> has never quite agreed with the contents.
  - words: [closet, cupboard, broom closet, broom cupboard, cloakroom, cubbyhole, linen closet, boxroom, utility room]
    indoors: true
    built: true
    always:
      - <the> <was|were> measured for belongings, with little thought for the people who fetch them.
      - Rows of small holes in the wall show where hooks and shelves have been (moved|shifted).
      - The corners of <the> never got the finish given to the rooms people see.
    usual:
      - The air is (stuffy|stale) and smells of things that have been put away.
      - Turning round in <the> calls for some care with the elbows.
      - Voices outside would be (easy enough|quite easy) to overhear from in here.
    background:
      - <the> <was|were> fitted into a bit of space that had no better use.
      - A great deal of last minute tidying has ended in <the>.
  - words: [alcove, niche, nook, recess, cubicle, booth]
    indoors: true
    built: true
    always:
      - <the> <offers|offer> a little space set apart from the general coming and going.
      - The sides are near enough to (touch|reach) without taking more than a step.
      - Only a slice of the surroundings can be seen from the back of <the>.
    usual:
      - A low voice stays close here and (goes|carries) hardly any further.
      - Fluff collects at the back of <the>, where the sweeping stops short.
      - One side has been rubbed (smooth|shiny) at about the height of a shoulder.
    background:
      - <the> <was|were> made to give a little privacy without the cost of a whole room.
      - More than one person has (ducked|slipped) into <the> to avoid somebody.
  - words: [elevator, lift, turbolift, freight elevator, service lift]
    indoors: true
    built: true
    always:
      - <the> <is|are> little more than a floor, made to travel between levels.
      - A narrow gap at the threshold gives a (glimpse|hint) of the shaft.
      - The sides of <the> are scuffed where loads have been squeezed aboard.
    usual:
      - The floor gives very slightly under each new (weight|passenger), then steadies.
      - One of the controls in <the> is far more worn than the rest.
      - A notice states the greatest (safe|permitted) load and invites uneasy arithmetic.
    background:
      - <the> <was|were> installed to spare people a great deal of climbing.
      - Many short and awkward silences have been shared in <the>.
  - words: [duct, air duct, vent, air vent, ventilation shaft, crawlspace, crawl space, crawlway, maintenance shaft, service tunnel, maintenance tunnel]
    indoors: true
    built: true
    always:
      - <the> <runs|run> behind the surfaces that most people get to see.
      - Seams and fixings have been left (bare|exposed), ready to catch a sleeve.
      - Nothing about the shape of <the> makes allowance for a person's back.
    usual:
      - Air (moves|slides) steadily past, carrying smells from somewhere else entirely.
      - The smallest knock travels a long way in both directions along <the>.
      - Soft grey dust (furs|coats) every ledge and comes off at a touch.
    background:
      - <the> <appears|appear> on the builders' drawings and on very few others.
      - Once the work was finished, <the> <was|were> closed up and largely forgotten.

  # Rooms of a home
  - words: [kitchen, cookhouse, kitchenette, galley, cookshop]
    indoors: true
    built: true
    always:
      - Everything in <the> is arranged around the place where the cooking is done.
      - Old grease has (worked|soaked) into corners that no scrubbing will reach.
      - The floor of <the> is worn in a few short paths, walked over and over.
    usual:
      - A smell of (onions|frying) lingers, left over from more meals than one.
      - The work surfaces in <the> are criss-crossed with fine knife marks.
      - Hooks and shelves are placed where a cook can (reach|find) them without looking.
    background:
      - Meal after meal has come out of <the>, each eaten faster than it was made.
      - Every cook who has had charge of <the> has (rearranged|reorganised) something.
  - words: [pantry, larder, buttery, food store, stillroom]
    indoors: true
    built: true
    always:
      - The walls of <the> are marked out for shelves from low down to high up.
      - Sticky rings and old stains show where provisions have (stood|been kept).
      - Every gap in <the> has been stopped up at some time against hungry pests.
    usual:
      - The air smells of (spice|vinegar) and of things put by for later.
      - The highest shelf in <the> is just beyond the reach of a child.
      - A few crumbs have (lodged|settled) in the crack at the back of a shelf.
    background:
      - <the> <was|were> meant to make times of plenty last through leaner ones.
      - Small amounts have always gone missing from <the>, and nobody has ever known anything about it.
  - words: [laundry, laundry room, scullery, wash house, washhouse, laundrette, launderette, laundromat]
    indoors: true
    built: true
    always:
      - The floor of <the> is laid to cope with a great deal of spilt water.
      - A chalky (crust|line) marks every place where suds have dried.
      - Long exposure to steam has taken the finish off the walls of <the>.
    usual:
      - The smell of soap is strong enough to (taste|catch in the throat).
      - Somewhere in <the> a drain swallows now and then and falls quiet.
      - One side is for the dirty and the other for the clean, at least in (theory|principle).
    background:
      - <the> <was|were> set up for the sort of washing that is never finished for long.
      - A great many stains have met their end in <the>, and a few have survived.
  - words: [dining room, dining hall, banquet hall, banqueting hall, feast hall, feasting hall, mead hall, breakfast room, wardroom]
    indoors: true
    built: true
    always:
      - <the> <is|are> proportioned for a table, with space to pass behind the diners.
      - The floor is scored where seats have been pushed back after (meals|eating).
      - An old splash on the wall of <the> may once have been (gravy|soup).
    usual:
      - A trace of the last meal (hangs|lingers) agreeably in the air.
      - One place in <the> is clearly better than the rest, and is not for just anyone.
      - The clink of a single cup would be heard from every seat.
    background:
      - <the> <was|were> set aside so that eating could be done properly and in company.
      - Quarrels have been started in <the> over one course and settled over the next.
  - words: [canteen, cafeteria, mess, mess hall, mess room, mess deck, refectory, lunchroom, food court, soup kitchen]
    indoors: true
    built: true
    always:
      - <the> <is|are> laid out to feed many people in a short time.
      - A worn strip of floor shows exactly where the (queue|line) forms.
      - Every surface in <the> was chosen for being easy to wipe.
    usual:
      - The smell suggests something that has been kept (warm|hot) for a long while.
      - The tables in <the> are set close enough for elbows to meet.
      - Any clatter from the serving end (rings|carries) through the whole place.
    background:
      - The food in <the> has been complained of from the start, and eaten anyway.
      - More news has been passed round in <the> than by any official means.
  - words: [bedroom, bedchamber, bed chamber, guest room, guestroom, spare room, master bedroom, hotel room, boudoir, suite, stateroom, quarters]
    indoors: true
    built: true
    always:
      - <the> <is|are> planned around a place to lie down, out of the way of the door.
      - Marks on the floor show where a bed has been tried in (another|a different) position.
      - The walls of <the> were put there to keep the rest of the world out for a while.
    usual:
      - The air smells faintly of (bedding|clean sheets) and of sleep.
      - Sounds seem softer in <the>, as if out of consideration.
      - The ceiling has one small (flaw|mark), well known to anyone who has lain awake here.
    background:
      - Many days have begun in <the>, some of them (reluctantly|later than intended).
      - <the> <has|have> been the scene of more dreams than anyone could remember afterwards.
  - words: [dormitory, dorm, bunkhouse, bunkroom, bunk room, crew quarters, sleeping quarters, servants quarters, hostel, steerage]
    indoors: true
    built: true
    always:
      - The floor of <the> is shared out into sleeping places, none of them generous.
      - Past occupants have (scratched|left) their initials at about pillow height.
      - Very little in <the> is out of sight of everything else.
    usual:
      - The air smells of blankets and (socks|boots), however often it is changed.
      - One snorer would be enough to keep the whole of <the> awake.
      - The bed furthest from the door is (plainly|clearly) the one worth having.
    background:
      - <the> <was|were> arranged to sleep the most people in the least space.
      - Lasting friendships have begun in <the>, in whispers, when everyone should have been asleep.
  - words: [nursery, playroom, creche, kindergarten, daycare]
    indoors: true
    built: true
    always:
      - Most of the wear in <the> is below the height of a grown person's waist.
      - A scribble low on the wall has survived every attempt to (remove|shift) it.
      - The corners in <the> have been rounded off with small heads in mind.
    usual:
      - There is a faint smell of milk, and some surfaces are (slightly|mysteriously) sticky.
      - Anything that matters in <the> has to be kept on a high shelf.
      - A ladder of little marks by the door records somebody (growing|getting taller).
    background:
      - <the> <was|were> set apart for children, as much for the sake of the adults.
      - The same few stories have been told in <the> over and over, by request.
  - words: [living room, sitting room, parlour, parlor, drawing room, lounge, front room, family room, morning room, common room, salon, smoking room]
    indoors: true
    built: true
    always:
      - <the> <is|are> of a shape that lets people sit and face one another.
      - Dents in the floor show where the (favourite|best) seat has always stood.
      - Somebody once took real trouble over the decoration of <the>.
    usual:
      - The furnishings soak up sound and leave voices (low|soft) and close.
      - The seats in <the> have taken on the shapes of their regular sitters.
      - It is the kind of place where a short visit (easily|soon) becomes a long one.
    background:
      - <the> <was|were> meant for company, and for the hours when nothing needs doing.
      - Most of the neighbours have been (discussed|talked over) in <the> at one time or another.
  - words: [bathroom, washroom, restroom, lavatory, toilet, water closet, shower room, powder room]
    indoors: true
    built: true
    always:
      - The layout of <the> is settled by where the water comes in and goes out.
      - A long (streak|stain) shows where a drip was left to get on with it.
      - The surfaces in <the> were chosen to stand up to splashing.
    usual:
      - Every small noise (rings|echoes) here, and a hum would sound almost musical.
      - A smell of soap has the upper hand in <the>, for the moment.
      - Water (gurgles|mutters) somewhere out of sight and then thinks better of it.
    background:
      - <the> <was|were> put where the drains could most easily be reached.
      - People have often stayed in <the> longer than necessary, for the peace.
  - words: [privy, outhouse, latrine, garderobe]
    indoors: true
    built: true
    always:
      - <the> <amounts|amount> to a hole and a certain amount of privacy.
      - No more space has been allowed than the purpose (requires|strictly needs).
      - Whoever built <the> was generous with gaps for the air.
    usual:
      - The smell explains the place (fully|at once), even with the eyes shut.
      - A draught comes up through <the> from a direction nobody would choose.
      - Nothing here (encourages|invites) a visitor to stay longer than necessary.
    background:
      - The site of <the> was chosen as a compromise between the legs and the nose.
      - Cleaning out <the> has always been a job for whoever was out of favour.
  - words: [bathhouse, bath house, baths, sauna, steam room, spa, hammam]
    indoors: true
    built: true
    always:
      - <the> <is|are> built to hold in heat and let out water.
      - The places for sitting have been worn (smooth|sleek) by one bather after another.
      - Repeated heating and cooling have left fine cracks all over <the>.
    usual:
      - The warmth is of the kind that (loosens|unknots) the shoulders within a minute.
      - Voices in <the> come out blurred and drowsy, whatever they are saying.
      - Drops (gather|swell) overhead and fall when they are ready.
    background:
      - People have come to <the> to get clean and stayed on for the talk.
      - Keeping <the> hot has always meant hard work somewhere out of sight.
  - words: [dressing room, changing room, locker room, fitting room, vestry, sacristy, robing room]
    indoors: true
    built: true
    always:
      - <the> <is|are> arranged so that nobody passing can see straight in.
      - Marks along the wall show where clothes have been hung, (always|year after year) at the same height.
      - The floor of <the> is scuffed by people balancing on one leg.
    usual:
      - The air smells of cloth that has been worn and (hung up|put away) again.
      - Stray threads and fluff have collected under the pegs in <the>.
      - There is (just|about) enough space to get an arm into a sleeve with dignity.
    background:
      - People have gone into <the> looking one way and come out looking another.
      - Many a last deep breath has been taken in <the> before facing other people.
  - words: [study, reading room, writing room, scriptorium]
    indoors: true
    built: true
    always:
      - <the> <is|are> set a little apart, where interruptions have further to come.
      - One patch of floor has been (rubbed|worn) by the feet of someone sitting still.
      - The best place in <the> goes to whoever needs the light.
    usual:
      - It is quiet enough here to hear a (page|leaf) being turned.
      - Everything in <the> is arranged to be reached from a single seat.
      - The place has a (dry|close), private smell and does not seem to expect company.
    background:
      - <the> <was|were> set aside for long hours of not being disturbed.
      - Some of the deep thought done in <the> has been hard to tell from sleep.
  - words: [conservatory, greenhouse, glasshouse, hothouse, orangery, hydroponics bay, hydroponics, biodome]
    indoors: true
    built: true
    always:
      - <the> <is|are> built to give plants as much light as possible.
      - A greenish stain follows every (channel|groove) where water has run.
      - The ways through <the> are narrow, since the growing space came first.
    usual:
      - The air is mild and moist, and it smells (strongly|richly) of leaves.
      - Beads of water form overhead in <the> and drop without warning.
      - Every shoot leans the same way, towards the (best|strongest) of the light.
    background:
      - <the> <was|were> made for growing things that would not survive outside.
      - A long war against mould and small pests has been fought in <the>.

  # Dwellings
  - words: [house, home, dwelling, residence, townhouse, town house, bungalow, abode, vicarage, parsonage, rectory, longhouse]
    indoors: true
    built: true
    always:
      - <the> <is|are> laid out for the ordinary business of eating, sleeping and keeping dry.
      - The doorways are (nicked|chipped) where furniture has been coaxed through.
      - Small alterations all over <the> show where somebody's habits won out over the builder's plan.
    usual:
      - The place has a smell of its own, which nobody living here would notice.
      - Small settling noises come from around <the>, each from its usual spot.
      - The floor is (most|noticeably) worn between the door and the place where food is kept.
    background:
      - <the> <has|have> been the place somebody meant when they spoke of going home.
      - There has always been at least one job waiting to be done in <the>.
  - words: [cottage, farmhouse, ranch house, chalet, lodge, hunting lodge, log cabin]
    indoors: true
    built: true
    always:
      - <the> <is|are> built around the hearth, with everything else fitted in afterwards.
      - The threshold has been (worn|ground) down by boots coming in from out of doors.
      - Hardly a corner in <the> is quite square, and it has never mattered.
    usual:
      - A smell of smoke and (baking|drying coats) has settled into the walls.
      - The pegs by the door of <the> are bent from carrying wet clothes.
      - Repairs have been made (here and there|as needed), with more sense than style.
    background:
      - <the> <was|were> put up by people who knew what the weather could do.
      - Much of what went into <the> was found within a day's journey.
  - words: [hut, shack, hovel, shanty, lean-to, bothy, shelter]
    indoors: true
    built: true
    always:
      - <the> <was|were> put together simply, and every joint is there to be seen.
      - A few steps in any direction are enough to (reach|meet) the outside.
      - No part of <the> has been wasted on ornament of any kind.
    usual:
      - The roof keeps off most of what falls on it.
      - Every sound from outside comes into <the> almost (unchanged|undimmed).
      - A gap has been (stuffed|plugged) with whatever was nearest at the time.
    background:
      - <the> went up quickly, because somebody needed to be under cover.
      - Whoever built <the> made do with what could be (carried|got) to the spot.
  - words: [cabin, ship cabin, sleeping compartment]
    indoors: true
    built: true
    always:
      - Every bit of space in <the> has been given a job, and some have two.
      - The place for sleeping is only a (step|pace) or two from everything else.
      - The walls of <the> are rubbed where people have edged past one another.
    usual:
      - It is snug here, so long as everything is put back where it belongs.
      - A small creak runs through <the> now and then and (stops|dies away).
      - The air is close and smells (faintly|a little) of blankets.
    background:
      - <the> <was|were> made to hold what a person needs and very little more.
      - Long spells of bad going have been waited out in <the>.
  - words: [mansion, manor, manor house, villa, chateau, stately home, country house, palazzo, hacienda]
    indoors: true
    built: true
    always:
      - <the> <has|have> more rooms than any one household could sit in.
      - The main doorways are (taller|wider) than any visitor could require.
      - The workmanship in <the> is finest wherever a guest was likely to look.
    usual:
      - A door closing in some (distant|far) room is heard here only as a sigh.
      - It must take several people most of their time to keep <the> dusted.
      - The air smells of polish and of rooms that are (seldom|rarely) used.
    background:
      - <the> <was|were> built to show that somebody had done well.
      - The upkeep of <the> has eaten a good part of more than one fortune.
  - words: [apartment, flat, tenement, penthouse, condo, condominium, bedsit, lodgings, apartment block, apartment building]
    indoors: true
    built: true
    always:
      - The plan of <the> had to fit in with other people's walls and floors.
      - Small filled holes show where earlier (occupants|residents) hung their pictures.
      - The way into <the> bears the marks of more than one lock.
    usual:
      - Faint knocks and murmurs give away the (habits|routines) of the neighbours.
      - The smell of somebody else's cooking has found its way into <the>.
      - The latest coat of paint does not quite (hide|cover) the one before.
    background:
      - People have moved into <the> for a few months and stayed for years.
      - <the> came of many people wanting to live on the same patch of ground.
  - words: [tent, yurt, marquee, tepee, teepee, tipi, big top]
    indoors: true
    built: true
    always:
      - Only a thin covering was ever meant to separate <the> from the outdoors.
      - Every bump in the ground can be (felt|made out) underfoot.
      - The seams of <the> show the strain of being pulled tight again and again.
    usual:
      - The sides (stir|breathe) in and out with each movement of the air.
      - Anything said in <the> can be heard just as well outside.
      - There is a smell of (trodden|flattened) ground and of coverings packed away damp.
    background:
      - <the> <was|were> made to be taken down and carried somewhere else.
      - Putting up <the> has always gone best with plenty of hands and few opinions.
  - words: [treehouse, tree house, tree fort]
    indoors: true
    built: true
    level: 1
    always:
      - The shape of <the> was decided mostly by where the branches went.
      - Bark has (swollen|grown) around the fixings that hold up the floor.
      - The ground looks a long way down from the edge of <the>.
    usual:
      - The whole floor (shifts|sways) a little whenever the tree does.
      - Twigs tap and scrape against the outside of <the>.
      - There is a smell of sap, and bits of leaf have got into (everything|every crack).
    background:
      - Every part of <the> was hauled up from the ground a piece at a time.
      - <the> <was|were> built by someone who liked to choose their visitors.

  # Castles, government and the law
  - words: [castle, fortress, fort, keep, citadel, stronghold, fortification, bastion, donjon, blockhouse]
    indoors: true
    built: true
    always:
      - The walls of <the> are so thick that each opening is a short tunnel.
      - The way in is (deliberately|purposely) awkward, and overlooked at every step.
      - Wherever comfort and defence disagreed in <the>, defence won.
    usual:
      - Light enters through openings much narrower on the outside than within.
      - A shouted order would (carry|ring) from one side of <the> to the other.
      - The doors are heavy, and all of them fasten from the inside.
    background:
      - <the> <was|were> raised by people who expected to be attacked.
      - The site of <the> was picked for how (hard|difficult) it is to approach unseen.
  - words: [palace, royal palace, royal court, royal apartments, imperial palace]
    indoors: true
    built: true
    always:
      - <the> <is|are> planned so that a visitor feels smaller with every doorway.
      - Ornament has been carried up to heights where nobody could (properly|really) see it.
      - The same proud emblem is worked into <the> again and again.
    usual:
      - The floors are polished until walking on them (takes|needs) some attention.
      - Even a whisper in <the> sounds as though it might be important.
      - Discreet little doors let the work go on without being (seen|noticed).
    background:
      - <the> <was|were> paid for by a great many people who never saw the inside.
      - Careers have been made and ended in <the> by a nod.
  - words: [throne room, audience chamber, audience hall, presence chamber, throne hall]
    indoors: true
    built: true
    always:
      - Every line of <the> leads the eye to the raised place at the far end.
      - The walk from the entrance is long enough for second thoughts.
      - A worn patch in <the> shows how near a petitioner is (allowed|permitted) to come.
    usual:
      - There is a great deal of standing room and very little provision for sitting.
      - A quiet word from the high end of <the> (reaches|carries to) every corner.
      - The light has been (arranged|managed) so that it falls best on one seat.
    background:
      - <the> <was|were> designed to leave no doubt about who was in charge.
      - People have waited months for a (minute|few minutes) in <the>.
  - words: [tower, turret, spire, watchtower, watch tower, guard tower, minaret, lookout tower]
    indoors: true
    built: true
    always:
      - <the> <takes|take> up little ground and <makes|make> up for it in height.
      - The walls are thickest at the bottom, where they have (most|the rest) to carry.
      - Getting anywhere in <the> is mostly a matter of going up or down.
    usual:
      - A draught rises through the place as it would through a (chimney|flue).
      - Each opening in <the> shows a different slice of the distance.
      - Footsteps on the climb can be heard (long|well) before anybody appears.
    background:
      - <the> <was|were> built to see a long way and be seen from further.
      - The last pieces of <the> took far more lifting than the first.
  - words: [belfry, bell tower, belltower, campanile, steeple, clock tower, clocktower]
    indoors: true
    built: true
    level: 1
    always:
      - The frame of <the> is braced to bear a great weight of ringing metal.
      - Openings high in the walls were left to let the sound (out|escape).
      - Years of shaking have opened hairline cracks all through <the>.
    usual:
      - Even between strokes, the air seems to hold a (faint|low) hum.
      - The ledges in <the> are streaked by birds that do not mind noise.
      - There is a smell of dust and of the grease that keeps heavy things (moving|swinging).
    background:
      - <the> <was|were> built high so that nobody could claim not to have heard.
      - People far from <the> have ordered their days by the sound.
  - words: [lighthouse, light tower, lantern room, lamp room]
    indoors: true
    built: true
    always:
      - Everything in <the> is there for the sake of a single light.
      - Salt has (crept|eaten) into every joint that faces the weather.
      - <the> <stands|stand> high and exposed, to be seen from far out on the water.
    usual:
      - The wind finds a (note|voice) in the walls and holds it.
      - A smell of polish and hot glass hangs about <the>.
      - Every fitting has the shine that comes of long watches with (little|not much) to do.
    background:
      - <the> <was|were> built after the sailors had been asking for years.
      - Many crews have been glad to see <the> and have taken care to come no closer.
  - words: [battlement, rampart, parapet, wall walk, castle wall, city wall]
    indoors: false
    built: true
    level: 1
    always:
      - <the> <gives|give> cover on the outer side, where trouble was expected.
      - The ground below lies (open|exposed) to view for a long way out.
      - Sentries have worn a narrow track along the length of <the>.
    usual:
      - There is (just|barely) room for two people to pass with their weapons.
      - Any wind that is going finds <the> before it finds anywhere else.
      - A smooth place on the edge shows where the watch (likes|prefers) to lean.
    background:
      - <the> <was|were> raised so that defenders could look down on their difficulties.
      - For every hour of alarm on <the> there have been months of boredom.
  - words: [gatehouse, guardhouse, guardroom, guard room, guard post, sentry box, barbican, checkpoint, tollhouse, toll booth]
    indoors: true
    built: true
    always:
      - <the> <is|are> placed so that nobody can get by without being seen.
      - The floor is worn at the spot with the best view of the (approach|way in).
      - Somebody on duty in <the> has scratched a tally of the hours.
    usual:
      - The air smells of boots and of meals eaten (on duty|standing up).
      - The rules are posted up in <the>, and most of them forbid something.
      - Comfort has been kept just (below|short of) the level at which a person might doze.
    background:
      - <the> <was|were> put here to sort those who may pass from those who may not.
      - Every excuse there is has been heard in <the> at least twice.
  - words: [barrack, garrison, barrack room, drill hall]
    indoors: true
    built: true
    always:
      - <the> <is|are> laid out in straight lines, with everything at equal intervals.
      - The floor has been (pounded|hammered) by boots all moving at once.
      - Rude remarks about officers are scratched into the less visible parts of <the>.
    usual:
      - The air smells of polish, sweat and (damp|drying) kit.
      - Every surface in <the> has been cleaned more often than it needed.
      - A single shout would reach every corner, and is (meant|intended) to.
    background:
      - <the> <was|were> built to keep soldiers together and ready at short notice.
      - Recruits have come into <the> all different and gone out much alike.
  - words: [armoury, armory, arsenal, weapons room, gun room, weapons bay, weapons locker]
    indoors: true
    built: true
    always:
      - The walls of <the> are marked out for racks, one weapon to each place.
      - The doorway is made far (stronger|stouter) than an ordinary room would need.
      - Nicks and gouges around <the> show where something dangerous was handled carelessly.
    usual:
      - The smell of oiled metal is sharp enough to (taste|settle on the tongue).
      - Each place in <the> is numbered, so that a gap is noticed at once.
      - Great pains have been taken to keep out the (damp|wet) and the curious.
    background:
      - <the> <was|were> set up to keep weapons close at hand and out of the wrong ones.
      - Everything issued from <the> was counted out, and rather less was counted back.
  - words: [bunker, bomb shelter, fallout shelter, air raid shelter, missile silo, command bunker]
    indoors: true
    built: true
    level: -1
    always:
      - <the> <is|are> buried under enough weight to stop almost anything.
      - The way in is shielded so that a blast cannot (follow|come straight down) it.
      - There is no view from <the>, and none was ever wanted.
    usual:
      - The air comes in through filters and tastes (flat|stale) on arrival.
      - Nothing that happens on the surface can be heard clearly in <the>.
      - Instructions on the wall explain (calmly|briskly) what to do if the worst happens.
    background:
      - <the> <was|were> dug by people who hoped the effort would be wasted.
      - Somebody once had to work out how long people could last in <the>.
  - words: [prison, jail, gaol, jailhouse, penitentiary, cell block, cellblock, lockup, brig, prison cell, jail cell, cell, holding cell]
    indoors: true
    built: true
    always:
      - The fastenings in <the> were all made to be worked from the other side.
      - Somebody has scratched a count of days on the wall, in (bundles|groups) of five.
      - No opening in <the> was made any larger than it had to be.
    usual:
      - The sound of a door closing (lasts|goes on) longer here than elsewhere.
      - Anything in <the> that could be picked up and thrown has been fixed down.
      - The air is stale and smells of (long|slow) waiting and thin soup.
    background:
      - <the> <has|have> held the guilty and, now and then, the merely unlucky.
      - Far more escapes have been planned in <the> than were ever tried.
  - words: [dungeon, oubliette, torture chamber, dungeon cell]
    indoors: true
    built: true
    level: -1
    always:
      - <the> <lies|lie> deep enough that no shout would trouble anyone above.
      - Stains run down the wall from the places where chains were (fixed|fastened).
      - Marks low down in <the> were made by someone with plenty of time and no tools.
    usual:
      - The air is thick with mould and seems to have been breathed (before|already).
      - A slow drip somewhere in <the> is the only measure of time.
      - The walls are (clammy|greasy) to the touch and leave something on the fingers.
    background:
      - <the> <was|were> made for people whom somebody powerful wished to forget.
      - No careful record was kept of who went down into <the>.
  - words: [courtroom, courthouse, court house, law court, tribunal, hall of justice]
    indoors: true
    built: true
    always:
      - <the> <is|are> arranged so that whoever judges sits higher than whoever is judged.
      - Each party has its own (marked|appointed) place, well out of reach of the other.
      - The spot where witnesses stand in <the> is worn by shifting feet.
    usual:
      - The place makes people lower their voices and (check|reconsider) their stories.
      - Even a mumbled answer can be heard all over <the>.
      - The public seats are hard, and (polished|shiny) from long hearings.
    background:
      - <the> <was|were> built so that quarrels could be settled by talking.
      - The whole truth has been promised in <the> more often than it was delivered.
  - words: [council chamber, town hall, city hall, senate, parliament, capitol, boardroom, conference room, meeting room, briefing room, war room, chapter house]
    indoors: true
    built: true
    always:
      - <the> <is|are> planned around the business of talking things over.
      - It is easy to tell from the layout where the most important person (sits|is meant to sit).
      - The floor is worn just inside <the>, where the real agreements get made.
    usual:
      - The air feels used, as it does after a (long|difficult) meeting.
      - A voice carries well in <the>, whether or not it has anything to say.
      - The arms of the seats have been (picked at|rubbed bare) during other people's speeches.
    background:
      - Decisions made in <the> have been felt by people who were never asked.
      - Some questions have been put off in <the> so often that they went away.
  - words: [office, bureau, counting house, headquarters, ministry, embassy, consulate, customs house, agency, newsroom, chancery]
    indoors: true
    built: true
    always:
      - <the> <is|are> laid out for work that is done sitting down.
      - Seats pushed back and pulled in have (scored|worn) small arcs in the floor.
      - A good share of <the> was given over to keeping track of things.
    usual:
      - The air is dry and smells of (paperwork|stationery) and drinks left to go cold.
      - There is a system to <the>, though it would take weeks to learn.
      - A notice on the wall has been up so long that nobody (sees|reads) it.
    background:
      - A great many matters have come into <the> marked urgent and been left to cool.
      - <the> <was|were> set up when there got to be too much for one person to remember.
  - words: [police station, precinct, "sheriff's office", watch house, constabulary, security office, interrogation room]
    indoors: true
    built: true
    always:
      - <the> <is|are> noticeably easier to get into than to leave.
      - The doorway is scuffed by the heels of people who came (unwillingly|under protest).
      - Everything in <the> was built to put up with rough treatment.
    usual:
      - The place gives even an innocent visitor the urge to (explain|account for things).
      - A smell of stewed drinks and long shifts hangs about <the>.
      - The seat for visitors is (rather|distinctly) less comfortable than the one facing it.
    background:
      - Many stories have been told in <the>, and then told again with corrections.
      - <the> <was|were> set up because trouble had become regular enough to need an address.
  - words: [post office, mail room, mailroom, sorting office, telegraph office]
    indoors: true
    built: true
    always:
      - <the> <is|are> divided between messages coming in and messages going out.
      - Ink has (soaked|worked) so far into one corner that it will never come out.
      - The names of distant places can still be made out here and there in <the>.
    usual:
      - The air smells of paper and gum, with a hint of (string|sacking).
      - The pigeonholes in <the> are labelled in an order that makes sense to the staff.
      - A table of charges sets out exactly what (distance|urgency) costs.
    background:
      - Good news and bad have passed through <the> at the same rate.
      - A few messages have reached <the> and never found anybody to claim them.
  - words: [savings bank, bank, treasury, vault, strongroom, strong room, treasure room, treasure chamber, treasure vault, bank vault]
    indoors: true
    built: true
    always:
      - The walls of <the> were made to discourage anyone with tools and patience.
      - More thought has gone into the way in than into (any of|all) the rest.
      - <the> <is|are> planned so that the most precious things lie furthest from the outside.
    usual:
      - The hush is so complete that one dropped coin would be an event.
      - The locks in <the> are kept oiled and turn with a (heavy|deep) click.
      - There is a faint (tang|smell) of metal that has passed through many hands.
    background:
      - <the> <was|were> built by people with much to lose and little faith in others.
      - More people have thought about robbing <the> than would care to admit it.

  # Worship and burial
  - words: [church, chapel, cathedral, basilica, minster, nave, chancel, kirk, transept]
    indoors: true
    built: true
    always:
      - The lines of <the> draw the eye towards the place of the altar.
      - The floor has been worn by slow feet and, in places, by knees.
      - Names of the dead are set into <the>, some (nearly|almost) rubbed away.
    usual:
      - The air smells of candle wax and (old|well thumbed) prayer books.
      - A single sung note would hang in <the> well after the breath ran out.
      - The seating is of a kind that helps a congregation stay (awake|alert).
    background:
      - People have been named, married and mourned in <the>, often the same people.
      - <the> <was|were> paid for by gifts, a few large and a great many small.
  - words: [temple, shrine, sanctuary, sanctum, inner sanctum, pagoda, altar room, tabernacle, ziggurat]
    indoors: true
    built: true
    always:
      - <the> <is|are> arranged around one spot that matters more than all the rest.
      - The threshold is clearly marked, so that nobody can cross it (by accident|without knowing).
      - Even the hidden parts of <the> were finished with care, as though they too would be seen.
    usual:
      - A trace of (incense|sweet smoke) has settled into every surface.
      - The quiet in <the> feels kept, like something that is tended daily.
      - One place within reach has been (polished|worn bright) by reverent hands.
    background:
      - <the> <was|were> set apart from everyday ground with a good deal of ceremony.
      - People have brought to <the> the requests they could take nowhere else.
  - words: [mosque, synagogue, prayer hall, prayer room, meeting house, gurdwara, oratory, meditation room]
    indoors: true
    built: true
    always:
      - <the> <is|are> laid out so that attention gathers easily and is not pulled away.
      - The floor is worn evenly by people returning to their (usual|accustomed) places.
      - The entrance to <the> leaves room to pause and put the day aside.
    usual:
      - The place is kept very clean, by people who (count|think) it an honour.
      - A few words spoken softly would reach the whole of <the>.
      - The noise of ordinary life seems to (stop|wait) politely at the door.
    background:
      - <the> <was|were> made for people who wanted somewhere to turn their minds to higher things.
      - The same observances have been kept in <the> through good years and bad.
  - words: [monastery, abbey, priory, convent, nunnery, friary, cloister, hermitage]
    indoors: true
    built: true
    always:
      - <the> <turns|turn> inward, and <shows|show> the outside world little but wall.
      - The same short walk, taken at the same hours, has (hollowed|worn) the floor.
      - The living space in <the> is plain by choice and carefully made.
    usual:
      - The silence here is of the (practised|deliberate) kind, and footsteps seem to apologise for themselves.
      - Everything in <the> has its place, and every hour has its task.
      - There is a faint smell of (herbs|lamp oil) and simple cooking.
    background:
      - <the> <was|were> founded for a life of prayer, well away from distractions.
      - Those who came to live in <the> left most of what they owned at the door.
  - words: [crypt, catacomb, burial chamber, burial vault, ossuary]
    indoors: true
    built: true
    level: -1
    always:
      - The spaces in <the> are measured for occupants who will not be standing up.
      - Marks that once said who lay where have (blurred|softened) past easy reading.
      - The weight of the ground above can almost be felt in <the>.
    usual:
      - The air is perfectly still and tastes of (chalk|old dust).
      - A whisper in <the> comes back sounding like somebody else's.
      - Dust lies (evenly|undisturbed) along the ledges, as fine as flour.
    background:
      - <the> <was|were> made so that the dead could be kept safe and not far away.
      - Every procession that went down into <the> came back one short.
  - words: [tomb, mausoleum, sepulchre, sepulcher, pyramid]
    indoors: true
    built: true
    always:
      - <the> <was|were> built to last far longer than any house for the living.
      - The entrance was designed to be closed (once|firmly) and left that way.
      - An inscription in <the> speaks well of the dead, as far as it can be read.
    usual:
      - The air has been shut in so long that it has lost all smell.
      - Breathing sounds (loud|tactless) in <the>, where so little of it is done.
      - The joints are so (close|fine) that a fingernail would not go between them.
    background:
      - <the> <was|were> raised so that one name, at least, would not be forgotten.
      - The builders of <the> never had a complaint from the occupant.
  - words: [morgue, mortuary, funeral parlour, funeral parlor, funeral home, embalming room, autopsy room]
    indoors: true
    built: true
    always:
      - The doorways of <the> are wide enough for someone arriving lying down.
      - The working surfaces were made to be washed (often|down) and to drain well.
      - <the> <is|are> arranged to keep the practical side of death out of general view.
    usual:
      - A sharp, clean smell (covers|lies over) another one, not quite completely.
      - It is kept cooler in <the> than the living would choose.
      - Everything is (neatly|carefully) labelled, since the clients cannot speak for themselves.
    background:
      - People of every rank have passed through <the> and been given much the same treatment.
      - <the> <has|have> never had to go looking for business.

  # Learning and healing
  - words: [library, archive, record room, book room, stacks, map room, chart room]
    indoors: true
    built: true
    always:
      - As much of <the> as possible has been given over to shelving.
      - The floor was built to bear the (surprising|considerable) weight of things written down.
      - Traces of labelling show how <the> <was|were> divided up by subject.
    usual:
      - The air has the dry, sweetish smell of (old|ageing) pages.
      - Sound does not get far in <the> before the shelves absorb it.
      - Anything put back in the wrong place here is as good as (lost|gone).
    background:
      - <the> began with a small collection and a belief that there was plenty of room.
      - People have come to <the> for one fact and left hours later with others.
  - words: [school, schoolhouse, classroom, schoolroom, academy, college, university, lecture hall, lecture theatre, lecture theater, seminary]
    indoors: true
    built: true
    always:
      - <the> <is|are> laid out so that many can face one, and one can watch many.
      - Initials have been (cut|scratched) wherever a teacher's eye could not reach.
      - A strip of floor in <the> has been worn by someone pacing and explaining.
    usual:
      - The ghost of an earlier lesson shows (faintly|dimly) on the board.
      - The back seats in <the> have had more use than the front ones.
      - The place smells of ink and of long (efforts|attempts) to sit still.
    background:
      - Much has been taught in <the>, and a fair part of it learned.
      - The same mistakes have been made in <the> every year, by new people.
  - words: [laboratory, lab, science lab, research lab, research station, research facility, alchemy lab, test chamber, clean room]
    indoors: true
    built: true
    always:
      - <the> <is|are> laid out so that an accident in one part need not spread.
      - A (scorch|stain) in an unlikely place records a result that nobody predicted.
      - The surfaces in <the> were chosen for how much they could withstand.
    usual:
      - A thin, (sharp|bitter) smell catches at the back of the nose.
      - The labels in <the> are very exact, and several are warnings.
      - The working area is kept (clear|clean) enough to show a single spilt grain.
    background:
      - <the> <was|were> fitted out to answer a question, which led to several more.
      - Most of what was tried in <the> failed, and was carefully written down.
  - words: [observatory, planetarium, observation deck, observation lounge, observation dome]
    indoors: true
    built: true
    always:
      - <the> <is|are> built around the act of looking at things a long way off.
      - Markings show which (direction|bearing) is which, for anyone who has lost track.
      - The floor of <the> is most worn where the view is best.
    usual:
      - The lighting is kept (low|modest), so as not to compete with the view.
      - People tend to fall silent in <the> and forget about their necks.
      - Nearby matters seem (rather|a little) less pressing after a few minutes here.
    background:
      - <the> <was|were> made for people who wanted to see further than they could go.
      - Long hours have been spent in <the> waiting for something to come into sight.
  - words: [museum, gallery, art gallery, exhibition hall, trophy room, portrait gallery, exhibit hall, showroom]
    indoors: true
    built: true
    always:
      - <the> <is|are> laid out to lead a visitor slowly past one thing after another.
      - Unfaded patches show where displays have been (moved|changed) over time.
      - The floor of <the> is worn in spots, each a respectful step from the wall.
    usual:
      - The light is (aimed|directed) at the displays, and visitors make do with what is left.
      - Everything about <the> invites looking and discourages touching.
      - Footsteps slow down here (of their own accord|without being asked), and sound louder for it.
    background:
      - <the> <was|were> fitted out by someone who had things and wanted them admired.
      - Much has been chosen for display in <the>, and much more turned down.
  - words: [hospital, infirmary, clinic, sickbay, sick bay, medbay, med bay, medical bay, ward, sickroom, sanatorium, hospice, asylum]
    indoors: true
    built: true
    always:
      - The ways through <the> are wide enough for a person to be carried.
      - The floor has been scrubbed so often that its (finish|surface) has worn away.
      - <the> <is|are> arranged so that one attendant can keep an eye on a good deal.
    usual:
      - The air smells of (medicine|remedies) and of recent, thorough cleaning.
      - Noise is kept down in <the>, which makes every cough stand out.
      - The beds are at a height that suits the person standing (beside|over) them.
    background:
      - Many who were carried into <the> have walked out again.
      - Some very long nights have been sat through in <the>.
  - words: [operating room, operating theatre, operating theater, surgery, treatment room]
    indoors: true
    built: true
    always:
      - <the> <is|are> planned around one patient, with standing room on every side.
      - The corners are (shaped|finished) so as to leave dirt nowhere to hide.
      - Two worn patches in <the> show where someone has stood very still to work.
    usual:
      - The best of the light (falls|is aimed) on the place where the patient goes.
      - A stinging, scrubbed smell fills <the> and clings to the clothes.
      - Everything is placed to be found by a hand held out without looking.
    background:
      - <the> <was|were> equipped for the cases that rest alone would not cure.
      - A good many people owe their later years to an hour in <the>.

  # Shops, food and lodging
  - words: [shop, store, general store, emporium, boutique, trading post, supermarket, grocery, convenience store, department store, pawnshop, pawn shop, gift shop, toy shop, antique shop, chandlery]
    indoors: true
    built: true
    always:
      - <the> <is|are> laid out so that the way to the door leads past the place for paying.
      - Old prices can be made out here and there, (under|beneath) higher ones.
      - Customers have worn a wandering path across the floor of <the>.
    usual:
      - The shelves at eye level are kept for whatever most needs selling.
      - The counter in <the> has been rubbed (smooth|bare) where the money changes hands.
      - A small sign makes the position on (credit|breakages) perfectly clear.
    background:
      - <the> <was|were> opened with borrowed money and high hopes.
      - Many people have come into <the> only to look, and left with a parcel.
  - words: [mall, shopping mall, shopping centre, shopping center, shopping arcade, market hall]
    indoors: true
    built: true
    always:
      - Shop fronts line <the>, each given about the same chance to catch the eye.
      - The way out is (harder|less easy) to find than the way further in.
      - Signs in <the> have been put up over the outlines of earlier signs.
    usual:
      - The smells of several different trades (mingle|meet) in the middle of the walkway.
      - Every sound in <the> blurs into the same broad murmur.
      - There are (far|many) more places to spend money than to sit down.
    background:
      - <the> <was|were> built so that bad weather need never interrupt trade.
      - Businesses have come and gone in <the>, each sure of doing better than the last.
  - words: [bookshop, bookstore, book shop, book store, "bookseller's"]
    indoors: true
    built: true
    always:
      - Shelving has been fitted into every part of <the> that would take it.
      - The floor is worn where customers stand to read without (buying|paying).
      - The gangways in <the> leave just enough room to tilt the head sideways.
    usual:
      - The smell of paper and (glue|binding) reaches all the way to the door.
      - Nothing in <the> suggests that anybody ought to hurry.
      - The sections are labelled by hand, according to the owner's (opinions|private views).
    background:
      - <the> <was|were> started by someone fonder of the stock than of selling it.
      - Some of the goods in <the> waited years for the right customer.
  - words: [bakery, bakehouse, bakeshop, patisserie, pastry shop, "baker's"]
    indoors: true
    built: true
    always:
      - <the> <is|are> built around the oven, and everything else keeps its distance.
      - Flour has (packed|settled) so deep into the cracks that it is part of the building.
      - The heat of many bakings has browned one wall of <the>.
    usual:
      - The smell of warm crust makes it (hard|difficult) to think about anything else.
      - A fine pale dust softens every ledge in <the>.
      - The cooling racks are (spaced|set) to let the steam out from underneath.
    background:
      - Work in <the> has always begun while the customers were still asleep.
      - <the> <has|have> had a part in more breakfasts than anyone has counted.
  - words: [butchery, butcher shop, "butcher's", slaughterhouse, abattoir, meat locker, smokehouse]
    indoors: true
    built: true
    always:
      - Fixings high up in <the> were made to take the weight of a carcass.
      - The floor has a dark (tinge|cast) that no amount of sluicing has lifted.
      - <the> <was|were> built with flies in mind, and every gap shows it.
    usual:
      - The air is heavy with the smell of (meat|fat) and salt.
      - The hooks in <the> are kept bright by constant use.
      - It is slightly (slippery|greasy) underfoot, in spite of regular scrubbing.
    background:
      - <the> <was|were> set up for the part of dinner that people prefer not to think about.
      - Very little that came into <the> was ever allowed to go to waste.
  - words: [apothecary, pharmacy, drugstore, dispensary, "chemist's", potion shop, herb shop, apothecary shop]
    indoors: true
    built: true
    always:
      - The walls of <the> are divided into many small places, one for each remedy.
      - Spills of several colours have (eaten|soaked) into the place where doses are measured.
      - The back of <the> was made harder to reach, for the sake of the stronger stuff.
    usual:
      - The air smells bitter and (sweet|minty) at once, and clears the nose.
      - The labels in <the> are abbreviated past the understanding of most customers.
      - One end of the counter is kept for speaking in a (low|lowered) voice.
    background:
      - <the> <has|have> dealt in cures and poisons, the difference being mostly the amount.
      - Many ailments have been described in <the> on behalf of a friend.
  - words: [tailor shop, "tailor's", sewing room, dress shop, haberdashery, weaving room, millinery]
    indoors: true
    built: true
    always:
      - Ends of thread have worked their way into every crack in <the>.
      - A scale of lengths is (notched|marked) along one edge, for measuring cloth.
      - The best lit part of <the> was kept for the finest work.
    usual:
      - The air smells of new cloth and is (soft|thick) with lint.
      - It would be unwise to cross <the> barefoot, on account of the pins.
      - Fabric (muffles|deadens) every sound except the snip of a blade.
    background:
      - A good many people have been made to look their best by <the>.
      - The rule in <the> has always been to measure twice before cutting.
  - words: [barbershop, barber shop, "barber's", hair salon, beauty salon, beauty parlour, beauty parlor]
    indoors: true
    built: true
    always:
      - A ring is worn in the floor of <the>, around the place where the customer sits.
      - Tiny clippings have (lodged|settled) where no broom can follow them.
      - <the> <is|are> divided between those being attended to and those who are next.
    usual:
      - The air is (sweet|heavy) with soap and scented lotion.
      - The mirrors in <the> show a visitor from angles usually spared them.
      - The chair tilts back at an angle that (requires|calls for) a certain trust.
    background:
      - Little has ever happened nearby without being discussed in <the>.
      - Customers have left <the> looking tidier and knowing more than when they came.
  - words: [tavern, pub, bar, saloon, alehouse, taproom, barroom, cantina, public house, beer hall, speakeasy, wine bar]
    indoors: true
    built: true
    always:
      - The floor of <the> is most worn along the place where the drinks are served.
      - A dent in the wall (recalls|marks) an argument that is still told several ways.
      - Spilt drink has darkened <the> to about the height of an elbow.
    usual:
      - The air smells of (stale beer|strong drink) and long conversation.
      - The tables in <the> are printed all over with overlapping rings.
      - The best corner has the look of belonging to a (regular|favoured customer).
    background:
      - The world has been put to rights in <the> many times, without lasting effect.
      - Some of the debts run up in <the> have outlived the drinkers.
  - words: [inn, hotel, motel, guesthouse, guest house, boarding house, lodging house, roadhouse, coaching inn, hostelry, caravanserai]
    indoors: true
    built: true
    always:
      - <the> <is|are> divided up so that strangers can sleep a wall apart.
      - Luggage has (knocked|taken) the corners off everything at knee height.
      - The way into <the> leads straight to the place where bills are settled.
    usual:
      - There is a smell of aired bedding and of (breakfast|supper), either past or to come.
      - The terms are posted in <the>, and payment in advance is preferred.
      - Doors can be heard opening and closing (somewhere|further in) at all hours.
    background:
      - Travellers of every sort have stopped at <the>, not all under their own names.
      - <the> <was|were> opened at about the spot where people get tired.
  - words: [restaurant, diner, bistro, cafe, coffee shop, coffee house, coffeehouse, tearoom, tea room, teahouse, tea house, eatery, pizzeria, noodle bar]
    indoors: true
    built: true
    always:
      - <the> <is|are> divided into a front for the customers and a back for the work.
      - Those who serve have worn a (winding|weaving) path across the floor.
      - Part of an old list of prices can be made out in <the>.
    usual:
      - Something hot is (announcing|advertising) itself from the back, by smell.
      - One table in <the> wobbles, and has been wedged more than once.
      - The seats are close enough for a (neighbour's|stranger's) conversation to come free of charge.
    background:
      - Some customers ordered the same thing in <the> for years on end.
      - <the> <was|were> started on the strength of one good recipe.

  # Work and storage
  - words: [workshop, workroom, machine shop, repair shop, repair bay, carpentry shop, woodshop, craft room, maintenance bay]
    indoors: true
    built: true
    always:
      - The floor of <the> is pitted where tools and work have been dropped.
      - Measurements have been (jotted|scribbled) straight on to the wall, with no word of what they measure.
      - <the> <is|are> arranged to suit the reach of whoever worked here longest.
    usual:
      - The air smells of oil, glue and things (freshly|newly) cut.
      - The bench in <the> carries a scar from nearly every job done on it.
      - Outlines on the wall show where each tool is (supposed|meant) to hang.
    background:
      - Many things given up as hopeless have left <the> in working order.
      - Every job taken on in <the> was expected to be a quick one.
  - words: [forge, smithy, foundry, blacksmith shop, "blacksmith's", smelter, ironworks, steelworks, metalworks]
    indoors: true
    built: true
    always:
      - Everything in <the> is placed within a few quick steps of the fire.
      - The floor is (freckled|speckled) with burns where hot metal has landed.
      - Soot has been baked into the upper parts of <the> for good.
    usual:
      - The air tastes of hot metal and (dries|parches) the lips.
      - Flakes of scale crunch underfoot all over <the>.
      - Nothing here should be picked up merely because it has stopped (glowing|looking hot).
    background:
      - Metal worked in <the> has travelled further than the people who worked it.
      - Those who learned their trade in <the> mostly paid with some of their hearing.
  - words: [studio, atelier, art studio, art room, pottery]
    indoors: true
    built: true
    always:
      - The middle of <the> is left open, to give the work room.
      - Marks on the floor show where things were (set up|placed), considered and moved again.
      - Every surface in <the> has been used at some time for trying something out.
    usual:
      - The untidiness has a pattern, and is thickest where the work goes best.
      - More care has been taken over the working conditions in <the> than over the comfort.
      - There is (just|plenty of) room to stand back and have doubts.
    background:
      - Far more has been begun in <the> than was ever shown to anyone.
      - Work that looked effortless elsewhere took weeks of bad temper in <the>.
  - words: [mill, windmill, watermill, water mill, gristmill, flour mill, sawmill, millhouse]
    indoors: true
    built: true
    always:
      - <the> <is|are> as much a machine as a building, with people fitted in around the works.
      - Long shaking has (loosened|eased) every joint, and most have been wedged.
      - Fine dust from the work is packed into each crevice of <the>.
    usual:
      - When the works are turning, the rumble comes up through the soles of the feet.
      - The air in <the> is dry and (tickles|catches in) the throat.
      - The moving parts are greased and (close|near) enough to make loose clothing unwise.
    background:
      - <the> <was|were> built to do in an hour what had taken days by hand.
      - Loads have been brought to <the> from all around, and the charges grumbled at.
  - words: [factory, manufactory, assembly line, factory floor, refinery, processing plant, cannery, assembly plant, print shop, printworks, mint]
    indoors: true
    built: true
    always:
      - <the> <is|are> laid out in the order of the work, from raw stuff to finished goods.
      - Heavy fixings in the floor show where the machinery was (meant|made) to stand.
      - The paths for people in <the> take whatever room the process left over.
    usual:
      - The smell of warm oil has got into (everything|every surface), including the walls.
      - Warnings posted around <the> hint at a history of lost fingers.
      - Each working place is worn by one movement, (repeated|made) all day long.
    background:
      - <the> <was|were> built to turn out the same thing a great many times.
      - Whole households have set their meals by the shifts at <the>.
  - words: [brewery, brewhouse, distillery, winery, cider house, press house]
    indoors: true
    built: true
    always:
      - <the> <is|are> arranged so that liquid can run from each stage down to the next.
      - Round marks on the floor show the (girth|size) of the vats.
      - A dark bloom has spread over the upper parts of <the>, fed on the fumes.
    usual:
      - The air is so (ripe|thick) with fermenting that breathing feels like a small drink.
      - The floor of <the> is tacky and lets go of each step reluctantly.
      - Something is (bubbling|working) quietly, and is not to be hurried.
    background:
      - The method used in <the> was handed down with one step left unwritten.
      - <the> <has|have> been the distant cause of much singing and many headaches.
  - words: [warehouse, storehouse, storeroom, store room, storage room, stockroom, depot, supply room, storage, storage bay, repository]
    indoors: true
    built: true
    always:
      - <the> <is|are> mostly plain floor, marked off into places for stacking.
      - Long scrapes show where heavy things were (dragged|shoved) instead of lifted.
      - Numbers on the walls of <the> belong to more than one system of finding things.
    usual:
      - The air smells of (packing|sacking) and of goods that have sat a long time.
      - Dust grows steadily thicker towards the back of <the>.
      - Whatever is wanted here is (likely|sure) to be behind something else.
    background:
      - <the> <was|were> meant for things that are not needed yet.
      - No two counts of the stock in <the> have ever come out the same.
  - words: [barn, granary, hayloft, hay barn, grain store, silo, corn crib]
    indoors: true
    built: true
    always:
      - <the> <is|are> sized for a good harvest, whatever the year may bring.
      - Chaff has (sifted|drifted) into every joint and will never all come out.
      - Small gnawed holes around <the> show who else has taken an interest.
    usual:
      - The air is sweet and dusty, and a sneeze is never far (off|away).
      - Something small rustles in a corner of <the>, then keeps still.
      - Specks (turn|hang) slowly in any light that gets in.
    background:
      - <the> <was|were> put up to keep one season's work dry until the next.
      - The level in <the> has been watched anxiously through many a lean month.
  - words: [stable, cowshed, byre, livery stable, kennel, henhouse, chicken coop, pigsty, mews]
    indoors: true
    built: true
    always:
      - <the> <is|are> divided up to the measure of animals, and people must manage.
      - Every edge within reach has been rubbed, scratched or (nibbled|worried at).
      - The floor of <the> is laid with an eye to mucking out.
    usual:
      - The smell of bedding and dung is strong, warm and (honest|not unfriendly).
      - The latches in <the> are placed where a clever animal cannot work them.
      - Wisps of straw cling to (anything|whatever) brushes against them.
    background:
      - The occupants of <the> have always been fed before their keeper was.
      - <the> <has|have> needed cleaning every day since the first animal moved in.
  - words: [shed, toolshed, tool shed, woodshed, garden shed, potting shed, outbuilding]
    indoors: true
    built: true
    always:
      - The frame of <the> shows on the inside, and doubles as shelving.
      - Nails have been (knocked|driven) in wherever something needed hanging up.
      - Dirt from outside has been trodden well into the floor of <the>.
    usual:
      - The door shuts properly only for those who know the (trick|knack).
      - Spiders have had the upper corners of <the> to themselves for some time.
      - There is a smell of earth, twine and (dry|old) bark.
    background:
      - <the> went up to hold things too useful to lose and too dirty for indoors.
      - Somebody has often found a job to do in <the> when visitors called.
  - words: [garage, hangar, hangar bay, shuttle bay, docking bay, landing bay, coach house, carriage house, engine shed, motor pool]
    indoors: true
    built: true
    always:
      - Most of one end of <the> is doorway, made for something bigger than a person.
      - Dark (drips|stains) on the floor show exactly where the vehicles stand.
      - A long scrape at the entrance to <the> records one misjudged arrival.
    usual:
      - The air smells of grease and of (journeys|trips) recently finished.
      - A dropped tool would ring through <the> and roll somewhere awkward.
      - The middle is kept clear, and everything else has (retreated|been pushed) to the walls.
    background:
      - <the> <was|were> built to shelter vehicles between one journey and the next.
      - Many departures from <the> have been held up by one small part.
  - words: [engine room, boiler room, machine room, engineering, engine bay, furnace room, generator room, pump room, turbine hall, power station, power plant]
    indoors: true
    built: true
    always:
      - The machinery was given first choice of the space in <the>.
      - Pipes and their brackets cross overhead, some at (just|exactly) the height of a forehead.
      - Grime has been worked so deeply into <the> that it passes for paint.
    usual:
      - A steady throb comes through the floor and settles in the (teeth|ribs).
      - The air in <the> is warm and tastes of oil.
      - Each gauge has a mark beyond which the needle is not (supposed|meant) to go.
    background:
      - Everything else has depended on <the>, and few have ever come to look.
      - Those who tended <the> learned to hear a fault before it showed.
  - words: [reactor, reactor room, reactor core, reactor chamber, power core, warp core]
    indoors: true
    built: true
    always:
      - <the> <is|are> built in layers, each there in case the one inside it fails.
      - Warning symbols are repeated at every (turn|step), and grow larger towards the centre.
      - The shielding around <the> is thicker than most walls have any reason to be.
    usual:
      - A deep hum (fills|occupies) the place, more felt than heard.
      - The air in <the> has a dry, prickling, electrical smell.
      - A line on the floor shows how close it is (wise|sensible) to stand.
    background:
      - <the> <was|were> designed to let out an enormous force a little at a time.
      - Every rule for working in <the> was written after something happened somewhere.
  - words: [control room, command centre, command center, control centre, control center, operations room, mission control, control tower, radio room, communications room, comms room, signal box]
    indoors: true
    built: true
    always:
      - <the> <is|are> arranged so that a few people can keep track of things they cannot touch.
      - The working positions all (face|look) towards the instruments, with their backs to the door.
      - Bundles of wiring run into <the> from every direction.
    usual:
      - Small indicators (report|signal) steadily, whether or not anyone is looking.
      - The most used controls in <the> have lost their lettering.
      - A handwritten note beside one (switch|control) asks that it be left alone.
    background:
      - Most shifts in <the> have been dull, which was the whole idea.
      - Whenever something went wrong, <the> heard about it first.
  - words: [server room, computer room, data centre, data center, computer core, mainframe room]
    indoors: true
    built: true
    always:
      - <the> <is|are> set out in narrow aisles, for the convenience of the machines.
      - Cables run overhead and underfoot in (bundles|ropes) as thick as an arm.
      - The labels in <the> are strings of letters and numbers, meaningful to very few.
    usual:
      - The rush of cooling fans is so even that it soon (passes for|seems like) silence.
      - Rows of tiny lights flicker in <the>, busy with something.
      - The air is dry and filtered, and smells (faintly|slightly) of warm circuits.
    background:
      - More has been remembered in <the> than anybody ever asked to see again.
      - <the> <was|were> meant to run without stopping and with very few visitors.

  # Entertainment
  - words: [theatre, theater, playhouse, opera house, auditorium, concert hall, music hall, cinema, movie theater]
    indoors: true
    built: true
    always:
      - The floor of <the> is shaped to let each row see over the one in front.
      - Everything faces one way, towards the place where the (show|performance) happens.
      - The decoration in <the> stops exactly where the audience stops looking.
    usual:
      - The seats creak at the slightest (shift|movement), and save it for the quiet parts.
      - A whisper from the front of <the> would reach the very back.
      - The air smells of dusty (curtains|upholstery) and of sweets eaten in the dark.
    background:
      - Crowds have come to <the> to forget their own affairs for an hour or two.
      - <the> <has|have> known full houses, and nights best not mentioned.
  - words: [stage, backstage, soundstage, sound stage, film set]
    indoors: true
    built: true
    always:
      - From <the> it is plain how little of a show has a back to it.
      - Small marks on the floor tell people and scenery where to (stand|stop).
      - <the> <is|are> peppered with holes from things put up and taken down again.
    usual:
      - There is a smell of paint and dust, with something of (nerves|hot lamps) in it.
      - Ropes and rigging disappear upwards into the space over <the>.
      - Every footstep sounds (hollow|deliberate) here, as though it were part of something.
    background:
      - <the> <has|have> seen many lines forgotten, most of which were never missed.
      - A great deal of hard work has gone on around <the> to make things look easy.
  - words: [ballroom, dance hall, dancehall, dance floor, nightclub, disco, discotheque]
    indoors: true
    built: true
    always:
      - The middle of <the> is left wide open, for the sake of the dancing.
      - Turning heels have (covered|marked) the floor with small curved scuffs.
      - Room has been left round the edge of <the> for those who would rather watch.
    usual:
      - The floor has a slight spring that (gets|finds its way) into the knees.
      - A trace of mixed perfumes lingers in <the> from the last occasion.
      - The lighting is (arranged|chosen) to be kind to everybody.
    background:
      - A number of marriages can be traced back to one evening in <the>.
      - Tunes first heard in <the> have stayed with people all their lives.
  - words: [casino, gambling den, gambling hall, gaming hall, card room, game room, billiard room, pool hall, arcade]
    indoors: true
    built: true
    always:
      - <the> <is|are> laid out in islands, each with room around it for onlookers.
      - The floor is worn where players have stayed for (just one more|one last) game.
      - Nothing in the design of <the> reminds a visitor of the time.
    usual:
      - The light is gathered over the play and leaves the (corners|edges) to themselves.
      - The edges of the games in <the> are rubbed bright by tense hands.
      - The rules are displayed (clearly|prominently), and have been argued over regardless.
    background:
      - The wins in <the> have been talked about far more than the losses.
      - Several perfect systems have been brought to <the> and quietly abandoned.
  - words: [arena, stadium, colosseum, coliseum, amphitheatre, amphitheater, hippodrome]
    indoors: false
    built: true
    always:
      - Tiers for spectators rise around <the>, each looking over the heads of the last.
      - The open space in the middle offers nowhere at all to (hide|go unseen).
      - The ways into <the> are wide for the crowd and narrow for the performers.
    usual:
      - A single shout goes (round|all round) the seats and comes back larger.
      - The ground in <the> has been levelled again since it was last used.
      - The best places are easy to (spot|pick out), being nearest and having the most legroom.
    background:
      - <the> <was|were> built so that a great many people could watch a few.
      - Reputations have been made in <the> in less time than it takes to find a seat.
  - words: [gym, gymnasium, dojo, training room, training hall, sports hall, exercise room]
    indoors: true
    built: true
    always:
      - <the> <leaves|leave> plenty of clear space for swinging, stretching and falling over.
      - The floor is (scuffed|marked) by the same few movements, practised without end.
      - Dents in the walls of <the> show where effort got ahead of control.
    usual:
      - The smell of old sweat has (outlasted|survived) every airing.
      - Each thud and breath sounds twice its size in <the>.
      - Whatever can be gripped has been (darkened|worn smooth) by straining hands.
    background:
      - Many people have started at <the> with great resolve, and some have come back.
      - <the> <was|were> set up as a place to make mistakes before they mattered.

  # Vessels and vehicles
  - words: [ship, galleon, frigate, schooner, warship, pirate ship, steamship, steamer, liner, freighter, yacht, longship, battleship, sloop]
    indoors: false
    built: true
    always:
      - <the> <narrows|narrow> towards the bow, and hardly a line aboard is straight.
      - Salt has (dried|crusted) in every seam and corner that the spray could reach.
      - Everything aboard <the> was made to be tied down, bolted on or stowed.
    usual:
      - The deck (lifts|tilts) a little underfoot and takes its time coming back.
      - Water slaps and mutters along the sides of <the>.
      - There is a smell of wet rope and of the (bilge|bilges) somewhere below.
    background:
      - <the> <was|were> launched with cheering, and began to need repairs the same day.
      - For weeks at a time <the> <has|have> been the whole world to a crew.
  - words: [boat, barge, ferry, ferryboat, riverboat, fishing boat, houseboat, lifeboat, rowboat, rowing boat, trawler, tugboat]
    indoors: false
    built: true
    always:
      - Only the thickness of the hull was ever meant to keep <the> from the water.
      - The sides are (scraped|scarred) from coming alongside a little too fast.
      - A tidemark in the bottom of <the> shows how much has got in before.
    usual:
      - Any shift of weight is (noticed|felt) and answered with a slight lean.
      - Ripples knock softly against <the>, close under the feet.
      - Everything within reach is slightly damp and smells of (weed|wet rope).
    background:
      - <the> <has|have> made a great many short trips and been bailed out after several.
      - Whoever built <the> knew the local waters and did not trust them.
  - words: [deck, main deck, upper deck, quarterdeck, poop deck, foredeck, forecastle, stern, prow, gangway]
    indoors: false
    built: true
    always:
      - <the> <is|are> shaped to send any water back over the side.
      - Ropes have worn (grooves|channels) wherever they pass over an edge.
      - There is something to hold on to in most parts of <the>, for good reason.
    usual:
      - The footing (shifts|moves) gently, and the knees soon learn to allow for it.
      - <the> <has|have> been scrubbed so regularly that the surface has gone pale.
      - There is little shelter here from any (wind|weather) that cares to come.
    background:
      - Many long watches have been stood on <the> with nothing to report.
      - People have stood on <the> to get the last sight of home, or the first.
  - words: ["crow's nest", masthead, rigging, topmast]
    indoors: false
    built: true
    level: 1
    always:
      - From <the> the rest of the vessel looks too narrow to land on.
      - Every handhold up here has been (gripped|clutched) a good deal harder than necessary.
      - <the> <offers|offer> very little to stand on and a great deal to see.
    usual:
      - A small roll below becomes a (long|wide), slow swing up here.
      - The lines around <the> hum whenever the air moves.
      - Calls from the deck arrive (in pieces|late) and have to be guessed at.
    background:
      - Work on <the> has always gone to those with the best head for heights.
      - More than one landfall has been sighted first from <the>.
  - words: [hold, cargo hold, cargo bay, bilge, lower deck, orlop, cargo deck, "ship's hold"]
    indoors: true
    built: true
    always:
      - The ribs of the hull show plainly along the sides of <the>.
      - Gouges mark the places where a load once (broke loose|shifted) on the way.
      - <the> <was|were> shaped by the outside of the vessel, with no thought for comfort.
    usual:
      - The smells of several old cargoes have (merged|blended) into one.
      - Every strain on the hull is heard in <the> as a low groan.
      - Lashing points are set at (regular|short) intervals, worn bright on the inside.
    background:
      - Not everything carried in <the> has appeared on the list.
      - The search for a stowaway has always begun in <the>.
  - words: [cockpit, flight deck, wheelhouse, pilothouse, helm, command deck, command bridge, "ship's bridge", starship bridge]
    indoors: true
    built: true
    always:
      - <the> <faces|face> forward, towards whatever is coming next.
      - The steering position is (placed|set) so that everything important lies within reach.
      - A handhold in <the> has been bent slightly by somebody in a bad moment.
    usual:
      - The instruments give heading and speed, and (leave|offer) no opinion on either.
      - Every movement of the craft is felt promptly in <the>.
      - The controls have been worn to the (shape|fit) of a steady grip.
    background:
      - Every course the craft ever took was set from <the>, including the wrong ones.
      - <the> <has|have> seen long dull hours and a few very busy seconds.
  - words: [submarine, submersible, u-boat, bathysphere, bathyscaphe, torpedo room, diving bell]
    indoors: true
    built: true
    always:
      - The walls of <the> curve inward, shaped to bear a great weight of water.
      - Every hatch and fitting is (heavier|thicker) than its size would suggest.
      - There is nowhere in <the> to stretch without touching something.
    usual:
      - The hull (ticks|creaks) from time to time, and it is hard not to listen.
      - The air in <the> tastes of oil and of having been used before.
      - Moisture (beads|gathers) on the inside of the hull, which is said to be normal.
    background:
      - <the> <was|were> built to sink on purpose and come up again afterwards.
      - Every seam of <the> was checked by someone who knew what depended on it.
  - words: [airship, zeppelin, dirigible, blimp, skyship]
    indoors: true
    built: true
    always:
      - Every part of <the> has been pared down to save weight.
      - The space for people is (tiny|very small) beside the bulk that was made to lift it.
      - Bracing lines run this way and that in <the>, each pulling against another.
    usual:
      - The floor (sways|drifts) so slowly that the stomach notices before the feet do.
      - <the> <creaks|creak> softly all over, like a basket being carried.
      - Notices about naked flames are posted with (some|great) insistence.
    background:
      - <the> <was|were> built for travellers who valued the view above the speed.
      - Bringing <the> to a mooring has always needed many hands and a kind wind.
  - words: [aeroplane, airplane, aircraft, airliner, plane, jet, helicopter, fuselage]
    indoors: true
    built: true
    always:
      - The skin of <the> is a good deal thinner than passengers like to think.
      - Rows of small, (neat|close) fastenings follow the curve of the frame.
      - Headroom in <the> was given up wherever it would have slowed things down.
    usual:
      - The air is dry and carries a (trace|whiff) of fuel.
      - Every seat in <the> has straps, and every loose thing has a catch.
      - The ways out are marked more (clearly|boldly) than is altogether reassuring.
    background:
      - <the> <was|were> made to turn journeys of days into journeys of hours.
      - For each hour <the> spent aloft, somebody spent several on the ground checking things.
  - words: [train, railway carriage, train car, railcar, passenger car, dining car, sleeping car, boxcar, caboose, tram, subway car, baggage car]
    indoors: true
    built: true
    always:
      - <the> <is|are> long and narrow, to a width settled by the track.
      - Miles of shaking have (worked|rattled) every fitting slightly loose.
      - The floor of <the> is well above the rails, with the wheels just beneath.
    usual:
      - There is a smell of warm dust and (brakes|axle grease).
      - Handholds are placed along <the> wherever a lurch might need one.
      - Something (rattles|buzzes) at the least movement, and cannot be traced.
    background:
      - <the> <has|have> covered an enormous distance without ever choosing the way.
      - <the> <was|were> built to run to a timetable, and sometimes did.
  - words: [train station, railway station, railroad station, terminal, terminus, bus station, airport, spaceport, concourse, subway station, ticket hall]
    indoors: true
    built: true
    always:
      - <the> <is|are> laid out to keep those arriving from colliding with those leaving.
      - The floor is worn in (broad|wide) streams that all lead towards the departures.
      - Signs in <the> point to a number of places, all of them somewhere else.
    usual:
      - Any announcement here would echo until only its (urgency|tone) was left.
      - The times displayed in <the> are best taken as a statement of intent.
      - The benches have been (shaped|designed) to be sat on and not slept on.
    background:
      - A great many people have been to <the>, nearly all in order to leave.
      - Long partings and short reunions have taken place in <the>, side by side.
  - words: [carriage, coach, stagecoach, wagon, covered wagon, bus, van, truck, camper van]
    indoors: true
    built: true
    always:
      - <the> <is|are> no wider than a road will allow, and knees must make the best of it.
      - Dust from many (roads|journeys) has been shaken deep into the joints.
      - The step into <the> is worn in the one place a foot can go.
    usual:
      - The whole body (dips|rocks) a little whenever anybody moves.
      - Every rut in the road is passed on faithfully to those inside <the>.
      - There is a smell of axle grease and (travelling|damp) coats.
    background:
      - <the> <has|have> been pushed out of the mud more than once by the people aboard.
      - Many miles have gone by under <the>, most of them felt.
  - words: [spaceship, starship, spacecraft, space ship, rocket, rocket ship, shuttle, space shuttle, mothership, starfighter, flying saucer, star cruiser, alien ship, alien vessel, space freighter]
    indoors: true
    built: true
    always:
      - The hull of <the> was made to keep a little air in and a great deal of nothing out.
      - Handholds are fitted on surfaces that would (elsewhere|normally) be called the ceiling.
      - Every panel in <the> was made to come off, and has something vital behind it.
    usual:
      - The air system (whispers|murmurs) constantly, and would be noticed most if it stopped.
      - A faint tremor runs through <the> from the machinery that keeps things alive.
      - Each breath tastes (slightly|faintly) of filters and warm wiring.
    background:
      - <the> <was|were> built to cross distances that are easier to write down than imagine.
      - Every part of <the> was weighed and argued over before being allowed aboard.
  - words: [space station, orbital station, starbase, moonbase, moon base, lunar base, habitat module, space habitat, orbital platform]
    indoors: true
    built: true
    always:
      - <the> <is|are> made of sections, each designed to be sealed off from the next.
      - Coloured (lines|stripes) and arrows do the work that landmarks do elsewhere.
      - A neat patch on the outer wall of <the> shows where something small arrived very fast.
    usual:
      - Day and night here are a matter of (agreement|policy), carried out by the lighting.
      - The air in <the> has been round many times and is going round again.
      - Pumps and fans keep up a (drone|hum) that residents no longer hear.
    background:
      - <the> <was|were> brought a very long way in pieces and joined up on the spot.
      - Life in <the> has always been counted from one supply run to the next.
  - words: [airlock, air lock, decontamination chamber, decompression chamber, docking port, docking tube]
    indoors: true
    built: true
    always:
      - <the> <is|are> built to keep the air on one side from meeting whatever is on the other.
      - The rim of the hatchway is (grooved|channelled) all the way round to take a seal.
      - Instructions in <the> are numbered, and the order clearly matters.
    usual:
      - The ears (notice|register) a small change of pressure here.
      - An indicator in <the> shows whether it is safe to go on.
      - A valve lets out a (short|brief) hiss now and then, as if clearing its throat.
    background:
      - Nobody who understood <the> has ever tried to hurry through.
      - The seals of <the> have been inspected more often than almost anything else.
  - words: [escape pod, life pod, lifepod, space capsule, capsule, drop pod, lander]
    indoors: true
    built: true
    always:
      - <the> <has|have> room for the occupants and almost nothing they might wish to bring.
      - The inside is (rounded|curved) off everywhere, in expectation of a rough arrival.
      - The markings in <the> are large enough to be read while being shaken.
    usual:
      - The safety harness has rather more straps than seems (encouraging|comforting).
      - Breathing sounds very close in <the>, with the walls so near.
      - The most important control has a (cover|guard) over it, to prevent accidents.
    background:
      - <the> <was|were> designed for one short journey, with survival as the only luxury.
      - The makers of <the> tested everything they could without getting in themselves.
  - words: [cryo chamber, cryo bay, cryochamber, stasis chamber, stasis bay, hibernation chamber, cryogenics lab]
    indoors: true
    built: true
    always:
      - The places in <the> are each about the length of a person lying still.
      - Insulated lines run to every berth from somewhere (under|beneath) the floor.
      - The counters in <the> were given enough digits for a very long wait.
    usual:
      - The machinery works so slowly that each (click|pulse) comes as a surprise.
      - A clean, chemical chill seeps from the equipment in <the>.
      - There is hardly any wear, since those who stay longest (move|walk about) least.
    background:
      - <the> <was|were> built so that people could skip the years they had no use for.
      - Everyone who lay down in <the> had to trust a stranger to wake them.
  - words: [transporter room, teleporter room, teleport chamber, portal room, portal chamber]
    indoors: true
    built: true
    always:
      - <the> <is|are> arranged around a marked spot, with a wide margin left clear.
      - Tracks of wear cross the floor and (stop|end) abruptly, well short of any wall.
      - A boundary drawn in <the> shows where it is unwise to be half in and half out.
    usual:
      - The air (prickles|tingles) and lifts the small hairs on the arms.
      - A smell of somewhere else entirely lingers in <the>.
      - A thin note hangs (just|right) at the edge of hearing.
    background:
      - <the> <was|were> made to do away with the middle part of a journey.
      - The first traveller to leave by way of <the> took a good deal of persuading.
  # Further common nouns
  - words: [station]
    indoors: true
    built: true
    always:
      - <the> <is|are> laid out for a routine, with little spared for ornament.
      - The floor of <the> is worn along the few routes that duty requires.
      - Marks on the walls show where one notice has (replaced|followed) another.
    usual:
      - The place has the smell of somewhere used at all hours.
      - Everything is labelled for the benefit of whoever comes next.
      - Such seating as there is was not chosen for (comfort|lingering).
    background:
      - <the> <was|were> placed here because somebody was needed on the spot.
      - Many have done a (spell|turn) of duty at <the> and moved on.
  - words: [sewer, drain, storm drain, culvert, sewer tunnel]
    indoors: true
    built: true
    level: -1
    always:
      - <the> <slopes|slope> very slightly, in the direction that everything is meant to go.
      - A (greasy|dark) line along the sides of <the> shows how high the flow can rise.
      - Smaller openings join from either side, each with a stain beneath it.
    usual:
      - The smell is (thick|strong) enough to be tasted as well.
      - Drips and trickles echo from a long way along.
      - A coat of slime makes every step a matter for thought.
    background:
      - <the> <was|were> built to carry off what nobody above wanted to think about.
      - Not everything that has (travelled|passed) through <the> was washed there.
  - words: [cistern, reservoir]
    indoors: false
    always:
      - <the> <was|were> shaped to hold a great deal of water and lose none.
      - Bands on the sides of <the> record good years and dry ones.
      - Fine sediment has (settled|sunk) into all the lowest parts.
    usual:
      - The water lies still, and gives little idea of its depth.
      - Any sound (skims|carries) across to the far side and comes back.
      - Somewhere an outlet draws off a small, steady share.
    background:
      - <the> <was|were> made by people who remembered going thirsty.
      - The level in <the> has often been the (first|chief) news of the day.
  - words: [cage]
    indoors: false
    built: true
    always:
      - The bars of <the> cut the view into (narrow|even) strips.
      - <the> <offers|offer> no privacy at all, from any side.
      - The catch is placed where it cannot easily be reached from within.
    usual:
      - A worn track in the floor goes to and fro, and nowhere else.
      - Air passes in and out with a freedom that seems (tactless|unfair).
      - The bars are smoothest at the places where they have been tried.
    background:
      - <the> <was|were> made to the measure of something that would rather be elsewhere.
      - Whoever ordered <the> asked (particularly|more than once) about the strength.
  - words: [tannery]
    indoors: true
    built: true
    always:
      - <the> <is|are> divided up by pits and vats, one for each stage of a hide.
      - Everything in <the> is stained to about the colour of a (saddle|boot).
      - Channels in the floor lead off to somewhere that is to be pitied.
    usual:
      - The stench (settles|lodges) in the throat and makes the eyes run.
      - Scrapings of hair and fat make the footing doubtful.
      - Rows of hooks and frames take up all the airiest places.
    background:
      - <the> <was|were> put where the fewest people would have to smell <it|them>.
      - Many a pair of boots began its (long|slow) making in <the>.
  - words: [dairy, creamery]
    indoors: true
    built: true
    always:
      - <the> <was|were> built to stay cool and be easily washed down.
      - The floor of <the> tilts towards a (gutter|drain), for the sake of spills.
      - Rings on the ledges show where pans have stood to settle.
    usual:
      - A clean, slightly sour smell of milk hangs in the air.
      - Every surface has been (scalded|scrubbed) until it looks tired.
      - The openings are screened against flies and the more hopeful cats.
    background:
      - Work in <the> has always begun when the herd said so.
      - <the> <was|were> set up to turn milk into something that would (keep|last).
  - words: [hive, beehive]
    indoors: true
    always:
      - <the> <is|are> divided into cells, one much like another, row upon row.
      - The passages of <the> were made for workers who do not mind touching.
      - No space has been (wasted|left idle), and none set aside for visitors.
    usual:
      - A (low|steady) hum seems to come from the walls themselves.
      - The air is warm and thick with the smell of stored food.
      - Every surface has been polished by the passing of many feet.
    background:
      - <the> <was|were> built by a multitude, not one of whom saw a plan.
      - Whole generations have worn themselves out (filling|stocking) <the>.
  - words: [arch, archway, colonnade]
    indoors: false
    built: true
    always:
      - <the> <carries|carry> a great weight overhead and <leaves|leave> the way open beneath.
      - The uprights of <the> are (rubbed|scuffed) at the height of passing shoulders.
      - The view through is framed, and looks the more important for it.
    usual:
      - Footsteps (ring|sharpen) for a moment in passing underneath, then fade again.
      - Dust lies undisturbed on ledges too high to reach.
      - A draught finds its way through, like everything else.
    background:
      - <the> had to be propped up until the last piece was in.
      - The builders of <the> meant walking through to feel like (an occasion|something).
