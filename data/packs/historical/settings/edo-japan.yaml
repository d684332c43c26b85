setting:
  name: Edo Japan
  description: A Japanese castle town in the age of the samurai, with its inns, workshops and shrine.
  entrance: Arched Bridge
  near: []
  keys:
    storehouse key: An iron crook as long as a forearm, made to reach through a hole and lift a hidden bolt.
    brass key: A flat strip with a notched end, which slides into a padlock and squeezes the springs.
    crested key: Its bow is pierced in the shape of three oak leaves, the badge of the ruling house.
    tasselled key: Small and black, on a purple silk cord that smells of cloves.
  doors:
    lattice door: Cypress slats a finger apart, running in a groove rubbed with wax.
    painted sliding door: A tiger prowls across the gold leaf, drawn by a man who had only seen cats.
    plastered door: A foot thick, with stepped edges that close tightly enough to keep out a fire.
  themes:
    - feudal Japan
    - samurai
    - a Japanese castle town in the Edo period
    - ninjas sneaking into a daimyo's castle
    - a wandering ronin seeks revenge for his master
    - the shogun's palace
    - old Kyoto in cherry blossom season
    - a geisha house with a secret
    - Edo, 1703
    - a Japanese ghost story with yokai and paper lanterns
    - murder at a tea ceremony
    - Sengoku warring states
    - a kendo dojo where the old master is dying
    - the swordsmith's apprentice
    - a stolen katana
    - backstage at a kabuki play in the 1700s
    - an inn on the Tokaido road
    - Tokugawa Japan
    - a world inside an ukiyo-e woodblock print
    - a Shinto shrine haunted by a fox spirit
    - medieval Japan
    - rice merchants of old Osaka
    - shinobi
    - bushido, honour and betrayal
    - a samurai film in black and white
    - a haiku poet's last journey
    - a traditional ryokan and bathhouse three hundred years ago
    - Nagasaki when the country was closed to foreigners
    - a Zen garden and a lord who cannot sleep
    - forty-seven masterless swordsmen plan a raid in the snow
  loose:
    - the Heian imperial court
    - a hidden ninja village
    - a sumo stable in the eighteenth century
    - a Zen monastery in old Japan
    - the Ryukyu royal castle
    - a Dutch trading post on a Japanese island
    - a pearl divers' village in old Japan
    - a samurai battlefield camp
    - a Noh actors' school
locations:
  - name: Arched Bridge
    description: Cypress planks rise so steeply over the canal that battens have been nailed across them for grip. Bronze caps shaped like onions top the posts. At the foot, an edict board stands under its own small roof.
    life: Wooden clogs rattle over the hump, and fish porters shout for room as they trot.
    background: Every road in the province is measured from the middle plank. Carts are forbidden, to spare the timbers.
    moods:
      abandoned: Several planks have dropped into the canal, and wisteria has taken the handrail.
      flooded: Full sake barrels have been rolled on to the crown to stop the whole span floating off.
      festive: Rockets burst over the water, and pleasure boats are packed from bank to bank.
    scenery: {planks: "Clog teeth have chewed the grain to a fur.", caps: "One has a sword cut in it, as deep as a fingernail.", canal: "Stone-lined, and just wide enough for two rice barges."}
    indoors: false
    level: 0
    look: town
    tags: [bridge, canal, highway, edo, japan, crossing]
    neighbors: [Merchant Street, Inn, Castle Gate, Landing Place]
    characters: [ronin, noodle seller, fisherman]
    objects: [edict board, noodle stall, oiled umbrella, travel permit, straw raincoat, paper lantern]
  - name: Merchant Street
    description: Narrow shopfronts stand eave to eave, each with a split indigo curtain across it. A pyramid of fire buckets occupies the corner, and above the tiled roofs a fire bell hangs at the top of a ladder.
    life: Apprentices sprinkle the dust with ladles and bawl a welcome at anyone who slows down.
    background: Shops are taxed by their width, so most are four paces across and forty deep.
    moods:
      abandoned: Grass stands in the roof tiles, and the curtains have bleached to the colour of ash.
      burnt: Only the plastered storehouses are standing, spaced out across a field of charcoal.
      night: The shutters are up, and two blocks of wood clack together somewhere to warn against fire.
    scenery: {curtain: "The hem is greasy with hair oil, the sign of a thriving shop.", buckets: "Each is branded with the name of the ward.", shopfronts: "The floor is raised to just the height for a customer to sit on."}
    indoors: false
    level: 0
    look: town
    tags: [street, shops, market, town, merchants, japanese]
    neighbors: [Arched Bridge, Swordsmith's Forge, Kabuki Theatre, Bathhouse, Row House Alley]
    characters: [rice merchant, noodle seller, ronin, calico cat]
    objects: [fire bell, money chest, abacus, woodblock print, wooden clogs, rice dumplings]
  - name: Inn
    description: A polished step divides the earthen porch from the matted rooms. Paper screens slide back on a sunken hearth, where an iron kettle hangs from a hook carved like a carp. Bedding is kept in a futon cupboard.
    life: Maids wash the feet of new arrivals, and the whole house smells of miso and grilled eel.
    background: The register goes to the magistrate each evening. A guest who stays two nights must give a reason.
    moods:
      abandoned: Every pane of paper is holed, and bamboo has come up through the floor.
      haunted: An eye has opened in each square of the paper screens.
      snowbound: The pass is shut, and thirty pairs of straw boots stand thawing in the porch.
    scenery: {step: "No shoe has ever been higher than this.", screens: "Small holes have been patched with paper cut like blossom.", hook: "A fish is a water creature, and is thought to keep the fire in its place."}
    indoors: true
    level: 0
    look: timber
    tags: [ryokan, lodging, tavern, guesthouse, tatami, travellers]
    neighbors: [Arched Bridge, Bathhouse, Cookhouse, Geisha House, Latrine]
    characters: [innkeeper, ronin, ninja, calico cat]
    objects: [iron kettle, futon cupboard, guest register, rice ball, flask of sake, chopsticks, paper lantern]
  - name: Bathhouse
    description: The floor slopes to a gutter, and a lintel painted with pines comes down so low that one must stoop under it. In the gloom behind is a cedar bathtub big enough for twenty. Numbered pigeonholes line one wall.
    life: Bathers cough politely in the steam so as not to be sat on.
    background: Few houses are allowed a bath, for fear of fire. On windy days even this one must close.
    moods:
      abandoned: The staves of the tub have shrunk apart, and ferns fill the gutter.
      flooded: Little wooden pails sail about the room, knocking on the walls.
      haunted: From the far corner of the tub comes the sound of a long tongue licking the boards.
    scenery: {lintel: "It is hung low to keep the heat in.", pigeonholes: "The one marked four is never used.", gutter: "A split bamboo, furred with rice bran."}
    indoors: true
    level: 0
    look: timber
    tags: [sento, onsen, baths, hot spring, washing, steam]
    neighbors: [Merchant Street, Inn, Row House Alley, Well]
    characters: [rice merchant, innkeeper, water carrier]
    objects: [cedar bathtub, bran bag, cotton yukata, wooden bucket, comb]
  - name: Swordsmith's Forge
    description: A straw rope hung with paper zigzags runs round the walls of a shuttered shed. The box bellows lie beside a slot of clay in the floor, and a quenching trough is sunk within one quick step of it.
    life: Two sledges fall in turn, and sparks skate over the earth floor.
    background: The steel is folded fifteen times. A smith once lost his hand, it is said, for dipping it in his master's trough to learn the temperature.
    moods:
      abandoned: A half-drawn blade has rusted to the anvil.
      burnt: The roof is gone, and a dozen blades lie in the ash with their temper ruined.
      night: A bar is held up in the dark until it is the colour of the rising moon.
    scenery: {rope: "It marks the shed as holy ground.", zigzags: "Each is cut and folded from a single sheet.", clay: "Glazed green by the heat."}
    indoors: true
    level: 0
    look: earth
    tags: [smithy, forge, katana, blacksmith, swords, workshop]
    neighbors: [Merchant Street, Dojo, Row House Alley]
    characters: [swordsmith, samurai]
    objects: [box bellows, quenching trough, anvil, unsigned blade, whetstone, tongs, hammer]
  - name: Kabuki Theatre
    description: The pit is divided by low rails into boxes the size of a mat. A raised walkway runs through them to the revolving stage, where a curtain striped in black, persimmon and green is bunched at one side.
    life: Clappers crack, and the gallery roars an actor's house name through mouthfuls of lunch.
    background: Real scandals may not be staged. They are moved back four hundred years, and the names are changed by one syllable.
    moods:
      abandoned: Paper snow has spilled from its basket in the rafters and lies in grey drifts.
      burnt: The stage has fallen into the cellar, showing the charred spokes that turned it.
      festive: The new season's company kneels in a row, and gifts of sake are stacked to the eaves.
    scenery: {walkway: "There is a trapdoor in it, reserved for ghosts and sorcerers.", curtain: "A present from the fish market, whose name is on it.", boxes: "Meant for four, and sold to seven."}
    indoors: true
    level: 0
    look: timber
    tags: [theatre, playhouse, kabuki, noh, stage, actors]
    neighbors: [Merchant Street, Geisha House, Row House Alley]
    characters: [kabuki actor, geisha, rice merchant]
    objects: [revolving stage, demon mask, playbill, wooden clappers, bento box, folding fan]
  - name: Geisha House
    description: Red ochre lattices hide the front room from the street. Inside, the stairs are a stack of drawers, and a mirror stand has the place nearest the window. Name tablets hang in a row, in order of seniority.
    life: A girl is playing the same six notes over and over, and being told that they are wrong.
    background: A guest pays by the number of incense sticks that burn down during the visit. Bills go out twice a year.
    moods:
      abandoned: Moths have been through the silks, and the white powder has set hard in its dish.
      night: Flint is struck over each departing shoulder for luck, and the clogs go off down the street.
      haunted: In the mirror a woman is combing her hair, and it comes away with the comb.
    scenery: {lattices: "Cut wedge-shaped, so that one can see out and cannot see in.", tablets: "The third has been turned to the wall.", stairs: "Every tread has an iron handle."}
    indoors: true
    level: 0
    look: timber
    tags: [okiya, geisha, pleasure quarter, music, kimono, floating world]
    neighbors: [Kabuki Theatre, Inn, Row House Alley]
    characters: [geisha, calico cat, servant, lady in white]
    objects: [mirror stand, shamisen, silk kimono, love letter, flask of sake, folding fan]
  - name: Dojo
    description: The bare floor is laid over buried jars, so that it booms underfoot. A weapon rack takes up one wall and a god shelf is fixed high on another. The windows are barred, and set too high for rivals to look in.
    life: Forty bare feet stamp together, and the shout makes the rafters buzz.
    background: A challenger who beats the head of the school may carry off its signboard. It has left the building once, for three days.
    moods:
      abandoned: Swallows nest on the god shelf, and the boards have cupped.
      snowbound: The shutters have been thrown open for midwinter training, and snow lies along the floor.
    scenery: {floor: "Wiped by hand so often that the knots stand proud.", shelf: "It holds a tiny shrine and two empty vases.", windows: "There are toeholds worn in the plaster outside."}
    indoors: true
    level: 0
    look: timber
    tags: [training hall, fencing school, kendo, martial arts, samurai, sensei]
    neighbors: [Swordsmith's Forge, Castle Gate, Bamboo Path]
    characters: [sword teacher, samurai, ronin]
    objects: [weapon rack, scroll of techniques, wooden sword, longbow, bandage]
  - name: Castle Gate
    description: Walls of huge unmortared stones curve up out of the moat like the side of a fan. The way in turns a right angle inside a square court, overlooked by loopholes. A palanquin rests under the guardhouse eaves.
    life: Retainers file through in stiff winged jackets, each showing a wooden pass.
    background: The lord must spend every second year at the shogun's capital. His wife and heir are never allowed to leave it.
    moods:
      abandoned: Lotus has choked the moat, and a pine is levering the corner stones apart.
      flooded: The moat has come in at the gate, and carp are circling the court.
      snowbound: The guards' spears wear oiled paper covers, and the snow muffles every footstep.
    scenery: {stones: "Each bears the mark of the vassal who had to drag it here.", loopholes: "Oblong for bows, round and triangular for guns.", moat: "Water chestnut is grown in it to tangle swimmers."}
    indoors: false
    level: 0
    look: town
    tags: [gatehouse, castle, moat, fortress, guards, walls]
    neighbors: [Arched Bridge, Audience Hall, Dojo, Granary]
    characters: [samurai, gatekeeper, horse]
    objects: [palanquin, barbed pole, travel permit, war banner, paper lantern]
  - name: Audience Hall
    description: A hundred mats stretch towards a dais one hand high, behind which a pine tree spreads across a wall of gold leaf. A sword stand has the alcove. The boards of the surrounding passage chirp when trodden on.
    life: Rows of shaved crowns are bowed to the floor while a secretary reads out the rice figures.
    background: Each retainer's mat is fixed by his stipend. The red tassels on the side panel show guests that armed men sit behind it.
    moods:
      abandoned: The mats have gone soft, and gold leaf lifts from the wall in flakes.
      night: The passage chirps once, and then for a long time does not.
      burnt: The painted pine has blistered black, and the mats are squares of white ash.
    scenery: {mats: "It is an insult to tread on the brocade edges.", dais: "There is a cushion on it, and a padded rest for one elbow.", boards: "Iron clamps underneath rub against their nails."}
    indoors: true
    level: 0
    look: timber
    tags: [throne room, palace, daimyo, shogun, court, castle, tatami]
    neighbors: [Castle Gate, Castle Keep, Zen Garden, Store Room]
    characters: [daimyo, samurai, sword teacher, ninja]
    objects: [sword stand, writing box, go board, folding fan, incense]
  - name: Castle Keep
    description: Stairs as steep as ladders climb round two pillars, each a whole tree. On the top floor a suit of samurai armour sits on its armour chest, facing a window that takes in every roof in the town.
    life: Kites wheel below the sill, and the wind hums in the gun ports.
    background: It shows five storeys from outside and has six. It was finished the year the wars ended, and has never been attacked.
    moods:
      abandoned: Bats hang in the stairwell, and a gilded fish has fallen from the roof ridge.
      haunted: Slow breathing comes from behind the armour's iron moustache.
      night: A tile shifts overhead, and a little mortar trickles past the window.
    scenery: {pillars: "Bound with iron hoops where they have begun to split.", stairs: "The top step is higher than the rest, to trip a stranger.", window: "Its bars are iron, plastered over to look like wood."}
    indoors: true
    level: 1
    look: timber
    tags: [tower, tenshu, donjon, castle, armoury, lookout]
    neighbors: [Audience Hall, Stairway]
    characters: [ninja, daimyo, samurai]
    objects: [samurai armour, armour chest, matchlock, war banner, throwing star, grappling hook]
  - name: Zen Garden
    description: Rocks stand in a bed of white gravel, placed so that one is always hidden by another. Beyond them a stone lantern leans over a koi pond, and a pine is held out across the water on crutches.
    life: A bamboo spout fills, tips and knocks on its stone.
    background: The largest rock was brought sixty miles wrapped in silk, with musicians walking in front.
    moods:
      abandoned: Moss has crossed the gravel, and the pine has begun to grow as it likes.
      snowbound: Each rock wears a white cap, and a cone of ropes keeps the weight off the pine.
      festive: Red rugs are spread under the cherry blossom, and poems flutter from the twigs.
    scenery: {rocks: "You count fourteen. From a step to the left it is a different fourteen.", gravel: "Crushed granite, sharp enough to hold a furrow.", pine: "Its longest branch has taken ninety years of wire and string."}
    indoors: false
    level: 0
    look: garden
    tags: [garden, rock garden, koi, cherry blossom, zen, temple]
    neighbors: [Audience Hall, Tea House, Bamboo Path]
    characters: [tea master, daimyo, fox, lady in white]
    objects: [stone lantern, koi pond, bamboo rake, bonsai, poem slip]
  - name: Tea House
    description: Mud walls flecked with straw enclose four and a half mats. The hatch is so small that every guest must enter on hands and knees. A hanging scroll in the alcove is the only ornament.
    life: Water murmurs over the charcoal with a sound like wind in pines.
    background: It is built to look like a poor man's hut, and cost more than the castle stables. Swords are left on a rack outside.
    moods:
      abandoned: A camellia twig has dried to wire in its bamboo vase.
      snowbound: White light comes through the paper, and a thread of snow has blown in at the hatch.
      flooded: The half mat has lifted, and turns slowly in the middle of the room.
    scenery: {walls: "Iron filings in the mud have rusted into spots like fireflies.", hatch: "Made from an old storm shutter.", alcove: "Its post is a crooked branch with the bark left on."}
    indoors: true
    level: 0
    look: timber
    tags: [teahouse, tea room, tea ceremony, chashitsu, matcha, hut]
    neighbors: [Zen Garden, Bamboo Path]
    characters: [tea master, geisha]
    objects: [hanging scroll, iron kettle, mended tea bowl, tea whisk, bowl of green tea, rice dumplings]
  - name: Shinto Shrine
    description: A vermilion torii stands before a hall of unpainted cypress, roofed with bark. Two stone foxes flank the steps, one with a key in its jaws. A bell rope as thick as an arm hangs over the offering box.
    life: A visitor claps twice, bows, and hurries back to work.
    background: The inner doors have not been opened in living memory. The priests believe that there is a mirror behind them.
    moods:
      abandoned: The torii has lost its paint, and cedar needles lie ankle deep.
      festive: Men in loincloths heave a gilded litter round the yard to the thud of a great drum.
      haunted: A line of small blue flames is coming through the torii, two by two.
    scenery: {torii: "The donor's name is on the back, with the price.", foxes: "Both wear red bibs, and one has a mended ear.", rope: "Black and shiny at the height of a hand."}
    indoors: false
    level: 0
    look: forest
    tags: [shrine, temple, torii, inari, kami, shinto, prayer]
    neighbors: [Bamboo Path, Row House Alley, Burial Ground]
    characters: [shrine maiden, fox, child]
    objects: [offering box, votive tablet, paper charm, broom, drum]
  - name: Bamboo Path
    filler: true
    description: Stems as thick as a thigh lean together high over a path edged with brushwood fencing. At the bend stands a knee-high stone statue of the guardian of travellers.
    life: The stems knock hollowly against each other.
    background: People run here in an earthquake, because the roots hold the ground together.
    moods:
      abandoned: New shoots have come up through the path and closed it to a squeeze.
    scenery: {stems: "One has been sliced through at a slant with a single stroke.", statue: "Pebbles are piled in its lap."}
    indoors: false
    level: 0
    look: forest
    tags: [bamboo, grove, path, forest, trail]
    neighbors: [Shinto Shrine, Zen Garden, Dojo, Tea House]
    characters: [fox]
    objects: [straw hat, throwing star]
  - name: Row House Alley
    filler: true
    description: One-room homes face each other across a drain covered with boards. The eaves almost meet, and bamboo washing poles bridge what is left.
    life: A bean curd seller is calling, and a quarrel passes from house to house through the walls.
    background: The landlord makes more from selling the contents of the privy to farmers than he does from the rent.
    moods:
      abandoned: The whole row has leaned over and come to rest on the one opposite.
    scenery: {boards: "The third one tips.", poles: "They are threaded through the sleeves, so no pegs are needed."}
    indoors: false
    level: 0
    look: village
    tags: [alley, nagaya, tenements, backstreet, lane]
    neighbors: [Merchant Street, Bathhouse, Shinto Shrine, Well]
    characters: [calico cat, child]
    objects: [wooden clogs, oiled umbrella]
characters:
  - name: samurai
    description: A neat man with a shaved crown and an oiled topknot. There is ink on the finger that rests against his sword guard.
    persona: My ancestor took three heads in one morning. I audit the charcoal. If my lord asks for my life he shall have it, and the accounts will be found in order.
    topics: {sword: "I have drawn it every week for twenty years, to oil it.", stipend: "Fifty bales, and owed to the rice merchant until the year after next.", honour: "It consists mostly of being early."}
    emoji: ⚔️
    stays: [night]
    carrying: [travel permit]
    wielding: [katana]
  - name: daimyo
    article: the
    description: A pale man in sleeves so stiff that he seems to have been folded. He speaks softly, and the room leans in.
    persona: I rule ninety villages and have seen the four that lie on the highway. My food is tasted so often that I have never had it hot. One of my household reports to the shogun, and I try to give him little to write.
    topics: {shogun: "When he hears that I have saved any money, he honours me with a river to embank.", heir: "If I die without one, two thousand men are masterless by nightfall.", castle: "I need written permission to mend a wall."}
    emoji: 🏯
    carrying: [folding fan, lacquer pillbox]
  - name: ronin
    description: His crown has grown out in bristles, and the crest has been unpicked from his coat. He uses a toothpick to suggest that he has eaten.
    persona: My clan was abolished by a letter four lines long. I paste umbrellas now, indoors, where it cannot be seen. There is a man in this town whom I have walked three years to meet.
    topics: {revenge: "It is properly registered with the magistrate. I have the receipt.", master: "He wrote his last poem with a steady hand. I held the inkstone.", sword: "The long one is at the pawnshop. The short one is enough."}
    emoji: 🗡️
    carrying: [oiled umbrella]
    wearing: [straw raincoat]
    wielding: [wakizashi]
  - name: ninja
    description: A small, forgettable woman in a farmer's dark blue jacket. The hems are tied close, and nothing about her rustles.
    persona: I sell medicines from door to door, and you have seen me twice already. Most of the work is lying above a ceiling, listening to men discuss lunch. If I ever have to fight, I have done it badly.
    topics: {castle: "Go in on a wet night, when the dogs are under the floor.", disguise: "Carry something heavy and look tired.", time: "Look at a cat's pupils. A needle is noon."}
    emoji: 🥷
    stays: [night]
    carrying: [throwing star, grappling hook]
  - name: geisha
    description: Her face is white to the hairline, with two points of bare skin left at the nape. Her left fingertips are grooved by the strings.
    persona: I know two hundred songs and how to lose at any drinking game. Gentlemen forget that I have ears once the third flask comes. In four more years I shall own the clothes I stand in.
    topics: {shamisen: "The skin splits in wet weather, always before an important party.", guests: "I never repeat a word. I may sometimes choose a song.", hair: "It is dressed every six days, and I sleep with my neck on a block."}
    emoji: 🪭
    stays: [night]
    carrying: [shamisen]
    wearing: [silk kimono, tortoiseshell hairpin]
  - name: swordsmith
    description: An old man in white, freckled with burns. His right eye has clouded from fifty years of looking into the fire.
    persona: I pour cold water over myself before I light the charcoal. Of every three blades, one cracks in the trough, and I hear it in my sleep. These days I pay for the swords by making kitchen knives.
    topics: {steel: "Hard for the jacket and soft for the heart.", blade: "That one I would not sign. It wants to cut too much.", apprentice: "He has been chopping charcoal for three years and is getting the idea."}
    emoji: 🔨
    carrying: [whetstone, hammer]
  - name: sword teacher
    description: A grey-haired woman with her sleeves corded back. She stands quite loosely, and is always just out of reach.
    persona: My father had no sons, so the school pretends that my husband runs it. I knew which knee you favour before you had your sandals off. Sweep the floor for a month and we shall see.
    topics: {training: "A thousand cuts before breakfast. The last ten are the useful ones.", naginata: "Swordsmen forget that they have shins.", scroll: "It lists the names of the secrets. The secrets are not written down."}
    emoji: 🥋
    wielding: [naginata]
  - name: innkeeper
    description: A round, quick woman with the blackened teeth of a wife, who can kneel, slide a door and price a guest in one movement.
    persona: Two meals, a bath and a quilt, and I wake you at the hour of the tiger. I judge people by the state of their sandals. The walls are paper, so kindly have your secrets in writing.
    topics: {guests: "The pilgrim in the end room has a swordsman's calluses.", permit: "They comb out a woman's hair at the barrier, to see if it matches the description.", supper: "Pickles, soup and whatever the river gave."}
    emoji: 🏮
    carrying: [guest register]
  - name: rice merchant
    description: He wears the plain brown cotton that the law requires of his class. When it falls open, the lining is crimson silk.
    persona: I rank below the peasants, and half the castle owes me money. I buy rice that has yet to be planted and sell it before it is cut. I bow very low, which gives me time to calculate.
    topics: {rice: "The price comes over the hills by flag, faster than a horse.", debts: "One cannot sue a lord. One can only be slow with the next loan.", fire: "I keep a whole spare shop, ready cut, in a timber yard."}
    emoji: 🧮
    carrying: [abacus, gold koban]
  - name: kabuki actor
    description: A man of fifty with shaved eyebrows and a purple cloth over his forelock. He walks with his knees together even off the stage.
    persona: I have been a princess of sixteen for thirty-four years. Ladies come to see me to learn how it is done. The white paint is killing me, but nothing else takes the light so well.
    topics: {play: "It starts at dawn, and I die at about four.", name: "I am the fifth to bear it. The fourth is still alive, and sends notes.", ghost: "We all visit her grave before we play her. One company didn't."}
    emoji: 🎭
    carrying: [playbill, demon mask]
  - name: tea master
    description: A shaven-headed widow in a grey robe, who sets each thing down as though parting from a friend.
    persona: I boil water and make tea, and I am still learning. Enemies sit knee to knee in my room because there is no space to do otherwise. This meeting will never happen again, so please attend to it.
    topics: {tea: "Turn the bowl twice, and finish with a small noise.", bowl: "It was worth a horse before it broke. Now it is worth a farm.", garden: "Sweep it perfectly, then shake one branch."}
    emoji: 🍵
    carrying: [tea whisk]
  - name: shrine maiden
    description: A girl in a white jacket and wide scarlet trousers, her hair tied back in a sleeve of paper.
    persona: I dance for the god in the morning and sell charms in the afternoon. He likes fried bean curd and dislikes anything to do with funerals. Please walk at the side of the path, because the middle is his.
    topics: {fox: "She only carries the messages. It is still wise to be polite.", charm: "It lasts a year. Then bring it back and we burn it.", festival: "We take the god round the town and give him a good shaking."}
    emoji: ⛩️
    carrying: [paper charm]
  - name: noodle seller
    description: A bow-legged man with a towel round his head and a dent in one shoulder from carrying his entire shop.
    persona: Sixteen coppers a bowl, the same as in my grandfather's day. I feed firemen, gamblers and people climbing out of other people's windows. Slurp, or I shall think there is something wrong with it.
    topics: {noodles: "Eight parts buckwheat to two of flour.", customers: "One last week had no face. Paid, though.", bridge: "Stand here a day and the whole country goes past."}
    emoji: 🍜
    stays: [night]
    carrying: [bowl of soba, chopsticks]
  - name: calico cat
    description: White, ginger and black, with a tail like a chrysanthemum bud and a collar of red crepe.
    persona: She washes one ear with a raised paw, and appears to be beckoning.
    speaks: false
    emoji: 🐈
    stays: [night]
    carrying: []
  - name: fox
    description: A thin red vixen with black stockings, sitting exactly as the stone ones do.
    persona: She looks you over as though she might remember your face and use it later.
    speaks: false
    emoji: 🦊
    stays: [abandoned, night]
    carrying: []
  - name: lady in white
    article: the
    description: Her robe is crossed right over left, as for burial. Wet hair hangs to her waist, and below the knee she fades to nothing.
    persona: There were ten dishes in the set, and they were in my care. I count them every night and I get as far as nine. The master had the tenth in his sleeve the whole time.
    topics: {dishes: "Seven. Eight. Nine. Let me begin again.", well: "From the bottom, the sky is just the size of a plate.", master: "I refused him twice. He was very calm about it."}
    emoji: 👻
    nature: spirit
    comes: [haunted]
    carrying: [blue dish]
objects:
  - {name: edict board, description: "Planks brushed with black characters, which stand in relief where the bare wood has weathered away.", affordances: [], size: large, emoji: 🪧, text: "Honour your parents. Do not gamble. Whoever names a fire-raiser shall have thirty pieces of silver."}
  - {name: noodle stall, description: "Two tall cabinets joined by a shoulder pole, under a chequered roof with a wind chime.", affordances: [surface], size: large, emoji: 🍜, contents: [bowl of soba, chopsticks]}
  - {name: bowl of soba, description: "Grey buckwheat noodles in dark broth, with a pinch of sliced leek.", affordances: [gettable, food], size: small, emoji: 🍜, fresh: true}
  - {name: chopsticks, description: "A pair in red lacquer, worn black at the tips.", affordances: [gettable], size: tiny, emoji: 🥢, article: some}
  - {name: oiled umbrella, description: "Forty bamboo ribs under brown paper, with a shop's name on it to shame the borrower.", affordances: [gettable], size: medium, emoji: ☂️, properties: {smell: "Seed oil and sour persimmon."}}
  - {name: travel permit, description: "A sheet folded narrow, with a black seal at the foot.", affordances: [gettable], size: tiny, emoji: 📜, text: "The bearer is known to this temple and travels to pray. Should he die on the road, bury him there. You need not write."}
  - {name: straw raincoat, description: "A shaggy cape that makes its wearer look like a small haystack.", affordances: [gettable, wearable], size: medium, emoji: 🌾}
  - {name: paper lantern, description: "A spiral of bamboo in a paper skin. It folds flat round its candle spike.", affordances: [gettable], size: small, emoji: 🏮, properties: [light]}
  - {name: fire bell, description: "Green bronze, with a mallet on a string. Single strokes mean far off, and a scraping means next door.", affordances: [], size: medium, emoji: 🔔}
  - {name: money chest, description: "Elm under so much iron strapping that little wood shows. It has wheels, for leaving in a hurry.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [gold koban, debt book]}
  - {name: gold koban, description: "A thin oval coin ridged like a floor mat. It would keep a man in rice for a year.", affordances: [gettable], size: tiny, emoji: 🪙}
  - {name: debt book, description: "A long ledger of paper so tough that it can be thrown down a well in a fire and dried afterwards.", affordances: [gettable], size: small, emoji: 📒, text: "To the castle, four thousand in gold. Received in return, permission to use a surname."}
  - {name: abacus, description: "Sharp-edged boxwood beads on rods of smoked bamboo.", affordances: [gettable], size: small, emoji: 🧮}
  - {name: woodblock print, description: "Travellers run for shelter under rain cut as fine as hair. It costs about the same as a bowl of noodles.", affordances: [gettable], size: small, emoji: 🖼️}
  - {name: wooden clogs, description: "Slabs of paulownia, each on two tall teeth. One thong has been mended with a strip of towel.", affordances: [gettable, wearable], size: small, emoji: 🩴, article: some}
  - {name: rice dumplings, description: "Four on a skewer, scorched and sticky with sweet soy.", affordances: [gettable, food], size: tiny, emoji: 🍡, fresh: true, article: some}
  - {name: iron kettle, description: "Cast with a skin of small knobs called hailstones. Slips of iron inside make it sing.", affordances: [gettable], size: medium, emoji: 🫖, properties: [vessel]}
  - {name: futon cupboard, description: "Deep enough for six quilts, or for five quilts and a listener.", affordances: [container], size: large, emoji: 🛏️, properties: [openable], contents: [futon, cotton yukata]}
  - {name: futon, description: "A wadded cotton mattress, folded in three and pressed thin by travellers.", affordances: [gettable], size: medium, emoji: 🛏️}
  - {name: guest register, description: "Soft pages sewn down one side, every line in a different hand.", affordances: [gettable], size: small, emoji: 📖, text: "Two pilgrims. A poet, who offered a verse in payment. A medicine seller, whose bedding was not slept in."}
  - {name: rice ball, description: "Pressed into a triangle round a salt plum and wrapped in bamboo sheath.", affordances: [gettable, food], size: tiny, emoji: 🍙, fresh: true}
  - {name: flask of sake, description: "A stoppered stoneware bottle, lent by the wine shop and never taken back.", affordances: [gettable, drink], size: small, emoji: 🍶}
  - {name: cedar bathtub, description: "Chest deep and hooped with plaited bamboo, with a ledge inside to sit on.", affordances: [], size: huge, emoji: 🛁, properties: [source, seat]}
  - {name: bran bag, description: "A little red cotton pouch of rice bran, for scrubbing the face.", affordances: [gettable], size: tiny, emoji: 🧼}
  - {name: cotton yukata, description: "A light robe with a pattern of white dragonflies on indigo.", affordances: [gettable, wearable], size: small, emoji: 👘}
  - {name: box bellows, description: "A long cedar case whose piston is packed with badger fur. It blows on both the push and the pull.", affordances: [], size: large, emoji: 💨, properties: [lever], article: some}
  - {name: quenching trough, description: "Long and narrow. A blade goes into it straight and comes out curved.", affordances: [], size: large, emoji: 💧, properties: [source]}
  - {name: unsigned blade, description: "Bare steel with a temper line like breaking surf. The place for the maker's name is blank.", affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: whetstone, description: "A slab the colour of egg yolk, as smooth as skin.", affordances: [gettable], size: small, emoji: 🪨}
  - {name: katana, description: "A long sword in a black scabbard, its hilt bound with silk over ray skin.", affordances: [gettable, weapon], size: medium, emoji: ⚔️}
  - {name: wakizashi, description: "The shorter sword of the pair, which stays in the sash even indoors.", affordances: [gettable, weapon], size: small, emoji: 🗡️}
  - {name: revolving stage, description: "A disc of boards ten paces across, turned by men in the cellar. One half is a palace and the other a marsh.", affordances: [], size: huge, emoji: 🎭}
  - {name: demon mask, description: "A horned woman with gilded teeth. Tilted down, she seems to be weeping.", affordances: [gettable, wearable], size: small, emoji: 👹}
  - {name: playbill, description: "The brush strokes are fat and leave no gaps, in the hope that the house will be the same.", affordances: [gettable], size: small, emoji: 📃, text: "The Loyal Wife of the Willow Embankment, in eleven acts. Seven quick changes. Real water."}
  - {name: wooden clappers, description: "Two bars of white oak, sawn from the same log so that they agree.", affordances: [gettable], size: small, emoji: 🪵, article: some}
  - {name: bento box, description: "Black lacquer in two tiers, tied up in a square of cloth.", affordances: [gettable, container], size: small, emoji: 🍱, properties: [openable], contents: [rice ball, chopsticks]}
  - {name: folding fan, description: "It opens on a silver moon among autumn grasses.", affordances: [gettable], size: small, emoji: 🪭}
  - {name: mirror stand, description: "A disc of polished bronze tilts on a lacquer easel above a powder-dusted tray.", affordances: [surface], size: medium, emoji: 🪞, contents: [tortoiseshell hairpin, comb]}
  - {name: tortoiseshell hairpin, description: "Clear as honey and as long as a hand, with a coral bead.", affordances: [gettable, wearable], size: tiny, emoji: 📍}
  - {name: shamisen, description: "Three silk strings on a long neck, with an ivory plectrum tucked beneath them.", affordances: [gettable], size: medium, emoji: 🪕, properties: {sound: "The lowest string buzzes, as it is meant to."}}
  - {name: silk kimono, description: "Dove grey at the shoulder, deepening to a hem where plovers fly over waves.", affordances: [gettable, wearable], size: medium, emoji: 👘}
  - {name: love letter, description: "A yard of thin paper, folded into a knot.", affordances: [gettable], size: tiny, emoji: 💌, text: "I cannot raise the money. Be at the bridge when the dawn bell rings, and wear shoes that you can walk in."}
  - {name: weapon rack, description: "Pegs of dark oak, with the lightest weapons lowest, for the children.", affordances: [surface], size: large, emoji: 🎋, contents: [wooden sword, naginata, longbow]}
  - {name: wooden sword, description: "Red oak, dented all along one edge.", affordances: [gettable, weapon], size: medium, emoji: 🪵}
  - {name: naginata, description: "A curved blade on a shaft taller than a man, brought to the house as part of a dowry.", affordances: [gettable, weapon], size: medium, emoji: 🔱}
  - {name: longbow, description: "Seven feet of layered bamboo, with the grip well below the middle.", affordances: [gettable, weapon], size: medium, emoji: 🏹}
  - {name: scroll of techniques, description: "Little ink figures fence along it, some of them with wings and long noses.", affordances: [gettable], size: small, emoji: 📜, text: "Swallow Turning. Moon on Water. Leaving by the Back Gate. The rest is by word of mouth."}
  - {name: palanquin, description: "A lacquered box slung under one great beam, with a strap inside for the passenger to cling to.", affordances: [], size: large, emoji: 🛖, properties: [seat]}
  - {name: barbed pole, description: "Its hooks are twisted into a swordsman's sleeves, so that he can be arrested undamaged.", affordances: [gettable, weapon], size: medium, emoji: 🪝}
  - {name: war banner, description: "A tall strip of silk with three oak leaves in a ring. The creases are a century old.", affordances: [gettable], size: medium, emoji: 🎌}
  - {name: sword stand, description: "A pair of antlers on a lacquer base, sprinkled with gold dust.", affordances: [surface], size: large, emoji: 🦌, contents: [katana, wakizashi]}
  - {name: writing box, description: "The lid is inlaid with a bridge in lead and pearl shell. It has a small brass lock.", affordances: [gettable, container], size: medium, emoji: 🖌️, properties: [openable], contents: [ink brush, poem slip]}
  - {name: ink brush, description: "Weasel hair in a bamboo stem, licked to a point.", affordances: [gettable], size: tiny, emoji: 🖌️}
  - {name: go board, description: "A block of yellow wood on four legs. The game is half played, and white is in trouble.", affordances: [], size: medium, emoji: ⚫}
  - {name: lacquer pillbox, description: "Five tiny trays on a cord, with a toggle carved like a sleeping rat.", affordances: [gettable], size: tiny, emoji: 💊}
  - {name: samurai armour, description: "Hundreds of iron scales laced with orange silk, under a helmet with a crescent moon.", affordances: [gettable, wearable], size: medium, emoji: 🛡️, article: some}
  - {name: armour chest, description: "Black, with shoulder straps and the character for 'front' on its front.", affordances: [container], size: large, emoji: 🧳, properties: [openable], contents: [gold koban, war banner]}
  - {name: matchlock, description: "An eight-sided barrel inlaid with a silver dragon, and a coil of cord for the match.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: throwing star, description: "Four points of thin iron, blackened with burnt silk.", affordances: [gettable, weapon], size: tiny, emoji: ✴️}
  - {name: grappling hook, description: "Three claws bound in rag, on a line plaited with hair.", affordances: [gettable], size: small, emoji: 🪝}
  - {name: stone lantern, description: "Granite, on three legs, with a cap as broad as a farmer's hat.", affordances: [], size: large, emoji: 🏮, properties: [light]}
  - {name: koi pond, description: "Dug in the shape of the character for 'heart', and deeper than it looks.", affordances: [], size: huge, emoji: 🐟, properties: [source]}
  - {name: bamboo rake, description: "Seven wide teeth. It is pulled walking backwards.", affordances: [gettable], size: medium, emoji: 🧹}
  - {name: bonsai, description: "A juniper two hands high, bent by a gale that it has never felt.", affordances: [gettable], size: medium, emoji: 🪴, fresh: true}
  - {name: poem slip, description: "A stiff, narrow card clouded with blue.", affordances: [gettable], size: tiny, emoji: 🔖, text: "First frost. The gatekeeper's cough has moved indoors."}
  - {name: hanging scroll, description: "A circle made in one breath, with a few characters beside it.", affordances: [], size: medium, emoji: 📜, text: "Sit down and drink your tea."}
  - {name: mended tea bowl, description: "Black, lopsided and light in the hand, with a seam of gold running through it.", affordances: [gettable], size: small, emoji: 🥣, properties: [vessel]}
  - {name: tea whisk, description: "One joint of bamboo, split into eighty curling tines.", affordances: [gettable], size: tiny, emoji: 🎋}
  - {name: bowl of green tea, description: "Three mouthfuls of bitter froth, as bright as pond weed.", affordances: [gettable, drink], size: small, emoji: 🍵, fresh: true}
  - {name: offering box, description: "A chest with a slatted top, angled so that coins go in and fingers do not.", affordances: [container], size: large, emoji: 🪙, properties: [openable], contents: [string of coppers, paper charm]}
  - {name: string of coppers, description: "Ninety-six square-holed coins on a straw cord. By custom it passes for a hundred.", affordances: [gettable], size: small, emoji: 🪙}
  - {name: votive tablet, description: "A little board with a horse painted on it, in place of a real one.", affordances: [gettable], size: small, emoji: 🐎, text: "I swear to give up dice for five years, except at New Year."}
  - {name: paper charm, description: "A strip stamped in red, for pasting over a door against fire and the dead.", affordances: [gettable], size: tiny, emoji: 🧧}
  - {name: blue dish, description: "Thin porcelain painted with chrysanthemums. It is always wet.", affordances: [gettable], size: small, emoji: 🍽️}
