package org.eigenloom.core.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;

class MemoryBudgetTest {

  @Test
  void aSolveMayPlanForHalfTheMachine() {
    var machine =
        (com.sun.management.OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean();
    assertThat(MemoryBudget.limit()).isEqualTo(machine.getTotalMemorySize() / 2.0);
    assertThat(MemoryBudget.allows(0.49 * machine.getTotalMemorySize())).isTrue();
    assertThat(MemoryBudget.allows(0.51 * machine.getTotalMemorySize())).isFalse();
  }
}
