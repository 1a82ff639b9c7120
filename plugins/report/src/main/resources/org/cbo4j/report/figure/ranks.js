// A colour scale that goes by the rank of a value, so that minima show whatever the range.

/** The number with the fewest digits from low to high. */
function roundestBetween(low, high) {
  if (low <= 0 && high >= 0) return 0;
  const middle = low / 2 + high / 2;
  for (let digits = 1; digits < 17; digits++) {
    const rounded = Number(middle.toPrecision(digits));
    if (rounded >= low && rounded <= high) return rounded;
  }
  return middle;
}

/** The index at which the stretch of a rising list that holds a value begins. */
function indexBelow(rising, value) {
  let [below, above] = [0, rising.length - 1];
  while (above - below > 1) {
    const middle = (below + above) >> 1;
    if (rising[middle] <= value) below = middle;
    else above = middle;
  }
  return below;
}

/** Follows the broken line through the points of two rising lists. */
function interpolate(xs, ys, x) {
  const i = indexBelow(xs, x);
  const part = (x / 2 - xs[i] / 2) / (xs[i + 1] / 2 - xs[i] / 2) || 0;
  return Math.min(Math.max(ys[i] * (1 - part) + ys[i + 1] * part, ys[i]), ys[i + 1]);
}

/**
 * Maps values to 0..1, by the root of the share of cells that are better. Around a smooth minimum
 * in a plane, that grows in proportion to the distance. A plateau counts as at most a hundredth of
 * the cells, so that it leaves colours for the rest.
 */
class RankScale {
  constructor(axis, cells, fromGreatest) {
    this.label = axis.label;
    this.fromGreatest = fromGreatest;
    const counts = new Map();
    for (const cell of cells) if (cell !== null) counts.set(cell, (counts.get(cell) ?? 0) + 1);
    this.rising = [...counts.keys()].sort((a, b) => a - b);
    const weights = this.rising.map((value) => Math.min(counts.get(value), cells.length / 100));
    let sum = 0;
    const ranks = weights.map((weight, i) => (sum += i > 0 ? weights[i - 1] + weight : 0));
    this.shares = ranks.map((rank) => rank / sum);
  }

  format(value) {
    return formatNumber(value);
  }

  place(value) {
    if (this.rising.length < 2) return 0.5;
    const share = interpolate(this.rising, this.shares, value);
    return this.fromGreatest ? 1 - Math.sqrt(1 - share) : Math.sqrt(share);
  }

  valueAt(place) {
    const inside = Math.min(Math.max(place, 0), 1);
    const share = this.fromGreatest ? 1 - (1 - inside) ** 2 : inside ** 2;
    return interpolate(this.shares, this.rising, share);
  }

  /** Round values at nearly even places. Each is then labelled at its own place. */
  ticks(count) {
    if (this.rising.length <= count) return [...this.rising];
    const near = 0.2 / count;
    return Array.from({ length: count + 1 }, (_, i) =>
      roundestBetween(this.valueAt(i / count - near), this.valueAt(i / count + near)),
    );
  }
}
