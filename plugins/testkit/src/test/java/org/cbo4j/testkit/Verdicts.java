package org.cbo4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.Parameter;
import org.cbo4j.catalog.Provider;
import org.junit.jupiter.api.DynamicTest;

/** Calls the laws of a contract on providers that exist only to pass or to break them. */
final class Verdicts {
  private Verdicts() {}

  /** Returns a provider, named {@code sample}, that is listed nowhere. */
  static <T> Provider<T> provider(
      Class<T> kind, Supplier<T> component, Parameter<?>... parameters) {
    return new Provider<T>(kind, "sample", "made for a test", parameters) {
      @Override
      protected T create(Arguments arguments) {
        return component.get();
      }
    };
  }

  static List<Method> laws(Class<?> contract) {
    return Arrays.stream(contract.getDeclaredMethods())
        .filter(law -> law.isAnnotationPresent(Law.class) || law.isAnnotationPresent(Example.class))
        .toList();
  }

  /** A contract that must fail one law, having seen what is given. */
  record Broken(String law, String seen, Contract<?> contract) {}

  /** Returns a test for each broken provider, and one that no law of the contract is left out. */
  static Stream<DynamicTest> caught(Class<?> contract, Broken... broken) {
    List<Method> laws = laws(contract);
    return Stream.concat(
        Stream.of(
            DynamicTest.dynamicTest(
                "every law has a broken provider",
                () ->
                    assertThat(Arrays.stream(broken).map(Broken::law))
                        .hasSameElementsAs(laws.stream().map(Method::getName).toList()))),
        Arrays.stream(broken)
            .map(
                one ->
                    DynamicTest.dynamicTest(
                        one.law() + ": " + one.seen(), () -> expect(laws, one))));
  }

  private static void expect(List<Method> laws, Broken broken) {
    Method law =
        laws.stream().filter(m -> m.getName().equals(broken.law())).findAny().orElseThrow();
    assertThatThrownBy(() -> call(law, broken.contract()))
        .as(broken.law() + ": " + broken.seen())
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("sample breaks the law: ", "Seen: ", broken.seen(), "Mend: ");
  }

  /** Requires every law of the contract's kind, and the round trip. */
  static void passes(Contract<?> contract) throws Throwable {
    List<Method> laws = laws(contract.getClass().getSuperclass());
    assertThat(laws).isNotEmpty();
    for (Method law : laws) {
      call(law, contract);
    }
    contract.theSpecRoundTrips(1);
  }

  private static void call(Method law, Contract<?> contract) throws Throwable {
    try {
      if (law.getParameterCount() == 0) {
        law.invoke(contract);
        return;
      }
      for (long seed = 1; seed <= 3; seed++) {
        law.invoke(contract, seed);
      }
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  /** Passes a number through a shared field so slowly that any second thread disturbs it. */
  static double through(double[] field, double number) {
    field[0] = number;
    LockSupport.parkNanos(100_000);
    return field[0];
  }
}
