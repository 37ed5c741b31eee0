package dev.errata.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.processor.library.LibraryModels;
import dev.errata.processor.library.LibraryModels.Model;
import dev.errata.processor.library.Role;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.util.ClassUtils;

/** Holds the table against the classes of the real libraries. */
class LibraryModelsTest {
    @Test
    void eachEntryNamesAMethodWhoseSignatureSuitsItsRole() {
        assertThat(LibraryModels.ALL.models().stream()
                        .filter(model -> Runtime.version().feature() >= 21
                                || !model.type().equals("java.util.SequencedCollection"))
                        .filter(model -> !isReal(model)))
                .isEmpty();
    }

    @Test
    void aWrongNameOrRoleIsNoticed() {
        assertThat(List.of(
                        new Model("java.util.Optional", "mop", Role.MAPS, true),
                        new Model("java.util.Optional", "get", Role.MAPS, true),
                        new Model("java.util.Optional", "map", Role.CHAINS, true)))
                .noneMatch(LibraryModelsTest::isReal);
    }

    @Test
    void noMethodHasTwoEntries() {
        assertThat(LibraryModels.ALL.models().stream().map(model -> model.type() + "." + model.method()))
                .doesNotHaveDuplicates();
    }

    @Test
    void theTypesExist() {
        assertThat(LibraryModels.ALL.futureTypes()).allMatch(name -> ClassUtils.isPresent(name, null));
        assertThat(load(LibraryModels.ASYNC)).isAnnotation();
    }

    private static boolean isReal(Model model) {
        Class<?> type = load(model.type());
        return model.method().equals("<init>")
                ? type.getDeclaredConstructors().length > 0
                : Stream.of(type.getMethods())
                        .anyMatch(method -> method.getName().equals(model.method()) && suits(model.role(), method));
    }

    private static boolean suits(Role role, Method method) {
        boolean givesFuture = isFuture(method.getReturnType());
        boolean ofFuture = isFuture(method.getDeclaringClass()) && !Modifier.isStatic(method.getModifiers());
        return switch (role) {
            case MAPS, FILTERS, MATCHES, REDUCES, UNWRAPS_OR_THROWS, VISITS ->
                takesFunction(method)
                        || method.getDeclaringClass().getSimpleName().matches("(Int|Long|Double)Stream");
            case IS_EMPTY, IS_PRESENT -> method.getReturnType() == boolean.class && method.getParameterCount() == 0;
            case MEASURES, IS_NULL, IS_NOT_NULL -> method.getReturnType().isPrimitive();
            case COMPOSES -> method.getReturnType().getSimpleName().matches("Collector|Comparator");
            case STORES, RETURNS_ARGUMENT, PASSES_IF_PRESENT, COLLECTS -> method.getParameterCount() > 0;
            case STARTS, STARTS_FAILED, COMBINES -> givesFuture;
            case FORWARDS, DROPS_VALUE, DEFAULTS, SELECTS_FAILURES, RECOVERS -> ofFuture && givesFuture;
            case OBSERVES, AWAITS, CHAINS, HANDLES, RESCUES, REPLACES_FAILURE ->
                ofFuture && givesFuture && takesFunction(method);
            case COMPLETES, COMPLETES_FAILED, BLOCKS, JOINS, GETS -> ofFuture && !givesFuture;
            case CREATES -> false;
            case PASSES, REMOVES, UNWRAPS, PRINTS, GIVES_CAUSE -> !givesFuture;
        };
    }

    private static boolean takesFunction(Executable method) {
        return Stream.of(method.getParameterTypes())
                .anyMatch(type -> type.isAnnotationPresent(FunctionalInterface.class));
    }

    private static boolean isFuture(Class<?> type) {
        return LibraryModels.ALL.futureTypes().stream()
                .anyMatch(name -> load(name).isAssignableFrom(type));
    }

    private static Class<?> load(String name) {
        return ClassUtils.resolveClassName(name, null);
    }
}
