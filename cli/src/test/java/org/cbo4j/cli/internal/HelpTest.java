package org.cbo4j.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.cbo4j.cli.internal.Invocation.cbo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cbo4j.cli.internal.help.TextLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HelpTest {
  @TempDir Path folder;

  /** The commands that the reference has, and the two that only hold others. */
  static List<String> commands() {
    return Stream.concat(
            Stream.of("", " pde"),
            cbo("reference")
                .out()
                .lines()
                .filter(line -> line.startsWith("### `cbo "))
                .map(line -> line.substring("### `cbo".length(), line.length() - 1)))
        .toList();
  }

  private static String print(int width, String line) {
    Invocation run = Invocation.atWidth(width, List.of(line.split(" ", -1)));
    assertThat(run.status()).as(run.err()).isZero();
    return run.out();
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 80, 120})
  void helpAndListsFitTheWidthAndLoseNothing(int width) {
    List<String> lines = new ArrayList<>(List.of("list", "describe exec", "reproduce"));
    commands().forEach(command -> lines.add("help" + command));
    for (String line : lines) {
      String page = print(width, line);
      assertThat(page.lines()).as(line).allMatch(row -> row.length() <= width);
      assertThat(ink(page)).isEqualTo(ink(print(1000, line)));
    }
  }

  private static String ink(String page) {
    return page.replaceAll("\\\\\n|\\s", "");
  }

  @ParameterizedTest
  @CsvSource({
    "60,132,60",
    ",132,132",
    "wide,132,132",
    ",,80",
    "0,'',80",
    "-5,3,80",
    "99999999999,,80"
  })
  void aNonsenseWidthIsPassedOver(String columns, String measured, int width) {
    assertThat(TextLayout.width(columns, measured)).isEqualTo(width);
  }

  @Test
  void helpIsACommandAsWellAsAnOption() {
    assertThat(print(80, "help")).isEqualTo(print(80, "--help")).contains("minimize");
    assertThat(print(80, "help pde poisson"))
        .isEqualTo(print(80, "pde poisson -h"))
        .startsWith("Usage: cbo pde poisson");
    assertThat(print(80, "fit --help"))
        .containsSubsequence("Input:", "--model", "Variables:", "Output:", "--save", "--threads")
        .doesNotContain("--maximize");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasExamplesThatRunWhenPasted(String command) throws Exception {
    String page = print(60, "help" + command);
    assertThat(page).contains("\nExample");
    String script =
        page.substring(page.indexOf("\nExample"))
            .lines()
            .filter(line -> line.startsWith(" "))
            .collect(Collectors.joining("\n"));
    List<List<String>> calls = ShellWords.ofCalls(script, folder);
    assertThat(calls).isNotEmpty();
    for (List<String> call : calls) {
      List<String> words = new ArrayList<>(call);
      words.replaceAll(
          word ->
              word.matches("\\w+\\.(csv|json|html|ckpt)") ? folder.resolve(word).toString() : word);
      if (List.of("minimize", "fit", "pde").contains(words.get(0))
          && !words.contains("--max-steps")) {
        words.addAll(List.of("--max-steps", "3"));
      }
      if (words.get(0).equals("reproduce")) {
        words.addAll(List.of("--cache", folder.resolve("cache").toString()));
      }
      if (words.get(0).equals("minimize") && !words.contains("--seed")) {
        words.addAll(List.of("--seed", "1"));
      }
      Invocation run = cbo(words);
      assertThat(run.status()).as(call + run.err()).isZero();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fti                          | unknown command 'fti'; did you mean fit?
          help fti                     | unknown command 'fti'; did you mean fit?
          pde poison                   | unknown command 'poison'; did you mean poisson?
          poisson                      | unknown command 'poisson'; did you mean pde poisson?
          maximize sphere              | unknown command 'maximize'; use 'cbo minimize --maximize'
          banana                       | unknown command 'banana'; see 'cbo --help'
          minimize sphere --max-eval 3 | unknown option '--max-eval'; did you mean --max-evals?
          minimize sphere --sede=3     | unknown option '--sede'; did you mean --seed?
          minimize sphere -history h   | unknown option '-history'; did you mean --history?
          minimize sphere --maxiter 3  | unknown option '--maxiter'; did you mean --max-steps?
          fit --robsut                 | unknown option '--robsut'; did you mean --robust?
          fit data.csv --banana        | unknown option '--banana'; see 'cbo fit --help'
          describe adamcbo             | unknown name 'adamcbo'; did you mean adam-cbo?
          describe banana              | unknown name 'banana'; 'cbo list' shows all
          reproduce stabilty           | unknown experiment 'stabilty'; did you mean stability?
          """)
  void aTypoGetsTheNearestNameOrElseTheHelp(String line, String message) {
    Invocation run = cbo(line);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err().strip()).isEqualTo("cbo: " + message);
  }
}
