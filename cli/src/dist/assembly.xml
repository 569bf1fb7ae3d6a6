<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>dist</id>
  <formats>
    <format>zip</format>
  </formats>

  <files>
    <file>
      <source>../etcslog</source>
      <fileMode>0755</fileMode>
      <lineEnding>unix</lineEnding>
    </file>
    <file>
      <source>../etcslog.cmd</source>
      <lineEnding>dos</lineEnding>
    </file>
    <file>
      <source>../etcslog.options</source>
    </file>
    <file>
      <source>${project.build.directory}/etcslog.jar</source>
      <outputDirectory>lib</outputDirectory>
    </file>
    <file>
      <source>src/dist/licenses.md</source>
      <outputDirectory>licenses</outputDirectory>
      <destName>README.md</destName>
    </file>
    <file>
      <source>../reports/src/main/resources/org/etcslog/reports/result.schema.json</source>
      <outputDirectory>rules/schema</outputDirectory>
    </file>
  </files>

  <fileSets>
    <!-- Laid out as in the checkout, so that the links in the docs hold. -->
    <fileSet>
      <directory>..</directory>
      <outputDirectory/>
      <includes>
        <include>LICENSE</include>
        <include>*.md</include>
        <include>docs/**</include>
        <include>rules/packs/*</include>
        <include>rules/shared/*</include>
        <include>rules/causes/*</include>
        <include>rules/schema/*</include>
        <include>samples/profiles/*</include>
        <include>samples/runs/*</include>
        <include>samples/scenarios/*</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>${project.build.directory}/dist</directory>
      <outputDirectory/>
    </fileSet>
    <!-- Only the profile "runtime" names a folder that exists. -->
    <fileSet>
      <directory>${runtime.folder}</directory>
      <outputDirectory>runtime</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
  </fileSets>
</assembly>
