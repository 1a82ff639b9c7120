package org.cbo4j.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cbo4j.cli.internal.Invocation.cbo;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.cbo4j.Progress;
import org.cbo4j.cli.internal.option.OptionValues;
import org.cbo4j.cli.internal.output.ProgressDisplay;
import org.cbo4j.cli.internal.session.Errors;
import org.cbo4j.cli.internal.session.Interruption;
import org.cbo4j.cli.internal.session.Session;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  @Test
  void listShowsEachPartWithItsOrigin() {
    assertThat(cbo("list").out())
        .contains("rastrigin", "adam-cbo", "levy")
        .containsPattern("failing [^\\[]+\\[test-classes]");
  }

  @Test
  void describeShowsRangesAndDefaults() {
    assertThat(cbo("describe rastrigin").out()).contains("shift", "default: 1.3", "whole number");
  }

  @Test
  void infoNamesTheVectorBackend() {
    assertThat(cbo("info").out()).containsPattern("backend +vector");
  }

  @ParameterizedTest
  @CsvSource({"90s,90000", "90,90000", "500ms,500", "1.5m,90000", "2min,120000", "1h30m,5400000"})
  void timesAreReadInTheirUnits(String text, long millis) {
    assertThat(OptionValues.duration(text)).hasMillis(millis);
  }

  @Test
  void aFullHeapGetsAPlainMessage() {
    StringWriter err = new StringWriter();
    PrintWriter writer = new PrintWriter(err);
    Session session =
        new Session(System.in, writer, writer, false, 80, List.of(), new Interruption());
    assertThat(new Errors(session, () -> false).report(new OutOfMemoryError())).isOne();
    assertThat(err.toString()).contains("-Xmx").hasLineCount(1);
  }

  @Test
  void aTerminalGetsABarWithTheBestValueAndTheTimeLeft() {
    assertThat(progressOver(100, true))
        .contains("\r[#####---------------] 25%  step 25  best 0.5  75 s left")
        .doesNotContain("\n")
        .endsWith(" \r");
  }

  @Test
  void aLogGetsAFewPlainLinesAnHour() {
    String log = progressOver(3600, false);
    assertThat(log).doesNotContain("[");
    assertThat(log.lines()).hasSizeBetween(5, 12);
  }

  @Test
  void aSlowStartIsNotTakenForThePaceOfTheRun() {
    // The first 20 s do a thousandth of the work, and the other 80 s the rest.
    String bar =
        progress(100, true, true, t -> t <= 20 ? t * t / 4e5 : 0.001 + 0.999 * (t - 20) / 80);
    assertThat(bar).contains("step 90  best 0.5  10 s left").doesNotContain("min left", "h left");
  }

  @Test
  void aRunWithNoLimitIsToldNoTime() {
    assertThat(progress(100, true, false, t -> t / 100)).contains("25%").doesNotContain("left");
  }

  private static String progressOver(int seconds, boolean terminal) {
    return progress(seconds, terminal, true, t -> t / seconds);
  }

  private static String progress(
      int seconds, boolean terminal, boolean limited, DoubleUnaryOperator fraction) {
    StringWriter err = new StringWriter();
    try (ProgressDisplay display = new ProgressDisplay(new PrintWriter(err), terminal, limited)) {
      for (int step = 1; step <= seconds; step++) {
        display.onStep(new OneStepASecond(step, OptionalDouble.of(fraction.applyAsDouble(step))));
      }
    }
    return err.toString();
  }

  private record OneStepASecond(long steps, OptionalDouble fraction) implements Progress {
    @Override
    public double violation() {
      return 0;
    }

    @Override
    public long evaluations() {
      return steps;
    }

    @Override
    public double value() {
      return 0.5;
    }

    @Override
    public double[] x() {
      return new double[1];
    }

    @Override
    public double spread() {
      return 1;
    }

    @Override
    public Duration elapsed() {
      return Duration.ofSeconds(steps);
    }

    @Override
    public void stop() {
      throw new AssertionError("a display must not stop the run");
    }
  }
}
