# The words that a theme's numbers and dates are read by. Model-written.
numbers:
  1: [one, single, lone, solitary, sole, only]
  2: [two, pair, couple, twin, twins, both, brace, duo, double]
  3: [three, trio, triple, triplet, triplets]
  4: [four, quartet]
  5: [five, quintet]
  6: [six]
  7: [seven]
  8: [eight]
  9: [nine]
  10: [ten]
  11: [eleven]
  12: [twelve, dozen]
  13: [thirteen]
  14: [fourteen]
  15: [fifteen]
  16: [sixteen]
  17: [seventeen]
  18: [eighteen]
  19: [nineteen]
  20: [twenty, score]
  30: [thirty]
  40: [forty]
  50: [fifty]
  60: [sixty]
  70: [seventy]
  80: [eighty]
  90: [ninety]
  100: [hundred]
ordinals: [first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth, eleventh, twelfth, thirteenth, fourteenth,
  fifteenth, sixteenth, seventeenth, eighteenth, nineteenth, twentieth]
# The first year of each period after history.
periods: {industrial: 1800, present: 1961, future: 2040}
# The natures of character that each kind of "nobody" refuses.
nobody: {people: [person], animals: [animal], anyone: [person, animal, machine, spirit]}
# A proper name after one of these is the town or land that the theme is set in.
within: [in, "on", of, near, "off", outside, across, to, for]
# The words that can mean nothing but a mood.
moods: {abandoned: [abandoned, derelict, deserted, disused], flooded: [flooded], burnt: [burnt, burned], snowbound: [snowbound],
  haunted: [haunted], festive: [festive]}
# The nouns of whole districts.
areas: town city village hamlet settlement street road lane alley avenue square district quarter neighbourhood neighborhood suburb centre
  center downtown slum favela barrio ghetto port harbour harbor waterfront dock capital metropolis megacity sprawl colony community kingdom
  empire country island world ruin resort township block underworld backstreet estate fair festival place
# Words that say nothing of what a world is like.
idle: a an the of for is are was were be been it its his her their our my your some any all that which who this these those very full lots
  many few has have had i me we you they he she want like would make give please set about there here world place places game adventure
  story map setting text with and or but in on at to by from into where when while as not no without so just must should can could lies
  stands sits put start starts begin begins wake up also only still out off then than do does don't i'd you're it's there's 's create
  generate build need includes including include room rooms player called named
