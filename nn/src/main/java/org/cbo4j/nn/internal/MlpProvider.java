package org.cbo4j.nn.internal;

import java.util.List;
import org.cbo4j.InvalidInputException;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.Parameter;
import org.cbo4j.catalog.Provider;
import org.cbo4j.nn.Activation;

/** Declares {@code mlp}. */
public final class MlpProvider extends Provider<NetworkFactory> {
  private static final int MOST_LAYERS = 100;

  private static final Parameter<List<Integer>> HIDDEN =
      units("hidden", "units in each of up to " + MOST_LAYERS + " hidden layers")
          .list()
          .byDefault("[10, 10]");
  private static final Parameter<Activation> ACTIVATION =
      Parameter.component(Activation.class, "activation", "the function of the hidden units")
          .byDefault("sigmoid");
  private static final Parameter<Integer> INPUTS =
      units("inputs", "number of inputs; auto takes the data's").orAuto();
  private static final Parameter<Integer> OUTPUTS =
      units("outputs", "number of outputs; auto takes the data's").orAuto();

  /** For {@link java.util.ServiceLoader}. */
  public MlpProvider() {
    super(
        NetworkFactory.class,
        "mlp",
        "fully connected network whose last layer is linear",
        HIDDEN,
        ACTIVATION,
        INPUTS,
        OUTPUTS);
  }

  private static Parameter<Integer> units(String name, String summary) {
    return Parameter.integer(name, summary).atLeast(1).atMost(NetworkFactory.MOST_UNITS);
  }

  @Override
  protected NetworkFactory create(Arguments arguments) {
    List<Integer> hidden = arguments.get(HIDDEN);
    if (hidden.size() > MOST_LAYERS) {
      throw new InvalidInputException(
          "mlp: hidden may list at most " + MOST_LAYERS + " layers, not " + hidden.size());
    }
    return new NetworkFactory(
        hidden, arguments.get(ACTIVATION), arguments.find(INPUTS), arguments.find(OUTPUTS));
  }
}
