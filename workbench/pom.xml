<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.etcslog</groupId>
    <artifactId>etcslog</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>etcslog-workbench</artifactId>
  <description>The web layer, the timeline, and the page on which a test day is closed</description>

  <dependencies>
    <dependency>
      <groupId>org.etcslog</groupId>
      <artifactId>etcslog-reports</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
    </dependency>
  </dependencies>
</project>
