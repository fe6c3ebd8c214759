package org.sortproof.cli;

import java.io.IOException;
import java.util.List;
import org.apache.spark.api.java.JavaSparkContext;
import org.sortproof.io.Text;
import org.sortproof.search.sat.SatQuestion;
import org.sortproof.spark.ClusterSat;
import org.sortproof.spark.ResultLocation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    name = "sat",
    description =
        "Solve the instances for N channels and K comparators on Spark, and write their bundle.",
    footer = "  spark-submit sortproof-spark.jar sat 9 24 --prefixes n9.log.zst --level 14 -o DIR")
final class ClusterSatCommand extends ClusterJob {
  @Mixin SatOptions options = new SatOptions();

  @Override
  void checkOptions() {
    options.question(this);
  }

  @Override
  List<String> inputs() {
    return options.inputs();
  }

  @Override
  int run(JavaSparkContext spark, ResultLocation place) throws IOException {
    SatQuestion question = options.question(this);
    ClusterSat.Outcome outcome;
    try {
      outcome =
          new ClusterSat(spark, question, progress())
              .decide(place, resume, options.solver, options.seconds, options.window);
    } catch (SatQuestion.UnusableLog unusable) {
      return report(unusable.verdict);
    }
    if (outcome.network().isEmpty()) {
      adviseCopy(place);
    }
    if (json) {
      print(outcome.json(question));
    } else {
      print(
          outcome
              .network()
              .map(network -> "satisfiable: " + network)
              .orElse(
                  "the executors checked "
                      + Text.count(outcome.prefixes(), "refutation")
                      + "; check the bundle with: sortproof verify "
                      + shellWord(place.name())));
    }
    return 0;
  }
}
