package dev.errata.internal.spring.transaction;

import dev.errata.internal.edge.Adoptions;
import dev.errata.internal.spring.Settings;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.Pointcut;
import org.springframework.aop.PointcutAdvisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.aop.support.DefaultPointcutAdvisor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.SmartInstantiationAwareBeanPostProcessor;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.transaction.interceptor.BeanFactoryTransactionAttributeSourceAdvisor;
import org.springframework.transaction.interceptor.TransactionInterceptor;

/**
 * Puts {@link RollbackOnFailure} around Spring's transaction interceptors, and {@link AdoptedRules} in them.
 * Spring has no extension point for judging a
 * returned value, and Spring Data makes its interceptors itself, so this changes the beans that hold them.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(BeanFactoryTransactionAttributeSourceAdvisor.class)
public final class TransactionConfiguration {
    private TransactionConfiguration() {}

    @Bean
    static InAdvisor errataRollbackInAdvisor(ApplicationContext context) {
        return new InAdvisor(Changes.in(context));
    }

    @Bean
    static InProxies errataRollbackInProxies(ApplicationContext context) {
        return new InProxies(Changes.in(context));
    }

    /** What the application needs changed. One that needs nothing keeps Spring's interceptors as they are. */
    record Changes(boolean rollbackOnFailure, boolean adopts) {
        static Changes in(ApplicationContext context) {
            return new Changes(
                    Settings.from(context.getEnvironment()).rollbackOnFailure(),
                    Adoptions.existIn(context.getClassLoader()));
        }

        boolean any() {
            return rollbackOnFailure || adopts;
        }

        /** Returns the interceptor to use in place of this one. */
        MethodInterceptor applyTo(MethodInterceptor transactions) {
            if (adopts && transactions instanceof TransactionInterceptor springs) {
                AdoptedRules.addTo(springs);
            }
            return rollbackOnFailure ? new RollbackOnFailure(transactions) : transactions;
        }
    }

    /**
     * Covers the advisor of {@code @Transactional}, and so even the beans that are made before {@link InProxies}. It has
     * priority, since the advisor is made as soon as any ordinary post-processor is.
     */
    record InAdvisor(Changes changes) implements BeanPostProcessor, PriorityOrdered {
        @Override
        public int getOrder() {
            return Ordered.LOWEST_PRECEDENCE;
        }

        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            if (changes.any()
                    && bean instanceof BeanFactoryTransactionAttributeSourceAdvisor advisor
                    && advisor.getAdvice() instanceof MethodInterceptor transactions) {
                advisor.setAdvice(changes.applyTo(transactions));
            }
            return bean;
        }
    }

    /**
     * Covers a proxy with an interceptor of its own, such as a repository. It has no order, so that it runs after the
     * post-processors that make proxies.
     */
    record InProxies(Changes changes) implements SmartInstantiationAwareBeanPostProcessor {
        /** A bean in a circular reference gets its proxy here. */
        @Override
        public Object getEarlyBeanReference(Object bean, String name) {
            return postProcessAfterInitialization(bean, name);
        }

        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            if (changes.any()) {
                install(bean);
            }
            return bean;
        }

        private void install(@Nullable Object bean) {
            if (!(bean instanceof Advised proxy)) {
                return;
            }
            for (Advisor advisor : proxy.getAdvisors()) {
                if (!proxy.isFrozen() && advisor.getAdvice() instanceof TransactionInterceptor transactions) {
                    Pointcut where = advisor instanceof PointcutAdvisor some ? some.getPointcut() : Pointcut.TRUE;
                    if (changes.applyTo(transactions) instanceof RollbackOnFailure around) {
                        proxy.replaceAdvisor(advisor, new DefaultPointcutAdvisor(where, around));
                    }
                }
            }
            install(AopProxyUtils.getSingletonTarget(proxy));
        }
    }
}
