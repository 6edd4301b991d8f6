<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>fecgen</groupId>
    <artifactId>fecgen-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>sim</artifactId>
  <description>Runs generated cores in Verilator against the model</description>

  <dependencies>
    <dependency>
      <groupId>fecgen</groupId>
      <artifactId>hdlgen</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>fecgen</groupId>
      <artifactId>tools</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>fecgen</groupId>
      <artifactId>formal</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
