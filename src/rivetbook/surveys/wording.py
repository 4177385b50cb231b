"""The everyday words of headings in four languages, from the folder `usual_headings`."""

import re
import tomllib
import unicodedata
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any

_WORD = re.compile(r"n[°º]|[ø⌀]|[^\W\d_ø]+|\d+|[^\w\s.,:;/()'’#*-]")
_NUMBERED = re.compile(r"\b[a-z] ?(?=\d+\b)")
_SHORTEST_PART = 3


@cache
def heading_data(name: str) -> dict[str, Any]:
    """The file of the words, or of one kind of case."""
    return tomllib.loads((files("rivetbook.surveys") / "usual_headings" / f"{name}.toml").read_text("utf-8"))


@lru_cache(maxsize=4096)
def meanings(text: str) -> frozenset[str] | None:
    """The meanings of the words of a heading without its unit; None if any word is unknown."""
    found: set[str] = set()
    for word in _words(text):
        parts = ("place",) if word.isdecimal() else _parts(word)
        if parts is None:
            return None
        found.update(parts)
    return frozenset(found - {""})


def is_telling(text: str) -> bool:
    """Whether a heading speaks of something that a check may depend on."""
    data, words = heading_data("words"), _words(text)
    if len(words) in (1, 2) and words[0] in data["symbols"].split() and len(text) < 7 and "." not in text:
        return True
    stems = [stem for stem, meaning in _meaning_of_words().items() if meaning in data["telling"]]
    return any(stem == word or (len(stem) > _SHORTEST_PART and stem in word) for stem in stems for word in words)


def tells_of_damage(text: str) -> bool:
    """Whether a remark speaks of lost or loose rivets, cracks or holes."""
    plain = text.casefold() if text.isascii() else " ".join(_words(text))
    return bool(_starts_of("damage").search(plain))


def asks_after_damage(heading: str) -> bool:
    """Whether a heading such as `cracks` or `corroded` makes a bare `yes` or `x` below it a report of damage."""
    return tells_of_damage(heading) or bool(_starts_of("decay").search(" ".join(_words(heading))))


def is_denial(text: str) -> bool:
    """Whether a cell says no, and nothing else."""
    return text.strip().casefold() in heading_data("words")["denials"].split()


@cache
def _starts_of(listed: str) -> re.Pattern[str]:
    stems = "|".join(heading_data("words")[listed].split())
    return re.compile(rf"\b(?:{stems})")


def is_total(label: str) -> bool:
    """Whether the first cell of a row says that it sums up others."""
    return re.split(r"[\s:.(]", label.casefold(), maxsplit=1)[0] in heading_data("words")["totals"].casefold().split()


def _words(text: str) -> list[str]:
    plain = "".join(one for one in unicodedata.normalize("NFD", text.casefold()) if not unicodedata.combining(one))
    plain = re.sub(r"couvre.joint", "couvrejoint", plain.replace("_", " "))
    return _WORD.findall(_NUMBERED.sub("", plain) if " " in plain else plain)


@cache
def _meaning_of_words() -> dict[str, str]:
    data = heading_data("words")
    lists = {"": data["fillers"]} | data["words"]
    return {word: meaning for meaning, words in lists.items() for word in words.split()}


@lru_cache(maxsize=4096)
def _parts(word: str) -> tuple[str, ...] | None:
    """The meanings in one word, which may be several run together."""
    known = _meaning_of_words()
    spelt_out = re.sub("(?<=[aou])e", "", word)
    for spelling in (word, spelt_out, word.removesuffix("s") if len(word) > _SHORTEST_PART else word):
        if spelling in known:
            return (known[spelling],)
    for cut in range(len(word) - _SHORTEST_PART, _SHORTEST_PART - 1, -1):
        first = known.get(word[:cut]) or known.get(word[:cut].removesuffix("s"))
        if first and (rest := _parts(word[cut:])) and all(rest):
            return (first, *rest)
    return None
