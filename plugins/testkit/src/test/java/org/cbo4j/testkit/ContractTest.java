package org.cbo4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.cbo4j.Schedule;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.catalog.Parameter;
import org.cbo4j.catalog.Provider;
import org.cbo4j.testkit.Verdicts.Broken;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

class ContractTest {
  private static ScheduleContract schedule(
      Supplier<Schedule> schedule, Parameter<?>... parameters) {
    return new ScheduleContract(Verdicts.provider(Schedule.class, schedule, parameters)) {};
  }

  @TestFactory
  Stream<DynamicTest> brokenProvidersAreCaught() {
    Schedule one = (step, horizon) -> 1;
    AtomicInteger made = new AtomicInteger();
    return Verdicts.caught(
        Contract.class,
        new Broken(
            "theProviderIsListed",
            "META-INF/services/org.cbo4j.catalog.ScheduleProvider",
            schedule(() -> one)),
        new Broken(
            "theSpecRoundTrips",
            "custom",
            schedule(
                () -> one,
                Parameter.schedule("inner", "a part").byDefault("one", arguments -> one))),
        new Broken(
            "theSpecRoundTrips",
            "n is required",
            schedule(() -> one, Parameter.integer("n", "a count"))),
        new Broken(
            "theSpecRoundTrips",
            "when made from sample",
            schedule(
                () -> {
                  int serial = made.incrementAndGet();
                  return (step, horizon) -> serial;
                })));
  }

  @TestFactory
  Stream<DynamicTest> brokenSchedulesAreCaught() {
    double[] field = {0};
    return Verdicts.caught(
        ScheduleContract.class,
        new Broken(
            "everyStepHasANumber",
            "at step 0 of 1 it is NaN",
            schedule(() -> (step, horizon) -> step / (horizon - 1.0))),
        new Broken(
            "everyStepHasANumber",
            "overflow",
            schedule(() -> (step, horizon) -> Math.toIntExact(step))),
        new Broken("valuesRepeat", "asked again", schedule(() -> (step, horizon) -> field[0]++)),
        new Broken(
            "threadsAgree",
            "on threads",
            schedule(() -> (step, horizon) -> Verdicts.through(field, (double) step))));
  }

  @Test
  void anExampleOfAnotherProviderIsRefused() {
    Provider<Schedule> linear = Catalog.standard().provider(Schedule.class, "linear");
    assertThatThrownBy(() -> new ScheduleContract(linear, "cosine") {})
        .hasMessage("the example cosine must begin with the provider's name, linear");
  }

  /** Listed nowhere, and otherwise sound. */
  static class Unlisted extends ScheduleContract {
    static final Set<Long> HORIZONS = ConcurrentHashMap.newKeySet();

    Unlisted() {
      super(
          Verdicts.provider(
              Schedule.class,
              () ->
                  (step, horizon) -> {
                    HORIZONS.add(horizon);
                    return 1;
                  }));
    }
  }

  @Test
  void jqwikRunsEveryInheritedLawAndReportsTheBrokenOne() {
    SummaryGeneratingListener listener = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(DiscoverySelectors.selectClass(Unlisted.class))
                .filters(EngineFilter.includeEngines("jqwik"))
                .configurationParameter("jqwik.database", "")
                .configurationParameter("jqwik.reporting.usejunitplatform", "true")
                .build(),
            listener);
    assertThat(listener.getSummary().getTestsSucceededCount()).isEqualTo(4);
    assertThat(listener.getSummary().getFailures())
        .singleElement()
        .satisfies(
            failure ->
                assertThat(failure.getException()).hasMessageContaining("is listed as a service"));
    // Four horizons are fixed, and each of the three seeds, which all laws share, adds one.
    assertThat(Unlisted.HORIZONS).hasSize(7);
  }
}
