package org.cbo4j.internal.run;

import org.cbo4j.Listener;

/** A listener that keeps a text in each checkpoint, as the command line keeps its command. */
public interface Annotator extends Listener {
  /** Returns the text for the checkpoint that is being written. No listener runs meanwhile. */
  String note();
}
