package dev.errata.internal.cli.contract;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.errata.internal.cli.contract.Node.Mapping;
import dev.errata.internal.map.input.BadInputException;
import dev.errata.internal.openapi.Dialect;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** An OpenAPI document that a team wrote, in YAML or JSON. Nothing that it refers to outside itself is opened. */
public final class Contract {
    private static final int MAX_MEGABYTES = 32;
    private static final Pattern JSON = Pattern.compile("\uFEFF?\\s*\\{");
    private static final Set<String> METHODS =
            Set.of("get", "put", "post", "delete", "options", "head", "patch", "trace");

    /**
     * One method of one path.
     *
     * @param node null if the path's operations are in another file
     * @param shared whether it is written somewhere else, where other paths may use it too
     * @param shapes the paths that the code may give it, the likeliest first
     */
    record Operation(String method, String path, @Nullable Mapping node, boolean shared, List<String> shapes) {}

    private final String text;
    private final boolean json;
    private final Mapping root;
    private final Dialect dialect;

    private Contract(String text) {
        this.text = text;
        this.json = JSON.matcher(text).lookingAt();
        // JSON is YAML, except that it may be indented with tabs.
        Node document = NodeReader.read(json ? text.replace('\t', ' ') : text);
        String version = document.at("openapi").map(Node::text).orElse("");
        if (!(document instanceof Mapping mapping) || !version.matches("3\\.[01](\\..*)?")) {
            throw new YamlEngineException(
                    version.isEmpty()
                            ? "it has no member \"openapi\", so it is not OpenAPI 3.0 or 3.1"
                            : "it is OpenAPI " + version + ", and only 3.0 and 3.1 are read");
        }
        this.root = mapping;
        this.dialect = version.startsWith("3.0") ? Dialect.OPENAPI_3_0 : Dialect.OPENAPI_3_1;
    }

    /** Reads the file, or throws {@link BadInputException}. */
    public static Contract read(Path file) {
        try {
            if (Files.size(file) > MAX_MEGABYTES << 20) {
                throw new IOException("it is over the limit of " + MAX_MEGABYTES + " MB");
            }
            return new Contract(Files.readString(file));
        } catch (CharacterCodingException e) {
            throw new BadInputException(file + " cannot be read: it is not saved as UTF-8", e);
        } catch (IOException e) {
            throw BadInputException.unreadable(file.toString(), e);
        } catch (YamlEngineException e) {
            String reason = e instanceof MarkedYamlEngineException marked
                    ? "line " + (marked.getProblemMark().orElseThrow().getLine() + 1) + ": " + marked.getProblem()
                    : e.getMessage();
            throw new BadInputException(file + " cannot be read: " + reason, e);
        }
    }

    /** Replaces the file in one step, so that a failure leaves it as it was. It may be the one that was read. */
    public static void write(Path file, String text) {
        try {
            boolean exists = Files.exists(file);
            if (exists && !Files.isRegularFile(file)) {
                throw new IOException("it is not a regular file");
            }
            Path target = exists ? file.toRealPath() : file;
            Path draft = target.resolveSibling(".errata-" + UUID.randomUUID());
            try {
                if (exists) {
                    Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES);
                }
                Files.move(Files.writeString(draft, text), target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (NoSuchFileException e) {
            throw new BadInputException(file + " cannot be written: its folder does not exist", e);
        } catch (IOException e) {
            throw new BadInputException(file + " cannot be written: " + e, e);
        }
    }

    Mapping root() {
        return root;
    }

    Dialect dialect() {
        return dialect;
    }

    Editor editor() {
        return new Editor(text, json);
    }

    List<Operation> operations() {
        List<Operation> operations = new ArrayList<>();
        root.at("paths")
                .ifPresent(paths -> paths.members().forEach((path, written) -> {
                    if (path.startsWith("/")) {
                        resolve(written)
                                .ifPresentOrElse(
                                        item -> operations.addAll(operationsOf(
                                                path, item, written.at("$ref").isPresent())),
                                        () -> operations.add(new Operation(
                                                "ANY", path, null, true, shapesOf(path, written, written))));
                    }
                }));
        return operations;
    }

    private List<Operation> operationsOf(String path, Node item, boolean shared) {
        List<Operation> operations = new ArrayList<>();
        item.members().forEach((method, written) -> {
            if (METHODS.contains(method) && written.value() instanceof Mapping node) {
                operations.add(
                        new Operation(method.toUpperCase(Locale.ROOT), path, node, shared, shapesOf(path, item, node)));
            }
        });
        return operations;
    }

    private List<String> shapesOf(String path, Node item, Node operation) {
        return PathTemplates.shapesOf(
                path,
                Stream.of(operation, item, root)
                        .flatMap(owner -> owner.at("servers").stream())
                        .findFirst()
                        .map(Node::items)
                        .orElse(List.of()));
    }

    /** Follows references. It finds nothing for one that leaves the document, is broken or goes in a circle. */
    Optional<Node> resolve(Node node) {
        Set<String> followed = new HashSet<>();
        Optional<Node> found = node.at();
        while (found.isPresent() && found.get().members().containsKey("$ref")) {
            String reference = found.get().at("$ref").orElseThrow().text();
            found = reference.startsWith("#/") && followed.add(reference) ? pointedAt(reference) : Optional.empty();
        }
        return found;
    }

    private Optional<Node> pointedAt(String reference) {
        try {
            String pointer = URLDecoder.decode(reference.substring(2).replace("+", "%2B"), UTF_8);
            return root.at(Stream.of(pointer.split("/", -1))
                    .map(key -> key.replace("~1", "/").replace("~0", "~"))
                    .toArray(String[]::new));
        } catch (IllegalArgumentException badEscape) {
            return Optional.empty();
        }
    }
}
