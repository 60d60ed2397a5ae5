<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.redoubt</groupId>
    <artifactId>tests</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>dev.redoubt.compatibility.tests</artifactId>
  <description>Checks that programs written against a release, and files stored with it, keep working.</description>

  <dependencies>
    <dependency><groupId>dev.redoubt</groupId><artifactId>dev.redoubt.cli</artifactId><version>${project.version}</version></dependency>
  </dependencies>
</project>
