package dev.errata.internal.input;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the annotations of Jakarta REST, and Quarkus's short forms of them, say that the client calls an argument. They
 * are known by name, since both libraries are optional.
 */
public record ResourceMethods(Naming json) implements Arguments {
    private static final String PLACE = "(Query|Path|Matrix|Header|Cookie|Form)";
    private static final Pattern NAMES_ARGUMENT =
            Pattern.compile("jakarta\\.ws\\.rs\\." + PLACE + "Param|org\\.jboss\\.resteasy\\.reactive\\.Rest" + PLACE);
    private static final Pattern PATH = Pattern.compile("jakarta\\.ws\\.rs\\.Path");
    private static final Pattern WORD_START = Pattern.compile("(?<=[^A-Z])(?=[A-Z])|(?<=.)(?=[A-Z][a-z])");

    @Override
    public String nameOf(Method method, int position) {
        List<Method> declarations = declarationsOf(method).toList();
        List<Parameter> parameters = declarations.stream()
                .map(declared -> declared.getParameters()[position])
                .toList();
        // The method may be that of a generated subclass, which has no names.
        String javaName = parameters.stream()
                .filter(Parameter::isNamePresent)
                .findFirst()
                .orElse(parameters.get(0))
                .getName();
        boolean isBody = declarations.stream().anyMatch(ResourceMethods::isEndpoint)
                && declarations.stream().noneMatch(declared -> hasInPath(declared, javaName));
        return parameters.stream()
                .flatMap(parameter -> nameOn(parameter, javaName).stream())
                .findFirst()
                .orElse(isBody ? "" : javaName);
    }

    @Override
    public Naming namingIn(Method method, int position) {
        return naming();
    }

    public Naming naming() {
        return new AnnotatedNaming(ResourceMethods::nameOn, json);
    }

    /** Returns the method and those that it overrides, from which it inherits its annotations. */
    public static Stream<Method> declarationsOf(Method method) {
        return typesOf(method.getDeclaringClass())
                .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                .filter(other -> other.getName().equals(method.getName())
                        && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()));
    }

    public static Stream<Class<?>> typesOf(Class<?> type) {
        Stream<Class<?>> parents =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
        return Stream.concat(Stream.of(type), parents.flatMap(ResourceMethods::typesOf));
    }

    private static boolean isEndpoint(Method method) {
        return Stream.of(method.getAnnotations())
                .anyMatch(annotation -> has(annotation.annotationType(), "jakarta.ws.rs.HttpMethod"));
    }

    /** Quarkus fills an argument that has no annotation from the path's variable of the same name. */
    private static boolean hasInPath(Method method, String name) {
        Pattern variable = Pattern.compile("\\{\\s*" + Pattern.quote(name) + "\\s*[:}]");
        return Stream.<AnnotatedElement>of(method, method.getDeclaringClass())
                .flatMap(element -> valueOn(element, PATH).stream())
                .anyMatch(variable.asPredicate());
    }

    private static Optional<String> nameOn(AnnotatedElement element) {
        return has(element, "jakarta.ws.rs.BeanParam") ? Optional.of("") : nameOn(element, javaNameOf(element));
    }

    /** A short form that states no name takes the Java name. A header's is spelt as in {@code Max-Count}. */
    private static Optional<String> nameOn(AnnotatedElement element, String javaName) {
        String implied = has(element, "org.jboss.resteasy.reactive.RestHeader")
                ? Character.toUpperCase(javaName.charAt(0))
                        + WORD_START.matcher(javaName).replaceAll("-").substring(1)
                : javaName;
        return valueOn(element, NAMES_ARGUMENT).map(stated -> stated.isEmpty() ? implied : stated);
    }

    private static String javaNameOf(AnnotatedElement element) {
        return element instanceof Parameter parameter ? parameter.getName() : ((Member) element).getName();
    }

    private static boolean has(AnnotatedElement element, String annotationName) {
        return Stream.of(element.getAnnotations())
                .anyMatch(annotation -> annotation.annotationType().getName().equals(annotationName));
    }

    private static Optional<String> valueOn(AnnotatedElement element, Pattern annotationNames) {
        return Stream.of(element.getAnnotations())
                .filter(annotation -> annotationNames
                        .matcher(annotation.annotationType().getName())
                        .matches())
                .findFirst()
                .flatMap(ResourceMethods::valueOf);
    }

    private static Optional<String> valueOf(Annotation annotation) {
        try {
            return Optional.of(
                    (String) annotation.annotationType().getMethod("value").invoke(annotation));
        } catch (ReflectiveOperationException unreadable) {
            return Optional.empty(); // The violation is still of use under another name.
        }
    }
}
