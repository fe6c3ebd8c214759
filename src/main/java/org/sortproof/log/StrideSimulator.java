package org.sortproof.log;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.CodePointBuffer;
import org.antlr.v4.runtime.CodePointCharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.dfa.DFAState;
import org.jspecify.annotations.Nullable;
import org.sortproof.grammar.KilledLogLexer;

/**
 * ANTLR's lexer simulator, with a memory of what its automaton does on seven characters at a time.
 *
 * <p>Every edge is still computed by ANTLR from the grammar. But a log repeats a few thousand
 * pieces such as "c(0,1),", so each is lexed once, and its digits are picked out once. Whatever
 * does not end cleanly in an accepting state is left to the stock loop. The grammar has no lexer
 * actions.
 *
 * <p>A network mostly begins as the last victim did, and the same text leads to the same state. So
 * the walk starts where the two part.
 */
final class StrideSimulator extends LexerATNSimulator {
  /** For a token whose numbers must be read from its text. */
  static final int UNKNOWN = -1;

  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
  private static final int STRIDE = 7;
  private static final int SLOT_BITS = 15;

  /**
   * One walk of the automaton.
   *
   * @param from the number of the state that it starts in
   * @param word the seven characters, after the one before them
   * @param taken how many of them the token goes on for
   * @param numbers those among them, a byte each
   * @param count how many numbers, or {@link #UNKNOWN} unless each digit is a whole number
   */
  private record Stride(
      int from, long word, DFAState to, int taken, int lineEnds, int numbers, int count) {}

  private final @Nullable Stride[] known = new Stride[1 << SLOT_BITS];
  private int knownCount;

  /** Where each token starts in the text: how many numbers it has, and then those. */
  private final byte[] numbers = new byte[Chunker.CAPACITY + Long.BYTES];

  // The last victim: where it starts, and the state and the count of numbers after each stride.
  private final DFAState[] victimStates = new DFAState[Limits.COMPARATORS];
  private final int[] victimCounts = new int[victimStates.length];
  private int victimAt;
  private int victimStrides;
  private int lastType;

  private byte[] text = {};

  StrideSimulator(Lexer lexer) {
    super(
        lexer, lexer.getATN(), lexer.getInterpreter().decisionToDFA, new PredictionContextCache());
  }

  /** Copies out the numbers of a token of this chunk. Returns how many, or {@link #UNKNOWN}. */
  int copyNumbers(Token token, byte[] into, int at) {
    int count = numbers[token.getStartIndex()];
    if (count != UNKNOWN) {
      System.arraycopy(numbers, token.getStartIndex() + 1, into, at, count);
    }
    return count;
  }

  /** Gives the lexer its next text, one byte to a character and without a copy. */
  void open(byte[] bytes, int length) {
    CodePointBuffer buffer = CodePointBuffer.withBytes(ByteBuffer.wrap(bytes, 0, length));
    recog.setInputStream(CodePointCharStream.fromBuffer(buffer));
    text = bytes;
    victimAt = 0;
    victimStrides = 0;
  }

  @Override
  protected int execATN(CharStream input, DFAState start) {
    int first = input.index();
    int strides = stridesShared(first, input.size());
    DFAState state = strides == 0 ? start : victimStates[strides - 1];
    int count = strides == 0 ? 0 : victimCounts[strides - 1];
    System.arraycopy(numbers, victimAt + 1, numbers, first + 1, count);
    boolean isVictim = lastType == KilledLogLexer.KILLED;
    if (isVictim) {
      victimAt = first;
      victimStrides = strides;
    }
    int lineEnds = 0;
    int signs = 0;
    for (int at = first + STRIDE * strides; 0 < at && at + STRIDE <= input.size(); at += STRIDE) {
      Stride stride = stride(input, state, (long) WORDS.get(text, at - 1));
      INTS.set(numbers, first + 1 + count, stride.numbers);
      count += Math.max(0, stride.count);
      signs |= stride.count;
      lineEnds += stride.lineEnds;
      state = stride.to;
      if (stride.taken < STRIDE) {
        if (!state.isAcceptState) {
          break;
        }
        boolean fits = signs >= 0 && count <= Math.min(Byte.MAX_VALUE, 2 * Limits.COMPARATORS);
        numbers[first] = (byte) (fits ? count : UNKNOWN);
        input.seek(at + stride.taken);
        line += lineEnds;
        lastType = state.prediction;
        return lastType;
      }
      if (isVictim && signs >= 0 && lineEnds == 0 && victimStrides < victimStates.length) {
        victimStates[victimStrides] = state;
        victimCounts[victimStrides++] = count;
      }
    }
    numbers[first] = UNKNOWN;
    lastType = super.execATN(input, start);
    return lastType;
  }

  /** How many whole strides the text at an offset has in common with the last victim. */
  private int stridesShared(int at, int end) {
    int length = Math.min(STRIDE * victimStrides, end - at);
    int same = Arrays.mismatch(text, victimAt, victimAt + length, text, at, at + length);
    return (same < 0 ? length : same) / STRIDE;
  }

  /**
   * The slot depends on the text alone, so the processor can look ahead before a state is known.
   */
  private Stride stride(CharStream input, DFAState from, long word) {
    int slot = (int) ((word * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
    for (Stride stride; (stride = known[slot]) != null; slot = (slot + 1) & (known.length - 1)) {
      if (stride.word == word && stride.from == from.stateNumber) {
        return stride;
      }
    }
    Stride stride = walk(input, from, word);
    known[slot] = stride;
    if (++knownCount > known.length / 2) {
      Arrays.fill(known, null);
      knownCount = 0;
    }
    return stride;
  }

  private Stride walk(CharStream input, DFAState from, long word) {
    DFAState state = from;
    int taken = 0;
    int lineEnds = 0;
    int digits = 0;
    int count = 0;
    boolean whole = true;
    for (; taken < STRIDE; taken++) {
      int before = (int) (word >>> (Byte.SIZE * taken)) & 0xFF;
      int character = (int) (word >>> (Byte.SIZE * (taken + 1))) & 0xFF;
      DFAState next = getExistingTargetState(state, character);
      next = next == null ? computeTargetState(input, state, character) : next;
      if (next.stateNumber == ERROR.stateNumber) {
        break;
      }
      state = next;
      lineEnds += character == '\n' ? 1 : 0;
      if ('0' <= character && character <= '9') {
        whole &= !Character.isLetterOrDigit(before) && before != '_';
        digits |= (character - '0') << (Byte.SIZE * count++);
      }
    }
    return new Stride(
        from.stateNumber, word, state, taken, lineEnds, digits, whole ? count : UNKNOWN);
  }
}
