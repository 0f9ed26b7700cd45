"""What the tests marked `fuzz` share. `make fuzz` runs many more of their cases."""

import os
import signal

CPU_CAP_S = 20  # for one case, far above any that is not a hang


class Hang(BaseException):
    """Not an Exception, so that the code under test cannot catch it."""


def cases(count):
    """Numbers the cases, and interrupts one that takes too long."""

    def interrupt(*_):
        raise Hang(f"case {number} took over {CPU_CAP_S} s")

    before = signal.signal(signal.SIGVTALRM, interrupt)
    try:
        for number in range(count * int(os.environ.get("OSCULANT_FUZZ_TIMES", 1))):
            signal.setitimer(signal.ITIMER_VIRTUAL, CPU_CAP_S)
            yield number
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)
        signal.signal(signal.SIGVTALRM, before)
