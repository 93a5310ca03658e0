<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.dodosp</groupId>
    <artifactId>dodosp-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>dodosp-it</artifactId>
  <packaging>pom</packaging>
  <name>dodosp integration tests</name>
  <description>Real Maven projects that use the plugin.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.dodosp</groupId>
      <artifactId>dodosp-maven-plugin</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <skipTests>false</skipTests>
    <invoker.skip>${skipTests}</invoker.skip>
    <invoker.mavenHome>${maven.home}</invoker.mavenHome>
    <invoker.javaHome>${java.home}</invoker.javaHome>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <version>3.10.1</version>
        <configuration>
          <projectsDirectory>projects</projectsDirectory>
          <cloneProjectsTo>${project.build.directory}/projects</cloneProjectsTo>
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <postBuildHookScript>verify</postBuildHookScript>
          <scriptVariables>
            <tutorial>${project.basedir}/../docs/tutorial.md</tutorial>
            <mavenHome>${invoker.mavenHome}</mavenHome>
            <javaHome>${invoker.javaHome}</javaHome>
          </scriptVariables>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <goals>
            <goal>verify</goal>
          </goals>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
