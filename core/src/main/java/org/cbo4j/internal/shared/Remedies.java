package org.cbo4j.internal.shared;

/**
 * The phrases of messages that name a part of the Java API. The command line puts its own flags in
 * their place.
 */
public final class Remedies {
  public static final String SAVED_MODEL = "give a file that Model.save wrote";
  public static final String RESIDUALS = "as the objective of a ModelFit has them";
  public static final String TIMEOUT = "Program.withTimeout limits the wait";

  private Remedies() {}
}
