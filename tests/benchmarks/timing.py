"""Timing by processor time, as the median of several rounds in which the sides take turns.

A shared machine changes its speed from second to second, so the best rounds of two sides may not be comparable.
"""

import os
import subprocess
import sys
import time
import timeit
from statistics import median_low

ROUNDS = 5
_QUICK_ROUNDS = 21
_LEAST_SECONDS = 0.1


def side_by_side(*works):
    """The seconds that one call of each takes. They take turns, so that a busy moment hits all alike."""
    timers = [timeit.Timer(work, setup="import gc; gc.enable()", timer=time.process_time) for work in works]
    calls = [_calls_needed(timer) for timer in timers]
    rounds = [
        [timer.timeit(count) / count for timer, count in zip(timers, calls, strict=True)] for _ in range(_QUICK_ROUNDS)
    ]
    return [median_low(times) for times in zip(*rounds, strict=True)]


def _calls_needed(timer):
    timer.timeit(1)
    count = 1
    while timer.timeit(count) < _LEAST_SECONDS:
        count *= 3
    return count


def processes(*commands, rounds=ROUNDS):
    """The seconds and peak megabytes of a Python process for each list of arguments."""
    runs = [[_process(command) for command in commands] for _ in range(rounds)]
    return [median_low(measured) for measured in zip(*runs, strict=True)]


def _process(arguments):
    child = subprocess.Popen([sys.executable, *map(str, arguments)], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    said = child.stderr.read().decode()
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    assert child.returncode in (0, 1) and "Traceback" not in said, said
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
