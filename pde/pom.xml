<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cbo4j</groupId>
    <artifactId>cbo4j-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>cbo4j-pde</artifactId>
  <name>cbo4j PDEs</name>
  <description>Elliptic equations by collocation and by the Deep Ritz method</description>
  <properties>
    <module.name>org.cbo4j.pde</module.name>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.cbo4j</groupId>
      <artifactId>cbo4j-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.cbo4j</groupId>
      <artifactId>cbo4j-nn</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
  </dependencies>
</project>
