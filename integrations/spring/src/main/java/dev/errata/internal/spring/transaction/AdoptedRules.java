package dev.errata.internal.spring.transaction;

import dev.errata.ErrException;
import dev.errata.Errors;
import dev.errata.internal.edge.Adoptions;
import dev.errata.internal.edge.Chain;
import java.lang.reflect.Method;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.transaction.interceptor.DelegatingTransactionAttribute;
import org.springframework.transaction.interceptor.RuleBasedTransactionAttribute;
import org.springframework.transaction.interceptor.TransactionAttribute;
import org.springframework.transaction.interceptor.TransactionAttributeSource;
import org.springframework.transaction.interceptor.TransactionInterceptor;

/**
 * Lets a rollback rule know an adopted exception by its own class, or else by its error's. Only the verdict changes, so
 * the caller gets the exception that was thrown.
 */
record AdoptedRules(TransactionAttributeSource source) implements TransactionAttributeSource {
    static void addTo(TransactionInterceptor transactions) {
        TransactionAttributeSource source = transactions.getTransactionAttributeSource();
        if (source != null && !(source instanceof AdoptedRules)) {
            transactions.setTransactionAttributeSource(new AdoptedRules(source));
        }
    }

    @Override
    public boolean isCandidateClass(Class<?> type) {
        return source.isCandidateClass(type);
    }

    @Override
    public @Nullable TransactionAttribute getTransactionAttribute(Method method, @Nullable Class<?> type) {
        TransactionAttribute attribute = source.getTransactionAttribute(method, type);
        return attribute instanceof RuleBasedTransactionAttribute rules
                        && !rules.getRollbackRules().isEmpty()
                ? new Attribute(rules)
                : attribute;
    }

    private static final class Attribute extends DelegatingTransactionAttribute {
        private static final long serialVersionUID = 1L;

        private final RuleBasedTransactionAttribute rules;

        Attribute(RuleBasedTransactionAttribute rules) {
            super(rules);
            this.rules = rules;
        }

        /** Spring's rules do not look under a wrapper, so neither does this, unless that is a carrier. */
        @Override
        public boolean rollbackOn(Throwable thrown) {
            Chain failure = new Chain(thrown);
            Throwable adopted = failure.adoptedLead().orElse(null);
            if (adopted == null
                    || !(thrown instanceof ErrException || failure.outer().isEmpty())) {
                return rules.rollbackOn(thrown);
            }
            if (hasRule(adopted, named -> Adoptions.singlesOut(named, adopted.getClass()))) {
                return rules.rollbackOn(adopted);
            }
            Throwable carrier = Errors.from(adopted).toException();
            return rules.rollbackOn(hasRule(carrier, ErrException.class::isAssignableFrom) ? carrier : thrown);
        }

        /** A rule does not say which class it names, only how far above the exception's that lies. */
        private boolean hasRule(Throwable exception, Predicate<Class<?>> named) {
            return rules.getRollbackRules().stream()
                    .map(rule -> rule.getDepth(exception))
                    .filter(depth -> depth >= 0)
                    .flatMap(depth -> Stream.<Class<?>>iterate(exception.getClass(), Class::getSuperclass)
                            .skip(depth)
                            .limit(1))
                    .anyMatch(named);
        }
    }
}
