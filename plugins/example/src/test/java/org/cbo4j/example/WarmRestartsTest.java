package org.cbo4j.example;

import org.cbo4j.testkit.ScheduleContract;

class WarmRestartsTest extends ScheduleContract {
  WarmRestartsTest() {
    super(new WarmRestartsProvider());
  }
}
