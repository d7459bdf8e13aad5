"""Find figures on which two rule sets differ, and confirm them with the exact evaluator."""
