package dev.errata.internal.map.input;

import dev.errata.internal.openapi.CataloguedError;
import java.util.List;

/**
 * What was found in the given paths.
 *
 * @param classes those to look into. Of two with one name the first counts.
 * @param libraries exception classes of nested jars that are not looked into, which say what extends what
 * @param errors those of every catalogue, also in such jars
 */
public record Program(List<ClassFile> classes, List<ClassFile> libraries, List<CataloguedError> errors) {}
