setting:
  name: Retirement Home
  description: A present-day residential home for the elderly, in an old house with a modern wing.
  entrance: Front Porch
  near: [suburb, church-and-cemetery, city-park]
  keys:
    trolley key: On a red lanyard, which passes from neck to neck at every change of shift.
    window key: A stub of white metal that releases the four-inch restrictors.
    bureau key: Tiny and ornate, on a loop of knicker elastic.
    staff fob: A blue plastic teardrop, sticky with hand gel.
  doors:
    keypad door: The code is pasted above it, upside down and in Roman numerals.
    wide door: Broad enough for a bed, and gouged at the height of a wheelchair's footplates.
    disguised door: It has been papered with a picture of a bookcase, so that residents will not try the handle.
  themes:
    - a retirement home
    - nursing home
    - an old people's home
    - a care home by the sea
    - an assisted living facility in Florida
    - pensioners solving a murder
    - visiting grandma on a Sunday
    - a great escape by the elderly
    - a home for retired spies
    - a night shift as a carer
    - a dementia unit where memories come alive
    - a senior living community
    - a hundredth birthday party
    - bingo night turns deadly
    - residents are dying a little too regularly
    - a rest home for old actors
    - an aged care home in Australia
    - a cat who knows who will die next
    - retired bank robbers plan one last job
    - sheltered housing
    - falling in love at eighty-five
    - a home for old soldiers
    - a teenager doing community service with old folks
    - a retirement village
    - grandpa has hidden his will somewhere in the home
    - an eldercare home in Japan
    - a shuttered nursing home where the call bells still ring
    - superheroes in their old age
    - a wicked matron stealing from her residents
    - growing old and forgetting
  loose:
    - a hospice
    - a convalescent home
    - a day centre for the elderly
    - almshouses
    - a rehabilitation centre
    - a residential home for disabled adults
    - a seaside guest house with permanent residents
    - a health sanatorium
    - a children's home
    - a bowls club
    - a house for retired nuns
locations:
  - name: Front Porch
    description: A concrete ramp doubles back on itself in front of the steps of a big old house. Inside the glazed porch a signing-in book lies on a shelf, and a mobility scooter is parked where the boots once went. The bell has a label asking for patience.
    life: Each time the door opens it lets out a gust of tropical heat and gravy.
    background: A biscuit manufacturer built the house for a family of six. It now sleeps thirty-eight, with a waiting list.
    moods:
      abandoned: A notice of closure has faded on the glass, with a telephone number for enquiries about belongings.
      snowbound: The ramp has been salted and lost again, and the morning staff are a day overdue.
      flooded: Sandbags lie across the foot of the ramp, which now makes a serviceable slipway.
    scenery: {ramp: "One in twelve, with a landing halfway for getting your breath.", steps: "Each edge has been painted yellow.", bell: "Please ring once. We may be with a resident."}
    indoors: false
    level: 0
    look: garden
    tags: [entrance, porch, front door, ramp, care home, nursing home]
    neighbors: [Residents' Lounge, Reception, Sensory Garden, Car Park]
    characters: [visiting daughter, escape artist, home manager]
    objects: [signing-in book, mobility scooter, hand gel, bunch of carnations, umbrella]
  - name: Residents' Lounge
    description: High-backed chairs in wipeable pink stand all round the walls, each with its own small table. They face a television the size of a door. An upright piano and a fish tank share the alcoves on either side of a blocked fireplace.
    life: An antiques programme is on at tremendous volume, with subtitles, and most of its audience is asleep.
    background: Officially, residents may sit where they like. The chair by the radiator has changed hands three times in ten years, always after a funeral.
    moods:
      abandoned: Every cushion keeps the hollow of its sitter, and the dust lies in each like water.
      haunted: As you cross the carpet the chairs creak in turn, as if heads were following you.
      festive: A school choir is singing, and a telegram is being passed round from lap to lap.
    scenery: {chairs: "They stand on plastic feet that raise them four inches.", fireplace: "A fan of red foil has been put in it.", alcoves: "The plaster grapes over them survive from the biscuit manufacturer's day."}
    indoors: true
    level: 0
    look: carpet
    tags: [lounge, day room, common room, TV room, sitting room, elderly]
    neighbors: [Front Porch, Dining Room, Conservatory, Handrail Corridor]
    characters: [centenarian, retired detective, care assistant, tortoiseshell cat]
    objects: [television, upright piano, fish tank, riser chair, walking frame, knitting, remote control]
  - name: Dining Room
    description: Tables for four are spaced widely enough for wheelchairs, on a floor printed to look like oak. The menu board has a photograph of each dish. A tea trolley is berthed by the hatch, under a stack of blue plates with raised rims.
    life: It is an hour until lunch, and several places are already taken.
    background: The plates are blue because mashed potato cannot be seen on a white one. Everyone gained three pounds the year they were brought in.
    moods:
      abandoned: Napkins stand in their named rings, and the sauce bottles have turned black.
      festive: There is sherry in the beakers, and a cake with so many candles that the alarm has been switched off.
      burnt: Smoke from the hatch has blackened the ceiling, and the plastic flowers have drooped over their vases.
    scenery: {tables: "The one by the window is known to the others as the Government.", plates: "The rim is for pushing peas against.", hatch: "A list taped inside it says who is soft, who is minced and who is smooth."}
    indoors: true
    level: 0
    look: tile
    tags: [dining hall, mealtimes, lunch, cafeteria, tea, supper]
    neighbors: [Residents' Lounge, Kitchen, Activity Room]
    characters: [cook, old soldier, retired actress, care assistant]
    objects: [menu board, tea trolley, rice pudding, spouted beaker, false teeth, wheelchair]
  - name: Conservatory
    description: Cane furniture and geraniums fill a glass lean-to on the garden side of the house. A jigsaw table has been given the best position. The birdcage hangs from a stand in the corner, over a spread of old racing pages.
    life: It is hot enough to ripen tomatoes, and a voice is asking whether there is a draught.
    background: Families are brought here to be told things. It is also where two engagements have been announced.
    moods:
      abandoned: The geraniums have grown to the roof and died against it.
      snowbound: Snow on the panes has turned the room a dim blue, and the glazing bars tick under the load.
      night: The glass shows only the room, and a small red point outside where a cigarette is being enjoyed.
    scenery: {geraniums: "All descend from a cutting that came in a resident's sponge bag.", cane furniture: "Too low for anyone here to get out of, and so left to visitors.", racing pages: "Several horses have been ringed in shaky biro."}
    indoors: true
    level: 0
    look: tile
    tags: [sunroom, sun lounge, garden room, visiting, jigsaw, solarium]
    neighbors: [Residents' Lounge, Sensory Garden]
    characters: [retired detective, visiting daughter, budgerigar]
    objects: [jigsaw table, birdcage, large-print thriller, magnifying glass, crocheted blanket, bag of mints]
  - name: Activity Room
    description: Folding tables are pushed together under a frieze of paper leaves, each with a name on it. The bingo machine has a stand of its own. A weekly programme covers one wall, and the craft cupboard most of another.
    life: A circle of seated residents is keeping a balloon in the air, with real ferocity.
    background: Cash prizes were stopped after an incident. The same tin of talcum powder has now been won nineteen times.
    moods:
      abandoned: Half-made Easter bonnets lie on the tables, with the brushes set solid in the glue.
      festive: A man in a white jumpsuit is singing to a backing tape, and people who cannot stand are dancing.
      flooded: Numbered balls bob round the table legs, and the crepe paper has dyed the water pink.
    scenery: {frieze: "Some leaves have been moved, without comment, to the bottom of the tree.", tables: "There is glitter in the hinges."}
    indoors: true
    level: 0
    look: tile
    tags: [bingo, crafts, games room, recreation, hobbies, singalong]
    neighbors: [Dining Room, Hair Salon, Handrail Corridor]
    characters: [activities organiser, retired actress, old soldier]
    objects: [bingo machine, weekly programme, craft cupboard, bingo card, song sheet, dominoes]
  - name: Nurses' Station
    description: A curved counter commands the meeting of two corridors. Behind it the call panel has a bulb for every bedroom, and the care plans stand in a row of fat binders. A medicine trolley is tethered to the wall by a steel cable.
    life: A two-note chime is sounding, and rubber soles squeak away to answer it.
    background: Whatever is not written down did not happen. The inspectors once marked the home down for an unrecorded biscuit.
    moods:
      abandoned: The binders were left behind, and each still has a smiling photograph on its spine.
      haunted: The bulb for room twelve lights again. Room twelve was knocked through to make the lift.
      night: One desk lamp is on, beside a mug, a torch and a list of who must be turned at two.
    scenery: {counter: "Thank-you cards are pinned along it, most with lilies on.", binders: "A few have a discreet red dot.", cable: "The bolt at the wall end turns in your fingers."}
    indoors: true
    level: 0
    look: tile
    tags: [nurse, medication, nursing station, medical, duty desk, pills]
    neighbors: [Handrail Corridor, Manager's Office, Assisted Bathroom, Staff Room, Lift, Bedroom Landing]
    characters: [night nurse, care assistant, visiting doctor]
    objects: [call panel, medicine trolley, handover book, blood pressure cuff, torch, telephone]
  - name: Manager's Office
    description: The old butler's pantry now holds a desk, two chairs for relatives and a box of tissues placed between them. The valuables safe stands where the silver was kept. A framed certificate hangs slightly in front of a damp patch.
    life: The telephone rings with another carer who can't come in, and the rota is rubbed out again.
    background: The home belongs to a company that belongs to a company on an island. It pays rent to itself, and cannot afford a new boiler.
    moods:
      abandoned: Small brown envelopes cover the floor, each with a name on it and each slit open.
      burnt: The fire began among the accounts, and went hardly any further.
      night: The shredder is working steadily behind the desk, on a stack left in its feed tray.
    scenery: {tissues: "They are bought by the case.", damp patch: "It has outgrown two smaller certificates.", chairs: "From either of them you can read the scale of fees."}
    indoors: true
    level: 0
    look: carpet
    tags: [office, matron, manager, administration, records, fees]
    neighbors: [Nurses' Station, Reception]
    characters: [home manager, visiting daughter]
    objects: [desk, valuables safe, framed certificate, fee statement, filing cabinet, petty cash tin]
  - name: Widow's Room
    description: The contents of a four-bedroomed house have been boiled down to twelve feet by ten. A walnut bureau is jammed against the adjustable bed, and photographs cover every level surface. A red cord hangs from the ceiling to within an inch of the carpet.
    life: A carriage clock ticks, and the room smells of lavender and toast.
    background: Residents may bring one piece of furniture. She sat on the bureau in the hall until an exception was made for the clock as well.
    moods:
      abandoned: Black sacks of clothes wait by the bed, labelled for a son who was going to collect them.
      haunted: The far side of the mattress is pressed down, and there is a smell of pipe tobacco.
      snowbound: Crumbs have been pushed out through the four-inch gap of the window, and a robin stands in the snow among them.
    scenery: {photographs: "The same boy is a baby, a graduate and a bald man in another hemisphere.", cord: "She has never pulled it, as she doesn't like to be a bother.", carpet: "A mat beside the bed has a wire coming out of it."}
    indoors: true
    level: 1
    look: carpet
    tags: [resident's room, bedroom, grandmother, grandma, keepsakes, private room]
    neighbors: [Bedroom Landing, Veteran's Room]
    characters: [centenarian, tortoiseshell cat, late resident]
    objects: [walnut bureau, adjustable bed, carriage clock, photo album, cardigan, hearing aid]
  - name: Veteran's Room
    description: The blankets are squared off as if for inspection, and five pairs of shoes are dressed by the left beneath the radiator. A tin footlocker stands at the end of the bed. The windowsill has been taken over by a model ship.
    life: The shipping forecast is on low, and there is a smell of boot polish with whisky somewhere behind it.
    background: The cleaners are not required in here. He does it himself before they come, and then checks theirs.
    moods:
      abandoned: The shoes have grown a green bloom, and are still perfectly in line.
      burnt: A scorch spreads from the armchair, where smoking was strictly forbidden.
      night: The bedside lamp stays on until dawn, by a standing arrangement that is not discussed.
    scenery: {blankets: "He was offered a duvet, once.", shoes: "Even the insteps are polished.", radiator: "A small flat bottle just fits behind it."}
    indoors: true
    level: 1
    look: carpet
    tags: [resident's room, bedroom, grandfather, grandpa, veteran, medals]
    neighbors: [Bedroom Landing, Widow's Room]
    characters: [old soldier, escape artist]
    objects: [tin footlocker, model ship, adjustable bed, walking stick, slippers, radio]
  - name: Memory Wing
    description: The passage here runs in a loop, so that a walk need never end at a locked door. Each bedroom has a different coloured front door with a memory box beside it. Halfway round stands a pretend bus stop, complete with a seat.
    life: Dance music from sixty years ago is playing softly, and slippered feet go round and round to it.
    background: Towards four o'clock many residents feel that they ought to be getting home. They wait for the bus, and after a while a carer comes and suggests tea.
    moods:
      abandoned: A handbag has been left on the seat at the stop, with a pair of gloves folded on top.
      haunted: A diesel engine idles just round the bend, and you hear the ting of a conductor's bell.
      night: The staff have changed into pyjamas, so that anyone who wakes can see what time it is.
    scenery: {front door: "The knocker is real and the letterbox is a transfer.", seat: "It is the most popular place in the building.", passage: "The carpet is plain, since patterns can look like holes."}
    indoors: true
    level: 0
    look: carpet
    tags: [dementia unit, memory care, secure wing, reminiscence, forgetting, ward]
    neighbors: [Handrail Corridor, Sensory Garden, Quiet Room]
    characters: [retired teacher, care assistant, night nurse]
    objects: [memory box, pretend bus stop, baby doll, orientation board, record player]
  - name: Assisted Bathroom
    description: A walk-in bath stands clear of the walls, so that it can be got at from both sides. The hoist runs to it along a track in the ceiling. To make things less clinical, a dolphin has been stuck on the tiles.
    life: The air is thick with talc, and towels are warming over the rail.
    background: Baths go by rota, one a week. A good carer can make twenty minutes of it feel like a hotel.
    moods:
      abandoned: The sling hangs from its track, stiff and grey, and spiders have the bath.
      flooded: Water wells up through the floor drain, and a fleet of labelled sponges has put out on it.
      haunted: The hoist travels slowly along the ceiling, with its straps pulled tight.
    scenery: {track: "Tested to thirty stone, according to the sticker.", dolphin: "Its nose has been picked at.", tiles: "There is a grab rail on them wherever a hand might fly out."}
    indoors: true
    level: 0
    look: tile
    tags: [bathroom, wet room, bath, washing, hoist, sluice]
    neighbors: [Nurses' Station, Laundry Room]
    characters: [care assistant, cleaner]
    objects: [walk-in bath, hoist, talcum powder, towel, rubber gloves, wheelchair]
  - name: Hair Salon
    description: One basin with a notch for the neck has been plumbed into a former linen store. The hood dryer beside it is older than some of the staff. Photographs of hairstyles surround the mirror, though only one style is ever asked for.
    life: Setting lotion catches at your throat, and confidences are being shouted from under the dryer.
    background: The hairdresser comes on Tuesdays. Women who have not left their beds all week are up and waiting by eight.
    moods:
      abandoned: Rollers have spilled across the floor, with a few white hairs still wound in them.
      festive: The queue goes out of the door, and everyone is being finished with a puff of glitter spray.
      burnt: The dryer's hood has melted down over its chair like a snuffer.
    scenery: {basin: "A folded towel is taped over the notch.", mirror: "It has a pinkish tint, and is well liked.", photographs: "Sun has turned all the models blue."}
    indoors: true
    level: 0
    look: tile
    tags: [hairdresser, salon, beauty parlour, barber, gossip, perm]
    neighbors: [Activity Room, Handrail Corridor]
    characters: [retired actress, activities organiser]
    objects: [hood dryer, hairspray, hairpin, scissors, magazine]
  - name: Quiet Room
    description: This is the only bedroom with a second bed, a folding one, for a relative. The walls are a soft green, and the window has the best view of the cedar. A bedside cabinet holds scriptures of several faiths, and a book of remembrance has a shelf to itself.
    life: Footsteps slow as they pass outside, and a tray of tea has been left without being asked for.
    background: When it is over, one of the staff opens the window. Residents leave by the front door here, with everyone lined up in the hall.
    moods:
      abandoned: The window was left open, and cedar needles have drifted over the pillow.
      snowbound: The radiator has been turned off and the door sealed with a towel, until the undertaker can get through.
      night: A shaded lamp shows a chair pulled close to the bed, with a coat over its back.
    scenery: {window: "The only one in the building that opens all the way.", cedar: "One long bough is held up on a crutch.", scriptures: "A book of crosswords among them has had the most use."}
    indoors: true
    level: 0
    look: carpet
    tags: [hospice, end of life, chapel, vigil, palliative, family room]
    neighbors: [Memory Wing, Handrail Corridor]
    characters: [visiting doctor, tortoiseshell cat, late resident]
    objects: [bedside cabinet, book of remembrance, adjustable bed, oxygen cylinder, candle]
  - name: Sensory Garden
    description: A level path makes a figure of eight between beds raised to the height of a lap. Everything planted in them is safe to eat. There is a bird table, and a memorial bench with so many plaques that they have started on the arms.
    life: Sparrows squabble over toast crusts, and a row of sun hats nods along the wall.
    background: The gate is hidden behind a trellis. It has been found eleven times, always by the same man.
    moods:
      abandoned: Mint has escaped from the beds and taken the whole garden.
      snowbound: A line of slipper prints, with the four dots of a frame around each, heads for the gate.
      flooded: The raised beds stand out of the water like barges.
    scenery: {path: "Whichever way you go, it brings you back for tea.", beds: "Lavender and lamb's ear, and a row of unofficial leeks.", plaques: "Most say that she loved this garden. One says that he could take it or leave it."}
    indoors: false
    level: 0
    look: garden
    tags: [garden, courtyard, grounds, patio, flower beds, outdoors]
    neighbors: [Conservatory, Front Porch, Memory Wing, Shed]
    characters: [escape artist, retired teacher, caretaker]
    objects: [bird table, memorial bench, watering can, escape plan, walking frame]
  - name: Handrail Corridor
    filler: true
    description: A wooden rail runs down both sides of a passage wide enough for two frames to pass. Chairs are placed along it like camps on a mountain, under prints of harbours.
    life: A rubber-tipped tread is approaching from a long way off, and will be some time.
    background: From end to end is forty yards. The record, with a new hip, is three minutes.
    moods:
      abandoned: Wheelchairs stand folded in a long row, each with a surname on a strip of plaster.
    scenery: {rail: "The varnish has gone from the top, all the way along.", prints: "Screwed to the wall at all four corners."}
    indoors: true
    level: 0
    look: carpet
    tags: [corridor, hallway, passage, handrail, ground floor]
    neighbors: [Residents' Lounge, Nurses' Station, Activity Room, Memory Wing]
    characters: [retired teacher, cleaner]
    objects: [wheelchair, hand gel, fire extinguisher]
  - name: Bedroom Landing
    filler: true
    description: Numbered doors line a landing that changes level wherever the old house meets the new. Each has a name card in a brass slot. A stairlift waits at the top of its rail.
    life: Six televisions can be heard, all on the same channel and slightly out of step.
    background: The name cards used to be engraved. They are now done in pencil.
    moods:
      abandoned: All the doors have been propped open, on a row of stripped mattresses.
    scenery: {doors: "Each has a magnet that lets it go when the alarm sounds.", name card: "An earlier name shows faintly underneath."}
    indoors: true
    level: 1
    look: carpet
    tags: [landing, upstairs, bedrooms, corridor, stairlift]
    neighbors: [Nurses' Station, Widow's Room, Veteran's Room, Lift]
    characters: [night nurse, tortoiseshell cat]
    objects: [stairlift, slippers]
characters:
  - name: home manager
    article: the
    description: A tired woman in a smart jacket and flat shoes, with a tabard in her bag for when they are short.
    persona: I began here at seventeen, doing the commodes. Head office calls them beds, and rings each Monday to ask how many are empty. I've been to two hundred funerals, and I keep a black coat behind the door.
    topics: {fees: "It comes to about a house every four years. I don't set them.", inspection: "They come unannounced. The baker's van usually sees them parking.", safe: "Rings, mostly. Fingers get thin, and things go down the plughole."}
    emoji: 👩‍💼
    carrying: [bunch of keys, fee statement]
    wearing: [lanyard]
  - name: care assistant
    description: A broad young man in a lilac tunic, who crouches to bring his face level with whoever he is talking to.
    persona: I get nine people up, washed and dressed before breakfast, and I know how each likes their hair. Some call me by their sons' names, and I answer. The supermarket pays more, but I'd only be wondering who was doing Elsie's buttons.
    topics: {residents: "The quiet one by the fish tank flew crop sprayers. You have to ask.", teeth: "We mark them now. There was a bad week when everyone had someone else's.", cat: "I don't believe it myself. I do move her off the beds, though."}
    emoji: 🧑‍⚕️
    carrying: [spouted beaker, hand gel]
    wearing: [lilac tunic]
  - name: night nurse
    description: A calm, grey-plaited woman with a cardigan over her uniform and a watch pinned upside down on her chest.
    persona: From eight till eight there's me, one carer and thirty-eight sleepers. I stand at each door until I've heard two breaths. Four in the morning is when they want to tell you things, and I've never repeated one.
    topics: {tablets: "Counted by two of us, twice a day. On Sunday we were six short, and on Monday six over.", call bell: "Twelve rings most nights. I say goodnight to it, and it stops.", doctor: "Very attentive. He often comes before we've sent for him."}
    emoji: 👩‍⚕️
    stays: [night]
    carrying: [torch, handover book, pill organiser]
  - name: activities organiser
    description: A woman in dungarees and novelty earrings, with a voice trained to reach the back of a deaf room.
    persona: I have a budget of forty pence per head per week, and I once got them a llama. People who can't tell you their name will give you all four verses. I'm always being told to go away, and I count it as participation.
    topics: {bingo: "Never misread a number. I've seen a woman of ninety throw a dabber the length of that table.", outing: "The garden centre, on Thursday. We take twelve and do our best to bring back the same twelve.", piano: "It was locked for years. Then a new lady who never speaks sat down and played for an hour."}
    emoji: 🎈
    carrying: [song sheet, bingo card]
  - name: centenarian
    article: the
    description: A very small woman deep in a chair, with skin like tissue paper and an extremely sharp blue eye.
    persona: I am a hundred and three, and my boy is in a home himself. They ask me for the secret, and I tell each reporter something different. Inside I'm about twenty-six, and it gives me a turn to see my hands.
    topics: {husband: "Forty years dead, and I still save things up to tell him.", letters: "They aren't from my husband. You may read them when I've gone, and not aloud.", hearing aid: "I hear perfectly with it. That's why it's in the drawer."}
    emoji: 👵
    carrying: [knitting, bag of mints]
    wearing: [cardigan]
  - name: retired detective
    description: A long, stooped woman with a man's wristwatch. She has taken the one seat from which both doors can be seen.
    persona: I did thirty-one years, the last twelve on murders. A white-haired woman with a jigsaw is the best cover I ever had. People die here all the time, which is exactly why I'd choose it.
    topics: {deaths: "Three since Easter, all on a Wednesday, and all doing nicely on the Tuesday.", jigsaw: "A piece goes missing every day. I know who, and I'm waiting to learn why.", visitors: "Read the book in the porch. Look for who signs in and doesn't sign out."}
    emoji: 🕵️‍♀️
    stays: [night]
    carrying: [magnifying glass, notebook]
    wearing: [wristwatch]
  - name: old soldier
    description: A ramrod of a man in a blazer grown too big for him, shaved so closely that he has cut himself twice.
    persona: I've been in worse billets, though never at these prices. There were thirty of us in the photograph, and now I hold the reunion by myself. I don't talk about it, so kindly don't ask the way the schoolchildren do.
    topics: {medals: "Three are for turning up. The other belongs by rights to a man called Pugh.", food: "It all tastes as though it had been chewed for you.", ship: "She took us out there. I've been four years on the rigging, and I'm in no hurry to finish."}
    emoji: 🎖️
    carrying: [walking stick, hip flask]
  - name: retired actress
    description: She wears a turban and full make-up at breakfast, and pauses in doorways from force of habit.
    persona: You will have seen me murdered, darling, I was in everything. I can give you the whole of a part I played at thirty, but don't ask me what was for lunch. I am only here until my agent rings.
    topics: {career: "Two seasons of tragedy and nine years of gravy advertisements. Guess which is paying for this.", pearls: "From an admirer. They go missing whenever my nephew has been.", romance: "There are thirty-one women here and seven men. It's like the war."}
    emoji: 🎭
    carrying: [hairspray]
    wearing: [string of pearls]
  - name: escape artist
    description: A spry little man with his cap on and his pyjama cuffs showing below his trousers. He is standing casually near the exit.
    persona: I was a locksmith for fifty years, and they think a keypad will do it. My best is the coast, sixty miles, on a bus pass. I've nothing against the place, only I promised my wife I'd keep the grave tidy.
    topics: {code: "It's the year the house was built. They change it every month, and then change it back because the staff forget.", plan: "The laundry van comes at ten past six. I need someone to have a funny turn.", scooter: "Four miles an hour as supplied. I've had the back off."}
    emoji: 🧓
    stays: [night]
    carrying: [hairpin, bus pass]
    wearing: [slippers]
  - name: retired teacher
    description: A neat woman with her coat buttoned and her handbag on her arm. She looks at you kindly, trying to place you.
    persona: I can't stop long, as I've forty infants coming in from play. You were in the second row, weren't you, and had trouble with your sevens. It's a nice enough hotel, but Mother will be wondering where I am.
    topics: {bus: "It's very late today. Still, one meets such pleasant people.", children: "I can say the whole register. Abbott, Adeyemi, Baines, Bell.", night: "A man comes in and looks through my drawers. I've told them, but they only write it down."}
    emoji: 👩‍🏫
    carrying: [baby doll]
    wearing: [overcoat]
  - name: visiting daughter
    description: A woman of sixty with her car keys still in her hand and a carrier bag of name-taped nightdresses.
    persona: I come on Wednesdays and Sundays, and my brother rings at Christmas, and guess who she talks about. I swore I'd never put her anywhere. I sit in the car afterwards for ten minutes before I can drive.
    topics: {mother: "Last week she knew me for a whole afternoon. She said I looked tired.", house: "Sold. I still go the long way round so as not to see what they've done to it.", ring: "It was on her finger in May. They say these things turn up."}
    emoji: 💐
    carrying: [bunch of carnations, car keys]
  - name: visiting doctor
    description: A soft-spoken man in a corduroy jacket, who warms his hands on the radiator before he touches anyone.
    persona: I do my round here on Wednesdays, after surgery. Most of my work is taking people off pills that other doctors put them on. At this age I ask what they want to be able to do, and we work back from that.
    topics: {sherry: "I prescribe it. It's the only thing on the chart that they all take.", certificate: "One is still allowed to put old age, if one has known the patient.", detective: "A remarkable mind. She asked me where I was on the ninth."}
    emoji: 🩺
    carrying: [blood pressure cuff, briefcase]
  - name: tortoiseshell cat
    description: A stout, silent cat who walks down the exact middle of corridors, looking in at each door.
    speaks: false
    persona: She came with a resident and stayed on. She has learned to use the lift. When she chooses a bed and will not leave it, the staff ring the family.
    emoji: 🐈
    stays: [night]
    carrying: []
  - name: budgerigar
    description: A blue budgie with a barred head, sidling up and down beside a small mirror.
    speaks: false
    persona: He does the call bell well enough to bring a nurse. He has the cough of an owner two years dead. He is devoted to the bird in the mirror.
    emoji: 🦜
    carrying: []
  - name: late resident
    description: An old gentleman in a plaid dressing gown, walking easily and carrying his stick under one arm. The handrail shows through him.
    nature: spirit
    comes: [haunted]
    persona: I rang and rang, and in the end I got up and went to look for someone. It's the first time in years that my knees haven't hurt. Now I go round at night and sit with whoever is next, so they shan't have to ring.
    topics: {bell: "It had been hooked up out of my reach. I expect they were busy.", room: "Number twelve. It seems to go up and down a good deal nowadays.", cat: "We do the rounds together. She's generally a day ahead of me."}
    emoji: 👻
    wearing: [call pendant]
objects:
  - {name: signing-in book, description: "Ruled for name, resident and time, with a pen taped to a length of bandage.", affordances: [gettable], size: small, emoji: 📖, text: "The same five names, week after week. Then a nephew, three days running, and on the third day a solicitor with him."}
  - {name: mobility scooter, description: "Metallic red, with a basket and a dial that runs from a tortoise to a hare.", affordances: [container], size: large, emoji: 🛵, properties: [device, seat], contents: [bus pass, bag of mints]}
  - {name: hand gel, description: "A pump bottle with a crusted nozzle, which fires sideways at your coat.", affordances: [gettable], size: tiny, emoji: 🧴, article: some, properties: {smell: "Raw alcohol, with a thought of cucumber."}}
  - {name: bunch of carnations, description: "From a petrol station, with most of the price picked off the cellophane.", affordances: [gettable], size: small, emoji: 💐, fresh: true}
  - {name: upright piano, description: "Left to the home in a will. Its lid is ringed by teacups, and the lowest octave sticks.", affordances: [surface], size: large, emoji: 🎹, contents: [song sheet, photograph]}
  - {name: fish tank, description: "Four feet long, with a plaster galleon and a hearing aid battery lying on the gravel.", affordances: [], size: large, emoji: 🐠, properties: [source]}
  - {name: riser chair, description: "At the touch of a button it tilts slowly forwards and stands its occupant up.", affordances: [container], size: large, emoji: 💺, properties: [seat, device], contents: [reading glasses, handful of coins, jigsaw piece]}
  - {name: walking frame, description: "Aluminium, with two wheels and a string bag. A ribbon tells it from the other twenty.", affordances: [gettable], size: medium, emoji: 🩼}
  - {name: knitting, description: "A matinee jacket in lemon wool, for a baby who has since started school.", affordances: [gettable], size: small, emoji: 🧶, article: some}
  - {name: menu board, description: "Laminated pictures stuck on with hook-and-loop tape. The fish and the crumble are hard to tell apart.", affordances: [], size: medium, emoji: 🍽️, text: "LUNCH Shepherd's pie or omelette. Rice pudding. TEA, at half past four, Sandwiches. SUPPER A milky drink."}
  - {name: tea trolley, description: "Two steel decks and a squeak, by which the whole house tells the time.", affordances: [surface], size: large, emoji: 🫖, contents: [spouted beaker, packet of biscuits, slice of cake, bottle of sherry]}
  - {name: rice pudding, description: "A blue bowlful with a spot of jam in the middle, fortified with cream on the quiet.", affordances: [gettable, food], size: small, emoji: 🍚, fresh: true}
  - {name: spouted beaker, description: "Clear plastic with two handles, stained tan by tea.", affordances: [gettable], size: small, emoji: 🥛, properties: [vessel]}
  - {name: false teeth, description: "An upper set, wrapped in a paper napkin and very nearly thrown away.", affordances: [gettable], size: tiny, emoji: 🦷, article: some}
  - {name: bottle of sherry, description: "Sweet and brown, with pencil marks down the label.", affordances: [gettable, drink], size: small, emoji: 🍷}
  - {name: wheelchair, description: "It pulls to the left, and has the name of a hospital stencilled on the back.", affordances: [], size: large, emoji: 🦽, properties: [seat]}
  - {name: jigsaw table, description: "A thousand pieces of thatched cottage on green felt. Only the sky remains to be done.", affordances: [surface], size: large, emoji: 🧩, contents: [jigsaw piece, reading glasses]}
  - {name: jigsaw piece, description: "Plain blue, with a room number pencilled on the back.", affordances: [gettable], size: tiny, emoji: 🧩}
  - {name: birdcage, description: "A wire dome with a cuttlefish bone wedged in the bars and a peg on the door.", affordances: [], size: medium, emoji: 🐦}
  - {name: large-print thriller, description: "As thick as a loaf, and years overdue at the mobile library.", affordances: [gettable], size: small, emoji: 📕, text: "Inside the cover are the secret marks by which a dozen readers know that they have had it. On page nine one has written, It's the vicar."}
  - {name: magnifying glass, description: "An oblong lens with a bulb in the handle, for television listings and other people's post.", affordances: [gettable], size: small, emoji: 🔍, properties: [light]}
  - {name: crocheted blanket, description: "Sixty squares by a dozen hands, some much tighter than others.", affordances: [gettable, wearable], size: medium, emoji: 🧶}
  - {name: bag of mints, description: "Striped humbugs, welded to the paper and to each other.", affordances: [gettable, food], size: tiny, emoji: 🍬}
  - {name: bingo machine, description: "A wire globe with a crank. Number 44 went missing and has been replaced by a marked table-tennis ball.", affordances: [], size: medium, emoji: 🎱, properties: [lever]}
  - {name: weekly programme, description: "Seven columns in large type, decorated with clip art.", affordances: [], size: medium, emoji: 📅, text: "MON Chair yoga. TUES Hair. WED Doctor, then Bingo. THURS Outing. FRI Owls (to be confirmed). SAT Film. SUN Visitors, or Film."}
  - {name: craft cupboard, description: "Kept locked on account of the scissors. Egg boxes press against the inside of the doors.", affordances: [container], size: large, emoji: 🎨, properties: [openable], contents: [scissors, dominoes, paper hat, pack of cards]}
  - {name: bingo card, description: "Blotted with purple ink, and one number short of a full house.", affordances: [gettable], size: tiny, emoji: 🎟️}
  - {name: song sheet, description: "Photocopied in letters half an inch high, and never looked at by anyone singing.", affordances: [gettable], size: small, emoji: 🎼, text: "Twelve songs about moonlight and going home. A note says, Residents are asked to keep to the printed words in number 7."}
  - {name: dominoes, description: "Bone and ebony, in a box with a sliding lid. Regular players know them all from the back.", affordances: [gettable], size: small, emoji: 🎲, article: some}
  - {name: call panel, description: "Rows of numbered bulbs, and a counter showing how many minutes each has been kept waiting.", affordances: [], size: medium, emoji: 🚨, properties: [device]}
  - {name: medicine trolley, description: "A steel chest on castors, whose lid lifts on a rack of blister packs with faces clipped to them.", affordances: [container], size: large, emoji: 💊, properties: [openable], contents: [pill organiser, sleeping tablets, painkillers, bandage]}
  - {name: pill organiser, description: "Twenty-eight little lids, four to a day. Wednesday night's is already empty.", affordances: [gettable], size: small, emoji: 💊}
  - {name: sleeping tablets, description: "A brown bottle with a childproof cap. The label is for a resident who died in the spring.", affordances: [gettable], size: tiny, emoji: 💊, article: some}
  - {name: handover book, description: "A hardback notebook, swollen with stapled-in slips.", affordances: [gettable], size: small, emoji: 📘, text: "Rm 4 slept well. Rm 9 found in car park, returned. Rm 15 says her sister visited and they had a lovely talk. NB sister deceased. Two cups on tray."}
  - {name: blood pressure cuff, description: "The smallest adult size, with fluff matted into its fastening.", affordances: [gettable], size: small, emoji: 🩺}
  - {name: lilac tunic, description: "Polyester, with white piping and a pocket full of other people's spectacles.", affordances: [gettable, wearable], size: medium, emoji: 👚}
  - {name: valuables safe, description: "A green iron safe that came with the house, shelved inside for small envelopes.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [gold ring, string of pearls, altered will, wristwatch]}
  - {name: altered will, description: "A stationer's form, with one paragraph in a blacker ink than the rest.", affordances: [gettable], size: small, emoji: 📜, text: "I leave everything to the donkey sanctuary, EXCEPT the house, shares and money, which go to my kind friend at the home."}
  - {name: string of pearls, description: "Real ones, gritty against the teeth, restrung on dental floss.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: framed certificate, description: "The inspectors' verdict, with a coloured dot beside each heading.", affordances: [], size: small, emoji: 🖼️, text: "Caring, Outstanding. Effective, Good. Safe, Requires Improvement. The frame covers the last line."}
  - {name: fee statement, description: "One month's account, on paper with a watercolour of the house at the top.", affordances: [gettable], size: small, emoji: 🧾, text: "Room and care, as agreed. Extras, chiropodist, newspaper, escort to hospital, labels. Fees remain payable for fourteen days after departure."}
  - {name: petty cash tin, description: "The residents' pocket money, each person's in its own bank bag.", affordances: [gettable, container], size: small, emoji: 💰, properties: [openable], contents: [handful of coins, receipt]}
  - {name: walnut bureau, description: "The flap lets down on a row of pigeonholes, and one of the little pillars between them pulls out.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [bundle of love letters, hearing aid, postcard, diary]}
  - {name: bundle of love letters, description: "Thin blue airmail, tied with a stocking and split along the folds from rereading.", affordances: [gettable], size: small, emoji: 💌, text: "I shall be under the station clock on the first of June, this year and every year, in case you change your mind."}
  - {name: adjustable bed, description: "Hospital machinery behind a beech-effect headboard, with sides that slide up.", affordances: [], size: large, emoji: 🛏️, properties: [seat, device]}
  - {name: carriage clock, description: "Brass and bevelled glass, engraved for forty years' service to a firm that has gone.", affordances: [gettable], size: small, emoji: 🕰️}
  - {name: photo album, description: "Black pages and white ink. Newer labels have been added, saying who everyone is.", affordances: [gettable], size: small, emoji: 📔, text: "Us at the lido. The new car. Then, on a sticky label, THIS IS YOU."}
  - {name: cardigan, description: "Heather-coloured, shrunk by the laundry, with a tissue up one sleeve and the wrong name in the neck.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: hearing aid, description: "A beige comma with a clear tube and a wheel too small for the fingers it is meant for.", affordances: [gettable, wearable], size: tiny, emoji: 🦻, properties: {device: true, sound: "Cupped in your hand, it whistles."}}
  - {name: tin footlocker, description: "Black, with a service number in white paint and the remains of a label saying Not Wanted on Voyage.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [row of medals, hip flask, photograph, compass]}
  - {name: row of medals, description: "Four on a bar, polished until the heads on them have no features.", affordances: [gettable, wearable], size: tiny, emoji: 🎖️}
  - {name: hip flask, description: "Dented pewter, containing what is entered on his chart as cough mixture.", affordances: [gettable, drink], size: tiny, emoji: 🥃}
  - {name: model ship, description: "A grey troopship made of tongue depressors, with railings of fuse wire.", affordances: [gettable], size: medium, emoji: 🚢}
  - {name: slippers, description: "Tartan, with touch fasteners. There is garden mud in the treads.", affordances: [gettable, wearable], size: small, emoji: 🥿, article: some}
  - {name: memory box, description: "A glass-fronted case of small belongings, by which its owner knows which room is hers.", affordances: [container], size: medium, emoji: 🗃️, properties: [openable], contents: [school bell, photograph, postcard]}
  - {name: school bell, description: "Brass, with a wooden handle. A carer has wrapped the clapper in sticking plaster.", affordances: [gettable], size: small, emoji: 🔔}
  - {name: pretend bus stop, description: "A real pole and sign, given by the bus company, in a tub of concrete.", affordances: [], size: large, emoji: 🚏, text: "Route 1. Town Centre, Station, Home. Buses run at intervals."}
  - {name: baby doll, description: "Weighted to feel like a real one, and dressed in beautifully knitted clothes.", affordances: [gettable], size: medium, emoji: 👶}
  - {name: orientation board, description: "A wooden frame with slots for big printed cards.", affordances: [], size: medium, emoji: 🗓️, text: "Today is TUESDAY. The next meal is LUNCH. You live HERE. Your family KNOW WHERE YOU ARE."}
  - {name: record player, description: "A two-tone case with a lid, and a coin taped to the arm to stop it jumping.", affordances: [], size: medium, emoji: 🎶, properties: [device]}
  - {name: walk-in bath, description: "It has a door in the side, and the bather must sit there until it has drained.", affordances: [], size: large, emoji: 🛁, properties: [source, seat]}
  - {name: hoist, description: "A motor, a bar like a coat hanger and a blue mesh sling with colour-coded loops.", affordances: [], size: large, emoji: 🏗️, properties: [device]}
  - {name: talcum powder, description: "A flowered tin with a raffle ticket stuck to it, over several others.", affordances: [gettable], size: small, emoji: 🧴, article: some, properties: {smell: "Lily of the valley."}}
  - {name: hood dryer, description: "A smoked plastic dome on a vinyl chair, with an ashtray built into the arm.", affordances: [], size: large, emoji: 💇, properties: [device, seat]}
  - {name: hairspray, description: "A tall gold can, of a strength that will hold a set from one Tuesday to the next.", affordances: [gettable], size: small, emoji: 🧴, article: some}
  - {name: hairpin, description: "It has been straightened, and then given a small, professional kink at the tip.", affordances: [gettable], size: tiny, emoji: 📎}
  - {name: bedside cabinet, description: "Pale wood, with one locking drawer and a ring where the water jug goes.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [call pendant, paperback, reading glasses]}
  - {name: book of remembrance, description: "White leather, with a page for each resident and a ribbon at the latest.", affordances: [gettable], size: small, emoji: 📖, text: "Joan, who took two sugars and cheated at whist. Mr Rahman, who thanked us for everything. Bill, who didn't. We miss you."}
  - {name: oxygen cylinder, description: "White-shouldered, in a little trolley, with yards of clear tube coiled on the valve.", affordances: [gettable], size: medium, emoji: 🫁}
  - {name: call pendant, description: "A red button on a cord, meant to be worn at all times.", affordances: [gettable, wearable], size: tiny, emoji: 🔴, properties: [device]}
  - {name: bird table, description: "A thatched one. Among the husks on it lie several small white tablets.", affordances: [], size: large, emoji: 🐦}
  - {name: memorial bench, description: "Silvered teak, armoured with brass like a general.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: watering can, description: "A child's one, since the full size is too heavy to lift.", affordances: [gettable], size: small, emoji: 🚿, properties: [vessel]}
  - {name: escape plan, description: "Drawn on the back of a menu slip, and folded to fit inside a spectacle case.", affordances: [gettable], size: tiny, emoji: 🗺️, text: "6.10 van. 6.14 gate. 6.30 rest. 6.45 corner of road. 7.00 rest. Take tablets."}
  - {name: bus pass, description: "Good for any journey after half past nine. The photograph is twenty years out of date.", affordances: [gettable], size: tiny, emoji: 🎫}
  - {name: stairlift, description: "A beige seat with a lap belt, which takes fifty seconds and beeps throughout.", affordances: [], size: large, emoji: 💺, properties: [device, seat]}
