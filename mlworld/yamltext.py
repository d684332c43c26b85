"""YAML in which every scalar is text, so that a place called `No` or `1984` keeps its name.

The models turn text into numbers and booleans where they want them.
"""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import yaml

from mlworld.errors import InputError

_Loader: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_DEEPEST = 50
_PASTED = {
    "\t": "Indent with spaces, not tabs.",
    "```": "Remove the Markdown fence.",
}


def load_yaml(text: str, source: Path) -> Any:
    """The data in `text`."""
    try:
        return _build(text.replace("\xa0", " "), source)  # Web pages leave no-break spaces in what is copied.
    except yaml.MarkedYAMLError as error:
        # An unclosed bracket or quote is noticed late, so the place where it opened is the one to look at.
        opened = error.context_mark if "flow" in str(error.context) or "quoted" in str(error.context) else None
        mark = opened or error.problem_mark
        cause = f"not valid YAML: {error.problem} {error.context or ''}".rstrip() + "."
        shown = "".join(text.split("\n")[mark.line :][:1]) if mark else ""
        if advice := next((advice for sign, advice in _PASTED.items() if sign in shown), None):
            cause += f" {advice}"
        elif "mapping values" in cause:
            cause += ' Check the indentation, and put quotes round text that contains ": ".'
        raise InputError(cause, source, mark.line + 1 if mark else None) from None
    except yaml.reader.ReaderError as error:
        line = text.count("\n", 0, max(0, text.find(chr(error.character)))) + 1
        raise InputError(f"not valid YAML: {error.reason}.", source, line) from None


def _build(text: str, source: Path) -> Any:
    # Working from events is several times quicker than yaml.load, and lets a repeated key be refused.
    anchors: dict[str, Any] = {}
    items: list[tuple[Any, Any]] = []
    outer: list[tuple[Any, list[tuple[Any, Any]]]] = []
    value: Any
    event: Any
    for event in yaml.parse(text, _Loader):
        kind = type(event)
        if kind is yaml.ScalarEvent:
            value = None if not event.style and event.value in ("", "~", "null") else event.value
        elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            if len(outer) > _DEEPEST:
                raise InputError("this is nested too deeply.", source, event.start_mark.line + 1)
            outer.append((event, items))
            items = []
            continue
        elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            value = _mapping(items, source) if kind is yaml.MappingEndEvent else [item for item, _ in items]
            event, items = outer.pop()
        elif kind is yaml.AliasEvent:
            if event.anchor not in anchors:
                raise InputError(f'no anchor "{event.anchor}" comes before this.', source, event.start_mark.line + 1)
            value = anchors[event.anchor]
        else:
            continue
        if event.anchor:
            anchors[event.anchor] = value
        items.append((value, event))
    documents = [(value, event) for value, event in items if value is not None]
    if len(documents) > 1:
        raise InputError("a second YAML document starts here.", source, documents[1][1].start_mark.line + 1)
    return documents[0][0] if documents else {}


def _mapping(items: list[tuple[Any, Any]], source: Path) -> dict[str, Any]:
    mapping: dict[str, Any] = {}
    for (key, event), (value, _) in zip(items[::2], items[1::2], strict=True):
        if not isinstance(key, str) or key in mapping:
            cause = f'the key "{key}" is given twice.' if isinstance(key, str) else "a key should be a word."
            raise InputError(cause, source, event.start_mark.line + 1)
        mapping[key] = value
    return mapping


def line_of(text: str, field: Sequence[str | int]) -> int:
    """How many lines down `field` is, or the nearest part of it that exists. JSON is YAML too."""
    try:
        # JSON allows tabs and escaped surrogate pairs, which YAML does not.
        node = yaml.compose(re.sub(r"[\t\xa0\x7f-\x9f\u2028\u2029]|\\u[dD]", " ", text), _Loader)
    except yaml.YAMLError:
        return 0
    line = 0
    for step in field:
        if isinstance(node, yaml.MappingNode) and (pairs := [pair for pair in node.value if pair[0].value == step]):
            line, node = pairs[0][0].start_mark.line, pairs[0][1]
        elif isinstance(node, yaml.SequenceNode) and isinstance(step, int) and step < len(node.value):
            node = node.value[step]
            line = node.start_mark.line
        else:
            break
    return line


def dump_yaml(data: Any) -> str:
    """YAML laid out for editing: keys in their own order, and short lists on one line."""
    dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
    return str(yaml.dump(data, Dumper=dumper, sort_keys=False, allow_unicode=True, default_flow_style=None, width=116))
