package dev.errata.quarkus;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

/** A Quarkus application in a process of its own. */
final class Application implements AutoCloseable {
    private static final HttpClient CLIENT =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Queue<String> lines = new ConcurrentLinkedQueue<>();
    private final int port = freePort();
    private final Process process;

    record Answer(int status, HttpHeaders headers, String body) {
        String header(String name) {
            return String.join(", ", headers.allValues(name));
        }

        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(body);
        }
    }

    /** Runs the command with the settings of every test, and then the last words, and waits until it listens. */
    Application(Path folder, List<String> command, Consumer<String> log, String... last) throws Exception {
        List<String> words = new ArrayList<>(command);
        words.addAll(List.of(
                "-Dquarkus.http.host=127.0.0.1",
                "-Dquarkus.http.port=" + port,
                "-Dquarkus.analytics.disabled=true",
                "-Dquarkus.devservices.enabled=false"));
        words.addAll(List.of(last));
        process = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        Thread reader = new Thread(() -> process.inputReader().lines().forEach(log.andThen(lines::add)));
        reader.setUncaughtExceptionHandler((thread, closed) -> lines.add(closed.toString()));
        reader.start();
        try {
            awaitLog("Listening on");
        } catch (AssertionError notStarted) {
            close();
            throw notStarted;
        }
    }

    /** Starts the application that was built into this folder. */
    static Application of(String folder, Consumer<String> log, String... settings) throws Exception {
        List<String> java =
                new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java", "-XX:TieredStopAtLevel=1"));
        java.addAll(List.of(settings));
        return new Application(Path.of("..", folder), java, log, "-jar", "quarkus-run.jar");
    }

    int port() {
        return port;
    }

    Answer get(String path, String... headers) throws Exception {
        return send("GET", path, "", headers);
    }

    Answer send(String method, String path, String body, String... headers) throws Exception {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path))
                .method(method, BodyPublishers.ofString(body))
                .timeout(Duration.ofSeconds(30));
        HttpResponse<String> response = CLIENT.send(
                (headers.length == 0 ? request : request.headers(headers)).build(), BodyHandlers.ofString());
        return new Answer(response.statusCode(), response.headers(), response.body());
    }

    /** Returns the whole log, once it holds the text. */
    String awaitLog(String text) throws InterruptedException {
        for (int tries = 0; tries < 3_600 && process.isAlive() && !log().contains(text); tries++) {
            Thread.sleep(50);
        }
        if (!log().contains(text)) {
            throw new AssertionError("the log lacks " + text + ":\n" + log());
        }
        return log();
    }

    String log() {
        return String.join("\n", lines);
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }

    private static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
