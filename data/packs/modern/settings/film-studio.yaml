setting:
  name: Film Studio
  description: A present-day film studio, with its sound stages, its backlot and a century of leftovers.
  entrance: Studio Gate
  near: [broadcast-station, downtown, luxury-villa]
  keys:
    crew pass: Laminated, with the film's false title on it to mislead the fans.
    trailer key: A flimsy thing on a star-shaped fob.
    dungeon key: Made for a swashbuckler, and by an oversight a real key to a real lock.
    vault key: Tied to an empty film core with a strip of leader.
  doors:
    soundproof door: A foot thick, with a red bulb over it and a handle like a cold room's.
    castle door: Studded oak on this side. It turns out to weigh about as much as a tea tray.
    star's door: The name slides into a holder, and can be slid out again in a moment.
  themes:
    - a film studio
    - a movie set
    - Hollywood
    - a murder on the set of a blockbuster
    - a studio backlot at night
    - a cursed horror film production
    - behind the scenes of a Bollywood musical
    - an extra trying to get noticed
    - the prop gun was loaded
    - a sound stage
    - making a monster movie
    - the leading lady has vanished mid-shoot
    - a stunt double's last job
    - wandering off from the studio tour
    - an abandoned movie lot
    - a tyrannical director's doomed epic
    - faking the moon landing
    - a runner's first day in the film industry
    - a kung fu film shoot in Hong Kong
    - the props come alive after the wrap
    - searching for a lost silent film
    - a low-budget science fiction B movie
    - lights, camera, action
    - a Roman epic being shot outside Rome
    - a special effects workshop
    - a screenwriter pitching to a studio boss
    - a dog who is a movie star
    - a Nollywood production running out of money
    - a fake western town built for the movies
    - a superhero franchise with a leaked script
  loose:
    - a film school
    - a waxworks
    - a music video shoot
    - a film festival
    - a costume hire company
    - a talent agency
    - an awards ceremony
    - a motion capture studio
locations:
  - name: Studio Gate
    description: A stucco arch with wrought-iron gates spans the way in, beside a guard's booth with a striped pole. The water tower stands behind it on four legs, bearing the studio's crest. Handprints are set in the pavement on either side.
    life: A long car is waved through, and the knot of fans at the railings subsides when it proves to hold a lawyer.
    background: The arch has appeared in thirty films, as a prison, an embassy and the gates of heaven. The gates were made higher after a matinee idol's funeral.
    moods:
      abandoned: The poster for the last release has faded to blue, and letters have dropped from the arch.
      festive: Searchlights swing across the sky, and a red carpet runs out to the kerb between walls of photographers.
      snowbound: Real snow has fallen, and the general opinion is that it looks unconvincing.
    scenery: {arch: "Actors touch the left pillar for luck, and have worn a dip in it.", handprints: "The great lovers of the screen had surprisingly small hands.", booth: "Its inside is papered with signed photographs, all to Lou."}
    indoors: false
    level: 0
    look: street
    tags: [gate, entrance, studio, Hollywood, movie lot, arch]
    neighbors: [Stage Alley, Producer's Office, Reception, Car Park]
    characters: [security guard, extra, runner]
    objects: [water tower, golf cart, autograph book, call sheet, lanyard]
  - name: Sound Stage
    description: Quilted walls go up sixty feet around three sides of a drawing room with no ceiling. A film camera stands on a length of track, facing it. The director's chair is set back among the cables, and the carpet is dotted with crosses of coloured tape.
    life: Eighty people are standing perfectly still while one of them moves a lamp an inch.
    background: A good day's work here produces two minutes of film. Under the floor is a tank, boarded over since the swimming musicals.
    moods:
      abandoned: The padding has come down in swags, and the drawing room still waits for its last scene.
      haunted: A bell rings once, the red light comes on, and you find that you dare not move.
      burnt: The set has gone, leaving its real doorknobs lying in a row in the ash.
    scenery: {drawing room: "The fourth wall is on castors, over by the fire exit.", crosses: "Red is for her and blue is for him. His is on a box.", cables: "As thick as eels, and laid in figures of eight.", walls: "Mattresses of grey wadding behind chicken wire."}
    indoors: true
    level: 0
    look: timber
    tags: [set, stage, movie set, film set, filming, studio floor, shoot]
    neighbors: [Stage Alley, Lighting Grid, Green Screen Stage, Make-Up Room]
    characters: [director, cinematographer, leading lady, runner]
    objects: [film camera, director's chair, clapperboard, boom microphone, craft table, megaphone, script]
  - name: Lighting Grid
    description: Plank catwalks hang on chains under the roof of the stage. An arc lamp as big as a dustbin is clamped to the rail, and each rope is tied off to a sandbag. The beams are carved with the names of electricians and their pictures.
    life: The heat of the lamps rises round you, and every whisper on the set below arrives distinctly.
    background: Those who work up here are forgotten for hours together. They have always been the first to know about a divorce.
    moods:
      abandoned: Coloured gels have cracked and fallen, and lie along the planks like autumn leaves.
      haunted: One lamp tilts by itself, and follows something slowly across the empty floor below.
      night: A single bulb has been left on far beneath you, and the chains tick as the roof cools.
    scenery: {catwalks: "They swing a little, a moment after you do.", beams: "The earliest name has a date from before sound.", rope: "One is cut halfway through, on the side away from the walkway."}
    indoors: true
    level: 1
    look: timber
    tags: [catwalk, gantry, rafters, lights, rigging, grid]
    neighbors: [Sound Stage, Roof]
    characters: [gaffer, silent star]
    objects: [arc lamp, sandbag, gaffer tape, work gloves, torch]
  - name: Green Screen Stage
    description: Floor and walls are one seamless, violent green, curved at the join so that there is no telling how far away anything is. A flying rig hangs from the roof over a crash mat. Off to one side stands a wind machine.
    life: A grown man in a spotted leotard is being a dragon, and is asked to do it again with more regret.
    background: It has been nine planets this year. After a day in here, the whole outside world looks pink.
    moods:
      abandoned: Damp has mottled the green, until it looks for the first time like somewhere.
      flooded: A sheet of water doubles the green, and you lose the floor altogether.
      haunted: The monitor shows you standing in a finished landscape, with someone beside you.
    scenery: {walls: "Small orange markers are stuck on them for the computer to hold on to.", join: "Everyone walks up it by accident once.", floor: "It is repainted every night, backwards, towards the door."}
    indoors: true
    level: 0
    look: concrete
    tags: [green screen, special effects, stunts, VFX, motion capture, wires]
    neighbors: [Sound Stage, Creature Shop, Stage Alley]
    characters: [stuntwoman, leading man, director]
    objects: [flying rig, crash mat, wind machine, tennis ball on a stick, motion capture suit]
  - name: Backlot Street
    description: Brownstones, a bank and a corner drugstore line a street that bends at both ends so as to have no distance. Each is one room deep, with scaffolding behind. The fire hydrant is loose, and a rain tower stands over the crossroads.
    life: The same six passers-by are passing by, then going back to where they started.
    background: It has been New York, Chicago and, with different lamp posts, Berlin. The bank has been robbed two hundred times.
    moods:
      abandoned: A facade has fallen flat across the road, and real weeds have joined the wired-on ones.
      burnt: The fronts have burnt away from their scaffolds, and a war film has already asked to book it.
      snowbound: The real drifts have buried the paper ones, which were laid last week at great expense.
    scenery: {brownstones: "Knock on the stone and it sounds like a canoe.", drugstore: "The goods in its window are painted on a board.", scaffolding: "A ladder goes up to each window from which someone must lean."}
    indoors: false
    level: 0
    look: street
    tags: [backlot, facades, city set, fake street, exterior, location]
    neighbors: [Stage Alley, Western Town, Water Tank, Scenery Dock]
    characters: [extra, assistant director, dog star]
    objects: [fire hydrant, rain tower, stunt car, prop newspaper, street lamp, umbrella]
  - name: Western Town
    description: A saloon faces a jail across forty feet of dirt, with a hitching rail before each. The doorways on one side are built small, to make heroes look big. A gallows closes the view, and hides an electricity pylon.
    life: A wrangler is leading a horse up and down to get it used to the smoke machine.
    background: At its peak three westerns were shot here at once, taking turns to be quiet. A mattress is buried under the balcony.
    moods:
      abandoned: It has become a ghost town, and has never looked less like one.
      night: The saloon doors creak, and the glow of the real city comes up behind the false fronts.
      festive: The wrap party has taken over the street, with a bar in the jail and the accountants dancing.
    scenery: {saloon: "Its balcony rail is sawn through and held with putty.", jail: "The two middle bars are rubber.", dirt: "It is kept in a shed, and put out when needed.", doorways: "Those opposite are built large, for the heroines."}
    indoors: false
    level: 0
    look: desert
    tags: [western set, saloon, cowboy, wild west, backlot, frontier]
    neighbors: [Backlot Street, Water Tank, Service Yard]
    characters: [stuntwoman, extra, prop master]
    objects: [gallows, breakaway bottle, cowboy hat, tumbleweed, prop revolver]
  - name: Water Tank
    description: An acre of concrete basin, mostly waist deep, lies in front of a wall painted with sky. A model galleon sits on an underwater rail. At one side, a dump tank is poised at the top of a chute, holding a storm.
    life: Paddles thrash up a swell, and a man in waders strolls past the horizon with a coffee.
    background: The Red Sea parted here, and four navies have gone down. Between pictures it is drained and used for parking.
    moods:
      abandoned: The sky is peeling off in sheets, and the fleet lies on its side in the dry.
      flooded: The sea has got out, and is making its way towards the offices.
      night: A moon on a crane lays a perfect path across the water.
    scenery: {basin: "There is a deep part in the middle, for sinking in.", sky: "A door opens in the lower left cloud.", chute: "It is aimed at the place where the actors stand."}
    indoors: false
    level: 0
    look: shore
    tags: [tank, ocean set, miniatures, sea, backdrop, pool]
    neighbors: [Backlot Street, Western Town]
    characters: [effects artist, stuntwoman, assistant director]
    objects: [model galleon, dump tank, rubber shark, rubber boots, towel]
  - name: Prop Store
    description: Shelves run back into the gloom, sorted by kind, with a hundred telephones next to a hundred skulls. Chandeliers hang overhead as thick as bats. A golden throne blocks one aisle, and the weapons locker is bolted to the end wall.
    life: A trolley rattles somewhere among the stacks, and a voice is asking for a sadder lamp.
    background: In the early years it was cheaper to buy antiques than to fake them. The labels that said which were which have come off.
    moods:
      abandoned: Real cobwebs have grown over the sprayed ones.
      haunted: One of the telephones is ringing, and its cord ends in a knot.
      flooded: The boulders are floating, along with the gold bars and most of the anvils.
    scenery: {telephones: "They go in order, from candlestick to last year's.", skulls: "One is heavier than the rest, and has a filling.", chandeliers: "Some are strengthened for swinging on."}
    indoors: true
    level: 0
    look: timber
    tags: [props, prop room, property department, armoury, storage, warehouse]
    neighbors: [Scenery Dock, Costume Department, Film Vault, Workshop]
    characters: [prop master, runner]
    objects: [golden throne, weapons locker, black statuette, prop money, treasure map, candle]
  - name: Costume Department
    description: Rails of clothes rise in three tiers, arranged by century. A tailor's dummy stands on the cutting table, padded out to one particular star. In the corner is a costume hamper, and a bench with graters and sandpaper for making new things old.
    life: Sewing machines run in bursts, and a legion is being issued with sandals.
    background: The hero's shirt exists in twelve copies, each a little more shot than the last. True measurements are kept in a locked book.
    moods:
      abandoned: Moths rise from the eighteenth century like smoke.
      burnt: The sprinklers saved the rails, and the dyes have run together across the floor.
      festive: The staff have had the pick of the stock for the party, and three Cleopatras are sharing a mirror.
    scenery: {rails: "Inside each collar is a list of those who have worn it.", graters: "There is also a blowlamp, and a jar labelled Sweat.", cutting table: "Its edge is a brass yard rule."}
    indoors: true
    level: 0
    look: timber
    tags: [wardrobe, costumes, fitting room, dresses, sewing, disguises]
    neighbors: [Prop Store, Make-Up Room, Laundry Room]
    characters: [costume designer, extra, leading man]
    objects: [tailor's dummy, costume hamper, ball gown, superhero cape, scissors, tape measure]
  - name: Make-Up Room
    description: A long mirror framed in bulbs faces a row of barber's seats. Wigs wait on faceless blocks along a shelf. The make-up case opens out in steps, and continuity photographs of the same bruise are taped up in order of healing.
    life: A hairdryer is going, and the air is sweet with spirit gum and coffee.
    background: The first call is at four in the morning. Whatever is going to go wrong with a picture is known in here a week before.
    moods:
      abandoned: The bulbs are furred with dust, and mice have been at the lipsticks.
      haunted: A face is being powdered in the mirror, in front of an empty seat.
      night: Used noses are lined up on a towel, each with tomorrow's date beside it.
    scenery: {mirror: "It has heard a good deal.", wigs: "Knotted one hair at a time, on lace as fine as breath.", photographs: "Scene 40 was shot before scene 12, so it has to get worse as the weeks go by."}
    indoors: true
    level: 0
    look: tile
    tags: [make-up, makeup, hair, dressing room, wigs, prosthetics]
    neighbors: [Costume Department, Sound Stage, Star's Trailer]
    characters: [effects artist, leading lady, silent star]
    objects: [make-up case, bottle of stage blood, blonde wig, false nose, cup of coffee]
  - name: Creature Shop
    description: Plaster casts of famous faces cover one wall, all with their eyes shut. A monster suit hangs from a hook by the scruff. On the bench an animatronic head has been peeled to its cables, among tubs of clay and a tray of eyes.
    life: Foam latex is baking in the oven, with a smell of bad eggs.
    background: Computers were to have closed it thirty years ago. The slime is a food thickener, and is ordered by the tonne.
    moods:
      abandoned: The rubber has rotted off the monsters, and their steel grins show through.
      night: With the lamps off there seem to be more things on hooks than you counted.
      burnt: The creatures have melted into one creature.
    scenery: {casts: "Each sitter spent twenty minutes breathing through straws, and looks it.", eyes: "The veins are threads of red silk.", clay: "Grey and oily, and stippled with an orange skin."}
    indoors: true
    level: 0
    look: concrete
    tags: [monsters, effects workshop, animatronics, masks, puppets, models]
    neighbors: [Green Screen Stage, Scenery Dock]
    characters: [effects artist, runner]
    objects: [monster suit, animatronic head, severed hand, tub of slime, pliers]
  - name: Star's Trailer
    description: Forty feet of white leather and walnut have been slid out sideways to make a room. A daybed lies along one wall, below blinds that are screwed shut. The contract rider is taped inside a cupboard, and a gift basket takes up the table.
    life: The air conditioning purrs, and a timid knock is followed by the words Ready for you now, for the fourth time.
    background: It is six inches longer than the co-star's. Both were measured by lawyers.
    moods:
      abandoned: The tyres have gone, and bundles of unopened fan mail have swollen with the damp.
      snowbound: The door has frozen shut, and for once there is a reason for not coming out.
      festive: Flowers cover every surface, and the telephone has not stopped since the nominations.
    scenery: {blinds: "A long lens once got a picture of her eating.", leather: "There is a smear of tan at head height.", cupboard: "Behind the coconut water is a jar of pickled eggs."}
    indoors: true
    level: 0
    look: carpet
    tags: [trailer, dressing room, caravan, movie star, celebrity, actress]
    neighbors: [Make-Up Room, Stage Alley]
    characters: [leading lady, leading man, dog star]
    objects: [daybed, contract rider, gift basket, fan letter, script, sunglasses]
  - name: Producer's Office
    description: Framed posters of the hits line the walls of a bungalow, and the flops are in the lavatory. The desk is raised on a low step. An awards cabinet stands where visitors must look at it, and a slush pile of scripts props the door.
    life: An assistant is telling three callers that he is just stepping out of a meeting.
    background: The studio's most successful film has taken a billion, and according to the books has yet to make a profit.
    moods:
      abandoned: Pale oblongs show where the posters were, and the bailiffs' lot numbers are stuck on the rest.
      night: The weekend's figures are coming in, and one lamp is on over a bottle of antacid.
      snowbound: An insurance policy lies open on the desk, with Acts of God underlined.
    scenery: {posters: "Five of them have the same title, with different numbers.", step: "It is carpeted to match, and visitors do not notice until they are sitting down."}
    indoors: true
    level: 0
    look: carpet
    tags: [office, producer, mogul, studio boss, executive, casting, bungalow]
    neighbors: [Studio Gate, Screening Room, Canteen]
    characters: [producer, screenwriter]
    objects: [desk, awards cabinet, slush pile, studio memo, telephone, safe]
  - name: Screening Room
    description: Two dozen deep armchairs face a screen, with a telephone built into the middle one. A projector looks through a port at the back. Beneath the port is an editing desk, where verdicts can be carried out at once.
    life: Yesterday's rushes are running, with the same woman coming through the same door eleven times.
    background: The founder judged a picture by whether it made his seat itch. Three masterpieces lost their endings in this room.
    moods:
      abandoned: A long rip hangs open in the screen, showing the loudspeaker behind.
      haunted: A silent film is playing, and the woman in it has stopped acting and come down to the front.
      flooded: The beam of the exit sign wavers on water that has reached the third row.
    scenery: {armchairs: "The arms of the director's usual one have been picked bald.", screen: "Yellowed by decades of cigars, so that every picture looks warmer here.", port: "A small square of optical glass, with a nose print on it."}
    indoors: true
    level: 0
    look: carpet
    tags: [cinema, projection room, editing suite, cutting room, dailies, rushes]
    neighbors: [Producer's Office, Film Vault]
    characters: [film editor, director, producer]
    objects: [projector, editing desk, hard drive, packet of crisps, notebook]
  - name: Film Vault
    description: Concrete cells open off a passage, each with a steel door and a chimney of its own. Cans are racked flat from floor to ceiling. A rewind bench stands at the end, and one rusty film can has been set apart in a bucket of sand.
    life: Chilled air sinks round your ankles, smelling of vinegar and old socks.
    background: The oldest stock makes its own oxygen and will go on burning under water. Three-quarters of the silent pictures were melted down for their silver.
    moods:
      abandoned: The cooling has failed, and brown honey is oozing from under the lids.
      burnt: One cell has emptied itself up its chimney, as designed, and taken a whole career with it.
      flooded: The bottom racks are under water, and the pictures are sliding off the film in a grey scum.
    scenery: {cans: "The titles are on sticking plaster, and many have dropped off.", chimney: "It is there to give the blast somewhere to go.", cells: "Comedies are on the left."}
    indoors: true
    level: -1
    dark: true
    look: concrete
    tags: [archive, vault, reels, lost film, nitrate, library]
    neighbors: [Screening Room, Prop Store]
    characters: [film editor, silent star]
    objects: [rewind bench, rusty film can, publicity still, fire extinguisher, bucket]
  - name: Stage Alley
    filler: true
    description: A concrete lane runs between windowless stages like aircraft hangars, each with a huge painted number. A plaque by every door lists what was made inside.
    life: A centurion cycles past, eating a yoghurt.
    background: There is no Stage 13. The one after 12 is 12A, and has had two fires.
    moods:
      abandoned: The great sliding doors stand ajar, and pigeons stream in and out.
    scenery: {plaque: "You have heard of about one in five.", number: "Taller than a house, so that it can be found by an actor."}
    indoors: false
    level: 0
    look: street
    tags: [lot, studio lot, lane, stages, alley]
    neighbors: [Studio Gate, Sound Stage, Backlot Street, Star's Trailer, Canteen]
    characters: [runner, screenwriter]
    objects: [golf cart, bicycle]
  - name: Scenery Dock
    filler: true
    description: Flats are stacked on edge down both sides of a tall passage, like books. You go by a slice of palace and a slice of submarine, then a staircase leading to nothing.
    life: A forest goes past on a trolley, with a man underneath it.
    background: Nothing is thrown away. The palace has been a hospital twice.
    moods:
      abandoned: The flats have slid down in a fan, with a sunset on top.
    scenery: {flats: "The backs are stencilled with one title after another, each crossed out.", staircase: "It was made for a dance number, and every step is wired to light."}
    indoors: true
    level: 0
    look: timber
    tags: [scenery, flats, sets, backstage, storage]
    neighbors: [Prop Store, Creature Shop, Backlot Street, Workshop]
    characters: [prop master, cat]
    objects: [tin of paint, stepladder]
characters:
  - name: director
    article: the
    description: A sleepless woman in a parka and a baseball cap, with a lens hanging round her neck and a cold sore.
    persona: I answer four hundred questions a day, and the trick is to say the blue one very firmly. I saw the whole film once, in the bath, and every day since I've lost a bit of it. That was perfect, and we'll go again.
    topics: {ending: "We have three. The studio likes the one where nobody has died, including the people who died.", accidents: "A lamp, a rope and a horse. Every picture has a few.", star: "She's impossible until I say action, and then I'd forgive her anything."}
    emoji: 🎬
    carrying: [script, megaphone]
    wearing: [baseball cap]
  - name: leading lady
    article: the
    description: She is much smaller than you expected, with a large, luminous head. Over her gown she wears an old padded coat.
    persona: I am paid for the waiting, and the acting I throw in. Last year I played his wife, and this year I've been offered his mother. I can cry from either eye, so just tell me which side the camera is.
    topics: {letters: "One every morning, inside the trailer, which is locked. He knows what I had for supper.", co-star: "We have a wonderful chemistry. I do my close-ups to a piece of tape.", name: "It's Maureen, really. I sometimes say it to myself in the car."}
    emoji: 🌟
    carrying: [fan letter]
    wearing: [ball gown, sunglasses]
  - name: leading man
    description: A beautiful, anxious man with tissues tucked round his collar and lifts in his boots.
    persona: I've had nothing but boiled chicken since January, for one shot with my shirt off. I do all my own stunts, in the sense of the interviews. People tell me I've saved their lives, and I don't know how to work a washing machine.
    topics: {lines: "I like to keep them fresh by not knowing them.", cape: "Six more films, it says in the contract. I'll be fifty-eight.", double: "She's marvellous. From behind she's more like me than I am."}
    emoji: 🦸
    carrying: [water bottle]
    wearing: [superhero cape]
  - name: producer
    article: the
    description: A tanned man with very white trainers and an earpiece, who grips your elbow and calls you by nearly your name.
    persona: I love this picture, I love everybody on it, and two of them are fired. It costs four hundred dollars a minute just to stand here. I cried at a script once, and it lost ninety million.
    topics: {budget: "We're not over. We have discovered that it's a bigger film.", insurance: "If she can't finish, we get it all back. Naturally that's the last thing I want.", pitch: "You have until I reach that door. Is there a shark?"}
    emoji: 💰
    carrying: [mobile phone, studio memo]
    wearing: [trainers]
  - name: assistant director
    description: A brisk man with two radios and a voice like a dropped tray, who looks at his watch in the middle of his own sentences.
    persona: The director has the vision, and I have until seven. I tell the actors we're ready twenty minutes before we are, and they come thirty minutes after. Quiet, please, and that includes breathing.
    topics: {schedule: "We're on day forty of thirty-five.", gun: "It's shown to me empty, and I show it to the actor empty. Yesterday it had been moved in between.", lunch: "Six hours after call, or it's a penalty for every head. I'd stop the Second Coming for it."}
    emoji: 📣
    carrying: [call sheet, walkie-talkie]
  - name: cinematographer
    description: A slow-spoken woman in a long scarf, who holds up her fist and studies how the light falls on it.
    persona: Anyone can put light on, and I am paid for where it isn't. I can take ten years off a face with a bedsheet. There are twenty minutes each evening when the world looks right, and we are usually at supper.
    topics: {camera: "The body is new and the lenses are older than I am. They have lovely faults.", light: "Ten more minutes. I always say ten.", rushes: "There is a woman at the back of shot in scene nine. She's lit from a lamp I didn't put there."}
    emoji: 🎥
    carrying: [light meter]
  - name: gaffer
    description: A barrel of a man in shorts, with wooden clothes pegs clipped all down his shirt.
    persona: My father was on the lamps here, and his father when they burned carbon. I've worked on ninety pictures and seen the tops of all the best heads. Everything up there has a safety chain, and I put them on myself.
    topics: {lamp: "It didn't fall. That chain was unclipped, and it takes two hands.", tape: "It'll hold a lamp, a hem or a cut finger.", grid: "We leave the end of the far catwalk clear. She likes to watch from there."}
    emoji: 💡
    stays: [night]
    carrying: [gaffer tape, torch]
    wearing: [work gloves]
  - name: stuntwoman
    description: A compact, level-eyed woman dressed exactly like the leading man, with pads showing at the elbows.
    persona: I've died sixty times, and you've never seen my face. Daredevils don't last in this job, and I'm the most cautious person you'll meet. I pack my own airbag and I measure everything twice.
    topics: {falls: "Land flat on your back and breathe out. Stairs are worse than roofs.", wire: "It had been swapped for a lighter gauge. I only noticed because it was clean.", injuries: "Nineteen bones. The worst was getting out of the bath."}
    emoji: 🤸‍♀️
    carrying: [breakaway bottle, painkillers]
  - name: prop master
    description: A stooped man in a many-pocketed waistcoat, who has whatever you were about to ask for.
    persona: If an actor touches it, it's mine. I have three of everything, the good one, the rubber one and the one he loses. I write real letters to go in the envelopes, though the camera will never see them.
    topics: {revolver: "Blanks are crimped at the end. I found one in the box this morning that wasn't.", statuette: "We made six in plaster. So why does that one weigh forty pounds?", whisky: "Cold tea, unless he's got at it."}
    emoji: 🗝️
    carrying: [prop money, bunch of keys]
  - name: costume designer
    description: A tiny, severe woman in round black spectacles, with a pincushion on her wrist. She has guessed your measurements.
    persona: The audience should know who he is before he opens his mouth. I spend three weeks on a coat and then drag it behind a car. Every label in here says size eight, because I sew them in myself.
    topics: {gown: "Eleven thousand beads, and they've shot the scene from the neck up.", period: "It is correct to the month. The hair is always wrong, but that is another department.", missing: "A policeman's uniform, forty-two long. It was signed out to a film that doesn't exist."}
    emoji: 🧵
    carrying: [scissors, tape measure]
    wearing: [reading glasses]
  - name: effects artist
    description: A gentle, bearded man with latex under his nails and a realistic wound on his forearm, where he was trying something.
    persona: I did my first severed head at eleven, and my mother kept it on the piano. A monster needs one sad thing about it, or it's only teeth. I faint at real blood, which is the wrong colour anyway.
    topics: {blood: "Syrup and food dye, with a drop of blue. This batch is peppermint.", monster: "It takes four people to work him. Sometimes he does a little look that none of us did.", masks: "I could make you into anyone on that wall. A man asked me to last month, for cash."}
    emoji: 👹
    stays: [night]
    carrying: [bottle of stage blood, false nose]
    wearing: [apron]
  - name: screenwriter
    description: A rumpled woman with a visitor's sticker, who has been asked twice today to move her chair.
    persona: It was about my grandmother, and it's now set on a submarine. I'm the first of nine writers, and they've brought me back as the tenth. There is one line of mine left, and I go and visit it.
    topics: {script: "Each rewrite is on a new colour. We've been through goldenrod and are on to salmon.", line: "It's, Is that the time?", producer: "He's never read it. He has a young man who tells him what it was like."}
    emoji: ✍️
    carrying: [script, cup of coffee]
  - name: film editor
    description: A pallid woman in a cardigan, who blinks at exactly the moment you finish a thought.
    persona: I've never been on the set, as I don't want to know how hard it was. I have made great performances out of people waiting for the clapper. I know these actors' every twitch, and in the canteen they ask if the seat's taken.
    topics: {cut: "It's four hours at present, and there's a nice short film in it.", footage: "The camera was running when the lamp came down. I've been asked for that file by two different people.", vault: "I go down in my lunch hour and wind through the unlabelled ones."}
    emoji: 🎞️
    stays: [night]
    carrying: [hard drive]
  - name: runner
    description: A breathless girl with a radio, a roll of tape on a string and six coffees.
    persona: I've a first in film studies, and today I'm guarding a door. I was here at five, and I'll be here when they lock up. I've got a short of my own, if you know anyone who knows anyone.
    topics: {coffee: "Hers is oat, at sixty degrees. His is decaf, but he mustn't find out.", red light: "When it's on you don't go in, even if you're on fire.", gossip: "They forget I'm on the same channel. So do their microphones."}
    emoji: 🏃‍♀️
    carrying: [walkie-talkie, cup of coffee, call sheet]
  - name: extra
    description: A man with an entirely forgettable face, dressed as a Victorian from the knees up.
    persona: We prefer supporting artist. I've been in two hundred films, and you can see my ear in a very famous one. I can hold a whole conversation without a sound and clap without touching.
    topics: {work: "Bring a book, and get near the front for lunch.", stars: "We're not to look at them. It's restful, really.", line: "I nearly had one once. It was Look out, and they gave it to a nephew."}
    emoji: 🧍
    carrying: [paperback, prop newspaper]
  - name: dog star
    description: A rough-coated terrier with one black ear, which is touched up every morning.
    speaks: false
    persona: He can limp on any foot to order. He finds his mark without looking down. He is the fourth to bear the name, and is a she.
    emoji: 🐕
    carrying: []
  - name: silent star
    description: A woman in a beaded cap, all in shades of grey, who flickers slightly. Her words reach you a moment after her lips have stopped.
    nature: spirit
    comes: [haunted]
    persona: I made forty pictures, and then they brought in the microphone and heard where I came from. They have melted down thirty-nine. While one reel of me is left I can't quite go, and I can't decide whether I want it found.
    topics: {film: "The Moth. I am wonderful in the last ten minutes.", sound: "We could say anything we liked, you know. The lip-readers used to write in.", grid: "I went up to see the lights once more. The papers said that I slipped."}
    emoji: 👻
    carrying: [publicity still]
objects:
  - {name: water tower, description: "A riveted drum with a conical hat. It has been dry for years, and holds a telephone aerial.", affordances: [], size: huge, emoji: 🗼}
  - {name: golf cart, description: "White, with a fringed roof and a producer's name on the front.", affordances: [container], size: huge, emoji: 🛺, properties: [device, seat], contents: [water bottle, folded map]}
  - {name: autograph book, description: "Pastel pages in a padded cover, dropped through the railings in a crush.", affordances: [gettable], size: small, emoji: 📒, text: "Eleven illegible loops, a paw print, and, very clearly, Best wishes from Alan (catering)."}
  - {name: call sheet, description: "Tomorrow's orders for two hundred people, in very small type.", affordances: [gettable], size: small, emoji: 📄, text: "Day 41. Crew 0600. Sc. 88, INT. LIBRARY, she finds the body. Sc. 12, EXT. MARS. Required, 1 horse, 40 peasants, rain. Nearest hospital, see over."}
  - {name: film camera, description: "A black box almost hidden by its attachments, with a strip of tape on the side giving its name as Brenda.", affordances: [], size: large, emoji: 🎥, properties: [device]}
  - {name: director's chair, description: "Tall, folding and canvas backed. An earlier name has been unpicked from it.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: clapperboard, description: "A white slate with a striped, hinged stick, which has pinched many fingers.", affordances: [gettable], size: small, emoji: 🎬, text: "UNTITLED LIGHTHOUSE PROJECT. Scene 88. Take 47."}
  - {name: boom microphone, description: "A grey furry thing like a dead terrier, on twelve feet of carbon pole.", affordances: [gettable], size: medium, emoji: 🎙️, properties: [device]}
  - {name: craft table, description: "A trestle of snacks, chosen for being quiet to eat.", affordances: [surface], size: large, emoji: 🍩, contents: [doughnut, apple, chewing gum, cup of coffee]}
  - {name: doughnut, description: "Half of one. People keep cutting the remainder in half again.", affordances: [gettable, food], size: tiny, emoji: 🍩, fresh: true}
  - {name: megaphone, description: "Battery powered, with a siren button that is easily pressed by mistake.", affordances: [gettable], size: small, emoji: 📣, properties: [device]}
  - {name: script, description: "A hundred and twenty pages in seven colours, with its owner's name printed faintly across each to trace leaks.", affordances: [gettable], size: small, emoji: 📑, text: "INT. LIBRARY, NIGHT. VERA enters. The gun is on the desk. She has never been more beautiful or more tired. VERA, Is that the time?"}
  - {name: light meter, description: "A palm-sized instrument with a white dome like half a ping-pong ball.", affordances: [gettable], size: tiny, emoji: 🔆, properties: [device]}
  - {name: arc lamp, description: "It has a ridged lens and four black flaps. Its safety chain hangs loose.", affordances: [], size: large, emoji: 💡, properties: [light]}
  - {name: sandbag, description: "A canvas saddle with a handle, weighing just enough to kill from this height.", affordances: [gettable, weapon], size: medium, emoji: 💼}
  - {name: gaffer tape, description: "Matt black cloth tape, which tears straight and leaves no mark.", affordances: [gettable], size: small, emoji: ⚫, article: some}
  - {name: flying rig, description: "Two wires and a pair of very unforgiving shorts, worked by three men jumping off a ladder.", affordances: [], size: huge, emoji: 🪂, properties: [lever]}
  - {name: crash mat, description: "A yard thick. It lets out a long breath when sat on.", affordances: [], size: huge, emoji: 🛏️, properties: [seat]}
  - {name: wind machine, description: "An aeroplane propeller in a cage, with settings from Hair to Hurricane.", affordances: [], size: large, emoji: 🌬️, properties: [device]}
  - {name: tennis ball on a stick, description: "It has angry eyebrows drawn on it, and has played opposite some of the finest actors alive.", affordances: [gettable], size: medium, emoji: 🎾}
  - {name: motion capture suit, description: "Grey, skin-tight and covered in little silver balls. It flatters no one.", affordances: [gettable, wearable], size: medium, emoji: 🕴️}
  - {name: fire hydrant, description: "Fibreglass. It can be tucked under one arm and put wherever the shot needs it.", affordances: [gettable], size: medium, emoji: 🧯}
  - {name: rain tower, description: "A tall pipe with a spinning head. Its drops are made extra large, as real rain does not show.", affordances: [], size: huge, emoji: 🌧️, properties: [source, lever]}
  - {name: stunt car, description: "A yellow taxi with a roll cage inside and a fuel tank the size of a flask.", affordances: [container], size: huge, emoji: 🚕, properties: [openable, seat], contents: [fire extinguisher, prop newspaper]}
  - {name: prop newspaper, description: "The inside pages have been the same in every film for fifty years.", affordances: [gettable], size: small, emoji: 📰, text: "MYSTERY MAN SOUGHT. Below the headline the text turns into Latin."}
  - {name: gallows, description: "Its timbers are aged with a blowlamp, and its noose is sewn to come apart.", affordances: [], size: huge, emoji: 🪢, properties: [lever]}
  - {name: breakaway bottle, description: "Cast in brittle resin, and so light that you nearly throw it over your shoulder.", affordances: [gettable, weapon], size: small, emoji: 🍾}
  - {name: cowboy hat, description: "White felt, with a thread attached for whipping it off when the shot is fired.", affordances: [gettable, wearable], size: small, emoji: 🤠}
  - {name: tumbleweed, description: "Lacquered for durability, with a stock number wired to its middle.", affordances: [gettable], size: medium, emoji: 🌾}
  - {name: prop revolver, description: "A real six-shooter, adapted for blanks. One of the cartridges is a different colour from the other five.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: model galleon, description: "Twenty feet long, with a hatch in the stern for the man who works the cannon.", affordances: [], size: huge, emoji: ⛵}
  - {name: dump tank, description: "Two thousand gallons in a steel hopper, held back by one pin on a rope.", affordances: [], size: huge, emoji: 🌊, properties: [lever, source]}
  - {name: rubber shark, description: "Finished on the left side only. The right is open, and full of hoses.", affordances: [], size: huge, emoji: 🦈}
  - {name: golden throne, description: "Gilded plaster over a kitchen chair. It has seated two Caesars and an emperor of Venus.", affordances: [], size: large, emoji: 👑, properties: [seat]}
  - {name: weapons locker, description: "The one thing in the store that is as solid as it looks. A signing-out book hangs from it.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [prop revolver, rubber sword, trick dagger, ray gun]}
  - {name: rubber sword, description: "Convincing until it is swung, when the tip arrives late.", affordances: [gettable, weapon], size: medium, emoji: ⚔️}
  - {name: trick dagger, description: "The blade slides up into the handle, as a rule.", affordances: [gettable, weapon], size: small, emoji: 🗡️}
  - {name: ray gun, description: "A hairdryer and part of a flashgun, sprayed silver. Collectors would pay the price of a house.", affordances: [gettable], size: small, emoji: 🔫, properties: [light]}
  - {name: black statuette, description: "A crouching cat, thickly enamelled. A scratch on its base shows yellow.", affordances: [gettable], size: medium, emoji: 🐈‍⬛}
  - {name: prop money, description: "A fat brick of hundreds, of which only the top and bottom are printed.", affordances: [gettable], size: small, emoji: 💵, article: some, text: "FOR MOTION PICTURE USE ONLY. The statesman in the middle is winking."}
  - {name: treasure map, description: "Stained with tea and singed at the edges. The island is the studio, with the coast altered.", affordances: [gettable], size: small, emoji: 🗺️, text: "Ten paces from the gallows, towards the painted sky. A later hand has added, No, really."}
  - {name: tailor's dummy, description: "Layers of wadding record one career, like the rings of a tree.", affordances: [], size: large, emoji: 🧍}
  - {name: costume hamper, description: "A wicker trunk with a hasp and leather straps, big enough to hide a chorus girl.", affordances: [container], size: large, emoji: 🧺, properties: [openable], contents: [centurion's helmet, cowboy hat, paste tiara]}
  - {name: centurion's helmet, description: "Vacuum-formed plastic, crested with a broom head. It is meant for the back of the crowd.", affordances: [gettable, wearable], size: small, emoji: 🪖}
  - {name: paste tiara, description: "It looks better on film than the real one did.", affordances: [gettable, wearable], size: small, emoji: 👑}
  - {name: ball gown, description: "Emerald satin, too tight to sit down in. Its wearer rests against a sloping board.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: superhero cape, description: "Heavy red wool, labelled WALKING. There are others for flying and for being sad in.", affordances: [gettable, wearable], size: medium, emoji: 🦸}
  - {name: make-up case, description: "Aluminium, with cantilevered trays holding every colour that skin can go.", affordances: [gettable, container], size: medium, emoji: 💄, properties: [openable], contents: [tear stick, false nose, bottle of stage blood]}
  - {name: tear stick, description: "A stub of menthol wax, which has won several awards.", affordances: [gettable], size: tiny, emoji: 😢, properties: {smell: "Your eyes fill at once."}}
  - {name: bottle of stage blood, description: "Labelled Arterial. It is safe to swallow and attracts wasps.", affordances: [gettable, drink], size: small, emoji: 🩸}
  - {name: blonde wig, description: "Known all over the world, and generally believed to be growing on its wearer.", affordances: [gettable, wearable], size: small, emoji: 👱‍♀️}
  - {name: false nose, description: "Silicone, with pores, and edges thinner than a cigarette paper.", affordances: [gettable, wearable], size: tiny, emoji: 👃}
  - {name: monster suit, description: "Seven feet of scales, entered through the back. The wearer sees out of the neck.", affordances: [gettable, wearable], size: medium, emoji: 🦖, properties: {smell: "Talcum powder and a long, hot shoot."}}
  - {name: animatronic head, description: "Thirty small motors on a fibreglass skull, nine of them for the lips.", affordances: [], size: medium, emoji: 🤖, properties: [device]}
  - {name: severed hand, description: "Each hair has been punched in separately. It is used about the shop for holding pencils.", affordances: [gettable], size: small, emoji: 🖐️}
  - {name: tub of slime, description: "Clear and cold, and it follows your finger up for about a yard.", affordances: [gettable], size: small, emoji: 🫠}
  - {name: daybed, description: "Fitted with a neck rest, so that it can be slept on without disturbing a wig.", affordances: [surface], size: large, emoji: 🛋️, properties: [seat], contents: [blanket, magazine]}
  - {name: contract rider, description: "Page one of nine, in a wipe-clean sleeve.", affordances: [gettable], size: small, emoji: 📃, text: "Artist is to be photographed from the left. No lilies. No one is to mention the year. Artist's mother is not to be told where Artist is."}
  - {name: gift basket, description: "From the studio, with love, and charged to the film.", affordances: [gettable, container], size: medium, emoji: 🧺, contents: [bottle of wine, chocolate bar, wristwatch]}
  - {name: fan letter, description: "Written in green ink on the back of a call sheet.", affordances: [gettable], size: tiny, emoji: 💌, text: "You were tired today. I did not like the way he spoke to you after take six. Don't worry, I have seen to it."}
  - {name: awards cabinet, description: "Mirror-backed, which makes four into eight.", affordances: [container], size: large, emoji: 🏆, properties: [openable], contents: [gold statuette, photograph]}
  - {name: gold statuette, description: "A winged woman holding up a reel, for Best Sound. Everyone who lifts her remarks on the weight.", affordances: [gettable, weapon], size: small, emoji: 🏆}
  - {name: slush pile, description: "A waist-high column of other people's dreams, with the titles inked on their edges.", affordances: [surface], size: large, emoji: 📚, contents: [script, coffee mug]}
  - {name: studio memo, description: "Notes on the latest cut, from nine executives, consolidated.", affordances: [gettable], size: small, emoji: 📝, text: "We adore it. Could it be less about death? Does she have to be blind? Could the war be something more relatable? Love the dog."}
  - {name: projector, description: "A grey iron machine with two spool boxes and a chimney, kept on beside the digital one out of respect.", affordances: [], size: large, emoji: 📽️, properties: [device]}
  - {name: editing desk, description: "Three screens and a keyboard with coloured keys, over a wall of index cards for the scenes.", affordances: [surface], size: large, emoji: 🖥️, properties: [device], contents: [hard drive, headphones]}
  - {name: hard drive, description: "A brick in an orange rubber bumper. It holds the only copy of a week that cost eleven million.", affordances: [gettable], size: small, emoji: 💾}
  - {name: rewind bench, description: "Two geared spindles, with a square of ground glass between them and a pair of cotton gloves.", affordances: [], size: large, emoji: 🎞️, properties: [lever]}
  - {name: rusty film can, description: "Its lid bulges slightly, and brown dust has sifted from the seam.", affordances: [gettable, container], size: medium, emoji: 🥫, properties: [openable], contents: [reel of film, publicity still]}
  - {name: reel of film, description: "Tinted amber. Held to a light, it shows a woman turning her head by very small degrees.", affordances: [gettable], size: small, emoji: 🎞️, text: "Scratched on the leader, THE MOTH, reel 6 of 6. Junk."}
  - {name: publicity still, description: "A glossy portrait of a dark-eyed woman with a leopard. Both look bored.", affordances: [gettable], size: small, emoji: 🖼️, text: "Yours eternally. The signature has faded right out."}
