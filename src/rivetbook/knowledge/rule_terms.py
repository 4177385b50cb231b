"""The words that a rule set may use: what it can ask of a case, select for a check, and derive."""

from rivetbook.knowledge.terms import Circumstance, Selection, riveting, shells, struts, tanks, timber

_TOPICS = (riveting, struts, shells, tanks, timber)
CIRCUMSTANCES: dict[str, Circumstance] = {name: one for topic in _TOPICS for name, one in topic.CIRCUMSTANCES.items()}
SELECTIONS: dict[str, Selection] = {name: one for topic in _TOPICS for name, one in topic.SELECTIONS.items()}
# No option may give one of these another meaning. The list is closed: a circumstance that is added later must give
# way to an option of its name, or a library that was sound would no longer open.
RESERVED = frozenset(
    {
        *("kind", "material", "rivet_material", "fastener", "grain", "head", "site", "riveting", "enclosed", "seam"),
        *("failing", "straps", "planes", "rows", "full_rows", "count", "covers", "thickness", "outer_thickness"),
        *("countersink", "diameter", "pitch", "grip", "grip_ratio", "pitch_ratio", "end_ratio", "edge_ratio"),
        *("fixed_ends", "pitch_thickness_ratio", "slenderness"),
    }
)
# Likewise closed: any other selection gives way to a user's helper table of its name.
RESERVED_SELECTIONS = frozenset(
    {
        *("shear", "bearing", "tension", "compression", "bending", "bending_lever", "modulus", "yield", "ultimate"),
        *("rivet_ultimate", "safety", "double_shear", "factor_multi_shear", "factor_rows", "factor_countersunk"),
        *("factor_grip", "countersink_share", "hole", "hole_clearance", "hole_deduction", "thickness_allowance"),
        "least_gauge",
    }
)

# Each named derivation with the least and greatest number of operands.
DERIVATIONS: dict[str, tuple[int, int]] = {
    "same": (1, 1),  # a
    "product": (2, 9),  # a × b × ...
    "ratio": (2, 2),  # a / b
    "sum": (2, 9),  # a + b + ...
    "difference": (2, 2),  # a − b
    "least": (2, 9),  # min(a, b, ...)
    "greatest": (2, 9),  # max(a, b, ...)
    "row-chain": (4, 4),  # rows of the joint, rows of the test, first slip load, last slip load
    "excess-length": (4, 4),  # 1 / (1 + rate × max(length − limit × diameter, 0)), of length, diameter, limit, rate
    "rankine": (3, 3),  # s / (1 + c λ²), of s, c, λ
    "straight-line": (3, 3),  # s − c λ, of s, c, λ
    "parabola": (3, 3),  # s − c λ², of s, c, λ
    "tetmajer": (4, 4),  # s − a λ + b λ², of s, a, b, λ
    "omega-cubic": (5, 5),  # a + λ / b + (λ / c)² + (λ / d)³, of a, b, c, d, λ
    "omega-square": (2, 2),  # (λ / a)², of a, λ
}
