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
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Does what {@code docs/tutorial.md} says, and checks each output that it shows. */
class TutorialTest {
    private static final List<String> PACKAGE = List.of("mvn", "--batch-mode", BuildTool.REPOSITORY, "package");

    private final String page = Files.readString(Path.of("../../docs/tutorial.md"));

    TutorialTest() throws IOException {}

    private List<MatchResult> all(String regex) {
        List<MatchResult> matches =
                Pattern.compile(regex).matcher(page).results().toList();
        assertThat(matches).as(regex).isNotEmpty();
        return matches;
    }

    @Test
    @Timeout(value = 15, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void leadsFromAnEmptyFolderToAService(@TempDir Path temp) throws Exception {
        Project project = new Project(temp, 17);
        for (MatchResult file : all("(?s)\n`([\\w/.]+)`:\n\n```\\w+\n(.*?)```")) {
            project.write(file.group(1), file.group(2));
        }
        assertThat(project.run(PACKAGE, 1)).contains(all("```text\n(.*)").get(0).group(1));

        MatchResult diff = all("```diff\n (.*\n)\\+(.*\n)").get(0);
        Path controller = temp.resolve("src/main/java/greeter/Greeter.java");
        Files.writeString(
                controller, Files.readString(controller).replace(diff.group(1), diff.group(1) + diff.group(2)));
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
            for (MatchResult request : all("\\$ curl 127.0.0.1:8080(.*)\n(.*)")) {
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
