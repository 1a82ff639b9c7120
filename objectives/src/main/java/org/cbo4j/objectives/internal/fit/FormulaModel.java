package org.cbo4j.objectives.internal.fit;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cbo4j.Model;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.internal.shared.ModelRows;
import org.cbo4j.internal.store.ModelFile;
import org.cbo4j.internal.store.ModelKind;
import org.cbo4j.internal.store.Node;

/** A formula with values for its parameters. */
public final class FormulaModel extends CurveModel<FormulaCurve> {
  private static final String KIND = "formula";

  FormulaModel(String response, FormulaCurve curve, double[] parameters) {
    super(response, curve, parameters);
  }

  @Override
  public double predict(double... point) {
    ModelRows.check(inputs(), point);
    double[] all = Arrays.copyOf(parameters, parameters.length + point.length);
    System.arraycopy(point, 0, all, parameters.length, point.length);
    return curve.formula().value(all);
  }

  @Override
  public void save(Path file) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("formula", curve.formula().toString());
    members.put("parameter_names", curve.parameters());
    members.put("parameters", parameters);
    ModelFile.write(file, this, KIND, members);
  }

  @Override
  public String toString() {
    return response() + " = " + curve.formula();
  }

  /** Reads what {@link #save} wrote. */
  public static final class Kind implements ModelKind {
    /** For {@link java.util.ServiceLoader}. */
    public Kind() {}

    @Override
    public String name() {
      return KIND;
    }

    @Override
    public Model read(Node file, List<String> inputs, String response, Catalog catalog) {
      List<String> names = file.get("parameter_names").texts();
      return new FormulaModel(
          response,
          file.get("formula").text(text -> FormulaCurve.parse(text, names, inputs)),
          file.get("parameters").numbers(names.size(), "one for each of parameter_names"));
    }
  }
}
