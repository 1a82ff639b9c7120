package org.cbo4j.report.figure;

import java.util.BitSet;
import java.util.List;

/** A part of a page. Every string in it is shown as plain text. */
public sealed interface Block {
  /** Opens a section. */
  record Heading(String text) implements Block {}

  /** A paragraph. */
  record Text(String text) implements Block {}

  /** A command line, which one click selects. */
  record Command(String text) implements Block {}

  /** Lines of a label and a text. */
  record Facts(List<List<String>> labelAndText) implements Block {}

  /** A table with one header row. */
  record Table(List<String> header, List<List<String>> rows) implements Block {}

  /** A drawing. Those that follow each other stand side by side on a wide screen. */
  sealed interface Figure extends Block {
    /** Returns the caption. */
    String title();
  }

  /**
   * Up to twelve series, each in a colour of its own.
   *
   * @param stages are shaded behind the series, and named above them
   */
  record Chart(String title, Axis x, Axis y, List<Series> series, List<Stage> stages)
      implements Figure {
    /** Makes one without stages. */
    public Chart(String title, Axis x, Axis y, List<Series> series) {
      this(title, x, y, series, List.of());
    }
  }

  /** A named stretch of a chart's x axis. */
  record Stage(String name, long from, long to) {}

  /** How the values of a heat map become colours. */
  enum Colouring {
    /** In proportion to the value. */
    EVEN,
    /** By rank, with most of the colours for the least values. */
    MINIMA,
    /** By rank, with most of the colours for the greatest values. */
    MAXIMA
  }

  /**
   * Values on a grid, as colours. A cell whose value is not finite stays blank.
   *
   * @param xs the centres of the cells, rising and evenly spaced along their axis, as are ys
   * @param value names the values, and is linear
   * @param rows the values, as {@code rows[y][x]}
   * @param infeasible the cells to draw pale, numbered row by row
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Heatmap(
      String title,
      Axis x,
      Axis y,
      Axis value,
      double[] xs,
      double[] ys,
      double[][] rows,
      BitSet infeasible,
      Colouring colouring)
      implements Figure {
    /** Makes one with even colours and no infeasible cell. */
    public Heatmap(
        String title, Axis x, Axis y, Axis value, double[] xs, double[] ys, double[][] rows) {
      this(title, x, y, value, xs, ys, rows, new BitSet(), Colouring.EVEN);
    }
  }

  /**
   * A film of points over a heat map.
   *
   * @param frames each is named, as in "step 20"
   * @param marks are shown in every frame
   */
  record Swarm(Heatmap landscape, List<Series> frames, Series marks) implements Figure {
    @Override
    public String title() {
      return landscape.title();
    }
  }
}
