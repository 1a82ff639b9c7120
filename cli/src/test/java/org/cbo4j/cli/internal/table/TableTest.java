package org.cbo4j.cli.internal.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.cbo4j.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  private final List<String> notes = new ArrayList<>();

  private Table read(byte[] bytes) {
    return TableReader.read("-", new ByteArrayInputStream(bytes), notes::add);
  }

  private Table read(String text) {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "x,y\n1.5,-2\n3,1000\n",
        "x,y\r\n1.5,-2\r\n3,1000",
        "x,y\r1.5,-2\r3,1000\r",
        "x;y\n1,5;-2\n3;1000\n",
        "x;y\n1.5;-2\n3;1000\n",
        "x;y\n1,5;-2\n3;1.000,0\n",
        "x\ty\n1,5\t-2\n3\t1 000\n",
        "   x       y\n 1.5      -2\n  3.  1.0D+03\n",
        "x y\n1,5 -2,0\n3,0 1000,0\n",
        "the city  x    y\nNew York  1.5  -2\nRome      3    1000\n",
        "\" X \" , \"Y\"\n\"1.5\", \u22122\n3 ,\"1,000.0\"\n",
        "Run 5 of 2020\nBy Ann, Bo\n\n# a \"comment\nx,y\n,\n1.5,-2\n# 7,7\n3,1000\n\nEnd of data\n",
        "sep=;\nTitle;;\nx;y;\n1,5;-2;\n3;1000;\n",
        "# x y\n1.5 -2\n3 1000\n",
        "x    y\n---  ---\n1.5  -2\n3    1000\n",
        "id,x,y\na,1.5,-2\nb,3,1000\nTotal,4.5,998\n",
        ",x,y\n0,1.5,-2\n1,3,1000\n",
        "when,x,note,y\n21 Dec 2020,1.5,\"a; b,\nc\",-2\n2020-12-22 10:00,3,,1000\n"
      })
  void everyFormGivesTheCleanFilesNumbers(String text) {
    Table table = read(text);
    assertThat(table.numbers(table.column("x"))).containsExactly(1.5, 3);
    assertThat(table.numbers(table.column("y"))).containsExactly(-2, 1000);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16LE,false",
    "UTF-16BE,true",
    "UTF-16BE,false",
    "windows-1252,false"
  })
  void everyEncodingGivesTheSameNames(String charset, boolean marked) {
    String text = (marked ? "\ufeff" : "") + "Größe,€\n1,2\n";
    assertThat(read(text.getBytes(Charset.forName(charset))).names()).containsExactly("Größe", "€");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      x,y/1,2/3,/5,6          | line 3, column 2 ('y'): the number is missing
      x,y/1,2/3/5,6           | line 3, column 2 ('y'): the number is missing
      x,y/NA,NA/3,4           | line 2, column 1
      1,oops/3,4/5,6          | line 1, column 2: 'oops'
      x,y/1,2/3,4/5           | line 4, column 2
      x,y/1,2/#DIV!,4         | line 3, column 1
      x,y/1,2/3,1e999         | line 3, column 2
      x,y/1,2/3,4,5/6,7       | line 3, column 3
      x,y/1,5,2,5             | line 2, column 3
      1 2 3/4 5/6 7 8         | line 2, column 3
      x;y/1,5;2/2.5;3         | another decimal mark
      x;y/1,5;1.234           | thousands separator
      x,y/1,"1,234"           | thousands separator
      x,y/1,2/3,"4/5,6        | line 3: a quoted cell
      x,y                     | no row of numbers
      """)
  void whatIsMissingOrAmbiguousIsNamedWithItsPlace(String lines, String message) {
    assertThatThrownBy(
            () -> {
              Table table = read(lines.replace('/', '\n'));
              table.numbers(0);
              table.numbers(1);
            })
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aLoneNameAboveCommasMakesThemDecimal() {
    assertThat(read("x\n1,5\n2,5\n").numbers(0)).containsExactly(1.5, 2.5);
    assertThat(read("1,5\n2,5\n").numbers(0)).containsExactly(1, 2);
  }

  @Test
  void skippedLinesAreNoted() {
    read("Title\nx,y\n1,2\n# 3,4\n");
    assertThat(notes).singleElement().asString().endsWith("lines 1, 4");
  }

  @Test
  void caseTellsColumnsApartOnlyWhereItMust() {
    Table table = read("t,T,u,u\n1,2,3,4\n");
    assertThat(table.column("T")).isOne();
    assertThatThrownBy(() -> table.column("u")).hasMessageContaining("columns 3 and 4");
  }

  @Test
  void rowsAreEchoedAsTheyWereWritten() {
    Table table = read("x ; note\r\n1,50 ;\"a\r\nb\"\r\n\r\n2;c\r\n");
    assertThat(table.headerText()).contains("x ; note");
    assertThat(List.of(table.rowText(0), table.rowText(1)))
        .containsExactly("1,50 ;\"a\r\nb\"", "2;c");
    assertThat(table.separator()).isEqualTo(";");
    assertThat(table.decimalMark()).isEqualTo(DecimalMark.COMMA);
  }

  @Test
  void aMillionRowsAreAllRead() {
    Table table =
        read(
            IntStream.range(0, 1_000_000)
                .mapToObj(i -> "\"row\"," + i)
                .collect(Collectors.joining("\n")));
    assertThat(Arrays.stream(table.numbers(1)).sum()).isEqualTo(999_999 * 1e6 / 2);
  }

  @Property(seed = "1", tries = 300)
  void writtenNumbersAreReadBack(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 5) int width,
      @ForAll @IntRange(min = 1, max = 6) int rows,
      @ForAll boolean headed) {
    Random random = new Random(seed);
    String separator = List.of(",", ", ", ";", "\t", " ", "   ").get(random.nextInt(6));
    char mark = separator.contains(",") || random.nextBoolean() ? '.' : ',';
    double[][] columns =
        Stream.generate(() -> random.doubles(rows, -1e4, 1e4).toArray())
            .limit(width)
            .toArray(double[][]::new);
    StringBuilder text =
        new StringBuilder(headed ? String.join(separator, Collections.nCopies(width, "v")) : "");
    for (int i = 0; i < rows; i++) {
      int row = i;
      text.append('\n')
          .append(
              Arrays.stream(columns)
                  .map(column -> Double.toString(column[row]).replace('.', mark))
                  .collect(Collectors.joining(separator)));
    }
    Table table = read(text.toString());
    for (int j = 0; j < width; j++) {
      assertThat(table.numbers(j)).containsExactly(columns[j]);
    }
  }

  @Property(seed = "1", tries = 5000)
  void anyTextIsReadWholeOrRefusedAsBadInput(@ForAll long seed) {
    String[] pieces = {
      "1", "2.5", "3,5", ",", ";", "\t", " ", "  ", "\n", "\n", "\r", "\"", "#", "x", "e", "-",
      "NA", "\u00a0", "\f", "\u2028"
    };
    Random random = new Random(seed);
    String text =
        random
            .ints(random.nextInt(30), 0, pieces.length)
            .mapToObj(i -> pieces[i])
            .collect(Collectors.joining());
    try {
      Table table = read(text);
      IntStream.range(0, table.rows())
          .forEach(row -> assertThat(text).contains(table.rowText(row)));
      table.numericColumns().forEach(j -> assertThat(table.numbers(j)).hasSize(table.rows()));
    } catch (InvalidInputException e) {
      assertThat(e).hasMessageStartingWith("standard input");
    }
  }
}
