setting:
  name: Church and Cemetery
  description: An old church still in use, with its tower, crypt and hall, and the burial ground that has spread round it.
  entrance: Cemetery Gates
  near: [english-village, high-street, city-park]
  keys:
    church key: Nine inches of black iron, which turns the wrong way.
    vault key: Green bronze, with a family crest in the bow and wax in the wards.
    tower key: Tied to a tuft of red, white and blue wool from an old bell rope.
    vestry key: An ordinary modern one, on a ring with a plastic fish.
  doors:
    studded oak door: Grey with age, with a ring handle that lifts a latch like a gunshot.
    wrought-iron gate: Its bars end in lilies, and are painted over many layers of rust.
    low arched door: The stone above it is stained by eight centuries of foreheads.
  themes:
    - a church
    - a graveyard
    - a cemetery at midnight
    - an old cathedral
    - a haunted churchyard
    - a funeral where the coffin is empty
    - a priest hears a murderer's confession
    - a country parish church
    - a vampire sleeps in the family crypt
    - a wedding day at the chapel
    - a boy raised by ghosts among the tombs
    - an exorcism
    - a relic stolen from the altar
    - the bells ring by themselves
    - a gravedigger's night's work
    - an overgrown Victorian cemetery in London
    - a crime-solving vicar
    - a Catholic church in Poland on All Souls' Night
    - a Templar secret under the church floor
    - looking for my grandmother's grave
    - midnight mass on Christmas Eve
    - an abandoned church
    - mausoleums and stone angels in Paris
    - goth teenagers dare each other to stay in the boneyard
    - seeking sanctuary
    - grave robbers
    - a statue of the Virgin begins to weep
    - rivalry in the church choir
    - a necropolis
    - a small-town Sunday service
  loose:
    - a synagogue
    - a convent
    - a war cemetery
    - a pilgrimage shrine
    - a seminary
    - a pet cemetery
    - a cult's meeting house
    - a gospel mission hall
    - a bishop's palace
locations:
  - name: Cemetery Gates
    description: Iron gates wide enough for a hearse hang between piers carved with upturned torches. A parish noticeboard stands on one side and a standpipe on the other, with a row of hooks for cans. Over the wall the tower shows above the yews.
    life: A long black car is waiting at the kerb with its engine off, and the driver is eating a pasty out of sight.
    background: The gates are locked at dusk, after a handbell has been rung round the paths. About twice a year somebody does not hear it.
    moods:
      abandoned: Ivy has tied the gates together, and the gap beside the hinge is worn smooth.
      night: The chain is on, and the street lamp lights the first three rows of stones.
      snowbound: One line of footprints comes out. None goes in.
    scenery: {piers: The torches are upside down to show that they have been put out., wall: It bulges. The ground inside is four feet higher than the street.}
    indoors: false
    level: 0
    look: graveyard
    tags: [gates, entrance, lychgate, cemetery, churchyard, railings]
    neighbors: [Churchyard, Yew Walk, Parish Hall, Car Park, Side Street]
    characters: [undertaker, widow, crow]
    objects: [parish noticeboard, standpipe, hearse, watering can, bunch of chrysanthemums]
  - name: Churchyard
    description: Headstones lean at all angles in the hummocky grass, right up to the buttresses. A table tomb stands by the porch with one corner of its lid broken away. The yew tree is hollow, and older than the church.
    life: Rooks are arguing overhead, and last Saturday's confetti is stuck in the grass.
    background: There are four hundred stones and about ten thousand people. The north side was kept for strangers and the unbaptised.
    moods:
      abandoned: Cow parsley and brambles have closed over everything but the tops of the crosses.
      haunted: The grass on each mound is rising and falling, slowly and in time.
      festive: Bells are tumbling overhead, and a photographer is trying to keep the graves out of the picture.
    scenery: {buttresses: One has grooves where arrows were sharpened., grass: It is noticeably lusher in oblongs., porch: "Stone benches, a boot scraper and a swallow's nest."}
    indoors: false
    level: 0
    look: graveyard
    tags: [graveyard, graves, tombstones, headstones, yew, burial ground]
    neighbors: [Cemetery Gates, Nave, Yew Walk, Row of Graves]
    characters: [gravedigger, goth teenager, crow, churchyard watcher]
    objects: [table tomb, yew tree, leaning headstone, bench, grave rubbing]
  - name: Nave
    description: Round pillars march up both sides under a roof like an upturned boat. Each pew has a door and a number. The font stands at the back and the pulpit at the front, and a stained-glass window fills the whole end wall.
    life: It smells of cold stone and polish, and coloured light is creeping across the floor.
    background: It has been added to in every century and finished in none. The congregation is thirty, or five hundred at Christmas.
    moods:
      abandoned: Slates lie smashed in the aisle, and ferns are growing from the tops of the pillars.
      burnt: The roof is open to the sky, and its lead has run down the walls and set.
      festive: Every pew is crammed, and a flame is being passed back from candle to candle.
    scenery: {pillars: One has a leafy face near the top with its tongue out., roof: Angels hold the ends of the beams. They are peppered with old shot., wall: Patches of a painted Doom show through the limewash.}
    indoors: true
    level: 0
    look: stone
    tags: [church, pews, aisle, cathedral, chapel, congregation, worship]
    neighbors: [Churchyard, Chancel, Lady Chapel, Organ Loft, Ringing Chamber]
    characters: [priest, verger, flower arranger, tourist]
    objects: [pew, font, pulpit, stained-glass window, poor box, bible]
  - name: Chancel
    description: Beyond a carved screen, choir stalls face each other across a pavement of worn tiles. Three steps go up to the altar, behind a brass rail. A stone knight lies in a recess of the wall with a dog at his feet.
    life: A red lamp burns on a chain, and the flowers have just been changed.
    background: The altar slab was buried under the path to save it from reformers, and dug up three hundred years later by men laying a drain.
    moods:
      abandoned: The altar is bare, and an owl has been using the top of the screen.
      haunted: The seats of the stalls are tipping down one after another, as if a procession were filing in.
      night: The one red lamp makes the rest of the church enormous.
    scenery: {stalls: Under one seat a fox is preaching to geese., screen: The saints along the bottom have had their eyes scratched out., tiles: One by the step sounds different.}
    indoors: true
    level: 0
    look: stone
    tags: [altar, sanctuary, choir, communion, church, holy]
    neighbors: [Nave, Vestry, Crypt]
    characters: [priest, chorister, flower arranger]
    objects: [altar, stone knight, thurible, hymn book, kneeler]
  - name: Lady Chapel
    description: A low side chapel is vaulted in blue with gilt stars. A statue of the Virgin stands over an iron candle stand, with tin hearts nailed up all round her. The confessional is built into the corner like a double wardrobe.
    life: A few small flames lean in the draught, and a murmur stops as you come near.
    background: Each heart is for a prayer that was answered. People who never come to a service slip in here with their shopping.
    moods:
      abandoned: The stars have flaked off the vault and lie about the floor.
      haunted: The statue's cheeks are wet, and the curtain of the confessional is swinging.
      burnt: The fire began here. The hearts are black, and the statue is not even smudged.
    scenery: {hearts: Among them are a tin leg and a tin motorbike., stars: Soot has put out the ones in the middle.}
    indoors: true
    level: 0
    look: stone
    tags: [chapel, side chapel, confessional, shrine, candles, prayer]
    neighbors: [Nave, Vestry]
    characters: [nun, widow, priest]
    objects: [statue of the Virgin, candle stand, confessional, rosary, prayer card, bottle of holy water]
  - name: Vestry
    description: A vestment chest with wide, shallow drawers takes up one side of this cramped stone room. The parish safe is sunk in the wall opposite. Photographs of past clergy go round above the coat pegs, and the little sink drains straight into the earth.
    life: Coins are being stacked in tens on the table, and a kettle is coming to the boil.
    background: Every bride for two hundred years has signed her old name here for the last time, with a pen that does not work well.
    moods:
      abandoned: A row of surplices has gone green on the pegs.
      flooded: The bottom drawers have floated out, trailing purple dye.
      festive: Twelve children are being pinned into tea towels and wings.
    scenery: {photographs: There is a gap in the nineteen-fifties with a nail in it., pegs: The choir's are lower down and have chewing gum under them.}
    indoors: true
    level: 0
    look: stone
    tags: [sacristy, robing room, vestments, registers, office, church]
    neighbors: [Chancel, Lady Chapel, Boiler Room]
    characters: [verger, priest, chorister]
    objects: [vestment chest, parish safe, sink, communion wine, sermon notes, collection plate, torch]
  - name: Organ Loft
    description: A narrow gallery is almost filled by the pipe organ, whose front rank rises to the roof. The player sits with their back to the drop, and follows the service in a driving mirror. Music is heaped on every stair.
    life: The blower sighs, and the same four bars are being tried again with different feet.
    background: It was pumped by hand until the war. The boys who did it cut their names behind the case, with the lengths of the sermons.
    moods:
      abandoned: The tallest pipes have buckled under their own weight and lean out over the rail.
      haunted: One low note is sounding, and a pedal is down with nothing on it.
      snowbound: The cold has put the whole instrument out of tune, and there are mittens on the keys.
    scenery: {mirror: It came off a van and shows the altar., stair: "Wedding marches at the top, where they can be reached."}
    indoors: true
    level: 1
    look: timber
    tags: [organ, choir loft, gallery, music, balcony, pipes]
    neighbors: [Nave, Ringing Chamber]
    characters: [organist, chorister]
    objects: [pipe organ, sheet music, organ shoes, bag of peppermints, hymn book]
  - name: Ringing Chamber
    description: Eight bell ropes come down through holes in the ceiling of a square whitewashed room, and are looped up in a ring. A peal board hangs on each wall. The tower clock has its works here, in a glass case like a bookshelf.
    life: The clock takes a heavy step every two seconds, and the ropes stir slightly.
    background: A full peal is over five thousand changes, none repeated, and takes three hours from memory. The ringers traditionally leave before the service.
    moods:
      abandoned: The ropes have rotted through and lie in eight heaps.
      haunted: One rope is going up and down by itself, and no sound comes from above.
      festive: There is a barrel in the corner, and the old year is about to be rung out.
    scenery: {holes: Each is lined with a wooden boss worn oval., case: A note inside asks that the pennies be left on the pendulum.}
    indoors: true
    level: 1
    look: timber
    tags: [tower, bell ringers, ropes, clock, ringing room, church]
    neighbors: [Nave, Organ Loft, Bell Tower]
    characters: [bell-ringer, verger]
    objects: [bell ropes, peal board, tower clock, handbell, bench]
  - name: Bell Tower
    description: The bells hang in an oak frame, each beside a wheel taller than you are. The tenor bell has the middle pit. Slate louvres slice the view into strips, and through one of them a gargoyle can be seen from behind.
    life: Wind blows straight through, and the bronze hums with it.
    background: Bells left mouth upwards will swing at a touch, with the weight of a car. Nobody is allowed up here when they are.
    moods:
      abandoned: Jackdaws have dropped in sticks until the smaller bells are buried.
      snowbound: Snow has blown between the slats and lies on the shoulder of each bell.
      night: Bats are pouring out through the louvres like smoke.
    scenery: {louvres: The whole cemetery is laid out below like a seating plan., frame: It is pegged together and moves an inch when they ring.}
    indoors: true
    level: 2
    look: stone
    tags: [belfry, steeple, spire, bells, tower, gargoyles]
    neighbors: [Ringing Chamber, Roof]
    characters: [bell-ringer, pigeon, crow]
    objects: [tenor bell, gargoyle, leather muffle, rope, spanner]
  - name: Crypt
    description: Squat columns carry a vault so low that the ribs begin at your shoulder. A lead coffin lies on trestles in one bay, and in the next a wall of skulls is stacked to the roof. A reliquary stands in a barred niche at the end.
    life: It is the same temperature all year, and footsteps cross overhead like slow knocking.
    background: This was the first church, and the rest was built on top. The bones were brought in as the churchyard was dug over for newcomers.
    moods:
      abandoned: Part of the stack has slid, and skulls have rolled to the foot of the steps.
      flooded: The coffin has lifted off its trestles and is knocking against a column.
      haunted: There is a gap in the stack, the size of your head, that was not there as you came in.
    scenery: {columns: No two match. One is Roman and upside down., niche: The step in front is hollowed by knees.}
    indoors: true
    level: -1
    dark: true
    look: stone
    tags: [crypt, catacombs, ossuary, undercroft, tomb, bones, vault]
    neighbors: [Chancel, Boiler Room]
    characters: [verger, nun, rat, churchyard watcher]
    objects: [lead coffin, wall of skulls, reliquary, candle, nativity donkey]
  - name: Parish Hall
    description: A tin-roofed hall has a stage at one end and a serving hatch at the other, with badminton lines between. The tea urn stands in the hatch. A trestle table is left up permanently, because of what it does to fingers.
    life: Green cups are being set out in rows, for the funeral at two and the toddlers at four.
    background: It was put up as a temporary measure in 1921. More of the parish comes here in a week than enters the church in a year.
    moods:
      abandoned: A loop of bunting hangs down to a floor that has heaved into waves.
      snowbound: Camp beds cover the badminton court, and there is soup for anyone who knocks.
      flooded: The jumble has been lifted on to the stage, and chairs are drifting below it.
    scenery: {stage: The back half of a pantomime cow is kept under it., lines: The ceiling is too low for the game.}
    indoors: true
    level: 0
    look: timber
    tags: [church hall, community hall, wake, jumble sale, sunday school, tea]
    neighbors: [Cemetery Gates, Kitchen, Toilets]
    characters: [flower arranger, widow, bell-ringer, pensioner]
    objects: [tea urn, trestle table, row of chairs, order of service, black veil]
  - name: Avenue of Tombs
    description: Little temples and Gothic porches line a sunken street, each with a surname over the door. Between them rise obelisks and draped urns. A stone angel kneels at the crossroads, with her face in the crook of her arm.
    life: A guided walk is moving off round the corner, and a wren is shouting from an urn.
    background: Plots here were sold for ever, at the price of a town house. Most of the families lasted another sixty years.
    moods:
      abandoned: Ash trees have grown up through the roofs and are wearing them as collars.
      haunted: The angel has lifted her head.
      night: The white marble keeps a faint glow after everything else has gone.
    scenery: {obelisks: Each is a few inches taller than the one put up before it., urns: Solid all through., temples: One has a letter box.}
    indoors: false
    level: 0
    look: graveyard
    tags: [cemetery, necropolis, monuments, tombs, angels, victorian]
    neighbors: [Yew Walk, Mausoleum, Row of Graves]
    characters: [stonemason, goth teenager, cemetery fox]
    objects: [stone angel, poet's grave, mason's chisel, mallet, grave lantern]
  - name: Mausoleum
    description: Behind bronze doors is a marble room the size of a railway compartment, with shelves in place of seats. A velvet coffin lies on the lowest. There is a prayer stool for visitors, and a funeral urn in the window recess.
    life: Dead leaves scrape round the floor in the draught from the keyhole.
    background: It was built for twelve and holds seven. The founder dreaded being buried alive, and had a bolt fitted on the inside.
    moods:
      abandoned: A shelf has given way and let one generation down on to another.
      haunted: The dust on the lid is marked with eight fingers, from underneath the edge.
      flooded: Rainwater stands on the marble, and the velvet has drawn it up like a wick.
    scenery: {shelves: The top one is only two feet long., doors: The bolt on the inside is bright with use.}
    indoors: true
    level: 0
    dark: true
    look: marble
    tags: [tomb, family vault, sepulchre, coffin, vampire, crypt]
    neighbors: [Avenue of Tombs, Yew Walk]
    characters: [goth teenager, undertaker]
    objects: [velvet coffin, prayer stool, funeral urn, wax wreath, crowbar]
  - name: New Graves
    description: The stones in this field are black and polished, and stand back to back in straight rows. The latest mounds have only wooden crosses. At the end of the line is an open grave, with planks along its edges and the spoil heaped on boards.
    life: Cellophane crackles on the flowers, and a toy windmill is spinning on a very short plot.
    background: The ground must settle for a year before it will bear a stone. There is room for about nine years more.
    moods:
      abandoned: The mounds have sunk to hollows, and plastic roses have blown into the hedge.
      flooded: The hole is full to the brim with yellow water.
      festive: Every grave has its lamps and its family, who have brought chairs and a picnic.
    scenery: {stones: Many have a photograph. Several have one half left blank., spoil: "A foot of loam, and then clay like cheese."}
    indoors: false
    level: 0
    look: graveyard
    tags: [open grave, funeral, burial, graveside, cemetery, mourning]
    neighbors: [Row of Graves, Gravedigger's Hut]
    characters: [gravedigger, undertaker, widow]
    objects: [open grave, wooden cross, funeral wreath, lowering straps, grave lantern, shovel]
  - name: Gravedigger's Hut
    description: A brick hut with one barred window backs on to the boundary wall. Shoring boards are stacked along one side, with a roll of artificial grass. A burial plan is tacked up over an armchair that has lost its castors.
    life: A paraffin heater pops, and clay is drying on a pair of trousers.
    background: It was built as a watch house, against body snatchers. The slot under the window was for the gun.
    moods:
      abandoned: A robin has nested in the pocket of the coat behind the door.
      snowbound: A bag of charcoal has been got out, for thawing the next plot.
    scenery: {boards: Clay has given them all the same colour., armchair: It was left at the gates with no message.}
    indoors: true
    level: 0
    look: brick
    tags: [sexton's hut, tool shed, groundskeeper, watch house, hut]
    neighbors: [New Graves, Yew Walk]
    characters: [gravedigger, stonemason, cat]
    objects: [burial plan, roll of artificial grass, grave spade, sounding rod, flask of tea, camping lantern, rubber boots]
  - name: Yew Walk
    filler: true
    description: Clipped yews have swollen until they nearly meet across the gravel. Nothing grows beneath them. Old footstones have been used to edge the path.
    life: Thrushes are busy in the hedge, spitting out pips.
    background: It is just wide enough for six people carrying something.
    moods:
      abandoned: The yews have met, and must be gone through bent double.
    scenery: {yews: Hollow and dusty inside., footstones: Initials and a year apiece.}
    indoors: false
    level: 0
    look: graveyard
    tags: [path, avenue, yews, cemetery, walk]
    neighbors: [Cemetery Gates, Churchyard, Avenue of Tombs, Gravedigger's Hut]
    characters: [cemetery fox]
    objects: [bench, watering can]
  - name: Row of Graves
    filler: true
    description: A mown strip runs between granite kerbs filled with green chippings. Some of the crosses have been laid flat by the council, with a yellow tag on each.
    life: A strimmer drones a few rows away.
    background: Everyone faces the same way, so as to sit up towards the dawn.
    moods:
      abandoned: The kerbs can be found only with the shins.
    scenery: {chippings: Like bath salts., crosses: "Fell asleep, they say, and Called home."}
    indoors: false
    level: 0
    look: graveyard
    tags: [graves, path, headstones, plots, cemetery]
    neighbors: [Churchyard, Avenue of Tombs, New Graves]
    characters: [crow]
    objects: [leaning headstone, jam jar]
characters:
  - name: priest
    description: A big, tired man with a cardigan under his cassock and candle wax down one sleeve.
    persona: I was ordained to save souls, and I know a great deal about guttering. I have five churches and one car. People tell me things at bus stops that they wouldn't tell a doctor.
    topics: {confession: I couldn't tell you if I wanted to. There's one I have wanted to for a week., ghosts: The diocese has a man for that. He usually finds it's the pipes., faith: It comes and goes. I turn up either way.}
    emoji: ✝️
    stays: [night]
    carrying: [sermon notes, bottle of holy water]
    wearing: [cassock]
  - name: verger
    description: A small woman in a black gown and crêpe soles, who appears wherever something is about to be touched.
    persona: Clergy come and go, and I show them where things are. I unlock at seven and lock at dusk, and I look under every pew. There is a right way to put out a candle.
    topics: {silver: It comes out for Easter. The everyday one is plate., crypt: Mind your head. I count the skulls every spring and I wish I got the same answer., keys: There are nineteen and I have found doors for eighteen.}
    emoji: 🗝️
    carrying: [candle snuffer, bunch of keys]
  - name: gravedigger
    description: A short man with tremendous shoulders, and clay in the creases of his neck.
    persona: They can't get the machine between the old stones, so there's still me. Six hours for a double, with the sides like a cut cake. I've never had a complaint from a customer.
    topics: {grave: It's seldom six feet. Four and a half does for one., plan: It says that corner's empty. My rod says otherwise., night: It's the quietest place in town. It's the living climb the wall.}
    emoji: ⚰️
    stays: [night]
    wielding: [grave spade]
    wearing: [rubber boots]
  - name: undertaker
    description: A composed woman in a tailcoat and striped trousers, who has guessed your height to the half inch.
    persona: We are the fourth generation, and I played shop in the showroom. I walk in front of the car for the first hundred yards. I always carry a spare black tie and a screwdriver.
    topics: {coffin: My bearers can tell to a few pounds. They said Tuesday's was light., families: The ones who cry are fine. I watch the one making the sandwiches., hearse: It has done nine thousand miles and never been in top gear.}
    emoji: 🎩
    carrying: [order of service, screwdriver]
    wearing: [top hat]
  - name: organist
    description: A stooping man in fingerless gloves, whose feet move about under him while he talks.
    persona: I once improvised for fifty minutes while a bride was found. The congregation is always half a beat behind, and I drag them like a sledge. During the sermon I do the crossword.
    topics: {organ: Nineteen hundred pipes and a moth in one of them., choir: Four sopranos who aren't speaking and a bass who is deaf., mirror: I see a woman in the back pew in it. I've given up turning round.}
    emoji: 🎹
    carrying: [sheet music, bag of peppermints]
    wearing: [organ shoes]
  - name: chorister
    description: A boy of eleven with a ruff, a scabbed chin and football socks showing under his robe.
    persona: We get paid for weddings and more for funerals. I've got the solo unless my voice goes. You can get a whole comic inside the anthem book.
    topics: {knight: If you put your ear on him you can hear the boiler. I think it's the boiler., tile: It lifts up. We keep sweets there and there's steps., incense: If you swing it right round nothing falls out. Usually.}
    emoji: 👦
    carrying: [hymn book, chewing gum]
    wearing: [surplice]
  - name: flower arranger
    description: A formidable woman in a quilted waistcoat, with wire in her mouth and wet cuffs.
    persona: I have done the altar for thirty-one years, and newcomers may start on a windowsill. One hears everything from behind a pedestal. I don't repeat it, except to be helpful.
    topics: {flowers: None in Lent and never red with white., gossip: Someone leaves roses on the doctor's grave and it is not his wife., priest: A dear man. We shall soon have him trained.}
    emoji: 💐
    carrying: [secateurs, bunch of chrysanthemums]
  - name: bell-ringer
    description: A wiry woman with rolled sleeves and a callus across each palm, who teaches mathematics during the week.
    persona: It's nothing to do with tunes, it's permutations. Strength doesn't come into it either. If the rope ever gets away from you, let go, or you'll meet the ceiling.
    topics: {bells: The tenor is called Gabriel and weighs a ton., tolling: Nine for a man and six for a woman. Then one for each year., midnight: It rang six and then twenty-four last week. I had the only key.}
    emoji: 🔔
    carrying: [handbell, leather muffle]
  - name: nun
    description: An old sister in a short grey veil and running shoes, with a bus pass on a string.
    persona: There were forty of us, and now we fit in a taxi. I do the prison on Mondays and the night shelter after. I am very hard to shock, but do have a go.
    topics: {relic: It's the saint's finger. She has fourteen that I know of., prayer: Mostly I just sit there and so does He., statue: There's a gutter behind her. I don't see why that should rule it out.}
    emoji: 🙏
    stays: [night]
    carrying: [rosary, prayer card]
  - name: widow
    description: A neat woman in her good coat, with kitchen scissors and a scrubbing brush in her bag.
    persona: I come on Thursdays and tell him the news. He listens about as much as he ever did. My name's on the stone already, which saves a bit.
    topics: {husband: Forty-six years. I still do two cups., flowers: There were some here before me again. No card., neighbours: I tidy the boy next to him too. His people moved away.}
    emoji: 🖤
    carrying: [jam jar, photograph]
    wearing: [black veil]
  - name: stonemason
    description: A dusty young woman in knee pads, with a pencil behind each ear.
    persona: I charge by the letter, and it does concentrate people. I make them spell it out and sign. There's no rubbing out in this job.
    topics: {headstones: Slate will last for ever. Marble goes to sugar in a hundred years., angel: I put her finger back on twice. It was pointing somewhere else the second time., symbols: A broken column means young. Clasped hands means wait for me.}
    emoji: 🪦
    carrying: [mason's chisel, mallet]
  - name: goth teenager
    description: A girl in a long black coat and a great deal of eyeliner, with a packed lunch from her mother.
    persona: It's the only place where nobody tells me to cheer up. I read the names out, so they get said. I pick up the cans too, but don't spread that around.
    topics: {mausoleum: The leaves in front of the door get swept aside. In a curve., poet: He died at twenty-six. The poems aren't very good but still., wall: There's a place behind the compost where you can get over.}
    emoji: 🦇
    stays: [night]
    carrying: [grave rubbing, sandwich]
  - name: cemetery fox
    description: A thin dog fox with a torn ear, trotting along the tops of the kerbs.
    persona: I live under an alderman. Every day people bring things and leave them, and hardly any can be eaten. That flat one holds the warmth until midnight.
    speaks: false
    emoji: 🦊
    stays: [abandoned, night]
    carrying: []
  - name: churchyard watcher
    article: the
    description: A woman in a hospital nightdress and a good pair of shoes, standing where the shadow of the tower falls.
    persona: The last one buried keeps the gate until the next one comes. They closed the old ground the week after me. I have been on duty for some time.
    topics: {duty: I see that they all stay in. One of them is a trial., relief: It only wants one more burial on this side of the wall. You look pale., bell: They never rang for me. I have had to do it myself.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [grave lantern]
objects:
  - {name: parish noticeboard, description: "Gold lettering on black, with a painted thermometer for the roof fund that has stuck at the bulb.", affordances: [], size: large, emoji: 🪧, text: "Sundays at 8 and 10.30. Gates close at dusk. Glass, gnomes and solar lights will be removed from graves."}
  - {name: standpipe, description: "A brass tap on a post, lagged with sacking.", affordances: [], size: medium, emoji: 🚰, properties: [source]}
  - {name: hearse, description: "Twenty feet of black lacquer and plate glass, with rollers set in a walnut deck.", affordances: [], size: huge, emoji: 🚘}
  - {name: watering can, description: "Green plastic, with PLEASE RETURN painted on both sides and no rose.", affordances: [gettable], size: medium, emoji: 🚿, properties: [vessel]}
  - {name: bunch of chrysanthemums, description: "Bronze and white, in garage cellophane with the price half picked off.", affordances: [gettable], size: small, emoji: 💐, fresh: true}
  - {name: table tomb, description: "A stone box carved with hourglasses. The gap at the corner would admit an arm.", affordances: [container], size: huge, emoji: 🪦, contents: [love letter, bottle of beer]}
  - {name: love letter, description: "Folded small inside a sandwich bag, against the damp.", affordances: [gettable], size: tiny, emoji: 💌, text: "Not after choir, she is watching. Thursday, by the angel. Burn this, you never do."}
  - {name: yew tree, description: "Thirty feet round, split into a ring of red, sinewy trunks with room for a dozen people inside.", affordances: [], size: huge, emoji: 🌲}
  - {name: leaning headstone, description: "Scabbed with orange lichen, with a winged skull at the top that looks quite cheerful.", affordances: [], size: large, emoji: 🪦, text: "As you are now, so once was I. As I am now. The rest has sunk below the turf."}
  - {name: grave rubbing, description: "Black wax on lining paper, which has brought up words that cannot be seen on the stone.", affordances: [gettable], size: small, emoji: 📜, text: "Also of ELIZA, his wife, who is not here."}
  - {name: pew, description: "Black oak, with a ledge that catches the spine and a sailing ship scratched under the book rest.", affordances: [surface], size: large, emoji: 🪑, properties: [seat], contents: [hymn book, kneeler, umbrella]}
  - {name: font, description: "A lead-lined stone tub carved with dragons. It has the staples for a lock, to stop the water being stolen for charms.", affordances: [], size: large, emoji: ⛲, properties: [source]}
  - {name: pulpit, description: "An eight-sided oak tub up six steps, with a bracket for an hourglass.", affordances: [], size: huge, emoji: 🎙️}
  - {name: stained-glass window, description: "The dead are climbing out of their graves in ruby and blue. One has been mended with the head of a sheep.", affordances: [], size: huge, emoji: 🪟}
  - {name: poor box, description: "A hollowed log bound in iron, with three hasps and a slot worn wide.", affordances: [container], size: medium, emoji: 🪙, properties: [openable], contents: [handful of coins, gold ring]}
  - {name: bible, description: "A lectern copy with brass corners and a ribbon as wide as a belt.", affordances: [gettable], size: medium, emoji: 📖, text: "It lies open at Ezekiel. Son of man, can these bones live? In the margin, in pencil: slower here."}
  - {name: hymn book, description: "Red cloth, with the spine held on by tape. It opens by itself at the harvest ones.", affordances: [gettable], size: small, emoji: 📕}
  - {name: kneeler, description: "A hard little cushion worked in wool with a tractor and a pair of initials.", affordances: [gettable], size: small, emoji: 🟥}
  - {name: altar, description: "One slab of grey stone, cut with five small crosses, under a linen cloth.", affordances: [surface], size: huge, emoji: ⛪, contents: [crucifix, brass candlestick, candle]}
  - {name: crucifix, description: "Ebony, with a silver figure whose feet have been polished almost away.", affordances: [gettable], size: small, emoji: ✝️}
  - {name: brass candlestick, description: "Two feet tall and weighted with lead, with a spike at the top.", affordances: [gettable, weapon], size: medium, emoji: 🕯️}
  - {name: stone knight, description: "He lies in mail with his legs crossed, in the act of drawing his sword. Initials cover him like a rash.", affordances: [], size: huge, emoji: 🗿}
  - {name: thurible, description: "A pierced brass pot on four chains, tarry inside and dented by the end of a pew.", affordances: [gettable], size: small, emoji: ⚱️, properties: {smell: "Frankincense and charcoal."}}
  - {name: statue of the Virgin, description: "Painted limewood, with a country girl's red cheeks. A pale streak runs down from each eye.", affordances: [], size: large, emoji: 🙏}
  - {name: candle stand, description: "Three tiers of iron cups, bearded with old wax, above a slot for coins.", affordances: [surface], size: large, emoji: 🕯️, contents: [votive candle, box of matches]}
  - {name: votive candle, description: "A stub in a red glass, good for about four hours of asking.", affordances: [gettable], size: tiny, emoji: 🕯️, properties: [light]}
  - {name: confessional, description: "Two dark stalls with a pierced zinc panel between. Only one has a cushion.", affordances: [], size: huge, emoji: 🚪, properties: [seat]}
  - {name: rosary, description: "Olive-wood beads, the first of each ten worn smaller than the rest.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: prayer card, description: "One of those left out to be filled in and pinned up.", affordances: [gettable], size: tiny, emoji: 📇, text: "Please pray for: my brother, who did not mean it. And that they don't drain the pond."}
  - {name: bottle of holy water, description: "Clear plastic, moulded as a saint, whose blue crown unscrews.", affordances: [gettable], size: tiny, emoji: 💧}
  - {name: vestment chest, description: "A drawer each for green, white, red and purple, laid flat between sheets of tissue.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [cassock, surplice, embroidered stole]}
  - {name: cassock, description: "Black serge to the ankle, with thirty-three buttons and shiny knees.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: surplice, description: "A white linen tent with sleeves, scorched at one cuff.", affordances: [gettable, wearable], size: small, emoji: 👚}
  - {name: embroidered stole, description: "A long band of purple silk and gold thread, cut from somebody's wedding train and dyed.", affordances: [gettable, wearable], size: small, emoji: 🧣}
  - {name: parish safe, description: "A green iron door with a brass fist for a handle, lined inside with baize.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [silver chalice, burial register]}
  - {name: silver chalice, description: "Hand-beaten, and gilt within. It spent one civil war at the bottom of a well.", affordances: [gettable], size: small, emoji: 🏆, properties: [vessel]}
  - {name: burial register, description: "Eight to a page, in the hands of eleven successive clergy.", affordances: [gettable], size: medium, emoji: 📒, text: "No. 611 and No. 640 are the same name, the same age and the same plot, three weeks apart."}
  - {name: communion wine, description: "Sweet, brown and strong. The level has been marked on the label in pencil.", affordances: [gettable, drink], size: small, emoji: 🍷, article: some}
  - {name: sermon notes, description: "Three points on the back of a builder's estimate.", affordances: [gettable], size: tiny, emoji: 📝, article: some, text: "1. Forgiveness. 2. Story about the lawnmower. 3. Do not look at Mr H. while saying this."}
  - {name: collection plate, description: "Brass, with a disc of felt in the bottom so that small coins need not be ashamed.", affordances: [gettable], size: small, emoji: 🥏}
  - {name: candle snuffer, description: "A brass cone on five feet of pole, with a taper holder on the back.", affordances: [gettable], size: medium, emoji: 🔔}
  - {name: pipe organ, description: "Three yellowed keyboards between banks of stops, with names like Bourdon and Vox Humana.", affordances: [], size: huge, emoji: 🎹, properties: [device]}
  - {name: sheet music, description: "A fugue, grey with fingerings, with a pair of spectacles drawn over the hard bar.", affordances: [gettable], size: small, emoji: 🎼, article: some}
  - {name: organ shoes, description: "Narrow, with suede soles and a built-up heel. They have never been out of doors.", affordances: [gettable, wearable], size: small, emoji: 👞, article: some}
  - {name: bag of peppermints, description: "The hard white kind. One lasts exactly a sermon.", affordances: [gettable, food], size: tiny, emoji: 🍬}
  - {name: bell ropes, description: "Hemp, each with a yard of striped wool woven in where the hands go.", affordances: [], size: large, emoji: 🪢, article: some, properties: [lever]}
  - {name: peal board, description: "A black panel lettered in gold, with eight names down the side.", affordances: [], size: large, emoji: 🪧, text: "5,040 changes in 3 hours 4 minutes, half-muffled, for the six of this band who did not come home."}
  - {name: tower clock, description: "Brass wheels in a green iron bed, with a crank that takes two hundred turns each week.", affordances: [], size: huge, emoji: 🕰️}
  - {name: handbell, description: "It has a leather loop for a handle, and is carried round the paths at closing time.", affordances: [gettable], size: small, emoji: 🔔}
  - {name: tenor bell, description: "A ton of grey-green bronze, with a band of crowned letters round its shoulder.", affordances: [], size: huge, emoji: 🔔, text: "I TO THE CHURCH THE LIVING CALL, AND TO THE GRAVE DO SUMMON ALL."}
  - {name: gargoyle, description: "A crouching thing with a lead pipe in its jaws. The mason finished the back, though it was never meant to be seen.", affordances: [], size: large, emoji: 👹}
  - {name: leather muffle, description: "A thick cup with two straps, buckled on to a clapper for funerals.", affordances: [gettable], size: small, emoji: 🥊}
  - {name: lead coffin, description: "Shaped to the body and soldered down the side. It has swollen.", affordances: [], size: large, emoji: ⚰️}
  - {name: wall of skulls, description: "Courses of heads alternate with courses of thigh bones, as neat as a woodpile.", affordances: [], size: huge, emoji: 💀}
  - {name: reliquary, description: "A little gilt house with a crystal window, and sockets where most of the garnets were.", affordances: [container], size: medium, emoji: ⚜️, properties: [openable], contents: [saint's finger bone, pilgrim badge]}
  - {name: saint's finger bone, description: "An inch of brown bone, tied to a cushion with red silk and sealed by a bishop.", affordances: [gettable], size: tiny, emoji: 🦴}
  - {name: pilgrim badge, description: "A scallop of soft grey pewter, with the pin bent over.", affordances: [gettable, wearable], size: tiny, emoji: 🐚}
  - {name: nativity donkey, description: "Chipped plaster, stored down here for eleven months of the year with a bag over its head.", affordances: [gettable], size: medium, emoji: 🫏}
  - {name: tea urn, description: "Five gallons of dented steel, with a saucer kept under the tap.", affordances: [], size: medium, emoji: 🫖, properties: [device, source]}
  - {name: trestle table, description: "Splintery deal, with the drawing pins of many paper cloths along its edge.", affordances: [surface], size: large, emoji: 🍽️, contents: [ham sandwiches, slice of cake, raffle tickets]}
  - {name: ham sandwiches, description: "Triangles under cling film, the same for christenings as for funerals.", affordances: [gettable, food], size: small, emoji: 🥪, article: some, fresh: true}
  - {name: raffle tickets, description: "A pink strip of five. The prize is a tin of talc that has been won before.", affordances: [gettable], size: tiny, emoji: 🎟️, article: some}
  - {name: order of service, description: "A folded card, with a photograph of a man squinting on a boat.", affordances: [gettable], size: small, emoji: 📄, text: "Family flowers only. Afterwards in the hall. The family ask that the will not be discussed."}
  - {name: black veil, description: "Spotted net on a comb, lent round the parish as needed.", affordances: [gettable, wearable], size: small, emoji: 🖤}
  - {name: top hat, description: "Black silk, with a band of crêpe that hangs down behind.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: secateurs, description: "Red-handled, with a name on them in nail varnish.", affordances: [gettable], size: small, emoji: ✂️, article: some}
  - {name: stone angel, description: "Life size, with every feather cut. Rain has blackened her on one side only.", affordances: [], size: huge, emoji: 👼}
  - {name: poet's grave, description: "A plain slab covered in lipstick marks, with a pot of pens left by admirers.", affordances: [], size: large, emoji: 🪦, text: "I had more to say."}
  - {name: mason's chisel, description: "A quarter inch wide, with a head burred over like a mushroom.", affordances: [gettable, weapon], size: small, emoji: 🪛}
  - {name: mallet, description: "Round, like a skittle, so that it need not be aimed.", affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: grave lantern, description: "A red glass jar with a pierced tin lid, and a three-day candle in it.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: velvet coffin, description: "Crimson gone to brown, patterned with gilt nails. The screws of the lid lie beside it in a row.", affordances: [container], size: large, emoji: ⚰️, properties: [openable], contents: [mourning locket, handful of earth]}
  - {name: mourning locket, description: "Gold and jet, with a plait of fair hair under the glass.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: handful of earth, description: "Dry, black and crumbling, and quite unlike the local clay.", affordances: [gettable], size: tiny, emoji: 🟤}
  - {name: prayer stool, description: "A low chair for kneeling on, with two dents in its horsehair.", affordances: [], size: medium, emoji: 🪑, properties: [seat]}
  - {name: funeral urn, description: "Bronze, with a screw lid. It is heavier than you expect, and slightly gritty in the thread.", affordances: [gettable], size: medium, emoji: ⚱️}
  - {name: wax wreath, description: "White lilies and a dove under a glass dome, in a wire cage.", affordances: [gettable], size: medium, emoji: 🕊️}
  - {name: open grave, description: "Seven feet by two and a half, wider at the shoulders, with spade marks down the sides like scales.", affordances: [], size: huge, emoji: 🕳️}
  - {name: wooden cross, description: "Varnished pine with a small plastic plate, and a point on the end for driving in.", affordances: [gettable, weapon], size: medium, emoji: ✝️}
  - {name: funeral wreath, description: "White carnations on a foam frame, spelling NAN.", affordances: [gettable], size: medium, emoji: 🌼, fresh: true, text: "The card says: We found it. Thank you."}
  - {name: lowering straps, description: "Two long bands of white webbing, clay-stained in the middle.", affordances: [gettable], size: medium, emoji: 🎗️, article: some}
  - {name: burial plan, description: "A linen sheet ruled into thousands of tiny oblongs, coloured in as they fill.", affordances: [], size: large, emoji: 🗺️, text: "Pink, full. Blue, room for one. In the oldest corner a single plot is ringed, with the words LEAVE THIS ONE."}
  - {name: roll of artificial grass, description: "The bright kind that greengrocers use, for draping over the clay while the family is there.", affordances: [], size: large, emoji: 🟩}
  - {name: grave spade, description: "Long and narrow in the blade, filed sharp and worn to a slant.", affordances: [gettable, weapon], size: medium, emoji: 🪏}
  - {name: sounding rod, description: "Six feet of thin steel with a crosspiece, for finding out whether a place is taken.", affordances: [gettable], size: medium, emoji: 🦯}
  - {name: jam jar, description: "Scrubbed of its label, with a green ring halfway up.", affordances: [gettable], size: small, emoji: 🫙, properties: [vessel]}
