package org.sortproof.inspect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sortproof.Line;
import org.sortproof.Logs;
import org.sortproof.inspect.levels.Cause;
import org.sortproof.network.Comparator;
import org.sortproof.network.Network;
import org.sortproof.network.Subsumption;

/** A true log with faults put in, no two about one network. It knows what each fault is. */
final class PlantedFaults {
  /** A fault that shows at the later of its lines. A gap has none. */
  private record Planted(Cause cause, List<Line> lines, List<Integer> victim) {}

  final List<Line> lines;
  private final int channels;
  private final Random random;
  private final List<Line> kills;
  private final Set<List<Integer>> touched = new HashSet<>();
  private final List<Planted> planted = new ArrayList<>();

  PlantedFaults(int channels, Random random) {
    this.channels = channels;
    this.random = random;
    lines = Logs.lines(channels);
    kills = lines.stream().filter(line -> !line.isRedundancy()).toList();
  }

  static Network network(int channels, List<Integer> numbers) {
    return new Network(
        channels,
        IntStream.range(0, numbers.size() / 2)
            .mapToObj(i -> new Comparator(numbers.get(2 * i), numbers.get(2 * i + 1)))
            .toList());
  }

  /** The definition of a witness, with no shortcut. */
  static boolean isWitness(Network killer, Network victim, List<Integer> images) {
    Set<Long> outputs = outputs(victim);
    return outputs(killer).stream()
        .map(v -> IntStream.range(0, images.size()).mapToLong(i -> (v >> i & 1) << images.get(i)))
        .allMatch(bits -> outputs.contains(bits.sum()));
  }

  private static Set<Long> outputs(Network network) {
    return IntStream.range(0, 1 << network.channels())
        .mapToObj(network::apply)
        .collect(Collectors.toSet());
  }

  /** Each fault as "cause line", or for a gap as "gap network". */
  Set<String> expected() {
    Set<String> faults = new TreeSet<>();
    for (Planted fault : planted) {
      int line = fault.lines().stream().mapToInt(lines::indexOf).max().orElse(-1) + 1;
      faults.add(fault.cause() + " " + (line > 0 ? line : network(channels, fault.victim())));
    }
    return faults;
  }

  void plant(Cause cause) {
    boolean variant = random.nextBoolean();
    switch (cause) {
      case STRANGER -> stranger(variant);
      case INVERSE -> {
        Line line = pick(kill -> !fits(kill, kill.inverse()));
        replace(cause, line, new Line(line.victim(), line.killer(), line.inverse()));
      }
      case WITNESS -> witness(variant);
      case SWAPPED -> {
        if (variant) {
          Line line =
              pick(kill -> !subsumes(kill.victim(), kill.killer()) && isFree(kill.killer()));
          touched.add(line.killer());
          replace(cause, line, new Line(line.killer(), line.victim(), line.images()));
        } else {
          otherKiller(cause);
        }
      }
      case MIRROR, FALSE -> otherKiller(cause);
      case CYCLE -> {
        Line line = pick(kill -> subsumes(kill.victim(), kill.killer()) && isFree(kill.killer()));
        touched.add(line.killer());
        Line back = new Line(line.killer(), line.victim(), line.inverse());
        lines.add(lines.indexOf(line) + random.nextInt(2), back);
        planted.add(new Planted(cause, List.of(line, back), line.victim()));
      }
      case GAP -> {
        Line line = pick(kill -> true);
        lines.remove(line);
        planted.add(new Planted(cause, List.of(), line.victim()));
      }
    }
  }

  /** A network that extends a dead one, as the victim of a new line or as the killer of an old. */
  private void stranger(boolean asVictim) {
    Line dead = pick(kill -> kills.stream().anyMatch(next -> next.level() == kill.level() + 1));
    List<Integer> child = Stream.concat(dead.victim().stream(), Stream.of(0, 1)).toList();
    Line line = pick(kill -> kill.level() == dead.level() + 1);
    if (asVictim) {
      Line added = new Line(child, line.killer(), line.images());
      lines.add(lines.indexOf(line), added);
      planted.add(new Planted(Cause.STRANGER, List.of(added), child));
    } else {
      replace(Cause.STRANGER, line, new Line(line.victim(), child, line.images()));
    }
  }

  private void witness(boolean bijection) {
    List<Integer> images = new ArrayList<>(IntStream.range(0, channels).boxed().toList());
    Collections.shuffle(images, random);
    List<Integer> inverse = new Line(List.of(), List.of(), images).inverse();
    Line line = pick(kill -> !fits(kill, images) && !fits(kill, inverse));
    images.set(0, images.get(bijection ? 0 : 1));
    replace(Cause.WITNESS, line, new Line(line.victim(), line.killer(), images));
  }

  private void otherKiller(Cause cause) {
    while (true) {
      Line line = kills.get(random.nextInt(kills.size()));
      List<Integer> other = kills.get(random.nextInt(kills.size())).victim();
      if (other.size() == line.victim().size()
          && isFree(line.victim())
          && !subsumes(other, line.victim())
          && causeWithoutWitness(other, line.victim()) == cause) {
        touched.add(line.victim());
        replace(cause, line, new Line(line.victim(), other, line.images()));
        return;
      }
    }
  }

  private Cause causeWithoutWitness(List<Integer> killer, List<Integer> victim) {
    if (subsumes(victim, killer)) {
      return Cause.SWAPPED;
    }
    return subsumes(reflection(channels, killer), victim) ? Cause.MIRROR : Cause.FALSE;
  }

  static List<Integer> reflection(int channels, List<Integer> network) {
    return IntStream.range(0, network.size())
        .mapToObj(i -> channels - 1 - network.get(i ^ 1))
        .toList();
  }

  private Line pick(Predicate<Line> suits) {
    List<Line> shuffled = new ArrayList<>(kills);
    Collections.shuffle(shuffled, random);
    Line line =
        shuffled.stream().filter(k -> isFree(k.victim())).filter(suits).findFirst().orElseThrow();
    touched.add(line.victim());
    return line;
  }

  private void replace(Cause cause, Line line, Line faulty) {
    lines.set(lines.indexOf(line), faulty);
    planted.add(new Planted(cause, List.of(faulty), faulty.victim()));
  }

  private boolean isFree(List<Integer> network) {
    return !touched.contains(network);
  }

  private boolean fits(Line line, List<Integer> images) {
    return isWitness(network(channels, line.killer()), network(channels, line.victim()), images);
  }

  private boolean subsumes(List<Integer> killer, List<Integer> victim) {
    return Subsumption.witness(network(channels, killer), network(channels, victim)).isPresent();
  }
}
