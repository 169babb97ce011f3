"""What a calculation sheet, a table and a chart are made of. No engineering, and no file."""
