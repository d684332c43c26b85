setting:
  name: Travelling Carnival
  description: A touring fair and tented circus of the years between 1880 and 1950, set up in a field outside a town.
  entrance: Carnival Gate
  near: [prairie-farm, fifties-town]
  keys:
    wagon key: Brass, with a scrap of red and gold paint in its bow.
    handcuff key: Very small, and slightly chewed from being kept under a tongue.
    organ key: A square-ended crank with a china knob.
    cage key: Long in the shank, so that the hand need not go near the bars.
  doors:
    laced flap: Heavy canvas, closed by a ladder of rope loops with a padlock through the last.
    painted door: It is the mouth of a laughing face, and the handle is a tooth.
    barred gate: It slides up in grooves, and is deeply scratched on one side.
  themes:
    - a travelling carnival
    - a Dust Bowl carnival in the 1930s
    - a Victorian circus
    - a sinister fair that arrives in the night
    - running away to join the circus
    - a sideshow of human marvels
    - the big top
    - a fortune teller whose predictions come true
    - a carousel that makes its riders younger
    - an old-fashioned steam fair
    - the trapeze artist's rope was cut
    - a black and white circus that opens only after dark
    - creepy clowns
    - an abandoned funfair in a field
    - a fake mind reader on the way down
    - an elephant and the girl who looks after her
    - a circus train in the Depression
    - a county fair in 1910
    - lost in the hall of mirrors
    - a showman's museum of oddities
    - a lion has escaped
    - a wandering Italian circus after the war
    - a real mermaid among the fakes
    - carnies and con games
    - a vaudeville magician and escape artist on tour
    - a haunted fairground organ
    - a vampire circus visits a village
    - a goose fair with gallopers and coconut shies
    - a knife thrower's jealous love
    - ringmaster
  loose:
    - a seaside amusement park in 1905
    - a Wild West show on tour
    - a music hall
    - a medicine show
    - a waxworks
    - a Victorian zoological garden
    - a revival tent meeting
    - a barnstormers' flying circus
    - a puppet theatre
    - a horse fair and wagon camp
    - a pleasure garden with balloon ascents
locations:
  - name: Carnival Gate
    description: An arch of painted boards and light bulbs has been bolted together across a gap in the hedge. The ticket booth beside it has its shelf at the height of a man's chin. Posters are pasted over every gatepost and barn in sight.
    life: Families are streaming in over the trodden grass, and three tunes reach them at once.
    background: The show comes in before dawn and is up by noon. The shelf is high so that change is easily overlooked.
    moods:
      abandoned: Half the letters have fallen from the arch, and the hedge has closed behind it.
      night: The bulbs chase each other round the arch, and can be seen from three parishes.
      flooded: The field is a lake, with planks laid across it and tickets floating by.
    scenery: {arch: "It comes apart into eleven numbered pieces.", posters: "The date is on a separate strip. It says TONIGHT.", hedge: "A boy-sized hole has already been made further along."}
    indoors: false
    level: 0
    look: camp
    tags: [entrance, ticket booth, fairground, funfair, gate, circus]
    neighbors: [Midway, Country Lane, Woods]
    characters: [barker, runaway, policeman]
    objects: [ticket booth, circus poster, admission ticket, bicycle, handful of coins]
  - name: Midway
    description: Stalls face each other down an avenue of wood shavings, under strings of pennants. There is a coconut shy, a hoopla and a shooting gallery with a procession of tin ducks. The high striker stands at the end like a giant thermometer.
    life: Rifles crack, a bell clangs, and the air is thick with hot sugar and onions.
    background: The crowd always drifts to the right, so pitches on that side cost double. The big prizes have been with the show for years.
    moods:
      abandoned: The awnings have rotted, and plaster dogs sit in rows on the shelves.
      festive: It is the last night, with fireworks, and even the hoopla is letting people win.
      burnt: The fire has run down one whole side, leaving a line of tent poles and roast coconuts.
    scenery: {hoopla: "The hoops will just go over the blocks, when the stallholder does it.", ducks: "Their paint is untouched, though the wall behind is riddled.", shavings: "They are sieved for coins every morning."}
    indoors: false
    level: 0
    look: camp
    tags: [fairground, stalls, games, booths, sideshows, carnival, fair]
    neighbors: [Carnival Gate, Carousel, Ferris Wheel, Big Top, Sideshow Tent, Fortune Teller's Tent]
    characters: [barker, strongwoman, clown, reveller]
    objects: [coconut shy, high striker, wooden mallet, candyfloss, toffee apple, plaster dog]
  - name: Carousel
    description: Wooden horses hang three abreast from twisted brass poles, under a rim painted with lakes and generals. A fairground organ is built into the centre, next to the engine's chimney. Among the horses are two cockerels and an ostrich.
    life: The platform sweeps round in a blur of mirrors, to a march with cymbals.
    background: Each horse has a name on its neck, after a member of the family. There are more horses than there used to be.
    moods:
      abandoned: Paint has flaked from the horses, and brambles have tied their legs.
      haunted: It is turning backwards, slowly, and so is the tune.
      snowbound: The sheets are laced round it, and a row of frosted muzzles pokes out underneath.
    scenery: {horses: "They are carved only on the side that shows. The outer ones have real tails.", poles: "Worn pale at the height of a child's hands.", ostrich: "It is always the last to be chosen."}
    indoors: false
    level: 0
    look: camp
    tags: [merry-go-round, gallopers, roundabout, ride, horses, organ]
    neighbors: [Midway, Ferris Wheel, Hall of Mirrors]
    characters: [roustabout, runaway, fallen flyer]
    objects: [fairground organ, brake lever, brass ring, oil can, admission ticket]
  - name: Ferris Wheel
    description: Sixty feet of bolted lattice stand on timber packing, steadied by four cables. Twelve seats swing from the rim, each with a bar across it. The whole thing is driven by one wire rope from a showman's engine.
    life: Shrieks come down from the top, followed by a hat.
    background: Five men put it up in four hours. There are generally a few bolts left over.
    moods:
      abandoned: Creeper has reached the axle, and the top seat rocks in the wind.
      night: It is a ring of bulbs turning in the dark, with the lamps of the town laid out beyond.
      haunted: Every seat is empty, and one of them hangs as if it were not.
    scenery: {seats: "Number seven is roped off.", packing: "It includes a door and a family Bible.", cables: "Each goes to a lorry axle driven into the ground."}
    indoors: false
    level: 0
    look: camp
    tags: [big wheel, ride, wheel, fairground, view]
    neighbors: [Midway, Carousel, Ghost Train]
    characters: [roustabout, runaway]
    objects: [showman's engine, spanner, toolbox, felt hat, coil of rope]
  - name: Big Top
    description: Two king poles hold up an acre of patched canvas over a sawdust ring. Plank seats rise all round it. A trapeze is tied back high in the peak, and a throwing board with a woman's outline on it leans by the ring curtain.
    life: The band strikes up, and plumed horses come in at a canter through the smell of oranges.
    background: The ring is forty-two feet across, here and everywhere, because that suits a horse. If the band plays one particular march, it means fire.
    moods:
      abandoned: The canvas has split from the peak, and grass grows greener in a perfect circle.
      burnt: The waxed roof went in eight minutes, and the poles stand over a field of seat irons.
      festive: Two of the company are being married on horseback, with the elephant as a witness.
    scenery: {canvas: "By day the pinholes in it look like stars.", ring: "It is bad luck to sit on the kerb facing outwards.", seats: "Whatever falls through them belongs to the tent crew."}
    indoors: true
    level: 0
    look: earth
    tags: [circus tent, circus, ring, arena, trapeze, acrobats, show]
    neighbors: [Midway, Clown Alley, Menagerie]
    characters: [ringmaster, trapeze artist, knife thrower, fallen flyer]
    objects: [trapeze, throwing board, juggling clubs, frayed rope, bag of peanuts, top hat]
  - name: Sideshow Tent
    description: Painted banners twelve feet high hang along the front. Inside, a row of small railed platforms runs down the tent, each with a chair and a rack of postcards. A curtained end holds the specimen jars and a mermaid in a case.
    life: The crowd is moved along from one platform to the next, and is studied by those sitting on them.
    background: Everyone here has a contract, and several have houses. The last curtain costs extra.
    moods:
      abandoned: The banners have faded to ghosts, and the jars have dried out.
      night: The flap is laced, and the company has pulled its chairs together for whist.
      haunted: Everything in the jars has turned to face the same way.
    scenery: {banners: "Each has a red spot with the word ALIVE in it.", platforms: "One chair is four feet wide, and one would suit a doll.", postcards: "The performers keep the money from these."}
    indoors: true
    level: 0
    look: earth
    tags: [sideshow, freak show, ten-in-one, oddities, curiosities, marvels]
    neighbors: [Midway, Hall of Mirrors, Wagon Lines]
    characters: [bearded lady, strongwoman, barker, knife thrower]
    objects: [specimen jars, mermaid, barbell, swallowing sword, pitch card, trick handcuffs]
  - name: Fortune Teller's Tent
    description: Shawls and old theatre curtains line a tent no bigger than a bed. There are two stools and a round table, with a crystal ball on it. A chart of the hand hangs from the pole, divided up like a map of counties.
    life: Incense is smouldering in a sardine tin, and the noise of the fair seems a long way off.
    background: On the morning of arrival, one of the family goes to read the new stones in the churchyard and have a long haircut.
    moods:
      abandoned: Moths have made lace of the hangings, and the cards are stuck to the table.
      haunted: Whichever card you turn over, it is the same one.
      flooded: The carpet is afloat, with the table standing on it.
    scenery: {chart: "The life line has been extended in ink.", stools: "The client's is lower.", curtains: "There is room behind them for a listener."}
    indoors: true
    level: 0
    look: carpet
    tags: [fortune teller, tarot, psychic, palm reader, crystal ball, booth]
    neighbors: [Midway, Guy Ropes]
    characters: [fortune teller, cat]
    objects: [round table, crystal ball, tarot cards, town notebook, teapot, candle]
  - name: Hall of Mirrors
    description: Sheets of glass are set at sixty degrees between thin gilt pillars, so that a wagon and a half seems to go on for miles. Some panes are clear and some are gaps. Near the end is a distorting mirror, bellied like a sail.
    life: Bumps and giggles come from all directions.
    background: The way through is to look at the floor, where the paint is worn.
    moods:
      abandoned: Most of the glass is down, and a hundred scraps of you look up from the floor.
      haunted: One reflection, a long way back, is a little older than the rest and is not keeping up.
      burnt: The panes have sagged in their frames, and every one is a distorting mirror now.
    scenery: {pillars: "There are only fourteen.", panes: "Each has a smudge at the height of a nose.", gaps: "They look more solid than the glass."}
    indoors: true
    level: 0
    look: timber
    tags: [mirror maze, funhouse, maze, mirrors, labyrinth]
    neighbors: [Carousel, Sideshow Tent, Ghost Train]
    characters: [clown, runaway]
    objects: [distorting mirror, fortune machine, rag doll, electric torch, handkerchief]
  - name: Ghost Train
    description: A single rail doubles back and forth inside a black wooden shed. Wet strings hang from the roof. At each bend is a cupboard with a trip wire, and in the last of them is a dangling skeleton.
    life: A car bangs through the doors, a siren whoops, and a girl screams on purpose.
    background: The ride lasts fifty seconds. The best effect is a boy with a sponge.
    moods:
      abandoned: Real cobwebs have been added to the woollen ones.
      haunted: There is one more figure than the owner paid for, and it is the only one that keeps still.
      flooded: The rail is under water, and a papier-mâché head is slowly coming apart in it.
    scenery: {strings: "Bootlaces, mostly.", rail: "It is live, and gives a tingle through wet shoes.", cupboard: "It holds a mop with eyes."}
    indoors: true
    dark: true
    level: 0
    look: timber
    tags: [haunted house, dark ride, spook house, ride, skeleton]
    neighbors: [Ferris Wheel, Hall of Mirrors, Guy Ropes]
    characters: [roustabout, rat]
    objects: [dangling skeleton, devil mask, bed sheet, wallet, bucket]
  - name: Menagerie
    description: Cage wagons with sunburst wheels are drawn up in an oval under one roof. The lion's cage has a double row of bars and a rope to keep people back. At one end an iron stake as thick as an arm is driven into the straw.
    life: There is a hot reek of cats and hay, and something is pacing.
    background: The animals eat before the people do, and in a bad week instead of them.
    moods:
      abandoned: Every cage is open, and the local woods have a reputation.
      snowbound: Bales are stacked round the wagons, and the keepers are sleeping in with the camels.
      night: Green eyes open in turn as you go by.
    scenery: {stake: "It would come out like a radish, if she ever tried.", wagons: "The carving shows each beast in happier surroundings.", rope: "It has been moved back a foot, since the incident."}
    indoors: true
    level: 0
    look: earth
    tags: [animal tent, zoo, cages, lions, elephant, beasts]
    neighbors: [Big Top, Stable, Wagon Lines]
    characters: [lion tamer, elephant, lion]
    objects: [lion's cage, tamer's whip, wooden chair, pitchfork, bucket, bag of peanuts]
  - name: Clown Alley
    description: Trunks stand in two rows behind a canvas wall, each with a mirror propped in its lid and two buckets in front. Wigs hang along a line. The prop trunk is at the end, next to a motor car the size of a bath.
    life: Men in vests are patting their faces with socks full of powder, and talking about their feet.
    background: The trunks are placed in the same order in every town, by length of service. No clown may copy another's face.
    moods:
      abandoned: The greasepaint has been eaten by mice, and a pair of huge shoes has curled up.
      haunted: A made-up face looks out of one mirror, with nobody on the stool.
      festive: A new clown is being christened, with both buckets.
    scenery: {wigs: "Yak hair. One stands on end when a string is pulled.", buckets: "One to wash and one to rinse, with the owner's name on each.", car: "It has no seats, engine or floor to speak of, and holds nine."}
    indoors: true
    level: 0
    look: earth
    tags: [dressing room, backstage, clowns, costumes, make-up, props]
    neighbors: [Big Top, Cookhouse, Wagon Lines]
    characters: [clown, trapeze artist, knife thrower]
    objects: [prop trunk, greasepaint, clown shoes, spangled costume, mirror, trunk]
  - name: Cookhouse
    description: Trestles with checked cloths are set out under an open-sided tent. A canvas partition divides the performers from the working men. The coffee boiler is mounted on a wagon, and a flag on a pole is run up for meals.
    life: Tin plates clatter, and a man in tights is passing the mustard to a man in scales.
    background: It is the first tent up and the first down. Everybody keeps the same seat all season, and is fed whether or not there are wages.
    moods:
      abandoned: The tables have sunk into the turf, with the plates still upside down on them.
      festive: It is the end of season dinner, with a printed menu and the owner carving.
      snowbound: The roof is being poked from below with brooms, to shed the weight.
    scenery: {partition: "The food is the same on both sides.", flag: "It says HOTEL.", trestles: "One bench is reinforced with angle iron."}
    indoors: true
    level: 0
    look: earth
    tags: [cook tent, mess tent, canteen, dining tent, food, crew]
    neighbors: [Clown Alley, Wagon Lines, Riverbank]
    characters: [cook, bearded lady, strongwoman, roustabout]
    objects: [coffee boiler, route card, bowl of soup, loaf of bread, tin mug, bench]
  - name: Owner's Wagon
    description: Cut-glass windows and mahogany lockers line twenty feet of living van. There is a tiled grate with a brass rail, and a shelf of best china held in by elastic. The takings chest is bolted under the bed, behind a hatch where wages are paid.
    life: Coppers are being counted into paper rolls, behind a drawn blind.
    background: Four generations were born in it. By custom it should be burnt when the owner dies, and it has twice been let off.
    moods:
      abandoned: The wheels have sunk to the hubs, and the china is still on its shelf.
      burnt: Only the ironwork is left, laid out on the grass in the shape of a wagon.
      night: A line of light shows under the door, and a stranger's voice is naming terms.
    scenery: {china: "It has never been eaten off.", windows: "Each is engraved with a basket of flowers.", hatch: "Its shutter comes down very fast."}
    indoors: true
    level: 0
    look: timber
    tags: [caravan, office, ringmaster's wagon, living van, trailer, pay wagon]
    neighbors: [Wagon Lines, Guy Ropes]
    characters: [show owner, ringmaster]
    objects: [takings chest, performer's contract, route card, ledger, oil lamp, photograph]
  - name: Wagon Lines
    filler: true
    description: Living vans are parked nose to tail behind the tents, with their steps down. Washing lines run between the chimneys. Each has a water can and a doormat on the grass.
    life: Tights are drying, and a child of four is practising on a wire a foot off the ground.
    background: The vans stand in the same order everywhere, so that people always have the same neighbours and a different view.
    moods:
      abandoned: Nettles have grown up through the spokes.
    scenery: {steps: "Shoes are left on them. It is rude to come up without being asked.", chimneys: "They are taken off for low bridges."}
    indoors: false
    level: 0
    look: camp
    tags: [caravans, back lot, wagons, camp, trailers]
    neighbors: [Owner's Wagon, Cookhouse, Menagerie, Guy Ropes]
    characters: [dog]
    objects: [bucket, lantern]
  - name: Guy Ropes
    filler: true
    description: A strip of long grass runs between the backs of the tents, crossed every yard by a rope. Stakes stand at shin height. From this side all the canvas is plain grey.
    life: Huge shadows move on the walls, and the applause sounds like rain.
    background: Showmen can run through here in the dark. The police cannot.
    moods:
      abandoned: The ropes lie slack in the grass, like snares.
    scenery: {stakes: "Their tops are burred over like mushrooms.", canvas: "A slit has been cut in it at eye level."}
    indoors: false
    level: 0
    look: grass
    tags: [behind the tents, back way, ropes, shortcut, field]
    neighbors: [Fortune Teller's Tent, Wagon Lines, Ghost Train, Woods]
    characters: [runaway]
    objects: [wooden mallet, empty bottle]
characters:
  - name: ringmaster
    article: the
    description: A big-chested man in a scarlet coat, which at close quarters has been much darned. His moustache is kept in a net until two.
    persona: I can be heard by three thousand people and a deaf horse. My real work is watching the rigging and the exits. When anything goes wrong, I bring on the clowns and talk.
    topics: {show: "Nineteen acts, performed by eleven people under thirty names.", accident: "I checked that rope myself at noon.", owner: "She has had a caller, these last few towns. He leaves no tracks in the sawdust."}
    emoji: 🎩
    wearing: [top hat]
    carrying: [whistle]
  - name: show owner
    article: the
    description: A tiny, ancient woman in a man's hat, with sovereigns for buttons and a leather money bag round her waist.
    persona: I was born between two fairs and christened at a third. I can count a house from the sound of it. Nobody has ever left my show, to speak of.
    topics: {takings: "Three wet Saturdays from the knacker's.", contract: "It is the usual form. Don't trouble with the back.", route: "We come to each town every thirty years, and I see the same faces."}
    emoji: 👵
    stays: [night]
    carrying: [performer's contract, purse]
  - name: fortune teller
    description: A heavy-eyed woman in a great many beads, with carpet slippers under the tablecloth.
    persona: There are only three questions, and I can see which it is from the shoes. I have made a decent living by telling people what they told me. Since Easter it has been coming true, and I do not like it.
    topics: {fortune: "You will go through a door that you have been told not to.", cards: "I took the Tower out of the pack and burnt it. It came up again on Tuesday.", crystal: "It is for looking at while I think. Or it was."}
    emoji: 🔮
    stays: [night]
    carrying: [tarot cards]
    wearing: [shawl]
  - name: clown
    description: A white face with one black eyebrow raised very high. Inside it is a grave man of sixty with a bad knee.
    persona: I have fallen off the same chair for forty years, and I am beginning to get it right. I do not take the face off between shows, and lately not after. Children know that I am serious.
    topics: {face: "It was my father's. I altered the eyebrow.", accident: "I was sent on to cover. It was the biggest laugh I ever had.", tricks: "Always let them see the bucket first."}
    emoji: 🤡
    stays: [night]
    wearing: [clown shoes]
    carrying: [greasepaint, juggling clubs]
  - name: trapeze artist
    description: A short, broad-shouldered woman in a darned wrap and wooden clogs, with palms like horn.
    persona: I let go, and I do not reach, because reaching is the catcher's business. My sister and I did the act for eleven years. I rig my own ropes now, and I sleep on them.
    topics: {sister: "She had the top of the bill, and two men in love with her.", triple: "You go so fast that you lose your place. You have to be told when to open.", net: "It can break your neck just as well, if you land standing."}
    emoji: 🤸
    wearing: [spangled costume]
  - name: strongwoman
    description: Six feet of calm in a leopard skin and laced boots, with her hair beautifully done.
    persona: I offer a pound to any man who can throw me, and that is how I met my husband. I lift him over my head twice nightly. I should like to be asked about something else, such as my embroidery.
    topics: {barbell: "It says a thousand. It is two hundred, which is quite enough.", trouble: "When the town lads start, I go and stand near them.", husband: "He is in the wagon, having a lie down."}
    emoji: 🏋️
    carrying: [horseshoe, sewing basket]
  - name: bearded lady
    description: A handsome woman in lilac silk, with a chestnut beard to her brooch and a library book.
    persona: At home I was kept in a back bedroom. Here I have four languages, a pension fund and a proposal in most counties. They pay to look at me for a minute, and I get to look at them all day.
    topics: {beard: "Rosemary and a hundred strokes. You may not pull it.", company: "We settle things among ourselves. Harm one and you have all of us to supper.", mermaid: "The one in the case is a monkey and a cod. Ask why they buy so much salt."}
    emoji: 🧔‍♀️
    carrying: [pitch card, novel, comb]
  - name: barker
    description: A hoarse man in a straw hat and a check suit, who points with a cane at things that are about to begin.
    persona: Step in closer, friend, you're blocking the people behind you. I have never told a lie, I have only been enthusiastic. I can see what is in a pocket from the way a man walks.
    topics: {games: "Everybody wins. I don't say what.", chalk: "If a fellow pats your back, have a look at your coat. It tells the others you have money.", police: "Twenty free passes and a ham."}
    emoji: 📣
    carrying: [megaphone, admission ticket, walking stick]
  - name: lion tamer
    description: A quiet woman in frogged uniform, with a seam running from her ear into her collar.
    persona: There is no such thing as a tame one. I know to an inch how near I may stand, and the act is stepping over that and back. I never go in with a cold or a quarrel.
    topics: {lion: "I reared him in a drawer. He would be sorry afterwards.", chair: "He can't decide which leg to attend to.", cage: "I found the pin out on Sunday, and he was still inside, looking embarrassed."}
    emoji: 🦁
    wielding: [tamer's whip]
  - name: knife thrower
    description: A lean man in a black sash, who holds his newspaper rather close.
    persona: One turn at four paces, two at seven. I have never so much as nicked a partner, and I have had nine. I do not need to see well, so long as she stands where she always does.
    topics: {knives: "A set of twelve. One has been missing since the night of the fall.", partner: "There is a vacancy. You are about the height.", flyer: "I asked her, and she laughed. That is all there was."}
    emoji: 🗡️
    wielding: [throwing knife]
    carrying: [spectacles]
  - name: roustabout
    description: A sunburnt man in a singlet, with rope scars round both forearms and a name that he gave on joining.
    persona: I put it up and I pull it down, and I have never seen the show. Six of us can sink a stake in nine seconds. Nobody here asks what you did before.
    topics: {work: "Three hours' sleep, under a wagon, moving.", carousel: "I greased it last night, and it had been run. The counter had gone backwards.", storm: "If the poles start dancing, get out and lie in a ditch."}
    emoji: 🔨
    stays: [night]
    wielding: [wooden mallet]
    wearing: [cloth cap]
  - name: runaway
    description: A girl of twelve in her brother's trousers, with straw in her hair and her belongings in a pillowcase.
    persona: I came in under the canvas three towns ago. I carry water for the elephant, forty buckets, and they pretend not to know about me. I can nearly do a back somersault.
    topics: {home: "They'll have noticed by harvest.", elephant: "She keeps things in her straw. She's got a knife.", mirrors: "I saw myself grown up in there, selling tickets."}
    emoji: 👧
    carrying: [toffee apple, brass ring]
  - name: elephant
    description: An elderly Indian cow elephant with freckled ears, rocking gently from foot to foot.
    speaks: false
    persona: I push the wagons out of the mud. I know which pocket it is in, and I know who was unkind in 1911.
    emoji: 🐘
    carrying: []
  - name: lion
    description: A black-maned lion with bald elbows, lying with one paw hanging out between the bars.
    speaks: false
    persona: I roar at three and at eight. In between, I watch the smallest child.
    emoji: 🦁
    stays: [night]
    carrying: []
  - name: fallen flyer
    description: A girl in silver fleshings, with chalk on her hands. Her feet are pointed, and are some inches above the ground.
    nature: spirit
    comes: [haunted]
    persona: I had done two and a half turns, and it was the best I ever threw. I have not come down yet. From up here I could see who was standing by the rope.
    topics: {fall: "The drum is still rolling.", rope: "It was cut with something that had been thrown a good deal, but he was not the one holding it.", sister: "Tell her she opens too early."}
    emoji: 👻
    carrying: [frayed rope]
objects:
  - {name: ticket booth, description: "A sentry box with a gilt dome, a brass grille and a drawer worn into hollows.", affordances: [container], size: large, emoji: 🎟️, properties: [openable], contents: [admission ticket, cash box]}
  - {name: circus poster, description: "A tiger leaps through the letter O. The show has no tiger.", affordances: [gettable], size: small, emoji: 🎪, text: "POSITIVELY ONE NIGHT ONLY. Marvels of Five Continents. As Exhibited Before Several Crowned Heads."}
  - {name: admission ticket, description: "Coarse pink card, torn from a roll.", affordances: [gettable], size: tiny, emoji: 🎟️, text: "ADMIT ONE. No readmission. No guarantee of exit is implied."}
  - {name: coconut shy, description: "Five nuts in iron cups before a sheet. The cups are deeper than they look.", affordances: [surface], size: large, emoji: 🥥, contents: [coconut, wooden ball]}
  - {name: coconut, description: "Bald on one side from being hit. It still sloshes.", affordances: [gettable, food], size: small, emoji: 🥥}
  - {name: wooden ball, description: "Chipped, red, and a good deal lighter than one would wish.", affordances: [gettable], size: tiny, emoji: 🔴}
  - {name: high striker, description: "A weight on a wire, with a bell at the top. The wire slackens when the owner leans on a certain stay.", affordances: [], size: huge, emoji: 🔔, properties: [lever], text: "From the bottom up: BABY. CURATE. LODGER. BLACKSMITH. HERCULES."}
  - {name: wooden mallet, description: "An elm head bound with iron, on a shaft as long as a leg.", affordances: [gettable, weapon], size: medium, emoji: 🔨}
  - {name: candyfloss, article: some, description: "A pink cloud on a paper cone, made from one spoonful of sugar.", affordances: [gettable, food], size: small, emoji: 🍭, fresh: true}
  - {name: toffee apple, description: "Red as a signal, with a flat foot where it stood to set.", affordances: [gettable, food], size: tiny, emoji: 🍎, fresh: true}
  - {name: plaster dog, description: "A spaniel sprayed orange and dusted with glitter. It has cost some people a week's wages.", affordances: [gettable], size: small, emoji: 🐶}
  - {name: fairground organ, description: "Eighty-nine keys, played by a folded book of punched card. A carved bandmaster stands in front with his arm up.", affordances: [], size: huge, emoji: 🎹, properties: {device: true, sound: "A little air sighs through the lowest pipe."}}
  - {name: brake lever, description: "A yard of iron with three notches. Two are marked GO and STOP.", affordances: [], size: medium, emoji: 🕹️, properties: [lever]}
  - {name: brass ring, description: "Snatched from a wooden arm in passing, and good for one more ride.", affordances: [gettable], size: tiny, emoji: 💍}
  - {name: showman's engine, description: "A maroon road locomotive with a canopy on twisted brass, and a dynamo over its nose.", affordances: [], size: huge, emoji: 🚂, properties: [device]}
  - {name: trapeze, description: "A steel bar bound with tape, weighted at the ends to swing true.", affordances: [], size: large, emoji: 🎪}
  - {name: throwing board, description: "End-grain poplar, chewed to fur all round the outline. There is one cut inside it.", affordances: [surface], size: large, emoji: 🎯, contents: [throwing knife, handkerchief]}
  - {name: throwing knife, description: "A foot of plain steel, blunt along both edges and very sharp at the tip.", affordances: [gettable, weapon], size: small, emoji: 🗡️}
  - {name: juggling clubs, article: some, description: "Three hollow wooden bottles, covered in silver foil and dents.", affordances: [gettable], size: small, emoji: 🤹}
  - {name: frayed rope, description: "A yard of white cotton line. Two strands have torn, and the third ends quite cleanly.", affordances: [gettable], size: small, emoji: 🪢}
  - {name: bag of peanuts, description: "Striped paper, twisted at the corners, and blown up to look fuller.", affordances: [gettable, food], size: tiny, emoji: 🥜}
  - {name: top hat, description: "Black silk, touched up with ink. The running order is pasted in the crown.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: specimen jars, article: some, description: "A two-headed lamb, a hand with six fingers, and something pale that each visitor recognises differently.", affordances: [], size: large, emoji: 🫙}
  - {name: mermaid, description: "Two feet long, dried black, with its fists up by its face. Stitches show at the waist.", affordances: [], size: medium, emoji: 🧜, text: "Taken in a net in the South Seas. Doubted by Professors."}
  - {name: barbell, description: "Two black globes on a bar, with 500 painted on each.", affordances: [], size: large, emoji: 🏋️}
  - {name: swallowing sword, description: "Nickel-plated and quite real. It is warmed with a silk cloth beforehand.", affordances: [gettable, weapon], size: medium, emoji: ⚔️}
  - {name: pitch card, description: "A studio portrait of a bearded woman at a harp, signed across the corner.", affordances: [gettable], size: tiny, emoji: 🖼️, text: "Born of ordinary parents. Enjoys excellent health. Has no wish to be otherwise."}
  - {name: trick handcuffs, article: some, description: "Regulation pattern, but for one rivet that slides.", affordances: [gettable], size: small, emoji: 🔗}
  - {name: round table, description: "Draped to the ground in chenille, with a pedal under it that makes it knock.", affordances: [surface], size: large, emoji: 🪑, contents: [silver spoon, candlestick]}
  - {name: crystal ball, description: "Real quartz, with a flaw in it like a small figure walking.", affordances: [gettable], size: small, emoji: 🔮}
  - {name: tarot cards, article: some, description: "Soft as flannel, and crudely coloured through a stencil. There are seventy-nine.", affordances: [gettable], size: tiny, emoji: 🃏}
  - {name: town notebook, description: "A greasy pocket book, with a page for every place on the route.", affordances: [gettable], size: small, emoji: 📓, text: "Miller's widow, son lost at sea, name of Jack. Doctor drinks. Red-haired girl at the inn, tell her not to."}
  - {name: distorting mirror, description: "It gives you a forehead a yard high and the legs of a dachshund.", affordances: [], size: large, emoji: 🪞}
  - {name: fortune machine, description: "A wax grandmother in a glass case, whose hand passes over a row of cards.", affordances: [], size: large, emoji: 🧙, properties: [device], text: "A card lies in the tray: YOUR WISH HAS BEEN NOTED."}
  - {name: dangling skeleton, description: "Daubed with luminous paint. It was bought as papier-mâché, and has a filled tooth.", affordances: [], size: large, emoji: 💀}
  - {name: devil mask, description: "Red buckram with a horsehair beard, damp inside.", affordances: [gettable, wearable], size: small, emoji: 👹}
  - {name: lion's cage, description: "Oak and iron, with a sliding partition and a door fastened by one pin.", affordances: [], size: huge, emoji: 🦁, properties: {smell: "Ammonia and old bones."}}
  - {name: tamer's whip, description: "It is only for the noise, and has never touched anything but air.", affordances: [gettable, weapon], size: small, emoji: 🪢}
  - {name: prop trunk, description: "Covered in stars, and marked THIS SIDE UP on all six sides.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [red nose, squirting flower, juggling clubs]}
  - {name: red nose, description: "Half a rubber ball on a loop of fishing gut.", affordances: [gettable, wearable], size: tiny, emoji: 🔴}
  - {name: squirting flower, description: "A cloth daisy with a yard of tube and a bulb.", affordances: [gettable, wearable], size: tiny, emoji: 🌼, properties: [vessel]}
  - {name: greasepaint, article: some, description: "Zinc and lard in a shoe-polish tin, with a stub of red.", affordances: [gettable], size: tiny, emoji: 🎨}
  - {name: clown shoes, article: some, description: "Twenty-eight inches long and beautifully made, with an ordinary pair built inside.", affordances: [gettable, wearable], size: medium, emoji: 👞}
  - {name: spangled costume, description: "Four thousand sequins, moved from one leotard to the next for three generations.", affordances: [gettable, wearable], size: small, emoji: 🩱}
  - {name: coffee boiler, description: "Thirty gallons, with a tap. It is lit on the road, so as to be ready on arrival.", affordances: [], size: large, emoji: ☕, properties: [source]}
  - {name: route card, description: "A postcard printed with the next fortnight's towns and mileages.", affordances: [gettable], size: tiny, emoji: 🗺️, text: "Mon., 14 miles. Tues., 22 miles. Wed., 9 miles. For Saturday there is a distance but no town."}
  - {name: takings chest, description: "Sheet iron, too heavy for two men when the week has been dry.", affordances: [container], size: large, emoji: 💰, properties: [openable], contents: [bag of takings, gold ring, title deed]}
  - {name: bag of takings, description: "A canvas sack of small silver, sticky with toffee.", affordances: [gettable], size: small, emoji: 💰}
  - {name: performer's contract, description: "One sheet, with a thumbprint at the bottom in brownish ink.", affordances: [gettable], size: small, emoji: 📜, text: "To appear as required and make himself generally useful, until the end of the season. On the back: The season does not end."}
  - {name: megaphone, description: "A cone of red fibre with a tin mouthpiece, smelling of throat lozenges.", affordances: [gettable], size: small, emoji: 📣}
