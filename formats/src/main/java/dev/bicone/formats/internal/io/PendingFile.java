package dev.bicone.formats.internal.io;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A file being written. Its bytes go to a hidden file beside the target, which takes the target's
 * place in one step on {@link #commit}, and is otherwise deleted.
 */
public final class PendingFile implements Closeable {
  private final Path target;
  private final @Nullable Path temporary;

  /** Not a channel, which an interrupt would close while a best answer is being saved. */
  private final FileOutputStream file;

  private final OutputStream stream;

  /** A device or a pipe cannot be replaced, so it is written {@code inPlace}. */
  public PendingFile(Path target, boolean inPlace, boolean compressed) throws IOException {
    this.target = target;
    this.temporary = inPlace ? null : createBeside(target);
    try {
      file = new FileOutputStream((temporary == null ? target : temporary).toFile(), inPlace);
    } catch (IOException e) {
      deleteTemporary();
      throw e;
    }
    // The buffer takes gzip's header, so that nothing can fail here while the file is open.
    OutputStream buffered =
        new BufferedOutputStream(inPlace ? file : new SyncedStream(file), Input.BUFFER_SIZE);
    stream = compressed ? new GZIPOutputStream(buffered, Input.BUFFER_SIZE) : buffered;
  }

  public static Path createBeside(Path target) throws IOException {
    String name = ".bicone-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
    Path temporary = target.resolveSibling(name);
    // This runs after every shutdown hook, so that one which answers Ctrl-C can still commit.
    temporary.toFile().deleteOnExit();
    return Files.createFile(temporary);
  }

  /** Returns the stream, which must not be closed. */
  public OutputStream stream() {
    return stream;
  }

  public void commit() throws IOException {
    stream.close();
    if (temporary != null) {
      PosixFileAttributeView view =
          Files.getFileAttributeView(temporary, PosixFileAttributeView.class);
      if (view != null && Files.exists(target)) {
        view.setPermissions(Files.getPosixFilePermissions(target));
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      file.close();
    } finally {
      deleteTemporary();
    }
  }

  private void deleteTemporary() throws IOException {
    if (temporary != null) {
      Files.deleteIfExists(temporary);
    }
  }
}
