/** The hooks into Spring MVC. */
@NullMarked
package dev.errata.internal.spring.mvc;

import org.jspecify.annotations.NullMarked;
