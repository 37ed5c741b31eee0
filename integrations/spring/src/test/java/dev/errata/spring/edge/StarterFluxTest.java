package dev.errata.spring.edge;

class StarterFluxTest extends StarterServer {
    StarterFluxTest() {
        super(ReactiveEdge.class);
    }
}
