package dev.errata.internal.spring.transaction;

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
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;
import org.springframework.core.env.Environment;
import org.springframework.transaction.interceptor.BeanFactoryTransactionAttributeSourceAdvisor;
import org.springframework.transaction.interceptor.TransactionInterceptor;

/**
 * Puts {@link RollbackOnFailure} around Spring's transaction interceptors. Spring has no extension point for judging a
 * returned value, and Spring Data makes its interceptors itself, so this changes the beans that hold them.
 */
@Configuration(proxyBeanMethods = false)
@ConditionalOnClass(BeanFactoryTransactionAttributeSourceAdvisor.class)
public final class TransactionConfiguration {
    private TransactionConfiguration() {}

    @Bean
    static InAdvisor errataRollbackInAdvisor(Environment environment) {
        return new InAdvisor(Settings.from(environment).rollbackOnFailure());
    }

    @Bean
    static InProxies errataRollbackInProxies(Environment environment) {
        return new InProxies(Settings.from(environment).rollbackOnFailure());
    }

    /**
     * Covers the advisor of {@code @Transactional}, and so even the beans that are made before {@link InProxies}. It has
     * priority, since the advisor is made as soon as any ordinary post-processor is.
     */
    record InAdvisor(boolean enabled) implements BeanPostProcessor, PriorityOrdered {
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

    /**
     * Covers a proxy with an interceptor of its own, such as a repository. It has no order, so that it runs after the
     * post-processors that make proxies.
     */
    record InProxies(boolean enabled) implements SmartInstantiationAwareBeanPostProcessor {
        /** A bean in a circular reference gets its proxy here. */
        @Override
        public Object getEarlyBeanReference(Object bean, String name) {
            return postProcessAfterInitialization(bean, name);
        }

        @Override
        public Object postProcessAfterInitialization(Object bean, String name) {
            if (enabled) {
                install(bean);
            }
            return bean;
        }

        private static void install(@Nullable Object bean) {
            if (!(bean instanceof Advised proxy)) {
                return;
            }
            for (Advisor advisor : proxy.getAdvisors()) {
                if (!proxy.isFrozen() && advisor.getAdvice() instanceof TransactionInterceptor transactions) {
                    Pointcut where = advisor instanceof PointcutAdvisor some ? some.getPointcut() : Pointcut.TRUE;
                    proxy.replaceAdvisor(
                            advisor, new DefaultPointcutAdvisor(where, new RollbackOnFailure(transactions)));
                }
            }
            install(AopProxyUtils.getSingletonTarget(proxy));
        }
    }
}
