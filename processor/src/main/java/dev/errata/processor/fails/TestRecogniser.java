package dev.errata.processor.fails;

import static dev.errata.processor.source.Semantics.around;

import com.sun.source.util.TreePath;
import dev.errata.processor.library.Role;
import dev.errata.processor.source.Semantics;
import dev.errata.processor.source.Syntax;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Recognises the calls, patterns and catches that ask which error a value is. */
final class TestRecogniser {
    private final Body body;

    TestRecogniser(Body body) {
        this.body = body;
    }

    private DeclaredErrors errors() {
        return body.inference.errors;
    }

    /** Whether the tree calls a helper, or {@code Errors.as}. */
    boolean isSearch(TreePath path) {
        ExecutableElement method = body.code.methodOf(path);
        return method != null && (errors().isHelper(method) || body.code.calls(path, Semantics.ERRORS, "as"));
    }

    /** Returns the test that a call makes of its {@linkplain Call#subject subject}, if it is one that we know. */
    Optional<ErrorTest> of(Call call) {
        if (errors().isHelper(call.method())) {
            return Optional.of(ofError(errors().targetOf(call.method())));
        }
        Role role = body.inference.roleOf(call.method());
        return Optional.ofNullable(
                switch (call.owner() + "." + call.name()) {
                    case Semantics.ERRORS + ".is" -> ofTarget(call.argument(1));
                    case Semantics.ERRORS + ".as" -> ofError(errors().errorOf(call.classArgument(1, body.code)));
                    case Semantics.RESULT + ".isOk" -> ErrorTest.IS_SUCCESS;
                    default ->
                        role == Role.IS_NULL
                                ? ErrorTest.IS_SUCCESS
                                : role == Role.IS_NOT_NULL ? ErrorTest.ALWAYS : null;
                });
    }

    /** Returns the test of being this value. A record with fields is equal to only some errors of its type. */
    ErrorTest ofTarget(Value target) {
        if (target.equals(Value.NONE) || target.identifiedBy(null).equals(Value.NO_LEAD)) {
            return ErrorTest.UNRELATED;
        }
        List<TypeElement> targets =
                target.leads().keySet().stream().map(Entry::error).distinct().toList();
        return ofError(targets.size() == 1 && !target.unknown() ? targets.get(0) : null);
    }

    /** Returns the test of a pattern, or of the type in a plain {@code instanceof}. */
    ErrorTest ofPattern(TreePath pattern) {
        TypeMirror type = body.code.typeOf(pattern);
        if (body.code.is(type, Semantics.RESULT + ".Ok")) {
            return ErrorTest.IS_SUCCESS;
        }
        if (body.code.is(type, Semantics.RESULT + ".Failure")) {
            List<TreePath> parts = Syntax.children(pattern);
            TreePath last = parts.isEmpty() ? null : parts.get(parts.size() - 1);
            return last != null && Syntax.isPattern(last.getLeaf()) ? ofPattern(last) : ErrorTest.ALWAYS;
        }
        if (body.code.is(type, Semantics.THROWABLE)) {
            return ofException(type);
        }
        TypeElement element = body.code.classOf(type);
        boolean total = element != null
                && Set.of(Semantics.ERR, Semantics.RESULT, "java.lang.Object")
                        .contains(element.getQualifiedName().toString());
        if (total) {
            return ErrorTest.ALWAYS;
        }
        TypeElement error = errors().errorOf(type);
        return error == null && element != null && DeclaredErrors.isGenerated(around(element))
                ? ofDomain(around(element))
                : ofError(error);
    }

    /** Returns the test of a domain's sealed interface. */
    private ErrorTest ofDomain(Element domainClass) {
        Predicate<Entry> isMember = lead -> {
            TypeElement exception = errors().exceptionOf(lead.error());
            return exception != null && around(exception).equals(domainClass);
        };
        return value -> new Split(value.filter(isMember), value.filter(isMember.negate()));
    }

    /** Returns the test of whether the exception that holds an error is of this class. */
    ErrorTest ofException(@Nullable TypeMirror type) {
        TypeElement caught = body.code.classOf(type);
        if (caught == null) {
            return ErrorTest.OPAQUE;
        }
        TypeElement generatedFor = errors().errorOf(type);
        TypeElement error = generatedFor != null ? generatedFor : body.adopted.errorOf(caught);
        Predicate<Entry> isOfClass = lead -> {
            TypeElement exception = lead.thrownAs() != null ? lead.thrownAs() : errors().exceptionOf(lead.error());
            return exception == null
                    || body.adopted.mayBe(lead, caught)
                    || body.code.is(
                            exception.asType(), caught.getQualifiedName().toString());
        };
        return value -> new Split(
                body.adopted.withoutCoded(value.map(lead -> isOfClass.test(lead) ? lead : asDescendant(lead, error))),
                value.filter(isOfClass.negate()));
    }

    /** A search also finds an error that is only in the chain of another lead. */
    private ErrorTest ofError(@Nullable TypeElement error) {
        if (error == null) {
            return ErrorTest.OPAQUE;
        }
        return value -> new Split(
                value.map(lead -> errors().covers(error, lead.error())
                                || value.leads().getOrDefault(lead, Set.of()).stream()
                                        .anyMatch(other -> errors().covers(error, other))
                        ? lead
                        : asDescendant(lead, error)),
                value.filter(lead -> !errors().covers(error, lead.error())));
    }

    /** A listed sentinel may turn out to be the descendant that a test asks for. */
    private @Nullable Entry asDescendant(Entry lead, @Nullable TypeElement error) {
        return error != null && lead.open() && errors().covers(lead.error(), error) && !errors().isFault(error)
                ? lead.narrowedTo(error)
                : null;
    }
}
