package org.cbo4j.backend;

import java.util.Optional;

/** A source of kernels. Experimental: see the package. */
public interface Backend {
  /** Returns the name under which this backend is listed. */
  String name();

  /** Returns a phrase that says how it computes here, such as "512-bit vectors". */
  String description();

  /** Returns why this JVM cannot run the backend and how to mend that, or nothing if it can. */
  Optional<String> obstacle();

  /** Returns its rank: {@code auto} takes the highest that has no obstacle. Scalar is 0. */
  int priority();

  /** Returns new kernels for one thread. Only a backend with no obstacle is asked. */
  BackendKernels newKernels();
}
