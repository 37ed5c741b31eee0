package dev.errata.processor.model;

import java.util.List;
import java.util.stream.Stream;

/** The name of a class: its package, and its simple names from the outermost in. */
public record ClassId(String packageName, List<String> simpleNames) {
    public static ClassId of(String packageName, String simpleName) {
        return new ClassId(packageName, List.of(simpleName));
    }

    public String simpleName() {
        return simpleNames.get(simpleNames.size() - 1);
    }

    public String topLevelName() {
        return simpleNames.get(0);
    }

    public ClassId nested(String simpleName) {
        return new ClassId(
                packageName,
                Stream.concat(simpleNames.stream(), Stream.of(simpleName)).toList());
    }

    public String binaryName() {
        return (packageName.isEmpty() ? "" : packageName + ".") + String.join("$", simpleNames);
    }

    /** Returns the canonical name. */
    @Override
    public String toString() {
        return (packageName.isEmpty() ? "" : packageName + ".") + String.join(".", simpleNames);
    }
}
