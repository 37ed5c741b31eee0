package dev.errata.feign;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.errata.Kind;
import dev.errata.annotations.ErrorDomain;
import dev.errata.annotations.ErrorType;
import dev.errata.annotations.Sentinel;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.atomic.AtomicInteger;

/** Another service on loopback, whose answer depends on the last part of the path. */
@ErrorDomain(name = "wholesaler")
final class Wholesaler implements AutoCloseable {
    @ErrorType(kind = Kind.NOT_FOUND)
    interface NoSuchBook {
        String isbn();
    }

    @Sentinel(kind = Kind.UNAVAILABLE)
    interface OnStrike {}

    final AtomicInteger requests = new AtomicInteger();
    final String url;
    private final HttpServer server;

    Wholesaler() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/books/", this::answer);
        server.start();
        url = "http://127.0.0.1:" + server.getAddress().getPort();
    }

    private void answer(HttpExchange exchange) throws IOException {
        requests.incrementAndGet();
        String isbn = exchange.getRequestURI().getPath().substring("/books/".length());
        switch (isbn) {
            case "1" -> send(exchange, 200, "{'page_count':320}");
            case "cut" -> exchange.close();
            case "legacy" -> send(exchange, 409, "{'error':'ON_STRIKE'}");
            case "strike" -> {
                exchange.getResponseHeaders().set("Retry-After", "0");
                send(exchange, 503, "{'domain':'wholesaler','code':'ON_STRIKE'}");
            }
            default -> send(exchange, 404, "{'domain':'wholesaler','code':'NO_SUCH_BOOK','fields':{'isbn':'9'}}");
        }
    }

    private static void send(HttpExchange exchange, int status, String json) throws IOException {
        byte[] body = json.replace('\'', '"').getBytes(UTF_8);
        exchange.getResponseHeaders().set("Content-Type", "application/json");
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
        exchange.close();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
