"""One scenario over many orbits or many parameter values."""
