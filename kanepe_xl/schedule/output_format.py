"""What marks the workbook that ``design`` writes. The writer and the reader both take it from here."""

# Format 2 has the keys storey, count and case, and more fields.
FORMAT = 2
# Defined names: the format's number, the summary's hidden row of keys, and the row that ends its members.
FORMAT_NAME, KEYS_NAME, TOTALS_NAME = "kanepe_format", "schedule_keys", "schedule_totals"
# The name that marks a workbook of ``assess`` instead.
ASSESS_FORMAT_NAME = "kanepe_assess_format"
DEFAULT_PREFIX = "default_"
TITLE_BLOCK = ("project", "engineer", "date")
# The key of a column that is carried over from the schedule.
CARRIED = "extra"
