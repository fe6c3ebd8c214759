package org.sortproof.search.sat.solver;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.apache.commons.io.function.Uncheck;
import org.sat4j.core.LiteralsUtils;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;
import org.sortproof.io.Failures;
import org.sortproof.kernel.sat.Formula;

/** Sat4j, in this process. */
final class EmbeddedSolver implements Solver {
  private final int seconds;
  private volatile boolean closed;

  EmbeddedSolver(int seconds) {
    this.seconds = seconds;
  }

  @Override
  public Optional<BitSet> solve(Formula formula, Path proof) throws IOException {
    ISolver solver = SolverFactory.newDefault();
    solver.setTimeout(seconds);
    solver.newVar(formula.variables());
    try (Writer drat = Files.newBufferedWriter(proof, US_ASCII)) {
      solver.setSearchListener(new Recorder(drat));
      VecInt literals = new VecInt();
      for (int number = 1; number <= formula.clauses(); number++) {
        literals.clear();
        for (IntBuffer clause = formula.clause(number); clause.hasRemaining(); ) {
          literals.push(clause.get());
        }
        solver.addClause(literals);
      }
      if (!solver.isSatisfiable()) {
        return Optional.empty();
      }
      BitSet model = new BitSet();
      Arrays.stream(solver.model()).filter(literal -> literal > 0).forEach(model::set);
      return Optional.of(model);
    } catch (ContradictionException e) {
      return Optional.empty(); // Unit propagation alone refutes it, so the empty proof will do.
    } catch (TimeoutException e) {
      throw Solver.timeIsUp(EMBEDDED, seconds);
    } catch (UncheckedIOException e) {
      throw Failures.writing(proof, requireNonNull(e.getCause()));
    } finally {
      solver.expireTimeout(); // Ends its timer's thread.
    }
  }

  @Override
  public void close() {
    closed = true;
  }

  /** Writes DRAT. Sat4j's own listener hides write errors, and may fall back to standard output. */
  private final class Recorder extends SearchListenerAdapter<ISolverService> {
    private static final long serialVersionUID = 1;
    private final transient Writer drat;

    Recorder(Writer drat) {
      this.drat = drat;
    }

    @Override
    public void learn(IConstr clause) {
      write("", clause);
    }

    @Override
    public void learnUnit(int literal) {
      write(literal + " 0\n");
    }

    @Override
    public void delete(IConstr clause) {
      write("d ", clause);
    }

    private void write(String mark, IConstr clause) {
      StringBuilder line = new StringBuilder(mark);
      for (int i = 0; i < clause.size(); i++) {
        line.append(LiteralsUtils.toDimacs(clause.get(i))).append(' ');
      }
      write(line + "0\n");
    }

    private void write(String line) {
      if (closed) {
        throw new CancellationException("stopped");
      }
      Uncheck.run(() -> drat.write(line));
    }
  }
}
