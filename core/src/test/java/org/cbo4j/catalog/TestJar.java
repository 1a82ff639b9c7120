package org.cbo4j.catalog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** A JAR in the making. */
final class TestJar {
  static final String SERVICE = "META-INF/services/org.cbo4j.catalog.ObjectiveProvider";

  final Map<String, byte[]> entries = new TreeMap<>();

  /** Returns the source of a class whose objective has this name; the rest are Java statements. */
  static String provider(String type, String name, String members, String create) {
    return """
        import org.cbo4j.*;
        import org.cbo4j.catalog.*;
        public class %s extends ObjectiveProvider {
          public %1$s() { super("%s", "for a test"); }
          %s
          protected Objective create(Arguments arguments) { %s }
        }
        """
        .formatted(type, name, members, create);
  }

  static Path locationOf(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
  }

  /** Compiles sources, given by the simple names of their classes, against core alone. */
  static TestJar compile(Path scratch, Map<String, String> sources) throws Exception {
    Path in = Files.createTempDirectory(scratch, "sources");
    Path out = Files.createTempDirectory(scratch, "classes");
    List<String> arguments =
        new ArrayList<>(List.of("-d", "" + out, "-cp", "" + locationOf(Catalog.class)));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      arguments.add(
          "" + Files.writeString(in.resolve(source.getKey() + ".java"), source.getValue()));
    }
    StringWriter log = new StringWriter();
    PrintWriter writer = new PrintWriter(log);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(writer, writer, arguments.toArray(String[]::new));
    assertThat(status).as(log.toString()).isZero();
    return new TestJar().withFolder(out);
  }

  TestJar withFolder(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        entries.put(root.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
      }
    }
    return this;
  }

  TestJar with(String entry, String text) {
    entries.put(entry, text.getBytes(UTF_8));
    return this;
  }

  /** Returns a copy with just the entries that match. */
  TestJar only(String pattern) {
    TestJar copy = new TestJar();
    copy.entries.putAll(entries);
    copy.entries.keySet().removeIf(entry -> !entry.matches(pattern));
    return copy;
  }

  /** Returns a JAR with one provider's class, listed as a service. */
  TestJar plugin(String type) {
    return only(type + "(\\$.*)?\\.class").with(SERVICE, type);
  }

  Path write(Path file) throws IOException {
    Files.createDirectories(file.getParent());
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return file;
  }
}
