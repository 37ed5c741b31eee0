package dev.errata.comparison.harness;

import static dev.errata.comparison.harness.Request.get;
import static dev.errata.comparison.harness.Request.post;

import dev.errata.comparison.harness.Request.Ending;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Stream;

/** The requests. Each application has those of the paths that make sense in its framework, and a 404 for the rest. */
public final class Trials {
    private static final String JSON = "application/json";
    private static final String FORM = "application/x-www-form-urlencoded";
    private static final String MULTIPART = "multipart/form-data; boundary=b";
    private static final String PET = "{\"name\":\"Rex\",\"age\":3}";
    private static final String HUGE = "x".repeat(300_000);

    /** Requests that succeed, and that the stream then spoils. */
    static final List<Request> RIGHT = List.of(
            get("/search?q=rex"),
            get("/pets/7"),
            get("/page?size=3"),
            get("/owner?owner=123e4567-e89b-12d3-a456-426614174000"),
            get("/tagged"),
            get("/file"),
            get("/needs?id=1").with("X-Count: 1").with("Cookie: visit=1"),
            post("/pets", JSON, PET),
            post("/form", FORM, "name=Rex&age=3"),
            post("/upload", MULTIPART, upload("hello")));

    private static final List<String> METHODS =
            List.of("GET", "HEAD", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "TRACE", "BREW", "get");
    private static final List<String> IN_A_URI = List.of(
            "%",
            "%zz",
            "%00",
            "%ff",
            "%2F",
            "%0d%0a",
            "%25",
            ";a=b",
            "//",
            "/../",
            "/",
            "\\",
            "{",
            "[0]",
            "|",
            " ",
            "?",
            "&",
            "=",
            "&=",
            "-",
            "x",
            ".json",
            "\u00e9",
            "9".repeat(30),
            "x".repeat(20_000));
    private static final List<String> IN_A_BODY = List.of(
            "\"", "{", "]", ",", "\\", "%", "&", "=", "-", "\0", "\u00ff", "\r\n", "null", "9".repeat(30), HUGE);
    private static final List<String> HEADERS = List.of(
            "Accept: text/html",
            "Accept: application/xml",
            "Accept: image/png",
            "Accept: nonsense",
            "Accept: */*;q=x",
            "Accept-Language: ;;q=,",
            "Accept-Language: de",
            "Authorization: Basic !",
            "Authorization: Basic YW5uOm5v",
            "Cookie: =;;\"",
            "Content-Encoding: gzip",
            "Expect: nonsense",
            "If-None-Match: no quotes",
            "If-None-Match: \"v1\"",
            "If-Match: \"v0\"",
            "If-Modified-Since: yesterday",
            "Origin: http://elsewhere.test",
            "Origin: http://[",
            "Range: bytes=900-",
            "Range: lines",
            "Transfer-Encoding: chunked",
            "X-Count: many",
            "X-Long: " + "x".repeat(20_000),
            "No colon");
    private static final List<String> TYPES = List.of(
            JSON,
            FORM,
            MULTIPART,
            "text/plain",
            "nonsense",
            "*/*",
            "",
            "multipart/form-data",
            JSON + ";charset=none",
            FORM + ";charset=none");

    private Trials() {}

    /** The chosen requests, and then so many of the seeded stream. */
    public static List<Trial> all(long seed, int count) {
        return Stream.concat(chosen().stream(), seeded(seed, count).stream()).toList();
    }

    /** Every failure of the application's in every place, and the mistakes that clients often make. */
    private static List<Trial> chosen() {
        List<Trial> trials = new ArrayList<>();
        for (String place : List.of("/throw/", "/later/", "/filter/", "/prepared/")) {
            for (Failure failure : Failure.values()) {
                trials.add(failure.on(get(place + failure)));
            }
            trials.add(Failure.BUG.on(get(place + Failure.BUG).with("Accept: text/html")));
        }
        trials.add(new Trial(get("/service?count=0"), true, OptionalInt.of(400), Map.of()));
        Stream.of(
                        get("/search?q=100%"),
                        get("/owner?owner=me"),
                        get("/page?size=10"),
                        get("/pets/0"),
                        get("/needs"),
                        get("/nowhere"),
                        get("/search;a=b"),
                        get("/tagged").with("If-None-Match: no quotes"),
                        get("/built"),
                        get("/send-error/404"),
                        get("/send-error/405"),
                        get("/send-error/503"),
                        get("/committed"),
                        get("/zero-copy"),
                        get("/admin"),
                        get("/admin").with("Accept: text/html"),
                        get("/admin").with("Authorization: Basic YW5uOnB3"),
                        post("/pets", JSON, "{}"),
                        post("/pets", JSON, ""),
                        post("/pets", JSON, PET.replace("3", "-1")),
                        post("/pets", JSON, PET.replace("Rex", HUGE)),
                        post("/pets", JSON, "[".repeat(5_000)),
                        post("/form", FORM, "name=" + HUGE),
                        post("/upload", MULTIPART, upload(HUGE)),
                        post("/pets", JSON, "{").then(Ending.STOPS_SENDING),
                        post("/pets", JSON, "{").then(Ending.LEAVES_WHILE_SENDING),
                        get("/slow").then(Ending.LEAVES))
                .map(Trial::of)
                .forEach(trials::add);
        RIGHT.forEach(request -> trials.add(Trial.of(request)));
        METHODS.forEach(method -> trials.add(Trial.of(Request.of(method, "/pets"))));
        return trials;
    }

    /** Right requests, each spoilt in one or two ways. */
    private static List<Trial> seeded(long seed, int count) {
        Random random = new Random(seed);
        return Stream.generate(() -> spoil(pick(RIGHT, random), random))
                .map(request -> random.nextInt(4) == 0 ? spoil(request, random) : request)
                .map(request ->
                        random.nextInt(60) == 0 ? request.then(pick(List.of(Ending.values()), random)) : request)
                // Where no endpoint waits for the body, the server's refusal of a missing chunk races with the answer.
                .filter(request ->
                        !(request.body().isEmpty() && request.headers().contains("Transfer-Encoding: chunked")))
                .limit(count)
                .map(Trial::of)
                .toList();
    }

    private static Request spoil(Request request, Random random) {
        String method = request.method();
        String target = request.target();
        List<String> headers = request.headers();
        String body = request.body();
        switch (random.nextInt(body.isEmpty() ? 3 : 6)) {
            case 0 -> method = pick(METHODS, random);
            case 1 -> target = "/" + insert(pick(IN_A_URI, random), target.substring(1), random);
            case 2 -> headers = request.with(pick(HEADERS, random)).headers();
            case 3 -> headers = List.of("Content-Type: " + pick(TYPES, random));
            case 4 -> body = insert(pick(IN_A_BODY, random), body, random);
            default -> body = body.substring(0, random.nextInt(body.length()));
        }
        return new Request(method, target, headers, body, request.ending());
    }

    /** Half of the time it appends, since a value is at the end and most other places only give a 404. */
    private static String insert(String piece, String text, Random random) {
        int at = random.nextBoolean() ? text.length() : random.nextInt(text.length() + 1);
        return text.substring(0, at) + piece + text.substring(at);
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static String upload(String content) {
        return "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.txt\"\r\n\r\n" + content
                + "\r\n--b--\r\n";
    }
}
