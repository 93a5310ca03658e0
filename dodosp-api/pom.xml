<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.dodosp</groupId>
    <artifactId>dodosp-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>dodosp-api</artifactId>
  <name>dodosp API</name>
  <description>The Java API, and all that the Maven plugin and the command line share.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.dodosp</groupId>
      <artifactId>dodosp-dsl</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.dodosp</groupId>
      <artifactId>dodosp-report</artifactId>
    </dependency>
  </dependencies>
</project>
