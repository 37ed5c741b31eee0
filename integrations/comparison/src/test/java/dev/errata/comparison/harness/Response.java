package dev.errata.comparison.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** What came back. Header names are in lower case, and {@code broken} says that a chunked body never ended. */
record Response(int status, Map<String, List<String>> headers, String body, boolean broken) {
    static final Response NONE = new Response(0, Map.of(), "", false);

    static Response read(InputStream in) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            in.transferTo(bytes);
        } catch (SocketException reset) {
            // What arrived before the reset is the answer.
        }
        String[] parts = bytes.toString(ISO_8859_1).split("\r\n\r\n", 2);
        if (parts.length < 2) {
            return NONE;
        }
        List<String> lines = parts[0].lines().toList();
        int status = Integer.parseInt(lines.get(0).split(" ", 3)[1]);
        Map<String, List<String>> headers = new TreeMap<>();
        for (String line : lines.subList(1, lines.size())) {
            String[] header = line.split(": ?", 2);
            headers.computeIfAbsent(header[0].toLowerCase(Locale.ROOT), name -> new ArrayList<>())
                    .add(header[1]);
        }
        String body = parts[1];
        return headers.containsKey("transfer-encoding") && !body.isEmpty()
                ? new Response(status, headers, joinChunks(body), !body.endsWith("0\r\n\r\n"))
                : new Response(status, headers, body, false);
    }

    private static String joinChunks(String chunks) {
        return chunks.replaceAll("(^|\r\n)\\p{XDigit}+\r\n", "");
    }

    List<String> header(String name) {
        return headers.getOrDefault(name, List.of());
    }

    boolean isSuccess() {
        return status / 100 == 2;
    }

    boolean isProblem() {
        return header("content-type").toString().contains("application/problem+json");
    }
}
