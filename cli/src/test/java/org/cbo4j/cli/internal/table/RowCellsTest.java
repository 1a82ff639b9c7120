package org.cbo4j.cli.internal.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The quick ways to read a row agree with Commons CSV and with the JDK's parser of numbers. */
class RowCellsTest {
  private static String text(Random random, List<String> pieces, int most) {
    return random
        .ints(1 + random.nextInt(most), 0, pieces.size())
        .mapToObj(pieces::get)
        .collect(Collectors.joining());
  }

  @Property(tries = 20, seed = "1")
  void findsTheCellsThatTheFullParserFinds(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> pieces =
        List.of("1", "a", " ", " ", "\t", ",", ";", "\"", "\"b,; c\"", "\u00a0", "\f", "é", "#");
    for (int k = 0; k < 200; k++) {
      String line = text(random, pieces, 8);
      for (Separator separator : Separator.values()) {
        RowCells cells = new RowCells(separator);
        if (cells.split("\"\n" + line + "\n\"", 2, 2 + line.length())) {
          assertThat(IntStream.range(0, cells.size()).mapToObj(cells::get))
              .as("%s in <%s>", separator, line)
              .containsExactlyElementsOf(separator.split(line));
        }
      }
    }
  }

  @Property(tries = 20, seed = "1")
  void readsACellAsEitherDecimalMarkDoes(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> pieces =
        List.of("0", "1", "7", "25", "308", "9007199254740993", ".", ".", ",", "-", "+", "e", "E-");
    PlainNumber number = new PlainNumber();
    for (int k = 0; k < 1000; k++) {
      String cell = text(random, pieces, 6);
      if (number.read(cell, 0, cell.length())) {
        for (DecimalMark mark : DecimalMark.values()) {
          assertThat(Double.doubleToLongBits(number.value(mark)))
              .as("%s with a %s", cell, mark)
              .isEqualTo(Double.doubleToLongBits(mark.parseCell(cell)));
        }
      }
    }
  }

  @Property(tries = 500, seed = "1")
  void readsEveryPrintedDoubleToTheBit(@ForAll long seed) {
    Random random = new Random(seed);
    double value = Math.scalb(random.nextDouble() - 0.5, random.nextInt(2090) - 1070);
    String cell = Double.toString(value);
    PlainNumber number = new PlainNumber();

    assertThat(number.read(cell, 0, cell.length())).isTrue();
    assertThat(number.value(DecimalMark.POINT)).isEqualTo(value);
  }
}
