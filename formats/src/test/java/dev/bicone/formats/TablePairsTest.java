package dev.bicone.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What two tables settle between them. A ~ ends a line. */
class TablePairsTest extends Workspace {
  private static final String GENES = "gene,T,B~CD3,9,0~CD19,0,8~ACTB,1,1";
  private static final String SAMPLE = "gene,s~CD19,4~ACTB,1~CD3,4.5";
  private static final double[][] CONE = {{9, 0, 1}, {0, 8, 1}};
  private static final double[][] POINT = {{4.5, 4, 1}};

  private ConeProblem read(String cone, String points) throws IOException {
    return ConeProblem.read(
        file("cone.txt", lines(cone, GENES)), file("points.txt", lines(points, SAMPLE)), options);
  }

  private static String lines(String text, String usual) {
    return (text == null ? usual : text).replace('~', '\n');
  }

  private void assertSound(String cone, String points) throws IOException {
    ConeProblem problem = read(cone, points);
    assertThat(problem.generators().toArrays()).isDeepEqualTo(CONE);
    assertThat(problem.points().toArrays()).isDeepEqualTo(POINT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      nm,a,b~400,9,0~410,0,8~420,1,1 | nm,s~420,1~410,4~400,4.5
      nm,a,b~400,9,0~410,0,8~420,1,1 | s~4.5~4~1
      nm,a,b~400,9,0~410,0,8~420,1,1 | 420,1~400,4.5~410,4
      nm,a,b~400.5,9,0~410.5,0,8~420.5,1,1 | nm,s~400.4999,4.5~410.5001,4~420.5,1
      Wavelength (um),a,b~0.4,9,0~0.41,0,8~0.42,1,1 | x,s~400 nm,4.5~410 nm,4~420 nm,1
      a,b,nm~9,0,400~0,8,410~1,1,420 | pixel,wavelength,s~1,400,4.5~2,410,4~3,420,1
      | gene;note;s~CD19;b cell;4,0~CD3;t cell;4,5~ACTB;all;1,0
      foo,a,b~7,9,0~3,0,8~5,1,1 | foo,s~3,4~5,1~7,4.5
      t,a,b~0.1,9,0~0.2,0,8~0.4,1,1 | t,s~0.1,4.5~0.2,4~0.4,1
      # nm a b~400 9 0~410 0 8~420 1 1 | # nm s~420 1~410 4~400 4.5
      entrez,T,B~915,9,0~930,0,8~60,1,1 | GeneID,s~930,4~60,1~915,4.5
      | Hugo_Symbol\tEntrez_Gene_Id\ts~CD3\t915\t4.5~CD19\t\t4~ACTB\t60\t1
      Entrez,T,B~915,9,0~930,0,8~60,1,1 | symbol,Entrez,s~CD19,930,4~CD3,915,4.5~ACTB,60,1
      | ensembl,symbol,s~E2,CD19,4~E1,CD3,4.5~E3,ACTB,1
      | n,gene,s~1,CD19,4~2,CD3,4.5~3,ACTB,1
      ,gene,T,B~0,CD3,9,0~1,CD19,0,8~2,ACTB,1,1 | ,gene,s~0,CD19,4~1,ACTB,1~2,CD3,4.5
      ,gene,T,B~2,CD3,9,0~0,CD19,0,8~1,ACTB,1,1 | n,symbol,s~1,CD19,4~2,ACTB,1~3,CD3,4.5
      ,type,context,A,B~0,C>A,ACA,9,0~1,C>A,ACC,0,8~2,C>G,ACA,1,1 | ,context,type,s~0,ACA,C>G,1~1,ACC,C>A,4~2,ACA,C>A,4.5
      n,name,T,B~1,red,9,0~2,green,0,8~3,blue,1,1 | n,flag,s~1,ok,4.5~2,ok,4~3,low,1
      ,nm,a,b~0,400,9,0~1,410,0,8~2,420,1,1 | ,nm,s~0,420,1~1,410,4~2,400,4.5
      ,nm,a,b~0,400,9,0~1,410,0,8~2,420,1,1 | 4.5~4~1
      band,nm,a,b~B1,400,9,0~B2,410,0,8~B3,420,1,1 | band,s~B3,1~B1,4.5~B2,4
      '# pixel nm a b~1 400 9 0~2 410 0 8~3 420 1 1' | nm,s~420,1~410,4~400,4.5
      nm,a,nm,b~400,9,400,0~410,0,410,8~420,1,420,1 | nm,s~420,1~410,4~400,4.5
      gene,T,B~CD3,9,0~CD19,0,8~ACTB,1,1~,,~Source: a paper,,~* in thousands,, |
      | gene,s,remark~CD19,4,B marker 1~CD3,4.5,~ACTB,1,"stable, high"
      | Geneid\tChr\tStart\tEnd\ts~CD3\t1;1\t10;30\t20;90\t4.5~CD19\tX\t5\t40\t4~ACTB\t7\t1\t9\t1
      | gene,,s~CD19,,4~CD3,,4.5~ACTB,,1
      | "","gene","s"~"1","CD19",4~"2","CD3",4.5~"3","ACTB",1
      type,context,A,B~C>A,ACA,9,0~C>A,ACC,0,8~C>G,ACA,1,1 | context,type,s~ACA,C>G,1~ACC,C>A,4~ACA,C>A,4.5
      T,B,gene~9,0,CD3~0,8,CD19~1,1,ACTB |
      T,gene,B~9,CD3,0~0,CD19,8~1,ACTB,1 |
      gene,1,2~CD3,9,0~CD19,0,8~ACTB,1,1 | gene,1017~CD3,4.5~CD19,4~ACTB,1
      gene,T,17~CD3,9,0~CD19,0,8~ACTB,1,1 |
      foo,T,B~CD3,9,0~CD19,0,8~ACTB,1,1 | foo,1017~CD3,4.5~CD19,4~ACTB,1
      gene,5 min,10 min~CD3,9,0~CD19,0,8~ACTB,1,1 | gene,Na~CD3,4.5~CD19,4~ACTB,1
      T\tB~915\t9\t0~930\t0\t8~60\t1\t1 | s~60\t1~915\t4.5~930\t4
      T B~915 9 0~930 0 8~60 1 1 | s~60 1~915 4.5~930 4
      gene,T,B~,-,-~CD3,9,0~CD19,0,8~ACTB,1,1 |
      gene,T,B~,,~units,tpm,tpm~CD3,9,0~CD19,0,8~ACTB,1,1 |
      gene T B~---- - -~CD3 9 0~CD19 0 8~ACTB 1 1 |
      | '#1.2~3\t1~Name\tDescription\ts~CD3\tT marker\t4.5~CD19\tna\t4~ACTB\tna\t1'
      | '#1.3~3\t1\t1\t1~id\tlength\ts~age\tna\t52~CD3\t7\t4.5~CD19\t8\t4~ACTB\t9\t1'
      | '!Series_title\t"Blood"~!Sample_id\t7~!table_begin~"ID_REF"\t"GSM1"~"CD3"\t4.5~"CD19"\t4~"ACTB"\t1~!table_end'
      """)
  void labelsAreNeverFitted(String cone, String points) throws IOException {
    assertSound(cone, points);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      class,400.5,410.5,420.5~soil,9,0,1~leaf,0,8,1 | pixel,420.5,410.5,400.5~p,1,4,4.5
      foo,400.5,410.5,420.5~soil,9,0,1~leaf,0,8,1   | foo,420.5,410.5,400.5~p,1,4,4.5
      '# Fe,Ca,Si~9,0,1~0,8,1'                      | '# Ca,Fe,Si~4,4.5,1'
      Fe,Ca,Si~9,0,1~0,8,1                          | '# Ca Fe Si~4 4.5 1'
      Fe,Ca,Si~ppm,ppm,%~9,0,1~0,8,1                | Ca,Fe,Si~ppm,ppm,%~4,4.5,1
      Fe,Ca,Si~low,mid,high~9,0,1~0,8,1             | Ca,Fe,Si~4,4.5,1
      Fe,Ca,Si~XRF,XRF,ICP~9,0,1~0,8,1              | Ca,Fe,Si~XRF,XRF,ICP~4,4.5,1
      sample,Fe,Ca,Si~1,9,0,1~2,0,8,1               | sample,Ca,Fe,Si~17,4,4.5,1
      source,site,Fe,Ca,Si~a,north,9,0,1~b,north,0,8,1 | Ca,Fe,Si,date~4,4.5,1,2020-05-04
      """)
  void norAreTheyWhereVectorsAreRows(String cone, String points) throws IOException {
    options = options.withVectorsInRows(true);
    assertSound(cone, points);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1,0~2,1~3,5                     | 1,7~2,8~3,9       | 2 | --row-labels
      1,0~2,1~3,5                     | 3,7~2,8~1,9       | 2 | --row-labels
      time,one~0,1~1,1~2,1            | 1~2~4             | 2 | --row-labels
      0,1~1.0,0.0~0.0,1.0             | 0~2.0~3.0         | 2 | --header
      a,b~1,0~2,-1.23e34              | 1~2               | 2 | --no-data=-1.23e34
      a,b~1,0~2,1                     | 1~-9999           | 2 | --no-data=-9999
      g,gc,a~x,0.4,1~y,0.6,2          | g,gc,s~x,0.4,3~y,0.6,5 | 2 | --skip-generators
      food,energy,fat~rye,1,4~oat,2,7~nut,5,3 | 1~2~4 | 2 | --skip-generators
      nm,wavenumber,a~400,25,1~500,20,0~625,16,2 | 1~2~4 | 2 | --skip-generators
      nm,a,nm,b~400,9,405,0~410,0,415,8~420,1,425,1 | 1~2~4 | 2 | --resample
      nm,a,nm.1,b~400,9,400,0~410,0,410,8~420,1,420,1 | 1~2~4 | 3 | --skip-generators
      V1,V2~0.3,1~0.1,2~0.7,3         | V1,V2~0.5,1~0.9,2~0.2,4 | 2 |
      a,b~0.3,1~0.1,2~0.7,3           | a,b~0.5,1~0.9,2~0.2,4 | 2 |
      '# made today~0.3 1~0.1 2~0.7 3' | '# made before~5 1~9 2~2 4' | 2 |
      """)
  void aHintLeavesTheNumbersAsData(String cone, String points, int generators, String option)
      throws IOException {
    assertThat(read(cone, points).generators().size()).isEqualTo(generators);
    if (option == null) {
      assertThat(warnings).isEmpty();
    } else {
      assertThat(warnings).singleElement().asString().contains(option);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Length          | 801   | 351  | 81    | true
      EffectiveLength | 801.5 | 0    | 81.25 | true
      Gene start (bp) | 100   | 5000 | 70    | true
      txEnd           | 900   | 5350 | 150   | true
      Chr             | 11    | 16   | 7     | true
      GC              | 0.41  | 0.55 | 0.9   | true
      pct_gc          | 41    | 55.5 | 62    | true
      GC              | 0     | 310  | 2.5   | false
      End             | 0.5   | 3    | 2.5   | false
      GC B cells      | 0.41  | 0.55 | 0.6   | false
      End member      | 1     | 2    | 3     | false
      start_1         | 1     | 2    | 3     | false
      Sepal.Length    | 5.1   | 4.9  | 4.7   | false
      """)
  void anAnnotationInOneFileIsWarnedOf(String name, String a, String b, String c, boolean warns)
      throws IOException {
    String table = "gene,x,%s~CD3,4.5,%s~CD19,4,%s~ACTB,1,%s".formatted(name, a, b, c);
    assertThat(read(table, null).generators().names()).containsExactly("x", name);
    assertThat(read(null, table).points().names()).containsExactly("x", name);
    assertThat(warnings).hasSize(warns ? 2 : 0);
    if (warns) {
      assertThat(warnings.get(0)).contains("cone.txt", name, "--skip-generators");
      assertThat(warnings.get(1)).contains("points.txt", name, "--skip-points");
    }
  }

  @Test
  void annotationsShareOneWarningUntilTheyAreSkippedOrChosen() throws IOException {
    String counts =
        "Geneid,Chr,Start,End,Length,s~CD3,chr11,1,90,90,4.5~CD19,chr16,5,9,5,4~ACTB,chr7,2,8,7,1";
    read(null, counts);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("\"Start\", \"End\", \"Length\" are read as points", "--skip-points");
    warnings.clear();
    ReadOptions plain = options;
    options = plain.withPoints(List.of(), List.of("Start,End,Length"));
    assertSound(null, counts);
    options = plain.withPoints(List.of("Start,End"), List.of());
    read(null, counts);
    options = plain.withRowLabelsDetected(false);
    read(null, counts);
    options = plain;
    read("Length,Width~3,1~1,2~7,3", "1~2~4");
    assertThat(warnings).isEmpty();
  }

  @Test
  void aCommentThatHeadsTheLabelsNamesTheColumns() throws IOException {
    assertThat(read("# " + GENES, null).generators().names()).containsExactly("T", "B");
    assertThat(read("# " + GENES.replace("gene", "by Ann"), null).generators().names()).isEmpty();
    assertThat(read("# " + GENES.replace(',', ' '), null).generators().names()).isEmpty();
    assertThat(warnings).isEmpty();
  }

  @Test
  void aColumnCanBeDeclaredData() throws IOException {
    options = options.withRowLabelsDetected(false);
    assertThat(
            read("nm,id,a~400,1,9~410,2,0~420,3,1", "nm,s~400,1~410,4~420,5").generators().names())
        .containsExactly("nm", "id", "a");
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      | gene,s~Cd3,4.5~Cd19,4~Actb,1        | 3 differ only in letter case
      | gene,s~E1,4.5~E2,4~E3,1             | it has "E1", and the other "CD3"
      | id,CD3,CD19,ACTB~s,4.5,4,1~t,9,8,2  | --transpose points
      cell,CD3,CD19,ACTB~T,9,0,1~B,0,8,1 |  | --transpose cone
      | foo,17~CD3,4.5~CD19,4~ACTB,1        | --header
      1,2~3,4~5,6 | 1,2,3~4,5,6~7,8,9~1,1,1 | --transpose points
      nm,a~400,1~410,2~420,0 | nm,s~405,1~415,2~425,3 | from 405 to 425 nm and the other from 400 to 420 nm, and --resample
      400,1~410,2~420,0~430,1 | 405,1~415,2~425,3 | --resample
      ,nm,a~0,400,1~1,410,2~2,420,0 | ,wavelength,s~0,405,1~1,415,2~2,425,3 | --resample
      ,gene,T~0,CD3,9~1,CD19,0 | ,gene,s~0,CD3,1~1,XIST,2 | it lacks "CD19"
      ,gene,T~0,CD3,9~1,CD19,0 | ,id,s~0,Cd19,1~1,Cd3,2 | letter case
      gene,T~CD3,9~,~CD19,~ACTB,1 | | line 4: column 2: the cell is empty
      """)
  void aRefusalNamesItsCause(String cone, String points, String cause) {
    assertThatThrownBy(() -> read(cone, points)).hasMessageContaining(cause);
  }

  @Test
  void theRemediesWork() throws IOException {
    options =
        options
            .withCaseIgnored(true)
            .withPointsInRows(true)
            .withPoints(List.of("s*"), List.of("s2"));
    assertSound(null, "id,Cd19,Cd3,Actb~t,1,NA,1~s1,4,4.5,1~s2,9,8,2");
    options = options.withGenerators(List.of("B, T", "a,b"), List.of());
    assertThat(read("gene,T,x,\"a,b\",B~CD3,9,1,1,0", "id,CD3~s1,1~s2,1").generators().names())
        .containsExactly("T", "a,b", "B");
    assertThatThrownBy(() -> read(null, "id,CD3~s1,1~s2,1"))
        .hasMessageContainingAll("no generator \"a\"", "T, B");
  }

  @Test
  void onlyTheRowsInUseMustBeSound() throws IOException {
    options = options.withCommonRows(true);
    assertSound(null, "gene,s~Y_RNA,3~CD3,4.5~XIST,NA~,7~CD19,4~Y_RNA,-inf~ACTB,1");
    assertThatThrownBy(() -> read(null, SAMPLE.replace("4.5", "NA")))
        .hasMessageContainingAll("row \"CD3\", column \"s\"", "--missing skip");
    assertThatThrownBy(() -> read(null, SAMPLE + "~CD3,1"))
        .hasMessageContaining("\"CD3\" is repeated");
    warnings.clear();
    read(null, "gene,s~CD3,1~X,2");
    assertThat(warnings).last().asString().contains("only 1 of 3 rows are left for 2 generators");
  }

  @Test
  void aGapInTheConeDropsItsRowAndOneInAPointIsNaN() throws IOException {
    options = options.withNoData(-1.23e34);
    ConeProblem problem =
        read(GENES + "~X,-1.23000002e34,2~Y,1,", "gene,s~CD3,4.5~CD19,NA~ACTB,1~X,7~Y,1");
    assertThat(problem.generators().toArrays()).isDeepEqualTo(CONE);
    assertThat(problem.points().toArrays()[0]).containsExactly(4.5, Double.NaN, 1);
    assertThat(problem.rowsLeftOut()).isEqualTo(2);
    assertThat(problem.description())
        .contains(
            "2 named generators of 5 rows (labels in \"gene\")",
            "3 rows matched by label",
            "2 missing in the generators");
    assertThatThrownBy(() -> read(null, SAMPLE.replace("4.5", "inf")))
        .hasMessageContaining("Infinity");
    assertThatThrownBy(() -> read("a,b~1,NA~2,NA", "1~2")).hasMessageContaining("generator \"b\"");
  }

  @Test
  void generatorsAreInterpolatedWithinTheirRange() throws IOException {
    options = options.withResampling(true).withMissingSkipped(true);
    ConeProblem problem =
        read("um,a,b~0.43,0,1~0.42,NA,3~0.41,2,1~0.40,1,0", "nm,s~395,7~402.5,1~410,2~415,3~430,4");
    assertThat(problem.generators().toArrays())
        .isDeepEqualTo(new double[][] {{1.25, 2, 0}, {0.25, 1, 1}});
    assertThat(problem.points().labels()).containsExactly("402.5", "410", "430");
    assertThatThrownBy(() -> read("0.4,1~0.5,2", "400,1~500,2"))
        .hasMessageContainingAll("from 0.4 to 0.5", "one unit");
    assertThatThrownBy(() -> read(null, null)).hasMessageContaining("labelled by numbers");
  }

  @Test
  void theAxisIsNeverAnIndexOrData() throws IOException {
    options = options.withResampling(true);
    String points = file("mix.csv", lines(",nm,s~0,405,1~1,415,2~2,420,3", ""));
    String library = Files.createDirectory(folder.resolve("library")).toString();
    String indexed = file("library/a.csv", lines(",nm,a~0,400,1~1,410,3~2,420,4", ""));
    file("library/b.csv", lines("pixel,nm,raw,b~1,400,0,5~2,410,2,5~3,420,6,5", ""));
    file("library/c.txt", lines("X Units: Wavelength (microns)~Y Units: %~~0.42\t1~0.40\t5", ""));
    assertThat(ConeProblem.read(indexed, points, options).generators().toArrays())
        .isDeepEqualTo(new double[][] {{2, 3.5, 4}});
    assertThat(ConeProblem.read(library, points, options).generators().toArrays())
        .isDeepEqualTo(new double[][] {{2, 3.5, 4}, {1, 4, 6}, {4, 2, 1}});
    ReadOptions fourth = options.withGenerators(List.of("b"), List.of()).withValueColumn("4");
    assertThat(ConeProblem.read(library, points, fourth).generators().toArrays()[0])
        .containsExactly(5, 5, 5);
    assertThat(warnings).isEmpty();
    read("3,1~9,2~1,3~8,4~2,5", "2,1~3,1~4,1");
    assertThat(warnings).singleElement().asString().contains("cone.txt", "neither rise nor fall");
  }

  @Test
  void aTableThatBiconeWroteKeepsAColumnThatIsNamedLikeAScale() throws IOException {
    StringBuilder written = new StringBuilder("\"\",\"energy\",\"b\"");
    for (int i = 0; i < 9; i++) {
      written.append("~\"g%d\",%d.5,%d.0".formatted(i, i, i * 7 % 5));
    }
    ConeProblem problem = read(written.toString(), written.toString());
    assertThat(problem.generators().names()).containsExactly("energy", "b");
    assertThat(problem.points().names()).containsExactly("energy", "b");
  }

  @Test
  void aFolderHasAGeneratorInEachFile() throws IOException {
    String library = Files.createDirectory(folder.resolve("library")).toString();
    file("library/a.txt", "# x raw norm\n400 5 1\n420 5 3\n");
    file("library/b 1.5.csv", "x,norm,raw\n390,0,5\n410,2,5\n430,2,5\n");
    file("library/README", "Two spectra.");
    String points = file("library/mix.txt", "395 1\n405 2\n420 3\n");
    assertThatThrownBy(() -> ConeProblem.read(library, points, options))
        .hasMessageContaining("--resample");
    options = options.withResampling(true).withValueColumn("norm");
    ConeProblem problem = ConeProblem.read(library, points, options);
    assertThat(problem.generators().names()).containsExactly("a", "b 1.5");
    assertThat(problem.generators().toArrays()).isDeepEqualTo(new double[][] {{1.5, 3}, {1.5, 2}});
    assertThatThrownBy(() -> ConeProblem.read(library, points, options.withValueColumn("4")))
        .hasMessageContainingAll("a.txt", "2 to 3");
  }

  @Test
  void boundsAndWeightsAreMatchedByLabel() throws IOException {
    ConeProblem problem = read(null, "gene,s,t~ACTB,1,2~CD3,4,5~CD19,7,8");
    for (String bounds :
        List.of("B,inf~T,0.5", "B,T~Inf,0.5", "0.5~inf", "0.5,inf", "cell,most~NK,1~B,inf~T,0.5")) {
      assertThat(problem.readBounds(file("b", lines(bounds, ""))))
          .containsExactly(0.5, Double.POSITIVE_INFINITY);
    }
    assertThat(problem.readBounds(file("b", "-inf\n-inf\n")))
        .containsOnly(Double.NEGATIVE_INFINITY);
    assertThat(problem.readWeights(file("w", "3\n1\n2\n")))
        .isDeepEqualTo(new double[][] {{1, 2, 3}});
    assertThat(problem.readWeights(file("w", "g,t,s\nCD19,5,2\nCD3,4,1\nACTB,6,3\n")))
        .isDeepEqualTo(new double[][] {{1, 2, 3}, {4, 5, 6}});
    assertThat(problem.readWeights(file("w", "id,g,w\nE2,CD19,2\nE1,CD3,1\nE3,ACTB,3\n")))
        .isDeepEqualTo(new double[][] {{1, 2, 3}});
    assertThatThrownBy(() -> problem.readBounds(file("b", "1\n2\n3\n")))
        .hasMessageContaining("each of the 2 generators");
    assertThatThrownBy(() -> problem.readBounds(file("b", "T,1\nb,2\n")))
        .hasMessageContaining("generator \"B\"");
    assertThatThrownBy(() -> problem.readWeights(file("w", "1\n-2\n3\n")))
        .hasMessageContainingAll("row 2, column 1", "negative");
    assertThatThrownBy(() -> problem.readWeights(file("w", "1\n2\n")))
        .hasMessageContainingAll("2 rows", "has 3");
  }
}
