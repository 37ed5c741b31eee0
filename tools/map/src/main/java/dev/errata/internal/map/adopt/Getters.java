package dev.errata.internal.map.adopt;

import static java.util.Objects.requireNonNullElse;

import dev.errata.internal.grammar.ContainerType;
import dev.errata.internal.grammar.ScalarType;
import dev.errata.internal.map.code.ClassInfo;
import dev.errata.internal.map.code.Classes;
import dev.errata.internal.map.code.MethodInfo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Turns an exception's public getters into fields. Those that a library declares are never sent. */
record Getters(Classes classes, String home) {
    /** A record's constructor has 253 slots for fields, and a field takes up to two. */
    private static final int LIMIT = 126;

    private static final Pattern GETTER = Pattern.compile("(?:get|is)([A-Z]+(?![a-z])|[A-Z])(.*)");
    private static final Pattern SIGNATURE = Pattern.compile("\\(\\)(?:([ZBCSIJFD])|L([^<;]+)(?:<L([^<;]+);>)?;)");
    private static final Set<String> OF_THROWABLE = Set.of("cause", "localizedMessage", "message", "stackTrace");
    private static final Set<String> RESERVED = Set.of(
            "clone",
            "finalize",
            "fullMessage",
            "getClass",
            "hashCode",
            "notify",
            "notifyAll",
            "ownMessage",
            "toException",
            "toString",
            "unwrap",
            "unwrapAll",
            "wait",
            "yield");

    /** This is far wider than the processor's rule, since nobody has yet decided to send these values. */
    private static final Pattern SENSITIVE = Pattern.compile(
            "(?i:passw|passphrase|passcode|secret|token|credential|apikey|privatekey|cookie|session|signature|authoriz"
                    + "|bearer|email|phone|address|birth|passport|salary|socialsecurity|accountnumber|creditcard"
                    + "|cardnumber|payload|header|internal|debug|developer|trace)"
                    + "|(?:^|_|(?<=[a-z0-9])(?=[A-Z])|(?=[A-Z][a-z]))"
                    + "(?i:(?:auth|body|card|cvc|cvv|hash|iban|jwt|key|otp|pan|pass|pin|pwd|query|response|salt|sql|ssn)s?)(?![a-z])");

    /**
     * One field.
     *
     * @param type a primitive's keyword or an internal name
     * @param element the internal name of what a list, a set or an optional holds
     */
    record Field(String name, String type, @Nullable String element) {}

    /** The fields of one class, and a sentence about each getter that gives none. */
    record Reading(List<Field> fields, List<String> notes) {}

    Reading of(String exception) {
        Reading reading = new Reading(new ArrayList<>(), new ArrayList<>());
        ClassInfo type = classes.find(exception);
        Set<String> seen = new HashSet<>();
        for (MethodInfo method : type == null ? List.<MethodInfo>of() : classes.methodsOf(type)) {
            propertyOf(method)
                    .filter(name -> !OF_THROWABLE.contains(name) && seen.add(name.toLowerCase(Locale.ROOT)))
                    .ifPresent(name -> add(name, method, reading));
        }
        return reading;
    }

    private void add(String name, MethodInfo getter, Reading reading) {
        Optional<Field> field = fieldOf(name, getter);
        String reason;
        if (SENSITIVE.matcher(name).find()) {
            reason = "it looks sensitive";
        } else if (!SourceName.isIdentifier(name) || RESERVED.contains(name) || name.contains("$")) {
            reason = "a field cannot have that name";
        } else if (field.isEmpty()) {
            reason = "its type is not a plain value";
        } else if (reading.fields().size() == LIMIT) {
            reason = "there are too many fields";
        } else {
            reading.fields().add(field.get());
            return;
        }
        reading.notes().add(getter.name() + "() is left out: " + reason + ".");
    }

    /** A method such as {@code balance()} counts only beside a field of that name, since another may do anything. */
    private static Optional<String> propertyOf(MethodInfo method) {
        if (!method.is(Opcodes.ACC_PUBLIC)
                || !method.descriptor().startsWith("()")
                || method.descriptor().equals("()V")) {
            return Optional.empty();
        }
        Matcher getter = GETTER.matcher(method.name());
        if (getter.matches()) {
            return Optional.of(getter.group(1).toLowerCase(Locale.ROOT) + getter.group(2));
        }
        return Optional.of(method.name())
                .filter(name -> method.owner().node().fields.stream().anyMatch(field -> name.equals(field.name)));
    }

    private Optional<Field> fieldOf(String name, MethodInfo getter) {
        Matcher returned = SIGNATURE.matcher(requireNonNullElse(getter.node().signature, getter.descriptor()));
        if (!returned.matches()) {
            return Optional.empty();
        }
        if (returned.group(1) != null) {
            return Optional.of(new Field(name, Type.getType(returned.group(1)).getClassName(), null));
        }
        String type = returned.group(2);
        String element = returned.group(3);
        boolean plain = element == null
                ? isPlain(type)
                : ContainerType.named(type.replace('/', '.')) != null && isPlain(element);
        return plain ? Optional.of(new Field(name, type, element)) : Optional.empty();
    }

    private boolean isPlain(String type) {
        ClassInfo declared = classes.find(type);
        return declared != null
                && (ScalarType.named(type.replace('/', '.')) != null
                        || (declared.is(Opcodes.ACC_ENUM)
                                && SourceName.of(type, classes).isVisibleIn(home)));
    }
}
