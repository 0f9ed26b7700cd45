"""Jinja templates of the kernels."""
