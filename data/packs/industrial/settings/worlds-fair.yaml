setting:
  name: World's Fair
  description: A great international exhibition of industry and marvels, built to last one summer.
  entrance: Turnstiles
  near: [victorian-london, grand-hotel, travelling-carnival]
  keys: {showcase key: Nickel and no longer than a pin., pavilion key: A gilt one made for the opening ceremony., watchman's key: It carries a block and aisle number.}
  doors: {plaster portal: It is painted to pass for bronze., plate-glass door: Its maker's prize medal is etched in the middle.}
  themes: [a world's fair, the Great Exhibition of 1851, the Crystal Palace, the Chicago fair of 1893, the Paris Exposition of 1900, the White City, St Louis in 1904, the World of Tomorrow in 1939, an inventor unveils a machine at the exposition, a jewel theft at an international exhibition, pavilions of all nations, the first Ferris wheel, a palace of electricity, a Victorian trade fair, a child lost at the great exhibition, expo]
  loose: [a Victorian pleasure garden, an Edwardian seaside pier, a waxworks and panorama, a Victorian science museum]
locations:
  - name: Turnstiles
    description: Thirty iron gates are set beneath a triumphal arch. A plaster figure of Progress stands on top, and a plan of the grounds is displayed below at the height of a hat.
    life: Excursion parties click through, roped together by their vicars.
    background: Each turn is counted, and the total is telegraphed to the papers nightly.
    moods: {abandoned: Progress has lost an arm and shows her chicken wire., festive: Cannon and massed choirs mark the opening day.}
    scenery: {arch: It sounds hollow., gates: They were widened for crinolines and hampers.}
    indoors: false
    level: 0
    look: town
    tags: [entrance, turnstiles, gate, tickets, arch]
    neighbors: [Grand Basin, Cloakroom, Office]
    characters: [fair guide, season visitor]
    objects: [plan of the grounds, season ticket, official catalogue]
  - name: Grand Basin
    description: White palaces surround a sheet of water with steps going down to it. Their cornices are outlined in bulbs. A gondola is moored opposite the fountain.
    life: People come round the corner and stop talking.
    background: Two years ago it was a marsh, and the contract says that it must be put back.
    moods: {abandoned: The palaces are peeling into the weed., night: Ninety thousand lamps come on together with a sigh from the crowd.}
    scenery: {palaces: They are plaster and hemp on railway sheds., bulbs: Many visitors have never seen even one.}
    indoors: false
    level: 0
    look: garden
    tags: [basin, lagoon, court of honour, fountain, plaza]
    neighbors: [Turnstiles, Crystal Hall, Avenue of Nations, Machinery Hall]
    characters: [fair guide, lady reporter]
    objects: [gondola, souvenir medal, bench]
  - name: Crystal Hall
    description: A vault of iron and glass encloses two full-grown elms. Galleries of cabinets recede until they turn blue, and a jewel cage stands at the crossing.
    life: Several organs are being demonstrated at once.
    background: Soldiers were marched about the galleries to see whether they would hold.
    moods: {abandoned: The elms have put their heads through the roof., burnt: Glass hangs from the girders in long drips.}
    scenery: {elms: They came with sparrows., cabinets: One is devoted to Swedish matches.}
    indoors: true
    level: 0
    look: marble
    tags: [crystal palace, main hall, exhibits, glass, nave]
    neighbors: [Grand Basin, Tea Pavilion]
    characters: [juror, season visitor, policeman]
    objects: [jewel cage, eighty-bladed knife, prize card]
  - name: Machinery Hall
    description: A mile of shafting runs overhead, with belts descending to every stand. All of it leads back to the great engine, which has its own staircase.
    life: Envelopes, pins and carpets are pouring out on every side.
    background: Farmhands spend their whole day here and never see the statues.
    moods: {abandoned: Concrete beds with bolts in them stretch into the distance., haunted: The flywheel is turning with its boilers cold.}
    scenery: {shafting: A boy goes along it with an oil can., belts: The largest took two hundred hides.}
    indoors: true
    level: 0
    look: steel
    tags: [machinery, engines, industry, steam, hall]
    neighbors: [Grand Basin, Palace of Electricity, Boiler Room]
    characters: [juror, fallen rigger]
    objects: [great engine, woven bookmark, oil can]
  - name: Palace of Electricity
    description: A column studded with coloured lamps rises among dynamos. An induction coil has a railed stage to itself, and the smaller inventors have booths along the back wall.
    life: A violet spark cracks, and the front row's hair lifts.
    background: Rival companies have been placed at opposite ends.
    moods: {abandoned: The copper has been stripped from everything., flooded: Attendants' stools float between the dynamos.}
    scenery: {column: Its lamps are played from a keyboard., booths: One offers an electric hairbrush.}
    indoors: true
    level: 0
    look: tile
    tags: [electricity, inventions, science, dynamos, future]
    neighbors: [Machinery Hall]
    characters: [inventor, lady reporter]
    objects: [induction coil, model cabinet, electric torch]
  - name: Tea Pavilion
    description: A house of unpainted cypress stands on posts over a pond. It was shipped in numbered pieces and put up without a nail. A lacquer screen closes one end.
    life: Visitors in their stockings are discovering where to put their legs.
    background: Local carpenters came every day to watch it built.
    moods: {abandoned: It is the only building still perfectly square., snowbound: Snow has been shaken from its eaves with a pole.}
    scenery: {pond: The carp travelled in barrels., posts: Each is cut to fit its own stone.}
    indoors: true
    level: 0
    look: timber
    tags: [pavilion, tea house, foreign, japanese, refreshments]
    neighbors: [Crystal Hall, Avenue of Nations]
    characters: [commissioner]
    objects: [lacquer screen, paper fan, cup of tea]
  - name: Midway
    description: A plaster Alp adjoins a Moorish palace and a volcano. Pay boxes line the street between them, and a talking machine stands on a pedestal with its rubber tubes hanging.
    life: Barkers, camels and a brass band compete.
    background: It was kept outside the fence as vulgar, and is paying for everything else.
    moods: {abandoned: The Alp has split and shows its ladders., festive: Confetti lies over your ankles.}
    scenery: {volcano: It has a timetable., boxes: Everything is extra.}
    indoors: false
    level: 0
    look: town
    tags: [midway, amusements, sideshows, funfair, street]
    neighbors: [Avenue of Nations, Great Wheel]
    characters: [reveller, lady reporter]
    objects: [talking machine, ice-cream cornet, straw boater]
  - name: Great Wheel
    description: The car is as big as a tram, with swivel stools and mesh over its windows. Through the spokes the whole fair lies like a tray of cakes.
    life: The ground sinks away without a jolt.
    background: The engineer's wife rode in the first car, before it had glass.
    moods: {abandoned: The car hangs where it stopped and creaks., haunted: Boots are walking along the rim overhead.}
    scenery: {spokes: They seem much too thin., mesh: It was added after the first week.}
    indoors: true
    level: 1
    look: steel
    tags: [ferris wheel, big wheel, ride, view, tower]
    neighbors: [Midway]
    characters: [fallen rigger, inventor]
    objects: [opera glasses, picture postcard]
  - name: Avenue of Nations
    filler: true
    description: Flagpoles line a gravel walk on which a stave church stands next to a pagoda.
    life: Wicker chairs roll by with exhausted aunts in them.
    background: Several frontages have been the subject of diplomatic notes.
    moods: {abandoned: Halyards slap on bare poles.}
    scenery: {flagpoles: They are exactly the same height., pagoda: It has been sold to a brewer for afterwards.}
    indoors: false
    level: 0
    look: garden
    tags: [avenue, nations, promenade, flags, pavilions]
    neighbors: [Grand Basin, Tea Pavilion, Midway, Washroom]
    characters: [night watchman]
    objects: [street lamp]
characters:
  - {name: fair guide, description: A divinity student in a sky-blue uniform with worn-down heels., persona: I walk nineteen miles a day. To see everything would take you three years. I am mostly asked for one thing and it is behind the bandstand., topics: {sights: Do the engine first and the pictures if it rains., lost children: We have a room for them. They are given a label.}, emoji: 🧢, carrying: [official catalogue]}
  - {name: inventor, description: A determined widow with a burn on her cuff and a bundle of leaflets., persona: My machine washes two hundred plates in two minutes. I mortgaged the house for six feet of floor. They keep asking to see my husband., topics: {machine: The hotels understand it at once., rivals: That man has been sketching my pump.}, emoji: 💡, stays: [night], carrying: [patent]}
  - {name: juror, description: A bearded professor with a rosette and a look of indigestion., persona: I am judging Class Twenty-Nine. I have tasted four hundred mustards. Every country must be found to have won something., topics: {medals: Bronze means that the crate arrived., bribes: I could not face another hamper.}, emoji: 🧐, carrying: [prize card]}
  - {name: commissioner, description: A Japanese official in a faultless frock coat who writes in a notebook between bows., persona: They admire our fans. I am studying their locomotives. Both sides are well satisfied., topics: {pavilion: It can be taken down in nine days., visitors: I am often complimented on my English by people with less.}, emoji: 🎩, carrying: [notebook]}
  - {name: lady reporter, description: A quick young woman in a checked travelling coat., persona: I was sent to describe the hats. I have been up on the roof and down the drains. I file at six., topics: {news: The whole place would burn in an hour., diamond: People queue all morning and say it looks like glass.}, emoji: 📰, stays: [night], carrying: [pencil]}
  - {name: season visitor, description: An old countrywoman with a camp stool and a packet of sandwiches., persona: I spent my burial money on the ticket. I do one aisle a day. I had no idea there was so much of everything., topics: {favourite: The stuffed kittens at tea., closing: They cannot really mean to pull it down.}, emoji: 👵, carrying: [season ticket]}
  - {name: fallen rigger, nature: spirit, comes: [haunted], description: A workman in a winter muffler with ice on his boots., persona: It had to be ready by May. We worked by arc lamp in the sleet. I wanted to see it finished., topics: {fair: It looks well from above., bolt: There is one I never tightened.}, emoji: 👻, carrying: [spanner]}
objects:
  - {name: plan of the grounds, description: Fingers have worn a hole at the spot where you stand., affordances: [], size: large, emoji: 🗺️, text: "Machinery, left. Fine Arts, right. Guano, see Annexe."}
  - {name: season ticket, description: Engraved like a banknote., affordances: [gettable], size: tiny, emoji: 🎫, text: Admit the bearer daily until the last of October.}
  - {name: official catalogue, description: The abridged edition in only one volume., affordances: [gettable], size: small, emoji: 📕, text: "No. 399, a bed that tips out the sleeper at any chosen hour."}
  - {name: gondola, description: A real one with a number plate screwed to the prow., affordances: [], size: huge, emoji: 🛶, properties: [seat]}
  - {name: souvenir medal, description: Struck in aluminium while you wait., affordances: [gettable], size: tiny, emoji: 🏅}
  - {name: jewel cage, description: Gilded bars over a pedestal that drops into the floor at a touch., affordances: [container], size: large, emoji: 🔒, properties: [openable], contents: [great diamond]}
  - {name: great diamond, description: As large as a walnut and rather badly cut., affordances: [gettable], size: tiny, emoji: 💎}
  - {name: eighty-bladed knife, description: Fully opened it resembles a hedgehog., affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: prize card, description: Two goddesses hold up a blank for the name., affordances: [gettable], size: tiny, emoji: 📜, text: Honourable Mention for cheapness combined with finish.}
  - {name: great engine, description: Forty feet high with Gothic arches cast in its frame., affordances: [], size: huge, emoji: ⚙️, properties: [device]}
  - {name: woven bookmark, description: A view of the building in nine colours of silk., affordances: [gettable], size: tiny, emoji: 🔖}
  - {name: induction coil, description: A copper mushroom on a stem of tightly wound wire., affordances: [], size: large, emoji: ⚡, properties: [device]}
  - {name: model cabinet, description: A glazed case with a blind to pull down against copyists., affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [clockwork bird, patent]}
  - {name: clockwork bird, description: It has real feathers and a bellows the size of a pea., affordances: [gettable], size: tiny, emoji: 🐦, properties: [device]}
  - {name: patent, description: A red seal holds its ribbon., affordances: [gettable], size: small, emoji: 📜, text: Certain new and useful improvements in the cleansing of crockery.}
  - {name: lacquer screen, description: Cranes cross six panels of black and gold. Eleven cards say SOLD., affordances: [], size: large, emoji: 🖼️}
  - {name: paper fan, description: A mountain is printed on one side and a tea merchant's address on the other., affordances: [gettable], size: small, emoji: 🪭}
  - {name: talking machine, description: A wax cylinder under a glass lid., affordances: [], size: medium, emoji: 🎙️, properties: {device: true, sound: A tiny man recites and then laughs.}}
  - {name: ice-cream cornet, description: A rolled waffle that saves the washing of a glass., affordances: [gettable, food], size: small, emoji: 🍦, fresh: true}
  - {name: straw boater, description: A return ticket is tucked in the band., affordances: [gettable, wearable], size: small, emoji: 👒}
  - {name: opera glasses, article: some, description: Mother-of-pearl with a hire number scratched on., affordances: [gettable], size: small, emoji: 🔭}
  - {name: picture postcard, description: Its windows light up when it is held to a lamp., affordances: [gettable], size: tiny, emoji: 🖼️, text: Have seen everything. Feet very bad. Home Thursday.}
