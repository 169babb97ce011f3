"""What marks the workbook that ``assess`` writes. The writer and the reader both take it from here."""

from kanepe_xl.schedule.output_format import ASSESS_FORMAT_NAME

FORMAT, FORMAT_NAME = 1, ASSESS_FORMAT_NAME
# Each table has a defined name on its hidden row of keys, and another on the row that ends it.
COLUMNS, JACKETS, CASES, OTHER_CASES, NOTES = "columns", "jackets", "cases", "other_cases", "notes"
# Keys beside the fields. On the sheet of columns, a defined name marks each instead.
NUMBER, ERROR, WARNING = "number", "error", "warning"
PREFERRED = "preferred_technique"
# Before a field of a jacket: what ``assess`` filled in, which tells the engineer's choice from its own.
FOUND = "found_"


def keys_name(table: str) -> str:
    return f"assess_{table}_keys"


def end_name(table: str) -> str:
    return f"assess_{table}_end"


def column_name(key: str) -> str:
    return f"assess_{key}_column"
