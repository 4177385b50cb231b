"""Values that remember their derivation.

A formula is ordinary arithmetic on `Value`s. The same expression gives the number, the trace step and the
typeset equation, and it runs unchanged on arrays.
"""

from rivetbook.trace.absence import Absent, Missing, need, not_given
from rivetbook.trace.arrays import anywhere, index_of_greatest, index_of_least, is_array, maximum, minimum, pick
from rivetbook.trace.citation import Citation, Grade
from rivetbook.trace.functions import absolute, cos, greatest, least, pi, sin, solved, sqrt, total
from rivetbook.trace.steps import (
    Basis,
    RuleMatch,
    Step,
    collect,
    from_input,
    in_order,
    reached_from,
    scope,
    step,
    steps_in,
)
from rivetbook.trace.values import Diverges, Value, holds, is_above

__all__ = [
    "Absent",
    "Basis",
    "Citation",
    "Diverges",
    "Grade",
    "Missing",
    "RuleMatch",
    "Step",
    "Value",
    "absolute",
    "anywhere",
    "collect",
    "cos",
    "from_input",
    "greatest",
    "holds",
    "in_order",
    "index_of_greatest",
    "index_of_least",
    "is_above",
    "is_array",
    "least",
    "maximum",
    "minimum",
    "need",
    "not_given",
    "pi",
    "pick",
    "reached_from",
    "scope",
    "sin",
    "solved",
    "sqrt",
    "step",
    "steps_in",
    "total",
]
