package dev.errata.internal.quarkus.deployment;

import dev.errata.internal.quarkus.ChallengeInterceptor;
import dev.errata.internal.quarkus.RollbackInterceptor;
import io.quarkus.arc.deployment.AdditionalBeanBuildItem;
import io.quarkus.arc.deployment.AnnotationsTransformerBuildItem;
import io.quarkus.arc.deployment.ArcConfig;
import io.quarkus.deployment.Capabilities;
import io.quarkus.deployment.Capability;
import io.quarkus.deployment.annotations.BuildProducer;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticator;
import org.eclipse.microprofile.config.ConfigProvider;
import org.jboss.jandex.AnnotationTransformation;
import org.jboss.jandex.DotName;

/** Binds Errata's interceptors, in an application that has what they intercept. */
public final class InterceptorSteps {
    @BuildStep
    void rollBackOnFailure(
            Capabilities capabilities,
            BuildProducer<AdditionalBeanBuildItem> beans,
            BuildProducer<AnnotationsTransformerBuildItem> annotations) {
        boolean enabled = ConfigProvider.getConfig()
                .getOptionalValue("errata.transactions.rollback-on-failure", Boolean.class)
                .orElse(true);
        if (enabled && capabilities.isPresent(Capability.TRANSACTIONS)) {
            beans.produce(new AdditionalBeanBuildItem(RollbackInterceptor.class, RollbackInterceptor.Binding.class));
            annotations.produce(new AnnotationsTransformerBuildItem(AnnotationTransformation.forClasses()
                    .whenClass(DotName.createSimple("jakarta.transaction.Transactional"))
                    .transform(transactional -> transactional.add(RollbackInterceptor.Binding.class))));
        }
    }

    /** The authenticator is final, so it can be intercepted only while Quarkus may remove that, as it does by default. */
    @BuildStep
    void explainChallenges(
            Capabilities capabilities,
            ArcConfig arc,
            BuildProducer<AdditionalBeanBuildItem> beans,
            BuildProducer<AnnotationsTransformerBuildItem> annotations) {
        if (capabilities.isPresent(Capability.SECURITY) && arc.transformUnproxyableClasses()) {
            beans.produce(new AdditionalBeanBuildItem(ChallengeInterceptor.class, ChallengeInterceptor.Binding.class));
            annotations.produce(new AnnotationsTransformerBuildItem(AnnotationTransformation.forMethods()
                    .whenMethod(HttpAuthenticator.class, "sendChallenge")
                    .transform(method -> method.add(ChallengeInterceptor.Binding.class))));
        }
    }
}
