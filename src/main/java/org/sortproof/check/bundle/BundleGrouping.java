package org.sortproof.check.bundle;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sortproof.bundle.Bundle;
import org.sortproof.bundle.BundleFiles;
import org.sortproof.intake.Member;

/** Gives each file that is named as part of a SAT bundle to the nearest manifest above it. */
public final class BundleGrouping {
  private final Map<String, List<Member>> byFolder = new LinkedHashMap<>();
  private final List<Member> strays = new ArrayList<>();

  /** Takes those of the kept files that are named as parts of bundles. */
  public BundleGrouping(List<Member> kept) {
    List<Member> parts = kept.stream().filter(file -> Bundle.isPart(file.leaf())).toList();
    parts.stream()
        .filter(part -> part.leaf().equals(Bundle.MANIFEST))
        .forEach(manifest -> byFolder.put(folderOf(manifest.path()), new ArrayList<>()));
    for (Member part : parts) {
      String folder = folderOf(part.path());
      boolean refutation = Bundle.Entry.ofName(part.leaf()).isPresent();
      while (refutation && !folder.isEmpty() && !byFolder.containsKey(folder)) {
        folder = folderOf(folder.substring(0, folder.length() - 1));
      }
      byFolder.getOrDefault(folder, strays).add(part);
    }
  }

  /** Each bundle's files, by its folder below the source, which is empty or ends in '/'. */
  public List<BundleFiles> bundles() {
    List<BundleFiles> bundles = new ArrayList<>();
    byFolder.forEach(
        (folder, parts) ->
            bundles.add(
                new BundleFiles(
                    folder.replaceAll("(^|/)(\\./)*$", "").replaceFirst("^(\\./)+", ""),
                    parts.stream()
                        .map(
                            part ->
                                Map.entry(
                                    part.path().substring(folder.length()),
                                    requireNonNull(part.bytes())))
                        .toList())));
    return bundles;
  }

  /** The logs that have no manifest. They are still logs. */
  List<Member> strayLogs() {
    return strays.stream().filter(part -> part.leaf().equals(Bundle.LOG)).toList();
  }

  /** The refutations that have no manifest. They prove nothing. */
  List<Member> strayRefutations() {
    return strays.stream().filter(part -> !part.leaf().equals(Bundle.LOG)).toList();
  }

  private static String folderOf(String path) {
    return path.substring(0, path.lastIndexOf('/') + 1);
  }
}
