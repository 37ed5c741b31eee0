package dev.errata.internal.spring.transaction;

import dev.errata.internal.spring.Settings;
import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.env.Environment;
import org.springframework.transaction.interceptor.BeanFactoryTransactionAttributeSourceAdvisor;

/** Puts {@link RollbackOnFailure} around the advice of {@code @Transactional}. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(BeanFactoryTransactionAttributeSourceAdvisor.class)
public final class TransactionConfiguration {
    private TransactionConfiguration() {}

    @Bean
    static Installer errataRollbackOnFailure(Environment environment) {
        return new Installer(Settings.from(environment).rollbackOnFailure());
    }

    /** It has priority, since the advisor is made as soon as any ordinary post-processor is. */
    record Installer(boolean enabled) implements BeanPostProcessor, PriorityOrdered {
        @Override
        public int getOrder() {
            return Ordered.LOWEST_PRECEDENCE;
        }

        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            if (enabled
                    && bean instanceof BeanFactoryTransactionAttributeSourceAdvisor advisor
                    && advisor.getAdvice() instanceof MethodInterceptor transactions) {
                advisor.setAdvice(new RollbackOnFailure(transactions));
            }
            return bean;
        }
    }
}
