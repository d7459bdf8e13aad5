"""Tools for those who maintain rules."""
