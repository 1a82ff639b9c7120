package org.cbo4j.nn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class NetworkTest {
  private static final Map<String, DoubleUnaryOperator> FUNCTIONS =
      Map.of(
          "sigmoid", x -> 1 / (1 + StrictMath.exp(-x)),
          "tanh", StrictMath::tanh,
          "sin", StrictMath::sin,
          "relu", x -> Math.max(x, 0),
          "requ", x -> x > 0 ? x * x : 0,
          "sqrt-abs", x -> Math.sqrt(Math.abs(x)),
          "step", x -> x > 0 ? 1 : 0);

  @Test
  void thePapersShapesHaveItsNumbersOfParameters() {
    assertThat(Network.of("mlp(hidden=[10, 10])", 1, 1).parameterCount()).isEqualTo(141);
    assertThat(Network.of("mlp(hidden=[50, 50])", 1, 1).parameterCount()).isEqualTo(2701);
  }

  @Property(seed = "1", tries = 120)
  void outputsAreThoseOfTheDefinition(@ForAll long seed) {
    Random random = new Random(seed);
    String name = FUNCTIONS.keySet().stream().sorted().toList().get(random.nextInt(6));
    List<Integer> hidden = random.ints(random.nextInt(3), 1, 40).boxed().toList();
    Network network =
        Network.of(
            "mlp(hidden=" + hidden + ", activation=" + name + ")",
            1 + random.nextInt(4),
            1 + random.nextInt(3));
    double[] parameters = random.doubles(network.parameterCount(), -0.5, 0.5).toArray();
    int count = 1 + random.nextInt(70);
    double[][] columns = new double[network.inputs()][];
    Arrays.setAll(columns, j -> random.doubles(count, -1, 1).toArray());

    double[][] outputs = network.evaluateColumns(parameters, columns);

    int p = random.nextInt(count);
    double[] point = Arrays.stream(columns).mapToDouble(column -> column[p]).toArray();
    double[] actual = Arrays.stream(outputs).mapToDouble(output -> output[p]).toArray();
    assertThat(actual)
        .containsExactly(
            byDefinition(network.widths(), FUNCTIONS.get(name), parameters, point), within(1e-4));
    assertThat(network.evaluate(parameters, point)).containsExactly(actual);
  }

  private static double[] byDefinition(
      List<Integer> widths, DoubleUnaryOperator activation, double[] parameters, double[] point) {
    double[] values = point;
    int at = 0;
    for (int l = 1; l < widths.size(); l++) {
      double[] sums = new double[widths.get(l)];
      for (int u = 0; u < sums.length; u++) {
        for (double value : values) {
          sums[u] += parameters[at++] * value;
        }
      }
      for (int u = 0; u < sums.length; u++) {
        sums[u] += parameters[at++];
      }
      values = l + 1 < widths.size() ? Arrays.stream(sums).map(activation).toArray() : sums;
    }
    return values;
  }

  @Test
  void aProgramsOwnActivationIsApplied() {
    Network network = Network.mlp(1, List.of(1), 1, x -> x * x * x);
    // 5·(2·3 + 1)³ − 4
    assertThat(network.evaluate(new double[] {2, 1, 5, -4}, 3)).containsExactly(1711);
  }

  @Test
  void whatDoesNotFitIsNamed() {
    Network network = Network.of("mlp(hidden=[2])", 1, 1);
    assertThatThrownBy(() -> network.evaluate(new double[6], 1))
        .hasMessageContaining("has 7 parameters, but was given 6");
    assertThatThrownBy(() -> network.evaluate(new double[7], 1, 2))
        .hasMessageContaining("inputs=1, but the data have 2");
    assertThatThrownBy(() -> Network.of("mlp(activation=sigmod)", 1, 1))
        .hasMessageContaining("sigmoid");
    assertThatThrownBy(() -> Network.of("mlp(hidden=[10000, 10000, 10000])", 1, 1))
        .hasMessageContaining("at most");
  }
}
