setting:
  name: Noir City
  description: The downtown and waterfront of a big American city in the 1930s and 1940s, as a private detective knows it.
  entrance: Downtown Street
  near: [speakeasy, grand-hotel, immigrant-tenement]
  keys:
    locker key: From the bus depot, number 214. It has been carried in a shoe.
    hotel key: Wired to a fibre tag that promises return postage.
    skeleton key: Filed down from an ordinary one by a patient hand.
    handcuff key: A tiny steel pipe with a flag on the end.
  doors:
    pebbled glass door: Anyone standing outside it shows as a hat and a pair of shoulders.
    tin-clad door: Covered in nailed sheets of metal, and gouged beside the lock.
    chained door: It opens three inches, and has been mended where it once opened further.
  themes:
    - film noir
    - a hardboiled private eye in a rainy city
    - 1940s Los Angeles
    - a detective's office
    - a femme fatale with a missing husband
    - a corrupt city where the police are on the take
    - New York in the 1930s
    - a black and white crime movie
    - everybody is hunting for a stolen statuette
    - a murder on the foggy San Francisco waterfront
    - gumshoe
    - a pulp detective story
    - a homicide squad in 1947
    - a crime reporter chasing a scoop
    - a boxer is told to throw the fight
    - neon, rain and cigarette smoke
    - an all-night diner at three in the morning
    - a veteran wakes in a cheap hotel with no memory
    - a masked vigilante in an art deco metropolis
    - an occult investigator in Depression-era Boston
    - blackmail photographs and a dead chauffeur
    - an insurance man and a widow plan the perfect crime
    - postwar Chicago underworld
    - a city of cartoon animals with a trench-coated cat detective
    - mean streets
    - a ghost hires a private detective to solve her murder
    - racketeers on the docks
    - Marseille gangsters in the fifties
    - a kidnapping and a ransom drop at the pier
    - a manhunt for a man who was framed
  loose:
    - a golden age Hollywood studio
    - a 1930s radio station
    - a Depression-era bank robbery
    - a racetrack with fixed races
    - a 1940s courtroom
    - a skyscraper going up in 1930
    - a long-distance bus depot
    - occupied Vienna and its black market
    - a Madison Avenue agency in the fifties
    - a border town of crooked officials
    - a city telephone exchange
locations:
  - name: Downtown Street
    description: Soot-streaked office blocks rise on both sides of the elevated railway, whose girders roof the roadway. A news stand is built against one of the piers. There is a phone booth at the kerb, under a three-storey sign that says LOANS.
    life: Neon slides about on the wet asphalt, and a train goes over like a load of scrap being tipped.
    background: The street was repaved three times in one year. The contractor is the mayor's brother-in-law.
    moods:
      abandoned: Cars stand rusting at a dead signal, and sumac grows from the tracks overhead.
      night: Steam climbs from a manhole, and a match flares in a doorway across the street.
      snowbound: Snow has sifted through the girders in stripes, and the cabs are buried to their lamps.
    scenery: {girders: "They drip rust on to every hat that passes.", sign: "The tube of the A is broken.", blocks: "The gilt on the upper windows offers dentistry, trusses and divorce."}
    indoors: false
    level: 0
    look: street
    tags: [street, downtown, city, avenue, sidewalk, neon, rain]
    neighbors: [All-Night Diner, Precinct House, Pawnshop, Cocktail Lounge, Office Stairwell]
    characters: [cab driver, policeman, hired gun, errand boy]
    objects: [news stand, phone booth, street lamp, late edition, umbrella]
  - name: Detective's Office
    description: One room and a washbasin, with a name lettered backwards on the glass. A scarred desk faces the client's chair, which has been set where the blinds will throw their stripes on it. The calendar is from a bail bondsman.
    life: A fan pushes the smoke about, and the telephone goes on not ringing.
    background: The rate is twenty-five dollars a day and expenses. Until last spring there were two names on the glass.
    moods:
      abandoned: Bills have come through the slot until they made a slope.
      night: A hotel sign across the way turns the room red, then black, then red.
      burnt: The files were piled in the middle of the floor before the match was dropped.
    scenery: {blinds: "One slat is bent at eye level.", glass: "A second name has been scraped off with a razor.", calendar: "Last Thursday is ringed twice."}
    indoors: true
    level: 1
    look: timber
    tags: [private eye, detective agency, office, investigator, gumshoe, noir]
    neighbors: [Office Stairwell, Fire Escape, Washroom]
    characters: [private detective, secretary, femme fatale, dead partner]
    objects: [scarred desk, filing cabinet, telephone, trench coat, fedora, case file, typewriter]
  - name: All-Night Diner
    description: A wedge of plate glass wraps round the corner, with a cherrywood counter and twelve stools inside it. A coffee urn stands at one end like a locomotive boiler. The menu is spelled out on a board in push-in letters.
    life: Onions hiss on the griddle, and three customers sit as far apart as they can.
    background: There is no lock on the door. It has not been shut since the day it opened.
    moods:
      abandoned: Cups stand along the counter, each with a brown crust in the bottom.
      night: The light falls out across the empty pavement, and can be seen for six blocks.
      festive: A tinsel tree stands by the till, and those with nowhere else to be are getting turkey.
    scenery: {stools: "The end one has a view of the hotel entrance, and is the most worn.", board: "They have run out of Es, and use 3s.", counter: "A telephone number has been pressed into it through a napkin."}
    indoors: true
    level: 0
    look: tile
    tags: [diner, cafe, lunch counter, coffee shop, restaurant, greasy spoon]
    neighbors: [Downtown Street, Kitchen, Newsroom, Fleabag Hotel]
    characters: [waitress, cab driver, police lieutenant, crime reporter]
    objects: [coffee urn, slice of pie, cup of coffee, ham sandwich, late edition, wireless]
  - name: Cocktail Lounge
    description: Zebra-striped banquettes curve round a room sunk three steps below the pavement. Blue mirror lines the back of the bar. A piano stands on a dais, beside a portrait of a woman in a black dress.
    life: A slow tune is being picked out, under the sound of ice and low bargaining.
    background: The licence is in the name of a man who died in 1931. The owner takes his calls at the end booth.
    moods:
      abandoned: Mildew has blurred the stripes, and the bottles have dried to syrup.
      haunted: The woman in the portrait has put down her glass.
      festive: Paper hats have been handed out, and even the men by the door are wearing them.
    scenery: {portrait: "She sang here for one winter. The owner will not have it moved.", banquettes: "High enough in the back to hide who is with whom.", mirror: "It lets a drinker watch the door without turning round."}
    indoors: true
    level: 0
    look: carpet
    tags: [bar, nightclub, lounge, piano bar, club, drinks]
    neighbors: [Downtown Street, Back Alley, Penthouse, Cloakroom]
    characters: [femme fatale, racketeer, hired gun, private detective]
    objects: [piano, matchbook, bottle of rye, evening bag, cigarette lighter, telephone]
  - name: Precinct House
    description: The sergeant's desk is as high as a pulpit, with a brass rail to keep the public off it. Behind it the squad room is a huddle of tables painted municipal green. Wanted posters overlap on the wall beside the evidence locker.
    life: A teletype chatters, and a drunk on the bench is explaining everything from the beginning.
    background: A captaincy in this precinct is said to cost fifteen thousand dollars, and to pay for itself in a year.
    moods:
      abandoned: Fingerprint cards cover the floor, and the cage stands open.
      snowbound: The cells have been opened to anyone who needs a bed, and are full.
      flooded: Forty years of records have floated up from the basement.
    scenery: {rail: "Handcuffs have worn a bright groove in it.", posters: "One has been taken down lately, leaving four tacks.", tables: "Every drawer has a sandwich or a blackjack in it."}
    indoors: true
    level: 0
    look: timber
    tags: [police station, precinct, squad room, cops, homicide, headquarters]
    neighbors: [Downtown Street, Interrogation Room, City Morgue, Office]
    characters: [police lieutenant, policeman, crime reporter]
    objects: [evidence locker, police blotter, handcuffs, bench, typewriter, telephone]
  - name: Interrogation Room
    description: A table and one chair are bolted to a concrete floor. A gooseneck lamp is clamped where it can be bent into a face. The walls are lined with perforated board, except for a long mirror that nobody has ever combed his hair in.
    life: The radiator is on full, and a glass of water has been set just out of reach.
    background: On the building's plans it is a stationery cupboard. Lawyers who ask for their clients are sent to another precinct.
    moods:
      abandoned: The mirror has been broken, showing two chairs and an ashtray behind it.
      haunted: A hoarse voice keeps saying that it was at the pictures all evening.
      night: The third pair of detectives has come on, fresh, with the same questions.
    scenery: {chair: "The front legs have been shortened by an inch.", board: "There are 1,140 holes in each panel. The total is scratched on the table.", table: "Its edge is scalloped with cigarette marks."}
    indoors: true
    level: 0
    look: concrete
    tags: [interview room, third degree, questioning, cell, suspect, police]
    neighbors: [Precinct House, Corridor]
    characters: [police lieutenant, stool pigeon]
    objects: [gooseneck lamp, unsigned confession, handcuffs, packet of cigarettes, pen]
  - name: City Morgue
    description: White tile runs up the walls and over the vaulted ceiling. A porcelain slab stands above a drain, with a grocer's scale hung at its foot. The cold drawers are ranked three high, each with a slot for a card.
    life: A compressor thuds, and a ball game is playing quietly on a shelf.
    background: The unclaimed are kept for thirty days, and then go out to the island on the Friday boat.
    moods:
      abandoned: The drawers hang open and empty, and tiles have dropped from the vault.
      haunted: One drawer rolls out a few inches whenever your back is turned.
      flooded: The bottom row is under water, and paper tags turn slowly above the drain.
    scenery: {tile: "It is the same pattern as in the subway.", scale: "It reads up to twenty pounds.", card: "Male, about forty, from the river. Good teeth."}
    indoors: true
    level: -1
    look: tile
    tags: [morgue, mortuary, coroner, autopsy, body, corpse]
    neighbors: [Precinct House, Boiler Room]
    characters: [coroner, police lieutenant, dead partner]
    objects: [porcelain slab, cold drawers, autopsy report, spent bullet, effects envelope, apron]
  - name: Newsroom
    description: Forty desks are jammed together on a floor that has been used as an ashtray for fifty years. Pneumatic tubes drop to the horseshoe of the copy desk. The clippings cabinet takes up a wall, with the whole city in it alphabetically.
    life: Typewriters rattle towards the deadline, and the presses can be felt starting up below.
    background: The paper prints seven editions a day. There are five families about whom it prints nothing.
    moods:
      abandoned: Yellow copy paper has blown into drifts against the desks.
      night: One rewrite man is left under a green shade, listening to the police calls.
      burnt: A bottle of petrol has come through the window, and type metal has run between the boards.
    scenery: {tubes: "They go to the composing room, and have carried sandwiches.", desks: "Each has a spike, and every spike is full.", floor: "Scorched in a ring round each chair."}
    indoors: true
    level: 0
    look: timber
    tags: [newspaper office, city desk, press, reporters, journalism, editor]
    neighbors: [All-Night Diner, Office, Street Corner]
    characters: [crime reporter, errand boy, clerk]
    objects: [clippings cabinet, press camera, typewriter, late edition, telephone, pencil]
  - name: Pawnshop
    description: Three brass balls hang outside, and inside the ceiling is thick with guitars. The broker's end is caged in steel mesh. A pledge cabinet holds the small things, row upon row, each with a string tag and a date.
    life: Sixty clocks tick, and a customer is slowly working a ring over her knuckle.
    background: Every pledge must be reported to the police by noon next day. The shop keeps a second shelf for things that have not officially arrived.
    moods:
      abandoned: The guitars have come unglued, and their strings hang down like creepers.
      haunted: The wedding rings are all trembling in their tray.
      festive: People are queuing to redeem their good suits until Tuesday.
    scenery: {guitars: "Mostly left by people who came here to be famous.", mesh: "It has one opening, the size of a typewriter.", tag: "A year and a day, at three per cent a month."}
    indoors: true
    level: 0
    look: timber
    tags: [pawnbroker, hock shop, fence, loans, second-hand, shop]
    neighbors: [Downtown Street, Store Room, Back Alley]
    characters: [pawnbroker, stool pigeon, cat]
    objects: [pledge cabinet, pawn ticket, jade statuette, lock picks, safe, electric torch]
  - name: Fleabag Hotel
    description: Room 9 has a wall bed, a Bible and a view of an air shaft. The wallpaper roses have gone the colour of liver. Above the door is a transom, through which the whole floor hears whatever is said.
    life: A couple are quarrelling through one wall, and a saxophone is practising through the other.
    background: A dollar a night, in advance. The register is nearly all Smiths.
    moods:
      abandoned: The ceiling has come down on the bed, and pigeons walk about on it.
      burnt: A cigarette has eaten the mattress down to its springs and gone on up the wall.
      snowbound: The radiator is stone cold, and the air shaft has filled to the sill.
    scenery: {transom: "The dust on its ledge has been wiped in one place.", roses: "One has a small round hole in its centre.", bible: "A page of Proverbs has been used to roll a smoke."}
    indoors: true
    level: 0
    look: carpet
    tags: [hotel room, flophouse, rooming house, cheap hotel, hideout, crime scene]
    neighbors: [All-Night Diner, Fire Escape, Corridor]
    characters: [prizefighter, stool pigeon, charwoman]
    objects: [wall bed, suitcase, bus ticket, blackmail note, bottle of rye, razor]
  - name: Boxing Gym
    description: A ring with taped ropes fills most of a loft that used to be a corset factory. The heavy bag hangs from a girder on a tow chain. Fight bills are pasted over the windows, and a pool table has been squeezed in at the back.
    life: A bell goes every three minutes, and skipping ropes tick on the boards.
    background: Spectators pay a quarter. More is decided round the pool table than in the ring.
    moods:
      abandoned: The bag has split and poured its sand in a cone.
      haunted: The bag jerks and swings under a left, a left and a right.
      night: One lamp is on over the ring, and two men in overcoats are talking under it.
    scenery: {ring: "The canvas is stained brown in the corners.", bills: "One name climbs from the bottom to the top of them, and then goes down again.", table: "It rolls to the left, as the regulars know."}
    indoors: true
    level: 1
    look: timber
    tags: [gym, boxing ring, pool hall, fighters, bookies, prizefight]
    neighbors: [Office Stairwell, Washroom]
    characters: [prizefighter, hired gun, stool pigeon]
    objects: [heavy bag, boxing gloves, betting slip, towel, bucket, bench]
  - name: Penthouse
    description: White carpet runs to a wall of windows forty floors above the street. The furniture is low, pale and curved. A wall safe sits behind a painting of horses, and on the floor by the sofa is a chalk outline.
    life: The traffic is only a murmur up here, and the air smells of tuberoses.
    background: The lift comes straight up from the lounge, and its operator has been paid by so many people to forget things that he has.
    moods:
      abandoned: Wind has got in at the terrace, and a falcon nests on the sofa.
      night: The whole city is laid out in lights, as far as the black edge of the harbour.
      festive: Judges and showgirls are counting down to midnight, stepping round the chalk.
    scenery: {outline: "One arm is stretched towards the telephone.", painting: "It swings out on a hinge.", carpet: "Two heel tracks cross it from the bedroom."}
    indoors: true
    level: 1
    look: carpet
    tags: [apartment, luxury flat, crime scene, murder, millionaire, skyscraper]
    neighbors: [Cocktail Lounge, Bedroom, Roof]
    characters: [femme fatale, racketeer, housemaid]
    objects: [wall safe, insurance policy, mink coat, pearl-handled pistol, telephone, photograph]
  - name: Waterfront
    description: Pier 13 runs out on black piles between two tin sheds. Railway lines are sunk in its planking, and a cargo crane stands at the end with its hook drawn up. Old tyres are chained along the edge.
    life: Fog comes in off the harbour, with a horn somewhere in it and a smell of coffee beans and oil.
    background: Men are picked for work each morning by a foreman who sells the places. Whatever goes in off this pier comes up at the gasworks in four days.
    moods:
      abandoned: Half the planks are gone, and cormorants line the jib of the crane.
      night: A parked car flashes its lamps twice, and a launch answers from the water.
      flooded: The tide is over the planking, and crates are nudging out of the sheds.
    scenery: {piles: "Furred with mussels up to the tide mark.", sheds: "Bonded, sealed, and open at the back.", planking: "Two skid marks go to the edge."}
    indoors: false
    level: 0
    look: yard
    tags: [docks, pier, harbour, wharf, warehouse, fog]
    neighbors: [Underpass, Store Room, Back Alley]
    characters: [hired gun, racketeer, night watchman, rat]
    objects: [cargo crane, packing crate, docker's hook, ransom satchel, coil of rope, crowbar]
  - name: Fire Escape
    description: Iron balconies zigzag down the back of the block, joined by ladders as steep as a ship's. The lowest flight is held up by a counterweight. Every landing gives a view into two or three other lives.
    life: Washing drips, and the same radio serial comes from a dozen windows.
    background: In August whole families sleep out here. The rest of the year it is used by people avoiding the front.
    moods:
      abandoned: The bolts have drawn from the brick, and the whole thing leans out over the alley.
      snowbound: The snow on one landing has been trodden flat by a long wait.
      burnt: The rails are warped, and a tongue of soot goes up from every window.
    scenery: {counterweight: "It lets the ladder down with a shriek that wakes the block.", landing: "Seven cigarette ends, all the same brand, lie by one sill."}
    indoors: false
    level: 1
    look: street
    tags: [fire escape, balcony, ladder, stakeout, rooftops, chase]
    neighbors: [Detective's Office, Fleabag Hotel, Back Alley, Roof]
    characters: [cat, private detective]
    objects: [drop ladder, roll of film, matchbook, empty bottle, bed sheet]
  - name: Office Stairwell
    filler: true
    description: Cracked marble stairs wind round a lift cage with a card hung on it. A directory at the bottom lists the tenants, with a good many gaps.
    life: Footsteps a floor above stop when yours do.
    background: The lift has been out of order since the landlord's trial.
    moods:
      abandoned: The skylight has fallen down the well.
    scenery: {directory: "A chiropodist, a mail-order college and Confidential Inquiries.", card: "OUT OF ORDER, in ink that has faded to brown."}
    indoors: true
    level: 0
    look: marble
    tags: [stairs, lobby, hallway, office building, elevator]
    neighbors: [Downtown Street, Detective's Office, Boxing Gym]
    characters: [charwoman]
    objects: [bucket, packet of cigarettes]
  - name: Underpass
    filler: true
    description: The road dips under the freight yards between walls of stained concrete. Bulbs in wire cages are spaced a little too far apart. Election posters peel from the piers.
    life: Headlamps throw your shadow thirty feet ahead, and take it back.
    background: It lies on the line between two precincts, and neither patrols it.
    moods:
      abandoned: Silt has filled the dip, with a car roof showing in it.
    scenery: {posters: "A CLEAN CITY, they say, over a plump face.", bulbs: "Every second one has been shot out."}
    indoors: false
    level: 0
    look: street
    tags: [tunnel, viaduct, side street, road, shadows]
    neighbors: [Waterfront, Street Corner, Downtown Street]
    characters: [tramp]
    objects: [dustbin, betting slip]
characters:
  - name: private detective
    description: A long, tired man in a belted raincoat, with a strip of sticking plaster over one eyebrow.
    persona: I worked for the district attorney until I found something. Now I find things for whoever climbs the stairs. My partner went to meet a client in April, and I have not closed the file.
    topics: {case: "She says it's her sister who is missing. She hasn't got a sister.", partner: "His gun was still buttoned under his coat. It was a person he knew.", fee: "Twenty-five a day. Being hit on the head comes under expenses."}
    emoji: 🕵️
    stays: [night]
    wearing: [trench coat, fedora]
    carrying: [revolver]
  - name: femme fatale
    description: A woman in new mourning, very well cut, with a wave of hair over one eye. She waits to have her cigarette lit.
    persona: I have not been altogether truthful with you. I was born over a laundry and I am never going back there. I am frightened, and that part happens to be so.
    topics: {husband: "He was thirty years older and very careful on stairs.", statuette: "It has a sentimental value. Who told you about it?", alibi: "I was driving. I often drive, when it rains."}
    emoji: 💋
    stays: [night]
    wearing: [mink coat]
    carrying: [evening bag]
  - name: secretary
    description: A freckled, level-eyed woman with her shoes off under the desk and a pencil in her teeth.
    persona: I am owed five weeks. I do the tracing, the typing and the bail, and he does the standing in doorways. I can tell a bad client by how she shuts the door.
    topics: {client: "The initials on her bag aren't the ones she gave.", messages: "The lieutenant twice, the landlord, and a man who just breathed.", files: "They were gone through on Sunday. Whoever it was put them back in better order."}
    emoji: 👩‍💼
    carrying: [notebook, case file]
  - name: police lieutenant
    description: A thickset man of fifty with a dead cigar and a bad stomach. His suit is the cheapest in the squad.
    persona: I have been twenty-six years in Homicide and I still rent. When I get near anything, the captain finds me a body on the other side of town. I don't like private operators, but they can go where I have been told not to.
    topics: {murder: "It went upstairs as murder and came back as suicide.", captain: "He has a boat.", suspect: "We've got a fellow who'll sign by morning. He didn't do it."}
    emoji: 👮
    carrying: [police badge, handcuffs]
  - name: crime reporter
    description: A quick, thin woman in a pinstriped suit, with carbon on her cuff and a pocketful of nickels for the telephone.
    persona: They hired me for weddings, and then the men went to the war. I have a police radio by my bed. I will trade you one thing I know for two of yours.
    topics: {story: "I had it on page one at ten o'clock. By midnight it was a piece about a dog.", racketeer: "Eleven arrests, and the clippings have all been borrowed.", widow: "It's her third black dress in three states."}
    emoji: 📰
    carrying: [press camera, notebook]
  - name: racketeer
    description: A tanned, quiet man in a midnight-blue dinner jacket, who drinks milk and dislikes being touched.
    persona: I have interests in linen supply and the waterfront. I sit on the board of a children's hospital. It is years since I had to raise my voice.
    topics: {docks: "Nothing is unloaded there that I have not been told about.", photographs: "I keep them as other men keep insurance.", portrait: "She went away. We will talk about something else."}
    emoji: 🕴️
    carrying: [cigarette lighter, bundle of banknotes]
  - name: hired gun
    description: An undersized youth in an oversized overcoat, with both hands in its pockets and eyes that never rise above your tie.
    persona: I came in on the train and I'll go out on it. They give me a photograph and half the money. I put a saucer down for the cat at the hotel, and that's nobody's business.
    topics: {job: "I was paid in marked bills. I'd like a word about that.", boss: "A voice on a telephone.", gun: "Keep asking."}
    emoji: 🔫
    stays: [night]
    carrying: [photograph]
    wielding: [blackjack]
  - name: waitress
    description: A rawboned woman in a starched cap, with a handkerchief fanned out behind her name badge.
    persona: I came out here for a screen test eleven years ago. I work midnight to eight, so I get the police and the people they are looking for. I remember everyone by what they order.
    topics: {pie: "Cherry's today's. Don't ask about the lemon.", customers: "Black coffee, no spoon, sat four hours watching the hotel. Left a dollar.", fighter: "Steak on credit all year, and on Friday he paid the lot."}
    emoji: ☕
    stays: [night]
    wearing: [apron]
    carrying: [slice of pie]
  - name: cab driver
    description: A broad woman in a leather jacket, with her licence badge on her cap and a paperback face down on her knee.
    persona: I took over my husband's hack and I turned out better at it. I write down every fare, with the time. People think the back seat is a private room.
    topics: {fare: "Picked her up at the tower at 11.40. She had one glove.", city: "Uptown they do it with lawyers.", tail: "Stay two cars back and one lane over. It's a dollar extra."}
    emoji: 🚕
    carrying: [map, handful of coins]
  - name: stool pigeon
    description: A damp little man with a racing paper, who talks out of the side of his mouth that is nearest the wall.
    persona: I never saw you and you never saw me. I hear things, it's an affliction. All I want is the fare to somewhere dry.
    topics: {tip: "Pier 13, Thursday. That's five dollars' worth.", fight: "The sixth round. I wouldn't bet on there being a seventh.", police: "They pay two dollars, and then they tell people who told them."}
    emoji: 🐀
    carrying: [betting slip, pawn ticket]
  - name: coroner
    description: A brisk, grey-cropped woman in a rubber apron, with her spectacles on a bootlace.
    persona: No hospital would take a woman surgeon, and these patients raised no objection. They are the only people in the city who tell me the truth. I keep a carbon of everything I sign.
    topics: {body: "Taken from the harbour, with tap water in his lungs.", bullet: "A .25. It is the sort that goes in a handbag.", report: "The one on file is a page shorter than the one I wrote."}
    emoji: 🩺
    carrying: [autopsy report]
    wearing: [spectacles]
  - name: pawnbroker
    description: A stooped man in a cardigan, with a loupe pushed up on his forehead and a slight foreign courtesy.
    persona: In the old country I was a curator. Here I am told every day that it belonged to a mother. I look at the hands before I look at the article.
    topics: {statuette: "Three people have asked for it this week, and none had the ticket.", guns: "They come in on Monday and go out on Saturday.", ticket: "Whoever brings it gets the goods. That is the law."}
    emoji: 🧐
    carrying: [pocket watch, ledger]
  - name: prizefighter
    description: A middleweight of thirty-five with scarred brows, who holds his head sideways to hear.
    persona: I was ranked fourth once. They want me to lie down on Saturday, and the trouble is I can beat this kid. There's a cigar stand for sale back home.
    topics: {fight: "My manager took the money and didn't tell me till after.", hands: "The right's been broken five times. It knows when it's going to rain.", ticket: "The 11.15 bus. If I can get from the ring to the depot."}
    emoji: 🥊
    carrying: [boxing gloves, bus ticket]
  - name: dead partner
    description: A jaunty man in a soaked overcoat with a scorch over the heart. Rain goes on falling from his hat brim indoors.
    nature: spirit
    comes: [haunted]
    persona: I took the job because of her legs, I admit it. I have been tailing the same person ever since, and now they never spot me. I can't get the name out, but I can stand next to things.
    topics: {killer: "I smelled tuberoses and I turned round smiling.", file: "Look under the drawer, where it's taped.", partner: "He had my name off the glass in a week. He hasn't slept since, either."}
    emoji: 👻
    carrying: [matchbook]
objects:
  - {name: news stand, description: "A green plank hutch hung with detective magazines, its papers held down by sash weights.", affordances: [surface], size: large, emoji: 🗞️, contents: [newspaper, packet of cigarettes, bag of sweets]}
  - {name: phone booth, description: "A folding door, a shelf and a directory on a chain, with one page torn out.", affordances: [], size: large, emoji: ☎️, properties: {sound: "A hum on the line, and a click that should not be there."}}
  - {name: late edition, description: "A tabloid with ink that comes off on the thumbs.", affordances: [gettable], size: small, emoji: 📰, fresh: true, text: "SHIPPING MAN DEAD IN TOWER SUITE. Wife Was Out Driving. Pictures on Pages 2, 3, 4 and 5."}
  - {name: scarred desk, description: "Yellow oak, with heel marks on one corner and a deep drawer that clinks.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [bottle of rye, revolver, detective's licence]}
  - {name: detective's licence, description: "A photostat in a celluloid holder, with a thumbprint.", affordances: [gettable], size: tiny, emoji: 🪪, text: "Licensed to make private inquiries. Revocable at the pleasure of the Commissioner."}
  - {name: bottle of rye, description: "A flat pint of bonded whiskey, about two fingers down.", affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: trench coat, description: "Fawn gabardine, dark across the shoulders. The belt is knotted and has never been buckled.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: fedora, description: "Brown felt with the brim snapped down, and a ten-dollar bill folded behind the sweatband.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: case file, description: "A manila folder with a coffee ring on it and three sheets inside.", affordances: [gettable], size: small, emoji: 📁, text: "Subject left tower 9.05. Pawnshop 9.30, in with parcel, out without. Lost her at the underpass. Was myself followed."}
  - {name: coffee urn, description: "Five gallons of nickel plate, with a glass gauge stained brown to the top.", affordances: [], size: large, emoji: ☕, properties: [device]}
  - {name: slice of pie, description: "Cherry, on a thick plate with a green line round it.", affordances: [gettable, food], size: small, emoji: 🥧, fresh: true}
  - {name: ham sandwich, description: "On rye, in waxed paper, with a pickle skewered to it.", affordances: [gettable, food], size: small, emoji: 🥪, fresh: true}
  - {name: matchbook, description: "Zebra-striped, with the matches torn from the left side.", affordances: [gettable], size: tiny, emoji: 🔥, text: "Inside the flap, in eyebrow pencil: Room 9. Knock twice."}
  - {name: evening bag, description: "Black satin with a paste clasp. It is heavier than it looks.", affordances: [gettable, container], size: small, emoji: 👛, properties: [openable], contents: [pearl-handled pistol, pawn ticket]}
  - {name: pearl-handled pistol, description: "A .25 automatic that would hide under a hand. The clip is one short.", affordances: [gettable, weapon], size: tiny, emoji: 🔫}
  - {name: cigarette lighter, description: "Gold, with a pair of crossed tennis racquets engraved on it.", affordances: [gettable], size: tiny, emoji: 🔥, properties: [light]}
  - {name: evidence locker, description: "A steel press with a signing-out sheet, on which the same initials keep appearing.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [blackjack, spent bullet, black glove]}
  - {name: black glove, description: "Elbow-length suede, for the right hand. It smells faintly of cordite.", affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: police blotter, description: "A canvas-bound book as big as a paving stone.", affordances: [gettable], size: medium, emoji: 📖, text: "11.20, shot reported at the tower. 11.22, Captain informed. 12.50, car sent."}
  - {name: police badge, description: "A gilt shield in a leather flap, its enamel chipped.", affordances: [gettable, wearable], size: tiny, emoji: 🛡️}
  - {name: handcuffs, article: some, description: "Nickel steel, with a ratchet that only goes tighter.", affordances: [gettable], size: small, emoji: 🔗}
  - {name: blackjack, description: "Eight ounces of lead on a spring, plaited over with leather.", affordances: [gettable, weapon], size: small, emoji: 🏏}
  - {name: gooseneck lamp, description: "It has a bulb five times too strong for it, and the paint has blistered off the shade.", affordances: [], size: medium, emoji: 💡, properties: [light]}
  - {name: unsigned confession, description: "Neatly typed, with a pencilled cross at the bottom.", affordances: [gettable], size: small, emoji: 📄, text: "I, (name), make this statement freely, and got these bruises falling on the stairs."}
  - {name: porcelain slab, description: "Grooved like a draining board, with a wooden block for the neck.", affordances: [surface], size: large, emoji: 🛏️, contents: [bed sheet, scissors]}
  - {name: cold drawers, article: some, description: "Eighteen oak hatches with icebox latches. They run out on rollers at the touch of a finger.", affordances: [container], size: huge, emoji: ⚰️, properties: [openable], contents: [toe tag, effects envelope]}
  - {name: toe tag, description: "A luggage label with a loop of string.", affordances: [gettable], size: tiny, emoji: 🏷️, text: "John Doe No. 88. Identified by wife. Identified again, by another wife."}
  - {name: autopsy report, description: "A carbon copy, with crosses marked on a printed outline of a man.", affordances: [gettable], size: small, emoji: 📋, text: "Entry wound behind left ear. No powder marks. Deceased was right-handed."}
  - {name: spent bullet, description: "A grey mushroom of lead in a pillbox, with the rifling still clear on its base.", affordances: [gettable], size: tiny, emoji: ⚫}
  - {name: effects envelope, description: "Brown paper with a string fastener, cockled by harbour water.", affordances: [gettable, container], size: small, emoji: ✉️, properties: [openable], contents: [gold ring, matchbook]}
  - {name: clippings cabinet, description: "Ninety drawers of little envelopes. The fattest belong to people never convicted of anything.", affordances: [container], size: huge, emoji: 🗃️, properties: [openable], contents: [old clipping, photograph]}
  - {name: old clipping, description: "Two columns from an out-of-state paper, with a picture of a brunette shielding her face.", affordances: [gettable], size: tiny, emoji: 📰, text: "BRIDE CLEARED IN BOATING DEATH. Will Travel, She Says."}
  - {name: press camera, description: "A folding plate camera with a flash gun like a saucepan lid.", affordances: [gettable], size: medium, emoji: 📷, properties: [device]}
  - {name: pledge cabinet, description: "Glass-fronted and wired to a bell, with medals on the top shelf and false teeth on the bottom.", affordances: [container], size: large, emoji: 🪟, properties: [openable], contents: [pocket watch, gold ring, locket]}
  - {name: pawn ticket, description: "Pink, and soft from being kept in a hatband.", affordances: [gettable], size: tiny, emoji: 🎟️, text: "No. 5106. One ornament, green. $4."}
  - {name: jade statuette, description: "A crouching hare nine inches long, wrapped in a foreign newspaper. A knife has been tried on its base.", affordances: [gettable], size: small, emoji: 🐇}
  - {name: lock picks, article: some, description: "Six slivers of hacksaw blade and a strip of celluloid, in a manicure case.", affordances: [gettable], size: tiny, emoji: 🪛}
  - {name: wall bed, description: "It folds up into a cupboard on a powerful spring, along with anything left in it.", affordances: [surface], size: large, emoji: 🛏️, properties: [seat], contents: [blanket, racing paper]}
  - {name: racing paper, description: "Folded small and worked over in pencil.", affordances: [gettable], size: small, emoji: 🏇, text: "Ringed in the fourth race: Widow's Mite, 20 to 1."}
  - {name: bus ticket, description: "A strip of coupons a foot long, one way, to the far end of the line.", affordances: [gettable], size: tiny, emoji: 🎫}
  - {name: blackmail note, description: "Typed on a machine whose letter e jumps above the line.", affordances: [gettable], size: tiny, emoji: 📝, text: "The prints are a gift. The negatives are ten thousand. Pier 13, and come by yourself."}
  - {name: heavy bag, description: "A sailor's kitbag packed with sand and bandaged round the middle.", affordances: [], size: large, emoji: 🥊}
  - {name: boxing gloves, article: some, description: "Cracked maroon leather. The horsehair has been worked away from the knuckles.", affordances: [gettable, wearable], size: small, emoji: 🥊}
  - {name: betting slip, description: "A scrap of flash paper, which vanishes at the touch of a cigarette.", affordances: [gettable], size: tiny, emoji: 🧾, text: "$5,000, the Kid, in six."}
  - {name: wall safe, description: "A round door the size of a dinner plate, dusted grey with fingerprint powder.", affordances: [container], size: medium, emoji: 🔐, properties: [openable], contents: [roll of film, diamond bracelet, bundle of banknotes]}
  - {name: diamond bracelet, description: "An inch-wide band of baguettes in platinum, reported stolen last year and paid out on.", affordances: [gettable, wearable], size: tiny, emoji: 💎}
  - {name: insurance policy, description: "Engraved like a banknote, and only five weeks old.", affordances: [gettable], size: small, emoji: 📜, text: "The sum assured shall be doubled where death is by violence at the hands of a stranger."}
  - {name: mink coat, description: "Square-shouldered and nearly black, with harbour mud on the hem.", affordances: [gettable, wearable], size: medium, emoji: 🧥, properties: {smell: "Tuberoses."}}
  - {name: cargo crane, description: "A lattice jib on four legs, with a cabin like a sentry box.", affordances: [], size: huge, emoji: 🏗️}
  - {name: docker's hook, description: "A steel claw with a crosswise handle, shaped by use to one man's grip.", affordances: [gettable, weapon], size: small, emoji: 🪝}
  - {name: ransom satchel, description: "A cheap pigskin bag, bought for the occasion. The price is still on it.", affordances: [gettable, container], size: medium, emoji: 💼, properties: [openable], contents: [bundle of banknotes, newspaper]}
  - {name: drop ladder, description: "Twelve rusty rungs on a slide, held up by a hook.", affordances: [], size: large, emoji: 🪜, properties: [lever]}
  - {name: roll of film, description: "Eight negatives. Held up to the light, they show a well-known judge being handed a parcel.", affordances: [gettable], size: tiny, emoji: 🎞️}
