package dev.errata.internal.input;

import java.lang.reflect.Method;

/** How a framework fills a method's arguments from a request, which decides what the client calls them. */
public interface Arguments {
    /** Returns the name of a whole argument, which for the body is empty. */
    String nameOf(Method method, int position);

    /** Returns the naming of the properties within an argument. */
    Naming namingIn(Method method, int position);
}
