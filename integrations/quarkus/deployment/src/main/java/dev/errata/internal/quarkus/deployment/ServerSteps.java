package dev.errata.internal.quarkus.deployment;

import static io.quarkus.deployment.annotations.ExecutionTime.RUNTIME_INIT;
import static java.util.Objects.requireNonNullElse;

import dev.errata.internal.quarkus.AnsweringFilter;
import dev.errata.internal.quarkus.ReturnedValues;
import dev.errata.internal.quarkus.RouteFailures;
import dev.errata.internal.quarkus.Setup;
import dev.errata.internal.quarkus.ThrownFailures;
import io.quarkus.arc.deployment.AdditionalBeanBuildItem;
import io.quarkus.deployment.Capabilities;
import io.quarkus.deployment.Capability;
import io.quarkus.deployment.IsDevelopment;
import io.quarkus.deployment.annotations.BuildStep;
import io.quarkus.deployment.annotations.Consume;
import io.quarkus.deployment.annotations.Produce;
import io.quarkus.deployment.annotations.Record;
import io.quarkus.deployment.builditem.CombinedIndexBuildItem;
import io.quarkus.deployment.builditem.FeatureBuildItem;
import io.quarkus.resteasy.reactive.common.deployment.ServerDefaultProducesHandlerBuildItem;
import io.quarkus.resteasy.reactive.server.deployment.ResteasyReactiveDeploymentBuildItem;
import io.quarkus.resteasy.reactive.server.deployment.ResteasyReactiveResourceMethodEntriesBuildItem;
import io.quarkus.resteasy.reactive.server.spi.GlobalHandlerCustomizerBuildItem;
import io.quarkus.resteasy.reactive.server.spi.PreExceptionMapperHandlerBuildItem;
import io.quarkus.resteasy.reactive.spi.ContainerResponseFilterBuildItem;
import io.quarkus.vertx.http.deployment.DefaultRouteBuildItem;
import io.quarkus.vertx.http.deployment.FilterBuildItem;
import io.quarkus.vertx.http.deployment.VertxWebRouterBuildItem;

/** Puts Errata's handlers in their places in Quarkus REST, and in Vert.x beneath it. */
public final class ServerSteps {
    @BuildStep
    FeatureBuildItem feature() {
        return new FeatureBuildItem("errata");
    }

    @BuildStep
    AdditionalBeanBuildItem setup() {
        return AdditionalBeanBuildItem.unremovableOf(Setup.class);
    }

    @BuildStep
    ServerDefaultProducesHandlerBuildItem resultMediaTypes(Capabilities capabilities) {
        return new ServerDefaultProducesHandlerBuildItem(
                new ResultMediaTypes(capabilities.isCapabilityWithPrefixPresent(Capability.RESTEASY_REACTIVE_JSON)));
    }

    /** Quarkus records the endpoints once it has the handlers, and so after they are corrected. */
    @BuildStep
    GlobalHandlerCustomizerBuildItem returnedValues(
            ResteasyReactiveResourceMethodEntriesBuildItem endpoints, CombinedIndexBuildItem index) {
        endpoints.getEntries().forEach(new ResultMethods(index.getIndex())::correct);
        return new GlobalHandlerCustomizerBuildItem(new ReturnedValues());
    }

    /** It is the last of its kind, so that tracing and metrics have seen the exception. */
    @BuildStep
    PreExceptionMapperHandlerBuildItem thrownFailures() {
        return new PreExceptionMapperHandlerBuildItem(new ThrownFailures(), Integer.MAX_VALUE);
    }

    /** Response filters run from the highest number down. */
    @BuildStep
    ContainerResponseFilterBuildItem answeringFilter() {
        return new ContainerResponseFilterBuildItem.Builder(AnsweringFilter.class.getName())
                .setPriority(Integer.MAX_VALUE)
                .build();
    }

    /** This kind of handler runs just before Quarkus's last. Ours follows the one that calls the application's mappers. */
    @BuildStep
    @Record(RUNTIME_INIT)
    @Consume(ResteasyReactiveDeploymentBuildItem.class)
    FilterBuildItem routeFailures(RouteFailures recorder) {
        return FilterBuildItem.ofAuthenticationFailureHandler(recorder.handler());
    }

    /** The application is given the router later, and can replace the handler. Dev mode keeps its list of endpoints. */
    @BuildStep(onlyIfNot = IsDevelopment.class)
    @Record(RUNTIME_INIT)
    @Produce(DefaultRouteBuildItem.class)
    void unmatchedPaths(RouteFailures recorder, VertxWebRouterBuildItem routers) {
        recorder.answerUnmatched(requireNonNullElse(routers.getMainRouter(), routers.getHttpRouter()));
    }
}
