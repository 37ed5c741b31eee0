package dev.errata.spring.edge;

class PlainFluxTest extends PlainServer {
    PlainFluxTest() {
        super(ReactiveEdge.class);
    }
}
