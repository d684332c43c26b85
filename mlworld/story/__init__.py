"""Stories: plots, their events, and the mold that any world for them must fit."""
