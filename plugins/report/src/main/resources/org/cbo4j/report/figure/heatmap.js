// Values on a grid as colours, with a colour bar.

// Viridis (CC0) at nine even steps: its lightness rises steadily.
const PALETTE = [
  [68, 1, 84], [71, 45, 123], [59, 82, 139], [44, 114, 142], [33, 145, 140],
  [40, 174, 128], [94, 201, 98], [173, 220, 48], [253, 231, 37],
];

function colourAt(place) {
  const along = Math.min(Math.max(place, 0), 1) * (PALETTE.length - 1);
  const below = Math.min(Math.floor(along), PALETTE.length - 2);
  return PALETTE[below].map((part, i) => part + (along - below) * (PALETTE[below + 1][i] - part));
}

/** An axis that ends at the outer edges of the cells. */
function cellScale(axis, centres) {
  return new Scale(axis, centres, 0.5 / Math.max(1, centres.length - 1));
}

function colourScale({ value, cells, ranked }) {
  return ranked ? new RankScale(value, cells, ranked === "maxima") : new Scale(value, cells, 0);
}

function cellImage({ xs, ys, cells, infeasible }, value) {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: xs.length,
    height: ys.length,
  });
  const image = new ImageData(xs.length, ys.length);
  cells.forEach((cell, i) => {
    if (cell === null) return;
    const row = ys.length - 1 - Math.floor(i / xs.length);
    const colour = colourAt(value.place(cell));
    const opacity = infeasible?.[i] === "1" ? 70 : 255;
    image.data.set([...colour, opacity], 4 * (row * xs.length + (i % xs.length)));
  });
  canvas.getContext("2d").putImageData(image, 0, 0);
  return canvas;
}

function drawColourBar(parent, value) {
  const bar = append(parent, "div", "bar");
  const stops = PALETTE.map((colour) => `rgb(${colour})`);
  append(bar, "div", "colours").style.background = `linear-gradient(to top, ${stops})`;
  const labels = append(bar, "div", "labels");
  for (const tick of value.ticks(7)) {
    const label = append(labels, "div");
    label.style.top = `${100 * (1 - value.place(tick))}%`;
    append(label, "span", "", formatNumber(tick));
  }
  append(bar, "div", "name", value.label);
}

/** `overlay(context, pixels)` draws on top; `pixels(series)` places its points. */
function drawHeatmap(figure, data, overlay = () => {}) {
  const x = cellScale(data.x, data.xs);
  const y = cellScale(data.y, data.ys);
  const value = colourScale(data);
  const image = cellImage(data, value);
  const edges = (scale) => scale.whole.map((edge) => (edge - scale.low) / (scale.high - scale.low));

  function draw(context, width, height) {
    const [left, right] = edges(x).map((place) => place * width);
    const [bottom, top] = edges(y).map((place) => (1 - place) * height);
    context.imageSmoothingEnabled = Math.min(image.width, image.height) >= 60;
    context.drawImage(image, left, top, right - left, bottom - top);
    overlay(context, (series) => pixelsOf(series, x, y, width, height));
  }

  function cellAt(scale, place, count) {
    const [from, to] = edges(scale);
    return Math.min(Math.max(Math.floor(((place - from) / (to - from)) * count), 0), count - 1);
  }

  function describe(left, top, width, height) {
    const i = cellAt(x, left / width, data.xs.length);
    const j = cellAt(y, 1 - top / height, data.ys.length);
    const cell = j * data.xs.length + i;
    const lines = [reading(value, data.cells[cell]), reading(x, data.xs[i]), reading(y, data.ys[j])];
    return { lines: data.infeasible?.[cell] === "1" ? [...lines, "infeasible"] : lines };
  }

  const plot = new Plot(figure, x, y, { draw, describe });
  drawColourBar(plot.row, value);
  return plot;
}
