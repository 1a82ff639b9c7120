package org.cbo4j.example;

import org.cbo4j.testkit.ObjectiveContract;

class ThomsonTest extends ObjectiveContract {
  ThomsonTest() {
    super(new ThomsonProvider(), "thomson", "thomson(points=2)");
  }
}
