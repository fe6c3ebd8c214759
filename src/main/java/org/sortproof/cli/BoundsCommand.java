package org.sortproof.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sortproof.audit.Bounds;
import org.sortproof.audit.Status;
import org.sortproof.audit.Verdict;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Input;
import org.sortproof.io.Source;
import org.sortproof.network.Format;
import org.sortproof.network.Network;
import org.sortproof.network.NetworkReader;
import org.sortproof.network.SortingCheck;
import org.sortproof.report.BoundsTable;
import org.sortproof.report.Json;
import org.sortproof.report.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bounds",
    description = {
      "Check proofs and networks, and print the bounds on S(n) that follow.",
      "If one of them is false or cannot be read, no table is printed."
    },
    footer = {
      "  sortproof bounds logs/ proofs/network*.json",
      "  sortproof bounds n9.log.zst proofs/network10.json"
    })
final class BoundsCommand extends LongJob {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A proof of any kind, a network, or - for standard input.")
  List<String> files;

  @Option(
      names = "--format",
      order = 1,
      paramLabel = "FORMAT",
      description = "layers, to read networks of bare numbers.")
  @Nullable Format format;

  private final Bounds bounds = new Bounds();
  private final JsonArray inputs = new JsonArray();
  private final List<Status> statuses = new ArrayList<>();

  @Override
  int run(Terminal terminal) {
    for (String file : files) {
      Source source = source(file);
      try {
        check(source);
      } catch (IOException | BadInputException e) {
        add(Verdict.unfinished(source.shortName(), source.name(), e));
      }
    }
    Status first =
        statuses.stream()
            .filter(status -> status != Status.VERIFIED)
            .findFirst()
            .orElse(Status.VERIFIED);
    boolean sound = Set.of(Status.VERIFIED, Status.INCOMPLETE).containsAll(statuses);
    if (json) {
      JsonObject object = new JsonObject();
      object.addProperty("verdict", first.toString());
      object.add("inputs", inputs);
      if (sound) {
        object.add("bounds", BoundsTable.json(bounds.rows()));
      }
      print(object);
    } else if (sound) {
      BoundsTable.text(bounds.rows()).forEach(this::print);
    }
    return first.exitCode();
  }

  private void check(Source source) throws IOException {
    Optional<Source> network = Optional.empty();
    Source proof = source;
    if (source.folder().isEmpty()) {
      Input input = source.open();
      Source opened = Source.of(source.name(), input);
      if (NetworkReader.looksLikeNetwork(input)) {
        network = Optional.of(opened);
      } else if (source.file().isPresent()) {
        input.close();
      } else {
        proof = opened;
      }
    }
    if (network.isPresent()) {
      add(
          source,
          new NetworkReader().layers(format == Format.LAYERS).read(network.get()).network());
    } else {
      verifier().verify(proof).forEach(this::add);
    }
  }

  private void add(Source source, Network network) {
    SortingCheck check = bounds.add(source.shortName(), network);
    inputs.add(Json.of(source.shortName(), check));
    note(
        check.sorts() ? Status.VERIFIED : Status.REJECTED,
        source.name() + ": " + Summary.of(check));
  }

  private void add(Verdict verdict) {
    verdict.claim().ifPresent(claim -> bounds.add(verdict.file(), claim));
    inputs.add(Json.of(verdict));
    note(
        verdict.status(),
        verdict.file()
            + ": "
            + Summary.headline(verdict)
            + verdict.fault().map(fault -> "; " + Summary.of(fault)).orElse(""));
  }

  private void note(Status status, String message) {
    statuses.add(status);
    if (!quiet || status != Status.VERIFIED) {
      terminal().message(message);
    }
  }
}
