"""The workbook of an assessed building: a module a sheet. Its tables are joined by each column's number."""
