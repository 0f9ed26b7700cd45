"""Averages over the mean anomaly, and the theories that are built on them."""
