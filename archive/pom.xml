<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.etcslog</groupId>
    <artifactId>etcslog</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>etcslog-archive</artifactId>
  <description>Keeps runs, searches them and serves the search page</description>

  <dependencies>
    <dependency>
      <groupId>org.etcslog</groupId>
      <artifactId>etcslog-workbench</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.lucene</groupId>
      <artifactId>lucene-core</artifactId>
      <version>9.12.3</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>gg.jte</groupId>
      <artifactId>jte-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.etcslog</groupId>
      <artifactId>etcslog-samples</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>gg.jte</groupId>
        <artifactId>jte-maven-plugin</artifactId>
        <configuration>
          <packageName>org.etcslog.archive.internal</packageName>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
