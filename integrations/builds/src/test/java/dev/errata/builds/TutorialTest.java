package dev.errata.builds;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Does what the tutorials say, and checks each output that they show. */
@Timeout(value = 15, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TutorialTest {
    private static final List<String> PACKAGE = List.of("mvn", "--batch-mode", BuildTool.REPOSITORY, "package");

    @TempDir
    Path temp;

    private static List<MatchResult> all(String page, String regex) {
        List<MatchResult> matches =
                Pattern.compile(regex).matcher(page).results().toList();
        assertThat(matches).as(regex).isNotEmpty();
        return matches;
    }

    /** Writes each file that the page shows under its name. */
    private Project projectOf(String page) throws IOException {
        Project project = new Project(temp, 17);
        for (MatchResult file : all(page, "(?s)\n`([\\w/.]+)`:\n\n```\\w+\n(.*?)```")) {
            project.write(file.group(1), file.group(2));
        }
        return project;
    }

    private void apply(String diff, String file) throws IOException {
        String before = diff.replaceAll("(?m)^\\+.*\n|^[- ]", "");
        String after = diff.replaceAll("(?m)^-.*\n|^[+ ]", "");
        String source = Files.readString(temp.resolve(file));
        assertThat(source).containsOnlyOnce(before);
        Files.writeString(temp.resolve(file), source.replace(before, after));
    }

    @Test
    void theFirstLeadsFromAnEmptyFolderToAProgram() throws Exception {
        String page = Files.readString(Path.of("../../docs/tutorial.md"));
        Project project = projectOf(page);
        for (MatchResult step : all(page, "(?s)(?:```diff\n(.*?)```\n\n)?```console\n\\$ (.*?)\n(.*?)\n```")) {
            if (step.group(1) != null) {
                apply(step.group(1), "src/main/java/grocer/Main.java");
            }
            List<String> command = new ArrayList<>(List.of(step.group(2).split(" ", -1)));
            command.add(BuildTool.REPOSITORY);
            // Some builds of Maven reset the terminal's colours, even when they are told to be quiet.
            assertThat(project.run(command).replace("\033[0m", "").strip()).isEqualTo(step.group(3));
        }
    }

    @Test
    void theSecondLeadsFromAnEmptyFolderToAService() throws Exception {
        String page = Files.readString(Path.of("../../docs/tutorial-spring.md"));
        Project project = projectOf(page);
        assertThat(project.run(PACKAGE, 1))
                .contains(all(page, "```text\n(.*)").get(0).group(1));

        apply(all(page, "(?s)```diff\n(.*?)```").get(0).group(1), "src/main/java/greeter/Greeter.java");
        assertThat(project.run(PACKAGE)).doesNotContain("[errata");

        Process service = new ProcessBuilder(
                        project.home() + "/bin/java",
                        "-jar",
                        "target/greeter-1.jar",
                        "--server.address=127.0.0.1",
                        "--server.port=0")
                .directory(temp.toFile())
                .redirectErrorStream(true)
                .start();
        try {
            String url = "http://127.0.0.1:" + portOf(service);
            for (MatchResult request : all(page, "\\$ curl 127.0.0.1:8080(.*)\n(.*)")) {
                assertThat(get(url + request.group(1))).isEqualTo(request.group(2));
            }
            assertThat(get(url + "/v3/api-docs")).contains("greeter.NoSuchUser").doesNotContain("LockedOut");
        } finally {
            service.destroyForcibly().waitFor();
        }
    }

    private static String portOf(Process service) {
        Pattern started = Pattern.compile("started on port (\\d+)");
        return service.inputReader(UTF_8)
                .lines()
                .flatMap(line -> started.matcher(line).results())
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private static String get(String url) throws IOException, InterruptedException {
        return HttpClient.newHttpClient()
                .send(HttpRequest.newBuilder(URI.create(url)).build(), HttpResponse.BodyHandlers.ofString())
                .body();
    }
}
