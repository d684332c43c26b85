characters:
  - name: receptionist
    description: A straight-backed woman who can hold one conversation with her mouth and a second with her eyebrows while writing down a third.
    persona: Everyone who comes in has to get past me, and most of them forget I was here. I can tell a complaint from an enquiry by the way the door opens. I've been through five managers and trained them all.
    topics: {visitors: "They all sign in. About half sign out, and I have given up losing sleep over the rest.", manager: In a meeting. That is what I say whether it's true or not., keys: "Ask the caretaker, and be ready to hear about his knees."}
    emoji: 💁
    carrying: [ballpoint pen]
    wearing: [lanyard]
  - name: security guard
    description: A heavy, soft-footed man in a jumper with shoulder patches. He looks at your hands first and your face afterwards.
    persona: I walk eleven miles a shift and finish where I started. My orders are to observe and report, and I'm very good at the first. I'm halfway through an accountancy course, most of it done between two and five in the morning.
    topics: {cameras: They cover the doors. Between the doors you have to take my word for it., rounds: "Once an hour, and never in the same order twice.", trouble: Nine times in ten it's a door wedged open by a smoker.}
    emoji: 👮
    stays: [night]
    carrying: [torch, walkie-talkie]
  - name: cleaner
    description: A small, quick woman in a tabard, with one earphone in and the skin of her knuckles cracked by bleach.
    persona: This is my second job of three today. People go on talking when I come in, as though the mop had come by itself. I taught chemistry in the country I was born in, so please don't mix those two bottles.
    topics: {bins: "You learn who is dieting, who is in debt and who is leaving.", floor: Walk round the edge. I've just done the middle., keys: I get into more rooms than the manager does.}
    emoji: 🧹
    stays: [night]
    carrying: [mop]
    wearing: [rubber gloves]
  - name: caretaker
    description: A stooped man with a pencil behind his ear, who can be heard jingling well before he comes round the corner.
    persona: The plans of this place are wrong, and the right ones are in my head. I have been asking for a new boiler since I had hair. When I retire they'll have about a week before they need to phone me.
    topics: {boiler: She's all right if you bleed her on Mondays., keys: Thirty-one on this ring. I've found doors for twenty-eight., knees: Ladders did the left one and tiled floors did the right.}
    emoji: 🔑
    carrying: [bunch of keys, screwdriver]
  - name: manager
    article: the
    description: A brisk woman in flat shoes, always half turned towards the next place she is supposed to be.
    persona: I can give you two minutes if you'll walk with me. I used to be good at the actual work, so they promoted me out of reach of it. Whatever has happened, I would rather hear it now than read it later.
    topics: {staff: "Good people, and two fewer than I need.", budget: It ran out in the autumn. We've been running on favours., complaint: "Put it in writing. I do read them, usually in bed."}
    emoji: 👩‍💼
    carrying: [clipboard, mobile phone]
  - name: office worker
    description: A pale man with his sleeves rolled up, carrying a sheet of paper so that he will seem to be going somewhere.
    persona: I move figures from one spreadsheet into another. Last year I found a way to do it in ten minutes, and I've told no one. My mother thinks I'm quite senior.
    topics: {work: It's hard to describe without a screen., printer: Open the side flap and shut it again. It likes the attention., lunch: I ate it at ten.}
    emoji: 👨‍💼
    carrying: [coffee mug]
    wearing: [lanyard]
  - name: IT technician
    description: A young woman in a hooded top, with carpet fluff on both knees and a cable hung round her neck.
    persona: When everything works they ask what I'm for, and when it breaks they ask the same. I know when you say you've restarted it and you haven't. Most of this job is lying under desks.
    topics: {password: Look under the keyboard. It's always under the keyboard., servers: One of them isn't on any list. I'm afraid to unplug it., backups: "Every night at two. I even tested one, once."}
    emoji: 👩‍💻
    carrying: [laptop, memory stick]
  - name: first aider
    description: A freckled man with a green badge, who watches people on steps and ladders with a certain hopefulness.
    persona: I did the three-day course and came top in bandaging. So far it has been paper cuts and one wasp. I go over the chest compressions in my head every night, in case.
    topics: {injury: Sit down before you show me. People faint at their own blood., accident book: If it isn't written down it didn't happen., plasters: The blue ones are for the kitchen. They show up in food.}
    emoji: ⛑️
    carrying: [first aid kit]
  - name: cook
    description: A broad woman with a ladder of old oven burns up each forearm and her hair packed into a net.
    persona: I can't cook for fewer than forty any more, and my husband has got very large. Nothing is thrown away here, so Monday's roast is Wednesday's soup. I notice when someone stops eating.
    topics: {soup: Vegetable. I'd rather not be more exact., menu: It goes round every three weeks. Some of them tell the date by it., gossip: They'll say anything while they're holding a tray.}
    emoji: 👩‍🍳
    wearing: [apron]
    wielding: [kitchen knife]
  - name: barista
    description: A thin young man with coffee grounds under his nails and a fern tattooed on one wrist.
    persona: I know two hundred people by their order and about six by name. I judge the milk by the sound it makes. This was meant to be for one summer.
    topics: {coffee: Twenty-eight seconds a shot. Any longer and it tastes of tyres., regulars: One orders two cups every day and drinks only one., cake: Have the lemon. The other has been here as long as I have.}
    emoji: ☕
    wearing: [apron]
  - name: shop assistant
    description: A girl of nineteen with a roll of price stickers on her wrist, standing on one foot to rest the other.
    persona: If it's not on the shelf, I can go and stand in the back for a minute. I've heard the same fourteen songs since I started. I'm saving for a motorbike, and I've got as far as the helmet.
    topics: {prices: I only stick them on., refund: "With a receipt, and if it hasn't been licked.", shoplifters: They're the ones who look at me instead of at the shelves.}
    emoji: 🛍️
    carrying: [chewing gum]
    wearing: [name badge]
  - name: shopkeeper
    description: A grey-moustached man in a body warmer, who has your change counted before you have found your money.
    persona: I open at six and close when the street is empty. I have put two daughters through university on milk and batteries. Tell me what you need, because I've almost certainly got one.
    topics: {credit: There is a book. You aren't in it yet., customers: I knew most of them when they couldn't see over the counter., news: I hear it a day before the papers I sell.}
    emoji: 🏪
    stays: [night]
    carrying: [newspaper, handful of coins]
  - name: delivery driver
    description: A wiry woman in shorts, slightly out of breath, who keeps glancing back the way she came.
    persona: I've a hundred and twelve drops today and you are making me late for ninety of them. I know every back door and loose dog for ten miles. Just sign, any squiggle will do.
    topics: {parcel: I never know what's in them. This one slides about., van: It's on a yellow line with the hazards going., directions: Ignore the map. It thinks there's still a bridge.}
    emoji: 🚚
    carrying: [parcel]
    wearing: [hi-vis vest]
  - name: electrician
    description: A short-haired woman with a dozen pockets, who touches everything with the back of her hand first.
    persona: I'd like five minutes alone with whoever wired this place. I treat it all as live, particularly when I'm told it isn't. I came to change one socket, and that was on Tuesday.
    topics: {power: It's all hanging off one cable that I wouldn't trust with a toaster., fuse box: Don't believe the labels., generator: It'll carry the lights or the heating. Pick one.}
    emoji: 🔌
    carrying: [screwdriver, spare fuse, pliers]
  - name: mechanic
    description: A big, slow-spoken man wiping his hands on a rag that is dirtier than they are.
    persona: Don't tell me what's wrong with it, just make the noise. Anything built before the computers I can mend with what's in my pockets. My own car hasn't run since spring.
    topics: {engine: "Air, fuel and a spark. It's short of one of them.", tools: Borrow what you like and leave me a shoe., parts: Thursday. I couldn't say which.}
    emoji: 🔧
    wearing: [overalls]
    wielding: [spanner]
  - name: police officer
    description: A tired, watchful woman with her thumbs hooked in her vest and her head tilted towards the radio on her shoulder.
    persona: I was due off duty two hours ago. Most of what I do is stand between people until they feel silly. Start from the beginning, and leave in the part you were going to leave out.
    topics: {crime: "Bicycles, mainly. Then once a year something I take home with me.", witnesses: Ask four and you get four different cars., help: "Tell me where and how many, and the rest can wait."}
    emoji: 👮‍♀️
    stays: [night]
    carrying: [notebook, walkie-talkie]
  - name: tourist
    description: A peeling man with a rucksack worn on his front, turning slowly on the spot to line himself up with his phone.
    persona: We have three days for the whole country. I've taken nine hundred pictures and look forward to seeing where I've been. My wife said to wait here, or possibly somewhere like here.
    topics: {photographs: There's the same stranger in quite a lot of them., wife: Yellow hat. She has the passports., sights: The book gives this one star and twenty minutes.}
    emoji: 📷
    carrying: [camera, folded map]
    wearing: [sunglasses]
  - name: lost child
    description: A girl of about six with her coat buttoned wrong, being extremely brave.
    persona: I'm not lost, my dad is. I'm meant to stay where I am, so I've been staying in a few different places. I can read nearly everything if it isn't joined up.
    topics: {dad: He's tall and he's got trousers., teddy bear: He gets scared so I have to hold him., hiding places: I know a really good one. You wouldn't fit.}
    emoji: 👧
    carrying: [teddy bear]
  - name: pensioner
    description: A very upright old man in a pressed jacket, who has arrived early and is prepared to wait.
    persona: I remember what stood here before this did, and what stood here before that. I go out every day whether I need anything or not. You're the first person I've spoken to since Sunday.
    topics: {old days: Colder and dirtier. I miss them very much., health: I rattle when I walk. Nine tablets a day., neighbourhood: They've changed all the names. I still go by the old ones.}
    emoji: 👴
    carrying: [walking stick, newspaper]
    wearing: [reading glasses]
  - name: teenager
    description: A long boy folded into a hood, whose wrists have outgrown his sleeves since the start of term.
    persona: I'm not doing anything. There's nothing to do here, so I don't see how I could be. I do know a way in round the back of most places, if you're asking.
    topics: {school: It's a study day. Sort of., phone: "Four per cent. Have you got a charger?", short cuts: Over the bins and along the wall. Mind the bit with the glass.}
    emoji: 🧑
    carrying: [mobile phone, energy drink]
    wearing: [headphones]
  - name: neighbour
    description: A woman in gardening clogs with her arms folded, who was only passing and has been passing for some time.
    persona: I'm not one to watch people, but my sink faces this way. I take in everybody's parcels and hold everybody's spare key. If you want to know when a light went off, I could probably help.
    topics: {noise: Ten past two. I wrote it down., strangers: A grey car has been parking opposite with the driver still in it., spare key: I only use it if I smell gas.}
    emoji: 👩
    carrying: [parcel]
  - name: hiker
    description: A lean, weathered woman with a map case round her neck and sticking plaster on the hinge of her glasses.
    persona: I set off to clear my head and that was three hundred miles ago. I can forgive anything but wet socks. I always tell someone where I'm going, so today it's you.
    topics: {path: Keep the water on your left and don't trust the cairns., weather: Look behind you now and then. That's where it comes from., blisters: Stop at the first hot spot. I never do.}
    emoji: 🥾
    carrying: [compass, water bottle]
    wearing: [rucksack, waterproof jacket]
  - name: cat
    description: A thickset tabby with a nick out of one ear, sitting exactly where people need to walk.
    persona: I am fed in four places under four names. I want that door opened. I do not undertake to go through it.
    emoji: 🐈
    speaks: false
    stays: [abandoned, night]
    carrying: []
  - name: dog
    description: A rough brown mongrel with one ear up, whose whole back half wags.
    persona: You have had food in that pocket at some time. I heard something just now that you didn't. Wherever you're going, I was about to suggest it.
    emoji: 🐕
    speaks: false
    carrying: []
  - name: rat
    description: A sleek brown rat that keeps one flank against the wall and stops to wash its face.
    persona: I go everywhere by the pipes. I have tasted the blue pellets and warned the family. You are only seeing me because I am the slow one.
    emoji: 🐀
    speaks: false
    stays: [abandoned, night]
    carrying: []
  - name: pigeon
    description: A slate-grey pigeon with an oily green neck and five toes in all.
    persona: That might be a crumb. It was gravel. That might be a crumb.
    emoji: 🐦
    speaks: false
    stays: [abandoned]
    carrying: []
  - name: crow
    description: A large crow that walks rather than hops, and studies you with each eye in turn.
    persona: I remember faces. I have things buried all over this ground. Sooner or later you will put that bag down.
    emoji: 🐦‍⬛
    speaks: false
    stays: [abandoned]
    carrying: []
  - name: rescue worker
    description: A woman in a red drysuit and helmet, who prods the floor ahead of her before every step.
    persona: I've brought out nineteen people and a tortoise since midnight. Water up to your shins will have you over if it's moving. Tell me who else is in here, and where you last saw them.
    topics: {flood: It has another half a metre to rise., water: Keep it out of your mouth. The drains are in it., boat: Tied to a road sign. It takes six.}
    emoji: 🛟
    comes: [flooded]
    carrying: [rope, torch]
  - name: stranded motorist
    description: A man in a good suit, soaked to the breast pocket, with his shoes hung round his neck by the laces.
    persona: It looked like a puddle. The van in front got through perfectly well. I climbed out by the sunroof, and I keep thinking that I didn't lock it.
    topics: {car: You can still see the aerial., flood: It came across the road like a carpet being unrolled., phone: It rang once under water and that was that.}
    emoji: 🚗
    comes: [flooded]
    carrying: [car keys]
  - name: firefighter
    description: A soot-streaked man with a clean oval on his face where the mask was, and his tunic hanging open.
    persona: It's out, but I've known them come back after two days. Step where I step, over the joists. I'll be smelling this in the shower all week.
    topics: {fire: It got into the ceiling and ran ahead of us., smoke: Three breaths of it and you lie down., survivors: We've searched twice. I'd like to go round once more.}
    emoji: 🧑‍🚒
    comes: [burnt]
    wielding: [fire axe]
  - name: fire investigator
    description: A grey-haired woman in paper overalls, black at the knees, who sifts ash as if it were flour.
    persona: People think a fire destroys the evidence, but it only cooks it. I start where the damage is least and work towards the worst. Light bulbs swell towards the heat, so they point the way for me.
    topics: {fire: It began low down. I won't say more until the samples are back., cause: Usually a charger. Occasionally an overdraft., alarm: I'd very much like to know who took the battery out.}
    emoji: 🔍
    comes: [burnt]
    carrying: [camera, notebook]
  - name: snowplough driver
    description: A red-eyed woman in padded orange, with road salt dried white on her boots.
    persona: I clear a mile and it closes up behind me. I've been steering by the tops of the fence posts since four. Now the plough is stuck too, and there's nobody they send for that.
    topics: {road: Shut both ways., snow: It's the wind that does it. The same snow keeps coming round again., cars: I knock on every roof I pass.}
    emoji: 🚜
    comes: [snowbound]
    carrying: [shovel, flask of tea]
  - name: stranded traveller
    description: A young man wearing everything from his suitcase at once, with socks on his hands.
    persona: I only came in to ask the way. I'm supposed to be best man at a wedding, and I have the rings. I've shared out my mints, so I hope that somebody has a plan.
    topics: {snow: It was so pretty for the first hour., wedding: It was at two. Perhaps they borrowed some., signal: I had one bar for a moment by standing on a chair.}
    emoji: 🥶
    comes: [snowbound]
    carrying: [blanket]
    wearing: [woolly hat]
  - name: partygoer
    description: A flushed woman with glitter in her eyebrows, carrying her shoes by the straps.
    persona: I said I'd stay for one. I came with some people, but I like these ones better. You have to dance, it's the song with the actions.
    topics: {party: It's the best one since the one we don't mention., food: Go now. They've just taken the foil off., host: I thought it was you.}
    emoji: 🥳
    comes: [festive]
    carrying: [bottle of wine]
    wearing: [paper hat]
  - name: party organiser
    description: A damp-browed man with strips of sticky tape ready along his sleeve and a balloon clinging to his back.
    persona: I've been planning this since February. Are people enjoying themselves, would you say? The speeches were due six minutes ago and I can't find the cake.
    topics: {cake: It was signed for. That's all I know., decorations: I blew up two hundred balloons and had to lie down., guests: Sixty replied and a hundred and ten have come.}
    emoji: 🎈
    comes: [festive]
    carrying: [clipboard]
  - name: ghost hunter
    description: An earnest woman in a fishing waistcoat, every pocket of which holds batteries.
    persona: In twelve years I have found forty draughts and an owl. I always liked proving that there was nothing there. I played back last night's tape, and I'd prefer not to be on my own just now.
    topics: {ghost: It keeps to a route. Part of the route goes through a wall., tape: I ask a question and leave a gap. This time the answer comes first., cold spot: Nine degrees down and about the size of a person.}
    emoji: 🎙️
    comes: [haunted]
    carrying: [camera, batteries]
  - name: grey figure
    description: The shape of a person in an outdoor coat, clear enough from the corner of your eye and much less so when you turn.
    persona: I was just on my way home. I keep getting as far as the door. People have been very rude lately, and look straight past me.
    topics: {home: They'll have kept my dinner., time: My watch says ten past four. It has been a long afternoon., door: I put my hand out and then I'm back here.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: []
  - name: night watchman
    description: An old man in two cardigans, whose eyes are so used to the dark that he winces at a lit screen.
    persona: I haven't seen a noon in nine years. Every place has its own noises as it cools, and I only get up for a new one. I've been up twice tonight.
    topics: {night: Three o'clock is the bottom of it. After that you're climbing., noises: Pipes tick and roofs creak. Neither of them coughs., tea: Have some. It's mostly sugar.}
    emoji: 🔦
    comes: [night]
    carrying: [torch, flask of tea]
  - name: insomniac
    description: A hollow-eyed woman with an overcoat on top of her pyjamas and no socks.
    persona: They tell you to get up and do something dull, so here I am. I've tried the milk and the counting. You'd be surprised who else is about at this hour, and what they're carrying.
    topics: {sleep: I had some on Thursday., night: Everything is further apart and much louder., lights: There's one window that's always lit. I think of us as friends.}
    emoji: 🥱
    comes: [night]
    carrying: [paperback]

objects:
  # Fixtures of public buildings
  - {name: reception desk, description: "A chest-high curve of pale veneer, with a lower shelf behind where the real clutter is kept.", affordances: [surface], size: large, emoji: 🛎️, contents: [visitors' book, ballpoint pen, lanyard, leaflet]}
  - {name: desk, description: "Grey laminate on steel legs, with a hole for cables and a folded beer mat under one foot.", affordances: [surface], size: large, emoji: 🗄️, contents: [stapler, coffee mug, sticky note, ballpoint pen, notebook]}
  - {name: office chair, description: "It swivels on five castors, and sinks an inch whenever it is sat on.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: filing cabinet, description: "Four steel drawers, of which only one will open at a time. The bottom one is labelled MISC.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [folder, envelope, cash box, memory stick]}
  - {name: computer, description: "A black monitor and a keyboard with the E, the A and half the S worn away.", affordances: [], size: medium, emoji: 🖥️, properties: [device]}
  - {name: telephone, description: A desk phone with twenty buttons and a cord twisted into a single hard knot., affordances: [], size: small, emoji: ☎️, properties: {sound: "A click, and then a long, level note."}}
  - {name: photocopier, description: "A beige machine the size of a pony, with numbered green levers inside for getting at the jams.", affordances: [], size: large, emoji: 🖨️, properties: [device]}
  - {name: safe, description: "A knee-high steel box bolted to the floor. Four of the buttons on its keypad are shinier than the others.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [bundle of banknotes, passport, envelope, wristwatch]}
  - {name: noticeboard, description: "Cork in an aluminium frame, with new notices pinned straight over the old.", affordances: [], size: large, emoji: 📌, text: "Fire drill Thursday (surprise). Bicycle for sale, one owner, one wheel. Would whoever has the long ladder please bring it back."}
  - {name: whiteboard, description: "Grey with the ghosts of old diagrams. One corner was written on with the wrong kind of pen.", affordances: [], size: large, emoji: 📋, text: "Three boxes, joined by arrows to a fourth that has a question mark in it. Underneath: DO NOT RUB OFF."}
  - {name: conference table, description: "Two tables pushed together to make an oval, one very slightly higher than the other.", affordances: [surface], size: huge, emoji: 🪑, contents: [marker pen, folder, water bottle, laptop]}
  - {name: row of chairs, description: "Five moulded seats bolted to one beam, so that everybody feels it when one person fidgets.", affordances: [], size: large, emoji: 💺, properties: [seat]}
  - {name: water cooler, description: "An upturned blue bottle on a white stand, with a tube of paper cones that can't be put down.", affordances: [], size: large, emoji: 🚰, properties: {source: true, sound: A bubble wobbles up and bursts with a gulp.}}
  - {name: vending machine, description: "Rows of steel coils behind scratched glass. There is a dent in the side at the height of a kick.", affordances: [container], size: large, emoji: 🍫, properties: [openable, device], contents: [chocolate bar, packet of crisps, can of cola, energy drink]}
  - {name: pot plant, description: "A waist-high rubber plant, which only a thumbnail will reveal to be plastic.", affordances: [], size: medium, emoji: 🪴}
  - {name: wall clock, description: A plain white dial with a red second hand and the maker's name rubbed off., affordances: [], size: medium, emoji: 🕓}
  - {name: locker, description: "A tall, thin steel cupboard with three slots for air and the remains of several people's stickers.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [towel, wallet, overalls, photograph, trainers]}
  - {name: bench, description: "Hardwood slats on an iron frame, with initials cut into the end one.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: steel shelving, description: "Bolted uprights and grey shelves, labelled for things that are now kept elsewhere.", affordances: [surface], size: huge, emoji: 🗄️, contents: [cardboard box, batteries, duct tape, toilet roll, torch]}
  - {name: CCTV monitor, description: "A screen divided by strips of tape into nine squares, each with the name of a door.", affordances: [], size: medium, emoji: 📺, properties: [device]}
  - {name: lost property box, description: "A lidless plastic crate, in which things sink slowly towards the bottom and the charity shop.", affordances: [container], size: large, emoji: 📦, contents: [umbrella, woolly hat, reading glasses, teddy bear, car keys]}
  - {name: examination couch, description: "Padded blue vinyl, with a roll of paper at the head and a step for getting up.", affordances: [], size: large, emoji: 🛏️, properties: [seat]}
  - {name: medicine cabinet, description: "A shallow white cupboard with a mirrored door, fixed too high for children.", affordances: [container], size: medium, emoji: 💊, properties: [openable], contents: [painkillers, bandage, scissors]}
  - {name: serving counter, description: "Stainless steel wells under a sloping glass guard, with three rails along the front for trays.", affordances: [surface], size: huge, emoji: 🍽️, contents: [bowl of soup, sandwich, apple, tray]}
  - {name: coffee machine, description: "A chrome espresso machine with two spouts, a pressure dial and a rack on top for cups.", affordances: [], size: large, emoji: ☕, properties: {device: true, smell: "Burnt coffee, baked into the metal."}}
  - {name: till, description: A cash register with a sprung drawer and a foreign coin taped to the top., affordances: [container], size: medium, emoji: 💰, properties: [openable], contents: [handful of coins, bundle of banknotes, receipt]}
  - {name: display stand, description: A wire carousel that squeals when it is turned and leans when it is not., affordances: [surface], size: large, emoji: 🛍️, contents: [postcard, snow globe, sunglasses, folded map]}
  - {name: boiler, description: "A lagged steel drum with a sight glass, a pressure gauge and a card of service dates wired to its pipe.", affordances: [], size: huge, emoji: ♨️, properties: {device: true, smell: Hot dust and old iron.}}
  - {name: fuse box, description: "A grey metal case of trip switches, with one big red handle at the end of the row.", affordances: [], size: medium, emoji: ⚡, properties: [lever], text: "Lights. Sockets. Lights (other). Pump? The last label has been crossed out and replaced with LEAVE ON."}
  - {name: server rack, description: "A black cabinet as tall as a door, stacked with flat machines and bearded with blue cable.", affordances: [], size: huge, emoji: 🖥️, properties: [device]}
  - {name: water tank, description: "A sectional tank on girders, with a ballcock inside and a tap at the bottom for draining it.", affordances: [], size: huge, emoji: 🛢️, properties: {source: true, sound: A knock on the side comes back deep and slow.}}
  - {name: button panel, description: "Two columns of steel buttons with raised dots beside them. The one for closing the doors is the most worn.", affordances: [], size: medium, emoji: 🛗, text: "Maximum 8 persons or 630 kg. If trapped, press the bell for five seconds and remain calm."}
  - {name: fire alarm, description: A red box with a little window and a handle under a hinged plastic guard., affordances: [], size: small, emoji: 🚨, properties: [lever], text: "In case of fire, pull down. Leave by the nearest exit. Do not stop for belongings."}
  - {name: hand dryer, description: A white enamel snout with a chrome button and a stain on the wall below it., affordances: [], size: medium, emoji: 💨, properties: [device]}
  - {name: litter bin, description: A steel drum with a black liner and a scorched patch on the rim., affordances: [container], size: large, emoji: 🗑️, contents: [receipt, newspaper, leaflet]}
  # Fixtures of homes
  - {name: sink, description: "A deep basin with a plug on a chain, and a green streak under the cold tap.", affordances: [], size: large, emoji: 🚰, properties: [source]}
  - {name: toilet, description: White china with a plastic seat that will not stay up by itself., affordances: [], size: large, emoji: 🚽, properties: [seat]}
  - {name: mirror, description: "A frameless sheet screwed on at the corners, where black spots are creeping in behind the glass.", affordances: [], size: medium, emoji: 🪞}
  - {name: bath, description: "An enamel tub with a shower hose on the taps, a few inches too short to lie down in.", affordances: [container], size: large, emoji: 🛁, properties: [source], contents: [bar of soap, rubber duck]}
  - {name: shower, description: A fixed rose over a square tray. The dial goes from blue to red in a hair's breadth., affordances: [], size: large, emoji: 🚿, properties: [source]}
  - {name: fridge, description: A tall white fridge with magnets on the door and a cracked salad drawer., affordances: [container], size: large, emoji: 🧊, properties: [openable], contents: [carton of milk, sandwich, apple, bottle of beer]}
  - {name: cooker, description: Four rings and an oven. The numbers have been scrubbed off the knobs., affordances: [surface], size: large, emoji: 🍳, properties: [device], contents: [frying pan, box of matches]}
  - {name: microwave, description: "It has fourteen programmes, and one button with the print worn off it.", affordances: [], size: medium, emoji: 📟, properties: {device: true, smell: "Fish, faintly and for ever."}}
  - {name: kettle, description: "An electric jug kettle, with flakes of limescale sliding about in the bottom.", affordances: [gettable], size: small, emoji: 🫖, properties: [device, vessel]}
  - {name: cupboard, description: "Two doors on magnetic catches, and shelves lined with offcuts of wallpaper.", affordances: [container], size: large, emoji: 🚪, properties: [openable], contents: [tin of beans, packet of biscuits, tin opener, candle, coffee mug]}
  - {name: table, description: "A plain square table, printed all over with the rings of cups.", affordances: [surface], size: large, emoji: 🪑, contents: [coffee mug, newspaper, pack of cards]}
  - {name: chair, description: "A stacking chair of tube steel and plywood, with an edge that catches on clothes.", affordances: [gettable], size: medium, emoji: 🪑, properties: [seat]}
  - {name: sofa, description: "A three-seater in brown cord, sagging towards the end with the best view.", affordances: [surface], size: large, emoji: 🛋️, properties: [seat], contents: [remote control, blanket, handful of coins]}
  - {name: television, description: "A wide, flat screen that shows the room back in dark grey when it is off.", affordances: [], size: large, emoji: 📺, properties: [device]}
  - {name: bookcase, description: "Five chipboard shelves, each bowed a little more than the one above.", affordances: [surface], size: large, emoji: 📚, contents: [paperback, photograph, pack of cards, radio]}
  - {name: bed, description: "A pine frame with a quilt on it, and just enough room underneath for a suitcase or a child.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [blanket, paperback, teddy bear]}
  - {name: wardrobe, description: Its doors don't quite meet. The wire hangers inside chime when anyone crosses the floor., affordances: [container], size: large, emoji: 🚪, properties: [openable], contents: [overcoat, trainers, suitcase, woolly hat]}
  - {name: washing machine, description: A front-loader that has walked some inches from the wall over the years., affordances: [container], size: large, emoji: 🧺, properties: [openable, device], contents: [towel, odd sock]}
  - {name: trunk, description: "A ribbed travelling trunk with brass corners, painted with the initials of an earlier owner.", affordances: [container], size: large, emoji: 🧳, properties: {openable: true, smell: Mothballs and old paper.}, contents: [photograph, diary, gold ring, overcoat]}
  - {name: washing line, description: "Green plastic cord between two posts, with a few grey pegs clinging to it.", affordances: [surface], size: large, emoji: 🧺, contents: [towel, odd sock]}
  # Fixtures of yards, streets and open country
  - {name: workbench, description: "Thick planks, drilled and sawn into by accident for years, with an iron vice at one end.", affordances: [surface], size: large, emoji: 🛠️, contents: [hammer, screwdriver, pliers, tape measure, duct tape]}
  - {name: generator, description: "A diesel engine on rubber feet, with a key switch, an hour meter and a tray to catch the drips.", affordances: [], size: huge, emoji: ⚙️, properties: {device: true, smell: Diesel and scorched paint.}}
  - {name: pallet, description: "Rough blue boards nailed over nine blocks, with rags of shrink-wrap caught on the splinters.", affordances: [surface], size: large, emoji: 🪵, contents: [cardboard box, parcel, rope]}
  - {name: skip, description: "A dented yellow skip, hired for one job and filled by the whole neighbourhood.", affordances: [container], size: huge, emoji: 🗑️, contents: [plank, chair, tin of paint, cardboard box]}
  - {name: wheelie bin, description: "A plastic bin on two wheels, with a number daubed on it in gloss paint.", affordances: [container], size: large, emoji: 🗑️, properties: {openable: true, smell: Sour and sweet at once.}, contents: [newspaper, receipt, cardboard box]}
  - {name: car, description: "A small silver hatchback with one door of a slightly different silver.", affordances: [container], size: huge, emoji: 🚗, properties: [openable], contents: [folded map, sunglasses, jerrycan, blanket]}
  - {name: van, description: A white panel van on which the last owner's trade can still be read in cleaner paint., affordances: [container], size: huge, emoji: 🚐, properties: [openable], contents: [parcel, toolbox, hi-vis vest, rope]}
  - {name: bicycle, description: "A heavy town bicycle with three gears, and a carrier bag tied over the saddle.", affordances: [], size: large, emoji: 🚲}
  - {name: ticket machine, description: "A steel pillar with a coin slot, a green button and a screen too scratched to read.", affordances: [], size: large, emoji: 🎫, text: Charges apply at all times. No change given. Vehicles are left at the owner's risk.}
  - {name: timetable, description: Columns of small figures behind a sheet of yellowed plastic., affordances: [], size: medium, emoji: 🚏, text: "At 12 and 42 minutes past the hour until 19.12, then 21.05 (schooldays only) and 23.40 (sets down only)."}
  - {name: street lamp, description: "A tapering steel pole, ringed at eye level with the tape from old posters.", affordances: [], size: huge, emoji: 💡}
  - {name: signpost, description: "A post with three wooden arms, one of which has swung round to point at the ground.", affordances: [], size: large, emoji: 🪧, text: "Viewpoint 2. Campsite 3. The distance on the last arm has been scratched out and a larger one cut beside it."}
  - {name: picnic table, description: "Table and benches in one piece, so that it has to be climbed into.", affordances: [surface], size: large, emoji: 🧺, properties: [seat], contents: [flask of tea, sandwich, binoculars]}
  - {name: tent, description: "A green dome for two people who know each other well, with one pole splinted in tape.", affordances: [container], size: large, emoji: ⛺, properties: [openable], contents: [sleeping bag, camping lantern, tin of beans, rucksack]}
  - {name: fire pit, description: "A ring of blackened stones, with a bent grill across it and foil among the old ash.", affordances: [], size: large, emoji: 🪨}
  - {name: fallen tree, description: "A barkless trunk, riddled by beetles and rubbed smooth on top by sitters.", affordances: [], size: huge, emoji: 🪵, properties: [seat]}
  - {name: rocky pool, description: "A basin the water has ground out for itself, about waist deep, with round pebbles on the bottom.", affordances: [], size: huge, emoji: 💧, properties: [source]}
  # Lights and gadgets
  - {name: torch, description: "A rubber-cased torch with a wrist loop, which responds to being slapped.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: camping lantern, description: "A battery lantern with a frosted globe, a folding hook and a moth inside.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: candle, description: "A white household candle, stuck to a saucer during some earlier power cut.", affordances: [gettable], size: small, emoji: 🕯️, properties: [light]}
  - {name: lighter, description: A see-through orange lighter with a few drops left in the bottom., affordances: [gettable], size: tiny, emoji: 🔥, properties: [light]}
  - {name: box of matches, description: "Half of them are spent ones, put back the other way round.", affordances: [gettable], size: tiny, emoji: 🔥}
  - {name: batteries, article: some, description: "Four small batteries in an elastic band, which may mean that they are new or that they are dead.", affordances: [gettable], size: tiny, emoji: 🔋}
  - {name: mobile phone, description: A smartphone with a crack running from one corner like a river on a map., affordances: [gettable], size: small, emoji: 📱, properties: [device], text: "Three missed calls, and a message: Where are you? Ring me when you get this."}
  - {name: laptop, description: A thin grey laptop with a scrap of plaster stuck over its camera., affordances: [gettable], size: small, emoji: 💻, properties: [device]}
  - {name: memory stick, description: "A thumb-sized drive that has lost its cap, marked with a dot of nail varnish.", affordances: [gettable], size: tiny, emoji: 💾}
  - {name: walkie-talkie, description: A stubby black handset with a chewed aerial and a 4 painted on the back., affordances: [gettable], size: small, emoji: 📻, properties: {device: true, sound: "Hiss, and a click as though a button had been pressed and let go."}}
  - {name: radio, description: "A paint-spattered portable, with a length of coat hanger in place of its aerial.", affordances: [gettable], size: small, emoji: 📻, properties: {device: true, sound: "Two stations at once, one talking and one singing."}}
  - {name: camera, description: "A digital camera with a zoom lens, its cap dangling on a thread.", affordances: [gettable], size: small, emoji: 📷, properties: [device]}
  - {name: headphones, article: some, description: Big padded ones that shed black flakes on the wearer's ears., affordances: [gettable, wearable], size: small, emoji: 🎧}
  - {name: remote control, description: "Forty rubber buttons, and a battery cover held on with tape.", affordances: [gettable], size: small, emoji: 📺}
  - {name: alarm clock, description: "A square plastic clock, chipped from being swept on to the floor.", affordances: [gettable], size: small, emoji: ⏰, properties: [device]}
  - {name: binoculars, article: some, description: A rubber-armoured pair with grit in the focusing wheel., affordances: [gettable], size: small, emoji: 🔭}
  - {name: compass, description: "A red needle in a clear plastic plate, with a small bubble that follows it round.", affordances: [gettable], size: tiny, emoji: 🧭}
  # Tools
  - {name: toolbox, description: A blue steel box whose trays fan out when the handles are pulled apart., affordances: [gettable, container], size: medium, emoji: 🧰, properties: [openable], contents: [spanner, screwdriver, pliers, spare fuse, hammer]}
  - {name: hammer, description: A claw hammer with insulating tape wound round the grip., affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: screwdriver, description: "A long flat-bladed one, its tip coloured by the paint tins it has opened.", affordances: [gettable], size: small, emoji: 🪛}
  - {name: spanner, description: A heavy adjustable spanner whose jaw creeps open as you work., affordances: [gettable, weapon], size: small, emoji: 🔧}
  - {name: pliers, article: some, description: "Red-handled, with a notch melted in the cutting edge by a wire that was said to be off.", affordances: [gettable], size: small, emoji: 🔧}
  - {name: crowbar, description: "Two feet of hexagonal steel, hooked at one end and flattened at the other.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: bolt cutters, article: some, description: Long handles and a short blunt beak. They will open most padlocks once., affordances: [gettable], size: medium, emoji: ✂️}
  - {name: shovel, description: "Square-mouthed, with a crust of old cement on the back of the blade.", affordances: [gettable, weapon], size: medium, emoji: ⛏️}
  - {name: fire axe, description: "A red head, with a spike behind the blade, on a shaft as long as your leg.", affordances: [gettable, weapon], size: medium, emoji: 🪓}
  - {name: fire extinguisher, description: "A red cylinder with a pin through its handle, scuffed from holding doors open.", affordances: [gettable, weapon], size: medium, emoji: 🧯, text: Pull the pin. Aim at the base of the fire. Squeeze and sweep.}
  - {name: stepladder, description: Five aluminium treads with a sample of every colour the place has been painted., affordances: [gettable], size: medium, emoji: 🪜}
  - {name: rope, description: "Ten metres of blue nylon, with the ends melted to stop them fraying.", affordances: [gettable], size: medium, emoji: 🪢}
  - {name: duct tape, article: some, description: "A fat silver roll, furred round the edges with whatever it has been kept next to.", affordances: [gettable], size: small, emoji: 🩹}
  - {name: tape measure, description: Five metres of yellow steel that come back at frightening speed., affordances: [gettable], size: tiny, emoji: 📏}
  - {name: spare fuse, description: "A china cartridge with a metal cap at each end, still on its card.", affordances: [gettable], size: tiny, emoji: 🔌}
  - {name: jerrycan, description: "A twenty-litre fuel can with three handles, and a little left sloshing in it.", affordances: [gettable], size: medium, emoji: ⛽, properties: {vessel: true, smell: "Fuel, strong enough to make your eyes water."}}
  - {name: penknife, description: "Two blades, a corkscrew and a spike whose purpose is disputed.", affordances: [gettable, weapon], size: tiny, emoji: 🔪}
  - {name: scissors, article: some, description: "Orange-handled, with DO NOT REMOVE on a label from some other room.", affordances: [gettable], size: small, emoji: ✂️}
  - {name: mop, description: "A grey string head on a wooden pole, set stiff in the shape of the wringer.", affordances: [gettable], size: medium, emoji: 🧹}
  - {name: broom, description: A wide yard broom with its bristles all swept to one side., affordances: [gettable], size: medium, emoji: 🧹}
  - {name: bucket, description: "Black plastic with a wire handle, and litres marked up the inside.", affordances: [gettable], size: medium, emoji: 🪣, properties: [vessel]}
  - {name: bottle of bleach, description: A yellow bottle with a crooked neck and a cap that defeats adults too., affordances: [gettable], size: small, emoji: 🧴, properties: {smell: It goes up your nose like a wire.}}
  - {name: wet floor sign, description: "A folding yellow board, with a picture of a man who did not read it.", affordances: [gettable], size: medium, emoji: ⚠️, text: CAUTION. WET FLOOR.}
  - {name: traffic cone, description: "Orange, with a reflective collar and a tyre mark across its base.", affordances: [gettable, wearable], size: medium, emoji: 🚧}
  - {name: tin of paint, description: "Off-white, to judge by the runs down the side. The lid has been trodden on to seal it.", affordances: [gettable], size: small, emoji: 🎨}
  - {name: plank, description: "A scaffold board a little longer than you are, with a bent nail near one end.", affordances: [gettable, weapon], size: medium, emoji: 🪵}
  - {name: kitchen knife, description: "A black-handled cook's knife, sharpened so often that the blade has grown narrow.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: frying pan, description: "Cast iron, black all over, and heavy enough to need two hands.", affordances: [gettable, weapon], size: medium, emoji: 🍳}
  - {name: tin opener, description: "The butterfly kind, which always leaves the last inch for you to bend.", affordances: [gettable], size: tiny, emoji: 🥫}
  - {name: first aid kit, description: A green plastic case with a white cross and a list of what ought to be inside., affordances: [gettable, container], size: medium, emoji: ⛑️, properties: [openable], contents: [bandage, painkillers, scissors]}
  - {name: bandage, description: "A roll of crêpe in a paper wrapper, with a safety pin through the end.", affordances: [gettable], size: tiny, emoji: 🩹}
  - {name: painkillers, article: some, description: "A foil strip of white tablets, with five of the blisters pressed flat.", affordances: [gettable], size: tiny, emoji: 💊}
  # Paper
  - {name: visitors' book, description: "A wide book ruled for name, business, time in and time out.", affordances: [gettable], size: small, emoji: 📖, text: "A page of scrawls. The last visitor arrived at 4.10, wrote 'expected' under Business, and has not signed out."}
  - {name: accident book, description: A pad of numbered forms with a pencil tied to it., affordances: [gettable], size: small, emoji: 📕, text: "Cut thumb, on tin. Bruised hip, on wet floor. Tripped, on wet floor sign. One page has been torn out."}
  - {name: clipboard, description: "Hardboard with a fierce clip, holding a checklist. Anyone carrying it is assumed to belong.", affordances: [gettable], size: small, emoji: 📋, text: "Doors, windows, lights, alarm. The ticks are all in one pen, and run on to the end of next week."}
  - {name: folder, description: A buff card folder that has been turned inside out and used again., affordances: [gettable], size: small, emoji: 📁, text: "Invoices, in order of date. One has been ringed in red, with 'Who approved this?' beside it."}
  - {name: notebook, description: "Pocket-sized, with an elastic strap and the curve of a hip pressed into it.", affordances: [gettable], size: small, emoji: 📓, text: "Times, initials and phone numbers. On the last used page, underlined twice: ask about the other key."}
  - {name: sticky note, description: A yellow square with fluff along its gummed edge., affordances: [gettable], size: tiny, emoji: 🗒️, text: "New password is the old password with a 2."}
  - {name: envelope, description: "A long brown one with a window, opened with a thumb.", affordances: [gettable], size: small, emoji: ✉️, text: "We have written to you twice about this matter. If you have replied in the last few days, please ignore this letter."}
  - {name: newspaper, description: "The local paper, folded open at a half-finished crossword.", affordances: [gettable], size: small, emoji: 📰, text: "BYPASS DECISION DELAYED AGAIN. Below it is a picture of four residents pointing at a hole."}
  - {name: magazine, description: "A glossy monthly gone soft with handling, from which the recipes have been torn.", affordances: [gettable], size: small, emoji: 📰, text: "Ten Ways to a Calmer You. The quiz has been filled in by three people, and none of them did well."}
  - {name: leaflet, description: "One sheet folded in three, with smiling people on the front.", affordances: [gettable], size: small, emoji: 📄, text: "Welcome! Please keep to the public areas, and tell a member of staff if you notice anything unusual."}
  - {name: paperback, description: "A thriller, swollen to twice its thickness by a fall into water.", affordances: [gettable], size: small, emoji: 📘, text: "'There is one person here,' said the inspector, 'who could not have known that the window was shut.' The remaining pages have come away."}
  - {name: diary, description: "A week to a page, with a ribbon and a cloth cover worn at the corners.", affordances: [gettable], size: small, emoji: 📔, text: "Dentist, birthdays, bins. Every second Thursday has a small cross and nothing else."}
  - {name: postcard, description: "Four local views under an impossibly blue sky, with a crest in the middle.", affordances: [gettable], size: small, emoji: 🏞️, text: "Greetings from all of us here. Affix stamp."}
  - {name: photograph, description: "Five people squinting in a row, and the shadow of the one who took it.", affordances: [gettable], size: small, emoji: 🖼️, text: "On the back, in pencil: All of us, the last time."}
  - {name: folded map, description: "A map of the district, worn through at the creases where the useful places are.", affordances: [gettable], size: small, emoji: 🗺️, text: "One spot, a long way from any road, has been circled in ballpoint."}
  - {name: receipt, description: "A curl of shiny paper, its print fading to lilac.", affordances: [gettable], size: tiny, emoji: 🧾, text: "Milk, bin bags, batteries, birthday card. Paid in cash at 23.52."}
  - {name: passport, description: "The gilt has worn off the cover, and the photograph looks like a suspect.", affordances: [gettable], size: small, emoji: 🛂, text: "It has four months left to run, and one more entry stamp than it has exits."}
  - {name: ballpoint pen, description: "Clear plastic, with an inch of blue left and tooth marks in the cap.", affordances: [gettable], size: tiny, emoji: 🖊️}
  - {name: marker pen, description: A fat black marker with a squashed tip., affordances: [gettable], size: tiny, emoji: 🖊️, properties: {smell: Pear drops and solvent.}}
  - {name: stapler, description: "A heavy old stapler, with its owner's initials on it in correcting fluid.", affordances: [gettable], size: small, emoji: 📎}
  # Belongings
  - {name: wallet, description: "Brown leather, fat with loyalty cards that are each one stamp short.", affordances: [gettable, container], size: small, emoji: 👛, properties: [openable], contents: [bank card, handful of coins, receipt]}
  - {name: bank card, description: "Blue plastic with a gold chip, and a signature rubbed to a smear.", affordances: [gettable], size: tiny, emoji: 💳}
  - {name: handful of coins, description: "Mostly small ones, with a washer among them.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: bundle of banknotes, description: "Used notes in a rubber band, all turned to face the same way.", affordances: [gettable], size: tiny, emoji: 💵}
  - {name: cash box, description: A red tin with a folding handle and a tray for coins., affordances: [gettable, container], size: small, emoji: 💰, properties: [openable], contents: [bundle of banknotes, handful of coins, receipt]}
  - {name: gold ring, description: "A plain band, worn thin on one side, with a date engraved inside it.", affordances: [gettable, wearable], size: tiny, emoji: 💍}
  - {name: wristwatch, description: "A good steel watch, engraved on the back for twenty-five years' service.", affordances: [gettable, wearable], size: tiny, emoji: ⌚}
  - {name: bunch of keys, description: "A ring as wide as a saucer, with keys coded in coloured tape to a system never written down.", affordances: [gettable], size: small, emoji: 🔑}
  - {name: car keys, article: some, description: "A black fob with its buttons worn through, and a token for a supermarket trolley.", affordances: [gettable], size: tiny, emoji: 🔑}
  - {name: umbrella, description: "Black, with one bare rib sticking out at eye level.", affordances: [gettable], size: medium, emoji: ☂️}
  - {name: walking stick, description: Varnished ash with a rubber foot worn down on the slant., affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: rucksack, description: "Faded red nylon, with more straps than it has uses for.", affordances: [gettable, wearable, container], size: medium, emoji: 🎒, properties: [openable], contents: [water bottle, chocolate bar, penknife, folded map]}
  - {name: suitcase, description: "A hard-shelled case on wheels, with a ribbon on the handle to tell it from the others.", affordances: [gettable, container], size: medium, emoji: 🧳, properties: [openable], contents: [passport, toothbrush, paperback, towel]}
  - {name: briefcase, description: Black leather with two combination locks and a scuffed corner., affordances: [gettable, container], size: medium, emoji: 💼, properties: [openable], contents: [folder, ballpoint pen, diary, apple]}
  - {name: cardboard box, description: "Its flaps are tucked under one another, and three different contents have been written on it and crossed out.", affordances: [gettable, container], size: medium, emoji: 📦, properties: [openable], contents: [magazine, candle, photograph, batteries]}
  - {name: parcel, description: "About the size of a shoebox, and mostly tape. Something slides from end to end when it is tilted.", affordances: [gettable], size: small, emoji: 📦, text: FRAGILE. Signature required. The name has run in the wet.}
  - {name: teddy bear, description: A bear with a flattened nose and one arm longer from being carried by it., affordances: [gettable], size: small, emoji: 🧸}
  - {name: football, description: "Scuffed down to the grey, and soft enough to dent with a thumb.", affordances: [gettable], size: medium, emoji: ⚽}
  - {name: pack of cards, description: Fifty-one cards and a joker with 7 CLUBS written on it., affordances: [gettable], size: tiny, emoji: 🃏}
  - {name: snow globe, description: "A tiny model of the place, in water that has sunk below the level of the roof.", affordances: [gettable], size: small, emoji: 🔮}
  - {name: coffee mug, description: "It says WORLD'S BEST, and the dishwasher has had the rest.", affordances: [gettable], size: small, emoji: ☕, properties: [vessel]}
  - {name: tray, description: "Brown plastic printed to look like wood, and warped enough to spin.", affordances: [gettable], size: medium, emoji: 🍽️}
  - {name: blanket, description: "Grey wool with a red stitched edge, heavy and rather scratchy.", affordances: [gettable, wearable], size: medium, emoji: 🧣}
  - {name: sleeping bag, description: "Quilted blue nylon, bulging out of a sack it fitted only once.", affordances: [gettable], size: medium, emoji: 🛌}
  - {name: towel, description: "A striped towel, washed as stiff as toast.", affordances: [gettable], size: small, emoji: 🧺}
  - {name: bar of soap, description: "A cracked white oval, with the sliver of the last one pressed on to its back.", affordances: [gettable], size: tiny, emoji: 🧼}
  - {name: toothbrush, description: "Green, with its bristles splayed flat by a hard scrubber.", affordances: [gettable], size: tiny, emoji: 🪥}
  - {name: toilet roll, description: "The thin, greyish kind that is bought by the hundred.", affordances: [gettable], size: small, emoji: 🧻}
  - {name: rubber duck, description: "Yellow, with one eye rubbed off and a list to port.", affordances: [gettable], size: tiny, emoji: 🦆, properties: {sound: A damp wheeze.}}
  # Clothing
  - {name: lanyard, description: "A blue neck ribbon with a plastic pass on it, which always hangs face inwards.", affordances: [gettable, wearable], size: tiny, emoji: 🪪}
  - {name: name badge, description: "A white plastic oblong on a pin, with one name stuck over another.", affordances: [gettable, wearable], size: tiny, emoji: 📛, text: HAPPY TO HELP.}
  - {name: hi-vis vest, description: "Acid yellow with silver bands, in one size that fits over anything.", affordances: [gettable, wearable], size: small, emoji: 🦺}
  - {name: hard hat, description: "White plastic, with a ratchet at the back and a gouge across the crown.", affordances: [gettable, wearable], size: small, emoji: ⛑️}
  - {name: overalls, article: some, description: "Navy cotton, shiny with grease down the thighs where hands are wiped.", affordances: [gettable, wearable], size: medium, emoji: 👖}
  - {name: work gloves, article: some, description: Split leather that keeps the curl of the last hands in it., affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: rubber gloves, article: some, description: "A yellow pair, one of them pulled half inside out.", affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: rubber boots, article: some, description: "Green, knee-high and patched at one heel from a bicycle repair kit.", affordances: [gettable, wearable], size: medium, emoji: 👢}
  - {name: apron, description: "Striped cotton, with strings long enough to go round twice and tie in front.", affordances: [gettable, wearable], size: small, emoji: 🎽}
  - {name: overcoat, description: "Dark wool, with a hole in one pocket that leads down into the lining.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: waterproof jacket, description: "An orange shell with taped seams, and a hood that stays facing forwards when you turn your head.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: woolly hat, description: "Hand-knitted in the ends of several balls, with a bobble.", affordances: [gettable, wearable], size: small, emoji: 🧶}
  - {name: baseball cap, description: "Faded blue, with a white tidemark of salt round the band.", affordances: [gettable, wearable], size: small, emoji: 🧢}
  - {name: trainers, article: some, description: "Once white, and trodden flat at the heels by being put on with the laces tied.", affordances: [gettable, wearable], size: small, emoji: 👟}
  - {name: odd sock, description: "Black with a green toe, and in very good condition.", affordances: [gettable, wearable], size: tiny, emoji: 🧦}
  - {name: sunglasses, article: some, description: Cheap mirrored ones that show you two small copies of yourself., affordances: [gettable, wearable], size: small, emoji: 🕶️}
  - {name: reading glasses, article: some, description: "Half-moons from a chemist's rack, with fuse wire in place of one screw.", affordances: [gettable, wearable], size: small, emoji: 👓}
  - {name: paper hat, description: "A shiny cone on a thread of elastic, made for a smaller head.", affordances: [gettable, wearable], size: small, emoji: 🎉}
  # Food and drink
  - {name: sandwich, description: "Cheese and tomato, cut corner to corner, with all the filling at the front.", affordances: [gettable, food], size: small, emoji: 🥪, fresh: true}
  - {name: apple, description: "Red on one side and green on the other, with its little sticker still on.", affordances: [gettable, food], size: tiny, emoji: 🍎, fresh: true}
  - {name: bowl of soup, description: "Thick, orange and far hotter in the middle than at the edge.", affordances: [gettable, food], size: small, emoji: 🍲, fresh: true, properties: {smell: Lentils and a lot of pepper.}}
  - {name: slice of cake, description: "Lemon sponge with a crust of sugar, lying on its side on a napkin.", affordances: [gettable, food], size: small, emoji: 🍰, fresh: true}
  - {name: loaf of bread, description: "Sliced white, in a bag twisted shut and tucked under itself.", affordances: [gettable, food], size: small, emoji: 🍞, fresh: true}
  - {name: chocolate bar, description: "It has melted and set again at least once, and taken the shape of its wrapper.", affordances: [gettable, food], size: tiny, emoji: 🍫}
  - {name: packet of crisps, description: "Salted, in a foil pillow that is two thirds air.", affordances: [gettable, food], size: small, emoji: 🥔}
  - {name: packet of biscuits, description: "Plain round ones, with the top one broken as usual.", affordances: [gettable, food], size: small, emoji: 🍪}
  - {name: tin of beans, description: "Dented at the rim, and good for years yet according to the lid.", affordances: [gettable, food], size: small, emoji: 🥫}
  - {name: chewing gum, article: some, description: Three mint pellets in a twist of torn foil., affordances: [gettable, food], size: tiny, emoji: 🍬}
  - {name: cup of coffee, description: "A paper cup with a lid, and a guess at a name written on the side.", affordances: [gettable, drink], size: small, emoji: ☕, fresh: true, properties: {smell: Dark roast and hot cardboard.}}
  - {name: flask of tea, description: "A tartan vacuum flask, whose lid is the cup. The tea is strong and already sugared.", affordances: [gettable, drink], size: small, emoji: 🍵, fresh: true}
  - {name: carton of milk, description: "Opened at the wrong end, with a line in biro to mark the level.", affordances: [gettable, drink], size: small, emoji: 🥛, fresh: true}
  - {name: water bottle, description: "A litre of still water in ribbed plastic, which crackles when gripped.", affordances: [gettable, drink], size: small, emoji: 💧, properties: [vessel]}
  - {name: can of cola, description: A red can with a dent that suggests opening it at arm's length., affordances: [gettable, drink], size: small, emoji: 🥤}
  - {name: energy drink, description: A tall black can with a lightning bolt and a warning in very small print., affordances: [gettable, drink], size: small, emoji: 🥤}
  - {name: bottle of beer, description: "Brown glass with a crown cap, and a label picked away at one corner.", affordances: [gettable, drink], size: small, emoji: 🍺}
  - {name: bottle of wine, description: "A screw-top red that has been taken to several parties without being opened.", affordances: [gettable, drink], size: small, emoji: 🍷}
