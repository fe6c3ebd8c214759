package org.sortproof.log;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.Lexer;
import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.antlr.v4.runtime.atn.PredictionContextCache;
import org.antlr.v4.runtime.dfa.DFAState;

/**
 * ANTLR's lexer simulator, with the edges of its automaton cached in a flat table.
 *
 * <p>Every edge is still computed by ANTLR from the grammar. The stock loop follows two pointers
 * and makes several calls for each character; this one makes one array read. Whatever does not end
 * cleanly in an accepting state is left to the stock loop. The grammar has no lexer actions.
 */
final class TableSimulator extends LexerATNSimulator {
  private static final int ROW = 256;
  private static final int UNKNOWN = 0;
  private static final int DEAD_END = -1;

  private final List<DFAState> states = new ArrayList<>(List.of(ERROR));
  private final IdentityHashMap<DFAState, Integer> rows = new IdentityHashMap<>();
  private int[] edges = new int[ROW];
  private int startRow;

  TableSimulator(Lexer lexer) {
    super(
        lexer, lexer.getATN(), lexer.getInterpreter().decisionToDFA, new PredictionContextCache());
  }

  @Override
  protected int execATN(CharStream input, DFAState start) {
    if (startRow == 0) {
      startRow = rowOf(start);
    }
    byte[] bytes = ((ByteStream) input).bytes;
    int[] table = edges;
    int row = startRow;
    int lineEnds = 0;
    int at = input.index();
    int edge = DEAD_END;
    for (int end = input.size(); at < end; at++) {
      int character = bytes[at] & 0xFF;
      edge = table[row + character];
      if (edge <= UNKNOWN) {
        break;
      }
      row = edge;
      if (character == '\n') {
        lineEnds++;
      }
    }
    DFAState reached = states.get(row / ROW);
    if (edge == UNKNOWN) {
      learn(input, row, bytes[at] & 0xFF);
    }
    if (edge == UNKNOWN || !reached.isAcceptState) {
      return super.execATN(input, start);
    }
    input.seek(at);
    line += lineEnds;
    return reached.prediction;
  }

  private void learn(CharStream input, int row, int character) {
    DFAState from = states.get(row / ROW);
    DFAState to = getExistingTargetState(from, character);
    if (to == null) {
      to = computeTargetState(input, from, character);
    }
    int edge = to.stateNumber == ERROR.stateNumber ? DEAD_END : rowOf(to);
    edges[row + character] = edge;
  }

  private int rowOf(DFAState state) {
    return rows.computeIfAbsent(
        state,
        added -> {
          states.add(added);
          edges = IntArrays.grow(edges, states.size() * ROW);
          return (states.size() - 1) * ROW;
        });
  }
}
