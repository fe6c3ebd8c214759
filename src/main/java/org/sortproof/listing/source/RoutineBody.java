package org.sortproof.listing.source;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sortproof.listing.source.Statement.Kind;
import org.sortproof.listing.text.Caption;
import org.sortproof.listing.text.Listing;
import org.sortproof.listing.text.StatedCount;
import org.sortproof.listing.text.StatedCount.Of;
import org.sortproof.listing.text.WrittenComparator;
import org.sortproof.listing.text.WrittenNetwork;

/** Reads a routine as a network. Each statement is a comparator, or is known to move no value. */
final class RoutineBody {
  private static final int MAX_LENGTH = 2000;

  /** Assertions, printing, documentation and the do-while(0) of a macro may stand anywhere. */
  private static final String IDLE =
      "(?:(?i:\\w*assert\\w*)|print(?:f|ln)?|puts|System\\.out\\.\\w+|(?:std::)?cout)\\b.*"
          + "|\"\"|pass|do|while\\((?:0|false)\\)|\\(void\\)\\w+|\\{|unsafe|#\\s*pragma.*";

  private static final String DECLARATION =
      "(?:import|from|use|using|package|typedef|struct|class|namespace|extern|enum|public|impl|mod) .*"
          + "|(?!return|delete|del |throw)[\\w:]+(?:<[\\w:, ]*>[*&]*|[ *&]+)[\\w *&,\\[\\]]+(?:\\([\\w *&,\\[\\]]*\\))?";

  /** What may be a mistyped comparator, macros that hold some, or a value that is overwritten. */
  private static final String SCRAP =
      "^[(\\[{]*+\\d|^(?!return)\\w++ \\d|\\w\\([^()]*?\\b\\d++,\\d++[,)]|^[A-Z_\\d ]++$"
          + "|^(?:\\*\\w+|[\\w.]+\\[\\d+])=-?\\d";

  /** A branch that can only stop the program is an assertion. */
  private static final String GUARD =
      "if\\b[^{]*\\{(?:throw|raise|panic!|unreachable!|[\\w:]*abort)(?!\\w)[^;{]*}";

  /** In an assignment, these may be a comparator that is written out. */
  private static final String ORDERS =
      "(?i)min|max|sort|swap|revers|\\?|\\bif\\b|::-|\\[\\d+]=.*\\[\\d+]";

  private static final String PLAIN_SWAP =
      "(?:.*(?:std|ranges|mem|ptr)::(?:iter_)?|(?!self|this)[\\w.]+\\.)swap\\(.*";

  private static final String MOVE = "(\\d{1,4})]?=(?!\\d)[\\w.]*?\\[?(\\d{1,4})\\b";
  private static final String CHANNEL = "(?<=[A-Za-z_\\[]|\\w\\+)\\d{1,4}\\b";

  /** The name of an array or a variable, without a channel's number. */
  private static final String NAME = "\\b[A-Za-z_]++";

  private static final String LENGTH =
      "(?<=[\\w)]\\[|\\[static |;)\\d+(?=])|(?<=(?:array|span)<[^<>]{0,80},)\\d+(?=>)"
          + "|(?<=(?:len\\(\\w{1,80}\\)|\\.length|\\.len\\(\\)|\\.size\\(\\))(?:==|,))\\d+\\b";

  private final Listing listing;
  private final Routine routine;
  private final WrittenNetwork written;
  private final Set<String> lengths = new HashSet<>();

  /** How far a variable's number is from that of the element that it holds. */
  private final Set<Integer> offsets = new HashSet<>();

  /** The copies made before the comparators, and their originals. Only one of them gets sorted. */
  private final Set<String> copied = new HashSet<>();

  RoutineBody(Listing listing, Routine routine) {
    this.listing = listing;
    this.routine = routine;
    written = new WrittenNetwork(routine.line(), routine.name());
  }

  WrittenNetwork read(List<Routine> all) {
    List<Statement> statements = routine.statements();
    List<ComparatorCall> calls = routine.calls();
    find(LENGTH, routine.head()).forEach(length -> lengths.add(length.group()));
    for (int i = 0; i < statements.size(); i++) {
      int done = written.pairs.size();
      if (done < calls.size() && calls.get(done).statement().equals(statements.get(i))) {
        add(calls.get(done), calls.get(0).shape());
      } else if (done == 0 && Statement.outline(statements.subList(i, i + 1)).matches(GUARD)) {
        i++;
      } else {
        pass(statements.get(i), done == 0, done == calls.size());
        assumeHarmless(statements.get(i), all);
      }
    }
    if (!calls.isEmpty()) {
      describe(calls.get(0), HelperDefinition.of(routine, all, listing));
    }
    if (lengths.size() == 1) {
      written.counts.add(listing.count(Of.CHANNELS, lengths.iterator().next(), routine.line()));
    } else if (lengths.size() > 1) {
      written.heading = routine.head();
    }
    return written;
  }

  private void add(ComparatorCall call, String shape) {
    int line = call.statement().line();
    String reason = "\"%s\" differs from the first call, \"%s\", in more than its channels";
    listing.require(call.shape().equals(shape), line, reason, call.statement(), shape);
    String min = PairTable.number(listing, call.min().number(), line);
    String max = PairTable.number(listing, call.max().number(), line);
    written.pairs.add(listing.pair(min, max, line, 0));
  }

  private void describe(ComparatorCall call, HelperDefinition helper) {
    int line = call.statement().line();
    boolean exchanges =
        call.shape().matches(PLAIN_SWAP) && !listing.defined.containsKey(call.name());
    String reason = "\"%s\" exchanges without comparing, so it is no comparator";
    listing.require(!exchanges, line, reason, call.shape());
    if (!call.variable().isEmpty()) {
      countVariables("(?<=\\b" + call.variable() + ")\\d{1,4}\\b");
    } else if (!call.shape().contains("(#") || helper.ascends() || helper.descends()) {
      // The channels are places in an array, which these languages count from 0.
      written.counts.add(new StatedCount(Of.LIKELY_BASE, 0, line));
    }
    if (helper.descends()) {
      written.pairs.replaceAll(
          p -> new WrittenComparator(/* min= */ p.max(), /* max= */ p.min(), p.line(), 0));
    }
    String value = helper.descends() ? "larger" : "smaller";
    String clause = Listing.fill("each call %s puts the %s value first", call.shape(), value);
    written.notes.add("read the calls that start on line " + line);
    (helper.unknown().isEmpty() ? written.notes : written.assumptions).add(clause);
    written.callees.addAll(helper.unknown());
  }

  /** If the channels are variables, one that no call names is a channel too. */
  private void countVariables(String variable) {
    String body = Statement.outline(routine.head().isEmpty() ? List.of() : routine.body());
    TreeSet<Integer> all = new TreeSet<>(numbers(variable, routine.head() + ";" + body));
    List<Integer> listed = numbers(variable, routine.head());
    boolean rising = listed.stream().sorted().toList().equals(listed);
    listing.require(rising, routine.line(), "the parameters are not in the order of their numbers");
    for (String parameter : listed.isEmpty() ? List.<String>of() : routine.parameters()) {
      String name = Routine.nameOf(parameter);
      boolean known =
          !find(variable, name).isEmpty() || !find("\\b" + name + "\\b", body).isEmpty();
      listing.require(known, routine.line(), "no call names the parameter \"%s\"", parameter);
    }
    if (all.size() > WrittenComparator.channels(written.pairs).cardinality() && lengths.isEmpty()) {
      written.counts.add(new StatedCount(Of.BASE, Math.min(all.first(), 1), routine.line()));
      lengths.add(Integer.toString(all.last() + 1 - Math.min(all.first(), 1)));
    }
  }

  private void pass(Statement statement, boolean before, boolean after) {
    String text = statement.text();
    boolean control = statement.kind() == Kind.CONTROL;
    boolean plain = text.length() <= MAX_LENGTH && !statement.calls(Set.of(routine.callee()));
    if (plain && text.matches(IDLE) && !(control && !statement.body().isEmpty())) {
      String asserted = text.matches("(?i)\\w*assert.*") ? text.replace("[", "") : "";
      find(LENGTH, asserted).forEach(length -> lengths.add(length.group()));
      return;
    }
    listing.require(!control, statement.line(), Caption.NO_LOOPS, statement);
    boolean included = !routine.head().isEmpty() && text.matches("#\\s*include.*");
    boolean harmless =
        statement.kind() == Kind.PLAIN
            ? plain && find(SCRAP, text).isEmpty() && movesNothing(statement, before)
            : !included;
    String reason = "\"%s\" is no call with two channels, and may move values";
    listing.require((before || after) && harmless, statement.line(), reason, statement);
  }

  /** An assignment that calls one of the file's own routines may do anything to the values. */
  private void assumeHarmless(Statement statement, List<Routine> all) {
    String text = statement.text();
    if (statement.kind() != Kind.PLAIN || !text.contains("=") || text.matches(IDLE)) {
      return;
    }
    for (MatchResult callee : find("\\b\\w++(?=\\()", text)) {
      if (all.stream().anyMatch(other -> other.name().equals(callee.group()))) {
        written.callees.add(callee.group());
        written.assumptions.add(Listing.fill("\"%s\" loses no value", statement));
      }
    }
  }

  /** Before the comparators, values may be fetched. After them they may be put back, in order. */
  private boolean movesNothing(Statement statement, boolean before) {
    String text = statement.text();
    if (text.matches(DECLARATION)) {
      return true;
    }
    if (text.matches("[^=]*[^-+*/|^%!=<>]=[^=].*")) {
      for (MatchResult move : find(MOVE, text)) {
        offsets.add(Math.abs(Integer.parseInt(move.group(1)) - Integer.parseInt(move.group(2))));
      }
      if (!before) {
        find(NAME, text.split("=", 2)[0]).forEach(target -> copied.remove(target.group()));
      } else if (text.matches("[^&]*=[^&]*(?:\\[\\d+]|[A-Za-z_]\\d)[^&]*")) {
        find(NAME + "(?=[=\\[\\d])", text).forEach(name -> copied.add(name.group()));
      }
      boolean store = text.matches("[\\w.]+\\[\\d+]=[A-Za-z_][\\w.]*\\d");
      boolean result =
          !before
              && !store
              && !text.matches("[^=]*[\\],].*")
              && isResult(text.split("=", 2)[1], statement);
      return offsets.size() <= 1 && (before ? find(ORDERS, text).isEmpty() : store || result);
    }
    // A word alone is Rust's result if it is the array, and else may be a macro.
    boolean macro = text.matches("(?!return$)\\w+") && !callsName(text);
    return !before && !macro && isResult(text.replaceAll("^return\\b", ""), statement);
  }

  private boolean callsName(String name) {
    return routine.calls().stream()
        .limit(1)
        .anyMatch(c -> c.shape().matches(".*\\W" + name + "\\W.*"));
  }

  /** Whether this names values that the comparators never see. S(0,1) may see any with a number. */
  private boolean isUnsorted(String text) {
    boolean bare = routine.calls().stream().limit(1).anyMatch(c -> c.shape().endsWith("(#, #)"));
    return find(bare ? NAME + "(?![\\[\\d])" : NAME, text).stream()
        .anyMatch(name -> copied.contains(name.group()) && !callsName(name.group()));
  }

  /** The array, or some of its elements in their order, or their mean. */
  private boolean isResult(String text, Statement statement) {
    List<Integer> named = numbers(CHANNEL, text);
    boolean tuple = text.contains(",");
    String rest =
        text.replaceAll("[\\w.>]*(?:\\[\\d+]|[A-Za-z_]\\d+\\b)", "#")
            .replaceAll("[ ()]|^\\((?:double|float)\\)", "");
    if (isUnsorted(text)) {
      written.counts.add(new StatedCount(Of.RETURNED, -1, statement.line()));
    } else if (rest.matches("#|#\\+#(?:/2(?:\\.0?f?)?|\\*0?\\.5f?|>>1)")
        || (tuple && named.size() == 2)) {
      named.forEach(end -> written.counts.add(new StatedCount(Of.RETURNED, end, statement.line())));
    } else if (text.matches(" ?\\w+\\[[\\w()]+(?:/2|>>1)]")) {
      written.assumptions.add(Listing.fill("\"%s\" is the middle channel", text));
    } else if (!tuple && !rest.matches("\\w*")) {
      written.counts.add(new StatedCount(Of.RETURNED, -1, statement.line()));
    }
    boolean rising =
        IntStream.range(0, named.size()).allMatch(i -> named.get(i) == named.get(0) + i);
    return text.matches("(?!.*\\w\\()[\\w .,+*/>()\\[\\]{}]*(?<!/)") && (rising || !tuple);
  }

  private static List<MatchResult> find(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().toList();
  }

  private static List<Integer> numbers(String pattern, String text) {
    return find(pattern, text).stream().map(number -> Integer.valueOf(number.group())).toList();
  }
}
