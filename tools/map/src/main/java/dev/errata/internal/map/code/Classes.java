package dev.errata.internal.map.code;

import static java.util.Objects.requireNonNull;

import dev.errata.internal.map.input.ClassFile;
import dev.errata.internal.map.input.Program;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** The classes in sight, and what extends what. The JDK's are read as files too. Names are internal ones. */
public final class Classes {
    public static final String OBJECT = "java/lang/Object";
    public static final String THROWABLE = "java/lang/Throwable";

    private final Map<String, Optional<ClassInfo>> byName = new HashMap<>();
    private final List<ClassInfo> given = new ArrayList<>();
    private final Map<String, List<ClassInfo>> children = new HashMap<>();
    private final Map<String, Set<String>> supertypes = new HashMap<>();
    private final Map<String, List<ClassInfo>> givenSupertypes = new HashMap<>();
    private final Map<String, Boolean> throwables = new HashMap<>();

    public Classes(Program program) {
        for (ClassFile file : program.classes()) {
            ClassInfo type = new ClassInfo(file, true);
            if (byName.putIfAbsent(type.name(), Optional.of(type)) == null) {
                given.add(type);
            }
        }
        given.sort(Comparator.comparing(ClassInfo::name));
        for (ClassInfo type : given) {
            parentsOf(type.name())
                    .forEach(parent -> children.computeIfAbsent(parent, key -> new ArrayList<>())
                            .add(type));
        }
        for (ClassFile file : program.libraries()) {
            ClassInfo type = new ClassInfo(file, false);
            byName.putIfAbsent(type.name(), Optional.of(type));
        }
    }

    /** Returns the classes to look into, in order of name. */
    public List<ClassInfo> given() {
        return given;
    }

    public @Nullable ClassInfo find(String name) {
        return byName.computeIfAbsent(name, Classes::inJdk).orElse(null);
    }

    public boolean isGiven(String name) {
        return byName.getOrDefault(name, Optional.empty())
                .filter(ClassInfo::isGiven)
                .isPresent();
    }

    /** Returns the type, then its superclasses from the nearest, and then its interfaces, as far as they are known. */
    public Set<String> supertypesOf(String name) {
        Set<String> all = supertypes.get(name);
        if (all == null) {
            all = new LinkedHashSet<>(superclassesOf(name));
            Deque<String> pending = new ArrayDeque<>(all);
            while (!pending.isEmpty()) {
                parentsOf(pending.poll()).stream().filter(all::add).forEach(pending::add);
            }
            supertypes.put(name, all);
        }
        return all;
    }

    /** Returns the class and its superclasses, from the nearest, as far as they are known. */
    public List<String> superclassesOf(String name) {
        Set<String> chain = new LinkedHashSet<>();
        String type = name;
        while (type != null && chain.add(type)) {
            type = superclassOf(type);
        }
        return List.copyOf(chain);
    }

    public boolean isSubtype(String name, String supertype) {
        return supertypesOf(name).contains(supertype);
    }

    /** A class whose superclass is out of sight goes by the name of that. */
    public boolean isThrowable(String name) {
        return throwables.computeIfAbsent(
                name,
                key -> isSubtype(name, THROWABLE)
                        || firstUnknownOf(name)
                                .filter(unknown -> unknown.endsWith("Exception"))
                                .isPresent());
    }

    /** Returns the class or superclass that is out of sight, if the chain does not reach {@code Object}. */
    public Optional<String> firstUnknownOf(String name) {
        List<String> chain = superclassesOf(name);
        return Optional.of(chain.get(chain.size() - 1)).filter(last -> !last.equals(OBJECT));
    }

    /** Returns the given classes that can be instantiated and are of this type. */
    public List<ClassInfo> implementationsOf(String name) {
        Set<ClassInfo> all = new LinkedHashSet<>();
        Optional.ofNullable(find(name)).filter(ClassInfo::isGiven).ifPresent(all::add);
        Deque<String> pending = new ArrayDeque<>(List.of(name));
        while (!pending.isEmpty()) {
            children.getOrDefault(pending.poll(), List.of()).stream()
                    .filter(all::add)
                    .forEach(child -> pending.add(child.name()));
        }
        return all.stream().filter(ClassInfo::isConcrete).toList();
    }

    public boolean hasSubclasses(ClassInfo type) {
        return children.containsKey(type.name());
    }

    /** Returns the given method that runs for an instance of the type. If it has none with a body, an abstract one will do. */
    public @Nullable MethodInfo resolve(String type, String name, String descriptor) {
        String signature = name + descriptor;
        MethodInfo found = null;
        for (ClassInfo owner : givenSupertypesOf(type)) {
            MethodInfo method = owner.method(signature);
            if (method != null && !method.is(Opcodes.ACC_ABSTRACT)) {
                return method;
            }
            found = found == null ? method : found;
        }
        return found;
    }

    /** Returns each declaration of a method in the type and its given supertypes, from the nearest. */
    public List<MethodInfo> declarationsOf(String type, String name, String descriptor) {
        List<MethodInfo> methods = new ArrayList<>();
        for (ClassInfo owner : givenSupertypesOf(type)) {
            Optional.ofNullable(owner.method(name + descriptor)).ifPresent(methods::add);
        }
        return methods;
    }

    /** Returns the method and each that it overrides, from the nearest, also where a bridge has the other's signature. */
    public List<MethodInfo> declarationsOf(String type, MethodInfo method) {
        Set<MethodInfo> all = new LinkedHashSet<>(declarationsOf(type, method.name(), method.descriptor()));
        for (ClassInfo owner : givenSupertypesOf(type)) {
            for (MethodInfo bridge : owner.methods()) {
                if (bridge.is(Opcodes.ACC_BRIDGE)
                        && bridge.name().equals(method.name())
                        && bridge.body().calls().values().stream()
                                .anyMatch(call -> call.descriptor().equals(method.descriptor()))) {
                    all.addAll(declarationsOf(type, bridge.name(), bridge.descriptor()));
                }
            }
        }
        return all.stream().filter(one -> !one.is(Opcodes.ACC_BRIDGE)).toList();
    }

    /** Returns the instance methods of a class, with those that it inherits from given types and does not override. */
    public List<MethodInfo> methodsOf(ClassInfo type) {
        Map<String, MethodInfo> bySignature = new LinkedHashMap<>();
        for (ClassInfo owner : givenSupertypesOf(type.name())) {
            for (MethodInfo method : owner.methods()) {
                // A bridge that only makes an inherited method public does not hide it.
                boolean repeats = method.is(Opcodes.ACC_BRIDGE)
                        && method.body().calls().values().stream()
                                .anyMatch(call -> call.descriptor().equals(method.descriptor()));
                if (!repeats) {
                    bySignature.putIfAbsent(method.name() + method.descriptor(), method);
                }
            }
        }
        return bySignature.values().stream()
                .filter(method -> !method.is(Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC)
                        && !method.name().startsWith("<"))
                .toList();
    }

    public List<ClassInfo> givenSupertypesOf(String type) {
        return givenSupertypes.computeIfAbsent(
                type,
                key -> supertypesOf(type).stream()
                        .filter(this::isGiven)
                        .map(name -> requireNonNull(find(name)))
                        .toList());
    }

    private @Nullable String superclassOf(String name) {
        ClassInfo type = find(name);
        return type != null ? type.superclass() : KnownExceptions.superclassOf(name);
    }

    private List<String> parentsOf(String name) {
        ClassInfo type = find(name);
        return Stream.concat(
                        Stream.ofNullable(superclassOf(name)), type == null ? Stream.of() : type.interfaces().stream())
                .toList();
    }

    /** The version is set back, since the JDK that runs the tool may be newer than ASM. Only declarations are read. */
    private static Optional<ClassInfo> inJdk(String name) {
        if (!name.startsWith("java")) {
            return Optional.empty();
        }
        try (InputStream in = ClassLoader.getPlatformClassLoader().getResourceAsStream(name + ".class")) {
            if (in == null) {
                return Optional.empty();
            }
            byte[] bytes = in.readAllBytes();
            bytes[7] = Opcodes.V17;
            return Optional.of(new ClassInfo(new ClassFile(name, bytes), false));
        } catch (IOException e) {
            throw new UncheckedIOException("cannot read the JDK's " + name, e);
        }
    }
}
