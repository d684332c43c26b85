# The actions that a plot can use. Model-written. The format, and how to add your own, are in docs/stories.md.
format: mlworld-knowledge
version: 1
actions:
  # Being and doing, with nothing changed.
  act: {words: [do something, act, behave, go off, happen, sound, ring, shine, glow, rumble]}
  wait: {is: act, words: [stay, remain, linger, pause, hesitate, lurk, live, dwell, stand, stand up, get up, rise, stop, camp, shelter, lodge, keep watch, stand guard, loiter, idle, dawdle, tarry, stay behind, settle, reside, halt]}
  be: {is: act, words: [seem, feel, get, grow], optional: {state: topic}}
  lie: {words: [be, stand, hang, rest, sit, wait, be hidden], roles: {item: object}, optional: {support: surface on upon, container: container in inside}, needs: [on item support, in item container], actorless: true}
  rest: {is: act, words: [sit, sit down, lie, lie down, kneel, crouch, lean, relax, recover, lounge], optional: {seat: seat on in at}}
  sleep: {is: act, words: [fall asleep, go to sleep, go to bed, doze, doze off, nap, snore, faint, collapse, pass out, fall, trip, stumble, slumber, swoon, drowse, nod off, turn in], optional: {bed: bed on in}}
  wake: {is: act, words: [wake up, awake, awaken, come to]}
  hide: {is: act, words: [take cover, lie in wait, duck], optional: {cover: object behind under in inside}, adds: [hidden actor]}
  work: {is: act, words: [toil, labour, labor, practise, practice, train, study, exercise, bathe, swim, wash up, dress, undress, shave, graze, dine, feast, breakfast, hunt, fish, dig, sweep, pace, patrol, wander, stroll, roam, gamble, trade, shop, open up, cook, bake, prospect, forage, scavenge, rehearse, research, experiment, tidy up, pack up, unpack, clean up, tinker, snoop, rummage, search around, farm, hatch]}
  feel: {is: act, words: [cry, weep, sob, laugh, smile, grin, frown, sigh, scream, gasp, shiver, tremble, panic, rage, despair, rejoice, cheer, celebrate, grieve, repent, blush, nod, shrug, cough, howl, bark, growl, roar, surrender, give up, give in, win, lose, succeed, look around, listen, eavesdrop, mutter, mumble, murmur, groan, moan, grumble, sulk, brood, wail, shriek, giggle, chuckle, sneer, scowl, glare, wince, flinch, shudder, cower, sneeze, yawn, hiss, snarl, clap, applaud, gloat, lament, fume, bleed, suffer, sicken, choke, struggle, survive, yield, stare, gaze, peek, beckon, kneel down, curtsey, wink, glance, peer, gesture, signal, freeze, triumph], optional: {subject: topic at over for about to on with}}
  perform: {is: act, words: [sing, dance, juggle, recite, whistle, hum, chant, preach, pray, worship, meditate, cast, cast a spell], optional: {piece: topic, audience: character to for with on}}
  think: {is: act, words: [remember, forget, recall, wonder, believe, doubt, suspect, realise, realize, know, understand, learn, hear, dream, imagine, hope, fear, worry, regret, consider, expect, miss, become, turn into, pretend, solve, ponder, muse, reflect, guess, deduce, conclude, infer, assume, suppose, figure out, work out, find out, yearn, enjoy, prefer, dread, calculate, foresee, predict, prophesy, like, need, desire, sense], optional: {subject: topic about of}}
  hatch a plan: {is: think, notation: [hatch], words: [plan, make a plan, plot, scheme, intend, decide, resolve, vow, swear, want, wish, try, attempt, fail, refuse, agree, prepare, seek, look for, search for, wait for, devise, arrange, organise, organize, conceive, begin, volunteer, manage, hunt for, hunt down]}
  die: {is: act, words: [perish, drown, starve, expire, fall dead, drop dead], optional: {cause: topic of from}, adds: [dead actor]}

  # Going places.
  move:
    words: [go, walk, run, travel, hurry, rush, dash, race, sneak, creep, crawl, slip, tiptoe, march, head, proceed, wander, stroll, come, return, go back, climb, descend, ascend, swim, wade, fly, sail, row, drive, gallop, ride, step, stagger, limp, stumble, fall, jump, leap, dive, cross, pass, journey, trek, hike, set off, set out, get, teleport, storm, burst, drift, retire, venture, advance, charge, withdraw, make way, saunter, amble, trudge, plod, trot, canter, sprint, jog, scurry, scamper, scramble, clamber, slink, steal away, stride, strut, stomp, shuffle, hobble, hasten, glide, soar, swoop, slide, slither, wend, relocate, migrate, commute, continue, circle back, double back, come back, go over, go down, go up, come down, come in, go in, burrow, plunge, tumble, hop, skip, warp, flit, follow, speed, float, cycle, barge]
    optional: {origin: location from out_of, destination: location to into onto for towards toward, companion: character with}
    adds: [at actor destination, at companion destination]
    removes: [hidden actor]
  enter: {is: move, words: [visit, reach, board, approach, invade, infiltrate, explore, cross, climb, arrive, appear, break into, break in, land, sneak into, turn up, show up, drop by, call at, stop by, emerge, disembark, embark, find, discover, gather, assemble, dock, get into, get in], optional: {destination: location - at in to into on, origin: location from, companion: character with}}
  leave: {is: move, words: [exit, depart, quit, abandon, go away, go out, vanish, disappear, evacuate, storm out, walk out, slip away, sneak out, sneak off], optional: {origin: location - from, destination: location for to into, companion: character with}, leaves: true}
  flee: {is: leave, words: [escape, run away, run off, retreat, bolt, break out], optional: {origin: location - from out_of, destination: location to into for, pursuer: topic from, companion: character with, loot: object with}, needs: [has actor loot]}
  get away: {is: leave, words: [make off, ride off, ride away], optional: {loot: object with, mount: mount on, origin: location from, destination: location to into for}, needs: [has actor loot], adds: [has actor mount, at actor destination]}
  ride: {is: move, words: [drive, row, sail, steer, paddle, fly, gallop], roles: {mount: mount - on}, adds: [has actor mount, at actor destination, at companion destination]}
  escort: {is: move, words: [lead, guide, accompany, take, bring, walk, show, usher, lure, march, drive, herd, chase, pursue, follow, trail, track, stalk], roles: {companion: character}, optional: {origin: location from out_of, destination: location to into}}
  kidnap: {is: escort, words: [abduct, smuggle]}
  drag: {is: escort, words: [carry, haul], corpses: true}
  carry: {is: move, words: [bring, take, move, haul, drag, push, roll, lug, smuggle, transport, tow, lead], roles: {load: object}, adds: [has actor load, at actor destination, at companion destination]}
  deliver: {is: carry, words: [return, ship], adds: [has actor load, at actor destination, at load destination]}
  send: {words: [banish, exile, dismiss, dispatch, expel, throw, order], roles: {envoy: character}, optional: {destination: location to into}, adds: [at envoy destination]}
  imprison: {is: send, words: [jail, lock up, lock, confine, trap, put], optional: {destination: location in into inside}, adds: [at envoy destination, captive envoy]}

  # Getting hold of things.
  pick up: {words: [take, get, grab, collect, gather, lift, seize, snatch, fetch, retrieve, recover, obtain, acquire, pocket, keep, claim, pick, pluck, harvest, reap, catch, mine, dig up, unearth, pull, pull out, draw, take out, take back, take down, remove, extract, choose, salvage, win, earn, inherit, fish out, scoop up, gain, nab, snag, hoist, heave, reclaim, regain, procure, select, unhook, detach, pry out, cut off, take up, take away, gather up, excavate, locate], roles: {item: object}, optional: {source: container from out_of off in}, needs: [in item source], adds: [has actor item]}
  find: {is: pick up, words: [discover, uncover, come across, stumble upon, stumble on, happen upon, dig out, rediscover]}
  withdraw: {is: pick up, words: [draw out]}
  take: {words: [get, grab, seize, snatch, receive, accept, borrow, confiscate, collect, win, wrest, recover, retrieve, take back, obtain], roles: {item: object, owner: character from off}, needs: [has owner item], adds: [has actor item], corpses: true}
  steal: {is: take, words: [pilfer, filch, swipe, pinch, loot, plunder, nick, purloin, thieve, rustle, poach, embezzle, shoplift, hijack, make off with, run off with], roles: {item: object}, optional: {owner: character from off, source: container from out_of}, needs: [has owner item, in item source]}
  rob: {is: take, notation: [pickpocket], words: [mug, swindle, disarm, strip, loot], roles: {owner: character}, optional: {item: object of for}}
  raid: {words: [rob, loot, plunder, burgle, ransack, hold up, attack, besiege, search, guard, defend, clean, sweep, inspect, haunt, patrol, watch, open, close, lock, unlock, rule, conquer, burn, burn down, set fire to, destroy], roles: {place: location}, optional: {tool: object with using}, needs: [has actor tool]}
  have: {words: [own, hold, possess, carry, clutch, bear, pack], roles: {item: object}, needs: [has actor item]}
  mount: {words: [saddle, untie, unhitch, get on], roles: {mount: mount}, adds: [has actor mount]}

  # Parting with things.
  drop: {words: [put down, set down, lay down, leave, discard, abandon, lose, dump, throw away, deposit, unload, put, place, set, lay, throw, toss, store, hide, bury, plant, scatter, spill, hang, hang up, install, let go of, leave behind, cast aside, toss away, throw down, fling, hurl, ditch, dispose of, misplace, set up, erect, unroll, sow], roles: {item: object}, needs: [has actor item], adds: [at item place]}
  dismount: {words: [tether, hitch, stable, park, moor, get off], optional: {mount: mount - from}, needs: [has actor mount], adds: [at mount place]}
  put on: {is: drop, words: [put, place, set, lay, leave, hang, drop, throw, toss, load, stack, serve, put down, set down, put back, return, hide, perch, drape, attach, fasten, pin, post, pile], notation: [place on, put on, set on, lay on], roles: {item: object, support: surface on onto upon}, adds: [on item support]}
  put in: {is: drop, words: [put, place, insert, store, stow, stash, hide, conceal, pack, pour, slip, drop, throw, toss, load, lock, deposit, bury, leave, put back, return, add, stuff, tuck, cram, secrete, sprinkle, install, fit, copy, save, upload, download, tip], notation: [place in, put in, hide in], roles: {item: object, container: container in into inside to}, adds: [in item container]}
  give: {words: [hand, hand over, pass, offer, present, lend, donate, grant, award, deliver, bring, return, give back, hand back, serve, send, throw, toss, surrender, entrust, bequeath, take, carry, slip, provide, relinquish, yield, submit, bestow, assign, turn over, turn in, gift, mail, supply, loan, issue], roles: {item: object, recipient: character to}, needs: [has actor item], adds: [has recipient item]}
  pay: {words: [bribe, reward, tip, repay, hire, ransom], optional: {recipient: character - to, price: money - with, reason: topic for}, needs: [has actor price], adds: [at price place, has recipient price]}
  buy: {words: [purchase, rent, order], roles: {item: object}, optional: {seller: character from, price: money with for}, needs: [has seller item, has actor price], adds: [has actor item, at price place, has seller price]}
  sell: {words: [pawn, auction, fence], roles: {item: object}, optional: {buyer: character to, price: money for}, needs: [has actor item, has buyer price], adds: [at item place, has buyer item, has actor price]}
  trade: {is: sell, words: [barter, exchange, swap], roles: {item: object, buyer: character with to}, optional: {price: object for}}
  treat: {words: [buy drinks, buy a drink, buy a round], roles: {guest: character for}, optional: {purse: money with}, needs: [has actor purse]}
  gamble: {words: [cheat, win], optional: {game: game at, stake: money with, winnings: money for, rival: character against}, needs: [has actor stake], adds: [has actor winnings]}
  bet: {words: [wager, stake], optional: {stake: money, subject: topic on}, needs: [has actor stake]}

  # Using things.
  use: {words: [touch, handle, operate, push, pull, press, turn, twist, shake, rub, ring, blow, strike, knock, knock on, wind, wave, raise, lower, move, tie, untie, load, unload, aim, fire, play, test, weigh, measure, count, sort, switch on, switch off, turn on, turn off, activate, start, stop, climb, cross, guard, protect, feed, water, milk, shear, groom, pet, stroke, tame, hit, kick, bless, curse, enchant, mark, sign, seal, copy, set, tend, hammer, hack, disable, wrap, unwrap, fold, unfold, cover, dig, plough, plow, sound, toll, beat, kiss, taste, dip, grasp, squeeze, bang, hammer on, rattle, tug, yank, flip, defuse, deactivate, enable, connect, disconnect, plug in, unplug, recharge, reboot, calibrate, scan, operate on, apply, strum, reload, prune, tidy, arrange, rearrange, tamper with, fiddle with, tinker with, play with, lean on, sit on, stand on, consecrate, imbue, brush, comb, tap, pound, grip, pump, crank, trigger, harness, label, stamp, photograph, record, program, download, upload, inject, type on, dial], roles: {item: object}, optional: {tool: tool with using, target: object on}, needs: [has actor tool]}
  examine: {is: use, words: [look at, look in, look into, look under, look through, inspect, study, search, check, see, notice, spot, watch, observe, admire, smell, sniff, peer at, stare at, gaze at, investigate, recognise, recognize, reveal, scrutinise, scrutinize, glimpse, glance at, peek into, peer into, rifle through, rummage through, go through, search through, analyse, analyze, appraise, assess, review, verify, listen to, point at, point to, view, survey]}
  read: {is: use, words: [decipher, decode, translate, consult, skim, peruse, browse, reread, memorise, memorize, decrypt], roles: {item: document}, optional: {listener: character to}}
  show: {words: [display], roles: {item: object, viewer: character to}, needs: [has actor item]}
  open: {is: use, words: [unlock, unbolt, unseal, force, force open, pry open, break open, crack, pick, unlatch, unbar, unfasten, uncork, unscrew, pry, prise, jimmy, kick open, throw open, push open, tear open, break down, pick lock, unpick], adds: [open item], removes: [locked item]}
  close: {is: use, words: [shut, slam], removes: [open item]}
  lock: {is: use, words: [bolt, bar, barricade, fasten, padlock, latch, secure], adds: [locked item], removes: [open item]}
  light: {is: use, words: [kindle, ignite, stoke, relight, set alight], adds: [lit item]}
  extinguish: {is: use, words: [put out, blow out, douse, snuff, quench], removes: [lit item]}
  repair: {is: use, words: [mend, fix, patch, sharpen, polish, oil, restore, tune, adjust, temper, heat, cool, engrave, decorate, paint, shoe, rebuild, reforge, refit, hone, whet, darn, solder, weld, improve, upgrade, gild, inscribe, finish, complete, grease]}
  clean: {is: use, words: [wash, wipe, scrub, sweep, dust, rinse, dry]}
  damage: {is: use, words: [cut, chop, slice, scratch, dent, bend, sabotage, stain, grind, stir, peel, knead, split, saw, hack at, mangle, deface, scorch, singe, soak, spoil, pierce, puncture, carve up, mash, crumple]}
  fill: {words: [refill, empty, drain], roles: {vessel: vessel}, optional: {liquid: topic with, source: object from at}}
  swap: {words: [switch, exchange, replace, compare, mix up], roles: {first: object}, optional: {second: object with for}}
  poison: {words: [drug, spike, lace, taint], roles: {target: object}, optional: {dose: poison with}, needs: [has actor dose], adds: [poisoned target], ends: [dose]}
  wear: {words: [put on, don, dress in, change into], roles: {garment: clothing}, adds: [has actor garment, wears actor garment]}
  take off: {words: [doff, remove], roles: {garment: clothing}, needs: [has actor garment], removes: [wears actor garment]}
  wield: {words: [draw, brandish, unsheathe, cock, swing], roles: {weapon: weapon}, needs: [has actor weapon], adds: [wields actor weapon]}
  sheathe: {words: [holster, put away], roles: {weapon: weapon}, needs: [has actor weapon], removes: [wields actor weapon]}

  # Making things, and making an end of them.
  make: {words: [create, craft, build, construct, assemble, forge, cast, carve, sew, weave, knit, spin, shape, paint, draw, sketch, print, mint, invent, conjure, summon, grow, produce, fashion, dig, manufacture, fabricate, sculpt, whittle, stitch, embroider, smelt, counterfeit, duplicate, braid, concoct, synthesise, synthesize, design, fake, mould, mold], roles: {product: object}, optional: {material: material from of out_of, tool: tool with using, patron: topic for}, needs: [has actor tool], makes: [product], ends: [material]}
  cook: {is: make, words: [bake, roast, fry, boil, brew, mix, prepare, distil, distill, pour, simmer, churn]}
  write: {is: make, words: [compose, draft, scribble, pen, type], optional: {tool: tool with using, reader: topic to for about}}
  turn into: {words: [turn, transform, change, melt, grind, forge, make, carve], roles: {material: object, product: object into}, makes: [product], ends: [material]}
  destroy: {words: [break, smash, shatter, crush, wreck, demolish, tear, tear up, rip, rip up, shred, snap, sink, melt, melt down, dissolve, blow up, explode, detonate, cut down, chop down, fell, use up, spend, sacrifice, ruin, obliterate, annihilate, disintegrate, pulverise, pulverize, vaporize, raze, dismantle, scuttle, tear down, break apart, erase, squander], roles: {item: object}, optional: {tool: tool with using}, needs: [has actor tool], ends: [item]}
  burn: {is: destroy, words: [burn down, burn up, set fire to, torch, incinerate, smoke]}
  eat: {words: [devour, swallow, consume, gobble, finish, munch, chew, nibble, bite into, wolf down, gorge on, feast on, dine on, snack on], optional: {meal: food, company: character with}, adds: [eaten meal], ends: [meal]}
  drink: {words: [sip, gulp, quaff, swig, toast, guzzle, imbibe, slurp, swill], optional: {draught: drink, vessel: vessel - from out_of, company: character with}, adds: [drunk draught, drunk vessel], ends: [draught]}
  feed: {words: [nourish], roles: {eater: character - to}, optional: {meal: food - with}, needs: [has actor meal], ends: [meal]}

  # Speaking.
  talk: {words: [speak, chat, converse, gossip, whisper, shout, yell, call out, argue, quarrel, bargain, haggle, negotiate, plead, complain, boast, joke, flirt, apologise, apologize, lie, confer, conspire, reply, respond, listen, report, propose, bow, wave, say goodbye, debate, banter, chatter, bicker, parley, commune, consult with, communicate, sympathise, disagree, concur, protest, ramble], optional: {listener: character to with at, subject: topic about of for over}}
  say: {words: [announce, declare, explain, confess, admit, deny, reveal, mention, discuss, suggest, demand, request, claim, promise, describe, whisper, shout, share, ask, remark, exclaim, proclaim, insist, assert, recount, narrate, relate, disclose, divulge, repeat, testify, recommend, read aloud, cry out, state, hint], optional: {subject: topic - about for, listener: character to with from}}
  tell: {words: [ask, warn, inform, question, interrogate, interview, answer, advise, teach, instruct, order, command, beg, persuade, convince, promise, remind, invite, challenge, consult, alert, urge, tempt, offer, notify, caution, reassure, assure, implore, beseech, entreat, quiz, query, coax, cajole, dare, forbid, allow, permit, confide in, lie to, call on, provoke, tip off, phone, telephone, text, email, radio, brief, counsel, lecture], roles: {listener: character}, optional: {subject: topic - about of for to}}
  greet: {is: tell, words: [welcome, thank, praise, congratulate, salute, hail, call, summon, introduce, address, toast, compliment, commend, acknowledge, bid farewell to, cheer on, entertain, amuse, serenade, impress, beckon to]}
  accuse: {is: tell, words: [blame, denounce, expose, scold, insult, mock, tease, taunt, confront, reject, refuse, defy, judge, sentence, condemn, punish, fine, fire, rebuke, reprimand, reproach, berate, chide, criticise, criticize, ridicule, humiliate, offend, annoy, slander, disown, spurn, jilt, snub, unmask, convict, indict, sue, disobey, oppose, contradict, silence, anger]}
  deceive: {is: tell, words: [trick, fool, cheat, betray, blackmail, frame, distract, flatter, seduce, outwit, dupe, mislead, hoodwink, bluff, double cross, manipulate, bamboozle, impersonate, outsmart, evade, elude, dodge, beguile, con]}

  # Between people.
  meet: {words: [join, visit, find, encounter, approach, meet with, go to see, wake, wake up, surprise, interrupt, ignore, avoid, obey, serve, trust, recruit, choose, pardon, forgive, spare, run into, bump into, come upon, catch up with, reunite with, rejoin, await, employ, enlist, rouse, disturb, startle, overtake, intercept, reconcile with, ally with, team up with, side with, leave behind, leave, face, contact, phone, call on], roles: {other: character}, optional: {tool: tool with using, subject: topic for about}, needs: [has actor tool]}
  watch: {is: meet, words: [see, notice, spot, observe, spy on, overhear, hear, recognise, recognize, look at, stare at, smile at, examine, search, discover, find, identify, guard, haunt, glimpse, glare at, glance at, wink at, nod to, nod at, monitor, frisk, locate, track down, listen in on, eavesdrop on, shadow, tail], corpses: true}
  help: {is: meet, words: [assist, aid, protect, defend, shelter, hide, comfort, console, encourage, befriend, bless, train, shave, dress, disguise, soothe, cheer up, inspire, carry off, look after, care for, baptise, baptize, equip, shield, calm, support]}
  free: {is: meet, words: [release, rescue, save, untie, liberate, unchain, unshackle, acquit, set free, let go, let out, cut loose], removes: [captive other]}
  heal: {is: meet, words: [cure, treat, nurse, tend, bandage, inject, vaccinate, operate on, revive], removes: [wounded other, poisoned other]}
  love: {words: [admire, adore, hate, envy, despise, distrust, pity], roles: {beloved: topic}}
  fall in love: {words: [fall for], optional: {beloved: character with}, adds: [loves actor beloved]}
  embrace: {is: meet, words: [hug, kiss, court, woo, touch, shake hands with], corpses: true}
  marry: {words: [wed], optional: {spouse: character}, adds: [married actor spouse]}
  crown: {is: meet, words: [knight, appoint, promote, honour, honor, adopt, depose, overthrow, divorce, anoint, dub, elect, nominate, dethrone, usurp, disinherit], optional: {regalia: object with, title: topic - as}, needs: [has actor regalia]}
  mourn: {words: [bury, cremate, weep over], optional: {departed: character - for}, corpses: true}
  revive: {words: [resurrect, raise], roles: {departed: character}, optional: {tool: object with using}, needs: [has actor tool], removes: [dead departed], corpses: true}

  # Force.
  threaten: {words: [hold up, menace, intimidate, frighten, scare, corner, ambush, block, stop, terrify, terrorise, bully, harass, waylay, accost, surround, extort, coerce, force], roles: {victim: character}, optional: {weapon: weapon with using}, needs: [has actor weapon]}
  attack: {is: threaten, words: [fight, hit, strike, punch, kick, slap, push, shove, grab, bite, tackle, wrestle, duel, battle, beat, defeat, overpower, charge, shoot at, fire at, aim at, assault, assail, bludgeon, batter, pummel, thrash, smite, maul, pounce on, lunge at, swing at, grapple, spar, brawl, clash, joust, parry, strike down, vanquish, subdue, repel, rout, overcome, resist, fend off, drive off, fight off, shoot it out, club, claw], roles: {}, optional: {victim: character - with against at, weapon: weapon with using}}
  wound: {is: threaten, words: [hurt, injure, stab, shoot, cut, slash, whip, torture, burn, maim, cripple, gash, pierce, impale, gore, blind, sting, flog, lash, harm, bruise], adds: [wounded victim]}
  knock out: {is: threaten, notation: [lay], words: [stun, knock down, drug, lay down, lay out, put to sleep, sedate, chloroform, cosh, paralyse, paralyze, incapacitate]}
  bewitch: {is: threaten, words: [curse, enchant, charm, hex, hypnotise, hypnotize, transform, turn, enthral, enthrall, mesmerise, mesmerize, petrify, jinx, shrink], optional: {weapon: object with using, form: topic into}}
  envenom: {is: threaten, words: [poison], optional: {dose: poison with}, needs: [has actor dose], adds: [poisoned victim], ends: [dose]}
  kill: {is: threaten, words: [murder, slay, execute, behead, hang, strangle, drown, assassinate, gun down, shoot dead, destroy, eat, devour, sacrifice, slaughter, massacre, finish off, smother, suffocate, choke, throttle, decapitate, lynch, annihilate, put to death, run through, burn alive], adds: [dead victim]}
  swallow: {is: threaten, words: [gobble up], adds: [captive victim]}
  arrest: {words: [capture, catch, seize, apprehend, detain, handcuff, tie, tie up, bind, chain, shackle, gag, lasso, trap, restrain, ensnare, nab, enslave, take prisoner, take hostage, recapture, cuff, snare], roles: {prisoner: character}, optional: {bonds: tool with using, charge: topic for, loot: valuable for}, needs: [has actor bonds], adds: [captive prisoner, has actor loot]}
