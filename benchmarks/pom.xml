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
  </dependencies>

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
