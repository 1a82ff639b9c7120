// The stages of a run: a strip above a chart, a tint behind it, and a key to their colours.

// Light enough for dark text, and unlike any series.
const STAGE_COLOURS = [
  "#f2c879", "#9fd5b5", "#c7b3e5", "#f4a9a0", "#a5cdee", "#d6dc86", "#d3b89c", "#f3b9dc", "#b9c2cb",
];
const STRIP_HEIGHT = 16;

class Stages {
  constructor(stages, scale) {
    this.scale = scale;
    const names = [...new Set(stages.map((stage) => stage.name))];
    this.colours = new Map(names.map((name, i) => [name, STAGE_COLOURS[i % STAGE_COLOURS.length]]));
    this.stages = stages;
  }

  /** Those in view, the widest first, so that a short one is not painted over. */
  inView(width) {
    // A logarithmic axis has no place for 0.
    const pixel = (value) => Math.min(Math.max(this.scale.place(value) || 0, 0), 1) * width;
    return this.stages
      .map((stage) => ({ ...stage, left: pixel(stage.from), right: pixel(stage.to) }))
      .filter(({ left, right }) => right > left)
      .sort((a, b) => b.right - b.left - (a.right - a.left));
  }

  draw(context, width, height) {
    context.font = FONT.replace("12px", "11px");
    context.textAlign = "center";
    context.textBaseline = "middle";
    for (const { name, left, right } of this.inView(width)) {
      const wide = Math.max(right - left, 1);
      context.fillStyle = this.colours.get(name);
      context.globalAlpha = 0.2;
      context.fillRect(left, 0, right - left, height);
      context.globalAlpha = 1;
      context.fillRect(left, -STRIP_HEIGHT - 1, wide, STRIP_HEIGHT);
      if (context.measureText(name).width + 4 <= wide) {
        context.fillStyle = INK;
        context.fillText(name, left + wide / 2, -STRIP_HEIGHT / 2);
      }
    }
  }

  /** The tip's line about the stage under the pointer, if there is one. */
  describe(left, width) {
    const found = this.inView(width).findLast((at) => at.left - 0.5 <= left && left <= at.right + 0.5);
    return found ? [`${found.name} ran from ${found.from + 1} to ${found.to}`] : [];
  }

  /** With each name's share of the run, which a strip of many short stages cannot show. */
  drawKey(figure) {
    const length = (stages) => stages.reduce((sum, stage) => sum + stage.to - stage.from, 0);
    const key = append(figure, "div", "legend stages");
    for (const [name, colour] of this.colours) {
      const entry = append(key, "span");
      append(entry, "span", "key stage").style.color = colour;
      const share = length(this.stages.filter((stage) => stage.name === name)) / length(this.stages);
      append(entry, "span", "", `${name} ${share < 0.01 ? "<1" : Math.round(100 * share)}%`);
    }
  }
}
