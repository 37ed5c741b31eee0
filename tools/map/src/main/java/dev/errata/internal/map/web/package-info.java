/** Endpoints, and the status with which each answers a failure. */
@NullMarked
package dev.errata.internal.map.web;

import org.jspecify.annotations.NullMarked;
