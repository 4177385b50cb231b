"""Columns whose arithmetic waits until its result is needed. This is what makes a long survey quick.

A trace keeps every array on the way to its result, and most of them only inform. Here a check only builds up the
expression. Most of its branches are settled by the least and greatest that a value can be. What a survey reports is
then worked out a stretch at a time, so that no long array is made in between.
"""

import math
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np
from numpy.lib.mixins import NDArrayOperatorsMixin

from rivetbook.surveys.codes import Array
from rivetbook.trace.arrays import ArrayLike

_STRETCH = 12_000  # rows, of which a dozen arrays fit a processor's cache
_Span = tuple[Any, Any]
_ANY: _Span = (-math.inf, math.inf)
# Each rises or falls steadily with each operand, so the ends of its result are among those of the operands' ends.
_STEADY = {np.add, np.subtract, np.negative, np.multiply, np.minimum, np.maximum, np.greater, np.less}
_STEADY |= {np.greater_equal, np.less_equal, np.bitwise_and, np.bitwise_or, np.bitwise_xor}
_NEUTRAL = {np.bitwise_and: True, np.bitwise_or: False}


class Deferred(NDArrayOperatorsMixin, ArrayLike):
    """A column that is a function of others. All its entries lie in `span`. Anything but arithmetic works it out."""

    def __init__(self, function: Callable[..., Array], operands: tuple[Any, ...], length: int, span: _Span) -> None:
        self.function, self.operands, self.length, self.span = function, operands, length, span
        self.array: Array | None = None

    @classmethod
    def of(cls, array: Array, span: _Span | None = None) -> "Deferred":
        """A column that is known. Give a `span` that holds it, if there is one already."""
        least, most = span or (array.min(), array.max())
        known = cls(np.asarray, (), len(array), (least, most) if least <= most else _ANY)
        known.array = array
        return known

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Any, **options: Any) -> Any:
        if method != "__call__" or ufunc.nout != 1 or options.keys() - {"out"}:
            return getattr(ufunc, method)(
                *(np.asarray(one) if isinstance(one, Deferred) else one for one in inputs), **options
            )
        # `a &= b` makes a new column, as it makes a new number.
        operands = tuple(Deferred.of(one) if isinstance(one, np.ndarray) and one.ndim else one for one in inputs)
        if ufunc in _NEUTRAL and isinstance(self.span[0], bool | np.bool_):
            # numpy takes ten times as long over a lone truth value as over a column of them.
            others = [one for one in operands if one is not _NEUTRAL[ufunc]]
            if len(others) == 1:
                return others[0]
        if ufunc is np.absolute and self.span[0] >= 0:
            return self
        if ufunc is np.power and isinstance(operands[1], int) and operands[1] == 2:
            return self * self
        spans = [one.span if isinstance(one, Deferred) else (one, one) for one in operands]
        return Deferred(ufunc, operands, self.length, _span_of(ufunc, spans))

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Array:
        return np.asarray(worked_out([self])[0], dtype)

    def __len__(self) -> int:
        return self.length

    def __bool__(self) -> bool:
        return bool(np.asarray(self))

    def __getattr__(self, name: str) -> Any:
        if name.startswith("__"):
            raise AttributeError(name)
        return getattr(np.asarray(self), name)

    def any(self) -> bool:
        """Whether any entry is true."""
        return bool(self.span[0] if self.is_uniform else np.asarray(self).any())

    def all(self) -> bool:
        """Whether every entry is true."""
        return bool(self.span[0] if self.is_uniform else np.asarray(self).all())

    @property
    def is_uniform(self) -> bool:
        """Whether all entries are known to be the same."""
        return bool(self.span[0] == self.span[1])


def deferred_if_long(array: Array, span: _Span | None = None) -> Array | Deferred:
    """A column to reckon with. For a short one, plain arrays are quicker."""
    return Deferred.of(array, span) if len(array) > 3 * _STRETCH else array


def _span_of(ufunc: np.ufunc, spans: list[_Span]) -> _Span:
    is_steady = ufunc in _STEADY or (
        ufunc in (np.true_divide, np.power) and spans[-1 if ufunc is np.true_divide else 0][0] > 0
    )
    if not is_steady or (
        ufunc.__name__.startswith("bitwise") and not all(isinstance(one[0], bool | np.bool_) for one in spans)
    ):
        return _ANY
    with np.errstate(all="ignore"):
        ends = ufunc(*(np.reshape(span, (2,) + (1,) * axis) for axis, span in enumerate(spans)))
    return _ANY if np.isnan(ends).any() else (ends.min(), ends.max())


def worked_out(columns: Iterable[Any]) -> list[Any]:
    """The arrays of deferred columns, in one pass. Anything else is handed back as it is."""
    listed = list(columns)
    if wanted := {id(one): one for one in listed if isinstance(one, Deferred) and one.array is None}:
        _work_out(wanted)
    return [one.array if isinstance(one, Deferred) else one for one in listed]


def _in_order(wanted: Iterable[Deferred]) -> dict[int, Deferred]:
    """Each column after its operands, and as late as can be, so that few are held at once."""
    order: dict[int, Deferred] = {}
    waiting = list(wanted)
    while waiting:
        if lacking := [one for one in _needs(waiting[-1]) if id(one) not in order]:
            waiting += reversed(lacking)
        else:
            order.setdefault(id(waiting[-1]), waiting.pop())
    return order


def _needs(column: Deferred) -> list[Deferred]:
    return [one for one in column.operands if isinstance(one, Deferred)] if column.array is None else []


def _work_out(wanted: dict[int, Deferred]) -> None:
    order = _in_order(wanted.values())
    held: list[Any] = []
    places: dict[int, int] = {}
    alike: dict[tuple[Any, ...], int] = {}  # what a check works out twice is done once

    def place(key: tuple[Any, ...], content: Any = None) -> int:
        if key not in alike:
            alike[key] = len(held)
            held.append(content)
        return alike[key]

    known, formulas = {}, {}
    for key, node in order.items():
        if node.array is not None:
            known[places.setdefault(key, place((key,)))] = node.array
            continue
        used = tuple(
            places[id(one)] if isinstance(one, Deferred) else place((type(one), one), one) for one in node.operands
        )
        formulas[places.setdefault(key, place((node.function, used)))] = node.function, used
    last_use = {one: at for at, (_, used) in formulas.items() for one in used if one in formulas}
    outputs = {places[key] for key in wanted}
    program = [
        (at, function, used, {one for one in used if last_use.get(one) == at} - outputs)
        for at, (function, used) in formulas.items()
    ]
    length = next(iter(wanted.values())).length
    results: dict[int, Array] = {}
    for start in range(0, length, _STRETCH):
        stretch = slice(start, start + _STRETCH)
        for at, array in known.items():
            held[at] = array[stretch]
        for at, function, used, spent in program:
            operands = map(held.__getitem__, used)
            held[at] = function(*operands, out=results[at][stretch]) if at in results else function(*operands)
            for one in spent:
                held[one] = None
        for at in () if start else outputs:
            results[at] = np.empty(length, held[at].dtype)
            results[at][stretch] = held[at]
    for key, node in wanted.items():
        node.array = results[places[key]]
