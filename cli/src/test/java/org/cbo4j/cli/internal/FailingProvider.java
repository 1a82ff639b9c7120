package org.cbo4j.cli.internal;

import java.util.concurrent.atomic.AtomicInteger;
import org.cbo4j.Objective;
import org.cbo4j.catalog.Arguments;
import org.cbo4j.catalog.ObjectiveProvider;

/** An objective of value 7 that throws at its 100th call. */
public final class FailingProvider extends ObjectiveProvider {
  public FailingProvider() {
    super("failing", "throws at its 100th call");
  }

  @Override
  protected Objective create(Arguments arguments) {
    AtomicInteger calls = new AtomicInteger();
    return x -> {
      if (calls.incrementAndGet() == 100) {
        throw new IllegalStateException("the mesh is tangled");
      }
      return 7;
    };
  }
}
