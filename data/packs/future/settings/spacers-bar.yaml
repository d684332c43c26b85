setting:
  name: Spacers' Bar
  description: A dockside tavern for ships' crews of every kind.
  entrance: Bar Doorway
  near: [spaceport, space-station]
  keys: {cellar keycard: It is sticky and has been used to slice limes., cloakroom token: A numbered washer on a loop of wire., ignition key: It was left against a bar bill and never redeemed.}
  doors: {salvaged hatch: It still bears the name of its ship., padded door: Studded vinyl covers a core of armour plate.}
  themes: [a spacers' bar, a space cantina, an alien bar, a dive bar on a space station, a smugglers' tavern in a spaceport, the last pub before deep space, a saloon on a mining asteroid, a bounty hunters' hangout, a sci-fi cocktail lounge, hiring a pilot with no questions asked, a robot bartender, a space truckers' roadhouse, an izakaya in orbit, a card game with a starship as the stake, a space pirates' drinking den, an empty cantina on a dead moon]
  loose: [a diner on an asteroid, an alien nightclub, a spacers' hostel, a mercenary guild hall]
locations:
  - name: Bar Doorway
    description: The bell of a rocket engine has been set on its side to make a porch. A tube sign is wired above it, and the step is worn bright by magnetic soles.
    life: Bass thumps through the plating, and a crew just paid off is counting its money.
    background: It stands two hundred paces from the berths, which is as far as most can walk after a year without weight.
    moods: {abandoned: Closure notices from three governments overlap on the hatch., night: The sign lays a pink stain across the deck.}
    scenery: {porch: It magnifies whatever is said in it., step: It tugs at your eyelets.}
    indoors: true
    look: steel
    tags: [entrance, doorway, bar, cantina, dockside]
    neighbors: [Weapons Check, Airlock, Service Alley]
    characters: [bouncer, cargo handler]
    objects: [tube sign, bench, glow stick, oxygen bottle]
  - name: Weapons Check
    description: A scanner arch fills a short lobby, next to a hatch with a steel sill. The gun locker stands behind it, under a shelf of helmets.
    life: A small customer is handing over her seventh knife.
    background: The rule dates from the night the outer wall was holed. The patch is framed.
    moods: {abandoned: A dozen helmets were never called for., burnt: The power packs have cooked off and bulged the locker.}
    scenery: {arch: Its buzzer has been muffled with a sock., helmets: Not all are for one head.}
    indoors: true
    look: steel
    tags: [cloakroom, weapons, lobby, security, check]
    neighbors: [Bar Doorway, Taproom]
    characters: [bouncer, bounty hunter]
    objects: [gun locker, house rules, helmet, torch]
  - name: Taproom
    description: The bar counter is the wing of a shuttle, with the flaps still on. Crew patches cover the ceiling, and bottles are clipped in racks according to whom they would poison.
    life: Six languages are being shouted over the hiss of the taps.
    background: A ship's bell is rung for each vessel posted overdue, and the house stands a round.
    moods: {abandoned: The glasses have dried to rings of coloured crystal., festive: A crew given up for lost is being carried round the room.}
    scenery: {patches: Those sewn on upside down did not come back., bottles: One is kept in a lead sleeve.}
    indoors: true
    look: steel
    tags: [bar, taproom, cantina, saloon, pub, drinks]
    neighbors: [Weapons Check, Back Booths, Bandstand, Keg Passage]
    characters: [landlady, robot bartender, freighter captain, overdue pilot]
    objects: [bar counter, ship's bell, tab book, salted crickets]
  - name: Back Booths
    description: High-backed couches from a troopship make a row of dim stalls. Each has a table with a hush field set in it, and a view of the door.
    life: Lips move in every booth without a sound.
    background: More freight is fixed here than at the shipping exchange.
    moods: {abandoned: Foam has burst from the seats., haunted: The end cushion sinks and the hush field clicks on.}
    scenery: {couches: The ones facing the door are far more worn., table: There is a scorch on its underside.}
    indoors: true
    look: carpet
    tags: [booths, snug, deals, smugglers, corner]
    neighbors: [Taproom, Card Room, Hiring Corner]
    characters: [freighter captain, bounty hunter, overdue pilot]
    objects: [hush field, layered cocktail, sealed parcel, data chip]
  - name: Bandstand
    description: A cargo lift stuck a yard above the floor serves as a stage. Mesh protects it from the audience, and a jukebox is chained to one of the rams.
    life: Couples in heavy boots are clanking through a slow number.
    background: Songs arrive with the ships, so the newest is eleven years old.
    moods: {abandoned: A set list curls on the boards., festive: The gravity has been turned down for dancing.}
    scenery: {mesh: A boot is wedged in it., rams: They sink an inch during every drum solo.}
    indoors: true
    look: steel
    tags: [stage, band, music, dance floor, jukebox]
    neighbors: [Taproom, Keg Passage]
    characters: [landlady, cat]
    objects: [jukebox, coolant horn, lidded beer, music player]
  - name: Hiring Corner
    description: A job board covers the wall beside a thick little porthole. Kitbags have rubbed a dark line along the panelling below.
    life: Hands without ships make one drink last and watch the berths.
    background: A cup placed upside down means that you will go anywhere.
    moods: {abandoned: The same few cards offer places on ships now scrapped., night: Docking lights sweep the wall at intervals.}
    scenery: {porthole: Foreheads have left a greasy patch on it., panelling: Messages for old shipmates are tucked in the seams.}
    indoors: true
    look: steel
    tags: [jobs, hiring, crew, bounties, noticeboard]
    neighbors: [Taproom, Back Booths]
    characters: [freighter captain, bounty hunter, pilot]
    objects: [job board, wanted notice, kitbag, flight jacket]
  - name: Card Room
    description: Copper foil lines a windowless room to keep out signals. A card table takes up the middle, under a plumb line that shows whether the gravity has been tampered with.
    life: Five players sit very still, and one is slowly changing colour.
    background: One tug has changed hands here fourteen times without leaving her berth.
    moods: {abandoned: Five hands lie face down under the dust., haunted: A card is dealt to the empty chair and picked up.}
    scenery: {foil: A pinhole has been circled and taped over., plumb line: It hangs true at present.}
    indoors: true
    look: carpet
    tags: [cards, gambling, back room, dice, poker]
    neighbors: [Back Booths, Keg Passage]
    characters: [freighter captain, landlady]
    objects: [card table, ship's title, pack of cards, credit chip]
  - name: Still Room
    description: A vacuum still is plumbed straight through the outer hull. Vats of algae mash stand round it, and the house safe is welded to a frame behind them.
    life: The vats blip, and a clear thread runs into a can.
    background: On the port's plans this is a ballast tank.
    moods: {abandoned: Green crust has overflowed the vats and hardened., flooded: You are shin deep in weak beer.}
    scenery: {vats: They are labelled COOLANT., hull: It is cold enough to chill the bottles stacked against it.}
    indoors: true
    level: -1
    look: steel
    tags: [cellar, still, brewery, moonshine, kegs]
    neighbors: [Keg Passage, Storeroom]
    characters: [landlady, robot bartender, cat]
    objects: [vacuum still, house safe, bar apron, flask of moonshine]
  - name: Keg Passage
    filler: true
    description: Empty kegs are netted along a passage thick with graffiti. It narrows at a bend.
    life: The music comes through as a buzz in the kegs.
    background: It is known as the captain's exit.
    moods: {abandoned: The nets have given way.}
    scenery: {kegs: They have travelled further than most people., graffiti: An orbit has been calculated and rudely corrected.}
    indoors: true
    look: steel
    tags: [passage, back way, corridor, kegs, graffiti]
    neighbors: [Taproom, Washroom, Service Alley]
    characters: [cat]
    objects: [fire extinguisher, pry bar]
characters:
  - {name: landlady, description: A grey ex-engineer with a steel forearm that ends in a bottle opener., persona: I bought this place with the compensation. I hold post for three hundred ships. I give credit as far as the next planet., topics: {tabs: One man's has run ninety years. He has aged four., bell: Don't touch it unless you mean it.}, emoji: 🦾, carrying: [tab book], wearing: [bar apron]}
  - {name: robot bartender, nature: machine, description: A former surgical unit that slides along a ceiling rail with a glass in each of five hands., persona: My measures are exact. I know the lethal dose for sixty species. I stop one short., topics: {drinks: State your blood chemistry and whether you want ice., gossip: I retain nothing. A tip may refresh the cache.}, emoji: 🤖, stays: [abandoned, night], carrying: [layered cocktail]}
  - {name: bouncer, description: A slab-shaped alien from a heavy world who moves with great care among the furniture., persona: At home I am thought delicate. I lift people outside. I have never had to put one down hard., topics: {weapons: In the locker. Claws get corks., trouble: It starts when the ore boats pay off.}, emoji: 🦏, stays: [night], carrying: [hand scanner]}
  - {name: freighter captain, description: A lean woman with a visor-shaped tan and her boots on the opposite seat., persona: My ship is better than she looks. I take half in advance. I don't open the boxes., topics: {passage: I lift at six with you or without., customs: We have an understanding and a false floor.}, emoji: 🧑‍🚀, stays: [night], carrying: [ship's title], wearing: [flight jacket]}
  - {name: bounty hunter, description: A mild-looking man with an empty holster and a glass of water., persona: Most of my work is waiting. Everyone comes through here in the end. You may relax as I have already checked., topics: {bounties: Mainly people behind on their engines., holster: I feel the draught.}, emoji: 🕵️, carrying: [wanted notice], wearing: [armoured vest]}
  - {name: overdue pilot, nature: spirit, comes: [haunted], description: A young woman in an antique flight suit with frost on her lashes., persona: I said I'd be back for that drink. It was a longer way round than I thought. I heard the bell from out there., topics: {ship: She is still on course., patch: "Would you turn mine the right way up?"}, emoji: 👻, carrying: [crew patch]}
objects:
  - {name: tube sign, description: Bent glass in the shape of a rocket diving into a tumbler., affordances: [], size: large, emoji: 🍸, properties: [device], text: "THE LAST BURN. Air free with any purchase."}
  - {name: gun locker, description: Forty numbered pigeonholes behind a steel grille., affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [laser pistol, stun pistol, boot knife]}
  - {name: boot knife, description: A ceramic blade with a cloakroom ticket round the hilt., affordances: [gettable, weapon], size: small, emoji: 🔪}
  - {name: house rules, article: some, description: They are engraved on a piece of armour plate., affordances: [], size: medium, emoji: 🪧, text: "No guns. No mind reading. No hatching. Shared minds pay per body."}
  - {name: bar counter, description: Heat tiles along its edge are stained with the rings of glasses., affordances: [surface], size: huge, emoji: 🍻, contents: [lidded beer, earth whisky, crew patch]}
  - {name: ship's bell, description: The top of an oxygen tank hung with a plaited lanyard., affordances: [], size: medium, emoji: 🔔, properties: {sound: One long note that stops all talk.}}
  - {name: tab book, description: It is kept on paper so that it cannot be hacked., affordances: [gettable], size: small, emoji: 📒, text: "Mate of the Slow Patience, 41 beers and a table. Due back in six years."}
  - {name: salted crickets, article: some, description: A foil bag puffed tight by the low pressure., affordances: [gettable, food], size: tiny, emoji: 🦗}
  - {name: lidded beer, description: A faintly green pint in a mug with a magnet in its base., affordances: [gettable, drink], size: small, emoji: 🍺, fresh: true}
  - {name: earth whisky, article: some, description: A real glass bottle with its level marked and dated., affordances: [gettable, drink], size: small, emoji: 🥃}
  - {name: crew patch, description: An embroidered tortoise riding a flame., affordances: [gettable], size: tiny, emoji: 🐢}
  - {name: hush field, description: A brass dome with a slot for coins and a five-minute dial., affordances: [], size: small, emoji: 🔇, properties: [device]}
  - {name: layered cocktail, description: Seven coloured bands that change places every minute., affordances: [gettable, drink], size: small, emoji: 🍹, fresh: true}
  - {name: jukebox, description: It holds every song from forty worlds and one button is worn blank., affordances: [], size: large, emoji: 🎶, properties: [device]}
  - {name: coolant horn, description: Two yards of coiled reactor pipe with a pair of mouthpieces., affordances: [gettable], size: medium, emoji: 🎺}
  - {name: job board, description: Cards are held to a steel sheet with bits of speaker magnet., affordances: [], size: large, emoji: 📌, text: "Engineer wanted, own suit. Cook wanted, urgently. Fourth hand for ice run, must not whistle."}
  - {name: wanted notice, description: A plastic sheet on which a face slowly turns., affordances: [gettable], size: small, emoji: 📄, text: "8,000 credits for information. May since have moulted."}
  - {name: kitbag, description: Packed to exactly twelve kilos with five ships' names crossed out on it., affordances: [gettable, container], size: medium, emoji: 🎒, contents: [family hologram, multitool]}
  - {name: card table, description: A round hatch cover with a grey blanket stretched over it., affordances: [surface], size: large, emoji: 🃏, contents: [gyro dice, pack of cards]}
  - {name: gyro dice, article: some, description: A pair of steel cubes that will settle even in free fall., affordances: [gettable], size: tiny, emoji: 🎲}
  - {name: ship's title, description: A thin metal plate much scratched from being slid across tables., affordances: [gettable], size: small, emoji: 📜, text: "The bearer owns one light freighter, together with her debts."}
  - {name: vacuum still, description: A coil and a tap with empty space doing the work of a fire., affordances: [], size: large, emoji: ⚗️, properties: [device]}
  - {name: house safe, description: The armoured case of a flight recorder with a dial added., affordances: [container], size: medium, emoji: 🔐, properties: [openable], contents: [credit chip, earth whisky]}
  - {name: bar apron, description: Acid-proof cloth that has been put to the test., affordances: [gettable, wearable], size: small, emoji: 🥼}
