package org.sortproof.cli;

import java.io.IOException;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.sortproof.io.BadInputException;
import picocli.CommandLine.Option;

/** A command that runs on Spark, and writes a folder. */
abstract class ClusterJob extends Job {
  @Option(
      names = {"-o", "--output"},
      order = 10,
      required = true,
      paramLabel = "DIR",
      description = "The folder to write: a path that every node sees, or a URI such as hdfs://...")
  String output = "";

  @Option(names = "--resume", order = 11, description = "Carry on from DIR.partial.")
  boolean resume;

  /** Refuses wrong usage, before the cluster is asked for anything. */
  abstract void checkOptions();

  abstract int run(JavaSparkContext spark) throws IOException, SparkException;

  @Override
  final int run(Terminal terminal) throws IOException {
    demand(!output.isEmpty() && !output.equals("-"), "-o must name a folder");
    checkOptions();
    SparkConf settings =
        new SparkConf()
            .setIfMissing("spark.app.name", "sortproof " + spec.name())
            .setIfMissing("spark.log.level", "WARN");
    try (JavaSparkContext spark = new JavaSparkContext(settings)) {
      return run(spark);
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
