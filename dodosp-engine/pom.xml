<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.dodosp</groupId>
    <artifactId>dodosp-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>dodosp-engine</artifactId>
  <name>dodosp engine</name>
  <description>The model, the checker, the solvers and their certificates.</description>

  <properties>
    <!-- The property tests are many and independent. -->
    <forkCount>2</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.choco-solver</groupId>
      <artifactId>choco-solver</artifactId>
      <version>6.0.2</version>
      <exclusions>
        <!-- Only automata and graph preprocessing need these; clauses and sums do not. -->
        <exclusion>
          <groupId>org.jgrapht</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>dk.brics.automaton</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      <!-- It only reports a model's footprint, and would pull in a version range and a snapshot repository. -->
        <exclusion>
          <groupId>org.ehcache</groupId>
          <artifactId>sizeof</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
