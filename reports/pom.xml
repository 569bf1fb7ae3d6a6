<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.etcslog</groupId>
    <artifactId>etcslog</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>etcslog-reports</artifactId>
  <description>An evaluation to documents</description>

  <dependencies>
    <dependency>
      <groupId>org.etcslog</groupId>
      <artifactId>etcslog-dmi</artifactId>
    </dependency>
    <dependency>
      <groupId>org.etcslog</groupId>
      <artifactId>etcslog-analyzer</artifactId>
    </dependency>
    <dependency>
      <groupId>gg.jte</groupId>
      <artifactId>jte-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.openhtmltopdf</groupId>
      <artifactId>openhtmltopdf-pdfbox</artifactId>
      <version>${openhtmltopdf.version}</version>
    </dependency>
    <dependency>
      <!-- Only for its DejaVu font files: the standard PDF fonts lack Polish letters. -->
      <groupId>net.sf.jasperreports</groupId>
      <artifactId>jasperreports-fonts</artifactId>
      <version>7.1.1</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <version>1.6.30</version>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>gg.jte</groupId>
        <artifactId>jte-maven-plugin</artifactId>
        <configuration>
          <packageName>org.etcslog.reports.internal</packageName>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
