setting:
  name: Apothecary's House
  description: An apothecary's shop and dwelling, with its stillroom, laboratory and physic garden.
  entrance: Shop Door
  near: [medieval-town, tudor-london]
  keys:
    poison key: Its bow is spiked, so as to be known in the dark.
    garden key: Green with verdigris and tied with bast.
    laboratory key: Pitted all over by acid.
  doors:
    glazed door: Its panes are the bottoms of bottles.
    baize door: Padded to keep the fumes from the customers.
  themes: [an apothecary's shop, an old pharmacy, an alchemist's laboratory, a herbalist's house, a medieval apothecary, a poisoner in Renaissance Verona, a physic garden, the apothecary's apprentice, searching for the philosopher's stone, an alchemist in old Prague, leeches and remedies, a barber surgeon's rooms, a seventeenth-century druggist, a perfumer's stillroom, a physician's house in Leiden, a healer suspected of witchcraft]
  loose: [an astrologer's house, a cabinet of curiosities, a midwife's cottage, an anatomy theatre]
locations:
  - name: Shop Door
    description: A narrow house leans over the pavement, with a gilded unicorn on a bracket. Beside the step are a night bell and a hatch just big enough for a bottle.
    life: A smell of aniseed reaches halfway across the street.
    background: Apothecaries belonged to the grocers' guild until they quarrelled.
    moods: {abandoned: The unicorn hangs by one hoof., night: A line of light shows round the hatch.}
    scenery: {unicorn: Its horn is stolen every year by students., hatch: For those who prefer not to be seen.}
    indoors: false
    look: town
    tags: [door, shopfront, apothecary, sign, street]
    neighbors: [Apothecary's Shop, Lane]
    characters: [herb woman, beggar]
    objects: [night bell, handbill, bench, horn lantern]
  - name: Apothecary's Shop
    description: Blue and white jars go up to the ceiling, each with its Latin on a painted ribbon. A stuffed crocodile hangs over the counter, and a great mortar stands on a section of tree.
    life: The pestle clangs while a customer whispers a symptom.
    background: The physicians inspect once a year, and burn bad stock in the street.
    moods: {abandoned: Syrups have crept out and glued the jars to the shelves., burnt: The ashes are streaked with strange colours.}
    scenery: {jars: Oil of Swallows stands next to Powdered Mummy., counter: A hundred small drawers face the other way.}
    indoors: true
    look: timber
    tags: [shop, pharmacy, dispensary, remedies, jars]
    neighbors: [Shop Door, Consulting Room, Stillroom, Crooked Stair]
    characters: [apothecary, apprentice]
    objects: [stuffed crocodile, great mortar, hand scales, box of pills]
  - name: Consulting Room
    description: A stout chair with straps on its arms faces the window. On the wall is a chart of a man stuck all over with the signs of the zodiac, and a leech jar stands on the sill.
    life: A flask is being held up to the light and frowned at.
    background: The law allows a charge for medicine only, so all advice ends in some.
    moods: {abandoned: The straps have curled and split., haunted: The chair creaks as though gripped.}
    scenery: {chair: Screwed to the floor., chart: It shows where not to bleed in each month.}
    indoors: true
    look: timber
    tags: [surgery, consulting, patient, physician, bleeding]
    neighbors: ["Apothecary's Shop"]
    characters: [physician, apothecary]
    objects: [leech jar, lancet, bandage, pot of salve]
  - name: Stillroom
    description: A copper still sits on a brick stove, with its beak over a funnel. Jelly bags hang from hooks, and labelled bottles fill a rack in order of the months.
    life: Rose water gathers and falls, a drop at a time.
    background: The cordials made here earn more than all the physic.
    moods: {abandoned: Corks have popped and left long stains., festive: Spiced wine is running through the bags by the gallon.}
    scenery: {bags: Dyed purple by elderberries., bottles: They start with cowslip and end with sloe.}
    indoors: true
    look: tile
    tags: [stillroom, distillery, perfume, cordials, kitchen]
    neighbors: ["Apothecary's Shop", Physic Garden, Laboratory, Store Room]
    characters: ["apothecary's wife", apprentice]
    objects: [copper still, cordial, liquorice root, honeycomb]
  - name: Laboratory
    description: The vault is crusted with yellow and white from forty years of fumes. A tower furnace stands among crucibles and long-necked glass. Planetary signs are chalked across the hood.
    life: Something black is being kept at the warmth of a sitting hen.
    background: Making gold is illegal, in case it should work.
    moods: {abandoned: Beads of quicksilver lie in the cracks of the floor., haunted: The cold glass is sweating on the inside.}
    scenery: {crucibles: Most are cracked., signs: A green lion is eating the sun.}
    indoors: true
    level: -1
    look: brick
    tags: [laboratory, alchemy, alchemist, furnace, experiments]
    neighbors: [Stillroom, Poison Closet, Cellar]
    characters: [apothecary, old alchemist]
    objects: [tower furnace, alembic, quicksilver, tongs]
  - name: Poison Closet
    description: A windowless slot is lined with lead sheet. It has its own spoons, chained to the wall, and a poison cabinet with the sales book hanging from its handle.
    life: Your lips begin faintly to tingle.
    background: Everything here is also a medicine, in a smaller spoon.
    moods: {abandoned: It is the only room the mice have left alone., flooded: Labels have floated off and mingled.}
    scenery: {spoons: The largest would hold a pea., sheet: Soldered at every seam.}
    indoors: true
    level: -1
    dark: true
    look: stone
    tags: [poison, closet, arsenic, secret, locked]
    neighbors: [Laboratory]
    characters: [old alchemist, apothecary]
    objects: [poison cabinet, sales book, kid gloves, tallow candle]
  - name: Physic Garden
    description: Narrow beds are edged with sheep's knucklebones and laid out by the parts of the body they serve. One is fenced off by itself. A sundial stands where the paths cross.
    life: Bees go between the hyssop and the poppies.
    background: Each plant is held to show its use by its shape.
    moods: {abandoned: The mint has conquered everything., snowbound: Lead labels stick up in rows from the white.}
    scenery: {beds: Lungwort lies next to eyebright., paths: Crushed shell to hinder slugs.}
    indoors: false
    look: garden
    tags: [garden, herbs, plants, physic, botany]
    neighbors: [Stillroom, Well]
    characters: [herb woman, "apothecary's wife"]
    objects: [sundial, mandrake root, bunch of herbs, hoe]
  - name: Herb Garret
    description: Bunches hang heads down from every rafter, over trays of seed and bark. A desk is wedged in the dormer with the herbal upon it, next to a specimen chest.
    life: The whole roof rustles when the door is opened.
    background: The dry timbers soak up damp, and rats seldom climb so high.
    moods: {abandoned: Bare stalks hang over cones of dust., night: The scent of hops makes it hard to stay awake.}
    scenery: {bunches: Each is tagged with the moon it was cut under., trays: Shaken every morning.}
    indoors: true
    level: 1
    look: timber
    tags: [garret, attic, drying, study, herbs]
    neighbors: [Crooked Stair]
    characters: [apprentice, herb woman]
    objects: [herbal, specimen chest, drying rack, bunch of herbs]
  - name: Crooked Stair
    filler: true
    description: The stair twists round the chimney, with empty gallipots stacked on every tread.
    life: Each turn has a different smell.
    background: A halfpenny is allowed on returned pots.
    moods: {abandoned: Shards have cascaded to the bottom.}
    scenery: {gallipots: Mostly washed., chimney: Stained through in violet.}
    indoors: true
    look: timber
    tags: [stairs, staircase, landing, steps, passage]
    neighbors: ["Apothecary's Shop", Herb Garret, Sleeping Room]
    characters: [servant]
    objects: [broom]
characters:
  - {name: apothecary, description: "A lean man in a skullcap, with stained fingers and only part of one eyebrow.", persona: "Put out your tongue. I stock nine hundred things. About a dozen work.", topics: {poison: "For rats, and I shall want to know the rat's name.", alchemy: "A pastime. I was very near last winter."}, emoji: ⚗️, article: the, stays: [night], carrying: [hand scales]}
  - {name: "apothecary's wife", description: "A rosy, exact woman who smells of orange flower and carries a tasting quill.", persona: "My receipts were my grandmother's. He puts them into Latin. The women come round to the back.", topics: {cordial: "It cures nothing, and they all feel better.", laboratory: "That was to have been a new roof."}, emoji: 🌹, carrying: [cordial]}
  - {name: apprentice, description: "A sneezing youth in an apron, with labels stuck to his sleeve.", persona: "Five years still to serve. I sleep under the counter. He tries things on me.", topics: {leeches: "They climb the jar before a storm.", latin: "I go by the smell."}, emoji: 🧑‍🔬, stays: [night], carrying: [box of pills]}
  - {name: herb woman, description: "A brown, bent countrywoman with a wet hem, who has walked six miles already.", persona: "I bring what will not grow in beds. I do not say where from. His book has the leaf wrong.", topics: {mandrake: "Bryony, and ten minutes with a knife.", willow: "Chew the bark for an ache."}, emoji: 🌿, carrying: [bunch of herbs]}
  - {name: physician, description: "A stately man in black velvet, who sniffs the knob of his cane between sentences.", persona: "I studied for fourteen years. I seldom need to see the patient. You are too moist.", topics: {humours: "There are four, and yours are quarrelling.", fee: "Leave it where I may happen on it."}, emoji: 🎩, carrying: [lancet]}
  - {name: old alchemist, description: "A trembling, silvery old man, whose outline runs together and parts again.", persona: "I had the shop before. I found the elixir. It has not worked quite as described.", topics: {elixir: "Sweetish, and very heavy.", furnace: "It must not go out. Has it?"}, emoji: 👻, nature: spirit, comes: [haunted], carrying: [quicksilver]}
objects:
  - {name: night bell, description: "An iron pull in the shape of a snake, on a long wire.", affordances: [], size: medium, emoji: 🔔, properties: [lever]}
  - {name: handbill, description: "Smudgily printed, with a woodcut of a man throwing away a crutch.", affordances: [gettable], size: small, emoji: 📃, text: "True Venice treacle, of sixty-four ingredients. Beware of the shop opposite."}
  - {name: stuffed crocodile, description: "Five feet long and varnished, with straw coming out at one armpit.", affordances: [], size: large, emoji: 🐊}
  - {name: great mortar, description: "Cast by a bellfounder, with its pestle slung from a springy pole.", affordances: [], size: large, emoji: 🥣}
  - {name: hand scales, description: "Horn pans on green silk, with weights down to a single grain.", affordances: [gettable], size: small, emoji: ⚖️, article: some}
  - {name: box of pills, description: "Rhubarb and soap, rolled in silver leaf for the better class of patient.", affordances: [gettable], size: tiny, emoji: 💊}
  - {name: leech jar, description: "A handsome glazed urn, with very small holes in its lid.", affordances: [gettable], size: medium, emoji: 🏺}
  - {name: lancet, description: "A leaf of steel that folds between two slips of tortoiseshell.", affordances: [gettable, weapon], size: tiny, emoji: 🔪}
  - {name: copper still, description: "A pot with a pointed hood, its joints sealed with flour paste.", affordances: [], size: large, emoji: ⚗️}
  - {name: cordial, description: "Brandy, cinnamon and sundew, with flecks of gold turning in it.", affordances: [gettable, drink], size: small, emoji: 🍷}
  - {name: liquorice root, description: "A brown twig, yellow inside, kept for children who have been brave.", affordances: [gettable, food], size: tiny, emoji: 🪵}
  - {name: tower furnace, description: "A brick column that feeds itself with charcoal for days together.", affordances: [], size: huge, emoji: 🧱}
  - {name: alembic, description: "A green glass cap with a long drooping nose, mended with egg and lime.", affordances: [gettable], size: medium, emoji: ⚗️, properties: [vessel]}
  - {name: quicksilver, description: "A stone bottle the size of a plum, which nearly sprains your wrist.", affordances: [gettable], size: tiny, emoji: 🪩, article: some}
  - {name: poison cabinet, description: "Black pearwood, with a small ivory skull for a knob.", affordances: [container], size: large, emoji: ☠️, properties: [openable], contents: [arsenic, sleeping draught, antidote]}
  - {name: arsenic, description: "A white powder in three wrappers, very like sugar to look at.", affordances: [gettable], size: tiny, emoji: ☠️, article: some}
  - {name: sleeping draught, description: "Brown poppy syrup in a phial, with the cork tied down.", affordances: [gettable, drink], size: tiny, emoji: 🧪}
  - {name: antidote, description: "A black paste in a pewter pot, matured for twelve years.", affordances: [gettable], size: tiny, emoji: 🧴}
  - {name: sales book, description: "A narrow ledger, in which many customers have made only a cross.", affordances: [gettable], size: small, emoji: 📒, text: "For rats. For rats. For the complexion. For rats."}
  - {name: kid gloves, description: "Waxed at the fingertips, and never worn outside this room.", affordances: [gettable, wearable], size: small, emoji: 🧤, article: some}
  - {name: sundial, description: "A slate plate, marked with the best hours for gathering.", affordances: [], size: large, emoji: 🕰️, text: "Against death there grows no herb."}
  - {name: mandrake root, description: "Forked like a little man, with sprouted millet for a beard.", affordances: [gettable], size: small, emoji: 🥕}
  - {name: herbal, description: "A folio of woodcuts, swollen by the real leaves pressed against them.", affordances: [gettable], size: medium, emoji: 📗, text: "Borage is hot and moist in the first degree, and maketh a man merry."}
  - {name: specimen chest, description: "Camphor wood, bought from a ship's surgeon with its contents.", affordances: [container], size: large, emoji: 🧰, properties: [openable], contents: [unicorn horn, amulet]}
  - {name: unicorn horn, description: "A foot of spiral ivory from the northern seas, scraped at one end.", affordances: [gettable], size: small, emoji: 🦄}
