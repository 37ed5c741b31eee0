<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, whose versions of other libraries would be imported along with these. -->
  <groupId>dev.errata</groupId>
  <artifactId>errata-bom</artifactId>
  <version>0.3.0</version>
  <packaging>pom</packaging>

  <name>Errata BOM</name>
  <description>Keeps all of Errata's artifacts at one version</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.errata</groupId>
        <artifactId>errata-annotations</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.errata</groupId>
        <artifactId>errata-assertj</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.errata</groupId>
        <artifactId>errata-feign</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.errata</groupId>
        <artifactId>errata-grpc</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.errata</groupId>
        <artifactId>errata-http</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.errata</groupId>
        <artifactId>errata-jackson</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.errata</groupId>
        <artifactId>errata-jackson2</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.errata</groupId>
        <artifactId>errata-jakarta-rest</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.errata</groupId>
        <artifactId>errata-openapi</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.errata</groupId>
        <artifactId>errata-processor</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.errata</groupId>
        <artifactId>errata-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.errata</groupId>
        <artifactId>errata-spring</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.errata</groupId>
        <artifactId>errata-spring-boot-starter</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <!-- Named here so that spotless:apply can pass through this module. -->
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
