"""Tables and workbooks to records: a sheet is cut into blocks, which are then bound to fields."""
