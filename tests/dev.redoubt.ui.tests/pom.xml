<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.redoubt</groupId>
    <artifactId>redoubt</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>

  <artifactId>dev.redoubt.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>
  <description>Tests in a real workbench. They need a display.</description>

  <properties>
    <second.target>workbench</second.target>
  </properties>

  <!-- For the order of the build, which "-am" takes from here alone. -->
  <dependencies>
    <dependency>
      <groupId>dev.redoubt</groupId><artifactId>dev.redoubt.feature</artifactId><version>${project.version}</version><type>pom</type>
    </dependency>
    <dependency>
      <groupId>dev.redoubt</groupId><artifactId>dev.redoubt.platform.feature</artifactId><version>${project.version}</version><type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-maven-plugin</artifactId><extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement>
                <type>eclipse-feature</type><id>dev.redoubt.feature</id><versionRange>0.0.0</versionRange>
              </requirement>
              <requirement>
                <type>eclipse-feature</type><id>dev.redoubt.platform.feature</id><versionRange>0.0.0</versionRange>
              </requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId><artifactId>tycho-surefire-plugin</artifactId><version>${tycho.version}</version>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <product>dev.redoubt.ui.product</product>
          <application>org.eclipse.ui.ide.workbench</application>
          <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
          <environmentVariables><XDG_CACHE_HOME>${project.build.directory}/cache</XDG_CACHE_HOME></environmentVariables>
          <trimStackTrace>false</trimStackTrace>
          <bundleStartLevel>
            <bundle><id>org.apache.felix.scr</id><level>2</level><autoStart>true</autoStart></bundle>
            <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
