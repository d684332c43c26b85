"""The World, its file format and its invariants."""
