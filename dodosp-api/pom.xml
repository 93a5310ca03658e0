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

  <properties>
    <!-- The property tests are many and independent. -->
    <forkCount>2</forkCount>
  </properties>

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

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <executions>
          <execution>
            <!-- What `init` writes: the examples, and a POM with this version in it. -->
            <id>templates</id>
            <phase>process-resources</phase>
            <goals>
              <goal>copy-resources</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}/io/github/dodosp/internal/run/start</outputDirectory>
              <resources>
                <resource>
                  <directory>src/main/templates</directory>
                  <filtering>true</filtering>
                </resource>
                <resource>
                  <directory>../examples/src/main/rosters</directory>
                  <targetPath>examples</targetPath>
                </resource>
                <resource>
                  <directory>../examples/yaml</directory>
                  <targetPath>examples</targetPath>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>io.github.dodosp</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
        <configuration>
          <doclint>all</doclint>
          <excludePackageNames>io.github.dodosp.internal.*</excludePackageNames>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- scripts/compatibility.sh builds the jar of an earlier commit, and names it here. -->
      <id>compatibility</id>
      <activation>
        <property>
          <name>baseline.jar</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <configuration>
              <oldVersion>
                <file>
                  <path>${baseline.jar}</path>
                </file>
              </oldVersion>
              <parameter>
                <excludes>
                  <exclude>io.github.dodosp.internal</exclude>
                </excludes>
                <onlyModified>true</onlyModified>
                <ignoreMissingOldVersion>false</ignoreMissingOldVersion>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
              </parameter>
            </configuration>
            <executions>
              <execution>
                <phase>verify</phase>
                <goals>
                  <goal>cmp</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
