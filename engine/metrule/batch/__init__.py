"""Many records at once: the columnar evaluator, its sources of columns, and one row of output for each record."""
