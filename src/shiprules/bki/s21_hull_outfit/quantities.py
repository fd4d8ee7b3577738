"""Quantities that recur through Section 21."""
