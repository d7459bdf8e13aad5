"""Forms: a method's record as a file to fill in, made from the rule set."""
