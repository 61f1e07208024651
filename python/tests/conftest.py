import os
import signal
import threading
import time
from contextlib import contextmanager

import pytest


@pytest.fixture
def ctrl_c():
    """`with ctrl_c():` sends SIGINT once the block has begun, and expects it to end by that.

    The signal comes from a Python thread, which needs the interpreter's lock to send it."""

    @contextmanager
    def interrupting(after=0.2):
        timer = threading.Timer(after, os.kill, (os.getpid(), signal.SIGINT))
        try:
            with pytest.raises(KeyboardInterrupt):
                timer.start()
                yield
        finally:
            timer.cancel()
            timer.join()
        # No thread goes on with the work.
        before = time.process_time()
        time.sleep(0.2)
        assert time.process_time() - before < 0.03

    # A job in the background of a shell starts with the signal ignored.
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield interrupting
    signal.signal(signal.SIGINT, previous)
