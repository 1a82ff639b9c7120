package org.cbo4j.objectives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cbo4j.InvalidInputException;
import org.cbo4j.spi.Kernels;

class FormulaLawsTest {
  /** A text in the variables a and t, and the same arithmetic in Java. */
  private record Tree(String text, java.util.function.DoubleBinaryOperator java) {
    double at(double a, double t) {
      return java.applyAsDouble(a, t);
    }
  }

  private static Tree tree(Random random, int depth) {
    if (depth == 0) {
      double number = (random.nextInt(41) - 20) / 10.0;
      return switch (random.nextInt(4)) {
        case 0 -> new Tree("(" + number + ")", (a, t) -> number);
        case 1 -> new Tree("a", (a, t) -> a);
        default -> new Tree("t", (a, t) -> t);
      };
    }
    Tree p = tree(random, depth - 1);
    Tree q = random.nextInt(6) == 0 ? p : tree(random, random.nextInt(depth));
    Tree form =
        switch (random.nextInt(11)) {
          case 0 -> new Tree("(P + Q)", (u, v) -> u + v);
          case 1 -> new Tree("(P - Q)", (u, v) -> u - v);
          case 2 -> new Tree("(Q - P)", (u, v) -> v - u);
          case 3 -> new Tree("(P * Q)", (u, v) -> u * v);
          case 4 -> new Tree("(Q * P)", (u, v) -> v * u);
          case 5 -> new Tree("(P / (1 + Q^2))", (u, v) -> u / (1 + v * v));
          case 6 -> new Tree("(-P)", (u, v) -> -u);
          case 7 -> new Tree("(P^3)", (u, v) -> u * u * u);
          case 8 -> new Tree("sqrt(abs(P))", (u, v) -> Math.sqrt(Math.abs(u)));
          case 9 -> new Tree("max(P, Q)", Math::max);
          default -> new Tree("if(P < Q, Q, 2 - P)", (u, v) -> u < v ? v : 2 - u);
        };
    return new Tree(
        form.text().replace("P", p.text()).replace("Q", q.text()),
        (a, t) -> form.at(p.at(a, t), q.at(a, t)));
  }

  @Property(seed = "1", tries = 1000)
  void numbersColumnsAndSumsAgreeWithPlainJava(@ForAll long seed) {
    Random random = new Random(seed);
    Tree tree = tree(random, 1 + random.nextInt(5));
    double[] x = random.doubles(5, -2, 2).toArray();
    double[] expected = Arrays.stream(x).map(t -> tree.at(x[0], t)).toArray();

    Formula formula = Formula.parse(tree.text(), List.of("a", "t"));
    assertThat(Arrays.stream(x).map(t -> formula.value(new double[] {x[0], t})).toArray())
        .as(tree.text())
        .isEqualTo(expected);

    double[] out = new double[x.length];
    formula.over(Map.of("t", x), Kernels.create()).evaluate(new double[] {x[0]}, out);
    assertThat(out).as(tree.text()).isEqualTo(expected);

    String term = tree.text().replaceAll("\\ba\\b", "x1").replaceAll("\\bt\\b", "x[i]");
    assertThat(Formula.parse("prod(i, " + term + ")", x.length).value(x))
        .as(term)
        .isEqualTo(Arrays.stream(expected).reduce(1, (p, q) -> p * q));

    // The sum may take a term apart, so its rounding follows the size of the parts.
    double scale = 1 + Arrays.stream(expected).map(Math::abs).sum();
    assertThat(Formula.parse("sum(i, " + term + ")", x.length).value(x))
        .as(term)
        .isCloseTo(Arrays.stream(expected).sum(), within(1e-9 * scale));
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> soup =
        Arbitraries.of(
                "a",
                "i",
                "d",
                "1",
                "2.5",
                "1e9",
                "+",
                "-",
                "*",
                "/",
                "^",
                "<",
                " and ",
                "not ",
                "(",
                ")",
                ")",
                ",",
                "x[",
                "]",
                "x[i]",
                "sum(i,",
                "prod(j,1,",
                "if(",
                "sin(",
                "min(",
                "`",
                " ",
                ".")
            .list()
            .ofMaxSize(12)
            .map(words -> String.join("", words));
    Arbitrary<String> grammatical =
        Arbitraries.longs().map(seed -> grammatical(new Random(seed), 4));
    return Arbitraries.oneOf(soup, grammatical, Arbitraries.strings().ofMaxLength(20));
  }

  private static String grammatical(Random random, int depth) {
    List<String> forms =
        depth == 0
            ? List.of("a", "i", "i", "d", "1", "2", "0.5")
            : List.of(
                "#",
                "#",
                "#+#",
                "#-#",
                "#*#",
                "(#)^#",
                "x[#]",
                "sum(i,#)",
                "sum(i,#)",
                "prod(i,1,d,#)",
                "sum(i,#,#,#)",
                "if(#,#,#)");
    return Pattern.compile("#")
        .matcher(forms.get(random.nextInt(forms.size())))
        .replaceAll(hole -> grammatical(random, depth - 1));
  }

  @Property(seed = "1", tries = 5000)
  void aTextIsRefusedWithItsPositionOrEvaluatesEverywhere(@ForAll("texts") String text) {
    Formula formula;
    try {
      formula = Formula.parse(text, List.of("a", "b"));
    } catch (InvalidInputException e) {
      assertThat(e).hasMessageContaining("at position");
      return;
    }
    double[] out = new double[1];
    formula
        .over(Map.of("a", new double[] {-7.5}), Kernels.create())
        .evaluate(new double[] {1e9}, out);
    assertThat(Double.valueOf(out[0]))
        .isEqualTo(Double.valueOf(formula.value(new double[] {-7.5, 1e9})));
  }
}
