package dev.bicone.kernel.nd4j;

import static org.bytedeco.openblas.global.openblas_nolapack.blas_get_num_threads;

import java.util.function.IntConsumer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.bytedeco.openblas.presets.openblas_nolapack.SetNumThreads;

/**
 * Keeps OpenBLAS to one thread while Bicone's own threads are calling it. Its setting is one for
 * the whole process, so the application's is put back when the last call ends.
 */
final class OneBlasThread implements AutoCloseable {
  private static final IntConsumer SETTER = setter();

  private static int users;
  private static int usual;

  private OneBlasThread() {}

  /**
   * JavaCPP's setter searches for the libraries at each call, which takes as long as a product. So
   * OpenBLAS's own is found once, unless another library serves in its place.
   */
  private static IntConsumer setter() {
    Loader.load(openblas_nolapack.class);
    Pointer own = Loader.addressof("openblas_set_num_threads");
    if (own == null || Loader.addressof("MKL_Set_Num_Threads") != null) {
      return openblas_nolapack::blas_set_num_threads;
    }
    return new SetNumThreads() {}.put(own)::call;
  }

  static synchronized OneBlasThread enter() {
    if (users == 0) {
      // This is -1 unless it was set, and setting -1 restores OpenBLAS's own choice.
      usual = blas_get_num_threads();
      SETTER.accept(1);
    }
    users++;
    return new OneBlasThread();
  }

  private static synchronized void leave() {
    if (--users == 0) {
      SETTER.accept(usual);
    }
  }

  @Override
  public void close() {
    leave();
  }
}
