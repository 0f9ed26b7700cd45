"""Claims and kernels, checked against the derivations."""
