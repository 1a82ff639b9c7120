package org.cbo4j.it;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * What users may rely on, in the form of an {@code api.txt}: a line for each type, provider or
 * command, and below it an indented line for each of its members.
 */
record ApiListing(List<Entry> entries) {
  private static final Pattern FLAG = Pattern.compile("(?<=`)--?[a-z][\\w-]*");

  /** A member of an owner, or the owner itself if the member is empty. */
  record Entry(String owner, String member) {
    @Override
    public String toString() {
      return member.isEmpty() ? owner : owner + ": " + member;
    }
  }

  static ApiListing parse(List<String> lines) {
    List<Entry> entries = new ArrayList<>();
    String owner = "";
    for (String line : lines) {
      if (line.startsWith(" ")) {
        entries.add(new Entry(owner, line.strip()));
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        owner = line;
        entries.add(new Entry(owner, ""));
      }
    }
    return new ApiListing(entries);
  }

  /** Reads the commands and their flags from the lines of {@code docs/reference.md}. */
  static ApiListing ofCommands(List<String> reference) {
    List<Entry> entries = new ArrayList<>();
    String owner = "";
    for (String line : reference.subList(reference.indexOf("## Commands") + 1, reference.size())) {
      List<String> flags = List.of();
      if (line.startsWith("## ")) {
        break;
      } else if (line.startsWith("### ")) {
        owner = line.substring(4).replace("`", "");
        entries.add(new Entry(owner, ""));
      } else if (line.startsWith("- `")) {
        flags = flags(line.substring(0, line.indexOf("`: ")));
      } else if (line.startsWith("| `")) {
        // Release 0.1.0 has tables.
        flags = flags(line.substring(0, line.indexOf(" | ")));
      } else if (line.startsWith("It takes the [run options]")) {
        // As in "It takes the run options except `--seed`."

        List<String> excepted = flags(line);
        flags =
            entries.stream()
                .filter(entry -> entry.owner().equals("Run options"))
                .map(Entry::member)
                .filter(flag -> !flag.isEmpty() && !excepted.contains(flag))
                .toList();
      }
      for (String flag : flags) {
        entries.add(new Entry(owner, flag));
      }
    }
    return new ApiListing(entries);
  }

  private static List<String> flags(String text) {
    return FLAG.matcher(text).results().map(MatchResult::group).toList();
  }

  List<Entry> missingFrom(ApiListing other) {
    Set<Entry> others = Set.copyOf(other.entries);
    return entries.stream().filter(entry -> !others.contains(entry)).toList();
  }
}
