<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.etcslog</groupId>
    <artifactId>etcslog</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>etcslog-samples</artifactId>
  <description>Scenarios as data, and the player that turns one into synthetic files</description>

  <dependencies>
    <dependency>
      <groupId>org.etcslog</groupId>
      <artifactId>etcslog-dmi</artifactId>
    </dependency>
    <dependency>
      <groupId>org.etcslog</groupId>
      <artifactId>etcslog-decoder</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>scenarios</directory>
        <targetPath>org/etcslog/samples/scenarios</targetPath>
      </resource>
    </resources>
  </build>
</project>
