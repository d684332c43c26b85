setting:
  name: Palace Kitchens
  description: The range of kitchens, larders and offices that feeds a royal household.
  entrance: Kitchen Court
  near: [medieval-castle, versailles]
  keys:
    spicery key: Small and intricate, and smelling of cloves.
    larder key: Slippery with fat, and tied to a marrowbone.
    plate key: Stamped with a crown and signed for daily.
  doors:
    hatch door: Its top half opens separately, over a ledge.
    swinging door: Kicked pale at the bottom by people with their hands full.
  themes: [palace kitchens, a castle kitchen, cooking a royal banquet, the Tudor kitchens at Hampton Court, a medieval kitchen, a scullion's life, the king's food taster, a plot to poison the feast, below stairs at Versailles, the tsar's kitchens, a royal bakery, the queen's missing tarts, a mouse in the royal larder, a Renaissance master cook, the emperor's cooks in Vienna, a scullery maid on the night of the ball]
  loose: [a college kitchen, a guildhall feast, an old cookshop, a manor brewhouse]
locations:
  - name: Kitchen Court
    description: A cobbled yard is hemmed in by chimneys. Beside its one cart gate hangs a steelyard, and faggots are stacked to the eaves along the whole of one side.
    life: Geese are being counted off a wagon for the second time.
    background: Six hundred eat here twice a day, until the district is bare and the court moves on.
    moods: {abandoned: Jackdaws have stopped every chimney., snowbound: Snow lies everywhere except on the bakehouse roof.}
    scenery: {chimneys: There are nineteen., faggots: About a week's supply.}
    indoors: false
    look: town
    tags: [yard, deliveries, kitchens, palace, court]
    neighbors: [Great Kitchen, Bakehouse, Service Passage, Kitchen Garden, Well]
    characters: [kitchen clerk, farmer]
    objects: [steelyard, cart, bundle of firewood, horn lantern]
  - name: Great Kitchen
    description: Three fireplaces, each wide enough to stable a horse, open under a roof lost in soot. A roasting spit spans the largest. Down the middle runs an elm table, and a cauldron is bricked into the corner.
    life: Fat spits, and orders are bawled through a wall of heat.
    background: Roasting wastes fuel, which is the point of serving it.
    moods: {abandoned: Rain has washed long tongues of soot over the floor., festive: Peacocks are being sewn back into their feathers.}
    scenery: {fireplaces: Knives have been whetted on the jambs., table: Chopped into hills and valleys.}
    indoors: true
    look: stone
    tags: [kitchen, cooking, roast, hearth, fireplace]
    neighbors: [Kitchen Court, Scullery, Larder, Servery]
    characters: [master cook, spit boy, old scullion]
    objects: [roasting spit, cauldron, ladle, roast goose]
  - name: Bakehouse
    description: A bread oven bulges from the wall, its mouth at the height of a man's chest. Kneading troughs stand in line like boats, and flour has rounded off every ledge.
    life: Loaves tick as they cool.
    background: White bread goes to the top table and gets browner with distance.
    moods: {abandoned: Mouse tracks embroider the grey flour., night: The first batch is being punched down by candlelight.}
    scenery: {troughs: Never washed for the sake of the leaven., flour: Bolted three times through linen.}
    indoors: true
    look: brick
    tags: [bakery, bread, oven, pastry, pies]
    neighbors: [Kitchen Court, Confectionery]
    characters: [pastry cook, spit boy]
    objects: [bread oven, "baker's peel", venison pie, loaf of bread]
  - name: Confectionery
    description: This small dry room has a marble slab and a row of charcoal stoves. Carved moulds cover one wall. On a stand of its own, out of the way of elbows, is a sugar castle.
    life: A thread of syrup is being drawn out and examined.
    background: Sugar sculptures are carried round between courses and then smashed.
    moods: {abandoned: Ants have mined the battlements., festive: Gilded marzipan covers every flat place.}
    scenery: {moulds: Pearwood lions and the late queen in two halves., stoves: Each holds one small pan.}
    indoors: true
    look: tile
    tags: [sweets, sugar, desserts, cakes, confectioner]
    neighbors: [Bakehouse, Clerk's Office]
    characters: [pastry cook, food taster]
    objects: [sugar castle, tarts, recipe book, honeycomb]
  - name: Larder
    description: Iron hooks hang in rows from a low vault, over slate shelves and a lead-lined salting trough. The window is a sheet of pierced tin. A chopping block stands on three splayed legs.
    life: Pheasants turn slowly in the draught.
    background: Flesh, fish and dry goods each have their own sworn officer.
    moods: {abandoned: Loops of string hang with a bone in each., haunted: The empty hooks dip as if taking a weight.}
    scenery: {hooks: Each has a tin collar against rats., trough: Furred with salt.}
    indoors: true
    look: stone
    tags: [larder, pantry, meat, game, cold store]
    neighbors: [Great Kitchen, Cellar]
    characters: [master cook, rat]
    objects: [chopping block, cleaver, ham, cheese]
  - name: Scullery
    description: A stone sink runs the length of the wall, above duckboards and an open drain. Tubs of sand and wood ash stand ready, and copper pans are piled higher than a head.
    life: Red arms plunge and rise in the steam.
    background: The dishes from dinner are finished just in time for those from supper.
    moods: {abandoned: Ferns grow out of the sink., flooded: The drain has backed up and saucepans are afloat.}
    scenery: {duckboards: Slimy at all times., drain: Carp wait at its far end.}
    indoors: true
    look: stone
    tags: [scullery, washing up, pots, sink, dishes]
    neighbors: [Great Kitchen, Midden]
    characters: [scullery maid, old scullion]
    objects: [stone sink, copper pan, apron, wooden bucket]
  - name: Clerk's Office
    description: A green cloth covers the counting table, and an inner window overlooks the work. The spice chest stands where the occupant can keep a foot on it, below a copy of the household rules.
    life: Every egg is being accounted for.
    background: Skins, dripping and candle ends each belong by right to a different servant.
    moods: {abandoned: Bills have rotted on their spikes., burnt: Black flakes of ledger lie about in a smell of cinnamon.}
    scenery: {cloth: Chalked in columns for counters., window: Its curtain has a hole at eye level.}
    indoors: true
    look: timber
    tags: [office, spicery, accounts, steward, spices]
    neighbors: [Confectionery, Service Passage]
    characters: [kitchen clerk, master cook]
    objects: [spice chest, household rules, tally stick, tallow candle]
  - name: Servery
    description: Two broad hatches open on a lobby where dishes are garnished and checked. A plate cupboard fills the end wall, and the bill of fare is nailed above the taster's stool.
    life: Liveried men line up in order of their dishes' rank.
    background: The royal table is two hundred paces off. The king has never had hot soup.
    moods: {abandoned: A row of covers has tarnished black., festive: Trumpets sound and forty dishes move off together.}
    scenery: {hatches: The sills are worn by sliding silver., lobby: Its corners are rounded to save the sauces.}
    indoors: true
    look: stone
    tags: [servery, banquet, silver, serving, butler]
    neighbors: [Great Kitchen, Service Passage]
    characters: [food taster, servant]
    objects: [plate cupboard, bill of fare, jug of wine, stool]
  - name: Service Passage
    filler: true
    description: A flagged passage runs between high walls, with a greasy stripe along each at tray height.
    life: Running feet keep to the left.
    background: It was built narrow to stay cool.
    moods: {abandoned: Moss has carpeted the flags.}
    scenery: {walls: Limewashed every spring., stripe: It always comes back through.}
    indoors: true
    look: brick
    tags: [passage, corridor, servants, below stairs, back way]
    neighbors: [Kitchen Court, Servery]
    characters: [servant]
    objects: [broom]
characters:
  - {name: master cook, description: "A vast, hoarse man with a tasting spoon on a chain like a badge of office.", persona: "I command two hundred. I have not sat down to a meal in years. Who salted this?", topics: {feast: "Three courses, of twenty dishes each.", king: "What he really likes is a boiled egg."}, emoji: 👨‍🍳, article: the, carrying: [ladle]}
  - {name: pastry cook, description: "A neat, unhurried woman with famously cold hands and sugar burns on both wrists.", persona: "Do not breathe on it. That took nine days. They will break it in a minute.", topics: {sugar: "Damp is the enemy.", pies: "The live birds go in afterwards, from below."}, emoji: 🥧, carrying: [recipe book]}
  - {name: spit boy, description: "A child who is red down one side, and whose arm circles even at rest.", persona: "I turn. I get ale for it, and the scrapings. I sleep in the best place in the palace.", topics: {spit: "Stop once and it shows.", dripping: "Bring bread when he is not looking."}, emoji: 🍖, stays: [night], carrying: [loaf of bread]}
  - {name: scullery maid, description: "A small, damp girl in wooden pattens, with her sleeves rolled to the shoulder.", persona: "I have never been upstairs. I know them all by their plates. The princess hides her turnip.", topics: {pans: "Sand first, then ash.", gossip: "The ambassador has sent everything back for three days."}, emoji: 🧽, stays: [night], wearing: [apron]}
  - {name: food taster, description: "A pale gentleman who chews very slowly, with an inward and attentive look.", persona: "I have a mouthful of everything. Then we all wait. It is a post with prospects.", topics: {poison: "So far it has always been the oysters.", appetite: "I had one once."}, emoji: 🥄, carrying: [bezoar]}
  - {name: kitchen clerk, description: "A narrow man in black, with an inkhorn at his belt and an eye for bulging aprons.", persona: "Eighty sheep came in. Seventy-nine went up. I shall find it.", topics: {spices: "Issued by the ounce, against a signature.", leftovers: "To the poor at the gate, in theory."}, emoji: 🖋️, carrying: [tally stick]}
  - {name: old scullion, description: "A bent grey shape, wet to the elbows, who leaves no drips.", persona: "They said I could go when the pots were done. More keep coming. Is that the last?", topics: {pots: "There is one with something burnt on.", feast: "A coronation. I forget whose."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [wooden spoon]}
objects:
  - {name: steelyard, description: "A notched iron arm with a hook that will take half an ox.", affordances: [], size: large, emoji: ⚖️}
  - {name: roasting spit, description: "Ten feet of square iron, with a crank wrapped in rag.", affordances: [], size: large, emoji: 🍢, properties: [lever]}
  - {name: cauldron, description: "A copper of seventy gallons, with steps built up to its rim.", affordances: [container], size: huge, emoji: 🍲, contents: [ladle, wooden spoon]}
  - {name: ladle, description: "A yard long, and dented on the back from keeping order.", affordances: [gettable, weapon], size: medium, emoji: 🥄}
  - {name: roast goose, description: "Mahogany brown, and stuffed with quinces, pears and whole garlic.", affordances: [gettable, food], size: medium, emoji: 🍗, fresh: true}
  - {name: bread oven, description: "A brick cave twelve feet deep, whose door is sealed with dough.", affordances: [], size: huge, emoji: 🧱}
  - {name: "baker's peel", description: "A beech paddle on a long pole, charred thin at the lip.", affordances: [gettable], size: medium, emoji: 🏏}
  - {name: venison pie, description: "It has walls an inch thick and a pastry stag on the roof.", affordances: [gettable, food], size: medium, emoji: 🥧, fresh: true}
  - {name: sugar castle, description: "Four towers and a working drawbridge, as hard and white as china.", affordances: [], size: large, emoji: 🏰}
  - {name: tarts, description: "A dozen, filled with cherry and latticed, on a tray that has been counted.", affordances: [gettable, food], size: small, emoji: 🍒, fresh: true, article: some}
  - {name: recipe book, description: "Its most useful pages are transparent with butter, and give no quantities.", affordances: [gettable], size: small, emoji: 📖, text: "Take capons and smite them in pieces. Add saffron enough. Boil until it be done."}
  - {name: chopping block, description: "A round of elm, hooped with iron and scrubbed with salt.", affordances: [surface], size: large, emoji: 🪵, contents: [iron knife, lump of salt]}
  - {name: cleaver, description: "Heavy enough to go through a shin by its own weight.", affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: ham, description: "Smoked black and sewn into canvas, with the year marked on it.", affordances: [gettable, food], size: medium, emoji: 🍖}
  - {name: stone sink, description: "A shallow trough with one brass cock, fed from a spring miles off.", affordances: [], size: large, emoji: 🚰, properties: [source]}
  - {name: copper pan, description: "Tinned inside, and engraved with a crown and the number 114.", affordances: [gettable], size: medium, emoji: 🍳, properties: [vessel]}
  - {name: apron, description: "Coarse canvas, with a pocket privately added on the inside.", affordances: [gettable, wearable], size: small, emoji: 🥼}
  - {name: spice chest, description: "Walnut, with a tight lid and compartments lined with tin.", affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [nutmeg, sugar loaf]}
  - {name: nutmeg, description: "Grated flat on one side. It was two years getting here.", affordances: [gettable], size: tiny, emoji: 🌰}
  - {name: sugar loaf, description: "A hard white cone in blue paper, nipped about at the tip.", affordances: [gettable, food], size: small, emoji: 🍬}
  - {name: household rules, description: "A long parchment, varnished by years of airborne mutton fat.", affordances: [], size: medium, emoji: 📜, text: "Scullions shall not go naked, nor lie all night in the hearth. No dogs."}
  - {name: plate cupboard, description: "Oak, lined with baize and fitted to the shape of each piece.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [silver salt cellar, bezoar]}
  - {name: silver salt cellar, description: "A ship in full sail, with a very small hold for the salt.", affordances: [gettable], size: small, emoji: ⛵, text: "Scratched under the keel: 41 ounces. Weigh on return."}
  - {name: bezoar, description: "A stone from a goat's stomach, on a chain for dipping in doubtful wine.", affordances: [gettable], size: tiny, emoji: 🪨}
  - {name: bill of fare, description: "A narrow sheet with a greasy tick beside each item.", affordances: [gettable], size: small, emoji: 📃, text: "First course: brawn, pike, swan, a custard. Second course: jelly, quails, a castle."}
