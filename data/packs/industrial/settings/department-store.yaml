setting:
  name: Department Store
  description: A great city shop of mahogany counters and iron galleries, in the days of floorwalkers and cash tubes.
  entrance: Shop Front
  near: [victorian-london, noir-city]
  keys: {showcase key: A sliver of brass on a black ribbon., cashier's key: "Double-bitted, and worn bright by a waistcoat pocket.", stockroom key: A price ticket has been tied to it for a label.}
  doors: {staff door: Mahogany on the customers' side and bare deal on the other., bronze gate: It folds sideways in a lattice of diamonds.}
  themes: [an old department store, a Victorian emporium, a grand magasin in Paris, Edwardian shopgirls, a 1920s department store, Christmas at a New York store in 1947, locked in a vintage department store with the mannequins, a Berlin Kaufhaus between the wars, a draper's bazaar, the Ladies' Paradise, a store detective in the 1930s, a prewar Ginza department store, floorwalkers and pneumatic tubes, the January sales in 1910, a 1950s perfume counter, a grand old shop with a toy floor]
  loose: [a couture house in the 1950s, a Victorian shopping arcade, a five-and-dime, a mail order house in 1900]
locations:
  - name: Shop Front
    description: Plate glass runs the length of the block beneath an iron canopy. A wax mannequin holds the corner window, and the store directory is set in bronze beside the revolving door.
    life: Cabs draw up two deep, and parcels are carried out ahead of their owners.
    background: The founder began with one window of ribbons and bought out a neighbour each year.
    moods: {abandoned: Whitewash has been swirled over the inside of the glass., festive: Clockwork skaters circle in the windows above a row of nose prints.}
    scenery: {canopy: Gilt letters list branches in three capitals., glass: A brass rail keeps perambulators off it.}
    indoors: false
    look: street
    tags: [shop window, storefront, entrance, display, pavement]
    neighbors: [Grand Hall, Dispatch Room]
    characters: [store detective, errand boy]
    objects: [wax mannequin, store directory, umbrella, street lamp]
  - name: Grand Hall
    description: Iron galleries rise in tiers to a dome of coloured glass. The perfume counter forms an island in the marble floor, and every mahogany bay has its cash register and a high chair for the customer.
    life: Violet scent drifts through the murmur, and cash carriers thump overhead.
    background: Perfume was put at the front to overcome the smell of the horses.
    moods: {abandoned: Pigeons pass in and out through the dome., night: Dust sheets turn the counters into a range of low hills.}
    scenery: {dome: Commerce is shown handing a parasol to Industry., galleries: Carpets are hung over the rails with their prices on.}
    indoors: true
    look: marble
    tags: [sales floor, perfume, counters, atrium, shopping]
    neighbors: [Shop Front, Haberdashery, Lift Lobby, Cash Office, Cloakroom]
    characters: [floorwalker, shopgirl, store detective]
    objects: [perfume counter, cash register, kid gloves, purse]
  - name: Haberdashery
    description: Hundreds of shallow drawers climb the wall, each with a sample button sewn to its front. A brass yard measure is let into the cutting counter, and bolts of cloth lean behind it in order of shade.
    life: Calico rips down its length with a sound like a sneeze.
    background: Farthings of change are given in pins.
    moods: {abandoned: The ribbons have faded to one colour on their outer turns., flooded: Dyes bleed out across the water in long stripes.}
    scenery: {drawers: Eleven of them hold different blacks., measure: Thumbs have worn away the last inch.}
    indoors: true
    look: timber
    tags: [haberdashery, drapery, fabric, ribbons, buttons]
    neighbors: [Grand Hall, Store Room]
    characters: [shopgirl, floorwalker]
    objects: [cutting counter, bolt of silk, sales book, scissors]
  - name: Ladies' Fashions
    description: Dove-grey carpet surrounds a low dais and a triple looking glass. Gowns are kept out of sight in panelled presses, and curtained fitting rooms line one side.
    life: Tissue paper rustles, and a voice says through pins that it can be let out.
    background: The models come from Paris twice a year and are copied in the attics.
    moods: {abandoned: Moths rise from the carpet at every step., haunted: The dummies have all turned to face the fitting rooms.}
    scenery: {dais: Hems are levelled here with a chalk puffer., presses: They are lined with cedar.}
    indoors: true
    level: 1
    look: carpet
    tags: [fashion, gowns, dresses, millinery, fitting room]
    neighbors: [Lift Lobby, Tea Room]
    characters: [gown buyer, ghostly mannequin]
    objects: [wax mannequin, evening gown, hatbox, fur stole]
  - name: Toy Department
    description: A model railway runs round the room on a shelf, tunnelling through the pillars. Dolls stand in their open boxes up to the cornice, and a rocking horse has the middle of the floor.
    life: Something with a key in its back is drumming its way towards the edge of a table.
    background: In December it swallows Garden Furniture and half of Luggage.
    moods: {abandoned: The dolls' eyes have dropped back into their heads., festive: A queue winds into a grotto of cotton wool and mica.}
    scenery: {dolls: The dearest have real eyelashes., pillars: They are painted as barley sugar.}
    indoors: true
    level: 1
    look: timber
    tags: [toys, dolls, games, grotto, children]
    neighbors: [Lift Lobby, Tea Room]
    characters: [lift boy, ghostly mannequin]
    objects: [model railway, rocking horse, teddy bear, spinning top]
  - name: Tea Room
    description: Wicker chairs are grouped under a trellis of silk wistaria. A cake trolley is parked by the bandstand, which has just enough room for a trio.
    life: Spoons tinkle through a waltz, and shoes are eased off under the cloths.
    background: It was the first place in town where a lady could lunch alone.
    moods: {abandoned: Cobwebs have doubled the wistaria., burnt: The trellis has fallen in a black net across the tables.}
    scenery: {trellis: The blossom is taken down and washed each spring., bandstand: A cello spike has drilled a hole in it.}
    indoors: true
    level: 1
    look: carpet
    tags: [tea room, restaurant, cafe, cakes, luncheon]
    neighbors: [Ladies' Fashions, Toy Department, Washroom]
    characters: [widow, store detective]
    objects: [cake trolley, teapot, store catalogue, silver spoon]
  - name: Cash Office
    description: Forty brass pipes curve down from the ceiling and end above one long desk. This is the tube station, where all the money in the building arrives, and a safe stands behind its wire cage.
    life: Carriers drop into the baskets with a cough, and are sent back with the change.
    background: Any shortage is stopped from wages on Saturday.
    moods: {abandoned: A draught hoots softly in the pipes., haunted: A carrier arrives from a department that closed thirty years ago.}
    scenery: {pipes: Each has an enamel label., cage: Bad coins are nailed along its frame.}
    indoors: true
    level: -1
    look: tile
    tags: [cash office, counting house, pneumatic tubes, money, accounts]
    neighbors: [Grand Hall, Dispatch Room, Office]
    characters: [head cashier, clerk]
    objects: [tube station, cash carrier, safe, staff rules, ledger]
  - name: Dispatch Room
    description: A spiral chute comes down through the vault and spills on to a packing table. Wicker skips are ranged along the wall, one for each delivery round.
    life: Packers snap string round their fingers without looking.
    background: Anything bought by noon is delivered by teatime, even a reel of cotton.
    moods: {abandoned: The chute is choked with parcels never sent., flooded: Hatboxes sail between the skips.}
    scenery: {chute: Generations of apprentices have polished it with their trousers., skips: The names of suburbs are stencilled on them.}
    indoors: true
    level: -1
    look: brick
    tags: [dispatch, packing, basement, deliveries, parcels]
    neighbors: [Cash Office, Shop Front, Store Room]
    characters: [errand boy, cat]
    objects: [packing table, handcart, lantern, parcel]
  - name: Lift Lobby
    filler: true
    description: A gilded cage fills the well of the stairs, under a dial with one arrow.
    life: A bell pings, and the cables begin to slide.
    background: A nurse attended on the day that the lift opened.
    moods: {abandoned: The arrow has stuck between two floors.}
    scenery: {cage: It has a buttoned seat inside., dial: The staff floors are left off it.}
    indoors: true
    look: marble
    tags: [lift, elevator, stairs, lobby, floors]
    neighbors: [Grand Hall, Toy Department]
    characters: [lift boy]
    objects: [bench]
characters:
  - {name: floorwalker, description: "A silvery man in a morning coat, permanently inclined a little forward.", persona: "I walk eleven miles a day on this floor. I never point. I can tell an account customer by the way she shuts her umbrella.", topics: {departments: "Sixty-two, madam, from layettes to mourning.", sale: "We take the glass off the counters the night before."}, emoji: 🤵, carrying: [pocket watch]}
  - {name: shopgirl, description: "A young woman in plain black, standing on one foot to rest the other.", persona: "There was a Mary here already, so I am called something else. I sleep over the shop with five others. I know the price of everything I can't have.", topics: {fines: "Threepence for sitting, sixpence for letting one get away.", gloves: "Elbow on the cushion, and I work them on a finger at a time."}, emoji: 👩, carrying: [sales book]}
  - {name: store detective, description: "A comfortable woman with a string bag, who seems to be waiting for her sister.", persona: "I have been choosing a scarf for nine years. Honest people look at the goods. The others look at the staff.", topics: {thieves: "Watch for a big muff on a mild day.", manager: "If she has a title he calls it nerves, and sends the bill."}, emoji: 🕵️, stays: [night], carrying: [whistle]}
  - {name: gown buyer, description: "An upright woman with a pincushion strapped to her wrist and an accent acquired on business.", persona: "I cross to the collections twice a year. Sketching is forbidden. I have an excellent memory for sleeves.", topics: {gowns: "I show three. The second is the one she will take.", fashion: "The waist is coming back. I have ordered it."}, emoji: 👗, wearing: [fur stole]}
  - {name: lift boy, description: "A small boy in a pillbox cap and two dozen buttons.", persona: "I can stop her level to a hair. I say the floors in my sleep. I go furthest of anyone here and never leave the building.", topics: {lift: "Ease the handle early. She coasts.", toys: "They let me wind the trains before we open."}, emoji: 🛗, carrying: [bag of sweets]}
  - {name: head cashier, description: "A narrow woman in paper cuffs, with a rubber thimble on her thumb.", persona: "I have never seen a customer. I know it's raining when the umbrella money comes down. Nobody goes home until I balance.", topics: {tubes: "Nine seconds from Carpets. Once they sent me a mouse.", safe: "It takes my key and the manager's together."}, emoji: 💰, stays: [night], carrying: [cash carrier]}
  - {name: ghostly mannequin, description: "A figure in a gown forty years out of date, with a seam at each wrist.", persona: "I had the corner window once. Everybody stopped. I only move when the blinds are down.", topics: {window: "I watched one little girl grow old on the way to work.", gown: "It is pinned at the back. The pins go in a long way."}, emoji: 👻, nature: spirit, comes: [haunted], wearing: [kid gloves]}
objects:
  - {name: wax mannequin, description: "A life-sized lady with glass eyes and real hair, set strand by strand.", affordances: [], size: large, emoji: 🧍}
  - {name: store directory, description: "A bronze frame of sliding slats, one for each floor.", affordances: [], size: large, emoji: 🪧, text: "Ground: Perfumery, Gloves, Haberdashery. First: Gowns, Toys, Teas. No obligation to buy."}
  - {name: perfume counter, description: "A ring of curved glass cases that lock from the inner side.", affordances: [container], size: huge, emoji: 💎, properties: [openable], contents: [bottle of perfume, powder compact]}
  - {name: bottle of perfume, description: "Cut crystal, its stopper tied down with gold thread and sealed.", affordances: [gettable], size: tiny, emoji: 🧴, properties: {smell: Violets and orris root.}}
  - {name: powder compact, description: "A silver case as thin as a biscuit, with a swansdown puff.", affordances: [gettable], size: tiny, emoji: 🪞}
  - {name: cash register, description: "Embossed brass all over, with a crank and a row of pop-up prices.", affordances: [container], size: medium, emoji: 💰, properties: [openable], contents: [handful of coins, bundle of banknotes]}
  - {name: kid gloves, description: "Elbow length and ivory white, with three pearl buttons at the wrist.", affordances: [gettable, wearable], size: small, emoji: 🧤, article: some}
  - {name: cutting counter, description: "Twenty feet of mahogany, with a groove to guide the shears.", affordances: [surface], size: huge, emoji: 📏, contents: [reel of ribbon, scissors]}
  - {name: reel of ribbon, description: "Cherry satin, wound with a paper strip that counts off the yards.", affordances: [gettable], size: tiny, emoji: 🎀}
  - {name: bolt of silk, description: "Shot taffeta, green from one side and copper from the other.", affordances: [gettable], size: medium, emoji: 🧵}
  - {name: sales book, description: "A pad of numbered bills with a tired leaf of carbon paper.", affordances: [gettable], size: small, emoji: 🧾, text: "3 yds elastic. 1 doz. hooks. 1 veil, on approval, returned smelling of cigars."}
  - {name: evening gown, description: "Black chiffon, so thickly beaded that it must be stored lying down.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: hatbox, description: "A drum of card in the store's green stripes, tied with cord.", affordances: [gettable, container], size: medium, emoji: 👒, properties: [openable], contents: [felt hat, reel of ribbon]}
  - {name: fur stole, description: "A whole silver fox, fastened by making it bite its tail.", affordances: [gettable, wearable], size: small, emoji: 🦊}
  - {name: model railway, description: "Tinplate track with a green express, a signal box and lead milk churns.", affordances: [], size: large, emoji: 🚂, properties: [device]}
  - {name: rocking horse, description: "A dapple grey, its saddle worn by children whose parents were only looking.", affordances: [], size: large, emoji: 🐴, properties: [seat]}
  - {name: teddy bear, description: "Golden mohair over wood shavings, with a hump and long arms.", affordances: [gettable], size: small, emoji: 🧸, properties: {sound: It lows like a calf when tipped.}}
  - {name: cake trolley, description: "Three glass decks on rubber wheels, with tongs on a chain.", affordances: [surface], size: large, emoji: 🍰, contents: [chocolate eclair, slice of cake]}
  - {name: chocolate eclair, description: "It lies in a pleated paper boat, and is meant for a fork.", affordances: [gettable, food], size: tiny, emoji: 🍫, fresh: true}
  - {name: store catalogue, description: "A thousand thin pages, with an engraving of every article.", affordances: [gettable], size: small, emoji: 📖, text: "Baths, folding. Bazaars, supplied. Bees, see Livestock. Carriage paid to any port."}
  - {name: tube station, description: "A bank of leather-lipped flaps, each over its own wire basket.", affordances: [], size: huge, emoji: 📮, properties: [device]}
  - {name: cash carrier, description: "A brass cylinder with felt ends, which opens with a twist.", affordances: [gettable], size: small, emoji: 🥫}
  - {name: staff rules, description: "A framed list, numbered as far as ninety-eight in small type.", affordances: [], size: medium, emoji: 📜, article: some, text: "31. Assistants shall not say that we have none. They shall say that it is expected."}
  - {name: packing table, description: "Topped with zinc, with a roll of brown paper at either end.", affordances: [surface], size: large, emoji: 📦, contents: [ball of string, parcel]}
