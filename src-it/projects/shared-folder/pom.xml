<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>shared-folder</artifactId>
  <version>1</version>
  <packaging>pom</packaging>

  <modules>
    <module>north</module>
    <module>south</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <groupId>io.github.dodosp</groupId>
        <artifactId>dodosp-maven-plugin</artifactId>
        <version>@project.version@</version>
        <executions>
          <execution>
            <goals>
              <goal>check</goal>
              <goal>generate</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
