package dev.errata.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A build tool, set up with the very text that the README gives. */
enum BuildTool {
    MAVEN("target/classes") {
        @Override
        void setUp(Project project, List<String> processors, List<String> arguments) throws IOException {
            String paths = processors.stream()
                    .map(gav -> "<path>" + xml(gav) + "</path>")
                    .collect(Collectors.joining());
            String provided = processors.stream()
                    .filter(gav -> gav.contains("lombok"))
                    .map(gav -> "<dependency>" + xml(gav) + "</dependency>")
                    .collect(Collectors.joining());
            String args =
                    arguments.stream().map(arg -> "<arg>" + arg + "</arg>").collect(Collectors.joining());
            String readme = readme("xml")
                    .replace("</dependencies>", provided + "</dependencies>")
                    .replace("</annotationProcessorPaths>", paths + "</annotationProcessorPaths>")
                    .replace("</configuration>", "<compilerArgs>" + args + "</compilerArgs></configuration>");
            project.write(
                    "pom.xml",
                    "<project><modelVersion>4.0.0</modelVersion>" + xml("shop:shop:1") + readme + "</project>");
        }

        @Override
        List<String> command() {
            return List.of("mvn", "--batch-mode", "--no-transfer-progress", REPOSITORY, "test-compile");
        }
    },
    GRADLE("build/classes/java/main") {
        @Override
        void setUp(Project project, List<String> processors, List<String> arguments) throws IOException {
            StringBuilder build = new StringBuilder("plugins { java }\n" + readme("kotlin"));
            for (String gav : processors) {
                build.append("dependencies { annotationProcessor(\"%s\") }\n".formatted(gav));
                build.append(gav.contains("lombok") ? "dependencies { compileOnly(\"%s\") }\n".formatted(gav) : "");
            }
            for (String argument : arguments) {
                build.append("tasks.compileJava { options.compilerArgs.add(\"%s\") }\n".formatted(argument));
            }
            project.write("build.gradle.kts", build.toString());
            project.write("settings.gradle.kts", "rootProject.name = \"shop\"");
            project.write(
                    "gradle.properties",
                    "org.gradle.daemon.idletimeout=30000\norg.gradle.jvmargs="
                            + javacOpens().replace('\n', ' '));
        }

        @Override
        List<String> command() {
            return List.of(Project.environment("GRADLE"), "--info", REPOSITORY, "testClasses");
        }
    };

    static final String REPOSITORY = "-Dmaven.repo.local=" + System.getProperty("repository");

    final String classes;

    BuildTool(String classes) {
        this.classes = classes;
    }

    /** Writes the build file, with more of the processor path after Errata, and more compiler arguments. */
    abstract void setUp(Project project, List<String> processors, List<String> arguments) throws IOException;

    abstract List<String> command();

    String build(Project project) throws IOException, InterruptedException {
        return project.run(command());
    }

    /** Returns the options that Error Prone needs. */
    static String javacOpens() throws IOException {
        return Files.readString(Path.of("../../.mvn/jvm.config"));
    }

    static String readme(String language) throws IOException {
        String text = Files.readString(Path.of("../../README.md"));
        int start = text.indexOf('\n', text.indexOf("```" + language)) + 1;
        return text.substring(start, text.indexOf("```", start));
    }

    static String xml(String gav) {
        return "<groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>"
                .formatted(Stream.of(gav.split(":", -1)).toArray());
    }
}
