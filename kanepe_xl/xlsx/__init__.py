"""The file format: writing, opening, parts and relationships."""
