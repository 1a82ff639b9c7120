package org.cbo4j.cli.internal;

import com.google.common.base.Splitter;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.cbo4j.cli.internal.command.CboCommand;
import org.cbo4j.cli.internal.help.TextLayout;
import org.cbo4j.cli.internal.session.ExitStatus;
import org.cbo4j.cli.internal.session.Interruption;
import org.cbo4j.cli.internal.session.Session;

/** The entry point of the launchers. */
public final class Main {
  private Main() {}

  /** Runs one command and ends the process with its status. */
  public static void main(String[] args) {
    System.getProperties()
        .putIfAbsent("java.util.logging.manager", LastingLogManager.class.getName());
    // What a plugin prints must not mix with the result.
    System.setOut(System.err);
    Interruption interruption = new Interruption();
    Runtime.getRuntime().addShutdownHook(new Thread(interruption::onShutdown, "cbo-interruption"));
    Session session =
        new Session(
            System.in,
            writer(FileDescriptor.out),
            writer(FileDescriptor.err),
            isTerminal(),
            TextLayout.width(System.getenv("COLUMNS"), System.getProperty("cbo4j.columns")),
            pluginPath(),
            interruption);
    int status = ExitStatus.FAILED;
    try {
      status = CboCommand.execute(session, args);
    } finally {
      interruption.finished();
    }
    System.exit(status);
  }

  /** The entries of {@code CBO_PLUGINS}, then the distribution's own folder. */
  private static List<Path> pluginPath() {
    List<Path> path = new ArrayList<>();
    // An empty entry is not the working directory, whose JARs nobody asked to run.
    Splitter.on(File.pathSeparatorChar)
        .omitEmptyStrings()
        .split(System.getenv().getOrDefault("CBO_PLUGINS", ""))
        .forEach(entry -> path.add(Path.of(entry)));
    Optional.ofNullable(System.getProperty("cbo4j.home"))
        .map(home -> Path.of(home, "plugins"))
        .filter(Files::isDirectory)
        .ifPresent(path::add);
    return path;
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }

  /** The launcher knows best; a console exists only if standard output is a terminal too. */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  private static boolean isTerminal() {
    String told = System.getProperty("cbo4j.terminal");
    Console console = told == null ? System.console() : null;
    return Boolean.parseBoolean(told) || console != null;
  }
}
