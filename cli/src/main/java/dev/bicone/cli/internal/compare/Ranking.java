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
record Ranking(List<ComparedRun> contestants) {
  static Ranking of(List<ComparedRun> contestants) {
    return new Ranking(
        contestants.stream().sorted(Comparator.comparingDouble(ComparedRun::seconds)).toList());
  }

  boolean isProven() {
    return contestants.stream().noneMatch(contestant -> ConeRun.isShortfall(contestant.status()));
  }

  void print(PrintStream out) {
    TextTable table = new TextTable("lllrrlrrll");
    table.row(
        "kernel strategy partitioner seconds ratio status rounds finishing violation distance"
            .split(" ", -1));
    for (ComparedRun contestant : contestants) {
      List<String> cells = new ArrayList<>(contestant.ids("-"));
      cells.add(Phrases.number(contestant.seconds(), 3));
      cells.add(Phrases.number(contestant.seconds() / contestants.get(0).seconds(), 3) + "x");
      cells.add(contestant.status().id());
      cells.add(Integer.toString(contestant.rounds()));
      cells.add(Integer.toString(contestant.finishingRounds()));
      cells.add(Phrases.number(contestant.violation(), 2));
      cells.add(Phrases.number(contestant.distance(), 10));
      table.row(cells.toArray(new String[0]));
    }
    table.print(out, "");
  }

  void writeJson(Json json) throws IOException {
    json.putObjects(
        "combinations",
        contestants.size(),
        k -> {
          ComparedRun contestant = contestants.get(k);
          contestant.combination().write(json);
          json.put("solveSeconds", contestant.seconds());
          json.put("status", contestant.status().id());
          json.put("rounds", contestant.rounds());
          json.put("finishingRounds", contestant.finishingRounds());
          json.put("violation", contestant.violation());
          json.put("distance", contestant.distance());
        });
  }

  void write(OutputFile file) throws IOException {
    String columns =
        "kernel,strategy,partitioner,solveSeconds,status,rounds,finishingRounds,violation,distance";
    try (RowWriter rows = file.openRows(columns.split(",", -1))) {
      for (ComparedRun contestant : contestants) {
        List<Object> cells = new ArrayList<>(contestant.ids(""));
        Collections.addAll(
            cells,
            contestant.seconds(),
            contestant.status().id(),
            contestant.rounds(),
            contestant.finishingRounds(),
            contestant.violation(),
            contestant.distance());
        rows.write(cells.toArray());
      }
      rows.commit();
    }
  }
}
