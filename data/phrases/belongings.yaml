# Model-written and model-labelled. The format is in docs/writing.md.
format: mlworld-phrases
version: 1

objects:
  # Weapons
  - words: [sword, longsword, broadsword, greatsword, shortsword, claymore, blade, gladius]
    affordances: [gettable, weapon]
    size: medium
    made: true
    always:
      - <the> <was|were> made to cut and thrust, and <is|are> little use for anything (peaceful|else).
      - The hilt of <the> is shaped to stay in a hand that is (sweating|shaking).
      - <the> <is|are> the sort of weapon that takes a moment to draw and years to (learn|master).
    usual:
      - <the> <balances|balance> a few fingers from the grip, so that the point moves (easily|willingly).
      - Fine scratches along <the> show where the edge has been (honed|sharpened).
  - words: [sabre, saber, cutlass, scimitar, katana, falchion]
    affordances: [gettable, weapon]
    size: medium
    made: true
    always:
      - <the> <was|were> given a curved edge, the better to (slash|slice) in passing.
      - One side of <the> was meant for cutting, and the back was left (blunt|thick).
      - <the> <belongs|belong> to a style of fighting that needs plenty of elbow room.
    usual:
      - <the> <makes|make> a (thin|low) whistle when swept through the air.
      - The grip of <the> is tightly bound, and dark from (practice|handling).
  - words: [rapier, epee, smallsword, fencing foil]
    affordances: [gettable, weapon]
    size: medium
    made: true
    always:
      - <the> <was|were> designed for the lunge, with all the business done at the tip.
      - A guard on <the> is there to spare the (duellist's|fencer's) knuckles.
      - <the> <favours|favour> a quick wrist over a strong (arm|back).
    usual:
      - The narrow blade of <the> (quivers|trembles) at the least movement.
      - <the> <sits|sit> lightly in the fingers, and <points|point> wherever they do.
  - words: [dagger, dirk, stiletto, poniard, bayonet, shiv, kris]
    affordances: [gettable, weapon]
    size: small
    made: true
    always:
      - <the> <was|were> meant for stabbing, at (very|uncomfortably) close quarters.
      - Anyone fighting with <the> would be near enough to hear the other person breathe.
      - There is just enough handle on <the> to fill (a|one) fist.
    usual:
      - <the> <tapers|taper> to a point that would slip between two ribs.
      - <the> could be (hidden|tucked away) under a coat, with some care about sitting down.
  - words: [knife, penknife, pocketknife, jackknife, switchblade, hunting knife, carving knife]
    affordances: [gettable, weapon]
    size: small
    made: true
    always:
      - <the> <has|have> one end for holding and one for cutting, best not (confused|mixed up).
      - <the> <was|were> made for all the slicing and trimming that fingers cannot manage.
      - A (tiny|slight) nick interrupts the edge of <the>, close to the handle.
    usual:
      - The blade of <the> would take the peel off an apple in one (strip|piece).
      - Sharpening has left a (fine|thin) line along the length of <the>.
  - words: [axe, ax, hatchet, battleaxe, battle axe, tomahawk, poleaxe]
    affordances: [gettable, weapon]
    size: medium
    made: true
    always:
      - Most of the weight of <the> is in the head, just behind the edge.
      - <the> <was|were> made to (chop|split) whatever is at the end of the swing.
      - The idea behind <the> is a wedge on a handle, and it has needed little improvement.
    usual:
      - The haft of <the> is (scarred|bruised) near the top, from blows that overshot.
      - <the> would bite deep, and take some (tugging|levering) to get out again.
  - words: [machete, cleaver, billhook]
    affordances: [gettable, weapon]
    size: medium
    made: true
    always:
      - <the> <was|were> given a broad blade, for hacking through (tough|stubborn) things.
      - Nobody would choose <the> for any cut that had to be delicate.
      - <the> <is|are> a working tool, though one that makes bystanders (step back|nervous).
    usual:
      - The flat of <the> is stained from everything the edge has gone through.
      - <the> <pulls|pull> forward in the hand, as though impatient to come down.
  - words: [spear, pike, lance, javelin, halberd, glaive, trident, harpoon, polearm]
    affordances: [gettable, weapon]
    size: medium
    made: true
    always:
      - <the> <was|were> made to deliver something sharp from a (sensible|safer) distance.
      - By far the greater part of <the> is shaft, and the rest does the damage.
      - <the> <was|were> never designed with (low doorways|narrow stairs) in mind.
    usual:
      - The head of <the> is seated firmly, and does not (rattle|shift) when shaken.
      - A smooth patch partway along <the> marks where the hand goes.
  - words: [club, cudgel, mace, bludgeon, truncheon, warhammer, war hammer, blackjack, nightstick, morningstar, flail]
    affordances: [gettable, weapon]
    size: medium
    made: true
    always:
      - <the> <was|were> made for hitting people, and <needs|need> very little explaining.
      - The striking end of <the> carries a few (telling|suggestive) marks.
      - <the> <depends|depend> on a hard swing more than on any (skill|cleverness).
    usual:
      - <the> would land with a (dull|solid) thud, even through thick clothing.
      - The handle of <the> is roughened so as not to fly out of the hand.
  - words: [bow, longbow, shortbow]
    affordances: [gettable, weapon]
    size: medium
    made: true
    always:
      - <the> <was|were> shaped to store the strength of an archer's back and release it all at once.
      - Each tip of <the> was notched to take a string.
      - Shooting straight with <the> would cost (years|many seasons) of sore fingers.
    usual:
      - <the> <creaks|creak> when drawn, and <hums|hum> (briefly|softly) when loosed.
      - Passing arrows have rubbed a (streak|mark) on <the>, just above the grip.
  - words: [crossbow, arbalest]
    affordances: [gettable, weapon]
    size: medium
    made: true
    always:
      - A groove along the stock of <the> shows where the bolt should lie.
      - <the> <was|were> built to hold a shot ready for as long as the aiming takes.
      - <the> <is|are> of a design that is quick to learn and (slow|tedious) to reload.
    usual:
      - The string of <the> is far too stiff to (draw|pull back) casually.
      - A light squeeze on the trigger of <the> is enough to slip the catch.
  - words: [arrow, crossbow bolt, dart]
    affordances: [gettable, weapon]
    size: small
    made: true
    always:
      - <the> <was|were> made to fly point first and stay where <it lands|they land>.
      - The tail of <the> was fitted with flights, to (steady|guide) <it|them> in the air.
      - <the> <is|are> only ever as good as somebody's aim.
    usual:
      - Seen from one end, the shaft of <the> runs (true|quite straight).
      - The tip of <the> would draw blood from a (careless|curious) thumb.
  - words: [sling, slingshot]
    affordances: [gettable, weapon]
    size: small
    made: true
    always:
      - <the> <was|were> made to send a pebble much (harder|farther) than an arm could.
      - Ammunition for <the> can be had free on any riverbank.
      - <the> <is|are> the kind of weapon that gets laughed at, up to the first hit.
    usual:
      - The pouch of <the> has (stretched|worn) to the shape of a stone.
      - <the> <lets|let> fly with a (snap|crack), and no other warning.
  - words: [whip, bullwhip, lash, riding crop, scourge]
    affordances: [gettable, weapon]
    size: small
    made: true
    always:
      - <the> <was|were> made to turn a flick of the wrist into a sting.
      - The far end of <the> is (frayed|ragged), where all the speed collects.
      - No creature that has felt <the> would need showing twice.
    usual:
      - <the> <cuts|cut> the air with a sound that makes the shoulders (tighten|flinch).
      - From a firm handle, <the> <grows|grow> more (supple|limber) towards the tip.
  - words: [pistol, handgun, revolver, derringer, six-shooter, sidearm]
    affordances: [gettable, weapon]
    size: small
    made: true
    always:
      - <the> <was|were> built to be drawn, aimed and fired with one hand.
      - The muzzle of <the> looks a good deal (wider|larger) from in front.
      - There is no telling at a glance when <the> <was|were> last fired.
    usual:
      - <the> <cocks|cock> with a click that would (silence|carry across) a room.
      - A holster has rubbed the finish from the edges of <the>.
  - words: [gun, firearm, rifle, musket, shotgun, carbine, blunderbuss, machine gun, flintlock]
    affordances: [gettable, weapon]
    size: medium
    made: true
    always:
      - Everything about <the> was arranged around a barrel and a trigger.
      - <the> <is|are> best treated as loaded, whatever anybody (says|claims).
      - <the> <was|were> made to do harm from farther off than a fist can reach.
    usual:
      - <the> would go off with a hard kick and leave the ears (ringing|singing).
      - The working parts of <the> smell of oil and (faintly|a little) of powder.
  - words: [blaster, ray gun, raygun, phaser, laser gun, laser pistol, laser rifle, plasma rifle, disruptor]
    affordances: [gettable, weapon]
    size: medium
    made: true
    always:
      - <the> <was|were> engineered to fire raw energy, and <has|have> no use for bullets.
      - Heat has left a (rainbow|dull) stain around the emitter of <the>.
      - A warning on <the> makes it clear which end to stand behind.
    usual:
      - <the> <charges|charge> with a whine that climbs (out of hearing|until the teeth itch).
      - A gauge by the trigger of <the> keeps count of the power remaining.
  - words: [bullet, cartridge, ammunition, ammo, musket ball, shotgun shell]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <was|were> sized to suit one bore of gun, and would be a danger in another.
      - <the> <takes|take> up very little room, considering the harm intended.
      - Whoever made <the> had a single, very (short|quick) journey in mind.
    usual:
      - <the> <lies|lie> in the palm with (surprising|unexpected) weight.
      - There is no dent in <the> that might foul a barrel.
  - words: [bomb, grenade, dynamite, explosive, firecracker]
    affordances: [gettable, weapon]
    size: small
    made: true
    always:
      - <the> <was|were> made to be used once, by somebody already (leaving|moving away).
      - The whole purpose of <the> is over in a single bang.
      - In any condition, <the> <is|are> better kept well clear of (sparks|a flame).
    usual:
      - A (sharp|bitter) chemical smell seeps from somewhere inside <the>.
      - <the> <is|are> perfectly quiet for now, and <invites|invite> gentle handling.

  # Armour
  - words: [shield, buckler, targe]
    affordances: [gettable, wearable]
    size: medium
    made: true
    always:
      - <the> <was|were> made to be (put|thrust) between a person and a blow.
      - The face of <the> was meant for the enemy, and the grip is round the back.
      - Every mark on <the> is one that somebody did not have to (bleed for|wear).
    usual:
      - <the> <curves|curve> just enough to send a blade skidding (aside|wide).
      - Holding <the> up through a long fight would set the shoulder burning.
  - words: [armour, armor, breastplate, cuirass, plate mail, body armour, body armor, brigandine]
    affordances: [gettable, wearable]
    size: medium
    made: true
    always:
      - <the> <was|were> shaped to guard the parts a body can least (spare|do without).
      - Comfort came a (distant|poor) second in the making of <the>.
      - A scrape across the chest of <the> shows where something failed to get in.
    usual:
      - Getting into <the> is a matter of many fastenings and some patience.
      - <the> <smells|smell> of sweat on the inside, where no air (reaches|gets).
  - words: [chainmail, chain mail, hauberk, mail shirt]
    affordances: [gettable, wearable]
    size: medium
    made: true
    always:
      - Thousands of rings went into <the>, each linked through its neighbours.
      - <the> <was|were> meant to stop the cut and let the bruise through.
      - Here and there a link of <the> does not (quite|exactly) match the rest.
    usual:
      - <the> <pours|pour> from hand to hand with a (soft|slithering) chink.
      - When worn, <the> <drags|drag> steadily at the shoulders and <catches|catch> in the hair.
  - words: [helmet, helm, hard hat, space helmet]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> made on the principle that a skull is not enough.
      - A scuff on the crown of <the> marks a knock that might have been (worse|serious).
      - <the> <was|were> built to take a blow from above and spread it about.
    usual:
      - The padding inside <the> has been pressed flat by somebody's (head|brow).
      - <the> <gives|give> a hollow note when (rapped|tapped) with a knuckle.
  - words: [scabbard, sheath, holster, quiver]
    affordances: [gettable, wearable, container]
    size: small
    made: true
    always:
      - <the> <was|were> made to keep weaponry within reach and out of its owner's leg.
      - The mouth of <the> is (scored|scuffed) from hasty drawing.
      - <the> <is|are> cut to fit one sort of weapon and (hardly anything|little) else.
    usual:
      - One side of <the> is rubbed smooth from riding against the body.
      - A loop on <the> takes a belt or a strap.

  # Clothing
  - words: [cloak, cape, mantle, poncho]
    affordances: [gettable, wearable]
    size: medium
    made: true
    always:
      - <the> <was|were> cut to hang from the shoulders, with no bother about sleeves.
      - A good deal could be carried unseen beneath <the>.
      - The hem of <the> has (brushed|caught) against a fair amount of the world.
    usual:
      - <the> <swings|swing> out wide whenever the wearer turns (sharply|quickly).
      - At a pinch, <the> would do as a blanket for the night.
  - words: [coat, overcoat, greatcoat, jacket, parka, raincoat, trenchcoat, anorak, blazer]
    affordances: [gettable, wearable]
    size: medium
    made: true
    always:
      - <the> <was|were> made to go on last and come off first.
      - The sleeves of <the> keep the bend of somebody's (elbows|arms).
      - The collar of <the> is creased from being turned up against the (wind|cold).
    usual:
      - <the> <fastens|fasten> down the front, with room for a layer underneath.
      - The pockets of <the> sag a little from having hands (pushed|shoved) into them.
  - words: [robe, cassock, kimono, kaftan, toga, vestment, dressing gown, bathrobe]
    affordances: [gettable, wearable]
    size: medium
    made: true
    always:
      - <the> <was|were> cut generously, for somebody with no plans to (run|hurry).
      - There is enough of <the> to leave the wearer's shape a matter of guesswork.
      - The lower edge of <the> has been trodden on more than once.
    usual:
      - <the> <falls|fall> in long folds that (sway|stir) at each step.
      - Anyone climbing stairs in <the> would want a hand free to gather <it|them> up.
  - words: [dress, gown, frock, ballgown, skirt, petticoat]
    affordances: [gettable, wearable]
    size: medium
    made: true
    always:
      - The waist of <the> has been (taken in|let out) at least once.
      - A great many stitches went into hemming <the> all the way round.
      - <the> <was|were> cut with an eye to how <it|they> would hang on somebody walking.
    usual:
      - <the> <rustles|rustle> with every movement, and would (flare|lift a little) in a dance.
      - A trace of (scent|soap) lingers in the folds of <the>.
  - words: [shirt, blouse, tunic, t-shirt, smock, chemise, nightshirt]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> sewn to cover a back and a chest, with openings in the customary places.
      - The neck of <the> has been rubbed a little (thin|soft) on the inside.
      - One seam of <the> has been restitched under the arm.
    usual:
      - Creases across <the> show how <it was|they were> last folded.
      - <the> <is|are> light enough to dry on a line in (an afternoon|a few hours).
  - words: [waistcoat, vest, jerkin, doublet, bodice, corset, tabard, surcoat]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> cut to cover the ribs, and <takes|take> no interest in the legs.
      - More trouble was taken over the front of <the> than the back.
      - The side seams of <the> show the strain of (large|good) dinners.
    usual:
      - Even unworn, <the> <keeps|keep> something of the shape of a chest.
      - <the> would sit (close|snugly) under a coat without bunching.
  - words: [sweater, jumper, cardigan, pullover, jersey]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> knitted row upon row, and could be undone the same way.
      - The cuffs of <the> have (stretched|gone slack) from being pushed up.
      - Little bobbles have formed on <the> wherever the arms rub.
    usual:
      - <the> would start to feel warm within a minute of going on.
      - There is enough give in <the> to fit (almost anyone|most people), more or less.
  - words: [trousers, pants, breeches, jeans, leggings, shorts, overalls, dungarees]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> made to be stepped into, one leg at a time.
      - The seat of <the> bears witness to a certain amount of sitting.
      - <the> <was|were> cut to somebody's inside leg, (or near enough|give or take an inch).
    usual:
      - The seams of <the> would stand up to a (long stride|deep crouch).
      - Creases fan out across <the> where the wearer bends at the hip.
  - words: [uniform, livery, fatigues]
    affordances: [gettable, wearable]
    size: medium
    made: true
    always:
      - <the> <was|were> made to a pattern, so that the wearer would match many others.
      - Anybody in <the> would be taken to be under somebody's orders.
      - The cut of <the> tells you the job and (nothing|very little) about the person.
    usual:
      - Every fastening on <the> is where the (rules|regulations) say it should be.
      - A number is marked inside the collar of <the>, for the laundry.
  - words: [clothes, clothing, garment, outfit, costume, suit, attire, tuxedo, disguise]
    affordances: [gettable, wearable]
    size: medium
    made: true
    always:
      - <the> <was|were> cut and stitched with a particular figure in mind.
      - People would draw their own conclusions about anyone dressed in <the>.
      - A loose thread hangs from one seam of <the>, (asking|waiting) to be pulled.
    usual:
      - <the> would fit well enough, provided nobody looked (closely|twice).
      - The creases in <the> would drop out after an hour's wearing.
  - words: [spacesuit, space suit, pressure suit, diving suit, hazmat suit]
    affordances: [gettable, wearable]
    size: medium
    made: true
    always:
      - <the> <was|were> made for places where bare skin and lungs would not last.
      - Every seam of <the> was sealed by someone who knew what a leak would mean.
      - There is no provision in <the> for scratching (an itch|a nose).
    usual:
      - Inside <the>, the loudest sound would be the wearer's own breathing.
      - The limbs of <the> bend (stiffly|reluctantly), with a creak at each joint.
  - words: [apron, pinafore, lab coat]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> made to get dirty so that other clothes need not.
      - Whatever splashed the front of <the> has never (entirely|quite) come out.
      - Anyone wearing <the> would look as if they had work to get back to.
    usual:
      - <the> <shows|show> two smudges at hip height, where hands get wiped.
      - <the> <goes|go> on over everything else in a (moment|few seconds).
  - words: [hat, cap, bonnet, beret, fedora, stetson, top hat, tricorn, sombrero, bowler hat]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - The inside of <the> carries a faint line where it met a forehead.
      - <the> <was|were> made for one size of head, and would (perch|sit oddly) on any other.
      - The edge of <the> is thumbed from being put on and taken off.
    usual:
      - A (strong|sudden) gust could send <the> a long way down the road.
      - Worn at a tilt, <the> would give quite a different impression.
  - words: [hood, cowl, balaclava, veil, wimple]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> made to go over the head and leave less of it on show.
      - A person in <the> would be (harder|slower) to recognise from the side.
      - Without a head inside, <the> <has|have> very little shape of <its|their> own.
    usual:
      - <the> would brush against the (ears|cheeks) at every turn of the neck.
      - A stray hair is caught on the inner side of <the>.
  - words: [scarf, shawl, muffler, bandana, bandanna, neckerchief, headscarf]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> made for wrapping round, and <fits|fit> everybody equally well.
      - The ends of <the> are (crumpled|wrinkled) from being knotted.
      - There are a dozen ways of wearing <the>, and none needs a tailor.
    usual:
      - <the> could be pulled over the nose against (dust|smoke) or cold.
      - <the> <drapes|drape> softly, and would keep a draught off the neck.
  - words: [boot, wellington, galosh]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> made to take a foot through things it would rather not touch.
      - A little dried mud is (lodged|packed) in the seam above the sole of <the>.
      - <the> <has|have> creased across the toe, a step at a time.
    usual:
      - Getting <the> off again might take a good (pull|tug) at the heel.
      - <the> would make a firm, (flat|steady) tramp on any hard floor.
  - words: [shoe, sandal, slipper, moccasin, sneaker, clog, loafer]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - The sole of <the> is worn more on one side, a record of somebody's walk.
      - <the> <was|were> shaped for the foot, with a (guess|rough idea) as to the toes.
      - Inside <the>, a darker patch shows where the heel comes down.
    usual:
      - <the> would (rub|pinch) a stranger for the first mile or so.
      - <the> can be slipped off in a moment, for going quietly.
  - words: [sock, stocking]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> made to come between a foot and its footwear.
      - The heel of <the> is where the trouble (always|generally) starts.
      - <the> <is|are> the sort of thing that goes missing in the wash.
    usual:
      - <the> <stretches|stretch> over the ankle, and <creeps|creep> down again during the day.
      - The toe of <the> would make a fair hiding place for (coins|savings).
  - words: [glove, gauntlet, mitten, mitt]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> made in the shape of a hand, with a separate berth for the thumb.
      - The palm of <the> is (rubbed|polished) from gripping things.
      - Picking up a pin would be slow work in <the>.
    usual:
      - Left to <itself|themselves>, <the> <curls|curl> slightly, as if about to take hold of something.
      - <the> <pulls|pull> on (snugly|closely) and <dulls|dull> the feel of everything.
  - words: [belt, sash, girdle, bandolier, baldric]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> made to go once round a body and hold things in place.
      - A crease in <the> records the measurement of the last wearer.
      - <the> <shows|show> most wear at the spot where the ends (meet|fasten).
    usual:
      - Pulled tight, <the> would take the weight of a (purse|knife) without sagging.
      - <the> could be (coiled|rolled) up and carried in one hand.
  - words: [mask, domino mask]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> made to be seen in place of a face.
      - From the back, <the> <is|are> all hollows, shaped around a nose.
      - <the> <gives|give> nothing away about who wore <it|them> last.
    usual:
      - A face would soon grow (warm|damp) behind <the>.
      - <the> <looks|look> oddly watchful, even with nobody inside.
  - words: [spectacles, reading glasses, eyeglasses, monocle, goggles, sunglasses, pince-nez]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> made to be looked through, and <is|are> seldom looked at.
      - The rim of <the> is dulled where it has rested against a face.
      - <the> <is|are> just the sort of thing that gets (sat on|mislaid).
    usual:
      - A thumbprint (blurs|smears) part of the view through <the>.
      - <the> <flashes|flash> when tilted, hiding any eye behind <it|them>.
  - words: [handkerchief, hanky, kerchief]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <was|were> hemmed for a life of sneezes, tears and mopped brows.
      - An initial has been (stitched|worked) into one corner of <the>.
      - <the> would be equally suitable for waving goodbye or surrendering.
    usual:
      - <the> <folds|fold> neatly into quarters, along (well-pressed|familiar) lines.
      - <the> <has|have> picked up the smell of the inside of a pocket.
  - words: [umbrella, parasol, brolly]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <was|were> built on ribs, to hold a little roof over one head.
      - A high wind is the natural enemy of <the>.
      - The tip of <the> is scuffed from being (leaned on|tapped along the ground).
    usual:
      - <the> <opens|open> with a (soft thump|sudden flap) and <needs|need> room to do it.
      - Furled, <the> would serve for pointing at things or prodding them.
  - words: [staff, quarterstaff, walking stick, cane, crutch]
    affordances: [gettable, weapon]
    size: medium
    made: true
    always:
      - The foot of <the> is (blunted|ground down) from meeting the road.
      - <the> <has|have> been rubbed smooth at the height where a hand takes hold.
      - <the> <is|are> the sort of thing a person leans on, or shakes at dogs.
    usual:
      - <the> <strikes|strike> the ground with a (firm|clear) knock at every other step.
      - <the> would do for testing the depth of a (puddle|stream).

  # Jewellery and valuables
  - words: [ring, signet ring, signet, wedding ring, wedding band]
    affordances: [gettable, wearable]
    size: tiny
    made: true
    always:
      - <the> <was|were> sized for one particular finger, and may not pass another's knuckle.
      - Something was once engraved inside <the>, too (faint|fine) to make out.
      - <the> <is|are> the kind of thing that is given with a promise attached.
    usual:
      - The band of <the> is smooth from being turned (absently|round and round).
      - Dropped, <the> would roll straight for the nearest (crack|gap).
  - words: [necklace, pendant, choker, torc, medallion, necklet]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> made to be worn at the neck, where <it|they> would be noticed.
      - The back of <the> is plainer than the front, being meant for the skin.
      - A high collar would be enough to hide <the> from (thieves|curious eyes).
    usual:
      - <the> would feel (strange|cool) against the collarbone for a minute, and then be forgotten.
      - A single hair is wound into the fastening of <the>.
  - words: [locket, cameo]
    affordances: [gettable, wearable]
    size: tiny
    made: true
    always:
      - <the> <was|were> made to carry a likeness about, close to the heart.
      - <the> probably meant more to somebody than any dealer would (pay|offer).
      - A thumb has rubbed the edge of <the>, over and over in one place.
    usual:
      - The border of <the> is worked with a (fine|tiny) repeating pattern.
      - <the> <needs|need> holding close to the eye to be seen properly.
  - words: [amulet, talisman, charm, lucky charm]
    affordances: [gettable, wearable]
    size: tiny
    made: true
    always:
      - <the> <was|were> made to keep bad luck at a distance.
      - The signs on <the> are addressed to something other than human readers.
      - Whether <the> ever worked is hard to say, since success means nothing happening.
    usual:
      - <the> <has|have> been rubbed smooth by somebody in (anxious|difficult) moments.
      - <the> <is|are> pierced for a cord, so as to be kept (close|next to the skin).
  - words: [bracelet, bangle, anklet, armband, armlet, wristband]
    affordances: [gettable, wearable]
    size: tiny
    made: true
    always:
      - <the> <was|were> made to circle a limb and be seen when it moves.
      - The outer edge of <the> is (scuffed|marked) from knocking against things.
      - Skin has polished the inside of <the> better than any cloth could.
    usual:
      - <the> would go on with a little (coaxing|persuasion) and then stay put.
      - The pattern on <the> runs all the way round and meets itself.
  - words: [brooch, earring, cufflink, hatpin, hairpin, tiepin, clasp]
    affordances: [gettable, wearable]
    size: tiny
    made: true
    always:
      - <the> <has|have> one part for show and another for holding on.
      - <the> <is|are> the sort of ornament whose loss is only noticed on getting home.
      - Somebody with (good eyes|steady fingers) spent a long while making <the>.
    usual:
      - Fixing <the> in place would be (fiddly|awkward) without a mirror.
      - <the> would draw the eye each time the wearer turned.
  - words: [crown, tiara, diadem, circlet, coronet]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> made to show which head in the room matters most.
      - As headgear, <the> <offers|offer> no protection from (rain|weather) or envy.
      - The inner rim of <the> is dulled where it has pressed on a brow.
    usual:
      - Keeping <the> on calls for a straight back and a (slow|measured) walk.
      - The ornament on <the> is arranged to be admired from below.
  - words: [medal, badge, insignia, rosette]
    affordances: [gettable, wearable]
    size: tiny
    made: true
    always:
      - <the> <was|were> meant to tell strangers something about the wearer at a glance.
      - Somebody had to earn <the>, or at least be (handed|issued) <it|them>.
      - The design on <the> is bold enough to be known across a room.
    usual:
      - <the> would sit on the chest, a little above the heart.
      - The front of <the> has had far more (care|attention) than the back.
  - words: [gem, gemstone, jewel, diamond, ruby, emerald, sapphire, amethyst, topaz, garnet, opal]
    affordances: [gettable]
    size: tiny
    always:
      - <the> <is|are> the kind of stone that people (lie|quarrel) over.
      - Deep inside <the> is a flaw like a (wisp of smoke|tiny feather).
      - It would take a jeweller to say what <the> <is|are> really worth.
    usual:
      - Light goes into <the> and comes out in (sparks|splinters).
      - The facets of <the> meet in edges that a fingernail can just feel.
  - words: [jewellery, jewelry, trinket, bauble, keepsake, heirloom, souvenir]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> kept for the pleasure of having <it|them>, more than for any use.
      - Somebody could once have told you exactly where <the> came from.
      - Dust has found its way into the (finer|deeper) details of <the>.
    usual:
      - <the> <repays|repay> a close look with some (neat|careful) workmanship.
      - A dealer would turn <the> over twice and name a low figure.
  - words: [coin, penny, doubloon, ducat, florin, shilling, dime, farthing, guinea, sixpence]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <was|were> stamped on both sides, by an authority that wanted it known.
      - There is no counting the (hands|pockets) that <the> may have passed through.
      - The lettering round the edge of <the> takes some squinting to read.
    usual:
      - <the> would (spin|wobble) on a counter for a good while before lying flat.
      - Tossed in the air, <the> could settle an argument.
  - words: [money, cash, currency, coinage]
    affordances: [gettable]
    size: small
    made: true
    mass: true
    always:
      - <the> is worth exactly what the next person believes it is.
      - Nothing about <the> says who earned it, or how.
      - <the> was issued to be spent, and has seldom stayed (long anywhere|still).
    usual:
      - <the> has the (grubby|stale) smell of other people's fingers.
      - A careful person would count <the> twice, and out of sight.
  - words: [banknote, dollar bill, bank note, cheque, voucher, coupon]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <is|are> a promise of value, good for as long as somebody honours it.
      - Fine lines were printed on <the> to make life hard for forgers.
      - <the> <carries|carry> a (long|serial) number that nobody ever reads.
    usual:
      - <the> <has|have> been folded once across the middle, to fit a pocket.
      - The amount on <the> is the (first|clearest) thing to meet the eye.
  - words: [treasure, loot, booty, plunder, hoard]
    affordances: [gettable]
    size: medium
    always:
      - <the> <has|have> had other owners, and not all of them agreed to the change.
      - People have gone to (great|foolish) lengths for less than <the>.
      - Dividing <the> fairly would be the end of most friendships.
    usual:
      - <the> <glints|glint> here and there, in a way that is hard to look away from.
      - Putting a price on <the> would take (an expert|a dealer) some time.
  - words: [figurine, statuette, idol]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> shaped as a likeness, by someone with firm ideas about the subject.
      - The maker of <the> took most trouble over the (face|eyes).
      - <the> <has|have> been holding the same pose since the day <it was|they were> finished.
    usual:
      - The head of <the> is smoother than the rest, from being touched.
      - Set on a shelf, <the> would seem to (watch|keep an eye on) the room.
  - words: [sceptre, scepter, crosier, crozier]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <was|were> made to be held upright while other people bow their heads.
      - All the decoration on <the> gathers towards the top.
      - <the> <stands|stand> for an authority much (heavier|larger) than <itself|themselves>.
    usual:
      - Long ceremonies have left a (dull|smooth) patch on the shaft of <the>.
      - The smallest movement of <the> could be seen from the back of a hall.
  - words: [watch, wristwatch, pocket watch, stopwatch, chronometer, timepiece]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <was|were> built to cut the day into equal pieces and count them.
      - The workings of <the> are too fine for any ordinary (fingers|tools).
      - The face of <the> has had many a (hurried|impatient) glance.
    usual:
      - <the> <marks|mark> off the seconds, whether anybody is looking or not.
      - A (hairline|faint) scratch crosses <the>, without hiding the figures.

  # Keys, lights and ropes
  - words: [key, latchkey, passkey, skeleton key]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <was|were> cut to answer a lock, and <gives|give> no hint where it is.
      - The teeth of <the> make a pattern like a (tiny|distant) skyline.
      - Somebody, somewhere, may be going through their pockets for <the>.
    usual:
      - <the> <is|are> worn smooth where finger and thumb do the turning.
      - Scratches at the tip of <the> tell of (fumbling|missing the keyhole) in the dark.
  - words: [keycard, key card, access card, swipe card, id card, credit card, passcard]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <was|were> coded to vouch for somebody to a machine.
      - What matters about <the> is written where no eye can read it.
      - One edge of <the> is (scuffed|streaked) from being presented to readers.
    usual:
      - <the> <is|are> thin enough to lose down the side of a seat.
      - Small print on <the> asks the finder to (return|hand in) <it|them> at once.
  - words: [lockpick, lock pick, picklock]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <was|were> shaped to ask a lock questions, one pin at a time.
      - Owning <the> would be hard to explain to (a guard|the law).
      - <the> <is|are> no use at all to anyone without patience.
    usual:
      - The slender tip of <the> passes every (tremor|click) back to the fingers.
      - <the> would slide into a (cuff|seam) and never show.
  - words: [padlock, lock]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> fitted together by someone with a low opinion of the public.
      - Scratches on <the> show where people have tried their luck.
      - The works of <the> were hidden inside, away from (prying|clever) fingers.
    usual:
      - <the> <shuts|shut> with a (short|solid) click that sounds final.
      - Something (shifts|rattles) inside <the> at a knock, and settles again.
  - words: [handcuff, manacle, shackle, fetter, leg irons, restraint]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> made to be put on by one person and worn by another.
      - The inside of <the> has been polished by (tugging|struggling).
      - No thought for comfort went into any part of <the>.
    usual:
      - <the> <closes|close> in an instant, and <takes|take> much longer to get off.
      - <the> would (clink|rattle) at every move a prisoner made.
  - words: [lantern, oil lamp, hurricane lamp, lamp]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made to keep a light steady in one place.
      - The remains of a (moth|small fly) are lodged inside <the>.
      - <the> <is|are> the kind of thing nobody thinks about until it gets dark.
    usual:
      - When lit, <the> <throws|throw> a pool of light and <deepens|deepen> the shadows beyond.
      - Heat has left a (faint|slight) stain near the top of <the>.
  - words: [torch]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made for carrying light into places that have none.
      - One end of <the> is for the hand, and the other for the dark.
      - Like all <its|their> kind, <the> can be relied on for only so long.
    usual:
      - Lit and held (high|out), <the> would set the shadows swinging.
      - The grip of <the> is marked by somebody who held on (tightly|hard).
  - words: [flashlight, penlight, headlamp, electric torch]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> designed to light one thing at a time and leave the rest to the imagination.
      - <the> <is|are> only ever as good as the battery.
      - The rim of <the> is (chipped|scuffed) from being dropped in the dark.
    usual:
      - The switch on <the> is easy to find by feel.
      - The beam of <the> has a (bright|hard) centre and a ring of dimmer light.
  - words: [candle, taper, tealight, rushlight]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made to be used up, slowly and from the top.
      - <the> <feels|feel> faintly greasy, and would take the mark of a fingernail.
      - One (draught|careless breath) is all it takes to defeat a light like <the>.
    usual:
      - Burning, <the> would give just enough light to read by.
      - The wick of <the> (leans|curls) a little to one side.
  - words: [candlestick, candelabra, candelabrum, candleholder]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made to hold a flame upright and clear of the table.
      - Traces of wax cling in the (crevices|grooves) of <the>.
      - The base of <the> was made broad, with stray elbows in mind.
    usual:
      - <the> <stands|stand> steadily, and could be carried up to bed without much dripping.
      - A smudge of soot marks the (top|socket) of <the>.
  - words: [match, matchstick, matchbox, matchbook, tinderbox, lighter]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <was|were> made to save people rubbing sticks together.
      - Damp has always been the great enemy of things like <the>.
      - On a cold night, <the> might be worth more than (gold|a full purse).
    usual:
      - A (sharp|faint) smell hangs about <the>, with a promise of burning in it.
      - Getting a flame from <the> takes a brisk stroke and a cupped hand.
  - words: [rope, cord, lasso, lariat, hawser, tether, clothesline]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <was|were> made from many weak strands, twisted until they agreed to work together.
      - Kinks in <the> show where (knots|earlier knots) have been pulled tight.
      - One end of <the> has begun to (fray|come unlaid) into a tassel.
    usual:
      - <the> <creaks|creak> under a load, and would burn a hand that let <it|them> run.
      - <the> <falls|fall> into loops readily, and into tangles more readily still.
  - words: [string, twine, thread, yarn, ribbon, shoelace]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <is|are> the sort of thing people save, in case something needs tying.
      - The cut end of <the> has gone (fluffy|wispy).
      - Left in a pocket, <the> would tie <itself|themselves> in knots unaided.
    usual:
      - <the> <winds|wind> neatly round two fingers and <holds|hold> a bow.
      - Trailed along the ground, <the> would interest any (cat|kitten).
  - words: [chain]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <was|were> put together link by link, each closed around the last.
      - One link of <the> must be the weakest, though it is not saying which.
      - The links of <the> have worn one another (smooth|thin) where they meet.
    usual:
      - <the> cannot be moved without a (run|trickle) of clinks.
      - Let go, <the> <pours|pour> down into a heap.
  - words: [net, fishing net, netting, butterfly net]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <is|are> mostly holes, and <was|were> meant to be.
      - The mesh of <the> was sized to let the small things go.
      - Part of <the> has been knotted up again where something (fought|got through).
    usual:
      - <the> <snags|snag> on every button and (twig|buckle) within reach.
      - Anything caught in <the> would only make matters worse by struggling.
  - words: [hook, grappling hook, grapnel, boathook, fishhook, gaff]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> bent so as to go in easily and come out with difficulty.
      - The inner curve of <the> is (scored|rubbed) from taking the strain.
      - <the> <is|are> meant for getting hold of what an arm cannot reach.
    usual:
      - <the> <catches|catch> on things, whether asked to or not.
      - The harder the pull on <the>, the (deeper|better) the bite.
  - words: [fishing rod, fishing pole]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <was|were> made for long waits beside water.
      - A dried fish scale is stuck near the butt of <the>.
      - <the> <has|have> probably lost bigger fish than <it|they> ever landed.
    usual:
      - The tip of <the> (nods|dips) at the slightest touch.
      - <the> would bend nearly double before giving up a (catch|fish).

  # Tools
  - words: [hammer, mallet, sledgehammer, maul]
    affordances: [gettable, weapon]
    size: medium
    made: true
    always:
      - The face of <the> is (pocked|dimpled) from all the things it has hit.
      - <the> <was|were> made for driving in whatever will not go by itself.
      - <the> <is|are> no friend to a badly placed (thumb|finger).
    usual:
      - The head of <the> sits tight on the handle, with no wobble.
      - Held near the end, <the> <does|do> most of the work by falling.
  - words: [saw, handsaw, hacksaw, bonesaw]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <was|were> given a row of teeth, each to take its own small bite.
      - Dust from the last job is (caught|packed) along the edge of <the>.
      - <the> <was|were> meant to get through things by going back and forth until they give up.
    usual:
      - The blade of <the> (twangs|shivers) when flicked with a finger.
      - <the> <cuts|cut> with a steady rasp, and <jams|jam> if hurried.
  - words: [chisel, awl, gouge, bradawl, gimlet]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made to put all of a worker's effort into one small spot.
      - The butt of <the> is (flattened|marked) from being driven home.
      - Any mistake made with <the> is there for good.
    usual:
      - The tip of <the> is keen enough to (mark|scratch) a fingernail.
      - <the> <fits|fit> into the palm, ready to be leaned on.
  - words: [wrench, spanner, screwdriver, monkey wrench]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made to tighten what is loose and loosen what is tight.
      - The working end of <the> is (burred|chewed) from slipping off something stubborn.
      - <the> <is|are> exactly the right size for some job, though seldom the one in hand.
    usual:
      - A film of grease has settled into the grip of <the>.
      - <the> <lends|lend> a wrist far more (twist|force) than it has by nature.
  - words: [pliers, tongs, pincers, tweezers, forceps]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made to take hold of things that fingers had better not.
      - The jaws of <the> are (scored|marked) from gripping.
      - <the> <is|are> a finger and thumb, improved so as to feel nothing.
    usual:
      - The tips of <the> meet (exactly|neatly), with a small click.
      - A squeeze on <the> becomes a firm pinch at the other end.
  - words: [scissors, shears, clippers, secateurs]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made with two blades, neither much good without the other.
      - A few fibres from the last cut are caught in <the>.
      - <the> <is|are> not to be run with, as every child is told.
    usual:
      - <the> <closes|close> with a (crisp|clean) snip, even on empty air.
      - An hour's work with <the> would leave a sore place on the thumb.
  - words: [crowbar, pry bar, prybar, jemmy, tire iron, tyre iron]
    affordances: [gettable, weapon]
    size: medium
    made: true
    always:
      - <the> <was|were> made for shifting things that were meant to stay put.
      - The flattened end of <the> is (scraped|scarred) from being forced into gaps.
      - <the> <is|are> as well known to burglars as to honest workers.
    usual:
      - With a person's weight on <the>, something would have to give.
      - Dropped on a hard floor, <the> would be heard a (long|good) way off.
  - words: [shovel, spade, trowel]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <was|were> made for moving a heap from one place to another, a little at a time.
      - A crust from the last job clings where the blade of <the> meets the handle.
      - Grit has (scoured|ground) the leading edge of <the>.
    usual:
      - <the> would raise a blister on a soft hand within the hour.
      - <the> <goes|go> into loose earth with a (short|satisfying) crunch.
  - words: [pickaxe, pickax, pick, mattock, ice axe]
    affordances: [gettable, weapon]
    size: medium
    made: true
    always:
      - <the> <was|were> made for breaking into whatever is too hard for a spade.
      - The head of <the> is set crosswise, and (scarred|scraped) at the tip.
      - Progress with <the> is measured in chips and backache.
    usual:
      - Each blow from <the> sends a (jolt|shock) up to the shoulders.
      - <the> <needs|need> clear space overhead and nobody standing behind.
  - words: [rake, hoe, pitchfork, hayfork]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <was|were> given a long handle, to save some of the stooping.
      - A wisp of dead stalk is (wound|caught) round the head of <the>.
      - <the> <belongs|belong> to the kind of work that needs doing again next year.
    usual:
      - Left lying in long grass, <the> would be a hazard to (everyone|the unwary).
      - Hands sliding up and down have polished the shaft of <the>.
  - words: [scythe, sickle]
    affordances: [gettable, weapon]
    size: medium
    made: true
    always:
      - The blade of <the> was curved to gather the stalks as it cuts them.
      - <the> <was|were> made for harvest, and <has|have> picked up grimmer associations since.
      - Sap has left a (stain|tidemark) along the inner edge of <the>.
    usual:
      - <the> <passes|pass> through standing grass with a (whisper|long hiss).
      - <the> <works|work> best in a slow rhythm, with stops for sharpening.
  - words: [broom, broomstick, besom, mop]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <was|were> made for floors, and <has|have> seen the worst of them.
      - Fluff and hair are (tangled|matted) in the head of <the>.
      - The top of <the> is rubbed from being propped in corners.
    usual:
      - <the> <has|have> worn to a slant, from always being pushed the same way.
      - <the> <is|are> just the height for leaning on (between jobs|during a chat).
  - words: [brush, hairbrush, toothbrush, paintbrush, scrubbing brush]
    affordances: [gettable]
    size: small
    made: true
    always:
      - The bristles of <the> have (splayed|spread) a little at the edges.
      - Traces of past use linger down at the roots of <the>.
      - <the> <was|were> made to do <its|their> work by many repeated strokes.
    usual:
      - <the> <springs|spring> back when a thumb is run across <it|them>.
      - Drawn over the back of a hand, <the> would (tickle|prickle).
  - words: [comb]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <was|were> made to bring order to hair, for an hour or two.
      - One tooth of <the> stands slightly out of line with the rest.
      - The gaps in <the> have (collected|gathered) a little fluff at the roots.
    usual:
      - A thumbnail run along <the> makes a small rising (buzz|rattle).
      - <the> would find every tangle, and stop (dead|short) at each.
  - words: [razor, scalpel, lancet]
    affordances: [gettable, weapon]
    size: small
    made: true
    always:
      - <the> <was|were> made to be used on skin, by someone with a steady hand.
      - Nearly all the care that went into <the> went into the edge.
      - <the> <is|are> not a thing to (grope|feel about) for in a bag.
    usual:
      - <the> <is|are> so keen that a cut would be seen before it was felt.
      - <the> <is|are> held lightly, in the fingertips, and never (hurried|in haste).
  - words: [needle, pin, sewing needle, safety pin]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <was|were> made to slip between threads without breaking them.
      - Once dropped, <the> would most likely be found by a bare foot.
      - There is hardly anything to <the> but length and a point.
    usual:
      - <the> <shows|show> as a (thin|fine) line when the light falls right.
      - The least pressure on <the> would raise a bead of blood.
  - words: [nail, screw, rivet, tack]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <was|were> made to hold two things together and be forgotten.
      - The head of <the> bears the mark of a tool.
      - Something, somewhere, may be (looser|wobbling) for want of <the>.
    usual:
      - The shank of <the> is straight enough to be driven home.
      - Set down, <the> <rolls|roll> round in a (small|tight) circle.
  - words: [cog, gearwheel, cogwheel, sprocket]
    affordances: [gettable]
    size: small
    made: true
    always:
      - The teeth of <the> were spaced to mesh with something else.
      - <the> <was|were> meant to be part of a machine, and <makes|make> little sense alone.
      - A hole through the middle of <the> shows where the (shaft|axle) goes.
    usual:
      - Each tooth of <the> is polished on the side that does the pushing.
      - <the> <leaves|leave> a (line|print) of grease on the fingers.
  - words: [tool, implement, utensil, multitool]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> shaped by the job, with nothing added for show.
      - Somebody has scratched a mark on <the>, to discourage borrowers.
      - The working end of <the> has had a harder life than the handle.
    usual:
      - <the> <settles|settle> into the hand in a way that (suggests|explains) how to begin.
      - In practised hands, <the> would save a good deal of (time|swearing).
  - words: [oar, paddle]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <was|were> flattened at one end, to get a grip on water.
      - A tidemark on <the> shows how deep <it|they> usually went.
      - The blade of <the> is (nicked|scraped) from pushing off.
    usual:
      - A mile with <the> would be felt in the back and both palms.
      - <the> <smells|smell> faintly of (weed|wet mud) and the bottom of a boat.
  - words: [bridle, harness, halter, reins, leash]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <was|were> made so that a pull at one end is felt at the other.
      - <the> <has|have> stretched a little where the strain comes.
      - Whatever wore <the> last did not get to wander (far|where it liked).
    usual:
      - Off the wearer, <the> <collapses|collapse> into a (puzzle|muddle) of loops.
      - The smell of a warm body has worked its way into <the>.

  # Bags, boxes and vessels
  - words: [bag, sack, gunnysack, tote]
    affordances: [gettable, container]
    size: medium
    made: true
    always:
      - <the> <was|were> made to turn many loose things into one load.
      - The bottom of <the> is (scuffed|grubby) from being set down anywhere.
      - <the> <has|have> little shape beyond what the contents lend <it|them>.
    usual:
      - The mouth of <the> is creased from being (gathered|bunched) in a fist.
      - The seams of <the> look good for a fair weight yet.
  - words: [backpack, rucksack, knapsack, pack, haversack, satchel, kitbag, duffel bag]
    affordances: [gettable, wearable, container]
    size: medium
    made: true
    always:
      - <the> <was|were> made to put the load on the shoulders and leave the hands free.
      - One side of <the> is rubbed from (miles of|much) bumping against a body.
      - Whatever is wanted from <the> will generally have sunk to the bottom.
    usual:
      - The strapping of <the> has been adjusted to suit somebody's height.
      - <the> would do for a (pillow|headrest) at the end of a day's walk.
  - words: [purse, wallet, pouch, moneybag, handbag, billfold]
    affordances: [gettable, container]
    size: small
    made: true
    always:
      - <the> <was|were> made to keep small valuables together and close at hand.
      - <the> <is|are> just what a pickpocket (hopes|feels) for in a crowd.
      - The opening of <the> is darkened from being fingered.
    usual:
      - <the> <closes|close> tightly enough to keep a coin from escaping.
      - <the> <has|have> been patted (often|many times), by somebody making sure.
  - words: [suitcase, briefcase, valise, luggage, portmanteau, carpetbag, baggage]
    affordances: [gettable, container]
    size: medium
    made: true
    always:
      - <the> <was|were> made for taking part of a life somewhere else.
      - The corners of <the> have taken the (knocks|worst) of every journey.
      - A scrap of an old label still clings to <the>.
    usual:
      - The catches of <the> (snap|spring) open with a businesslike sound.
      - Carried any distance, <the> would knock steadily against the knee.
  - words: [box, case, carton, container]
    affordances: [gettable, container]
    size: medium
    made: true
    always:
      - <the> <was|were> made to keep some things in and everything else out.
      - The outside of <the> is a poor guide to the inside.
      - One corner of <the> has been (knocked|bumped) in some move or other.
    usual:
      - <the> <sits|sit> flat, and could have something else stacked on top.
      - The lid of <the> is a (close|snug) fit all the way round.
  - words: [strongbox, lockbox, cashbox, jewellery box, jewelry box, moneybox, snuffbox]
    affordances: [gettable, container]
    size: small
    made: true
    always:
      - <the> <was|were> made for things that somebody did not care to share.
      - Fine scratches surround the place where <the> <opens|open>.
      - <the> <is|are> the first thing a burglar would (look for|pick up).
    usual:
      - The joints of <the> are too tight to admit a fingernail.
      - <the> <feels|feel> (solid|well made), and <makes|make> people want to shake <it|them>.
  - words: [toolbox, toolkit, tool kit, tackle box, sewing kit]
    affordances: [gettable, container]
    size: medium
    made: true
    always:
      - <the> <was|were> meant to bring everything a job needs in one trip.
      - The inside of <the> is (scratched|pricked) all over by sharp points.
      - Somebody once had a system for <the>, and knew where everything went.
    usual:
      - <the> <is|are> divided into compartments of several sizes.
      - <the> <opens|open> wide, to save (rummaging|digging about) in the middle of a job.
  - words: [basket, hamper, creel, pannier]
    affordances: [gettable, container]
    size: medium
    made: true
    always:
      - <the> <was|were> made for carrying anything that does not pour.
      - Bits of past loads have worked into the (bottom|corners) of <the>.
      - The rim of <the> is rubbed where it rides against a hip or flank.
    usual:
      - <the> <creaks|creak> (softly|a little) when lifted, and again when put down.
      - <the> <weighs|weigh> little in <itself|themselves>, leaving the strength for the load.
  - words: [parcel, package, packet]
    affordances: [gettable, container]
    size: small
    always:
      - <the> <was|were> done up by somebody who meant <it|them> to travel.
      - The wrapping of <the> has been (rubbed|scuffed) at the edges along the way.
      - The shape of <the> invites guessing and settles nothing.
    usual:
      - One loose corner of <the> (tempts|is asking for) a fingernail.
      - <the> would tuck under an arm without attracting much notice.
  - words: [bucket, pail, watering can]
    affordances: [gettable, container]
    size: medium
    made: true
    always:
      - <the> <was|were> made for fetching water, one trip after another.
      - A line inside <the> marks the level that can be carried without slopping.
      - The base of <the> is (scraped|scuffed) from being set down with relief.
    usual:
      - When full, <the> would pull the carrier over to one side.
      - The handle of <the> would (dig|bite) into the fingers before long.
  - words: [bottle, decanter, carafe, wine bottle, demijohn]
    affordances: [gettable, container]
    size: small
    made: true
    always:
      - <the> <was|were> given a narrow neck, so that things leave no faster than intended.
      - A (dried|faint) ring inside <the> shows where the level once stood.
      - No finger could ever reach far enough to clean <the> properly.
    usual:
      - Breath blown across the mouth of <the> would raise a (low|hollow) note.
      - <the> <pours|pour> with a glug, taking a gulp of air each time.
  - words: [flask, canteen, waterskin, wineskin, hip flask, thermos, water bottle]
    affordances: [gettable, container]
    size: small
    made: true
    always:
      - <the> <was|were> made for the stretch between one drink and the next chance of one.
      - The mouth of <the> has been wiped on many a (sleeve|cuff).
      - Anything kept in <the> would taste slightly of what was there before.
    usual:
      - The stopper of <the> fits well enough to survive being turned upside down.
      - <the> <is|are> rubbed on one side from (travelling|being carried) with other gear.
  - words: [vial, phial, ampoule, test tube]
    affordances: [gettable, container]
    size: tiny
    made: true
    always:
      - <the> <was|were> made for substances that are measured in drops.
      - A trace of something has dried at the lip of <the>.
      - <the> <is|are> not the sort of vessel to (sip from|sniff) on a whim.
    usual:
      - <the> can be held up to the light between finger and thumb.
      - Laid on <its|their> side, <the> would roll (quietly|straight) off a table.
  - words: [jar, canister, tin, can, crock, caddy]
    affordances: [gettable, container]
    size: small
    made: true
    always:
      - <the> <was|were> made to keep things for later, away from damp and mice.
      - A (tacky|rough) patch on <the> shows where a label has been.
      - The base of <the> would leave a neat outline on a dusty shelf.
    usual:
      - Getting the top off <the> may call for some (determination|effort).
      - A tap on the side of <the> gives a fair idea of how full <it is|they are>.
  - words: [jug, pitcher, ewer, flagon]
    affordances: [gettable, container]
    size: small
    made: true
    always:
      - <the> <was|were> made for pouring, and for going back to be filled.
      - A streak down <the> marks the path of the last drip.
      - The belly of <the> was sized to serve (several people|more than one thirst).
    usual:
      - The handle of <the> leaves room for a whole hand.
      - <the> <fills|fill> with a note that (rises|climbs) as the level does.
  - words: [vase, urn, amphora]
    affordances: [gettable, container]
    size: medium
    made: true
    always:
      - Whoever shaped <the> cared as much for the outline as for the room inside.
      - <the> <is|are> the kind of thing that children are told not to play near.
      - A band of (pattern|decoration) was worked around the shoulder of <the>.
    usual:
      - A word spoken into <the> comes back (hollow|deeper).
      - <the> <stands|stand> on a foot that looks slightly too small.
  - words: [cup, mug, teacup, beaker, tumbler, tankard, stein, drinking glass]
    affordances: [gettable, container]
    size: small
    made: true
    always:
      - The rim of <the> has met a good many (lips|mouths) in its time.
      - <the> <was|were> made to hold about as much as one person wants at once.
      - A faint ring inside <the> has outlasted every (rinsing|washing).
    usual:
      - <the> <sits|sit> comfortably in a curled hand, ready for the next sip.
      - Set down wet, <the> would print a circle on the (table|nearest surface).
  - words: [goblet, chalice, wineglass, wine glass, grail]
    affordances: [gettable, container]
    size: small
    made: true
    always:
      - <the> <was|were> given a stem, to lift the drink above the ordinary.
      - A (dark|faint) stain lies at the very bottom of the bowl of <the>.
      - <the> <was|were> meant to be raised, with a few words said first.
    usual:
      - <the> would turn (easily|nicely) between the fingers during a long speech.
      - One careless sleeve would be enough to topple <the>.
  - words: [plate, dish, platter, saucer, tray, trencher]
    affordances: [gettable, surface]
    size: small
    made: true
    always:
      - <the> <was|were> made with a raised edge, to stop things sliding off.
      - Fine scratches cross the middle of <the>, left by (many|past) meals.
      - A maker's mark hides on the underside of <the>.
    usual:
      - <the> <lies|lie> almost flat, with the (slightest|faintest) rock when pressed.
      - <the> could be balanced on one hand, with practice.
  - words: [bowl, tureen, porringer]
    affordances: [gettable, container]
    size: small
    made: true
    always:
      - <the> <was|were> shaped after two cupped hands, and meant to leak less.
      - Spoons have (scraped|traced) faint circles in the bottom of <the>.
      - Anything dropped into <the> would find its own way to the middle.
    usual:
      - Filled with something hot, <the> would warm the fingers nicely.
      - The rim of <the> runs (smoothly|evenly) round under a thumb.
  - words: [pot, pan, saucepan, skillet, frying pan, cooking pot, wok, stewpot]
    affordances: [gettable, container]
    size: medium
    made: true
    always:
      - The underside of <the> is (discoloured|marked) from long spells over the heat.
      - Something once stuck to the inside of <the>, and a shadow of it remains.
      - <the> <has|have> been scoured in circles by somebody with a (strong|tired) arm.
    usual:
      - Struck with a spoon, <the> would bring people to see about dinner.
      - <the> <is|are> best picked up with caution, in case <it is|they are> hot.
  - words: [kettle, teapot, coffeepot, coffee pot, samovar]
    affordances: [gettable, container]
    size: small
    made: true
    always:
      - <the> <was|were> made for hot drinks, and so for visitors and bad news.
      - The inside of <the> is (coated|lined) with the traces of many fillings.
      - The spout of <the> gives <it|them> a faintly inquisitive look.
    usual:
      - The lid of <the> (rattles|chatters) a little at any movement.
      - <the> <pours|pour> well, apart from one last drip.
  - words: [cauldron, caldron, crucible]
    affordances: [gettable, container]
    size: medium
    made: true
    always:
      - <the> <was|were> made to sit in fierce heat while the contents change their nature.
      - A crust inside <the> hints at mixtures best not (tasted|asked about).
      - Flames have left their tracks up the sides of <the>.
    usual:
      - The walls of <the> are thick, and would stay hot for a long time.
      - A (scorched|bitter) smell clings to <the> between uses.
  - words: [spoon, teaspoon, tablespoon, ladle, scoop, dipper]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> hollowed at one end, for whatever would run through a fork.
      - One edge of <the> is worn from (scraping|chasing) up the last of things.
      - <the> <was|were> made for dipping, and for going round and round.
    usual:
      - A thumb fits (nicely|neatly) into the hollow of <the>.
      - Carrying <the> full across a room would take a steady hand.
  - words: [fork, skewer, toasting fork]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made for spearing food that is past fighting back.
      - The sharp end of <the> is very slightly out of true.
      - <the> <was|were> meant to keep grease and heat off the fingers.
    usual:
      - One prod with <the> would tell whether a potato was done.
      - <the> <is|are> pointed enough to make a (passable|small) threat at table.

  # Books and papers
  - words: [book, tome, volume, novel, hardback, paperback, codex]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> cost somebody far longer to write than anyone will spend reading.
      - The spine of <the> is creased at a place where some reader (lingered|gave up).
      - The edges of <the> are darkened by the turning of pages.
    usual:
      - <the> <smells|smell> of ink, glue and long spells (on a shelf|of being shut).
      - A corner has been turned down about a third of the way through <the>.
  - words: [spellbook, spell book, grimoire]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> written for readers who already know what can go wrong.
      - Circles and (crabbed|cramped) signs crowd the pages of <the>.
      - <the> <is|are> not a thing to read aloud just to hear how it sounds.
    usual:
      - A note in the margin of <the> corrects one word, with heavy underlining.
      - The lines of <the> are (oddly|strangely) hard to keep the eye on.
  - words: [bible, prayer book, psalter, hymnal, scripture, missal]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> meant to be returned to, rather than finished.
      - Many people have the words of <the> by heart.
      - The most (thumbed|handled) parts of <the> are the ones that offer comfort.
    usual:
      - The text of <the> is set out in short portions, for voices to follow.
      - <the> <has|have> been handled (gently|with care), and with clean hands.
  - words: [diary, journal, notebook, logbook, notepad, sketchbook]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> sold blank, leaving the hard part to the owner.
      - <the> <was|were> meant for setting things down before they could be forgotten.
      - A stub inside <the> shows where a page has been (torn|cut) out.
    usual:
      - The first page of <the> is much (neater|tidier) than any that follow.
      - <the> <has|have> taken a slight curve from being carried about.
  - words: [ledger, account book, manifest, inventory]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> ruled into columns, so that nothing should go unaccounted for.
      - <the> would make dull reading, except to someone who knew what to look for.
      - Each line of <the> was meant to be checked against something real.
    usual:
      - One entry in <the> has been (struck out|scraped away) and written again.
      - A trail of small ticks runs down the margin of <the>.
  - words: [manual, handbook, textbook, guidebook, dictionary, encyclopedia, encyclopaedia, almanac, cookbook]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> compiled for looking things up in, and <has|have> no plot to speak of.
      - The author of <the> appears never to have been in any doubt.
      - A few pages of <the> are much (grubbier|more thumbed) than all the others.
    usual:
      - <the> <is|are> broken up under headings, for readers in a hurry.
      - Somebody has underlined a passage in <the> and added a (question mark|query).
  - words: [scroll, parchment, papyrus, manuscript]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> prepared for words that somebody wanted to last.
      - The edges of <the> have (softened|grown ragged) with handling.
      - Faint lines were ruled on <the> to keep the writer straight.
    usual:
      - <the> <curls|curl> at the ends, and <needs|need> holding flat.
      - <the> <gives|give> a dry (crackle|whisper) at the lightest touch.
  - words: [letter, note, message, missive, telegram, postcard, memo, invitation]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> written by someone who could not, or would not, say it in person.
      - <the> <was|were> meant for a particular reader, who would know what lay behind <it|them>.
      - A thumb has (smudged|blurred) one word near the end of <the>.
    usual:
      - <the> <has|have> the limp look of something read more than once.
      - The wording of <the> shows signs of (second thoughts|careful choosing).
  - words: [envelope, folder, dossier]
    affordances: [gettable, container]
    size: small
    made: true
    always:
      - <the> <was|were> made to keep papers flat and out of casual sight.
      - Something has been written on the front of <the> and crossed out.
      - The corners of <the> are (blunted|bent) from passing between hands.
    usual:
      - <the> would slide under a door, given a (little|bit of a) push.
      - The edge of <the> could give an eager finger a nasty little cut.
  - words: [document, contract, deed, treaty, warrant, certificate, charter, decree, permit, licence, license, will, pardon, petition]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> drawn up so that nobody could say otherwise afterwards.
      - The wording of <the> was chosen to be hard to wriggle out of.
      - A space at the foot of <the> was set aside for the name that matters.
    usual:
      - <the> <has|have> been kept (flat|clean), against the day someone asks to see <it|them>.
      - The opening sentence of <the> runs on for (several|a good many) lines.
  - words: [paper, page, sheet of paper, notepaper, stationery]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made to take ink, and would take a flame just as readily.
      - One corner of <the> has been folded over and smoothed out again.
      - Held against a light, <the> <shows|show> a (cloudy|mottled) grain.
    usual:
      - The least draught would set <the> (sliding|fluttering) away.
      - <the> <rustles|rustle> too much to be handled in secret.
  - words: [map, chart, atlas, treasure map, sea chart]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> drawn to make a great deal fit into a small space.
      - One spot on <the> has been rubbed (faint|thin) by pointing fingers.
      - The maker of <the> seems surer of the middle than of the edges.
    usual:
      - Tiny (labels|names) crowd among the lines of <the>.
      - <the> <makes|make> everything look simpler than it is likely to prove.
  - words: [blueprint, schematic, diagram, floor plan, plan]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> drawn to show how something fits together, with the outside left off.
      - Thin arrows on <the> lead from the parts to their names.
      - Somebody has made a (correction|late change) to <the>, in a different hand.
    usual:
      - The lines of <the> are ruled (exactly|cleanly) and meet where they should.
      - It takes a moment to work out which way up <the> <goes|go>.
  - words: [newspaper, magazine, gazette, pamphlet, leaflet, brochure, flyer]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> run off in quantity, and never expected to be kept.
      - The largest words on <the> promise more than the small ones deliver.
      - Whatever <the> <has|have> to say seemed (urgent|pressing) on the day of printing.
    usual:
      - Rolled up, <the> would deal with a (fly|wasp).
      - <the> <smells|smell> of printer's ink, especially along the fold.
  - words: [ticket, passport, boarding pass, visa]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <was|were> issued to get one person past somebody whose job is saying no.
      - The conditions on <the> are set out in the smallest possible print.
      - <the> <is|are> the sort of thing people check their pockets for every few minutes.
    usual:
      - <the> <has|have> gone soft at the corners from being (clutched|held ready).
      - An official mark sits slightly (crooked|askew) on <the>.
  - words: [photograph, photo, snapshot, polaroid, daguerreotype]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> taken in a moment that has been over ever since.
      - Whoever took <the> is the one person sure to have been there.
      - Something at the edge of <the> is (cut off|half out of the frame).
    usual:
      - The surface of <the> shows a fingerprint when tilted.
      - The background of <the> grows more (interesting|puzzling) the longer it is studied.
  - words: [pen, quill, fountain pen, ballpoint, quill pen]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - Ink has dried in a (thin|dark) crust near the tip of <the>.
      - <the> <was|were> made for writing, and <takes|take> no responsibility for what.
      - The top of <the> has been (nibbled|chewed) during a search for the right word.
    usual:
      - <the> <moves|move> over a page with a small, busy sound.
      - Sooner or later <the> will leave a blot on somebody's finger.
  - words: [pencil, crayon]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <was|were> made to grow shorter with every line.
      - The point of <the> has worn to a (slant|wedge).
      - There are toothmarks in <the>, from somebody's thinking.
    usual:
      - <the> <draws|draw> faintly or boldly, according to the pressure.
      - <the> would ride (comfortably|well enough) behind an ear until wanted.

  # Magic
  - words: [wand, magic wand]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made for pointing at things that are about to change.
      - Without the right words, <the> <is|are> hard to tell from a well-finished stick.
      - The tip of <the> is (slightly|faintly) scorched on one side.
    usual:
      - <the> <follows|follow> the smallest flick of the wrist.
      - A (prickle|tingle) seems to run up the fingers that hold <the>.
  - words: [orb, crystal ball, scrying glass, seeing stone]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> polished for somebody to gaze at, long and hard.
      - Fingermarks on <the> show where <it has|they have> been cupped in two hands.
      - Anything seen in <the> is open to interpretation.
    usual:
      - The surroundings appear (bent|swollen) and far away in the surface of <the>.
      - Something seems to (shift|drift) in <the>, though it may be a reflection.
  - words: [rune, runestone, sigil]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - The strokes of <the> were made to do something, as well as mean something.
      - Whoever formed <the> took care to get every angle right.
      - Few people could read <the>, and fewer would agree on the sense.
    usual:
      - A fingertip can follow the lines of <the> from start to finish.
      - The shape of <the> (stays|lingers) in the mind after the eye has moved on.
  - words: [relic, artefact, artifact, antique, curio]
    affordances: [gettable]
    size: small
    always:
      - <the> <has|have> outlasted the people who knew most about <it|them>.
      - Scholars could (argue|disagree) over <the> happily for years.
      - The story attached to <the> has probably grown with each owner.
    usual:
      - <the> <shows|show> the marks of having been (wrapped|put away) and brought out many times.
      - A collector would try hard not to look interested in <the>.
  - words: [crucifix, rosary, prayer beads, holy symbol]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> made to give the hands something to hold while the mind prays.
      - <the> <has|have> been present at some very private (requests|conversations).
      - To a believer, what <the> <is|are> made of hardly matters.
    usual:
      - Devotion has worn <the> smooth in the places that fingers (find|return to).
      - A trace of (incense|candle smoke) seems to cling to <the>.

  # Music
  - words: [lute, guitar, mandolin, banjo, ukulele, sitar]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <was|were> built for one hand to pluck while the other finds the notes.
      - Wear on the neck of <the> gives away somebody's favourite (key|tunes).
      - Fingernails have left a patch of scratches on the body of <the>.
    usual:
      - The strings of <the> (murmur|stir) at the slightest knock.
      - <the> <is|are> nearly in tune, and a turn of one peg would do it.
  - words: [violin, fiddle, viola, cello, viol]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <was|were> given a narrow waist, to let the bow get at the strings.
      - Rosin dust has settled on the belly of <the>.
      - <the> <is|are> the kind of instrument whose beginners are hard to live with.
    usual:
      - <the> <weighs|weigh> less than expected, being mostly air.
      - In good hands, <the> would come (close|very near) to a human voice.
  - words: [harp, lyre, zither, dulcimer]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - The frame of <the> was built to bear the pull of a whole row of strings.
      - Tuning <the> was always going to take longer than the song.
      - The pegs of <the> are (marked|worn) from endless small adjustments.
    usual:
      - A finger drawn across <the> would bring a (ripple|spill) of notes.
      - Each note from <the> hangs in the air until the next one joins it.
  - words: [flute, fife, piccolo, clarinet, oboe, ocarina, tin whistle, pennywhistle]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made to turn plain breath into a tune.
      - The holes of <the> were placed by someone with a (careful|good) ear.
      - Fingertips have left their polish at intervals along <the>.
    usual:
      - Blown too hard, <the> would let out a (squeak|shriek).
      - <the> <plays|play> one clear note at a time, for as long as the lungs last.
  - words: [trumpet, bugle, hunting horn, trombone, cornet, war horn]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <widens|widen> from a narrow tip to a flaring mouth.
      - Nothing about <the> was meant for keeping a secret.
      - There is a small (dent|scrape) near the wide end of <the>.
    usual:
      - One good blast on <the> would carry a (very long way|mile or so).
      - A beginner would get little from <the> but red cheeks and a rude noise.
  - words: [drum, tambourine, tabor, bongo, tom-tom]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <was|were> made to be hit, and to keep everybody else in time.
      - The head of <the> is (darkest|most worn) where the beat falls.
      - <the> <has|have> never been asked to carry a tune.
    usual:
      - The skin of <the> is tight enough to (tremble|buzz) at a loud voice.
      - It is hard to pass <the> without giving <it|them> a tap.
  - words: [bell, handbell, cowbell]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made to say one thing, loudly, to everybody at once.
      - A mark inside <the> shows where the clapper (strikes|lands).
      - The note of <the> was settled on the day <it was|they were> made.
    usual:
      - Moving <the> quietly would take a hand inside the rim.
      - Once rung, <the> <takes|take> a (moment|little while) to fall silent.
  - words: [whistle]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <was|were> made to be heard where a shout would be lost.
      - The mouthpiece of <the> carries the marks of teeth.
      - A slot in <the> was cut to split the breath.
    usual:
      - One puff into <the> would turn every head within earshot.
      - The note of <the> is (shrill|sharp) enough to make the blower wince.
  - words: [accordion, concertina, harmonica, mouth organ, bagpipes]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <was|were> built around reeds, which need only air to set them going.
      - <the> <is|are> the kind of instrument that people either love or leave the room for.
      - <the> <was|were> meant for dances, and for being homesick (afterwards|far away).
    usual:
      - The least air through <the> brings out a (wheeze|groan).
      - <the> can sound several notes at once, not always on purpose.
  - words: [music box, musical box]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> built to know one tune and never tire of it.
      - The melody of <the> was set down as tiny pins, one for each note.
      - The winder of <the> is worn from being asked for it (again|once more).
    usual:
      - <the> <plays|play> briskly at first, then slower and slower.
      - A jolt is enough to shake one stray (note|plink) out of <the>.

  # Toys and games
  - words: [doll, rag doll, puppet, marionette, action figure, toy soldier]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> given one expression, to do for all occasions.
      - Somebody has lent <the> a voice, and made <it|them> say all sorts of things.
      - One arm of <the> shows signs of having been used as a handle.
    usual:
      - The eyes of <the> are fixed on something just (behind|past) you.
      - Propped up, <the> <looks|look> as though waiting for the story to go on.
  - words: [teddy bear, teddy, stuffed animal, soft toy, plushie]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> stitched together for the purpose of being held on to.
      - One ear of <the> has had much more (love|attention) than the other.
      - <the> <has|have> been told a number of secrets, and kept them all.
    usual:
      - The stuffing of <the> has shifted, giving <it|them> a (thoughtful|patient) slump.
      - <the> <gives|give> when squeezed, and slowly <fills|fill> out again.
  - words: [toy, plaything, spinning top, yo-yo, rattle, jack-in-the-box]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made to amuse, and to survive being dropped a few times.
      - <the> <bears|bear> the (knocks|scuffs) of having been somebody's favourite.
      - <the> <is|are> just the thing to be trodden on in the dark.
    usual:
      - Few grown people could hold <the> for long without having a go.
      - <the> <does|do> the same thing every time, which is the whole (charm|attraction).
  - words: [ball, football, baseball, basketball, tennis ball]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <is|are> scuffed all over, having no particular side to land on.
      - <the> <was|were> made to be sent away and fetched back again.
      - A game of some sort tends to form around anything like <the>.
    usual:
      - <the> would find the (slope|lowest corner) in any floor.
      - There is something about <the> that asks to be thrown.
  - words: [baseball bat, cricket bat, golf club, hockey stick, racket, racquet]
    affordances: [gettable, weapon]
    size: medium
    made: true
    always:
      - <the> <was|were> made to send a ball somewhere else in a hurry.
      - Marks on <the> record a few good hits and many (near|poor) ones.
      - The grip of <the> is worn to somebody's way of holding on.
    usual:
      - <the> <invites|invite> a practice swing, with a look round first.
      - A clean strike with <the> would be known by the sound alone.
  - words: [dice, die, knucklebone]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <was|were> meant to hand a decision over to luck.
      - The corners of <the> have been rounded by (tumbling|many throws).
      - <the> <has|have> been blown on, pleaded with and blamed.
    usual:
      - <the> <lands|land> with a clatter, and <seems|seem> to hesitate before settling.
      - It would take a great many throws to prove <the> (honest|fair).
  - words: [playing card, tarot card, deck of cards, pack of cards, card]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <was|were> printed to say much more on one side than the other.
      - The edges of <the> are (furred|softened) from passing through fingers.
      - A tiny crease would let a sharp eye know <the> again.
    usual:
      - <the> would slip up a sleeve without (much trouble|a sound).
      - Laid on a table, <the> <makes|make> a small, decided snap.
  - words: [chessboard, chess set, board game, checkerboard, draughtboard, backgammon set]
    affordances: [gettable, surface]
    size: medium
    made: true
    always:
      - <the> <was|were> marked out for a contest that can be had sitting down.
      - Sliding pieces have left faint tracks across <the>.
      - More than one (friendship|evening) has been strained over <the>.
    usual:
      - <the> <needs|need> only a level spot and a willing opponent.
      - The spaces on <the> are (clear|plain) enough to leave no excuse for cheating.
  - words: [puzzle, jigsaw, puzzle box, jigsaw puzzle]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made difficult on purpose, by someone who knew the answer.
      - Marks on <the> suggest that somebody has tried force.
      - <the> <is|are> the kind of thing that takes five minutes and then the whole evening.
    usual:
      - Several parts of <the> look as if they ought to fit, and do not.
      - The edges within <the> are cut (finely|closely) enough to give little away.

  # Medicine and science
  - words: [bandage, gauze, tourniquet, splint]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> meant to hold somebody together until nature or a surgeon takes over.
      - Nobody goes looking for <the> on a good day.
      - <the> <is|are> awkward to put on with only one (good|free) hand.
    usual:
      - Bound on (firmly|tightly), <the> would make the pulse felt beneath.
      - A faint smell of the sickroom hangs about <the>.
  - words: [first aid kit, medkit, medikit, medical kit, medical bag]
    affordances: [gettable, container]
    size: small
    made: true
    always:
      - <the> <was|were> put together by somebody imagining the worst.
      - The marking on <the> was meant to be spotted in a (panic|hurry).
      - <the> <was|were> intended for the minutes before better help arrives.
    usual:
      - The catch on <the> can be worked with shaking fingers.
      - <the> <smells|smell> (sharply|faintly) of ointment and clean dressings.
  - words: [syringe, hypodermic, injector, hypospray]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made to get a dose into the body by the shortest route.
      - Fine marks along <the> measure the difference between enough and too much.
      - Many otherwise brave people would rather not look at <the>.
    usual:
      - <the> can be worked with one thumb, in a (second|moment) or two.
      - The tip of <the> would be felt as a (brief|cold) sting.
  - words: [telescope, spyglass, binoculars, field glasses, opera glasses]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made to bring far things near without their knowing.
      - The narrow end of <the> is rubbed from being pressed to a face.
      - Somebody ground the lenses of <the> for hours, to get the curve right.
    usual:
      - The view through <the> (jumps|shakes) with every heartbeat.
      - Used the wrong way round, <the> <sends|send> everything a long way off.
  - words: [magnifying glass, magnifier, lens, loupe, microscope]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made for things that the bare eye passes over.
      - Long use of <the> tends to leave a person with a squint.
      - The curve that matters in <the> was ground with (great|endless) patience.
    usual:
      - Through <the>, everything is a blur until the distance is exactly right.
      - Every speck of dust on <the> looks (important|like a discovery).
  - words: [compass, sextant, astrolabe]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made for people who need to know their way and have nobody to ask.
      - The rim of <the> is divided into (fine|tiny), even degrees.
      - A small error with <the> grows larger with every mile.
    usual:
      - <the> must be held (quite|very) still before <it|they> will give an answer.
      - The pointer of <the> swings smoothly on its pivot.
  - words: [hourglass, sandglass, egg timer]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made to measure one stretch of time, over and over.
      - Everything in <the> was meant to depend on one narrow neck.
      - <the> <has|have> no right way up, only a (latest|most recent) one.
    usual:
      - Turned over, <the> <runs|run> with a hiss almost too faint to hear.
      - <the> always <seems|seem> to go faster towards the end.
  - words: [thermometer, barometer, gauge, geiger counter, multimeter]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made to put a number on something that cannot be seen.
      - The scale of <the> goes further than anyone would wish to follow.
      - <the> <has|have> been tapped a good deal, by people hoping for a different answer.
    usual:
      - The reading on <the> takes a (moment|little time) to settle.
      - The figures on <the> are (small|fine) and need looking at squarely.

  # Gadgets
  - words: [phone, telephone, smartphone, cellphone, cell phone, mobile phone]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made so that people far away could interrupt.
      - Good news and bad have come through <the> in the same small voice.
      - <the> <is|are> smudged from being held against (an ear|a cheek).
    usual:
      - <the> <has|have> the air of being about to ring.
      - With the right number, <the> could reach (almost anybody|a long way).
  - words: [radio, walkie-talkie, transceiver, communicator, comlink, commlink]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> built to pick voices out of thin air.
      - Dust has collected in the little holes over the speaker of <the>.
      - <the> <is|are> no use unless somebody, somewhere, is (sending|transmitting).
    usual:
      - Between signals, <the> <gives|give> out a (soft|steady) hiss.
      - Reception on <the> comes and goes with the way <it is|they are> turned.
  - words: [laptop, datapad, data pad, tablet computer, dataslate, calculator]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> built to do exactly as told, which is not always what was meant.
      - Fingers have (polished|marked) <the> where they tap most often.
      - Nothing on the outside of <the> shows how the answers are arrived at.
    usual:
      - The display of <the> wakes at a touch and waits for instructions.
      - <the> can get through a (week's|month's) arithmetic in a blink.
  - words: [camera, camcorder, video camera]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made to keep hold of how things looked.
      - People tend to stand differently when <the> <is|are> pointed at them.
      - The body of <the> is rubbed where a finger waits for the moment.
    usual:
      - A tiny, (bent|curved) copy of the surroundings sits in the lens of <the>.
      - <the> <makes|make> a small, precise sound on being set going.
  - words: [disk, floppy disk, cassette, videotape, data chip, datachip, memory stick, flash drive, memory card, hard drive]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <was|were> made to remember things, and to tell them only to the right machine.
      - <the> would look just the same whether blank or full of secrets.
      - Somebody began a label for <the> and (never finished it|thought better of it).
    usual:
      - <the> <goes|go> into a slot one way only, usually the second way tried.
      - Faint (tracks|scuffs) on <the> show that <it has|they have> been loaded before.
  - words: [battery, power cell, energy cell, power pack, fuel cell]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made to supply power far from any socket.
      - There is no telling from the weight of <the> how much charge is left.
      - Warnings on <the> advise against fire, water and curiosity.
    usual:
      - The contacts of <the> are marked, to show which way round they go.
      - <the> <is|are> sealed all over, and (dense|heavy) for <its|their> size.
  - words: [scanner, detector, sensor, tricorder, tracker]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> built to notice what people cannot.
      - The sensing end of <the> is (scuffed|scratched) from getting too close to things.
      - <the> <was|were> designed to report findings and leave the worrying to others.
    usual:
      - <the> <gives|give> an occasional (chirp|blip), which may mean nothing.
      - The readings on <the> creep up and down as <it is|they are> moved about.
  - words: [remote control, remote, controller, joystick, detonator]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made so that a small movement here has its effect somewhere else.
      - Nothing on <the> says for certain what is at the other end.
      - <the> <shows|show> most wear just where a thumb would come to rest.
    usual:
      - <the> <answers|answer> the least pressure with a (neat|soft) click.
      - It takes some self-control to hold <the> and press nothing.
  - words: [gadget, device, gizmo, widget]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> put together by somebody with a very particular problem.
      - The purpose of <the> was presumably obvious to the inventor.
      - Tool marks on <the> show that someone has had <it|them> apart.
    usual:
      - Moving one part of <the> causes another to (shift|stir) in sympathy.
      - <the> would be easier to take to pieces than to put back.
  - words: [gas mask, respirator, oxygen mask, rebreather]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> made for times when breathing cannot be taken for granted.
      - The straps of <the> have been pulled tight by someone in a hurry.
      - Everything about <the> depends on the seal at the edges.
    usual:
      - Each breath through <the> comes with a (hiss|rasp) and the tick of a valve.
      - A voice inside <the> would come out (muffled|flat) and far away.
  # Further common nouns
  - words: [pole, rod, stick, stave, baton]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <is|are> nearly all length, and easily circled by a hand.
      - One end of <the> has had more (knocks|wear) than the other.
      - Sighting along <the> would show a very slight bend.
    usual:
      - <the> would add a useful distance to the reach of an arm.
      - Swung quickly, <the> <makes|make> a low (hum|whoosh) in the air.
  - words: [stake, spike, peg]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made to be driven in and stay there.
      - The blunt end of <the> has been (spread|bruised) by pounding.
      - A line round <the> shows how deep <it|they> once went.
    usual:
      - <the> <narrows|narrow> towards the end that goes in first.
      - A few (good|square) blows would fix <the> firmly in place.
  - words: [wedge, doorstop]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <goes|go> from thick to thin in one straight slope.
      - The thin end of <the> has been (chewed|crushed) by tight places.
      - Rub marks on both faces of <the> show where the squeeze came.
    usual:
      - <the> would hold tighter the harder <it was|they were> pushed.
      - <the> <needs|need> only a (crack|small gap) to get started.
  - words: [list, register, payroll, roster]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <sets|set> things down one below another, without comment.
      - Some of the entries in <the> have been (ticked|marked), and some have not.
      - Whoever drew up <the> did not trust the matter to memory.
    usual:
      - A finger run down <the> would soon find any given line.
      - The last item in <the> looks like (an afterthought|a late addition).
  - words: [report, record book, testimony]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> put together so that the facts would be on hand later.
      - The author of <the> has taken care not to be (blamed|at fault) for anything.
      - What <the> <leaves|leave> out might be as interesting as the rest.
    usual:
      - <the> <takes|take> things in order, with dates wherever possible.
      - One passage of <the> has been (gone over|consulted) more than the others.
  - words: [confession]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <says|say> what somebody had long taken pains not to say.
      - The word that comes up most in <the> is the (shortest|plainest) one for oneself.
      - Somebody would give a good deal to have <the> unsaid.
    usual:
      - <the> <begins|begin> with reasons and <gets|get> to the deed rather late.
      - The wording of <the> grows (barer|simpler) towards the end.
  - words: [poem, sonnet, verse]
    affordances: [gettable]
    size: small
    made: true
    always:
      - The lines of <the> stop well short of the edge, on purpose.
      - Every word in <the> has had to (beat|see off) several others for its place.
      - <the> <is|are> about one thing on the surface and another underneath.
    usual:
      - <the> would sound better aloud than <it looks|they look> written down.
      - One line of <the> is apt to (stay|lodge) in the head afterwards.
  - words: [recipe]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <starts|start> with what is needed and <goes|go> on to what to do.
      - A (splash|smear) on <the> marks the trickiest stage.
      - Whoever wrote <the> left out the parts that seemed obvious.
    usual:
      - One quantity in <the> has been (altered|corrected) in the light of experience.
      - Followed closely, <the> should come out much the same each time.
  - words: [receipt, invoice]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <sets|set> out what was had and what it came to.
      - The figure at the foot of <the> is the one that (matters|gets read).
      - <the> would settle an argument about money, or start one.
    usual:
      - <the> <has|have> been folded small and carried about.
      - The sums in <the> appear to (add up|be right), unfortunately.
  - words: [poster, notice, placard]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> meant to be taken in by someone walking past.
      - The corners of <the> show the marks of being (fixed|put) up.
      - <the> <is|are> addressed to everybody and nobody in particular.
    usual:
      - The largest words on <the> can be read from (several paces|well back).
      - The details are at the bottom of <the>, in much smaller lettering.
  - words: [label, tag]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <was|were> made to say what something is, or whose.
      - There is room on <the> for a few words and no (explanation|more).
      - <the> <means|mean> a good deal less when attached to nothing.
    usual:
      - The lettering on <the> is (cramped|squeezed) towards one end.
      - One corner of <the> has been picked at by a fingernail.
  - words: [calendar]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <lays|lay> out the days in order, all looking equally harmless.
      - One date on <the> has been (marked|singled out), with no reason given.
      - <the> <is|are> no use without some idea of what day it is.
    usual:
      - The weeks look much (shorter|tidier) on <the> than they turn out.
      - <the> <shows|show> at a glance how long there is to wait.
  - words: [drawing, sketch]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <is|are> made of lines, with the eye left to supply the rest.
      - Faint first attempts show (beside|under) the firmer strokes of <the>.
      - The maker of <the> lost interest somewhat towards the edges.
    usual:
      - A few strokes in <the> do most of the work.
      - The side of a hand has (smudged|softened) one part of <the>.
  - words: [ink]
    affordances: [gettable]
    size: small
    mass: true
    always:
      - <the> was made to leave a mark, and is not particular where.
      - A (drop|spot) of <the> would outlast most of the things it could say.
      - <the> dries to a crust wherever it is left thin.
    usual:
      - <the> has a (sharp|sour) smell, like a schoolroom desk.
      - Nobody handles <the> for long and keeps clean fingers.
  - words: [paint, dye, varnish]
    affordances: [gettable]
    size: small
    mass: true
    always:
      - <the> was mixed to make something look other than it did.
      - <the> gets on to (cuffs|sleeves) however carefully it is approached.
      - Wherever <the> has dried, it means to stay.
    usual:
      - <the> would need a good (stir|stirring) before use.
      - <the> looks a slightly different shade wet than dry.
  - words: [soap]
    affordances: [gettable]
    size: tiny
    mass: true
    always:
      - <the> was made to take dirt away and go with it.
      - There is a little less of <the> after every (wash|use).
      - <the> would sting the eyes and taste worse than it smells.
    usual:
      - Once wet, <the> is very hard to keep hold of.
      - A little rubbing would work <the> into a (lather|froth).
  - words: [wax, beeswax, sealing wax]
    affordances: [gettable]
    size: small
    mass: true
    always:
      - <the> keeps the shape of whatever last pressed it while warm.
      - Water runs off <the> without leaving (a trace|any mark).
      - A fingernail would raise a small curl from <the>.
    usual:
      - <the> has a dull (sheen|gloss) that improves with rubbing.
      - Near a flame, <the> would soon begin to run.
  - words: [salve, ointment, balm, liniment]
    affordances: [gettable]
    size: tiny
    mass: true
    always:
      - <the> was made to be rubbed in where it hurts.
      - <the> leaves a (greasy|slick) patch on whatever it meets.
      - Somebody's faith in <the> probably does part of the work.
    usual:
      - <the> has a (strong|pungent) smell that would announce the wearer.
      - A fingertip of <the> goes a long way on warm skin.
  - words: [pill, lozenge]
    affordances: [gettable, food]
    size: tiny
    always:
      - <the> <was|were> made small enough to be taken without discussion.
      - Nothing about the look of <the> says what <it does|they do>.
      - Somebody measured (exactly|carefully) what went into <the>, down to the last grain.
    usual:
      - <the> would be easy to drop and hard to find again.
      - A (trace|little) of bitter dust comes off <the> on the fingers.
  - words: [gunpowder, black powder, blasting powder]
    affordances: [gettable]
    size: small
    mass: true
    always:
      - <the> was ground and mixed by somebody who moved very gently.
      - <the> leaves a (dark|sooty) smear on anything it touches.
      - Damp is the ruin of <the>, and a spark is the end of it.
    usual:
      - <the> smells faintly of (sulphur|bad eggs) and of freshly crushed charcoal.
      - <the> pours like fine sand, and deserves far more respect.
  - words: [powder]
    affordances: [gettable]
    size: small
    mass: true
    always:
      - <the> has been ground too fine to show what it used to be.
      - Traces of <the> get into every (crease|crack) within reach.
      - One sneeze would spread <the> over a wide area.
    usual:
      - A pinch of <the> feels (smooth|silky) between finger and thumb.
      - <the> slumps into a low heap wherever it is poured.
  - words: [rag, duster, dishcloth, washcloth]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <has|have> wiped up more than anyone would care to list.
      - Threads (straggle|hang) loose from all the edges of <the>.
      - The stains on <the> overlap too much to be told apart.
    usual:
      - <the> <is|are> limp from being wrung out again and again.
      - One corner of <the> is still (fairly|nearly) clean.
  - words: [sponge]
    affordances: [gettable]
    size: small
    always:
      - <the> <is|are> made up largely of holes, and <weighs|weigh> accordingly.
      - <the> <has|have> taken in a great deal and given most of it back.
      - Small (crumbs|pieces) have worn away from the edges of <the>.
    usual:
      - Squeezed, <the> slowly <returns|return> to the same shape.
      - <the> could hold a (surprising|startling) amount of water.
  - words: [collar]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> made to go round a neck and stay there.
      - The inside of <the> has been rubbed (smooth|shiny) by wearing.
      - The fastening of <the> shows more strain than the rest.
    usual:
      - <the> <keeps|keep> a curve even when lying open.
      - Done up, <the> would leave room for about (one finger|two fingers).
  - words: [strap, thong]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made to be pulled tight round something else.
      - A (crease|worn place) across <the> shows the usual setting.
      - <the> <has|have> stretched a little under long strain.
    usual:
      - <the> <bends|bend> any way but <refuses|refuse> to get longer.
      - The free end of <the> tends to (curl|flap about).
  - words: [buckle]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <was|were> made to take hold of a strap and keep it.
      - <the> <is|are> most worn along the bar that takes the (pull|strain).
      - A line of grime lies in the hinge of <the>.
    usual:
      - <the> <fastens|fasten> with a small, (definite|businesslike) click and then <stays|stay> put.
      - With practice, <the> could be worked with one hand.
  - words: [button]
    affordances: []
    size: tiny
    made: true
    always:
      - <the> <is|are> about the size of a fingertip, and <has|have> met a good many.
      - The face of <the> is (smoother|more worn) in the middle than at the rim.
      - A thin ring of dirt has gathered round the edge of <the>.
    usual:
      - <the> <is|are> a small thing for so much to depend on.
      - It is hard to see <the> without wanting to (finger|fiddle with) <it|them>.
  - words: [bead, pearl]
    affordances: [gettable]
    size: tiny
    always:
      - <the> <is|are> small and rounded, and would roll a long way if dropped.
      - Seen very close, <the> <is|are> not (quite|perfectly) regular.
      - <the> would look best on a thread, in company.
    usual:
      - A (point|speck) of light sits on the curve of <the>.
      - <the> <clicks|click> lightly against a fingernail, and <warms|warm> in the hand.
  - words: [wreath, garland]
    affordances: [gettable, wearable]
    size: small
    always:
      - <the> <was|were> twined together piece by piece, for an occasion.
      - The binding of <the> shows on the side not meant to be seen.
      - Each part of <the> is tucked in to hide the (end|stem) of the last.
    usual:
      - <the> <sheds|shed> a scrap or two whenever <it is|they are> moved.
      - <the> would make even a (post|plain door) look honoured.
  - words: [headdress, turban, headband]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> meant to sit round the brow and be seen there.
      - The inner edge of <the> has (darkened|worn) where it meets the forehead.
      - <the> <has|have> taken something of the shape of one particular head.
    usual:
      - Getting <the> to sit (straight|just so) would take a little practice.
      - <the> would change the whole outline of a face.
  - words: [wig, toupee, hairpiece]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> made to be mistaken for something that grew there.
      - The underside of <the> gives the whole (secret|game) away.
      - Off the head, <the> <looks|look> like something asleep.
    usual:
      - <the> <keeps|keep> the same style whatever the wearer has been through.
      - An hour under <the> would be (warm|hot) and rather itchy.
  - words: [nightgown, nightdress, pajamas, pyjamas, nightclothes]
    affordances: [gettable, wearable]
    size: small
    made: true
    always:
      - <the> <was|were> cut loose, for somebody with no plans but lying down.
      - <the> <is|are> worn thinnest where a sleeper turns over.
      - Nobody would choose to meet (callers|an emergency) in <the>.
    usual:
      - Many washings have left <the> (soft|limp) and easy on the skin.
      - The creases in <the> run in every direction.
  - words: [saddle]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <was|were> shaped to suit one back below and one seat above.
      - The top of <the> has been (polished|darkened) by miles of riding.
      - Old sweat has soaked into the underside of <the>.
    usual:
      - <the> <creaks|creak> when any weight is put on <it|them>.
      - <the> <makes|make> an (awkward|ungainly) armful for anyone on foot.
  - words: [horseshoe]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> bent to fit one hoof in particular.
      - A row of nail holes runs round each side of <the>.
      - <the> <is|are> thinnest at the toe, where the (road|ground) bites first.
    usual:
      - Some would hang <the> over a door and expect results.
      - Dropped on anything hard, <the> would (ring|clang) and bounce.
  - words: [wire, cable]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <is|are> the same thickness all the way along, and far longer than thick.
      - <the> <remembers|remember> every (bend|kink) that has been put in <it|them>.
      - The cut end of <the> is sharper than it looks.
    usual:
      - <the> <tries|try> to go back into a coil when let go.
      - Drawn tight, <the> would (hum|thrum) at a touch.
  - words: [trap, snare, mousetrap, bear trap]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <was|were> made to be much easier to get into than out of.
      - Whoever devised <the> had studied the habits of the (victim|quarry).
      - Marks on <the> suggest that something once objected strongly.
    usual:
      - <the> can wait for days and then act in an instant.
      - <the> <is|are> best examined from a distance, with (a stick|something other than a finger).
  - words: [noose]
    affordances: [gettable]
    size: small
    made: true
    always:
      - The knot of <the> was tied to slide one way.
      - <the> <is|are> rubbed (smooth|shiny) where the loop runs through.
      - There is little comfort in any of the uses of <the>.
    usual:
      - The harder <the> <is|are> pulled, the smaller <it gets|they get>.
      - <the> <hangs|hang> open in a (long|narrow) oval when held up.
  - words: [gift, present, offering]
    affordances: [gettable]
    size: small
    always:
      - <the> <was|were> chosen with somebody else's pleasure in mind.
      - <the> <says|say> at least as much about the giver as the receiver.
      - Something is probably hoped for in (return|exchange) for <the>.
    usual:
      - Care has been taken to show <the> at <its|their> best.
      - It would feel (wrong|awkward) to ask what <the> cost.
  - words: [trophy, prize]
    affordances: [gettable]
    size: small
    always:
      - <the> <exists|exist> as proof that somebody came out on top.
      - More effort went into winning <the> than <it|they> could ever be sold for.
      - Somebody else wanted <the> (badly|just as much), and went without.
    usual:
      - <the> <is|are> of most use where visitors can see <it|them>.
      - There is a story to <the>, which has (grown|improved) with telling.
  - words: [token]
    affordances: [gettable]
    size: tiny
    made: true
    always:
      - <the> <stands|stand> for something worth more than <itself|themselves>.
      - The mark on <the> means a good deal to the right person.
      - <the> <has|have> been (rubbed|worn) at the edges by carrying.
    usual:
      - <the> would go unnoticed in the bottom of a pocket.
      - <the> <is|are> just the size for turning over in the fingers.
  - words: [bundle, sheaf]
    affordances: [gettable]
    size: medium
    always:
      - <the> <is|are> a number of things persuaded to travel as one.
      - <the> <is|are> pinched in where the (tie|binding) goes round.
      - Whatever is in the middle of <the> cannot be seen from outside.
    usual:
      - <the> would tuck under an arm, after a fashion.
      - Once undone, <the> would never go back so (neatly|small).
  - words: [spool, reel, bobbin, spindle]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <was|were> made to keep a great length in a small space.
      - Fine grooves on <the> show where turn after turn has lain.
      - <the> <has|have> gone round more times than could be counted.
    usual:
      - <the> <spins|spin> freely at a flick, with a (faint|small) whirr.
      - Dropped, <the> would make for the least reachable (corner|spot).
  - words: [thimble]
    affordances: [gettable, wearable]
    size: tiny
    made: true
    always:
      - <the> <was|were> made as armour for the end of one finger.
      - Tiny dimples cover the top of <the>, to stop a needle slipping.
      - <the> <has|have> pushed a great many (stitches|seams) through.
    usual:
      - <the> would hold about enough drink for a mouse.
      - <the> <makes|make> a (smart|neat) little tap on anything hard.
  - words: [whetstone, hone, sharpening stone]
    affordances: [gettable]
    size: small
    always:
      - <the> <has|have> been worn hollow in the middle by passing blades.
      - A (grey|dark) smear of ground metal has worked into <the>.
      - <the> <is|are> blunt all over, and the cause of sharpness elsewhere.
    usual:
      - <the> <feels|feel> smooth to the palm and gritty to a fingernail.
      - An edge drawn along <the> would make a (slow|long) hiss.
  - words: [pestle]
    affordances: [gettable]
    size: small
    made: true
    always:
      - <the> <is|are> rounded at the heavy end, for crushing and grinding.
      - Traces of old (mixtures|grindings) have stained the tip of <the>.
      - <the> <is|are> only half of a partnership, and the busier half.
    usual:
      - <the> <fills|fill> a fist and <lets|let> weight do the work.
      - A sniff at <the> gives a (muddled|confused) history of past use.
  - words: [censer, thurible, incense burner]
    affordances: [gettable, container]
    size: small
    made: true
    always:
      - <the> <is|are> pierced with holes, to let the smoke find its way out.
      - The inside of <the> is (crusted|blackened) with burnt resin.
      - <the> <has|have> attended a great many prayers without joining in.
    usual:
      - A sweet, heavy smell clings to <the> even when cold.
      - A little fine ash (sifts|escapes) from <the> at any movement.
  - words: [poker, fire iron]
    affordances: [gettable, weapon]
    size: medium
    made: true
    always:
      - <the> <was|were> made for arguing with a fire from a safe distance.
      - The tip of <the> is (discoloured|scaled) from repeated heating.
      - Soot has worked a good way up the shaft of <the>.
    usual:
      - <the> <has|have> a weight that would be a comfort on hearing a noise.
      - Only one end of <the> is (safe|wise) to pick up without thinking.
  - words: [bellows]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <was|were> made to breathe on a fire harder than any lungs could.
      - The nozzle of <the> is (scorched|blackened) from getting too close.
      - The folds of <the> are most worn where they crease.
    usual:
      - <the> <draws|draw> in air with a wheeze and <lets|let> it go with a rush.
      - A (puff|little cloud) of old ash comes out of <the> at the first squeeze.
  - words: [kite]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <is|are> mostly surface, stretched over as little frame as possible.
      - Scuffs on the nose of <the> tell of some (sudden|abrupt) landings.
      - <the> <was|were> made to pull away and be held back.
    usual:
      - <the> <twitches|twitch> at the slightest movement of the air.
      - Launching <the> would take open ground and some (running|undignified running).
  - words: [clock, alarm clock]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <was|were> made to cut the day into equal pieces.
      - <the> <has|have> been glanced at a great deal, and seldom admired.
      - The face of <the> has had more (anxious|impatient) looks than it deserves.
    usual:
      - <the> <keeps|keep> time after a fashion, give or take a few minutes.
      - <the> <seems|seem> to go (slower|more slowly) for being watched.
  - words: [globe]
    affordances: [gettable]
    size: medium
    made: true
    always:
      - <the> <is|are> round on every side, so half is always out of sight.
      - Fingers have left their (marks|traces) about the middle of <the>.
      - Dust favours the top of <the> and leaves the underside alone.
    usual:
      - It is hard to hold <the> without turning <it|them> round.
      - Light slides (evenly|smoothly) round the curve of <the>.
  - words: [cigar, cigarette, cheroot]
    affordances: [gettable]
    size: tiny
    always:
      - <the> <was|were> rolled for the sole purpose of being burnt.
      - A few (shreds|crumbs) of leaf have worked loose from <the>.
      - The smell of <the> gets into any pocket <it is|they are> kept in.
    usual:
      - <the> <crackles|crackle> faintly when rolled between the fingers.
      - <the> would take up a few (idle|slow) minutes, given a light.
  - words: [weapon]
    affordances: [gettable, weapon]
    size: medium
    made: true
    always:
      - <the> <was|were> made to do harm, and the design does not hide it.
      - There is a right end of <the> to be at, and it is (obvious|plain) which.
      - The grip of <the> shows where a hand has tightened.
    usual:
      - <the> would change the tone of any conversation.
      - <the> <has|have> been looked after by someone who might (need|depend on) <it|them>.
