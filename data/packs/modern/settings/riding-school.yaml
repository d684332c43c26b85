setting:
  name: Riding School
  description: A yard of ponies and patient horses, where children and adults learn to ride.
  entrance: Pony Yard
  near: [farm, english-village]
  keys: {tack room key: Kept on a loop of orange baler twine., gate key: Rusty from living under a stone., horsebox key: Its fob is a plait of tail hair.}
  doors: {stable door: The top edge is chewed into scallops., ledged plank door: It has a second bolt at the bottom for kicking shut.}
  themes: [a riding school, a pony club, an equestrian centre, horse riding lessons, a livery yard, a girl and her pony, a German Reiterhof, a show jumping barn in Virginia, a gymkhana, pony camp in the holidays, a pony has escaped, a dressage academy, a trekking centre in Ireland, mucking out the stables, a riding stable in trouble, a haunted stable yard]
  loose: [a donkey sanctuary, a dude ranch, a polo club, a mounted police stable]
locations:
  - name: Pony Yard
    description: Half-doors look in on three sides of a concrete square, each with a ring and a loop of twine beside it. The mounting block stands in the middle, and the lesson board hangs under the clock.
    life: Hooves clop into line, and girths are hauled up a hole.
    background: Ponies are tied to the twine and never the ring, so that something will break if they panic.
    moods: {abandoned: The doors swing and bang in turn., snowbound: A path of dirty straw has been laid across the ice.}
    scenery: {twine: It also holds up the gutter., clock: A fox serves as its weathervane.}
    indoors: false
    look: yard
    tags: [stable yard, yard, riding school, ponies, horses]
    neighbors: [Loose Boxes, Tack Room, Muddy Gateway, Office, Car Park]
    characters: [riding instructor, pony-mad girl]
    objects: [mounting block, lesson board, hoof pick, broom]
  - name: Loose Boxes
    description: Boarded stalls with barred fronts line a brick aisle, each with a painted name. A hay net hangs high in the corner of the nearest, and the lower planks are dented by hind feet.
    life: There is a steady sound of chewing, and a nose comes over to search your pockets.
    background: Who may stand next to whom has been worked out over years.
    moods: {abandoned: Cobwebs hang from the bars like grey rugs., night: The horses doze with one hoof tipped.}
    scenery: {name: "It says BISCUIT, and underneath, BITES.", planks: Coarse hairs are caught in the splinters.}
    indoors: true
    look: brick
    tags: [stables, stalls, barn, horses, grooming]
    neighbors: [Pony Yard, Feed Room, Muck Heap]
    characters: [groom, old cob, grey mare]
    objects: [hay net, grooming box, horse rug, bucket]
  - name: Tack Room
    description: Saddles jut from the wall in tiers, with a bridle hung under each. Rosettes run right round the top of the room, above a shelf of hats for lending and a padlocked tack trunk.
    life: Children sit on buckets, soaping leather and arguing about ponies.
    background: It has the only heater on the yard, for the sake of the leather.
    moods: {abandoned: Green mould has furred every strap., festive: Tinsel is being plaited into the browbands.}
    scenery: {rosettes: The red ones have faded to pink., shelf: The sizes are marked in nail varnish.}
    indoors: true
    look: timber
    tags: [tack, saddles, bridles, harness, rosettes]
    neighbors: [Pony Yard, Viewing Gallery]
    characters: [pony-mad girl, cat]
    objects: [tack trunk, pony saddle, snaffle bridle, riding hat]
  - name: Feed Room
    description: A galvanised feed bin takes up one wall, and rubber bowls are dealt out across the floor. The diet chart is painted on a blackboard, beside bales that go up like stairs into the roof.
    life: The lid clangs, and every horse on the place calls out.
    background: The door has two bolts because one pony learnt to work the first.
    moods: {abandoned: Rats have left only husks., burnt: The bales have slumped into a hill of white ash.}
    scenery: {bowls: Each has been stood in., bales: A den has been hollowed out near the top.}
    indoors: true
    look: timber
    tags: [feed, hay, hayloft, oats, barn]
    neighbors: [Loose Boxes, Muck Heap]
    characters: [groom, rat]
    objects: [feed bin, diet chart, penknife, torch]
  - name: Indoor School
    description: A great tin shed is floored with sand and lined with sloping boards. Big black letters are spaced round the walls, and a track has been trodden into the edge. Trotting poles lie along one side.
    life: Six ponies go round nose to tail, with their riders bobbing at different times.
    background: The letters go A, K, E, H, C, M, B, F, and are taught with a rhyme.
    moods: {abandoned: Fox prints cross the sand from corner to corner., haunted: Hoofprints appear one by one in a perfect circle.}
    scenery: {letters: The ponies all shy at M., sand: Chopped rubber is mixed in for softer landings.}
    indoors: true
    look: earth
    tags: [arena, manege, riding hall, lesson, dressage]
    neighbors: [Muddy Gateway, Viewing Gallery]
    characters: [riding instructor, adult beginner, grey mare]
    objects: [trotting poles, lunge line, riding crop, traffic cone]
  - name: Viewing Gallery
    description: Two rows of old cinema seats look down through a dusty window. A fallers' list is pinned to the back wall, among photographs of ponies who have been dead for years and are still talked about.
    life: Parents hug their cups and gasp in unison.
    background: Whoever falls off must bring a cake the next week.
    moods: {abandoned: A barn owl has been using the back row., festive: A judge is sorting rosettes into piles.}
    scenery: {seats: They are covered in dog hair., photographs: The same pony appears with a girl and with her daughter.}
    indoors: true
    level: 1
    look: timber
    tags: [gallery, clubroom, spectators, parents, viewing]
    neighbors: [Indoor School, Tack Room, Toilets]
    characters: [adult beginner, dog]
    objects: [fallers' list, red rosette, slice of cake, blanket]
  - name: Jumping Paddock
    description: Post and rail fencing encloses an acre of cut-up turf. A show jump of striped poles stands in the middle, with others made from barrels and tyres numbered in a figure of eight.
    life: A pony stops dead, and its rider takes the fence alone.
    background: The jumps are repainted every summer by children who think it a treat.
    moods: {abandoned: The poles have rotted where they fell., festive: Bunting is up and the sack race is being led by a loose pony.}
    scenery: {turf: Long skid marks lead up to the barrels., tyres: They are threaded on a pole like beads.}
    indoors: false
    look: grass
    tags: [jumps, show jumping, paddock, gymkhana, course]
    neighbors: [Muddy Gateway, Turnout Field]
    characters: [riding instructor, pony-mad girl]
    objects: [show jump, lost horseshoe, riding crop, bench]
  - name: Turnout Field
    description: Rough grazing runs down to an oak whose lowest leaves are trimmed dead level. An old bath serves as a water trough, and white electric tape divides off a bare corner for the fat ones.
    life: Tails swish in the shade, and a clean pony is getting down to roll.
    background: A pony that sees a headcollar can make this field last an hour.
    moods: {abandoned: Ragwort stands yellow from hedge to hedge., night: Large shapes breathe at you out of the mist.}
    scenery: {oak: The bark is polished at rump height., tape: There is only one way to find out if it is on.}
    indoors: false
    look: grass
    tags: [field, pasture, grazing, meadow, paddock]
    neighbors: [Jumping Paddock, Muddy Gateway, Track]
    characters: [Shetland pony, old cob]
    objects: [water trough, headcollar, salt lick, apple]
  - name: Muck Heap
    description: Sleepers wall in a stack of old bedding, squared off as neatly as a cake. A plank leads up to the top, with a wheelbarrow tipped on its nose at the foot.
    life: It steams gently, and a robin works along the edge.
    background: A yard is judged by the corners of its heap.
    moods: {abandoned: Enormous marrows have covered it., snowbound: It is the one black thing in the landscape.}
    scenery: {sleepers: Toadstools sprout from the joints., plank: It must be taken at a run.}
    indoors: false
    look: yard
    tags: [muck heap, manure, mucking out, midden, chores]
    neighbors: [Loose Boxes, Feed Room]
    characters: [groom, crow]
    objects: [wheelbarrow, pitchfork, rubber boots, shovel]
  - name: Muddy Gateway
    filler: true
    description: A five-barred gate sags across a lane between two fences. The ground on both sides is pocked with deep round holes.
    life: Something is sucking at your heels.
    background: Ten tons of rubble have gone into this spot without trace.
    moods: {abandoned: Docks have grown up through the bars.}
    scenery: {gate: The latch can be worked from the saddle., holes: One has a small boot at the bottom.}
    indoors: false
    look: grass
    tags: [gate, lane, mud, bridleway, path]
    neighbors: [Pony Yard, Turnout Field]
    characters: [Shetland pony]
    objects: [rope]
characters:
  - {name: riding instructor, description: "A wind-reddened woman in a quilted waistcoat, with a voice made for the far end of a field.", persona: Heels down and look where you are going! It is never the pony's fault. I have not had a holiday since I bought the place., topics: {falling: It takes seven to make a rider., ponies: They know the time. Try getting a canter at five to the hour.}, emoji: 🏇, carrying: [lunge line]}
  - {name: groom, description: "A thin young man with hay down his neck and twine round his coat.", persona: I do fourteen boxes before breakfast. They get new shoes every six weeks and I get them every three years. I look round last thing at night., topics: {feeding: Keep your hand flat., grey mare: We have not had a grey since before my time.}, emoji: 🧑‍🌾, stays: [night], carrying: [hoof pick, torch]}
  - {name: pony-mad girl, description: "A twelve-year-old in outgrown jodhpurs, who is here from dawn every Saturday.", persona: If I help all day I get half an hour free. Biscuit is practically mine. He only bites people who do not understand him., topics: {biscuit: He likes being scratched just here., jumping: I have done two foot six. It was not on purpose.}, emoji: 👧, carrying: [packet of mints], wearing: [riding hat]}
  - {name: adult beginner, description: "A dentist of fifty in very new boots, walking with his knees apart.", persona: I only used to bring my daughter. Then she gave up. It is much higher than it looks., topics: {trot: Up and down. I keep meeting the saddle coming the other way., cob: He is a gentleman. He waits for me.}, emoji: 🥾, carrying: [riding crop]}
  - {name: Shetland pony, speaks: false, description: "A waist-high barrel of hair, with one calculating eye showing through the forelock.", persona: He has noticed that the gate is only on the latch. He leans on you. He begins on your sleeve., emoji: 🐴, stays: [abandoned, night], carrying: []}
  - {name: old cob, speaks: false, description: "A broad piebald with feathered feet, a moustache and a drooping lower lip.", persona: He has carried a thousand beginners. He sighs from a long way down. He rests his chin on your shoulder., emoji: 🐎, stays: [night], carrying: []}
  - {name: grey mare, nature: spirit, speaks: false, comes: [haunted], description: "A horse the colour of breath on a cold day, saddled, with the stirrups swinging.", persona: She looks past you for her rider. Her hooves make no sound. The other horses move over for her., emoji: 👻, carrying: []}
objects:
  - {name: mounting block, description: "Three stone steps leading to nothing, hollowed by boots.", affordances: [], size: large, emoji: 🪜, properties: [seat]}
  - {name: lesson board, description: "Riders down one side and ponies down the other, much altered by pleading.", affordances: [], size: medium, emoji: 📋, text: "10.00 lead rein. 11.00 jumping. 2.00 hack. Farrier Thursday. Pickle is NOT to go behind Major."}
  - {name: hoof pick, description: "A blunt steel hook, tied to a yard of twine in the hope of keeping it.", affordances: [gettable], size: tiny, emoji: 🪝}
  - {name: hay net, description: "Knotted red mesh, with holes made small to slow down the greedy.", affordances: [gettable], size: medium, emoji: 🌾}
  - {name: grooming box, description: "A plastic tub with a locking lid, covered in stickers of horses.", affordances: [gettable, container], size: medium, emoji: 🧰, properties: [openable], contents: [dandy brush, hoof pick, packet of mints]}
  - {name: dandy brush, description: "Long stiff bristles in a wooden back, for flicking off dried mud.", affordances: [gettable], size: small, emoji: 🪮}
  - {name: packet of mints, description: "The rustle of its wrapper can be heard by a pony at eighty yards.", affordances: [gettable, food], size: tiny, emoji: 🍬}
  - {name: horse rug, description: "Green canvas with crossed straps, and a triangular tear mended with tape.", affordances: [gettable], size: medium, emoji: 🟩}
  - {name: tack trunk, description: "A black wooden chest for the things that are only brought out for shows.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [silver challenge cup, show jacket, pony passport]}
  - {name: silver challenge cup, description: "Won three years running and therefore kept, with a dent from the journey home.", affordances: [gettable], size: small, emoji: 🏆}
  - {name: show jacket, description: "Navy with a velvet collar, handed down through five families.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: pony passport, description: "An outline of a horse, with every whorl and white sock drawn in red.", affordances: [gettable], size: small, emoji: 📘, text: "Gelding, dun, 12.2 hands. Sire unknown. Dam unknown. Age, at least twenty."}
  - {name: pony saddle, description: "Small and dark, with a strap at the front worn thin by clutching.", affordances: [gettable], size: medium, emoji: 🐎, properties: {smell: Saddle soap and pony.}}
  - {name: snaffle bridle, description: "A puzzle of buckles, with green froth dried on the jointed bit.", affordances: [gettable], size: small, emoji: ➰}
  - {name: riding hat, description: "Black velvet over a hard shell, with a chewed chinstrap.", affordances: [gettable, wearable], size: small, emoji: ⛑️}
  - {name: feed bin, description: "A rat-proof chest so deep that small helpers have fallen in.", affordances: [container], size: large, emoji: 🗑️, properties: [openable], contents: [scoop of pony nuts, salt lick]}
  - {name: scoop of pony nuts, description: "Khaki pellets in a saucepan. Every child here has tried one.", affordances: [gettable], size: small, emoji: 🥣}
  - {name: diet chart, description: "A chalked grid of names and scoops, with medicines added in red.", affordances: [], size: medium, emoji: 🪧, text: "Major, two scoops and his powder. Biscuit, half. Shetland, NOTHING, whatever he tells you."}
  - {name: trotting poles, article: some, description: "Five lengths of timber, a stride apart, with the paint knocked off their middles.", affordances: [], size: large, emoji: 🪵}
  - {name: lunge line, description: "Eight metres of webbing, for keeping a horse on a circle from the middle.", affordances: [gettable], size: small, emoji: 🪢}
  - {name: riding crop, description: "Purple and glittery, and used chiefly for pointing and for flies.", affordances: [gettable, weapon], size: small, emoji: 🏇}
  - {name: fallers' list, description: "A sheet ruled for name, pony, excuse and kind of cake.", affordances: [], size: small, emoji: 📝, text: Saw a bag. Saw a pigeon. Saw the same bag. Was standing still.}
  - {name: red rosette, description: "Two tiers of pleated ribbon, with a tooth mark in one tail.", affordances: [gettable, wearable], size: tiny, emoji: 🏵️, text: First. Bending Race.}
  - {name: show jump, description: "Red and white poles resting in shallow cups, between wings shaped like gates.", affordances: [], size: large, emoji: 🚧}
  - {name: lost horseshoe, description: "Worn thin at the toe and twisted, with three nails still in it.", affordances: [gettable], size: small, emoji: 🧲}
  - {name: water trough, description: "It still has its claw feet, and a branch left in it for birds to climb out by.", affordances: [], size: large, emoji: 🛁, properties: [source]}
  - {name: headcollar, description: "Faded blue nylon with a lead rope, best carried behind the back.", affordances: [gettable], size: small, emoji: 🐴}
  - {name: salt lick, description: "A pink block on a string, sculpted into smooth hollows by tongues.", affordances: [gettable], size: small, emoji: 🧂}
  - {name: wheelbarrow, description: "An outsize one with a soft tyre, which pulls to the left.", affordances: [], size: large, emoji: 🛒}
  - {name: pitchfork, description: "Four tines, polished and shortened by years of scraping on concrete.", affordances: [gettable, weapon], size: medium, emoji: 🔱}
