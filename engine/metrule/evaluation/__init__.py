"""A rule set and a record to one result tree."""
