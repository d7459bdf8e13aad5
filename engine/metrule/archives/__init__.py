"""Many records at once: their fast readers, and one row of output for each."""
