package org.cbo4j.nn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Model;
import org.cbo4j.nn.internal.NetworkModel;
import org.cbo4j.nn.internal.NetworkModel.Quantity;
import org.cbo4j.nn.internal.Scaling;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
  /** Users hold files like this one: it must open, unchanged, in every release. */
  private static final Path SAMPLE = Path.of("src/test/resources/model-version-1.json");

  /** At (14, 4) the scaled point is (2, 1), the units give 1.5 and 3.25, and the output is 1.5. */
  @Test
  void aFileOfVersionOnePredictsAsWorkedByHand() {
    Model model = Model.load(SAMPLE);
    assertThat(model.inputs()).containsExactly("time", "dose");
    assertThat(model.response()).isEqualTo("level");
    assertThat(model.predict(14, 4)).isEqualTo(115);
    assertThat(model.predictAll(new double[][] {{10, 8}, {14, 4}})).containsExactly(102.5, 115);
    assertThat(model.predictAll(new double[0][])).isEmpty();
    assertThat(model.predict(Double.NaN, 4)).isNaN();
    assertThatThrownBy(() -> model.predict(1))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("[time, dose], but the point has 1");
  }

  @Test
  void theWriterGivesTheDocumentedText(@TempDir Path folder) throws IOException {
    Model.load(SAMPLE).save(folder.resolve("copy"));
    assertThat(Files.readAllLines(folder.resolve("copy"))).isEqualTo(Files.readAllLines(SAMPLE));
  }

  @Property(tries = 25, seed = "1")
  void aSavedModelKeepsItsNamesAndItsBits(@ForAll String name, @ForAll long seed)
      throws IOException {
    Random random = new Random(seed);
    Network network = Network.of("mlp(hidden=[3, 2], activation=tanh)", 1, 1);
    double unit = StrictMath.pow(10, random.nextInt(400) - 200);
    Quantity quantity = new Quantity(name, new Scaling(random.nextGaussian() * unit, unit));
    double[] weights = random.doubles(network.parameterCount(), -2, 2).toArray();
    Model model = new NetworkModel(network, weights, List.of(quantity), quantity);
    double[][] rows =
        random.doubles(4200).mapToObj(x -> new double[] {x * unit}).toArray(double[][]::new);
    Path file = Files.createTempFile("model", ".json");
    try {
      model.save(file);
      Model loaded = Model.load(file);
      assertThat(loaded.inputs()).containsExactly(name);
      assertThat(loaded.predictAll(rows)).isEqualTo(model.predictAll(rows));
      assertThat(loaded.predict(rows[4199])).isEqualTo(model.predictAll(rows)[4199]);
    } finally {
      Files.delete(file);
    }
  }

  @Test
  void aModelThatCouldNotBeReadAgainIsNotSaved(@TempDir Path folder) {
    Quantity x = new Quantity("x", Scaling.NONE);
    for (Model model :
        List.of(
            new NetworkModel(Network.mlp(1, List.of(1), 1, z -> z), new double[4], List.of(x), x),
            new NetworkModel(
                Network.of("mlp(hidden=[])", 1, 1), new double[] {1, Double.NaN}, List.of(x), x))) {
      assertThatThrownBy(() -> model.save(folder.resolve("model")))
          .isInstanceOf(InvalidInputException.class);
    }
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cbo4j-model     | other          | is not a saved model
      "version": 1    | "version": 2   | use a newer cbo4j
      "version": 1    | "version": 0.5 | line 3, column 14 ('version')
      : "network"     | : "forest"     | line 4, column 11 ('kind'): unknown kind of model
      "dose"          | "time"         | 'time' is named twice
      relu            | rleu           | ('network'): unknown activation
      inputs=2        | inputs=3       | inputs=3, but the data have 2
      hidden=[2]      | hidden=[3]     | line 12, column 17 ('parameters'): the list's length is 9, not 13
      [2, 4]          | [2, 0]         | line 9, column 19 ('input_scales'): a scale must be above 0
      0.5             | 1e999          | line 12, column 34 ('parameters'): expected a finite number
      0.5             | null           | line 12, column 34
      0.5             | 0.5.           | line 12
      response_center | center         | "response_center" is missing
      response_center | response_scale | given twice
      """)
  void damageIsNamedWithItsPlace(String from, String to, String message, @TempDir Path folder)
      throws IOException {
    Path file = Files.writeString(folder.resolve("m"), Files.readString(SAMPLE).replace(from, to));
    assertThatThrownBy(() -> Model.load(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(file.toString(), message);
  }

  @Test
  void aFileCutAnywhereIsRefused(@TempDir Path folder) throws IOException {
    String text = Files.readString(SAMPLE).strip();
    for (int length = 0; length < text.length(); length++) {
      Path file = Files.writeString(folder.resolve("m"), text.substring(0, length));
      assertThatThrownBy(() -> Model.load(file)).isInstanceOf(InvalidInputException.class);
    }
  }

  @Test
  void aMangledFileIsRefusedInOneLineOrStillPredicts(@TempDir Path folder) throws IOException {
    List<String> pieces =
        List.of(
            "", "[", "]", "{", "}", "\"", ",", "-", "9999", "e400", "null", "[]", "\\", "(", "\0");
    Random random = new Random(1);
    int refused = 0;
    for (int trial = 0; trial < 3000; trial++) {
      StringBuilder text = new StringBuilder(Files.readString(SAMPLE));
      int at = random.nextInt(text.length());
      String piece = pieces.get(random.nextInt(pieces.size()));
      text.replace(at, at + random.nextInt(4), piece.repeat(trial % 20 == 0 ? 5000 : 1));
      byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
      if (trial % 3 == 0) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      Path file = Files.write(folder.resolve("m"), bytes);
      try {
        Model model = Model.load(file);
        double[] point = new double[model.inputs().size()];
        Arrays.fill(point, 1);
        assertThat(model.predictAll(new double[][] {point})).hasSize(1);
      } catch (InvalidInputException e) {
        assertThat(e.getMessage()).contains(file.toString()).hasLineCount(1).hasSizeLessThan(500);
        refused++;
      }
    }
    assertThat(refused).isBetween(2000, 2999);
  }
}
