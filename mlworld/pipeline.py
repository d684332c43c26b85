"""A request in, a World out."""

from os import PathLike
from pathlib import Path

from mlworld.assemble import assemble
from mlworld.config import Config, load_config
from mlworld.errors import InputError
from mlworld.layout.atlas import Atlas
from mlworld.layout.grow import capacity, grow
from mlworld.packs.store import find_pack, load_pack
from mlworld.populate.fill import populate
from mlworld.populate.shortlists import Shortlists
from mlworld.rank.fit import Fit
from mlworld.rank.load import load_ranker
from mlworld.rank.theme import read_theme
from mlworld.seeds import fresh_seed, stream
from mlworld.world.model import World

DEFAULT_SIZE = 20
Source = str | PathLike[str]


def generate(
    theme: str | None = None,
    *,
    size: int | None = None,
    seed: int | None = None,
    pack: Source | None = None,
    model: Source | None = None,
    config: Source | None = None,
) -> World:
    """The world that `mlworld generate` makes from the same arguments.

    Whatever is left out comes from `config`, and then from the defaults. Without a seed, one is picked and kept as
    `world.seed`. Raises InputError if an argument or a file can't be used.
    """
    generator = Generator(request(theme, size, seed, pack, model, config))
    return generator.world(generator.first_seed)


def request(
    theme: str | None,
    size: int | None,
    seed: int | None,
    pack: Source | None,
    model: Source | None,
    config: Source | None,
) -> Config:
    """The config, overridden by each argument that is given."""
    for name, value, kind in (("theme", theme, str), ("size", size, int), ("seed", seed, int)):
        if value is not None and (not isinstance(value, kind) or isinstance(value, bool)):
            raise InputError(f"the {name} should be {'text' if kind is str else 'a whole number'}, not {value!r}.")
    for name, source in (("pack", pack), ("model", model), ("config", config)):
        if not isinstance(source, str | PathLike | None):
            raise InputError(f"the {name} should be a name or a path, not {source!r}.")
    if size is not None and size < 1:
        raise InputError(f"the size should be at least 1, not {size}.")
    base = load_config(config if config is None or isinstance(config, str) else Path(config))
    # A path object always means a path, even if it reads like the name of something installed.
    paths = {"pack": pack, "model": model}
    given = {key: str(Path(value).absolute()) if isinstance(value, PathLike) else value for key, value in paths.items()}
    theme = theme and theme.encode(errors="replace").decode()
    changes = {"theme": theme, "size": size, "seed": seed, **given}
    return base.model_copy(update={key: value for key, value in changes.items() if value is not None})


class Generator:
    """Everything that the worlds of one request share, loaded once."""

    def __init__(self, config: Config) -> None:
        self.config = config
        self.first_seed = fresh_seed() if config.seed is None else config.seed
        self.pack = load_pack(config.pack)
        if all(location.filler for location in self.pack.locations):
            raise InputError("the pack has no locations to build with (fillers don't count).", find_pack(config.pack))
        fit = Fit(self.pack, load_ranker(config.model))
        self._atlas = Atlas(fit, config.grow)
        most = capacity(self._atlas, config.grow)
        self.size = config.size or min(DEFAULT_SIZE, most)
        if self.size > most:
            raise InputError(
                f'the pack "{self.pack.name}" can fill at most {most} locations, so choose a smaller size.'
            )
        self._shortlists = Shortlists(fit, config.populate.example_weight)
        self._theme = read_theme(config.theme or "", self.pack)

    def world(self, seed: int, size: int | None = None) -> World:
        config = self.config
        grid = grow(self._atlas, self._theme, size or self.size, config.grow, stream(seed, "layout"))
        places, start = list(grid.places.values()), list(grid.places).index(grid.start)
        rooms = populate(places, start, self._shortlists, self._theme, config.populate, stream(seed, "populate"))
        return assemble(self.pack, grid, rooms, seed, config.theme or None)
