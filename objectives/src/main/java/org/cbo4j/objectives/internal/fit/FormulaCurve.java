package org.cbo4j.objectives.internal.fit;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.cbo4j.Model;
import org.cbo4j.objectives.Formula;
import org.cbo4j.spi.Kernels;

/** The right side of a model, as a formula of parameters and inputs. */
public record FormulaCurve(Formula formula, List<String> parameters, List<String> inputs)
    implements Curve {
  /** Parses it. */
  public static FormulaCurve parse(String text, List<String> parameters, List<String> inputs) {
    List<String> names = Stream.concat(parameters.stream(), inputs.stream()).toList();
    return new FormulaCurve(
        Formula.parse(text, names), List.copyOf(parameters), List.copyOf(inputs));
  }

  @Override
  public Formula.Columns over(Map<String, double[]> columns, Kernels kernels) {
    return formula.over(columns, kernels);
  }

  @Override
  public Model model(String response, double[] parameterValues) {
    return new FormulaModel(response, this, parameterValues);
  }
}
