# The words that prose is read by, beside the trained reader. Model-written.

# Each pronoun's person. Those of one person can stand for each other.
pronouns:
  he: he him his
  she: she her hers
  it: it its
  they: they them their theirs
  I: i me my mine
  we: we us our ours
  you: you your yours
possessives: his her its their my our your
# What a character is called who is only ever a pronoun.
nameless: {he: man, she: woman, I: narrator, we: narrator, you: traveller}
# A full stop after one of these ends no sentence.
abbreviations: mr mrs ms dr st capt prof col gen lt sgt rev fr mme mlle hon sr jr insp supt det no mt maj cmdr vs
# What comes before a thing that is new to the story, and before one that is not.
indefinite: a an another some other two three four five six seven several
definite: the this that these those
# A line that has one of these is a sentence, and not the paper's notation.
sentence_words: is are was were am has have had does do did not never cannot can't doesn't didn't don't won't could would must
  because while when after before until although though since unless if who which but there meanwhile later finally suddenly
denials: not never cannot
# Words that say who is a man and who a woman, in a description that mlworld would otherwise use.
male: he him his himself man boy lad gentleman fellow beard bearded moustache whiskers
female: she her hers herself woman girl lass lady
# Someone who is only spoken of, and close to one of these words, is not put in the world.
deaths: late dead deceased died dies death murdered murder killed killing drowned poisoned slain grave funeral buried widow widower
  corpse body victim shot stabbed strangled hanged executed suicide
# Nouns that say too little to call anyone or anything by, if there is another.
vague: man woman person girl boy lady gentleman fellow creature one other others couple pair body corpse victim thing object place
  room building figure visitor
# What is left of the last who died; what "home" may be; and what is no object if it is somebody's.
remains: body corpse
dwellings: apartment cabin castle cottage farm farmhouse flat house hut manor palace
bodily: arm back beard breath cheek ear eye face finger foot hair hand head heart knee knuckle leg lip mouth neck nose shoulder
  skin throat thumb tongue tooth wrist
# With "the", these stand for the last two who were named together.
pairs: children siblings twins pair couple two brothers sisters boys girls friends lovers companions
# Words that are dropped from the front of a name.
fleeting: same other own next last dead late said former latter very

# For each class of event that the reader tells apart, the actions of data/knowledge/actions.yaml that it may be. The first
# are for a verb that is not known, and each action stands for its descendants too, unless those are listed themselves.
classes:
  go: {usual: [move, leave], others: [ride, escort]}
  be: {usual: [wait, lie], others: [rest, sleep, hide, work]}
  bring: {usual: [carry, escort], others: [give, ride]}
  send: {usual: [send], others: [give]}
  get: {usual: [pick up, take], others: [buy, have, mount, sell]}
  give: {usual: [give, drop], others: [pay, sell, treat, feed, show]}
  put: {usual: [drop, put in, put on], others: [dismount, take off, sheathe, bet]}
  make: {usual: [make], others: [turn into]}
  destroy: {usual: [destroy], others: [damage, turn into, raid]}
  eat: {usual: [eat], others: [drink]}
  use: {usual: [use, raid], others: [show, fill, swap, poison, wear, take off, wield, sheathe, mount, gamble, have]}
  talk: {usual: [talk], others: [say, tell, threaten, perform]}
  meet: {usual: [meet], others: [tell, threaten, rob, marry, fall in love, mourn, revive, feed, treat, pay, escort]}
  catch: {usual: [arrest], others: [imprison, kidnap, swallow]}
  free: {usual: [free], others: [revive]}
  kill: {usual: [kill], others: [envenom, wound]}
  die: {usual: [die]}
  do: {usual: [act], others: [gamble, bet, marry, eat, drink, mourn]}
# What an action becomes if the story goes on to need whom or what it would end.
milder: {kill: attack, die: sleep, destroy: damage, burn: damage, eat: use, drink: use}
