package dev.errata.internal.map.report;

import dev.errata.internal.map.FailureMap.Endpoint;
import dev.errata.internal.map.FailureMap.Failure;
import dev.errata.internal.map.flow.Step;
import dev.errata.internal.map.web.Status;
import dev.errata.internal.map.web.Status.Basis;
import java.util.Objects;

/** The short names by which the reports speak of a map's parts. None of them is escaped yet. */
public final class Labels {
    private Labels() {}

    /** As in {@code POST /orders}. */
    public static String route(Endpoint endpoint) {
        return endpoint.method() + " " + endpoint.path();
    }

    /** As in {@code OrderController.place}. */
    public static String handler(Endpoint endpoint) {
        return withoutPackage(endpoint.handler()).replace('#', '.');
    }

    public static String status(Failure failure) {
        return Objects.toString(failure.status().code(), "???");
    }

    /** Returns the declared error's name, or else the exception's. */
    public static String name(Failure failure) {
        return failure.error() == null
                ? withoutPackage(failure.exception())
                : failure.error().name();
    }

    /** Returns what there is to say of a status that is unknown, or that nobody chose for this failure. */
    static String note(Failure failure) {
        Status status = failure.status();
        boolean chosen = status.basis() != Basis.NOTHING && status.basis() != Basis.CATCH_ALL;
        return chosen && status.code() != null ? "" : status.explanation();
    }

    /** Returns where the failure is made. */
    static String origin(Failure failure) {
        return place(failure.calls().get(failure.calls().size() - 1));
    }

    static String method(Step step) {
        return withoutPackage(step.className()) + "." + step.method();
    }

    /** As in {@code Stock.java:88}, or as much of that as the class file has. */
    static String place(Step step) {
        return (step.file() == null ? withoutPackage(step.className()) : step.file())
                + (step.line() == 0 ? "" : ":" + step.line());
    }

    static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String withoutPackage(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
