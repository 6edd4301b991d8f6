<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>fecgen</groupId>
    <artifactId>fecgen-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>formal</artifactId>
  <description>Proves properties of generated cores with Yosys and ABC</description>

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
  </dependencies>
</project>
