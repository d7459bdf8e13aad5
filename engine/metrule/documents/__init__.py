"""Render results and rule sets. Nothing here computes a figure."""
