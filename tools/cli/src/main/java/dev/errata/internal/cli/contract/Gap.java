package dev.errata.internal.cli.contract;

import dev.errata.internal.cli.contract.Contract.Operation;
import dev.errata.internal.map.FailureMap.Failure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The failures of one status that an operation lacks.
 *
 * @param stated its response for the status, if it has one that names other declared errors
 * @param editable whether the response can be written without changing another operation or file
 */
record Gap(
        Operation operation,
        int status,
        List<Failure> failures,
        @Nullable Node stated,
        boolean editable) {}
