<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- benchmarks/run fetches the jars of this service, to measure the failure map on them. It is never built. -->
  <groupId>dev.errata</groupId>
  <artifactId>errata-benchmarks-flowable</artifactId>
  <version>0</version>
  <packaging>pom</packaging>

  <dependencies>
    <dependency>
      <groupId>org.flowable</groupId>
      <artifactId>flowable-rest</artifactId>
      <version>7.1.0</version>
    </dependency>
  </dependencies>
</project>
