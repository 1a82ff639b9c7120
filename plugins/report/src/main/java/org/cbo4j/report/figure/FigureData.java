package org.cbo4j.report.figure;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cbo4j.report.internal.NumberText;

/** A figure as the JSON that the page's script draws, with no more digits than can be seen. */
final class FigureData {
  private static final int DIGITS = 6;
  private static final int MAP_DIGITS = 4;
  private static final int ALL_DIGITS = 17;

  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  private final JsonGenerator json;

  private FigureData(JsonGenerator json) {
    this.json = json;
  }

  static String of(Block.Figure figure) {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      new FigureData(json).figure(figure);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private void figure(Block.Figure figure) throws IOException {
    json.writeStartObject();
    if (figure instanceof Block.Chart chart) {
      series("series", chart.series(), DIGITS);
      stages(chart.stages());
      axis("x", chart.x());
      axis("y", chart.y());
    } else {
      Block.Heatmap map =
          figure instanceof Block.Swarm swarm ? swarm.landscape() : (Block.Heatmap) figure;
      cells(map);
      if (figure instanceof Block.Swarm swarm) {
        series("frames", swarm.frames(), MAP_DIGITS);
        json.writeFieldName("marks");
        series(swarm.marks(), DIGITS);
      }
      if (!map.infeasible().isEmpty()) {
        json.writeStringField(
            "infeasible",
            IntStream.range(0, map.infeasible().length())
                .mapToObj(cell -> map.infeasible().get(cell) ? "1" : "0")
                .collect(Collectors.joining()));
      }
      axis("value", map.value());
      axis("x", map.x());
      numbers("xs", map.xs(), DIGITS);
      axis("y", map.y());
      numbers("ys", map.ys(), DIGITS);
    }
    json.writeEndObject();
  }

  private void stages(List<Block.Stage> stages) throws IOException {
    if (stages.isEmpty()) {
      return;
    }
    json.writeArrayFieldStart("stages");
    for (Block.Stage stage : stages) {
      json.writeStartObject();
      json.writeStringField("name", stage.name());
      json.writeNumberField("from", stage.from());
      json.writeNumberField("to", stage.to());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void cells(Block.Heatmap map) throws IOException {
    double[] cells = Arrays.stream(map.rows()).flatMapToDouble(Arrays::stream).toArray();
    int digits = MAP_DIGITS;
    if (map.colouring() != Block.Colouring.EVEN) {
      json.writeStringField("ranked", map.colouring().name().toLowerCase(Locale.ROOT));
      // The best values get the most colours, however close they lie beside the others.
      double sign = map.colouring() == Block.Colouring.MINIMA ? 1 : -1;
      double[] costs =
          Arrays.stream(cells)
              .filter(Double::isFinite)
              .map(v -> sign * v)
              .sorted()
              .distinct()
              .toArray();
      double[] best = Arrays.copyOf(costs, Math.min(costs.length, 2 + costs.length / 50));
      digits += (int) sharedDigits(best);
    }
    numbers("cells", cells, digits);
  }

  private void axis(String key, Axis axis) throws IOException {
    json.writeObjectFieldStart(key);
    json.writeStringField("label", axis.label());
    json.writeBooleanField("log", axis.log());
    if (!axis.names().isEmpty()) {
      json.writeFieldName("names");
      json.writeArray(axis.names().toArray(String[]::new), 0, axis.names().size());
    }
    json.writeEndObject();
  }

  private void series(String key, List<Series> all, int digits) throws IOException {
    json.writeArrayFieldStart(key);
    for (Series series : all) {
      series(series, digits);
    }
    json.writeEndArray();
  }

  private void series(Series series, int digits) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", series.name());
    json.writeStringField("style", series.style().name().toLowerCase(Locale.ROOT));
    numbers("x", series.x(), digits);
    numbers("y", series.y(), digits);
    json.writeEndObject();
  }

  private void numbers(String key, double[] values, int digits) throws IOException {
    json.writeArrayFieldStart(key);
    for (double value : rounded(values, digits)) {
      json.writeRawValue(Double.isFinite(value) ? NumberText.format(value) : "null");
    }
    json.writeEndArray();
  }

  /** Leading digits that all the values share do not count, and whole numbers are kept. */
  static double[] rounded(double[] values, int digits) {
    int kept = (int) Math.min(ALL_DIGITS, digits + sharedDigits(values));
    return Arrays.stream(values)
        .map(
            value ->
                !Double.isFinite(value) || (Math.abs(value) < 1e15 && value == Math.rint(value))
                    ? value
                    : Double.parseDouble(NumberText.format(value, kept)))
        .toArray();
  }

  private static double sharedDigits(double[] values) {
    DoubleSummaryStatistics range = Grid.range(values);
    double size = Math.max(Math.abs(range.getMin()), Math.abs(range.getMax()));
    double span = range.getMax() - range.getMin();
    return span > 0 ? Math.max(0, StrictMath.log10(size / span)) : ALL_DIGITS;
  }
}
