"""A method's record as something to fill in: a file, or the model behind a page."""
