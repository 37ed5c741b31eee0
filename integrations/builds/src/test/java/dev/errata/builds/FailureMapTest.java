package dev.errata.builds;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds a service of several modules with the very text that docs/map.md gives. */
class FailureMapTest {
    private static final String JAKARTA_REST = "jakarta.ws.rs:jakarta.ws.rs-api:3.1.0";

    @TempDir
    Path temp;

    private static String recipe(String language) throws IOException {
        String text = Files.readString(Path.of("../../docs/map.md"));
        int start = text.indexOf('\n', text.indexOf("```" + language)) + 1;
        return text.substring(start, text.indexOf("```", start));
    }

    private Project service() throws IOException {
        Project project = new Project(temp, 17);
        writeOrders(project, "");
        project.write("stock/src/main/java/com/acme/stock/Stock.java", """
                package com.acme.stock;
                public class Stock { public static void take() { throw new jakarta.ws.rs.NotFoundException(); } }""");
        project.write("partner/src/main/java/org/partner/Bank.java", """
                package org.partner;
                public class Bank { public static void pay() { throw new jakarta.ws.rs.ForbiddenException(); } }""");
        return project;
    }

    private static void writeOrders(Project project, String more) throws IOException {
        project.write("web/src/main/java/com/acme/web/Orders.java", """
                package com.acme.web;
                import jakarta.ws.rs.*;
                @Path("orders") public class Orders {
                  @POST public void place() { com.acme.stock.Stock.take(); org.partner.Bank.pay(); %s }
                }""".formatted(more));
    }

    private String mapIn(String jar) throws IOException {
        try (FileSystem files = FileSystems.newFileSystem(temp.resolve(jar))) {
            return Files.readString(files.getPath("META-INF/errata-map.json"));
        }
    }

    private static String pom(String name, String rest, String... dependencies) {
        return """
                <project><modelVersion>4.0.0</modelVersion>%s
                <properties><maven.compiler.source>17</maven.compiler.source><maven.compiler.target>17</maven.compiler.target></properties>
                <dependencies>%s</dependencies>%s</project>""".formatted(
                        BuildTool.xml("shop:" + name + ":1"),
                        Stream.of(dependencies)
                                .map(gav -> "<dependency>" + BuildTool.xml(gav) + "</dependency>")
                                .reduce("", String::concat),
                        rest);
    }

    private static List<String> maven(String program, String arguments) {
        return Stream.concat(Stream.of(program, "-B", "-ntp", BuildTool.REPOSITORY), Stream.of(arguments.split(" ")))
                .toList();
    }

    @Test
    void theMavenPluginPacksTheMapAndChecksIt() throws Exception {
        Project project = service();
        project.write(
                "pom.xml",
                pom(
                        "shop",
                        "<packaging>pom</packaging><modules><module>stock</module><module>partner</module><module>web</module></modules>"));
        project.write("stock/pom.xml", pom("stock", "", JAKARTA_REST));
        project.write("partner/pom.xml", pom("partner", "", JAKARTA_REST));
        project.write(
                "web/pom.xml",
                pom(
                        "web",
                        "<build><plugins>" + recipe("xml") + "</plugins></build>",
                        "shop:stock:1",
                        "shop:partner:1"));
        String maven39 = Project.environment("MAVEN39");

        project.run(maven(maven39, "process-classes -Derrata.output=errata-map.json"));
        assertThat(project.run(maven("mvn", "verify"))).contains("No new failure in 1 endpoint");
        assertThat(mapIn("web/target/web-1.jar"))
                .isEqualTo(Files.readString(temp.resolve("web/errata-map.json")))
                .contains("\"status\": 404")
                .doesNotContain("403");

        assertThat(project.run(maven(maven39, "verify -Derrata.includes=org.partner"), 1))
                .contains("403  ForbiddenException", "Bank.java:2", "The committed map lacks 1 failure");
    }

    @Test
    void theGradleRecipePacksTheMapAndChecksIt() throws Exception {
        Project project = service();
        String build = """
                plugins { java }
                repositories { mavenLocal(); mavenCentral() }
                dependencies { implementation("%s") }
                """.formatted(JAKARTA_REST);
        project.write("settings.gradle.kts", "include(\"stock\", \"partner\", \"web\")");
        project.write("gradle.properties", "org.gradle.daemon.idletimeout=30000\norg.gradle.configuration-cache=true");
        project.write("stock/build.gradle.kts", build);
        project.write("partner/build.gradle.kts", build);
        project.write(
                "web/build.gradle.kts",
                build
                        + "dependencies { implementation(project(\":stock\")); implementation(project(\":partner\")) }\n"
                        + recipe("kotlin"));
        String gradle = Project.environment("GRADLE");
        List<String> check = List.of(gradle, BuildTool.REPOSITORY, "check");

        project.run(List.of(gradle, BuildTool.REPOSITORY, "jar"));
        assertThat(mapIn("web/build/libs/web.jar")).contains("\"status\": 403", "\"status\": 404");
        Files.copy(temp.resolve("web/build/errata/errata-map.json"), temp.resolve("web/errata-map.json"));
        assertThat(project.run(check)).contains("No new failure in 1 endpoint");

        writeOrders(project, "throw new BadRequestException();");
        assertThat(project.run(check, 1)).contains("400  BadRequestException", "The committed map lacks 1 failure");
    }
}
