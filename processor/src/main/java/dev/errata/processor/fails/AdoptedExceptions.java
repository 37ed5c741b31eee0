package dev.errata.processor.fails;

import com.sun.source.util.TreePath;
import dev.errata.processor.source.Semantics;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Says which error an exception of an adopted class is, and which {@code catch} takes it. */
final class AdoptedExceptions {
    private final Activation activation;
    private final Semantics code;
    private final AdoptionFinder adoptions;

    AdoptedExceptions(Activation activation) {
        this.activation = activation;
        this.code = activation.code;
        this.adoptions = activation.inference.adoptions;
    }

    /** Returns the exception that a constructor makes, or null if it is surely not adopted. */
    @Nullable
    Value created(Call call, TypeElement exception) {
        for (TypeElement type = exception; type != null; type = code.classOf(type.getSuperclass())) {
            List<AdoptedBy> all = adoptionsOf(type);
            List<AdoptedBy> conditional =
                    all.stream().filter(AdoptedBy::isConditional).toList();
            if (conditional.stream().anyMatch(one -> one.isMetBy(call, code).isEmpty())) {
                return Value.UNKNOWN;
            }
            List<AdoptedBy> met = conditional.stream()
                    .filter(one -> one.isMetBy(call, code).equals(Optional.of(true)))
                    .toList();
            List<AdoptedBy> applying = met.isEmpty()
                    ? all.stream().filter(one -> !one.isConditional()).toList()
                    : met;
            if (!applying.isEmpty()) {
                return applying.size() == 1 ? made(applying.get(0).error(), exception, call.path()) : Value.UNKNOWN;
            }
        }
        return null;
    }

    /** Returns a value of which nothing is known as the error that every exception of its type is, if there is one. */
    Value byType(Value value, @Nullable TypeMirror type, TreePath at) {
        TypeElement exception = value.unknown() && value.leads().isEmpty() && code.is(type, Semantics.THROWABLE)
                ? code.classOf(type)
                : null;
        TypeElement error = exception == null ? null : errorOf(exception);
        if (exception == null || error == null) {
            return value;
        }
        boolean subclassDiffers = !adoptions
                .where(one ->
                        isSubclass(one.adopted(), exception) && !one.error().equals(error))
                .isEmpty();
        return subclassDiffers ? value : made(error, exception, at);
    }

    /** Returns the error of an exception of exactly this class, unless that depends on a condition. */
    @Nullable
    TypeElement errorOf(TypeElement exception) {
        for (TypeElement type = exception; type != null; type = code.classOf(type.getSuperclass())) {
            List<AdoptedBy> all = adoptionsOf(type);
            if (!all.isEmpty()) {
                return all.size() == 1 && !all.get(0).isConditional()
                        ? all.get(0).error()
                        : null;
            }
        }
        return null;
    }

    /** Whether an error that came from a list, or out of a result, may be thrown as an adopted exception of the class. */
    boolean mayBe(Entry lead, TypeElement caught) {
        if (lead.thrownAs() != null) {
            return false;
        }
        if (lead.adoptedAs() != null) {
            return isSubclass(lead.adoptedAs(), caught);
        }
        return lead.open()
                && !adoptions
                        .where(one -> one.error().equals(lead.error()) && isSubclass(one.adopted(), caught))
                        .isEmpty();
    }

    /** Code that holds an exception with a code goes on to test that code, in ways that we do not follow. */
    Value withoutCoded(Value caught) {
        Value rest = caught.filter(lead -> adoptions
                .where(one -> one.isConditional() && one.error().equals(lead.error()))
                .isEmpty());
        return rest.equals(caught) ? caught : rest.orUnknown();
    }

    private Value made(TypeElement error, TypeElement exception, TreePath at) {
        return activation.made(error, at).map(lead -> lead.adopted(exception));
    }

    private List<AdoptedBy> adoptionsOf(TypeElement type) {
        return adoptions.where(one -> one.adopted().equals(type));
    }

    private boolean isSubclass(TypeElement type, TypeElement ancestor) {
        return code.supertypesOf(type).contains(ancestor.getQualifiedName().toString());
    }
}
