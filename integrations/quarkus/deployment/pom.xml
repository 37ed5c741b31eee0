<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.errata</groupId>
    <artifactId>errata-quarkus-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>errata-quarkus-deployment</artifactId>
  <name>Errata for Quarkus, build steps</name>
  <description>What Quarkus runs while it builds an application that has errata-quarkus</description>

  <dependencies>
    <dependency>
      <groupId>dev.errata</groupId>
      <artifactId>errata-quarkus</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.errata</groupId>
      <artifactId>errata-openapi</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-rest-deployment</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-smallrye-openapi-spi</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-rest-jackson</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-source-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
