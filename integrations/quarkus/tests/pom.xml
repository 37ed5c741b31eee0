<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.errata</groupId>
    <artifactId>errata-quarkus-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>errata-quarkus-tests</artifactId>
  <packaging>pom</packaging>
  <name>Errata for Quarkus, tests</name>
  <description>Builds applications and runs them. It needs Maven 3.9, and Errata's jars installed.</description>

  <modules>
    <module>shop</module>
    <module>library</module>
    <module>desk</module>
    <module>checks</module>
  </modules>

  <properties>
    <maven.compiler.parameters>true</maven.compiler.parameters>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <quarkus.analytics.disabled>true</quarkus.analytics.disabled>
  </properties>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>io.quarkus</groupId>
          <artifactId>quarkus-maven-plugin</artifactId>
          <version>${quarkus.version}</version>
          <extensions>true</extensions>
          <executions>
            <execution>
              <goals>
                <goal>build</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
