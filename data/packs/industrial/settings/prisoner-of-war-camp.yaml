setting:
  name: Prisoner of War Camp
  description: A compound of wooden huts and barbed wire, where captured servicemen wait out a world war.
  entrance: Main Gate
  near: []
  keys: {copied key: Cut from a table knife after an impression in soap., guard's key: Heavy and black on a plaited lanyard., cooler key: As long as a hand and always cold.}
  doors: {wire gate: A timber frame laced corner to corner with barbs., barred hut door: The beam that shuts it is on the outside.}
  themes: [a prisoner of war camp, a POW camp, the Great Escape, a Stalag in 1943, digging an escape tunnel under the wire, captured airmen, Colditz, an Oflag for officers, German prisoners in a camp in Canada, a First World War prison camp, an escape committee, Stalag Luft III, Italian prisoners of war in 1944, an informer in the barracks, waiting for Red Cross parcels, barbed wire and watchtowers in wartime]
  loose: [a civilian internment camp, a Siberian labour camp, a displaced persons camp in 1946, a Civil War prison stockade]
locations:
  - name: Main Gate
    description: Two gates stand one behind the other in a double fence, with coils heaped between. A warning notice is nailed up in two languages, beside the rack for the guards' probing rods.
    life: The ration cart is being stabbed all over before it may leave.
    background: The site was chosen for its distance from any frontier.
    moods: {abandoned: Both gates stand open and sunk in the sand., snowbound: Every barb carries its own white tuft.}
    scenery: {fence: It is nine feet high and leans inward., rack: The rods are bright at the tips.}
    indoors: false
    look: camp
    tags: [gate, wire, fence, guards, camp]
    neighbors: [Roll Call Ground, Office, Woods, Cooler]
    characters: [camp guard, commandant]
    objects: [warning notice, handcart, probing rod, lantern]
  - name: Roll Call Ground
    description: A square of trampled grey sand lies among the stumps of a cleared forest. Goalposts stand at either end, and a vaulting horse has been left rather near the wire.
    life: Men stand in fives, shuffling just enough to spoil the count.
    background: The sand underneath is bright yellow, which is a great nuisance.
    moods: {abandoned: Young pines stand in rows of their own., haunted: There is one more shadow than there are men to cast them.}
    scenery: {stumps: Most have been dug at for fuel., goalposts: Internationals are played here weekly.}
    indoors: false
    look: camp
    tags: [roll call, parade, compound, appell, exercise]
    neighbors: [Main Gate, Barrack Hut, Circuit, Parcel Store]
    characters: [senior officer, commandant]
    objects: [vaulting horse, football, whistle, overcoat]
  - name: Barrack Hut
    description: Bunks rise three high round a table and an iron stove on a tiled base. The hut stands on piles so that dogs can pass beneath. Each man has one shelf, and there is one shared locker.
    life: A loaf is being cut into sevenths, watched by seven men.
    background: The man who cuts chooses last.
    moods: {abandoned: Straw has spilled from the rotted mattresses., festive: Raisin spirit is ladled out under stars cut from tins.}
    scenery: {bunks: They have remarkably few boards left., base: The tiles are bedded in soap.}
    indoors: true
    look: timber
    tags: [barracks, hut, bunks, prisoners, stove]
    neighbors: [Roll Call Ground, Tunnel, Washroom]
    characters: [senior officer, scrounger, tunneller]
    objects: [iron stove, shared locker, letter form, fat lamp]
  - name: Tunnel
    description: A passage two feet square is boxed in with bed boards. Wooden rails run along it over a pipe of milk tins, and an air pump fills the chamber at the shaft's foot.
    life: Sand trickles between the boards, and the pump breathes.
    background: It is the camp's forty-first. The others were found.
    moods: {abandoned: Roots have felt their way through the roof., haunted: The haulage rope gives two tugs from the far end.}
    scenery: {boards: Some have their owners' names on., rails: Strips of blanket deaden them.}
    indoors: true
    level: -1
    dark: true
    look: earth
    tags: [tunnel, escape, digging, underground, shaft]
    neighbors: [Barrack Hut]
    characters: [tunneller, buried digger]
    objects: [air pump, tin scoop, escape compass, coil of rope]
  - name: Camp Theatre
    description: The seats are made from plywood crates and the footlights from biscuit tins. A drawing room has been painted on brown paper, and a costume box stands in the wings.
    life: A bearded navigator is rehearsing the heroine, over a lot of useful hammering.
    background: Tools are lent on parole, and the promise is strictly kept.
    moods: {abandoned: The paper room has slid to the floor., festive: The guards in the front row laugh a beat late.}
    scenery: {seats: They tip up like real ones., footlights: They are dimmed with a jar of salt water.}
    indoors: true
    look: timber
    tags: [theatre, concert, stage, costumes, disguise]
    neighbors: [Circuit, Camp Library]
    characters: [forger, scrounger]
    objects: [costume box, gramophone, hammer, wooden chair]
  - name: Camp Library
    description: Donated books fill plank shelves, each stamped by the censor. A lecture list is pinned up, and the table by the window has both the best light and a view of anyone coming.
    life: A class in bookkeeping goes on, with one pupil watching the yard.
    background: Several men have qualified in law here.
    moods: {abandoned: Damp has swollen the books tight., night: The evening news is whispered from a set hidden in the wall.}
    scenery: {books: The best endpapers have been cut out., table: Its top lifts off in one movement.}
    indoors: true
    look: timber
    tags: [library, forgery, lectures, books, papers]
    neighbors: [Camp Theatre, Circuit]
    characters: [forger, senior officer]
    objects: [lecture list, forged pass, crystal set, bottle of ink]
  - name: Parcel Store
    description: Cartons are stacked behind mesh, fewer than the shelves were built for. A relief parcel lies on the bench where every tin is punctured, so that none can be saved for a journey.
    life: A queue watches the bayonet go into the condensed milk.
    background: All prices in the camp are reckoned in cigarettes.
    moods: {abandoned: Rats have shredded the cartons., snowbound: The line is blocked and the last shelf is being halved.}
    scenery: {mesh: Noses have polished it., cartons: Even their string is counted.}
    indoors: true
    look: timber
    tags: [parcels, red cross, rations, store, food]
    neighbors: [Roll Call Ground, Kitchen]
    characters: [scrounger, camp guard]
    objects: [relief parcel, bench, ledger, ball of string]
  - name: Cooler
    description: The cell is four paces long, with a plank bed and a hooded window. Tallies are scratched over the whitewash as high as an arm can reach.
    life: Taps come along the pipe from next door.
    background: An escape earns twenty-one days. Some value the privacy.
    moods: {abandoned: The door has rusted ajar., haunted: A new stroke appears on the wall as you watch.}
    scenery: {tallies: One set of initials occurs six times., window: It shows a slot of sky.}
    indoors: true
    look: concrete
    tags: [cooler, solitary, cell, punishment, prison]
    neighbors: [Main Gate]
    characters: [camp guard, buried digger]
    objects: [black bread, bucket, blanket, tin mug]
  - name: Circuit
    filler: true
    description: A path has been worn just inside the warning rail, passing under each watchtower in turn.
    life: Pairs walk round and round, always the same way.
    background: It is the only place where nobody can overhear.
    moods: {abandoned: The ring still shows in the heather.}
    scenery: {rail: It is only shin high., watchtower: It has a searchlight and a little shingled roof.}
    indoors: false
    look: camp
    tags: [perimeter, watchtower, wire, path, searchlight]
    neighbors: [Roll Call Ground, Camp Theatre]
    characters: [dog]
    objects: [football]
characters:
  - {name: senior officer, description: "A lean, limping man who presses his one uniform under the mattress.", persona: "I insist upon shaving. It is the ones who stop that I worry about. All schemes come through my committee.", topics: {escape: "One in a hundred gets home. The rest keep a division busy.", commandant: "Correct. In other times I might have fished with him."}, emoji: 🎖️, carrying: [walking stick]}
  - {name: tunneller, description: "A small former miner with raw elbows and yellow sand in his ears.", persona: "I joined up to get out of the pit. Sand gives one crack before it falls. I have been pulled out by the ankles twice.", topics: {tunnel: "Three feet a day, when the air's good.", sand: "It goes out down our trouser legs."}, emoji: ⛏️, stays: [night], carrying: [tin scoop]}
  - {name: forger, description: "A mild man with red-rimmed eyes, who used to letter seed packets.", persona: "I do typewriting with a brush. A pass takes me a month. I put in the clerk's mistakes as well.", topics: {pass: "The stamp is cut from a boot heel.", theatre: "We order a great many civilian costumes."}, emoji: 🖋️, carrying: [forged pass]}
  - {name: scrounger, description: "A sleek sergeant whose greatcoat hangs oddly on both sides.", persona: "Don't ask where, just say what size. I start a guard on coffee. After that he can't refuse.", topics: {prices: "Forty cigarettes the chocolate bar, and rising.", guards: "They're hungrier than we are, some weeks."}, emoji: 🍫, carrying: [packet of cigarettes]}
  - {name: camp guard, description: "A grey reservist with bad feet and a rifle older than the prisoners.", persona: "I had a toy shop. My own son is behind your wire somewhere. Please stand still while I count.", topics: {count: "Yesterday I had three too many.", wire: "Do not step over the rail. The boys in the towers are keen."}, emoji: 💂, stays: [night], carrying: [probing rod]}
  - {name: commandant, description: "An elderly cavalry colonel, with a stiff arm from the previous war.", persona: "For you the war is over. I observe the Convention. If I am replaced you will like it less.", topics: {escape: "It is your duty, I know. Twenty-one days.", parcels: "I cannot make the trains run."}, emoji: 🧐, carrying: [pocket watch]}
  - {name: buried digger, description: "A man in long underwear, from whom sand runs without ever making a heap.", persona: "I was in number nineteen. We had six feet to go. I could smell the pines.", topics: {tunnel: "Mine bears left. Yours passes quite close.", war: "Is it over? Nobody comes down to say."}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [candle]}
objects:
  - {name: warning notice, description: "Black letters on a white board, with a skull for slow readers.", affordances: [], size: medium, emoji: ⚠️, text: WHO TOUCHES THE WIRE WILL BE SHOT WITHOUT CALL.}
  - {name: probing rod, description: "Five feet of thin steel, for feeling after hollows in the ground.", affordances: [gettable, weapon], size: medium, emoji: 🦯}
  - {name: vaulting horse, description: "A plywood box with carrying poles, which takes four men to lift.", affordances: [container], size: large, emoji: 📦, contents: [sack, tin scoop]}
  - {name: football, description: "Patched with boot tongues until little of the original remains.", affordances: [gettable], size: small, emoji: ⚽}
  - {name: shared locker, description: "A deal cupboard with pencil lines marking the level in every tin.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [black bread, wire cutters, pilot's watch]}
  - {name: black bread, description: "A sour, heavy slab, with sawdust on the underside.", affordances: [gettable, food], size: small, emoji: 🍞, article: some, fresh: true}
  - {name: wire cutters, description: "Riveted together from the blades of a pair of ice skates.", affordances: [gettable], size: small, emoji: ✂️, article: some}
  - {name: pilot's watch, description: "Black faced and luminous, and being saved for one large bribe.", affordances: [gettable, wearable], size: tiny, emoji: ⌚}
  - {name: letter form, description: "A glossy folding strip, on which secret ink won't take.", affordances: [gettable], size: tiny, emoji: ✉️, text: "Dear Mum, am keeping fit and doing a lot of gardening. Please send socks."}
  - {name: fat lamp, description: "A sardine tin of strained margarine, with a pyjama cord for a wick.", affordances: [gettable], size: small, emoji: 🪔, properties: [light]}
  - {name: air pump, description: "Two kitbags on wooden hoops, worked like a rowing machine.", affordances: [], size: large, emoji: 💨, properties: [lever]}
  - {name: tin scoop, description: "Half a milk can, with its edge rolled over to spare the hand.", affordances: [gettable], size: small, emoji: 🥄}
  - {name: escape compass, description: "A sliver of razor blade, in a case moulded from a gramophone record.", affordances: [gettable], size: tiny, emoji: 🧭}
  - {name: costume box, description: "A tea chest with a hasp, and a layer of frocks on top.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [blanket suit, dummy head, silk map]}
  - {name: blanket suit, description: "Shaved, dyed with boot polish and cut like a commercial traveller's.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: dummy head, description: "Paper and soap with barber's sweepings for hair, good enough for a pillow.", affordances: [gettable], size: medium, emoji: 🗿}
  - {name: silk map, description: "It shows the frontier, and unfolds without a rustle.", affordances: [gettable], size: tiny, emoji: 🗺️}
  - {name: lecture list, description: "A week's timetable, ruled on the back of a carton.", affordances: [], size: small, emoji: 📋, text: "Mon, Beekeeping. Tues, Useful Phrases for Railway Travel. Wed, Meals I Have Eaten."}
  - {name: forged pass, description: "Carefully dirtied, with a purple stamp across the photograph.", affordances: [gettable], size: tiny, emoji: 🪪, text: "The bearer, a foreign electrician, is permitted to travel on family business."}
  - {name: crystal set, description: "A coil and a cat's whisker, built into a water bottle.", affordances: [gettable], size: small, emoji: 📻, properties: [device]}
  - {name: relief parcel, description: "Ten pounds of cardboard box, meant to last one man a week.", affordances: [gettable, container], size: medium, emoji: 📦, properties: [openable], contents: [ration chocolate, packet of cigarettes, bar of soap]}
  - {name: ration chocolate, description: "Hard and bloomed with white, after changing hands eleven times.", affordances: [gettable, food], size: tiny, emoji: 🍫, article: some}
