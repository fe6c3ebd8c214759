package org.sortproof.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.sortproof.bundle.Bundle;
import org.sortproof.io.OutputFile;
import org.sortproof.io.Progress;
import org.sortproof.io.Scratch;
import org.sortproof.io.Sha256;
import org.sortproof.io.Source;
import org.sortproof.io.Text;
import org.sortproof.io.Workers;
import org.sortproof.kernel.log.Level;
import org.sortproof.listing.NetworkReader;
import org.sortproof.network.Network;
import org.sortproof.network.SortingCheck;
import org.sortproof.report.Json;
import org.sortproof.search.sat.SatQuestion;

/** The SAT instances on a cluster. The driver checks the log, and the executors solve and check. */
public final class ClusterSat {
  /** Either every prefix is refuted and the bundle is written, or there is a network. */
  public record Outcome(int prefixes, Optional<Network> network) {
    /** The answer for scripts. It has no bound, since only {@code verify} checks the whole. */
    public Json json(SatQuestion question) {
      return new Json()
          .put("channels", question.bundle.channels())
          .put("size", question.size)
          .put("satisfiable", network.isPresent())
          .put("network", network)
          .put("prefixes", prefixes);
    }
  }

  /** Enough tasks that a slow one holds up little, and few enough that each is worth sending. */
  private static final int TASKS_A_CORE = 32;

  /** Spark counts only the executors that have registered, and more may come at any time. */
  private static final int CORES_TO_PLAN_FOR = 1024;

  private final JavaSparkContext spark;
  private final SatQuestion question;
  private final Progress progress;

  /** A run for this question. */
  public ClusterSat(JavaSparkContext spark, SatQuestion question, Progress progress) {
    this.spark = spark;
    this.question = question;
    this.progress = progress;
  }

  /** Decides the question and, if the answer is no, writes the bundle. */
  public Outcome decide(
      ResultLocation target, boolean resume, String solver, int seconds, @Nullable Integer window)
      throws IOException {
    Folder folder = new Folder(spark, target, resume);
    List<SatTasks.Prefix> prefixes;
    try {
      prefixes = begin(folder);
    } catch (IOException | RuntimeException e) {
      folder.abandon();
      throw e;
    }
    SatTasks tasks = new SatTasks(folder, question.bundle, solver, seconds, window);
    int cores = Math.max(CORES_TO_PLAN_FOR, spark.defaultParallelism());
    int slices = (int) Math.min(prefixes.size(), (long) TASKS_A_CORE * cores);
    progress.say(
        "solving " + Text.count(prefixes.size(), "instance") + " in " + Text.count(slices, "task"));
    int refuted =
        spark
            .parallelize(prefixes, slices)
            .mapPartitions(some -> List.of(tasks.solve(some)).iterator())
            .fold(0, Integer::sum);
    if (refuted == prefixes.size()) {
      folder.commit(SatTasks.BUNDLE);
      return new Outcome(refuted, Optional.empty());
    }
    String file = SatTasks.FOUND + "/" + folder.list(SatTasks.FOUND).get(0);
    Network network = new NetworkReader().read(Source.of(file, folder.open(file))).network();
    if (network.channels() != question.bundle.channels()
        || network.size() > question.bundle.size()
        || !SortingCheck.of(file, network).sorts()) {
      throw new IOException("an executor reported a network that does not answer the question");
    }
    folder.delete("");
    return new Outcome(prefixes.size(), Optional.of(network));
  }

  /** Checks the log, puts all but the refutations into the bundle, and returns R_L. */
  private List<SatTasks.Prefix> begin(Folder folder) throws IOException {
    try (Scratch scratch = new Scratch();
        OutputFile log = new OutputFile(scratch.file(Bundle.LOG), false)) {
      Level level = question.prefixes(Optional.of(log), Workers.allCores(), progress);
      log.commit();
      List<SatTasks.Prefix> prefixes =
          IntStream.range(0, level.parents())
              .mapToObj(i -> new SatTasks.Prefix(i, level.parent(i)))
              .toList();
      folder.claim(identity(prefixes));
      Files.write(scratch.file(Bundle.MANIFEST), question.bundle.manifest());
      for (String name : List.of(Bundle.MANIFEST, Bundle.LOG)) {
        folder.upload(scratch.file(name), SatTasks.BUNDLE + "/" + name);
      }
      return prefixes;
    }
  }

  /** Another log may have other prefixes, so a run is known by its question and their hash. */
  private byte[] identity(List<SatTasks.Prefix> prefixes) {
    MessageDigest digest = Sha256.start();
    digest.update(question.bundle.manifest());
    prefixes.forEach(prefix -> digest.update(prefix.comparators()));
    return ("{\"format\":\"sortproof cluster SAT\",\"version\":1,\"question\":\""
            + Sha256.finish(digest)
            + "\"}\n")
        .getBytes(UTF_8);
  }
}
