// Lines and points, with a legend whose entries hide and show them.

const COLOURS = [
  "#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9",
  "#5e3c99", "#1f2933", "#8c564b", "#99a620", "#c2185b", "#8995a1",
];

function drawSeries(context, { style, colour }, pixels) {
  const shown = (i) => i in pixels && Number.isFinite(pixels[i][0] + pixels[i][1]);
  const joined = style !== "points";
  const radius = pixels.length > 300 ? 1.8 : 3;
  context.strokeStyle = context.fillStyle = colour;
  context.lineWidth = 1.75;
  context.lineJoin = "round";
  context.setLineDash(style === "dashed" ? [6, 4] : []);
  context.globalAlpha = joined || pixels.length < 40 ? 1 : 0.65;
  const line = new Path2D();
  pixels.forEach(([left, top], i) => {
    if (!shown(i)) return;
    if (joined && shown(i - 1)) {
      if (style === "stairs") line.lineTo(left, pixels[i - 1][1]);
      line.lineTo(left, top);
    } else if (joined && shown(i + 1)) {
      line.moveTo(left, top);
    } else {
      context.beginPath();
      context.arc(left, top, radius, 0, 2 * Math.PI);
      context.fill();
    }
  });
  context.stroke(line);
}

/** The points run along the upper edge and back along the lower one. */
function drawBand(context, { colour }, pixels) {
  const area = new Path2D();
  const last = pixels.length - 1;
  for (let i = 0; i + 1 < pixels.length / 2; i++) {
    const corners = [pixels[i], pixels[i + 1], pixels[last - i - 1], pixels[last - i]];
    if (!corners.flat().every(Number.isFinite)) continue;
    area.moveTo(...corners[3]);
    corners.forEach((corner) => area.lineTo(...corner));
  }
  context.fillStyle = colour;
  context.globalAlpha = 0.22;
  context.fill(area);
}

function drawChart(figure, data) {
  // A band has the colour of the line before it.
  const all = data.series.map((series, i) => ({
    ...series,
    colour: COLOURS[(series.style === "band" ? i - 1 : i) % COLOURS.length],
  }));
  const dotted = all.some((series) => series.style === "points" && series.x.length > 1);
  const starts = (data.stages ?? []).map((stage) => stage.from + 1);
  const across = [...starts, ...all.flatMap((series) => series.x)];
  const x = new Scale(data.x, across, dotted ? 0.03 : 0.01);
  const y = new Scale(data.y, all.flatMap((series) => series.y), 0.05);
  const visible = () => all.filter((series) => !series.hidden);

  function draw(context, width, height) {
    for (const series of visible()) {
      const paint = series.style === "band" ? drawBand : drawSeries;
      paint(context, series, pixelsOf(series, x, y, width, height));
    }
  }

  function describe(left, top, width, height) {
    let nearest = null;
    let least = Infinity;
    for (const series of visible()) {
      pixelsOf(series, x, y, width, height).forEach((at, i) => {
        const inside = at[0] >= 0 && at[0] <= width && at[1] >= 0 && at[1] <= height;
        const distance = Math.hypot(at[0] - left, at[1] - top);
        if (inside && distance < least) [least, nearest] = [distance, { series, i, at }];
      });
    }
    if (!nearest) return null;
    const { series, i, at } = nearest;
    return { at, lines: [series.name, reading(x, series.x[i]), reading(y, series.y[i])] };
  }

  const stages = data.stages && new Stages(data.stages, x);
  const plot = new Plot(figure, x, y, { draw, describe, stages });
  const legend = append(figure, "div", "legend");
  for (const series of all) {
    const entry = append(legend, "button");
    append(entry, "span", `key ${series.style}`).style.color = series.colour;
    append(entry, "span", "", series.name);
    entry.ariaPressed = "true";
    entry.onclick = () => {
      series.hidden = !series.hidden;
      entry.ariaPressed = String(!series.hidden);
      plot.redraw();
    };
  }
  stages?.drawKey(figure);
}
