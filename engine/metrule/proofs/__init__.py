"""Formulas as terms of a solver, to prove that something cannot happen or to find figures at which it does."""
