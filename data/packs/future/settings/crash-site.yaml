setting:
  name: Crash Site
  description: The wreck of a spaceship on an unsettled planet and the camp beside it.
  entrance: Impact Furrow
  near: [alien-jungle, alien-ruins]
  keys: {captain's tag: Its chain has snapped and been knotted., hatch crank: A folding handle for doors that have lost their power., cargo key: It is bent but still goes in.}
  doors: {buckled hatch: Its frame is an inch out of square., makeshift door: A galley table has been hung on hinges of seat belt.}
  themes: [a crashed spaceship, a crash site on an alien planet, shipwrecked on an unknown world, a starship wreck, castaways in space, marooned after a crash landing, a downed shuttle, waiting for rescue light years from home, an escape pod lands on a strange moon, a colony ship that came down hard, salvaging a fallen freighter, Robinson Crusoe on another planet, a survival game with a broken ship, following a distress signal to a wreck, a space crash investigation, an overgrown spacecraft half buried in the ground]
  loose: [a fallen space station, a meteor crater expedition, a hermit's camp on an empty planet, a battlefield of wrecked mechs]
locations:
  - name: Impact Furrow
    description: A trench a mile long has been ploughed through the ground, its banks baked to glass. A tail fin stands upright in it, and the ship lies in three pieces at the far end.
    life: Thin smoke leans away from the wreck, and metal pings as it settles.
    background: She touched twice before this. The first mark is beyond the horizon.
    moods: {abandoned: Native growth has filled the trench with a stripe of brighter colour., flooded: The furrow has become a long straight lake.}
    scenery: {trench: It bends slightly where the pilot was still steering., banks: They crackle underfoot.}
    indoors: false
    look: wasteland
    tags: [crater, furrow, crash, impact, wreck]
    neighbors: [Debris Field, Trodden Path, Marked Trail]
    characters: [first officer, scrap crawler]
    objects: [tail fin, heat tile, flare, survey map]
  - name: Debris Field
    description: Panels and luggage are strewn over several acres, sorted by weight. A row of seats sits upright in the open, and a landing capsule lies on its side in a tangle of parachute.
    life: Strips of gold foil blow about and catch on the stones.
    background: The field is searched a square at a time. Yesterday's best find was a left boot.
    moods: {abandoned: Small creatures have built nests of coloured wire., snowbound: Each piece of wreckage makes its own white mound.}
    scenery: {seats: The tray tables are stowed., parachute: Large squares have been cut from it.}
    indoors: false
    look: wasteland
    tags: [debris, wreckage, salvage, escape pod, luggage]
    neighbors: [Impact Furrow, Broken Hull, Trodden Path]
    characters: [young passenger, scrap crawler]
    objects: [landing capsule, burst suitcase, flight recorder, coil of cable]
  - name: Broken Hull
    description: The passenger deck has been torn open and rolled until one wall is the floor. Masks dangle sideways across the aisle, and a survival locker is now overhead.
    life: Wind hoots through the cut ends of the pipes.
    background: She was built to part at this frame and did so exactly.
    moods: {abandoned: Pale tendrils have threaded every seat., haunted: The belt signs chime and light up one row at a time.}
    scenery: {masks: They swing together in the draught., aisle: You walk on the cabin doors.}
    indoors: true
    look: steel
    tags: [hull, fuselage, cabin, wreck, spaceship]
    neighbors: [Debris Field, Crushed Cockpit, Split Hold, Crawlway]
    characters: [ship's engineer, young passenger, dead pilot]
    objects: [survival locker, passenger list, torch, oxygen bottle]
  - name: Crushed Cockpit
    description: The nose has buried itself, and soil presses against the crazed windscreen. Set crash foam fills half the space, with two hollows in it facing the flight console.
    life: One amber lamp goes on recommending a climb.
    background: There were ninety seconds between the first alarm and the ground.
    moods: {abandoned: Roots have come through the glass and taken the controls., haunted: A calm voice is counting down the altitude.}
    scenery: {windscreen: Something has tunnelled along the other side., foam: It took the print of every buckle.}
    indoors: true
    level: -1
    look: steel
    tags: [cockpit, bridge, flight deck, controls, nose]
    neighbors: [Broken Hull, Crawlway]
    characters: [ship's computer, dead pilot, first officer]
    objects: [flight console, pilot's charm, headset, circuit board]
  - name: Split Hold
    description: Containers have broken loose and piled against the forward bulkhead. A way has been burrowed between them, shored with floor beams, as far as a strongbox.
    life: The heap creaks and lets fall a trickle of packing beads.
    background: The manifest promised food. So far it has been mostly door handles.
    moods: {abandoned: A large animal has made its bed in the packing., flooded: Sealed cartons knock about in black water.}
    scenery: {containers: The useful ones are at the bottom., beams: Chalk marks show whether they have moved.}
    indoors: true
    dark: true
    look: steel
    tags: [hold, cargo, supplies, containers, salvage]
    neighbors: [Broken Hull, Engine Wreck, Storeroom]
    characters: [ship's engineer, scrap crawler]
    objects: [strongbox, cargo manifest, pry bar, ration bar]
  - name: Engine Wreck
    description: The stern lies by itself in a ring of dead ground. A cracked reactor shows through the torn casing, and stakes tied with rag mark how near it is wise to go.
    life: The air trembles over the casing, and a counter clicks unevenly.
    background: Visits are limited to six minutes and taken in order of age, oldest first.
    moods: {abandoned: The plants that have come back here are oddly shaped., night: A faint blue light stands in the crack.}
    scenery: {stakes: They have been moved outward once., casing: It is peeled back like the skin of a fruit.}
    indoors: false
    look: wasteland
    tags: [engine, reactor, stern, radiation, drive]
    neighbors: [Split Hold, Trodden Path]
    characters: [ship's engineer]
    objects: [cracked reactor, dosimeter, power cell, toolbox]
  - name: Castaways' Camp
    description: Shelters of parachute silk are pitched in the lee of a wing. A water still stands by a hearth of heat tiles, and the days are scratched in fives along the flap.
    life: A ration bar is being cut in eight with everyone watching.
    background: The days here are thirty-one hours long, so there are two opinions on the date.
    moods: {abandoned: The scratches run to the end of the flap and on to the wing., festive: A birthday is being kept with a glow stick in a cracker.}
    scenery: {shelters: They have kept their cabin numbers., wing: A gutter has been fixed along its edge.}
    indoors: false
    look: camp
    tags: [camp, survivors, shelter, tents, castaways]
    neighbors: [Trodden Path, Signal Hill, Survey Camp]
    characters: [first officer, ship's medic, young passenger]
    objects: [water still, tasting notes, native tuber, parachute poncho]
  - name: Signal Hill
    description: Hull plates are laid out on a bare summit in letters ten paces high. A makeshift beacon is lashed to a mast of conduit, near a short row of cairns.
    life: The crank whirrs, and the person on watch keeps looking up.
    background: At the speed of light the first call has gone a twentieth of the way.
    moods: {abandoned: Wind has shifted the plates until they spell nothing., night: Every moving star turns out to be a moon.}
    scenery: {letters: They are polished in turn., cairns: Each has a helmet on it.}
    indoors: false
    level: 1
    look: mountain
    tags: [beacon, signal, hill, rescue, lookout, graves]
    neighbors: [Castaways' Camp, Ridge]
    characters: [first officer, ship's medic]
    objects: [makeshift beacon, signal mirror, binoculars, flare]
  - name: Trodden Path
    filler: true
    description: A track winds between boulders, grooved by things dragged from the wreck. A cable is strung beside it as a handrail.
    life: Something whistles from the rocks and stops when you do.
    background: It is the only road on the planet.
    moods: {abandoned: Three-toed prints have replaced the boot marks.}
    scenery: {boulders: One has been given a face., cable: Spoons hang from it as an alarm.}
    indoors: false
    look: moor
    tags: [path, track, trail, rocks, wilderness]
    neighbors: [Impact Furrow, Castaways' Camp, Ridge]
    characters: [scrap crawler]
    objects: [marker pole, hull spear]
characters:
  - {name: first officer, description: A drawn woman with her arm in a seat-belt sling and her collar still fastened., persona: I was fourth in command at breakfast that day. I hold a roll call every morning. People need to be asked if they are here., topics: {rescue: We will be missed in forty days. Then they have to guess where., crash: We hit something or it hit us.}, emoji: 🧑‍✈️, stays: [night], carrying: [passenger list, signal mirror]}
  - {name: ship's engineer, description: A burly man with no eyebrows and a pocket full of straightened screws., persona: She will never fly. She will make a fine pump and several stoves. I still pat her as I go by., topics: {beacon: One more good cell and it would clear the atmosphere., reactor: Stay outside the rags.}, emoji: 🧑‍🔧, carrying: [dosimeter, multitool]}
  - {name: ship's medic, description: A freckled woman with small numbered rashes all up one forearm., persona: I try each plant on my skin first. Then on my lip and then I wait a day. I was training to be a dentist., topics: {food: The grey root stays down., air: Thin and smelly but it seems to do.}, emoji: 🧑‍⚕️, carrying: [tasting notes, first aid kit]}
  - {name: young passenger, description: A boy of ten in a cut-down poncho who has plainly stopped washing., persona: I slept through it. I fit through holes so I'm important. I've named nearly everything., topics: {creatures: They swap. Leave a bolt and you get a stone., wreck: There's a way into the galley that only I know.}, emoji: 👦, carrying: [hull spear], wearing: [parachute poncho]}
  - {name: ship's computer, nature: machine, description: A cracked speaker and one lens hanging from the panel by their wires., persona: We have arrived. I cannot feel anything aft of frame twelve. I apologise for the delay to your journey., topics: {position: My charts show nothing here to hit., damage: It would be quicker to list the rest.}, emoji: 🖥️, stays: [abandoned, night], carrying: []}
  - {name: scrap crawler, speaks: false, description: A native creature like a six-legged tortoise with bits of hull cemented to its back., persona: A great deal of shell has fallen from the sky. I have the best of it. The soft things may stay., emoji: 🐢, stays: [abandoned, night], carrying: []}
  - {name: dead pilot, nature: spirit, comes: [haunted], description: A woman with harness marks across her jacket and both fists closed on nothing., persona: I kept the nose up. I could not see how it came out. Tell me how many walked away., topics: {landing: There was one flat place and I reached it., ship: She was trying too.}, emoji: 👻, carrying: [pilot's charm]}
objects:
  - {name: tail fin, description: Three storeys of scorched metal with half a company badge., affordances: [], size: huge, emoji: 🚀}
  - {name: heat tile, description: Black on one face and as light as stale cake., affordances: [gettable], size: small, emoji: ⬛}
  - {name: landing capsule, description: A charred cone with three couches and its hatch blown off., affordances: [container], size: huge, emoji: 🛸, contents: [survival manual, water pouch]}
  - {name: survival manual, description: The pages are waterproof and the last ten are edible., affordances: [gettable], size: small, emoji: 📙, text: "1. Stay with the ship. 2. Do not remove your helmet. 3. If you have removed it, note what happens."}
  - {name: burst suitcase, description: It was packed for a beach on a different planet., affordances: [gettable, container], size: medium, emoji: 🧳, contents: [towel, paperback]}
  - {name: flight recorder, description: An orange cylinder without a scratch on it., affordances: [gettable], size: medium, emoji: 🟠, properties: {device: true, sound: Talk about lunch and then a bang.}}
  - {name: survival locker, description: A red cabinet that empties itself over whoever opens it., affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [hatchet, thermal blanket, distress beacon]}
  - {name: hatchet, description: It has an insulated handle and a spike for opening panels., affordances: [gettable, weapon], size: small, emoji: 🪓}
  - {name: passenger list, description: A printed strip with pencil marks down the margin., affordances: [gettable], size: small, emoji: 📃, text: "Aboard, 31. Ticked, 22. Crossed, 6. Gone to look for water, 3."}
  - {name: flight console, description: It is folded in the middle with the stick pulled fully back., affordances: [], size: large, emoji: 🎛️, properties: [device]}
  - {name: pilot's charm, description: A knitted astronaut on a loop of elastic., affordances: [gettable], size: tiny, emoji: 🧸}
  - {name: strongbox, description: A bonded freight case with axe marks round the lock., affordances: [container], size: medium, emoji: 🔐, properties: [openable], contents: [platinum bar, seed packet]}
  - {name: platinum bar, description: One end is dented from knocking in tent pegs., affordances: [gettable], size: small, emoji: 🪙}
  - {name: cracked reactor, description: A ribbed drum with a split down it as wide as a finger., affordances: [], size: huge, emoji: ☢️}
  - {name: dosimeter, description: A clip-on tube with a hairline that only ever moves one way., affordances: [gettable, wearable], size: tiny, emoji: 📟}
  - {name: water still, description: A helmet and a length of fuel pipe arranged over a pan., affordances: [], size: large, emoji: 💧, properties: [source]}
  - {name: tasting notes, article: some, description: Safety cards tied together and written on the back., affordances: [gettable], size: small, emoji: 📝, text: "Grey root, dull, safe. Red pod, numb till noon. Thing like a pear, NOT A PLANT."}
  - {name: native tuber, description: A three-cornered grey root that tastes of wet string., affordances: [gettable, food], size: small, emoji: 🍠, fresh: true}
  - {name: parachute poncho, description: Orange silk lined with seat stuffing and sewn with wire., affordances: [gettable, wearable], size: medium, emoji: 🧥}
  - {name: makeshift beacon, description: A suit radio is wired to a wok and the pedals of an exercise machine., affordances: [], size: large, emoji: 📡, properties: {device: true, sound: Your own call comes back off the nearer moon.}}
  - {name: signal mirror, description: A piece of the washroom mirror with a sighting hole scratched in it., affordances: [gettable], size: tiny, emoji: 🪞}
  - {name: hull spear, description: A shard of plating taped to a curtain rail., affordances: [gettable, weapon], size: medium, emoji: 🔱}
