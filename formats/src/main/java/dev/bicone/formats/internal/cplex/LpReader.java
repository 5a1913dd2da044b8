package dev.bicone.formats.internal.cplex;

import dev.bicone.formats.internal.cplex.LpTokens.Kind;
import dev.bicone.formats.internal.io.BadFileException;
import dev.bicone.formats.internal.io.Input;
import dev.bicone.formats.internal.io.Quoting;
import dev.bicone.formats.internal.program.ParsedProgram;
import dev.bicone.formats.internal.text.DecodedText;
import dev.bicone.formats.internal.text.FieldLines;
import dev.bicone.lp.LinearProgram;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads the CPLEX LP format. */
public final class LpReader {
  private final Input input;
  private final ParsedProgram model;
  private final FieldLines lines;
  private final LpTokens tokens;
  private final String sample;
  private final List<Constraint> constraints = new ArrayList<>();
  private final Set<String> labels = new HashSet<>();
  private final List<ParsedProgram.Column> binaries = new ArrayList<>();
  private boolean warnedOfRepeats;

  public LpReader(Input input, DecodedText text) {
    this.input = input;
    this.model = new ParsedProgram(input);
    this.lines = new FieldLines(input, text);
    this.tokens = new LpTokens(lines, model);
    this.sample = text.sample().stripLeading();
  }

  public LinearProgram read() throws IOException {
    readObjective();
    while (!(tokens.is(Kind.KEYWORD) && tokens.text().equals("end"))) {
      if (!tokens.is(Kind.KEYWORD)) {
        throw tokens.expected(
            tokens.is(Kind.END_OF_FILE) ? "End" : "a sign, or a section such as Subject To");
      }
      readSection();
    }
    boolean mayBeVariable = model.find(lines.field(0)) != null;
    for (boolean warned = false; lines.next(); ) {
      if (!warned && lines.initial(0) != '\\') {
        if (mayBeVariable) {
          throw lines.error(
              "the model goes on after End, which is also a variable; indent the variable");
        }
        warned = true;
        input.warn(lines.number(), "what follows End is ignored");
      }
    }
    addRows();
    finishBounds();
    return model.build();
  }

  private void readObjective() throws IOException {
    if (sample.startsWith("/*") || sample.startsWith("//")) {
      throw input.error(1, LpTokens.LP_SOLVE);
    }
    tokens.advance();
    if (!tokens.is(Kind.KEYWORD) || !tokens.text().startsWith("m")) {
      throw tokens.is(Kind.LABEL) && sample.contains(";")
          ? lines.error(LpTokens.LP_SOLVE)
          : tokens.expected("Minimize or Maximize, as in CPLEX LP, or NAME, as in MPS");
    }
    if (tokens.text().startsWith("max")) {
      model.builder().maximize();
    }
    tokens.advance();
    readLabel();
    long line = tokens.line();
    LpSum objective = LpSum.read(tokens, model);
    if (!Double.isFinite(objective.constant())) {
      throw input.error(line, "the objective's constant is not finite");
    }
    objective.addToCosts();
    model.builder().constant(objective.constant());
  }

  private @Nullable String readLabel() throws IOException {
    if (!tokens.is(Kind.LABEL)) {
      return null;
    }
    String label = tokens.text();
    tokens.advance();
    return label;
  }

  /** A section that Bicone cannot solve may stand empty, as HiGHS writes it. */
  private void readSection() throws IOException {
    String keyword = tokens.text();
    long line = tokens.line();
    if (keyword.startsWith("m")) {
      throw tokens.expected("only one objective");
    }
    tokens.advance();
    if (opensConstraints(keyword) && tokens.is(Kind.KEYWORD) && opensConstraints(tokens.text())) {
      throw input.error(
          line,
          Quoting.quote(keyword)
              + " opens the constraints, and so does the next line; if it is a variable, put it on the line of its coefficient");
    }
    while (!tokens.is(Kind.KEYWORD) && !tokens.is(Kind.END_OF_FILE)) {
      if (keyword.startsWith("semi")) {
        throw model.unsupported(line, "semi-continuous variables");
      } else if (keyword.startsWith("sos")) {
        throw model.unsupported(line, "SOS constraints");
      } else if (keyword.startsWith("pwl")
          || keyword.startsWith("user")
          || keyword.matches("general\\s.*")) {
        throw model.unsupported(line, "general constraints, user cuts and piecewise objectives");
      } else if (keyword.startsWith("bound")) {
        readBound();
      } else if (opensConstraints(keyword) || keyword.startsWith("lazy")) {
        readConstraint();
      } else {
        readInteger(keyword.startsWith("bin"));
      }
    }
  }

  private static boolean opensConstraints(String keyword) {
    return keyword.startsWith("s") && !keyword.startsWith("semi") && !keyword.startsWith("sos");
  }

  private void readConstraint() throws IOException {
    long line = tokens.line();
    String label = readLabel();
    if (label != null && !labels.add(label) && !warnedOfRepeats) {
      warnedOfRepeats = true;
      input.warn(
          line,
          "the row's label "
              + Quoting.quote(label)
              + " is repeated; each such row counts, and gets a number after its label");
    }
    model.countName(Objects.requireNonNullElse(label, ""));
    LpSum sum = LpSum.read(tokens, model);
    Sides sides = new Sides();
    if (sum.isConstant()) {
      sides.add(flipped(readRelation()), ParsedProgram.bound(sum.constant()));
      sum = LpSum.read(tokens, model);
    }
    if (tokens.is(Kind.RELATION) || sides.count == 0) {
      sides.add(readRelation(), LpSum.readBound(tokens));
    }
    if (!tokens.startsLine() && !tokens.is(Kind.LABEL)) {
      throw tokens.expected("a new line after the right-hand side, which is one number");
    }
    sides.check(line);
    double lower = (sides.hasLower ? sides.lower : Double.NEGATIVE_INFINITY) - sum.constant();
    double upper = (sides.hasUpper ? sides.upper : Double.POSITIVE_INFINITY) - sum.constant();
    model.checkSides(line, Objects.requireNonNullElse(label, "the row"), lower, upper);
    constraints.add(new Constraint(label, sum, lower, upper));
  }

  private void readBound() throws IOException {
    long line = tokens.line();
    Sides sides = new Sides();
    if (!tokens.is(Kind.NAME)) {
      double value = LpSum.readBound(tokens);
      sides.add(flipped(readRelation()), value);
    }
    ParsedProgram.Column column = readVariable();
    if (sides.count == 0 && tokens.is(Kind.NAME) && tokens.text().equalsIgnoreCase("free")) {
      sides.add('>', Double.NEGATIVE_INFINITY);
      sides.add('<', Double.POSITIVE_INFINITY);
      tokens.advance();
    } else if (tokens.is(Kind.RELATION) || sides.count == 0) {
      sides.add(readRelation(), LpSum.readBound(tokens));
    }
    sides.check(line);
    if (sides.hasLower) {
      column.setLower(line, sides.lower);
    }
    if (sides.hasUpper) {
      column.setUpper(line, sides.upper);
    }
    model.checkSides(line, column.name, column.lower, column.upper);
  }

  private void readInteger(boolean binary) throws IOException {
    long line = tokens.line();
    ParsedProgram.Column column = readVariable();
    model.relax(line, column.name);
    if (binary) {
      binaries.add(column);
    }
  }

  private ParsedProgram.Column readVariable() throws IOException {
    if (!tokens.is(Kind.NAME)) {
      throw tokens.expected("a variable");
    }
    if (model.find(tokens.text()) == null) {
      input.warn(tokens.line(), Quoting.quote(tokens.text()) + " is in no row and has no cost");
    }
    ParsedProgram.Column column = model.column(tokens.text());
    tokens.advance();
    return column;
  }

  private char readRelation() throws IOException {
    if (!tokens.is(Kind.RELATION)) {
      throw tokens.expected("<=, >= or =");
    }
    char relation = tokens.text().charAt(0);
    tokens.advance();
    return relation;
  }

  private static char flipped(char relation) {
    return relation == '=' ? '=' : relation == '<' ? '>' : '<';
  }

  /** Rows without labels of their own are named last, so as to take no name that the file uses. */
  private void addRows() {
    Set<String> given = new HashSet<>();
    for (int i = 0; i < constraints.size(); i++) {
      Constraint constraint = constraints.get(i);
      String name = constraint.label();
      if (name == null || !given.add(name)) {
        name = (name == null ? "c" : name + "_") + (i + 1);
        while (!labels.add(name)) {
          name = name.concat("_");
        }
      }
      int row = model.builder().addRow(name, constraint.lower(), constraint.upper());
      constraint.sum().addToRow(model.builder(), row);
    }
    constraints.clear();
  }

  private void finishBounds() {
    for (ParsedProgram.Column column : binaries) {
      column.lower = Math.max(column.lower, 0);
      column.upper = Math.min(column.upper, 1);
    }
    for (ParsedProgram.Column column : model.columns()) {
      if (column.lowerLine == 0 && column.upper < 0) {
        input.warn(
            column.upperLine,
            Quoting.quote(column.name) + " keeps its lower bound of 0, so the model is infeasible");
        return;
      }
    }
  }

  private record Constraint(@Nullable String label, LpSum sum, double lower, double upper) {}

  /** The one or two relations of a row or a bound. */
  private final class Sides {
    double lower;
    double upper;
    boolean hasLower;
    boolean hasUpper;
    boolean clash;
    int count;

    void add(char relation, double value) {
      count++;
      if (relation != '<') {
        clash |= hasLower;
        hasLower = true;
        lower = value;
      }
      if (relation != '>') {
        clash |= hasUpper;
        hasUpper = true;
        upper = value;
      }
    }

    void check(long line) throws BadFileException {
      if (clash) {
        throw input.error(line, "the two relations must both be <= or both be >=");
      }
    }
  }
}
