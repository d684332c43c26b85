"""Catalogues of locations, characters and objects, and examples of what goes with what."""
