package org.sortproof.coq;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded edits of true proofs. Some make a proof false, and some leave it true or weaker. */
final class Edits {
  private final Random random;

  Edits(Random random) {
    this.random = random;
  }

  /** Changes one field of one step, or the table, or the file's length. */
  byte[] of(byte[] certificate) {
    byte[] bytes = certificate.clone();
    ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    int count = file.getInt(0);
    int entry = 4 + 12 * random.nextInt(count);
    int start = (int) file.getLong(entry);
    int length = file.getInt(entry + 8);
    int rule = start + 2 + Math.max(1, (1 << bytes[start]) / 8);
    int premise = random.nextInt(rule + 1, start + length);
    int inSet = random.nextInt(start + 2, rule);
    switch (random.nextInt(15)) {
      case 0 -> file.putInt(0, near(count));
      case 1 -> file.putLong(entry, near(start));
      case 2 -> file.putInt(entry + 8, near(length));
      case 3 -> file.putInt(entry + 8, random.nextInt(length));
      case 4 -> bytes[start] = (byte) near(bytes[start]);
      case 5, 6 -> bytes[start + 1] = (byte) near(bytes[start + 1]);
      case 7, 8 -> bytes[inSet] ^= (byte) (1 << random.nextInt(8));
      case 9 -> Arrays.fill(bytes, start + 2, inSet + 1, (byte) 0);
      case 10 -> bytes[rule] = (byte) near(bytes[rule]);
      case 11, 12 -> bytes[premise] = (byte) near(bytes[premise]);
      case 13 -> bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      default -> {
        if (random.nextInt(8) > 0) {
          return Arrays.copyOf(bytes, random.nextInt(bytes.length + 20));
        }
        file.putInt(entry + 8, 65_536 + random.nextInt(2));
        return Arrays.copyOf(bytes, start + 65_537);
      }
    }
    return bytes;
  }

  /** Changes, drops, repeats or moves one call. Rare kinds of call are picked as often as any. */
  List<Call> of(List<Call> transcript) {
    List<Call> calls = new ArrayList<>(transcript);
    String name = pick(calls.stream().map(Call::name).distinct().toList());
    String kind = random.nextBoolean() ? name : pick(calls).name();
    int at =
        pick(IntStream.range(0, calls.size()).filter(i -> calls.get(i).is(kind)).boxed().toList());
    Call call = calls.get(at);
    switch (kind) {
      case "channels" -> calls.set(at, call.with(changed(call.numbers(), 0, true)));
      case "size" -> editSize(calls, at);
      case "budgets" -> calls.set(at, editHeader(call));
      case "formula" -> editFormula(calls, at);
      case "kill" -> editKill(calls, at);
      case "derive" -> editDerivation(calls, at);
      case "delete" -> Collections.swap(calls, at, at - 1);
      default -> rearrange(calls, at);
    }
    return calls;
  }

  /** A budget log may also lose its size, or get one at or past the limit. */
  private void editSize(List<Call> calls, int at) {
    switch (calls.get(0).is("budgets") ? random.nextInt(4) : -1) {
      case 0 -> calls.remove(at);
      case 1 -> calls.set(at, Call.of("size", 255 + random.nextInt(2)));
      default -> calls.set(at, calls.get(at).with(changed(calls.get(at).numbers(), 0, true)));
    }
  }

  /** Changes n, or changes, adds or drops budgets, or exchanges the sides. */
  private Call editHeader(Call header) {
    int channels = header.numbers()[0];
    int[][] sides = {header.from(1), header.more()};
    int side = random.nextInt(2);
    int count = sides[side].length;
    switch (random.nextInt(8)) {
      case 0 -> channels = pick(List.of(0, 1, 2, channels - 1, channels + 1, 17));
      case 1 -> sides = new int[][] {sides[1], sides[0]};
      case 2 -> sides[side] = Arrays.copyOf(sides[side], pick(List.of(0, 1, 2, 3, 5, 16, 17)));
      case 3 ->
          sides[side] =
              IntStream.concat(IntStream.of(sides[side]), IntStream.of(40 + random.nextInt(2)))
                  .toArray();
      default -> {
        if (count > 0) {
          int at = random.nextInt(count);
          sides[side] = sides[side].clone();
          sides[side][at] = Math.max(0, sides[side][at] + pick(List.of(-1, -1, 1)));
        }
      }
    }
    return BudgetCases.header(channels, sides[0], sides[1]);
  }

  private void editKill(List<Call> calls, int at) {
    Call call = calls.get(at);
    int[] numbers = call.numbers().clone();
    int channels = numbers.length - 2;
    switch (random.nextInt(8)) {
      case 0, 1 -> numbers = changed(numbers, random.nextInt(2), false);
      case 2 -> numbers = changed(numbers, 2 + random.nextInt(channels), true);
      case 3 -> IntArrays.swap(numbers, 2 + random.nextInt(channels), 2 + random.nextInt(channels));
      case 4 -> numbers = Arrays.copyOf(numbers, numbers.length + (random.nextBoolean() ? 1 : -1));
      case 5, 6 -> {
        // The kill turned round is true if the two are equivalent, and may close a cycle.
        IntArrays.swap(numbers, 0, 1);
        for (int i = 0; i < channels; i++) {
          numbers[2 + call.numbers()[2 + i]] = i;
        }
        calls.add(at, call);
      }
      default -> {
        rearrange(calls, at);
        return;
      }
    }
    calls.set(at, call.with(numbers));
  }

  private void editFormula(List<Call> calls, int at) {
    Call call = calls.get(at);
    switch (random.nextInt(6)) {
      case 0 -> calls.subList(at, JavaKernels.endOfAttempt(calls, at)).clear();
      case 1 -> calls.subList(at + 1, JavaKernels.endOfAttempt(calls, at)).clear();
      default -> {
        int index = random.nextInt(Math.min(6, call.numbers().length));
        calls.set(at, call.with(changed(call.numbers(), index, true)));
      }
    }
  }

  private void editDerivation(List<Call> calls, int at) {
    Call call = calls.get(at);
    IntArrayList numbers = new IntArrayList(call.numbers());
    IntArrayList hints = new IntArrayList(call.more());
    int number = random.nextInt(numbers.size());
    int hint = random.nextInt(hints.size());
    switch (random.nextInt(8)) {
      case 0, 1 -> numbers.set(number, near(numbers.getInt(number)));
      case 2 -> numbers.add(near(0));
      case 3 -> {
        numbers.addAll(IntArrayList.of(-1, 1));
        hints.size(hint);
      }
      case 4 -> hints.set(hint, near(hints.getInt(hint)));
      case 5 -> hints.removeInt(hint);
      case 6 -> hints.add(near(hints.getInt(hint)));
      default -> {
        rearrange(calls, at);
        return;
      }
    }
    calls.set(at, new Call("derive", numbers.toIntArray(), hints.toIntArray()));
  }

  private void rearrange(List<Call> calls, int at) {
    switch (random.nextInt(3)) {
      case 0 -> calls.remove(at);
      case 1 -> calls.add(at, calls.get(at));
      default -> calls.subList(at, calls.size()).clear();
    }
  }

  /** A size, a channel or an index stays natural and small, as the transcript requires. */
  private int[] changed(int[] numbers, int index, boolean natural) {
    int[] copy = numbers.clone();
    int value = near(copy[index]);
    copy[index] = natural && (value < 0 || value > copy[index] + 2) ? 17 : value;
    return copy;
  }

  private int near(int value) {
    return switch (random.nextInt(8)) {
      case 0 -> pick(List.of(0, -1, -2, 17, 127, 128, 255, Integer.MIN_VALUE, Integer.MAX_VALUE));
      case 1 -> -value;
      case 2 -> random.nextInt(Math.abs(value) + 1);
      default -> value + pick(List.of(-2, -1, -1, 1, 1, 2));
    };
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
