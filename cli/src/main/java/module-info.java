// The command line. It is open because picocli sets its fields.
open module dev.bicone.cli {
  requires com.fasterxml.jackson.core;
  requires dev.bicone.commons;
  requires dev.bicone.engine;
  requires dev.bicone.formats;
  requires info.picocli;
  requires java.desktop;
  requires jdk.management;
  requires jdk.unsupported;
  requires me.tongfei.progressbar;
  requires org.apache.xmlgraphics.batik.svggen;
  requires org.jfree.jfreechart;

  exports dev.bicone.cli;

  uses dev.bicone.engine.internal.cluster.Cluster.Connector;
}
