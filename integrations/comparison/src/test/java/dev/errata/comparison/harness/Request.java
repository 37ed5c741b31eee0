package dev.errata.comparison.harness;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.net.SocketTimeoutException;
import java.util.ArrayList;
import java.util.List;

/** A request that goes out as it was written, since an HTTP client would refuse or repair it. A char is one byte. */
public record Request(String method, String target, List<String> headers, String body, Ending ending) {
    /** What the client does once it has begun to send. */
    public enum Ending {
        /** Sends everything and reads the answer. */
        WAITS,
        /** Sends less than it announced, closes its half of the connection, and reads the answer. */
        STOPS_SENDING,
        /** Sends less than it announced, and resets the connection. */
        LEAVES_WHILE_SENDING,
        /** Sends everything, and resets the connection without reading. */
        LEAVES
    }

    public static Request of(String method, String target) {
        return new Request(method, target, List.of(), "", Ending.WAITS);
    }

    public static Request get(String target) {
        return of("GET", target);
    }

    public static Request post(String target, String type, String body) {
        return new Request("POST", target, List.of("Content-Type: " + type), body, Ending.WAITS);
    }

    public Request with(String header) {
        List<String> more = new ArrayList<>(headers);
        more.add(header);
        return new Request(method, target, more, body, ending);
    }

    public Request then(Ending next) {
        return new Request(method, target, headers, body, next);
    }

    Response send(int port) throws IOException, InterruptedException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(10_000);
            try {
                socket.getOutputStream().write(text().getBytes(ISO_8859_1));
                if (ending == Ending.STOPS_SENDING) {
                    socket.shutdownOutput();
                }
            } catch (SocketException refusedEarly) {
                // A server may answer an oversize request before it has read it all.
            }
            if (ending == Ending.LEAVES || ending == Ending.LEAVES_WHILE_SENDING) {
                // The server needs a moment to hand the request to the application.
                Thread.sleep(50);
                socket.setSoLinger(true, 0);
                return Response.NONE;
            }
            return Response.read(socket.getInputStream());
        } catch (SocketTimeoutException e) {
            throw new IOException("no answer to " + this, e);
        }
    }

    private String text() {
        int unsent = ending == Ending.STOPS_SENDING || ending == Ending.LEAVES_WHILE_SENDING ? 100 : 0;
        List<String> lines =
                new ArrayList<>(List.of(method + " " + target + " HTTP/1.1", "Host: shop.test", "Connection: close"));
        lines.addAll(headers);
        if (headers.contains("Transfer-Encoding: chunked")) {
            return String.join("\r\n", lines) + "\r\n\r\nno size\r\n" + body;
        }
        lines.add("Content-Length: " + (body.length() + unsent));
        return String.join("\r\n", lines) + "\r\n\r\n" + body;
    }

    @Override
    public String toString() {
        return String.join(" ", method, brief(target), brief(headers.toString()), brief(body), ending.name());
    }

    static String brief(String text) {
        return (text.length() > 160 ? text.substring(0, 160) + "..." : text).replaceAll("\\p{Cntrl}+", "~");
    }
}
