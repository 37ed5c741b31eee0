<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.errata</groupId>
    <artifactId>errata-quarkus-tests</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>errata-quarkus-library</artifactId>
  <description>The shop with Errata, every extension that Errata knows, and endpoints that use them</description>

  <dependencies>
    <dependency>
      <groupId>dev.errata</groupId>
      <artifactId>errata-quarkus-shop</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>dev.errata</groupId>
      <artifactId>errata-quarkus</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-narayana-jta</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-smallrye-openapi</artifactId>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-rest-client-jackson</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>dev.errata</groupId>
              <artifactId>errata-processor</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <groupId>io.quarkus</groupId>
        <artifactId>quarkus-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>switched-off</id>
            <goals>
              <goal>build</goal>
            </goals>
            <configuration>
              <systemProperties>
                <quarkus.package.output-directory>switched-off</quarkus.package.output-directory>
                <errata.openapi.enabled>false</errata.openapi.enabled>
                <errata.transactions.rollback-on-failure>false</errata.transactions.rollback-on-failure>
              </systemProperties>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
