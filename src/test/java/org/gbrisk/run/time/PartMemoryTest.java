package org.gbrisk.run.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Random;
import org.gbrisk.tensor.Vector3;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PartMemoryTest {
  private final double[][] pages = {{1, Double.NaN, -0.0}, new Random(1).doubles(20_001).toArray()};
  private final double[][] fields = {{}, {7, 8}};
  private final PartMemory memory =
      new PartMemory(5, Vector3.Z, PartMemory.SITES_A_PAGE + 1, false);

  @BeforeEach
  void fillAndMoveToDisk() {
    System.arraycopy(pages, 0, memory.pages(), 0, 2);
    memory.setFields(fields);
    memory.moveToDisk();
  }

  @Test
  void comesBackFromDiskAndCanChangeAgain() {
    assertWaitsOnDisk(memory);
    memory.moveToHeap();
    memory.pages()[0] = new double[] {9};
    memory.moveToDisk();
    assertThat(memory.pages()[0]).containsExactly(9);
  }

  @Test
  void checkpointHoldsWhatIsOnDiskAndPutsItBackThere() throws IOException, ClassNotFoundException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(memory);
    }
    assertWaitsOnDisk(
        (PartMemory)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject());
  }

  private void assertWaitsOnDisk(PartMemory found) {
    assertThat(found.bytesInHeap()).isZero();
    assertThat(found.pages()).isEqualTo(new double[][] {pages[0], pages[1], fields[0], fields[1]});
  }
}
