<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.dodosp</groupId>
    <artifactId>dodosp-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>dodosp-examples</artifactId>
  <name>dodosp examples</name>
  <description>Specs to start from, and a program that uses the API. The build writes the schedules to target/rosters.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.dodosp</groupId>
      <artifactId>dodosp-api</artifactId>
    </dependency>
  </dependencies>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.dodosp</groupId>
        <artifactId>dodosp-maven-plugin</artifactId>
        <version>${project.version}</version>
        <executions>
          <execution>
            <!-- Only because the plugin is made in this same build. Your project needs no phase. -->
            <phase>verify</phase>
            <goals>
              <goal>format</goal>
              <goal>generate</goal>
            </goals>
            <configuration>
              <check>true</check>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
