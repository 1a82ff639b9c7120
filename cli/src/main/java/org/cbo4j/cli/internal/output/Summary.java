package org.cbo4j.cli.internal.output;

import com.google.common.base.Strings;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.cbo4j.Result;

/** An outcome as a terminal shows it. Whole specs are left to the JSON and to the report. */
public final class Summary {
  private static final Set<String> SPECS = Set.of("objective", "optimizer", "equation");

  private final List<List<String>> lines;

  /** Takes whether the seed was picked for the user, who then needs it to repeat the run. */
  public Summary(Outcome outcome, Result result, boolean pickedSeed) {
    lines = new ArrayList<>(outcome.answer());
    for (List<String> line : outcome.settings()) {
      String label = line.get(0);
      String text = line.get(1);
      if (SPECS.contains(label)) {
        text = text.replaceFirst("(?s)^'?([\\w-]+).*", "$1");
      }
      if (label.equals("objective")) {
        // Or the minimum of a test function would seem misplaced.
        text +=
            result
                .objective()
                .flatMap(spec -> spec.argument("shift"))
                .filter(shift -> shift.matches("[-\\d.e]+") && !shift.equals("0"))
                .map(shift -> ", shifted by " + shift)
                .orElse("");
      }
      if (label.equals("seed") && pickedSeed) {
        text += " (add it as --seed to repeat the run)";
      }
      lines.add(List.of(label, text));
    }
  }

  public void print(PrintWriter out) {
    Columns.print(lines, out);
  }

  /** Prints further lines, in the columns of those above. */
  public void append(List<List<String>> more, PrintWriter out) {
    int width = lines.stream().mapToInt(line -> line.get(0).length()).max().orElse(0);
    for (List<String> line : more) {
      out.println(Strings.padEnd(line.get(0), width, ' ') + "  " + line.get(1));
    }
  }
}
