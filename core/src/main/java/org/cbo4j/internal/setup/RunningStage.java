package org.cbo4j.internal.setup;

/** A stage that takes steps. Each start makes a new one, so two of one name can be told apart. */
public final class RunningStage {
  /** That of an optimizer without stages. */
  public static final RunningStage NONE = new RunningStage("");

  private final String name;

  public RunningStage(String name) {
    this.name = name;
  }

  /** Returns its name, for people to read. */
  public String name() {
    return name;
  }
}
