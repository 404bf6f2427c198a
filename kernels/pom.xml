<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ee4f</groupId>
    <artifactId>ee4f-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>ee4f-kernels</artifactId>
  <description>The model, diagrams, loop integrals, amplitudes and the Evaluator API</description>

  <dependencies>
    <dependency>
      <groupId>org.ee4f</groupId>
      <artifactId>ee4f-compute</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-numbers-fraction</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
