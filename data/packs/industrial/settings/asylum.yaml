setting:
  name: Asylum
  description: A great walled lunatic asylum of the nineteenth or early twentieth century, with its wards, treatments and grounds.
  entrance: Porter's Lodge
  near: [gothic-mansion, victorian-london]
  keys:
    attendant's key: It hangs from a long chain. Losing it means dismissal the same day.
    square key: A plain socket with a crossbar, which works the taps, the shutters and the gas.
    spoon-handle key: Filed from cutlery over several years, from memory.
    superintendent's key: It turns every lock a second time, after which no other key will.
  doors:
    ward door: Two inches of pitch pine, with no handle on either side.
    spyhole door: A brass teardrop swings aside at eye level, and has worn an arc in the paint.
    barred gate: The bars are cast to look like trellis, so as not to be depressing.
  themes:
    - a Victorian asylum
    - a lunatic asylum
    - an insane asylum in 1890
    - a sane woman committed by her husband
    - a madhouse
    - a reporter goes undercover as a patient, 1887
    - an old sanatorium on a hill
    - bedlam
    - a derelict Victorian mental hospital
    - a sinister alienist and his experiments
    - the patients have changed places with the staff
    - a 1920s sanitarium for those who have seen too much
    - hysteria and hypnotism in Paris
    - a hospital for the criminally insane, 1954
    - shell-shocked officers in 1917
    - escape from the asylum
    - padded cells and straitjackets
    - waking in a cell with no memory, 1899
    - a gaslit psychological horror
    - a haunted asylum
    - a state hospital in the 1930s
    - a new doctor's first night on the wards
    - the lunatics' ball
    - a patient has vanished from a locked room
    - an island asylum
    - sanitarium
    - a reformer unlocks the chains
    - a private madhouse for inconvenient heirs
    - a nerve clinic in old Vienna
    - a painter's year in an asylum in Provence
  loose:
    - a Magdalene laundry
    - a home for incurables
locations:
  - name: Porter's Lodge
    description: A small Gothic house guards the only gap in a mile of wall. The gate has a wicket in it, and a visitors' book is chained to the sill. The drive curves away behind evergreens, over which a water tower shows.
    life: A closed cab is waiting to be let in, with its blinds down.
    background: The drive was laid out with a bend, so that the building should not upset people on the road.
    moods:
      abandoned: The gate has been left wide open, and a young sycamore stands in the way of its ever shutting.
      snowbound: No visitor has signed for nine days, and the bread has come by sledge.
      night: A cry carries down from the wards, and the village dogs answer it.
    scenery: {wall: "The top is rounded, so that a hand can get no grip.", water tower: "It can be seen from five parishes, and mothers point it out to naughty children.", evergreens: "Planted by the first patients, some of whom still prune them."}
    indoors: false
    level: 0
    look: garden
    tags: [gate, lodge, entrance, gatehouse, drive, asylum]
    neighbors: [Receiving Room, Airing Court, Cemetery]
    characters: [porter, alienist, dog]
    objects: [visitors' book, escape bell, bench, lantern, parcel]
  - name: Receiving Room
    description: A weighing chair stands in the middle of a bare room, facing a camera on a stand. There is a bath behind a half partition. Along one wall runs the property cupboard, with a brown label hanging from every handle.
    life: A new arrival's hairpins are being counted into an envelope.
    background: It takes two doctors' signatures to come in. It takes the consent of whoever arranged it to go out.
    moods:
      abandoned: Hundreds of suitcases are still on the racks, packed for a short stay.
      haunted: The arm of the scale slides along, and settles at seven stone.
      flooded: Labels have soaked off and are floating about, with the ink lifting from the names.
    scenery: {bath: "Everyone has one on arrival, however clean. Bruises are noted on a printed outline.", label: "The date on it is thirty-one years ago.", partition: "Its top edge is worn by the attendant's elbows."}
    indoors: true
    level: 0
    look: tile
    tags: [admissions, reception, intake, receiving, committal, entrance hall]
    neighbors: [Porter's Lodge, Superintendent's Office, Long Corridor, Waiting Room]
    characters: [matron, attendant, undercover reporter, porter]
    objects: [weighing chair, camera, property cupboard, committal order, asylum gown, scissors]
  - name: Superintendent's Office
    description: A Turkey carpet and a marble chimneypiece make this the one room that visitors remember. A phrenology head stands on the desk, and there is a leather couch under the window. The patient's chair is screwed to the floor.
    life: A phonograph cylinder is being dictated to, in a level voice, about someone who is present.
    background: The superintendent is doctor, farmer and magistrate to twelve hundred people. He sees each of them for a minute a year.
    moods:
      abandoned: Ivy has come in at the window and taken hold of the couch.
      burnt: The grate is choked with burnt files, and the rest of the room caught from that.
      night: The desk lamp is on, and a sleeve has been rolled up beside a small morocco case.
    scenery: {carpet: "It stops a foot short of the patient's chair.", chimneypiece: "A bell push is hidden under the shelf.", chair: "It is two inches lower than his."}
    indoors: true
    level: 0
    look: carpet
    tags: [office, doctor, director, consulting room, alienist, study]
    neighbors: [Receiving Room, Records Room, Dispensary]
    characters: [superintendent, alienist, committed wife]
    objects: [phrenology head, leather couch, desk, safe, discharge form, hypnotist's disc]
  - name: Records Room
    description: Casebooks fill iron shelves from floor to vault, the men's bound in brown and the women's in green. A letter chest stands beneath the only window. Glass negatives are filed in racks, each in an envelope with a number.
    life: A page is turned somewhere behind the shelves, and paste is being stirred.
    background: The first entry on a patient runs to four pages. After the second year it is generally No change.
    moods:
      abandoned: The shelves have toppled against each other, and faces on glass crack underfoot.
      flooded: The lowest forty years are pulp.
      burnt: The green volumes have been burnt, and the brown ones hardly touched.
    scenery: {shelves: "One volume has been put back upside down.", negatives: "Held to the light, each has a black face and white eyes.", window: "It is level with the gravel, and barred like the rest."}
    indoors: true
    level: -1
    look: brick
    tags: [records, archive, files, case notes, basement, library]
    neighbors: [Superintendent's Office, Service Tunnel]
    characters: [clerk, undercover reporter, forgotten patient]
    objects: [casebook, letter chest, photograph, ladder, oil lamp]
  - name: Day Room
    description: A wide gallery is furnished with chairs too heavy to lift, set all round the walls. The fire has a locked guard. An aviary and a piano are provided for cheerfulness, and the window sashes are blocked to open five inches.
    life: One person is walking up and down, one is rocking, and thirty are waiting for tea.
    background: Each chair belongs to someone, by a law that has never been spoken. Newcomers stand until there is a death.
    moods:
      abandoned: The chairs still face inward, and paint has fallen into their laps.
      snowbound: Everyone is at the windows, quite silent, and one old man has said his first word in years.
      haunted: The empty chair by the guard is rocking, though it has no rockers.
    scenery: {chairs: "The wall behind each has a mark from a head.", guard: "Toast can be made through it, with patience and a hairpin.", sashes: "The glazing bars are iron, painted to look like wood."}
    indoors: true
    level: 0
    look: timber
    tags: [day room, common room, gallery, lounge, patients, ward]
    neighbors: [Long Corridor, Dormitory Ward, Airing Court, Recreation Hall]
    characters: [empress, painter, old soldier, attendant]
    objects: [aviary, piano, draughts board, embroidered jacket, fairy painting, cup of tea]
  - name: Dormitory Ward
    description: Fifty beds stand so close that they are got into from the foot. Each has a red blanket and a pot. The night nurse's table is in the centre aisle, and a tell-tale clock is fixed to the furthest wall.
    life: The beds are being lined up with a stretched string.
    background: The ward was built for twenty-four. Clothes are rolled up and taken away at night, and anyone may get anyone's in the morning.
    moods:
      abandoned: The frames have rusted to the floor, and moss has made mattresses for some.
      night: A shaded lamp goes down the row, and eyes close just ahead of it.
      haunted: There are fifty beds, and you can hear fifty-one people breathing.
    scenery: {beds: "One mattress has been unpicked and sewn up again.", pot: "It is made of rubber, for good reasons.", aisle: "Polished daily by patients pushing a weighted blanket."}
    indoors: true
    level: 1
    look: timber
    tags: [ward, dormitory, beds, women's ward, patients, sleeping]
    neighbors: [Day Room, Long Corridor, Washroom, Sick Room]
    characters: [night nurse, committed wife, matron, forgotten patient]
    objects: [nurse's table, tell-tale clock, iron bed, asylum gown, rag doll]
  - name: Padded Cell
    description: Walls and floor are covered with canvas cushions, stuffed with horsehair and painted to be washable. The room is seven feet square and twice as high. A gutter runs round the edge, and a pane of thick glass is set far out of reach.
    life: Your own pulse is the loudest thing here.
    background: Every hour of seclusion must be entered in a register. It does not count as seclusion if the door is only wedged.
    moods:
      abandoned: The canvas has split, and horsehair hangs out in long tails.
      haunted: A dent appears in the padding, then another, working round towards you.
      burnt: The paint has bubbled, and the stink of burnt hair will never leave.
    scenery: {cushions: "One seam has been worked open, just wide enough for two fingers.", gutter: "A tooth is lying in it.", pane: "It crosses the wall with a patch of light, by which old hands can tell the time."}
    indoors: true
    level: 0
    look: carpet
    tags: [padded cell, seclusion, isolation, solitary, cell, restraint]
    neighbors: [Refractory Ward, Long Corridor]
    characters: [old soldier, attendant]
    objects: [straitjacket, hidden note, blanket, tin mug]
  - name: Refractory Ward
    description: Single cells open off a stone passage, each door with a hatch and a slate for the name. A restraint chair is bolted down at the end. Sawn-off staples in the walls show where the chains used to be.
    life: A shout starts at one end and is passed from door to door.
    background: Patients are sent here for violence, for tearing their clothes, or for complaining to the Commissioners.
    moods:
      abandoned: Every door stands open but one.
      night: Someone is singing a hymn, very well, and the rest have stopped to listen.
      flooded: Straw and tin plates wash in and out under the doors.
    scenery: {cells: "One is covered from floor to ceiling with a calculation.", slate: "It has a number, and the words Do Not Converse.", staples: "The stone beneath each is worn into a seat."}
    indoors: true
    level: 0
    look: stone
    tags: [cells, secure ward, violent ward, criminally insane, locked ward, back ward]
    neighbors: [Padded Cell, Long Corridor, Hydrotherapy Room]
    characters: [attendant, fly catcher, night nurse]
    objects: [restraint chair, leather cuffs, jar of flies, bucket, bowl of soup]
  - name: Hydrotherapy Room
    description: A row of tubs stands on a tiled floor, each covered bath laced into a canvas lid with a hole for the head. A needle shower occupies the corner, like a cage of pipes. All the taps are on a panel across the room.
    life: Water runs without stopping, and a head at the far end asks what day it is.
    background: Six hours is thought soothing. The record is eleven days.
    moods:
      abandoned: The tubs hold fallen tiles and a few inches of brown rain.
      flooded: All the taps have been opened and their key taken away.
      snowbound: The pipes have burst, and the shower is a pillar of ice.
    scenery: {taps: "They have square spindles and no handles. Hot and cold are not marked.", canvas: "It is bitten through at the edge of the hole.", floor: "Ribbed, to give the attendants a footing."}
    indoors: true
    level: 0
    look: tile
    tags: [hydrotherapy, baths, water cure, bath house, showers, treatment]
    neighbors: [Refractory Ward, Treatment Room, Laundry]
    characters: [matron, attendant, committed wife]
    objects: [covered bath, needle shower, bath thermometer, bed sheet, towel]
  - name: Treatment Room
    description: A narrow padded table stands under a skylight, with an electrical machine on a trolley at its head. An instrument case hangs on the wall. In the corner, left from an earlier theory, is a chair made to be spun from the ceiling.
    life: There is a smell of ether and warm rubber, and a list of six names on the door.
    background: Each superintendent has brought in a cure, and published excellent results.
    moods:
      abandoned: The skylight has fallen in on the table, and the wires have gone green.
      haunted: The needle on the dial kicks over, and your jaw clenches.
      burnt: A fern-shaped scorch spreads up the wall from the machine.
    scenery: {skylight: "It has forty-eight panes. Everyone who has been here knows that.", chair: "At a hundred turns a minute, it was found to drive out other ideas.", trolley: "One wheel squeaks, and can be heard on the wards."}
    indoors: true
    level: 0
    look: tile
    tags: [treatment, electroshock, operating theatre, surgery, laboratory, therapy]
    neighbors: [Hydrotherapy Room, Dispensary, Long Corridor]
    characters: [superintendent, alienist, nurse]
    objects: [padded table, electrical machine, instrument case, rubber gag, bandage]
  - name: Dispensary
    description: Shop rounds with gilt labels line a small room divided from the passage by a half door. The poison cupboard is let into the wall. On the bench is a tray drilled for a hundred little glasses.
    life: The evening draughts are being poured, all from the same jug.
    background: The asylum spends more on beer than on medicine, and gets better results from it.
    moods:
      abandoned: The stoppers have seized, and crystals have crept out over the shoulders of the bottles.
      night: The level in one bottle has gone down since it was marked at ten.
      festive: The dispenser has made a punch in the big mortar, and will not give the formula.
    scenery: {shop rounds: "Bromide, hyoscine, croton oil, and a large one of coloured water.", half door: "Its ledge is sticky.", tray: "Each hole has a bed number. Number nine's is twice the size."}
    indoors: true
    level: 0
    look: timber
    tags: [dispensary, pharmacy, drugs, medicine, apothecary, chemist]
    neighbors: [Treatment Room, Superintendent's Office, Store Room]
    characters: [night nurse, alienist, cat]
    objects: [poison cupboard, pestle and mortar, scales, medicine bottle, feeding cup]
  - name: Recreation Hall
    description: A hall as big as a railway station has a stage at one end and an altar behind shutters at the other. Men's and women's doors face each other across the dance floor. A magic lantern stands in the gallery.
    life: The attendants' band is rehearsing a polka, and benches are being dragged about.
    background: Attendants are hired for their height and their instrument. The weekly dance is the only time that the two sides meet.
    moods:
      abandoned: The curtain has come down for good, pole and all.
      festive: It is the annual ball, in fancy dress, and the visitors keep guessing wrong about who is a patient.
      haunted: Dust is rising from the floor in threes.
    scenery: {stage: "The scenery, a forest with no way through it, was painted on the premises.", shutters: "They are opened on Sundays, and the benches turned round.", dance floor: "Notes are passed in the second figure of the lancers."}
    indoors: true
    level: 0
    look: timber
    tags: [hall, ballroom, chapel, theatre, dining hall, dance]
    neighbors: [Day Room, Long Corridor, Kitchen]
    characters: [empress, chaplain, painter]
    objects: [magic lantern, paper crown, bench, prayer book, fiddle, slice of cake]
  - name: Airing Court
    description: An asphalt path makes a figure of eight round two plots of grass and an iron shelter. The ground slopes down to a sunken wall, so that there is a wide view of the country and no way of getting to it.
    life: A file of grey figures is going round, all at the pace of the slowest.
    background: The head gardener was discharged cured nineteen years ago, and asked if he might finish the border first.
    moods:
      abandoned: The grass has gone to hay, but the figure of eight still shows through it.
      snowbound: A single track has been trodden, exactly over the path.
      festive: It is sports day, with flags on the shelter and a race for the doctors.
    scenery: {path: "Eleven times round is a mile.", wall: "It is three feet high from the fields and twelve from the ditch.", view: "A railway crosses it. The times of all the trains are known."}
    indoors: false
    level: 0
    look: garden
    tags: [courtyard, exercise yard, grounds, garden, airing court, outside]
    neighbors: [Day Room, Porter's Lodge, Garden]
    characters: [old soldier, fly catcher, chaplain, crow]
    objects: [iron shelter, grave marker, knotted sheets, wheelbarrow, apple]
  - name: Long Corridor
    filler: true
    description: Brown glazed brick runs dead straight for a third of a mile, dwindling to a point. Iron-framed windows repeat along one side, and a locked door interrupts it every fifty yards.
    life: Keys turn, far off, and then nearer.
    background: It takes the medical officer two hours to do his round. He has asked for a bicycle.
    moods:
      abandoned: Creeper has come in at every window and is crossing the floor.
    scenery: {brick: "A line has been rubbed along it by trailing fingers.", windows: "Each shows the same piece of lawn."}
    indoors: true
    level: 0
    look: tile
    tags: [corridor, hallway, passage, wing, gallery]
    neighbors: [Receiving Room, Day Room, Refractory Ward, Treatment Room]
    characters: [attendant, charwoman]
    objects: [wheeled chair, bucket, notice board]
  - name: Service Tunnel
    filler: true
    description: A brick subway runs under the wards, half filled with lagged pipes. Narrow rails are laid in the floor for the dinner trolleys, and a branch goes off with no sign on it.
    life: The pipes knock, and a smell of cabbage goes by on its way somewhere.
    background: Meals and linen come this way. So do the dead, to spare the feelings of the rest.
    moods:
      abandoned: Lime has dripped from the roof in straws a yard long.
    scenery: {pipes: "A nest of blankets has been made on top of them.", rails: "Those on the unmarked branch are just as bright."}
    indoors: true
    level: -1
    dark: true
    look: brick
    tags: [tunnel, basement, subway, underground, pipes]
    neighbors: [Records Room, Boiler Room, Kitchen, Long Corridor]
    characters: [rat, caretaker]
    objects: [wheeled chair, sack, candle]
characters:
  - name: superintendent
    article: the
    description: A silver-bearded man with a beautiful voice. He nods slowly at whatever you say, and makes a short note.
    persona: I think of them all as my children. The belief that one is well is among the most stubborn of symptoms. And how long have you felt that you were only visiting?
    topics: {cure: "I am very close. I need only a few more suitable cases.", discharge: "We shall see how you are in the spring.", private patients: "Their families pay handsomely for quiet, and they get it."}
    emoji: 🧔
    carrying: [discharge form, pocket watch]
    wearing: [spectacles]
  - name: alienist
    description: A young doctor with a foreign degree and an untidy tie, who has the odd habit of sitting down when patients talk.
    persona: I have six hundred cases, and I have learned two hundred of the names. I am trying a new method, which consists of listening. At least nine people here have nothing the matter with them.
    topics: {hypnosis: "She remembers it all when she is under. It agrees with the police report.", superintendent: "He was a great reformer once. I have read the early papers.", dreams: "Three patients on different wards have had the same one."}
    emoji: 🧑‍⚕️
    carrying: [hypnotist's disc, notebook]
  - name: matron
    article: the
    description: A massive woman in navy blue with a bow under her chin. She counts everything she looks at, moving her lips.
    persona: No one leaves the table until I have all the knives. I have been here since I was eighteen, and I need a pass to go out, the same as they do. Kindness is very well if you have the staff.
    topics: {rules: "Up at six, bed at seven, bath on Friday.", knives: "Forty-nine. We shall sit here until it is fifty.", letters: "They are all dealt with."}
    emoji: 👩‍⚕️
    carrying: [whistle, scissors]
  - name: attendant
    description: A former guardsman in blue serge, with a bitten ear. He stands sideways on to everyone, from habit.
    persona: I was taken on because I play the trombone. It's fourteen hours a day, and if one gets out the cost of fetching him comes off my pay. Most of them are better company than you'd get in a barracks.
    topics: {escape: "Stay out a fortnight and the certificate lapses. I never told you that.", straitjacket: "We say strong dress.", end cell: "Two of us go in, and we don't answer anything he asks."}
    emoji: 💂
    stays: [night]
    carrying: [leather cuffs, whistle]
  - name: night nurse
    description: A country girl in felt slippers, with her keys wrapped in a handkerchief so that they will not clink.
    persona: I am locked in with fifty of them from eight until six. They tell me things at three in the morning that the doctors would give their ears for. I was frightened the first month, and now it's the village that seems peculiar.
    topics: {rounds: "I peg the clock every hour, to prove I was awake.", draught: "Some of them hold it in their cheek. I look at the ceiling.", empty bed: "I keep finding it warm."}
    emoji: 🕯️
    stays: [night]
    carrying: [lantern, feeding cup]
    wearing: [apron]
  - name: committed wife
    description: A woman of thirty who has contrived to make the asylum gown look pressed. She keeps her voice very carefully level.
    persona: I was told that we were going to look at a house. If I am angry it is mania, and if I am quiet it is melancholia. My husband has the use of my money for as long as I am ill.
    topics: {husband: "He comes at Christmas, and is so brave about it.", letters: "I have written to my brother every week for three years. It is not like him.", doctors: "One was my husband's cousin. The other saw me through a door."}
    emoji: 👩
    carrying: [unposted letter]
    wearing: [asylum gown]
  - name: undercover reporter
    description: A sharp-eyed young woman with roughly cropped hair, who stares vacantly whenever she remembers to.
    persona: I practised in a mirror for one night, and four doctors called me hopeless. Since I got in I have behaved exactly as usual, and they think I am worse. My editor was to fetch me after ten days, and this is the sixteenth.
    topics: {story: "The butter, the baths and the woman in number nine. It will sell out.", editor: "He has a bad heart. I try not to think about that.", notes: "In my stocking."}
    emoji: 📝
    carrying: [pencil, hidden note]
    wearing: [asylum gown]
  - name: empress
    article: the
    description: A stately old laundress with a blanket pinned at one shoulder. The staff find it quicker to curtsey.
    persona: You may sit. We have twelve hundred servants here and the place is still a disgrace. Before we came to the throne we had six children, and there was a fever, but we do not recall that.
    topics: {palace: "It is draughty, but we are very well guarded.", subjects: "The little doctor means well. We are thinking of giving him Portugal.", secrets: "One is told everything, when one is not believed."}
    emoji: 👑
    wearing: [paper crown, blanket]
  - name: painter
    description: A gentle, white-bearded man with a brush of three hairs, who works with his nose almost touching the canvas.
    persona: I have been nine years on this picture, and have nearly done the grass. I did a dreadful thing once, on instructions. I only put in what I see, and they will keep moving.
    topics: {picture: "Everyone here is in it. Those with their backs turned have died, or are going to.", voices: "They are quieter when I am doing daisies.", outside: "No, thank you."}
    emoji: 🎨
    carrying: [paintbrush]
  - name: old soldier
    description: A big, stooped man with a tremor in his right hand, who always knows where the nearest solid table is.
    persona: I was buried for two days, and they say I was dug out. I am quite all right unless a door bangs. My wife was told that I was missing, and I think that's fair.
    topics: {war: "Is it still on?", comrades: "They come and stand round the bed. They aren't angry.", garden: "I do the edges. I won't dig."}
    emoji: 🎖️
    carrying: [tobacco tin]
    wearing: [overcoat]
  - name: fly catcher
    description: A plump, eager former bank clerk, with sugar on his cuffs and a column of figures pencilled up one arm.
    persona: It takes forty flies to make a spider, and a dozen spiders to a sparrow. I keep very exact accounts. I am expecting someone, and he is a good deal nearer than he was.
    topics: {flies: "Small, but they add up.", visitor: "He only needs to be asked in.", kitten: "You couldn't get me one? Just to look at?"}
    emoji: 🪰
    stays: [night]
    carrying: [jar of flies]
  - name: chaplain
    description: A threadbare clergyman with a mild, attentive face, who no longer notices interruptions.
    persona: I have two Messiahs in my congregation, and they get on very well. My sermons are limited to ten minutes and may not mention hell. At most of the funerals there is only myself and the man with the barrow.
    topics: {graves: "They get a number. I keep a private list of the names.", deaths: "There have been more since the new treatment. I have written to the bishop.", dance: "I have seen it do more than I can."}
    emoji: ✝️
    carrying: [prayer book]
  - name: porter
    description: A stout man in a braided cap, with a glance that sorts people at once into those who will be leaving and the others.
    persona: Visiting is the first Monday of the month, two until four. They come regularly for about a year. Hold on to that pass, because I go by the paper and never by the face.
    topics: {visitors: "There's one old man brings a cake each time. She died in the spring, and he knows.", cab: "The ones who come at night are mostly private.", pass: "I had a bishop in there for a weekend once."}
    emoji: 🚪
    carrying: [visitor's pass]
  - name: forgotten patient
    article: the
    description: A faint old woman in a gown of a pattern given up sixty years ago, holding a small bundle ready.
    persona: I was sent here at seventeen, for having a baby. They wrote me down under the wrong name, so when my people came there was no such person. I am to go home as soon as it is cleared up.
    topics: {name: "I stitched it in my jacket, over and over, so as to have it by me.", baby: "She would be eighty now.", grave: "Four hundred and twelve. That isn't right either."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    wearing: [embroidered jacket]
objects:
  - {name: visitors' book, description: "Ruled for name, patient, time in and time out. One volume has lasted twenty years.", affordances: [], size: medium, emoji: 📖, text: "A Commissioner in Lunacy signed in on the third of last month. The last column is blank."}
  - {name: visitor's pass, description: "A pink card, easily lost.", affordances: [gettable], size: tiny, emoji: 🎫, text: "Admit bearer, and let out again."}
  - {name: escape bell, description: "Hung in a frame on the lodge wall. Farm hands who hear it can earn five shillings.", affordances: [], size: large, emoji: 🔔, properties: [lever]}
  - {name: weighing chair, description: "An oak seat slung from a steelyard. Putting on flesh is taken as a sign of returning reason.", affordances: [], size: large, emoji: ⚖️, properties: [seat]}
  - {name: camera, description: "Mahogany and bellows, with a mirror on a bracket so that one plate gives both face and profile.", affordances: [], size: large, emoji: 📷}
  - {name: property cupboard, description: "It holds whatever people had on them, against the day when they will want it.", affordances: [container], size: huge, emoji: 🗄️, properties: [openable], contents: [suitcase, gold ring, return ticket, locket]}
  - {name: return ticket, description: "Second class, with only the outward half clipped.", affordances: [gettable], size: tiny, emoji: 🎫}
  - {name: committal order, description: "A blue form with two medical certificates pinned behind it, in the same ink.", affordances: [gettable], size: small, emoji: 📄, text: "Facts indicating insanity: reads novels, contradicts her husband, says that she is being plotted against."}
  - {name: asylum gown, description: "Grey ticking, made in one size, with the ward number stamped on the hem.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: phrenology head, description: "A bald china bust, divided into plots like a building estate.", affordances: [gettable], size: medium, emoji: 🗿, text: "Hope. Wonder. Secretiveness. The glaze is worn off Acquisitiveness."}
  - {name: leather couch, description: "Buttoned and sloping, with a mat at the foot for boots.", affordances: [], size: large, emoji: 🛋️, properties: [seat]}
  - {name: discharge form, description: "From a pad that has yellowed at the edges. It lacks only a signature.", affordances: [gettable], size: small, emoji: 📄, text: "Recovered. Relieved. Not Improved. Strike out whichever does not apply."}
  - {name: hypnotist's disc, description: "A bright nickel button on a black stem, to be held a little above the eyes.", affordances: [gettable], size: tiny, emoji: 🌀}
  - {name: casebook, description: "A green folio, with a photograph pasted at the head of each life.", affordances: [gettable], size: medium, emoji: 📗, text: "Insists that this is not her name. Still insists. Quieter. Answers to it. No change. No change. No change."}
  - {name: letter chest, description: "A deal box with a slot in the lid, like a post box in every way but one.", affordances: [container], size: large, emoji: 📮, properties: [openable], contents: [unposted letter, bundle of letters]}
  - {name: unposted letter, description: "Stamped and addressed, with a doctor's initials across the corner.", affordances: [gettable], size: tiny, emoji: ✉️, text: "Dear Edward, I know you would come if you could. I only ask you to tell me what I have done."}
  - {name: aviary, description: "A wire palace with a dome and wings, made by a patient. It is a good likeness of the building.", affordances: [], size: large, emoji: 🐦}
  - {name: draughts board, description: "The missing men have been replaced with bread.", affordances: [gettable], size: small, emoji: 🏁}
  - {name: embroidered jacket, description: "An asylum bodice, stitched inside and out with tiny writing, in threads drawn from rags.", affordances: [gettable, wearable], size: medium, emoji: 🧥, text: "I am Alice Verrall I am Alice Verrall I am not Ann Farrell I am"}
  - {name: fairy painting, description: "A foot of hedge bottom, crowded with hundreds of tiny figures, all watching one who has raised an axe.", affordances: [gettable], size: medium, emoji: 🖼️}
  - {name: paintbrush, description: "Made from a quill and some of the ward cat.", affordances: [gettable], size: tiny, emoji: 🖌️}
  - {name: nurse's table, description: "Covered in green baize to deaden sound, and placed with a pillar at its back.", affordances: [surface], size: large, emoji: 🪑, contents: [night report, oil lamp, feeding cup]}
  - {name: night report, description: "A ruled book, written up by a poor light.", affordances: [gettable], size: small, emoji: 📓, text: "Noisy, 4. Wet, 7. Fits, 1. At 2 a.m. the whole ward sat up together and looked at the door. Otherwise quiet."}
  - {name: tell-tale clock, description: "A drum of paper in a locked brass case, which must be pricked every hour.", affordances: [], size: medium, emoji: 🕰️}
  - {name: straitjacket, description: "Sailcloth, with sleeves six feet long and sewn shut. The laundry has ironed it.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: hidden note, description: "The margin of a hymn book page, rolled as thin as a match.", affordances: [gettable], size: tiny, emoji: 📜, text: "Agree with them. Eat everything. Thank the doctor. The laundry gate is open on Tuesdays at five."}
  - {name: restraint chair, description: "Square and oaken, with straps at six points, a pail beneath and a box that comes down over the head.", affordances: [], size: large, emoji: 🪑, properties: [seat]}
  - {name: leather cuffs, description: "Lined with chamois, and fastened with screw buttons that need a special key.", affordances: [gettable], size: small, emoji: ⛓️, article: some}
  - {name: jar of flies, description: "A pickle jar with a pricked paper lid, and a running total on the label.", affordances: [gettable], size: small, emoji: 🪰}
  - {name: covered bath, description: "Deep enough for a hammock to be slung inside. There is a shelf at the neck for meals.", affordances: [], size: large, emoji: 🛁, properties: [source]}
  - {name: needle shower, description: "Hoops of pierced brass pipe, all aimed inward.", affordances: [], size: large, emoji: 🚿, properties: [device]}
  - {name: bath thermometer, description: "Cased in wood, to float. It is marked Tepid, Warm and Hot, and a lower mark has been added by hand.", affordances: [gettable], size: small, emoji: 🌡️}
  - {name: padded table, description: "Black oilcloth, cracked at the places where heels and shoulders come.", affordances: [surface], size: large, emoji: 🛏️, contents: [leather cuffs, towel]}
  - {name: electrical machine, description: "A polished box with a dial, a coil and two sponge pads on cords.", affordances: [], size: medium, emoji: ⚡, properties: {device: true, smell: "Brine and scorched flannel."}}
  - {name: instrument case, description: "Glass shelves behind a glass door, with everything laid out by size.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [trephine, syringe, skull callipers]}
  - {name: trephine, description: "Like a corkscrew with a ring of teeth. It takes out a piece the size of a shilling.", affordances: [gettable, weapon], size: small, emoji: 🔩}
  - {name: syringe, description: "Glass and nickel, with finger rings and a needle that is sharpened on a stone.", affordances: [gettable], size: tiny, emoji: 💉}
  - {name: skull callipers, description: "Curved steel legs with knobbed ends. The staff were measured once, and the results not published.", affordances: [gettable], size: small, emoji: 📐, article: some}
  - {name: rubber gag, description: "A red wedge on a tape, printed with many different sets of teeth.", affordances: [gettable], size: tiny, emoji: 🦷}
  - {name: poison cupboard, description: "A small steel door, with a bell that rings when it is opened. The bell has been stuffed with lint.", affordances: [container], size: large, emoji: ☠️, properties: [openable], contents: [bottle of chloral, syringe, bottle of brandy]}
  - {name: bottle of chloral, description: "A clear syrup, on which the peace of the whole institution rests.", affordances: [gettable, drink], size: small, emoji: 🧪, properties: {smell: "Overripe pears."}}
  - {name: pestle and mortar, description: "Heavy white stoneware, stained yellow in the bottom.", affordances: [gettable], size: medium, emoji: 🥣}
  - {name: feeding cup, description: "Half covered, with a long spout, and badly chipped at the tip.", affordances: [gettable], size: small, emoji: 🫖, properties: [vessel]}
  - {name: magic lantern, description: "Brass and japanned tin, with a box of views of the Holy Land. The one of an open road has been withdrawn.", affordances: [], size: large, emoji: 📽️, properties: [device, light]}
  - {name: paper crown, description: "Made from the silver linings of tea packets, and set with cough sweets.", affordances: [gettable, wearable], size: small, emoji: 👑}
  - {name: iron shelter, description: "A seaside sort of roof on a single column, with a seat all round and nothing to tie anything to.", affordances: [], size: huge, emoji: ⛱️, properties: [seat]}
  - {name: grave marker, description: "A cast-iron peg with a round head, pulled up because it was in the way of the mower.", affordances: [gettable], size: small, emoji: 🪦, text: "412"}
  - {name: knotted sheets, description: "Three of them, twisted and tied. They come to eleven feet.", affordances: [gettable], size: medium, emoji: 🪢, article: some}
  - {name: wheeled chair, description: "Wicker, with a strap across the front. It is usually found facing the other way from how it was left.", affordances: [], size: large, emoji: 🦽, properties: [seat]}
