setting:
  name: Funeral Home
  description: A family firm of undertakers, with its chapel, mortuary and crematorium, and a flat upstairs.
  entrance: Front Parlour
  near: [church-and-cemetery, high-street, suburb]
  keys:
    casket key: A small cranked handle with a hexagonal end, which winds a lid down on its seal.
    mortuary key: Stainless steel, on a tag that can be boiled.
    hearse key: It is kept in a felt sleeve, so as not to jingle.
    niche key: Tiny and brass, with a number stamped on the bow.
  doors:
    padded door: Buttoned grey leather, with a closer that takes eleven seconds.
    wide door: It is a door and a half across, with a steel plate at trolley height.
    private door: Oak on this side and wipe-clean on the other.
  themes: [a funeral home, an undertaker's, a mortuary, funeral parlour, a crematorium, a family of morticians, night shift at the morgue, an apprentice embalmer, a body goes missing before the funeral, the wrong man in the coffin, a wake that gets out of hand, a mortician who talks to the dead, a haunted funeral parlor in New England, a black comedy about rival undertakers, a child growing up above a funeral home, faking your own death, a corpse wakes up on the table, a gangster's funeral, a New Orleans funeral home, an Irish undertaker in a small town, a stranger at your father's funeral, smuggling in coffins, unclaimed ashes, vampires run a funeral business, a coffin maker, saying goodbye to grandmother, attending your own funeral, a chapel of rest, the dead start rising at the mortuary, a feuding family at a cremation]
  loose: [a city morgue, a coroner's office, a pet cemetery, a hospice, a taxidermist's, a monumental mason's yard, a cryonics facility, a florist's, a spiritualist church, an anatomy school, a natural burial ground, a probate solicitor's office]
locations:
  - name: Front Parlour
    description: Wing chairs stand on a dove-grey carpet deep enough to lose footsteps in. A longcase clock has had its chime removed. The service board hangs by the door, and three generations of the firm look down from matching frames.
    life: Lilies scent the room, and a telephone is picked up before it has finished one ring.
    background: The founder was a joiner who was asked for coffins more often than for cupboards.
    moods: {abandoned: The lilies have dried to brown string in their vase., festive: A small tree is hung with paper stars and each has a name on it., flooded: The carpet gives like moss at every step.}
    scenery: {chairs: They are high in the seat for the sake of widows' knees., frames: The same ears appear in all three., carpet: It is vacuumed in one direction.}
    indoors: true
    level: 0
    look: carpet
    tags: [reception, foyer, parlour, entrance, undertaker, funeral]
    neighbors: [Arranging Room, Chapel, Quiet Corridor, Car Park, Toilets]
    characters: [funeral director, funeral arranger, regular mourner]
    objects: [longcase clock, service board, book of condolence, box of tissues, umbrella]
  - name: Arranging Room
    description: A round table has been chosen so that no one sits at its head. There is a print of a path through a wood. Catalogues are kept out of sight in a bureau until they are asked for.
    life: Tea is going cold in good cups while a family tries to remember a middle name.
    background: There are about seventy decisions to make. The one most argued over is the music.
    moods: {abandoned: A form lies half filled in under the fallen print., night: The lamp is on for someone who could not wait until morning., haunted: One more chair is drawn out than there are visitors.}
    scenery: {print: It was picked from forty as meaning least., table: A ring has been turned and turned against its edge., catalogues: The prices are on a loose sheet at the back.}
    indoors: true
    level: 0
    look: carpet
    tags: [arrangement room, office, consultation, family, funeral]
    neighbors: [Front Parlour, Coffin Showroom, Office]
    characters: [funeral arranger, widow, celebrant]
    objects: [bureau, price list, bag of clothes, box of tissues, photograph]
  - name: Coffin Showroom
    description: Coffins are racked three high, each under its own spotlight fitting, with the dearest at eye level. An oak coffin has the centre and a wicker coffin the corner. Handles and swatches of lining are mounted on a board.
    life: A visitor knocks on a lid, and at once looks sorry.
    background: Most families choose the second cheapest. Each model is named after a cathedral town.
    moods: {abandoned: Veneer has curled off the chipboard in long tongues., flooded: The stock has put to sea., burnt: Only the steel casket has kept its shape.}
    scenery: {handles: They are plastic and are never used for lifting., swatches: "There is oyster, ivory and a football club's stripes.", board: A notice says that other sizes are no trouble.}
    indoors: true
    level: 0
    look: carpet
    tags: [showroom, caskets, coffins, urns, selection room]
    neighbors: [Arranging Room, Quiet Corridor]
    characters: [funeral director, widow, undertaker's daughter]
    objects: [oak coffin, wicker coffin, bronze urn, price list]
  - name: Viewing Room
    description: A small room without windows is arranged round an open coffin on skirted trestles. The lampshades are pink. There are two chairs, and a cupboard of crosses, candlesticks and other symbols to be changed between families.
    life: It is several degrees cooler than the corridor, and very faint strings are playing.
    background: Staff knock before entering, whether or not there is a visitor.
    moods: {abandoned: The skirt has slipped and shows the wheels., night: One lamp is left on because a family asked., haunted: The pillow has a hollow in it and so has the seat of one chair.}
    scenery: {lampshades: The colour is kind to everyone in the room., trestles: They are set low enough for a kiss., chairs: One is always found pulled closer.}
    indoors: true
    level: 0
    look: carpet
    tags: [chapel of rest, viewing, visitation, wake, coffin]
    neighbors: [Quiet Corridor, Flower Room]
    characters: [widow, embalmer, early client]
    objects: [open coffin, rosary, candle, child's drawing, box of matches]
  - name: Chapel
    description: Pale pews for eighty face a catafalque, with a curtain track curving round it. The window is coloured glass of no particular faith. An electric organ stands to one side, and the lectern has two buttons under its lip.
    life: One congregation is leaving by the side as the next gathers at the back.
    background: Services are forty minutes apart. A small light at the rear tells the speaker when thirty have gone.
    moods: {abandoned: The curtain has stuck halfway and pigeons walk the pews., festive: Everyone has been told to wear yellow and a jazz band is unpacking., haunted: The curtain draws itself back.}
    scenery: {pews: The front one is the least worn., window: It may be a sunrise or a dove., curtain: Many ask for it to be left open.}
    indoors: true
    level: 0
    look: timber
    tags: [chapel, service, funeral, memorial, ceremony]
    neighbors: [Front Parlour, Crematory, Tea Room, Memorial Garden]
    characters: [celebrant, regular mourner, pallbearer, early client]
    objects: [catafalque, electric organ, lectern, order of service, wreath]
  - name: Tea Room
    description: Folding tables are covered with white cloths to the floor. A tea urn stands by the hatch with a hundred green cups, and an easel is ready for a board of photographs.
    life: The first laugh has just gone up, and the noise is rising behind it.
    background: The firm reckons on four sandwiches a head, or six after a burial.
    moods: {abandoned: The cups are still laid out upside down in their saucers., festive: Ties are off and an uncle has been asked to sing., snowbound: Two branches of a family who do not speak have been here since noon.}
    scenery: {easel: Its pinholes run into thousands., cups: They are the same as in every hall in the country., cloths: There is usually a child under one.}
    indoors: true
    level: 0
    look: timber
    tags: [wake, reception, refreshments, function room, tea]
    neighbors: [Chapel, Kitchen]
    characters: [regular mourner, widow, pallbearer]
    objects: [tea urn, ham sandwiches, bottle of sherry, order of service]
  - name: Embalming Room
    description: White tiles run up to the ceiling round a porcelain embalming table, tilted slightly towards a sluice. The embalming machine stands at its head. Shelves hold bottles in shades of pink and orange, and a hairdryer hangs on a hook.
    life: An extractor fan pulls at the sharp air, and a gardening programme is on low.
    background: The work takes about two hours. Everyone is addressed by name throughout.
    moods: {abandoned: The hoses have perished and the bottles dried to a pink crust., flooded: The floor drain is running backwards., haunted: A voice by your ear says that the parting goes on the other side.}
    scenery: {bottles: The tints have names like Suntan and Peach., hairdryer: It is the most used tool in the room., sluice: It has a pedal.}
    indoors: true
    level: -1
    look: tile
    tags: [embalming, preparation room, mortuary, morgue, mortician]
    neighbors: [Cold Room, Trolley Ramp]
    characters: [embalmer, apprentice]
    objects: [embalming table, embalming machine, cosmetics case, embalming fluid, scalpel, rubber gloves, radio]
  - name: Cold Room
    description: A mortuary fridge fills one wall, four doors wide and three trays high. Names go on a whiteboard ruled to match. A scissor trolley is parked beneath a dial, and there is a release knob on the inside of every door.
    life: The compressor shudders and settles.
    background: Everyone wears two tags, and two people read them aloud at every move. Similar surnames get a red magnet.
    moods: {abandoned: The doors have been taken off and stacked., snowbound: It is January and every tray is spoken for., haunted: One of the knobs is being tried.}
    scenery: {dial: It is kept at four degrees., knob: It glows in the dark and is required by law.}
    indoors: true
    level: -1
    look: steel
    tags: [morgue, cold room, fridge, mortuary, bodies]
    neighbors: [Embalming Room, Trolley Ramp, Ashes Store]
    characters: [apprentice, removal driver, early client]
    objects: [mortuary fridge, scissor trolley, whiteboard, mortuary register, wrist tag, torch]
  - name: Crematory
    description: Behind the chapel's panelling is a plain works with a painted floor. The cremator is a steel box the size of a van, with a spyhole and one card holder. A cooling rack and a sorting tray stand alongside.
    life: There is a steady low roar, and the operator's lunch is on the desk.
    background: It takes ninety minutes, one at a time. The waste heat goes to warm the town swimming pool.
    moods: {abandoned: Jackdaws have filled the flue with sticks., burnt: The roof has gone and the cremator is the one thing unharmed., night: The bricks tick as they cool and are still warm at dawn.}
    scenery: {spyhole: It has a little swinging cover., holder: The name card follows from here to the urn., tray: A magnet on a handle lies in it.}
    indoors: true
    level: 0
    look: concrete
    tags: [crematorium, furnace, cremation, oven, ashes]
    neighbors: [Chapel, Hearse Garage, Ashes Store]
    characters: [cremator operator, apprentice]
    objects: [cremator, long rake, fireclay disc, bin of hip joints, work gloves]
  - name: Ashes Store
    description: Slate shelves in the old coal cellar hold several hundred boxes and jars, by year. Every one has a typed label. The firm's ledgers are kept here too, and a horse's plumes in a hatbox.
    life: It is dry and still, and has been dusted lately.
    background: These were never collected. The firm writes every five years, and has yet to throw one away.
    moods: {abandoned: The labels have dropped and lie along the shelves like leaves., flooded: The bottom rows have been carried up on to the steps., haunted: There is a stir of attention as you come in.}
    scenery: {shelves: A husband and wife have been put together though they came years apart., label: The oldest says To Be Called For., jars: One is a sweet jar at the client's request.}
    indoors: true
    dark: true
    level: -1
    look: brick
    tags: [cellar, ashes, urns, archive, storage]
    neighbors: [Cold Room, Crematory, Boiler Room]
    characters: [funeral director, early client]
    objects: [unclaimed ashes, old ledger, hatbox, mourning brooch, stepladder]
  - name: Fitting Shop
    description: Bare coffins stand on end round the walls, with their sizes chalked on the foot. A roll of satin hangs over the trimming bench, and the engraving machine has a corner under the skylight.
    life: A staple gun goes along a frill in quick bursts.
    background: Sizes are in feet and inches, by length and shoulder. The director can take both during a handshake.
    moods: {abandoned: Mice have nested in the pillows., burnt: The shavings went first and the stock followed., festive: A sledge is being built out of offcuts.}
    scenery: {satin: It comes ready pleated., skylight: The light is best for lettering at about ten., sizes: They have crept up two inches in a generation.}
    indoors: true
    level: 0
    look: timber
    tags: [workshop, coffin maker, carpentry, engraving, coffins]
    neighbors: [Hearse Garage, Flower Room]
    characters: [coffin fitter, undertaker's daughter]
    objects: [trimming bench, engraving machine, name plate, staple gun, tape measure, screwdriver]
  - name: Flower Room
    description: Zinc racks line a cool, stone-floored lobby with a hatch for the florists. Wire frames for letters hang from a nail, enough to spell most relations. The cards are copied into a book before anything goes out.
    life: Chrysanthemums are being misted, and a foam guitar has just arrived.
    background: After the service, whatever can be taken apart goes to the hospice.
    moods: {abandoned: Green foam has crumbled over everything., snowbound: The florist could not get through and ivy has been cut from the wall., night: The scent is overpowering with the doors shut.}
    scenery: {frames: Grandad is charged by the letter., racks: They are labelled by day and hour., hatch: Pollen has stained its sill.}
    indoors: true
    level: 0
    look: stone
    tags: [flowers, wreaths, tributes, florist, funeral]
    neighbors: [Viewing Room, Fitting Shop, Quiet Corridor]
    characters: [apprentice, funeral arranger]
    objects: [wreath, sympathy card, sink, scissors, bucket]
  - name: Hearse Garage
    description: The hearse takes the whole length of what was once a coach house. Beside it is an unmarked grey van. A row of black coats hangs along the wall above a shoe-cleaning box, and there is a full-length glass by the doors.
    life: A leather squeaks over a wing, and four men are arguing about football in whispers from habit.
    background: The hearse is twenty years old and has seldom been in third gear.
    moods: {abandoned: Dust has turned the hearse grey., night: The van is backing in with its lights off., snowbound: Chains are being fitted and the spades put in.}
    scenery: {coats: They are paired by height., glass: A card on it says Flies and Phones., doors: They face away from the school.}
    indoors: true
    level: 0
    look: concrete
    tags: [garage, hearse, limousine, cars, bearers]
    neighbors: [Fitting Shop, Crematory, Trolley Ramp, Service Yard]
    characters: [pallbearer, removal driver, funeral director]
    objects: [hearse, van, top hat, silver-topped cane, lowering straps, shovel]
  - name: Memorial Garden
    description: Standard roses stand in rows, each with a small plaque at its foot. A columbarium of slate niches closes the far end. The chimney has been disguised as a bell tower.
    life: A man is telling a rose bush the week's news.
    background: The lawn is divided into twelve, one part for each month's scatterings.
    moods: {abandoned: The roses have gone back to briar and swallowed the plaques., night: Little solar lamps glimmer all over the beds., snowbound: One line of footprints goes to one plaque and back.}
    scenery: {roses: They are leased for ten years at a time., plaque: It says Gone to Put the Kettle On., chimney: The air above it wobbles.}
    indoors: false
    level: 0
    look: graveyard
    tags: [garden, remembrance, columbarium, roses, ashes]
    neighbors: [Chapel, Car Park]
    characters: [widow, cremator operator, parlour cat]
    objects: [columbarium, scattering can, bench, sympathy card]
  - name: Family Flat
    description: Above the business is a sitting room in orange and turquoise, with two layers of underlay. The night telephone has a table to itself. A dark suit hangs ready on the back of the door with the tie already knotted.
    life: A quiz show is on with subtitles, because there is a service downstairs.
    background: The children learn to walk quietly before they learn to read. The family has never all been away at once.
    moods: {abandoned: The suit has dropped from its hanger., festive: Dinner is on the table and one paper hat lies by an empty chair., night: The phone rings and a light is on before the second ring.}
    scenery: {suit: It can be got into in ninety seconds., underlay: It is like walking on cake.}
    indoors: true
    level: 1
    look: carpet
    tags: [flat, apartment, home, living room, family]
    neighbors: [Quiet Corridor, Bedroom]
    characters: [undertaker's daughter, funeral director, parlour cat]
    objects: [night telephone, first call pad, sofa, television, black tie]
  - name: Quiet Corridor
    filler: true
    description: The passage is unusually wide, and its corners are rounded off. Each door has a slot for a card with a name.
    life: A member of staff stands aside with lowered eyes.
    background: The corners were cut back after an incident with a tall client.
    moods: {abandoned: The cards have yellowed in their slots.}
    scenery: {corners: There is one old scrape., card: It gives Mr or Mrs as though they had rooms here.}
    indoors: true
    level: 0
    look: carpet
    tags: [corridor, hallway, passage, quiet, funeral]
    neighbors: [Front Parlour, Viewing Room, Trolley Ramp, Family Flat]
    characters: [funeral arranger, parlour cat]
    objects: [box of tissues, pot plant]
  - name: Trolley Ramp
    filler: true
    description: The carpet stops at a metal strip, and green lino slopes away. Rubber bumpers run along both walls.
    life: The smell changes from lilies to bleach.
    background: No client is ever taken down it head first.
    moods: {abandoned: The lino has lifted in blisters.}
    scenery: {bumpers: They are hardly marked., strip: Wheels are eased over it.}
    indoors: true
    level: 0
    look: tile
    tags: [ramp, passage, back of house, service, mortuary]
    neighbors: [Quiet Corridor, Embalming Room, Cold Room, Hearse Garage]
    characters: [apprentice]
    objects: [mop, bottle of bleach]
characters:
  - {name: funeral director, article: the, description: "A tall man in a tailcoat, with a naturally jolly face that he has learned to keep still.", persona: "I buried my own headmaster. I walk in front of the hearse to the end of the street, whatever the traffic. I can never say that I hope to see you again.", topics: {business: Steady., hearse: We go past the house and slow down at the allotment., ashes: Somebody may yet come. One did after forty years.}, emoji: 🎩, stays: [night], wearing: [top hat, black tie], carrying: [silver-topped cane]}
  - {name: funeral arranger, description: "A soft-spoken woman in a grey cardigan, who can write without looking away from you.", persona: "I used to do weddings, and it's much the same with less notice. I wait for whoever hasn't spoken. I cry about once a month, in the car.", topics: {cost: The plain one is perfectly nice. I'm not meant to say so., music: Do listen to the second verse first., families: I have twice had two widows.}, emoji: 📋, carrying: [price list, box of tissues]}
  - {name: embalmer, description: "A cheerful woman in white clogs and a plastic apron, with beautifully kept hands.", persona: "I tell them what I'm doing as I go. The hard part is the mouth, since I never saw it move. If the family say she looks asleep, that's my week made.", topics: {embalming: It only buys a fortnight. It's for the ones flying in., photograph: A recent one please. They always bring the wedding., fear: "Of them? They're the only people who are no trouble."}, emoji: 🧤, wearing: [apron], carrying: [cosmetics case]}
  - {name: apprentice, description: "A lad of nineteen in a black suit bought with room to grow.", persona: "I came for two weeks' work experience. I wash cars, mostly. I've stopped telling girls what I do, or else I tell them straight away.", topics: {first day: I fainted. They put me on a trolley for a joke., tags: Read it out. Then read the other one out., noises: It's only air. I know it's only air.}, emoji: 🧑, stays: [night], carrying: [wrist tag]}
  - {name: pallbearer, description: "A retired postman, exactly as tall as three of his colleagues.", persona: "Left foot first and don't bounce. I've heard the same hymn two thousand times. You can tell a lot by who stays to watch it filled in.", topics: {carrying: It's the corner in the porch you worry about., straps: Pay out together or he goes in like a diver., family: If they want to carry we walk very close.}, emoji: 🕴️, wearing: [overcoat, black tie], carrying: [tin of mints]}
  - {name: removal driver, description: "A broad, gentle woman with a pager, who notes the width of every staircase she sees.", persona: "I'm there within the hour at any hour. I tell them there's no hurry and then I mean it. I always make the bed before I go.", topics: {van: No name on it. The neighbours know anyway., nights: Four in the morning is the favourite., dog: Let it have a sniff. Then it won't wait by the door.}, emoji: 🚐, stays: [night], carrying: [first call pad, car keys]}
  - {name: cremator operator, description: "A ruddy woman in a short-sleeved shirt and tie, who used to fire a pottery kiln.", persona: "Yes, it's one at a time, and yes, the coffin goes too. I brush out every grain. I do the roses in the afternoons.", topics: {ashes: About what you weighed when you were born., pacemakers: They must come out. I lost a door once., disc: It goes in with them and it comes out with them.}, emoji: 🔥, carrying: [fireclay disc], wearing: [work gloves]}
  - {name: coffin fitter, description: "An old joiner with a pencil behind his ear and tacks in the corner of his mouth.", persona: "I do the underside as well as the top. I can line one in twenty minutes. My own is up in the rafters with the apples in it.", topics: {oak: Foil on chipboard mostly. That one's real., plate: I check the spelling three times., wicker: It creaks. Warn the bearers.}, emoji: 🪚, carrying: [tape measure, staple gun]}
  - {name: celebrant, description: "A former actress in a purple scarf, with a name written on her wrist.", persona: "I get an hour with the family and then I've known him all my life. Knew his own mind means he was impossible. I have only once said the wrong name.", topics: {eulogy: Give me one thing he always said., buttons: Left is music and right is curtain., hymns: Nobody sings. I have to be eighty people.}, emoji: 📖, carrying: [eulogy]}
  - {name: widow, description: "A small woman in her everyday coat, holding a carrier bag on her knees.", persona: "I've brought his suit, and then I thought he would want a vest. Fifty-one years. I keep thinking I must tell him who has written.", topics: {husband: He did the bins and the forms., clothes: They say no shoes. He never went anywhere without shoes., cards: Everyone's sent soup.}, emoji: 👵, carrying: [bag of clothes], wearing: [gold ring]}
  - {name: regular mourner, description: "A spry old man in a well-brushed black overcoat, seated near the door to the refreshments.", persona: "I knew the deceased slightly, or someone like him. I get to three a week. When there's nobody else the director rings me up.", topics: {sandwiches: Better here than at the Methodists'., service: Seven out of ten., deceased: "A great loss. Which is this one?"}, emoji: 👴, carrying: [order of service]}
  - {name: undertaker's daughter, description: "A girl of ten in socks, doing her homework on a coffin lid.", persona: "People won't come to my parties. I have done funerals for two hamsters and a bee. It says And Sons outside, and that'll have to be changed.", topics: {downstairs: I'm allowed when I'm sixteen., ghosts: Dad says they'd go somewhere they had been happy., hiding: The wicker one. You can breathe.}, emoji: 👧, carrying: [notebook]}
  - {name: parlour cat, description: "A black cat with a white bib, correctly dressed, and officially confined to the flat.", persona: "I know which lap needs me. I do not go downstairs. Satin is very pleasant.", speaks: false, emoji: 🐈‍⬛, stays: [night, abandoned], carrying: []}
  - {name: early client, description: "A woman in her best blue dress and no shoes, looking about for someone to ask.", persona: "I was told my nephew would be collecting me. I don't like to make a fuss. They have done my hair very nicely, though it's not how I wear it.", topics: {nephew: He's very busy. He has just started school., shelf: I'm between a major and a Miss Somebody., funeral: I thought there would be more people.}, emoji: 👻, nature: spirit, comes: [haunted], wearing: [mourning brooch]}
objects:
  - {name: longcase clock, description: "Made by the founder from the same elm as everything else he made.", affordances: [], size: large, emoji: 🕰️}
  - {name: service board, description: "White letters pressed into ribbed black felt.", affordances: [], size: medium, emoji: 🪧, text: "10.40 Chapel. 11.20 Chapel, bright colours please. 2.00 Leaves from the house."}
  - {name: book of condolence, description: "Cream pages and a ribbon, with most entries copying the one above.", affordances: [gettable], size: small, emoji: 📖, text: "Sadly missed. Sadly missed. A true gentleman. I still have your ladder."}
  - {name: box of tissues, description: "In a wooden cover, with the top one pulled up to a point.", affordances: [gettable], size: small, emoji: 🤧}
  - {name: bureau, description: "A walnut desk with a locking flap, where papers and jewellery wait to be signed for.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [death certificate, effects envelope, funeral plan]}
  - {name: death certificate, description: "Watermarked paper, filled in with ink made to last five hundred years.", affordances: [gettable], size: small, emoji: 📜, text: "Occupation: lock keeper (retired). Cause: old age. Informant: daughter, present."}
  - {name: effects envelope, description: "Stout manila, on which gold is always described as yellow metal.", affordances: [gettable, container], size: small, emoji: ✉️, properties: [openable], contents: [gold ring, wristwatch]}
  - {name: funeral plan, description: "Paid for in weekly instalments and amended eleven times.", affordances: [gettable], size: small, emoji: 📄, text: "No lilies. No poem about the next room. My sister is not to speak."}
  - {name: price list, description: "One grey card, usually slid across face down.", affordances: [gettable], size: small, emoji: 🧾, text: "Simple. Traditional. Distinguished. Horses and doves by quotation. There is no charge for children."}
  - {name: bag of clothes, description: "A brown suit, folded round a clean shirt, with a comb in the pocket.", affordances: [gettable, container], size: medium, emoji: 🛍️, contents: [reading glasses, black tie]}
  - {name: oak coffin, description: "Solid, with a raised lid and six brass screws shaped like acorns.", affordances: [container], size: large, emoji: ⚰️, properties: [openable], contents: [satin pillow, name plate]}
  - {name: satin pillow, description: "Small, frilled and stuffed with wood shavings.", affordances: [gettable], size: small, emoji: 🛏️}
  - {name: wicker coffin, description: "Woven willow with rope handles and toggles. Visitors try not to think of picnics.", affordances: [container], size: large, emoji: 🧺, properties: [openable], contents: [shroud, satin pillow]}
  - {name: shroud, description: "Unbleached calico with ties at the back, and no pockets.", affordances: [gettable, wearable], size: medium, emoji: 👘}
  - {name: bronze urn, description: "It has a threaded lid and a felt base, and holds three litres.", affordances: [gettable], size: medium, emoji: ⚱️, properties: [vessel]}
  - {name: open coffin, description: "Lined in oyster satin, with its lid standing against the wall.", affordances: [container], size: large, emoji: ⚰️, contents: [child's drawing, tin of mints, photograph]}
  - {name: rosary, description: "Black beads, from a drawer of them kept for those who arrive without.", affordances: [gettable, wearable], size: tiny, emoji: 📿}
  - {name: child's drawing, description: "A figure on a cloud with a shed, in felt pen.", affordances: [gettable], size: small, emoji: 🖍️, text: "To Grandad. I will water the tomatos."}
  - {name: tin of mints, description: "Lined with a tissue to stop the rattle.", affordances: [gettable, food], size: tiny, emoji: 🍬}
  - {name: catafalque, description: "A veneered plinth with rollers let into the top and a hatch at its far end.", affordances: [], size: huge, emoji: ⚰️, properties: [device]}
  - {name: electric organ, description: "Two keyboards, with tape over the switch for the samba rhythm.", affordances: [], size: large, emoji: 🎹, properties: [device]}
  - {name: lectern, description: "Light oak, with the varnish gripped off both edges.", affordances: [surface], size: large, emoji: 🎤, properties: [lever], contents: [eulogy, water bottle]}
  - {name: eulogy, description: "Two sheets in large type, with BREATHE written in the margin.", affordances: [gettable], size: small, emoji: 📝, text: "She was never wrong, and on the one occasion that she was, we did not mention it."}
  - {name: order of service, description: "A folded card, with a face cropped from a holiday snap and part of someone's arm.", affordances: [gettable], size: small, emoji: 📄, text: "Entrance music. Welcome. Tribute. Committal. Afterwards at the bowls club, where all are welcome."}
  - {name: wreath, description: "White chrysanthemums on a ring of wet foam, much heavier than it looks.", affordances: [gettable], size: medium, emoji: 💐, fresh: true}
  - {name: tea urn, description: "Twenty litres of chrome, with a saucer under the tap.", affordances: [], size: medium, emoji: 🫖, properties: [device, source]}
  - {name: ham sandwiches, article: some, description: "Cut in triangles under cling film, with a scatter of cress.", affordances: [gettable, food], size: small, emoji: 🥪, fresh: true}
  - {name: bottle of sherry, description: "Medium sweet, and entered in the accounts as first aid.", affordances: [gettable, drink], size: small, emoji: 🍷}
  - {name: embalming table, description: "One piece of white porcelain on a pedestal, with a gutter round it and a rubber headrest.", affordances: [surface], size: large, emoji: 🛏️, contents: [scalpel, towel]}
  - {name: embalming machine, description: "A glass tank on a pump, with dials for pressure and flow. It could be taken for a juice dispenser.", affordances: [], size: medium, emoji: ⚗️, properties: [device]}
  - {name: cosmetics case, description: "Tiers of waxes and creams made for skin that is cold, with forty half-used lipsticks.", affordances: [gettable], size: small, emoji: 💄}
  - {name: embalming fluid, article: some, description: "A pint of concentrate the colour of cherryade.", affordances: [gettable], size: small, emoji: 🧪, properties: {smell: It goes up the nose like a pin.}}
  - {name: scalpel, description: "A flat steel handle with a new blade in foil taped to it.", affordances: [gettable, weapon], size: tiny, emoji: 🔪}
  - {name: mortuary fridge, description: "Brushed steel, with trays that run out at a touch. The bottom row is extra wide.", affordances: [container], size: huge, emoji: 🧊, properties: [openable], contents: [shroud, wrist tag]}
  - {name: scissor trolley, description: "It pumps up with a pedal to the height of any tray.", affordances: [], size: large, emoji: 🛒, properties: [lever]}
  - {name: mortuary register, description: "A wide book with columns for in, out and what they had on them.", affordances: [gettable], size: medium, emoji: 📒, text: "No. 4417. In 03.50, from home. Pyjamas, one ring, upper denture. Pacemaker YES."}
  - {name: wrist tag, description: "A white plastic band with a stud that closes only once.", affordances: [gettable, wearable], size: tiny, emoji: 🏷️}
  - {name: cremator, description: "Lined with firebrick, with a door that rises like a guillotine and a screen of temperatures.", affordances: [], size: huge, emoji: 🔥, properties: [device]}
  - {name: long rake, description: "Three metres of steel rod with a flat blade, blued by heat.", affordances: [gettable, weapon], size: large, emoji: 🧹}
  - {name: fireclay disc, description: "A numbered biscuit of pottery, which the flames do not alter.", affordances: [gettable], size: tiny, emoji: 🪙, text: "20913"}
  - {name: bin of hip joints, description: "Grey titanium balls and stems, saved with permission and sold for charity.", affordances: [], size: medium, emoji: 🦴}
  - {name: unclaimed ashes, article: some, description: "A brown paper parcel tied with string, about as heavy as a bag of flour.", affordances: [gettable], size: small, emoji: ⚱️, text: "Hold for nephew. Wrote 1971, 1976, 1981. Gone away."}
  - {name: old ledger, description: "Half-bound in calf, in a copperplate that gets hurried one winter.", affordances: [gettable], size: medium, emoji: 📕, text: "Elm, 5 ft 4. Two horses. Gloves for six. Beer for bearers. Paid in part with a pig."}
  - {name: hatbox, description: "Black japanned tin, as tall as an umbrella stand.", affordances: [gettable, container], size: medium, emoji: 🎩, properties: [openable], contents: [ostrich plume, black veil]}
  - {name: ostrich plume, description: "Dyed black, on a brass spike that fits a bridle.", affordances: [gettable], size: small, emoji: 🪶}
  - {name: black veil, description: "A yard of crape, gone rusty along the folds.", affordances: [gettable, wearable], size: small, emoji: 🖤}
  - {name: mourning brooch, description: "Jet and seed pearls, round a window of plaited fair hair.", affordances: [gettable, wearable], size: tiny, emoji: 💎}
  - {name: trimming bench, description: "Padded with old blanket, so that nothing gets scratched.", affordances: [surface], size: large, emoji: 🪚, contents: [staple gun, satin pillow, hammer]}
  - {name: engraving machine, description: "A jointed arm that follows brass letters and cuts them again smaller.", affordances: [], size: medium, emoji: ⚙️, properties: [device]}
  - {name: name plate, description: "A shield of brassed plastic, used for practice.", affordances: [gettable], size: small, emoji: 🪧, text: "A. N. OTHER. AGED 00 YEARS. AT RSET."}
  - {name: staple gun, description: "Its handle is bound with a strip of spare satin.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: sympathy card, description: "In a cellophane sleeve, in the florist's round handwriting.", affordances: [gettable], size: tiny, emoji: 💌, text: "Save me a seat. From all at the back table."}
  - {name: hearse, description: "Black and glass-sided, with a second deck hidden under the first for the bearers' things.", affordances: [container], size: huge, emoji: 🚘, properties: [openable, seat], contents: [lowering straps, umbrella, flask of tea]}
  - {name: top hat, description: "Silk, with a band of crape hanging down behind.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: silver-topped cane, description: "Ebony, and able to stop a bus when raised.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: lowering straps, article: some, description: "Twenty feet of webbing, clay-coloured in the middle.", affordances: [gettable], size: small, emoji: 🪢}
  - {name: columbarium, description: "A wall of small locked doors, each with a bracket for one flower.", affordances: [container], size: huge, emoji: 🏛️, properties: [openable], contents: [bronze urn, photograph]}
  - {name: scattering can, description: "Copper, with a trigger in the handle that opens the base. Check the wind first.", affordances: [gettable], size: medium, emoji: 🪣}
  - {name: night telephone, description: "A corded one that works in power cuts. It has been answered without a break for ninety years.", affordances: [], size: small, emoji: ☎️, properties: [device]}
  - {name: first call pad, description: "Printed forms, laid out so that they can be filled in half asleep.", affordances: [gettable], size: small, emoji: 🗒️, text: "Who? Where? Has the doctor been? Stairs? Is anyone with you?"}
  - {name: black tie, description: "One of a dozen, bought by the box.", affordances: [gettable, wearable], size: tiny, emoji: 👔}
