package dev.errata.internal.model;

import java.lang.ref.WeakReference;
import org.jspecify.annotations.Nullable;

/**
 * The nearest superclass of all the exceptions that are adopted as one error, or as its descendants.
 *
 * @param validFor stands for the adoptions that were known when it was worked out
 * @param superclass is empty if there are none. It is weak, since a descendant may be in a younger class loader.
 */
public record AdoptedBound(Object validFor, WeakReference<@Nullable Class<?>> superclass) {}
