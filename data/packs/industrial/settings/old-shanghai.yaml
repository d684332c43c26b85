setting:
  name: Old Shanghai
  description: The treaty port between the wars, with its river front, dance halls and lane houses.
  entrance: Bund
  near: [grand-hotel, ocean-liner, cotton-mill]
  keys:
    brass slide key: A long flat strip with a notched end, for pushing the springs out of a Chinese padlock.
    godown key: A firm's name is stamped on one side in English and on the other in characters.
    hotel key: Its tag promises that it will be returned if dropped in any letter box.
    tasselled key: A jade bead is knotted into the red silk.
  doors:
    black lacquered door: Two leaves in a granite frame, with a pair of brass rings to knock with.
    lattice door: The pattern is called cracked ice, and is glazed with ground oyster shell.
    folding steel gate: It runs across on a track, and has been fitted since the last troubles.
  themes: [1930s Shanghai, old Shanghai, the Paris of the East, a Shanghai nightclub singer, gangsters in the French Concession, spies in occupied Shanghai in 1941, the Bund in the jazz age, an opium den, a Chinese detective in 1925, Republican China, a treaty port, White Russian exiles in China, Jewish refugees in Hongkou, a shikumen lane house, an underground communist printing press in 1927, a taxi dancer's story, a Chinese silent film star vanishes, a mahjong game with a traitor, pre-war Hong Kong, a kung fu school against the foreign concession, a rickshaw puller's fortune, a Chinese ghost story in the 1930s, smuggling jade down the Huangpu, the last boat out in 1949, Shanghai noir, Canton in the 1920s, a warlord's daughter comes to the city, Lunar New Year in 1935, a pulp adventure on the China coast, Tientsin between the wars]
  loose: [colonial Singapore, Saigon in the 1930s, Peking hutongs in 1920, the legation quarter in the Boxer rising, Macau gambling houses in the 1940s, Yokohama in the Meiji era, San Francisco Chinatown in the 1920s, Harbin in the 1930s, a Penang shophouse street, colonial Seoul, wartime Chongqing, Taisho-era Tokyo]
locations:
  - name: Bund
    description: Granite banks and trading houses curve along the river, domed and pillared, on rafts of timber sunk in mud. Tramlines run between them and the pontoons. A bronze lion guards the largest doorway, and a rickshaw is tipped on its shafts at the kerb.
    life: The Customs clock chimes over motor horns, steam whistles and the two-note chant of porters.
    background: It was a towpath eighty years ago. The city has three governments, and one can escape any of them by crossing a street.
    moods:
      abandoned: Reeds have come up through the tramlines, and the clock has lost a hand.
      flooded: The typhoon tide is over the road, and sampans are plying to the bank steps.
      night: The towers are outlined in bulbs, and a gunboat's lamp winks from midstream.
    scenery: {banks: Their front steps have sunk by one since they were built., tramlines: The current changes voltage at the concession boundary., pontoons: They rise twelve feet with the tide.}
    indoors: false
    level: 0
    look: street
    tags: [bund, waterfront, river, banks, shanghai, promenade]
    neighbors: [Sampan Jetty, Nanking Road, Godown, Office]
    characters: [rickshaw puller, detective, comprador]
    objects: [bronze lion, rickshaw, street lamp, mosquito paper, silver dollar]
  - name: Sampan Jetty
    description: Slimy steps go down to a creek paved from side to side with boats. Each has a hood of matting and a pair of eyes on the bow. A sampan is tied to the last ring, under the patched sail of a junk.
    life: Smoke rises from a hundred clay stoves, and toddlers crawl about with gourds tied to their backs.
    background: Some families here have not slept ashore in three generations. Rice, cotton and coffins all come and go by water.
    moods:
      abandoned: The hulls have settled into the mud, still side by side.
      festive: Paper lotus lamps are drifting down the creek in hundreds, for the drowned.
      haunted: One boat is moving up against the tide with its oar wagging and nobody at it.
    scenery: {steps: The lowest six belong to the river half the day., eyes: Those of fishing boats look down and those of traders ahead., sail: It is more hole than cloth and draws perfectly.}
    indoors: false
    level: 0
    look: river
    tags: [jetty, creek, docks, wharf, boats, junk]
    neighbors: [Bund, Godown, Back Lane]
    characters: [boatwoman, detective, water ghost]
    objects: [sampan, carrying pole, straw rain cape, paper lantern, coil of rope]
  - name: Godown
    description: Iron shutters close a brick warehouse stacked with tea chests and bales of raw silk. Gangplanks slope from tier to tier. A tally desk stands by the beam scale, and a camphor chest has been set apart behind a bamboo fence.
    life: Porters jog up the planks, each taking a bamboo slip as he passes.
    background: The foreign firm has its name over the door. No partner has been inside for years, or could ask for anything if he came.
    moods:
      abandoned: The chests have burst, and tea lies in dunes with no smell left.
      burnt: The bales have smouldered down to black cores, and the shutters are warped shut.
      flooded: The bottom tier has steeped, and the water is a clear dark amber.
    scenery: {shutters: A fire insurance plate is riveted to each., bales: Every one carries a pretty ticket of a deer or a goddess., gangplanks: They bounce and one must keep step with them.}
    indoors: true
    level: 0
    look: brick
    tags: [warehouse, godown, cargo, tea, silk, smuggling]
    neighbors: [Bund, Sampan Jetty, Store Room, Office]
    characters: [comprador, gang boss, rat]
    objects: [tally desk, camphor chest, cargo hook, brick of tea, packing crate]
  - name: Nanking Road
    description: Department stores with wedding-cake towers face each other across the tramway. Cloth banners hang out in such numbers that they roof the pavement. A news stall leans against one corner, below a hoarding for face cream.
    life: Rival shops have each hired a brass band, and both are playing.
    background: One store has a moving staircase and another a radio station in a glass box. Country people come for the day just to ride the lift.
    moods:
      abandoned: The banners have bleached white and hang in shreds.
      burnt: A bomb has taken off one shop front, showing five floors of counters.
      night: Neon characters climb the towers, and the wet road is pink and green.
    scenery: {banners: Every one announces a sale for the last three days., hoarding: Two smiling girls have advertised it since your mother's time., towers: Each was built a little higher than the last.}
    indoors: false
    level: 0
    look: street
    tags: [street, shopping, nanjing road, neon, trams, downtown]
    neighbors: [Bund, Ballroom, "Tailor's Shop", Teahouse, Police Station]
    characters: [film actress, student, rickshaw puller]
    objects: [news stall, calendar poster, oiled paper umbrella, rickshaw, bicycle]
  - name: Ballroom
    description: A maple floor laid on motor springs is ringed with small chromium tables. The bandstand is shaped like a shell, with a microphone at its lip. Along one side runs a row of numbered chairs for the hostesses.
    life: A Filipino band is playing a folk tune as a foxtrot, and the floor breathes underfoot.
    background: A dollar buys three dances. A lamp on the tower shows the number of your car when you are ready to leave.
    moods:
      abandoned: The springs have rusted, and the floor has heaved up in a long wave.
      festive: Balloons are coming down on the crowning of this year's dance queen.
      night: Curfew has shut the doors, and everybody must go on dancing until five.
    scenery: {floor: One section is glass with coloured bulbs beneath., chairs: Melon seed shells lie under the less popular numbers., bandstand: There is a neat hole in it just above the drummer.}
    indoors: true
    level: 0
    look: timber
    tags: [nightclub, dance hall, cabaret, jazz, ballroom, singer]
    neighbors: [Nanking Road, Mahjong Parlour, Cloakroom]
    characters: [nightclub singer, taxi dancer, gang boss, film actress]
    objects: [microphone, dance tickets, saxophone, bottle of champagne, sandalwood fan]
  - name: Mahjong Parlour
    description: A lamp on a pulley hangs low over each blackwood table, leaving the rest of the room in shade. The mahjong table nearest the wall has a white cloth tied tight at the corners. The god of wealth occupies a shelf above the cashier's cage.
    life: Tiles are being washed, with a noise like shingle.
    background: A good deal of business is done here by losing on purpose. Gambling is illegal, and the police are paid monthly.
    moods:
      abandoned: Four walls of tiles stand ready, joined by cobweb.
      night: The sixteenth round has begun, and bowls of congee are being brought in.
      haunted: At an empty table, a tile is drawn, considered and discarded.
    scenery: {lamp: It is arranged to flatter rings., cage: The bars are brass and the floor inside is raised., shelf: Oranges have left rings on it.}
    indoors: true
    level: 1
    look: timber
    tags: [mahjong, gambling den, casino, gangsters, club, tiles]
    neighbors: [Ballroom, Opium Den, Teahouse]
    characters: [gang boss, comprador, landlady]
    objects: [mahjong table, god of wealth, cash box, pistol, packet of cigarettes]
  - name: Opium Den
    description: Wooden couches are built in pairs round a shuttered room, each with a porcelain pillow. Between every two is a lacquer tray. The ceiling has been cured to the colour of treacle, and a scroll on the wall recommends moderation.
    life: There is a small bubbling, and a smell like burnt sugar and wet earth.
    background: The sign outside says that it is a clinic for giving up the habit. The poorest customers buy the scrapings from the pipes of the rest.
    moods:
      abandoned: The matting has rotted, and the pillows lie about like white bricks.
      burnt: A lamp has gone over, and the couches are ribs of charcoal.
      haunted: Smoke rises from an empty couch and keeps the shape of a face.
    scenery: {couches: The edges are scalloped with burns., pillow: It is hollow for keeping valuables under the head., scroll: The calligraphy is very fine and was taken for a debt.}
    indoors: true
    dark: true
    level: 0
    look: timber
    tags: [opium, den, smoking, vice, divan, underworld]
    neighbors: [Mahjong Parlour, Back Lane]
    characters: [fortune teller, detective]
    objects: [lacquer tray, pawn ticket, teapot, blanket, oil lamp]
  - name: Teahouse
    description: A pavilion with upswept eaves stands on piles in a green pond, reached by a bridge of nine bends. Square tables fill the upper floor. Hooks for birdcages run along the windows, and there is a storyteller's table on a dais.
    life: Hot towels fly across the room, and a waiter fills a cup from a yard away.
    background: Each trade has its own table and hour. Quarrels are settled here, and the loser pays for the tea.
    moods:
      abandoned: The pond has silted, and lotus stalks rattle against the piles.
      snowbound: Snow lies along the eaves for once, and half the city has come to be photographed.
      festive: Riddles hang from a hundred lanterns, and children tow paper rabbits over the bridge.
    scenery: {bridge: Evil spirits cannot manage corners., pond: Turtles are released into it for merit and caught again for sale., hooks: The best is reserved for a certain lark.}
    indoors: true
    level: 0
    look: timber
    tags: [teahouse, tea, restaurant, old city, pavilion, storyteller]
    neighbors: [Nanking Road, Temple Courtyard, Mahjong Parlour, Kitchen]
    characters: [fortune teller, comprador, song thrush]
    objects: ["storyteller's table", clay teapot, soup dumplings, birdcage, melon seeds]
  - name: Temple Courtyard
    description: Yellow walls enclose a flagged court before the hall of the City God. An iron incense burner stands in the middle, taller than a man. Over the gate hangs a giant abacus, on which the god reckons up what everyone has done.
    life: Smoke and ash blow about among stalls selling pear syrup and crickets.
    background: He is a magistrate of the other world, and was once a real official. Three times a year he is carried round to inspect the town.
    moods:
      abandoned: A paulownia has split the flags, and the burner is full of rain.
      festive: Firecrackers have left the court ankle deep in red paper.
      haunted: Overhead, one bead of the abacus slides across and clicks.
    scenery: {abacus: Its motto says that man's sums are not heaven's., hall: The god's face is red and his wife has rooms behind., walls: Thanks for cures are pasted on in layers.}
    indoors: false
    level: 0
    look: town
    tags: [temple, shrine, city god, incense, old city, courtyard]
    neighbors: [Teahouse, Medicine Shop, Back Lane]
    characters: [fortune teller, landlady, boatwoman]
    objects: [incense burner, fortune sticks, spirit money, firecrackers, paper lantern]
  - name: Medicine Shop
    description: Three hundred drawers rise behind a counter of black wood, each divided for three drugs. Pewter jars and blue porcelain stand along the top. A herb cabinet with a glass front holds the costly things, beneath a pair of antlers.
    life: A brass mortar is being rung like a bell, and the air is bitter with angelica.
    background: Each ingredient is wrapped separately, with a printed slip, so that the customer can check it. The dregs are thrown in the road for passers-by to carry the illness off.
    moods:
      abandoned: Beetles have reduced every drawer to the same brown dust.
      flooded: Roots and dried seahorses have swollen, and float about as though alive.
      night: A hatch in the shutters is left unbarred for urgent cases.
    scenery: {drawers: They have no labels as the staff are expected to know., antlers: They are sold by the slice., jars: The pewter ones keep in the scent of musk.}
    indoors: true
    level: 0
    look: timber
    tags: [herbalist, apothecary, pharmacy, chinese medicine, shop]
    neighbors: [Temple Courtyard, Stone Gate Lane]
    characters: [herbalist, refugee doctor]
    objects: [herb cabinet, ivory steelyard, prescription, abacus, pot of balm]
  - name: Tailor's Shop
    description: Bolts of silk and English worsted stand on end round a narrow shop. The cutting table runs from front to back, with the apprentices' bedding rolled beneath. A card of knotted buttons hangs beside a three-leaved mirror.
    life: A charcoal iron thumps, and a mouthful of water is sprayed over a seam.
    background: A customer may bring a film magazine in the morning and wear the dress that night. Hems are reported in the papers like the price of silver.
    moods:
      abandoned: The silk has split along every fold.
      festive: New Year orders hang from the ceiling so thickly that you must stoop.
      burnt: The bolts stand in charred columns, each still bright at the core.
    scenery: {bolts: The plain blue is guaranteed never to fade., buttons: They are tied as chrysanthemums and bats and butterflies., bedding: The table is the upper bunk.}
    indoors: true
    level: 0
    look: timber
    tags: [tailor, dressmaker, qipao, silk, fashion, shop]
    neighbors: [Nanking Road, Stone Gate Lane]
    characters: [tailor, film actress, nightclub singer]
    objects: [cutting table, qipao, long gown, mirror, felt hat]
  - name: Stone Gate Lane
    description: Grey brick houses stand shoulder to shoulder, each with a black door in a carved stone frame. Bamboo poles cross overhead from sill to sill. A wonton stall on a shoulder frame is set down by the hot water shop.
    life: A basket comes down on a string with coins in it, and goes up with supper.
    background: Each house was built for one family and holds seven. The day begins at four, with the cry of the night-soil cart.
    moods:
      abandoned: The doors are sealed with crossed strips of paper, gone grey.
      flooded: Stools and washtubs are afloat, and the ground floors have moved upstairs.
      night: Bamboo couches fill the lane, and palm fans move slowly in the dark.
    scenery: {poles: Trousers are threaded on them by one leg., frame: A Greek scroll surrounds four characters about virtue., houses: They go back a long way from very little front.}
    indoors: false
    level: 0
    look: town
    tags: [lane, shikumen, longtang, alley, houses, neighbourhood]
    neighbors: [Pavilion Room, Medicine Shop, "Tailor's Shop", Corner Shop, Back Lane]
    characters: [landlady, refugee doctor, rickshaw puller, cat]
    objects: [wonton stall, coal stove, vacuum flask, bamboo stool, broom]
  - name: Pavilion Room
    description: Halfway up the back stairs, over the kitchen and under the drying terrace, is a room seven feet high. It holds a camp bed and a writing desk. The walls are papered with proofs, and a duplicator is not quite hidden by a quilt.
    life: Frying, mahjong and two wireless sets come up through the floor.
    background: It is the cheapest room in any house, an oven in summer and an icebox in winter. Most of modern literature has been written in one.
    moods:
      abandoned: Silverfish have eaten the proofs into lace.
      night: A newspaper is pinned round the bulb, and a flowerpot has been moved to the other end of the sill.
      snowbound: The ink has frozen, and snow has sifted on to the pillow.
    scenery: {proofs: The censor's cuts are shown by rows of crosses., quilt: It is red satin and came from home., stairs: The fifth one creaks and is relied upon.}
    indoors: true
    level: 1
    look: timber
    tags: [garret, lodging, bedroom, writer, safe house, printing]
    neighbors: [Stone Gate Lane, Roof]
    characters: [student, taxi dancer, landlady]
    objects: [writing desk, duplicator, leaflet, suitcase, electric torch]
  - name: Police Station
    description: A teak charge counter runs across a room with wire netting at the windows. Notices are posted in English, Chinese and Russian. A wall map shows the city in three colours, and steel waistcoats hang in a row beside the arms rack.
    life: A complaint is being translated for the second time, and getting shorter.
    background: The force is British, Sikh, Japanese, Russian and nine-tenths Chinese. Its powers stop at the middle of certain roads.
    moods:
      abandoned: Fingerprint cards have slid from their drawers and cover the floor.
      burnt: The netting is all that is left of the windows.
      night: The riot van stands ticking in the yard, and the bench is full of sailors.
    scenery: {notices: Most are rewards for kidnapped bankers., waistcoats: Two have dents., netting: It is there to bounce things back.}
    indoors: true
    level: 0
    look: tile
    tags: [police, station, detective, charge room, concession, jail]
    neighbors: [Nanking Road, Waiting Room, Back Lane]
    characters: [detective, policeman, student]
    objects: [wall map, rickshaw licence, filing cabinet, telephone, truncheon]
  - name: Back Lane
    filler: true
    description: A passage the width of a carrying pole bends between blind walls. Red lacquered buckets are tilted to dry outside the kitchen doors.
    life: A bamboo clapper is coming nearer, selling something.
    background: It enters in one jurisdiction and comes out in another.
    moods: {abandoned: Ferns have met across it.}
    scenery: {buckets: They are scoured with clam shells., walls: A turtle has been drawn to discourage nuisances.}
    indoors: false
    level: 0
    look: town
    tags: [alley, passage, back street, shortcut, lane]
    neighbors: [Stone Gate Lane, Opium Den, Sampan Jetty, Temple Courtyard]
    characters: [cat]
    objects: [bamboo stool, bucket]
  - name: Plane Tree Avenue
    filler: true
    description: Pollarded trees line a quiet road of garden walls. The street signs are blue enamel, and in French.
    life: Cicadas drown a piano lesson.
    background: Retired warlords live along here, next door to the men who retired them.
    moods: {abandoned: Roots have tipped up the pavement in slabs.}
    scenery: {walls: They are topped with woven bamboo painted black., signs: The road is named for a marshal who never came.}
    indoors: false
    level: 0
    look: street
    tags: [french concession, avenue, boulevard, villas, road]
    neighbors: [Nanking Road, Stone Gate Lane, Garden]
    characters: [rickshaw puller]
    objects: [street lamp, bicycle]
characters:
  - {name: nightclub singer, description: "A small woman in silver lace to the ankle, with marcelled hair and a white orchid at her collar.", persona: "They call me the Golden Throat, and my mother calls me Third Daughter. I sing at two clubs and three radio stations every night. Eleven people live on it.", topics: {songs: The one about waiting has been banned by both sides., admirers: I send back the jewels and keep the baskets., home: A canal town. I have lost the accent on purpose.}, emoji: 🎤, stays: [night], wearing: [qipao, jade bangle]}
  - {name: taxi dancer, description: "A tall Russian in a dress that has been dyed twice, easing one foot out of its shoe.", persona: "We are all countesses here, but my father really was a stationmaster. I keep half of each ticket. I have no passport, so this is as far as the world goes.", topics: {tickets: A good night is eleven miles., champagne: Mine is cold tea., russia: I remember a sledge and being told to be quiet.}, emoji: 💃, stays: [night], carrying: [dance tickets, handkerchief]}
  - {name: gang boss, description: "A thin, soft-voiced man in a plain silk gown, with the sleeves worn long over his hands.", persona: "I began by peeling pears on the quay. I am now on the boards of two banks and a hospital. If you have lost anything in this city, tell me, and it will be back by evening.", topics: {favours: I prefer to be owed., police: The chief of detectives is my sworn brother., face: It is the only thing I have never been able to buy cheaply.}, emoji: 🕴️, stays: [night], wearing: [long gown], carrying: [sandalwood fan]}
  - {name: detective, description: "A rumpled Shandong man in a Western hat and cloth shoes, cracking melon seeds.", persona: "I solve it and an Englishman signs it. I speak four dialects and pretend to less English than I have. Most of my murderers are living comfortably two hundred yards away.", topics: {boundary: I have had a man by the collar with his feet in France., informers: Ask at the hot water shop., river: It brings us about three a night.}, emoji: 🕵️, wearing: [felt hat], wielding: [pistol], carrying: [melon seeds]}
  - {name: comprador, description: "A stout Cantonese gentleman with a satin jacket, a gold watch and sons at two foreign universities.", persona: "The firm believes that it employs me. I guarantee every clerk and every dollar, and take a little from each side. I am richer than the chairman, and may not enter his club.", topics: {silver: Ring it and listen. That one is from Sichuan., foreigners: They are easy once you know that they mean what they say., cargo: It is described as machinery.}, emoji: 🧮, carrying: [name seal, pocket watch]}
  - {name: rickshaw puller, description: "A man of thirty who looks fifty, with corded calves and a towel round his neck.", persona: "I came from north of the river when the dyke broke. The first eight hours pay the hire of the cart. Passengers talk as though I had no ears, so I know a good deal.", topics: {fare: Agree it first and then add something., streets: Each has two names and I use a third., family: In a straw hut by the railway. The girl is at the mill.}, emoji: 🛺, stays: [night], wearing: [straw rain cape], carrying: [rickshaw licence]}
  - {name: film actress, description: "A young woman in dark glasses, with eyebrows that take two hours to draw.", persona: "I have drowned myself in four pictures this year. Now there are to be talkies, and I must learn Mandarin. The small papers know what I do before I have decided.", topics: {gossip: It is a fearful thing., studio: A glass shed. We stop when a train passes., roles: I should like once to play a woman who gets a job.}, emoji: 🎬, carrying: [mosquito paper, oiled paper umbrella]}
  - {name: student, description: "A bob-haired girl in a blue cotton gown, with purple ink under her nails.", persona: "I left by the window a week before my wedding. I teach mill girls their characters at night. You had better not know my name, as I have only just chosen it.", topics: {leaflets: We let them go from the roof of a department store., family: Father has put a notice in the paper that I am dead., books: That one is not really about geometry.}, emoji: 📚, wearing: [woollen scarf], carrying: [leaflet]}
  - {name: landlady, description: "A sharp Ningbo woman in black silk trousers, with curlers, a cigarette and a view of both doors.", persona: "I rent the house and let it out by the shelf. There is a family on the landing and a clerk over the stove. No bulb above fifteen watts, and I can tell.", topics: {lodgers: The one on the stairs has too many cousins., rent: In silver or rice. I have enough paper., neighbours: I say nothing. Come closer.}, emoji: 🗝️, carrying: [vacuum flask, packet of cigarettes]}
  - {name: fortune teller, description: "An old man in round black spectacles, who failed the last imperial examination ever held.", persona: "I studied thirty years for a post, and they abolished the empire. I did not foresee it. Give me the hour of your birth, and I also write letters.", topics: {fortune: Avoid water and partnerships until autumn., customers: They used to ask about sons. Now it is cotton futures., ghosts: The city has so many strangers that they pass unnoticed.}, emoji: 🔮, wearing: [spectacles], carrying: [fortune sticks, almanac]}
  - {name: herbalist, description: "A calm, grey-haired woman who took over her father's counter, and has already noted the colour of your tongue.", persona: "Give me your wrist, and now the other. Everyone in this city has too much fire. Boil three bowls down to one, and go to bed before the band stops.", topics: {ginseng: That root is older than the Settlement., foreign doctors: Good with a knife. I send them the ones who need it., bitterness: You may have one plum afterwards.}, emoji: 🌿, carrying: [ivory steelyard, prescription]}
  - {name: tailor, description: "A stooped man with one long fingernail for creasing, and a thread always hanging from his lip.", persona: "I take thirty-six measurements, and most of them by eye. The slit has gone up two inches since spring. I know who is paying for every dress in the room, and for which two he is paying.", topics: {qipao: If you can eat in it I have failed., linings: People ask me to sew in all sorts of things., apprentices: Three years of holding the baby and then buttonholes.}, emoji: 🪡, carrying: [scissors, stick of chalk]}
  - {name: boatwoman, description: "A barefoot woman in wide trousers, who sculls with one hand and a baby tied on her back.", persona: "The ground makes me feel ill. I take sailors out to their ships and bring other things back. I was born under that mat, and I know the river by its taste.", topics: {fare: Ten coppers. More for not remembering you., tide: It turns in an hour., drowned: We do not pull them out. The river would want another.}, emoji: 🛶, carrying: [paper lantern]}
  - {name: refugee doctor, description: "A Viennese in a heavy, well-cut overcoat, quite wrong for the climate.", persona: "It was the one place on earth that did not ask for a visa. I had a clinic, and now I have half a room. My neighbour and I have no word in common, and she has taught me to light the stove.", topics: {water: Boil it. Then boil it., letters: The last was in November., coffee: A man in the next lane makes strudel in an oil drum.}, emoji: 🩺, wearing: [overcoat], carrying: ["doctor's bag"]}
  - {name: song thrush, description: "A brown bird with a white line painted round each eye.", persona: "It is taken for a walk every morning, and can do the tram bell.", speaks: false, emoji: 🐦, carrying: []}
  - {name: water ghost, nature: spirit, comes: [haunted], description: "A girl in a mill worker's jacket, with duckweed in her plait and a puddle round her cloth shoes.", persona: "I cannot go on until somebody takes my place. I have had several chances, but they all had people at home. Do stand back from the edge.", topics: {river: The ferry was made for forty., offerings: Nobody here knows my name to burn them to., village: If you are going that way you might call me as you walk.}, emoji: 👻, carrying: [spirit money]}
objects:
  - {name: bronze lion, description: "Its paws have been rubbed gold by people hoping that money is catching.", affordances: [], size: large, emoji: 🦁}
  - {name: rickshaw, description: "Yellow, with pneumatic tyres, an oilcloth hood and a white cover on the cushion.", affordances: [], size: large, emoji: 🛺, properties: [seat]}
  - {name: mosquito paper, description: "One of the small gossip sheets, so called for their size and bite.", affordances: [gettable], size: small, emoji: 📰, text: "WHOSE CAR waited until four outside a certain flat? Also: the Sword Maiden, chapter 212, and where to eat crab."}
  - {name: silver dollar, description: "Pitted with the tiny stamps of every money shop that has tested it.", affordances: [gettable], size: tiny, emoji: 🪙, properties: {sound: Blown on edge and held to the ear it hums.}}
  - {name: sampan, description: "Three planks and a mat roof, driven by one long oar over the stern.", affordances: [container], size: huge, emoji: 🛶, properties: [seat], contents: [rice bowl, blanket]}
  - {name: rice bowl, description: "Coarse blue and white, mended with five brass rivets.", affordances: [gettable], size: small, emoji: 🍚, properties: [vessel]}
  - {name: carrying pole, description: "A split bamboo, polished red in the middle by one shoulder.", affordances: [gettable, weapon], size: medium, emoji: 🎋}
  - {name: straw rain cape, description: "Shaggy layers of palm fibre that make the wearer look like a haystack.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: paper lantern, description: "Oiled paper on bamboo ribs, with a family name in red.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: tally desk, description: "A high table with a box of counting slips and a pad of vermilion paste.", affordances: [surface], size: large, emoji: 🧾, contents: [bill of lading, abacus, name seal]}
  - {name: bill of lading, description: "Typed in English, with brush notes down the margin that say rather more.", affordances: [gettable], size: small, emoji: 📄, text: "200 chests green tea. 40 bales silk. 12 cases pig bristles. 6 cases sundries, not to be opened for Customs before Thursday."}
  - {name: abacus, description: "Rosewood, with two beads above the bar and five below.", affordances: [gettable], size: small, emoji: 🧮}
  - {name: name seal, description: "A finger of red-flecked stone. Its print is good for any sum, whoever holds it.", affordances: [gettable], size: tiny, emoji: 🟥}
  - {name: camphor chest, description: "Carved all over with a battle, and closed by a brass lock shaped like a fish.", affordances: [container], size: large, emoji: 🧰, properties: {openable: true, smell: A cold clean sting.}, contents: [gold bar, jade bangle, landscape scroll]}
  - {name: gold bar, description: "One ounce, the size of a finger joint, and known as a small yellow croaker.", affordances: [gettable], size: tiny, emoji: 🥇}
  - {name: jade bangle, description: "White clouded with green. It goes on with soap and is not meant to come off.", affordances: [gettable, wearable], size: tiny, emoji: 💚}
  - {name: landscape scroll, description: "Mountains in mist, with the seals of nine owners, some of them genuine.", affordances: [gettable], size: medium, emoji: 🖼️}
  - {name: cargo hook, description: "A steel claw on a crosswise handle, forbidden near the silk.", affordances: [gettable, weapon], size: small, emoji: 🪝}
  - {name: brick of tea, description: "Pressed as hard as a tile and stamped in Russian.", affordances: [gettable], size: small, emoji: 🍵}
  - {name: news stall, description: "A board of papers held down with string, and a bench for renting picture books.", affordances: [surface], size: large, emoji: 🗞️, contents: [mosquito paper, newspaper, map]}
  - {name: calendar poster, description: "A rosy beauty with a golf club, framed in packets of cigarettes.", affordances: [gettable], size: medium, emoji: 🖼️, text: "The year is given three ways, by the West, the Republic and the moon."}
  - {name: oiled paper umbrella, description: "Amber coloured, with eighty ribs and a smell of tung oil.", affordances: [gettable], size: medium, emoji: ☂️}
  - {name: microphone, description: "A drum hung on springs inside a chromium ring.", affordances: [], size: medium, emoji: 🎙️, properties: [device]}
  - {name: dance tickets, article: some, description: "A little book of perforated pink slips.", affordances: [gettable], size: tiny, emoji: 🎟️, text: "Good for one dance. Gentlemen are requested to leave firearms with the cloakroom."}
  - {name: saxophone, description: "A silver alto, with the labels of four shipping lines on its sling.", affordances: [gettable], size: medium, emoji: 🎷}
  - {name: bottle of champagne, description: "The label is French, and so at one time was the bottle.", affordances: [gettable, drink], size: small, emoji: 🍾}
  - {name: sandalwood fan, description: "Thin pierced leaves that go on giving scent for years.", affordances: [gettable], size: small, emoji: 🪭}
  - {name: mahjong table, description: "Square and heavy, with a little drawer on each side for winnings.", affordances: [surface], size: large, emoji: 🀄, contents: [mahjong tiles, silver dollar]}
  - {name: mahjong tiles, article: some, description: "Bone dovetailed to bamboo. A good player reads them with her thumb.", affordances: [gettable], size: small, emoji: 🀄}
  - {name: god of wealth, description: "A black-bearded figure riding a tiger, with an ingot in his hand.", affordances: [], size: medium, emoji: 🐅}
  - {name: pistol, description: "A long German automatic, whose wooden holster has earned it the name of box cannon.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: lacquer tray, description: "Inlaid with mother-of-pearl, with a place for each needle and scraper.", affordances: [surface], size: large, emoji: 🪔, contents: [opium pipe, box of matches]}
  - {name: opium pipe, description: "Two feet of dark bamboo, with a clay bowl like a doorknob set partway along.", affordances: [gettable], size: medium, emoji: 🎋}
  - {name: pawn ticket, description: "Written in a scrawl that only pawnbrokers can read.", affordances: [gettable], size: tiny, emoji: 🎫, text: "One fur gown, moth-eaten and bald. All goods are so described, even when new."}
  - {name: "storyteller's table", description: "It has an embroidered frontal, and a block of wood for slapping at the exciting part.", affordances: [surface], size: large, emoji: 🪑, contents: [pipa, sandalwood fan]}
  - {name: pipa, description: "A pear-shaped lute with four silk strings and ivory frets.", affordances: [gettable], size: medium, emoji: 🪕}
  - {name: clay teapot, description: "Purple, unglazed and the size of a fist. Its owner drinks from the spout.", affordances: [gettable], size: small, emoji: 🫖, properties: [vessel]}
  - {name: soup dumplings, article: some, description: "Eight in a basket, on pine needles. The unwary are scalded to the chin.", affordances: [gettable, food], size: small, emoji: 🥟, fresh: true}
  - {name: birdcage, description: "Split bamboo, with porcelain cups and a blue cloth cover.", affordances: [gettable], size: medium, emoji: 🪺}
  - {name: melon seeds, article: some, description: "Roasted with liquorice, in a cone of newspaper.", affordances: [gettable, food], size: tiny, emoji: 🌰}
  - {name: incense burner, description: "A three-legged cauldron under an iron pagoda, cast with the names of its donors.", affordances: [], size: huge, emoji: 🏺, properties: {smell: Sandalwood ash.}}
  - {name: fortune sticks, article: some, description: "A hundred numbered slivers in a tube, to be shaken until one falls.", affordances: [gettable], size: small, emoji: 🎋, text: "Number 43, middling. The traveller is delayed. The lost thing is in the house. Silkworms, fair."}
  - {name: spirit money, article: some, description: "Tinfoil ingots on a thread, folded by old ladies for the use of the dead.", affordances: [gettable], size: small, emoji: 💴}
  - {name: firecrackers, article: some, description: "A red plait of five hundred, with one big one at the end.", affordances: [gettable], size: small, emoji: 🧨}
  - {name: herb cabinet, description: "Locked, and lined with lime to keep out the damp.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [ginseng root, dried seahorse]}
  - {name: ginseng root, description: "Sewn to a red card with every whisker spread. It has a distinct look of a man running.", affordances: [gettable], size: small, emoji: 🫚}
  - {name: dried seahorse, description: "One of a pair, tied with red thread.", affordances: [gettable], size: tiny, emoji: 🌊}
  - {name: ivory steelyard, description: "A beam like a chopstick, dotted with silver, in a case shaped like a fiddle.", affordances: [gettable], size: small, emoji: ⚖️}
  - {name: prescription, description: "Twelve drugs in running brushwork, ranked as ruler, ministers and messengers.", affordances: [gettable], size: tiny, emoji: 📝, text: "Mulberry leaf, chrysanthemum, apricot kernel, mint, liquorice. Add the mint last. No crab, and no anger."}
  - {name: pot of balm, description: "A tiny six-sided jar, good for headache, mosquitoes and most other things.", affordances: [gettable], size: tiny, emoji: 🧴, properties: {smell: Camphor and cloves.}}
  - {name: cutting table, description: "Covered in grey felt, with a bag of chalk dust on a string for snapping lines.", affordances: [surface], size: large, emoji: ✂️, contents: [scissors, flat iron]}
  - {name: qipao, description: "Plum silk with a triple piping and a collar that keeps the chin up.", affordances: [gettable, wearable], size: medium, emoji: 👗}
  - {name: long gown, description: "Grey, buttoned under the right arm, with white cuffs turned back.", affordances: [gettable, wearable], size: medium, emoji: 🥻}
  - {name: wonton stall, description: "A whole kitchen on a bamboo arch, with a stove at one end and drawers at the other.", affordances: [surface], size: large, emoji: 🍜, contents: [bowl of wontons, rice bowl]}
  - {name: bowl of wontons, description: "Thin as wet silk, in broth with shreds of egg and seaweed.", affordances: [gettable, food], size: small, emoji: 🍜, fresh: true}
  - {name: coal stove, description: "A clay-lined bucket for burning coal balls, with a ragged fan stuck in the handle.", affordances: [gettable], size: medium, emoji: 🪣}
  - {name: vacuum flask, description: "In a wicker jacket. Filling it with boiling water costs one copper.", affordances: [gettable], size: small, emoji: 🧴, properties: [vessel]}
  - {name: bamboo stool, description: "Eight inches high, and brought out for shelling beans and hearing news.", affordances: [gettable], size: medium, emoji: 🪑, properties: [seat]}
  - {name: writing desk, description: "Hired by the month, with one drawer that locks.", affordances: [container], size: large, emoji: ✍️, properties: [openable], contents: [writing brush, novel, bundle of letters]}
  - {name: writing brush, description: "Weasel hair in a bamboo stem, with a brass cap.", affordances: [gettable], size: tiny, emoji: 🖌️}
  - {name: duplicator, description: "A silk screen in a hinged frame, and a roller. It packs into a biscuit tin.", affordances: [gettable], size: medium, emoji: 🖨️, properties: [device]}
  - {name: leaflet, description: "Tiny characters on paper thin enough to swallow.", affordances: [gettable], size: tiny, emoji: 📄, text: "Countrymen! Buy national goods! Ten hours for the mill sisters! Read this and leave it on a tram."}
  - {name: wall map, description: "The Settlement is pink, the Concession blue and the Chinese city yellow, with disputed roads in dots.", affordances: [], size: large, emoji: 🗺️}
  - {name: rickshaw licence, description: "An enamel plate, sublet four times over and worth more than the vehicle.", affordances: [gettable], size: small, emoji: 🪪, text: "No. 7314. Valid in the International Settlement only."}
