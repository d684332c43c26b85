setting:
  name: Casino
  description: A big resort casino, with its gaming floors, its private rooms and the secure side where the money goes.
  entrance: Casino Entrance
  near: [hotel, nightclub, downtown]
  keys:
    drop box key: One of a pair that are never supposed to be in the same hand.
    black membership card: Made of metal, with no name on it and no limit.
    slot key: A barrel key on a spring reel, which opens the belly of any machine on the floor.
    surveillance badge: It has a photograph and a chip, and no department.
  doors:
    mirrored door: One panel among many, given away by the fingerprints at its edge.
    mantrap door: The first of two. The second will not open until somebody upstairs has had a look at you.
    gold door: Quilted in metallic leather, with a pair of dice for a handle.
  themes:
    - a casino
    - a Las Vegas casino heist
    - a high-stakes poker game
    - Monte Carlo
    - a spy at the baccarat table
    - counting cards at blackjack
    - gambling
    - robbing the vault on fight night
    - a mob-run casino
    - an abandoned casino in the desert
    - a VIP gaming room in Macau
    - one last bet to pay off a loan shark
    - waking up married in Vegas
    - slot machines and free drinks at four in the morning
    - a crooked dealer and a rigged roulette wheel
    - playing cards with the devil
    - a faded Atlantic City boardwalk casino
    - a tribal casino off the interstate
    - catching cheats from the eye in the sky
    - a croupier's first night
    - a haunted gambling palace
    - a lounge singer who knows too much
    - a casino with no clocks and no exits
    - money laundering at the tables
    - a stag weekend on the Strip
    - a billionaire found dead after a winning streak
    - hitting the jackpot
    - a poker tournament
    - a crew of con artists and an inside man
    - a riverboat casino in Mississippi today
  loose:
    - a betting shop
    - an illegal card den
    - a mahjong parlour
    - a lottery headquarters
    - a game show set
    - a crime boss's headquarters
    - a cash-handling depot
    - a bridge club
locations:
  - name: Casino Entrance
    description: A gilded canopy the size of a tennis court shelters eight lanes of driveway. In front a dancing fountain occupies a lake, and over everything stands a neon sign ten storeys high. The moving pavement runs inwards only.
    life: Cold, scented air rolls out of the open doors, along with a sound like a thousand telephones.
    background: It is the third casino on the site. The other two were blown up, with fireworks, and tickets were sold.
    moods:
      abandoned: Sand has drifted across all eight lanes, and the lake is a white pan full of nozzles.
      night: It is brighter than noon, and moths are going up the sign in a column.
      festive: The street is closed for the countdown, and fireworks are leaving the roof.
    scenery: {canopy: Its underside is mirrored so that you can watch yourself arrive., pavement: Those leaving have to walk round by the bins.}
    indoors: false
    level: 0
    look: street
    tags: [entrance, strip, neon, fountain, valet, casino]
    neighbors: [Slot Hall, Wedding Chapel, Car Park]
    characters: [loan shark, tourist, security guard]
    objects: [dancing fountain, neon sign, limousine, buffet coupon, pawn ticket]
  - name: Slot Hall
    description: One slot machine after another curves away in banks, laid out so that no aisle is straight. There is no window and no clock. On a dais in the middle a prize car is tilted towards the stools, under a jackpot meter.
    life: Every machine is chiming in the same key, and the sound of falling coins is a recording.
    background: These earn seven dollars in every ten that the building takes. They are set to give back about nine-tenths, slowly.
    moods:
      abandoned: The machines hang open with their boxes gone, and cards on curly cords still dangle from some.
      haunted: Down a whole empty row the buttons are going in and out.
      flooded: Water is over the footrests, and two or three players have lifted their feet and gone on.
    scenery: {stools: Designed by a specialist so that the legs never go to sleep., dais: It revolves once in four minutes.}
    indoors: true
    level: 0
    look: carpet
    tags: [slots, slot machines, fruit machines, pokies, jackpot, casino floor]
    neighbors: [Casino Entrance, Gaming Floor, Buffet, Carpeted Concourse]
    characters: [slots player, cocktail waitress, tourist, last gambler]
    objects: [slot machine, prize car, jackpot meter, cash-out voucher, lucky troll, player's card]
  - name: Gaming Floor
    description: Tables stand in a long oval, facing outwards, round a roped space with a podium in it. A roulette wheel is at one end and a craps table at the other, with a blackjack table at every place between. Black domes stud the ceiling.
    life: Chips clatter like insects, a ball skips and settles, and a roar goes up from the dice.
    background: Nothing here is rigged, since there is no need. The two green pockets paid for the fountain.
    moods:
      abandoned: The baize has mouldered to grey, and cards are stuck to it where the last hand was dealt.
      night: Most of the tables have their lids on, and at the rest are people who cannot afford to stop.
      burnt: The chips have melted in their racks into striped logs.
    scenery: {domes: One for each table and one for each dome., podium: It has three telephones and a drawer of antacids.}
    indoors: true
    level: 0
    look: carpet
    tags: [casino floor, pit, roulette, blackjack, craps, tables, gambling]
    neighbors: [Slot Hall, Poker Room, Cashier's Cage, Cocktail Lounge, High Limit Room]
    characters: [croupier, pit boss, card counter, cocktail waitress]
    objects: [roulette wheel, craps table, blackjack table, strategy card, casino chip]
  - name: Poker Room
    description: A low rail shuts this corner off from the machines. Each poker table seats nine, and has a slot by the dealer's right hand for the house's share. Photographs of champions, all holding up the same two cards, line the wall above a trophy case.
    life: Hardly anyone speaks, and forty hands are riffling chips.
    background: Here the players take each other's money, and the casino only rents the chairs. One game ran without a break for six years.
    moods:
      abandoned: Nine chairs are pushed back from one table, and the pot is still in the middle.
      haunted: A hand has been dealt to the empty seat, and it has just raised.
      snowbound: The roads are shut, and the same nine people have been passing the same money round for three days.
    scenery: {photographs: About half of them have since asked to borrow the bus fare., rail: Worn by the forearms of people who have gone broke and stayed to watch.}
    indoors: true
    level: 0
    look: carpet
    tags: [poker, card room, cards, tournament, hold'em, bluff]
    neighbors: [Gaming Floor, Sports Book]
    characters: [poker player, croupier, loan shark, last gambler]
    objects: [poker table, trophy case, marked cards, sunglasses, IOU]
  - name: High Limit Room
    description: Behind frosted doors the carpet is plain and the ceiling is silk. There is one baccarat table, shaped like a kidney, with no seat numbered four. A drinks trolley stands by the wall, beneath a painting that is real.
    life: It is very quiet. A card is being bent up slowly by one corner.
    background: Twenty customers can make or spoil the casino's year. They are fetched by jet, and given back a tenth of what they lose.
    moods:
      abandoned: There is a clean oblong where the painting was, and the silk hangs down in ribbons.
      festive: Red envelopes and a tree of little oranges have been set out for the New Year.
      night: Noodles have been sent for, and the player has not left his chair in nineteen hours.
    scenery: {painting: Water lilies. It was accepted in settlement., ceiling: The cameras here are disguised as rosettes.}
    indoors: true
    level: 0
    look: carpet
    tags: [high rollers, VIP room, baccarat, private salon, high stakes]
    neighbors: [Gaming Floor, Owner's Office]
    characters: [high roller, croupier, casino owner]
    objects: [baccarat table, drinks trolley, credit marker, dinner jacket, briefcase]
  - name: Sports Book
    description: Rows of little desks face a wall of screens, like the control room for a moon landing. The odds board runs along the top. At the side is a betting counter with a pot of stubby pencils at each window.
    life: Half the room groans at a basket scored in the last second of a game that was already won.
    background: The line is set to split the money evenly and has no opinion about who will win.
    moods:
      abandoned: The screens are grey, and torn slips lie along the desks like leaves.
      festive: It is the day of the final, and men who have held their seats since dawn are betting on the coin toss.
    scenery: {screens: Forty. One is always greyhounds., desks: Each has a lamp and a bitten edge.}
    indoors: true
    level: 0
    look: carpet
    tags: [sportsbook, betting, bookmaker, racing, odds, wagers]
    neighbors: [Poker Room, Carpeted Concourse]
    characters: [loan shark, poker player, pensioner]
    objects: [odds board, betting counter, betting slip, bottle of beer, newspaper]
  - name: Cocktail Lounge
    description: Horseshoe booths step down to a small stage with a curtain of silver strips. A microphone stand is at the front of it. Along the side runs a mirrored bar, with a poker screen let into the top at every stool.
    life: A brushed snare is going, and three people are clapping.
    background: Great names once played here for nothing after their own shows. The acts are now asked not to be so good that people stay.
    moods:
      abandoned: Pink feathers have blown into all the corners.
      haunted: A man is crooning, a little behind the beat, and the microphone is unplugged.
      burnt: The curtain has shrivelled to a row of silver beads.
    scenery: {booths: Number one has a telephone socket and a mended hole., curtain: It is missing a strip for every year.}
    indoors: true
    level: 0
    look: carpet
    tags: [lounge, bar, showroom, cabaret, cocktails, stage]
    neighbors: [Gaming Floor, Buffet]
    characters: [lounge singer, cocktail waitress, card counter]
    objects: [microphone stand, mirrored bar, feather headdress, free cocktail, casino matchbook]
  - name: Buffet
    description: A hundred yards of steam table pass through Italy, China and the sea, each under its own plaster roof. A chocolate fountain marks the end. The plates are kept in sprung wells, and are an inch smaller than they used to be.
    life: A fresh tray of crab legs has come out, and people are rising from their seats all over the room.
    background: It loses money on every customer, and can be reached only by walking past nine hundred machines. The leavings go to a pig farm.
    moods:
      abandoned: The pans are lined with something like black leather.
      snowbound: It has been thrown open to stranded drivers, and is down to jelly and rice.
      flooded: Trays are drifting from one country to the next.
    scenery: {plates: Another rises whenever one is taken., roof: China's has a sprinkler in the dragon.}
    indoors: true
    level: 0
    look: tile
    tags: [buffet, restaurant, all you can eat, food, dining]
    neighbors: [Slot Hall, Cocktail Lounge, Back Passage]
    characters: [slots player, cook, tourist]
    objects: [steam table, chocolate fountain, table, buffet coupon, tray]
  - name: Wedding Chapel
    description: Six white pews face an arch of silk roses, in a room the size of a garage. The stained glass is backed by fluorescent tubes. A price list stands on an easel by the door, beside a rail of gowns for hire.
    life: One couple is being shown out at the side as the march starts again for the next.
    background: It can do four an hour. Witnesses are provided, and a lawyer advertises on the back of the certificate.
    moods:
      abandoned: The roses are as good as ever under the dust.
      night: A bride in a paper hat is asking the groom how he spells his surname.
      festive: It is the fourteenth of February, and the line of veils goes out past the machines.
    scenery: {pews: Made three-quarter size so as to look full in photographs., glass: Two doves and a horseshoe.}
    indoors: true
    level: 0
    look: carpet
    tags: [chapel, wedding, marriage, elope, vegas]
    neighbors: [Casino Entrance, Carpeted Concourse]
    characters: [lounge singer, tourist]
    objects: [arch of silk roses, price list, marriage certificate, rhinestone jumpsuit, gold ring]
  - name: Cashier's Cage
    description: Brass bars run from a granite counter to the ceiling, at the furthest point from any exit. Behind them are a chip cabinet and a note counter. A rack of leaflets about knowing when to stop is placed at knee level.
    life: Notes are being laid out in fans of five, and counted aloud for the microphone.
    background: It holds enough cash to redeem every chip on the floor. There is a complete second set of chips, in other colours, in case the first is stolen.
    moods:
      abandoned: Chips lie all over the floor, not worth the bending.
      burnt: The drawers are full of neat grey bricks that fall apart at a breath.
    scenery: {bars: The brass is a sleeve over something harder., counter: Hollowed slightly at each window., leaflets: They have never needed restocking.}
    indoors: true
    level: 0
    look: marble
    tags: [cage, cashier, cash desk, chips, bank, money]
    neighbors: [Gaming Floor, Back Passage, Count Room]
    characters: [cage cashier, security guard, card counter]
    objects: [chip cabinet, note counter, cash machine, credit marker, counterfeit pen]
  - name: Surveillance Room
    description: A monitor wall curves round two chairs, in a room that appears on the plans as a cupboard. There is a joystick at each place. The shelf behind holds binders of faces, and a small museum of things taken out of sleeves.
    life: One picture swoops down until a thumbnail fills the screen.
    background: The watchers use their own entrance and may not eat with the staff, since it is mostly the staff that they watch. They once lay on catwalks above one-way glass.
    moods:
      abandoned: The monitors are dead, and the recorders have been torn out by the roots.
      haunted: One screen shows a man at a table. The next shows the same table from the other side, with no one at it.
      night: Camera 212 shows the same cleaner crossing the same corridor every ninety seconds.
    scenery: {joystick: It can read the date on a coin from forty feet., binders: Sorted by ear. People forget to disguise their ears.}
    indoors: true
    level: 1
    look: carpet
    tags: [eye in the sky, cameras, security, CCTV, monitors, control room]
    neighbors: [Back Passage, Owner's Office, Server Room]
    characters: [surveillance operator, security chief]
    objects: [monitor wall, black book, sleeve holdout, loaded dice, cup of coffee, torch]
  - name: Owner's Office
    description: One wall is a slanting window that looks down on the tables and is a mirror from below. A marble desk stands with its back to the view. There is a wall safe behind a portrait of a racehorse, and the visitor's chair has had its legs shortened.
    life: A figure on a small screen changes every minute, and always upwards.
    background: The name on the licence has changed four times. The people who are telephoned on Sunday nights have not.
    moods:
      abandoned: The shredder is jammed, and the window has a chair through it.
      night: Coloured light from the floor below crawls over the ceiling.
    scenery: {window: From here the players look like something being farmed., portrait: It came fourth.}
    indoors: true
    level: 1
    look: carpet
    tags: [office, boss, manager, penthouse, mob, executive]
    neighbors: [High Limit Room, Surveillance Room, Lift]
    characters: [casino owner, security chief]
    objects: [marble desk, wall safe, cigar, gaming licence, telephone]
  - name: Back Room
    description: A steel bench is bolted to the floor of a room eight feet square, with a ring at one end. The walls are carpeted. There is a bracket for a camera in the corner, and a table with a deep dent in it.
    life: The music from the floor comes through as a faint, cheerful pulse.
    background: These days people are photographed, read a notice and shown to the street. The dent is from before.
    moods:
      abandoned: One cuff is locked to the ring, and the other has been sawn through.
      haunted: There is a sound of knuckles being counted, up to ten and then up to nine.
    scenery: {bracket: The camera has been away for repair for some years., ring: Bright on the inside.}
    indoors: true
    level: -1
    look: concrete
    tags: [holding room, detention, interrogation, security, cell, basement]
    neighbors: [Back Passage, Count Room]
    characters: [security chief, card counter]
    objects: [steel bench, table, handcuffs, barring notice, hammer]
  - name: Count Room
    description: The counting table is made of clear plastic, and so are the chairs and the waste bin. A drop trolley stands at one end with its rows of numbered boxes. There is nothing else in the room behind which a banknote could be put.
    life: Three people in overalls show their palms to the ceiling each time they touch anything.
    background: The count starts at four each morning, and no one leaves until it agrees. In the old days it was done twice, and the government got the second figure.
    moods:
      abandoned: The floor is deep in paper bands, every one empty.
      flooded: Banknotes have plastered themselves over the drain.
      night: The boxes are coming in, and the grey dust of money hangs under the lamps.
    scenery: {boxes: Each has its table's number and a slot that shuts as it is pulled., bin: It is searched before it is emptied.}
    indoors: true
    level: -1
    look: tile
    tags: [counting room, soft count, cash, money, skim, secure]
    neighbors: [Cashier's Cage, Vault, Back Room]
    characters: [cage cashier, security guard]
    objects: [counting table, drop trolley, pocketless overalls, count sheet, note counter]
  - name: Vault
    description: Behind a vault door two feet thick, mesh shelves line a steel room no bigger than a lorry. A money cage on wheels takes up the middle. Sensors for heat, weight and tremor are set in the walls like studs in a collar.
    life: It smells of ink and other people's hands, and your ears feel the door.
    background: The law requires enough on hand to pay every bet in the house. Before a big fight that comes to about a ton and a half.
    moods:
      abandoned: The door stands wide, and there is a neat round hole in the floor as well.
      burnt: Nothing inside was touched, but the door has warped in its frame and the air is still warm.
      haunted: Chips are being stacked and cut, stacked and cut, somewhere among the shelves.
    scenery: {sensors: One has a small piece of tape over it., shelves: A million takes up about as much room as a microwave oven.}
    indoors: true
    level: -1
    dark: true
    look: steel
    tags: [vault, strongroom, safe, heist, cash, loot]
    neighbors: [Count Room, Lift]
    characters: [security chief, security guard]
    objects: [vault door, money cage, gaming plaque, canvas cash bag, gold bar]
  - name: Carpeted Concourse
    filler: true
    description: A carpet of orange comets and purple fans curves on between shops that sell watches. The ceiling is painted as a sky. Signs point to everything except the way out.
    life: It is early evening here, as it has been since the place opened.
    background: The pattern is meant to keep your eyes up, where the machines are.
    moods:
      abandoned: Brown stains have spread across the sky like weather.
    scenery: {carpet: A dropped chip vanishes in it completely., shops: They are for the ten minutes during which a person is ahead.}
    indoors: true
    level: 0
    look: carpet
    tags: [concourse, corridor, arcade, promenade, shops]
    neighbors: [Slot Hall, Sports Book, Wedding Chapel, Toilets, Gift Shop]
    characters: [tourist]
    objects: [cash machine, casino chip]
  - name: Back Passage
    filler: true
    description: On this side of the wall everything is grey and rubber-edged. There is a clock every twenty feet. A line on the floor shows the route of the money, which has right of way.
    life: Dealers go by in single file on their break, flexing their fingers.
    background: Staff carry their belongings in transparent bags.
    moods:
      abandoned: The clocks have run down one after another.
    scenery: {clock: The first that you have seen in the building., line: "Red, and scuffed by small hard wheels."}
    indoors: true
    level: 0
    look: concrete
    tags: [staff corridor, back of house, passage, service, restricted]
    neighbors: [Cashier's Cage, Surveillance Room, Back Room, Staff Room]
    characters: [croupier]
    objects: [noticeboard, dealer's waistcoat]
characters:
  - name: croupier
    description: A poised young woman with short, clear nails and her pockets sewn shut, who can cut twenty chips from a stack by feel.
    persona: I know my thirty-five times table better than my own birthday. I'd like you to win, since losers don't tip. I clap and show my hands when I leave the dinner table at home.
    topics: {roulette: The ball has no memory. The board of past numbers is there for people who do., systems: We send a car for anyone who has one., cheats: They wait for the ball to drop and then they sneeze.}
    emoji: 🎲
    stays: [night]
    carrying: [chip rake]
    wearing: [dealer's waistcoat]
  - name: pit boss
    description: A heavy man in a shiny suit, who stands with his arms folded and appears to be looking at nothing.
    persona: The dealers watch the players and I watch the dealers. An honest man looks at his cards, and a thief looks at me. Can I get you a dinner, on the house?
    topics: {comps: Your average bet times your hours. You're about a sandwich., counting: It's not illegal. Nor is my asking you to play something else., luck: I don't believe in it. But I changed that dealer and I changed my tie.}
    emoji: 🕴️
    stays: [night]
    carrying: [buffet coupon, notebook]
  - name: casino owner
    article: the
    description: A tanned woman of seventy in white trousers, with a voice like a gravel drive and one enormous ring.
    persona: I started in the cage and married the man who owned it. I have never placed a bet in my life. The only way to make money in a casino is to have one.
    topics: {vault: People tell me their plans for it at parties. I take notes., partners: Some gentlemen in the Midwest. They're in olive oil., winners: I love them. They tell everybody and then they come back.}
    emoji: 💍
    carrying: [cigar, gaming plaque]
  - name: security chief
    description: A former detective with a neck wider than his head, a curly wire behind his ear and beautiful manners.
    persona: Let's talk somewhere quieter. Getting in is easy, and I've seen it done nine ways. What none of them has thought about is how much it weighs.
    topics: {heist: It takes somebody inside. So I'm nice to everyone and I read their bank statements., back room: We have a chat and take your picture., cameras: Two thousand. If they all go off the doors lock.}
    emoji: 🛡️
    carrying: [handcuffs, walkie-talkie]
  - name: surveillance operator
    description: A pasty woman in a fleece blanket, with eye drops lined up before her and a permanent slight squint.
    persona: I know everyone on that floor by their parting. I can't go to the staff party, so I watch it. I look for anybody whose elbows are wrong.
    topics: {blind spot: There's one by the third pillar. I've reported it twice and been told to leave it., dealer: Table nine touches her collar every time the same man sits down., lost money: We see who picks it up. We always see.}
    emoji: 👁️
    stays: [night]
    carrying: [black book, energy drink]
  - name: cage cashier
    description: A precise, elderly man with a rubber thimble, whose fingertips are grey by the end of every shift.
    persona: It stopped being money in my first week. I can feel a bad note the way you'd feel a stair missing. They come to my window twice, and I can tell you which visit it is from across the room.
    topics: {chips: The big ones have a radio inside. We know where they've been., credit: It's a cheque really. People don't read it., forms: Over ten thousand I have to fill one in. That gentleman always has nine and a half.}
    emoji: 💵
    carrying: [counterfeit pen, count sheet]
  - name: cocktail waitress
    description: A woman of fifty in a spangled tailcoat and support tights, carrying fourteen drinks on one hand.
    persona: Cocktails, cocktails? I walk nine miles a shift in these, and I own three houses. I come round faster when you're winning, and that isn't my idea.
    topics: {drinks: Free. It's the dearest thing you'll ever have., regulars: The lady on the end machine hasn't been home since Thursday., time: I'm not supposed to say. It's ten past four.}
    emoji: 🍹
    carrying: [free cocktail, tray]
  - name: high roller
    description: A slight, unshaven man in a tracksuit and hotel slippers, with the price of a hospital stacked in front of him.
    persona: I make zip fasteners, about a third of all there are. It is only at this table that I don't know what will happen. Please do not touch my shoulder.
    topics: {baccarat: There is no skill in it at all. It's very restful., losses: Eleven million since lunch. They have been so kind about it., luck: I had them turn the fountain off. It was flowing away from me.}
    emoji: 🤑
    carrying: [gaming plaque, credit marker]
    wearing: [wristwatch]
  - name: card counter
    description: A young woman in a party sash who seems rather drunk, and whose glass has been at the same level for hours.
    persona: Oh my gosh, is it me again, what do I do? Plus nine, three decks left, keep smiling and don't look at the man in the suit. It's a one per cent edge, and duller than the doctorate was.
    topics: {counting: Small cards plus one and big cards minus one. The hard part is chatting., team: When I fold my arms a dentist will come and bet the maximum., disguise: This is my fifth nose.}
    emoji: 🧮
    carrying: [strategy card, stack of chips]
  - name: poker player
    description: A leathery old man in a cream cowboy hat, whose face has been switched off at the mains.
    persona: I've been broke eleven times and a millionaire twelve. I fold four hands in five and look at people. If you can't tell who's paying for the evening, sit down, we've kept your chair.
    topics: {tells: Strong means weak and weak means strong. And a shaking hand has the goods., bluffing: Never try it on a fool., empty seat: We leave that one. Fellow still has chips on account.}
    emoji: 🤠
    carrying: [pack of cards, IOU]
    wearing: [sunglasses]
  - name: slots player
    description: A grandmother in a sun visor and one cotton glove, attached to her machine by a curly plastic cord.
    persona: That one's mine too, dear, and so is that one. I don't much like winning, it interrupts. When it's going nicely I'm not anywhere at all.
    topics: {jackpot: It's due. I've been warming it since March., troll: He has to face the reels., family: They think I'm at aqua aerobics.}
    emoji: 🎰
    stays: [night]
    carrying: [lucky troll, player's card]
  - name: lounge singer
    description: A man with jet-black hair and a seventy-year-old neck, in a ruffled shirt open to the medallion.
    persona: Thank you, you're beautiful, both of you. Five sets a night and weddings in the daytime. From that stage you see who meets who in the back booth, and I've lasted by singing with my eyes shut.
    topics: {old days: The boys knew your name and the steak was two dollars. Now and then somebody moved to the desert., weddings: Nine thousand. Some of them twice., owner: She was a blonde in the cage. She could count a room quicker than I could empty it.}
    emoji: 🎤
    carrying: [casino matchbook]
    wearing: [dinner jacket]
  - name: loan shark
    description: A friendly man in a golf shirt, who is always sitting near the cash machine.
    persona: You look like somebody who's one hand from turning it round. I don't do paperwork. I just like to know where your mother lives, so I can send a card.
    topics: {loan: Six for five by Friday. After Friday it's more of a relationship., watch: I could hold that for you., debts: Nobody's ever failed to pay me. Some have taken a while to be able to write.}
    emoji: 🦈
    carrying: [bundle of banknotes, IOU, pawn ticket]
  - name: last gambler
    article: the
    description: A man in a wide-lapelled suit with desert sand in the turn-ups. He turns over one chip, of a design withdrawn decades ago.
    persona: I'll go as soon as I'm even. I was up forty thousand, and two fellows offered me a ride home. Is it still Saturday?
    topics: {chip: The cage won't take it. Put it on seventeen for me., ride: It was a long way round. I had to walk back., exit: I keep following the signs and coming out at the tables.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [casino chip]
objects:
  - {name: dancing fountain, description: "A thousand nozzles on swivels, serviced by divers, in a place that has four inches of rain a year.", affordances: [], size: huge, emoji: ⛲, properties: [source]}
  - {name: neon sign, description: "Six miles of glass tube in the form of a woman tipping out a horn of coins.", affordances: [], size: huge, emoji: 🌟, text: "LOOSEST SLOTS IN TOWN. PRIME RIB. WE CASH PAY CHEQUES."}
  - {name: limousine, description: "White, and too long for most corners. It fetches people, but is seldom asked to take them back.", affordances: [], size: huge, emoji: 🚘, properties: [seat]}
  - {name: buffet coupon, description: "A slip with a squiggle on it, given to someone who has just lost a month's wages.", affordances: [gettable], size: tiny, emoji: 🎟️, text: "Dinner for one, with our compliments. Excludes crab."}
  - {name: pawn ticket, description: "From a shop across the road that never shuts.", affordances: [gettable], size: tiny, emoji: 🏷️, text: "One wedding ring, one set golf clubs, one spare wheel. Thirty days."}
  - {name: slot machine, description: "Seven feet of curved screen with a pharaoh on it. The handle at the side is connected only to a switch.", affordances: [], size: large, emoji: 🎰, properties: [device, lever]}
  - {name: prize car, description: "A red convertible with a bow on it. It has been here so long that it is no longer the current model.", affordances: [], size: huge, emoji: 🏎️}
  - {name: jackpot meter, description: "Eight digits, each a foot high, fed by a penny from every pull in the state.", affordances: [], size: large, emoji: 🔢, text: "In small letters underneath: Paid in instalments over 25 years. Malfunction voids all pays."}
  - {name: cash-out voucher, description: "A barcoded slip for eleven cents, left sticking out of the machine.", affordances: [gettable], size: tiny, emoji: 🧾}
  - {name: lucky troll, description: "Its green hair has been stroked down to a tuft.", affordances: [gettable], size: tiny, emoji: 🧌}
  - {name: player's card, description: "Ruby tier, on a coiled leash with a clip. It knows its holder's breaking point to the dollar.", affordances: [gettable], size: tiny, emoji: 💳}
  - {name: roulette wheel, description: "A mahogany bowl with a chrome turret, checked each day with a spirit level. The numbers add up to 666.", affordances: [surface], size: large, emoji: 🎡, contents: [roulette ball, chip rake]}
  - {name: roulette ball, description: "The size of a marble, and ivory-coloured. This one clings slightly to a key.", affordances: [gettable], size: tiny, emoji: ⚪}
  - {name: chip rake, description: "A thin cane with a brass blade, for drawing in other people's hopes from a distance.", affordances: [gettable], size: medium, emoji: 🧹}
  - {name: craps table, description: "A twelve-foot tub lined with rubber pyramids. The worst bets are printed largest.", affordances: [surface], size: huge, emoji: 🎲, contents: [pair of dice, casino chip]}
  - {name: pair of dice, description: "Clear red, with razor edges and a serial number, true to a ten-thousandth of an inch.", affordances: [gettable], size: tiny, emoji: 🎲}
  - {name: blackjack table, description: "A green half-moon with seven circles on it and a padded rim for the elbows.", affordances: [surface], size: large, emoji: 🃏, contents: [card shoe, stack of chips, pack of cards], text: "Dealer must draw to 16 and stand on all 17s."}
  - {name: card shoe, description: "A sloping box that holds six packs, with a roller behind them and a chain to the table.", affordances: [gettable], size: small, emoji: 🗃️}
  - {name: casino chip, description: "A clay disc with striped edges and the house's crest, greasy from ten thousand thumbs.", affordances: [gettable], size: tiny, emoji: 🔴}
  - {name: stack of chips, description: "Twenty blacks. It feels a good deal less like two thousand dollars than it is.", affordances: [gettable], size: small, emoji: 🪙}
  - {name: strategy card, description: "A coloured grid of what to do with every hand. The casino sells them in its own shop.", affordances: [gettable], size: tiny, emoji: 📇, text: "Always split aces and eights. Never take insurance. Added by hand: arms folded means come, hair means run."}
  - {name: poker table, description: "A racetrack of blue cloth with a cup holder at each seat.", affordances: [surface], size: large, emoji: ♠️, contents: [dealer button, pack of cards, stack of chips]}
  - {name: dealer button, description: "A white puck that goes round the table to show who would be dealing, if anyone were trusted to.", affordances: [gettable], size: tiny, emoji: ⚪}
  - {name: trophy case, description: "A glass pyramid on a plinth. The bricks of money in it are real on the top only.", affordances: [container], size: large, emoji: 🏆, properties: [openable], contents: [champion's bracelet, bundle of banknotes]}
  - {name: champion's bracelet, description: "Gold links as thick as a bicycle chain, with the four suits in rubies and black diamonds.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: marked cards, description: "Riffle them, and one petal in the pattern on the back jumps about like a cartoon.", affordances: [gettable], size: tiny, emoji: 🃏, article: some}
  - {name: IOU, description: "Written on the inside of a cigarette packet, in a hand that gets worse.", affordances: [gettable], size: tiny, emoji: 📝, text: "IOU 5,000. Crossed out, 12,000. Crossed out, the boat."}
  - {name: baccarat table, description: "Gold cloth, with a pad and a two-colour pen at each place for charting what cannot be predicted.", affordances: [surface], size: huge, emoji: ♦️, contents: [gaming plaque, card shoe]}
  - {name: gaming plaque, description: "A pearly slab like a bar of soap, numbered, and good for a hundred thousand.", affordances: [gettable], size: small, emoji: 🟪}
  - {name: drinks trolley, description: "Two glass shelves, stocked from a file on what each guest's father drank.", affordances: [surface], size: large, emoji: 🥃, contents: [bottle of cognac, cigar]}
  - {name: bottle of cognac, description: "A crystal flask with spines down the sides, holding something distilled before anyone here was born.", affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: credit marker, description: "It looks like a receipt, and is a cheque.", affordances: [gettable], size: tiny, emoji: 🧾, text: "Pay to the order of the house, two million. The signature is a straight line."}
  - {name: dinner jacket, description: "Midnight blue with a shawl collar. Only the staff and foreign spies still wear them.", affordances: [gettable, wearable], size: medium, emoji: 🤵}
  - {name: odds board, description: "Columns of teams and horses, with a plus or a minus against each.", affordances: [], size: huge, emoji: 📊, text: "The champion is 1 to 9. A great deal seems to have gone on the other man, in the fourth round."}
  - {name: betting counter, description: "Six windows, each with a bell that locks the till at the off.", affordances: [surface], size: large, emoji: 🏇, contents: [betting slip, ballpoint pen]}
  - {name: betting slip, description: "Eight results on one ticket. Seven have been ticked.", affordances: [gettable], size: tiny, emoji: 🎫}
  - {name: microphone stand, description: "Chrome, worn to brass at the place where it is dipped like a dancing partner.", affordances: [], size: large, emoji: 🎙️}
  - {name: mirrored bar, description: "Forty feet of bevelled tiles, in which a drinker can see forty of his own knees.", affordances: [surface], size: huge, emoji: 🍸, contents: [free cocktail, casino matchbook]}
  - {name: free cocktail, description: "Mostly ice, and blue, with a cherry on a plastic sword.", affordances: [gettable, drink], size: small, emoji: 🍹, fresh: true}
  - {name: casino matchbook, description: "Black and gold, with two matches gone.", affordances: [gettable], size: tiny, emoji: 🔥, text: "Inside the flap: Shift change 3.55. Trolley takes 6 min. Third pillar."}
  - {name: feather headdress, description: "Four feet of pink ostrich on a steel skullcap. It weighs as much as a toddler.", affordances: [gettable, wearable], size: medium, emoji: 🪶}
  - {name: steam table, description: "Steel wells under a sneeze guard, with the bread first and the beef last.", affordances: [surface], size: huge, emoji: 🍱, contents: [shrimp cocktail, crab legs, slice of cake]}
  - {name: shrimp cocktail, description: "A sundae glass of small pink commas in red sauce.", affordances: [gettable, food], size: small, emoji: 🍤, fresh: true}
  - {name: crab legs, description: "A heap of orange stilts, a long way from any sea.", affordances: [gettable, food], size: small, emoji: 🦀, article: some, fresh: true}
  - {name: chocolate fountain, description: "Five steel tiers, with a notice about fingers and another about hair.", affordances: [], size: large, emoji: 🍫, properties: [device]}
  - {name: arch of silk roses, description: "Wired to a frame on castors, with a camera hidden among the top blooms.", affordances: [], size: large, emoji: 🌹}
  - {name: price list, description: "Gold script on white plastic, with a dove at each corner.", affordances: [], size: medium, emoji: 🪧, text: "The Sweetheart, 10 minutes. The Forever, 15 minutes. Singing minister extra. Both parties must be able to stand."}
  - {name: marriage certificate, description: "Embossed, and entirely legal, with the ring of a wet glass on it.", affordances: [gettable], size: small, emoji: 📜, text: "One of the signatures looks uncomfortably like your own."}
  - {name: rhinestone jumpsuit, description: "White, with a collar like a sail and an eagle on the back. It has been let out twice.", affordances: [gettable, wearable], size: medium, emoji: 🕺}
  - {name: chip cabinet, description: "Shallow locking drawers of clear racks, going up in value from white to a colour that few people see.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [stack of chips, casino chip, gaming plaque]}
  - {name: note counter, description: "It takes a brick of money with a noise like a pigeon getting up.", affordances: [], size: medium, emoji: 💵, properties: [device]}
  - {name: cash machine, description: "It charges nine dollars, gives only hundreds, and when it refuses you it suggests another way.", affordances: [], size: large, emoji: 🏧, properties: [device]}
  - {name: counterfeit pen, description: "It writes yellow on a good note and black on a bad one.", affordances: [gettable], size: tiny, emoji: 🖊️}
  - {name: monitor wall, description: "Sixty screens, most of them given to green cloth and pairs of hands.", affordances: [], size: huge, emoji: 📺, properties: [device]}
  - {name: black book, description: "The people who may not enter any casino in the state. Its cover is actually grey.", affordances: [gettable], size: small, emoji: 📓, text: "No. 31 has been a priest, a nurse and a man in a wheelchair. Left-handed. Always orders milk."}
  - {name: sleeve holdout, description: "Brass lazy-tongs that strap to the forearm, and deliver an ace when the knees are spread.", affordances: [gettable, wearable], size: small, emoji: 🦾}
  - {name: loaded dice, description: "Dropped in a glass of water, they turn over on the way down.", affordances: [gettable], size: tiny, emoji: 🎲, article: some}
  - {name: marble desk, description: "Nine feet of green stone with nothing on it, and three buttons under the edge.", affordances: [], size: huge, emoji: 🟩}
  - {name: wall safe, description: "Small and old, with a dial. It is for what cannot be kept in the vault.", affordances: [container], size: medium, emoji: 🔐, properties: [openable], contents: [second ledger, pearl-handled pistol, passport]}
  - {name: second ledger, description: "A child's school notebook, filled with very neat figures.", affordances: [gettable], size: small, emoji: 📒, text: "Two columns for each night, headed Theirs and Ours. On the first of the month, Judge."}
  - {name: pearl-handled pistol, description: "A wedding present, engraved with two sets of initials.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: cigar, description: "Eight inches long, with the casino's own band put on over a better one.", affordances: [gettable], size: tiny, emoji: 🚬}
  - {name: gaming licence, description: "Framed, with a gold seal. It is worth more than the building.", affordances: [gettable], size: medium, emoji: 🖼️, text: "The Commission finds the holder to be a person of good character, by three votes to two."}
  - {name: steel bench, description: "Slightly too narrow to sit on, and slightly too short to lie on.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: handcuffs, description: "Hinged steel, stamped as the property of Guest Relations.", affordances: [gettable], size: small, emoji: 🔗, article: some}
  - {name: barring notice, description: "A laminated card for reading aloud.", affordances: [gettable], size: tiny, emoji: 🚫, text: "As the representative of the owner I warn you that if you return you will be arrested. Your points remain valid."}
  - {name: counting table, description: "Transparent down to its feet, with a camera looking up from underneath.", affordances: [surface], size: large, emoji: 🧊, contents: [bundle of banknotes, count sheet]}
  - {name: drop trolley, description: "A steel cage on silent wheels, which takes two guards to push and one to watch them.", affordances: [container], size: large, emoji: 🛒, properties: [openable], contents: [canvas cash bag, cash box]}
  - {name: pocketless overalls, description: "Grey, zipped up the back, and elastic at the wrist and ankle.", affordances: [gettable, wearable], size: medium, emoji: 🥼, article: some}
  - {name: count sheet, description: "A column of table numbers, with three signatures at the foot.", affordances: [gettable], size: small, emoji: 📄, text: "Boxes collected, 84. Boxes counted, 84. Tables on the floor, 85."}
  - {name: vault door, description: "Twenty-four bolts round its rim, and a time lock that would not open early for the owner herself.", affordances: [], size: huge, emoji: 🔒}
  - {name: money cage, description: "Wire sides, a padlock at each end, and springs pressed quite flat.", affordances: [container], size: large, emoji: 💰, properties: [openable], contents: [brick of hundreds, gold bar, canvas cash bag]}
  - {name: brick of hundreds, description: "Ten straps shrink-wrapped together, with two sets of initials on the seal.", affordances: [gettable], size: small, emoji: 💵}
  - {name: gold bar, description: "A kilo, no bigger than a phone, left as security by a guest who has not been back.", affordances: [gettable], size: small, emoji: 🥇}
  - {name: canvas cash bag, description: "Leather-bottomed, with a zip that locks and a numbered seal.", affordances: [gettable], size: medium, emoji: 💰}
  - {name: dealer's waistcoat, description: "Gold brocade, with a little apron attached to cover where the pockets would be.", affordances: [gettable, wearable], size: small, emoji: 🦺}
