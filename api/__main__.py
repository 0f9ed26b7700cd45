"""`python -m osculant`."""

import sys

from .cli import main

sys.exit(main())
