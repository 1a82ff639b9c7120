"""An objective that stays alive: it answers each line of coordinates with one number.

It finds the damping and the stiffness of a spring from five measured positions:

    cbo minimize --exec 'python3 docs/examples/spring.py' --var damping=0:1 --var stiffness=1:100:log
"""

import math
import sys

# Time and position, as a spring with damping 0.3 and stiffness 4 gives them.
MEASURED = [(0.5, 0.46504), (1.0, -0.30829), (1.5, -0.63125), (2.0, -0.35873), (3.0, 0.39038)]


def misfit(damping: float, stiffness: float) -> float:
    frequency = math.sqrt(stiffness)
    return sum((math.exp(-damping * t) * math.cos(frequency * t) - y) ** 2 for t, y in MEASURED)


for line in sys.stdin:
    print(misfit(*map(float, line.split())), flush=True)
