<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.example</groupId>
    <artifactId>shared-folder</artifactId>
    <version>1</version>
  </parent>
  <artifactId>north</artifactId>
  <packaging>pom</packaging>

  <properties>
    <dodosp.outputDirectory>${project.basedir}/../site</dodosp.outputDirectory>
  </properties>
</project>
