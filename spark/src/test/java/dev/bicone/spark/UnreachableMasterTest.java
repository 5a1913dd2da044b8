package dev.bicone.spark;

import static org.assertj.core.api.Assertions.assertThatIOException;

import dev.bicone.engine.Bicone;
import dev.bicone.spark.internal.launch.SparkConnector;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import org.junit.jupiter.api.Test;

class UnreachableMasterTest {
  @Test
  void aClosedPortIsReported() throws IOException {
    // Bound but not listening, so that nothing else can be there.
    try (Socket reserved = new Socket()) {
      reserved.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      String master = "spark://127.0.0.1:" + reserved.getLocalPort();
      assertThatIOException()
          .isThrownBy(() -> new SparkConnector().connect(master, Bicone.builder()))
          .withMessageStartingWith("cannot reach the Spark master " + master);
    }
  }

  @Test
  void anAddressWithoutAPortIsExplained() {
    assertThatIOException()
        .isThrownBy(() -> new SparkConnector().connect("spark://127.0.0.1", Bicone.builder()))
        .withMessageEndingWith("the form is spark://HOST:PORT");
  }
}
