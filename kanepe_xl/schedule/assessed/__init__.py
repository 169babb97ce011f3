"""A building's assessment: every load case of every column, the jackets, and the workbook."""
