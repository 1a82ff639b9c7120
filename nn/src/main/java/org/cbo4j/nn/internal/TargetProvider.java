package org.cbo4j.nn.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cbo4j.Objective;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.ObjectiveProvider;
import org.cbo4j.catalog.Parameter;
import org.cbo4j.nn.Loss;
import org.cbo4j.nn.Network;
import org.cbo4j.nn.Regression;
import org.cbo4j.nn.Targets;

/** Declares the paper's fits as objectives. */
public abstract class TargetProvider extends ObjectiveProvider {
  private static final Parameter<Integer> K =
      Parameter.integer("k", "the power and frequency").atLeast(1).atMost(100).byDefault("2");
  private static final Parameter<NetworkFactory> NETWORK =
      Parameter.component(NetworkFactory.class, "network", "the network to train");
  private static final Parameter<String> LOSS =
      Parameter.choice(
              "loss",
              "mean squared error, mean absolute error, or relative L2 error",
              Arrays.stream(Loss.values())
                  .map(loss -> loss.name().toLowerCase(Locale.ROOT))
                  .toArray(String[]::new))
          .byDefault("relative");
  private static final Parameter<Integer> POINTS =
      Parameter.integer("points", "points drawn in each step")
          .atLeast(1)
          .atMost(1_000_000)
          .byDefault("96");
  private static final Parameter<Double> START =
      Parameter.number("start", "the weights start between -start and start").above(0).atMost(1e6);

  private final Function<Arguments, DoubleUnaryOperator> target;

  private TargetProvider(
      String name,
      String function,
      Function<Arguments, DoubleUnaryOperator> target,
      String network,
      Parameter<Double> start,
      Parameter<?>... own) {
    super(
        name,
        "a network's error in fitting " + function + " on [-1, 1]",
        Stream.concat(
                Arrays.stream(own), Stream.of(NETWORK.byDefault(network), LOSS, POINTS, start))
            .toArray(Parameter<?>[]::new));
    this.target = target;
  }

  @Override
  protected final Objective create(Arguments arguments) {
    NetworkFactory factory = arguments.get(NETWORK);
    List<Integer> widths = factory.widths(1, 1);
    Regression regression =
        Targets.regression(target.apply(arguments))
            .withLoss(Loss.valueOf(arguments.get(LOSS).toUpperCase(Locale.ROOT)))
            .withPoints(arguments.get(POINTS));
    return Network.mlp(1, widths.subList(1, widths.size() - 1), 1, factory.activation())
        .objective(regression, arguments.get(START));
  }

  /** Declares {@code fit-sine}. */
  public static final class Sine extends TargetProvider {
    /** For {@link java.util.ServiceLoader}. */
    public Sine() {
      super(
          "fit-sine",
          "sin(k*pi*x^k)",
          arguments -> Targets.sine(arguments.get(K)),
          "mlp(hidden=[10, 10])",
          START.byDefault("1 up to k=2, and 2 above", arguments -> arguments.get(K) <= 2 ? 1 : 2),
          K);
    }
  }

  /** Declares {@code fit-chirp}. */
  public static final class Chirp extends TargetProvider {
    /** For {@link java.util.ServiceLoader}. */
    public Chirp() {
      super(
          "fit-chirp",
          "sin(2*pi*x) + sin(8*pi*x^2)",
          arguments -> Targets.chirp(),
          "mlp(hidden=[50, 50])",
          START.byDefault("2"));
    }
  }

  /** Declares {@code fit-plateaus}. */
  public static final class Plateaus extends TargetProvider {
    /** For {@link java.util.ServiceLoader}. */
    public Plateaus() {
      super(
          "fit-plateaus",
          "plateaus at -1, 0 and 1",
          arguments -> Targets.plateaus(),
          "mlp(hidden=[50, 50])",
          START.byDefault("2"));
    }
  }
}
