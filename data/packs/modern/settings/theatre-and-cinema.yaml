setting:
  name: Theatre and Cinema
  description: An old playhouse, front of house and backstage, with a cinema built into its upper circle.
  entrance: Theatre Entrance
  near: [high-street, downtown, restaurant]
  keys:
    pass door key: It opens the one door between the audience's half of the building and the actors'.
    dressing room key: On a wooden star, with most of the glitter gone.
    projection box key: Threaded on a loop of film leader that counts down from eight.
    prop key: A foot long and made to be seen from the gallery. It turns out to be real.
  doors:
    pass door: Sheet iron, hung on a slope so that it shuts itself.
    padded door: Quilted in red leatherette, with a porthole and a brass push plate.
    dock door: Twenty feet high and four wide, for scenery to go through edgeways.
  themes:
    - a theatre
    - a cinema
    - a haunted theater
    - backstage on opening night
    - an old movie palace
    - the leading lady is murdered in the second act
    - a Broadway musical
    - an abandoned movie theater
    - a West End playhouse
    - the understudy's big chance
    - a cursed production of Macbeth
    - a projectionist finds a lost film
    - a midnight horror double feature
    - amateur dramatics where everything goes wrong
    - a character steps out of the screen
    - a Christmas pantomime
    - saving the town's last picture house
    - popcorn and a first date in the back row
    - the prop gun was loaded
    - a ballet company in rehearsal
    - a modern opera house
    - a stage magician's assistant really vanishes
    - an arthouse film festival
    - auditions
    - a single-screen cinema in Mumbai
    - working as an usher at the multiplex
    - a phantom in the flies
    - a touring company of feuding actors
    - a red-carpet premiere
    - locked in after the last showing
  loose:
    - a concert hall
    - a drive-in
    - a drama school
    - a puppet theatre
    - a ballet academy
    - a video rental shop
    - a costume hire warehouse
    - a film archive
    - a music conservatoire
    - an awards ceremony
    - a television talent contest
locations:
  - name: Theatre Entrance
    description: An iron and glass marquee juts over the pavement, edged with three hundred bulbs. Above it the front is all terracotta masks and garlands. A poster case is fixed to each side of the doors, one for the stage and one for the screen.
    life: A queue for returns stretches to the corner, and a busker is working along it.
    background: It has been a music hall, a picture palace and for nine years a carpet warehouse. The masks were found again behind aluminium cladding.
    moods:
      abandoned: Enough letters have dropped off the front to leave LO ED FOR EPAIRS.
      festive: Searchlights cross overhead, and a limousine is letting out one long leg.
      snowbound: A strip saying TONIGHT AS USUAL has been pasted up, above a pavement with no footprints.
    scenery: {masks: Comedy has a pigeon's nest in its mouth., bulbs: They are wired in threes so as to chase each other.}
    indoors: false
    level: 0
    look: street
    tags: [entrance, marquee, front, street, theater, movie house]
    neighbors: [Foyer, Alley, Side Street]
    characters: [critic, film buff, tourist]
    objects: [marquee, poster case, marquee letter, ticket stub, stepladder]
  - name: Foyer
    description: Red carpet flows down a double staircase and out to the doors, between gilt mirrors. The box office is a mahogany cage with one arched window. Opposite, a popcorn machine has been fitted into what was a fireplace.
    life: A bell is ringing for three minutes, and people are finishing drinks that they have only just been given.
    background: The gallery had its own door round the side and its own stone stairs, so that the classes need never meet.
    moods:
      abandoned: The carpet squelches, and toadstools are coming up through the pattern.
      flooded: Programmes and paper cups turn slowly at the foot of the stairs.
      festive: The first-night party has filled both staircases, and everyone is calling everyone else marvellous.
    scenery: {staircase: It was designed for being seen on., mirrors: Tinted faintly pink to put the public in a good mood.}
    indoors: true
    level: 0
    look: carpet
    tags: [lobby, box office, tickets, concessions, popcorn, front of house]
    neighbors: [Theatre Entrance, Auditorium, Circle Stairs, Toilets, Office, Café]
    characters: [house manager, usher, critic]
    objects: [box office, popcorn machine, programme, bag of toffees, lost property box]
  - name: Auditorium
    description: Nine hundred tip-up seats slope down towards a gilded proscenium, under balconies bulging with plaster cherubs. A crystal chandelier hangs from the middle of a painted sky. Some of the cheaper places are squarely behind a pillar.
    life: There is a sound like a wood full of starlings, which sinks as the lights do.
    background: The architect built eighty theatres by rule of thumb, and a whisper carries in all of them. Seat G13 is never sold.
    moods:
      abandoned: The sky has fallen into the stalls in slabs, and real sky shows through the laths.
      haunted: In the empty house one seat is down, and from it comes slow applause.
      burnt: Rows of iron seat frames stand in the ash, still facing the front.
    scenery: {cherubs: Plaster and horsehair. One holds a loudspeaker., proscenium: "Thirty feet wide, with the muses up the sides.", pillar: The paint is worn on both sides by leaning heads.}
    indoors: true
    level: 0
    look: carpet
    tags: [stalls, seats, audience, house, theater, hall]
    neighbors: [Foyer, Orchestra Pit, Stage, Circle Stairs]
    characters: [director, usher, critic, lady in row G]
    objects: [tip-up seats, crystal chandelier, programme, ticket stub, director's notes]
  - name: Royal Box
    description: Four gilt chairs stand in a velvet-lined alcove, almost over the footlights. It has its own coat hooks and a bell push. From here you can see half of the stage, and the whole audience can see you.
    life: The rail is warm from the lamps below, and you can watch an actor in the wings eating a banana.
    background: Royalty came once, and left at the interval. The private lavatory has been kept ready ever since.
    moods:
      abandoned: The drapes have torn from their rings under the weight of their own dust.
      haunted: A pair of long gloves lies on the rail, still holding the shape of the hands.
    scenery: {chairs: Spindly and of four different heights., alcove: One panel of the lining is hinged.}
    indoors: true
    level: 1
    look: carpet
    tags: [box, private box, balcony, loge, VIP]
    neighbors: [Circle Stairs, Cinema]
    characters: [critic, house manager]
    objects: [bell push, opera glasses, diamond bracelet, programme, bottle of wine]
  - name: Orchestra Pit
    description: A black trench runs under the lip of the stage, roofed at the back so low that the basses must stand at the front. Each music stand has a hooded lamp. An upright piano is wedged by the conductor's box, beneath a net.
    life: An oboe gives an A, and the brass put down their magazines.
    background: It was dug for thirty players, and the present show makes do with seven. The net went up after an incident with a sword.
    moods:
      abandoned: The piano's keys have swollen into one uneven ridge.
      flooded: Being the lowest place, it has filled first, and a cello is afloat.
    scenery: {net: It has caught a shoe and some paper snow., box: The rail behind it is worn by one man's back.}
    indoors: true
    level: -1
    look: timber
    tags: [pit, orchestra, band, musicians, conductor, music]
    neighbors: [Auditorium, Trap Room]
    characters: [musical director, theatre cat]
    objects: [music stand, upright piano, baton, band part, violin]
  - name: Stage
    description: The boards slope gently towards the house, and are stuck all over with scraps of coloured tape. A painted backdrop of a forest hangs at the rear and the red curtain at the front. Near the centre are the outlines of a trapdoor.
    life: The light is like a wall, and beyond it something large is breathing and unwrapping sweets.
    background: The slope is one in twenty-four, and anything round that is dropped ends up in the pit. One bare lamp is always left on when the building is empty.
    moods:
      abandoned: The last set is still standing, with a meal of plaster food on the table.
      night: A single caged bulb burns on a pole in the middle of the boards.
      haunted: A spotlight is following someone slowly across the empty stage.
    scenery: {tape: "Each colour is a different act, and each corner a chair.", boards: Painted black so often that they are slightly soft.}
    indoors: true
    level: 0
    look: timber
    tags: [stage, set, boards, performance, play, spotlight, curtain]
    neighbors: [Auditorium, Wings, Trap Room]
    characters: [leading lady, old actor, director, lady in row G]
    objects: [painted backdrop, red curtain, trapdoor, ghost light, script, bouquet of roses]
  - name: Wings
    description: Tall black drapes hang one behind another, with the raw backs of the scenery braced between them. The prompt desk is tucked against the wall. A props table is covered in brown paper, with the shape of each thing drawn round it.
    life: In the blue gloom a king is being helped out of his trousers in eleven seconds.
    background: If you can see the audience, they can see you. Whistling is forbidden, since it was once the signal to drop things.
    moods:
      abandoned: The drapes come apart like wet paper at a touch.
      burnt: The iron curtain came down as it should, and everything on this side of it is gone.
      night: Dabs of luminous tape hang in the dark, marking edges.
    scenery: {drapes: They are called legs., scenery: Stencilled on the back with the names of three earlier plays.}
    indoors: true
    level: 0
    look: timber
    tags: [backstage, offstage, prompt corner, props, stage manager]
    neighbors: [Stage, Fly Floor, Backstage Corridor, Loading Bay]
    characters: [stage manager, understudy, stagehand]
    objects: [prompt desk, props table, thunder sheet, duct tape, torch, fire extinguisher]
  - name: Fly Floor
    description: A gallery of planks clings to the side wall, thirty feet above the stage. Fifty hemp lines come down to the pin rail, each with its label. Out in the void hang forests and ballrooms, edge on, a few inches apart.
    life: A red cue light comes on, and a rope begins to hiss through a pair of gloves.
    background: The first flymen were sailors, and the knots have not changed. Pockets are emptied at the foot of the ladder.
    moods:
      abandoned: A line has parted, and a palace hangs by one corner.
      haunted: One rope is taut and turning a little, and its label says SPARE.
      snowbound: Real snow is coming through the smoke vent and falling on the stage, less convincingly than the paper.
    scenery: {lines: "Act Two Sky, Border, Moon, DO NOT TOUCH.", planks: You can see the tops of heads between them.}
    indoors: true
    level: 1
    look: timber
    tags: [flies, catwalk, rigging, fly loft, ropes, lighting, grid]
    neighbors: [Wings, Roof]
    characters: [stagehand, theatre cat]
    objects: [pin rail, follow spot, sandbag, cut rope, bag of paper snow, work gloves]
  - name: Trap Room
    description: A forest of posts holds up the stage, with the wooden drums of old machinery between them. The star trap stands in its guides like a guillotine. Whatever was too good to throw away has been pushed in round it, including a prop hamper.
    life: Heels drum just above your head, and dust comes down in lines.
    background: Four men on the counterweights could shoot a demon six feet into the air. It was stopped after the leaves once failed to open.
    moods:
      abandoned: Dry rot has hung the joists with white curtains.
      flooded: A buried river has come back, and a plywood swan is riding on it.
      haunted: Overhead, on the locked stage, someone is going through a tap routine.
    scenery: {posts: Padded with old carpet at the height of the forehead., drums: They once made the waves go.}
    indoors: true
    level: -1
    dark: true
    look: brick
    tags: [understage, basement, props store, trapdoor, machinery, cellar]
    neighbors: [Stage, Orchestra Pit, Backstage Corridor, Boiler Room]
    characters: [stagehand, theatre cat, rat]
    objects: [star trap, prop hamper, pantomime horse, old playbill, hammer]
  - name: Dressing Room
    description: A make-up mirror framed in caged bulbs runs above a shelf scarred with cigarette burns. Cards are tucked in all round its edge. There is a chaise longue with a broken spring, and over the door a loudspeaker.
    life: The loudspeaker is muttering the first act, and the air is sticky with hairspray.
    background: This is Number One, being nearest to the stage. Everyone who has had it has signed the underside of the drawer.
    moods:
      abandoned: First-night flowers stand in every jar, as brown as tobacco.
      haunted: Words are appearing on the glass in greasepaint, and they are your next line.
      festive: There is no room to sit for bouquets, and a cork has just hit the ceiling.
    scenery: {cards: Every one says darling., loudspeaker: Its volume knob has been removed so that no one can claim not to have heard.}
    indoors: true
    level: 0
    look: timber
    tags: [dressing room, star, make-up, actors, mirror, backstage]
    neighbors: [Backstage Corridor, Wardrobe]
    characters: [leading lady, wardrobe mistress, understudy]
    objects: [make-up mirror, chaise longue, make-up box, wig, anonymous note, bouquet of roses]
  - name: Wardrobe
    description: Two tiers of costumes hang in order of century round a room with one skylight. A sewing machine stands at the end of the cutting table. The dressmaker's dummy has been padded out to the figure of the present star.
    life: Forty shirts are going round in the dryer, and an iron gasps.
    background: Each garment has the names of its wearers inked in the neck. One doublet has been in use since before the first war.
    moods:
      abandoned: The hangers hold only seams and sequins.
      burnt: All that is left on the rails is the wire of the crinolines.
    scenery: {costumes: "Close to, the ermine is cotton wool and the chain mail is string.", table: A yard measure is let into its edge.}
    indoors: true
    level: 1
    look: timber
    tags: [costumes, costume shop, wardrobe, sewing, wigs, disguise]
    neighbors: [Dressing Room, Backstage Corridor]
    characters: [wardrobe mistress, understudy]
    objects: [sewing machine, dressmaker's dummy, velvet cloak, half mask, scissors, washing machine]
  - name: Green Room
    description: The walls are cream. A sofa from one play and armchairs from two others are drawn up round a table of unfinished crosswords. By the stage door hatch hangs the call board, with a peg for each of the company.
    life: A corpse and its murderer are sharing a flask and listening for their cue.
    background: There are six explanations of the name, and the older actors will give you all of them.
    moods:
      abandoned: One peg is still at IN.
      snowbound: The company has given up on getting home, and is asleep under the cloaks from Act One.
      night: A tap drips on a tower of mugs.
    scenery: {crosswords: Done four clues at a time between entrances., hatch: Letters wait there for actors who left years ago.}
    indoors: true
    level: 0
    look: carpet
    tags: [greenroom, stage door, actors' lounge, cast, rehearsal, backstage]
    neighbors: [Backstage Corridor, Alley]
    characters: [old actor, understudy, musical director, theatre cat]
    objects: [call board, sofa, kettle, throat lozenges, script, newspaper review]
  - name: Cinema
    description: The old upper circle has been walled off and given a silver screen, with ruched curtains that rise in scallops. The rake is as steep as a ladder. In the back row each love seat is made for two, without an arm between.
    life: A beam full of dust swings overhead, and sixty faces change colour together.
    background: In its best year it sold a million tickets. During quiet scenes the play can be heard through the wall.
    moods:
      abandoned: The screen has been slashed, and one great loudspeaker looks out through the gap.
      haunted: The film shows this room from the front, with you in it, and someone in the seat behind.
      night: The credits have run out, and one person has not moved.
    scenery: {curtains: "Peach satin, stained by fifty years of smoke.", row: The floor there takes hold of your shoes.}
    indoors: true
    level: 1
    look: carpet
    tags: [movie theater, screen, movies, screening room, film, picture house]
    neighbors: [Circle Stairs, Projection Room]
    characters: [usher, film buff, teenager]
    objects: [silver screen, love seat, tub of popcorn, 3D glasses, ticket stub, ice cream tray]
  - name: Projection Room
    description: A concrete cell has four small ports in one wall, each with a steel shutter held up by a fusible link. The film projector is as big as a horse. Behind it are the rewind bench and a film cabinet with a chimney of its own.
    life: The machine purrs, and the dialogue arrives tiny and late from the other side of the glass.
    background: The old stock could burn under water, so the room was built to contain a fire and the operator with it. A digital box now does most days.
    moods:
      abandoned: Film lies knee deep on the floor in brittle curls, and smells of vinegar.
      burnt: All four shutters have dropped, and the walls are glazed black.
      night: The tail of a reel is going round and round, slapping the casing.
    scenery: {ports: The glass of one has a greasy mark from a forehead., shutter: It would fall in a second.}
    indoors: true
    level: 2
    look: concrete
    tags: [projection booth, projector, booth, reels, film, box]
    neighbors: [Cinema, Roof]
    characters: [projectionist, film buff]
    objects: [film projector, rewind bench, film cabinet, projectionist's log, cup of coffee]
  - name: Circle Stairs
    filler: true
    description: A carpeted stair curves up between signed photographs, with a brass rod to every tread. A pointing hand is painted at each turn.
    life: Latecomers are being held here until a suitable moment.
    background: The carpet gets thinner with each flight, in step with the prices.
    moods:
      abandoned: The rods have been stolen, and the carpet has slid into a heap at the bottom.
    scenery: {photographs: Chins on fists. You have heard of none of them., hand: It has a lace cuff.}
    indoors: true
    level: 1
    look: carpet
    tags: [stairs, staircase, landing, dress circle, balcony]
    neighbors: [Foyer, Royal Box, Cinema]
    characters: [usher]
    objects: [film poster, ticket stub]
  - name: Backstage Corridor
    filler: true
    description: Brick painted brown to the shoulder and cream above turns several corners, with a white arrow at each. Hooped skirts have polished both walls.
    life: A calm voice from the ceiling gives the company five minutes.
    background: The arrows were added after a visiting Hamlet came out in the street.
    moods:
      abandoned: A rail of costumes has been left across the way like a queue.
    scenery: {arrow: "TO STAGE, it says, and under that QUIET.", walls: There is a smear of greasepaint at every corner.}
    indoors: true
    level: 0
    look: brick
    tags: [corridor, passage, backstage, stage door]
    neighbors: [Wings, Dressing Room, Green Room, Wardrobe]
    characters: [stage manager]
    objects: [fire alarm, old playbill]
characters:
  - name: leading lady
    article: the
    description: A small woman in a kimono and a wig cap, who looks tall from any distance over ten feet.
    persona: I am sick in a bucket before every entrance, and have been for thirty years. I have never missed a performance. That girl knows my lines, and I can feel her knowing them.
    topics: {understudy: So sweet. She keeps bringing me things to eat., note: One gets them. This one knew which stair I take., critic: I never read him. He said I was brave.}
    emoji: 🎭
    carrying: [throat lozenges, anonymous note]
    wearing: [diamond bracelet]
  - name: old actor
    description: A ruined, handsome man with a voice like a cello, and a rim of orange behind each ear.
    persona: I have died eleven hundred times, dear boy, and twice in Hull. I'm killed early in this one and can catch the ten past nine. Learn the lines and keep your wallet on you.
    topics: {superstitions: We do not name the Scottish play. Go out and turn round three times., lines: I have some on the mantelpiece and the rest in my hat., ghost: She walked out of my Lear.}
    emoji: 🧓
    carrying: [script]
    wearing: [velvet cloak]
  - name: understudy
    description: A watchful young woman dressed as a maid, whose lips move whenever the star is speaking.
    persona: I say the carriage is here, and that's my evening. Two hundred and six performances and she's never had so much as a cold. I don't wish her any harm, I just picture it.
    topics: {part: I'd take the letter scene much faster., leading lady: She calls me Thing., trapdoor: I only asked how it worked. Anyone might ask.}
    emoji: 🤞
    carrying: [script, apple]
  - name: director
    description: A man in a long scarf who has not slept since Sunday, and has tried the view from every seat.
    persona: That was wonderful, and now let's do it completely differently. I've set it in an abattoir, but lightly. After tonight they won't need me, and I can't bear it.
    topics: {play: It's about grief. The author thinks it's a comedy., rehearsal: The dress was a catastrophe. I am told that's lucky., actors: Praise them first. They can't hear anything until you have.}
    emoji: 🧣
    carrying: [director's notes, cup of coffee]
  - name: stage manager
    description: A woman all in black with one ear covered by a headset, who never raises her voice and is always obeyed.
    persona: Nothing happens until I say go, so I spell that word in conversation. I have four hundred and twelve cues. If you have noticed me then something is wrong.
    topics: {props: If it isn't yours don't touch it. Someone has moved the dagger twice., revolver: I load the blanks myself and I keep the key round my neck., half hour: It's called thirty-five minutes before. Don't ask.}
    emoji: 🎧
    carrying: [prompt book, torch]
  - name: stagehand
    description: A silent, bearded man in black shorts, with a spanner tied to his belt by a length of sash cord.
    persona: I've worked on sixty plays and I've only seen the tops of them. If I shout heads, don't look up. We'll have all this in a lorry by two on Sunday morning.
    topics: {rope: Hemp frays when it goes. That one's as clean as a carrot., sandbag: Fifty pounds. It came down right on her mark., ghost light: It's so you don't walk into the pit. That's the reason I give.}
    emoji: 🛠️
    stays: [night]
    carrying: [spanner, duct tape]
    wearing: [work gloves]
  - name: wardrobe mistress
    description: A stout woman with a pincushion on her wrist and a row of threaded needles in her front.
    persona: They all lie about their waists, so I add two inches and sew in the label they asked for. I've seen the great names of our stage in their socks. Nobody eats in my costumes.
    topics: {blood: Syrup and colouring and a drop of soap. What was on that cuff wasn't mine., quick change: Magnets. And they must stand still and not help., cloak: It goes missing on Fridays and comes back damp.}
    emoji: 🪡
    carrying: [tape measure, scissors]
  - name: musical director
    description: A thin woman in a tailcoat and, below the level of the rail, pyjama trousers.
    persona: I play with one hand and conduct with my eyebrows. The singer is always right, especially when she has left out a verse. The public knows me as the back of a head.
    topics: {band: The trombone has learned Portuguese during this run., leading lady: We take it down a tone on matinées and don't tell her., piano: Bottom F sticks. I've rewritten the show round it.}
    emoji: 🎼
    carrying: [baton, band part]
  - name: house manager
    description: A plump man in a dinner jacket gone green at the seams, with a clicker concealed in his palm.
    persona: I have nine hundred guests every night and eleven ladies' lavatories. I can empty this building in three minutes without anyone feeling hurried. We live on the ice creams.
    topics: {tickets: "There's always something. Can you bear a pillar?", fire: If you hear that Mr Sands is in the foyer then walk to the door., seat G13: We keep it off the plan. People who had it used to complain of the cold lap.}
    emoji: 🤵
    stays: [night]
    carrying: [programme, bunch of keys]
  - name: usher
    description: A student in a waistcoat and a clip-on tie, who can walk backwards down steps in the dark.
    persona: I've seen the first ten minutes of that film ninety times. I know when to open the doors by the music. You would not believe what people leave under a seat.
    topics: {seats: Second on the left and mind the step., popcorn: The tub costs us more than what's in it., back row: I cough first. Then I use the torch.}
    emoji: 🔦
    carrying: [torch, ice cream tray]
  - name: projectionist
    description: A pallid old man in a brown overall, who handles everything by its edges.
    persona: Watch the top right corner, and when you see the second dot I change machines. Forty-eight years, and I've never shown a white screen. Now they send it on a thing like a sandwich box.
    topics: {projector: She's older than I am and in better oil., unlabelled reel: I ran it once. It's this street and everybody in it is looking at the camera., nitrate: If it's gone sticky don't drop it. Don't even be rude to it.}
    emoji: 📽️
    stays: [night]
    carrying: [film splicer, projectionist's log]
  - name: critic
    description: A dry woman in an aisle seat's worth of coat, who can write in the dark without looking down.
    persona: I go five nights a week hoping to be astonished. It has happened nine times. I am not running away at the end, I have until eleven to file.
    topics: {review: I have the first sentence. I had it in the taxi., leading lady: I was in love with her for one matinée in my youth. She has been paying for it since., play: There is a very good sofa.}
    emoji: 🖋️
    carrying: [notebook, opera glasses]
  - name: film buff
    description: A soft, pale man with a carrier bag, who sits in the third row and stays to the end of the credits.
    persona: This is my four thousand and sixth, not counting shorts. It isn't the same without the scratches. I was married once, during a season of westerns.
    topics: {lost film: Three-quarters of the silents are gone. They turn up in places just like this., poster: That's the withdrawn one. It would buy you a flat., talking: I've had people removed.}
    emoji: 🎞️
    carrying: [ticket stub, bag of toffees]
  - name: theatre cat
    description: A large black tom with a dusting of face powder along one side.
    persona: I have appeared in eleven productions, none by arrangement. I enter during the quiet scene and wash. My notices are always the best.
    speaks: false
    emoji: 🐈‍⬛
    stays: [abandoned, night]
    carrying: []
  - name: lady in row G
    article: the
    description: A woman in a beaded evening dress, lit as if by footlights from below. She smells faintly of violets and gas.
    persona: I was to have opened on the Monday. I had one speech that I knew would make my name, and the iron came down on the Saturday. I watch everyone else, and I am afraid I give notes.
    topics: {speech: I need only someone to give me the cue. It is Who is there., seat: It has the best view of the spot where I was standing., company: I appear only to the ones who are going to run.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [old playbill]
objects:
  - {name: marquee, description: "Milk-glass panels with rails across them, on which the title is hung a letter at a time.", affordances: [], size: huge, emoji: 🎪}
  - {name: poster case, description: "A shallow brass-framed cupboard lined with green felt and a great many staples.", affordances: [container], size: large, emoji: 🖼️, properties: [openable], contents: [film poster, newspaper review]}
  - {name: film poster, description: "A painted woman faints in the arms of something from a lagoon. It has never been folded.", affordances: [gettable], size: medium, emoji: 🎬, text: "IT ROSE FROM THE DEEP TO CLAIM A BRIDE! A nurse will be in attendance."}
  - {name: marquee letter, description: "A red plastic 3, which has spent most of its life backwards as an E.", affordances: [gettable], size: small, emoji: 🔤}
  - {name: ticket stub, description: "Half a pink ticket, soft from being rolled between finger and thumb.", affordances: [gettable], size: tiny, emoji: 🎟️, text: "STALLS G13. The price is in a coinage that has been withdrawn."}
  - {name: box office, description: "Room for one person and a heater, with a brass dish under the window and pigeonholes behind.", affordances: [container], size: huge, emoji: 🎫, properties: [openable], contents: [cash box, programme, envelope]}
  - {name: popcorn machine, description: "A glass case with a tipping kettle, filmed inside with yellow oil.", affordances: [container], size: large, emoji: 🍿, properties: [device], contents: [tub of popcorn, metal scoop]}
  - {name: metal scoop, description: "Perforated, so that the unpopped ones fall through.", affordances: [gettable], size: small, emoji: 🥄}
  - {name: tub of popcorn, description: "The medium size, which is as big as a waste-paper basket.", affordances: [gettable, food], size: small, emoji: 🍿, fresh: true}
  - {name: programme, description: "Twenty pages of advertisements for private schools, with the cast in the middle.", affordances: [gettable], size: small, emoji: 📖, text: "The action takes place in a country house and a wood. There will be one interval. A gunshot is heard in Act Two."}
  - {name: bag of toffees, description: "Each is wrapped in the loudest material known.", affordances: [gettable, food], size: tiny, emoji: 🍬}
  - {name: tip-up seats, description: "Red plush on iron standards, spaced for a shorter generation.", affordances: [], size: huge, emoji: 💺, article: some, properties: [seat]}
  - {name: crystal chandelier, description: "A ton of glass on one cable, let down by a winch each summer for washing.", affordances: [], size: huge, emoji: ✨}
  - {name: director's notes, description: "A pad written on in the dark, with several lines on top of each other.", affordances: [gettable], size: small, emoji: 🗒️, article: some, text: "Faster. Why hat? LOUDER. Cut the dog. Who is the woman in beads, and can we keep her?"}
  - {name: bell push, description: "An ivory button in a brass rose. It rings in a pantry that was bricked up long ago.", affordances: [], size: tiny, emoji: 🔘, properties: [lever]}
  - {name: opera glasses, description: "Mother-of-pearl, on a folding handle. They are strong enough to show the join of a wig.", affordances: [gettable], size: small, emoji: 🔭, article: some}
  - {name: diamond bracelet, description: "It looks dull beside the paste ones, being real.", affordances: [gettable, wearable], size: tiny, emoji: 💎}
  - {name: music stand, description: "Black steel, with a ledge for a pencil and a blue gel taped over its lamp.", affordances: [surface], size: large, emoji: 🎼, contents: [band part, baton]}
  - {name: upright piano, description: "Its front has been taken off for volume, and there is a row of mug rings along the top.", affordances: [], size: large, emoji: 🎹}
  - {name: baton, description: "A white stick with a cork bulb, splinted with tape.", affordances: [gettable], size: small, emoji: 🪄}
  - {name: band part, description: "Second trumpet, hired, and annotated by everyone who has had it.", affordances: [gettable], size: small, emoji: 🎵, text: "Tacet 22 minutes. Pub is left out of stage door. Be back by the scream."}
  - {name: violin, description: "Its player's second best, kept for pits, with a scuff on the scroll from the ceiling.", affordances: [gettable], size: medium, emoji: 🎻}
  - {name: painted backdrop, description: "Forty feet of canvas. From here the trees are only slaps of purple and green.", affordances: [], size: huge, emoji: 🌳}
  - {name: red curtain, description: "Half a ton of velour with a chain in the hem, and a peephole worn at eye level.", affordances: [], size: huge, emoji: 🎭}
  - {name: trapdoor, description: "A two-foot square that booms when it is stepped on. The bolts are underneath.", affordances: [], size: large, emoji: 🕳️}
  - {name: ghost light, description: "A bulb in a wire cage, on an old microphone stand with a battery taped to the base.", affordances: [gettable], size: medium, emoji: 💡, properties: [light]}
  - {name: script, description: "Dog-eared, with one part picked out in yellow and nobody else's read.", affordances: [gettable], size: small, emoji: 📑, text: "LADY ANNE: Who is there? (The lamp goes out. A shot.) In the margin: count three, THEN fall."}
  - {name: bouquet of roses, description: "Two dozen, with the thorns taken off for throwing. The same bunch is presented all week.", affordances: [gettable], size: medium, emoji: 🌹, fresh: true}
  - {name: prompt desk, description: "A sloping shelf under a bank of red and green switches, with a stopwatch on a nail.", affordances: [surface], size: large, emoji: 🎛️, properties: [device], contents: [prompt book, stage revolver]}
  - {name: prompt book, description: "The play on the left-hand pages, and everything that really happens on the right.", affordances: [gettable], size: small, emoji: 📒, text: "Lights 88, sound 31, flies 9, GO. A further cue has been added in ink. The book is only ever marked in pencil."}
  - {name: stage revolver, description: "A real one with a plug in the barrel, for firing blanks. There are bright scratches round the plug.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: props table, description: "An empty outline on it is enough to stop a stage manager's heart.", affordances: [surface], size: large, emoji: 🗡️, contents: [trick dagger, plaster skull, bottle of stage blood, decanter of cold tea]}
  - {name: trick dagger, description: "The blade slides up into the handle, nearly every time.", affordances: [gettable, weapon], size: small, emoji: 🗡️}
  - {name: plaster skull, description: "Its jaw is wired on, and its crown is brown from being addressed.", affordances: [gettable], size: small, emoji: 💀}
  - {name: bottle of stage blood, description: "Arterial shade, washable, and flavoured with peppermint.", affordances: [gettable], size: tiny, emoji: 🩸}
  - {name: decanter of cold tea, description: "It has played whisky, brandy and, with more water, sherry.", affordances: [gettable, drink], size: small, emoji: 🥃, fresh: true}
  - {name: thunder sheet, description: "Eight feet of thin iron hung from a beam, with two handles at the bottom.", affordances: [], size: large, emoji: ⛈️, properties: {sound: "A far-off mutter, whenever anyone walks past."}}
  - {name: pin rail, description: "A baulk of pine set with iron cleats, each holding a figure of eight and several hundredweight.", affordances: [], size: huge, emoji: 🪢, properties: [lever]}
  - {name: follow spot, description: "A black cannon on a swivel, with a sight made from a coat hanger.", affordances: [], size: large, emoji: 🔦, properties: [device]}
  - {name: sandbag, description: "A canvas pear with an iron ring at the neck, leaking a thin thread.", affordances: [gettable, weapon], size: medium, emoji: 💰}
  - {name: cut rope, description: "A yard of hemp, with two strands sliced and the third left to go by itself.", affordances: [gettable], size: small, emoji: 🪢}
  - {name: bag of paper snow, description: "Swept up and used again nightly, so that it now includes hairpins and a screw.", affordances: [gettable], size: medium, emoji: ❄️}
  - {name: star trap, description: "A platform the size of a tea tray, below a ring of leather-hinged wooden petals.", affordances: [], size: huge, emoji: ⭐, properties: [lever]}
  - {name: prop hamper, description: "Creaking wicker with rope handles, and the name of a company that went broke on tour.", affordances: [container], size: large, emoji: 🧺, properties: [openable], contents: [tin crown, stage sword, rubber chicken, magic lamp]}
  - {name: tin crown, description: "Set with wine gums, varnished. It has been padded to fit many kings.", affordances: [gettable, wearable], size: small, emoji: 👑}
  - {name: stage sword, description: "Blunt aluminium, notched in the same five places by the same fight.", affordances: [gettable, weapon], size: medium, emoji: ⚔️}
  - {name: rubber chicken, description: "Plucked, perished at the neck, and listed on the inventory as essential.", affordances: [gettable], size: small, emoji: 🐔}
  - {name: magic lamp, description: "A gilded gravy boat with a tube in the spout for the smoke.", affordances: [gettable], size: small, emoji: 🪔}
  - {name: pantomime horse, description: "Spotted felt in two halves, with a string inside for working the eyelashes.", affordances: [gettable, wearable], size: medium, emoji: 🐴}
  - {name: old playbill, description: "A long, narrow sheet in nine typefaces, scorched along one edge.", affordances: [gettable], size: small, emoji: 📜, text: "MONDAY NEXT, first appearance on any stage of MISS VIOLET ASHE. A slip pasted across says POSTPONED."}
  - {name: make-up mirror, description: "Twenty bare bulbs surround it, and it has never told anyone a kind thing.", affordances: [], size: large, emoji: 🪞, properties: [device]}
  - {name: chaise longue, description: "Retired from a farce, with a towel over the end where the heads go.", affordances: [], size: large, emoji: 🛋️, properties: [seat]}
  - {name: make-up box, description: "A black tin with a lock. It is bad luck to tidy it, and it has had good luck for years.", affordances: [gettable, container], size: small, emoji: 💄, properties: [openable], contents: [stick of greasepaint, false moustache]}
  - {name: stick of greasepaint, description: "Number nine, a brick red, in a peeled-back wrapper of gold paper.", affordances: [gettable], size: tiny, emoji: 🖍️}
  - {name: false moustache, description: "Knotted hair by hair on lace, and crusty with old gum.", affordances: [gettable, wearable], size: tiny, emoji: 🥸}
  - {name: wig, description: "Auburn ringlets, with a tiny microphone hidden in the parting.", affordances: [gettable, wearable], size: small, emoji: 👩‍🦰}
  - {name: anonymous note, description: "Made of letters cut from the theatre's own programme.", affordances: [gettable], size: tiny, emoji: ✉️, text: "BREAK A LEG. I MEAN IT."}
  - {name: sewing machine, description: "An industrial one that will go through four layers of brocade or a finger.", affordances: [], size: large, emoji: 🧵, properties: [device]}
  - {name: dressmaker's dummy, description: "Headless, on one leg, with rather more pins in it than the work requires.", affordances: [], size: large, emoji: 👗}
  - {name: velvet cloak, description: "Black, lined with scarlet, with pennies sewn in the hem to make it swirl.", affordances: [gettable, wearable], size: medium, emoji: 🧛}
  - {name: half mask, description: "White leather, moulded to a cheekbone, and dark inside with sweat.", affordances: [gettable, wearable], size: small, emoji: 🎭}
  - {name: call board, description: "Green baize criss-crossed with tape, and always read with a sinking heart.", affordances: [], size: large, emoji: 📌, text: "Understudy call 2 p.m. Whoever is whistling on the fly floor, stop. The management regrets that the run will end on Saturday."}
  - {name: throat lozenges, description: "Small, black and tasting of tar, in a flat tin.", affordances: [gettable, food], size: tiny, emoji: 💊, article: some}
  - {name: newspaper review, description: "One column, with a single word ringed for use outside.", affordances: [gettable], size: tiny, emoji: 📰, text: "It is EXTRAORDINARY that anyone thought this worth putting on."}
  - {name: silver screen, description: "Close to, it is grey plastic, pricked all over with pinholes to let the sound through.", affordances: [], size: huge, emoji: 🎬}
  - {name: love seat, description: "Its plush is balder than any other in the house, and it has the worst view.", affordances: [], size: large, emoji: 💺, properties: [seat]}
  - {name: 3D glasses, description: "White cardboard, with one red eye and one blue.", affordances: [gettable, wearable], size: tiny, emoji: 🕶️, article: some}
  - {name: ice cream tray, description: "It hangs from the neck by a strap, and has a little lamp to show the prices.", affordances: [gettable, wearable], size: medium, emoji: 🍨, properties: [light]}
  - {name: film projector, description: "Grey crackle enamel, with a spool box above and below and a flue going up through the ceiling.", affordances: [], size: huge, emoji: 📽️, properties: {device: true, smell: "Machine oil and scorched dust."}}
  - {name: rewind bench, description: "Two geared spindles, with a pane of frosted glass let into the top between them.", affordances: [surface], size: large, emoji: 🎞️, contents: [film splicer, strip of frames]}
  - {name: film splicer, description: "A small guillotine with pins for the sprocket holes and a roll of clear tape.", affordances: [gettable], size: small, emoji: ✂️}
  - {name: strip of frames, description: "Eight frames of a kiss, cut out on the orders of a watch committee.", affordances: [gettable], size: tiny, emoji: 🎞️}
  - {name: film cabinet, description: "Each reel has its own steel slot with a self-closing flap.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [film reel, unlabelled reel]}
  - {name: film reel, description: "Twenty minutes of a western, on a spool as wide as a dustbin lid.", affordances: [gettable], size: medium, emoji: 🎞️}
  - {name: unlabelled reel, description: "In a rusted can sealed with surgical tape. The word NITRATE shows along the edge of the film.", affordances: [gettable], size: medium, emoji: 🥫}
  - {name: projectionist's log, description: "Every showing for decades, with its length to the minute.", affordances: [gettable], size: small, emoji: 📓, text: "Late show, 94 min. Same print Friday, 94. Saturday, 97. Checked for joins. Did not recognise the last scene."}
