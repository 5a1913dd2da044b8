package dev.bicone.cli.internal.compare;

import dev.bicone.cli.internal.console.Json;
import dev.bicone.cli.internal.console.Phrases;
import dev.bicone.cli.internal.console.TextTable;
import dev.bicone.cli.internal.project.ConeRun;
import dev.bicone.formats.OutputFile;
import dev.bicone.formats.RowWriter;
import java.io.IOException;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The table of {@code compare}, fastest first. */
record Ranking(List<ComparedRun> runs) {
  static Ranking of(List<ComparedRun> runs) {
    return new Ranking(
        runs.stream().sorted(Comparator.comparingDouble(ComparedRun::seconds)).toList());
  }

  boolean isProven() {
    return runs.stream().noneMatch(run -> ConeRun.isShortfall(run.status()));
  }

  void print(PrintStream out) {
    TextTable table = new TextTable("lllrrlrrll");
    table.row(
        "kernel strategy partitioner seconds ratio status rounds finishing violation distance"
            .split(" ", -1));
    for (ComparedRun run : runs) {
      List<String> cells = new ArrayList<>(run.ids("-"));
      cells.add(Phrases.number(run.seconds(), 3));
      cells.add(Phrases.number(run.seconds() / runs.get(0).seconds(), 3) + "x");
      cells.add(run.status().id());
      cells.add(Integer.toString(run.rounds()));
      cells.add(Integer.toString(run.finishingRounds()));
      cells.add(Phrases.number(run.violation(), 2));
      cells.add(Phrases.number(run.distance(), 10));
      table.row(cells.toArray(new String[0]));
    }
    table.print(out, "");
  }

  void writeJson(Json json) throws IOException {
    json.putObjects(
        "combinations",
        runs.size(),
        k -> {
          ComparedRun run = runs.get(k);
          run.combination().write(json);
          json.put("solveSeconds", run.seconds());
          json.put("status", run.status().id());
          json.put("rounds", run.rounds());
          json.put("finishingRounds", run.finishingRounds());
          json.put("violation", run.violation());
          json.put("distance", run.distance());
        });
  }

  void write(OutputFile file) throws IOException {
    String columns =
        "kernel,strategy,partitioner,solveSeconds,status,rounds,finishingRounds,violation,distance";
    try (RowWriter rows = file.openRows(columns.split(",", -1))) {
      for (ComparedRun run : runs) {
        List<Object> cells = new ArrayList<>(run.ids(""));
        Collections.addAll(
            cells,
            run.seconds(),
            run.status().id(),
            run.rounds(),
            run.finishingRounds(),
            run.violation(),
            run.distance());
        rows.write(cells.toArray());
      }
      rows.commit();
    }
  }
}
