package org.cbo4j.objectives.internal.fit;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cbo4j.Model;
import org.cbo4j.internal.shared.ModelRows;
import org.cbo4j.objectives.Formula;
import org.cbo4j.spi.Kernels;

/** What is fitted: a function of parameters and inputs. */
public sealed interface Curve permits FormulaCurve, LambdaCurve {
  /** Returns the names of the inputs. */
  List<String> inputs();

  /** Returns what computes the curve in each row of the inputs' columns, on one thread. */
  Formula.Columns over(Map<String, double[]> columns, Kernels kernels);

  /** Returns the curve with values for its parameters. */
  Model model(String response, double[] parameterValues);

  /** Returns the inputs' columns, given a row of them for each point. */
  default Map<String, double[]> columns(double[][] rows) {
    ModelRows.check(inputs(), rows);
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (String input : inputs()) {
      int j = columns.size();
      columns.put(input, Arrays.stream(rows).mapToDouble(row -> row[j]).toArray());
    }
    return columns;
  }

  /** Returns the value in each row of the inputs' columns. */
  default double[] values(double[] parameterValues, Map<String, double[]> columns, int rows) {
    double[] values = new double[rows];
    over(columns, Kernels.create()).evaluate(parameterValues, values);
    return values;
  }
}
