setting:
  name: Nightclub
  description: A city nightclub and live music venue in a converted warehouse, from the queue to the cellar.
  entrance: Club Entrance
  near: [downtown, casino, subway]
  keys:
    gold wristband: Woven cloth with a one-way clasp, slid off a thinner wrist than yours.
    cellar key: Sticky, and tied to a bottle opener.
    backstage pass: A laminate with three A's on it and the photograph of somebody else.
    shutter key: Short and bent, from being turned with cold hands at six in the morning.
  doors:
    soundproof door: Lead-lined and rubber-sealed. It buzzes against your palm.
    black steel door: It has a sliding slot at eye level, and stickers an inch deep.
    fire door: The push bar has a chain hanging from it, which is not supposed to be there.
  themes:
    - a nightclub
    - a techno club in Berlin
    - an illegal warehouse rave
    - a disco
    - a vampire nightclub
    - getting past the bouncer
    - my friend vanished on the dance floor
    - a DJ's first big set
    - a body in the VIP lounge
    - a gay club on drag night
    - a punk gig in a basement venue
    - clubbing in Ibiza
    - a gangster's club used as a front
    - New Year's Eve party downtown
    - an abandoned discotheque
    - an undercover cop in the club scene
    - strobe lights and pounding bass
    - a hen night out of control
    - the closing night of a legendary club
    - a 1970s roller disco with a mirror ball
    - a hip-hop club in Atlanta
    - a party that never ends and nobody can leave
    - working behind the bar on a Saturday night
    - a haunted dance hall
    - backstage with a rock band
    - a goth industrial night
    - a salsa club
    - an Afrobeats night in Lagos
    - nightlife
    - finding my coat and my phone at 5am
  loose:
    - a karaoke bar
    - a comedy club
    - a dive bar
    - a modern jazz cellar
    - a burlesque cabaret
    - a rooftop cocktail bar
    - a students' union bar
    - a squat party
    - a shisha lounge
locations:
  - name: Club Entrance
    description: A steel door is set in a blind brick warehouse, under a neon sign no bigger than a shoebox. A crowd barrier runs along the wall for sixty yards. The last six feet of it are velvet rope.
    life: The queue shuffles and shivers, and a thud comes up through the pavement twice a second.
    background: The building stored bananas until the docks closed. The line is kept long even when the place is empty.
    moods:
      abandoned: The door is lost under fly-posters, and a board advertises luxury flats.
      snowbound: Two hundred people with bare arms are standing in the snow, to save the price of the cloakroom.
      burnt: Soot licks up the brick from every vent, and flowers have been tied along the barrier.
    scenery: {door: It has no handle on this side., wall: Polished at shoulder height for its whole length.}
    indoors: false
    level: 0
    look: street
    tags: [entrance, door, queue, street, club, guest list]
    neighbors: [Cloakroom, Side Street, Alley]
    characters: [bouncer, promoter, clubber]
    objects: [neon sign, crowd barrier, velvet rope, flyer, fake ID, kebab]
  - name: Cloakroom
    description: A pay desk and a half door face each other across a red-painted lobby. Behind the half door a coat rail doubles back on itself five times. An amnesty bin is bolted to the wall at the place where pockets are searched.
    life: Wrists are being stamped, and each time the inner door opens the noise falls out like furniture.
    background: About thirty coats a week are never claimed. Nobody has ever come back for the wedding dress.
    moods:
      abandoned: Six hundred hangers hang in number order, one with a coat on it.
      haunted: A ticket is pushed across the counter, of a colour that has not been used for thirty years.
      snowbound: The rail has come down under the weight of overcoats.
    scenery: {desk: The price goes up at eleven and again at one., lobby: The red is gloss and can be hosed.}
    indoors: true
    level: 0
    look: concrete
    tags: [coat check, cloakroom, foyer, lobby, pay desk, coats]
    neighbors: [Club Entrance, Dance Floor, Black Corridor]
    characters: [cloakroom attendant, bouncer, undercover detective]
    objects: [coat rail, amnesty bin, cloakroom ticket, hand stamp, lost property box]
  - name: Dance Floor
    description: Iron columns stand about a sprung maple floor, three storeys below the roof. A speaker stack fills each corner. From a ring of scaffolding overhead hangs a mirror ball as big as a small car.
    life: A thousand people are moving like one animal in the smoke, and the bass flutters your trouser legs.
    background: The floor came out of a demolished ballroom and rests on tennis balls. On a good night it rains from the ceiling.
    moods:
      abandoned: A shaft of daylight from the broken roof strikes the ball, and the spots stand perfectly still.
      haunted: In each flash of the strobe the floor is packed. Between flashes you can hear that it is empty.
      festive: The countdown reaches one, and a net lets go of two thousand balloons.
    scenery: {columns: Striped yellow and black. Everyone arranges to meet at the same one., scaffolding: A single shoe has been up there for years.}
    indoors: true
    level: 0
    look: timber
    tags: [dancefloor, main room, disco, rave, dancing, party, club]
    neighbors: [Cloakroom, Main Bar, DJ Booth, Live Stage, Black Corridor]
    characters: [clubber, bride-to-be, veteran raver, last dancer]
    objects: [speaker stack, mirror ball, smoke machine, glow stick, high-heeled shoe, lost phone]
  - name: DJ Booth
    description: A pulpit of breeze blocks looks out over the floor. The turntables rest on a paving slab slung from elastic, with the mixer between them. A lighting desk is squeezed in alongside, under a sign about requests.
    life: A row of little lights is jumping into the red, and hands are holding up phones with song titles on them.
    background: The first resident played for eleven hours every Saturday for nine years, and had a lavatory put in. It is under the records.
    moods:
      abandoned: The needle is still in the last groove, with a cobweb from the arm to the lid.
      night: It is the last tune, and the house lights are about to show everyone what they look like.
      burnt: The records have drooped over the edge of the shelf like pancakes.
    scenery: {slab: It keeps the bass from shaking the needle out., sign: "NO REQUESTS, and under that, ESPECIALLY THAT ONE."}
    indoors: true
    level: 0
    look: concrete
    tags: [DJ, decks, booth, turntables, sound, music]
    neighbors: [Dance Floor, Green Room]
    characters: [DJ, sound engineer, promoter]
    objects: [turntables, mixer, lighting desk, record bag, headphones, memory stick]
  - name: Main Bar
    description: A zinc bar counter sixty feet long has a gutter along its back edge. The bottles stand on glass shelves where they can be seen, and the ones that are used are in a trough below. There is an ice well at each station, and nowhere to sit.
    life: People are four deep, and ordering by holding up fingers.
    background: It takes four-fifths of the week's money in about five hours. The staff can all lip-read.
    moods:
      abandoned: Every shelf has been swept clear, and the floor crunches.
      flooded: Limes and plastic cups are bobbing along behind the counter.
      festive: Fifty shot glasses are lined up with fifty more balanced on their rims, and a finger is about to tip the first.
    scenery: {bottles: The tall frosted ones are full of water., gutter: It drains into a bucket that new staff are dared to drink.}
    indoors: true
    level: 0
    look: concrete
    tags: [bar, drinks, cocktails, shots, bartender, counter]
    neighbors: [Dance Floor, Beer Cellar, Smoking Yard, Steel Stairs]
    characters: [bartender, glass collector, bride-to-be, undercover detective]
    objects: [bar counter, ice well, till, unattended drink, bottle of beer, water bottle]
  - name: Live Stage
    description: The second room is a low black box with a stage at knee height and a pillar in front of the singer's place. A drum kit stays here permanently, chained down. The guitar amplifier stands on a beer crate, against a wall of stickers.
    life: A band is asking for more of everything in the monitors, in front of eleven people.
    background: Three groups that later filled stadiums played here. If everyone who claims to have seen them had come, the floor would have given way.
    moods:
      abandoned: The foam has dropped off the ceiling and lies about in black crumbs.
      haunted: A thread of feedback rises and bends, as though someone were walking a guitar past the amplifier.
      festive: The drag revue has reached its finale, and the air is solid with glitter.
    scenery: {pillar: It has been climbed by every singer and has concussed two., stage: Its carpet is mostly tape.}
    indoors: true
    level: 0
    look: timber
    tags: [stage, gig, band, live music, venue, cabaret, karaoke]
    neighbors: [Dance Floor, Green Room, Loading Bay]
    characters: [drag queen, sound engineer, clubber]
    objects: [drum kit, guitar amplifier, electric guitar, microphone, set list, earplugs]
  - name: Green Room
    description: Every inch of this cupboard has been written on in marker, including the light bulb. A burst sofa faces a mirror with a crack across it. The drinks fridge has a hasp on it and a list of who is allowed what.
    life: Six people and a wig are getting ready in a space meant for two.
    background: It has been painted once, by a new manager, who was let go.
    moods:
      abandoned: Damp has made the names run, so that the walls seem to be melting.
      night: A drummer has been left behind, asleep, with a note pinned to him.
    scenery: {bulb: It says YOU WERE FLAT., list: The headliner gets twelve beers. The support gets the list.}
    indoors: true
    level: 0
    look: brick
    tags: [backstage, dressing room, artists, band room, green room]
    neighbors: [Live Stage, DJ Booth]
    characters: [drag queen, DJ, promoter]
    objects: [drinks fridge, sofa, mirror, artist's rider, platinum wig, feather boa, marker pen]
  - name: VIP Lounge
    description: A balcony with a glass front is divided into pens, each with a white leather banquette and a low table. An ice bucket is sunk in the middle of every one. It is placed so that it can be seen from the whole floor.
    life: A bottle is being carried in with a firework tied to it, and everyone at the table is filming.
    background: A table costs as much as a second-hand car, and comes with a jug of cranberry juice. The sound is worse up here.
    moods:
      abandoned: The leather has split and yellowed like old teeth.
      burnt: A sparkler reached the drapes, and the ceiling has dripped on the tables in black strings.
      haunted: The corner table is reserved, as it is every night, and the level in its bottle is going down.
    scenery: {glass: Smeared with handprints from the inside., table: It is made to be danced on and has a rim.}
    indoors: true
    level: 1
    look: carpet
    tags: [VIP, private booths, bottle service, balcony, champagne, mezzanine]
    neighbors: [Steel Stairs, Manager's Office, Roof Terrace]
    characters: [footballer, club owner, promoter]
    objects: [white leather banquette, ice bucket, magnum of champagne, bar bill, diamond watch, clutch bag]
  - name: Chill-Out Room
    description: A parachute is draped from the ceiling of a brick vault, over a floor made of mattresses. There is a beanbag in each corner, and a lava lamp in a wire cage. A water tap is fixed by the arch with a stack of cups.
    life: Something with whale noises is playing, and strangers are telling each other about their fathers.
    background: The bananas were ripened in here. The council made the room a condition of the licence.
    moods:
      abandoned: The parachute has come down over everything, with shapes under it.
      flooded: The mattresses have risen and are jostling gently.
      night: A row of people are asleep with their shoes on, each turned on one side by the medic.
    scenery: {parachute: Army surplus. It has a repair that does not bear thinking about., mattresses: Covered in wipe-clean purple.}
    indoors: true
    level: -1
    look: brick
    tags: [chill out, lounge, quiet room, ambient, welfare, basement]
    neighbors: [Black Corridor, First Aid Room]
    characters: [club medic, veteran raver, clubber]
    objects: [beanbag, lava lamp, water tap, lollipop, blanket, bucket hat]
  - name: Club Toilets
    description: Ten cubicles with short doors face a steel trough and a long mirror scratched to a haze. Every flat surface has been made to slope. At the end an attendant's table is laid out on a folded towel.
    life: Four people are in one cubicle, and a girl is being told by total strangers that she is too good for him.
    background: More friendships are made here than anywhere else in the city. They last about six minutes.
    moods:
      abandoned: The pans are dry and cracked, and the stickers have outlasted the paint.
      flooded: It is only a little deeper than usual.
      haunted: In the mirror a girl beside you is doing her lipstick. She asks if you have the time.
    scenery: {cubicles: Two have locks., trough: There is a false eyelash in it like a drowned centipede.}
    indoors: true
    level: -1
    look: tile
    tags: [toilets, bathroom, restroom, ladies, gents, graffiti]
    neighbors: [Black Corridor, Cleaner's Cupboard]
    characters: [washroom attendant, bride-to-be, last dancer]
    objects: [attendant's table, toilet, hand dryer, cubicle graffiti, lipstick, bag of pills]
  - name: Smoking Yard
    description: A pen of builders' fencing takes in the old cart entrance, with a corrugated roof over exactly half. A patio heater stands in the middle. Cable drums do for tables, and a notice begs you to think of the neighbours.
    life: Everybody is shouting, having forgotten that they no longer need to.
    background: The club was here for twenty years before the flats. The first complaint came on the day that the first one was sold.
    moods:
      abandoned: Willowherb has come up through a mulch of filter tips.
      snowbound: Thirty people are packed round the heater like penguins, taking turns on the outside.
      night: The sky is going grey, and a blackbird has started up, to general dismay.
    scenery: {fencing: One panel lifts out of its block. Half the regulars came in that way., notice: It has been used to stub things out on.}
    indoors: false
    level: 0
    look: yard
    tags: [smoking area, yard, courtyard, outside, beer garden]
    neighbors: [Main Bar, Alley]
    characters: [veteran raver, undercover detective, glass collector]
    objects: [patio heater, sand bucket, lighter, packet of cigarettes, phone number]
  - name: Roof Terrace
    description: Decking and plastic grass have been laid between the air ducts, inside a parapet topped with netting. A tiki bar is built against the lift housing. The cranes of the old docks stand along the skyline.
    life: The deck tingles underfoot, and warm air smelling of a thousand people blows from the vents.
    background: A pirate radio station broadcast from here for six years. Its aerial now holds up the fairy lights.
    moods:
      abandoned: Gulls have nested along the bar, and object to you.
      festive: Everyone has come up to watch the fireworks over the river, and is kissing whoever is nearest.
    scenery: {ducts: Sitting on them is forbidden and very pleasant., cranes: They are listed and do not move.}
    indoors: false
    level: 2
    look: yard
    tags: [rooftop, terrace, roof bar, skyline, view]
    neighbors: [VIP Lounge, Steel Stairs]
    characters: [footballer, DJ, pigeon]
    objects: [tiki bar, deckchair, sunglasses, bottle of beer, flyer]
  - name: Manager's Office
    description: A plywood cabin is perched in the roof trusses, with egg boxes glued to its walls. It holds a desk, a CCTV monitor and a floor safe. The premises licence hangs over the door, and everything on the shelves has walked to the edge.
    life: Rings are forming in a cup of coffee in time to the music.
    background: The club has been shut down four times and reopened under four names. The same woman has signed for the keys each time.
    moods:
      abandoned: Final demands have been pushed under the door until it will hardly open.
      night: The takings are laid out in damp piles, and a hairdryer is being used on them.
      burnt: The filing drawer seems to have burned first, and from the inside.
    scenery: {boxes: They make no difference at all., trusses: A banana spider is preserved on one under sticky tape.}
    indoors: true
    level: 1
    look: timber
    tags: [office, manager, boss, back office, safe, takings]
    neighbors: [VIP Lounge, Steel Stairs]
    characters: [club owner, bouncer]
    objects: [desk, CCTV monitor, floor safe, premises licence, barred list, baseball bat]
  - name: Beer Cellar
    description: Steel kegs stand in ranks under a brick arch, plumbed into a bundle of pipes as thick as a thigh. A gas cylinder is chained to the wall. The spirits cage is at the back, beyond the ramp where the barrels come down.
    life: It is cold, and pumps tick and gasp each time a pint is pulled upstairs.
    background: A tunnel ran from here to the quay. It is bricked up, but the mortar is newer than it ought to be.
    moods:
      abandoned: Yeast has crept out of the couplings and grown into grey ears.
      flooded: The tide has come up the old tunnel, and empty kegs are booming against the roof.
      haunted: There is music down here too, a different tune, from behind the bricks.
    scenery: {pipes: The whole bundle is called the python., ramp: A mat of old rope lies at the bottom to take the blow.}
    indoors: true
    level: -1
    dark: true
    look: brick
    tags: [cellar, basement, kegs, stock room, barrels, storage]
    neighbors: [Main Bar, Store Room]
    characters: [glass collector, rat]
    objects: [steel kegs, gas cylinder, spirits cage, keg spanner, torch, fuse box]
  - name: Black Corridor
    filler: true
    description: Walls, floor and ceiling are painted the same matt black, with a strip of white tape at each corner. Posters for past nights are pasted on in layers.
    life: Ultraviolet tubes pick out teeth and lint coming the other way.
    background: Staff who have seen it with the lights on do not lean on the walls.
    moods:
      abandoned: The posters have peeled off in one slab and lie across the floor.
    scenery: {posters: A cut through them would give the history of the haircut., tape: It is all that tells you there is a step.}
    indoors: true
    level: 0
    look: concrete
    tags: [corridor, passage, hallway, tunnel, club]
    neighbors: [Dance Floor, Club Toilets, Chill-Out Room, Cloakroom]
    characters: [clubber]
    objects: [flyer, fire extinguisher]
  - name: Steel Stairs
    filler: true
    description: An open stair of chequer plate climbs the inside of the warehouse wall. Its handrail is wet in all seasons, and there is a landing halfway with a chain across it.
    life: There is a couple on one step and somebody crying on the next.
    background: The chain is unhooked for the right wristband.
    moods:
      abandoned: Rust has eaten the treads to lace.
    scenery: {handrail: Best not thought about., chain: "Plastic, sprayed gold."}
    indoors: true
    level: 1
    look: steel
    tags: [stairs, staircase, landing, gantry, steps]
    neighbors: [Main Bar, VIP Lounge, Manager's Office]
    characters: [glass collector]
    objects: [high-heeled shoe, wet floor sign]
characters:
  - name: bouncer
    description: A very wide man in a long black coat, with a licence strapped to his arm and a small, gentle voice.
    persona: Not tonight, and it's nothing personal. I decide when you're still twenty yards off, by how you treat your friends. I've not had to hit anybody since I learned to ask about their mum.
    topics: {guest list: You're not on it. Nobody who says they're on it is., ID: "What's your star sign? They never learn the star sign.", numbers: Nine hundred and four in and nine hundred and three out. Every Saturday.}
    emoji: 🕶️
    stays: [night]
    carrying: [guest list, tally counter, walkie-talkie]
  - name: DJ
    description: A slight woman in a plain black T-shirt, with her head tipped to hold a headphone against one shoulder.
    persona: I watch the girls at the edge, and if they put their drinks down I've got the room. The trick is making them wait. I've been to forty countries and seen the airports.
    topics: {requests: I'll see if I've got it. I haven't., white label: It was left in the booth. I played it once and nobody could remember the next hour., ears: There's a note in the left one all the time. About a B flat.}
    emoji: 🎧
    stays: [night]
    carrying: [white label record, memory stick]
    wearing: [headphones]
  - name: bartender
    description: A tattooed woman with a steel opener in her back pocket and lime juice in every cut on her hands.
    persona: I know exactly who's next, and waving money moves you down. Three drinks a minute for six hours. I see every glass on this bar and whose hand has been over it.
    topics: {drinks: Know what you want before I get to you., water: Free. Always. Take two., trouble: Ask me if Angela's working and I'll get you out the back to a taxi.}
    emoji: 🍸
    stays: [night]
    carrying: [bar blade]
  - name: club owner
    article: the
    description: A gaunt woman of sixty in a man's suit and plimsolls, who has not been seen by daylight for some years.
    persona: I broke in here with a generator when I was twenty-two. Now I have a noise consultant. Everyone tells me it was better before, and they told me that the second week.
    topics: {licence: One more ambulance and it goes to review., landlord: He wants flats. He keeps asking if my insurance is up to date., envelope: That's for some men who make sure nothing happens. They're who would happen.}
    emoji: 🖤
    carrying: [brown envelope, bunch of keys]
  - name: promoter
    description: A restless young man with two phones, who hugs you while reading one of them behind your back.
    persona: You made it, amazing, who are you with? It's going to be massive later. I need four hundred through that door to get my mum's car back.
    topics: {tonight: Nearly sold out. There's just a few hundred left., headliner: He's on his way. He's in a different country but he's on his way., wristband: I can't. I really can't. Twenty.}
    emoji: 📱
    carrying: [flyer, mobile phone]
  - name: cloakroom attendant
    description: A student in fingerless gloves and somebody else's fur, with an anatomy textbook open on the half door.
    persona: No ticket, you wait till the end. It's black, is it, with sleeves? I get four quiet hours and then twenty minutes of war.
    topics: {ticket: Take a photo of it. Then don't lose the phone., coat: Number 88 has been here since Friday and it keeps ringing., pockets: I never look. But that one clanked.}
    emoji: 🧥
    carrying: [cloakroom ticket, hand stamp]
    wearing: [fake fur coat]
  - name: drag queen
    description: Seven feet tall from heel to hair, with eyelashes like awnings and a builder's forearms.
    persona: It takes three hours and a roll of carpet tape to look this natural. I've been mother to every stray who came down those stairs. By day I'm in pensions.
    topics: {show: Two numbers and some light cruelty. Sit at the front., wig: She's called Denise and she has her own seat on the bus., gossip: That footballer isn't here with who he came with.}
    emoji: 👠
    carrying: [lipstick]
    wearing: [platinum wig, feather boa]
  - name: sound engineer
    description: A grey ponytailed man with a torch in his teeth and loops of cable round his neck.
    persona: One, two, one, two. I built those stacks by hand, and you should be able to talk in front of them. I keep one fader that isn't connected to anything, for guitarists.
    topics: {speakers: Birch ply and eighteen-inch cones. There's a note that'll blur your eyesight., power: It's all on one old fuse in the cellar. Don't plug in a kettle., limiter: The council fitted it. It's listening to a cushion.}
    emoji: 🎚️
    carrying: [torch, duct tape, earplugs]
  - name: glass collector
    description: A thin boy sliding through the crowd sideways, with a tower of cups curving over his shoulder.
    persona: Mind your backs. Nobody sees me, so I hear everything. The floor's mine after the lights go up, and it pays better than the wages.
    topics: {floor: Forty in coins most nights. Once a tooth., cellar: If the gas alarm's going don't go down. You just get sleepy., tunnel: There's a draught through those bricks and it smells of perfume.}
    emoji: 🥤
    carrying: [keg spanner, handful of coins]
  - name: washroom attendant
    description: A dignified woman on a stool, in a white overall, with a paper towel held ready.
    persona: Freshen up, darling, and wash those hands. I have plasters, hair grips and flat shoes. I count the feet under the doors, and I knock if they stop moving.
    topics: {tips: They don't pay me. That saucer is two children at school., missing girl: Silver top. She was crying and then she went off with a tall one towards the bar., perfume: One squirt a coin. It's nearly the real thing.}
    emoji: 🧴
    carrying: [perfume bottle, lollipop]
  - name: club medic
    description: An unshockable man in green, with blue gloves on and a sick bowl tucked under one arm like a hat.
    persona: I'm not the police, so just tell me what and when. Most of it is too hot, too much or just dumped. Sip it, don't gulp it.
    topics: {pills: There's a bad orange one about. Tell your friends., friend: On her side and stay with her. Never let anyone sleep it off alone., bites: That's the third neck this month. I've put it down as insects.}
    emoji: ⛑️
    carrying: [first aid kit, water bottle]
  - name: clubber
    description: A young man shining with sweat and glitter, with his shirt tucked into the back of his belt.
    persona: What? I've lost everyone I came with and I've never been happier. I'm opening the shop at nine.
    topics: {friends: They said by the pillar. There's twelve pillars., music: Wait for it. Wait for it. No that wasn't it., after-party: Somebody's cousin has a boat.}
    emoji: 🕺
    stays: [night]
    carrying: [glow stick, chewing gum]
  - name: bride-to-be
    description: A barefoot woman in a net veil and a learner's plate, with mascara down to her chin.
    persona: I'm getting married on Saturday and I love him so much, I think. There were fourteen of us at the restaurant. You've got a really kind face, will you hold this?
    topics: {wedding: It's all paid for. That's the main thing isn't it., sister: She went for drinks an hour ago. Her phone was on the floor., shoes: I had them when we came in.}
    emoji: 👰
    carrying: [high-heeled shoe]
    wearing: [hen party sash]
  - name: veteran raver
    description: A bald, beaming man of fifty-five, dancing economically from the elbows.
    persona: I was here the first night, when it was one bulb and a hole in the wall. I do it on tea now. Same spot, left of the stack, and my daughter's over there pretending not to know me.
    topics: {old days: You rang a number and drove round the ring road till you heard it., tune: I've been trying to find out its name for thirty years., girl in silver: She was here then too. She's kept very well.}
    emoji: 🙂
    carrying: [flask of tea]
    wearing: [bucket hat]
  - name: footballer
    description: A bored, beautifully barbered youth in a white T-shirt that cost more than the sofa.
    persona: I'm not here, I'm at home resting my hamstring. I don't know who most of these people are. I only wanted a lemonade.
    topics: {bill: "Is that the total or the phone number?", photos: Please don't. The manager's got an alert set up., watch: I took it off to wash my hands. Somebody's minding it.}
    emoji: ⚽
    carrying: [bar bill, car keys]
  - name: undercover detective
    description: A woman in brand-new trainers, who nods slightly off the beat and stands where she can see both doors.
    persona: Banging, isn't it, do people still say that? I'm just out enjoying myself. You wouldn't know where a person could get hold of anything?
    topics: {pills: I don't want the kids. I want whoever has a key to the cellar., owner: She's either behind it or scared stiff., police: "What makes you say that? Is it the shoes?"}
    emoji: 🕵️
    carrying: [photograph, notebook]
    wearing: [trainers]
  - name: last dancer
    article: the
    description: A girl in a silver halter top, thirty years out of fashion. The lights go through her, and she smells faintly of smoke.
    persona: I said one more song and then I'd get my coat. It's a very long song. I tried the door at the back, but there's a chain on it.
    topics: {coat: Number 212. It's my sister's and she'll kill me., door: "Would you take the chain off? It isn't for me now.", song: If they'd only play the end of it.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [cloakroom ticket]
objects:
  - {name: neon sign, description: "One bent tube in the shape of a banana. The club's name appears nowhere.", affordances: [], size: medium, emoji: 🍌, properties: [device]}
  - {name: crowd barrier, description: "Galvanised sections hooked together, with half-finished bottles stood along the foot.", affordances: [], size: large, emoji: 🚧}
  - {name: velvet rope, description: "Purple and balding. It could be stepped over by a child, and never has been.", affordances: [gettable], size: medium, emoji: 🪢}
  - {name: flyer, description: "Fluorescent card with a footprint on it, in lettering designed to keep out the over-thirties.", affordances: [gettable], size: tiny, emoji: 📄, text: "SATURDAY. Two rooms, 11 till late. Very special guest. Cheaper with this before midnight. No suits, no cameras."}
  - {name: fake ID, description: "A driving licence from an island with no roads, coming unlaminated at one corner.", affordances: [gettable], size: tiny, emoji: 🪪, text: "The holder is apparently thirty-four."}
  - {name: kebab, description: "In a yellow foam box, with all the chilli sauce and one bite gone.", affordances: [gettable, food], size: small, emoji: 🥙, fresh: true}
  - {name: guest list, description: "Three sheets on a clipboard, in no order, with plus ones that run to plus nine.", affordances: [gettable], size: small, emoji: 📋, text: "At the bottom, in the owner's writing: Tall man, no name, does not queue, do NOT stamp."}
  - {name: tally counter, description: "A chrome clicker with a finger ring. There is a second one, for showing to the fire officer.", affordances: [gettable], size: tiny, emoji: 🔢}
  - {name: coat rail, description: "Scaffold pole, hung with wire hangers that each have a number on a peg.", affordances: [surface], size: huge, emoji: 🧥, contents: [fake fur coat, leather jacket, rucksack]}
  - {name: fake fur coat, description: "Electric blue and matted at the cuffs, like the pelt of a puppet.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: leather jacket, description: "Cracked and studded, with a band's name painted on the back in correcting fluid.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: amnesty bin, description: "A steel postbox for second thoughts. Only the police are meant to have a key.", affordances: [container], size: medium, emoji: 🗳️, properties: [openable], contents: [bag of pills, penknife, hip flask]}
  - {name: bag of pills, description: "Nine orange triangles in a tiny zip bag, crumbling at the corners. There is no telling what is in them.", affordances: [gettable], size: tiny, emoji: 💊}
  - {name: hip flask, description: "Disguised as a tube of sun cream, which at midnight was its undoing.", affordances: [gettable, drink], size: small, emoji: 🧴}
  - {name: cloakroom ticket, description: "A raffle ticket that has spent some hours inside a sock.", affordances: [gettable], size: tiny, emoji: 🎫, text: "212. The management accepts no responsibility."}
  - {name: hand stamp, description: "It prints a small bat, which will still be there at work on Monday.", affordances: [gettable], size: tiny, emoji: 🦇}
  - {name: speaker stack, description: "Twelve feet of black horns, strapped together. A person could curl up in the bottom one, and people have.", affordances: [], size: huge, emoji: 🔊, properties: [device]}
  - {name: mirror ball, description: "Eleven thousand tiles, with a bald patch that is kept towards the wall.", affordances: [], size: huge, emoji: 🪩}
  - {name: smoke machine, description: "A scorched tin box with a nozzle and a jug of syrupy fluid.", affordances: [], size: medium, emoji: 💨, properties: {device: true, smell: "Burnt strawberries."}}
  - {name: glow stick, description: "Acid green, on a bootlace, with tooth marks at one end.", affordances: [gettable], size: tiny, emoji: 🟢, properties: [light]}
  - {name: high-heeled shoe, description: "Gold, size five, with a plaster stuck inside the heel.", affordances: [gettable, weapon], size: small, emoji: 👠}
  - {name: lost phone, description: "Its screen is starred, and there is a bus pass in the back of the case.", affordances: [gettable], size: tiny, emoji: 📱, properties: [device], text: "14 missed calls. Where are you. We're by the pillar. Who is that man. WHERE ARE YOU."}
  - {name: turntables, description: "A matched silver pair, older than most of the customers, with a coin taped on each arm.", affordances: [], size: large, emoji: 💿, article: some, properties: [device]}
  - {name: mixer, description: "Four channels, with the paint rubbed off round the bass knobs and an arrow of tape saying NO HIGHER.", affordances: [], size: medium, emoji: 🎚️, properties: [device]}
  - {name: lighting desk, description: "Rows of sliders labelled by hand. One under a flap is marked UGLY LIGHTS.", affordances: [], size: large, emoji: 🎛️, properties: [device, lever]}
  - {name: record bag, description: "A padded cube covered in airline tags, which has ruined one shoulder.", affordances: [gettable, container], size: medium, emoji: 🎒, properties: [openable], contents: [white label record, disco twelve-inch]}
  - {name: white label record, description: "No title and no sleeve. Something is scratched in the smooth part near the middle.", affordances: [gettable], size: small, emoji: ⚪, text: "FOR THE 14 WHO STAYED. PLAY TO THE END."}
  - {name: disco twelve-inch, description: "Grey with wear at the drum break. It has never failed to fill a floor.", affordances: [gettable], size: small, emoji: 💿}
  - {name: bar counter, description: "Dented zinc, to which a sleeve will stick if it is left for a moment.", affordances: [surface], size: huge, emoji: 🍻, contents: [tequila shot, tip jar, bar blade]}
  - {name: ice well, description: "An insulated steel pit. If a glass breaks near it, red syrup is poured in so that no one will use it.", affordances: [], size: large, emoji: 🧊, properties: [source]}
  - {name: tequila shot, description: "A plastic thimble with a slice of lime across the top.", affordances: [gettable, drink], size: tiny, emoji: 🥃, fresh: true}
  - {name: tip jar, description: "A pint pot with a label about karma, primed with the staff's own coins.", affordances: [gettable], size: small, emoji: 🫙, properties: [vessel]}
  - {name: bar blade, description: "A flat steel opener with a hole at one end for spinning it on a finger.", affordances: [gettable], size: tiny, emoji: 🍾}
  - {name: unattended drink, description: "Vodka and something, with a beer mat on top and a few grains not quite dissolved at the bottom.", affordances: [gettable], size: small, emoji: 🥤, fresh: true}
  - {name: drum kit, description: "Five drums from four makers, with a pillow in the big one and a bite out of the cymbal.", affordances: [], size: large, emoji: 🥁, properties: [seat]}
  - {name: guitar amplifier, description: "A valve combo with a torn front. There is a chalk cross where it should be kicked.", affordances: [], size: large, emoji: 🔈, properties: [device]}
  - {name: electric guitar, description: "Sunburst, worn to the wood by one forearm. Its neck has been glued back on twice.", affordances: [gettable, weapon], size: medium, emoji: 🎸}
  - {name: microphone, description: "Its mesh is flattened on one side and pink with other people's lipstick.", affordances: [gettable], size: small, emoji: 🎤, properties: [device]}
  - {name: set list, description: "Marker pen on a paper plate, with tape at the edges.", affordances: [gettable], size: small, emoji: 📝, text: "Fast One. New One. Dave's. Other Fast One. (Go off.) (Come back anyway.) The Hit."}
  - {name: earplugs, description: "Two bullets of yellow foam, of the kind that everyone who works here wears.", affordances: [gettable, wearable], size: tiny, emoji: 👂, article: some}
  - {name: drinks fridge, description: "Glass-fronted, so that the support band can see what it is missing.", affordances: [container], size: large, emoji: 🧊, properties: [openable], contents: [bottle of beer, energy drink, tub of hummus]}
  - {name: tub of hummus, description: "With six carrot sticks. It is the hot meal mentioned in the contract.", affordances: [gettable, food], size: small, emoji: 🥕, fresh: true}
  - {name: artist's rider, description: "Four stapled pages, with most of the lines struck out by the club.", affordances: [gettable], size: small, emoji: 📑, text: "Six black towels. One ripe avocado. New socks. No one is to look at the artist on the stairs."}
  - {name: platinum wig, description: "Three wigs, in fact, built up over a plastic flowerpot and lacquered hard.", affordances: [gettable, wearable], size: medium, emoji: 👱‍♀️}
  - {name: feather boa, description: "Eight feet of scarlet, by which its wearer can be tracked all over the building.", affordances: [gettable, wearable], size: small, emoji: 🪶}
  - {name: white leather banquette, description: "Punctured all along the top of the back by heels.", affordances: [], size: large, emoji: 🛋️, properties: [seat]}
  - {name: ice bucket, description: "Clear plastic, with a battery lamp in the base that turns it slowly through the rainbow.", affordances: [gettable], size: medium, emoji: 🪣, properties: [vessel, light]}
  - {name: magnum of champagne, description: "It has a luminous label, so that the price can be recognised from the dance floor.", affordances: [gettable, drink], size: medium, emoji: 🍾}
  - {name: bar bill, description: "As long as a scarf, in a little leather folder.", affordances: [gettable], size: tiny, emoji: 🧾, text: "Champagne x 14. Vodka, large format. Sparklers. Lemonade x 1. Discretionary service, 2,850."}
  - {name: diamond watch, description: "So thickly set with stones that there is no room to see the time. It has never been wound.", affordances: [gettable, wearable], size: tiny, emoji: ⌚}
  - {name: clutch bag, description: "Silver mesh, with a snap clasp and a broken chain.", affordances: [gettable, container], size: small, emoji: 👛, properties: [openable], contents: [lipstick, bank card, cloakroom ticket]}
  - {name: beanbag, description: "Silver vinyl, mended with tape. It takes two friends to get you out.", affordances: [], size: large, emoji: 🫘, properties: [seat]}
  - {name: lava lamp, description: "A glass rocket with a slug of orange wax in it, credited with several religious experiences.", affordances: [], size: medium, emoji: 🌋, properties: [device]}
  - {name: water tap, description: "Push-button, over a drain, with FREE stencilled above it by order.", affordances: [], size: medium, emoji: 🚰, properties: [source]}
  - {name: lollipop, description: "Cherry, in a wrapper that needs teeth. They are given out at closing to keep people quiet in the street.", affordances: [gettable, food], size: tiny, emoji: 🍭}
  - {name: bucket hat, description: "Once white, with a round yellow smile on it and a tidemark for every summer.", affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: attendant's table, description: "A chemist's shop in miniature, arranged by height round a saucer.", affordances: [surface], size: large, emoji: 🧴, contents: [perfume bottle, lollipop, chewing gum, handful of coins]}
  - {name: perfume bottle, description: "A famous shape, with one letter of the name different.", affordances: [gettable], size: tiny, emoji: 🌸, properties: {smell: "Pear drops and fly spray."}}
  - {name: cubicle graffiti, description: "A conversation in eyeliner and ballpoint that has been going on for years.", affordances: [], size: large, emoji: 🖊️, article: some, text: "LEAVE HIM. Under that: I did, thank you. Under that: don't go in the cellar with the tall one."}
  - {name: lipstick, description: "A plum so dark as to be nearly black, worn to a slope.", affordances: [gettable], size: tiny, emoji: 💄}
  - {name: hen party sash, description: "Pink satin with gold capitals, and a footprint across the TO BE.", affordances: [gettable, wearable], size: small, emoji: 🎀}
  - {name: patio heater, description: "A steel mushroom that scorches the top of the head and leaves the rest alone.", affordances: [], size: large, emoji: 🔥, properties: [device]}
  - {name: sand bucket, description: "Red, and bristling with filter tips like a hedgehog.", affordances: [gettable], size: medium, emoji: 🪣}
  - {name: packet of cigarettes, description: "Squashed to the curve of a back pocket. One is left, turned upside down for luck.", affordances: [gettable], size: tiny, emoji: 🚬}
  - {name: phone number, description: "Written on a cigarette paper, with a small drawing of a fox.", affordances: [gettable], size: tiny, emoji: 🦊, text: "Ten digits, and a wet patch where the eleventh was."}
  - {name: tiki bar, description: "Bamboo screening stapled to a kitchen unit, under a fringe of fireproofed straw.", affordances: [surface], size: large, emoji: 🌴, contents: [rum punch, packet of crisps]}
  - {name: rum punch, description: "Served in a jam jar, with half a passion fruit afloat in it.", affordances: [gettable, drink], size: small, emoji: 🍹, fresh: true}
  - {name: deckchair, description: "Printed with the name of a vodka, and facing where the sun comes up.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: floor safe, description: "A round lid under a carpet tile, with a slot for posting the takings in tubes.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [bundle of banknotes, brown envelope, insurance policy]}
  - {name: brown envelope, description: "An inch thick, with FRIDAY on it and nothing else.", affordances: [gettable], size: small, emoji: ✉️}
  - {name: insurance policy, description: "Crisp and recent, with one paragraph marked by a thumbnail.", affordances: [gettable], size: small, emoji: 📃, text: "Cover for loss by fire is doubled from the first of the month. The beneficiary is the landlord."}
  - {name: premises licence, description: "Nineteen pages in one clip frame, each condition commemorating a particular night.", affordances: [], size: medium, emoji: 🖼️, text: "Capacity 900. 31, No foam. 32, No livestock. 33, The rear exit shall at NO time be chained."}
  - {name: barred list, description: "An album of flash photographs of people with their eyes shut.", affordances: [gettable], size: small, emoji: 📕, text: "Fighting, one year. Dealing, life. Brought own saxophone, life."}
  - {name: baseball bat, description: "Kept with a ball and a glove, on the advice of a solicitor.", affordances: [gettable, weapon], size: medium, emoji: 🏏}
  - {name: steel kegs, description: "Eighty-eight pints apiece, with a coloured band to say whose they are.", affordances: [], size: large, emoji: 🛢️, article: some}
  - {name: gas cylinder, description: "Black, and as tall as your chin, with two dials and an alarm mounted near the floor.", affordances: [], size: large, emoji: 🧯, properties: [lever]}
  - {name: spirits cage, description: "Weldmesh from floor to vault. A funnel hangs inside, which is hard to explain.", affordances: [container], size: huge, emoji: 🔒, properties: [openable], contents: [bottle of vodka, magnum of champagne]}
  - {name: bottle of vodka, description: "An expensive label, rather worn, as though it had been filled a number of times.", affordances: [gettable, drink], size: small, emoji: 🍶}
  - {name: keg spanner, description: "A flat hook of steel for shifting couplers that have glued themselves on.", affordances: [gettable, weapon], size: small, emoji: 🔧}
