<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.redoubt</groupId>
    <artifactId>redoubt</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>tests</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>dev.redoubt.core.tests</module>
    <module>dev.redoubt.fitting.tests</module>
    <module>dev.redoubt.scheduling.tests</module>
    <module>dev.redoubt.multiprocessor.tests</module>
    <module>dev.redoubt.reallocation.tests</module>
    <module>dev.redoubt.markov.tests</module>
    <module>dev.redoubt.stabilization.tests</module>
    <module>dev.redoubt.recovery.tests</module>
    <module>dev.redoubt.software.tests</module>
    <module>dev.redoubt.dsl.tests</module>
    <module>dev.redoubt.dsl.ide.tests</module>
    <module>dev.redoubt.exchange.tests</module>
    <module>dev.redoubt.report.tests</module>
    <module>dev.redoubt.cli.tests</module>
    <module>dev.redoubt.compatibility.tests</module>
    <module>dev.redoubt.design.tests</module>
    <module>dev.redoubt.ui.tests</module>
    <module>dev.redoubt.install.tests</module>
    <module>dev.redoubt.archive.tests</module>
    <module>../examples/library</module>
    <module>dev.redoubt.benchmarks</module>
  </modules>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId><artifactId>junit-bom</artifactId><version>5.14.0</version>
        <type>pom</type><scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId><artifactId>junit-platform-launcher</artifactId><scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.27.7</version><scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <testSourceDirectory>src</testSourceDirectory>
    <testResources><testResource><directory>resources</directory></testResource></testResources>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration><skipIfEmpty>true</skipIfEmpty></configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <failIfNoTests>true</failIfNoTests>
          <systemPropertyVariables>
            <redoubt.root>${root.directory}</redoubt.root>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Downloads Spark and starts a cluster. See docs/reference/clusters.md. -->
    <profile>
      <id>spark</id>
      <modules><module>dev.redoubt.spark.tests</module></modules>
    </profile>
  </profiles>
</project>
