package dev.errata.processor.library;

import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The table of what a library's type or annotation does as a whole. {@link LibraryModels} has single methods. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are immutable.
public enum TypeRole {
    /** Commits when the method returns. */
    COMMITS(
            "org.springframework.transaction.annotation.Transactional",
            "jakarta.transaction.Transactional",
            "javax.transaction.Transactional"),
    /** Keeps what the method returns, but for what its {@code unless} excludes. */
    CACHES("org.springframework.cache.annotation.Cacheable", "org.springframework.cache.annotation.CachePut"),
    /** Retries or counts exceptions only, unless it is given an {@code interceptor}. */
    GUARDS(
            "org.springframework.retry.annotation.Retryable",
            "org.springframework.retry.annotation.CircuitBreaker",
            "org.springframework.resilience.annotation.Retryable"),
    /** Retries or counts exceptions, and the results that a predicate in its settings chooses. */
    GUARDS_BY_SETTINGS(
            "io.github.resilience4j.retry.annotation.Retry",
            "io.github.resilience4j.circuitbreaker.annotation.CircuitBreaker"),
    /** Acknowledges a message when the method returns. */
    CONSUMES(
            "org.springframework.kafka.annotation.KafkaListener",
            "org.springframework.kafka.annotation.KafkaListeners",
            "org.springframework.kafka.annotation.KafkaHandler",
            "org.springframework.jms.annotation.JmsListener",
            "org.springframework.jms.annotation.JmsListeners",
            "org.springframework.amqp.rabbit.annotation.RabbitListener",
            "org.springframework.amqp.rabbit.annotation.RabbitListeners",
            "org.springframework.amqp.rabbit.annotation.RabbitHandler"),
    /** Sends what a listener returns to someone who reads it. */
    REPLIES("org.springframework.messaging.handler.annotation.SendTo"),
    /** A parameter through which a listener acknowledges its message by itself. */
    ACKNOWLEDGES("org.springframework.kafka.support.Acknowledgment", "com.rabbitmq.client.Channel"),
    /** Runs the method, and reports only its exceptions. */
    TRIGGERS(
            "org.springframework.scheduling.annotation.Scheduled",
                    "org.springframework.scheduling.annotation.Schedules",
            "org.springframework.context.event.EventListener",
                    "org.springframework.transaction.event.TransactionalEventListener"),
    /** Exits with 0 unless the method, or the {@code call} of the class, gives a number. */
    COMMANDS("picocli.CommandLine.Command"),
    /** A command that chooses its exit code by itself. */
    CHOOSES_EXIT_CODE("picocli.CommandLine.IExitCodeGenerator"),
    /** Sends what the method returns to a client, as data. */
    PUBLISHES(
            "org.springframework.graphql.data.method.annotation.QueryMapping",
            "org.springframework.graphql.data.method.annotation.MutationMapping",
            "org.springframework.graphql.data.method.annotation.SubscriptionMapping",
            "org.springframework.graphql.data.method.annotation.SchemaMapping",
            "org.springframework.graphql.data.method.annotation.BatchMapping"),
    /** Makes an abstract method, or those of an interface, send a request to another service. */
    REQUESTS(
            "org.springframework.web.service.annotation.HttpExchange",
            "org.springframework.web.service.annotation.GetExchange",
            "org.springframework.web.service.annotation.PostExchange",
            "org.springframework.web.service.annotation.PutExchange",
            "org.springframework.web.service.annotation.PatchExchange",
            "org.springframework.web.service.annotation.DeleteExchange",
            "feign.RequestLine",
            "org.springframework.cloud.openfeign.FeignClient",
            "org.eclipse.microprofile.rest.client.inject.RegisterRestClient",
            "jakarta.ws.rs.GET",
            "jakarta.ws.rs.POST",
            "jakarta.ws.rs.PUT",
            "jakarta.ws.rs.PATCH",
            "jakarta.ws.rs.DELETE"),
    LOGS(
            "org.slf4j.Logger",
            "org.slf4j.spi.LoggingEventBuilder",
            "java.lang.System.Logger",
            "java.util.logging.Logger",
            "org.apache.logging.log4j.Logger",
            "org.apache.commons.logging.Log",
            "org.jboss.logging.Logger"),
    /** A logger that drops an argument with no {@code {}}, unless it is a last {@code Throwable}. */
    FILLS_PLACEHOLDERS("org.slf4j.Logger"),
    /** What may stand before the format in a call of a logger. */
    MARKS_LOG("org.slf4j.Marker"),
    /** A function whose value is the outcome of its work. */
    COMPUTES("java.util.concurrent.Callable", "java.util.function.Supplier", "java.util.function.Function"),
    /** A function that drops its body's value. Other void ones, such as JUnit's, are given calls meant to throw. */
    DISCARDS(
            "java.lang.Runnable",
            "java.util.function.Consumer",
            "java.util.function.BiConsumer",
            "java.util.function.IntConsumer",
            "java.util.function.LongConsumer",
            "java.util.function.DoubleConsumer",
            "java.util.function.ObjIntConsumer",
            "java.util.function.ObjLongConsumer",
            "java.util.function.ObjDoubleConsumer"),
    /** Gives a mock, on which a call only stubs or verifies. */
    MOCKS("org.mockito.*", "org.easymock.*", "org.jmock.*");

    private final List<String> types;

    TypeRole(String... types) {
        this.types = List.of(types);
    }

    /** Returns canonical names. One that ends in a star stands for a package and those below it. */
    public List<String> types() {
        return types;
    }

    /** Whether the very type has this role. Its subtypes do not inherit it. */
    public boolean isOf(@Nullable Element element) {
        if (!(element instanceof TypeElement type)) {
            return false;
        }
        String name = type.getQualifiedName().toString();
        for (String known : types) {
            if (known.endsWith("*") ? name.regionMatches(0, known, 0, known.length() - 1) : name.equals(known)) {
                return true;
            }
        }
        return false;
    }

    public boolean isOf(AnnotationMirror annotation) {
        return isOf(annotation.getAnnotationType().asElement());
    }

    public boolean declares(@Nullable ExecutableElement method) {
        return method != null && isOf(method.getEnclosingElement());
    }
}
