package org.eigenloom.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;

/** A standard stream whose reader may stop early, as head does, without that being a failure. */
final class PipeTolerantStream extends FileOutputStream {

  PipeTolerantStream(FileDescriptor descriptor) {
    super(descriptor);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      super.write(bytes, offset, length);
    } catch (IOException failure) {
      if (!"Broken pipe".equals(failure.getMessage())) {
        throw failure;
      }
    }
  }
}
