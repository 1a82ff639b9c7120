package org.cbo4j.it;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;

/** A Markdown page of the manual. */
record Page(Path file, Node document) {
  private static final Parser PARSER =
      Parser.builder().includeSourceSpans(IncludeSourceSpans.BLOCKS).build();

  /** Returns the pages in the repository's root and in docs. */
  static List<Page> all() throws IOException {
    try (Stream<Path> root = Files.list(Launch.ROOT);
        Stream<Path> docs = Files.walk(Launch.ROOT.resolve("docs"))) {
      return Stream.concat(root, docs)
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .map(Page::read)
          .toList();
    }
  }

  static Page read(Path file) {
    try {
      return new Page(file, PARSER.parse(Files.readString(file)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  String name() {
    return Launch.ROOT.relativize(file).toString();
  }

  List<Example> examples() {
    return within(document, FencedCodeBlock.class).map(block -> Example.of(name(), block)).toList();
  }

  /** Returns where its links and images point. */
  List<String> links() {
    return Stream.concat(
            within(document, Link.class).map(Link::getDestination),
            within(document, Image.class).map(Image::getDestination))
        .toList();
  }

  /** Returns the anchors that GitHub gives its headings. */
  List<String> anchors() {
    List<String> anchors = new ArrayList<>();
    Map<String, Integer> uses = new HashMap<>();
    for (Heading heading : within(document, Heading.class).toList()) {
      String anchor =
          within(heading, Node.class)
              .map(
                  n ->
                      n instanceof Text t
                          ? t.getLiteral()
                          : n instanceof Code c ? c.getLiteral() : "")
              .collect(Collectors.joining())
              .toLowerCase(Locale.ROOT)
              .replaceAll("[^\\p{L}\\p{Nd}_ -]", "")
              .replace(' ', '-');
      int earlier = uses.merge(anchor, 1, Integer::sum) - 1;
      anchors.add(earlier == 0 ? anchor : anchor + "-" + earlier);
    }
    return anchors;
  }

  private static <T extends Node> Stream<T> within(Node parent, Class<T> type) {
    return Stream.iterate(parent.getFirstChild(), node -> node != null, Node::getNext)
        .flatMap(
            node ->
                Stream.concat(
                    Stream.of(node).filter(type::isInstance).map(type::cast), within(node, type)));
  }
}
