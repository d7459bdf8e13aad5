"""Run a rule set's examples and cases, and find what they would miss."""
