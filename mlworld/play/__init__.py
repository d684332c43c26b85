"""Playing a world: its rules, its parser and what the player reads."""
