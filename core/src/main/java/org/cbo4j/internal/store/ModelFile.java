package org.cbo4j.internal.store;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import org.cbo4j.InvalidInputException;
import org.cbo4j.Model;
import org.cbo4j.catalog.Catalog;
import org.cbo4j.internal.shared.Messages;
import org.cbo4j.internal.shared.Remedies;

/** What the files of all kinds of model share. docs/file-formats.md describes them. */
public final class ModelFile {
  private static final String FORMAT = "cbo4j-model";
  private static final int VERSION = 1;
  private static final String WHAT = "a saved model";

  private ModelFile() {}

  /** Writes a model, with the members that are its kind's own. */
  public static void write(Path file, Model model, String kind, Map<String, ?> own) {
    Map<String, Object> members = new LinkedHashMap<>();
    members.put("format", FORMAT);
    members.put("version", VERSION);
    members.put("kind", kind);
    members.put("inputs", model.inputs());
    members.put("response", model.response());
    members.putAll(own);
    AtomicFile.write(file, out -> Json.writeIndented(members, out));
  }

  /** Reads a model of any kind on the class path. */
  public static Model read(Path file, Catalog catalog) {
    Node root = JsonReader.read(file, WHAT);
    if (!root.has("format") || !root.get("format").text().equals(FORMAT)) {
      throw new InvalidInputException(
          file
              + " is not "
              + WHAT
              + ": it lacks \"format\": \""
              + FORMAT
              + "\"; "
              + Remedies.SAVED_MODEL);
    }
    int version = root.get("version").count();
    if (version > VERSION) {
      throw new InvalidInputException(
          file
              + " has \"version\": "
              + version
              + ", but this release reads up to version "
              + VERSION
              + "; use a newer cbo4j");
    }
    ModelKind kind = root.get("kind").text(ModelFile::kind);
    List<String> inputs = root.get("inputs").texts();
    Set<String> seen = new HashSet<>();
    for (String name : inputs) {
      if (!seen.add(name)) {
        throw root.get("inputs").fault(Messages.quote(name) + " is named twice");
      }
    }
    return kind.read(root, inputs, root.get("response").text(), catalog);
  }

  private static ModelKind kind(String name) {
    Map<String, ModelKind> kinds = new TreeMap<>();
    ServiceLoader.load(ModelKind.class, ModelKind.class.getClassLoader())
        .forEach(kind -> kinds.put(kind.name(), kind));
    ModelKind kind = kinds.get(name);
    if (kind == null) {
      throw new InvalidInputException(
          Messages.sentence(Messages.unknown("kind of model", name, kinds.keySet()))
              + " It needs a newer cbo4j, or its module on the class path");
    }
    return kind;
  }
}
