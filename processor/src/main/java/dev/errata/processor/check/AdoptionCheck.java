package dev.errata.processor.check;

import dev.errata.processor.diagnostic.Reporter;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.diagnostic.Wording;
import dev.errata.processor.model.AdoptedClass;
import dev.errata.processor.model.Adoption;
import dev.errata.processor.model.Condition;
import dev.errata.processor.model.ErrorDeclaration;
import dev.errata.processor.model.ErrorDeclaration.Adopts;
import dev.errata.processor.model.ErrorField;
import dev.errata.processor.model.NumberType;
import dev.errata.processor.model.Property;
import dev.errata.processor.model.Property.Fit;
import dev.errata.processor.model.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The rule {@code bad-adopts}, for one error. It keeps the adoptions that code can be generated for. */
final class AdoptionCheck {
    private final ErrorDeclaration declaration;
    private final Adopts adopts;
    private final Site when;
    private final Reporter reporter;

    AdoptionCheck(ErrorDeclaration declaration, Reporter reporter) {
        this.declaration = declaration;
        this.adopts = declaration.adopts();
        this.when = declaration.stated().site().at("when");
        this.reporter = reporter;
    }

    List<Adoption> check(List<ErrorField> fields) {
        Optional<Condition> condition = Condition.parse(adopts.when());
        if (!adopts.when().isEmpty() && !adopts.stated()) {
            fault(when, "add adopts, or remove when: it chooses among the instances of an adopted class");
        } else if (!adopts.when().isEmpty() && condition.isEmpty()) {
            fault(when, "write " + Wording.quote(adopts.when()) + " as property=value, as in \"code=OUT_OF_STOCK\"");
            return List.of();
        }
        if (!declaration.unresolved().isEmpty()) {
            return List.of(); // The missing type may be the one that has the getters.
        }
        List<Adoption> sound = new ArrayList<>();
        for (AdoptedClass adopted : adopts.classes()) {
            if (isAdoptable(adopted)) {
                List<Property> read = fields.stream()
                        .flatMap(field -> sourceOf(field, adopted).stream())
                        .toList();
                Optional<Adoption.Test> test = condition.flatMap(stated -> testOf(stated, adopted));
                if (read.size() == fields.size() && test.isPresent() == condition.isPresent()) {
                    sound.add(new Adoption(adopted.site(), adopted.id(), read, test.orElse(null)));
                }
            }
        }
        return sound;
    }

    private boolean isAdoptable(AdoptedClass adopted) {
        String name = adopted.id().simpleName();
        String obstacle = switch (adopted.category()) {
            case ORDINARY -> null;
            case OF_THE_JDK ->
                adopts.when().isEmpty()
                        ? "add a when, or adopt a subclass of your own: any library may throw " + name
                                + ", a class of the JDK"
                        : null;
            case CARRIER -> "remove " + name + " from adopts: it is an ErrException, which has its error already";
            case INVISIBLE -> "generated code cannot see " + adopted.id() + ": make it visible in this package";
        };
        if (obstacle != null) {
            fault(adopted.site(), obstacle);
        }
        return obstacle == null;
    }

    private Optional<Property> sourceOf(ErrorField field, AdoptedClass adopted) {
        Property property = adopted.fields().get(field.name());
        if (property == null) {
            return fault(
                    adopted.site(), missing(field.name(), adopted) + "rename the field after a getter that it has");
        }
        if (!property.fits()) {
            return fault(
                    adopted.site(),
                    "the field " + field.name() + " is " + field.type() + ", and " + describe(property, adopted)
                            + ": give the field that type");
        }
        return Optional.of(property);
    }

    private Optional<Adoption.Test> testOf(Condition stated, AdoptedClass adopted) {
        Property property = adopted.tested();
        if (property == null) {
            return fault(when, missing(stated.property(), adopted) + "name another property in when");
        }
        if (property.fit() instanceof Fit.Unread unread) {
            return fault(
                    when,
                    "add \"requires " + unread.module() + ";\" to module-info.java: " + describe(property, adopted));
        }
        if (property.fit() instanceof Fit.Invisible) {
            return fault(when, "generated code cannot see " + property.type() + ": make it visible in this package");
        }
        if (!property.fits()) {
            return fault(
                    when, describe(property, adopted) + ": name an enum, a String or a primitive number or its box");
        }
        return valueOf(stated.value(), property, adopted)
                .map(value -> new Adoption.Test(new Condition(stated.property(), value), property));
    }

    private Optional<String> valueOf(String text, Property property, AdoptedClass adopted) {
        Optional<NumberType> number = NumberType.of(property.type());
        if (number.isPresent()) {
            return number.get()
                    .normalise(text)
                    .or(() -> fault(
                            when,
                            describe(property, adopted) + ": replace " + Wording.quote(text)
                                    + " with a decimal number that fits it"));
        }
        if (property.type().is(String.class.getName()) || property.constants().contains(text)) {
            return Optional.of(text);
        }
        return fault(
                when,
                property.type() + " has no constant " + Wording.quote(text) + ": "
                        + Wording.nearest(text, property.constants())
                                .map(nearest -> "use one that it has, such as " + nearest)
                                .orElse("add it"));
    }

    private static String missing(String name, AdoptedClass adopted) {
        return adopted.id().simpleName() + " has no getter or field for " + name + " that this package can read: add "
                + "a public " + Property.getterOf(name) + "(), or ";
    }

    private static String describe(Property property, AdoptedClass adopted) {
        return adopted.id().simpleName() + "." + property.access() + " is " + property.type();
    }

    private <T> Optional<T> fault(Site site, String message) {
        reporter.report(Rule.BAD_ADOPTS, site, message);
        return Optional.empty();
    }
}
