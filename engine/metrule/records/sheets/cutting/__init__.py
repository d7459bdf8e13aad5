"""The first stage: cut a sheet into blocks by its shape. Nothing here knows a rule set or a field."""
