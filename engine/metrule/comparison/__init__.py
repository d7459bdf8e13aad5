"""Compare two rule sets by meaning, and an archive of records under both."""
