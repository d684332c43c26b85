# Ways to set any kind of place in one pack's period, for settings.py. Model-written.
modern: ["a modern {}", "a present-day {}", "a contemporary {}", "a {} today", "a 1980s {}", "a {} in the nineties", "a seventies {}", "{} in 2024",
  "a {} in the 21st century", "a {} in Nairobi", "a {} in Accra", "a {} in Mumbai", "a {} in Seoul", "a {} in Berlin", "a {} in Prague",
  "a {} in Toronto", "a {} in Sydney", "a {} in Brazil", "a {} in Mexico", "a {} in Cairo", "a {} in Manila", "a {} in Moscow", "a {} in Paris",
  "a {} in Rome", "a {} in Istanbul", "a {} in Beijing", "a {} in Texas", "a {} in Nigeria", "a {} in Poland",
  "a {} in New Zealand", "a {} on the Amazon", "a {} in Peru", "a {} in Greece", "a {} in Egypt", "a {} in Japan", "a {} in Mali", "a {} in London",
  "a {} in Norway", "a {} in Mongolia", "a {} in Cambodia", "a {} in Hawaii", "a {} in Arizona", "a {} in India", "a {} in China"]
industrial: ["a Victorian {}", "an Edwardian {}", "a 1920s {}", "a {} in the 1930s", "a Regency {}", "a wartime {}", "a {} during the Blitz",
  "a {} in 1888", "a fifties {}", "a nineteenth-century {}", "a Dickensian {}", "a WWII {}", "a {} in the Great War", "a Prohibition-era {}",
  "a Gilded Age {}", "a steampunk {}", "a Depression-era {}", "a {} in WW1", "a Belle Epoque {}", "a Meiji-era {}", "a {} under the Raj",
  "a Napoleonic {}", "a tsarist {}", "a Nazi {}", "a Soviet {} under Stalin", "an interwar {}", "a Jazz Age {}", "a {} in the American Civil War",
  "a gaslit {}", "a {} full of U-boat crews", "a {} in the Weimar Republic"]
historical: ["an ancient {}", "a Roman {}", "a Tudor {}", "a {} in ancient Greece", "a Renaissance {}", "a Bronze Age {}", "a {} in the Middle Ages",
  "a 17th-century {}", "an Elizabethan {}", "a Byzantine {}", "a {} in feudal Japan", "a Mayan {}", "an Anglo-Saxon {}", "a Ming dynasty {}",
  "an Iron Age {}", "a {} in 1650", "a medieval {}", "a samurai {}", "a {} of the shogun", "a ronin at a {}", "a Viking {}", "a Puritan {}",
  "a crusader {}", "a Moorish {}", "a Persian {} under Darius", "a Mongol {}", "an Aztec {}", "a Celtic {}", "a {} during the Black Death",
  "a {} of the pharaohs", "a prehistoric {}", "a Khmer {}", "a Georgian {}", "a {} in the French Revolution", "a historical {} with no magic"]
future: ["a futuristic {}", "a {} on Mars", "a {} in space", "a cyberpunk {}", "a {} on the Moon", "an orbital {}", "a sci-fi {}",
  "a {} in the year 3000", "an alien {}", "a {} run by robots", "a {} on a distant planet", "an interstellar {}", "a {} in the far future",
  "a space {}", "a dystopian {}", "a {} in a surveillance dystopia", "a {} for androids", "a {} that sells memories", "a {} of uploaded minds",
  "a {} run by an AI", "a {} for clones", "a holographic {}", "a {} with brain implants", "a {} in the 23rd century", "a near-future {}",
  "a {} on Titan", "a galactic {}", "a {} for cyborgs", "a {} with teleporters", "a solarpunk {}", "a solarpunk {} in Africa", "a biopunk {}", "a terraformed {}",
  "a {} on a colony world", "a space opera {}", "a Martian {}", "a lunar {}", "a {} on an asteroid", "a {} with hovercars"]
aftermath: ["a post-apocalyptic {}", "a {} after the apocalypse", "a {} after a nuclear war", "a {} overrun by zombies",
  "a {} after the collapse of civilisation", "survivors holed up in a {}", "a {} at the end of the world", "a {} in the zombie apocalypse",
  "a {} years after the plague", "a {} after the bombs fell", "a {} after society broke down", "a {} reclaimed by nature after humanity's fall",
  "survivors living in a {}", "the last survivors in a {}", "scavengers picking through a {}", "a {} after the outbreak", "a post-nuclear {}",
  "a {} in the wasteland", "a {} long after the world ended", "a {} after the climate collapsed", "a {} besieged by the undead"]
fantasy: ["an enchanted {}", "a magical {}", "an elven {}", "a dwarven {}", "a wizard's {}", "a goblin {}", "a fairy-tale {}", "a fantasy {}",
  "a {} for dragons", "an orcish {}"]
frontier: ["a Wild West {}", "an Old West {}", "a cowboy {}", "a frontier {}", "a gold rush {}"]
