"""Reading all of a request's inputs into its requirements."""

from pathlib import Path

from mlworld.pipeline.config import Config
from mlworld.pipeline.request import StoryText
from mlworld.read.names import add_story, add_world
from mlworld.read.requirements import Requirements
from mlworld.read.theme.reading import read_theme
from mlworld.runtime.errors import InputError


def requirements_of(config: Config) -> Requirements:
    """Raises InputError for inputs that can't be read, or that don't go together."""
    if config.layout != "grow" and config.story is None:
        raise InputError(f"the layout {config.layout} is shaped by a story, so it needs a --story.")
    if config.from_world is not None:
        return _of_world(config, Path(config.from_world))
    if config.story is not None:
        return _of_story(config, story_path(config))
    if config.at is not None or config.knowledge:
        raise InputError(f"--{'knowledge' if config.at is None else 'at'} needs a --story.")
    return read_theme(config.theme or "")


def story_path(config: Config) -> Path:
    """The story's file, or what messages call a story that has none."""
    return Path(config.story.source if isinstance(config.story, StoryText) else config.story or "")


def _of_world(config: Config, path: Path) -> Requirements:
    from mlworld.rules.loading import playable

    if config.story:
        raise InputError("--from takes no --story: a story needs a map made for it.")
    world = playable(path)
    if config.size and config.size < len(world.locations):
        raise InputError(f"it has {len(world.locations)} locations, so the size can't be {config.size}.", path)
    add_world(found := read_theme((world.theme if config.theme is None else config.theme) or ""), world)
    return found


def _of_story(config: Config, path: Path) -> Requirements:
    from mlworld.read.story import load_story

    text = str(config.story) if isinstance(config.story, StoryText) else None
    story, taxonomy = load_story(path, [Path(each) for each in config.knowledge], text)
    if (config.at or 0) > story.length and not story.player:
        raise InputError(f"it has {story.length} plot points, so --at can be 0 to {story.length}.", path)
    if config.size and config.size < (needed := len(story.cast.of("location"))):
        raise InputError(f"it has {needed} locations, so the size can't be {config.size}.", path)
    found = read_theme(config.theme or "")
    found.story, found.taxonomy = story, taxonomy
    if found.start:
        found.conflicts.append(f"The story says where play starts, so it may not be in {found.start.name}.")
    add_story(found, story)
    return found
