setting:
  name: Alien Ruins
  description: The dead city of a vanished alien race on a desert planet, and the archaeologists digging it up.
  entrance: Dig Camp
  near: [alien-jungle, alien-ship, mars-colony]
  keys:
    crystal rod: Five-sided and smoky, with a flaw inside that moves to the end nearest a lock.
    tuning fork: It has three prongs, and its note is felt in the knees.
    glyph tile: A palm-sized black wedge, bearing the sign that the dig translates as "please".
    resin cast: Taken from an empty socket by the conservator, and an unexpectedly good fit.
  doors:
    iris door: Five stone blades meet at the centre so exactly that the joints look drawn on.
    seamless slab: Only a fan of wear on the floor shows that it has ever moved.
    site barrier: A sheet of scaffold mesh, wedged in an opening three times its height.
  themes:
    - alien ruins
    - the ruins of a precursor civilisation
    - xenoarchaeology dig on a dead planet
    - an ancient alien temple
    - a black monolith on a distant world
    - a million-year-old city that is starting to wake
    - forerunner installation
    - deciphering an extinct alien language
    - a dormant stargate in the desert
    - lost Martian civilisation
    - tomb raiders in space
    - cosmic horror among cyclopean alien buildings
    - why did the ancients vanish
    - an alien pyramid
    - the expedition opened the vault and stopped answering
    - a forbidden planet with a buried machine
    - alien artefact hunt
    - puzzle temple built by extraterrestrials
    - the last guardian of a dead race
    - a necropolis under a dying red sun
    - space archaeologist
    - an alien library holding all knowledge
    - sleepers in stasis beneath the sand
    - ancient astronauts' home world
    - relic smugglers on an excavation world
    - a star map pointing to Earth
    - mysterious glyphs and floating stones
    - dead world
    - pilgrims at the shrine of the first ones
    - a warning left by an extinct species
  loose:
    - an abandoned ringworld
    - a derelict Dyson sphere
    - an alien museum with no curators
    - a battlefield of a forgotten galactic war
    - a temple of an order of space monks
    - human ruins explored by aliens
    - a buried structure on the far side of a moon
    - a labyrinth planet
    - a hub of portals between worlds
    - the fossil of a space leviathan
    - a time vault at the end of the universe
    - an alien terraforming engine
locations:
  - name: Dig Camp
    description: Six sealed tents are pegged out on rust-coloured sand, in the lee of a wall that goes up four hundred feet. Spoil heaps and stacked sieves lie beyond them. A site plan is fixed to a board, beside a water bowser on a trailer.
    life: A swollen red sun hangs overhead, and somebody's washing flaps above the rattle of a sieve.
    background: This is the ninth season. The camp has been moved back twice, because of the dreams.
    moods:
      abandoned: Sand has filled the tents to the ridge, and a trowel stands upright where it was left.
      night: The wall blots out half the stars, and gives back the day's heat with a slow ticking.
      festive: It is the end of the season, and the diggers are dancing in five-legged costumes made of tent poles.
    scenery: {wall: It has no joints and no top course. It may have been poured or grown., tents: All have been pitched facing away., sieves: The finest catches glass beads that turn up everywhere.}
    indoors: false
    level: 0
    look: red dust
    tags: [camp, dig, base camp, expedition, tents, archaeology]
    neighbors: [Finds Hut, Avenue of Statues, Excavation Trench, Landing Pad, Marked Trail]
    characters: [archaeologist, company agent, cook, student digger]
    objects: [site plan, water bowser, rover, dust cloak, ration bar, torch]
  - name: Finds Hut
    description: Trestles run the length of a prefabricated shed, covered in trays of numbered fragments. A half-assembled skeleton is wired to a stand at the end. Anything that has ever moved by itself is kept in the lead chest.
    life: Toothbrushes scrub in bowls, and a voice reads out numbers for another to repeat.
    background: There are forty thousand finds so far. The purpose of six is known.
    moods:
      abandoned: The labels have faded blank, and the fragments have crept together into larger pieces.
      burnt: The shed has burnt to its frame, and the finds lie in the ash unmarked and cold.
      night: In the dark, one tray in every ten is faintly shining.
    scenery: {trays: They are sorted by shape for want of anything better., trestles: One has a round hole in it where a find sank through., fragments: The broken edges never lose their sharpness.}
    indoors: true
    level: 0
    look: steel
    tags: [finds, artefacts, lab, conservation, relics, store]
    neighbors: [Dig Camp, Laboratory, Storeroom]
    characters: [conservator, company agent, translator]
    objects: [skeleton, lead chest, finds register, soft brush, puzzle sphere, pouch of tea]
  - name: Excavation Trench
    description: A square pit goes down in steps, gridded with string. Its sides are striped with the floors of eleven cities, one above another, each sealed by a thin black line. At the bottom a buried colossus has been cleared as far as the eyes.
    life: Trowels scrape, and buckets go up on a rope against the red sky.
    background: The city was burnt and rebuilt on the same plan every forty thousand years. The top layer has no black line.
    moods:
      abandoned: The sides have slumped, and ends of string stick out of the sand.
      flooded: The first rain in an age has filled the pit, and five stone eyes look up through the water.
      haunted: The colossus has been uncovered by another foot overnight, and no sand has been taken away.
    scenery: {line: It is soot and fused glass and is found all over the planet., string: The squares keep coming out with more than four right angles., floors: The same doorstep occurs in all eleven.}
    indoors: false
    level: -1
    look: red dust
    tags: [trench, excavation, dig, pit, layers, colossus]
    neighbors: [Dig Camp, Alien Dwelling, Sloping Passage]
    characters: [student digger, archaeologist, sand skitter]
    objects: [buried colossus, trowel, ground radar, glass beads, dig diary]
  - name: Avenue of Statues
    description: A road of grey glass runs dead straight between two rows of five-legged figures, each as tall as a crane. The wind has worn those on one side to stumps. A fallen head blocks half the way, and the last pedestal is empty.
    life: Sand hisses across the glass in long snakes, and the hollow figures drone on different notes.
    background: No two statues are the same individual. From first to last they grow thinner, and carry fewer things.
    moods:
      abandoned: The expedition's wheel tracks have been scoured away, and its marker flags are bare wires.
      haunted: Every statue that still has a head has turned it towards the camp.
      snowbound: Dry-ice frost has whitened the figures, and smokes off them as the sun rises.
    scenery: {figures: They have no front or back., pedestal: It has two shallow footprints on it., road: It has five ruts.}
    indoors: false
    level: 0
    look: ruin
    tags: [avenue, statues, processional way, ruined city, road, ancients]
    neighbors: [Dig Camp, Monolith Plaza, Fallen Towers, Alien Dwelling]
    characters: [pilgrim, sand skitter, surveyor]
    objects: [fallen head, prayer flags, glass beads, binoculars]
  - name: Monolith Plaza
    description: Paving spirals inwards across a space a mile wide, on which no sand ever settles. At the centre stands the monolith. A ring of floating stones hangs round it at shoulder height, with a gap where one was taken for study.
    life: The stones go slowly round, and every radio within sight gives a click as each one passes.
    background: Instruments pointed at the monolith report that there is nothing there. It has broken nine drills.
    moods:
      abandoned: The scaffolding has rusted and fallen away, without leaving so much as a stain.
      night: Stars show in the black face, and they are different from those behind you.
      festive: The moons have come into line, and the stones are whirling and ringing like bells.
    scenery: {paving: Its pattern never repeats., gap: The others have not closed up., sand: It stops at the edge in a clean curve.}
    indoors: false
    level: 0
    look: ruin
    tags: [monolith, plaza, obelisk, square, floating stones, monument]
    neighbors: [Avenue of Statues, Temple, Portal Chamber, Fallen Towers]
    characters: [physicist, pilgrim, sentinel]
    objects: [monolith, floating stones, broken drill, hand scanner, prayer flags]
  - name: Alien Dwelling
    description: Five egg-shaped rooms open off a central well, with ramps where you would expect stairs. A stone basin is sunk in the floor of the largest. Niches go round the walls, and low on one doorpost is a column of scratches.
    life: A bar of red light moves across the floor, and dust turns in it.
    background: Every house in the city was left swept, with its door closed and its bowls upside down. They had plenty of notice.
    moods:
      abandoned: The diggers' numbered pegs have fallen over, and the house is as it was.
      haunted: Small, quick, five-beat footsteps run round the ramp, just ahead of you.
      flooded: Water has found the old channels, and the basin is filling for a bath.
    scenery: {scratches: They go up by an inch or two at a time. Every parent on the dig knew them at once., ramps: They are ribbed for a foot with a hook on it., niches: One is worn as if something slept there.}
    indoors: true
    level: 0
    look: stone
    tags: [dwelling, house, home, alien house, rooms, domestic]
    neighbors: [Excavation Trench, Avenue of Statues, Fallen Towers]
    characters: [archaeologist, student digger, ancient shade]
    objects: [stone basin, five-lipped bowl, pull toy, metal shawl, ancient seed]
  - name: Temple
    description: The inside of a five-sided pyramid is one room, narrowing to a hole like a pinprick. Its walls lean in at angles that upset the stomach. A mural in coloured metals goes right round the base, and the altar is a disc with five hollows.
    life: Your footsteps come back after nine seconds, rearranged into a tune.
    background: It is called a temple because nobody could think what else it was for. The physicist believes it is a kind of ear.
    moods:
      abandoned: Pilgrims' candle stubs ring the altar, and an echo of their last hymn is still going round.
      haunted: The echo comes back with more voices than you gave it.
      night: One star stands exactly in the hole, and lays a thread of light on the altar.
    scenery: {walls: Two people measuring them never agree., hole: It points at a patch of sky with one dim star in it., hollows: Four are empty.}
    indoors: true
    level: 0
    look: marble
    tags: [temple, pyramid, shrine, altar, sanctum, mural]
    neighbors: [Monolith Plaza, Hall of Glyphs, Star Map Room, Sloping Passage]
    characters: [pilgrim, translator, relic hunter]
    objects: [mural, altar, singing crystal, five-eyed mask, pilgrim's tract]
  - name: Hall of Glyphs
    description: Every surface of a long gallery is cut with writing, from signs a yard high at the entrance to specks at the far end. The first panel, the primer wall, begins with one dot, then two. Scaffolding covers the first twentieth of the length.
    life: A lamp is held low to rake the carving, and paper rustles as a rubbing is peeled off.
    background: It was meant for strangers, and teaches its own language as it goes. Nine years' work has reached the verbs.
    moods:
      abandoned: Rubbings have come unpinned and lie along the floor like shed skins.
      haunted: At the far end, among the specks, is a fresh line in your own alphabet.
      burnt: The scaffold and all the notes have burnt, and soot has made the carving easier to read.
    scenery: {signs: They are read in a spiral from the middle., specks: Under a lens each is a page., scaffolding: A sleeping bag lies on the top stage.}
    indoors: true
    level: 0
    look: stone
    tags: [glyphs, inscriptions, writing, hieroglyphs, language, gallery]
    neighbors: [Temple, Crystal Archive, Sloping Passage]
    characters: [translator, student digger, android]
    objects: [primer wall, rubbing, glyph dictionary, magnifying lens, work lamp]
  - name: Crystal Archive
    description: A shaft is lined from bottom to top with clear prisms, millions of them, racked like wine. A ramp winds up past them. On the floor stands a reading pedestal with a single socket, worn bright round the rim.
    life: Your lamp is split into countless small rainbows, and a few prisms go on glowing after it has passed.
    background: Each prism seems to hold one whole life. Those who have tried one come out after a minute, asking for people who never existed here.
    moods:
      abandoned: Looters have cleared the racks as high as a person can reach.
      haunted: A whisper runs up the shaft from prism to prism, like news through a crowd.
      snowbound: Frost has grown between the racks, and it is hard to tell which crystals are which.
    scenery: {prisms: Some are much shorter than the rest., ramp: It has no rail and is a foot wide., socket: It is slightly warm.}
    indoors: true
    level: 0
    look: marble
    tags: [archive, library, crystals, records, memory, knowledge]
    neighbors: [Hall of Glyphs, Star Map Room]
    characters: [keeper, conservator, relic hunter]
    objects: [reading pedestal, memory crystal, light orb, data chip]
  - name: Star Map Room
    description: A bridge without rails ends in the middle of a hollow black sphere. Thousands of metal beads hang in the space with nothing to hold them, joined by hair-fine wires. A control dais rises at the end of the bridge, dimpled for five hands.
    life: The beads drift a little as you breathe, and sink back into their places.
    background: The stars are shown where they stand today, so the map is still being corrected. One small yellow bead has had a ring put round it.
    moods:
      abandoned: A surveyor's tape hangs from the bridge, and has been given an orbit.
      night: Every bead has lit in its true colour, and you stand waist deep in the galaxy.
      haunted: The beads are turning black one after another, along a line that leads here.
    scenery: {beads: Each weighs far more than you can move., wires: Most have been cut., bridge: It ends exactly where this planet would be.}
    indoors: true
    level: 1
    look: stone
    tags: [star map, orrery, observatory, planetarium, galaxy, navigation]
    neighbors: [Temple, Crystal Archive]
    characters: [physicist, keeper]
    objects: [control dais, star chart, gravity stone, datapad]
  - name: Portal Chamber
    description: A stone ring sixty feet across stands on edge at the top of a ramp, framing the blank wall behind it. The ramp is worn into a trough by traffic, all of it going one way. A dialling stone stands at the foot, among heaps of small belongings.
    life: The hair lifts on your arms, and a faint draught blows into the ring and doesn't come out.
    background: Some nine million individuals went up the ramp in a single year. It appears that they were not allowed luggage.
    moods:
      abandoned: A safety rope runs from a piton up into the ring, and ends there in mid-air, taut.
      flooded: Seawater is pouring out of the ring, with unfamiliar weed in it.
      burnt: A cone of scorched stone spreads from the ring, with the outline of a tripod left pale on the floor.
    scenery: {ramp: The wear is a yard deep., belongings: Each was set down neatly., wall: Seen through the ring it looks slightly further away.}
    indoors: true
    level: 0
    look: stone
    tags: [portal, stargate, gate, gateway, ring, teleporter]
    neighbors: [Monolith Plaza, Sloping Passage]
    characters: [physicist, sentinel, company agent]
    objects: [stone ring, dialling stone, tethered probe, pull toy, climbing rope]
  - name: Great Machine
    description: A ledge looks out into a shaft whose bottom has never been found. Copper-coloured vanes as large as streets line it, tier below tier. A row of gauges is set in the rock, and at arm's length from the brink is an empty power socket.
    life: A warm wind rises, and once a minute the whole shaft turns by one notch.
    background: It has been oiling and mending itself for a million years. Since the expedition landed, a second gauge has begun to register.
    moods:
      abandoned: The dig's instruments have been dismantled, and their parts neatly used in repairs.
      flooded: A river falls past the ledge into the depths, and comes back as steam.
      night: Sparks as long as trains crawl between the vanes, miles down.
    scenery: {vanes: There is no dust on them., ledge: It was made for something with a better grip., shaft: Seventeen more have been found from orbit.}
    indoors: true
    level: -2
    look: steel
    tags: [machine, engine, power core, reactor, shaft, ancient technology]
    neighbors: [Sloping Passage, Stasis Vault]
    characters: [physicist, sentinel, repair mite]
    objects: [row of gauges, power socket, energy core, alien tool, work lamp]
  - name: Stasis Vault
    description: Five-sided cells honeycomb the walls of a low, bitterly cold crypt. All are open and empty except for one sarcophagus in the middle of the floor. Round it runs a band of warning spikes, and the dust inside the band has never fallen.
    life: Your breath hangs where you leave it, and your watch loses a second in every ten.
    background: One of them stayed behind. The translator can't yet tell whether the word on the lid means doorkeeper or prisoner.
    moods:
      abandoned: A looter's lamp hangs in the air where it was dropped, an inch nearer the floor each year.
      haunted: The shape under the lid has rolled over to face you.
      snowbound: The cold has spread, and rime stands out from the walls in blades.
    scenery: {cells: Each is padded with something like felt., dust: You can write in it in three dimensions., band: Two sets of bootprints cross it and one comes back.}
    indoors: true
    level: -2
    dark: true
    look: stone
    tags: [tomb, vault, crypt, stasis, sarcophagus, sleeper]
    neighbors: [Great Machine, Sloping Passage]
    characters: [sleeper, relic hunter, ancient shade]
    objects: [sarcophagus, warning spikes, five-eyed mask, beam weapon, buyer's list]
  - name: Fallen Towers
    filler: true
    description: Spires of green glass lie where they toppled, whole and unbroken, with dunes banked against them. The way leads under one and through the length of another, past a cairn.
    life: The wind blows across a thousand windows, each with its own note.
    background: The towers outlasted the rock that they stood on.
    moods:
      abandoned: The dunes have moved on and uncovered a street that isn't on the plan.
    scenery: {spires: The furniture has collected along the lower side., dunes: They are half made of glass beads.}
    indoors: false
    level: 0
    look: ruin
    tags: [towers, ruins, dead city, dunes, rubble]
    neighbors: [Avenue of Statues, Monolith Plaza, Alien Dwelling, Ridge]
    characters: [sand skitter, relic hunter]
    objects: [cairn, glass beads]
  - name: Sloping Passage
    filler: true
    description: A five-sided tunnel slants through the rock, as smooth as the inside of a shell. A groove runs along it well above your head, and the diggers have chalked arrows lower down.
    life: A patch of the wall brightens beside you and keeps you company.
    background: It is eleven paces longer going down than coming up.
    moods:
      abandoned: The wall has absorbed the chalk, and now repeats the arrows as a pattern.
    scenery: {groove: It is probably a handrail., arrows: They are dated and initialled.}
    indoors: true
    level: -1
    look: stone
    tags: [passage, tunnel, corridor, ramp, underground]
    neighbors: [Temple, Hall of Glyphs, Portal Chamber, Great Machine, Stasis Vault]
    characters: [repair mite]
    objects: [glow stick, climbing rope]
characters:
  - name: archaeologist
    article: the
    description: A weathered woman of sixty with red dust in her eyebrows and pads sewn to the knees of her suit.
    persona: Everyone wants the weapons and the engines, and I want the rubbish tips. I have spent nine years with these people and I couldn't tell you which end they talked from. I know that they mended their bowls.
    topics: {builders: "Five legs, five eyes, about nine feet tall, and fond of beads.", layers: Something came eleven times. Before the twelfth they left., vault: I have sealed it until we can read the lid. That has made me unpopular.}
    emoji: 🏺
    carrying: [trowel, dig diary]
    wearing: [dust cloak]
  - name: translator
    description: A thin, unslept man with graphite up both forearms, who turns slowly on the spot when he is thinking.
    persona: I have four hundred signs, and I would swear to ninety. They had no word for forwards, being round. I've begun dreaming in it, and in the dreams I have a better vocabulary.
    topics: {glyphs: They start with counting and go on to chemistry. Then comes a long apology., warning: The same sign is on every door. It is either welcome or too late., lid: "One who remains so that it stays shut. I can't tell what 'it' is."}
    emoji: 📜
    stays: [night]
    carrying: [glyph dictionary, rubbing]
  - name: physicist
    description: A short, fierce woman with one white eyebrow, wearing three watches that all disagree.
    persona: I used to know some laws. Those stones have been floating for a million years on no power at all, and I take it personally. I sent a camera through the ring on a string, and something tied the string in a bow.
    topics: {monolith: It is at absolute zero and feels like a warm plate., portal: It needs five signs in order. I have four and a burnt eyebrow., machine: It's charging. I would love to know what.}
    emoji: ⚛️
    stays: [night]
    carrying: [gravity stone, hand scanner]
  - name: conservator
    description: A gentle, slow-moving man in cotton gloves, with a row of brushes in his breast pocket.
    persona: On other digs I stop things falling apart. Here I mostly stop them putting themselves together. I always tell an object what I'm about to do, and I have had far fewer accidents since.
    topics: {sphere: It has opened twice. Both times someone was humming., skeleton: I may have two individuals or one and a chair., crystal: I tried one for a minute. I had a long marriage and I miss them all.}
    emoji: 🧤
    carrying: [soft brush, finds register]
  - name: student digger
    description: A sunburnt young man with blistered hands and a bucket, wearing a university scarf over his mask.
    persona: I came forty light years to empty buckets. On my second day I leaned on a wall and it opened, and now I'm not allowed to lean. The doors all seem to know me, which is awkward with the professor.
    topics: {doors: I cut my thumb on a bead. It has been like this since., dreams: We all have the same one. We're queuing., toy: I found it under a ramp. Somebody had hidden it to come back for.}
    emoji: 🪣
    carrying: [glass beads, pull toy]
    wearing: [breathing mask]
  - name: company agent
    description: A well-pressed woman with clean boots, who photographs everything with a scale bar and a price.
    persona: My firm pays for the water, the tents and the professor. In return we have first refusal on anything that hums. One hinge from this site has already made us more than our shipping line.
    topics: {funding: It ends this season unless something is switched on., weapon: We prefer to say directed tool., core: It would run a planet. I have a box ready.}
    emoji: 💼
    carrying: [credit chip, communicator]
  - name: relic hunter
    description: A rangy woman with a coil of rope over her shoulder and a left hand that looks thirty years older than her right.
    persona: The only difference between me and the professor is that I get things into good homes. I've been in six of these cities and they all have the same floor plan. This is the first where somebody was in.
    topics: {hand: I reached over the spikes. It was only for a moment., traps: There aren't any. It's just machinery and we're the wrong shape., partner: He is still in the vault. He should be out in about four hundred years.}
    emoji: 🤠
    stays: [night]
    carrying: [climbing rope, buyer's list]
    wielding: [laser pistol]
  - name: pilgrim
    description: An old man in a patched orange robe, walking with three sticks so as to have five legs.
    persona: I sold a good dental practice to come here. We believe that they visited us when we were small, and have only gone on ahead. I go round the monolith each morning in case there is a message.
    topics: {monolith: I put my hand on it and felt that I had been counted., map: They drew a ring round our sun. You don't do that unless you mean to come back., temple: Sing one note and wait. It will tell you the rest.}
    emoji: 🙏
    carrying: [pilgrim's tract, prayer flags]
  - name: keeper
    article: the
    description: A column of pale light that tries to look human, using the expedition's faces a piece at a time.
    persona: I was left to answer questions, and I have learnt your speech from your complaints about the food. Much of me has worn away. I remember that there was something I must tell you at once.
    topics: {builders: They have gone where it cannot hear them. I was too large to carry., danger: It comes when a world grows loud. Your radios are quite loud., earth: You were promising. You had just got the hang of stones.}
    emoji: 💠
    nature: machine
    stays: [abandoned, night]
    carrying: [memory crystal]
  - name: sentinel
    description: A tripod of black stone, twenty feet high, whose parts hang together without touching. A single slit serves as its eye.
    persona: It passes a line of light over you from head to foot, considers a very old list, and steps back by one pace.
    speaks: false
    emoji: 🗿
    nature: machine
    stays: [abandoned, night]
    carrying: []
  - name: sleeper
    article: the
    description: A tall grey being like a closed umbrella on five legs. One eye of the five is open, and its words arrive without sound.
    persona: For me it has been about an afternoon. We drew lots for who would stay and shut the gate from this side. You are not who I was expecting, and I am very glad.
    topics: {gate: I will not give you the fifth sign. My children are behind it., fire: We built again eleven times. One grows tired., toy: "Where did you find that? I told her that it would be sent on."}
    emoji: 👽
    carrying: [alien tool]
    wearing: [metal shawl]
  - name: sand skitter
    description: A flat, five-legged creature like a starfish in a hurry, with a glass bead held on its back.
    persona: It runs up to your boot, sets down the bead, and waits as if its ancestors used to be given something.
    speaks: false
    emoji: 🦀
    stays: [abandoned, night]
    carrying: []
  - name: repair mite
    description: A copper-coloured device the size of a thumb, with a great many tools for legs.
    persona: It climbs your sleeve, mends a fray in the cuff, and starts measuring your ear.
    speaks: false
    nature: machine
    emoji: 🪲
    carrying: []
  - name: ancient shade
    description: A small five-legged shadow, with nothing to cast it, that keeps close to the walls.
    persona: I went back for something, and when I came out the street was empty. I have been good and stayed where I was. Is it your turn to look after me?
    topics: {family: They were near the front of the queue., toy: It has wheels and it nods. I put it somewhere safe., sky: It went white. I counted to five as we were taught.}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [glass beads]
objects:
  - {name: site plan, description: "A sand-blasted sheet under plastic, showing a city like a five-armed snowflake.", affordances: [], size: medium, emoji: 🗺️, text: "Green, recorded. Yellow, go in pairs. Red, do not enter. Blue, was not there last season."}
  - {name: water bowser, description: "A dented tank on two wheels, with a tin cup and a ration list hanging from the tap.", affordances: [], size: huge, emoji: 🚰, properties: [source]}
  - {name: dust cloak, description: "A hooded cape of close-woven cloth, once white, with a pocket for a trowel.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: skeleton, description: "A barrel of fused hoops on five jointed legs. The bones are dark blue and ring when tapped.", affordances: [], size: large, emoji: 🦴}
  - {name: lead chest, description: "It has two padlocks and a strap, and several dents that bulge outwards.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [puzzle sphere, gravity stone, light orb]}
  - {name: finds register, description: "A thick ledger, with a thumbnail drawing beside each entry.", affordances: [gettable], size: small, emoji: 📒, text: "31206, ritual object. 31207, ritual object. 31208, ritual object, do not point at the hut again."}
  - {name: soft brush, description: "Goat hair in a bamboo handle, worn to a slant.", affordances: [gettable], size: tiny, emoji: 🖌️}
  - {name: puzzle sphere, description: "A ball of sliding bronze-coloured plates. Something much larger can be heard rolling about inside.", affordances: [gettable], size: small, emoji: 🔮, properties: {sound: "A long, hollow trundle, as if across a hall."}}
  - {name: buried colossus, description: "A domed head ten yards across, with five eyes of polished quartz. Radar shows the rest, with its arms raised.", affordances: [], size: huge, emoji: 🗿}
  - {name: trowel, description: "Four inches of forged steel, ground down to two and a half by nine seasons.", affordances: [gettable], size: small, emoji: ⛏️}
  - {name: ground radar, description: "A box like a lawnmower, with a screen on the handle.", affordances: [], size: large, emoji: 📡, properties: [device]}
  - {name: glass beads, description: "Blue and green, each with a tiny spiral inside. They may have been money, or words.", affordances: [gettable], size: tiny, emoji: 📿, article: some}
  - {name: dig diary, description: "A cloth notebook held shut by a rubber band, gritty in the spine.", affordances: [gettable], size: small, emoji: 📓, text: "Dates back for the burnt layers. Very regular. Worked out when the next is due, and then did it again."}
  - {name: fallen head, description: "Hollow, and big enough to shelter in. Early visitors have left their initials and some supplies.", affordances: [container], size: huge, emoji: 🗿, contents: [water pouch, flare]}
  - {name: prayer flags, description: "A string of five-cornered rags, printed with glyphs that the translator says mean this way up.", affordances: [gettable], size: small, emoji: 🎏, article: some}
  - {name: monolith, description: "A slab of perfect black, ninety feet high, with edges that still cut a dropped hair.", affordances: [], size: huge, emoji: ⬛, properties: {sound: "With your ear against it, you hear your own pulse, a little ahead of time."}}
  - {name: floating stones, description: "Twenty-four rough boulders, resting on nothing. They bob if you sit on them.", affordances: [], size: huge, emoji: 🪨, article: some, properties: [seat]}
  - {name: broken drill, description: "Its diamond tip has been pushed neatly back inside the shaft, like the finger of a glove.", affordances: [gettable], size: medium, emoji: 🔩}
  - {name: stone basin, description: "A shallow dish six feet across, with five worn places round the rim.", affordances: [container], size: large, emoji: 🛁, contents: [five-lipped bowl, glass beads]}
  - {name: five-lipped bowl, description: "Thin grey ware, broken in antiquity and mended with tiny copper staples.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: pull toy, description: "A model sand skitter on five wheels, with a loop for a cord. One leg has been chewed.", affordances: [gettable], size: small, emoji: 🧸}
  - {name: metal shawl, description: "A circle of mesh as soft as wool, with a hole in the middle. It warms whoever is under it.", affordances: [gettable, wearable], size: medium, emoji: 🧣}
  - {name: ancient seed, description: "A ridged brown nut from a sealed jar. The scanner says that it is only resting.", affordances: [gettable], size: tiny, emoji: 🌰}
  - {name: mural, description: "Cities rise and a black shape comes, eleven times over. In the last panel there is only a ring.", affordances: [], size: huge, emoji: 🖼️}
  - {name: altar, description: "A white disc at the height of your chin, which dips very slightly under the weight of a hand.", affordances: [surface], size: huge, emoji: ⚪, contents: [singing crystal, glass beads]}
  - {name: singing crystal, description: "A rose-coloured spindle, one of an original five, for which any museum would give a wing.", affordances: [gettable], size: small, emoji: 💎, properties: {sound: One note of a chord. You can almost hear the others.}}
  - {name: five-eyed mask, description: "A band of gold with five lenses. Through it you see all the way round, and are soon sick.", affordances: [gettable, wearable], size: small, emoji: 🎭}
  - {name: pilgrim's tract, description: "A folded leaflet, with a drawing of a five-legged figure patting an ape.", affordances: [gettable], size: tiny, emoji: 📄, text: They did not die. They have gone to get things ready. Tidy your house and turn your bowl over.}
  - {name: primer wall, description: "Dots, then sums, then the elements in a spiral. The dig's translation is taped underneath.", affordances: [], size: huge, emoji: 🔣, text: "One. Two. Three. This is iron. This is water. This is us. This is you. Read quickly."}
  - {name: rubbing, description: "A yard of thin paper, blackened with graphite, and annotated down one side.", affordances: [gettable], size: small, emoji: 📜, text: "We (regret?) the (noise?). When the second (gauge? eye?) is full, be (elsewhere)."}
  - {name: glyph dictionary, description: "A shoebox of index cards, each cut into a circle.", affordances: [gettable], size: small, emoji: 🗃️, text: "Sign 88: home, bowl, to stop. Sign 89: guest, weather. Sign 90: quiet, safe, alive."}
  - {name: magnifying lens, description: "A folding loupe on a bootlace, its rim polished by sand.", affordances: [gettable], size: tiny, emoji: 🔍}
  - {name: work lamp, description: "A yellow battery lamp with a carrying hoop. Down here it never needs recharging, which worries the physicist.", affordances: [gettable], size: small, emoji: 🔦, properties: [light]}
  - {name: reading pedestal, description: "A twisted stalk of glass with a cup on top. A crate has been put beside it to stand on.", affordances: [surface], size: large, emoji: 🏛️, properties: [device], contents: [memory crystal, magnifying lens]}
  - {name: memory crystal, description: "A clear prism as long as a finger. Holding it makes you homesick for somewhere with two moons and a smell of tin.", affordances: [gettable], size: tiny, emoji: 🔷}
  - {name: light orb, description: "A milky ball that brightens when squeezed, and follows at your shoulder if you let it go.", affordances: [gettable], size: small, emoji: 💡, properties: [light]}
  - {name: control dais, description: "A mushroom of dark metal. It takes three people, pressed close together, to work it.", affordances: [], size: large, emoji: 🎛️, properties: [device]}
  - {name: star chart, description: "The physicist's copy of the map, on squared paper, with the cut wires in red.", affordances: [gettable], size: small, emoji: 🌌, text: "212 worlds linked. 211 links cut, working inwards. Ringed star is ours. Ring added about the time of our first broadcasts."}
  - {name: gravity stone, description: "A grey pebble that falls sideways, always towards the same distant point.", affordances: [gettable], size: tiny, emoji: 🪨}
  - {name: stone ring, description: "Its inner edge is divided into twenty-five segments, each with a sign, and is as sharp as a razor.", affordances: [], size: huge, emoji: ⭕, properties: [device]}
  - {name: dialling stone, description: "A sloping boss of keys as big as loaves. Four are worn hollow, and the fifth has been chiselled off.", affordances: [], size: large, emoji: 🔘, properties: [lever]}
  - {name: tethered probe, description: "A camera on a toy tractor. It was gone for four seconds and has come back with a flat battery and moss.", affordances: [gettable], size: medium, emoji: 📷, properties: [device]}
  - {name: climbing rope, description: "Fifty metres of red line, with a knot at every fifth for measuring things that change.", affordances: [gettable], size: medium, emoji: 🪢}
  - {name: row of gauges, description: "Five upright tubes of crystal, each taller than you. Pencil marks climb the side of the second.", affordances: [], size: huge, emoji: 📊}
  - {name: power socket, description: "A five-sided recess, lined with gold pins that lean towards your hand.", affordances: [], size: medium, emoji: 🔌}
  - {name: energy core, description: "A five-sided block with a small, slow star inside. It is heavier when you try to turn it.", affordances: [gettable], size: medium, emoji: 🔆}
  - {name: alien tool, description: "A loop of grey metal that flows into the right shape for whatever it is held against.", affordances: [gettable], size: small, emoji: 🔧}
  - {name: sarcophagus, description: "A block of smoky crystal twelve feet long, with a ring of glyphs on the lid.", affordances: [container], size: huge, emoji: ⚰️, properties: [openable], contents: [energy core, beam weapon, metal shawl]}
  - {name: warning spikes, description: "Black thorns as high as your waist, leaning outwards, designed to be understood by anything with skin.", affordances: [], size: large, emoji: ⚠️, article: some}
  - {name: beam weapon, description: "A smooth horn with three grips. It is not obvious which end the beam comes from.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: buyer's list, description: "A sheet of expensive notepaper, with the address torn off.", affordances: [gettable], size: tiny, emoji: 📝, text: "Masks, any number. Crystals, pink only. The occupant, if alive, name your price. If awake, the deal is off."}
