<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.redoubt</groupId>
    <artifactId>bundles</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>dev.redoubt.ui</artifactId>
  <packaging>eclipse-plugin</packaging>

  <properties>
    <second.target>workbench</second.target>
  </properties>

  <!-- For the order of the build, which "-am" takes from here alone. -->
  <dependencies>
    <dependency>
      <groupId>dev.redoubt</groupId><artifactId>dev.redoubt.driver</artifactId><version>${project.version}</version><type>pom</type>
    </dependency>
    <dependency>
      <groupId>dev.redoubt</groupId><artifactId>dev.redoubt.dsl.ide</artifactId><version>${project.version}</version><type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>${root.directory}/examples</directory><targetPath>examples</targetPath>
        <excludes><exclude>library/**</exclude></excludes>
      </resource>
    </resources>
  </build>
</project>
