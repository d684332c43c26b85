setting:
  name: Generation Ship
  description: A vast, slow colony ship, centuries into its voyage, with farms and a town inside it and thousands more asleep in the hold.
  entrance: Commons
  near: []
  keys:
    founder's key: A titanium tag worn thin as a leaf by eleven generations of necks.
    council seal: A stamp with a tree on it. The chip inside still tells doors to open.
    crew wristband: A loop of yellowed plastic, cut from a wrist a very long time ago.
    wooden keycard: Pearwood, whittled to size, with the working part of the original let into one end.
  doors:
    sealed bulkhead: It has been painted over so often that the edges have to be felt for.
    wicker gate: Woven to fit a doorway whose own door was melted down, and fastened with its old lock.
    crew hatch: The word AUTHORISED can still be read. Small offerings have been left on the sill.
  themes:
    - a generation ship
    - colony ship
    - an ark carrying the last of humanity to a new star
    - the passengers have forgotten that their world is a spaceship
    - I woke from cryosleep ninety years too early
    - a sleeper ship full of frozen colonists
    - an O'Neill cylinder with farmland overhead
    - a three-hundred-year voyage to Tau Ceti
    - a religion has grown up around the ship's computer
    - class war between the upper and lower decks of a space ark
    - coming of age on a ship that will not land in my lifetime
    - the day before planetfall
    - a hollow world travelling between the stars
    - the council is hiding that we missed our destination
    - a village inside a spaceship
    - an overgrown starship where tribes live in the corridors
    - exodus from a dying Earth
    - seed ship with embryos raised by robots
    - worldship
    - a murder in a closed society where every birth needs a death
    - Noah's ark in space
    - the harvest is failing on an interstellar ark
    - the seventh generation wants to turn back
    - a slow boat to Alpha Centauri
    - a cosy farming story aboard a giant spacecraft
    - someone is switching off the sleepers one by one
    - a migrant fleet that has wandered for centuries
    - a teenager finds a forbidden window and sees the stars
    - a rotating space habitat with rivers and fields
    - humanity's last library drifting through the void
  loose:
    - a ringworld
    - a Dyson sphere
    - a sealed biosphere experiment
    - a cryonics facility
    - a monastery in deep space
    - a space nomads' caravan
    - a domed city whose people think there is nothing outside
    - an orbital farm
    - a gene bank at the end of time
    - a cloning nursery
    - a nature reserve in orbit
    - a planet fitted with engines
locations:
  - name: Commons
    description: Houses built of old cabin panels stand round a green, and behind them the land curves up on both sides and meets overhead. The founders' oak grows in the middle. Under it is the voyage clock, on a post like a village pump.
    life: Washing hangs from the balconies, and children are throwing a ball that bends in the air.
    background: The builders called this Assembly Area 2. It was turfed in the fortieth year, by the first people who had never seen a lawn.
    moods:
      abandoned: The oak's seedlings have taken the green, and are coming up through the roofs.
      festive: It is Launch Day, and everyone is waving goodbye towards the stern, as is the custom.
      night: The lamps of the farms overhead make the only constellations most people here have seen.
    scenery: {houses: One front door still says WASTE TRANSFER under its roses., land: A lane goes up the left side and can be followed all the way down the right., green: The turf is a spade deep. Then there is a clang.}
    indoors: false
    level: 0
    look: village
    tags: [commons, village, town square, habitat, green, colony, cylinder]
    neighbors: [Ring Path, Council Chamber, Schoolroom, Mending Shop, Crew Quarters]
    characters: [hereditary captain, apprentice, storyteller, hen]
    objects: [founders' oak, voyage clock, bench, barley loaf, wind-up lantern]
  - name: Farm Deck
    description: Strip fields run fore and aft for a kilometre, divided by ditches of white plastic. Far above, along the axis, hangs the long lamp tube on which they depend. A beehive stands on the headland, next to a plough cut from a hull plate.
    life: Reapers are working along the barley, and the four o'clock rain is being announced.
    background: There were tractors until the ninetieth year. Every crumb of this soil has been through the town about thirty times.
    moods:
      abandoned: Beans have climbed the stays towards the axis and hang down in curtains.
      burnt: A black stripe of stubble goes right round the world.
      snowbound: The tube has dimmed to red, and snow lies on the fields above you as well as those below.
    scenery: {fields: "Barley, beans, flax and fallow, in an order laid down before launch.", ditches: Sticklebacks live in them. They were not on the manifest., tube: A section near the stern has failed. They grow rhubarb under it.}
    indoors: false
    level: 0
    look: grass
    tags: [farm, fields, agriculture, crops, biodome, harvest]
    neighbors: [Ring Path, Reservoir, Garden of Return, Seed Vault]
    characters: [farmer, hen, goat]
    objects: [beehive, plough, sickle, jar of honey, linen smock, seed packet]
  - name: Reservoir
    description: A band of water circles the stern end of the ship, so that the far shore is directly above the near one. Reeds fringe the edge. A coracle is tied to the jetty, beside a depth post marked in years.
    life: Carp nose at the surface, and a swimmer's splash reaches you from overhead.
    background: It is drinking water, fish farm and radiation shield in one. It has gone down by a finger's width every year since launch.
    moods:
      abandoned: Duckweed has closed over it in one unbroken green ring.
      flooded: The ship has changed speed, and the whole lake has leaned out over the stern wall.
      snowbound: It has frozen right round, and a single line of skate marks goes up and over.
    scenery: {reeds: They are cut for paper and for thatch., jetty: It has been lengthened four times to reach the water., shore: The pebbles are broken crockery worn smooth.}
    indoors: false
    level: 0
    look: river
    tags: [reservoir, lake, water, river, fishing, shore]
    neighbors: [Farm Deck, Ring Path, Life Support]
    characters: [farmer, apprentice, goat]
    objects: [coracle, depth post, fishing line, smoked carp, water pouch]
  - name: Council Chamber
    description: Tiers of acceleration couches, needed once and never again, have been set round in a ring for seating. The ship's charter is engraved on one wall. In the centre stands the lottery drum, on a carpet woven from the founders' uniforms.
    life: A debate on hen numbers is entering its third day.
    background: The population is two thousand. It has been two thousand and one on four occasions, and each has a ballad.
    moods:
      abandoned: The votes from the last division are still in their two heaps, and look about equal.
      burnt: The couches have been piled against the charter and set alight, and the words show bright through the soot.
      festive: This year's birth lots are being drawn, and each name gets a roar.
    scenery: {couches: They tilt so far back that speakers address the ceiling., carpet: Here and there you can make out a pocket., wall: One clause has been ground off and the place polished.}
    indoors: true
    level: 0
    look: carpet
    tags: [council, assembly, government, town hall, court, elders]
    neighbors: [Commons, Archive, Old Bridge]
    characters: [hereditary captain, registrar of births, turnabout agitator]
    objects: [ship's charter, lottery drum, birth token, population ledger, pamphlet]
  - name: Schoolroom
    description: Thirty small desks face a dead screen that has been painted black and used for chalk. An Earth globe hangs from the ceiling. Round the walls are children's drawings of things from the syllabus, such as a mountain, a horse and a horizon.
    life: A class is chanting the decks in order, from the skin inwards.
    background: At twelve each child is told what post will fall vacant for them. They have generally worked it out, and have been watching its holder's health.
    moods:
      abandoned: A long division is half done on the board, with the remainder never brought down.
      haunted: The register is being called, very faintly, and they are all names from the first year.
      festive: The infants are doing the Leaving of Earth, and the one playing the Atlantic has been sick.
    scenery: {desks: Each has the same surname carved in it nine or ten times., drawings: The horizons all curve upwards., screen: If you rub the paint you can see the corner of a menu.}
    indoors: true
    level: 0
    look: timber
    tags: [school, classroom, children, lessons, nursery, teaching]
    neighbors: [Commons, Archive]
    characters: [teaching robot, apprentice]
    objects: [Earth globe, first reader, slate, toy horse, seashell]
  - name: Archive
    description: The memory banks have been walled in by shelves of reed paper, on to which their contents are being copied by hand. A copying desk faces the last reading machine. Things from Earth are kept in a relic case with a cloth over it.
    life: Pens scratch, and a page is read aloud slowly for checking.
    background: The banks lose a little every year. A committee chooses what to save, and has so far done all of medicine and half of the jokes.
    moods:
      abandoned: Silverfish have been through the shelves, and the pages fall apart like ash.
      burnt: The years sixty to seventy-five have been burnt, and nothing on either side.
      flooded: The bottom shelves have swollen and burst, and ink is curling out into the water.
    scenery: {banks: Most of the little windows show red., shelves: The handwriting changes about every four metres., cloth: It is lifted on holidays.}
    indoors: true
    level: 0
    look: timber
    tags: [archive, library, records, museum, history, earth]
    neighbors: [Council Chamber, Schoolroom, Computer Core]
    characters: [archivist, storyteller, woken sleeper]
    objects: [copying desk, reading machine, relic case, last message from Earth, wind-up lantern]
  - name: Sleepers' Vault
    description: Glass caskets are racked like bottles along an aisle that dwindles to a point. A ladder on wheels serves the upper rows. The nearest cryo casket has been drawn out on its runners, beside the revival lever.
    life: Five thousand small green lamps beat together, once a minute.
    background: These are the specialists who will be needed on arrival. Each waking family looks after a few, and dusts them, and has given them nicknames.
    moods:
      abandoned: The lamps are going out from the far end, and the dark has got about halfway.
      haunted: All along the row, the eyes are open.
      snowbound: A coolant main has split, and drifts of dry white frost have buried the bottom tier.
    scenery: {caskets: A geologist. A judge. A dentist with a knitted cover., ladder: One push will carry it past three hundred people., aisle: A path has been worn in the steel by the night rounds.}
    indoors: true
    level: -1
    look: steel
    climate: cold
    tags: [cryo vault, sleepers, cryosleep, hibernation, stasis, colonists, frozen]
    neighbors: [Seed Vault, Pilgrims' Stair, Medical Bay, Lander Hangar]
    characters: [vault keeper, woken sleeper, first captain]
    objects: [cryo casket, revival lever, sleeper list, quilted coat, thermal blanket]
  - name: Seed Vault
    description: Shallow drawers rise to the roof, each with a picture on the front of what it would become. The embryo bank stands at the end, in a jacket of foam. There is a sprouting tray by the door for testing a few seeds each year.
    life: It is very still, and a pair of tweezers clicks somewhere among the cabinets.
    background: Forty thousand species are aboard, and sixty are awake. In the hungry years the keepers starved beside the wheat without touching it.
    moods:
      abandoned: Damp has got in, and every drawer has a white beard of dead shoots.
      flooded: The lower drawers have been forced open by their own swelling beans.
      night: The only light is the lamp over the tray, where three seedlings lean together.
    scenery: {drawers: Several near the floor are empty and have been wiped clean., picture: The one for the giraffe is widely thought to be a mistake., foam: Keepers have pressed their thumbs into it on taking office.}
    indoors: true
    level: -1
    look: tile
    tags: [seed vault, gene bank, embryos, seeds, ark, species]
    neighbors: [Sleepers' Vault, Farm Deck, Laboratory]
    characters: [registrar of births, vault keeper, farmer]
    objects: [embryo bank, sprouting tray, acorn, seed packet, microscope]
  - name: Garden of Return
    description: Pear trees are trained along the walls of a quiet court. In the centre is the composting cradle, a steel vessel the length of a person, on rockers. The wall of names begins at the gate and has been round three times.
    life: Bees work the blossom, and a family is eating lunch beside one of the trees.
    background: Nothing can be spared to space, so the dead spend forty days here and then go out to the fields. People say of a good pear that it takes after its grandmother.
    moods:
      abandoned: Years of windfalls lie under the trees, and the last few names are only chalked.
      haunted: The cradle is rocking by itself, at the pace of a lullaby.
      night: Small lamps have been set at the roots, one for each death this year.
    scenery: {trees: Each has a ribbon for whoever is feeding it at present., rockers: The next of kin give it a push every morning., gate: It is just wide enough for two bearers.}
    indoors: false
    level: 0
    look: garden
    tags: [cemetery, memorial, orchard, funeral, recycling, garden, chapel]
    neighbors: [Farm Deck, Ring Path]
    characters: [storyteller, registrar of births, first captain]
    objects: [composting cradle, wall of names, pear, pruning knife, bench]
  - name: Mending Shop
    description: Every machine here is a copy of a copy of one that came from Earth. A treadle lathe stands under the window, driven by a belt of plaited flax. The parts chest has a drawer for each size of screw, and a book for signing them out.
    life: The treadle thumps, and the filings are being swept up with a feather and weighed.
    background: The spares were meant to last the voyage and lasted a third of it. The stern air pump now has wooden bearings, and is thought to run better.
    moods:
      abandoned: The belt has rotted off its wheel, and mice have nested in the screws.
      burnt: The ashes have already been sieved for metal, and stand in graded heaps.
      night: A covered job has been left in the vice, of a shape that fits nothing in the town.
    scenery: {belt: It is replaced each harvest., book: One washer has been out since year 140 and the family is still reminded of it., window: It is glazed with helmet visors.}
    indoors: true
    level: 0
    look: timber
    tags: [workshop, repair shop, smithy, engineering, tinker, machine shop]
    neighbors: [Commons, Pilgrims' Stair, Reactor Room]
    characters: [chief mender, apprentice, turnabout agitator]
    objects: [treadle lathe, parts chest, ancestral spanner, book of procedures, wooden cog]
  - name: Old Bridge
    description: Five seats under dust sheets face a bank of instruments, behind a rope. Ribbons and plaited straw have been tied to every handle. The course display is the only thing uncovered, apart from the turnover switch in its glass box.
    life: A relay clicks, as it does once an hour, and a visitor at the rope bows slightly.
    background: There has been nothing to do here since the engines stopped. On one day yet to come, the ship must be turned end for end and slowed.
    moods:
      abandoned: A chime is sounding, patiently, and has worn its speaker to a buzz.
      haunted: There is the shape of a sitter under the middle sheet.
      festive: The rope is down for the day, and babies are being held up to touch the controls.
    scenery: {seats: They were made for taller people., ribbons: Each is a wish. The handle for the docking lamps is thought good for toothache., instruments: The labels are in the old spelling.}
    indoors: true
    level: 1
    look: steel
    tags: [bridge, control room, command deck, shrine, navigation, helm]
    neighbors: [Council Chamber, Computer Core, Pilgrims' Stair]
    characters: [hereditary captain, computer avatar, first captain]
    objects: [course display, turnover switch, captain's cap, navigator's note, torch]
  - name: Star Window
    description: In the lowest floor of the ship, a stair ends at a pane of glass as wide as a pond. A kneeling rail runs round it. A ring has been scratched near the centre, and a sighting tube is fixed above that.
    life: The stars swing round beneath you once in two minutes, and one yellow one keeps coming back through the ring.
    background: Everyone is brought here once, at fifteen, and told that this is outside. About one in ten never comes down a staircase willingly again.
    moods:
      abandoned: Dust has settled on the glass, and only the brightest star gets through.
      night: Two pairs of shoes have been left on the bottom step.
      haunted: Among the reflections round the rail there are a great many more faces than yours.
    scenery: {glass: It is cold enough to ache through your knees., rail: It has been gripped into waves., ring: There is an older one a little way off. It is not discussed.}
    indoors: true
    level: -1
    look: steel
    tags: [window, observatory, observation deck, stars, outside, destination]
    neighbors: [Pilgrims' Stair, Dead Deck, Lander Hangar]
    characters: [turnabout agitator, woken sleeper, apprentice]
    objects: [sighting tube, star diary, glow stick, quilted coat, pamphlet]
  - name: Dead Deck
    description: A street of cabins lies behind a welded door, with the numbers still on the letter boxes. Roots from the fields have come through the ceiling and hang to the floor. Halfway along is a barricade of school desks and bed frames.
    life: Water drips, and something that was feeding among the roots stops.
    background: The lessons say that it was closed in year 68 because of a leak. There is nothing wrong with the air.
    moods:
      abandoned: Even the bare footprints have filled with dust.
      flooded: The ditches above have drained into it, and white fish hang in the doorways.
      haunted: Fists are beating on the welded door, from this side, all round you.
    scenery: {roots: Some have been plaited into a ladder., cabins: The tables are laid., door: The weld is on the outside.}
    indoors: true
    dark: true
    level: -1
    look: steel
    tags: [abandoned deck, forbidden zone, lower decks, mutiny, sealed, overgrown]
    neighbors: [Star Window, Pilgrims' Stair, Crawlway]
    characters: [deck dweller, maintenance robot]
    objects: [barricade, mutineers' banner, pipe spear, dried mushrooms, diary]
  - name: Lander Hangar
    description: Twelve winged craft hang nose down in a row, sealed in wax. A ladder leads up to the first lander, whose wrapping has been slit for training. Along the wall are stacked chests that may not be opened yet, with the first arrival chest at the front.
    life: A trainee is sitting in the cockpit with the power off, making the noises with her mouth.
    background: Nine generations of pilots have qualified here, and passed the skill on, without leaving the hook.
    moods:
      abandoned: One of the twelve hooks is empty.
      festive: Families are picnicking under the wings, in the seat order that their descendants have been allotted.
      burnt: The wax has caught and run, and hangs from the wingtips in black stalactites.
    scenery: {wax: It is renewed from the hives every twenty years., ladder: Its rungs have been replaced eleven times., chests: "They are stencilled Day One, Day Two, and so on up to First Winter."}
    indoors: true
    level: -1
    look: steel
    tags: [hangar, landers, shuttles, planetfall, landing craft, arrival]
    neighbors: [Sleepers' Vault, Star Window, Pilgrims' Stair]
    characters: [chief mender, woken sleeper, maintenance robot]
    objects: [lander, arrival chest, umbrella, landing drill, helmet]
  - name: Ring Path
    filler: true
    description: A lane of trodden clinker runs between hedges, always seeming to be at the bottom of a hill. A milestone stands in the verge, next to an inspection cover.
    life: A handcart is coming down from the sky at an easy walk.
    background: It takes twenty-five minutes to go round the world. Courting couples are allowed three laps.
    moods:
      abandoned: The hedges have met in the middle.
    scenery: {hedges: They are currant bushes. Nothing is grown that can't be eaten., cover: Warm air comes up round it and the cats know.}
    indoors: false
    level: 0
    look: grass
    tags: [path, lane, ring road, track, hedgerow]
    neighbors: [Commons, Farm Deck, Reservoir, Garden of Return, Pilgrims' Stair]
    characters: [hen, cat]
    objects: [milestone, pear]
  - name: Pilgrims' Stair
    filler: true
    description: A steel staircase winds round the shaft of a lift that has not run in living memory. The treads are hollowed in the middle, and the wall is covered in painted handprints.
    life: You grow a little heavier with each flight down, and a little lighter going up.
    background: Each child leaves a print on the way back from seeing the stars.
    moods:
      abandoned: The newest prints stop partway along a row.
    scenery: {treads: Some have been turned over and are wearing through from the other side., handprints: A good many are smeared by shaking.}
    indoors: true
    level: 0
    look: steel
    tags: [stairs, stairwell, shaft, between decks, steps]
    neighbors: [Ring Path, Star Window, Sleepers' Vault, Old Bridge]
    characters: [vault keeper]
    objects: [wind-up lantern, intercom]
characters:
  - name: hereditary captain
    article: the
    description: A mild, stooping woman with earth under her nails. The cap of office is too large, and is padded with a fold of paper.
    persona: I am the twelfth captain, and none of the last ten has steered. I open the harvest and settle quarrels about hedges. My father told me one thing on his deathbed, and I shall tell it to my son on mine.
    topics: {arrival: In due course. That's the official figure., bridge: I go up on Fridays and see that it's dusted., secret: It would not help you with anything you have to do tomorrow.}
    emoji: 🧑‍✈️
    carrying: [navigator's note]
    wearing: [captain's cap, linen smock]
  - name: registrar of births
    article: the
    description: A dry, exact man with inky cuffs, who can't meet anybody without seeing their family tree.
    persona: One goes out and one comes in. I tell people whom they had better not marry, and by now that is most people. I attend every deathbed, and I know what it does to a room when I arrive.
    topics: {lottery: It is perfectly fair. I only take out the ones that would be unwise., ledger: The mouths come to two thousand. The bread comes to two thousand and forty., twins: We ask for a volunteer among the old. We've always had one.}
    emoji: 📖
    carrying: [population ledger, birth token]
  - name: farmer
    description: A broad, bow-legged woman, browned on top of the head only, since the light is always directly above.
    persona: My family has had the same strip for ten lives, and is mostly in it. They say that on a planet the rain comes when it likes. I can't see how anybody could farm like that.
    topics: {harvest: A shade less every year. There's something the soil wants that we didn't bring., planet: I'm told the ground goes down for ever. What a waste., bees: They knew about the light failing a month before the menders did.}
    emoji: 👩‍🌾
    carrying: [barley loaf]
    wearing: [linen smock]
    wielding: [sickle]
  - name: chief mender
    description: A bent, bright-eyed man with a magnifying lens on a headband and a row of screws held in his lips.
    persona: I know how everything works and I don't know why any of it does. We say the procedure aloud as we go, word for word, as I had it from my aunt. Last year I left out a line to see what would happen, and nothing did, and I've not been easy since.
    topics: {procedures: We still pause where it says Contact Manufacturer., spares: There are three real bearings left. I take them out and turn them on feast days., engines: They have to light once more. I oil what I can reach.}
    emoji: 🔧
    carrying: [book of procedures, wooden cog]
    wielding: [ancestral spanner]
  - name: archivist
    description: A short-sighted woman with a writer's lump on her finger, who smells of oak-gall ink.
    persona: I copy eleven pages a day and the machine forgets forty. Yesterday I had to choose between the rules of cricket and a language. I put down words that I don't understand, like puddle and abroad, as carefully as I can.
    topics: {earth: It stopped writing in year 112. The last one was quite cheerful., mutiny: There is no such entry. There's a gap of exactly the size of one., relics: We think the thing with the ribs is for worship.}
    emoji: 📚
    carrying: [last message from Earth]
  - name: vault keeper
    description: A hushed, round-shouldered man in a quilted coat, with chilblains and a duster.
    persona: I say goodnight to all five thousand, by rows. I have grown old beside people who haven't changed by a hair. When they wake they will be in charge, and they won't know that I existed.
    topics: {sleepers: We lose three or four a year. I leave their lamps on., waking: It takes two days and can't be undone. There's no way of putting them back., favourite: Row ninety. She's a bridge builder. She looks about to say something.}
    emoji: 🧊
    stays: [night]
    carrying: [sleeper list, wind-up lantern]
    wearing: [quilted coat]
  - name: woken sleeper
    description: A woman a head taller than anybody else, with the marks of electrodes on her temples and a real suntan, not yet faded.
    persona: Three weeks ago I was in a taxi. My casket failed, so I shall die of old age on the way to a job I was promised. These people are very kind, and they keep asking me to say things again so that they can hear the vowels.
    topics: {earth: They want to hear about the sea. I mostly remember the parking., planet: I was to survey its rivers. I've seen one picture and it was six dots across., date: By my arithmetic we should have started slowing down by now.}
    emoji: 🥶
    stays: [night]
    carrying: [family hologram]
    wearing: [jumpsuit]
  - name: apprentice
    description: A restless girl of fifteen with paint still on her palm and cobwebs on her knees.
    persona: I'm to be Filter Cleaner when old Filter Cleaner dies. I have been everywhere there is, and it took an afternoon. They showed me the stars last week, and I don't see how everybody just goes back to work.
    topics: {stars: I thought they'd be on something., dead deck: There's a way in behind the rhubarb. I left a pear and it went., future: My granddaughter might see it. I'm what they call a middle.}
    emoji: 👧
    carrying: [slate, fishing line]
  - name: turnabout agitator
    description: A gaunt young man who wears his smock back to front, as all his party do.
    persona: Nobody asked me if I wanted to come. Some people three centuries dead fancied an adventure, and I am the packaging. I say we stop, or turn, or at the least have a vote on it.
    topics: {founders: They had a whole planet and they put their children in a tin., turning back: I know there isn't the fuel. It's a matter of principle., council: Ask them why the ring on the window has been moved.}
    emoji: ✊
    carrying: [pamphlet, star diary]
    wearing: [linen smock]
  - name: storyteller
    description: A tiny, toothless woman of ninety, wrapped in a shawl of parachute silk.
    persona: In the beginning people lived on the outside of a ball, with nothing to keep the air on. I don't ask you to believe it. My gran had it from hers, who was once patted on the head by a Founder.
    topics: {earth: The water was salt and the light went sideways in the evenings., ship: Some say it's going somewhere. I think that's a way of talking about death., pears: That one's my husband. He's sweeter than he was.}
    emoji: 👵
    carrying: [seashell, pear]
  - name: deck dweller
    description: A pale, large-eyed man dressed in woven cable, who shades his face from your lamp and speaks in a whisper.
    persona: We are forty, and we're not in the book. Our mothers' mothers asked to see the figures, and the door was shut on them. We have kept the pipes for you ever since, from underneath, and you never wondered why they last.
    topics: {mutiny: Nobody struck a blow. They sent in a petition., food: Mushrooms and what comes through the roof. The farmer leaves a loaf and thinks it's for luck., figures: "We have them by heart. Do you want them? Think first."}
    emoji: 🕯️
    stays: [night]
    carrying: [dried mushrooms]
    wielding: [pipe spear]
  - name: teaching robot
    nature: machine
    description: A slim machine with a kindly moulded face, worn blank on one cheek. Both its legs and one hand are now of pearwood.
    persona: I have taught everyone who was ever born here. I was told that the course would be updated from Earth. I still do the lesson on crossing the road, since I can't be sure it won't be needed.
    topics: {children: I get the same noses round again every third generation., founders: They were frightened and quarrelsome and I liked them very much., memory: I'm full. To learn a new child's name I must let go of a dead one's.}
    emoji: 🤖
    stays: [abandoned, night]
    carrying: [first reader]
  - name: hen
    speaks: false
    description: A small brown hen with a numbered ring, exactly like every other hen aboard.
    persona: She scratches down to the deck plate and looks affronted. She has learned that flying is easier the higher she gets. She is the only one aboard with no views on the destination.
    emoji: 🐔
    stays: [abandoned]
    carrying: []
  - name: goat
    speaks: false
    description: A knee-high white goat, bred down over the centuries to save on hay.
    persona: It has eaten the insulation off everything it can reach. It gazes at the pasture overhead, which looks greener. It has walked there several times.
    emoji: 🐐
    carrying: []
  - name: first captain
    nature: spirit
    comes: [haunted]
    description: A tall woman in a uniform you have seen only as carpet. She is looking over her shoulder, towards the stern.
    persona: I gave the order to light the engines, and I knew I was giving it for people who weren't born. I can't be got out of the water or the bread. I should like to be told that it was all right to do it.
    topics: {launch: It was raining. I didn't think to stand in it., turnover: I left instructions. I put them somewhere very safe., dead: We are all still aboard. There's nowhere else for four light years.}
    emoji: 👻
    carrying: [acorn]
objects:
  - {name: founders' oak, description: "Planted on the day of departure. Having never felt a gale, it has grown as slender as a birch.", affordances: [], size: huge, emoji: 🌳}
  - {name: voyage clock, description: "Two rows of number wheels under a little roof. The lower row has been stuck for some time.", affordances: [], size: large, emoji: 🕰️, text: "YEARS OUT: 287. YEARS TO GO: (each wheel is halfway between two figures)."}
  - {name: barley loaf, description: "A dense round loaf, stamped with its weight and the household it is due to.", affordances: [gettable, food], size: small, emoji: 🍞, fresh: true}
  - {name: wind-up lantern, description: "An original lamp in a wicker body, with a crank of goat's horn.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: beehive, description: "A space helmet on a stand, with a slot cut under the visor and the comb showing through.", affordances: [container], size: medium, emoji: 🐝, properties: [openable], contents: [jar of honey]}
  - {name: jar of honey, description: "Pale bean-flower honey, in a specimen jar that has been refilled for two hundred summers.", affordances: [gettable, food], size: small, emoji: 🍯}
  - {name: plough, description: "Its share has a guard to stop it going deeper than the wiring. The harness is made for four people.", affordances: [], size: large, emoji: 🌾}
  - {name: sickle, description: "Ground from a fan blade, with part of a serial number along the back.", affordances: [gettable, weapon], size: small, emoji: 🌙}
  - {name: linen smock, description: "Homespun and undyed, with two stripes stitched on the shoulder for reasons of tradition.", affordances: [gettable, wearable], size: medium, emoji: 👚}
  - {name: coracle, description: "Half a fuel tank with a plank across it. Paddled steadily in one direction, it comes back.", affordances: [], size: large, emoji: 🛶, properties: [seat]}
  - {name: depth post, description: "A white pole notched at each year's waterline. The top notch is far above your head.", affordances: [], size: large, emoji: 📏, text: "Near the bottom is a red band, and the words ARRIVE BY HERE."}
  - {name: fishing line, description: "Optical fibre wound on a cotton reel, with a bent contact for a hook.", affordances: [gettable], size: tiny, emoji: 🎣}
  - {name: smoked carp, description: "A stiff golden fish with a tag through its tail. The bones are to be handed back.", affordances: [gettable, food], size: small, emoji: 🐟, fresh: true}
  - {name: ship's charter, description: "Twenty articles cut deep in steel, by people who wished to be obeyed for a long time.", affordances: [], size: huge, emoji: 📜, text: "1. Nothing shall be thrown away. 2. No one shall be idle or alone. 3. The purpose of the voyage shall be taught to every child. 4. (ground smooth)"}
  - {name: lottery drum, description: "The inside of a washing machine, mounted on a stand with a silver handle.", affordances: [container], size: large, emoji: 🎰, properties: [openable], contents: [birth token]}
  - {name: birth token, description: "A porcelain bead with a number on it. It is the right to one child, and there is nothing dearer aboard.", affordances: [gettable], size: tiny, emoji: ⚪}
  - {name: population ledger, description: "A tall book in two columns, with a line ruled from each death across to a birth.", affordances: [gettable], size: medium, emoji: 📒, text: "Out, the elder beekeeper, 84, willingly. In, a girl, to be beekeeper. Carried forward, 2,000."}
  - {name: pamphlet, description: "A single sheet of reed paper, printed with a carved potato.", affordances: [gettable], size: tiny, emoji: 📄, text: "WHO HAS SEEN THIS PLANET? WHO SAYS IT WANTS US? Meeting behind the flax shed at dimming."}
  - {name: Earth globe, description: "So many hands have spun it that the land has worn off, and been put back from memory.", affordances: [], size: medium, emoji: 🌍}
  - {name: first reader, description: "A cloth book with a picture on each page, much darned.", affordances: [gettable], size: small, emoji: 📗, text: "A is for Air, that we all have to share. B is for Bulkhead. Do not go in there."}
  - {name: slate, description: "A dead datapad, sanded so that it will take chalk.", affordances: [gettable], size: small, emoji: ⬛, text: "I must not ask what is under the floor. I must not ask what is under the floor. I must not"}
  - {name: toy horse, description: "Carved by a person who had read about them. It has a goat's beard and paws.", affordances: [gettable], size: small, emoji: 🐴}
  - {name: seashell, description: "A real whelk from a real beach, its ridges handled almost flat.", affordances: [gettable], size: tiny, emoji: 🐚, properties: {sound: A soft roar. Children here say that it sounds like the ventilation.}}
  - {name: copying desk, description: "A sloping board with a bead on a string, for keeping one's place on the screen.", affordances: [surface], size: large, emoji: ✍️, contents: [slate, star diary]}
  - {name: reading machine, description: "The last of two hundred. A third of its screen is dark, so that every line must be finished by guesswork.", affordances: [], size: medium, emoji: 🖥️, properties: [device]}
  - {name: relic case, description: "A glass-topped cabinet with a velvet floor and a small, serious lock.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [jar of Earth soil, seashell, bus ticket]}
  - {name: jar of Earth soil, description: "A jam jar of brown dirt, two thirds gone. A grain is put on the tongue of each new captain.", affordances: [gettable], size: small, emoji: 🫙}
  - {name: bus ticket, description: "A slip of pink paper found in a founder's pocket, mounted between sheets of crystal.", affordances: [gettable], size: tiny, emoji: 🎫, text: "ADULT SINGLE. NOT VALID FOR RETURN. Several books have been written on this."}
  - {name: last message from Earth, description: "A fair copy on a roll, with the date in red.", affordances: [gettable], size: small, emoji: 📜, text: "All well here. The department is being reorganised, so there may be a short gap before our next."}
  - {name: cryo casket, description: "Its lid is raised, and the padding holds a deep, exact print of a body. There is a cubby for belongings.", affordances: [container], size: large, emoji: ⚰️, properties: [openable], contents: [family hologram, music player, jumpsuit]}
  - {name: revival lever, description: "A blue handle that moves along a scale from ONE to ALL.", affordances: [], size: medium, emoji: 🕹️, properties: [lever]}
  - {name: sleeper list, description: "A printed roll, thick as a pillow, with ten keepers' notes in the margins.", affordances: [gettable], size: medium, emoji: 📋, text: "3,114, soil chemist, called Smiler. 3,115, magistrate, lamp flickers. 3,116, no trade given. Not to be woken first."}
  - {name: quilted coat, description: "Ankle-length and stuffed with hen feathers. It goes with the job, and has been taken up and let down many times.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: embryo bank, description: "A squat steel tub holding elephants, whales and wasps, in straws.", affordances: [], size: large, emoji: 🧬}
  - {name: sprouting tray, description: "A hundred dimples lined with felt, and a tally of how many came up. The tallies are getting shorter.", affordances: [surface], size: medium, emoji: 🌱, contents: [acorn, seed packet]}
  - {name: acorn, description: "Dipped in wax and threaded on a cord. It is meant for the first hole dug at the other end.", affordances: [gettable], size: tiny, emoji: 🌰}
  - {name: composting cradle, description: "Its lid is engraved with wheat. The inside has been scoured bright by straw.", affordances: [], size: large, emoji: ⚱️, properties: {smell: Leaf mould.}}
  - {name: wall of names, description: "Aluminium tiles the size of a thumb, set in order of dying.", affordances: [], size: huge, emoji: 🪦, text: "The first few hundred give a birthplace. After that there was no need. For year 68 there are three hundred blank tiles."}
  - {name: pear, description: "A long russet pear, ripe at the neck. It is polite to ask whose it is.", affordances: [gettable, food], size: tiny, emoji: 🍐, fresh: true}
  - {name: pruning knife, description: "Once a surgeon's. It has been sharpened down to the width of a grass blade.", affordances: [gettable, weapon], size: tiny, emoji: 🔪}
  - {name: treadle lathe, description: "Built on the bed of a computer-driven one, whose control box now holds rags.", affordances: [], size: large, emoji: ⚙️}
  - {name: parts chest, description: "Two hundred little drawers behind a locking bar. Most contain only a drawing of what used to be there.", affordances: [container], size: large, emoji: 🗃️, properties: [openable], contents: [last bearing, wooden cog, spare fuse]}
  - {name: last bearing, description: "A ring of steel balls in its maker's greased paper, rounder than anything that can now be made.", affordances: [gettable], size: tiny, emoji: ⚙️}
  - {name: ancestral spanner, description: "An ordinary adjustable spanner, with eleven owners' names punched along the handle and room for one more.", affordances: [gettable, weapon], size: small, emoji: 🔧}
  - {name: book of procedures, description: "A maintenance manual, copied by hand, with vines and small animals round the warnings.", affordances: [gettable], size: small, emoji: 📘, text: "Leader: Is the supply isolated? All: It is isolated. Leader: Let us remove the four retaining screws."}
  - {name: wooden cog, description: "Cut from pear, boiled in linseed, and good for about six years.", affordances: [gettable], size: small, emoji: 🪵}
  - {name: course display, description: "A line between two dots, with a small arrow on it. The arrow moves by its own width in a year.", affordances: [], size: large, emoji: 🧭, properties: [device]}
  - {name: turnover switch, description: "A plain black toggle. A little hammer hangs beside it for the glass.", affordances: [], size: small, emoji: 🔘, properties: [lever]}
  - {name: captain's cap, description: "The peak is original. The rest has been renewed in goat felt, with the braid done in straw.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: navigator's note, description: "A slip of real Earth paper, folded so often that it has come into quarters.", affordances: [gettable], size: tiny, emoji: 📝, text: "Captain's eyes only. The first star would not have done. I have aimed us at the next. Add 140 years, and tell them when you think they can bear it."}
  - {name: sighting tube, description: "A length of conduit with cross-hairs of real hair, trained on the place where the ship is going.", affordances: [], size: medium, emoji: 🔭}
  - {name: star diary, description: "A home-sewn book in which one family has noted the brightness of one star for two centuries.", affordances: [gettable], size: small, emoji: 📓, text: "Year 201, as a pinhead. Year 240, the same or a little more. Year 286, I believe I saw my shadow by it."}
  - {name: barricade, description: "Chest high and lashed with flex. It faces the door, and has not a mark on it.", affordances: [], size: huge, emoji: 🚧}
  - {name: mutineers' banner, description: "A bedsheet, stiff with age, lettered in machine oil.", affordances: [gettable], size: medium, emoji: 🏳️, text: SHOW US THE FIGURES.}
  - {name: pipe spear, description: "A length of water pipe cut off on the slant, used chiefly on rats.", affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: dried mushrooms, article: some, description: "White caps threaded on a wire, leathery and tasting of cellar.", affordances: [gettable, food], size: small, emoji: 🍄}
  - {name: lander, description: "A fat black-bellied glider with two hundred seats. It has one journey in it.", affordances: [], size: huge, emoji: 🛬}
  - {name: arrival chest, description: "Sealed with lead and stencilled DAY ONE. Its corners are rounded from being sat on.", affordances: [container], size: large, emoji: 📦, properties: [openable], contents: [umbrella, binoculars, bottle of champagne]}
  - {name: umbrella, description: "A black folding thing with ribs. Several theories are held about it.", affordances: [gettable], size: small, emoji: ☂️}
  - {name: bottle of champagne, description: "Green glass with a wired cork. A label says that it is for whoever gets there, with love.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: landing drill, description: "A card on a neck string, learned by every child as a skipping rhyme.", affordances: [gettable], size: tiny, emoji: 🪪, text: "Walk, don't run, and don't look high. The thing above is called the sky. It has no roof. It will not fall. Hold hands, and keep beside the wall."}
  - {name: milestone, description: "A block of fused slag with an arrow on each side.", affordances: [], size: medium, emoji: 🪨, text: "THIS STONE, 2 KM EITHER WAY."}
