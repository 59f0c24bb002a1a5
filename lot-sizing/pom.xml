<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.lotwise</groupId>
    <artifactId>lotwise</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>lotwise-lot-sizing</artifactId>
  <description>Formulations, searches and deterministic planners.</description>

  <dependencies>
    <dependency>
      <groupId>dev.lotwise</groupId>
      <artifactId>lotwise-model</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>
</project>
