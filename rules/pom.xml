<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.etcslog</groupId>
    <artifactId>etcslog</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>etcslog-rules</artifactId>
  <description>What is checked, as data: packs, the cause catalogue and their schemas</description>

  <build>
    <resources>
      <resource>
        <directory>.</directory>
        <includes>
          <include>packs/*</include>
          <include>shared/*</include>
          <include>causes/*</include>
          <include>schema/*</include>
        </includes>
        <targetPath>org/etcslog/rules</targetPath>
      </resource>
    </resources>
  </build>
</project>
