"""Recompute what was stored."""
