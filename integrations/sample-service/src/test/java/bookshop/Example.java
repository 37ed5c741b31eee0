package bookshop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** One request and its answer, from the README or the service's page in the docs. */
record Example(List<String> arguments, int status, List<String> headers, String body) {
    private static final Pattern BLOCK =
            Pattern.compile("(?s)```console\n\\$ curl -i (.*?)\nHTTP/1.1 (\\d+)\n(.*?)\n?\n(\\{.*?)```");
    private static final Pattern ARGUMENT = Pattern.compile("'([^']*)'|\\S+");

    static List<Example> all() throws IOException {
        String page = Files.readString(Path.of("../../README.md"))
                + Files.readString(Path.of("../../docs/sample-service.md"));
        List<Example> examples = BLOCK.matcher(page)
                .results()
                .map(block -> new Example(
                        ARGUMENT.matcher(block.group(1))
                                .results()
                                .map(word -> requireNonNullElse(word.group(1), word.group()))
                                .toList(),
                        Integer.parseInt(block.group(2)),
                        block.group(3).lines().toList(),
                        block.group(4)))
                .toList();
        assertThat(examples).isNotEmpty().hasSize(page.split("```console", -1).length - 1);
        return examples;
    }

    HttpResponse<String> sendTo(String url) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(arguments.get(0).replace("127.0.0.1:8080", url)));
        for (int i = 1; i < arguments.size(); i += 2) {
            String value = arguments.get(i + 1);
            switch (arguments.get(i)) {
                case "-H" -> request.headers(value.split(": ", 2));
                case "-X" -> request.method(value, HttpRequest.BodyPublishers.noBody());
                case "-u" ->
                    request.header(
                            "Authorization", "Basic " + Base64.getEncoder().encodeToString(value.getBytes(UTF_8)));
                case "--json" ->
                    request.header("Content-Type", "application/json").POST(HttpRequest.BodyPublishers.ofString(value));
                default -> throw new IllegalArgumentException("the test does not know curl's " + arguments.get(i));
            }
        }
        return HttpClient.newHttpClient()
                .sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
                .join();
    }
}
