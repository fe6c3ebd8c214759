package org.sortproof.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.sortproof.io.BadInputException;
import org.sortproof.io.Input;
import org.sortproof.io.Pipeline;
import org.sortproof.io.Text;
import org.sortproof.io.Workers;

/** Parses the text of logs on all threads, and hands the terms on in the order of the text. */
public final class LogReader {
  private static final Pattern LOOKS_LIKE_A_LOG =
      Pattern.compile("killed\\s*\\(", Pattern.CASE_INSENSITIVE);

  private final Workers workers;
  private final Queue<ChunkParser> idleParsers = new ConcurrentLinkedQueue<>();
  private final Queue<byte[]> idleBuffers = new ConcurrentLinkedQueue<>();

  /** A reader that keeps its parsers warm from one part to the next. */
  public LogReader(Workers workers) {
    this.workers = workers;
  }

  /**
   * Reads one part of a proof.
   *
   * @param optional whether text that does not begin as a log is passed over, and not refused
   * @return false if it was passed over
   */
  public boolean read(Input input, int part, boolean optional, Consumer<Terms> sink)
      throws IOException {
    Chunker chunker = new Chunker(Text.decode(input));
    Numbering numbering = new Numbering(input.name(), part, sink);
    Pipeline<ChunkParser.Parsed> pipeline = new Pipeline<>(workers, 8, numbering::accept);
    boolean undecided = optional;
    while (chunker.hasNext()) {
      Chunker.Chunk chunk =
          chunker.next(
              Objects.requireNonNullElseGet(idleBuffers.poll(), () -> new byte[Chunker.CAPACITY]));
      if (undecided) {
        String text = new String(chunk.bytes(), 0, chunk.length(), ISO_8859_1).strip();
        undecided = text.isEmpty();
        if (!undecided && !LOOKS_LIKE_A_LOG.matcher(text).lookingAt()) {
          return false;
        }
      }
      pipeline.submit(() -> parse(chunk));
    }
    pipeline.flush();
    if (!undecided) {
      chunker.checkEnd(input.name(), numbering.line);
    }
    return !undecided;
  }

  private ChunkParser.Parsed parse(Chunker.Chunk chunk) {
    ChunkParser parser = Objects.requireNonNullElseGet(idleParsers.poll(), ChunkParser::new);
    ChunkParser.Parsed parsed = parser.parse(chunk);
    idleParsers.add(parser);
    idleBuffers.add(chunk.bytes());
    return parsed;
  }

  /** Gives each chunk its line numbers, which are known only once those before it are parsed. */
  private static final class Numbering {
    private final String file;
    private final int part;
    private final Consumer<Terms> sink;
    private long line = 1;

    Numbering(String file, int part, Consumer<Terms> sink) {
      this.file = file;
      this.part = part;
      this.sink = sink;
    }

    void accept(ChunkParser.Parsed parsed) {
      ChunkParser.Flaw flaw = parsed.flaw();
      if (flaw != null) {
        throw new BadInputException(flaw.kind(), file, line + flaw.line(), flaw.reason());
      }
      if (parsed.terms().count() > 0) {
        parsed.terms().shift(Place.of(part, line));
        sink.accept(parsed.terms());
      }
      line += parsed.lineEnds();
    }
  }
}
