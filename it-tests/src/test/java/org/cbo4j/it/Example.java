package org.cbo4j.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;

/**
 * A fenced block of the manual, with the hints in the comment before it. CONTRIBUTING.md lists
 * them.
 *
 * @param place the page and the line
 * @param file the path, if a line with nothing else comes before the block
 * @param shown the text block that follows it directly, which is its output
 */
record Example(
    String place,
    String language,
    String text,
    ListMultimap<String, String> hints,
    Optional<String> file,
    Optional<String> shown) {
  private static final Pattern COMMENT = Pattern.compile("(?s)<!--\\s*example\\b(.*)-->\\s*");
  private static final Pattern HINT =
      Pattern.compile("(before|after|options|replace|rough|needs|skip): (.+)");

  static Example of(String page, FencedCodeBlock block) {
    String place = page + ":" + (block.getSourceSpans().get(0).getLineIndex() + 1);
    return new Example(
        place,
        block.getInfo(),
        block.getLiteral(),
        hints(place, block.getPrevious()),
        file(block.getPrevious()),
        block.getNext() instanceof FencedCodeBlock next && next.getInfo().equals("text")
            ? Optional.of(next.getLiteral())
            : Optional.empty());
  }

  private static ListMultimap<String, String> hints(String place, Node before) {
    ListMultimap<String, String> hints = ArrayListMultimap.create();
    Matcher comment = COMMENT.matcher(before instanceof HtmlBlock html ? html.getLiteral() : "");
    if (comment.matches()) {
      for (String line : comment.group(1).strip().lines().toList()) {
        Matcher hint = HINT.matcher(line.strip());
        assertThat(hint.matches()).as("%s: '%s' has the form %s", place, line, HINT).isTrue();
        hints.put(hint.group(1), hint.group(2));
      }
    }
    return hints;
  }

  private static Optional<String> file(Node before) {
    return before instanceof Paragraph
            && before.getFirstChild() instanceof Code path
            && path.getNext() instanceof Text colon
            && colon.getLiteral().equals(":")
            && colon.getNext() == null
        ? Optional.of(path.getLiteral())
        : Optional.empty();
  }

  boolean isRun() {
    return !hints.containsKey("skip");
  }

  /** Returns the text with its replacements, between its hidden lines. */
  String code() {
    String code = text;
    for (String replacement : hints.get("replace")) {
      String[] sides = replacement.split(" => ", 2);
      assertThat(sides).as("%s: 'replace: OLD => NEW'", place).hasSize(2);
      assertThat(code).as("%s: what is to be replaced", place).contains(sides[0]);
      code = code.replace(sides[0], sides[1]);
    }
    return String.join("\n", hints.get("before"))
        + "\n"
        + code
        + String.join("\n", hints.get("after"))
        + "\n";
  }

  /** Fails unless the output holds the lines that the page shows. */
  void checkOutput(String output) {
    boolean figures = List.of("options", "replace", "rough").stream().noneMatch(hints::containsKey);
    shown.ifPresent(
        lines ->
            assertThat(ShownOutput.missing(lines, output, figures))
                .as("%s: lines that are shown, but not in%n%s", place, output)
                .isEmpty());
  }
}
