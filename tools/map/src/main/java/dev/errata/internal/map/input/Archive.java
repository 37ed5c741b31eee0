package dev.errata.internal.map.input;

import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** The files of one jar, war or folder, which can be read while it is being visited. */
final class Archive {
    private static final int MAX_ENTRIES = 1_000_000;

    /** It is fixed, so that the map does not depend on the JDK that makes it. */
    private static final int NEWEST_RELEASE = 25;

    private static final Pattern CLASS =
            Pattern.compile("(?s)(?:(?:BOOT|WEB)-INF/classes/)?(?:META-INF/versions/(\\d{1,4})/)?(.+)\\.class");
    private static final Pattern CATALOGUE = Pattern.compile("(?s)(.*/)?META-INF/errata/[^/]+\\.json");

    private final String place;
    private final List<Entry> entries;

    private Archive(String place, Stream<Entry> files) {
        List<Entry> all = files.limit(MAX_ENTRIES + 1).toList();
        if (all.size() > MAX_ENTRIES) {
            throw new BadInputException(place + " is over the limit of " + MAX_ENTRIES + " files", null);
        }
        this.place = place;
        // macOS keeps a file's attributes in a second file, whose name starts with "._".
        this.entries = all.stream()
                .filter(entry -> !("/" + entry.name()).contains("/._"))
                .sorted(Comparator.comparing(Entry::name))
                .toList();
    }

    static void visit(Path path, Consumer<Archive> visitor) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            if (attributes.isDirectory()) {
                visitFolder(path, visitor);
            } else if (attributes.isRegularFile()) {
                visitJar(path, path.toString(), visitor);
            } else {
                throw new BadInputException(path + " is not a file or a folder", null);
            }
        } catch (IOException e) {
            throw BadInputException.unreadable(path.toString(), e);
        } catch (UncheckedIOException e) {
            throw BadInputException.unreadable(path.toString(), requireNonNull(e.getCause()));
        }
    }

    /** The jar is copied to a file, so that its list of names can be read without unpacking the rest. */
    static void visit(Entry jar, Consumer<Archive> visitor) {
        try {
            Path copy = Files.createTempFile("errata-", ".jar");
            try {
                try (InputStream in = jar.content().open();
                        FileChannel out = FileChannel.open(copy, WRITE)) {
                    out.transferFrom(Channels.newChannel(in), 0, jar.size());
                }
                visitJar(copy, jar.place(), visitor);
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw new BadInputException(jar.place() + " cannot be copied to a temporary file: " + e, e);
        }
    }

    private static void visitFolder(Path folder, Consumer<Archive> visitor) throws IOException {
        try (Stream<Path> files = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            Stream<Entry> entries = files.filter(Files::isRegularFile)
                    .map(file -> new Entry(
                            folder.relativize(file).toString().replace(File.separatorChar, '/'),
                            file.toString(),
                            file.toFile().length(),
                            OptionalLong.empty(),
                            () -> Files.newInputStream(file)));
            visitor.accept(new Archive(folder.toString(), entries));
        }
    }

    private static void visitJar(Path file, String place, Consumer<Archive> visitor) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Stream<Entry> entries = zip.stream()
                    .map(entry -> new Entry(
                            entry.getName(),
                            place + "!" + entry.getName(),
                            entry.getSize(),
                            OptionalLong.of(entry.getCrc()),
                            () -> zip.getInputStream(entry)));
            visitor.accept(new Archive(place, entries));
        } catch (ZipException | IllegalArgumentException e) {
            throw new BadInputException(place + " is damaged, or is not a jar or a war (" + e.getMessage() + ")", e);
        }
    }

    String place() {
        return place;
    }

    /** Returns the classes by their internal names. Of a multi-release jar's versions of one, the newest counts. */
    Map<String, Entry> classes() {
        boolean multiRelease =
                attribute("Multi-Release").filter(Boolean::parseBoolean).isPresent();
        Map<String, Entry> classes = new TreeMap<>();
        Map<String, Integer> releases = new HashMap<>();
        for (Entry entry : entries) {
            Matcher file = CLASS.matcher(entry.name());
            if (!file.matches() || isPackaging(file.group(2))) {
                continue;
            }
            int release = file.group(1) == null ? 0 : Integer.parseInt(file.group(1));
            if (release <= (multiRelease ? NEWEST_RELEASE : 0) && release > releases.getOrDefault(file.group(2), -1)) {
                releases.put(file.group(2), release);
                classes.put(file.group(2), entry);
            }
        }
        return classes;
    }

    private static boolean isPackaging(String className) {
        return className.endsWith("module-info") || className.startsWith("org/springframework/boot/loader/");
    }

    List<Entry> catalogues() {
        return entries.stream()
                .filter(entry -> CATALOGUE.matcher(entry.name()).matches())
                .toList();
    }

    List<Entry> jars() {
        return entries.stream().filter(entry -> entry.name().endsWith(".jar")).toList();
    }

    /** Returns a main attribute of the manifest. */
    Optional<String> attribute(String name) {
        return entries.stream()
                .filter(entry -> entry.name().equals(JarFile.MANIFEST_NAME))
                .findFirst()
                .map(entry -> manifestIn(entry).getMainAttributes().getValue(name));
    }

    /** A manifest that cannot be parsed says nothing, since the classes beside it are still of use. */
    private static Manifest manifestIn(Entry entry) {
        try {
            return new Manifest(new ByteArrayInputStream(entry.read(Limit.MANIFEST)));
        } catch (IOException malformed) {
            return new Manifest();
        }
    }
}
