"""Stock kernels, written by `osculant generate`."""
