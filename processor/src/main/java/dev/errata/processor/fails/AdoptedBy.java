package dev.errata.processor.fails;

import com.sun.source.tree.LiteralTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.model.Condition;
import dev.errata.processor.source.Semantics;
import dev.errata.processor.source.Syntax;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * One declaration's adoption of one exception class.
 */
record AdoptedBy(
        TypeElement error, TypeElement adopted, @Nullable Condition when) {
    boolean isConditional() {
        return when != null;
    }

    /** Returns whether the exception that a constructor makes meets the condition, if a constant argument shows it. */
    Optional<Boolean> isMetBy(Call creation, Semantics code) {
        if (when == null) {
            return Optional.of(true);
        }
        String property = when.property();
        String wanted = when.value();
        List<TreePath> arguments = Syntax.arguments(creation.path());
        List<? extends VariableElement> parameters = creation.method().getParameters();
        // A class file need not have the names of parameters, but an enum is known by its constant.
        List<TreePath> candidates = IntStream.range(0, Math.min(arguments.size(), parameters.size()))
                .filter(i -> parameters.get(i).getSimpleName().contentEquals(property)
                        || hasConstant(parameters.get(i), wanted, code))
                .mapToObj(arguments::get)
                .toList();
        if (candidates.size() != 1) {
            return Optional.empty();
        }
        TreePath argument = candidates.get(0);
        Object given = argument.getLeaf() instanceof LiteralTree literal ? literal.getValue() : null;
        if (code.trees.getElement(argument) instanceof VariableElement constant) {
            if (constant.getKind() == ElementKind.ENUM_CONSTANT && hasConstant(constant, wanted, code)) {
                return Optional.of(constant.getSimpleName().contentEquals(wanted));
            }
            given = constant.getConstantValue();
        }
        boolean comparable = given instanceof String
                || ((given instanceof Integer || given instanceof Long) && wanted.matches("0|-?[1-9][0-9]*"));
        return comparable ? Optional.of(String.valueOf(given).equals(wanted)) : Optional.empty();
    }

    private static boolean hasConstant(VariableElement variable, String name, Semantics code) {
        TypeElement type = code.classOf(variable.asType());
        return type != null
                && ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                        .anyMatch(field -> field.getKind() == ElementKind.ENUM_CONSTANT
                                && field.getSimpleName().contentEquals(name));
    }
}
