package dev.errata.processor.model;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A domain's names.
 *
 * @param owner the package, or the type that carries {@code @ErrorDomain}
 * @param statedName what the annotation says, or empty. One that is not valid is reported and passed over.
 * @param statedClassName likewise
 * @param statedDocs likewise
 */
public record DomainId(Site owner, String packageName, String statedName, String statedClassName, String statedDocs) {
    private static final String SUFFIX = "Errors";
    private static final String CODE_PLACEHOLDER = "{code}";

    /** The name is also that of a file and part of a header, which is why it is this narrow. */
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{N}_.-]{0,199}");

    private static final Pattern CLASS_NAME = Pattern.compile("[\\p{L}_$][\\p{L}\\p{Nd}_$]*" + SUFFIX);

    public boolean hasValidName() {
        return NAME.matcher(statedName).matches();
    }

    public boolean hasValidClassName() {
        return CLASS_NAME.matcher(statedClassName).matches();
    }

    public boolean hasValidDocs() {
        try {
            return new URI(statedDocs.replace(CODE_PLACEHOLDER, "CODE")).isAbsolute();
        } catch (URISyntaxException e) {
            return false;
        }
    }

    /** Returns the address of an error's page, if the domain has pages. */
    public Optional<String> docsOf(String code) {
        String encoded = URLEncoder.encode(code, StandardCharsets.UTF_8).replace("+", "%20");
        return hasValidDocs() ? Optional.of(statedDocs.replace(CODE_PLACEHOLDER, encoded)) : Optional.empty();
    }

    public String name() {
        if (hasValidName()) {
            return statedName;
        }
        return owner.owner().isEmpty() ? "app" : owner.owner();
    }

    public ClassId generated() {
        return ClassId.of(packageName, hasValidClassName() ? statedClassName : defaultPrefix() + SUFFIX);
    }

    /** Returns the names of the sealed family and of the domain's exception. */
    public ErrorNames family() {
        return new ErrorNames(withoutSuffix(generated().simpleName()));
    }

    /** Returns the name of the file that holds the sentinels' constants. */
    public ClassId constants() {
        return ClassId.of(packageName, generated().simpleName() + "Constants");
    }

    /** Returns the name of the service that lists the adopted classes. */
    public ClassId adopter() {
        return ClassId.of(packageName, generated().simpleName() + "Adopter");
    }

    /** Returns the resource that lists a package's members, which a partial compile needs to find them all again. */
    public static String indexPathOf(Site pkg) {
        return "META-INF/errata-index/" + (pkg.owner().isEmpty() ? "unnamed-package" : pkg.owner()) + ".txt";
    }

    private String defaultPrefix() {
        List<String> segments = List.of(owner.owner().split("\\.", -1));
        int last = segments.size() - 1;
        if (!owner.isPackage()) {
            return withoutSuffix(segments.get(last));
        }
        if (List.of("errors", "error").contains(segments.get(last))) {
            last--;
        }
        String prefix =
                last < 0 ? "" : withoutSuffix(Words.of(segments.get(last)).upperCamel());
        if (prefix.isEmpty()) {
            return "App";
        }
        return Character.isDigit(prefix.codePointAt(0)) ? "_" + prefix : prefix;
    }

    private static String withoutSuffix(String name) {
        return name.endsWith(SUFFIX) && !name.equals(SUFFIX)
                ? name.substring(0, name.length() - SUFFIX.length())
                : name;
    }
}
