package dev.bicone.cli;

/** What one command has to work with, and what an account of its failure needs to know. */
final class Context {
  private final Console console;
  private volatile double dataBytes;

  Context(Console console) {
    this.console = console;
  }

  Console console() {
    return console;
  }

  /** Notes the size of the problem, and refuses one that cannot be held. */
  void expectData(double bytes) {
    dataBytes = bytes;
    Memory.require(bytes);
  }

  /** Returns the size of the problem, or 0 while it is not known. */
  double dataBytes() {
    return dataBytes;
  }
}
