package dev.errata.internal.map.code;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.errata.internal.map.input.BadInputException;
import dev.errata.internal.map.input.ClassFile;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;

/** One class. Its members are parsed when they are first needed. */
public final class ClassInfo {
    private final ClassFile file;
    private final boolean given;
    private final String name;
    private final int access;
    private final @Nullable String superclass;
    private final List<String> interfaces;
    private @Nullable ClassNode node;
    private @Nullable Map<String, MethodInfo> methods;

    ClassInfo(ClassFile file, boolean given) {
        this.file = file;
        this.given = given;
        try {
            ClassReader header = new ClassReader(file.bytes());
            name = requireNonNull(header.getClassName());
            access = header.getAccess();
            superclass = header.getSuperName();
            interfaces = List.of(header.getInterfaces());
        } catch (RuntimeException unreadable) {
            throw damaged(unreadable);
        }
    }

    /** Returns its internal name, as in {@code shop/Cart$Line}. */
    public String name() {
        return name;
    }

    /** Whether it is one of the classes to look into, and not a library's or the JDK's. */
    public boolean isGiven() {
        return given;
    }

    public boolean is(int modifiers) {
        return (access & modifiers) != 0;
    }

    public boolean isConcrete() {
        return !is(Opcodes.ACC_ABSTRACT | Opcodes.ACC_INTERFACE);
    }

    public @Nullable String superclass() {
        return superclass;
    }

    public List<String> interfaces() {
        return interfaces;
    }

    public ClassNode node() {
        if (node == null) {
            ClassNode parsed = new ClassNode();
            accept(parsed, ClassReader.SKIP_FRAMES);
            node = parsed;
        }
        return node;
    }

    public List<AnnotationNode> annotations() {
        return requireNonNullElse(node().visibleAnnotations, List.of());
    }

    public Collection<MethodInfo> methods() {
        return methodsBySignature().values();
    }

    /** Returns the method with this name and descriptor, as in {@code size()I}. */
    public @Nullable MethodInfo method(String signature) {
        return methodsBySignature().get(signature);
    }

    private Map<String, MethodInfo> methodsBySignature() {
        if (methods == null) {
            Map<String, MethodInfo> all = new LinkedHashMap<>();
            node().methods.forEach(method -> all.put(method.name + method.desc, new MethodInfo(this, method)));
            methods = all;
        }
        return methods;
    }

    void accept(ClassVisitor visitor, int options) {
        try {
            new ClassReader(file.bytes()).accept(visitor, options);
        } catch (RuntimeException | AssertionError | StackOverflowError unreadable) {
            throw damaged(unreadable);
        }
    }

    /** Does work on this class. ASM checks little, so a damaged name or descriptor shows only when it is used. */
    public <T> T reading(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException named) {
            throw named;
        } catch (RuntimeException | AssertionError unreadable) {
            throw damaged(unreadable);
        }
    }

    private BadInputException damaged(Throwable cause) {
        String reason = String.valueOf(cause.getMessage());
        return new BadInputException(
                reason.startsWith("Unsupported class file")
                        ? file.place() + " is for a newer Java than this release of Errata reads (" + reason + ")"
                        : file.place() + " is damaged, or is not a class file that Errata can read",
                cause);
    }

    /** Returns the jar that holds it. All folders count as one. */
    public String archive() {
        return file.place().substring(0, file.place().lastIndexOf('!') + 1);
    }

    String place() {
        return file.place();
    }
}
