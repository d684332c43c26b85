setting:
  name: Wartime Airfield
  description: A fighter and bomber station of the world wars, laid out in a hurry across farmland.
  entrance: Guardroom Gate
  near: [wartime-city, country-house]
  keys:
    hangar key: It is wired to a piston ring too big for any pocket.
    armoury key: A red fibre tag on it says that it must not leave the station.
    locker key: Crews hand these in before a trip, and most are called for.
    intelligence key: A flat steel key on a dog chain, with no label at all.
  doors:
    blackout door: A weighted blanket hangs behind it, and a switch puts out the light when it opens.
    blast door: Quarter-inch plate, painted green and brown in wavy bands.
    hut door: It has swollen in the damp, and bears a boot mark where everybody opens it.
  themes: [a WWII airfield, an RAF fighter station in the Battle of Britain, a bomber base in 1943, an American bomber group in East Anglia, a First World War aerodrome, fighter pilots waiting for the scramble, a haunted wartime airfield, a Soviet women's night bomber regiment, a Pacific airstrip in 1944, a Luftwaffe airfield, the last mission of a bomber crew, a Polish squadron in exile, women ferry pilots, a secret moonlight flight to occupied France, biplane aces of 1917, sabotage in the hangar in 1941, an abandoned bomber station, a WAAF plotter's war, a black fighter squadron in Italy, a wartime flying school, dogfight, a desert air force landing ground, a plane that came home with no crew, the night before the dams raid, a dance on an air base in 1944, a Korean War air base, the Berlin airlift, a boy who watches the bombers from the fence, a squadron with a spy in it, chocks away]
  loose: [a wartime radar station, a barnstormers' flying field, an airmail station in the 1920s, a wartime aircraft factory, an army training camp in 1942, an anti-aircraft battery, a prisoner-of-war camp for airmen, a jet test base in the 1950s, a paratroop depot, a flying boat station, a wartime codebreaking station, a rocket research range in 1944]
locations:
  - name: Guardroom Gate
    description: A striped barrier pole crosses what used to be a farm road. Beside it are a sentry box and a brick hut with a veranda, edged with whitewashed stones. The name of the station appears nowhere.
    life: A lorry is waved through, with a dozen pairs of boots dangling over the tailboard.
    background: When the gate is shut and the telephone box chained, the whole village knows there is something on tonight.
    moods:
      abandoned: The pole has rotted through, and sugar beet is heaped on the road.
      snowbound: The stones have vanished, and the sentry's beat is a trench six paces long.
      night: A blue lamp shows about as much as a glow-worm.
    scenery: {stones: Painting them is the usual punishment., veranda: Fire buckets hang along it full of cigarette ends., hut: It has two cells and the best stove on the camp.}
    indoors: false
    level: 0
    look: camp
    tags: [gate, guardroom, entrance, sentry, checkpoint, air base]
    neighbors: [Perimeter Track, Country Lane, Office, Canteen]
    characters: [sentry, transport driver, squadron dog]
    objects: [barrier pole, sentry box, leave pass, bicycle, electric torch]
  - name: Runway
    description: A mile of tarred concrete runs out to a gap cut in the hedge. Black streaks crowd together where the wheels touch. A windsock stands off to one side, and paraffin flares are spaced along the edge.
    life: Larks go up from the grass as soon as the engines stop.
    background: It took five months, three farms and the rubble of a bombed town.
    moods:
      abandoned: Every joint in the concrete has become a line of weeds.
      snowbound: A single shovelled strip runs between banks as high as a wing.
      haunted: Tyres yelp on the concrete, and a wind goes by with nothing in it.
    scenery: {streaks: One pair leaves the side and heads for the turnips., hedge: The gap was not originally so wide., flares: They look like watering cans with wicks.}
    indoors: false
    level: 0
    look: street
    tags: [runway, airstrip, landing, take-off, flarepath, aerodrome]
    neighbors: [Dispersal, Control Tower, Perimeter Track, Hardstanding]
    characters: [ferry pilot, hare, overdue airman]
    objects: [windsock, gooseneck flare, cartridge case, shovel, signal pistol]
  - name: Control Tower
    description: Steel-framed windows go round three sides of a concrete box, with a balcony outside. The flying board covers the back wall, ruled for times out and times in. A radio telephone sits on the long desk.
    life: Several people with no duty here have come up to stand and count.
    background: No line is rubbed off the board until the aircraft's petrol must have run out, and then not for another hour.
    moods:
      abandoned: The frames are empty of glass, and swallows fly straight through.
      haunted: A tired voice on the loudspeaker is asking for permission to land.
      night: Cocoa is skinning over in the mugs, and every head is tilted to listen.
    scenery: {balcony: The paint is worn off the rail on the side facing the sea., windows: They are criss-crossed with gummed paper.}
    indoors: true
    level: 1
    look: concrete
    tags: [control tower, watch office, flying control, radio, lookout]
    neighbors: [Runway, Operations Room, Briefing Room]
    characters: [radio operator, squadron leader, weather officer]
    objects: [flying board, radio telephone, signal pistol, binoculars, weather forecast, tin mug]
  - name: Operations Room
    description: A gallery looks down on the plotting table, which is painted with the coast and cut to its shape. The sector clock has coloured triangles round its face. Overhead are two yards of earth and a layer of railway lines.
    life: Rakes click against wooden blocks, and a raid moves an inch nearer.
    background: Plots are laid in the colour that the minute hand is on, so that stale news can be seen at a glance.
    moods:
      abandoned: The map has blistered, and the blocks are still where the last watch left them.
      flooded: The table stands out of the water like the island it depicts.
      night: The table is bare, and knitting has appeared from under the headsets.
    scenery: {gallery: Its glass is tilted to stop reflections., triangles: They go red and yellow and blue by five minutes each.}
    indoors: true
    level: 0
    look: concrete
    tags: [ops room, plotting, command, bunker, map, headquarters]
    neighbors: [Control Tower, Briefing Room, Office]
    characters: [plotter, intelligence officer, radio operator]
    objects: [plotting table, sector clock, plotting rake, telephone, headset]
  - name: Briefing Room
    description: Rows of benches face a low stage in a long curved hut. A curtain on a wire can be drawn over the target map. Black models of enemy aircraft hang from the roof, and a document safe stands behind the lectern.
    life: The smoke is so thick that the back rows can hardly see where they are going.
    background: Old hands know the target beforehand, from how much red wool is left on the ball.
    moods:
      abandoned: Pinholes in the end wall still make the shape of a continent.
      burnt: The iron has sagged between its ribs, over rows of charcoal benches.
      haunted: Benches scrape back all together, as for a senior officer.
    scenery: {benches: Each crew has its own and will sit nowhere else., models: One has been given a paper moustache., curtain: It came from the village hall.}
    indoors: true
    level: 0
    look: timber
    tags: [briefing, mission, target, debriefing, intelligence, orders]
    neighbors: [Operations Room, Parachute Store, Control Tower, "Officers' Mess"]
    characters: [intelligence officer, squadron leader, navigator, weather officer]
    objects: [target map, document safe, battle order, bench, stick of chalk]
  - name: Dispersal
    description: A wooden hut stands at the edge of the grass, with a litter of deckchairs before it and a scramble bell on a post. Fifty yards off, a fighter plane is parked in a horseshoe of sandbags.
    life: Young men lie about with their eyes shut, and none of them is asleep.
    background: Readiness begins half an hour before dawn. From the ring of the telephone to wheels off is two and a half minutes.
    moods:
      abandoned: The sandbags have set into a grassy bank, and the deckchairs are bare frames.
      burnt: A cross of ash and melted alloy lies on the turf, the exact shape of an aeroplane.
      snowbound: Quilts are tied over the engines, with paraffin heaters underneath.
    scenery: {deckchairs: They are marked as the property of a pier., sandbags: Barley has sprouted from some., hut: A score is kept on a piece of enemy rudder nailed to it.}
    indoors: false
    level: 0
    look: grass
    tags: [dispersal, fighters, scramble, readiness, pilots, flight line]
    neighbors: [Runway, Hangar, Perimeter Track, Air Raid Shelter]
    characters: [fighter pilot, mechanic, squadron dog]
    objects: [fighter plane, scramble bell, wheel chocks, life jacket, gramophone, novel]
  - name: Hardstanding
    description: A bomber stands by itself on a concrete circle, its wing spreading over the boundary hedge. Rows of small bombs are painted under the cockpit. The ground crew have built themselves a shack out of crates.
    life: Cooling metal ticks, and oil drips into a row of cut-down tins.
    background: The ground crew own the aircraft and lend it to the aircrew. They wait up for it here.
    moods:
      abandoned: The tyres have sunk flat, and brambles have climbed into the bomb bay.
      night: A torch moves about inside the fuselage, showing at one window after another.
      haunted: The rear turret turns slowly to follow you.
    scenery: {shack: Its chimney is made of flare tins., cockpit: A lady in a bathing suit reclines below it., circle: Oil has dyed it black in four places.}
    indoors: false
    level: 0
    look: yard
    tags: [bomber, aircraft, hardstand, apron, crew, plane]
    neighbors: [Runway, Bomb Dump, Perimeter Track]
    characters: [rear gunner, navigator, mechanic, transport driver]
    objects: [bomber, starter trolley, vacuum flask, ladder, oil can]
  - name: Hangar
    description: Steel trusses span an acre of stained floor. An aero engine hangs from a gantry above a wingless fuselage on trestles, and salvaged rudders and flaps are stacked along the wall like pictures.
    life: A rivet gun stutters, and a dance tune is being whistled in the roof.
    background: Aircraft live out of doors and come in only when they are ill. Three wrecks will generally make one flyer.
    moods:
      abandoned: Straw bales fill one end, and loose sheeting booms in the wind.
      burnt: The trusses have come down in a tangle, with the doors still standing.
      festive: A band is playing from a flat lorry, under parachutes hung as canopies.
    scenery: {trusses: A football has been lodged up there since the station opened., fuselage: Every hole has been ringed in chalk., rudders: Each has a label saying what became of the rest.}
    indoors: true
    level: 0
    look: concrete
    tags: [hangar, repair, maintenance, engines, aircraft, fitters]
    neighbors: [Dispersal, Workshop, Store Room, Parachute Store]
    characters: [mechanic, ferry pilot, armourer]
    objects: [aero engine, toolbox, servicing form, overalls, spanner, pliers]
  - name: Parachute Store
    description: Silk canopies hang full length from the top of a drying tower. Beneath them runs a packing table forty feet long, and the wall behind is lined with pigeonholes. A flying locker stands among the pegs.
    life: The silk stirs and whispers in the rising air.
    background: Each is aired and repacked monthly. A man whose life is saved is expected to give the packer a week's pay.
    moods:
      abandoned: Grey rags hang in the tower, and jackdaws have been taking them for nests.
      flooded: The canopies have spread on the water like huge lilies.
      haunted: One harness hangs taut and turns, a little way off the floor.
    scenery: {canopies: An offcut would make a wedding dress and sometimes does., pigeonholes: Several have had new names pasted over the old., pegs: Mascots dangle from most of them.}
    indoors: true
    level: 0
    look: timber
    tags: [parachutes, crew room, locker room, flying kit, silk]
    neighbors: [Briefing Room, Hangar]
    characters: [parachute packer, rear gunner, overdue airman]
    objects: [packing table, flying locker, parachute, flying jacket, flying helmet]
  - name: Bomb Dump
    description: Earth banks divide a clearing into bays, well away from everything else. Bombs lie in rows on timber baulks under camouflage netting. A bomb trolley is drawn up at the ramp, near a small, separate shed for the fuses.
    life: A tractor backs up with great delicacy, while pheasants stroll among the stacks.
    background: If the target is changed, the whole load has to come off again. The record is three times in a day.
    moods:
      abandoned: Birches have grown through the netting and lifted it into the air.
      flooded: Only the tail fins show, in neat rows, like a crop.
      snowbound: The stacks have become soft white mounds, and the steel takes the skin off fingers.
    scenery: {bombs: Several carry chalked greetings., netting: It is threaded with strips of green hessian., shed: Its roof is made to come off easily.}
    indoors: false
    level: 0
    look: camp
    tags: [bombs, munitions, armoury, ammunition, explosives, dump]
    neighbors: [Hardstanding, Perimeter Track, Woods]
    characters: [armourer, sentry, hare]
    objects: [bomb trolley, ammunition box, fuse key, crowbar, leather gloves]
  - name: Officers' Mess
    description: Burst leather chairs surround a brick fireplace, below a propeller with curled tips. Names have been written on the ceiling in candle smoke, and a line of black footprints crosses between them. The mess bar fills one corner.
    life: A crash is being described, with both hands and a good deal of laughter.
    background: The bar bills of the missing are shared among the rest. It is not done to mention them otherwise.
    moods:
      abandoned: The ceiling has come down in slabs, each with part of a name.
      festive: The sofas have been piled into a mountain, and a motorcycle is being brought in.
      night: Places are laid for eggs and bacon, one for every man who went.
    scenery: {propeller: It was landed on., footprints: They go up one wall and down the other., ceiling: The older names are nearest the middle.}
    indoors: true
    level: 0
    look: carpet
    tags: [mess, bar, officers club, anteroom, pilots, party]
    neighbors: [Briefing Room, Barrack Hut, Kitchen, Cinder Walk]
    characters: [fighter pilot, squadron leader, ferry pilot, intelligence officer]
    objects: [mess bar, piano, fireplace, line book, squadron trophy, newspaper]
  - name: Canteen
    description: Trestle tables fill a hut with a serving counter across the end. The tea urn has pride of place, with one teaspoon tethered beside it. Posters about careless talk alternate with posters about waste.
    life: Two hundred people are eating quickly, with their caps tucked under their shoulder straps.
    background: It takes ten on the ground to keep one in the air, and all ten come here at the same time.
    moods:
      abandoned: A painted mural of a country pub is flaking from the end wall.
      festive: The officers are serving dinner to the ranks, and being sent back for more gravy.
      burnt: An incendiary has come through the roof and left the urn standing in a black ring.
    scenery: {posters: The beautiful spy has been given several telephone numbers., teaspoon: The string has been shortened after an attempt., tables: They are scrubbed until the grain stands up.}
    indoors: true
    level: 0
    look: timber
    tags: [canteen, cookhouse, mess hall, naafi, tea, food]
    neighbors: [Guardroom Gate, Kitchen, Cinder Walk]
    characters: [cook, plotter, parachute packer, transport driver]
    objects: [tea urn, eggs and bacon, rock cake, dance ticket, wireless]
  - name: Barrack Hut
    description: Corrugated iron arches over fourteen beds and one iron stove. Each bed has a shelf and three square mattresses, known as biscuits. A kitbag leans at the foot of the nearest, and film stars are stuck to the ribs.
    life: Socks steam along the stovepipe, and toast is being made on a bayonet.
    background: When a crew fails to return, their things are cleared before the others wake. The beds are filled by teatime.
    moods:
      abandoned: A farmer's harrow rusts between the bed frames.
      snowbound: The chairs have gone into the stove, and greatcoats are spread on every bed.
      flooded: Boots drift down the middle of the hut in pairs, tied by the laces.
    scenery: {mattresses: They part company in the night., ribs: Condensation runs down each to a particular pillow., shelf: A row of pencil strokes stops at twenty-two.}
    indoors: true
    level: 0
    look: steel
    tags: [barracks, nissen hut, billet, quarters, beds, dormitory]
    neighbors: [Cinder Walk, Washroom, "Officers' Mess", Air Raid Shelter]
    characters: [rear gunner, navigator, armourer]
    objects: [iron stove, kitbag, iron bed, flying logbook, lucky mascot, pack of cards]
  - name: Air Raid Shelter
    description: Concrete hoops bolted together make a tunnel under a mound of turf. Slatted seats run down both sides, so that knees interlock. A stirrup pump stands in a bucket beneath the escape shaft.
    life: It smells of wet sacking, and a drip keeps time at the far end.
    background: It is meant for fifty. Between raids it is much used by twos.
    moods:
      abandoned: Hibernating butterflies hang all along the roof.
      flooded: The duckboards have floated up level with the seats.
      night: Distant thuds come through the ground, and dust sifts from the joints.
    scenery: {hoops: Hearts and initials are scratched on most., seats: A hairpin is caught between the slats., shaft: It is stopped with a dustbin lid.}
    indoors: true
    dark: true
    level: -1
    look: concrete
    tags: [shelter, air raid, bunker, dugout, underground]
    neighbors: [Dispersal, Barrack Hut]
    characters: [plotter, sentry]
    objects: [stirrup pump, steel helmet, gas mask, bucket, lantern]
  - name: Perimeter Track
    filler: true
    description: A concrete road wanders for three miles round the edge of the field. Coils of barbed wire separate it from ploughland.
    life: An airman pedals by with a propeller spinner on his head.
    background: Everything was built far apart to make a poor target, and the station's chief need is bicycles.
    moods: {abandoned: Moss has narrowed it to the width of a path.}
    scenery: {wire: There is a well-trodden gap on the side nearest the pub., ploughland: It comes right up to the last inch.}
    indoors: false
    level: 0
    look: grass
    tags: [perimeter, taxiway, track, fence, field]
    neighbors: [Guardroom Gate, Runway, Dispersal, Hardstanding, Bomb Dump]
    characters: [hare]
    objects: [bicycle, cartridge case]
  - name: Cinder Walk
    filler: true
    description: Duckboards lead between identical huts, each with a stencilled number. A loudspeaker is lashed to a pole among plots of cabbages.
    life: The loudspeaker clears its throat and asks for a corporal.
    background: The huts went up first and the drains are still expected.
    moods: {abandoned: Only the concrete bases remain in the nettles.}
    scenery: {duckboards: One tips up and everybody knows which., cabbages: Each hut competes for a cup.}
    indoors: false
    level: 0
    look: camp
    tags: [path, huts, camp, lines, mud]
    neighbors: [Canteen, Barrack Hut, "Officers' Mess", Washroom]
    characters: [squadron dog]
    objects: [notice board, spade]
characters:
  - {name: squadron leader, description: "A man of twenty-five with a faded ribbon and a twitch in one eyelid, which he covers with his pipe.", persona: "I am the last of those who came here in the spring. I put myself down for the bad ones. The flying is all right, it is the letters afterwards.", topics: {new pilots: If they last five trips I learn their first names., letters: I try to say something different in each., target: You will hear when everyone does.}, emoji: 🧑‍✈️, carrying: [battle order, tobacco tin]}
  - {name: fighter pilot, description: "A tousled youth with his top button undone and pyjamas showing beneath his uniform.", persona: "The scarf is because I turn my head all day. I was going to be an architect. Do you mind not standing so near the telephone?", topics: {dogfight: The sky is full and then it is quite empty., plane: You put her on like a coat., score: Three and a half. I share one with a Pole.}, emoji: 🛩️, wearing: [life jacket, silk scarf]}
  - {name: navigator, description: "A studious sergeant with a green canvas satchel and ink on his lower lip.", persona: "I sit behind a curtain and do sums. I looked out once, over the target, and have not felt the need again. Six men believe I know where we are.", topics: {route: Never straight for more than ten minutes., tour: Thirty trips. We have done nineteen., crew: We picked each other in a hangar like partners at a dance.}, emoji: 🧭, carrying: [map, pencil]}
  - {name: rear gunner, description: "A very small man made spherical by clothing, with a frostbite scar on each cheekbone.", persona: "I see everywhere we have been. I took the glass out to see better, and it is forty below. I am always the last one home, by about seventy feet.", topics: {turret: There is no room for the parachute. It hangs outside., luck: Same socks and the same tail wheel every time., fighters: Look for a bit of dark that is darker.}, emoji: 🎯, wearing: [flying jacket], carrying: [lucky mascot]}
  - {name: ferry pilot, description: "A self-possessed woman in dark blue, with an overnight bag and a ring-bound book of notes.", persona: "I have flown forty types, most of them for the first time. We have no radio and no guns. When I climbed out just now they went in to look for the pilot.", topics: {notes: One card for each aeroplane. I read it on the way out., weather: I follow railway lines., wrecks: Those are marked fit for one flight only.}, emoji: 👩‍✈️, wearing: [flying helmet], carrying: [flying logbook]}
  - {name: mechanic, description: "A woman in a leather jerkin and rolled overalls, with split knuckles and a turban.", persona: "I change forty-eight plugs before breakfast. Once I have signed for her, I hear that engine all day wherever I am. I tell him to bring her back as he found her.", topics: {engine: She runs a bit hot and he is not to worry., holes: Biscuit tin and red dope will do till tonight., waiting: I tidy the toolbox.}, emoji: 🔧, stays: [night], wearing: [overalls], carrying: [spanner, servicing form]}
  - {name: armourer, description: "A slow-spoken corporal with nine fingers and a habit of sitting on the stock.", persona: "They are safe as puddings until I have been at them. I winch up sixty tons on a busy day. I try to think of it as loading.", topics: {bombs: The long-delay ones I do not care for., finger: That was a bicycle., guns: One in five is tracer and the last fifty all are.}, emoji: 💣, carrying: [fuse key, screwdriver]}
  - {name: intelligence officer, description: "A grey, courteous former schoolmaster wearing the wings of the previous war.", persona: "I give them rum and ask what they saw. Three men will each have shot down the same aeroplane. I write it all down and then go and look at the photographs.", topics: {photographs: Shadows tell you the most., capture: Name and rank and number. Turn out your pockets before you go., secrets: The barmaid generally has them by six.}, emoji: 🗂️, wearing: [spectacles], carrying: [reconnaissance photograph]}
  - {name: weather officer, description: "A rumpled civilian in a uniform that has made no impression on him.", persona: "Our weather comes from places that have stopped sending reports. They cheer when I stand up, and it is not kindly meant. Fog at home is what keeps me awake.", topics: {forecast: Clear over the target. Probably., fog: It comes off the river about four., moon: They hate it.}, emoji: 🌦️, carrying: [weather forecast, umbrella]}
  - {name: plotter, description: "A quick-eyed young woman with her hair rolled round a bootlace, just clear of her collar.", persona: "I push the war about with a stick. Sometimes they put the pilots on the loudspeaker and I know the voice. One goes on plotting.", topics: {raids: They build up over the coast like a rash., watches: I have had breakfast three times today., dance: I have stopped going with aircrew. I stopped last month too.}, emoji: 📍, stays: [night], wearing: [headset], carrying: [plotting rake]}
  - {name: radio operator, description: "A corporal with a low, level voice, chosen for it, and a cardigan under her tunic.", persona: "I am the first thing they hear of home. I stack them up and bring them down, the damaged ones first. Several have proposed without seeing me.", topics: {overdue: They may have landed somewhere else. They often have., call signs: This month we are Pudding., voice: The worse it is the more bored I sound.}, emoji: 🎙️, stays: [night], carrying: [notebook, tin mug]}
  - {name: parachute packer, description: "A former dressmaker with very smooth hands and the nails cut to the quick.", persona: "Twenty-five minutes each, and I will not be talked to. They all make the joke about bringing it back if it doesn't work. Eleven of mine have been used, and I have had eleven postcards.", topics: {silk: One drop of oil and it is condemned., ripcord: Count three and keep hold of the handle., postcards: Most are from prison camps.}, emoji: 🪂, carrying: [scissors, parachute]}
  - {name: transport driver, description: "A cheerful girl in battledress trousers, who needs a cushion to see over the wheel.", persona: "I take the crews out to the aircraft. They sing going, and coming back they don't say a word. I get given things to hold until morning.", topics: {lorry: Double declutch and swear., crews: I never say goodbye. I say see you at breakfast., village: Two pubs and a fish shop on Fridays.}, emoji: 🚚, wearing: [leather gloves], carrying: [sealed letter]}
  - {name: sentry, description: "A chilblained airman in a greatcoat, who joined up to fly and failed the colour test.", persona: "Halt, and so forth. I have five rounds and have to hand them back. So far I have challenged a cow and the chaplain.", topics: {pass: Back by one minute to midnight., fence: I am not supposed to know about the gap., parachutists: We are told they may be dressed as nuns.}, emoji: 💂, stays: [night], wearing: [steel helmet], wielding: [rifle]}
  - {name: squadron dog, description: "A black retriever with a taste for beer, who has belonged to four pilots in turn.", persona: "He knows one engine from all the others and gets up before anyone can hear it.", speaks: false, emoji: 🐕‍🦺, carrying: []}
  - {name: hare, description: "A rangy brown hare, its ears laid flat by habit against the slipstream.", persona: "It races each aircraft as far as the intersection.", speaks: false, emoji: 🐇, stays: [abandoned, night], carrying: []}
  - {name: overdue airman, nature: spirit, comes: [haunted], description: "A sergeant in full flying kit, wet to the chest, with sand in the creases of his boots.", persona: "Sorry I'm late, I have had to walk. I can't seem to find the rest of the crew. Has anyone kept my egg?", topics: {crew: They were just behind me., sea: It looked so much like the runway., debriefing: I ought to tell somebody what we saw.}, emoji: 👻, wearing: [life jacket]}
objects:
  - {name: barrier pole, description: "A larch trunk in red and white, counterweighted with a drum of concrete.", affordances: [], size: large, emoji: 🚧, properties: [lever]}
  - {name: sentry box, description: "An upright coffin of tarred boards, with the orders pasted up inside.", affordances: [], size: large, emoji: 🛖, text: "Challenge twice. All passes to be seen, including the Commanding Officer's. He will try it on."}
  - {name: leave pass, description: "A buff slip, worth more on this station than money.", affordances: [gettable], size: tiny, emoji: 🎫, text: "Has permission to be absent from quarters for 48 hours, for the purpose of: getting married."}
  - {name: rifle, description: "Left over from the last war, with a number painted on the butt.", affordances: [gettable, weapon], size: medium, emoji: 🔫}
  - {name: windsock, description: "A long cone of bleached canvas on a swivel, frayed at the tip.", affordances: [], size: large, emoji: 🎏}
  - {name: gooseneck flare, description: "A can of paraffin with a wick as thick as a wrist stuffed down its spout.", affordances: [gettable], size: medium, emoji: 🔥, properties: [light]}
  - {name: cartridge case, description: "Dented brass, fallen from a great height. Schoolboys will give two conkers for it.", affordances: [gettable], size: tiny, emoji: 🟡}
  - {name: signal pistol, description: "It breaks like a shotgun. Green means come in, and red means go round again.", affordances: [gettable, weapon], size: small, emoji: 🔫}
  - {name: flying board, description: "A blackboard ruled in white paint, with a line for each aircraft.", affordances: [], size: large, emoji: 📋, text: "A, off 2114, down 0431. B, off 2115, down 0502. C, returned early, oil pressure. D, off 2118."}
  - {name: radio telephone, description: "A loudspeaker and a stalk microphone, with a range of about ten miles.", affordances: [], size: medium, emoji: 🎙️, properties: {device: true, sound: An open channel and a soft steady hiss.}}
  - {name: binoculars, description: "Racing glasses lent for the duration, with an enclosure badge still on the strap.", affordances: [gettable], size: small, emoji: 🔭}
  - {name: weather forecast, description: "A strip torn from the teleprinter, all in purple capitals.", affordances: [gettable], size: tiny, emoji: 🌦️, text: "CLOUD SEVEN TENTHS BREAKING. ICING ABOVE 9000. BASES FIT UNTIL 0400 THEN DOUBTFUL."}
  - {name: plotting table, description: "A gridded map the size of a room, with sockets for headsets round the rim.", affordances: [surface], size: huge, emoji: 🗺️, contents: [raid marker, pencil]}
  - {name: raid marker, description: "A wooden wedge with slots for numbered tiles, set to show thirty plus.", affordances: [gettable], size: tiny, emoji: 🔺}
  - {name: sector clock, description: "An eight-day clock, checked by telephone each morning to the second.", affordances: [], size: medium, emoji: 🕰️}
  - {name: plotting rake, description: "A croupier's stick with a magnet in the tip.", affordances: [gettable], size: medium, emoji: 🦯}
  - {name: headset, description: "Earphones, and a horn that curves up from a plate on the chest.", affordances: [gettable, wearable], size: small, emoji: 🎧}
  - {name: target map, description: "Ten feet high, with a dogleg of red wool and patches of celluloid for the guns.", affordances: [], size: large, emoji: 🗺️}
  - {name: document safe, description: "A green steel cabinet, with a can of petrol kept on top in case of invasion.", affordances: [container], size: large, emoji: 🔐, properties: [openable], contents: [reconnaissance photograph, silk escape map, button compass, bundle of banknotes]}
  - {name: reconnaissance photograph, description: "A railway yard from five miles up, with a fine crop of craters in the next field.", affordances: [gettable], size: small, emoji: 🖼️}
  - {name: silk escape map, description: "Two countries printed on a handkerchief, which neither rustles nor runs.", affordances: [gettable], size: tiny, emoji: 🗺️, text: "Frontier guarded at all bridges. Approach lonely farms, at dusk. Do not march, and do not whistle."}
  - {name: button compass, description: "A tunic button whose top unscrews the wrong way, on a tiny needle.", affordances: [gettable], size: tiny, emoji: 🧭}
  - {name: battle order, description: "A typed sheet with a drawing-pin hole, smudged by fingers running down it.", affordances: [gettable], size: small, emoji: 📄, text: "Fourteen aircraft and one reserve. Meal 1700. Briefing 1800. Transport 2000. No outside calls."}
  - {name: fighter plane, description: "Slim, oil-streaked and smaller than you expected, with red patches doped over the gun ports.", affordances: [container], size: huge, emoji: 🛩️, properties: [device, openable, seat], contents: [flying helmet, map]}
  - {name: scramble bell, description: "A brass bell off a fire engine, with advice chalked on it.", affordances: [], size: medium, emoji: 🔔, text: "Don't come and tell. Ring this like hell."}
  - {name: wheel chocks, article: some, description: "Two yellow wedges, on a rope long enough to keep a man clear of the propeller.", affordances: [gettable], size: medium, emoji: 🪵}
  - {name: life jacket, description: "A bulging waistcoat, painted yellow by its owner, with a whistle on the collar.", affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: silk scarf, description: "Blue with white spots, and contrary to regulations.", affordances: [gettable, wearable], size: small, emoji: 🧣}
  - {name: bomber, description: "Four engines and a hundred feet of wing, patched all over with small bright squares.", affordances: [container], size: huge, emoji: ✈️, properties: {openable: true, smell: "Petrol, rubber and cold metal."}, contents: [oxygen mask, axe, flying rations]}
  - {name: oxygen mask, description: "Green rubber lined with chamois. The tube must be squeezed now and then to break the ice.", affordances: [gettable, wearable], size: small, emoji: 😷}
  - {name: flying rations, article: some, description: "Barley sugar, chewing gum and a bar of chocolate, in a waxed packet.", affordances: [gettable, food], size: small, emoji: 🍫}
  - {name: starter trolley, description: "A chest of batteries on two wheels, with a cable like a python.", affordances: [], size: large, emoji: 🔋, properties: [device]}
  - {name: vacuum flask, description: "It is saved for the moment when the enemy coast is behind.", affordances: [gettable], size: small, emoji: 🧴, properties: [vessel]}
  - {name: aero engine, description: "Twelve cylinders in black enamel, with every nut wired to its neighbour.", affordances: [], size: large, emoji: ⚙️}
  - {name: servicing form, description: "A folded card, thumbed in oil, without which nothing leaves the ground.", affordances: [gettable], size: small, emoji: 📝, text: "Pilot's remarks: Something loose in tail. Action taken: Something tightened in tail."}
  - {name: overalls, article: some, description: "Washed in aviation spirit until they have no colour left.", affordances: [gettable, wearable], size: medium, emoji: 👖}
  - {name: packing table, description: "Polished linoleum, on which nothing with a corner may ever be put down.", affordances: [surface], size: huge, emoji: 🪡, contents: [shot bag, ball of string]}
  - {name: shot bag, description: "A canvas sausage filled with lead, for holding folded silk in place.", affordances: [gettable, weapon], size: small, emoji: 🌭}
  - {name: flying locker, description: "A tall steel cupboard, with an envelope taped inside the door to be posted if need be.", affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [flying boots, wallet, sealed letter]}
  - {name: flying boots, article: some, description: "Fleece-lined, with a knife in one for cutting them down into civilian shoes.", affordances: [gettable, wearable], size: medium, emoji: 🥾}
  - {name: parachute, description: "A hard square pack. It is carried by the straps and never by the shiny handle.", affordances: [gettable, wearable], size: medium, emoji: 🪂}
  - {name: flying jacket, description: "Cracked brown sheepskin, with a collar that buckles up over the ears.", affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: flying helmet, description: "Leather, with zipped earpieces, goggles and a yard of intercom lead.", affordances: [gettable, wearable], size: small, emoji: 🥽}
  - {name: bomb trolley, description: "A low steel cradle on fat tyres, made to be towed in a train.", affordances: [], size: large, emoji: 💣, properties: [seat]}
  - {name: ammunition box, description: "A rope-handled chest with a tin lining and a padlock.", affordances: [container], size: large, emoji: 📦, properties: [openable], contents: [ammunition belt, cartridge case]}
  - {name: ammunition belt, description: "Two yards of linked rounds, their tips coloured according to what they do.", affordances: [gettable], size: medium, emoji: ⛓️}
  - {name: fuse key, description: "A two-pronged brass tool, to be turned gently and in one direction only.", affordances: [gettable], size: tiny, emoji: 🔧}
  - {name: mess bar, description: "Built from a wing tip, with a row of cut-off neckties nailed above it.", affordances: [surface], size: large, emoji: 🍺, contents: [pewter tankard, bottle of beer, packet of cigarettes]}
  - {name: pewter tankard, description: "Glass-bottomed, and engraved with a nickname and two dates.", affordances: [gettable], size: small, emoji: 🍺, properties: [vessel]}
  - {name: line book, description: "The volume in which boasts are recorded, with the names of witnesses.", affordances: [gettable], size: small, emoji: 📗, text: "I was so low that I had to climb to get over the tide. Heard by two, and fined a round."}
  - {name: squadron trophy, description: "A solid silver biplane, won for aerobatics in peacetime and often stolen by other squadrons.", affordances: [gettable], size: medium, emoji: 🏆}
  - {name: tea urn, description: "Five gallons of dented copper, with the milk and sugar put in beforehand.", affordances: [], size: large, emoji: 🫖, properties: [source]}
  - {name: eggs and bacon, article: some, description: "Real eggs, served only to those who are flying.", affordances: [gettable, food], size: small, emoji: 🍳, fresh: true}
  - {name: rock cake, description: "It contains one currant, and deserves its name.", affordances: [gettable, food], size: tiny, emoji: 🍪, fresh: true}
  - {name: dance ticket, description: "Run off on the orderly room duplicator, on the back of an old map.", affordances: [gettable], size: tiny, emoji: 🎟️, text: "All Ranks Dance, No. 2 Hangar, Saturday, operations permitting. Lorries from the village at seven."}
  - {name: kitbag, description: "White canvas with a stencilled number, closed by a brass handle and padlock.", affordances: [container, gettable], size: medium, emoji: 🎒, properties: [openable], contents: [razor, bundle of letters, photograph]}
  - {name: flying logbook, description: "Blue cloth, with days entered in black ink and nights in red.", affordances: [gettable], size: small, emoji: 📘, text: "Air test, 25 min. Cross-country, 3 hr. Cloud, landed in field, given tea. Total to date, 412 hours."}
  - {name: lucky mascot, description: "A knitted rabbit with one ear, a veteran of nineteen operations.", affordances: [gettable], size: tiny, emoji: 🐰}
  - {name: stirrup pump, description: "A foot bracket, a plunger and thirty feet of hose, for use against incendiaries.", affordances: [gettable], size: medium, emoji: 🧯}
  - {name: steel helmet, description: "Painted grey with sand in it. It has also been used for shaving.", affordances: [gettable, wearable], size: small, emoji: 🪖}
  - {name: gas mask, description: "A rubber snout, turned out of its haversack to make room for sandwiches.", affordances: [gettable, wearable], size: small, emoji: 😷}
