"""Definitions and derivations. Nothing here reads a file or calls a compiler."""
