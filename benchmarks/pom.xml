<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.bicone</groupId>
    <artifactId>bicone-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>bicone-benchmarks</artifactId>
  <description>Benchmarks beside the peers. Not shipped.</description>

  <properties>
    <module.name>dev.bicone.benchmarks</module.name>
    <jmh.version>1.37</jmh.version>
    <maven.install.skip>true</maven.install.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.bicone</groupId>
      <artifactId>bicone-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.bicone</groupId>
      <artifactId>bicone-cli</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.bicone</groupId>
      <artifactId>bicone-formats</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.bicone</groupId>
      <artifactId>bicone-kernel-ejml</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.bicone</groupId>
      <artifactId>bicone-kernel-ojalgo</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.bicone</groupId>
      <artifactId>bicone-kernel-nd4j</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
    <dependency>
      <groupId>org.scalanlp</groupId>
      <artifactId>breeze_2.13</artifactId>
      <version>2.1.0</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>${jmh.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <outputFile>${project.build.directory}/classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The paper's experiments. -Dpaper.parts=figures, partitioners or speed runs one part of them. -->
    <profile>
      <id>paper</id>
      <properties>
        <paper.parts/>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>paper</id>
                <phase>compile</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <commandlineArgs>--add-exports java.base/jdk.internal.module=ALL-UNNAMED -XX:+UseSerialGC -Xmn128m -classpath %classpath dev.bicone.benchmarks.paper.Experiments ../docs/figures ${paper.parts}</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Linear programs beside their peers: a folder of MPS files, the cap in seconds, and a pattern of names. -->
    <profile>
      <id>lp</id>
      <properties>
        <lp.folder>.</lp.folder>
        <lp.cap>5</lp.cap>
        <lp.names>.*</lp.names>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <id>lp</id>
                <phase>compile</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <commandlineArgs>--add-exports java.base/jdk.internal.module=ALL-UNNAMED -classpath %classpath dev.bicone.benchmarks.lp.Comparison "${lp.folder}" ${lp.cap} "${lp.names}"</commandlineArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
