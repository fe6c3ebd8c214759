package org.sortproof.check;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.sortproof.intake.Intake;
import org.sortproof.intake.ProofFormat;
import org.sortproof.io.BadInputException;

/**
 * A kind of proof. As a format it knows its bytes. Its check gives an {@link Outcome}, whose
 * theorem is its claim and whose {@link Findings} are its report.
 */
public interface ProofKind extends ProofFormat {
  /** Begins to check the proofs of this kind in one source. */
  Check check(Intake intake);

  /** A {@link BadInputException} from {@link #read} refuses that file alone. */
  interface Check extends Closeable {
    /** Reads a file to its end. It has no outcome yet if its proof may go on in other files. */
    Optional<Outcome> read(Intake.ProofFile file) throws IOException;

    /** The proofs that had to wait for the end of the source. */
    default List<Checked> finish() throws IOException {
      return List.of();
    }

    @Override
    default void close() {}
  }
}
