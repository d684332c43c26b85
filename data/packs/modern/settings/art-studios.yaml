setting:
  name: Art Studios
  description: An old works divided into studios for painters, potters, sculptors and printmakers, with a small gallery.
  entrance: Sculpture Yard
  near: [downtown, museum, university]
  keys:
    paint-smeared key: It carries a thumbprint in cobalt blue that has never quite dried.
    gallery key: On a tassel of grey silk, with the alarm code inked on a tag.
    clay-tagged key: Its fob is a glaze test, green at one end and brown at the other.
    padlock key: Hung on a twist of picture wire.
  doors:
    sliding iron door: It hangs from a rail and needs a shoulder to start it.
    paint-spattered door: Tenants have been wiping their brushes on it for decades.
    tall slot door: Ten feet high and very narrow, cut to let big canvases through edgeways.
  themes: [an artist's studio, a painter's loft, a pottery studio, an art school, a small art gallery on opening night, an artists' colony, a forger's workshop, a sculptor's atelier, a printmaking workshop, a portrait that changes overnight, a life drawing class, an artists' collective in a Berlin factory, a stolen painting, murder at the private view, a ceramics evening class, a starving artist in a Paris garret, a haunted art studio, statues that move when you look away, the contemporary art world, a picture restorer finds something underneath, an artist residency, a Brooklyn warehouse full of artists, the night before the degree show, painters, a potter's kiln in Japan, a dead painter's untouched studio, open studios weekend, a craft centre, artists facing eviction by developers, a photographer's darkroom]
  loose: [a glassblowing workshop, a fashion designer's atelier, a makerspace, a tattoo parlour, an animation studio, a jeweller's workshop, a bookbindery, a stonemason's yard, a puppet maker's workshop, an auction house, an architect's studio, a stained glass workshop]
locations:
  - name: Sculpture Yard
    description: A former button factory encloses three sides of a brick yard, with a mural across its gable. Works too heavy to remove stand about among the drainpipes, the largest an iron horse. A board of doorbells is screwed to the gatepost.
    life: A chisel is tapping somewhere, and three radios are tuned to different stations.
    background: The artists took the building for six months, pending demolition. That was thirty-four years ago.
    moods: {abandoned: Bindweed has climbed the sculptures and it is hard to tell them from the scrap., snowbound: The snow has made every sculpture look like the work of the same person., festive: Paper lanterns are strung across the yard for open studios.}
    scenery: {mural: It shows the button makers and has been touched up to include later tenants., drainpipes: Broken pots have been set in mosaic round their feet., gatepost: Mother-of-pearl scraps are mixed into its mortar.}
    indoors: false
    level: 0
    look: yard
    tags: [courtyard, sculpture garden, yard, entrance, mural, artists]
    neighbors: [Gallery, Studio Passage, Kiln Shed, Sculpture Studio, Side Street]
    characters: [sculptor, art student, studio cat]
    objects: [iron horse, board of doorbells, bicycle, skip, exhibition flyer]
  - name: Gallery
    description: White walls and a grey floor have been fitted inside the old packing hall like a box in a box. Pictures hang a long way apart. A large abstract has the end wall, and a white plinth stands in the middle.
    life: Two visitors are moving sideways at the same slow speed.
    background: The walls are repainted for every show. The room is now an inch smaller than when it opened.
    moods: {abandoned: Hooks and labels remain with grey oblongs between them., festive: The private view is packed and everyone has their back to the pictures., night: Light from the street lies across the floor and the portraits have the room to themselves., burnt: The stretchers hang on the walls as empty black crosses.}
    scenery: {pictures: Three have red dots beside them., walls: Close to they are a mass of filled holes., floor: Bolts from the old machines have been ground flush.}
    indoors: true
    level: 0
    look: concrete
    tags: [gallery, exhibition, art show, paintings, private view, white cube]
    neighbors: [Sculpture Yard, Picture Store, Office, Café, Studio Passage]
    characters: [gallery owner, collector, art critic]
    objects: [large abstract, white plinth, price list, glass of white wine, visitors' book, exhibition flyer]
  - name: Painting Studio
    description: Tall iron windows run the length of a room whose floorboards are crusted with colour. A studio easel holds an unfinished portrait. Dozens of other canvases lean with their faces to the wall, behind a trolley heaped with tubes.
    life: The air is thick with turpentine and linseed.
    background: One painter has had the room since the beginning. A dealer has made an offer for the floor.
    moods: {abandoned: The brushes stand stuck in jars of amber gum., haunted: The portrait is further on than it was and the paint is wet., night: A clip lamp throws the shadow of the easel up across the ceiling., burnt: The rags went first and the paint on the floor has blistered like toffee.}
    scenery: {floorboards: There is a clean track where the painter steps back to look., canvases: They are being left to think., windows: The lower panes are covered with tracing paper.}
    indoors: true
    level: 1
    look: timber
    tags: [painting studio, painter, atelier, easel, oil paint, canvas]
    neighbors: [Splattered Stairs, Life Room, Artist's Loft]
    characters: [painter, life model, vanished sitter]
    objects: [studio easel, unfinished portrait, painting trolley, jar of turpentine, painter's smock, sketchbook]
  - name: Life Room
    description: Low wooden drawing benches make a ring round a model's dais, under a skylight. A skeleton hangs from a stand beside a folding screen, and plaster feet and noses are ranged along a shelf, grey with charcoal.
    life: There is no sound except scratching and the tick of an electric heater.
    background: The class has met every Wednesday for thirty years. It begins with two-minute poses and ends in the pub.
    moods: {abandoned: Drawings have slid from the boards and the same back lies all over the floor., haunted: The cushions on the dais are dented and slowly shifting., snowbound: The skylight is blanketed and all three heaters have been drawn up close.}
    scenery: {benches: They are called donkeys and are sat on astride., screen: A hook behind it is the whole dressing room., noses: All are copies of the same famous one.}
    indoors: true
    level: 1
    look: timber
    tags: [life room, life drawing, art class, model, sketching, classroom]
    neighbors: [Splattered Stairs, Painting Studio, Restorer's Room]
    characters: [life model, art student, painter]
    objects: [model's dais, skeleton, stick of charcoal, sketchbook, silk robe, wooden mannequin]
  - name: Pottery
    description: Everything up to shoulder height is the colour of dried mud. A potter's wheel stands by the window, with a clay bin and a slab for kneading. Long boards of unfired bowls are slotted into racks against the wall.
    life: The wheel hums, and wet clay is being slapped about like dough.
    background: Nothing is wasted until it is fired. The clay in the bin has been most shapes.
    moods: {abandoned: A half-thrown jar has dried on the wheel with the finger marks in it., flooded: The bowls on the lower boards have slumped quietly back into mud., snowbound: Frost has got into the damp pots and split them into leaves.}
    scenery: {bowls: There are sixty and you could not put a coin between their heights., slab: It is plaster and has a wire stretched over it., racks: The wettest work is at the top under dry-cleaning bags.}
    indoors: true
    level: 0
    look: brick
    tags: [pottery, ceramics, wheel, clay, potter, throwing]
    neighbors: [Studio Passage, Glaze Room, Kiln Shed]
    characters: [potter, evening-class pupil, studio cat]
    objects: [potter's wheel, clay bin, cutting wire, lopsided mug, apron, sink]
  - name: Glaze Room
    description: Lidded buckets cover the floor, holding sludges that all look much the same. Hundreds of test tiles hang on nails above them to show what each will turn into. Jars of oxide are locked in a poisons cupboard.
    life: A stick goes round and round in a bucket.
    background: The pink one fires green and the grey one fires blue. The best red came from a mistake that has never been repeated.
    moods: {abandoned: The glazes have dried into cracked cakes., flooded: The buckets have lifted off and are nudging one another round the room.}
    scenery: {buckets: One is labelled Mystery and is quite popular., tiles: Each has a number scratched on the back., nails: They are set out in a triangle by proportions.}
    indoors: true
    level: 0
    look: tile
    tags: [glaze room, glazes, pigments, chemicals, ceramics, colours]
    neighbors: [Pottery, Kiln Shed]
    characters: [potter, studio technician]
    objects: [poisons cupboard, glaze notebook, dust mask, bucket, rubber gloves]
  - name: Kiln Shed
    description: A tin roof on posts shelters a brick kiln, bound with angle iron and sooted above every spyhole. Split pine is stacked to the eaves. Behind lies a bank of shards, where failures have been thrown for years.
    life: Cooling pots are pinging faintly, like a musical box running down.
    background: A firing takes thirty hours of stoking and three days of not looking. A small clay god is made to sit on top each time.
    moods: {abandoned: The arch has dropped onto the last load., night: A foot of flame stands on the chimney and the spyholes are white., snowbound: There is a ring of bare wet ground all round the kiln., burnt: The woodpile and the posts have gone and the kiln stands unharmed.}
    scenery: {shards: Some are very beautiful on one side., pine: It is split as thin as a wrist., spyhole: It is stopped with a tapered brick.}
    indoors: false
    level: 0
    look: yard
    tags: [kiln, firing, furnace, wood kiln, pottery, shed]
    neighbors: [Sculpture Yard, Pottery, Glaze Room]
    characters: [potter, studio technician, evening-class pupil]
    objects: [brick kiln, kiln god, kiln gloves, firing log, box of matches, flask of tea]
  - name: Print Room
    description: An etching press with a wheel like a ship's takes the middle of the floor. Glass inking slabs run along one side and an acid bath sits under a hood. Proofs hang from the ceiling in a rack of wooden clips.
    life: A roller hisses stickily back and forth.
    background: The press came from a firm that printed banknotes. The floor was propped from below before it was let in.
    moods: {abandoned: The blankets are moth-eaten and the roller has rusted to the bed., flooded: Sheets of paper float face up with the ink still perfectly sharp., haunted: The newest proof has one more figure in it than the plate.}
    scenery: {proofs: The same heron gets darker all along the row., slabs: They were shop windows., clips: Each grips by means of a marble.}
    indoors: true
    level: 0
    look: timber
    tags: [print room, printmaking, etching, press, linocut, ink]
    neighbors: [Studio Passage, Darkroom, Picture Store]
    characters: [printmaker, art student]
    objects: [etching press, acid bath, plan chest, copper plate, ink roller, etching needle]
  - name: Darkroom
    description: Matt black paint covers a room not much bigger than a larder. An enlarger stands on the dry side, and three trays lie in a long sink on the wet. Strips of negatives hang from a wire, weighted with pegs.
    life: Water trickles, and there is a sharp smell of vinegar.
    background: It was nearly given up for want of users. Now there is a waiting list, all under twenty-five.
    moods: {abandoned: Crystals have grown over the rims of the trays., haunted: A face is coming up on a blank sheet left in the tray.}
    scenery: {trays: Each has its own tongs and they must never meet., negatives: Black-faced figures stand under a black sky., wire: It is a guitar string.}
    indoors: true
    dark: true
    level: 0
    look: concrete
    tags: [darkroom, photography, developing, negatives, film, photographer]
    neighbors: [Print Room, Studio Passage]
    characters: [photographer, art student]
    objects: [enlarger, safelight, contact sheet, camera, scissors]
  - name: Sculpture Studio
    description: A chain hoist hangs from a girder over a block of marble, from which one shoulder has so far emerged. Clay heads wrapped in plastic line a shelf. Plaster moulds are piled in the corners like the shells of large nuts.
    life: White dust hangs in the air and settles on your sleeves.
    background: This was the boiler house, and has the only floor that will take the weight.
    moods: {abandoned: The heads have shrunk and cracked on their armatures., night: The wrapped heads are all at about the height of your own., haunted: The plastic over one of the heads is misting from inside.}
    scenery: {heads: They are sprayed every evening to keep them workable., moulds: Each is tied up with strips of inner tube., girder: Its safe load has been painted out and raised.}
    indoors: true
    level: 0
    look: concrete
    tags: [sculpture studio, sculptor, carving, statues, marble, bronze]
    neighbors: [Sculpture Yard, Studio Passage, Workshop]
    characters: [sculptor, studio technician, collector]
    objects: [block of marble, chain hoist, carver's mallet, chisel, bronze hare, dust mask]
  - name: Restorer's Room
    description: A padded table stands under a jointed magnifier, in the one orderly room in the building. An old landscape lies on it, half brown and half blue. Samples of frame moulding cover a wall in nested corners.
    life: A cotton swab is rolled, looked at and dropped in a jar.
    background: Everything done here must be able to be undone. The last man to treat this picture used a potato.
    moods: {abandoned: Tissue pasted over the picture has yellowed and become part of it., night: Under a violet lamp every old repair shows as a black bruise., burnt: Gold leaf has lifted off the frames and lies glinting in the ash.}
    scenery: {magnifier: Through it the cracks look like a dry lake., moulding: The grandest is made of glue and chalk., table: It is covered in blotting paper.}
    indoors: true
    level: 1
    look: timber
    tags: [restoration, conservation, framer, old master, forgery, frames]
    neighbors: [Life Room, Splattered Stairs]
    characters: [picture restorer, gallery owner]
    objects: [old landscape, ultraviolet lamp, book of gold leaf, scalpel, gilt frame, provenance letter]
  - name: Picture Store
    description: Mesh racks slide out on rails, hung on both sides with work in bubble wrap. A travel crate stands on end, stencilled with arrows and wine glasses. Everything is raised a few inches off the floor on carpeted blocks.
    life: A needle draws the humidity on a paper drum.
    background: Some of the pictures have been sold twice without leaving their hooks.
    moods: {abandoned: Mould has bloomed inside the wrappings., flooded: The water has topped the blocks and is climbing the canvases by itself., burnt: The wrap has shrunk onto the pictures like skin.}
    scenery: {racks: The ones at the back have not been pulled out for years., blocks: They date from the last burst pipe., wrap: The bubbles face outward so as not to print on the paint.}
    indoors: true
    level: 0
    look: concrete
    tags: [picture store, storage, stockroom, vault, crates, paintings]
    neighbors: [Gallery, Print Room, Loading Bay]
    characters: [gallery owner, studio technician, vanished sitter]
    objects: [travel crate, small oil painting, cotton gloves, gilt frame, stepladder, torch]
  - name: Artist's Loft
    description: Under the rafters, a mattress on pallets is hidden behind a very big canvas. Postcards of paintings cover the slope of the ceiling. There is a pot-bellied stove, and a still life set out on the only table.
    life: Coffee is coming up in a pot, and pigeons are walking on the slates.
    background: The lease forbids living on the premises. When the landlord calls, the bed is an installation.
    moods: {abandoned: The postcards have dropped one by one onto the mattress., snowbound: There is ice in the brush jar and a stretcher has gone into the stove., festive: Twenty people are sitting on the floor drinking out of jam jars.}
    scenery: {postcards: They are the collection the tenant would have if asked., mattress: The bedspread is a dust sheet., rafters: Washing and drawings share a line between them.}
    indoors: true
    level: 2
    look: timber
    tags: [loft, garret, attic studio, bedsit, bohemian, artist]
    neighbors: [Painting Studio, Splattered Stairs, Roof]
    characters: [art student, photographer, studio cat]
    objects: [pot-bellied stove, still life, rejection letter, beret, candle, loaf of bread, bottle of wine]
  - name: Studio Passage
    description: Chipboard partitions stop short of the ceiling on both sides of a crooked passage. A shared butler's sink stands halfway along, stained every colour, which comes to brown.
    life: The smells change every few steps, from linseed to wet clay to toast.
    background: The partitions move a little whenever a tenant is away.
    moods: {abandoned: A partition has fallen across the way with drawings still pinned to it.}
    scenery: {partitions: Messages about borrowed staple guns are written straight on them., ceiling: The shaft that drove the button lathes still runs along it.}
    indoors: true
    level: 0
    look: brick
    filler: true
    tags: [passage, corridor, studios, partitions, sink]
    neighbors: [Sculpture Yard, Pottery, Print Room, Splattered Stairs, Toilets]
    characters: [evening-class pupil]
    objects: [sink, noticeboard, lopsided mug]
  - name: Splattered Stairs
    description: Stone steps wind up round an iron post, with a trail of drips on every tread. The corners of canvases have scored long arcs in the plaster.
    life: A large picture is coming down with a pair of legs under it.
    background: The turn of the stair has set the greatest size of painting made here.
    moods: {abandoned: Fallen plaster has covered the drips.}
    scenery: {drips: One line of yellow goes all the way to the top., plaster: Measurements are pencilled on it with exclamation marks.}
    indoors: true
    level: 1
    look: stone
    filler: true
    tags: [stairs, staircase, landing, paint, steps]
    neighbors: [Studio Passage, Painting Studio, Life Room]
    characters: [art critic]
    objects: [tin of paint, fire extinguisher, exhibition flyer]
characters:
  - {name: painter, description: "A gaunt woman of seventy with a brush through her hair. She looks at you through half-shut eyes, as an arrangement.", persona: "There's a good deal of green in your face. I come in at eight like a plumber, and most days I scrape off by five. It's finished when they send the van.", topics: {portrait: Ninety sittings. She has aged and I have had to keep up., colour: I use six. The rest are presents., critics: I read them when I'm wrapping things.}, emoji: 👩‍🎨, carrying: [palette, paintbrush], wearing: [painter's smock]}
  - {name: potter, description: "A thickset, slow-moving man, grey to the elbows, with very short nails and clay in one eyebrow.", persona: "The first ten thousand are the difficult ones. I make things to be washed up. I lose a fifth of every firing, and I still can't sleep the night before we open it.", topics: {clay: It remembers. Knock a rim and straighten it and the kiln puts the dent back., kiln: Thirteen hundred degrees. You judge it by the colour., wheel: Lock your elbows and stop breathing so much.}, emoji: 🏺, stays: [night], carrying: [cutting wire, tea bowl], wearing: [apron]}
  - {name: printmaker, description: "A small, exact woman with black in the creases of her hands. She picks up paper with two folded scraps of card.", persona: "I've thought backwards for so long that I misread shop signs. The last wipe is done with the side of the hand. You never know what you've got until you lift the blanket.", topics: {acid: Ten seconds for a sky and an hour for a crow., edition: Forty and then I score the plate across., paper: It's soaked overnight. It costs more than my dinner.}, emoji: 🖼️, carrying: [copper plate, etching needle], wearing: [apron]}
  - {name: sculptor, description: "A powerful woman in a hat folded from newspaper, dusted white all over except where her goggles go.", persona: "Walk round it, it hasn't got a front. Painters can change their minds, but I can only make it smaller. I do gravestones on Mondays to pay for the rest.", topics: {marble: Tap it. A sound block rings., horse: A bank ordered it and then merged., hands: I can't feel a teacup any more but I can feel a bump a hair high.}, emoji: 🗿, carrying: [chisel], wearing: [dust mask], wielding: [carver's mallet]}
  - {name: life model, description: "A comfortable, bald man of sixty in a dressing gown, strolling round the easels to see how he has come out.", persona: "I can hold anything for two minutes and almost nothing for forty. I was a postman, and I go round my old route in my head. They all draw themselves, you know.", topics: {poses: Never offer them an arm in the air., heater: One side of me is done to a turn., drawings: I'm in four hundred attics.}, emoji: 🧘, carrying: [flask of tea], wearing: [silk robe]}
  - {name: gallery owner, description: "A swift woman dressed entirely in black, with enormous red spectacles. She has already priced your shoes.", persona: "We don't say sold, we say placed. I take half, and I have earned it by the second phone call. One red dot on the first night brings on the others.", topics: {prices: They're in the folder. It goes by size more than anyone admits., artists: I have twelve. It's like keeping geese., painting: That one's reserved. For whom depends rather on you.}, emoji: 👓, carrying: [price list, sheet of red dots]}
  - {name: collector, description: "A retired dentist in a beautiful scarf, who stands very close to things with his hands behind his back.", persona: "I have run out of walls and started on the ceilings. I know I want a thing when I feel slightly sick. I bring them home in a dry-cleaning bag.", topics: {collection: Three hundred pieces. Several artists paid me in them for crowns., fakes: I have one. I like it no less but I've moved it to the landing., bowl: I'm only holding it.}, emoji: 🧣, carrying: [wallet, glass of white wine]}
  - {name: art critic, description: "A long, tired man in corduroy, who goes round every show once very fast and then again.", persona: "I see thirty exhibitions a month and remember about one. Please don't tell me what it's about. I painted until I was twenty-six, when I gave myself a fair review.", topics: {review: Six hundred words. They'll read only the adjective., abstract: Give it ten minutes. If nothing happens it may not be your fault., wine: It is the same wine at all of them.}, emoji: 🧐, carrying: [notebook, exhibition flyer]}
  - {name: art student, description: "A girl with a home-cut fringe and charcoal up one side of her nose, carrying a folder bigger than she is.", persona: "I stretch canvases in return for the corner by the pipes. My tutor says I should try being worse. I can't do hands, so everyone has pockets.", topics: {show: It's in three weeks and I've just changed everything., paint: One tube of real red or four days' food., loft: Nobody lives there. I just get in very early.}, emoji: 🎨, stays: [night], carrying: [sketchbook, stick of charcoal], wearing: [beret]}
  - {name: picture restorer, description: "A soft-voiced man with a magnifying visor and perfectly still hands.", persona: "I clean about a postcard's worth a day. Spit is the best solvent, and in reports we call it enzymatic. If you can see what I've done, I haven't done it.", topics: {landscape: There's a cow coming up under that bush., forgeries: Look at the back. They get tired by the back., varnish: People think the past was brown. It was only smoked in.}, emoji: 🔍, carrying: [scalpel, ultraviolet lamp], wearing: [cotton gloves]}
  - {name: photographer, description: "A blinking woman with brown-stained fingernails and a clockwork timer hung round her neck.", persona: "Knock, and then wait until I say. I get thirty-six chances on a roll, which is plenty. I've watched the picture come up ten thousand times and I still lean in.", topics: {negatives: They're all in shoeboxes. I could find you any Tuesday since college., camera: It has no battery and has been run over., portraits: I take it just after they think I have.}, emoji: 📷, stays: [night], carrying: [camera, contact sheet]}
  - {name: studio technician, description: "A laconic man with a spirit level in his back pocket and nine and a half fingers.", persona: "They have the idea and I stop it falling on people. Pictures hang at fifty-seven inches to the middle. I have been in three biennales, if you count the welding.", topics: {rags: Oily ones go in the tin with the lid on. They light themselves., hanging: The floor's out by two inches. You hang it wrong so it looks right., abstract: There's an arrow on the back. I go by that.}, emoji: 🧰, carrying: [tape measure, bunch of keys], wearing: [overalls]}
  - {name: evening-class pupil, description: "A solicitor with her cuffs rolled up and a long splash of clay across her good blouse.", persona: "It was going to be a vase. For two hours a week I can't touch my phone. My family have asked for no more ashtrays, as none of them smokes.", topics: {mug: It holds water if you don't fill it past the handle., class: Week seven. We're doing spouts., teacher: He cuts my pots in half to show me. He's usually right.}, emoji: 👩, carrying: [lopsided mug]}
  - {name: studio cat, description: "A grey tom with a streak of ultramarine along one flank.", speaks: false, persona: "He sits on whichever drawing is newest. His footprints have been fired into several plates. He joins any still life that includes a cloth.", emoji: 🐈, stays: [abandoned, night], carrying: []}
  - {name: vanished sitter, description: "A young woman in a green dress, complete down to the wrists. Her hands are a few lines of charcoal.", nature: spirit, comes: [haunted], persona: "He told me not to move until he came back. He has painted a harbour over me since. I can feel the boats.", topics: {hands: He was leaving them until last., harbour: Hold it sideways to a lamp and you'll see my collar., pose: "Is my chin still right?"}, emoji: 👻, carrying: [stick of charcoal]}
objects:
  - {name: iron horse, description: "Life size, welded out of spades and bicycle chains. Its nose has been stroked bright.", affordances: [], size: huge, emoji: 🐎}
  - {name: board of doorbells, description: "Twenty-three bell pushes, no two alike, with wires going off in all directions.", affordances: [], size: medium, emoji: 🔔, text: "Pottery, ring hard. Prints, ring and wait, hands inky. Top floor, throw something."}
  - {name: exhibition flyer, description: "Thick matt card with a great deal of white on it.", affordances: [gettable], size: small, emoji: 📄, text: "EDGES AND INTERVALS. New work by eleven artists. Private view Thursday, 6 to 8."}
  - {name: large abstract, description: "Three metres of deep red, with a darker red arriving from the left.", affordances: [], size: huge, emoji: 🟥, text: "The label says: Untitled (Wednesday). Oil on linen."}
  - {name: white plinth, description: "A hollow chipboard pillar, with a shoe mark at the bottom and a sandbag inside.", affordances: [surface], size: large, emoji: ⬜, contents: [bronze hare, tea bowl]}
  - {name: price list, description: "One sheet in a plastic sleeve, in very small type.", affordances: [gettable], size: small, emoji: 📃, text: "1, Untitled, on application. 2, Hare, edition of nine. 3, Heron, unframed. The fire extinguisher is not for sale."}
  - {name: sheet of red dots, description: "Small round stickers, with five gone from the top row.", affordances: [gettable], size: tiny, emoji: 🔴}
  - {name: glass of white wine, description: "Room temperature, in a hired glass.", affordances: [gettable, drink], size: small, emoji: 🥂, fresh: true}
  - {name: studio easel, description: "An oak frame on castors, with a crank. Its ledge has grown a reef of old paint.", affordances: [], size: large, emoji: 🖼️, properties: [lever]}
  - {name: unfinished portrait, description: "A woman in a kitchen chair. One eye is entirely alive, and the rest is still brown scrubbing.", affordances: [], size: large, emoji: 🖼️}
  - {name: painting trolley, description: "A hospital tea trolley, made several pounds heavier by drips.", affordances: [surface], size: large, emoji: 🛒, contents: [palette, paintbrush, palette knife, tube of ultramarine]}
  - {name: palette, description: "A mahogany oval, with the colours set round its edge in mounds from white to black.", affordances: [gettable], size: medium, emoji: 🎨}
  - {name: paintbrush, description: "Hog bristle worn to a slant, on a long handle with tooth marks.", affordances: [gettable], size: small, emoji: 🖌️}
  - {name: palette knife, description: "A springy little trowel, sharpened by years of scraping.", affordances: [gettable], size: small, emoji: 🔪}
  - {name: tube of ultramarine, description: "Rolled up tightly from the bottom and slit at the side to get the last.", affordances: [gettable], size: tiny, emoji: 🔵}
  - {name: jar of turpentine, description: "A pickle jar, clear at the top, with an inch of grey silt below.", affordances: [gettable], size: small, emoji: 🫙, properties: {smell: "Pine resin, strong enough to make your eyes prick."}}
  - {name: painter's smock, description: "A man's shirt, so stiff down the front that it can nearly stand.", affordances: [gettable, wearable], size: medium, emoji: 🥼}
  - {name: sketchbook, description: "Black boards held shut by a rubber band, full of people asleep on buses.", affordances: [gettable], size: small, emoji: 📓, text: "Shadow under chin is WARM. Buy white, eggs. Start again from the feet."}
  - {name: model's dais, description: "A low platform with a heap of velvet cushions, and chalk outlines of feet.", affordances: [], size: large, emoji: 🛋️, properties: [seat]}
  - {name: skeleton, description: "Wired together at the joints, with the muscle attachments marked in red and blue.", affordances: [], size: large, emoji: 💀}
  - {name: stick of charcoal, description: "A burnt willow twig that weighs nothing and still has the scar of a bud.", affordances: [gettable], size: tiny, emoji: ✏️}
  - {name: silk robe, description: "Faded peacock blue, and familiar from the background of many pictures.", affordances: [gettable, wearable], size: medium, emoji: 👘}
  - {name: wooden mannequin, description: "A jointed beech figure a foot high, left in an attitude of despair.", affordances: [gettable], size: small, emoji: 🧍}
  - {name: potter's wheel, description: "An iron disc in a splash tray, with a saddle and a heavy flywheel to kick.", affordances: [], size: large, emoji: 🏺, properties: [device, seat]}
  - {name: clay bin, description: "A zinc-lined chest with wet sacking under the lid.", affordances: [container], size: large, emoji: 🗑️, properties: [openable], contents: [lump of clay, cutting wire]}
  - {name: lump of clay, description: "A grey ball the size of a grapefruit, tied up in plastic.", affordances: [gettable], size: small, emoji: 🟤}
  - {name: cutting wire, description: "Twisted steel between two wooden toggles.", affordances: [gettable], size: tiny, emoji: ➰}
  - {name: lopsided mug, description: "It weighs about a pound, and the handle admits one finger.", affordances: [gettable], size: small, emoji: ☕, properties: [vessel]}
  - {name: tea bowl, description: "Rough and dark, with one run of green glass where the ash fell on it.", affordances: [gettable], size: small, emoji: 🍵, properties: [vessel]}
  - {name: poisons cupboard, description: "A steel wall cabinet with a skull on it, drawn rather well.", affordances: [container], size: medium, emoji: ☠️, properties: [openable], contents: [jar of cobalt, dust mask]}
  - {name: jar of cobalt, description: "A dull black powder, a pinch of which will turn a bucketful blue.", affordances: [gettable], size: small, emoji: 🫙}
  - {name: glaze notebook, description: "Its pages are stiff with splashes and crackle as they turn.", affordances: [gettable], size: small, emoji: 📔, text: "No. 88. Feldspar 40, apple ash 40, ditch clay 20. Like a thrush's egg if thin. Like porridge if not."}
  - {name: dust mask, description: "A rubber snout with two round filters.", affordances: [gettable, wearable], size: small, emoji: 😷}
  - {name: brick kiln, description: "An arched chamber big enough to kneel in, glazed inside like toffee by years of flying ash.", affordances: [container], size: huge, emoji: 🧱, contents: [tea bowl, lopsided mug]}
  - {name: kiln god, description: "A pinched clay creature with a wide mouth and a thumbprint for a belly.", affordances: [gettable], size: tiny, emoji: 🗿}
  - {name: kiln gloves, article: some, description: "Elbow-length gauntlets, scorched hard at the fingertips.", affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: firing log, description: "A graph on a board, its pencil line growing shakier as it climbs.", affordances: [gettable], size: small, emoji: 📈, text: "2 am, 1180, stuck. 3 am, 1180. 4 am, gave the god some beer. 5 am, 1260."}
  - {name: etching press, description: "Two steel rollers in a cast-iron frame, with three wool blankets laid over the bed.", affordances: [], size: huge, emoji: ☸️, properties: [lever]}
  - {name: acid bath, description: "A shallow tray stained blue-green, with a goose feather for brushing off the bubbles.", affordances: [], size: medium, emoji: 🧪}
  - {name: plan chest, description: "Ten wide, shallow drawers, with a bar that locks down across them all.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [signed etching, copper plate, contact sheet]}
  - {name: signed etching, description: "A heron in reeds, sunk in the dent that the plate has left in the paper.", affordances: [gettable], size: small, emoji: 🖼️, text: "7/40, and a pencilled squiggle."}
  - {name: copper plate, description: "Bevelled at the edges, with a heron bitten into it facing the other way.", affordances: [gettable], size: small, emoji: 🟧}
  - {name: ink roller, description: "Soft rubber in a brass frame. It is always put down on its back.", affordances: [gettable], size: small, emoji: 🖌️}
  - {name: etching needle, description: "A gramophone needle bound into a pen holder with thread.", affordances: [gettable], size: tiny, emoji: 🪡}
  - {name: enlarger, description: "A lamp and bellows on a steel column, looking down at a white board.", affordances: [], size: large, emoji: 🔬, properties: [device]}
  - {name: safelight, description: "A battery lamp with a deep red glass and a hook.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: contact sheet, description: "Thirty-six tiny pictures of a bus queue, with one boxed in red wax pencil.", affordances: [gettable], size: small, emoji: 🎞️}
  - {name: block of marble, description: "Two tons, with drill marks down one side and a grey vein heading for where the face will be.", affordances: [], size: huge, emoji: 🪨}
  - {name: chain hoist, description: "A hook and a loop of chain. A yard of pulling lifts it an inch.", affordances: [], size: large, emoji: ⛓️, properties: [lever]}
  - {name: carver's mallet, description: "A bell-shaped head of dense wood, worn to a waist.", affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: chisel, description: "Five-toothed, with its top burred over like a mushroom.", affordances: [gettable], size: small, emoji: 🪛}
  - {name: bronze hare, description: "Caught scratching an ear, with the maker's thumb marks cast into its flanks.", affordances: [gettable], size: medium, emoji: 🐇}
  - {name: old landscape, description: "A ford and some trees. A ruler-straight line divides the cleaned sky from the gravy-coloured one.", affordances: [], size: medium, emoji: 🏞️}
  - {name: ultraviolet lamp, description: "A hand-held tube of dark purple glass.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: book of gold leaf, description: "Twenty-five leaves between pink tissues. A sigh would lose one.", affordances: [gettable], size: tiny, emoji: ✨}
  - {name: scalpel, description: "A flat steel handle with a curved blade, for removing fly specks one at a time.", affordances: [gettable, weapon], size: tiny, emoji: 🔪}
  - {name: gilt frame, description: "Carved with acanthus and empty, with red clay showing through on the high spots.", affordances: [gettable], size: medium, emoji: 🖼️}
  - {name: provenance letter, description: "Blue notepaper, browned where it was pasted to the back of a canvas.", affordances: [gettable], size: small, emoji: ✉️, text: Grandfather always said he had it from the artist in settlement of a bill for coal.}
  - {name: travel crate, description: "Varnished plywood lined with foam, and better made than most furniture.", affordances: [container], size: large, emoji: 📦, properties: [openable], contents: [small oil painting, cotton gloves]}
  - {name: small oil painting, description: "A harbour at low tide, no bigger than a tea tray. The insurance label on the back has six figures.", affordances: [gettable], size: medium, emoji: 🖼️}
  - {name: cotton gloves, article: some, description: "White, and the same shape for either hand.", affordances: [gettable, wearable], size: small, emoji: 🧤}
  - {name: pot-bellied stove, description: "Cast iron, with a flue that leaves through a missing pane.", affordances: [], size: large, emoji: 🔥}
  - {name: still life, description: "A jug, a sheep's skull and three wax lemons, each standing in a chalk ring.", affordances: [], size: medium, emoji: 🍋}
  - {name: rejection letter, description: "One paragraph, with a rather good drawing of a foot on the back.", affordances: [gettable], size: small, emoji: ✉️, text: The standard this year was exceptionally high. Please collect your work by Friday.}
  - {name: beret, description: "Given as a joke and worn ever since because of the draught.", affordances: [gettable, wearable], size: small, emoji: 🧑‍🎨}
