package org.sortproof.listing.source;

import static java.util.stream.Collectors.toSet;
import static org.sortproof.listing.text.WrittenNetwork.orFlaw;
import static org.sortproof.listing.text.WrittenNetwork.withoutCopies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sortproof.grammar.NetworkCodeLexer;
import org.sortproof.listing.source.Statement.Kind;
import org.sortproof.listing.text.Caption;
import org.sortproof.listing.text.LayersOrNetworks;
import org.sortproof.listing.text.Listing;
import org.sortproof.listing.text.StatedCount;
import org.sortproof.listing.text.Tokens;
import org.sortproof.listing.text.WrittenComparator;
import org.sortproof.listing.text.WrittenNetwork;

/** Finds the networks in source code: the routines that call comparators, and the tables. */
public record SourceListing(Listing listing, List<Routine> all) {
  private static final int MAX_ROUTINES = 2000;

  /** Lines, without their blanks, that no list and no title has. */
  private static final Pattern CODE =
      Pattern.compile(
          "^(?:def|fn|pub|void|static|const|constexpr|let|var|int|auto|final|public|private|template"
              + "|namespace|package|class|struct|inline|using|use|unsafe|func|function|typedef|return"
              + "|macro_rules|for|while|if|else|do|loop|switch)\\b(?![:=]).*(?:[(){};=\\[<]|:$)"
              + "|^(?:import [\\w.]++(?: as \\w++)?;?$|from [\\w.]++ import|\\w++[-+*]=[^\\d])"
              + "|^[\\w:<>*& ,]++\\([^()]*+\\)\\{|^\\w[\\w:<>, ]*+(?:\\[\\w*+])++=|^\\w++::"
              + "|^\\w++:[\\w.]++\\[[\\w.,\\[\\]]*+=|^#\\[cfg|^\\w++=lambda\\b"
              + "|(?:^|[;=])(?:\\w++(?:\\.|::|->)[\\w.:]++\\(|\\w++(?:!|<[\\w,]++>)?\\((?!\\d++,\\d++\\)))(?=.*[);]$)");

  /** A sentence above the code. */
  private static final Pattern TITLE =
      Pattern.compile(
          "\\G\\s*+(?=.*(?:[a-z] [a-z\\d]|:[ \\t]*+\\n))([A-Z][^(){};\\[\\]#\"\\n]*+)\\n");

  /** Whether some text is code. Plain calls such as SWAP(0,1) need not be, and are read as text. */
  public static boolean isCode(String text) {
    Tokens tokens = StatementSplitter.tokens(text, 1);
    int size = tokens.list.size();
    for (int at = 0; at < size; at = tokens.after(at)) {
      // The start of a long line is enough, and is taken to end as a statement does.
      int last = tokens.startsLine(at) ? Math.min(size, at + 400) : at;
      int end = IntStream.range(at + 1, last).filter(tokens::startsLine).findFirst().orElse(last);
      String line = Statement.compact(tokens.list.subList(at, end)) + (end == at + 400 ? ";" : "");
      if (!line.matches("(?s)(?:%|Comment:).*") && CODE.matcher(line).find()) {
        return true;
      }
    }
    return tokens.list.stream().anyMatch(token -> token.getType() == NetworkCodeLexer.DIRECTIVE);
  }

  /** The networks in some code, which starts on the given line of the file. */
  public static List<WrittenNetwork> read(Listing listing, String text, int firstLine) {
    List<StatedCount> titled = new ArrayList<>();
    int start = 0;
    int line = firstLine;
    for (Matcher title = TITLE.matcher(text); title.find(); start = title.end()) {
      line += title.group().split("\n", -1).length - 1;
      Caption caption = Caption.of(listing, title.group(1), line - 1);
      caption.note(listing);
      titled.addAll(caption.counts());
    }
    List<Statement> file = new StatementSplitter(listing, text.substring(start), line).split();
    List<Routine> all = Routine.of("", file.isEmpty() ? line : file.get(0).line(), file).toList();
    List<WrittenNetwork> found = withoutCopies(listing, new SourceListing(listing, all).networks());
    found.get(0).counts.addAll(titled);
    listing.note("read as source code, which is not run; what lies outside a network is ignored");
    return found;
  }

  private List<WrittenNetwork> networks() {
    List<Statement> statements = all.stream().flatMap(one -> one.statements().stream()).toList();
    List<Statement> tables = statements.stream().filter(PairTable::isIn).toList();
    for (Statement statement : statements) {
      DefinedNames.of(statement).forEach(name -> listing.define(name, statement.line()));
    }
    String tooMany = "has more than the limit of " + MAX_ROUTINES + " functions and tables";
    listing.require(all.size() + tables.size() <= MAX_ROUTINES, all.get(0).line(), tooMany);
    for (Statement outer : all.get(0).statements()) {
      // No statement starts with a number, but a comparator or a layer in text does.
      boolean stray = outer.text().matches("(?:\\w++:)?[(\\[{]*+\\d.*") && !PairTable.isIn(outer);
      listing.require(!stray, outer.line(), "\"%s\" stands outside any function or table", outer);
    }
    List<WrittenNetwork> found = new ArrayList<>();
    List<Routine> networks = routines();
    Set<String> names = networks.stream().map(Routine::name).collect(toSet());
    networks.forEach(one -> found.addAll(orFlaw(one.name(), () -> ofRoutine(one, names))));
    tables.forEach(t -> found.addAll(orFlaw("", () -> new PairTable(listing, t).read(all))));
    found.sort((one, other) -> one.line - other.line);
    return found.isEmpty() ? List.of(withoutComparators()) : found;
  }

  /** Those that call comparators, and are not themselves what the others call. */
  private List<Routine> routines() {
    Set<String> called = callees(1);
    Set<String> often = callees(3);
    // Beside a network, one call of something else, as in test(5, 100), is not another.
    Set<String> known = often.isEmpty() ? called : often;
    return all.stream()
        .filter(
            r -> !called.contains(r.name()) || (r.calls().size() > 1 && often.contains(r.callee())))
        .filter(r -> r.calls().size() > 1 || r.statements().stream().anyMatch(s -> s.calls(known)))
        .toList();
  }

  /** What some routine calls with two channels, at least n times. */
  private Set<String> callees(int n) {
    return all.stream().filter(r -> r.calls().size() >= n).map(Routine::callee).collect(toSet());
  }

  private List<WrittenNetwork> ofRoutine(Routine routine, Set<String> networks) {
    List<Statement> body = routine.statements();
    if (listing.several == Listing.Several.EACH
        && routine.calls().stream().allMatch(call -> call.statement().doubtful())
        && body.stream().anyMatch(s -> s.text().matches("(?:if|switch|match)\\b.*"))
        && body.stream().anyMatch(s -> s.calls(networks) && !s.calls(Set.of(routine.name())))) {
      listing.note("%s chooses among networks; a lone comparator in it is ignored", routine.name());
      return WrittenComparator.runs(body, (a, b) -> endsBranch(a) || endsBranch(b)).stream()
          .filter(run -> !endsBranch(run.get(0)))
          .flatMap(run -> ofBranch(routine, run).stream())
          .toList();
    }
    WrittenNetwork written = new RoutineBody(listing, routine).read(all);
    routine.calls().forEach(call -> call.statement().requireEnabled(listing));
    LayersOrNetworks lines = new LayersOrNetworks(listing, written);
    return routine.name().isEmpty() ? lines.ofStatements() : List.of(written);
  }

  /** A label such as "case 5:" suggests a width, as a function's name does. */
  private Optional<WrittenNetwork> ofBranch(Routine routine, List<Statement> run) {
    Routine branch = Routine.of(routine.name(), run.get(0).line(), run).findFirst().orElseThrow();
    if (branch.calls().size() < 2) {
      return Optional.empty();
    }
    WrittenNetwork written = new RoutineBody(listing, branch).read(all);
    List<Statement> body = routine.statements();
    written.heading = body.get(Math.max(0, body.indexOf(run.get(0)) - 1)).text();
    return Optional.of(written);
  }

  private static boolean endsBranch(Statement statement) {
    return statement.kind() == Kind.CONTROL || statement.text().equals("return");
  }

  /** Only a lone function that states its length, and does nothing, is the empty network. */
  private WrittenNetwork withoutComparators() {
    Routine last = all.get(all.size() - 1);
    WrittenNetwork written = new RoutineBody(listing, last).read(all);
    boolean idle = last.statements().stream().noneMatch(s -> s.text().matches(".*[^=]=[^=].*"));
    String reason = "this code holds no calls such as SWAP(0, 1), and no table of pairs";
    listing.require(all.size() == 2 && idle && !written.counts.isEmpty(), last.line(), reason);
    return written;
  }
}
