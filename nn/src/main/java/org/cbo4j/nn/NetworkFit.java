package org.cbo4j.nn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Model;
import org.cbo4j.Objective;
import org.cbo4j.Result;
import org.cbo4j.Solver;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.cbo4j.internal.shared.CompleteRows;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.internal.shared.Numbers;
import org.cbo4j.nn.internal.NetworkModel;
import org.cbo4j.nn.internal.NetworkModel.Quantity;
import org.cbo4j.nn.internal.Scaling;
import org.jspecify.annotations.Nullable;

/**
 * The job of fitting a network to a table in any units. It scales the columns, holds rows out to
 * judge the network, and knows settings that train it. NaN is a missing value, whose row is
 * {@linkplain FittedNetwork#skippedRows left out}. Immutable and thread-safe.
 *
 * <pre>{@code
 * NetworkFit fit = NetworkFit.builder().input("time", times).response("level", levels).build();
 * FittedNetwork fitted = fit.run(fit.solver("adam-cbo").seed(1).build());
 * fitted.model().save(Path.of("level.json"));
 * }</pre>
 */
public final class NetworkFit {
  /** Below this, no difference of two cells and no scale overflows. */
  private static final double LARGEST = 1e300;

  private final Catalog catalog;
  private final Network network;
  private final FitDefaults recipe;
  private final CompleteRows complete;
  private final HoldOutSplit split;
  private final List<double[]> columns;
  private final double[] responses;
  private final List<Quantity> inputs = new ArrayList<>();
  private final Quantity response;
  private final Objective objective;

  private NetworkFit(Builder builder, String responseName, CompleteRows complete) {
    this.complete = complete;
    catalog = builder.catalog == null ? Catalog.standard() : builder.catalog;
    columns = builder.inputs.values().stream().map(complete::select).toList();
    responses = complete.select(builder.responses);
    network = Network.of(builder.network, columns.size(), 1, catalog);
    recipe = new FitDefaults(network);
    split = new HoldOutSplit(columns, builder.heldOut);
    // A unit's weighted sum then has the same spread for any number of inputs.
    double deviation = 1 / Math.sqrt(columns.size());
    builder.inputs.forEach(
        (name, values) -> inputs.add(quantity(name, complete.select(values), deviation)));
    response = quantity(responseName, responses, 1);
    double[][] scaled = new double[columns.size()][];
    Arrays.setAll(scaled, j -> scaled(inputs.get(j), columns.get(j)));
    Regression regression =
        Regression.onTable(scaled, scaled(response, responses)).withPoints(FitDefaults.POINTS);
    objective = network.objective(regression, recipe.start());
  }

  private Quantity quantity(String name, double[] column, double deviation) {
    double[] values = split.training(column);
    if (Arrays.stream(values).allMatch(value -> value == values[0])) {
      throw new InvalidInputException(
          Messages.quote(name)
              + " is "
              + Numbers.format(values[0])
              + " in every training row; a fit needs inputs and a response that vary");
    }
    return new Quantity(name, Scaling.ofValues(values, deviation));
  }

  private double[] scaled(Quantity quantity, double[] column) {
    return Arrays.stream(split.training(column)).map(quantity.scaling()::toNetwork).toArray();
  }

  /** Returns a builder, which needs an input and the response. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the network's shape. */
  public Network network() {
    return network;
  }

  /**
   * Returns the loss as a function of the weights: the root mean square error on the training rows,
   * divided by the standard deviation of their responses.
   */
  public Objective objective() {
    return objective;
  }

  /**
   * Returns the optimizer with this fit's choice for each setting that the spec leaves open. There
   * are choices for {@code adam-cbo}, {@code adam} and {@code sgd}.
   */
  public Spec optimizer(Spec spec) {
    return recipe.complete(spec);
  }

  /** Returns the number of steps that suits an optimizer. */
  public long steps(Spec optimizer) {
    return FitDefaults.steps(optimizer);
  }

  /** Returns a solver's builder, set to {@link #optimizer} and limited to {@link #steps}. */
  public Solver.Builder solver(String optimizer) {
    Spec spec = Spec.parse(optimizer);
    return Solver.builder().catalog(catalog).optimizer(optimizer(spec)).maxSteps(steps(spec));
  }

  /** Trains the network. */
  public FittedNetwork run(Solver solver) {
    return fitted(solver.minimize(objective));
  }

  /** Returns the network that a run on {@link #objective} found, however that run ended. */
  public FittedNetwork fitted(Result result) {
    Model model = new NetworkModel(network, result.x(), inputs, response);
    double[][] rows = new double[responses.length][columns.size()];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.size(); j++) {
        rows[i][j] = columns.get(j)[i];
      }
    }
    return new FittedNetwork(result, model, complete, split, responses, model.predictAll(rows));
  }

  @Override
  public String toString() {
    return "fit of " + network + " to " + responses.length + " rows of " + response.name();
  }

  /** Collects a fit's data and settings. A wrong one is an {@link InvalidInputException}. */
  public static final class Builder {
    private final Map<String, double[]> inputs = new LinkedHashMap<>();
    private @Nullable String response;
    private double[] responses = {};
    private Spec network = Spec.of("mlp");
    private double heldOut = 0.2;
    private @Nullable Catalog catalog;

    private Builder() {}

    /** Adds an input with its value in each row. The model takes its inputs in this order. */
    public Builder input(String name, double[] values) {
      if (inputs.putIfAbsent(name, checked(name, values)) != null) {
        throw new InvalidInputException("the input " + Messages.quote(name) + " is given twice");
      }
      return this;
    }

    /** Sets what is to be predicted. */
    public Builder response(String name, double[] values) {
      responses = checked(name, values);
      response = name;
      return this;
    }

    /** Sets the network, in the notation; by default {@code mlp}. */
    public Builder network(String spec) {
      network = Spec.parse(spec);
      return this;
    }

    /** Sets the share of the rows that judge the network and do not train it; by default 0.2. */
    public Builder holdOut(double share) {
      if (!(share >= 0 && share < 1)) {
        throw new InvalidInputException(
            "the share of rows to hold out must be from 0 to below 1, not "
                + Numbers.format(share));
      }
      heldOut = share;
      return this;
    }

    /** Sets where names are looked up; by default {@link Catalog#standard}. */
    public Builder catalog(Catalog catalog) {
      this.catalog = catalog;
      return this;
    }

    /** Returns the fit. */
    public NetworkFit build() {
      if (response == null || inputs.isEmpty() || responses.length < 2) {
        throw new InvalidInputException("a fit needs an input, a response and at least two rows");
      }
      if (inputs.containsKey(response)) {
        throw new InvalidInputException(
            Messages.quote(response) + " is both an input and the response; choose one");
      }
      inputs.forEach(
          (name, values) -> {
            if (values.length != responses.length) {
              throw new InvalidInputException(
                  Messages.quote(name)
                      + " has "
                      + values.length
                      + " rows, but the response has "
                      + responses.length);
            }
          });
      List<double[]> needed = new ArrayList<>(inputs.values());
      needed.add(responses);
      CompleteRows complete = new CompleteRows(needed);
      if (complete.count() < 2) {
        throw new InvalidInputException("a fit needs at least two rows without NaN");
      }
      return new NetworkFit(this, response, complete);
    }

    private static double[] checked(String name, double[] values) {
      for (int i = 0; i < values.length; i++) {
        if (Math.abs(values[i]) > LARGEST) {
          throw new InvalidInputException(
              Messages.quote(name)
                  + " is "
                  + Numbers.format(values[i])
                  + " in row "
                  + (i + 1)
                  + ", but a fit needs numbers within ±1e300");
        }
      }
      return values.clone();
    }

    @Override
    public String toString() {
      return "builder of a fit of "
          + network
          + " with the inputs ["
          + Messages.list(List.copyOf(inputs.keySet()))
          + "] and "
          + (response == null ? "no response yet" : "the response " + response);
    }
  }
}
