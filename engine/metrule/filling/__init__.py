"""Filling in a record on screen: what a method asks for, and records that are not finished yet."""
