package dev.bicone.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each export holds the spectrum 2.5, 5, -3, 1 at 400.5, 410.5, 420.5 and 430.5 nm. A ~ ends a
 * line.
 */
class InstrumentExportsTest extends Workspace {
  private static final double[] SPECTRUM = {2.5, 5, -3, 1};
  private static final String TABBED = "400.5\t2.5~410.5\t5~420.5\t-3~430.5\t1~";
  private static final String COMMAS = "400.5,2.5~410.5,5~420.5,-3~430.5,1~";
  private static final String SPACED =
      " 400.5  2.5  0.0~ 410.5  5  0.0~ 420.5  -3  0.0~ 430.5  1  0.0~";
  private static final String JCAMP =
      "##TITLE= sample~##JCAMP-DX= 4.24 $$ made up~##FIRSTX= 400.5~##LASTX= 430.5~##NPOINTS= 4~";

  static Stream<String> exports() {
    return Stream.of(
        "SpectraSuite Data File~++++++++~Date: Mon May 4 10:00:00 CEST 2020~Integration Time (usec): 60000 (USB4F1)~Boxcar Smoothing: 5 (USB4F1)~Number of Pixels: 4~>>>>>Begin Processed Spectral Data<<<<<~"
            + TABBED
            + ">>>>>End Processed Spectral Data<<<<<",
        "Data from x.txt Node~~Integration Time (sec): 1,000000E-1~Scans to average: 3~>>>>>Begin Spectral Data<<<<<~"
            + TABBED.replace('.', ','),
        "1305084U1-leaf\0\0\0\0\0\0~Integration time: 100,00 ms~Average: 20 scans~Wave   ;Sample ;Dark~[nm]   ;[counts] ;[counts]~~ 400,5; 2,5;0~ 410,5; 5;0~ 420,5;-3;0~ 430,5;1;0",
        "Library 6a~Smith and others 2007, Series 231.~~line 15 title~line 17 to end:  3-columns of data:~(  -1.23e34  indicates a deleted number)~-------~Grass GDS91 W1R1Ba AREF~copy of lib05a r 11208~"
            + SPACED,
        "TITLE\t~DATA TYPE\tINFRARED SPECTRUM~DELTAX\t10~FIRSTX\t400.5~NPOINTS\t4~XYDATA~"
            + TABBED
            + "~##### Extended Information~[Comments]~Sample name\t~Scan speed\t100~Light source\tD2",
        "Leaf 1,,~Wavelength (nm),Abs,~400.5,2.5,~410.5,5,~420.5,-3,~430.5,1,~~Leaf 1~Collection Time: 5/4/2020 10:00~Scan Rate (nm/min)  600.000~Start (nm),800",
        "\"leaf.spc - RawData\"~\"Wavelength nm.\",\"Abs.\"~" + COMMAS,
        "# Athena data file~# .  E0=11871.000  Eshift=0.000~#------~#  energy norm bkg~" + SPACED,
        "##NAMES=Quartz~##RRUFFID=R040031~##LOCALITY=Linopolis, Brazil~400.5, 2.5~410.5, 5~420.5, -3~430.5, 1~##END=~~",
        "[GITData]~;* Test types: 3, 7~TestType=3~[Parameters]~Tau=0.054~[Data]~X\tReal~" + TABBED,
        "PE IR SPECTRUM ASCII PEDS 1.60~ -1~leaf.sp~20/05/04~400.5~~0~0~ 4.0~#HDR~-1~-1~#GR~CM-1~A~1.0~0.0~400.5~10~4~8~#DATA~"
            + TABBED,
        "Name: Leaf~Type: vegetation~First X Value: 400.5~Number of X Values: 4~Additional Information: none~~"
            + TABBED,
        "/*** Spectra Vista SIG Data ***/~name= leaf.sig~integration= 60.0, 30.0, 10.0~temp= 25.1, 8.2~data= ~"
            + SPACED,
        "Comment: ~Version: 2.2~Temperature (C): 26.14,8.47,-5.77~Channels: 4~Columns [2]:~Data:~Wvl\tReflect. %~"
            + TABBED,
        "Pixels,4~Gain,1.5~Exposure,100~~" + COMMAS,
        "Pixels\t4~Gain\t1.5~Exposure\t100~" + TABBED,
        "Sample 7~4~" + TABBED,
        "x axis,signal~nm,counts~" + COMMAS + "END",
        "nm,value,flag~400.5,2.5,ok~410.5,5,ok~420.5,-3,low~430.5,1,",
        "400,5, 2,5~410,5, 5,0~420,5, -3,0~430,5, 1,0",
        JCAMP + "##XYPOINTS= (XY..XY)~400,5, 2,5~410,5, 5,0~420,5, -3~430,5, 1,0~##END=",
        JCAMP + "##PEAK TABLE= (XY..XY)~400.5,2.5 410.5,5; 420.5,-3~430.5, 1~##END=",
        JCAMP + "##YFACTOR= 0.5~##XYDATA= (X++(Y..Y))~400.5 5 10-6~430.5 2.0E+00~##END=",
        JCAMP + "##YFACTOR= 0.5~##XYDATA= (X++(Y..Y))~400EN~410A0j6Q~430B~##END=",
        "$$ exported~##YFACTOR= 0.5~"
            + JCAMP
            + "##XYDATA= (X++(Y..Y))~400.5 5 10~420.5 -6 2~##END=",
        "##TITLE= all~##BLOCKS= 2~"
            + JCAMP
            + COMMAS
            + "##END=~##TITLE= dark~400.5, 0~##END=~##END=");
  }

  @ParameterizedTest
  @MethodSource("exports")
  void anExportGivesItsSpectrum(String export) throws IOException {
    String cone = file("cone.csv", "nm,g\n400.5,1\n410.5,1\n420.5,1\n430.5,1\n");
    String points = file("export.txt", export.replace("~", "\r\n"));
    for (ReadOptions told :
        List.of(options, options.withRowLabels(true), options.withResampling(true))) {
      assertThat(ConeProblem.read(cone, points, told).points().toArrays()[0])
          .containsExactly(SPECTRUM);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Leaf,,Soil,,~Wavelength (nm),Abs,Wavelength (nm),Abs,~420,0,420,5,~410,1,410,2,~400,3,400,4, | Leaf Soil
      101,,102,,~Wavelength (nm),Abs,Wavelength (nm),Abs,~420,0,420,5,~410,1,410,2,~400,3,400,4, | 101 102
      Leaf,,~Wavelength (nm),%T,~420,0,~410,1,~400,3, | Leaf
      Monday,~Wavelength (nm),Abs~420,0~410,1~400,3 | Abs
      Monday,,Ann,~nm,Leaf,nm,Soil~420,0,420,5~410,1,410,2~400,3,400,4 | Leaf Soil
      """)
  void aSpectrumIsCalledByTheNameAboveItsAxis(String export, String names) throws IOException {
    String cone = file("cone.csv", "nm,g\n400,1\n410,1\n420,1\n");
    Matrix points =
        ConeProblem.read(cone, file("cary.csv", export.replace('~', '\n')), options).points();
    assertThat(points.names()).containsExactly(names.split(" "));
    assertThat(points.toArrays()[0]).containsExactly(3, 1, 0);
    assertThat(warnings).isEmpty();
  }

  @Test
  void jcampRepeatsValuesAndDifferences() throws IOException {
    String runs = "##TITLE=t~##FIRSTX=1~##LASTX=7~##XYDATA=(X++(Y..Y))~1AUKT%~6Ek~7C~##END=";
    Matrix spectrum = matrix(runs.replace('~', '\n'));
    assertThat(spectrum.toArrays()[0]).containsExactly(1, 1, 1, 3, 5, 5, 3);
    assertThat(spectrum.labels()).containsExactly("1", "2", "3", "4", "5", "6", "7");
    refusedMatrix(runs.replace("6E", "6F").replace('~', '\n')).hasMessageContaining("check value");
    refusedMatrix(runs.replace("U", "s99999999999").replace('~', '\n'))
        .hasMessageContaining("memory");
    refusedMatrix(runs.replace("##END=", "").replace('~', '\n')).hasMessageContaining("cut short");
  }

  @Test
  void jcampBlocksAreNeverStacked() throws IOException {
    String blocks =
        file(
            "two.jdx",
            (JCAMP + COMMAS + "##END=~##TITLE= dark~400, 0.1~##END=").replace('~', '\n'));
    assertThat(Matrix.read(blocks, options).names()).containsExactly("sample");
    assertThat(warnings).singleElement().asString().contains("JCAMP", "2 spectra", "dark");
    assertThat(Matrix.read(blocks + ":dark", options).toArrays())
        .isDeepEqualTo(new double[][] {{0.1}});
    assertThat(Matrix.read(blocks + ":2", options).names()).containsExactly("dark");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1,2~3,4~Dark~1,0~3,0~5,0     | line 3: "Dark" is not a row of the table; more numbers follow on line 4
      1,2~3,4~5,6~x,y~1,0          | line 4: "x" is not a row of the table; more numbers follow on line 5
      g,s~a,1~b,<0.01~c,2~d,3      | line 3: column 2: "<0.01" is not a number
      g,s~a,1~b,bad~c,2~d,3        | line 3: column 2: "bad" is not a number
      g,s,t~a,1,2~b,3;4,5~c,6,7    | line 3: column 2: "3;4" is not a number
      1,2~3,4~5,6~Mean,4~1,0       | line 4: "Mean" is not a row of the table; more numbers follow on line 5
      g,s~a,1~b,2~c,bad            | line 4: column 2: "bad" is not a number
      Al,<0.01~Fe,4.5~Ca,4         | line 1: column 2: "<0.01" is not a number
      g,s,t~a,n.d.,1~b,n.d.,2      | line 2: column 2: "n.d." is not a number
      g,s~a,NA~b,2                 | line 2: column 2: "NA" is not a finite number; --missing skip
      g,s~a,~b,2                   | line 2: column 2: the cell is empty
      g,s,t~a,1,0.5\u00b10.1~b,2,0.7\u00b10.2 | line 2: column 3
      g;s;t~a;1;1'200~b;2;3'400    | line 2: column 3: "1'200" is not a number
      ,7,8~400,1,2~410,3,4         | --header takes this one as names
      x,y~5~1,2~3,4                | line 3: this row has 2 cells
      """)
  void noRowIsDroppedInSilence(String content, String message) {
    refusedMatrix(content.replace('~', '\n')).hasMessageContaining(message);
  }

  @Test
  void whatIsLeftOutBesideTheTableIsWarnedOf() throws IOException {
    assertThat(matrix("1,2\n3,4\n5,6\n7,8\nsigned by Ann\n").dimension()).isEqualTo(4);
    assertThat(matrix("1,2\n3,4\n5,6\na,b,c\n1,2,3\n4,5,6\n7,8,9\n").size()).isEqualTo(3);
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("line 5", "ends above");
    assertThat(warnings.get(1)).contains("line 1", "left out");
  }

  @Test
  void aRowOfMeansEndsATableOfNumbersButIsDataAmongLabels() throws IOException {
    assertThat(matrix("a,b\n1,2\n5,4\n3,9\nMean,5\nSD,3\n").toArrays())
        .isDeepEqualTo(new double[][] {{1, 5, 3}, {2, 4, 9}});
    assertThat(matrix("g,s\na,1\nb,3\nMean,2\n").labels()).containsExactly("a", "b", "Mean");
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).contains("line 5", "\"Mean\"", "ends above");
    assertThat(warnings.get(1)).contains("\"Mean\", is read as data");
  }

  @Test
  void aFootnoteInQuotesEndsATableOfNumbers() throws IOException {
    assertThat(matrix("a,b\n1,2\n3,4\n\"Ann, May\",\n").dimension()).isEqualTo(2);
    assertThat(warnings).singleElement().asString().contains("line 4", "ends above");
  }

  @Test
  void sampleNumbersBesideAnEmptyCornerAreAHeader() throws IOException {
    String table = ",7,9\n40,1,2\n41,3,4\n42,0,1\n43,5,1\n44,2,2\n45,0,3\n46,1,1\n47,4,0\n";
    assertThat(matrix(table).names()).containsExactly("7", "9");
    assertThat(warnings).singleElement().asString().contains("taken as the header");
    options = options.withMissingSkipped(true);
    assertThat(matrix(table).dimension()).isEqualTo(9);
    assertThat(warnings).last().asString().contains("--header");
  }

  @Test
  void numbersThatAreSavedAsTextCanBeDeclaredData() throws IOException {
    String table = "a,b\n\"0.5\",1\n\"0.9\",2\n\"0.2\",3\n";
    assertThat(matrix(table).size()).isEqualTo(1);
    assertThat(warnings).singleElement().asString().contains("--no-row-labels");
    options = options.withRowLabelsDetected(false);
    assertThat(matrix(table).toArrays()[0]).containsExactly(0.5, 0.9, 0.2);
  }

  @Test
  void hundredsOfSettingsDoNotPassForTheTable() throws IOException {
    Matrix matrix = matrix("Setting\t1\n".repeat(400) + "Data\n" + "400.5,2\n".repeat(300));
    assertThat(matrix.toArrays()).hasDimensions(2, 300);
  }
}
