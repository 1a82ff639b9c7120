package org.cbo4j.nn.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Model;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.internal.shared.ModelRows;
import org.cbo4j.internal.store.ModelFile;
import org.cbo4j.internal.store.ModelKind;
import org.cbo4j.internal.store.Node;
import org.cbo4j.nn.Network;

/** A network of one output with its parameters, and the names and units of its data. */
public final class NetworkModel implements Model {
  private static final String KIND = "network";

  /** The rows that go through the network at once, so that a large table is never copied whole. */
  private static final int CHUNK = 4096;

  private final Network network;
  private final double[] parameters;
  private final List<Quantity> inputs;
  private final Quantity response;

  /** An input or the response. */
  public record Quantity(String name, Scaling scaling) {}

  /** Takes the inputs in the network's order. */
  public NetworkModel(
      Network network, double[] parameters, List<Quantity> inputs, Quantity response) {
    NetworkFactory.checkCount("inputs", network.inputs(), inputs.size());
    NetworkFactory.checkCount("outputs", network.outputs(), 1);
    this.network = network;
    this.parameters = parameters.clone();
    this.inputs = List.copyOf(inputs);
    this.response = response;
  }

  @Override
  public List<String> inputs() {
    return inputs.stream().map(Quantity::name).toList();
  }

  @Override
  public String response() {
    return response.name();
  }

  @Override
  public double predict(double... point) {
    return predictAll(new double[][] {point})[0];
  }

  @Override
  public double[] predictAll(double[][] rows) {
    ModelRows.check(inputs(), rows);
    double[] predictions = new double[rows.length];
    for (int from = 0; from < rows.length; from += CHUNK) {
      double[][] columns = new double[inputs.size()][Math.min(CHUNK, rows.length - from)];
      for (int i = 0; i < columns[0].length; i++) {
        double[] row = rows[from + i];

        for (int j = 0; j < columns.length; j++) {
          columns[j][i] = inputs.get(j).scaling().toNetwork(row[j]);
        }
      }
      double[] outputs = network.evaluateColumns(parameters, columns)[0];
      for (int i = 0; i < outputs.length; i++) {
        // An activation such as step would turn a missing input into a number.
        boolean missing = Arrays.stream(rows[from + i]).anyMatch(Double::isNaN);
        predictions[from + i] = missing ? Double.NaN : response.scaling().toUser(outputs[i]);
      }
    }
    return predictions;
  }

  @Override
  public void save(Path file) {
    if (network.spec().argument("activation").equals(Optional.of("custom"))) {
      throw new InvalidInputException(
          "a file cannot name the program's own activation; declare it with a Provider");
    }
    if (!Arrays.stream(parameters).allMatch(Double::isFinite)) {
      throw new InvalidInputException("a network with weights that are not finite is not saved");
    }
    List<Scaling> scalings = inputs.stream().map(Quantity::scaling).toList();
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("network", network.spec().toString());
    members.put("input_centers", scalings.stream().map(Scaling::center).toList());
    members.put("input_scales", scalings.stream().map(Scaling::scale).toList());
    members.put("response_center", response.scaling().center());
    members.put("response_scale", response.scaling().scale());
    members.put("parameters", parameters);
    ModelFile.write(file, this, KIND, members);
  }

  @Override
  public String toString() {
    return response() + " from [" + Messages.list(inputs()) + "] by " + network;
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
    public Model read(Node file, List<String> names, String response, Catalog catalog) {
      int count = names.size();
      Network network =
          file.get("network").text(spec -> Network.of(Spec.parse(spec), count, 1, catalog));
      double[] centers = file.get("input_centers").numbers(count, "one for each input");
      Node scaleList = file.get("input_scales");
      double[] scales = scaleList.numbers(count, "one for each input");
      List<Quantity> inputs = new ArrayList<>();
      for (int j = 0; j < count; j++) {
        inputs.add(new Quantity(names.get(j), scaling(centers[j], scales[j], scaleList)));
      }
      Node scale = file.get("response_scale");
      return new NetworkModel(
          network,
          file.get("parameters")
              .numbers(network.parameterCount(), "one for each weight and bias of the network"),
          inputs,
          new Quantity(
              response, scaling(file.get("response_center").number(), scale.number(), scale)));
    }

    private static Scaling scaling(double center, double scale, Node place) {
      if (scale <= 0) {
        throw place.fault("a scale must be above 0");
      }
      return new Scaling(center, scale);
    }
  }
}
