"""A table that only other tables read may have any name, also one that a later release gives to a selection."""

from rivetbook.knowledge.fields import Record
from rivetbook.knowledge.rule_records import RuleSet, Table
from rivetbook.knowledge.rule_terms import RESERVED_SELECTIONS, SELECTIONS


def with_helpers_apart(record: Record) -> tuple[Record, list[str]]:
    """A rule set whose helper tables no check can select, and a notice for each that had to be renamed for that."""
    if not isinstance(record, RuleSet):
        return record, []
    read = {operand for table in record.tables for row in table.rows for operand in row.of}
    taken, names = {table.selects for table in record.tables}, {}
    for table in record.tables:
        is_helper = table.label and table.symbol and f"table:{table.selects}" in read
        if is_helper and table.selects in SELECTIONS and table.selects not in RESERVED_SELECTIONS:
            name = f"own_{table.selects}"
            while name in taken:
                name = f"own_{name}"
            names[table.selects] = name
    if not names:
        return record, []
    notices = [
        f"the table '{old}' of '{record.id}' has a label and a symbol, and another table reads it. So it is your own, "
        f"and is called '{new}'. If checks are to take it as the {SELECTIONS[old].label}, leave out its `symbol`."
        for old, new in names.items()
    ]
    tables = tuple(_renamed(table, names) for table in record.tables)
    return record.model_copy(update={"tables": tables}), notices


def _renamed(table: Table, names: dict[str, str]) -> Table:
    operands = {f"{origin}:{old}": f"{origin}:{new}" for old, new in names.items() for origin in ("table", "published")}
    rows = tuple(row.model_copy(update={"of": tuple(operands.get(one, one) for one in row.of)}) for row in table.rows)
    return table.model_copy(update={"selects": names.get(table.selects, table.selects), "rows": rows})
