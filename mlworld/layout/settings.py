"""The assembler's settings. configs/default.yaml explains each."""

from typing import Annotated, Literal

from pydantic import Field

from mlworld.world.model import Record

Share = Annotated[float, Field(ge=0, le=1)]
Weight = Annotated[float, Field(ge=0, le=1000)]


class GrowSettings(Record):
    blocked: Annotated[float, Field(ge=0, le=0.9)]
    fillers: Share
    max_exits: Annotated[int, Field(ge=2, le=6)]
    extra_links: Share
    link_fit: Annotated[float, Field(ge=-1000, le=1000)]
    order: Literal["best", "breadth"]
    context: Share
    compactness: Weight
    levels: bool
    climates: bool
    theme_weight: Weight
    example_weight: Weight
    variety: Weight
    top_k: Annotated[int, Field(ge=1)]
    temperature: Weight
