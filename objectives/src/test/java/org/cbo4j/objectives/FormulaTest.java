package org.cbo4j.objectives;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Objective;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Spec;
import org.cbo4j.spi.Kernels;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
  private static final List<String> ABC = List.of("a", "b", "c");

  private static double at235(String text) {
    return Formula.parse(text, ABC).value(new double[] {2, 3, 5});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      a + b*c; 17
      a - b - c; -6
      60/a/b; 10
      -a^2; -4
      -a**2; -4
      a^b^a; 512
      2^-a; 0.25
      2^-a*b; 0.75
      (-a)^3 + a^-2; -7.75
      a - -b + +c; 10
      .5 + 1E0 + 2. + 25e-2; 3.75
      a + 1 == b; 1
      a < b and b >= c; 0
      a <= 2 or b > c and c != 5; 1
      not a > b; 1
      !(a > b) && (0 || c); 1
      if(a < b, c, log(-1)); 5
      min(c, a, b) + max(a, c); 7
      mod(-c, b) + 10*mod(c, -b); -9
      round(c/a) + 10*round(-0.5) + round(0.49999999999999994); -7
      floor(-c/a) + 10*ceil(c/a) + 100*sign(-a) + abs(-b); -70
      log2(2^29) + log10(1000) + cbrt(-8) + hypot(b, 4); 35
      x[1] + x[d]; 7
      sum(i, i*x[i]); 23
      prod(i, x[i]); 30
      sum(i, 1, d - 1, x[i + 1] - x[i]); 3
      sum(i, x[d + 1 - i]/i*6); 43
      sum(i, x[i]*x[mod(i, d) + 1]); 31
      sum(i, sum(j, i + 1, d, x[i]*x[j])); 31
      sum(i, sum(j, i + 1, d, x[i + 1])); 11
      sum(i, sum(j, 1, i, x[j])^2); 129
      sum(i, sum(j, 0, i - 1, x[i - j])) + sum(i, a); 23
      sum(i, if(i < d, x[i + 1], 100)); 108
      sum(i, 2, 1, a) + prod(i, 2, 1, a); 1
      sum(a, 1, 4, a) + a; 12
      sum(i, -2, 5000, i); 12502497
      """)
  void operatorsBindAndIndicesRunAsDocumented(String text, double expected) {
    assertThat(at235(text)).isEqualTo(expected);
  }

  @Test
  void functionsAgreeWithTheJdk() {
    Map<String, DoubleUnaryOperator> functions =
        Map.ofEntries(
            Map.entry("sin(t)", Math::sin),
            Map.entry("cos(t)", Math::cos),
            Map.entry("tan(t)", Math::tan),
            Map.entry("asin(t)", Math::asin),
            Map.entry("acos(t)", Math::acos),
            Map.entry("arctan(t)", Math::atan),
            Map.entry("sinh(t)", Math::sinh),
            Map.entry("cosh(t)", Math::cosh),
            Map.entry("tanh(t)", Math::tanh),
            Map.entry("exp(t)", Math::exp),
            Map.entry("e^t", Math::exp),
            Map.entry("expm1(t)", Math::expm1),
            Map.entry("ln(t)", Math::log),
            Map.entry("log1p(t)", Math::log1p),
            Map.entry("sqrt(t)", Math::sqrt),
            Map.entry("log2(t)", t -> Math.log(t) / Math.log(2)),
            Map.entry("pow(t, 1.5)", t -> t * Math.sqrt(t)),
            Map.entry("atan2(t, -pi)", t -> Math.atan2(t, -Math.PI)),
            Map.entry("asinh(sinh(-t))", t -> -t),
            Map.entry("acosh(cosh(t))", t -> t),
            Map.entry("atanh(tanh(-t))", t -> -t));
    functions.forEach(
        (text, expected) -> {
          for (String form : List.of(text, "sum(i, " + text.replaceAll("\\bt\\b", "x[i]") + ")")) {
            assertThat(Formula.parse(form, List.of("t")).value(new double[] {0.7}))
                .as(form)
                .isCloseTo(expected.applyAsDouble(0.7), within(1e-15));
          }
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      2a; position 2: an operator is missing before 'a'
      a + bb; position 5: unknown name 'bb'
      sine(a); did you mean sin or sinh?
      sin + 1; sin is a function
      atan2(a); atan2 takes 2 arguments, not 1
      max(a); at least 2 arguments
      (a + b; position 7: expected ')' but found the end
      a *; expected a number, a name or '('
      a < b < c; comparisons do not chain
      a = b; compare with '=='
      `a; no closing backtick
      1e999; too large
      a[1]; only x takes an index
      x[0]; x[0] does not exist
      x[1.5]; x[1.5] does not exist
      sum(i, x[i + 1]); position 8: x[4] does not exist
      sum(i, sum(j, x[i*j])); x[4] does not exist
      sum(i, if(a > 0, x[i - 1], 0)); x[0] does not exist
      x[a]; an index may use numbers, d and indices
      sum(i, 1, a, i); a limit may use numbers, d and indices
      sum(i, 1, d/2, i); not 1.5
      sum(a^2); write sum(i, first, last, term)
      sum(i, i) + i; unknown name 'i'
      sum(i, 1, 1e6, sum(j, 1, 1e6, a)); limit of 1e9 operations
      """)
  void aFaultIsNamedWhenTheFormulaIsParsed(String text, String message) {
    assertThatThrownBy(() -> Formula.parse(text, ABC))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "-", "not ", "a^", "sin(", "x[", "sum(i,"})
  void deepNestingIsRefused(String opener) {
    assertThatThrownBy(() -> at235(opener.repeat(100_000))).hasMessageContaining("limit of 200");
  }

  @Test
  void nestingAndLengthMayReachTheirLimits() {
    assertThat(at235("sum(i, 1, 1, ".repeat(200) + "a" + ")".repeat(200))).isEqualTo(2);
    assertThat(at235("a" + " ".repeat(3_999_999))).isEqualTo(2);
    assertThatThrownBy(() -> at235("a" + " ".repeat(4_000_000)))
        .hasMessageContaining("at most 4000000");
  }

  @Test
  void aHundredThousandTermsNeedNoDeepStack() {
    assertThat(at235("a+".repeat(100_000) + "0")).isEqualTo(200_000);
    assertThat(at235("sum(i, " + "x[i]+".repeat(100_000) + "0)")).isEqualTo(1_000_000);
  }

  @Test
  void namesMayBeUnicodeOrQuotedAndShadowConstants() {
    Formula f =
        Formula.parse(
            "größe + `flow rate`*`a``b` + e + d + sum(i, 1)",
            List.of("größe", "flow rate", "a`b", "e", "d"));
    assertThat(f.value(new double[] {1, 2, 3, 10, 100})).isEqualTo(122);
  }

  @Test
  void namesAreKnownBeforeTheVariables() {
    assertThat(Formula.names("b*sin(pi*a) + sum(i, 1, d, x[i]*b) + sum(j, j) + j"))
        .extracting(Formula.Names::unknowns, Formula.Names::constants, Formula.Names::indexed)
        .containsExactly(List.of("b", "a", "j"), List.of("pi", "d"), true);
  }

  @Test
  void theSpecCanBePastedBack() {
    Spec named = Formula.parse("a - c", ABC).objective().spec().orElseThrow();
    Spec numbered =
        Formula.parse("x1 - x3", List.of("x1", "x2", "x3")).objective().spec().orElseThrow();
    assertThat(named).hasToString("formula(text=\"a - c\", variables=[\"a\", \"b\", \"c\"])");
    assertThat(numbered).hasToString("formula(text=\"x1 - x3\", dim=3)");
    for (Spec spec : List.of(named, numbered)) {
      Objective again = Catalog.standard().create(Objective.class, Spec.parse(spec.toString()));
      assertThat(again.value(new double[] {2, 3, 5})).isEqualTo(-3);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 1000, 1024, 1025, 5003})
  void typedTestFunctionsEqualTheBuiltInOnes(int d) {
    double[] x = new Random(d).doubles(d, -3, 3).toArray();
    Map.of(
            "rastrigin",
            "sum(i, (x[i]-1)^2 - 10*cos(2*pi*(x[i]-1)) + 10)/d",
            "rosenbrock",
            "sum(i, 1, d-1, 100*(x[i+1] - x[i]^2)^2 + (1 - x[i])^2)",
            "griewank",
            "sum(i, (x[i]-1)^2)/4000 + 1 - prod(i, cos((x[i]-1)/sqrt(i)))")
        .forEach(
            (name, text) ->
                assertThat(Formula.parse(text, d).value(x))
                    .isCloseTo(
                        TestFunctions.of(name + "(shift=1, dim=" + d + ")").value(x),
                        withinPercentage(1e-10)));
    assertThat(x).isEqualTo(new Random(d).doubles(d, -3, 3).toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {"a*b^2 + c", "sum(k, 1, 2, a*b^2/2) + x[3]"})
  void columnsGiveAValueForEachRow(String text) {
    double[] b = IntStream.range(0, 3000).asDoubleStream().toArray();
    double[] out = new double[b.length];
    Formula.Columns model = Formula.parse(text, ABC).over(Map.of("b", b), Kernels.create());
    for (double a : new double[] {2, -3}) {
      model.evaluate(new double[] {a, 7}, out);
      assertThat(out).isEqualTo(Arrays.stream(b).map(t -> a * t * t + 7).toArray());
    }
  }

  @Test
  void anEvaluationAllocatesNothing() {
    var threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    Objective.Worker worker =
        Formula.parse("sum(i, x[i]^2 - 10*cos(2*pi*x[i]))/d + exp(x1)", 20)
            .objective()
            .newWorker(Kernels.create());
    double[] x = new Random(1).doubles(20).toArray();
    worker.value(x);
    long before = threads.getCurrentThreadAllocatedBytes();
    for (int i = 0; i < 10_000; i++) {
      worker.value(x);
    }
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(10_000);
  }
}
