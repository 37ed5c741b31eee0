/** Compares a team's own OpenAPI document with the failure map, and adds what it lacks. */
@NullMarked
package dev.errata.internal.cli.contract;

import org.jspecify.annotations.NullMarked;
