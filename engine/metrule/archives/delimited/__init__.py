"""The fast path: clean delimited text straight to columns."""
