package org.sortproof.coq;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sortproof.kernel.LowerBound;
import org.sortproof.kernel.PrefixBound;
import org.sortproof.kernel.Relation;
import org.sortproof.kernel.Sorter;
import org.sortproof.kernel.TwoValueTable;
import org.sortproof.kernel.budget.BudgetLevel;
import org.sortproof.kernel.certificate.Certificate;
import org.sortproof.kernel.common.Refusal;
import org.sortproof.kernel.log.Level;
import org.sortproof.kernel.sat.Formula;
import org.sortproof.kernel.sat.Hybrid;
import org.sortproof.kernel.sat.Refutation;
import org.sortproof.network.Comparator;

/** Asks the Java kernels, and words their answers as the extracted checker words its own. */
final class JavaKernels {
  /** The step, call or formula at hand, or -1. */
  private int place = -1;

  private JavaKernels() {}

  static String certificate(Path file) {
    JavaKernels run = new JavaKernels();
    return run.answer(() -> claim(LowerBound.of(run.checkCertificate(file))));
  }

  static String prefix(Path file, List<Sorter.Pair> prefix) {
    JavaKernels run = new JavaKernels();
    return run.answer(
        () -> {
          Certificate certificate = run.checkCertificate(file);
          run.place = -1;
          PrefixBound bound = new PrefixBound(certificate, prefix);
          return bound.further + " more on " + bound.channels + " channels";
        });
  }

  static String log(List<Call> calls) {
    JavaKernels run = new JavaKernels();
    return run.answer(() -> show(run.checkLog(calls)));
  }

  static String budgets(List<Call> calls) {
    return budgets(calls, Relation::of);
  }

  /** As {@link #budgets(List)}, less the term for one value if the kernel drops it. */
  static String strongest(List<Call> calls) {
    return budgets(calls, level -> Relation.of(level).withoutOneValue().orElse(Relation.of(level)));
  }

  private static String budgets(List<Call> calls, Function<BudgetLevel, Relation> relation) {
    JavaKernels run = new JavaKernels();
    try {
      BudgetLevel level = run.checkBudgets(calls);
      String header =
          "budgets(%d,%s,%s%s)"
              .formatted(
                  level.channels(),
                  Arrays.toString(level.budgets(false)),
                  Arrays.toString(level.budgets(true)),
                  level.maxSize().isPresent() ? "," + level.maxSize().getAsInt() : "")
              .replace(" ", "");
      return level.isRefuted()
          ? "accepted: no network meets " + header + "; " + show(relation.apply(level))
          : "incomplete: " + header + "; survivors: " + level.parents();
    } catch (Refusal refusal) {
      return "refused at " + run.place + ": " + refusal.getMessage();
    }
  }

  static String table(List<Call> calls) {
    int[] asked = calls.get(0).numbers();
    return new JavaKernels()
        .answer(
            () ->
                "heights " + TwoValueTable.heights(asked[0], asked[1]).toString().replace(",", ""));
  }

  static String formula(List<Call> calls) {
    return new JavaKernels().answer(() -> show(encode(calls.get(0))));
  }

  static String bundle(List<Call> calls) {
    JavaKernels run = new JavaKernels();
    return run.answer(() -> claim(LowerBound.of(run.checkBundle(calls))));
  }

  static Level level(List<Call> calls) {
    return new JavaKernels().checkLog(calls);
  }

  static Formula encode(Call call) {
    int channels = call.numbers()[1];
    byte[] prefix = new byte[call.more().length / 2];
    for (int i = 0; i < prefix.length; i++) {
      prefix[i] = (byte) Comparator.number(channels, call.more()[2 * i], call.more()[2 * i + 1]);
    }
    return new Formula(channels, call.numbers()[2], prefix, call.from(4), call.numbers()[3]);
  }

  static List<int[]> clauses(Formula formula) {
    List<int[]> clauses = new ArrayList<>();
    for (int number = 1; number <= formula.clauses(); number++) {
      IntBuffer clause = formula.clause(number);
      clauses.add(IntStream.range(0, clause.limit()).map(clause::get).toArray());
    }
    return clauses;
  }

  private String answer(Supplier<String> check) {
    try {
      return "accepted: " + check.get();
    } catch (Refusal refusal) {
      return "refused at " + place + ": " + refusal.getMessage();
    } catch (BufferUnderflowException e) {
      return "refused at " + place + ": a step does not end too early";
    }
  }

  private Certificate checkCertificate(Path file) {
    try (FileChannel channel = FileChannel.open(file)) {
      Certificate certificate = new Certificate(channel);
      for (place = 0; place < certificate.steps.count(); place++) {
        certificate.check(place).use();
      }
      return certificate;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Level checkLog(List<Call> calls) {
    Level level = Level.first(calls.get(0).numbers()[0]);
    for (Call call : calls) {
      if (call.is("kill")) {
        place++;
        level.kill(call.numbers()[0], call.numbers()[1], call.from(2)).use();
      } else if (call.is("next")) {
        place++;
        level = level.next();
      }
    }
    place = -1;
    return level;
  }

  private BudgetLevel checkBudgets(List<Call> calls) {
    BudgetLevel level = BudgetCases.first(calls);
    for (Call call : calls) {
      if (call.is("kill")) {
        place++;
        level.kill(call.numbers()[0], call.numbers()[1], call.from(2)).run();
      } else if (call.is("next")) {
        place++;
        level = level.next();
      }
    }
    return level;
  }

  private Hybrid checkBundle(List<Call> calls) {
    Hybrid hybrid = new Hybrid(checkLog(calls), calls.get(1).numbers()[0]);
    for (int at = 0; at < calls.size(); at++) {
      if (calls.get(at).is("formula")) {
        place++;
        Refutation refutation = new Refutation(encode(calls.get(at)));
        for (Call call : calls.subList(at + 1, endOfAttempt(calls, at))) {
          if (call.is("derive")) {
            refutation.derive(call.numbers()[0], call.from(1), call.more());
          } else {
            refutation.delete(call.numbers()[0]);
          }
        }
        try {
          hybrid.use(calls.get(at).numbers()[0], refutation);
        } catch (IndexOutOfBoundsException noSuchPrefix) {
          Refusal.require(false, "the formula is that of this n, K and prefix");
        }
      }
    }
    place = -1;
    return hybrid;
  }

  /** Where the calls end that belong to the formula at {@code start}. */
  static int endOfAttempt(List<Call> calls, int start) {
    return IntStream.range(start + 1, calls.size())
        .filter(at -> calls.get(at).is("formula"))
        .findFirst()
        .orElse(calls.size());
  }

  private static String claim(LowerBound theorem) {
    return "S(" + theorem.channels + ") >= " + theorem.size;
  }

  private static String show(Relation relation) {
    StringJoiner text = new StringJoiner(", ", "S(" + relation.channels + ") >= min(", ")");
    relation.terms.forEach(term -> text.add("S(" + term.channels() + ") + " + term.plus()));
    return text.toString();
  }

  private static String show(Level level) {
    String text = claim(LowerBound.of(level)) + "; survivors: " + level.parents();
    if (level.optimalNetwork().isEmpty()) {
      return text;
    }
    StringJoiner network = new StringJoiner(" ");
    for (byte number : level.optimalNetwork().get()) {
      Comparator comparator = Comparator.all(level.channels()).get(number);
      network.add("(" + comparator.min() + "," + comparator.max() + ")");
    }
    return text + "; optimal: " + network;
  }

  private static String show(Formula formula) {
    StringJoiner text = new StringJoiner(" ", formula.variables() + " variables; ", "");
    for (int[] clause : clauses(formula)) {
      IntStream.of(clause).forEach(literal -> text.add(Integer.toString(literal)));
      text.add("0");
    }
    return text.toString();
  }
}
