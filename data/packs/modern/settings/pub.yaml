setting:
  name: Pub
  description: A neighbourhood bar with rooms above, a cellar below and a small brewhouse across the yard.
  entrance: Pub Front
  near: [high-street, english-village, downtown]
  keys:
    cellar key: Tied to a wooden bung, so that it floats.
    landlady's key: Long and brass, and warm from a cardigan pocket.
    brewhouse key: Slightly sticky, with a bottle opener on the same ring.
    guest key: Fixed to a billiard ball with a number 2 on it.
  doors:
    frosted door: Ferns and barley are etched all over the glass.
    door marked private: The word has been underlined by several different pens.
    ledged door: Its planks are bruised at barrel height.
  themes: [a pub, a bar, an Irish pub, a dive bar, a microbrewery, the local tavern, pub quiz night, a haunted pub, a Bavarian beer hall, a sports bar in Boston, last orders, a lock-in during a snowstorm, a craft beer taproom, a Czech pivnice, a darts tournament, a bartender who hears everything, a brewery, a biker bar, a country inn with rooms, a pub crawl, a boarded-up boozer, murder at the Red Lion, a brown café in Amsterdam, folk music in the back room, a whisky bar in Glasgow, a man walks into a bar, saving the village local from closure, a beer festival, watching the cup final over a pint, a stag night gone wrong]
  loose: [a whisky distillery, a cocktail lounge, a working men's club, a snooker hall, a wine bar, a cider farm, a liquor store, a veterans' club, a comedy club, a betting shop, a gin distillery, a bingo hall]
locations:
  - name: Pub Front
    description: Green glazed tiles face the building up to the sills of its frosted windows. The pub sign hangs out over the corner on an iron arm. A steel cellar flap is let into the pavement, with the kerb beside it chipped by barrels.
    life: A gust of talk comes out each time the door swings.
    background: The house has had three names, and is known to everyone by a fourth.
    moods: {abandoned: Perforated steel sheets are screwed over the windows., snowbound: Every track in the street bends towards the step., night: The windows glow amber and a few smokers hunch by the wall.}
    scenery: {tiles: They were chosen because they can be hosed., windows: They let in light and keep out relatives., kerb: It has been replaced twice.}
    indoors: false
    level: 0
    look: street
    tags: [pub, bar, entrance, tavern, inn, street corner]
    neighbors: [Main Bar, Barrel Yard, Side Street, Car Park]
    characters: [bouncer, drayman, fiddler]
    objects: [pub sign, cellar flap, ashtray, street lamp, bicycle]
  - name: Main Bar
    description: A mahogany bar counter runs the length of the room, with a brass rail for the foot and hooks for coats. Behind the beer taps, bottles climb in front of a spotted mirror. Foreign banknotes are pinned along the beam.
    life: The crowd is three deep and everyone knows who is next.
    background: The ceiling was painted brown after the smoking ban, since people missed it.
    moods: {abandoned: Towels still hang over the taps and the mirror has gone blind., festive: The whole room is singing with its arms round its own shoulders., haunted: The mirror shows a fuller house than you can see.}
    scenery: {rail: It adds an hour to how long a person can stand., banknotes: Several of the countries have gone., bottles: The blue one at the top has never been asked for.}
    indoors: true
    level: 0
    look: timber
    tags: [bar, public bar, taproom, saloon, beer, drinks, counter]
    neighbors: [Pub Front, Behind the Bar, Snug, Games Room, Lounge Bar]
    characters: [bartender, regular, landlady, pub dog]
    objects: [bar counter, beer taps, bar stool, pint of beer, pewter tankard, television]
  - name: Behind the Bar
    description: Duckboards floor a trench a yard wide between the counter and the shelves. From this side it is all pipes and drip trays. The glasswasher is wedged under the till, and a brass bell hangs within reach of either end.
    life: Ice rattles, and a line of faces tries to catch your eye.
    background: The floor is four inches higher on this side. It has settled a good many arguments.
    moods: {abandoned: Glasses stand mouth down in the dust in perfect rows., flooded: The duckboards have lifted and tilt underfoot., burnt: The spirits went up first and left their bottles in puddles of glass.}
    scenery: {duckboards: A fortune in small change lies under them., pipes: Each is labelled with a beer no longer sold., shelves: The cheap things are at knee level.}
    indoors: true
    level: 0
    look: timber
    tags: [back bar, bartender, servery, spirits, cocktails, till]
    neighbors: [Main Bar, Beer Cellar, Back Passage]
    characters: [bartender, landlady, glass collector]
    objects: [glasswasher, brass bell, till, tab book, bottle of whisky, cocktail shaker, bottle opener]
  - name: Snug
    description: Panelled partitions shut off a compartment with room for six knees a side. A buttoned settle goes round a copper-topped table. Drinks come through a hatch the size of a tea tray, summoned by a bell push.
    life: The noise of the bar arrives here as a comfortable hum.
    background: It was built for those who could not be seen drinking, such as the priest and the police. They paid a penny more.
    moods: {abandoned: Horsehair is coming out of the settle in handfuls., haunted: A wet ring appears on the copper and then another beside it., night: Two low voices stop as you look in.}
    scenery: {hatch: It shows the server from chin to belt., partitions: They stop a foot short of the ceiling., table: It is dimpled all over like a thimble.}
    indoors: true
    level: 0
    look: timber
    tags: [snug, booth, private, corner, quiet, nook]
    neighbors: [Main Bar, Lounge Bar]
    characters: [regular, quizmaster, last customer]
    objects: [buttoned settle, box of dominoes, glass of stout, beer mat, newspaper]
  - name: Lounge Bar
    description: A stone fireplace takes up one wall, with a wing chair drawn to each side. The carpet has a pattern designed to survive anything. Jugs hang from the beams, and framed photographs show the same street with fewer cars.
    life: Logs shift in the grate, and there is a smell of gravy and wet coats.
    background: The table by the fire is not reserved. It is merely that a stranger who sits there is looked at.
    moods: {abandoned: Jackdaws have filled the hearth with sticks., snowbound: Stranded drivers are asleep under coats on every seat., flooded: The carpet heaves gently and the stools are up on the tables.}
    scenery: {carpet: It holds on to each foot for a moment., jugs: They are dusted for inspections., photographs: One is of an outing with forty men and one bus.}
    indoors: true
    level: 0
    look: carpet
    tags: [lounge, fireside, dining, parlour, inn, cosy]
    neighbors: [Main Bar, Snug, Pub Kitchen, Beer Garden, Music Room]
    characters: [pub dog, quizmaster, tourist]
    objects: [stone fireplace, poker, specials board, table, candle, walking stick]
  - name: Games Room
    description: A pool table leaves so little room that one corner must be played with a sawn-off cue. The dartboard hangs in a motor tyre, in a wall peppered with near misses. A jukebox stands under a shelf of small trophies.
    life: Balls click, and a groan goes up over a missed double.
    background: The table runs towards the window. Home players have won the league on it five times.
    moods: {abandoned: Moths have grazed the cloth down to the slate., haunted: The black rolls the length of the table and drops., burnt: The jukebox has melted over its own records.}
    scenery: {tyre: It has saved a lot of plaster., trophies: Most say RUNNER-UP., wall: One hole is very near the light switch.}
    indoors: true
    level: 0
    look: carpet
    tags: [pool, darts, billiards, games, jukebox, sports bar]
    neighbors: [Main Bar, Toilets, Back Passage]
    characters: [darts captain, glass collector, regular]
    objects: [pool table, dartboard, jukebox, fruit machine, pool cue, set of darts]
  - name: Music Room
    description: A stage one step high fills the corner, backed by a black curtain. An upright piano stands against the wall with glass rings all along its lid. Old gig posters have been pasted over each other until the wall is soft.
    life: A tune starts in one corner and is picked up round the room.
    background: One band that played here became famous. About nine thousand people remember being present.
    moods: {abandoned: The piano's keys have swollen and stuck at different heights., festive: The floor is bouncing under a hundred dancers., haunted: One finger is picking out a slow waltz.}
    scenery: {stage: It is made of beer crates and carpet., posters: The prices go down as you dig., curtain: Behind it is a radiator.}
    indoors: true
    level: 0
    look: timber
    tags: [live music, back room, stage, folk session, karaoke, gig]
    neighbors: [Lounge Bar, Back Passage]
    characters: [fiddler, bouncer, bartender]
    objects: [upright piano, microphone, fiddle, chair, bottle of beer]
  - name: Function Room
    description: Stacking chairs and trestles line a long upstairs room with a small shuttered bar. A trophy cabinet stands at the end under the banner of a society that has died out. Scraps of tape from many parties dot the cornice.
    life: Teams are whispering over their answer sheets.
    background: Some families have used it for the christening, the wedding and the funeral tea of the same person.
    moods: {abandoned: A shrivelled balloon hangs from the light., festive: A buffet runs the whole length of the room under cling film., snowbound: Mattresses have been laid in two rows.}
    scenery: {banner: It shows two hands clasped over a beehive., trestles: They bite., tape: One scrap still holds the corner of a 40.}
    indoors: true
    level: 1
    look: timber
    tags: [function room, quiz, party, wake, club room, upstairs]
    neighbors: [Back Stairs, Guest Room]
    characters: [quizmaster, darts captain]
    objects: [trophy cabinet, quiz sheet, microphone, row of chairs, paper hat]
  - name: Pub Kitchen
    description: A deep fryer and a six-ring range have been fitted into what was once a scullery. Order slips are held by a rail of marbles over the pass. A chest freezer doubles as the worktop, and must be cleared to be opened.
    life: A basket goes into the oil with a roar.
    background: For ninety years the only food in the house was a pickled egg.
    moods: {abandoned: The oil has set like amber with a fly in it., burnt: A black funnel shape spreads up the wall from the fryer., night: Everything is wiped down and one plate is left under foil.}
    scenery: {range: Five of the rings work., rail: The marbles grip a slip pushed up from below., pass: It has a bell that is hit harder each time.}
    indoors: true
    level: 0
    look: tile
    tags: [kitchen, pub food, fryer, chips, cook, pies]
    neighbors: [Lounge Bar, Back Passage, Store Room]
    characters: [cook, glass collector, pub dog]
    objects: [deep fryer, chest freezer, meat pie, bowl of chips, kitchen knife, sink]
  - name: Beer Cellar
    description: Casks lie tilted on a stone stillage under a whitewashed vault. Plastic lines run from a row of kegs and gather into one lagged bundle overhead. Gas bottles are chained to the wall at the foot of the barrel chute.
    life: A pump ticks each time a pint is pulled upstairs.
    background: The cellar is two centuries older than the house, and stays at twelve degrees without being asked.
    moods: {abandoned: White fungus has grown over the casks like wool., flooded: Empty kegs boom together in the dark., haunted: One gas tap after another squeaks shut.}
    scenery: {lines: They are cleaned every week with something purple., vault: There is a bricked-up arch in it., chute: A sack of cork lies at the bottom.}
    indoors: true
    dark: true
    level: -1
    look: stone
    tags: [cellar, barrels, kegs, casks, basement, vault]
    neighbors: [Behind the Bar, Barrel Yard, Boiler Room]
    characters: [cellarman, last customer, rat]
    objects: [stillage, beer keg, spirits cage, rubber mallet, cellar book, bucket]
  - name: Brewhouse
    description: A timber-clad mash tun and a domed brewing copper stand shoulder to shoulder on a red tiled floor. Hoses lie coiled beneath a tangle of steel pipe. Everything slopes to a drain, including the desk.
    life: Sweet steam fills the room, like porridge with a hedge in it.
    background: The vessels came from a dairy. The roof was taken off to get them in, and they can never be sold.
    moods: {abandoned: Old grain has sprouted and died in the tun., burnt: The cladding has burnt off and left the hoops hanging., snowbound: This is the only roof in the street with no snow on it.}
    scenery: {hoses: Red is for beer and blue for water., pipe: It comes apart with clamps., drain: It has had some very good beer.}
    indoors: true
    level: 0
    look: brick
    tags: [brewery, brewhouse, brewing, mash, craft beer, microbrewery]
    neighbors: [Barrel Yard, Fermenting Room, Malt Loft]
    characters: [brewer, cellarman]
    objects: [mash tun, brewing copper, mash paddle, brewing book, rubber boots, spanner]
  - name: Fermenting Room
    description: Three steel fermenters stand on legs, tapering to cones, each with a name chalked on it. A hose leads from every lid into a bucket. The bottle capper is screwed to a bench among crates of brown glass.
    life: The buckets gulp steadily, and the air prickles in your nose.
    background: The yeast was carried here in a flask from a brewery that was closing, and has been kept going for six hundred brews.
    moods: {abandoned: Bottles have burst in their crates and stuck the glass to the floor., night: The gulping goes on in the dark at three different speeds., flooded: A raft of brown foam covers the water.}
    scenery: {cones: The yeast settles into them., crates: They hold twenty-four and a spider., name: They are called after the brewer's aunts.}
    indoors: true
    level: 0
    look: steel
    tags: [fermentation, tanks, vats, yeast, bottling, brewery]
    neighbors: [Brewhouse, Barrel Yard]
    characters: [brewer, cellarman]
    objects: [steel fermenters, bottle capper, hydrometer, bottle of barley wine, stepladder]
  - name: Malt Loft
    description: Sacks are ranged under the rafters from pale gold to nearly black. The malt mill squats over a hole in the floor. Dried hop bines hang along the tie beam and drop their petals down collars.
    life: It smells like the inside of a biscuit tin.
    background: One sack in twenty is the black, and that is enough to make stout.
    moods: {abandoned: Mice have left nothing in the sacks but husks., haunted: The mill handle creeps round., burnt: All the malt is black malt now.}
    scenery: {sacks: A grain from the middle one tastes of toffee., bines: They are only for show., hole: It looks straight down into the tun.}
    indoors: true
    level: 1
    look: timber
    tags: [malt, hops, loft, barley, grain, store]
    neighbors: [Brewhouse, Back Stairs]
    characters: [brewer, cat]
    objects: [malt mill, sack of malt, bag of hops, broom, torch]
  - name: Guest Room
    description: A brass bed stands on a floor that runs downhill to the washbasin. The bracket of the sign is bolted through the wall just behind the pillow. A tray holds a very small kettle and two sachets.
    life: Every word of an argument about football comes up through the boards.
    background: It is let to walkers, to travelling engineers, and now and then to a customer whose car keys have been taken away.
    moods: {abandoned: The ceiling has come down on the bed., night: The sign creaks outside and bottles crash into a bin., haunted: The other side of the mattress goes down.}
    scenery: {washbasin: The hot tap knocks before entering., bracket: It hums in a high wind., sachets: Both are decaffeinated.}
    indoors: true
    level: 1
    look: carpet
    tags: [guest room, bedroom, inn, lodging, bed and breakfast]
    neighbors: [Back Stairs, Function Room, Bathroom]
    characters: [landlady, tourist]
    objects: [brass bed, wardrobe, kettle, suitcase, towel]
  - name: Beer Garden
    description: Plank tables stand on trodden gravel under a chestnut tree. Bulbs are strung from the trunk to a lean-to built for smokers. Hop poles line the back wall, where a glass has been left on top of every post.
    life: Laughter goes round the tables, followed by a wasp.
    background: The chestnut was planted to shade the cellar, before there was any other way to cool it.
    moods: {abandoned: Hops have smothered the tables and are climbing the tree., festive: A brass band is playing beside a row of guest barrels., night: The bulbs sway over a last table that will not go home.}
    scenery: {tree: It drops things in drinks at all seasons., lean-to: It has exactly as few walls as the law requires., gravel: It is one part in ten bottle tops.}
    indoors: false
    level: 0
    look: garden
    tags: [beer garden, biergarten, patio, terrace, outdoor, smokers]
    neighbors: [Lounge Bar, Barrel Yard]
    characters: [glass collector, fiddler, pub dog]
    objects: [picnic table, beer stein, ashtray, pretzel, umbrella]
  - name: Barrel Yard
    filler: true
    description: Empty casks are stacked three high along a cobbled entry, banded in their owners' colours. The gateposts have been scooped away by a century of wheel hubs.
    life: A keg rings as it is rolled on its rim.
    background: A farmer calls on Fridays for the spent grain, and his pigs know the sound of the trailer.
    moods: {abandoned: An elder has come up through the stack.}
    scenery: {casks: They smell of vinegar at the bung., gateposts: Lorries have carried on the work.}
    indoors: false
    level: 0
    look: yard
    tags: [yard, barrels, deliveries, dray, back entrance]
    neighbors: [Pub Front, Brewhouse, Beer Cellar, Beer Garden, Alley]
    characters: [drayman, cellarman]
    objects: [beer keg, wheelie bin, rope]
  - name: Back Passage
    filler: true
    description: Boxes of crisps narrow a flagged passage to single file. Taxi numbers are written all over the wall around the pale patch where a telephone used to be.
    life: A draught brings bleach from one end and frying from the other.
    background: It is a public right of way, and is walked once a year to keep it so.
    moods: {abandoned: The boxes have slumped and been tunnelled.}
    scenery: {numbers: The oldest have four digits., boxes: Each has a hole punched in the front.}
    indoors: true
    level: 0
    look: stone
    tags: [passage, corridor, back, pub, hallway]
    neighbors: [Behind the Bar, Games Room, Pub Kitchen, Back Stairs, Music Room]
    characters: [glass collector, bouncer]
    objects: [packet of crisps, fuse box, mop]
  - name: Back Stairs
    description: A rope does for a banister up a steep flight with brass edges to the treads. The licence hangs framed at the turn. Coats that were never claimed bulge from a row of pegs at the bottom.
    life: The carpet runs out halfway, and so does the noise.
    background: The takings go up these stairs every night in a different container.
    moods: {abandoned: The coats have rotted off their loops., night: Slow feet go up with a chink of coin bags., festive: Couples are sitting on every other step.}
    scenery: {coats: People arrive cold and leave warm., treads: They are easier going up.}
    indoors: true
    level: 0
    look: timber
    tags: [stairs, staircase, private, landing, coats]
    neighbors: [Back Passage, Function Room, Guest Room, Office]
    characters: [landlady, cat]
    objects: [licence, overcoat, lost property box, flat cap, fire extinguisher]
characters:
  - {name: landlady, article: the, description: "A small woman with large earrings, who can stop a fight from the far end of the bar by putting down a cloth.", persona: "It's my name over the door. I've barred a mayor, and my own brother twice. I drink tea out of a gin glass and let them buy me another.", topics: {pub: "There were nine in this street. I mean to be the last.", regulars: "I've been to more of their funerals than their families have.", closing: "Twenty minutes to drink up, and then I open the windows."}, emoji: 🍻, stays: [night], carrying: [tab book, bunch of keys]}
  - {name: bartender, description: "A calm young man pouring two drinks and taking the order for a third with his eyebrows.", persona: "Waving money at me moves you down the list. I'm told everything and I've a shocking memory, which is why I'm told it. What'll it be?", topics: {beer: "Have a taste first. It was made forty feet away.", cocktails: "I can, but look at the queue.", gossip: "Couldn't say. Ask the man on the end stool."}, emoji: 🍺, stays: [night], carrying: [bottle opener, bar towel]}
  - {name: brewer, description: "A broad-shouldered woman in wet boots, with husks stuck to her neck.", persona: "Nine tenths of this job is washing up. I only make sweet water, and the yeast makes the beer. I was a chemistry teacher, and get more attention now.", topics: {brewing: "Sixty-six degrees for an hour. Two more and it's a different beer.", hops: "Early for bitterness, late for smell.", yeast: "I keep a spare jar at my sister's, in case of fire."}, emoji: 🌾, carrying: [hydrometer, brewing book], wearing: [rubber boots]}
  - {name: cellarman, description: "A pale, stooping man with a permanent graze on top of his head.", persona: "A cask wants three days' peace before it's fit to meet people. I taste every line at ten in the morning, strictly as work. Mind the beam.", topics: {cellar: "Twelve degrees, and you could eat off the floor.", casks: "One good hit with the mallet. Two, and you're wearing it.", arch: "Bricked up before my time. There's a draught from it."}, emoji: 🛢️, carrying: [rubber mallet, torch], wearing: [leather apron]}
  - {name: regular, description: "A man who fits the end stool as an egg fits its cup, with the exact money stacked in front of him.", persona: "I'm only stopping for the one. I've been stopping for it since I was twenty. I could run the country, but the hours wouldn't suit.", topics: {beer: "It's not what it was. It never has been.", tankard: "That's mine. Third hook.", landlady: "A wonderful woman. She barred me at my own wedding."}, emoji: 🧓, stays: [night], carrying: [pewter tankard], wearing: [flat cap]}
  - {name: bouncer, description: "A wide woman in a black coat, with her hands folded and her weight on both feet.", persona: "I look at shoes and pupils. In eleven years I've hit nobody, and I've found a lot of people taxis. By day I work in a nursery, and it's the same job.", topics: {trouble: "It goes quiet first.", identification: "I ask their star sign. They never learn that bit.", door: "Not tonight, I say. It leaves them some hope."}, emoji: 🕴️, stays: [night], carrying: [walkie-talkie], wearing: [overcoat]}
  - {name: glass collector, description: "A student with a stack of pint glasses curving up over one shoulder.", persona: "My record's twenty-six. Nobody sees me, they just lift their elbows. I've found teeth in a glass, a whole set.", topics: {glasses: "They turn up on walls three streets away.", wages: "Poor, but there's what falls down the settle.", kitchen: "Go past at nine and there are spare chips."}, emoji: 🥛, carrying: [pint glass, tray]}
  - {name: darts captain, description: "A grandmother in a shiny team shirt, with reading glasses on a chain and a perfectly still arm.", persona: "I failed maths, and I can take anything from five hundred and one. I play best between the second drink and the fourth. We're one short for Thursday, if you can stand up.", topics: {darts: "Go for the nineteens. It's kinder when you miss.", league: "We don't speak of the away match.", pool: "A game for people who like leaning."}, emoji: 🎯, carrying: [set of darts], wearing: [team shirt]}
  - {name: quizmaster, description: "A retired surveyor in a bow tie, keeping a folder pressed against his chest.", persona: "The answer is what I have on the card. I spend all week on forty questions. I know why people go to the lavatory during the music round.", topics: {quiz: "Teams of six at most, and a baby counts.", answers: "Canberra. It's nearly always Canberra.", prize: "A gallon of beer. Friendships have ended over it."}, emoji: ❓, carrying: [quiz sheet, ballpoint pen]}
  - {name: fiddler, description: "A thin woman with rosin down her jumper and one heel always going.", persona: "I have six hundred tunes and the names of about ten. We're paid in pints, so the tempo varies. That seat's for whoever plays.", topics: {tunes: "I got that one from a man in a bus station.", fiddle: "My uncle's. It's been sat on and sounds better for it.", piano: "It's a semitone flat, so we all are."}, emoji: 🎻, carrying: [fiddle]}
  - {name: drayman, description: "A barrel-shaped man who steers full kegs about with one foot.", persona: "Never lift what you can roll. I know this town by its cellars. My grandfather had a pint at every drop, but then the horse knew the way home.", topics: {kegs: "Sixty kilos and more, full. Watch your toes.", cellar: "Nice straight drop, this one.", empties: "People make barbecues of them. They're ours, you know."}, emoji: 🚚, carrying: [rope], wearing: [work gloves, leather apron]}
  - {name: pub dog, description: "A stout old Labrador lying exactly where people need to walk.", persona: "She can hear a crisp packet through two walls. She visits each table as if newly starved. At the bell she goes up to bed.", speaks: false, emoji: 🐕, carrying: []}
  - {name: last customer, description: "A faint man in a muffler, with an inch left in a glass that never gets lower.", persona: "I never heard the bell. I said I'd be home when I'd finished this. There's no hurry, is there?", topics: {drink: "Fourpence, and robbery at that.", home: "Just across the way, where those garages are.", cellar: "I go down when it's busy. People will sit in me."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [pint glass]}
objects:
  - {name: pub sign, description: "A painted lion, by an artist who had evidently been working from a dog.", affordances: [], size: large, emoji: 🦁, text: "FREE HOUSE. Beer brewed on the premises. Rooms."}
  - {name: cellar flap, description: "Two leaves of chequered steel, bolted from below, that clang under every passer-by.", affordances: [], size: large, emoji: 🚪}
  - {name: ashtray, description: "Thick glass, advertising a drink that is no longer made.", affordances: [gettable], size: small, emoji: 🚬}
  - {name: bar counter, description: "Twenty feet of dark wood, worn pale in pairs of patches by elbows.", affordances: [surface], size: huge, emoji: 🍺, contents: [beer mat, bar towel, bag of peanuts, jar of pickled eggs, pint glass]}
  - {name: beer taps, description: "Six tall handles, each with a hand-lettered badge clipped to its neck.", article: some, affordances: [], size: medium, emoji: 🍺, properties: [lever]}
  - {name: bar stool, description: "Its red seat has been mended with tape, and its rung worn thin by heels.", affordances: [gettable], size: medium, emoji: 🪑, properties: [seat]}
  - {name: pint of beer, description: "Clear amber under a finger of foam, and filled to the line.", affordances: [gettable, drink], size: small, emoji: 🍺, fresh: true}
  - {name: glass of stout, description: "Black, with a head that would take a thumbprint.", affordances: [gettable, drink], size: small, emoji: 🍺, fresh: true}
  - {name: pint glass, description: "It bulges near the top, and is scuffed grey there from stacking.", affordances: [gettable], size: small, emoji: 🥛, properties: [vessel]}
  - {name: pewter tankard, description: "Dented and glass-bottomed, and thought to hold slightly more than it should.", affordances: [gettable], size: small, emoji: 🍺, properties: [vessel]}
  - {name: beer mat, description: "A pulp disc with its edge picked away and a plan drawn on the back.", affordances: [gettable], size: tiny, emoji: 🟤, text: "A diagram of the offside rule, crossed out and begun again."}
  - {name: bar towel, description: "A strip of printed towelling, stiff with old beer.", affordances: [gettable], size: small, emoji: 🧣}
  - {name: bag of peanuts, description: "Pulled from a card, and salted with an eye to further sales.", affordances: [gettable, food], size: tiny, emoji: 🥜}
  - {name: jar of pickled eggs, description: "Seven remain, pressed against the glass in cloudy vinegar.", affordances: [gettable, food], size: medium, emoji: 🥚}
  - {name: glasswasher, description: "A knee-high steel box whose door is always opened on to a shin.", affordances: [container], size: large, emoji: 🫧, properties: [openable], contents: [pint glass, shot glass]}
  - {name: shot glass, description: "Mostly base, with a small dent in the top for the drink.", affordances: [gettable], size: tiny, emoji: 🥃, properties: [vessel]}
  - {name: brass bell, description: "Off a tugboat. A customer who rings it buys for the house.", affordances: [], size: medium, emoji: 🔔, properties: {sound: "A hum lingers in it from the last time."}}
  - {name: tab book, description: "A red notebook of small debts, filed under nicknames.", affordances: [gettable], size: small, emoji: 📕, text: "Tall Pete, 3 pints. Other Pete, 1 and a pie. The Professor, see previous book."}
  - {name: bottle of whisky, description: "The house blend, with a steel pourer jammed in its neck.", affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: cocktail shaker, description: "Two steel tins, generally used for keeping pens in.", affordances: [gettable], size: small, emoji: 🍸, properties: [vessel]}
  - {name: bottle opener, description: "A flat steel blade with a hole for spinning it on a finger.", affordances: [gettable], size: tiny, emoji: 🍾}
  - {name: buttoned settle, description: "Oxblood leather over horsehair, with a deep crack along the back that swallows things.", affordances: [surface], size: large, emoji: 🛋️, properties: [seat], contents: [handful of coins, lighter]}
  - {name: box of dominoes, description: "Yellowed bone. Everyone knows the double six by the chip on its back.", affordances: [gettable], size: small, emoji: 🁫}
  - {name: stone fireplace, description: "Wide enough to sit in, with coins pushed into the cracks of its lintel.", affordances: [], size: huge, emoji: 🔥}
  - {name: poker, description: "A yard of iron with a ram's head, once used for warming ale.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: specials board, description: "A slate on which the specials have been done in paint.", affordances: [], size: medium, emoji: 🪧, text: "Pie. Sausages. Fish on Friday. Soup of the day, ask which day."}
  - {name: pool table, description: "Coin-operated, with a stain on the cloth and a beer mat under one leg.", affordances: [surface], size: huge, emoji: 🎱, contents: [black ball, cube of chalk]}
  - {name: black ball, description: "Number eight, chipped from its trips to the floor.", affordances: [gettable], size: tiny, emoji: 🎱}
  - {name: cube of chalk, description: "Blue, and drilled nearly through by people thinking.", affordances: [gettable], size: tiny, emoji: 🟦}
  - {name: dartboard, description: "Pressed bristle, swollen at the twenty and rather more so at the one.", affordances: [], size: medium, emoji: 🎯}
  - {name: jukebox, description: "A hundred records behind curved glass, with typed labels. The newest is thirty years old.", affordances: [], size: large, emoji: 🎵, properties: [device]}
  - {name: fruit machine, description: "Three reels of lemons and bells, and a worn place on the side where it is thumped.", affordances: [], size: large, emoji: 🎰, properties: [device]}
  - {name: pool cue, description: "Ash, with a bend that shows when it is rolled on the table.", affordances: [gettable, weapon], size: medium, emoji: 🎱}
  - {name: set of darts, description: "Three tungsten barrels in a leather wallet, with spare flights.", affordances: [gettable, weapon], size: tiny, emoji: 🎯}
  - {name: team shirt, description: "Purple and slippery, with a nickname embroidered across the shoulders.", affordances: [gettable, wearable], size: small, emoji: 👕}
  - {name: upright piano, description: "Walnut, with brackets for candles and cigarette burns on the bottom octave.", affordances: [], size: large, emoji: 🎹, properties: {sound: "The strings murmur when anyone walks by."}}
  - {name: microphone, description: "Its mesh is dented flat on one side and smells of beer.", affordances: [gettable], size: small, emoji: 🎤, properties: [device]}
  - {name: fiddle, description: "Dark and much repaired, with a drift of white rosin under the strings.", affordances: [gettable], size: medium, emoji: 🎻}
  - {name: trophy cabinet, description: "Glass-fronted and locked, with a mirror at the back to double the contents.", affordances: [container], size: large, emoji: 🏆, properties: [openable], contents: [silver cup, team shirt, photograph]}
  - {name: silver cup, description: "Solid, and two-handled. It was won at tug of war and never competed for again.", affordances: [gettable], size: small, emoji: 🏆, properties: [vessel]}
  - {name: quiz sheet, description: "Ten numbered lines with a ring from a glass across them.", affordances: [gettable], size: small, emoji: 📝, text: "1. Canberra. 2. The femur. 3. Dave says Belgium. 4. We told you, Dave."}
  - {name: deep fryer, description: "Twin wells with wire baskets, and a brown varnish on everything near.", affordances: [], size: large, emoji: 🍟, properties: [device]}
  - {name: chest freezer, description: "Its lid is scored by knives, and its depths have not been seen for years.", affordances: [container], size: large, emoji: 🧊, properties: [openable], contents: [meat pie, bag of ice]}
  - {name: bag of ice, description: "Frozen into a single lump, for drinks or for foreheads.", affordances: [gettable], size: medium, emoji: 🧊, fresh: true}
  - {name: meat pie, description: "Beef in the house ale, with pastry on all sides as is right.", affordances: [gettable, food], size: small, emoji: 🥧, fresh: true}
  - {name: bowl of chips, description: "Thick-cut, and ordered by one person for five to eat.", affordances: [gettable, food], size: small, emoji: 🍟, fresh: true}
  - {name: stillage, description: "A knee-high stone shelf, with oak wedges to keep each cask from stirring.", affordances: [surface], size: huge, emoji: 🛢️, contents: [brass cask tap, dipstick]}
  - {name: brass cask tap, description: "Tapered and perforated, with its end burred over by the mallet.", affordances: [gettable], size: small, emoji: 🚰}
  - {name: dipstick, description: "A square rod marked in gallons, with a different size of cask on each face.", affordances: [gettable], size: small, emoji: 📏}
  - {name: beer keg, description: "Fifty litres of battered steel, with a plastic cap over the valve.", affordances: [], size: large, emoji: 🛢️, properties: [seat]}
  - {name: spirits cage, description: "A padlocked cupboard of welded mesh, counted every Monday.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [bottle of whisky, old single malt, bottle of wine]}
  - {name: old single malt, description: "From a distillery since pulled down. It is worth more than the piano.", affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: rubber mallet, description: "Black-headed and pitted, for driving taps into casks.", affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: cellar book, description: "Swollen with damp, and hung on a nail with a pencil.", affordances: [gettable], size: small, emoji: 📓, text: "Mon, vented two bitter. Tues, tapped. Weds, lines cleaned. Thurs, hit head."}
  - {name: leather apron, description: "Stiff hide to below the knee, rubbed black across the thighs.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: mash tun, description: "A chest-high tub with a slotted false floor. It is emptied by climbing in with a shovel.", affordances: [], size: huge, emoji: 🛢️}
  - {name: brewing copper, description: "A riveted kettle for eight hundred litres, with a hatch in its dome.", affordances: [], size: huge, emoji: ⚗️, properties: [device]}
  - {name: mash paddle, description: "A maple oar with holes cut in the blade for breaking up lumps.", affordances: [gettable, weapon], size: medium, emoji: 🏏}
  - {name: brewing book, description: "Every brew since the first, with its pages glued together at the corners by wort.", affordances: [gettable], size: small, emoji: 📗, text: "No. 612. Pale malt 140 kilos, crystal 10. Gravity 1042. Forgot the late hops. Call it a special."}
  - {name: steel fermenters, description: "Jacketed tanks twice your height, each with a tiny tap for the brewer.", article: some, affordances: [], size: huge, emoji: 🛢️}
  - {name: bottle capper, description: "A long lever with a magnet in its cup, good for two hundred an hour.", affordances: [], size: medium, emoji: 🍾, properties: [lever]}
  - {name: hydrometer, description: "A glass float weighted with shot. It is the fifth this year.", affordances: [gettable], size: small, emoji: 🌡️}
  - {name: bottle of barley wine, description: "Small, wax-sealed and eleven per cent. It improves for a decade.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: malt mill, description: "Two fluted rollers under a hopper, set apart by the thickness of a bank card.", affordances: [], size: large, emoji: ⚙️, properties: [device]}
  - {name: sack of malt, description: "Twenty-five kilos of barley, sprouted and then dried in a kiln.", affordances: [gettable], size: medium, emoji: 🌾}
  - {name: bag of hops, description: "Green cones pressed hard in foil. They leave the fingers yellow and tacky.", affordances: [gettable], size: small, emoji: 🌿, properties: {smell: "Grapefruit, pine and a trace of cat."}}
  - {name: brass bed, description: "Its downhill feet stand on two volumes of an encyclopaedia.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [blanket, paperback]}
  - {name: beer stein, description: "A litre of grey stoneware, with a pewter lid against falling leaves.", affordances: [gettable], size: small, emoji: 🍺, properties: [vessel]}
  - {name: pretzel, description: "As wide as a face, mahogany brown and studded with salt.", affordances: [gettable, food], size: small, emoji: 🥨, fresh: true}
  - {name: licence, description: "An official sheet in a black frame, spotted by flies.", affordances: [], size: small, emoji: 📜, text: "Licensed for the sale of intoxicating liquor, and for music, singing and dancing of a like kind."}
  - {name: flat cap, description: "Greasy tweed, with a betting slip tucked in the lining.", affordances: [gettable, wearable], size: small, emoji: 🧢}
