package dev.errata.internal.map.code;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;

/** Reads annotations, also through the application's own composed ones. */
public record Annotations(Classes classes) {
    private static final String ALIAS = "Lorg/springframework/core/annotation/AliasFor;";

    /**
     * One annotation, with the members that those composed of it override.
     *
     * @param type its internal name
     */
    public record Found(String type, Map<String, Object> members) {
        /** Returns the texts, constants' names or classes of the first of these members that has any. */
        public List<String> values(String... names) {
            for (String name : names) {
                Object member = members.get(name);
                List<?> values = member instanceof List<?> array
                        ? array
                        : Stream.ofNullable(member).toList();
                if (!values.isEmpty()) {
                    return values.stream().map(Found::textOf).toList();
                }
            }
            return List.of();
        }

        private static String textOf(Object value) {
            if (value instanceof String[] constant) {
                return constant[1];
            }
            return value instanceof Type type ? type.getInternalName() : value.toString();
        }
    }

    public Optional<Found> find(List<AnnotationNode> annotations, String type) {
        return find(annotations, type::equals);
    }

    /** Returns the first annotation of a wanted type, looking into composed ones only if there is none directly. */
    public Optional<Found> find(List<AnnotationNode> annotations, Predicate<String> wanted) {
        return find(annotations, wanted, new HashSet<>());
    }

    /** Returns the nearest such annotation on the type or its supertypes. */
    public Optional<Found> onType(String type, Predicate<String> wanted) {
        return classes.supertypesOf(type).stream()
                .filter(name -> !name.startsWith("java/"))
                .flatMap(name -> Stream.ofNullable(classes.find(name)))
                .flatMap(owner -> find(owner.annotations(), wanted).stream())
                .findFirst();
    }

    /** Returns the nearest such annotation on a method of the type, or on one that it overrides. */
    public Optional<Found> onMethod(String type, MethodInfo method, Predicate<String> wanted) {
        return classes.declarationsOf(type, method).stream()
                .flatMap(declared -> find(declared.annotations(), wanted).stream())
                .findFirst();
    }

    private Optional<Found> find(List<AnnotationNode> annotations, Predicate<String> wanted, Set<String> visited) {
        List<Found> direct = annotations.stream().map(Annotations::read).toList();
        return direct.stream()
                .filter(one -> wanted.test(one.type()))
                .findFirst()
                .or(() -> direct.stream()
                        .filter(one -> classes.isGiven(one.type()) && visited.add(one.type()))
                        .flatMap(one -> composedOf(one, wanted, visited).stream())
                        .findFirst());
    }

    private Optional<Found> composedOf(Found composed, Predicate<String> wanted, Set<String> visited) {
        ClassInfo declaration = requireNonNull(classes.find(composed.type()));
        return find(declaration.annotations(), wanted, visited).map(inner -> {
            Map<String, Object> members = new HashMap<>(inner.members());
            for (MethodInfo member : declaration.methods()) {
                Object value = composed.members().getOrDefault(member.name(), member.node().annotationDefault);
                Optional<Found> alias = member.annotations().stream()
                        .filter(one -> one.desc.equals(ALIAS))
                        .map(Annotations::read)
                        .findFirst();
                if (value != null && !value.equals(List.of()) && alias.isPresent()) {
                    String name = alias.get().values("attribute", "value").stream()
                            .findFirst()
                            .orElse(member.name());
                    if (composed.members().containsKey(member.name())
                            || !composed.members().containsKey(name)) {
                        members.put(name, value);
                    }
                }
            }
            return new Found(inner.type(), members);
        });
    }

    private static Found read(AnnotationNode annotation) {
        Map<String, Object> members = new HashMap<>();
        List<Object> pairs = requireNonNullElse(annotation.values, List.of());
        for (int i = 0; i + 1 < pairs.size(); i += 2) {
            members.put((String) pairs.get(i), pairs.get(i + 1));
        }
        String descriptor = requireNonNullElse(annotation.desc, "");
        return new Found(descriptor.length() < 2 ? "" : descriptor.substring(1, descriptor.length() - 1), members);
    }
}
