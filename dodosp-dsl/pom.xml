<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.dodosp</groupId>
    <artifactId>dodosp-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>dodosp-dsl</artifactId>
  <name>dodosp dsl</name>
  <description>Reads specs into rosters whose rules know where they were written.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.dodosp</groupId>
      <artifactId>dodosp-engine</artifactId>
    </dependency>
  </dependencies>
</project>
