setting:
  name: Army Camp
  description: A regiment under canvas on campaign in the nineteenth century.
  entrance: Picket Post
  near: []
  keys: {paymaster's key: Steel and worn on a chain inside the tunic., magazine key: Copper so as to strike no spark., trunk key: A parchment label gives a dead officer's name.}
  doors: {plank door: It was requisitioned from a barn., canvas door: Sailcloth on a frame with a hasp added.}
  themes: [a Napoleonic army camp, an American Civil War encampment, the night before Waterloo, the Crimean War, a Union camp before Gettysburg, Confederate winter quarters, redcoats on campaign, a bivouac in the Peninsular War, the retreat from Moscow, a Boer War camp on the veld, the Franco-Prussian War, a drummer boy and his regiment, muskets and cannon and tents, Garibaldi's volunteers, a spy in a cavalry camp in 1863, Bolivar's army of liberation]
  loose: [a nineteenth-century battlefield, a Foreign Legion fort, a Victorian barracks, a besieged garrison]
locations:
  - name: Picket Post
    description: A felled tree blocks the road beside a shelter of boughs. Sharpened stakes run off on either hand, and a stack of muskets stands ready with bayonets locked.
    life: A challenge rings out and is answered by a man with a stolen goose.
    background: The enemy's pickets use the same stream, at agreed hours.
    moods: {abandoned: The stakes have taken root and put out leaves., night: Another army's fires prick the far ridge.}
    scenery: {stakes: They were a vineyard's., shelter: It keeps off the dew.}
    indoors: false
    level: 0
    look: camp
    tags: [picket, sentry, outpost, guard, entrance]
    neighbors: [Tent Lines, Country Lane, Woods, Riverbank]
    characters: [sergeant, fallen sentry]
    objects: [stack of muskets, countersign slip, lantern]
  - name: Tent Lines
    description: Canvas stands in streets, one to a company, each tent ringed by its own small ditch. A camp kettle hangs from a ramrod at the end of the row.
    life: Shirts are being held over the smoke and searched along the seams.
    background: Twelve sleep in each, feet to the pole, and turn over on the word.
    moods: {abandoned: Rings of greener grass show where most of them stood., flooded: Straw and mess tins sail down the company street.}
    scenery: {ditch: It drains into the next man's., canvas: Touch it in rain and it leaks there for ever.}
    indoors: false
    level: 0
    look: camp
    tags: [tents, bivouac, campfire, soldiers, lines]
    neighbors: [Picket Post, Parade Ground, Sutler's Wagon, Wagon Track]
    characters: [drummer boy, sergeant, washerwoman]
    objects: [camp kettle, knapsack, hardtack, greatcoat]
  - name: Parade Ground
    description: A farmer's field has been stamped as hard as a floor. The regimental colours have a stand at one side, behind a pile of drums.
    life: Recruits are loading by numbers with no cartridges.
    background: It was wheat when the army came. A receipt was given.
    moods: {abandoned: Wheat has come up again in patches., festive: The band plays and a greased pig is let go.}
    scenery: {field: The furrows can still trip a rear rank., drums: On Sundays they are the altar.}
    indoors: false
    level: 0
    look: grass
    tags: [parade, drill, muster, colours, field]
    neighbors: [Tent Lines, Command Tent, Artillery Park]
    characters: [sergeant, drummer boy]
    objects: [regimental colours, bugle, side drum]
  - name: Command Tent
    description: A marquee is furnished entirely with things that fold. A door laid on trestles makes the map table, and the pay chest is chained to the pole.
    life: Gallopers come and go, spattered to the eyes.
    background: It can all be on a wagon in twenty minutes.
    moods: {abandoned: The ridge has fallen across the table., night: Huge shadows stoop and point on the canvas.}
    scenery: {trestles: One is levelled with a drill manual., pole: A shaving glass hangs from a nail in it.}
    indoors: true
    level: 0
    look: earth
    tags: [headquarters, general's tent, command, officers, maps]
    neighbors: [Parade Ground]
    characters: [colonel]
    objects: [map table, pay chest, sabre, candle]
  - name: Surgeon's Tent
    description: Straw is laid down both sides of a long tent with a flag on its ridge. The instrument chest stands at the far end, by a scrubbed tailboard set across two barrels.
    life: Sick parade shuffles forward with its tongues out.
    background: Fever takes two men for each one that the enemy does.
    moods: {abandoned: Rolled lint has gone to line birds' nests., snowbound: The medicines have frozen and pushed out their corks.}
    scenery: {straw: It is burnt on Saturdays., tailboard: It goes back on the wagon for marches.}
    indoors: true
    level: 0
    look: earth
    tags: [hospital, surgeon, wounded, sick tent, ambulance]
    neighbors: [Wagon Track, Cemetery]
    characters: [regimental surgeon, fallen sentry]
    objects: [instrument chest, bandage, unfinished letter, bucket]
  - name: Sutler's Wagon
    description: A hooped wagon has let down its side to make a counter. An awning covers some kegs for sitting on, and a brandy cask is wedged where the owner can sleep against it.
    life: Dice rattle on a drumhead.
    background: On pay day the sutler sits next to the paymaster.
    moods: {abandoned: The hoops stand bare over broken glass., burnt: Four iron tyres lie in the ash.}
    scenery: {awning: It was captured from the other side's sutler., kegs: All have been tapped secretly from below.}
    indoors: false
    level: 0
    look: camp
    tags: [sutler, canteen, shop, wagon, drink]
    neighbors: [Tent Lines, Wagon Track]
    characters: [sutler, colonel]
    objects: [brandy cask, meat pie, bone dice, tobacco tin]
  - name: Horse Lines
    description: A long rope is stretched between posts across churned ground. Saddles lie in a row behind it, and a travelling forge stands with its bellows folded.
    life: Two hundred tails swish, and the trumpet for feeding sets off a stamping.
    background: The horses know the calls, and will charge without riders.
    moods: {abandoned: Spilt oats have grown in one straight stripe., haunted: The rope tugs and strains with nothing tied to it.}
    scenery: {rope: It is tarred to stop them eating it., saddles: They are the troopers' pillows.}
    indoors: false
    level: 0
    look: camp
    tags: [horses, cavalry, stables, farrier, picket line]
    neighbors: [Wagon Track]
    characters: [horse, young trooper]
    objects: [travelling forge, nosebag, horseshoe]
  - name: Artillery Park
    description: Six guns are drawn up wheel to wheel, with their limbers behind. The nearest field gun has a name chalked on its breech. The powder is kept well apart in a pit roofed with turf.
    life: Gunners are rubbing the bronze with brick dust.
    background: Anyone seen with a pipe here is tied to the spare wheel.
    moods: {abandoned: The spokes have rotted and let the barrels down., burnt: There is a crater where the pit was.}
    scenery: {limbers: The gunners ride on top of the ammunition., pit: Boots are taken off at its edge.}
    indoors: false
    level: 0
    look: camp
    tags: [artillery, cannon, guns, battery, powder]
    neighbors: [Parade Ground, Wagon Track]
    characters: [young trooper, colonel]
    objects: [field gun, cannonball, rammer]
  - name: Wagon Track
    filler: true
    description: Logs have been laid side by side across the worst of a rutted way behind the tents.
    life: A teamster is reasoning with six mules.
    background: There are two more layers underneath.
    moods: {abandoned: Rushes grow between the logs.}
    scenery: {logs: Some are plainly fence rails., tents: Their ropes reach out to trip you.}
    indoors: false
    level: 0
    look: camp
    tags: [track, road, baggage, mud, wagons]
    neighbors: [Tent Lines, Horse Lines, Surgeon's Tent]
    characters: [carter]
    objects: [barrel]
characters:
  - {name: colonel, article: the, description: A grey man in a faded coat whose gold lace has turned black., persona: I left home with nine hundred. I write to every mother myself. My orders were sensible when they were sent., topics: {enemy: Over that ridge and as wet as we are., orders: We are to be ready to move. We have been for a month.}, emoji: 🎖️, stays: [night], wielding: [sabre]}
  - {name: sergeant, description: A leathery veteran with powder burnt blue into his right cheek., persona: Look after your feet and your cartridges. Sleep when you can. I have been in eleven battles and seen only smoke., topics: {battle: Aim at their knees and listen for me., rations: Three days' issued. Eat it now and it is easier to carry.}, emoji: 💂, stays: [night], wearing: [greatcoat]}
  - {name: drummer boy, description: A boy of twelve with his cuffs turned back twice., persona: I know nineteen calls. The whole regiment gets up when I say. In a fight I help carry the stretchers., topics: {drum: It goes flat in the rain., home: I told them I was going for the cow.}, emoji: 🥁, carrying: [side drum]}
  - {name: sutler, description: A broad woman in a soldier's jacket with a keg slung at her hip., persona: I have followed this regiment through three husbands. I give no credit before a battle. During one it is free., topics: {prices: Find another shop., rumours: The officers have sent for their washing. We march tomorrow.}, emoji: 🍷, carrying: [purse]}
  - {name: regimental surgeon, description: A stooping man in shirtsleeves with silk threads through his buttonhole., persona: I had a quiet country practice. I can now take off an arm in two minutes. I wish they would dig the latrines downstream., topics: {fever: It takes the big farm lads first., supplies: They have sent me another crate of splints for the left leg.}, emoji: 🩺, carrying: [bandage]}
  - {name: young trooper, description: A smooth-chinned rider with cropped hair who always bathes alone., persona: I enlisted under my brother's name. I ride better than he does. The horse is fed before I am., topics: {horses: Mine bites anyone above corporal., scouting: Thick low dust is infantry. High and thin is us.}, emoji: 🏇, carrying: [nosebag]}
  - {name: fallen sentry, nature: spirit, comes: [haunted], description: A private with frost on his shoulders in any weather., persona: I was posted at two. They said I should be relieved at four. I cannot leave until the corporal comes., topics: {password: That is not the one I was given., regiment: I heard them march off. They will have left word.}, emoji: 👻, carrying: [countersign slip]}
objects:
  - {name: stack of muskets, description: They lean together like bean poles., affordances: [surface], size: large, emoji: ⚔️, contents: [musket, paper cartridge]}
  - {name: musket, description: Ten pounds of walnut and iron with a rag tied over the lock., affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: paper cartridge, description: A greased twist of powder and ball to be opened with the teeth., affordances: [gettable], size: tiny, emoji: 🧨}
  - {name: countersign slip, description: Folded into a triangle., affordances: [gettable], size: tiny, emoji: 📄, text: "Parole, HARVEST. Countersign, BRIDGE."}
  - {name: camp kettle, description: It serves for soup and laundry., affordances: [gettable], size: medium, emoji: 🍲, properties: [vessel]}
  - {name: knapsack, description: Tarred canvas that has grown lighter with every march., affordances: [gettable, wearable, container], size: medium, emoji: 🎒, contents: [sewing roll, locket]}
  - {name: sewing roll, description: Needles and buttons in a strip of somebody's best dress., affordances: [gettable], size: tiny, emoji: 🪡}
  - {name: hardtack, article: some, description: It yields to a musket butt., affordances: [gettable, food], size: tiny, emoji: 🍘}
  - {name: greatcoat, description: Scorched at the skirts from sleeping near fires., affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: regimental colours, article: the, description: Six feet of silk with more holes than embroidery., affordances: [gettable], size: large, emoji: 🚩}
  - {name: bugle, description: Dented copper with a woollen tassel., affordances: [gettable], size: small, emoji: 📯}
  - {name: side drum, description: Rope-tightened with the regiment's number on its shell., affordances: [gettable], size: medium, emoji: 🥁}
  - {name: map table, description: It still has its latch., affordances: [surface], size: large, emoji: 🗺️, contents: [marching orders, spyglass, map]}
  - {name: marching orders, article: some, description: Pencilled on a saddle., affordances: [gettable], size: tiny, emoji: 📜, text: Move at daybreak by the left-hand road. Leave fires burning.}
  - {name: spyglass, description: Three brass draws in a leather sleeve., affordances: [gettable], size: small, emoji: 🔭}
  - {name: pay chest, description: Iron-bound and four months behind., affordances: [container], size: large, emoji: 💰, properties: [openable], contents: [bag of silver, muster roll]}
  - {name: bag of silver, description: Tied and sealed with lead., affordances: [gettable], size: small, emoji: 💰}
  - {name: muster roll, description: Many lines are ruled through in red., affordances: [gettable], size: small, emoji: 📒, text: "Present 512. Sick 140. Absent, believed harvesting, 23."}
  - {name: sabre, description: Its steel scabbard blunts it faster than the enemy does., affordances: [gettable, weapon], size: medium, emoji: 🗡️}
  - {name: instrument chest, description: Brass-cornered and lined with velvet., affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [bullet probe, medicine bottle]}
  - {name: bullet probe, description: A slender rod with a rounded tip., affordances: [gettable], size: small, emoji: 🥢}
  - {name: unfinished letter, description: Taken down by an orderly in a round hand., affordances: [gettable], size: tiny, emoji: ✉️, text: Dear Mother. It is nothing much. Please send socks and}
  - {name: brandy cask, description: It grows no emptier so long as there is a stream near., affordances: [], size: large, emoji: 🛢️}
  - {name: meat pie, description: It costs two days' pay., affordances: [gettable, food], size: small, emoji: 🥧, fresh: true}
  - {name: bone dice, article: some, description: They are thrown away before each battle and searched for afterwards., affordances: [gettable], size: tiny, emoji: 🎲}
  - {name: travelling forge, description: A hearth and anvil on a pair of gun wheels., affordances: [], size: huge, emoji: ⚒️}
  - {name: nosebag, description: Its seams have been sucked for the last oat., affordances: [gettable], size: small, emoji: 👝}
  - {name: field gun, description: A bronze twelve-pounder with a bucket swinging under the axle., affordances: [], size: huge, emoji: 💣}
  - {name: cannonball, description: Never put out a foot to stop one rolling., affordances: [gettable], size: small, emoji: ⚫}
  - {name: rammer, description: An ash pole with a blackened fleece at one end., affordances: [gettable, weapon], size: medium, emoji: 🧹}
