package org.sortproof.check.log;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import org.sortproof.kernel.log.Level;
import org.sortproof.log.Spelling;
import org.sortproof.log.Terms;
import org.sortproof.network.Comparator;

/** From a network, as one log spells it, to its number in N_k. Any number of threads may ask. */
public final class Lookup {
  /** No candidate, and so a number that the kernel refuses. */
  public static final int ABSENT = -2;

  /** As a killer: the victim without its last comparator. */
  public static final int PARENT = Level.PARENT;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private final int channels;
  private final int comparators;
  private final int base;
  private final int parentBytes;
  private final int parentOffset;
  private final int lastOffset;
  private final byte[] parents;
  private final Long2IntOpenHashMap byHash;

  Lookup(NumberedLevel level, Spelling spelling) {
    int count = level.parents();
    channels = level.channels();
    List<Comparator> all = Comparator.all(channels);
    comparators = all.size();
    base = spelling.channelBase();
    parentBytes = 2 * (level.size() - 1);
    parentOffset = spelling.lastFirst() ? 2 : 0;
    lastOffset = spelling.lastFirst() ? 0 : parentBytes;
    parents = new byte[Math.multiplyExact(count, parentBytes)];
    byHash = new Long2IntOpenHashMap(count);
    byHash.defaultReturnValue(ABSENT);
    for (int parent = 0; parent < count; parent++) {
      byte[] network = level.parent().apply(parent);
      for (int i = 0, at = parent * parentBytes; i < network.length; i++, at += 2) {
        Comparator comparator = all.get(network[spelling.lastFirst() ? network.length - 1 - i : i]);
        parents[at] = (byte) (comparator.min() + base);
        parents[at + 1] = (byte) (comparator.max() + base);
      }
      long key = hash(parents, parent * parentBytes);
      while (byHash.putIfAbsent(key, parent) != ABSENT) {
        key++;
      }
    }
  }

  /** Fills in the number of each term's victim and killer. All victims are of this level. */
  void number(Terms terms, int[] victims, int[] killers) {
    byte[] numbers = terms.numbers();
    int size = parentBytes / 2 + 1;
    // Killers lie far apart in memory, and a short loop waits for several at once.
    for (int term = 0; term < terms.count(); term++) {
      if (terms.killerSize(term) == size) {
        killers[term] = byHash.get(hash(numbers, terms.killerAt(term) + parentOffset));
      }
    }
    for (int term = 0; term < terms.count(); term++) {
      if (terms.killerSize(term) == size) {
        int at = terms.killerAt(term);
        killers[term] = candidate(parent(killers[term], numbers, at + parentOffset), numbers, at);
      }
    }
    int parent = ABSENT;
    for (int term = 0; term < terms.count(); term++) {
      if (terms.victimSize(term) != size) {
        victims[term] = ABSENT;
        continue;
      }
      int victimAt = terms.victimAt(term);
      int killerAt = terms.killerAt(term);
      // Neighbouring lines mostly share a parent.
      parent = parent(parent, numbers, victimAt + parentOffset);
      victims[term] = candidate(parent, numbers, victimAt);
      if (terms.killerSize(term) != size) {
        boolean own =
            parent != ABSENT
                && terms.killerSize(term) == size - 1
                && isParent(parent, numbers, killerAt);
        killers[term] = own ? PARENT : ABSENT;
      }
    }
  }

  private int candidate(int parent, byte[] numbers, int networkAt) {
    int min = numbers[networkAt + lastOffset] - base;
    int max = numbers[networkAt + lastOffset + 1] - base;
    boolean standard = 0 <= min && min < max && max < channels;
    return parent != ABSENT && standard
        ? parent * comparators + Comparator.number(channels, min, max)
        : ABSENT;
  }

  private int parent(int likely, byte[] numbers, int at) {
    if (likely != ABSENT && isParent(likely, numbers, at)) {
      return likely;
    }
    for (long key = hash(numbers, at); ; key++) {
      int parent = byHash.get(key);
      if (parent == ABSENT || isParent(parent, numbers, at)) {
        return parent;
      }
    }
  }

  private boolean isParent(int parent, byte[] numbers, int at) {
    return Arrays.equals(
        parents, parent * parentBytes, (parent + 1) * parentBytes, numbers, at, at + parentBytes);
  }

  private long hash(byte[] bytes, int from) {
    long hash = 0;
    int at = from;
    for (; at + Long.BYTES <= from + parentBytes; at += Long.BYTES) {
      hash = HashCommon.mix(hash + (long) WORDS.get(bytes, at));
    }
    for (; at < from + parentBytes; at++) {
      hash = 31 * hash + bytes[at];
    }
    return hash;
  }
}
