# A small pack with no fillers, far from anything that the shipped ranker was trained on.
format: mlworld-pack
version: 1
name: station
locations:
  - name: Airlock
    category: Deck
    description: Frost rims the hatch beside a steel locker.
    indoors: true
    neighbors: [Mess Hall]
    objects: [steel locker, wrench]
  - name: Mess Hall
    category: Deck
    description: A bolted table runs down the middle.
    indoors: true
    neighbors: [Galley, Reactor, Cupola]
    characters: [cook]
  - name: Galley
    category: Deck
    description: Everything is strapped down.
    indoors: true
    characters: [cook]
    objects: [ration bar]
  - {name: Reactor, category: Works, description: It hums., indoors: true, level: -1, characters: [engineer]}
  - {name: Cupola, category: Works, description: Stars wheel past., indoors: true, level: 1}
  - {name: No, description: A room that refuses.}
  - {name: 1984, description: A room with a screen.}
characters:
  - {name: cook, description: Floury., persona: I can make paste of anything.}
  - {name: engineer, description: She holds a wrench., wielding: [wrench], wearing: [visor]}
objects:
  - {name: steel locker, description: Dented., affordances: [container], contents: [visor]}
  - {name: bolted table, description: It stays put., affordances: [surface]}
  - {name: wrench, description: Heavy., affordances: [gettable, weapon]}
  - {name: visor, description: Scratched., affordances: [gettable, wearable]}
  - {name: ration bar, description: Beige., affordances: [gettable, food]}
