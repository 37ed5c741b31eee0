package dev.errata.processor.fails;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.library.TypeRole;
import dev.errata.processor.source.Semantics;
import dev.errata.processor.source.Syntax;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * An invocation, a {@code new} or the use of a method reference, with its operands evaluated.
 *
 * @param type that of its result
 */
record Call(
        TreePath path,
        ExecutableElement method,
        Value receiver,
        List<Value> arguments,
        @Nullable TypeMirror type,
        String owner,
        String name) {
    /** The names are kept, since javac decodes one each time that it is asked. */
    Call(TreePath path, ExecutableElement method, Value receiver, List<Value> arguments, @Nullable TypeMirror type) {
        this(
                path,
                method,
                receiver,
                arguments,
                type,
                Semantics.ownerOf(method),
                method.getSimpleName().toString());
    }

    boolean belongsToJdk() {
        return owner.startsWith("java.");
    }

    /** Whether it calls a method of a declarative HTTP client, whose list is of another service's errors. */
    boolean isRemote(Semantics code) {
        if (!method.getModifiers().contains(Modifier.ABSTRACT)) {
            return false;
        }
        // A client may inherit its methods from an interface that it shares with the server.
        TreePath qualifier = path.getLeaf() instanceof MemberReferenceTree reference
                ? Syntax.child(path, reference.getQualifierExpression())
                : Syntax.receiver(path);
        TypeElement client = qualifier == null ? null : code.classOf(code.typeOf(qualifier));
        return Stream.concat(Stream.of(method, method.getEnclosingElement()), Stream.ofNullable(client))
                .flatMap(element -> element.getAnnotationMirrors().stream())
                .anyMatch(TypeRole.REQUESTS::isOf);
    }

    /** Whether it makes an object. A constructor's call of {@code super} or {@code this} does not. */
    boolean creates() {
        return method.getKind() == ElementKind.CONSTRUCTOR && !(path.getLeaf() instanceof MethodInvocationTree);
    }

    Value argument(int position) {
        return position >= 0 && position < arguments.size() ? arguments.get(position) : Value.UNKNOWN;
    }

    List<Value> operands() {
        return Stream.concat(Stream.of(receiver), arguments.stream()).toList();
    }

    Value lastArgument() {
        return argument(arguments.size() - 1);
    }

    /** Returns what it is mainly about: the first argument of a static method, and else the receiver. */
    Value subject() {
        return method.getModifiers().contains(Modifier.STATIC) ? argument(0) : receiver;
    }

    /** Returns the declared type of the parameter that takes an argument. */
    TypeMirror parameterType(int position) {
        return method.getParameters()
                .get(Math.min(position, method.getParameters().size() - 1))
                .asType();
    }

    /** Returns the class that an argument of type {@code Class} names. */
    @Nullable
    TypeMirror classArgument(int position, Semantics code) {
        List<TreePath> trees = Syntax.arguments(path);
        return position < trees.size()
                        && code.typeOf(trees.get(position)) instanceof DeclaredType literal
                        && literal.getTypeArguments().size() == 1
                ? literal.getTypeArguments().get(0)
                : null;
    }
}
