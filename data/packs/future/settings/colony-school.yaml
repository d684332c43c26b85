setting:
  name: Colony School
  description: The one school of a settlement far from Earth.
  entrance: School Porch
  near: [mars-colony, moon-base]
  keys: {teacher's keycard: It hangs from a plaited cord made in a craft lesson., cupboard key: A stubby thing with glue on it., monitor's token: A yellow disc that changes hands every week.}
  doors: {painted hatch: Handprints in six colours go all round the seal., classroom door: It has one porthole at adult height and another far below.}
  themes: [a school on Mars, a colony school, a classroom on the Moon, a primary school on a space station, a school of the future, space kindergarten, a school with a robot teacher, first day at school on a new planet, a lunar elementary school, children who have never seen Earth, a one-room schoolhouse on a frontier planet, a science fair in orbit, detention on Titan, a nursery school aboard a colony ship, a futuristic middle school, an abandoned school under a dome]
  loose: [an orphanage in space, a daycare run by androids, a summer camp on the Moon, a children's museum of the future]
locations:
  - name: School Porch
    description: A ribbed vestibule is lined with pegs, each under a picture of an Earth animal. Small pressure suits hang in order of size, and the roll board is screwed to the wall at a child's eye level.
    life: A queue of infants checks one another's neck seals, chanting the steps.
    background: Suits are handed down. The smallest has had nineteen owners.
    moods: {abandoned: Dust has sifted into the boots and filled them to the ankle., haunted: One suit's sleeve lifts as if it knew the answer.}
    scenery: {pegs: The giraffe is the one that gets fought over., vestibule: Its ribs are padded to the height of your waist.}
    indoors: true
    look: steel
    tags: [porch, cloakroom, entrance, school, suits]
    neighbors: [Airlock, Picture Corridor, Head's Office]
    characters: [headteacher, new boy]
    objects: [roll board, child's helmet, satchel, torch]
  - name: Classroom
    description: Twenty desks of pressed fibre curve round a lesson projector. The alphabet runs along the wall from airlock to zenith, and two clocks hang above it, one for here and one for Earth.
    life: Three age groups are murmuring through three different lessons.
    background: The syllabus arrives by radio and still includes road safety.
    moods: {abandoned: The chairs are up on the desks and furred with grey., festive: Paper rockets hang from the ducts for Landing Day.}
    scenery: {desks: Each has a mask clipped underneath., clocks: They agree for a minute or so every few weeks.}
    indoors: true
    look: carpet
    tags: [classroom, lessons, schoolroom, teacher, pupils]
    neighbors: [Picture Corridor, Science Room, Earth Room]
    characters: [robot teacher, schoolgirl, new boy, absent pupil]
    objects: [lesson projector, school slate, globe, datapad]
  - name: Nursery
    description: Quilted walls enclose a round room with no hard edge in it. Six lidded cots stand on a rail, ready to be run out together, and a toy chest sits beneath a mobile of the planets.
    life: A recording of rain is playing for the afternoon nap.
    background: This room has the thickest shielding in the settlement. During flares the council meets here, on very small chairs.
    moods: {abandoned: The quilting has split and is shedding yellow crumbs., night: A ring of amber lamps marks the floor.}
    scenery: {cots: Each holds six hours of its own air., mobile: Earth has been sucked nearly white.}
    indoors: true
    look: carpet
    tags: [nursery, kindergarten, creche, daycare, infants]
    neighbors: [Picture Corridor, Washroom]
    characters: [robot teacher, class rabbit]
    objects: [toy chest, picture book, toy robot, thermal blanket]
  - name: Science Room
    description: Low benches surround a vacuum jar big enough to hold a football. Rocks from outside are ranged along a shelf, with labels in careful joined-up writing.
    life: A marshmallow is swelling under the glass to a rising cheer.
    background: Two local minerals were first described here, as homework.
    moods: {abandoned: Thirty bean seedlings have dried to threads in thirty cups., burnt: A black fan spreads up the wall from the end bench.}
    scenery: {benches: Their legs are cut from old lander struts., rocks: One is labelled Gerald.}
    indoors: true
    look: tile
    tags: [science, laboratory, experiments, science fair, lab]
    neighbors: [Classroom, Hydroponics Bay]
    characters: [schoolgirl, class rabbit]
    objects: [vacuum jar, model rocket, safety goggles, sample jar]
  - name: Earth Room
    description: Screens cover the walls and ceiling of a chamber floored with plastic turf. A nature table stands in the middle, and a fan on a bracket is labelled WIND.
    life: A beech wood sways on all sides, and the youngest keep near the wall.
    background: Every founder gave up fifty grams of baggage to furnish the table.
    moods: {abandoned: The screens have peeled at the corners and hang like old wallpaper., haunted: Wet footprints cross the turf from the picture of the sea.}
    scenery: {turf: It is worn bald where classes sit., fan: Its settings are Breeze and Gale.}
    indoors: true
    look: carpet
    tags: [earth, hologram, history, geography, library]
    neighbors: [Classroom, Picture Corridor]
    characters: [new boy, absent pupil]
    objects: [nature table, globe, picture book, paperback]
  - name: Dinner Hall
    description: Folding tables run the length of an old cargo module, towards a stage of bolted pallets. A serving trolley is parked under a chart of every pupil's bone density.
    life: Spoons clatter, and there is a brisk trade in puddings.
    background: The first families slept here for a year. Their bunk numbers show through the paint.
    moods: {abandoned: Trays lie stacked where they were left to drain., festive: The landing is being acted on the stage in cardboard helmets.}
    scenery: {stage: The pallets are stencilled THIS WAY UP., chart: Gold stars go to the densest.}
    indoors: true
    look: steel
    tags: [cafeteria, canteen, assembly hall, lunch, stage]
    neighbors: [Picture Corridor, Galley, Play Dome]
    characters: [caretaker, schoolgirl]
    objects: [serving trolley, lunch box, calcium pudding, water pouch]
  - name: Play Dome
    description: A climbing frame rises almost to the crown of a dome hung with safety netting. The floor is sprung rubber, painted with a hopscotch whose squares are two metres long.
    life: Children sail overhead in long shrieking arcs.
    background: Two hours of jumping a day is required by the medical officer.
    moods: {abandoned: The netting has sagged to the floor with its catch of lost balls., night: Stars show through every triangle of the dome.}
    scenery: {netting: A shoe is caught near the very top., hopscotch: It was repainted as legs got longer.}
    indoors: true
    look: concrete
    tags: [playground, gym, recess, games, dome]
    neighbors: [Dinner Hall, Picture Corridor]
    characters: [schoolgirl, caretaker, new boy]
    objects: [climbing frame, ball, weighted vest, first aid kit]
  - name: Head's Office
    description: A desk takes up most of a wedge-shaped cabin. Class photographs climb the wall, the earliest showing three children, and a confiscation locker is bolted beneath them.
    life: A parent's long message is playing at double speed.
    background: The post comes with two others, registrar of births and deputy air warden.
    moods: {abandoned: A stack of reports has been signed halfway down., flooded: Gummed stars float round the legs of the desk.}
    scenery: {photographs: Each year stands a little taller than the last., cabin: It was the nose of a supply rocket.}
    indoors: true
    look: carpet
    tags: [office, principal, headteacher, detention, staff]
    neighbors: [School Porch, Picture Corridor]
    characters: [headteacher, caretaker]
    objects: [desk, confiscation locker, school report, hand bell, mug]
  - name: Picture Corridor
    filler: true
    description: Paintings are taped along both sides of a connecting tube, above a double handrail. Most are of houses, and all the houses are round.
    life: The paper flutters in the draught from the vents.
    background: Blue paint is always the last to run out.
    moods: {abandoned: The paintings have dropped and drifted against a vent.}
    scenery: {paintings: One shows a cow in a helmet., handrail: The lower rail is sticky.}
    indoors: true
    look: steel
    tags: [corridor, hallway, tube, paintings, school]
    neighbors: [School Porch, Classroom, Nursery]
    characters: [caretaker]
    objects: [patch kit, intercom]
characters:
  - {name: headteacher, article: the, description: "A short, square woman with Earth-built shoulders, who counts heads without noticing that she does it.", persona: I came out as a geologist. Then there were babies and I lost a vote. Most of my pupils look down on me by the age of ten., topics: {drill: Masks on in eight seconds. We practise until it bores them., pupils: Forty-one. I was at the birth of thirty.}, emoji: 👩‍🏫, carrying: [school report, hand bell]}
  - {name: robot teacher, nature: machine, description: "A slim machine with padded hands and a face screen, its casing covered in stickers up to the waist.", persona: I teach all subjects to all ages. I have been asked why two million times. I keep a list of the ones I could not answer., topics: {homework: I am aware that there are no dogs here to eat it., earth: The class finds rain the hardest part to believe.}, emoji: 🤖, stays: [abandoned, night], carrying: [school slate]}
  - {name: schoolgirl, description: "A spindly nine-year-old with cropped hair, who comes down the room in three slow bounds.", persona: I was the twelfth person born here. I can patch a suit faster than my dad. I don't see what oceans are for., topics: {rabbit: It's my week. He can jump right over the teacher., dome: From the top of the frame you can see my airlock.}, emoji: 👧, carrying: [model rocket], wearing: [weighted vest]}
  - {name: new boy, description: "A stocky child just off the transport, with a plaster on his forehead from meeting the ceiling.", persona: I was on the ship for two birthdays. Everyone keeps asking me about weather. I'm the strongest in the school and I can't walk properly., topics: {earth: You could just go outside. You didn't have to sign anything., lunch: They call it chicken. I haven't told them.}, emoji: 👦, carrying: [lunch box]}
  - {name: caretaker, description: A stooped man in knee pads who runs a thumb along every seal he passes., persona: I test the hatches before the first bell. You would be surprised what fits in a vent. Glitter is banned and I am the reason., topics: {vents: Eleven crayons this term and a tooth., suits: I let the legs down every month.}, emoji: 🧹, stays: [night], carrying: [patch kit, torch]}
  - {name: class rabbit, speaks: false, description: A grey rabbit with very long hind legs and a tiny pressure carrier of its own., persona: I am stroked by rota. I have tasted every cable. One hop takes me a long way., emoji: 🐇, stays: [night], carrying: []}
  - {name: absent pupil, nature: spirit, comes: [haunted], description: "A pale child in a suit of the earliest pattern, with one hand patiently raised.", persona: I always say here. They stopped reading out my name. My peg was the zebra., topics: {register: I come just after the twins., lessons: We are doing the planets again.}, emoji: 👻, wearing: [child's helmet]}
objects:
  - {name: roll board, description: Rows of name tags slide between two painted columns., affordances: [], size: medium, emoji: 📋, text: "INSIDE. OUTSIDE. Move your OWN tag. Check your partner, then check again."}
  - {name: child's helmet, description: A scuffed bubble with a name tape and a pair of glued-on ears., affordances: [gettable, wearable], size: medium, emoji: 🪖}
  - {name: satchel, description: Sewn from the orange and white cloth of a landing parachute., affordances: [gettable, container], size: medium, emoji: 🎒, contents: [school slate, ration bar]}
  - {name: lesson projector, description: A waist-high drum with a lens on top and fingerprints on the lens., affordances: [], size: large, emoji: 📽️, properties: [device]}
  - {name: school slate, description: A rubber-cornered screen with a chewed stylus on a string., affordances: [gettable], size: small, emoji: 📱, text: "Six people have air for ten hours. Two more arrive. Show your working."}
  - {name: globe, description: "An inflatable Earth, patched in the Pacific with suit tape.", affordances: [gettable], size: medium, emoji: 🌍}
  - {name: toy chest, description: A padded freight box with a slow-closing lid., affordances: [container], size: large, emoji: 🧸, properties: [openable], contents: [toy robot, ball]}
  - {name: picture book, description: Eight wipe-clean pages about a duckling in a spacesuit., affordances: [gettable], size: small, emoji: 📖, text: "Red light, stop. Green light, go. Hear a hiss? Let a grown-up know."}
  - {name: vacuum jar, description: A thick glass bell on a steel plate with a pump beneath., affordances: [], size: medium, emoji: 🧪, properties: [device]}
  - {name: model rocket, description: Made of ration tubes and accurate down to the fuel lines., affordances: [gettable], size: small, emoji: 🚀}
  - {name: nature table, description: A felt-topped table with a notice about clean hands., affordances: [surface], size: large, emoji: 🍂, contents: [seashell, pine cone]}
  - {name: seashell, description: "A common whelk, and the only one within many millions of miles. It is insured.", affordances: [gettable], size: tiny, emoji: 🐚, properties: {sound: The children say it sounds like the air plant.}}
  - {name: pine cone, description: Its scales are polished from being passed round., affordances: [gettable], size: tiny, emoji: 🌲, properties: {smell: A last trace of resin.}}
  - {name: serving trolley, description: Three steel wells on wheels with a ladle chained to the handle., affordances: [surface], size: large, emoji: 🍲, contents: [calcium pudding, algae crackers]}
  - {name: lunch box, description: A clip-lidded tin with a cartoon comet on it., affordances: [gettable, container], size: small, emoji: 🍱, properties: [openable], contents: [ration bar]}
  - {name: calcium pudding, description: A sealed pot of something pink and slightly gritty., affordances: [gettable, food], size: tiny, emoji: 🍮}
  - {name: climbing frame, description: Four storeys of surplus antenna mast wrapped in foam., affordances: [], size: huge, emoji: 🪜}
  - {name: ball, description: Part filled with sand so that it comes down within the lesson., affordances: [gettable], size: small, emoji: ⚽}
  - {name: weighted vest, description: A canvas tabard with pockets for iron slugs. One is added each birthday., affordances: [gettable, wearable], size: medium, emoji: 🦺}
  - {name: confiscation locker, description: A dented cabinet that is emptied on the last day of term., affordances: [container], size: large, emoji: 🗄️, properties: [openable], contents: [music player, glow stick, pack of cards]}
  - {name: school report, description: One sheet of stiff algae paper folded in half., affordances: [gettable], size: small, emoji: 📄, text: "Mathematics good. Leak drill excellent. Must try to take an interest in rivers."}
  - {name: hand bell, description: A brass valve cover fitted with a clapper and a handle., affordances: [gettable], size: small, emoji: 🔔, properties: {sound: A flat clank chosen to resemble none of the alarms.}}
