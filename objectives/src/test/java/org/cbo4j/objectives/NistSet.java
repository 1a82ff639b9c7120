package org.cbo4j.objectives;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cbo4j.Variable;

/** A file of NIST's Statistical Reference Datasets for nonlinear regression. */
final class NistSet {
  private final String text;

  /** For each parameter: the two starts, the certified value and its standard error. */
  private final List<double[]> parameters;

  NistSet(Path file) throws IOException {
    text = Files.readString(file).replace("\r", "");
    parameters =
        Pattern.compile("(?m)^ *b\\d+ += (.*)$")
            .matcher(text)
            .results()
            .map(line -> numbers(line.group(1)))
            .toList();
  }

  ModelFit fitFromStart(int start) {
    return fit(j -> Variable.near(parameters.get(j)[start]));
  }

  ModelFit fit(IntFunction<Variable> variables) {
    String model = find("(?ms)^ +((?:y|log\\[y]) +=.*?)\\+ +e *$");
    ModelFit.Builder fit = ModelFit.builder(model.replace('[', '(').replace(']', ')'));
    List<String> table = find("(?ms)^Data: +(y .*)").strip().lines().toList();
    List<String> names = List.of(table.get(0).strip().split(" +", -1));
    List<double[]> rows = table.stream().skip(1).map(NistSet::numbers).toList();
    for (String name : names) {
      fit.column(name, rows.stream().mapToDouble(row -> row[names.indexOf(name)]).toArray());
    }
    for (int j = 0; j < parameters.size(); j++) {
      fit.parameter("b" + (j + 1), variables.apply(j));
    }
    return fit.build();
  }

  /** Returns a column of the table, of which the first is y. */
  double[] column(int index) {
    return find("(?ms)^Data: +(y .*)")
        .strip()
        .lines()
        .skip(1)
        .mapToDouble(line -> numbers(line)[index])
        .toArray();
  }

  double[] start(int start) {
    return parameters.stream().mapToDouble(line -> line[start]).toArray();
  }

  double[] certified() {
    return start(2);
  }

  double rss() {
    return Double.parseDouble(find("Residual Sum of Squares: +(\\S+)"));
  }

  double[] sortedErrors() {
    return parameters.stream().mapToDouble(line -> line[3]).sorted().toArray();
  }

  private String find(String pattern) {
    Matcher matcher = Pattern.compile(pattern).matcher(text);
    if (!matcher.find()) {
      throw new IllegalStateException("no " + pattern);
    }
    return matcher.group(1);
  }

  private static double[] numbers(String line) {
    return Arrays.stream(line.strip().split("\\s+", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
