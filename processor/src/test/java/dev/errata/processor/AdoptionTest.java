package dev.errata.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles declarations that adopt classes, and runs what is generated. */
class AdoptionTest {
    private static final String SERIAL = "@SuppressWarnings(\"serial\") ";

    @TempDir
    Path temp;

    private Workspace work;

    @BeforeEach
    void createWorkspace() throws IOException {
        work = new Workspace(temp);
    }

    @Test
    void fieldsAreReadFromEveryKindOfGetter() throws Exception {
        compile(work.write("shop.Main", SERIAL + """
                public class Main {
                    interface Keyed<K> { K key(); default List<K> getKeys() { return List.of(key()); } }
                    static class House extends Exception {
                        protected final int count = 3;
                        House() { super("own text"); }
                        public Object getOwner() { return "nobody"; }
                        public String message() { return "not this one"; }
                    }
                    @Deprecated(forRemoval = true) static class Low extends House implements Keyed<String> {
                        public String key() { return "k"; }
                        @Override public String getOwner() { return "ann"; }
                        @Deprecated int getBalance() throws java.io.IOException { return 7; }
                        Integer getLimit() throws Throwable { return 9; }
                        boolean isFinal() { return true; }
                        String getURL() { return "u"; }
                        @SuppressWarnings("unchecked") <T> T getNote() { return (T) "n"; }
                    }
                    @SuppressWarnings("removal")
                    @ErrorType(adopts = Low.class, fields = @Field(name = "message")) interface Poor {
                        Long balance(); long limit(); double count(); String owner(); CharSequence key();
                        List<String> keys(); boolean isFinal(); String url(); String note();
                    }
                    @SuppressWarnings("removal") public static Object run() {
                        ShopErrors.PoorError e = ShopErrors.asPoor(new Low()).orElseThrow();
                        return List.of(e.message(), e.balance(), e.limit(), e.count(), e.owner(), e.key(), e.keys(),
                                e.isFinal(), e.url(), e.note());
                    }
                }
                """));

        assertThat(run("shop.Main"))
                .isEqualTo(List.of("own text", 7L, 9L, 3.0, "ann", "k", List.of("k"), true, "u", "n"));
    }

    @Test
    void aConditionTestsAnEnumAStringOrANumber() throws Exception {
        compile(work.write("shop.Main", SERIAL + """
                public class Main {
                    enum Code { OUT, CLOSED }
                    static class Coded extends RuntimeException {
                        Code code; String text; Long big; short small; float ratio;
                    }
                    static class Other extends Coded {}
                    @Sentinel(adopts = Coded.class) interface Any {}
                    @Sentinel(adopts = {Coded.class, Other.class}, when = " code = OUT ") interface Out {}
                    @Sentinel(adopts = Coded.class, when = "text=a=\\"$L\\\\u000a\\n*/ é") interface Text {}
                    @Sentinel(adopts = Coded.class, when = "big=5000000000") interface Big {}
                    @Sentinel(adopts = Coded.class, when = "small=-010") interface Small {}
                    @Sentinel(adopts = Coded.class, when = "ratio=0.1") interface Ratio {}
                    @Sentinel(adopts = java.sql.SQLException.class, when = "SQLState=23505") interface Taken {}
                    @Sentinel(adopts = Throwable.class, when = "message=odd") interface Odd {}
                    public static Object run() {
                        return java.util.stream.Stream.of(new Coded(), new Coded() {{ code = Code.CLOSED; }},
                                new Other() {{ code = Code.OUT; }}, new Coded() {{ text = "a=\\"$L\\\\u000a\\n*/ é"; }},
                                new Coded() {{ big = 5000000000L; }}, new Coded() {{ small = -10; }},
                                new Coded() {{ ratio = 0.1f; }}, new java.sql.SQLException("", "23505"),
                                new java.sql.SQLException(), new Error("odd"))
                                .map(e -> Errors.lead(e).map(Object::toString).orElse("none")).toList();
                    }
                }
                """));

        assertThat(run("shop.Main"))
                .isEqualTo(List.of("any", "any", "out", "text", "big", "small", "ratio", "taken", "none", "odd"));
        assertThat(work.generated().get("META-INF/errata/shop.json").replaceAll("\\s", ""))
                .contains("\"adopts\":[\"shop.Main$Coded\",\"shop.Main$Other\"],\"when\":\"code=OUT\"");
        assertThat(work.generated().get("META-INF/errata/shop.md"))
                .contains("- Adopts `shop.Main.Other` when `code=OUT`\n");
    }

    @Test
    void anErrorSharesItsNameWithTheClassEvenInTheUnnamedPackage() throws Exception {
        compile(
                work.write("NotFoundException", SERIAL + "class NotFoundException extends Exception { int id = 4; }"),
                work.write("NotFound", "@ErrorType(adopts = NotFoundException.class) interface NotFound { int id(); }"),
                work.write("Main", """
                        public class Main {
                            public static Object run() { return AppErrors.asNotFound(new NotFoundException()).orElseThrow().id(); }
                        }
                        """));

        assertThat(run("Main")).isEqualTo(4);
    }

    @Test
    @Tag("large")
    void theLargestDomainFitsItsMethods() throws Exception {
        String errors = IntStream.range(0, 2000)
                .mapToObj(i -> "@ErrorType(adopts = " + (i < 1000 ? "{X.class, Y.class}" : "X.class")
                        + ", when = \"code=" + i + "\") interface E" + i + " { int code(); }")
                .collect(Collectors.joining());
        compile(work.write("shop.Main", SERIAL + "public class Main {" + errors + """
                    static class X extends Exception { int getCode() { return 1999; } }
                    static class Y extends X {}
                    public static Object run() { return ShopErrors.asE1999(new X()).orElseThrow().code(); }
                }
                """));

        assertThat(run("shop.Main")).isEqualTo(1999);
    }

    @Test
    void aRestartGivesTheNewLoadersRecordsAndTheOldLoaderIsCollected() throws Exception {
        Workspace library = new Workspace(temp.resolve("library"));
        library.compile(library.write(
                "lib.Busy", "public class Busy extends Exception { public int getWait() { return 2; } }"));
        work = new Workspace(temp, library.out);
        compile(work.write("shop.Main", SERIAL + """
                public class Main {
                    static class Own extends Exception { int id = 1; }
                    @ErrorType(adopts = Own.class) interface Mine { int id(); }
                    @ErrorType(adopts = lib.Busy.class) interface Theirs { int getWait(); }
                    @ErrorType(adopts = java.sql.SQLException.class, when = "SQLState=1") interface Jdk { int errorCode(); }
                    public static Object run() {
                        Object first = Errors.lead(new lib.Busy()).orElseThrow();
                        return List.of(first instanceof Theirs, ShopErrors.asMine(new Own()).orElseThrow().id(),
                                ShopErrors.asTheirs(new lib.Busy()).orElseThrow().getWait(),
                                ShopErrors.asJdk(new java.sql.SQLException("", "1", 3)).orElseThrow().errorCode());
                    }
                }
                """));

        // As under devtools, the base loader has the runtime, the libraries and a copy of the application's classes.
        URL[] base = {url(Workspace.locationOf(dev.errata.Err.class)), url(library.out), url(work.out)};
        try (URLClassLoader parent = new URLClassLoader(base, ClassLoader.getPlatformClassLoader())) {
            List<WeakReference<ClassLoader>> discarded = List.of(start(parent), start(parent), start(parent));

            for (int i = 0; i < 20 && discarded.stream().anyMatch(loader -> !loader.refersTo(null)); i++) {
                System.gc();
            }
            assertThat(discarded).allMatch(loader -> loader.refersTo(null));
        }
    }

    private WeakReference<ClassLoader> start(ClassLoader parent) throws Exception {
        try (URLClassLoader restart = new URLClassLoader(new URL[] {url(work.out)}, parent) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                Class<?> loaded = findLoadedClass(name);
                return loaded != null
                        ? loaded
                        : name.startsWith("shop.") ? findClass(name) : super.loadClass(name, resolve);
            }
        }) {
            assertThat(run(restart, "shop.Main")).isEqualTo(List.of(true, 1, 2, 3));
            return new WeakReference<>(restart);
        }
    }

    private void compile(Path... files) throws IOException {
        String path = work.out + File.pathSeparator + work.path();
        assertThat(work.compile(
                        List.of("-cp", path, "-encoding", "UTF-8", "-Xlint:all,-path,-classfile", "-Werror"), files))
                .isEmpty();
    }

    /** Runs with a runtime of its own, so that no test's adoptions reach another. */
    private Object run(String className) throws Exception {
        URL[] path = {url(Workspace.locationOf(dev.errata.Err.class)), url(work.out)};
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            return run(loader, className);
        }
    }

    private static Object run(ClassLoader loader, String className) throws Exception {
        ClassLoader before = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            return loader.loadClass(className).getMethod("run").invoke(null);
        } finally {
            Thread.currentThread().setContextClassLoader(before);
        }
    }

    private static URL url(Path path) throws IOException {
        return path.toUri().toURL();
    }
}
