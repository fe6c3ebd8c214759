package org.sortproof.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.sortproof.Logs;
import org.sortproof.io.BadInputException;
import org.sortproof.listing.NetworkFormat;
import org.sortproof.listing.NetworkReader;
import org.sortproof.network.Network;

/** The network reader refuses the bytes, or gives networks that can be written and read again. */
public final class NetworkFuzzer {
  private NetworkFuzzer() {}

  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    // The length picks the options, so that every file of the corpus stays a plain listing.
    NetworkReader reader =
        new NetworkReader()
            .layers(bytes.length % 5 == 0)
            .join(bytes.length % 7 == 0)
            .median(bytes.length % 3 == 0);
    Network network;
    try {
      network =
          bytes.length % 2 == 0
              ? reader.read(Logs.pipe(bytes)).network()
              : reader.readEach(Logs.pipe(bytes)).stream()
                  .map(part -> part.reading().get().network())
                  .reduce((earlier, later) -> later)
                  .orElse(null);
    } catch (BadInputException refusal) {
      return;
    }
    if (network != null) {
      String json = NetworkFormat.JSON.write(network);
      assertEquals(network, new NetworkReader().base(0).read("again.json", json).network());
    }
  }
}
