"""Formulas: parsing, units, exact numbers, printing and conversion to sympy."""
