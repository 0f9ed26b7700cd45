"""Expressions to Cython text, and that text to cached extension modules."""
