<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>pqrst</groupId>
    <artifactId>pqrst-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>pqrst</artifactId>
  <description>The one dependency of a program that uses pqrst: readers, classical methods and the shipped networks</description>

  <dependencies>
    <dependency>
      <groupId>pqrst</groupId>
      <artifactId>pqrst-core</artifactId>
    </dependency>
    <dependency>
      <groupId>pqrst</groupId>
      <artifactId>pqrst-datasets</artifactId>
    </dependency>
    <dependency>
      <groupId>pqrst</groupId>
      <artifactId>pqrst-baselines</artifactId>
    </dependency>
    <dependency>
      <groupId>pqrst</groupId>
      <artifactId>pqrst-infer</artifactId>
    </dependency>
  </dependencies>
</project>
