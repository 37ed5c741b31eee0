package dev.errata.starter;

/** With this class on the class path, {@code errata-spring} turns its properties on and the javac plugin knows it. */
final class ErrataStarter {
    private ErrataStarter() {}
}
