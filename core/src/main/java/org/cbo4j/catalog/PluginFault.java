package org.cbo4j.catalog;

import java.lang.reflect.InvocationTargetException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts what a plugin's code threw into words, with the mend where there is a usual one. */
final class PluginFault {
  private static final Pattern CLASS_VERSION = Pattern.compile("class file version (\\d+)");
  private static final int VERSION_OF_JAVA_0 = 44;

  private PluginFault() {}

  /** Returns a phrase whose subject is the provider. */
  static String explain(Throwable fault) {
    Throwable cause = fault.getCause();
    if (cause != null
        && (fault instanceof InvocationTargetException
            || fault instanceof ExceptionInInitializerError)) {
      return explain(cause);
    }
    Matcher version = CLASS_VERSION.matcher(String.valueOf(fault.getMessage()));
    if (fault instanceof UnsupportedClassVersionError && version.find()) {
      int needed = Integer.parseInt(version.group(1)) - VERSION_OF_JAVA_0;
      int running = Runtime.version().feature();
      if (needed > running) {
        return "needs Java "
            + needed
            + ", but this is Java "
            + running
            + "; use a newer Java, or build it with --release "
            + running;
      }
    }
    if (fault instanceof NoClassDefFoundError && cause instanceof ClassNotFoundException) {
      String missing = String.valueOf(cause.getMessage());
      return "needs the class "
          + missing
          + (missing.startsWith("org.cbo4j.")
              ? ", which is not in the public API of this cbo4j"
              : ", which is missing; put the plugin and its libraries into one sub-folder");
    }
    if (fault instanceof IncompatibleClassChangeError) {
      return "was built against another version of cbo4j or of a library: " + fault;
    }
    return "threw " + fault;
  }
}
