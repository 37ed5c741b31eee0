package dev.errata.processor.model;

import java.util.List;

/**
 * What a {@code module-info.java} says of adoption.
 *
 * @param adopters the classes that it provides as {@link Libraries#ADOPTER}
 * @param readsRuntime whether it requires the runtime when it runs, and not only when it compiles
 * @param compiled whether it is among this compile's sources
 */
public record NamedModule(String name, List<String> adopters, boolean readsRuntime, boolean compiled) {}
