package dev.errata.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.errata.processor.model.DomainId;
import dev.errata.processor.model.ErrorSpec;
import java.util.HashSet;
import java.util.Set;

/**
 * One error, with the names that its record, exception and helpers know each other by.
 *
 * @param descriptor the name of the record's static field, chosen to clash with none of the user's
 * @param usersNames the fields, constants and methods that are in scope in the record
 */
record GeneratedError(
        DomainId domain,
        ErrorSpec error,
        ClassName record,
        ClassName exception,
        String descriptor,
        Set<String> usersNames) {

    static GeneratedError of(DomainId domain, ClassName outer, ErrorSpec error) {
        Set<String> taken = new HashSet<>(error.scope().members());
        error.fields().forEach(field -> taken.add(field.name()));
        String descriptor = "DESCRIPTOR";
        while (taken.contains(descriptor)) {
            descriptor += "_";
        }
        return new GeneratedError(
                domain,
                error,
                outer.nestedClass(error.names().record()),
                outer.nestedClass(error.names().exception()),
                descriptor,
                taken);
    }

    /** Returns the descriptor as code outside the record reaches it. */
    CodeBlock qualifiedDescriptor() {
        return CodeBlock.of("$T.$L", record, descriptor);
    }

    /** Returns a Javadoc link to the user's interface. */
    CodeBlock link() {
        return error.implemented()
                ? CodeBlock.of("{@link $T}", JavaTypes.of(error.declaration()))
                : CodeBlock.of("{@code $L}", error.declaration().simpleName());
    }
}
