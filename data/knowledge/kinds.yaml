# What is a kind of what. Model-written. The format, and how to add your own, are in docs/stories.md.
format: mlworld-knowledge
version: 1
kinds:
  object: {affordances: [gettable], size: small}

  fixture: {is: object, affordances: [], size: large, includes: [anvil, bellows, boulder, column, curtain, engine, fence, flagpole, forge, gallows, grindstone, hedge, hitching post, ladder, lever, loom, machine, mast, millstone, mirror, pillar, post, pump, rail, sign, stair, staircase, statue, switch, tapestry, telegraph, tombstone, wall, wheel, winch, windlass, floor, ground, ceiling, crank, console, generator, cannon, harp, organ, bush, vine, alarm, antenna, beanstalk, button, dishwasher, elevator, lift, panel, printer, radiator, reactor, screen, shower, siren, television, terminal, toilet, tv, washing machine, chandelier, clock tower, scarecrow, totem]}
  doorway: {is: fixture, includes: [door, drawbridge, gate, grate, hatch, portal, portcullis, shutter, trapdoor, window]}
  tree: {is: fixture, size: huge, includes: [birch, elm, oak, palm, pine, willow, yew]}
  fire: {is: fixture, affordances: [container], includes: [bonfire, brazier, campfire, fireplace, furnace, hearth, kiln, oven, stove, microwave]}
  water source: {is: fixture, affordances: [container], includes: [cistern, fountain, trough, well]}
  furniture: {is: fixture}
  surface: {is: furniture, affordances: [surface], includes: [altar, hook, ledge, mantel, mantelpiece, pedestal, peg, piano, plinth, rack, sill, slab, stand, stump, windowsill]}
  table: {is: surface, includes: [bar, counter, desk, lectern, nightstand, sideboard, stall, washstand, workbench]}
  shelf: {is: surface, includes: [bookcase, bookshelf]}
  seat: {is: surface, includes: [bench, couch, pew, settle, sofa]}
  chair: {is: seat, includes: [armchair, rocker, stool, throne]}
  bed: {is: surface, includes: [bunk, cot, cradle, hammock, mattress, pallet]}
  container: {is: object, affordances: [gettable, container], size: medium}
  store: {is: container, affordances: [container], size: large, includes: [bath, bathtub, bin, coffin, grave, hole, manger, nest, sarcophagus, tub, vat, haystack, mailbox, sink, freezer, trash can, dustbin]}
  cupboard: {is: store, includes: [bureau, cabinet, closet, drawer, dresser, fridge, locker, wardrobe]}
  chest: {is: store, includes: [coffer, crate, safe, till, trunk]}
  barrel: {is: store, includes: [cask, keg, tun]}
  box: {is: container, includes: [cage, case, casket, lockbox, package, parcel, strongbox, tin, toolbox]}
  bag: {is: container, includes: [backpack, basket, briefcase, bundle, hamper, handbag, knapsack, pack, quiver, sack, saddlebag, satchel, suitcase]}
  pouch: {is: bag, size: small, includes: [envelope, purse, wallet]}
  vessel: {is: container, size: small, includes: [bowl, dish, vase]}
  cup: {is: vessel, includes: [beaker, chalice, glass, goblet, grail, mug, tankard, teacup]}
  bottle: {is: vessel, includes: [canteen, decanter, flagon, flask, jar, jug, phial, pitcher, teapot, vial, waterskin]}
  pot: {is: vessel, size: medium, includes: [bucket, cauldron, kettle, pail, pan, skillet, urn]}
  plate: {is: object, affordances: [gettable, surface], size: medium, includes: [platter, tray]}

  tool: {is: object, includes: [awl, brush, camera, chisel, comb, compass, computer, file, flint, fork, hook, ladle, laptop, lens, lockpick, match, needle, pen, pencil, phone, pliers, quill, radio, razor, scissors, screwdriver, shears, spanner, spoon, spyglass, telescope, tinderbox, tongs, wand, watch, whetstone, whistle, wrench, clock, battery, thread, bandage, soap, chip, cell, drive, scanner, sensor, tablet, remote, syringe, toothbrush, microscope, binoculars, lighter, spindle, device, gadget]}
  long tool: {is: tool, size: medium, includes: [broom, crowbar, hoe, net, oar, pick, pickaxe, pitchfork, plough, pole, rake, rod, saddle, saw, scythe, shovel, spade, stick, trap, umbrella, bridle, anchor]}
  hammer: {is: tool, includes: [mallet, sledgehammer]}
  key: {is: tool, size: tiny, includes: [keycard, passkey]}
  rope: {is: tool, includes: [cable, chain, cord, lariat, lasso, noose, string, wire]}
  restraint: {is: tool, includes: [fetter, handcuff, manacle, shackle]}
  lamp: {is: tool, includes: [candle, candlestick, flashlight, lantern, taper, torch]}
  instrument: {is: object, size: medium, includes: [banjo, bell, bugle, drum, fiddle, flute, guitar, harmonica, horn, lute, lyre, trumpet, violin]}
  weapon: {is: object, affordances: [gettable, weapon], size: medium, includes: [axe, bow, club, crossbow, cudgel, halberd, harpoon, hatchet, lance, mace, sling, spear, staff, trident, whip]}
  sword: {is: weapon, includes: [blade, cutlass, longsword, rapier, saber, sabre, scimitar]}
  knife: {is: weapon, size: small, includes: [cleaver, dagger, dirk, stiletto]}
  gun: {is: weapon, includes: [carbine, musket, rifle, shotgun]}
  pistol: {is: gun, size: small, includes: [blaster, colt, derringer, revolver, six shooter]}
  ammunition: {is: object, includes: [arrow, bomb, bullet, cartridge, dynamite, fuse, grenade, gunpowder]}
  clothing: {is: object, affordances: [gettable, wearable], includes: [apron, badge, bandana, belt, glove, goggles, mask, scarf, shirt, spectacles, spur, stocking, veil, wig, glasses, holster]}
  garment: {is: clothing, size: medium, includes: [armor, armour, clothes, costume, disguise, dress, gown, robe, shield, suit, trousers, tunic, uniform, nightgown, pajamas, pyjamas, spacesuit, sweater, skirt]}
  coat: {is: garment, includes: [cape, cloak, duster, jacket, poncho, shawl]}
  hat: {is: clothing, includes: [bonnet, cap, crown, helm, helmet, hood, stetson, tiara]}
  shoe: {is: clothing, includes: [boot, sandal, slipper]}
  jewellery: {is: clothing, size: tiny, includes: [amulet, bracelet, brooch, charm, earring, jewelry, locket, medal, medallion, necklace, pendant, ring, talisman]}
  valuable: {is: object, includes: [artefact, artifact, crystal, idol, orb, relic, scepter, sceptre, trophy, prize, gift, present]}
  gem: {is: valuable, size: tiny, includes: [diamond, emerald, jewel, opal, pearl, ruby, sapphire]}
  money: {is: valuable, includes: [banknote, bounty, cash, cheque, dollar, fee, gold, payment, payroll, ransom, reward, savings, silver, wage, winnings, nugget, bribe, fare, toll]}
  coin: {is: money, size: tiny, includes: [doubloon, ducat, florin, penny, shilling]}
  treasure: {is: money, size: medium, includes: [bullion, fortune, hoard, loot, mother lode, motherlode]}
  document: {is: object, includes: [blueprint, card, certificate, chart, clue, contract, deed, evidence, list, map, newspaper, page, paper, parchment, passport, permit, photo, photograph, plan, poem, poster, receipt, recipe, report, scroll, ticket, treaty, warrant, will, confession]}
  letter: {is: document, includes: [invitation, message, note, postcard, telegram]}
  book: {is: document, includes: [bible, diary, grimoire, journal, ledger, logbook, manuscript, notebook, spellbook, tome]}
  ornament: {is: object, size: medium, includes: [banner, blanket, carpet, cloth, cushion, flag, painting, picture, pillow, portrait, quilt, rug, sheet, towel]}
  keepsake: {is: object, includes: [ball, bone, doll, feather, figurine, handkerchief, pipe, ribbon, shell, skull, toy, cigar, horseshoe, statuette, footprint, track, tooth, key ring, beetle]}
  game: {is: object, includes: [cards, chess, dice, faro, poker]}
  plant: {is: object, includes: [bouquet, flower, herb, leaf, lily, root, rose, seed, weed]}
  material: {is: object, size: medium, includes: [branch, brick, charcoal, clay, coal, dough, firewood, flour, fur, grain, hay, hide, ingot, iron, leather, log, metal, ore, pelt, plank, sand, silk, steel, straw, timber, wheat, wood, wool]}
  small material: {is: material, size: small, includes: [ink, nail, oil, pebble, powder, rock, salt, stone, wax]}
  food: {is: object, affordances: [gettable, food], includes: [bean, biscuit, breakfast, butter, cake, candy, cheese, chocolate, cookie, dinner, egg, honey, lunch, meal, mushroom, nut, oat, pie, porridge, provisions, pudding, ration, rice, sandwich, soup, stew, sugar, supper, tart, feast, pancake, cereal, pizza, pasta, salad, toast, snack, waffle, noodle]}
  bread: {is: food, includes: [bun, loaf, roll]}
  fruit: {is: food, includes: [apple, banana, berry, cherry, fig, grape, lemon, melon, orange, peach, pear, plum]}
  vegetable: {is: food, includes: [cabbage, carrot, corn, onion, potato, pumpkin, tomato, tomatoe, turnip]}
  meat: {is: food, includes: [bacon, beef, chicken, fish, ham, mutton, salmon, sausage, steak, trout, venison]}
  drink: {is: object, affordances: [gettable, drink], includes: [coffee, juice, lemonade, milk, tea, water, broth]}
  liquor: {is: drink, includes: [ale, beer, bourbon, brandy, champagne, cider, gin, mead, rum, whiskey, whisky, wine]}
  potion: {is: drink, size: tiny, includes: [antidote, cure, draught, elixir, medicine, pill, remedy, serum, tonic]}
  poison: {is: potion, includes: [arsenic, hemlock, laudanum, toxin, venom]}
  mount: {is: object, size: large, includes: [camel, donkey, elephant, mule, ox]}
  horse: {is: mount, includes: [mare, mustang, pony, stallion, steed]}
  vehicle: {is: mount, affordances: [gettable, container], includes: [barrow, bicycle, buggy, car, carriage, cart, coach, sled, sledge, stagecoach, truck, van, wagon, wheelbarrow, train, shuttle]}
  boat: {is: vehicle, includes: [barge, canoe, dinghy, ferry, raft, rowboat, ship, skiff]}

  character: {}
  person: {is: character, includes: [adventurer, beggar, companion, crowd, customer, enemy, fellow, friend, gentleman, guest, hermit, hero, heroine, host, hostage, lover, man, mob, neighbor, neighbour, orphan, outcast, partner, passenger, peasant, people, pilgrim, prisoner, rival, stranger, survivor, townsfolk, traveler, traveller, victim, villager, villain, visitor, wanderer, witness, woman, player, suspect, elder, youth, patient, student, owner, leader]}
  kin: {is: person, includes: [aunt, baby, boy, bride, brother, child, cousin, daughter, father, girl, grandfather, grandma, grandmother, granny, groom, heir, husband, kid, maiden, mother, nephew, niece, sister, son, stepmother, twin, uncle, widow, wife, dad, mom, mum, mama, papa, grandpa, stepsister, stepfather, godmother, fiance, fiancee, boyfriend, girlfriend, parent, family]}
  ruler: {is: person, includes: [baron, baroness, chancellor, chief, count, countess, courtier, duchess, duke, earl, emperor, empress, governor, judge, king, lady, lord, mayor, minister, noble, president, prince, princess, queen, senator, sultan, vizier, adviser, advisor, ambassador, envoy, boss, master, mistress]}
  fighter: {is: person, includes: [archer, captain, champion, colonel, commander, constable, deputy, detective, general, guard, inspector, jailer, knight, lieutenant, marshal, officer, police, policeman, posse, ranger, scout, sentry, sergeant, sheriff, soldier, squire, warden, warrior, watchman, agent, executioner, bodyguard, cop, coroner, admiral, major, trooper, guardian]}
  rogue: {is: person, includes: [assassin, bandit, brigand, burglar, gambler, gang, gunslinger, highwayman, killer, murderer, outlaw, pirate, poacher, robber, rustler, smuggler, spy, thief, traitor]}
  servant: {is: person, includes: [apprentice, assistant, barmaid, butler, cook, courier, footman, gardener, herald, housekeeper, jester, maid, messenger, nurse, page, porter, steward, valet, waiter, waitress, stableboy, coachman]}
  trader: {is: person, includes: [baker, banker, barber, barkeep, bartender, broker, butcher, buyer, clerk, dealer, grocer, innkeeper, jeweler, jeweller, keeper, landlady, landlord, merchant, pawnbroker, peddler, pedlar, seller, shopkeeper, storekeeper, tailor, teller, vendor, manager]}
  worker: {is: person, includes: [blacksmith, brewer, carpenter, chef, cobbler, conductor, cowboy, cowgirl, crew, driver, engineer, farmer, ferryman, fisher, fisherman, foreman, hunter, mason, mate, mechanic, miller, miner, pilot, potter, prospector, rancher, rider, sailor, shepherd, smith, undertaker, weaver, woodcutter, operator, astronaut, gatekeeper, gunsmith, huntsman, woodsman, locksmith, janitor, plumber, technician, hacker, medic, stewardess, attendant, receptionist, secretary, chauffeur, cleaner, boatswain, quartermaster]}
  scholar: {is: person, includes: [abbess, abbot, actor, alchemist, apothecary, artist, bard, bishop, curator, dancer, doctor, druid, healer, inventor, lawyer, librarian, mage, magician, minstrel, monk, musician, necromancer, nun, oracle, painter, poet, preacher, priest, priestess, professor, reporter, sage, scientist, scribe, singer, sorcerer, sorceress, teacher, witch, wizard, writer]}
  being: {is: character, includes: [alien, android, angel, demon, devil, dragon, dwarf, elf, fairy, genie, ghost, giant, gnome, goblin, god, goddess, golem, mermaid, monster, ogre, orc, robot, skeleton, spirit, troll, vampire, werewolf, zombie, unicorn, wyvern, phoenix, centaur, monstrosity, droid]}
  animal: {is: character, includes: [bear, beast, bird, boar, bull, cat, cattle, cow, coyote, creature, crow, deer, dog, duck, eagle, falcon, fox, frog, goat, goose, hare, hawk, hen, hound, kitten, lamb, lion, monkey, mouse, owl, parrot, pig, puppy, rabbit, rat, raven, serpent, shark, sheep, snake, spider, stag, swan, tiger, toad, wolf, badger, chicken, crab, dolphin, otter, squirrel, whale, bat, bee, turtle]}

  location: {}
  room: {is: location, includes: [armory, armoury, ballroom, bathroom, bedchamber, bedroom, chamber, classroom, cockpit, corridor, foyer, gallery, galley, guestroom, hall, hallway, kitchen, lab, laboratory, landing, larder, laundry, library, lobby, lounge, nursery, office, pantry, parlor, parlour, passage, quarters, scullery, storeroom, studio, study, treasury, vault, ward, workshop, cell, airlock, archive, brig, hangar, garage, medbay, sickbay, vent, hold, infirmary, dormitory, conservatory, cafeteria]}
  upper room: {is: room, includes: [attic, balcony, belfry, loft, upstairs]}
  lower room: {is: room, includes: [basement, catacomb, cellar, crypt, dungeon, sewer, tunnel, downstairs]}
  building: {is: location, includes: [abbey, bakery, bank, barn, barracks, cabin, cafe, castle, cathedral, chapel, church, cottage, court, courthouse, den, depot, factory, farmhouse, forge, fort, fortress, hideout, home, hospital, hotel, house, hut, inn, jail, keep, lair, lighthouse, lodge, manor, mansion, mill, monastery, museum, palace, prison, pub, restaurant, saloon, school, shack, shed, shop, shrine, smithy, stable, station, store, tavern, temple, tent, theater, theatre, tomb, tower, warehouse, windmill, cave, cavern, mine, apartment, flat, bungalow, casino, clinic, gym, pharmacy, supermarket, university, villa, gaol]}
  outdoors: {is: location, includes: [alley, arena, bay, beach, bridge, camp, canyon, cemetery, city, clearing, cliff, coast, corral, courtyard, cove, creek, crossroads, deck, desert, dock, farm, field, ford, forest, garden, glade, graveyard, grove, harbor, harbour, hill, island, jetty, jungle, lake, lane, market, marketplace, marsh, meadow, moor, mountain, oasis, orchard, outside, park, pass, pasture, path, pier, plain, platform, plaza, pond, porch, port, prairie, quarry, quay, ranch, ridge, river, riverbank, road, roof, ruin, sea, shore, square, stream, street, swamp, town, trail, valley, village, vineyard, wood, yard, battlement, lagoon, waterfall, volcano, playground, highway, planet, reef, gulch, mesa]}
