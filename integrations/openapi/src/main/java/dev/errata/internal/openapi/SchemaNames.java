package dev.errata.internal.openapi;

import java.util.regex.Pattern;

/** The names of our schemas in a document. They are qualified, and so differ from each other and from the team's. */
public final class SchemaNames {
    static final String BARE = "dev.errata.ServerFault";

    private static final Pattern ILLEGAL = Pattern.compile("[^a-zA-Z0-9._-]");

    private SchemaNames() {}

    public static String of(CataloguedError error) {
        return error.isBare() ? BARE : legal(error.id().domain() + "." + error.name());
    }

    /** The same record may also be in a successful response, where it keeps its sensitive components. */
    static String ofRecord(String type) {
        return legal(type) + ".Data";
    }

    private static String legal(String name) {
        return ILLEGAL.matcher(name)
                .replaceAll(
                        character -> "_" + Integer.toHexString(character.group().codePointAt(0)) + "_");
    }
}
