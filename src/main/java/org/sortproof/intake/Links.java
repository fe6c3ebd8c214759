package org.sortproof.intake;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sortproof.io.BadInputException;

/**
 * Settles links, once the files that they name have been seen. A link is passed over where its own
 * name could change nothing. Otherwise it is that file under the link's name.
 */
final class Links {
  private Links() {}

  /** The links that are files of their own, each with its bytes. The rest go into the inventory. */
  static List<Member> asFiles(List<Link> links, Intake intake) throws IOException {
    Inventory inventory = intake.inventory;
    Set<Member> unchecked = new HashSet<>(inventory.passedOver);
    unchecked.addAll(inventory.parts);
    inventory.networks.forEach(network -> unchecked.add(network.member()));
    List<Member> files = new ArrayList<>();
    Map<Member, List<Member>> byTarget = new LinkedHashMap<>();
    for (Link link : links) {
      Member file = link.file();
      Member target = link.target().orElse(null);
      if (link.dangling() && intake.formats.promise(file, false).isPresent()) {
        String reason = "is a link that leads nowhere, or a device";
        inventory.refuse(file, new BadInputException(file.name(), reason));
      } else if (target == null
          || !inventory.isWhole(file)
          || !isOwnFile(link, target, unchecked.contains(target), intake.formats)) {
        inventory.passedOver.add(file);
      } else if (file.archive() == null) {
        files.add(file);
      } else if (target.canBeReadAgain()) {
        byTarget.computeIfAbsent(target, any -> new ArrayList<>()).add(file);
      } else {
        String reason = "is a link, and a pipe cannot be read twice; save it to a file first";
        inventory.refuse(file, new BadInputException(file.name(), reason));
      }
    }
    try (SecondWalk targets = new SecondWalk(byTarget.keySet(), intake)) {
      for (OpenFile target = targets.next(); target != null; target = targets.next()) {
        Path copy = intake.tools.scratch().copy(target.bytes());
        requireNonNull(byTarget.get(target.member)).forEach(link -> files.add(link.copiedTo(copy)));
      }
    }
    return files;
  }

  private static boolean isOwnFile(
      Link link, Member target, boolean targetIsUnchecked, Formats formats) {
    Member file = link.file();
    boolean nameSaysMore =
        formats.promise(file, false).isPresent()
            || (target.isNamedAsDocument() && !file.isNamedAsDocument());
    return (link.hard() && target.canBeReadAgain())
        || formats.isPart(file)
        || (targetIsUnchecked && nameSaysMore);
  }
}
