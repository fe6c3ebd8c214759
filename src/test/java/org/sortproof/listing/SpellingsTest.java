package org.sortproof.listing;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Source;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;

/** Seeded properties of every spelling, ours and other people's. */
class SpellingsTest {
  private final Random random = new Random(12);

  static Stream<Named<Function<Network, String>>> spellings() {
    return Stream.concat(
        Stream.of(Spellings.values()).map(each -> Named.of(each.name(), each::write)),
        Stream.of(NetworkFormat.values())
            .filter(format -> format != NetworkFormat.LAYERS)
            .map(format -> Named.of(format.toString(), format::write)));
  }

  /** It names its first and last channels, as most spellings need. */
  private Network randomNetwork() {
    int channels = 4 + random.nextInt(12);
    List<Comparator> all = Comparator.all(channels);
    List<Comparator> comparators = new ArrayList<>(List.of(new Comparator(0, channels - 1)));
    random
        .ints(channels + random.nextInt(12), 0, all.size())
        .mapToObj(all::get)
        .forEach(
            c -> comparators.add(random.nextInt(8) > 0 ? c : new Comparator(c.max(), c.min())));
    Collections.shuffle(comparators, random);
    return new Network(channels, comparators);
  }

  private static Network read(String text) {
    return new NetworkReader().read("file", text).network();
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void theSameNetworkComesBack(Function<Network, String> spelling) {
    for (int round = 0; round < 20; round++) {
      Network network = randomNetwork();
      String text = spelling.apply(network);
      assertEquals(network, read(text), text);
      assertEquals(network, read("Our network:\n\n```text\n" + text + "```\nThat is all.\n"), text);
    }
  }

  @ParameterizedTest
  @MethodSource("spellings")
  void encodingsLineEndsAndBlankRowsChangeNothing(Function<Network, String> spelling)
      throws IOException {
    Network network = randomNetwork();
    String text = spelling.apply(network);
    for (byte[] bytes :
        List.of(
            text.getBytes(UTF_16),
            text.getBytes(UTF_16LE),
            ("\uFEFF" + text).getBytes(UTF_8),
            ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE),
            text.replace("\n", "\r\n").getBytes(UTF_8),
            text.replace("\n", "\r").getBytes(UTF_8),
            text.strip().getBytes(UTF_8),
            ("\n\n" + text.replace("\n", "\n\n")).getBytes(UTF_8),
            text.replace("\n", " \n \t\n").getBytes(UTF_8))) {
      Source source = Source.of("file", new ByteArrayInputStream(bytes));
      assertEquals(network, new NetworkReader().read(source).network(), text);
    }
    assertTrue(NetworkReader.looksLikeNetwork(text.replace("\n", "\r")), text);
  }

  /**
   * Half a comparator is no comparator, and no other number changes the network. So whatever is
   * still read must be the same network.
   */
  @ParameterizedTest
  @MethodSource("spellings")
  void withANumberDeletedTheFileIsRefusedOrSaysTheSame(Function<Network, String> spelling) {
    int refused = 0;
    for (int round = 0; round < 2; round++) {
      Network network = randomNetwork();
      String text = spelling.apply(network);
      for (MatchResult number : Pattern.compile("\\d+(?:\\.0)?").matcher(text).results().toList()) {
        String damaged = text.substring(0, number.start()) + text.substring(number.end());
        try {
          assertEquals(network, read(damaged), damaged);
        } catch (BadInputException e) {
          assertTrue(e.line() > 0 && e.line() <= text.lines().count(), damaged + e.getMessage());
          refused++;
        }
      }
    }
    assertTrue(refused >= 20);
  }

  @Test
  void otherFilesDoNotLookLikeNetworks() throws IOException {
    for (String name : List.of("README.md", "docs/networks.md", "pom.xml", "sortproof")) {
      assertFalse(NetworkReader.looksLikeNetwork(Files.readString(Path.of(name))), name);
    }
    byte[] noise = new byte[1 << 16];
    random.nextBytes(noise);
    assertFalse(NetworkReader.looksLikeNetwork(new String(noise, UTF_8)));
    for (String text :
        List.of(
            "",
            "Checked on 2024-01-05 at 12:30, in 3 runs.\n",
            "{\"verdict\":\"verified\",\"channels\":6,\"lowerBound\":12,\"levels\":[]}",
            "The first layer is (0,1), (2,3), and the second is (0,2), (1,3).\n",
            "Notes\nThis folder holds the proofs.\nTo try a network, run this:\n  echo '0:1 (1,2);(3,4)'\n",
            "import os\nx = randint(0, 9)\nprint(x)\n",
            "{\"layers\": [{\"units\": 32}]}",
            "#!/bin/sh\nsortproof verify n5.log --threads 2\n")) {
      assertFalse(NetworkReader.looksLikeNetwork(text), text);
    }
  }
}
