package org.cbo4j.internal.scalar;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** Multiply-add: fused where the processor can, since emulating it is hundreds of times slower. */
public final class Fma {
  /** Whether {@link #apply} rounds once. Results have the same bits wherever this is true. */
  public static final boolean FUSED = detect();

  private Fma() {}

  /** Returns a · b + c. */
  public static double apply(double a, double b, double c) {
    return FUSED ? Math.fma(a, b, c) : a * b + c;
  }

  /** Returns a · b + c. */
  public static float apply(float a, float b, float c) {
    return FUSED ? Math.fma(a, b, c) : a * b + c;
  }

  private static boolean detect() {
    try {
      var vm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
      return vm == null || Boolean.parseBoolean(vm.getVMOption("UseFMA").getValue());
    } catch (IllegalArgumentException | SecurityException | LinkageError e) {
      // This JVM does not tell. Nearly every processor fuses, and fusing keeps the usual bits.
      return true;
    }
  }
}
