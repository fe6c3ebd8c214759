package org.sortproof.log;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/** A chunk of bytes as ANTLR's input, one byte to a character, without a copy. */
final class ByteStream implements CharStream {
  final byte[] bytes;
  private final int size;
  private int index;

  ByteStream(byte[] bytes, int size) {
    this.bytes = bytes;
    this.size = size;
  }

  @Override
  public String getText(Interval interval) {
    int from = Math.min(interval.a, size);
    return new String(bytes, from, Math.max(0, Math.min(interval.b + 1, size) - from), ISO_8859_1);
  }

  @Override
  public void consume() {
    index++;
  }

  @Override
  public int LA(int ahead) {
    int at = ahead > 0 ? index + ahead - 1 : index + ahead;
    return 0 <= at && at < size ? bytes[at] & 0xFF : EOF;
  }

  @Override
  public int mark() {
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public int index() {
    return index;
  }

  @Override
  public void seek(int index) {
    this.index = index;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }
}
