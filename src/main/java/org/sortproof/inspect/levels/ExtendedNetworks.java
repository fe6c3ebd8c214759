package org.sortproof.inspect.levels;

import it.unimi.dsi.fastutil.bytes.ByteArrays;
import it.unimi.dsi.fastutil.objects.ObjectOpenCustomHashSet;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import org.sortproof.check.log.OpenLog;
import org.sortproof.check.log.TermSink;
import org.sortproof.log.Terms;
import org.sortproof.network.Comparator;

/**
 * A first reading of a log, which shows what its author went on with: each network of which some
 * line names a descendant. The second reading then knows, as a level closes, what survives it.
 */
public final class ExtendedNetworks implements TermSink<ExtendedNetworks> {
  public final OpenLog log;

  private final Set<byte[]> networks = new ObjectOpenCustomHashSet<>(ByteArrays.HASH_STRATEGY);
  private final BitSet levelsWithLines = new BitSet();

  public ExtendedNetworks(OpenLog log) {
    this.log = log;
  }

  @Override
  public void accept(Terms terms) {
    levelsWithLines.set(terms.level(0));
    for (int term = 0; term < terms.count(); term++) {
      addAncestors(terms.numbers(), terms.victimAt(term), terms.victimSize(term));
      if (terms.killerSize(term) == terms.victimSize(term)) {
        addAncestors(terms.numbers(), terms.killerAt(term), terms.killerSize(term));
      }
    }
    terms.dropText();
  }

  @Override
  public ExtendedNetworks finish() {
    return this;
  }

  /** The network is given as comparator numbers. Any thread may ask. */
  boolean contains(byte[] network) {
    return networks.contains(network);
  }

  boolean hasLines(int level) {
    return levelsWithLines.get(level);
  }

  /** A network that is not standard has none. */
  private void addAncestors(byte[] written, int at, int size) {
    byte[] numbers = new byte[size];
    for (int i = 0; i < size; i++) {
      int min = written[at + 2 * i] - log.spelling().channelBase();
      int max = written[at + 2 * i + 1] - log.spelling().channelBase();
      if (min < 0 || min >= max || max >= log.channels()) {
        return;
      }
      numbers[log.spelling().lastFirst() ? size - 1 - i : i] =
          (byte) Comparator.number(log.channels(), min, max);
    }
    int length = size - 1;
    while (length > 0 && networks.add(Arrays.copyOf(numbers, length))) {
      length--;
    }
  }
}
