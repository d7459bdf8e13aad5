"""What is wrong with a rule set, found without running it."""
