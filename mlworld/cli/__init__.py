"""The commands: each parses, calls and prints. They import what they need when run, to keep start-up quick."""
