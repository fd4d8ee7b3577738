"""Prints each ratio beside its target."""

import os
import platform

from . import many_rows, peers, ship_check, starting

print(f"Python {platform.python_version()}, {platform.machine()}, {os.cpu_count()} cores\n")
for benchmark in (peers, many_rows, ship_check, starting):
    for what, detail, figure, target, met in benchmark.run():
        print(f"{what:26}{figure:22}{'met' if met else 'MISSED':7}({target}): {detail}", flush=True)
