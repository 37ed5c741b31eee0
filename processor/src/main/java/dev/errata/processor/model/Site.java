package dev.errata.processor.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * A place in the user's source. It goes by names, because an element does not outlive its round.
 *
 * @param owner the canonical name of a type or package
 * @param member the position among the type's enclosed elements, or -1 for the type itself
 * @param annotation the canonical name of an annotation there, then members and array indexes down to one value
 */
public record Site(String owner, boolean isPackage, int member, List<String> annotation) {
    public static Site ofType(String canonicalName) {
        return new Site(canonicalName, false, -1, List.of());
    }

    public static Site ofPackage(String name) {
        return new Site(name, true, -1, List.of());
    }

    public Site atMember(int position) {
        return new Site(owner, isPackage, position, List.of());
    }

    /** Returns the site one step further into an annotation. */
    public Site at(String step) {
        return new Site(
                owner,
                isPackage,
                member,
                Stream.concat(annotation.stream(), Stream.of(step)).toList());
    }
}
