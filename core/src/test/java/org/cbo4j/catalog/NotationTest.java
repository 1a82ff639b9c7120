package org.cbo4j.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Noise;
import org.cbo4j.spi.OptimizerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NotationTest {
  @Property(seed = "1", tries = 500)
  void aSpecSurvivesPrintingAndParsing(@ForAll("specs") Spec spec) {
    assertThat(Spec.parse(spec.toString())).isEqualTo(spec);
  }

  @Provide
  Arbitrary<Spec> specs() {
    return specs(2);
  }

  private static Arbitrary<Spec> specs(int depth) {
    Arbitrary<String> names = Arbitraries.of("a", "adam-cbo", "beta1", "e5", "x_y");
    Arbitrary<Object> plain =
        Arbitraries.oneOf(
            Arbitraries.longs().map(Double::longBitsToDouble).filter(Double::isFinite),
            Arbitraries.doubles(),
            Arbitraries.strings().withChars("\\\"n\n,)é ").ofMaxLength(8),
            Arbitraries.of(true, false));
    Arbitrary<Object> values =
        depth == 0 ? plain : Arbitraries.oneOf(plain, specs(depth - 1), plain.list().ofMaxSize(3));
    return Combinators.combine(names, Arbitraries.maps(names, values).ofMaxSize(3))
        .as(
            (name, arguments) -> {
              Spec spec = Spec.of(name);
              for (Map.Entry<String, Object> argument : arguments.entrySet()) {
                spec = spec.with(argument.getKey(), argument.getValue());
              }
              return spec;
            });
  }

  @Property(seed = "1", tries = 3000)
  void anyTextGivesAComponentOrAPlainError(@ForAll("texts") String text) {
    try {
      Spec echo = Catalog.standard().resolve(OptimizerFactory.class, Spec.parse(text)).spec();
      assertThat(
              Catalog.standard()
                  .resolve(OptimizerFactory.class, Spec.parse(echo.toString()))
                  .spec())
          .isEqualTo(echo);
    } catch (InvalidInputException e) {
      assertThat(e).hasNoCause().message().hasLineCount(1).hasSizeLessThan(500);
    }
  }

  @Provide
  Arbitrary<String> texts() {
    Arbitrary<String> soup =
        Arbitraries.of(
                "(",
                ")",
                "[",
                "]",
                ",",
                "=",
                "\"",
                "\\",
                "-",
                "1e999",
                "2",
                "0.5",
                "batch=",
                "sigma=",
                "noise=",
                "piecewise(at=",
                "values=",
                "levy",
                "auto",
                "\n",
                "\0")
            .list()
            .ofMaxSize(7)
            .map(parts -> "cbo(" + String.join("", parts) + ")");
    return Arbitraries.oneOf(soup, Arbitraries.strings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      adam-cob | did you mean adam-cbo
      cbo(particle=5) | did you mean particles
      cbo(noise=gausian) | did you mean gaussian
      cbo(particles=1) | particles must be a whole number from 2 to 100000000, not '1'
      cbo(particles=2.5) | a whole number
      adam-cbo(beta1=1) | of at least 0 and below 1
      cbo(isotropic=yes) | true or false
      cbo(batch=5 | position 12: expected ',' or ')' but found the end
      cbo(5) | position 5
      cbo(batch=5, batch=6) | 'batch' is given twice
      cbo(batch=piecewise(at=[1, 2], values=[2])) | values needs 3 entries
      """)
  void anErrorNamesItsCause(String spec, String message) {
    assertThatThrownBy(() -> Catalog.standard().create(OptimizerFactory.class, Spec.parse(spec)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void deepNestingIsRefusedByItsLimit() {
    assertThatThrownBy(() -> Spec.parse("a(b=".repeat(100_000)))
        .hasMessageContaining("limit of 64");
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 0.1",
    "100, 100",
    "1e-8, 1e-8",
    "-2.5e10, -2.5e10",
    "2e23, 2e23",
    "0.30000000000000004, 0.30000000000000004"
  })
  void numbersPrintShort(double number, String text) {
    assertThat(Spec.of("a").with("b", number).argument("b")).contains(text);
  }

  @Test
  void twoProvidersOfOneNameAreAnError() {
    Provider<Noise> gaussian = Catalog.standard().provider(Noise.class, "gaussian");
    assertThatThrownBy(() -> Catalog.of(List.of(gaussian, gaussian)))
        .hasMessageContaining("two providers share a name: noise 'gaussian' from");
  }
}
