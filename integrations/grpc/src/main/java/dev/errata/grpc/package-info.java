/** Errors as gRPC statuses, and back. */
@NullMarked
package dev.errata.grpc;

import org.jspecify.annotations.NullMarked;
