setting:
  name: Music Hall
  description: A gilded variety theatre with a bar at the back, playing twice nightly.
  entrance: Playbill Porch
  near: [victorian-london]
  keys: {pass key: It opens the way between the house and the stage., conjuror's key: It has a hollow shank and a spot of wax on the bow., takings key: Sticky with orange juice and stout.}
  doors: {baize door: Brass studs spell out Artistes Only., mirrored door: A brewer's name is cut into the glass among ferns.}
  themes: [a Victorian music hall, a vaudeville theatre, a palace of varieties, an Edwardian variety show, a Montmartre cafe-concert, a stage magician in 1899, a male impersonator tops the bill, a ventriloquist and his dummy on the halls, cancan dancers at the Moulin Rouge, a 1920s burlesque house, a penny gaff, a gaslit Christmas pantomime, a Berlin Variete, song and dance acts twice nightly, an escape artist's last performance, the last days of variety]
  loose: [an end of the pier show, a silent picture palace, a Weimar cabaret, a dance hall in the 1930s]
locations:
  - name: Playbill Porch
    description: Two plaster muses hold up a porch squeezed between a pawnshop and a public house. A playbill as tall as a door is pasted on either side of the pay box.
    life: The second house queues along the wall, worked by a man with spoons.
    background: It began as a singing room behind the pub, and outgrew it.
    moods: {abandoned: Old bills have peeled back to older ones., snowbound: The muses wear white wigs.}
    scenery: {muses: Matches have been struck on both., box: Its window is barred like a bank's.}
    indoors: false
    look: town
    tags: [entrance, box office, theatre, variety, queue]
    neighbors: [Promenade Bar, Back Alley, Office]
    characters: [policeman, errand boy]
    objects: [playbill, orange, street lamp, cash box]
  - name: Promenade Bar
    description: A long mahogany bar looks over a rail towards the stage, so that nobody need miss a drink. Mirrors double the bottles, and a plush ottoman encircles the pillar.
    life: Swells stroll up and down, talking through the jugglers.
    background: Reformers oppose the licence every autumn, after several visits.
    moods: {abandoned: The mirrors are blotched like old hands., festive: Corks fly for the top of the bill's benefit night.}
    scenery: {mirrors: They are angled to show who has come in., rail: Elbows have rubbed its velvet bald.}
    indoors: true
    look: carpet
    tags: [bar, promenade, saloon, drinks, foyer]
    neighbors: [Playbill Porch, Stalls, Gallery, Cellar]
    characters: [chairman, comedian]
    objects: [mahogany bar, plush ottoman, bottle of stout, walking stick]
  - name: Stalls
    description: Rows of red seats have a ledge behind each for glasses. Barley-sugar columns carry a balcony swarming with cupids, and the chairman's table stands at the front, beside the band's piano.
    life: Eight hundred people come in on the chorus through a blue fog of tobacco.
    background: The band has wire netting to put up on Saturdays.
    moods: {abandoned: A cupid has fallen into the third row., haunted: The seats tip down one after another along an empty row.}
    scenery: {cupids: They are made of pulped paper., ledge: It is ringed from end to end.}
    indoors: true
    look: carpet
    tags: [auditorium, stalls, audience, seats, orchestra]
    neighbors: [Promenade Bar, Stage]
    characters: [chairman, fiddler]
    objects: [chairman's table, piano, song sheet, opera glasses]
  - name: Stage
    description: The boards slope towards a row of tin footlight shells. A street is painted on the cloth behind, with real advertisements on its shops. The number frame stands at one side, and a long hook just out of sight.
    life: The band strikes up the same eight bars again, a little louder.
    background: A turn gets twelve minutes, then drives off to do them at another hall.
    moods: {abandoned: The cloth has come down at one corner., burnt: The iron curtain hangs buckled halfway.}
    scenery: {boards: Clogs have hollowed the centre., cloth: The butcher pays a guinea a year to be on it.}
    indoors: true
    look: timber
    tags: [stage, footlights, performance, act, curtain]
    neighbors: [Stalls, Trap Room, Backstage Stairs]
    characters: [male impersonator, comedian, old clown]
    objects: [number frame, long hook, vanishing cabinet, top hat]
  - name: Gallery
    description: Bare wooden steps serve as seats, so near the ceiling that you can touch its painted clouds. A limelight is clamped to the front rail, with rubber hoses trailing from it.
    life: Whistles and nutshells go down together.
    background: Threepence buys eighteen inches, and a packer sees that it is no more.
    moods: {abandoned: Starlings have the front row., night: One gas jet shows the drop beyond the rail.}
    scenery: {clouds: They are initialled in candle smoke., steps: Generations of orange pips fill the cracks.}
    indoors: true
    level: 1
    look: timber
    tags: [gallery, gods, balcony, cheap seats, limelight]
    neighbors: [Promenade Bar, Backstage Stairs]
    characters: [errand boy, charwoman]
    objects: [limelight, orange, cloth cap, broom]
  - name: Dressing Room
    description: A plank shelf and a strip of looking glass serve eleven performers. Wire cages guard the gas brackets from muslin, and a wicker skip stands where all must climb over it.
    life: A soprano gargles while acrobats chalk their hands.
    background: Anyone who whistles here must go out, turn round three times and swear.
    moods: {abandoned: Mice have eaten the greasepaint., haunted: A white face shows in the glass just behind your own.}
    scenery: {shelf: Landladies are reviewed on it in pencil., cages: Sausages can be cooked on them.}
    indoors: true
    level: 1
    look: timber
    tags: [dressing room, costumes, backstage, make-up, performers]
    neighbors: [Backstage Stairs, Washroom]
    characters: [male impersonator, chorus girl, comedian]
    objects: [wicker skip, ventriloquist's dummy, hare's foot, candle]
  - name: Trap Room
    description: Posts stand as thick as a wood beneath the stage. A star trap rises among them in greased guides, and a thunder sheet hangs clear of the damp brick.
    life: Dust sifts down in time with a dance.
    background: Six men on the rope can throw a demon eight feet into the air.
    moods: {abandoned: Fungus has shelved the posts., flooded: The back half of a pantomime horse drifts by.}
    scenery: {posts: Extra ones went in for an elephant., guides: They are slick with black lead.}
    indoors: true
    level: -1
    look: brick
    tags: [under stage, trapdoor, machinery, magic, cellar]
    neighbors: [Stage, Stage Door]
    characters: [conjuror, old clown]
    objects: [star trap, thunder sheet, trick handcuffs, lantern]
  - name: Stage Door
    description: A cubbyhole with a half door commands a brick lobby. Letters are tucked into a lattice of tapes, and the house rules hang where they can't be missed.
    life: A cab waits with its door open for a singer due across town in nine minutes.
    background: Some letters have followed their owners round the circuit for years.
    moods: {abandoned: The tapes have let go of their letters., night: A lone admirer's cigar glows outside.}
    scenery: {lattice: The long envelopes are from tailors., cubbyhole: It is papered with signed postcards.}
    indoors: true
    look: brick
    tags: [stage door, doorkeeper, backstage, letters, admirers]
    neighbors: [Backstage Stairs, Trap Room, Back Alley]
    characters: [caretaker, chorus girl, conjuror]
    objects: [house rules, gag book, bunch of flowers, sealed letter]
  - name: Backstage Stairs
    filler: true
    description: Iron treads wind up between walls rubbed pink with greasepaint.
    life: A call boy goes by, shouting five minutes.
    background: The lower your name on the bill, the higher you climb.
    moods: {abandoned: A feather lies on one step under the dust.}
    scenery: {treads: Sequins are lodged in the pattern., walls: Silence is stencilled at each turn.}
    indoors: true
    look: brick
    tags: [stairs, backstage, wings, passage, spiral]
    neighbors: [Stage, Dressing Room]
    characters: [cat]
    objects: [bucket]
characters:
  - {name: chairman, description: "A purple gentleman with a vast shirt front and a voice like a coal delivery.", persona: "I announce every act as obtained at enormous expense. I watch them in a mirror and the house with my eyes. It is an honour to buy me a drink.", topics: {gallery: "Near the shipyards they throw rivets. These are lambs.", bill: "Dogs first, while people find their seats."}, emoji: 🎩, carrying: [gavel]}
  - {name: male impersonator, description: "A slight woman in faultless tails, with her plaits pinned flat under a cropped wig.", persona: "I have been a young man about town for twenty years. Tailors come to take notes. I do four halls a night.", topics: {song: "I bought it for a guinea, and it bought me a house.", walk: "Lead with the knees, and own the pavement."}, emoji: 🤵, wearing: [top hat]}
  - {name: comedian, description: "A mournful little man with a red nose and boots twice the length of his feet.", persona: "I have done the same twelve minutes since I married. Don't tell me any jokes. It's my stomach, mostly.", topics: {laughs: "Wait. Then when you can't bear it, wait.", hook: "Once, in the north. I finished the song in the street."}, emoji: 🤡, carrying: [gag book]}
  - {name: conjuror, description: "A sleek man with very clean hands and a slight cooing in his coat.", persona: "I am billed as a count. I practise four hours a day with a penny. Please stand a little more to the front.", topics: {cabinet: "It was built by three carpenters who have never met.", handcuffs: "Anyone may examine them. That pair, I mean."}, emoji: 🪄, stays: [night], carrying: [pack of cards]}
  - {name: chorus girl, description: "A long-legged girl in darned tights, eating whelks from a paper.", persona: "I'm third from the left. Before this I made matchboxes. I can kick a hat off a guardsman.", topics: {admirers: "I've had nine bouquets and would rather have had a chop.", wages: "A pound a week, and find your own shoes."}, emoji: 💃, wearing: [feather boa]}
  - {name: old clown, description: "A white face with red triangles, above a costume that is mostly draught.", persona: "Here we are again. I went down the trap one Boxing Night. I am still listening for my cue to come up.", topics: {trap: "Arms in and chin down. I forgot the chin.", laughs: "They stay in the plaster, you know."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [hare's foot]}
objects:
  - {name: playbill, description: "Red and black type in a dozen sizes, each fought over by an agent.", affordances: [], size: large, emoji: 📜, text: "TWICE NIGHTLY. The Pocket Swell. Eight Lancashire Daisies. Educated Geese."}
  - {name: orange, description: "Boiled to plump it up, and suitable for eating or criticism.", affordances: [gettable, food], size: tiny, emoji: 🍊, fresh: true}
  - {name: mahogany bar, description: "Pewter topped, with china pump handles painted with hunting scenes.", affordances: [surface], size: huge, emoji: 🍺, contents: [bottle of wine, handful of coins]}
  - {name: plush ottoman, description: "A ring of buttoned crimson, leaking horsehair at the seams.", affordances: [], size: large, emoji: 🛋️, properties: [seat]}
  - {name: bottle of stout, description: "Black and wired at the cork, and recommended for the voice.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: chairman's table, description: "A round table with a shaving mirror on a stalk, pointed at the stage.", affordances: [surface], size: large, emoji: 🪞, contents: [gavel, tobacco tin]}
  - {name: gavel, description: "An ivory mallet, cracked and bound with a fiddle string.", affordances: [gettable, weapon], size: small, emoji: 🔨}
  - {name: song sheet, description: "Its coloured cover shows a man losing his hat on a pier.", affordances: [gettable], size: small, emoji: 🎼, text: "Oh, I only came down for the day, and the tide took my trousers away. (All together.)"}
  - {name: opera glasses, description: "Mother of pearl, with a few links of the management's chain attached.", affordances: [gettable], size: small, emoji: 🔭, article: some}
  - {name: number frame, description: "A gilt surround into which a page slides the number of each turn.", affordances: [], size: medium, emoji: 🖼️, text: EXTRA TURN}
  - {name: long hook, description: "A shepherd's crook spliced to a pole, and padded at the bend.", affordances: [gettable, weapon], size: medium, emoji: 🪝}
  - {name: vanishing cabinet, description: "Black lacquer on tall legs, a little shallower inside than out.", affordances: [container], size: large, emoji: 🚪, properties: [openable], contents: [magic wand, handkerchief]}
  - {name: magic wand, description: "Ebony with silver tips, one of which unscrews.", affordances: [gettable], size: small, emoji: 🪄}
  - {name: top hat, description: "Black silk on springs, which folds as flat as a plate.", affordances: [gettable, wearable], size: small, emoji: 🎩}
  - {name: limelight, description: "Two gas jets aimed at a stub of quicklime, behind a lens.", affordances: [], size: large, emoji: 🔦, properties: [device]}
  - {name: wicker skip, description: "A creaking hamper with a padlock bar, labelled for forty towns.", affordances: [container], size: large, emoji: 🧺, properties: [openable], contents: [feather boa, dancing clogs, diamond tiepin]}
  - {name: feather boa, description: "Two yards of pink ostrich, leaving a trail wherever it goes.", affordances: [gettable, wearable], size: small, emoji: 🪶}
  - {name: dancing clogs, description: "Ash soles, hollowed at the heel to hold a rattling penny.", affordances: [gettable, wearable], size: small, emoji: 👞, article: some}
  - {name: diamond tiepin, description: "A horseshoe of stones, worn in good weeks and pawned in bad.", affordances: [gettable, wearable], size: tiny, emoji: 💎}
  - {name: ventriloquist's dummy, description: "A wooden schoolboy with a leather lip and eyes that slide sideways.", affordances: [gettable], size: medium, emoji: 🪆}
  - {name: hare's foot, description: "Used for putting on rouge, and dyed by it to the bone.", affordances: [gettable], size: tiny, emoji: 🐇}
  - {name: star trap, description: "A small platform under a ring of hinged wooden points, with a release handle.", affordances: [], size: huge, emoji: ⭐, properties: [lever]}
  - {name: thunder sheet, description: "Eight feet of thin iron, with a grip at the bottom corner.", affordances: [], size: large, emoji: ⛈️, properties: {sound: It grumbles at the least touch.}}
  - {name: trick handcuffs, description: "Regulation irons in every respect except for one rivet.", affordances: [gettable], size: small, emoji: ⛓️, article: some}
  - {name: house rules, description: "A glazed card, to which a moustache has been added.", affordances: [], size: small, emoji: 📋, article: some, text: "No allusion to Royalty, religion or the drains. Encores by permission only."}
  - {name: gag book, description: "A greasy pocket book, with a list of towns against each entry.", affordances: [gettable], size: small, emoji: 📓, text: "Lodger and kipper. Good in ports. Never again at a matinee."}
