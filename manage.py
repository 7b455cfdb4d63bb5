#!/usr/bin/env python
"""Django's management commands, on the data folder. The same as `strandline manage`."""

import sys

from config.serve import manage

if __name__ == "__main__":
    sys.exit(manage(sys.argv[1:]))
