setting:
  name: Wedding Venue
  description: A banqueting hall with gardens, hired out for weddings and big family parties of every tradition.
  entrance: Carriage Porch
  near: [hotel, church-and-cemetery, luxury-villa]
  keys:
    tasselled key: Its ivory silk tassel is too big for any pocket in formal clothes.
    heart-shaped key: A tiny gilt thing that came with the box for the cards.
    caterer's key: Tied to a bent dessert spoon.
    master key: On a coiled wristband, with a safety pin and a hair grip clipped beside it.
  doors:
    gilded door: White with gold mouldings, and a slot for a card with today's names.
    swing door: Padded on the guests' side and steel on the other, with a scuffed kick plate.
    mirrored door: Everyone who goes through it slows down.
  themes: [a wedding, a wedding reception, a big Indian wedding, a banquet hall, the rings have gone missing, a runaway bride, a Nigerian wedding party, a Jewish wedding with a wild hora, a Chinese wedding banquet, a quinceañera, a bar mitzvah party, murder at the wedding, a wedding planner's worst day, two feuding families at one reception, a big fat Greek wedding, a country house wedding with a marquee, a golden anniversary party, crashing a stranger's wedding, a haunted ballroom with a jilted bride, a Turkish wedding salon, the best man has lost his speech, an engagement party, two brides and their mothers, a mehndi night, an abandoned wedding hall with the tables still laid, a mafia daughter's wedding, a wedding day that keeps repeating, a grandmother's ninetieth birthday, a charity gala dinner, a nikah and walima]
  loose: [a conference centre, a golf and country club, a village hall, a school prom, a ballroom dance hall, an awards ceremony, a bridal shop, a registry office, a masonic lodge, a beauty pageant, a catering company, a community centre]
locations:
  - name: Carriage Porch
    description: A drive sweeps round a fountain and under a porch on white columns. A strip of red carpet is fixed to the steps with brass rods. The wedding car is drawn up at the foot, by a welcome easel.
    life: Car doors slam, and somewhere down the drive drums are getting nearer.
    background: The house does a hundred and forty weddings a year. The porch has received horses, a fire engine and one elephant.
    moods: {abandoned: The carpet has turned to moss and the car sits on its rims., festive: The arriving party is dancing up the drive and has taken an hour to come fifty yards., snowbound: Guests' thin shoes have left a line of holes from a stranded coach., night: Two rows of spent sparklers lead to where a car was.}
    scenery: {columns: They are fibreglass and have hooks for garlands., steps: Rice and petals are packed into every joint., fountain: It can be lit to match the bridesmaids.}
    indoors: false
    level: 0
    look: garden
    tags: [entrance, driveway, porch, arrival, wedding car, red carpet]
    neighbors: [Welcome Foyer, Photograph Garden, Car Park]
    characters: [wedding photographer, best man, dhol player]
    objects: [wedding car, welcome easel, box of confetti, flower garland, umbrella]
  - name: Welcome Foyer
    description: A staircase built for being photographed on curves down into a marble hall. The seating plan stands on one side. On the other a gift table is skirted in satin, with a card box chained discreetly to its leg.
    life: Relations who have not met since the last one are telling each other how tall they are.
    background: The staircase was added in the conversion and is twice as wide as the landing it leads to.
    moods: {abandoned: The presents are still on the table with their paper faded to one colour., festive: Trays of drinks go by overhead and everyone is being kissed., flooded: Envelopes and rose petals turn slowly at the foot of the stairs.}
    scenery: {staircase: A cross of tape on the seventh step marks where to stop., satin: It is held on with hook-and-loop strip., marble: It goes up as far as a guest can reach.}
    indoors: true
    level: 0
    look: marble
    tags: [foyer, entrance hall, gifts, seating plan, staircase, guests]
    neighbors: [Carriage Porch, Ceremony Room, Banquet Hall, Mirrored Gallery, Cloakroom, Office]
    characters: [wedding planner, mother of the bride, great-aunt]
    objects: [seating plan, gift table, card box, guest book, glass of sherbet]
  - name: Ceremony Room
    description: Gilt chairs are ranked on either side of an aisle, in a tall room with no emblem of any faith. At the end, on a low platform, stands a four-posted wedding canopy. A signing table is placed to one side.
    life: There is a rustle of best clothes, and heads keep turning to look behind.
    background: The same four posts serve as mandap, chuppah and rose arbour, sometimes in one weekend. The smoke detector above them has its own switch.
    moods: {abandoned: The drapes hang in grey strings over chairs still in their rows., haunted: Petals are being pressed flat one step at a time up the aisle., festive: A cheer has just gone up and the air is full of rice., burnt: The posts stand charred on the platform and the gilt has blistered off the chairs.}
    scenery: {chairs: They stack in tens and weigh almost nothing., aisle: It takes forty seconds at the proper pace., platform: It has a round scorch and a dent made by a heel breaking glass.}
    indoors: true
    level: 0
    look: carpet
    tags: [ceremony, aisle, altar, vows, mandap, chuppah, chapel]
    neighbors: [Welcome Foyer, Photograph Garden, Quiet Room, Mirrored Gallery]
    characters: [celebrant, groom, flower girl, waiting bride]
    objects: [wedding canopy, signing table, order of ceremony, basket of petals, flower garland, candle]
  - name: Banquet Hall
    description: Forty round tables fill a pillarless room beneath a crystal chandelier. The top table stands on a stage before a wall of silk flowers, with a pair of thrones at its centre. Every chair wears a cover and a sash.
    life: Four hundred people are talking at once over a clatter of serving spoons.
    background: It is licensed for five hundred. Families who say three hundred are laid for four.
    moods: {abandoned: Cobwebs run from the centrepieces to the chandelier., festive: Spoons are ringing on glasses and the couple are being made to stand up again., haunted: Every glass in the room is giving out the same faint note., burnt: The chandelier lies across three tables with its drops turned black.}
    scenery: {tables: Under the cloths they are bare chipboard., sash: The store has them in thirty colours., flowers: They are cable-tied to a grid.}
    indoors: true
    level: 0
    look: carpet
    tags: [banquet hall, reception, dinner, tables, speeches, feast]
    neighbors: [Welcome Foyer, Dance Floor, Banquet Kitchen, Cake Room, Cocktail Bar]
    characters: [bride, mother of the bride, great-aunt, head waiter]
    objects: [crystal chandelier, top table, pair of thrones, place card, sugared almonds, microphone]
  - name: Dance Floor
    description: Sprung maple is laid in a square under a mirror ball, with a bandstand along one side. The DJ booth is faced with quilted white vinyl. High on the wall is a noise limiter, which can cut the power.
    life: A band is trying the first bars of something, and small boys are sliding on their knees.
    background: The joists were doubled after a line dance brought down the ceiling of the cellar.
    moods: {abandoned: The boards have buckled and the ball has shed its mirrors over them., festive: Three rings of dancers are going opposite ways and the couple are up on chairs., night: The lights are full on and one pair is still swaying among the dropped banknotes., flooded: The floor has lifted in one piece and moves when you step on it.}
    scenery: {maple: It is pocked all over by heels., bandstand: It has held a ceilidh band and eleven mariachis on successive nights.}
    indoors: true
    level: 0
    look: timber
    tags: [dance floor, ballroom, disco, band, first dance, party]
    neighbors: [Banquet Hall, Cocktail Bar, Marquee]
    characters: [DJ, dhol player, bride, waiting bride]
    objects: [mirror ball, DJ booth, noise limiter, satin shoes, request list, bundle of banknotes]
  - name: Cocktail Bar
    description: A curved counter of backlit onyx has shutters that can hide the bottles for families who do not drink. A tower of glasses is built on a side table. The photo booth occupies an alcove, with a hamper of hats.
    life: Uncles are fighting to pay for drinks that are free.
    background: The bar can be turned into a tea and juice counter in ten minutes. On those days there is often a second, unofficial one in the car park.
    moods: {abandoned: The glasses in the tower are each half full of dust., festive: Ties are round foreheads and an old song has reached its ninth verse., snowbound: Nobody can leave and the two families have begun to mix.}
    scenery: {onyx: It is a printed sheet., shutters: They are painted with a view of a lake., alcove: Strips of rejected pictures are stuck round it.}
    indoors: true
    level: 0
    look: carpet
    tags: [bar, cocktails, drinks, lounge, photo booth, champagne]
    neighbors: [Banquet Hall, Dance Floor, Toilets]
    characters: [best man, head waiter, teenager]
    objects: [tower of glasses, photo booth, bottle of champagne, glass of sherbet, feather boa]
  - name: Bridal Suite
    description: Bulbs surround a dressing table long enough for six. There is a three-way mirror with a step before it, and a hook set nine feet up the wall for the wedding dress. A jewellery case sits on a chaise longue.
    life: The air is stiff with hairspray, and five people are looking for the same earring.
    background: Work starts in here at five in the morning. Some brides change three times before the night is out.
    moods: {abandoned: The dress has yellowed on its hook and moths rise from the hem., haunted: One panel of the mirror shows a different veil., night: Pins and false eyelashes lie in a trail towards the bed.}
    scenery: {bulbs: They can be set to daylight or to kind., hook: It has a stepladder of its own., step: It is dusted with glitter that no cleaner has shifted.}
    indoors: true
    level: 1
    look: carpet
    tags: [bridal suite, dressing room, bride, dress, make-up, getting ready]
    neighbors: [Mirrored Gallery, Henna Lounge, Bathroom]
    characters: [bride, maid of honour, mother of the bride, waiting bride]
    objects: [dressing table, wedding dress, jewellery case, veil, bridal bouquet, emergency kit]
  - name: Groom's Room
    description: A box room has been given tartan paper and a leather armchair. It has one small mirror and a trouser press. A diagram for tying a bow tie is framed beside another for a turban.
    life: Four men are watching a video about cufflinks.
    background: It was the linen cupboard until the brochure needed one.
    moods: {abandoned: Empty suit bags hang in a row with their zips open., snowbound: A mobile phone is propped at the window showing the state of the roads.}
    scenery: {diagram: Something unexplained happens between figures four and five., armchair: Its arms have been gripped a good deal., paper: It is worn in a line by pacing shoulders.}
    indoors: true
    level: 1
    look: carpet
    tags: [groom's room, dressing room, groom, best man, suits, ushers]
    neighbors: [Mirrored Gallery, Henna Lounge]
    characters: [groom, best man]
    objects: [trouser press, ring box, best man's speech, embroidered coat, buttonhole, hip flask]
  - name: Henna Lounge
    description: Bolsters and low divans line a room tented in orange and pink. A carved swing hangs from the beam. On a lacquer table is a tea set, for families who kneel to serve their elders here.
    life: Women sit with their arms held out to dry, being fed by their cousins.
    background: It is kept for whatever must happen before the wedding proper. Bride prices have been haggled over on these cushions, with much acting.
    moods: {abandoned: The tenting has come down and lies over the divans., festive: A drum is going and the aunts are singing rude verses about the other family., burnt: The gauze has gone in a flash and left sequins all over the floor.}
    scenery: {bolsters: They are spotted with turmeric., divans: They are mattresses in disguise., beam: An engineer's certificate is stapled to the top.}
    indoors: true
    level: 1
    look: carpet
    tags: [henna, mehndi, tea ceremony, family room, lounge, sangeet]
    neighbors: [Bridal Suite, Groom's Room, Mirrored Gallery]
    characters: [henna artist, great-aunt, maid of honour]
    objects: [carved swing, tea set, henna cone, red envelope, box of sweets, gold bangles]
  - name: Quiet Room
    description: A plain carpeted room has a shoe rack, a low tap and an arrow on the ceiling. Prayer mats and holy books are kept on separate shelves. Behind a screen stand a travel cot and one deep armchair.
    life: The music arrives only as a pulse in the floor.
    background: It is used for prayers, feeding babies and second thoughts.
    moods: {abandoned: One pair of shoes is still on the rack., night: Five children in party clothes are asleep in a row.}
    scenery: {arrow: It was set with a compass and checked by three uncles., screen: A box of tissues is kept behind it., tap: It has a stool and a tiled gutter.}
    indoors: true
    level: 0
    look: carpet
    tags: [quiet room, prayer room, nursery, rest, retreat]
    neighbors: [Ceremony Room, Cloakroom]
    characters: [celebrant, flower girl, groom]
    objects: [travel cot, prayer mat, lace handkerchief, teddy bear, water bottle]
  - name: Banquet Kitchen
    description: A steel plating table thirty feet long runs between hot cupboards. Floor burners carry a cooking pot that takes two to lift. Utensils hang in colour-coded sets, and one cage of them is sealed with tape.
    life: Four hundred plates are going down the line, and each person adds one thing.
    background: Families may bring their own cooks. The kitchen can be made kosher overnight, with a blowtorch.
    moods: {abandoned: Stacks of gold-rimmed plates stand under a fur of grease and dust., burnt: The extractor has come down across the burners., flooded: Serving dishes sail about with their lids on.}
    scenery: {burners: They are at shin height and as wide as tyres., utensils: The paddle for rice could row a boat., cage: The tape is signed by a rabbi.}
    indoors: true
    level: 0
    look: tile
    tags: [kitchen, catering, caterers, food, cooks, plating]
    neighbors: [Banquet Hall, Cake Room, Chair Store, Service Yard]
    characters: [caterer, head waiter, cook]
    objects: [plating table, cooking pot, running order, plate of spiced rice, kitchen knife, fridge]
  - name: Cake Room
    description: A cool, windowless pantry has been given a perfectly level floor. The cake trolley stands in the middle, with a rope round it. Buckets for the florist line one wall, and a dummy cake is kept on the shelf against disasters.
    life: It smells of sugar and cut stems.
    background: There is one bump between here and the hall. All the staff know it and call out as they reach it.
    moods: {abandoned: Mice have tunnelled the icing and left it standing., haunted: The two little figures have been turned back to back., festive: The cake has come back in ruins and is being cut into four hundred fingers.}
    scenery: {buckets: Stripped thorns float in them., floor: A marble will stay wherever it is put.}
    indoors: true
    level: 0
    look: tile
    tags: [cake room, wedding cake, pantry, flowers, florist, cold room]
    neighbors: [Banquet Hall, Banquet Kitchen]
    characters: [caterer, flower girl]
    objects: [cake trolley, dummy cake, cake topper, buttonhole, bucket, scissors]
  - name: Photograph Garden
    description: A lawn slopes to a pond with a white bridge that leads nowhere. There is a gazebo, and a dovecote on a pole. Everything has been placed so that the bins and the bypass are just out of the picture.
    life: A large family is being arranged by height and keeps losing an uncle.
    background: The same bridge stands on four thousand mantelpieces.
    moods: {abandoned: The gazebo has vanished under a rambler and the bridge has lost its middle., snowbound: The lawn is so white that a bride would show only as a face., night: Couples who met at dinner are spaced out round the pond., flooded: The bridge at last has water at both ends.}
    scenery: {lawn: It has been thoroughly aerated by heels., bridge: It is painted more often on the side that shows., pond: It is a foot deep.}
    indoors: false
    level: 0
    look: garden
    tags: [garden, lawn, gazebo, photographs, pond, outdoor wedding]
    neighbors: [Carriage Porch, Ceremony Room, Marquee]
    characters: [wedding photographer, maid of honour, white dove]
    objects: [gazebo, dovecote, shot list, box of confetti, bench]
  - name: Marquee
    description: Pleated ivory lining hides the frame of a tent as big as a tennis court. Coconut matting covers a floor that follows the lawn. A buffet table runs down one side, ending at a chocolate fountain.
    life: The walls breathe in and out, and it smells of crushed grass.
    background: It went up for one summer, eleven years ago, and is still officially temporary.
    moods: {abandoned: The roof has split and the lining hangs down full of green water., snowbound: The roof bellies with snow and a waiter's broom is propped under it., festive: The late food has come out and the queue is dancing., flooded: The matting squelches and the chairs are sinking by their back legs.}
    scenery: {lining: Wasps walk about behind it., matting: It has tripped somebody at every event., frame: It is strapped to tanks of water.}
    indoors: true
    level: 0
    look: carpet
    tags: [marquee, tent, buffet, pavilion, garden party, evening]
    neighbors: [Photograph Garden, Dance Floor, Generator Room]
    characters: [wedding planner, caterer, DJ]
    objects: [buffet table, chocolate fountain, paper lantern, box of sweets, chair]
  - name: Cloakroom
    description: Numbered hooks run back in rows behind a half door. There is a shelf for hats, and a basket of flip-flops for later in the evening.
    life: Telephones are ringing in several pockets.
    background: One coat is left over after every wedding.
    moods: {abandoned: A single fur stole is moulting on its hook.}
    scenery: {hooks: They go up to five hundred and skip thirteen., basket: The small sizes go first.}
    indoors: true
    level: 0
    look: carpet
    tags: [cloakroom, coats, coat check, hats, lost property]
    neighbors: [Welcome Foyer, Quiet Room]
    characters: [teenager, flower girl]
    objects: [overcoat, wedding hat, lost property box, umbrella, torch]
  - name: Mirrored Gallery
    description: Tall mirrors alternate with framed couples along a wide upstairs passage. The carpet has been chosen to go with anything.
    life: A bridesmaid runs past holding up her skirt and somebody's shoes.
    background: The pictures are taken down, quietly, when word comes of a divorce.
    moods: {abandoned: The silvering has crept back from the edges of the glass.}
    scenery: {mirrors: They are tilted a little to add height., couples: The sleeves date them to within two years.}
    indoors: true
    level: 1
    look: carpet
    filler: true
    tags: [gallery, corridor, landing, mirrors, passage]
    neighbors: [Welcome Foyer, Bridal Suite, Groom's Room]
    characters: [maid of honour]
    objects: [pot plant, photograph, lace handkerchief]
  - name: Chair Store
    description: Gilt chairs are stacked to the ceiling along a bare block passage. Round table tops lean against the wall like giant coins, beyond a shelf of plaster swans.
    life: A waiter is eating a canapé very quickly.
    background: The hall can be changed from one wedding to another in ninety minutes.
    moods: {abandoned: A stack has toppled and locked legs with the next.}
    scenery: {swans: They share the shelf with elephants and a pair of dragons., tops: They are moved by bowling them.}
    indoors: true
    level: 0
    look: concrete
    filler: true
    tags: [store, back of house, chairs, props, service passage]
    neighbors: [Banquet Kitchen, Banquet Hall]
    characters: [cleaner]
    objects: [chair, stepladder, toolbox]
characters:
  - {name: bride, article: the, description: "She is carrying about two stone of embroidery and has been smiling since dawn. There are trainers under the hem.", persona: "I have been fed one grape since six o'clock. We wanted thirty people, and I'm told I am related to most of these. I keep seeing him across the room and thinking we must catch up.", topics: {dress: It takes two friends to get me through a door and three for the toilet., groom: He cried first. I had money on it., mother: She's having a wonderful wedding.}, emoji: 👰, carrying: [bridal bouquet], wearing: [veil, gold bangles, trainers]}
  - {name: groom, article: the, description: "A young man with a very new haircut, who keeps patting one pocket and then another.", persona: "I'm not nervous, my hands just do this. I have one line, and I've been practising it in the car. Her cousins have stolen my shoes and want paying.", topics: {rings: He has them. He says he has them., bride: We met in a queue. It was the wrong queue for both of us., dance: We had six lessons. You'll see me counting.}, emoji: 🤵, carrying: [wallet], wearing: [embroidered coat, buttonhole]}
  - {name: best man, description: "A large, damp man in a hired waistcoat, moving his lips over a set of cards.", persona: "I can't eat until I've spoken. I've known him since we were five, and I have been forbidden everything after fourteen. Does this sound funny to you?", topics: {speech: It was twenty minutes. With her mother's cuts it's three., rings: Left pocket. No. Yes., groom: He drove all night when my dad was ill. I'm putting that last if I can get through it.}, emoji: 🥂, carrying: [best man's speech, ring box, hip flask]}
  - {name: maid of honour, description: "The bride's sister, in a colour she did not choose, with safety pins along the inside of her hem.", persona: "Whatever it is, tell me and don't tell her. I have sewn up two people today. I'm holding her phone, her lipstick and a secret about the cake.", topics: {dress: It's called sage. I'm assured I can wear it again., bouquet: I shall be standing behind a pillar., kit: Chalk for stains and tape for everything else.}, emoji: 💐, carrying: [emergency kit, mobile phone]}
  - {name: mother of the bride, description: "A magnificent woman under a great deal of hat, who is counting something wherever she looks.", persona: "I have not interfered at all. We went to their children's weddings, so they must come to ours. Have you eaten, and who are your people?", topics: {seating: Table nine cannot be able to see table four., in-laws: Very nice people. They have their own way of doing rice., jewellery: It was my mother's. It came out of the old country in a loaf.}, emoji: 👒, carrying: [lace handkerchief], wearing: [wedding hat]}
  - {name: great-aunt, description: "A tiny woman of ninety in stiff silk, installed where she can see both doors, with a large handbag.", persona: "I met my husband on the day, and it lasted fifty-six years. That girl in green would do for that boy by the pillar. I've brought boxes for the leftovers.", topics: {marriage: Separate blankets., food: Not enough salt. I've had three plates., dancing: Later. When they play something with a tune I'll show them.}, emoji: 👵, carrying: [red envelope, sugared almonds, walking stick]}
  - {name: wedding planner, description: "A slim man in black with an earpiece, who moves very fast without ever appearing to run.", persona: "We are fifty minutes late, which is what I planned. Each family has been given a different starting time. Something always goes wrong, and my fee is for their not hearing of it.", topics: {schedule: There's the one they have and the real one., rain: It's lucky in every culture. I've had to look that up a lot., couples: I can tell by how they do the seating plan.}, emoji: 📋, stays: [night], carrying: [running order, walkie-talkie]}
  - {name: celebrant, description: "A serene woman with a fountain pen and the names written phonetically on her palm.", persona: "I do the part that counts in law, and then hand over to whoever they've brought. I have married two thousand couples, and I still like the pause. Nobody has ever objected, except a baby.", topics: {vows: Short ones are kept just as well., register: The ink gets blacker with age. Mind your cuff., witnesses: "I need two. Are you busy?"}, emoji: 📖, carrying: [marriage certificate, fountain pen]}
  - {name: wedding photographer, description: "A woman in a harness with a camera on each hip, walking backwards from habit.", persona: "Everyone squeeze in as if you liked each other. The best picture is never of the couple, it's whoever is watching them. I've gone into that pond twice.", topics: {groups: I start with everybody and send them away in layers., light: I need them for ten minutes at sunset. It's always during the soup., pictures: I see everything when I go through them. I delete a fair bit.}, emoji: 📸, carrying: [camera, shot list]}
  - {name: caterer, description: "A broad woman in a headwrap and clogs, who tastes with a fresh spoon from a quiver of them.", persona: "Tell me the number and I add a quarter. They will forget the vows, but they'll be discussing my rice in twenty years. There's always a grandmother in my kitchen by noon.", topics: {rice: Sixty kilos. The burnt bit at the bottom is for staff., diets: Nine vegans and one man who can't have anything round., cake: The bottom two tiers are polystyrene.}, emoji: 👩‍🍳, carrying: [plate of spiced rice], wearing: [apron]}
  - {name: head waiter, description: "A grave man in white gloves, who directs thirty students with his eyebrows.", persona: "Every plate at a table lands at once. I can see a quarrel coming two courses off, and I send in bread. I was married in a lunch hour myself.", topics: {speeches: We run a sweepstake. The record is seventy minutes., tables: The ones by the kitchen have the best time., leftovers: Ask the lady with the boxes.}, emoji: 🤵, stays: [night], carrying: [tray, bottle of champagne]}
  - {name: DJ, description: "A middle-aged woman in a sequinned jacket, with one headphone on, watching people's feet.", persona: "Get the grandmothers up and the rest follow. I carry the five essential songs of thirty nations. Yes, I've got it, and no, I've been told not to.", topics: {requests: Write it down. I lose them in order., limiter: Ten seconds in the red and everything goes off. The drummer does it by himself., last song: Midnight. They always get one more.}, emoji: 🎧, stays: [night], carrying: [request list, microphone], wearing: [headphones]}
  - {name: dhol player, description: "A beaming young man in a gold waistcoat, with a barrel drum slung across him and plugs in both ears.", persona: "You'll have to speak up. I bring the groom from the gate to the door, at whatever speed the uncles allow. On weekdays I'm a pharmacist.", topics: {drum: Thick stick for the thunder and thin cane for the gossip., tips: They wave it round his head and then it's mine., horse: She's deaf too. We work together a lot.}, emoji: 🥁, carrying: [dhol drum]}
  - {name: henna artist, description: "A calm girl sitting cross-legged, drawing a peacock on a stranger without appearing to look.", persona: "Keep still, and don't touch anything for two hours. The bride took six, up to the elbows. People tell you everything when they can't reach their phones.", topics: {henna: It goes on green and comes up brown tomorrow., initials: His are hidden in her left hand. He has to find them., colour: The darker it is the more your mother-in-law loves you. I add clove oil.}, emoji: 🤲, carrying: [henna cone]}
  - {name: flower girl, description: "A five-year-old in a net skirt, with her wreath over one ear and icing on her chin.", persona: "I'm the most important after her. You have to drop them one at a time, so I went back and picked some up. These shoes hurt.", topics: {petals: I've kept the best ones., cake: I haven't touched the front., table: There are four of us under number six.}, emoji: 👧, carrying: [basket of petals]}
  - {name: white dove, description: "Really a homing pigeon, with a ring on one pink leg and a professional manner.", speaks: false, persona: "It has symbolised eternal love ninety times. It is generally back in the dovecote before the applause ends. It looks thoughtfully at hats.", emoji: 🕊️, stays: [abandoned], carrying: []}
  - {name: waiting bride, description: "A woman in the leg-of-mutton sleeves of some past season. Her veil stirs in no draught, and her flowers are brown paper.", nature: spirit, comes: [haunted], persona: "It will be the traffic. I've asked them to hold the soup. I stand at the back of everyone else's, just to keep in practice.", topics: {groom: He was never punctual. It's one of the things I mean to change., photographs: I'm the smudge on the left., bouquet: I have caught it eleven times. It goes straight through.}, emoji: 👻, carrying: [place card]}
objects:
  - {name: wedding car, description: "A cream limousine sixty years old, with ribbon from the mascot to the mirrors and tins tied on behind.", affordances: [container], size: huge, emoji: 🚘, properties: [openable], contents: [bottle of champagne, suitcase, umbrella]}
  - {name: welcome easel, description: "A gilt-framed mirror lettered in white pen. Earlier names show when it is breathed on.", affordances: [], size: large, emoji: 🪧, text: "Welcome to our wedding. Two families are becoming one, so pick a seat and not a side."}
  - {name: box of confetti, description: "Dried petals, as the paper sort is forbidden.", affordances: [gettable], size: small, emoji: 🎊}
  - {name: flower garland, description: "A rope of marigolds and jasmine, as thick as an arm and surprisingly cold.", affordances: [gettable, wearable], size: medium, emoji: 🌼, fresh: true}
  - {name: seating plan, description: "Forty circles on a board, with several names on fresh stickers over other names.", affordances: [], size: large, emoji: 📋, text: "The tables are named after places the couple have been. Table 40, by the kitchen, is The Airport."}
  - {name: gift table, description: "A trestle in disguise, sagging a little at the middle.", affordances: [surface], size: large, emoji: 🎁, contents: [wrapped present, red envelope, guest book]}
  - {name: wrapped present, description: "Silver paper and a wired bow, round something the shape of a rice cooker.", affordances: [gettable], size: medium, emoji: 🎁}
  - {name: card box, description: "A white model postbox with a little lock. By evening it holds the deposit on a flat.", affordances: [container], size: medium, emoji: 📮, properties: [openable], contents: [red envelope, envelope, bundle of banknotes]}
  - {name: guest book, description: "Padded ivory covers, and handwriting that loosens page by page.", affordances: [gettable], size: small, emoji: 📖, text: "May you grow old on one pillow. About time. Lovely day, whose is the blue van?"}
  - {name: glass of sherbet, description: "Rose pink, with basil seeds hanging in it and sugar round the rim.", affordances: [gettable, drink], size: small, emoji: 🍹, fresh: true}
  - {name: wedding canopy, description: "Four turned posts and a roof of white voile, with hooks for whatever each family brings.", affordances: [], size: huge, emoji: 💒}
  - {name: signing table, description: "Small and bow-legged, with two chairs behind it at an angle that suits the camera.", affordances: [surface], size: large, emoji: ✍️, contents: [marriage certificate, fountain pen]}
  - {name: marriage certificate, description: "Watermarked green paper, filled in except for the bottom row.", affordances: [gettable], size: small, emoji: 📜, text: "This marriage was solemnised between us, blank and blank, in the presence of us, blank and blank."}
  - {name: fountain pen, description: "Black and official. A white plume is kept to be held in the photographs.", affordances: [gettable], size: tiny, emoji: 🖋️}
  - {name: order of ceremony, description: "A folded card in two languages, much used as a fan.", affordances: [gettable], size: small, emoji: 📄, text: "For guests new to our customs: it is long, you may talk, and you will know when to shout."}
  - {name: basket of petals, description: "White wicker, with silk petals that are swept up and used again.", affordances: [gettable], size: small, emoji: 🧺}
  - {name: crystal chandelier, description: "Six tiers of drops, on a winch. A balloon string is tangled near the top.", affordances: [], size: huge, emoji: ✨, properties: [light]}
  - {name: top table, description: "Long and laid on one side only, so that those at it have nobody to talk to.", affordances: [surface], size: huge, emoji: 🍽️, contents: [place card, microphone, bottle of champagne]}
  - {name: pair of thrones, description: "Silver scrollwork and buttoned white leatherette, with castors at the back.", affordances: [], size: large, emoji: 👑, properties: [seat]}
  - {name: place card, description: "A little tent of card in copperplate, with a coloured dot for the waiters.", affordances: [gettable], size: tiny, emoji: 🏷️, text: Guest of Cousin Mina}
  - {name: sugared almonds, article: some, description: "Five in a twist of net, an odd number so that they cannot be divided.", affordances: [gettable, food], size: tiny, emoji: 🍬}
  - {name: microphone, description: "Cordless, with a dented head. It is usually held at about the level of the stomach.", affordances: [gettable], size: small, emoji: 🎤, properties: [device]}
  - {name: mirror ball, description: "A yard across, with a bald patch where a cork hit it.", affordances: [], size: large, emoji: 🪩, properties: [device]}
  - {name: DJ booth, description: "Two decks and a mixer, with a notice about not putting drinks there and many rings.", affordances: [surface], size: large, emoji: 🎛️, properties: [device], contents: [request list, headphones, laptop]}
  - {name: noise limiter, description: "A column of green, amber and red lamps. A napkin has been taped over its sensor.", affordances: [], size: small, emoji: 🚦, properties: [device]}
  - {name: satin shoes, article: some, description: "Four-inch heels, dyed to match something, and worn for about two hours.", affordances: [gettable, wearable], size: small, emoji: 👠}
  - {name: request list, description: "A sheet in two columns, the second longer.", affordances: [gettable], size: small, emoji: 📝, text: "MUST PLAY: Nana's one. DO NOT PLAY: anything with actions. The groom's old band, even if he asks."}
  - {name: dhol drum, description: "A wooden barrel laced with rope and hung with tassels, with a skin at each end.", affordances: [gettable], size: medium, emoji: 🥁}
  - {name: tower of glasses, description: "Ninety-one shallow glasses in six storeys, each touching its neighbours.", affordances: [], size: large, emoji: 🥂}
  - {name: photo booth, description: "A curtained box meant for two. The record is eleven.", affordances: [], size: huge, emoji: 📸, properties: [device, seat]}
  - {name: bottle of champagne, description: "The good one, for the top table. The others are served wrapped in napkins.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: feather boa, description: "Shocking pink, and leaving a trail by which its wearer can be followed.", affordances: [gettable, wearable], size: small, emoji: 🪶}
  - {name: dressing table, description: "White, with a socket every foot and scorch marks from curling tongs.", affordances: [surface], size: large, emoji: 💄, contents: [lipstick, lace handkerchief, scissors]}
  - {name: lipstick, description: "A deep red, guaranteed for sixteen hours and two hundred cheeks.", affordances: [gettable], size: tiny, emoji: 💄}
  - {name: wedding dress, description: "Ivory silk, with forty covered buttons and a blue thread sewn inside. It is the second of the day's outfits.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: jewellery case, description: "Red velvet with a brass lock, fetched from the bank for the day.", affordances: [gettable, container], size: medium, emoji: 💎, properties: [openable], contents: [bridal necklace, gold bangles, tiara]}
  - {name: bridal necklace, description: "A collar of soft yellow gold and seed pearls, worn by four generations for one day each.", affordances: [gettable, wearable], size: small, emoji: 📿}
  - {name: gold bangles, article: some, description: "A dozen thin hoops, which go on with the help of soap.", affordances: [gettable, wearable], size: small, emoji: 💫}
  - {name: tiara, description: "Paste stones on a silver band, with a comb that bites.", affordances: [gettable, wearable], size: small, emoji: 👑}
  - {name: veil, description: "Three yards of tulle edged with old lace, with one small footprint on it.", affordances: [gettable, wearable], size: small, emoji: 👰}
  - {name: bridal bouquet, description: "Peonies and myrtle, bound tightly enough to be thrown.", affordances: [gettable], size: small, emoji: 💐, fresh: true}
  - {name: emergency kit, description: "A flowered sponge bag, packed by someone who has been to a lot of these.", affordances: [gettable, container], size: small, emoji: 👝, properties: [openable], contents: [safety pins, painkillers, lipstick]}
  - {name: safety pins, article: some, description: "A chain of twenty, in graded sizes.", affordances: [gettable], size: tiny, emoji: 🧷}
  - {name: trouser press, description: "Mock mahogany, with a timer. It has been used for warming naan.", affordances: [], size: large, emoji: 👖, properties: [device]}
  - {name: ring box, description: "Navy leather with a stiff spring, its corners rubbed from being checked.", affordances: [gettable, container], size: small, emoji: 💍, properties: [openable], contents: [wedding rings, receipt]}
  - {name: wedding rings, article: some, description: "Two plain bands, one of which fits inside the other, with a date engraved in each.", affordances: [gettable, wearable], size: tiny, emoji: 💍}
  - {name: best man's speech, description: "Numbered cards, soft with handling and no longer in order.", affordances: [gettable], size: small, emoji: 🗒️, text: "For those who don't know me. (WAIT FOR LAUGH.) Card 6, the canoe, is crossed out in another hand."}
  - {name: embroidered coat, description: "Knee-length cream brocade with a high collar, stiff with gold thread.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: buttonhole, description: "A white rosebud and a bit of fern, with a pearl-headed pin.", affordances: [gettable, wearable], size: tiny, emoji: 🌹, fresh: true}
  - {name: hip flask, description: "Pewter, engraved with the word Usher, and about half full.", affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: carved swing, description: "A rosewood seat for two, on brass chains cast as parrots.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: tea set, description: "A red pot and six cups without handles, painted with a dragon and a phoenix.", affordances: [gettable], size: medium, emoji: 🫖, properties: [vessel]}
  - {name: henna cone, description: "A twist of foil like a tiny icing bag, with a pin in the tip.", affordances: [gettable], size: tiny, emoji: 🖊️, properties: {smell: Wet hay and cloves.}}
  - {name: red envelope, description: "Stamped in gold with the sign for double happiness, and plump with new notes.", affordances: [gettable], size: tiny, emoji: 🧧}
  - {name: box of sweets, description: "Diamonds of cashew paste under silver leaf, packed beside squares of baklava.", affordances: [gettable, food], size: small, emoji: 🍬, fresh: true}
  - {name: travel cot, description: "Navy mesh on folding legs, which only the housekeeper can collapse.", affordances: [container], size: large, emoji: 🛏️, contents: [blanket, teddy bear]}
  - {name: prayer mat, description: "Green plush, worn paler in three places.", affordances: [gettable], size: medium, emoji: 🟩}
  - {name: lace handkerchief, description: "Something old and borrowed, with mascara on one corner.", affordances: [gettable], size: tiny, emoji: 🤍}
  - {name: plating table, description: "Bare steel under a row of lamps, with a photograph taped up of how each plate should look.", affordances: [surface], size: huge, emoji: 🍽️, contents: [plate of spiced rice, tray]}
  - {name: cooking pot, description: "Hammered aluminium, wide enough to bath in, with the caterer's initials in red paint.", affordances: [], size: large, emoji: 🍲}
  - {name: running order, description: "Three pages, timed to the minute and corrected by the hour.", affordances: [gettable], size: small, emoji: 📋, text: "2.00 ceremony (tell groom's side 1.00). 5.30 dinner. 7.10 speeches. 7.15 take microphone from Uncle."}
  - {name: plate of spiced rice, description: "Red with peppers and smoky from the pot, with a piece of chicken and fried plantain.", affordances: [gettable, food], size: small, emoji: 🍛, fresh: true}
  - {name: cake trolley, description: "Round, with a frilled skirt and pneumatic tyres.", affordances: [surface], size: large, emoji: 🛒, contents: [wedding cake, cake knife]}
  - {name: wedding cake, description: "Five white tiers with a cascade of sugar flowers. There is a finger mark round the back.", affordances: [gettable, food], size: medium, emoji: 🎂, fresh: true}
  - {name: cake knife, description: "Silver plate, with a bow on the handle and room for two hands.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: dummy cake, description: "Iced polystyrene, with a slot cut ready for the knife.", affordances: [], size: medium, emoji: 🎂}
  - {name: cake topper, description: "Two small figures on a disc. The venue stocks them singly, to be paired as required.", affordances: [gettable], size: tiny, emoji: 💑}
  - {name: gazebo, description: "Six iron pillars under a lacy dome, which keeps off no rain at all.", affordances: [], size: huge, emoji: 🏛️, properties: [seat]}
  - {name: dovecote, description: "A white barrel with arched holes and a pointed lead roof.", affordances: [], size: large, emoji: 🕊️}
  - {name: shot list, description: "Sixty groupings, with ticks against the first nineteen.", affordances: [gettable], size: small, emoji: 📝, text: "20, bride with father. 21, bride with mother. NOT 20 and 21 together. 22, everyone who came by plane."}
  - {name: buffet table, description: "Twelve silver dishes with roll-top lids, and plates at the wrong end.", affordances: [surface], size: huge, emoji: 🍱, contents: [plate of spiced rice, box of sweets, slice of cake]}
  - {name: chocolate fountain, description: "Three steel tiers round a screw. It is placed as far as possible from the dress.", affordances: [], size: large, emoji: 🍫, properties: [device]}
  - {name: paper lantern, description: "A ribbed white globe on a cane, with a battery candle inside.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: wedding hat, description: "A tilted disc of lilac straw with quills, which makes kissing a matter of planning.", affordances: [gettable, wearable], size: medium, emoji: 👒}
