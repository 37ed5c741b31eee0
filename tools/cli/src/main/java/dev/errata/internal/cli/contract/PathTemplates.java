package dev.errata.internal.cli.contract;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Brings the paths of a document and of the code to one form, so that they can be compared. */
final class PathTemplates {
    private static final Pattern PROPERTY_WITH_DEFAULT = Pattern.compile("\\$\\{[^:{}]*:([^{}]*)}");
    private static final Pattern HOST = Pattern.compile("^([^/]*//)?[^/]*");

    private PathTemplates() {}

    /** Returns the path with each variable as <code>{}</code>, each property as its default, and no last slash. */
    static String shapeOf(String path) {
        String resolved = PROPERTY_WITH_DEFAULT.matcher(path).replaceAll("$1");
        StringBuilder shape = new StringBuilder("/");
        int depth = 0;
        for (int i = 0; i < resolved.length(); i++) {
            char next = resolved.charAt(i);
            if (next == '{') {
                shape.append(depth++ == 0 ? "{}" : "");
            } else if (depth == 0) {
                shape.append(next);
            } else if (next == '}') {
                depth--;
            } else if (next == '\\') {
                i++;
            }
        }
        return shape.toString().replaceAll("/+", "/").replaceFirst("/$", "");
    }

    /**
     * Returns the shapes that the code may give a document's path, the longest first. Any start of a server's base
     * path may be a context path or a gateway's, which the code does not show.
     */
    static List<String> shapesOf(String path, List<Node> servers) {
        List<String> shapes = new ArrayList<>();
        for (Node server : servers) {
            String base = baseOf(server);
            for (int slash = base.indexOf('/'); slash >= 0; slash = base.indexOf('/', slash + 1)) {
                shapes.add(shapeOf(base.substring(slash) + "/" + path));
            }
        }
        shapes.add(shapeOf(path));
        return shapes;
    }

    private static String baseOf(Node server) {
        String url = server.at("url").map(Node::text).orElse("");
        for (String name : server.at("variables").orElse(server).members().keySet()) {
            String variable = "{" + name + "}";
            url = url.replace(
                    variable,
                    server.at("variables", name, "default").map(Node::text).orElse(variable));
        }
        return url.contains("//") ? HOST.matcher(url).replaceFirst("") : "/" + url;
    }
}
