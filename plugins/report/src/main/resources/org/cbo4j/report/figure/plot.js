// What all figures share: uPlot's axes, grid and selection, a tip under the pointer, and zoom.

const INK = "#1f2933";
const FONT = '12px system-ui, "Segoe UI", Roboto, Helvetica, Arial, sans-serif';
const RULER = Object.assign(document.createElement("canvas").getContext("2d"), { font: FONT });

function append(parent, tag, className = "", text = "") {
  const child = parent.appendChild(document.createElement(tag));
  if (className) child.className = className;
  child.textContent = text;
  return child;
}

function axisOptions(scale, spacing) {
  let ticks = [];
  return {
    label: scale.label,
    font: FONT,
    labelFont: `600 ${FONT}`,
    labelSize: 22,
    stroke: INK,
    grid: { stroke: "#e9edf1", width: 1 },
    ticks: { stroke: "#9aa5b1", width: 1, size: 4 },
    gap: 3,
    size: 26,
    space: 1,
    splits(u, index) {
      const pixels = (index === 0 ? u.bbox.width : u.bbox.height) / uPlot.pxRatio;
      ticks = scale.ticks(Math.max(2, pixels / spacing));
      const needed = index === 0 ? widestTick(scale, ticks) + 14 : 0;
      if (needed > spacing) ticks = scale.ticks(Math.max(2, pixels / needed));
      return ticks.map((tick) => scale.place(tick));
    },
    values: () => ticks.map((tick) => scale.tickLabel(tick)),
  };
}

function widest(labels) {
  return Math.ceil(Math.max(0, ...labels.map((label) => RULER.measureText(label).width)));
}

function widestTick(scale, ticks) {
  return widest(ticks.map((tick) => scale.tickLabel(tick)));
}

/**
 * Two axes around a drawing. `draw(context, width, height)` paints it, in CSS pixels from its top
 * left, and `describe(left, top, width, height)` gives what the tip says of a place in it.
 * Any `stages` are drawn behind and above it.
 */
class Plot {
  constructor(figure, x, y, { draw, describe, stages }) {
    this.stages = stages;
    this.scales = [x, y];
    this.row = append(figure, "div", "plot");
    const holder = append(this.row, "div", "axes");
    const size = () => ({
      width: holder.clientWidth,
      height: Math.round(Math.min(Math.max(this.row.clientWidth * 0.68, 260), 420)),
    });
    const unit = { time: false, range: () => [0, 1] };
    this.resetButton = append(this.row, "button", "reset", "Reset zoom");
    this.resetButton.hidden = true;
    this.resetButton.onclick = () => this.reset();
    this.chart = new uPlot(
      {
        ...size(),
        // The last label may stand on the right edge.
        padding: [
          stages ? STRIP_HEIGHT + 4 : 8,
          () => Math.max(14, widestTick(x, x.ticks(10)) / 2 + 4),
          0,
          0,
        ],
        legend: { show: false },
        scales: { x: unit, y: unit },
        series: [{}, { paths: () => null, points: { show: false } }],
        axes: [
          axisOptions(x, 56),
          { ...axisOptions(y, 32), size: (u, labels) => widest(labels ?? []) + 12 },
        ],
        cursor: { points: { show: false }, drag: { setScale: false, x: true, y: true, uni: 20 } },
        hooks: {
          draw: [(u) => this.paint(u, draw)],
          setCursor: [(u) => this.explain(u, describe)],
          setSelect: [(u) => this.zoom(u)],
        },
      },
      [[0, 1], [0, 1]],
      holder,
    );
    this.ring = append(this.chart.over, "div", "ring");
    this.tip = append(this.chart.over, "div", "tip");
    this.tip.hidden = this.ring.hidden = true;
    this.chart.over.ondblclick = () => this.reset();
    const fit = () => holder.clientWidth !== this.chart.width && this.chart.setSize(size());
    new ResizeObserver(() => requestAnimationFrame(fit)).observe(holder);
  }

  redraw() {
    this.chart.redraw(false, true);
  }

  paint({ ctx, bbox }, draw) {
    const [width, height] = [bbox.width / uPlot.pxRatio, bbox.height / uPlot.pxRatio];
    ctx.save();
    ctx.translate(bbox.left, bbox.top);
    ctx.scale(uPlot.pxRatio, uPlot.pxRatio);
    ctx.save();
    this.stages?.draw(ctx, width, height);
    ctx.restore();
    ctx.strokeStyle = "#9aa5b1";
    ctx.lineWidth = 1;
    ctx.strokeRect(-0.5, -0.5, width + 1, height + 1);
    ctx.beginPath();
    ctx.rect(0, 0, width, height);
    ctx.clip();
    draw(ctx, width, height);
    ctx.restore();
  }

  explain({ cursor: { left, top }, over }, describe) {
    if (!this.tip) return;
    const [width, height] = [over.clientWidth, over.clientHeight];
    const found = left >= 0 && top >= 0 ? describe(left, top, width, height) : null;
    this.tip.hidden = !found;
    this.ring.hidden = !found?.at;
    if (!found) return;
    if (found.at) [this.ring.style.left, this.ring.style.top] = found.at.map((at) => `${at}px`);
    const stage = this.stages?.describe(left, width) ?? [];
    this.tip.textContent = [...found.lines, ...stage].join("\n");
    const beside = (at, room, size) => Math.max(0, at < room / 2 ? at + 14 : at - size - 14);
    this.tip.style.left = `${beside(left, width, this.tip.offsetWidth)}px`;
    this.tip.style.top = `${beside(top, height, this.tip.offsetHeight)}px`;
  }

  zoom(u) {
    const { left, top, width, height } = u.select;
    if (width > 4 && height > 4) {
      const [across, down] = [u.over.clientWidth, u.over.clientHeight];
      this.scales[0].zoom(left / across, (left + width) / across);
      this.scales[1].zoom(1 - (top + height) / down, 1 - top / down);
      this.resetButton.hidden = false;
      this.redraw();
    }
    u.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
  }

  reset() {
    this.scales.forEach((scale) => scale.reset());
    this.resetButton.hidden = true;
    this.redraw();
  }
}

/** The pixels of a series' points: NaN where the axes cannot show one. */
function pixelsOf(series, x, y, width, height) {
  return series.x.map((value, i) => [x.place(value) * width, (1 - y.place(series.y[i])) * height]);
}

function reading(scale, value) {
  return `${scale.label}: ${scale.format(value)}`;
}
