package org.cbo4j.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.cbo4j.it.ApiListing.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compares today's listings with those of each release, which are never rewritten. {@link
 * PublicApiIT} and {@link ManualIT} hold today's listings to the code.
 */
class ReleaseCompatibilityIT {
  private static final Path RELEASES = Launch.ROOT.resolve("it-tests/src/test/resources/releases");

  /** The types whose Javadoc has said "never implement it" since they were released. */
  private static final Set<String> ONLY_WE_IMPLEMENT =
      Set.of(
          "org.cbo4j.Constraint.Value",
          "org.cbo4j.EvaluatedPoint",
          "org.cbo4j.Model",
          "org.cbo4j.Progress",
          "org.cbo4j.Result",
          "org.cbo4j.Run",
          "org.cbo4j.RunSettings",
          "org.cbo4j.RunSettings.Limits",
          "org.cbo4j.spi.Evaluator.Context",
          "org.cbo4j.spi.Evaluator.Outcomes",
          "org.cbo4j.spi.Kernels",
          "org.cbo4j.spi.Setup",
          "org.cbo4j.spi.State",
          "org.cbo4j.objectives.Formula.Columns");

  private static final List<String> SAMPLE =
      List.of(
          "public interface org.cbo4j.Listener",
          "  abstract void onStep(Progress)",
          "public interface org.cbo4j.Result",
          "  abstract double value()",
          "optimizer cbo",
          "  sigma");

  /** Returns the released files of a name, such as {@code 0.1.0/core/api.txt}. */
  private static List<Path> released(String name) throws IOException {
    try (Stream<Path> files = Files.walk(RELEASES)) {
      return files.filter(file -> file.endsWith(name)).map(RELEASES::relativize).sorted().toList();
    }
  }

  static List<Path> signatures() throws IOException {
    return released("api.txt");
  }

  static List<Path> commands() throws IOException {
    return released("commands.txt");
  }

  @ParameterizedTest
  @MethodSource("signatures")
  void codeBuiltAgainstAReleaseStillLinks(Path file) throws IOException {
    Path today = Launch.ROOT.resolve(file.subpath(1, file.getNameCount()));
    assertThat(breaks(Files.readAllLines(RELEASES.resolve(file)), Files.readAllLines(today)))
        .as("what breaks users of " + file)
        .isEmpty();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyReleasedCommandKeepsItsFlags(Path file) throws IOException {
    ApiListing released = ApiListing.ofCommands(Files.readAllLines(RELEASES.resolve(file)));
    ApiListing today =
        ApiListing.ofCommands(Files.readAllLines(Launch.ROOT.resolve("docs/reference.md")));
    assertThat(released.entries())
        .contains(new Entry("cbo minimize", "--formula"), new Entry("cbo fit", "--seed"))
        .doesNotContain(new Entry("cbo resume", "--seed"));
    assertThat(released.missingFrom(today)).as("lost since " + file).isEmpty();
  }

  @Test
  void anyLostOrChangedLineIsABreak() {
    for (int i = 0; i < SAMPLE.size(); i++) {
      List<String> edited = new ArrayList<>(SAMPLE);
      edited.set(i, SAMPLE.get(i) + "2");
      assertThat(breaks(SAMPLE, edited)).as("changed: " + SAMPLE.get(i)).isNotEmpty();
      edited.remove(i);
      assertThat(breaks(SAMPLE, edited)).as("lost: " + SAMPLE.get(i)).isNotEmpty();
    }
  }

  @Test
  void anAdditionIsABreakOnlyIfUsersMustSupplyIt() {
    assertThat(breaksByAdding(2, "  abstract void onEnd()"))
        .containsExactly(
            "newly required: public interface org.cbo4j.Listener: abstract void onEnd()");
    assertThat(breaksByAdding(2, "  protected abstract void onEnd()")).hasSize(1);
    assertThat(breaksByAdding(6, "  rate (required)")).hasSize(1);
    assertThat(breaksByAdding(2, "  default void onEnd()")).isEmpty();
    assertThat(breaksByAdding(4, "  abstract long steps()")).isEmpty();
    assertThat(breaksByAdding(6, "  rate")).isEmpty();
    assertThat(breaksByAdding(6, "public interface org.cbo4j.New", "  abstract void run()"))
        .isEmpty();
  }

  @Test
  void aFlagThatOneCommandLosesIsFound() throws IOException {
    List<String> released = Files.readAllLines(RELEASES.resolve("0.1.0/commands.txt"));
    List<String> edited =
        released.stream()
            .filter(line -> !line.startsWith("| `--formula "))
            .map(line -> line.replace("except `--optimizer`", "except `--json`, `--optimizer`"))
            .toList();
    assertThat(ApiListing.ofCommands(released).missingFrom(ApiListing.ofCommands(edited)))
        .containsExactly(new Entry("cbo minimize", "--formula"), new Entry("cbo resume", "--json"));
  }

  private static List<String> breaksByAdding(int at, String... lines) {
    List<String> edited = new ArrayList<>(SAMPLE);
    edited.addAll(at, List.of(lines));
    return breaks(SAMPLE, edited);
  }

  private static List<String> breaks(List<String> releasedLines, List<String> todaysLines) {
    ApiListing released = ApiListing.parse(releasedLines);
    ApiListing today = ApiListing.parse(todaysLines);
    return Stream.concat(
            released.missingFrom(today).stream().map(entry -> "lost or changed: " + entry),
            today.missingFrom(released).stream()
                .filter(entry -> released.entries().contains(new Entry(entry.owner(), "")))
                .filter(ReleaseCompatibilityIT::usersMustSupply)
                .map(entry -> "newly required: " + entry))
        .toList();
  }

  private static boolean usersMustSupply(Entry entry) {
    boolean closed =
        Arrays.stream(entry.owner().split("[ <]"))
            .anyMatch(word -> word.equals("sealed") || ONLY_WE_IMPLEMENT.contains(word));
    return entry.member().endsWith("(required)")
        || (!closed && entry.member().matches("(protected )?abstract .*"));
  }
}
