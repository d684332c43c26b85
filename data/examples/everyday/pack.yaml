# A pack of examples alone: it has nothing to build a world from, and teaches rankers what goes with what.
format: mlworld-pack
version: 1
name: everyday
description: What is next to, in and carried by what, across fantasy, history, the present day and science fiction.
credit: Model-written and model-labelled for mlworld. MIT licence.
