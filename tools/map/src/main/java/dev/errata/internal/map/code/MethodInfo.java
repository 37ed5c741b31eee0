package dev.errata.internal.map.code;

import static java.util.Objects.requireNonNullElse;

import dev.errata.internal.map.input.BadInputException;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** One method. Its body is read when it is first needed. */
public final class MethodInfo {
    private final ClassInfo owner;
    private final MethodNode node;
    private @Nullable Body body;

    MethodInfo(ClassInfo owner, MethodNode node) {
        this.owner = owner;
        this.node = node;
    }

    public ClassInfo owner() {
        return owner;
    }

    public String name() {
        return node.name;
    }

    public String descriptor() {
        return node.desc;
    }

    public String returnType() {
        return Type.getReturnType(node.desc).getInternalName();
    }

    public List<String> parameterTypes() {
        return Stream.of(Type.getArgumentTypes(node.desc))
                .map(Type::getInternalName)
                .toList();
    }

    public boolean is(int modifiers) {
        return (node.access & modifiers) != 0;
    }

    public List<AnnotationNode> annotations() {
        return requireNonNullElse(node.visibleAnnotations, List.of());
    }

    public MethodNode node() {
        return node;
    }

    public Body body() {
        if (body == null) {
            try {
                body = BodyReader.read(owner.name(), node);
            } catch (AnalyzerException | RuntimeException | AssertionError unreadable) {
                throw new BadInputException(
                        "the method " + node.name + " of " + owner.place() + " cannot be read: "
                                + unreadable.getMessage(),
                        unreadable);
            }
            node.instructions.clear(); // They take far more memory than the body.
        }
        return body;
    }
}
