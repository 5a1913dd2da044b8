package dev.bicone.formats.internal.io;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Sends a long file to the disk while it is being written, so that little is left for the end. */
final class SyncedStream extends OutputStream {
  private static final int BYTES_PER_SYNC = 8 << 20;

  private final FileOutputStream file;
  private long unsynced;

  /** What the last sync threw, if anything. The system reports a failure only once. */
  private @Nullable CompletableFuture<@Nullable IOException> syncing;

  SyncedStream(FileOutputStream file) {
    this.file = file;
  }

  @Override
  public void write(int value) throws IOException {
    file.write(value);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) throws IOException {
    file.write(bytes, offset, count);
    unsynced += count;
    if (unsynced >= BYTES_PER_SYNC && (syncing == null || syncing.isDone())) {
      awaitLastSync();
      unsynced = 0;
      syncing = CompletableFuture.supplyAsync(this::trySync);
    }
  }

  private @Nullable IOException trySync() {
    try {
      file.getFD().sync();
      return null;
    } catch (IOException e) {
      return e;
    }
  }

  private void awaitLastSync() throws IOException {
    IOException failure = syncing == null ? null : syncing.join();
    if (failure != null) {
      throw failure;
    }
  }

  /** Waits until all is on the disk, and closes the file. */
  @Override
  public void close() throws IOException {
    awaitLastSync();
    file.getFD().sync();
    file.close();
  }
}
