"""What the benchmarks share: whole commands, timed in turn so that all meet the same load. Needs Linux."""
import os
import statistics
import subprocess
import sys
import time
from typing import NamedTuple


class Measure(NamedTuple):
    seconds: float
    megabytes: float

    def __str__(self):
        return f"{self.seconds:.3f} s, {self.megabytes:.0f} MB"


def once(command, output=subprocess.DEVNULL, exits=0):
    """The wall time and the peak memory of one run."""
    start = time.perf_counter()
    # GNU time, because a process forked from Python starts with Python's own peak.
    result = subprocess.run(["/usr/bin/time", "-f", "%M", *map(os.fspath, command)], stdout=output, stderr=subprocess.PIPE, text=True)
    seconds = time.perf_counter() - start
    if result.returncode != exits:
        sys.exit(f"{command} failed:\n{result.stderr}")
    return Measure(seconds, int(result.stderr.splitlines()[-1]) / 1024)


def compare(*commands, runs=5):
    """For each command the median time and the highest peak, after one run that warms the caches."""
    rounds = [[once(command) for command in commands] for _ in range(runs + 1)][1:]
    return [Measure(statistics.median(m.seconds for m in own), max(m.megabytes for m in own)) for own in zip(*rounds)]
