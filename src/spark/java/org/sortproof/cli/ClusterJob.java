package org.sortproof.cli;

import java.io.IOException;
import java.util.List;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Suffixes;
import org.sortproof.spark.KryoRecords;
import org.sortproof.spark.ResultLocation;
import picocli.CommandLine.Option;

/** A command that runs on Spark, and writes a folder. */
abstract class ClusterJob extends Job {
  @Option(
      names = {"-o", "--output"},
      order = 10,
      required = true,
      paramLabel = "DIR",
      description =
          "The folder to write: a local path that every node shares, or a URI such as hdfs://...")
  String output = "";

  @Option(names = "--resume", order = 11, description = "Carry on from DIR.partial.")
  boolean resume;

  /** Refuses wrong usage, before the cluster is asked for anything. */
  abstract void checkOptions();

  /** The files that the driver reads. */
  List<String> inputs() {
    return List.of();
  }

  abstract int run(JavaSparkContext spark, ResultLocation place) throws IOException, SparkException;

  /** Says how to bring a result to where verify can read it. */
  final void adviseCopy(ResultLocation place) {
    if (place.local().isEmpty()) {
      progress()
          .say(
              "verify reads local files, so first copy "
                  + place.uri()
                  + " out, as with: hdfs dfs -get");
    }
  }

  @Override
  final int run(Terminal terminal) throws IOException {
    demand(!output.isEmpty() && !output.equals("-"), "-o must name a folder");
    Suffixes.check(output);
    checkOptions();
    SparkConf settings =
        new SparkConf()
            .setIfMissing("spark.app.name", "sortproof " + spec.name())
            .setIfMissing("spark.log.level", "WARN");
    try (JavaSparkContext spark = new JavaSparkContext(KryoRecords.addTo(settings))) {
      ResultLocation place = ResultLocation.of(output, spark.hadoopConfiguration(), progress());
      if (place.localWork().isPresent()) {
        protect(place.localWork().get(), inputs());
      }
      onInterrupt(
          "what is finished is kept in "
              + place.workName()
              + "; to carry on, submit the same job with --resume");
      return run(spark, place);
    } catch (SparkException e) {
      if (e.getCause() instanceof BadInputException bad) {
        throw bad;
      }
      throw new IOException(
          String.valueOf(e.getMessage()).lines().findFirst().orElse("")
              + "; what is finished is kept for --resume",
          e);
    }
  }
}
