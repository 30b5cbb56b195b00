"""The `clique` command."""

import signal
import sys

from ._native import run_command


def main() -> None:
    """Runs the command, which catches signals and ends the process by itself."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    run_command(["clique", *sys.argv[1:]])


if __name__ == "__main__":
    main()
