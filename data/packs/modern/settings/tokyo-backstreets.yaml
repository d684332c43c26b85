setting:
  name: Tokyo Backstreets
  description: A present-day Japanese city neighbourhood of narrow lanes, small bars and shops round a station.
  entrance: Station Square
  near: [subway, office-tower, downtown]
  keys:
    wooden key tag: A notched block of cedar with a number brushed on it in black.
    dimple key: It hangs from a shrine charm with a very small bell.
    wristband key: It folds away into a curly plastic bracelet.
    shutter key: Flat and stubby, with a rubber rice ball for a fob.
  doors:
    sliding door: Frosted glass behind a cedar lattice. It rattles at every train.
    steel door: Painted beige, with a newspaper slot and a sticker refusing salesmen.
    paper screen: One square has been mended with a cut-out cherry blossom.
  themes: [Tokyo, the backstreets of Shinjuku at night, a ramen shop in Japan, a Japanese neighbourhood, a yakuza story in Kabukicho, missing the last train in Tokyo, a slice-of-life anime town, a night shift at a konbini, yokai hiding in a modern city, an izakaya alley in Osaka, a Shinto shrine between skyscrapers, a Japanese bathhouse, Akihabara arcades and manga shops, a capsule hotel mystery, J-horror in a cheap apartment, a salaryman's very bad evening, karaoke until dawn, a stray cat's Tokyo, a midnight diner and its regulars, Shibuya in the rain, an exchange student's first week in Japan, modern Kyoto side streets, a summer matsuri with lanterns, Japan in the 1980s bubble, a detective in Yokohama, a pachinko parlor heist, a Japanese urban legend, neon and vending machines, a magical girl's home town, the evening before a giant monster reaches Tokyo]
  loose: [a Seoul neighbourhood, a Taipei lane, a hot spring inn in Japan, a Hong Kong back street, a sushi restaurant, a Japanese country town, a Beijing hutong, a martial arts dojo, a comic shop, a Chinatown]
locations:
  - name: Station Square
    description: Signboards are stacked eight storeys high round a small paved space under the railway. A yellow ribbed strip crosses the paving. Coin lockers line one pier of the viaduct, and a bronze raccoon dog marks the place where everyone arranges to meet.
    life: A departure tune plays overhead, and a thousand people cross without touching.
    background: Only the stopping trains call here, which has kept the rents down and the developers away.
    moods: {abandoned: Pampas grass stands in the taxi rank., night: "The last train has gone, and those who ran for it are getting their breath.", snowbound: Ten centimetres have stopped every line and the taxi queue goes twice round the square.}
    scenery: {signboards: "Dentist, loans, English, mahjong, dentist.", strip: It guides the blind all the way to the platform., viaduct: Its piers have been jacketed in steel against earthquakes.}
    indoors: false
    level: 0
    look: street
    tags: [station, square, crossing, tokyo, shibuya, neon, plaza]
    neighbors: [Shopping Arcade, Convenience Store, Police Box, Underpass, Bus Stop]
    characters: [salaryman, schoolgirl, tourist, crow]
    objects: [coin lockers, bronze raccoon dog, ticket machine, packet of tissues, clear umbrella]
  - name: Shopping Arcade
    description: A roof of yellowed plastic covers four hundred metres of small shopfronts. The tofu maker, the tea merchant and the seal carver each have the width of one shutter. A row of capsule toy machines stands outside the chemist's.
    life: Bicycles weave among the shoppers, and croquettes are frying.
    background: The traders' association has a song, a mascot and an average age of seventy-four.
    moods: {abandoned: Every shutter is down and roof panels lie along the middle., festive: Paper streamers as long as a bus hang to the shoppers' heads., burnt: The roof has dripped on to the paving and set there.}
    scenery: {roof: A cat's footprints cross it from above., shutter: A notice on it thanks customers for sixty-one years., shopfronts: The families live over them and the stairs start behind the till.}
    indoors: false
    level: 0
    look: street
    tags: [shotengai, shopping street, market, shops, arcade, japan]
    neighbors: [Station Square, Game Centre, Ramen Shop, Manga Shop, Back Lane]
    characters: [landlady, schoolgirl, shopkeeper]
    objects: [capsule toy machines, bicycle, fish-shaped cake, lucky cat, name seal]
  - name: Convenience Store
    description: Four short aisles hold three thousand things, including a white shirt and a black tie. A chiller cabinet runs along the back wall. The magazine rack faces the window, and two orange balls sit behind the counter.
    life: The door chimes, and a welcome is called out by staff who have not turned round.
    background: It has not shut since it opened. When a lock was wanted for a typhoon, the key took a day to find.
    moods: {abandoned: The rice balls have turned to powder in perfect wrappers., night: It is the brightest thing for streets and hums like a ship., haunted: "The door slides open, chimes, waits and closes, for the third time."}
    scenery: {balls: They are full of dye and meant for throwing at robbers., aisles: Every label faces exactly forward., counter: Gas bills and taxes can be paid at it.}
    indoors: true
    level: 0
    look: tile
    tags: [konbini, shop, store, mini-mart, snacks, all-night]
    neighbors: [Station Square, Store Room, Back Lane]
    characters: [store clerk, manga artist, salaryman]
    objects: [chiller cabinet, till, cup noodles, magazine, clear umbrella, torch]
  - name: Police Box
    description: One room stands open to the pavement under a round red lamp. A steel desk faces outwards, and a neighbourhood map covers the wall with every household's name. Wanted posters have faded to blue beside the door.
    life: A small boy is handing in a coin and being given a form.
    background: Houses here are numbered in the order they were built, so most of the work is directions.
    moods: {abandoned: A card on the desk says that the officer is out on patrol., flooded: Found umbrellas have floated out of their stand and jammed the doorway.}
    scenery: {posters: One man has been wanted for so long that he has been redrawn older., lamp: A swallow has built on it and been given a shelf.}
    indoors: true
    level: 0
    look: concrete
    tags: [koban, police, police station, lost property, directions]
    neighbors: [Station Square, Lantern Alley]
    characters: [patrol officer, lost child]
    objects: [steel desk, neighbourhood map, lost property box, bicycle, torch]
  - name: Ramen Shop
    description: Eight stools face a red counter, so close to the wall that the plaster is rubbed smooth at shoulder height. A meal ticket machine stands just inside the curtain. The stockpot behind the counter is as big as an oil drum.
    life: Noodles are shaken dry with a smack, and the only talk is slurping.
    background: It closes when the soup runs out. A guidebook offered it a star, and was asked to queue.
    moods: {abandoned: The fat in the pot has set as hard as soap., burnt: Thirty years of grease took the fire up the duct in seconds., night: Taxi drivers eat in a row with their white gloves beside them.}
    scenery: {stools: They are just uncomfortable enough for twelve minutes., curtain: It is dark at the height where hands part it., counter: Bowls go back on the top ledge when you finish.}
    indoors: true
    level: 0
    look: timber
    tags: [ramen, noodle bar, restaurant, diner, noodles, food]
    neighbors: [Shopping Arcade, Lantern Alley, Alley]
    characters: [ramen chef, salaryman, old gangster]
    objects: [meal ticket machine, stockpot, bowl of ramen, chopsticks, lucky cat]
  - name: Lantern Alley
    description: Forty wooden bars lean together over a passage that you could span with your elbows. Pipes and cables are knotted overhead. A red lantern hangs at each door, and beer crates with cushions on them do for extra seats.
    life: Chicken smoke rolls along at head height.
    background: It began as a black market after the war. The land has so many owners that no buyer has ever traced them all.
    moods: {abandoned: The lanterns have rotted to their wire ribs., burnt: "The alley went in twenty minutes, and owners have roped off their own patches of ash.", night: Every lantern is lit and a back sticks out of every doorway.}
    scenery: {cables: None has ever been taken down., bars: Some have a second storey reached by ladder., crates: Two make a table.}
    indoors: false
    level: 0
    look: street
    tags: [yokocho, alley, nightlife, bars, lanterns, shinjuku, backstreet]
    neighbors: [Izakaya, Ramen Shop, Karaoke Box, Police Box, Pachinko Parlour]
    characters: [old gangster, salaryman, calico cat, masked woman]
    objects: [red lantern, business card, bottle of beer, box of matches, vending machine]
  - name: Izakaya
    description: Strips of paper listing the dishes cover the walls, the oldest as brown as tea. A narrow charcoal grill is set into a cypress counter. Behind it, the bottle shelf holds each regular's own, with a name round its neck.
    life: A hot towel is in your hand before you have sat down.
    background: Bottles are kept for three months. Some have been kept for ten years, and are dusted.
    moods: {abandoned: Chopsticks are still laid at every place., festive: An office is forgetting the year with its ties round its heads., haunted: The level in a dead man's bottle has gone down again.}
    scenery: {strips: The prices have been pasted over many layers deep., counter: It has been scrubbed until the grain stands up.}
    indoors: true
    level: 0
    look: timber
    tags: [bar, pub, tavern, sake, yakitori, sushi, restaurant]
    neighbors: [Lantern Alley, Toilets, Alley]
    characters: [mama-san, salaryman, old gangster]
    objects: [charcoal grill, bottle shelf, yakitori skewer, plate of sushi, sashimi knife]
  - name: Karaoke Box
    description: A vinyl sofa goes round three sides of a padded room without windows. Dolphins are painted on the ceiling. The karaoke machine takes the fourth wall, beside a telephone for ordering drinks.
    life: Three different ballads leak in from along the passage.
    background: By day it is hired by trumpet students and by salesmen who need to sleep.
    moods: {abandoned: The padding has peeled off in long tongues., haunted: A song that you did not choose comes up next and is given ninety-four points., festive: Eleven people are in a room for six and all have the chorus.}
    scenery: {dolphins: They were done in paint that glows., sofa: There is a split in it mended with matching tape.}
    indoors: true
    level: 1
    look: carpet
    tags: [karaoke, singing, booth, music, party, nightlife]
    neighbors: [Lantern Alley, Stairwell, Lift]
    characters: [schoolgirl, salaryman]
    objects: [karaoke machine, microphone, tambourine, telephone, melon soda]
  - name: Game Centre
    description: Cabinets stand back to back under a low black ceiling. The claw machine has the place by the door, and a photo booth with pink curtains fills the rear. The oldest fighting games have cigarette burns along their panels.
    life: A boy in white gloves is playing a drum game faster than you can watch.
    background: The top score on the corner machine has stood since 1997. Its three initials come in sometimes to check.
    moods: {abandoned: Moths have got at the prizes., haunted: A second player has joined on a machine with its plug out., flooded: Plush animals float face down behind their glass.}
    scenery: {cabinets: Opponents sit on opposite sides and never see each other., booth: It enlarges your eyes whether you like it or not.}
    indoors: true
    level: 0
    look: carpet
    tags: [arcade, game center, video games, akihabara, claw, games]
    neighbors: [Shopping Arcade, Manga Shop, Stairwell]
    characters: [schoolgirl, teenager, store clerk]
    objects: [claw machine, strip of photo stickers, handful of coins, vending machine, melon soda]
  - name: Pachinko Parlour
    description: Mirrors double the rows of chrome and fixed stools. Each pachinko machine has a counter over it, giving its luck for the week. A prize case by the exit displays biscuits, soap and little slabs of gold in plastic.
    life: The din is like a lorry tipping nails for ever.
    background: Paying out cash would be illegal. A hatch round the corner, quite unconnected, happens to buy little slabs of gold.
    moods: {abandoned: Steel balls have rusted to the floor in drifts., night: "The machines stand open, and a man is adjusting pins with a tiny hammer."}
    scenery: {stools: A lighter left on one reserves it., mirrors: There is no clock in any of them.}
    indoors: true
    level: 0
    look: tile
    tags: [pachinko, gambling, slots, parlor, casino, yakuza]
    neighbors: [Lantern Alley, Office, Underpass]
    characters: [old gangster, pensioner, landlady]
    objects: [pachinko machine, prize case, steel ball, lighter, canned coffee]
  - name: Manga Shop
    description: Secondhand volumes in cellophane are shelved from floor to ceiling, by publisher. The aisles must be taken sideways. A glass showcase holds robots still in their boxes, and the stair to the stock is itself stacked with stock.
    life: Readers stand in a row like herons.
    background: In the last big earthquake it took nine days to dig through to the till.
    moods: {abandoned: The shelves have toppled against each other all down the shop., flooded: The bottom rows have swollen and burst their wrappers.}
    scenery: {volumes: One series has reached two hundred and its hero is still at school., robots: An unopened box is worth five opened ones.}
    indoors: true
    level: 0
    look: tile
    tags: [manga, comic shop, bookshop, anime, otaku, figures]
    neighbors: [Shopping Arcade, Game Centre]
    characters: [manga artist, shop assistant, schoolgirl]
    objects: [glass showcase, manga volume, stepladder, till, fox mask]
  - name: Shrine
    description: A vermilion torii opens on a patch of gravel between two office blocks. Stone foxes in red bibs flank the offering box. There is a water basin with bamboo ladles, and a ginkgo with a straw rope round it.
    life: A woman in a suit claps twice, bows and looks at her watch.
    background: The block next door has a notch in it. Two attempts were made to move the shrine, and both contractors fell ill.
    moods: {abandoned: The bibs have bleached white and leaves have buried the gravel., festive: "A gilded portable shrine lurches out on forty shoulders, to whistles and drums.", snowbound: Each fox has been given a small straw hat., haunted: Both foxes have turned their heads towards you.}
    scenery: {foxes: One holds a key in its mouth and one a jewel., ginkgo: One side is still charred from the air raids., torii: The donor's name is on the back. He sold pickles.}
    indoors: false
    level: 0
    look: garden
    tags: [shinto, temple, torii, inari, fox, jinja, festival]
    neighbors: [Back Lane, Level Crossing]
    characters: [shrine maiden, calico cat, crow]
    objects: [offering box, water basin, prayer plaque, fortune slip, bamboo broom, fox mask]
  - name: Bathhouse
    description: Mount Fuji is painted across the end wall, above a deep tiled bath. Low taps stand in rows, each with a stool and a mirror. A partition divides the hall, stopping well short of the high blue ceiling.
    life: Buckets clop on the tiles, and a wife calls over the wall that she is getting out.
    background: The mountain is repainted every few years, in a single day, by one of the last three people who can.
    moods: {abandoned: The mountain is coming away in flakes as big as towels., haunted: Long black hair is turning slowly over the drain., snowbound: Half the street has come in with frozen pipes.}
    scenery: {taps: Regulars have their own and will stand behind you until you see it., partition: Soap is thrown over it., fuji: An earlier summit shows through.}
    indoors: true
    level: 0
    look: tile
    tags: [sento, onsen, public bath, baths, spa, hot spring]
    neighbors: [Back Lane, Locker Room, Boiler Room]
    characters: [bathhouse keeper, old gangster, landlady]
    objects: [deep tiled bath, yellow bucket, towel, bar of soap, coffee milk, yukata]
  - name: Capsule Hotel
    description: Moulded plastic hatches are stacked two high along a carpeted aisle, with steps like a lorry's. Each sleeping capsule has a number and a roll-down blind. Identical slippers are paired beneath.
    life: Sixty men are snoring as considerately as they can.
    background: Guests must check out every morning. The man in 214 has done so for six years.
    moods: {abandoned: Pigeons have taken the upper tier., night: One blind glows blue from a small television.}
    scenery: {hatches: They look like the doors of a launderette., slippers: All are one size and it is not yours., blind: It does not lock.}
    indoors: true
    level: 1
    look: carpet
    tags: [hotel, capsule, pods, hostel, sleep, lodging]
    neighbors: [Station Square, Lift, Locker Room]
    characters: [salaryman, tourist, cleaner]
    objects: [sleeping capsule, yukata, toothbrush, briefcase, alarm clock]
  - name: Tatami Apartment
    description: Six mats make the whole floor, with a sink and one ring beside the step where shoes come off. A kotatsu takes up the middle. The futon cupboard has paper doors, and the window gives on a wall.
    life: The rice cooker plays its tune, and next door's plays it too.
    background: The rent is half what it should be. The law requires that only the first tenant afterwards be told why.
    moods: {abandoned: Mushrooms have come up between the mats., haunted: The cupboard is open by the width of an eye., night: Each passing train lays a strip of windows across the ceiling.}
    scenery: {mats: One is much newer than the other five., window: You could shake hands with the wall., step: It is three centimetres high and absolute.}
    indoors: true
    level: 1
    look: timber
    tags: [apartment, flat, home, room, tatami, bedsit]
    neighbors: [Back Lane, Stairwell, Level Crossing]
    characters: [manga artist, landlady, masked woman]
    objects: [kotatsu, futon cupboard, rice cooker, manga manuscript, cup noodles, rubbish calendar]
  - name: Back Lane
    filler: true
    description: Houses come right up to a white line that stands for a pavement. Flowerpots fill every spare inch, and a convex mirror watches the corner.
    life: The five o'clock chime tells children to go home.
    background: It winds because there is a river under it.
    moods: {abandoned: The pot plants have rooted through and made a wood.}
    scenery: {flowerpots: Bottles of water stand among them to put off cats., mirror: It shows you with an enormous head.}
    indoors: false
    level: 0
    look: street
    tags: [lane, street, backstreet, residential, alley]
    neighbors: [Shopping Arcade, Shrine, Bathhouse, Tatami Apartment]
    characters: [calico cat, delivery driver]
    objects: [vending machine, canned coffee]
  - name: Level Crossing
    filler: true
    description: Striped bamboo poles guard two tracks that pass within a metre of the balconies. A stone Jizo stands by the post.
    life: The bell clangs, and an arrow shows that another is coming the other way.
    background: In the rush hour it is open for four minutes altogether.
    moods: {abandoned: Morning glory has tied the poles upright.}
    scenery: {jizo: He has a knitted cap and a can of juice., tracks: The ballast is brown with brake dust.}
    indoors: false
    level: 0
    look: street
    tags: [crossing, railway, tracks, train, street]
    neighbors: [Shrine, Back Lane, Station Square]
    characters: [schoolgirl]
    objects: [bicycle, clear umbrella]
characters:
  - name: ramen chef
    description: A thick-armed man with a towel tied low over his eyebrows, tasting from a saucer.
    persona: I washed bowls for four years before I was let near the pot. I have made one dish since then and it is getting close. Eat first and photograph what's left.
    topics: {soup: Pork bones for eighteen hours. The rest I'll take with me., noodles: They are at their best for three minutes. You have used one., customers: The man on stool two hasn't missed a Friday until this one.}
    emoji: 🍜
    stays: [night]
    carrying: [chopsticks]
    wearing: [apron]
  - name: salaryman
    description: A man in a navy suit, able to sleep upright, with his phone held in both hands.
    persona: I am assistant section chief in ball bearings. I can't leave until the chief does, and he doesn't like his home. My daughter was up to here when I last saw her awake.
    topics: {train: The last is at twelve nineteen. I have often watched it go., company: I have been asked to take responsibility for something. I'm told I'll learn what., karaoke: I have one song and I am careful to be worse than the chief.}
    emoji: 💼
    stays: [night]
    carrying: [business card, briefcase, rail pass]
  - name: store clerk
    description: A young woman in a striped jacket, whose name badge is spelled out in the alphabet for foreign words.
    persona: I came from Kathmandu to study engineering. My Japanese is extremely polite and mostly about chopsticks. I know the whole street by what it buys at three in the morning.
    topics: {nights: The delivery comes at two. After that it's just me and the fridges., customers: A lady in a mask buys hard sweets. She doesn't show on the monitor., rice ball: Pull one and then two and then three. Everybody tears it.}
    emoji: 🏪
    stays: [night]
    carrying: [rice ball]
    wearing: [name badge]
  - name: patrol officer
    description: A fresh-faced policeman with every item of his equipment attached to him by a cord.
    persona: I call at each house twice a year to ask who lives there. Last month we had ninety umbrellas and a tortoise. I have studied judo for fifteen years in case of something.
    topics: {directions: Block three is between block one and block nine., umbrellas: Please describe yours. Clear with a white handle. I see., apartment: That was before my time. The file is not kept here.}
    emoji: 👮
    carrying: [torch, notebook]
  - name: mama-san
    article: the
    description: A woman of seventy in a grey kimono and white smock, who keeps the bill in her head.
    persona: I have nine seats and I choose who sits next to whom. Company presidents have cried on this counter and been charged for the towel. You look as if you haven't had a vegetable since Monday.
    topics: {bottles: That one's owner said he'd be back on Thursday. In 2011., developers: They bring such nice cakes., sake: Warm for you I think.}
    emoji: 🍶
    stays: [night]
    carrying: [bottle of sake, folding fan]
  - name: shrine maiden
    description: A student in a white jacket and scarlet skirt, with a sticking plaster where her sandal rubs.
    persona: My father is the priest, and on weekdays he's in insurance. I sweep, sell charms and revise for my law exams. I don't believe in the foxes, but I do say good morning.
    topics: {foxes: They are only the messengers. They like fried tofu., fortune: If it's bad tie it up and leave it with us., charms: They last a year. Please don't open it to look.}
    emoji: ⛩️
    carrying: [lucky charm, bamboo broom]
  - name: bathhouse keeper
    description: A tiny old woman with very good skin, who counts change without taking her eyes off the sumo.
    persona: I have seen three generations of this street with nothing on. We heat with wood from the houses they pull down. When one of the old ones misses two days, I send round.
    topics: {bath: Wash first. And the towel goes on your head., tattoos: I've known that carp since it was an outline., water: Forty-four degrees. Touch the cold tap and they'll all look at you.}
    emoji: ♨️
    carrying: [coffee milk, towel]
  - name: schoolgirl
    description: A girl in a sailor collar, whose bag is hung with more mascots than it has books in it.
    persona: I'm at cram school at the moment. I can get anything out of a claw machine in three goes. My friend's cousin really did meet the woman in the mask.
    topics: {claw: Don't try to lift it. Push it over., mask: If she asks whether she's pretty say so-so and run., exams: February. My mother has bought every charm in the ward.}
    emoji: 🎒
    carrying: [strip of photo stickers, rail pass, mobile phone]
  - name: manga artist
    description: A grey-faced woman in a tracksuit, with a cooling patch on her forehead and ink along one hand.
    persona: I owe nineteen pages by yesterday. If you see a man with a big envelope, you haven't seen me. Would you hold that pose, only more stabbed?
    topics: {editor: He has learned to climb the drainpipe., manuscript: I keep finding a girl in the backgrounds that I didn't draw., apartment: It's so cheap. I don't ask.}
    emoji: ✒️
    carrying: [manga manuscript, canned coffee]
  - name: old gangster
    description: A courteous elderly man in tinted glasses and long sleeves. His left little finger ends at the joint.
    persona: There were sixty in our office, and now the youngest is fifty-eight. The law won't let me have a bank account or a phone. I still walk the alley each evening to see that nobody is being rude.
    topics: {finger: An apology. It was accepted., yakuza: We were in property and festivals., alley: Those fires don't start themselves. I know because we used to.}
    emoji: 🕶️
    carrying: [lighter, bundle of banknotes]
    wearing: [sunglasses]
  - name: landlady
    description: A brisk widow in a sun visor and arm covers, holding a pair of litter tongs.
    persona: I chair the neighbourhood association because the others hid. I can tell whose rubbish it is from the knot. I have made too much stew again, so you'll have to take some.
    topics: {rubbish: Burnable is Tuesday. Tuesday morning., earthquake: We meet at the school. I have a list of who can't do stairs., tenant: She was very quiet. Even before.}
    emoji: 👵
    carrying: [rubbish calendar, name seal]
  - name: calico cat
    description: A stout three-coloured cat with a stump of a tail and a notch clipped from one ear.
    persona: I have five names and as many suppers. I use the tops of walls. You may look but I am on my way somewhere.
    speaks: false
    emoji: 🐈
    stays: [abandoned, night]
    carrying: []
  - name: masked woman
    description: A tall woman in a beige raincoat. Her white surgical mask is wider than any mouth should need.
    persona: Excuse me for stopping you so late. I used to be noticed, before everyone took to wearing these. Do you think I'm pretty?
    topics: {mask: "I can take it off. Would you like me to?", sweets: The amber ones. I forget everything while I have one., apartment: They changed only the one mat.}
    emoji: 😷
    nature: spirit
    comes: [haunted]
    carrying: [scissors]
objects:
  - {name: coin lockers, article: some, description: A bank of grey doors in three sizes. One has been paid for daily since spring., affordances: [container], size: huge, emoji: 🔐, properties: [openable], contents: [briefcase, bundle of banknotes, parcel]}
  - {name: bronze raccoon dog, description: He has a straw hat and a flask. His belly is rubbed to gold., affordances: [], size: large, emoji: 🦝}
  - {name: packet of tissues, description: "Handed out free, with an advertisement slipped into the back.", affordances: [gettable], size: tiny, emoji: 🧻, text: "Need to be somewhere else by morning? Quiet removals, no questions, no forwarding address."}
  - {name: clear umbrella, description: Transparent plastic with a white handle. It has had many owners., affordances: [gettable], size: small, emoji: ☂️}
  - {name: capsule toy machines, article: some, description: "Twelve clear tanks with cranks, offering miniature road cones and hats for cats.", affordances: [container], size: large, emoji: 🎰, properties: [lever], contents: [capsule toy, handful of coins]}
  - {name: capsule toy, description: A plastic egg containing a tiny office worker making an apology., affordances: [gettable], size: tiny, emoji: 🥚}
  - {name: fish-shaped cake, description: "A waffle bream, filled with sweet beans right down to the tail.", affordances: [gettable, food], size: small, emoji: 🐟, fresh: true}
  - {name: lucky cat, description: "White china, with the left paw raised for customers and a film of cooking oil.", affordances: [gettable], size: small, emoji: 🐱}
  - {name: name seal, description: A boxwood rod in a case with its own red ink. It can sign away a house., affordances: [gettable], size: tiny, emoji: 🔴}
  - {name: chiller cabinet, description: "Open shelves ticketed for twenty kinds of rice ball, each dated to the hour.", affordances: [surface], size: large, emoji: 🧊, contents: [rice ball, bento box, canned coffee]}
  - {name: rice ball, description: "A triangle with a sour plum inside, in a wrapper with numbered tabs.", affordances: [gettable, food], size: tiny, emoji: 🍙, fresh: true}
  - {name: bento box, description: "Salmon, omelette and pickles, fenced apart by a strip of plastic grass.", affordances: [gettable, food], size: small, emoji: 🍱, fresh: true}
  - {name: cup noodles, article: some, description: A sticker on the base is provided for holding down the lid., affordances: [gettable, food], size: small, emoji: 🍜}
  - {name: canned coffee, description: "A short, hard steel can, very sweet, with a mountain on the label.", affordances: [gettable, drink], size: tiny, emoji: 🥫}
  - {name: steel desk, description: "Grey, with a green mat and a folding chair for members of the public.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [wallet, rail pass, notebook]}
  - {name: neighbourhood map, description: Fingers have worn away the place where you are., affordances: [], size: large, emoji: 🗺️, text: "Every plot bears a family name. One, behind the bathhouse, has been covered with correcting tape three times."}
  - {name: rail pass, description: "A commuter's card, good between two stations for six months.", affordances: [gettable], size: tiny, emoji: 💳}
  - {name: meal ticket machine, description: Twenty buttons with handwritten labels. The top left one is worn blank., affordances: [], size: large, emoji: 🎫, properties: [device], text: "Ramen. Large ramen. Egg. More noodles. The other sixteen say SOLD OUT, and always have."}
  - {name: stockpot, description: "Dented aluminium, with a boat paddle standing in it for stirring.", affordances: [], size: large, emoji: 🍲}
  - {name: bowl of ramen, description: "Cloudy broth and thin noodles, with two slices of pork and half a soft egg.", affordances: [gettable, food], size: small, emoji: 🍜, fresh: true}
  - {name: chopsticks, article: some, description: "A wooden pair, still joined at the top, in a paper sleeve.", affordances: [gettable], size: tiny, emoji: 🥢}
  - {name: red lantern, description: "Oiled paper on bamboo hoops, with the word for grilled chicken down the side.", affordances: [gettable], size: medium, emoji: 🏮, properties: [light]}
  - {name: business card, description: "Thick and white, to be taken with both hands and not sat on.", affordances: [gettable], size: tiny, emoji: 🪪, text: "Second Sales Section, Assistant Chief. On the back: Locker 31. Tell my wife it was work."}
  - {name: charcoal grill, description: An iron trough exactly as wide as a skewer is long., affordances: [], size: large, emoji: ♨️}
  - {name: bottle shelf, description: A wire runs along the front to hold everything in during earthquakes., affordances: [surface], size: large, emoji: 🍾, contents: [bottle of sake, bottle of beer]}
  - {name: bottle of sake, description: "Brown glass, nearly two litres, with a label in galloping brushwork.", affordances: [gettable, drink], size: medium, emoji: 🍶}
  - {name: yakitori skewer, description: "Chicken and leek by turns, glazed from a pot that has never been emptied.", affordances: [gettable, food], size: tiny, emoji: 🍢, fresh: true}
  - {name: plate of sushi, description: "Tuna, mackerel and squid, two of each, beside a heap of pink ginger.", affordances: [gettable, food], size: small, emoji: 🍣, fresh: true}
  - {name: sashimi knife, description: "Shaped like a willow leaf, as long as a forearm, and ground on one side only.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: folding fan, description: "Paper dragonflies on bamboo ribs, scented with sandalwood.", affordances: [gettable], size: small, emoji: 🪭}
  - {name: karaoke machine, description: "It holds three hundred thousand songs, and about nine films of couples on beaches.", affordances: [], size: large, emoji: 🎤, properties: [device]}
  - {name: microphone, description: Its dented head wears a little plastic cap marked DISINFECTED., affordances: [gettable], size: small, emoji: 🎤}
  - {name: tambourine, description: It is issued to whoever is most junior., affordances: [gettable], size: small, emoji: 🥁}
  - {name: melon soda, description: A bottle of something as green as a traffic light., affordances: [gettable, drink], size: small, emoji: 🥤}
  - {name: claw machine, description: A glass box with a two-fingered grab that has no strength in it., affordances: [container], size: large, emoji: 🕹️, properties: [openable, device], contents: [plush octopus, capsule toy]}
  - {name: plush octopus, description: "Red and round, with a headband and a look of effort.", affordances: [gettable], size: small, emoji: 🐙}
  - {name: strip of photo stickers, description: Three girls with enormous eyes. The last frame has four., affordances: [gettable], size: tiny, emoji: 🖼️}
  - {name: pachinko machine, description: "An upright maze of brass pins round a screen, worked by one knob.", affordances: [], size: large, emoji: 🎰, properties: [device]}
  - {name: prize case, description: Everything in it is priced in balls., affordances: [container], size: large, emoji: 🎁, properties: [openable], contents: [gold token, packet of biscuits, bar of soap]}
  - {name: gold token, description: A gram of gold sealed in a plastic slab that is scratched from going round., affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: steel ball, description: "The size of a pea, and engraved with the name of the parlour.", affordances: [gettable], size: tiny, emoji: ⚪}
  - {name: glass showcase, description: A card asks you to call a member of staff and not to lean., affordances: [container], size: large, emoji: 🪟, properties: [openable], contents: [tin robot, manga volume]}
  - {name: tin robot, description: "Sixty years old, with both its fists and the price of a small car.", affordances: [gettable], size: small, emoji: 🤖}
  - {name: manga volume, description: Number thirty-one of a series about competitive bread making., affordances: [gettable], size: small, emoji: 📘, text: The dough has been rising since volume twenty-nine. A rival arrives by helicopter.}
  - {name: fox mask, description: "White papier-mâché, with red ears and long, amused slits for eyes.", affordances: [gettable, wearable], size: small, emoji: 🦊}
  - {name: offering box, description: A slatted wooden chest beneath a bell rope as thick as an arm., affordances: [container], size: large, emoji: 🪙, properties: [openable], contents: [handful of coins, lucky charm]}
  - {name: water basin, description: A hollowed boulder with a bronze dragon for a spout., affordances: [], size: large, emoji: 🐉, properties: [source]}
  - {name: prayer plaque, description: A little house-shaped board on a red string., affordances: [gettable], size: small, emoji: 🪧, text: "Please let me pass this time. If not, please let Father take it calmly."}
  - {name: fortune slip, description: "A strip of thin paper, creased from being knotted round a wire.", affordances: [gettable], size: tiny, emoji: 📜, text: "Small luck. Lost thing: look low down. Awaited person: comes late. Moving house: do so quickly."}
  - {name: lucky charm, description: "A brocade pouch, sewn shut, for safety in traffic.", affordances: [gettable, wearable], size: tiny, emoji: 🧧}
  - {name: bamboo broom, description: A bundle of twigs that leaves fine curved lines in gravel., affordances: [gettable], size: medium, emoji: 🧹}
  - {name: deep tiled bath, description: Carp swim along its tiles. Sitting down would bring the rim to your chin., affordances: [], size: huge, emoji: 🛁, properties: [source, seat]}
  - {name: yellow bucket, description: "Shallow and unbreakable, with a headache cure advertised in the bottom.", affordances: [gettable], size: small, emoji: 🪣, properties: [vessel]}
  - {name: coffee milk, article: some, description: "A stubby glass bottle, to be drunk with one hand on the hip.", affordances: [gettable, drink], size: small, emoji: 🥛, fresh: true}
  - {name: yukata, description: "A blue and white cotton robe. It wraps left over right, except on the dead.", affordances: [gettable, wearable], size: small, emoji: 👘}
  - {name: sleeping capsule, description: "Two metres by one by one, with a pillow full of plastic tubes.", affordances: [container], size: huge, emoji: 🛏️, properties: [seat], contents: [blanket, manga volume]}
  - {name: kotatsu, description: A low table with a quilt for a skirt and a heater underneath., affordances: [surface], size: large, emoji: 🪑, properties: [device, seat], contents: [mandarin, remote control]}
  - {name: mandarin, description: "Small and loose-skinned, from a box sent by a mother in the country.", affordances: [gettable, food], size: tiny, emoji: 🍊, fresh: true}
  - {name: futon cupboard, description: Deep enough to lie down in. A ceiling board inside has been pushed askew., affordances: [container], size: large, emoji: 🚪, properties: [openable], contents: [blanket, torch, photograph]}
  - {name: rice cooker, description: "Rounded and cream-coloured, with eleven settings of which one is used.", affordances: [gettable], size: medium, emoji: 🍚, properties: [device]}
  - {name: manga manuscript, description: Twelve inked pages and seven in blue pencil., affordances: [gettable], size: small, emoji: 📄, text: "The last balloon is empty. In the margin: something moving goes here."}
  - {name: rubbish calendar, description: "A chart in six colours, with a drawing of a crow crossed out.", affordances: [gettable], size: small, emoji: 📅, text: "Tuesday and Friday, burnable. Second Wednesday, metal. Dolls must be taken to the shrine."}
