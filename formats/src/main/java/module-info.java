/** Reads and writes matrices and linear programs. */
// The command line, which it exports to, is compiled later.
@SuppressWarnings("module")
module dev.bicone.formats {
  requires transitive dev.bicone.api;
  requires transitive dev.bicone.lp;
  requires ch.randelshofer.fastdoubleparser;
  requires de.siegmar.fastcsv;
  requires dev.bicone.commons;
  requires org.dhatim.fastexcel;
  requires org.dhatim.fastexcel.reader;

  exports dev.bicone.formats;
  exports dev.bicone.formats.internal.probe to
      dev.bicone.cli;
}
