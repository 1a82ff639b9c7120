#!/bin/sh
# An objective that runs once for each point: the last number that it prints is the value.
# It finds the radius, in cm, of the one-litre can that takes the least metal:
#
#     cbo minimize --exec 'sh docs/examples/can.sh {radius}' --var radius=1:20 --max-evals 200

LC_ALL=C awk -v r="$1" 'BEGIN {
  pi = atan2(0, -1)
  height = 1000 / (pi * r * r)
  printf "height: %.2f cm\n", height
  printf "area: %.17g\n", 2 * pi * r * (r + height)
}'
