package dev.errata.internal.map.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.errata.Kind;
import dev.errata.Problem;
import dev.errata.internal.map.FailureMap;
import dev.errata.internal.map.FailureMap.Endpoint;
import dev.errata.internal.map.FailureMap.Failure;
import dev.errata.internal.map.flow.Step;
import dev.errata.internal.map.web.Status;
import dev.errata.internal.map.web.Status.Basis;
import dev.errata.internal.openapi.CataloguedError;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MapReportTest {
    private static final Step PLACE = new Step("shop.OrderController", "place", "OrderController.java", 30);
    private static final Failure NO_ACCOUNT = new Failure(
            new Status(404, Basis.DECLARATION, "it is declared"),
            "shop.AccountNotFoundException",
            new CataloguedError(
                    new Problem.Identity("shop", "NO_ACCOUNT"),
                    "NoAccount",
                    "shop.NoAccount",
                    "shop.ShopErrors",
                    Kind.NOT_FOUND,
                    404,
                    "no account",
                    null,
                    null,
                    null,
                    List.of(),
                    List.of(),
                    List.of(),
                    null,
                    null,
                    Map.of()),
            true,
            List.of(PLACE, new Step("shop.Accounts", "find", "Accounts.java", 41)));
    private static final Failure EXPIRED = coupon(500, "nothing handles it");

    private static Failure coupon(Integer status, String explanation) {
        return new Failure(
                new Status(status, Basis.NOTHING, explanation),
                "shop.CouponExpiredException",
                null,
                true,
                List.of(PLACE, new Step("shop.Coupons", "redeem", "Coupons.java", 27)));
    }

    private static Endpoint orders(String handler, Failure... failures) {
        return new Endpoint("POST", "/orders", "shop.OrderController#" + handler, List.of(failures));
    }

    private static FailureMap mapOf(Endpoint... endpoints) {
        return new FailureMap(List.of(endpoints));
    }

    private static MapCheck check(FailureMap committed, FailureMap current) {
        return MapCheck.of(MapReport.stored(committed), current);
    }

    @Test
    void writesColumns() {
        assertThat(MapReport.text(mapOf(orders("place", NO_ACCOUNT, EXPIRED)))).isEqualTo("""
                POST /orders                      OrderController.place
                  404  NoAccount                  Accounts.java:41
                  500  CouponExpiredException     Coupons.java:27   nothing handles it
                1 endpoint; 1 can answer 500 with an exception of your own
                """);
    }

    @Test
    void saysWhyAStatusIsUnknown() {
        assertThat(MapReport.text(mapOf(orders("place", coupon(null, "an ErrorMapper may take it")))))
                .contains(
                        "  ???  CouponExpiredException     Coupons.java:27   an ErrorMapper may take it\n", "; 0 can");
    }

    @Test
    void keepsNamesAsText() {
        String name = "<b>|`x`[a](b)\n# \u001b[2J\u202e";
        Failure failure = new Failure(
                new Status(null, Basis.NOTHING, name), name, null, true, List.of(new Step(name, name, name, 1)));
        Endpoint endpoint = new Endpoint("GET", name, name, List.of(failure));
        String escaped = "\\<b\\>\\|\\`x\\`\\[a\\](b)\\\\u000a\\# \\\\u001b\\[2J\\\\u202e";
        assertThat(MapReport.markdown(mapOf(endpoint)))
                .contains("\n## GET " + escaped + "\n")
                .endsWith("| ??? | " + escaped + " | " + escaped + ":1 | " + escaped + " |\n")
                .doesNotContain("<b>");
        assertThat(List.of(MapReport.text(mapOf(endpoint)), MapReport.chains(endpoint, List.of(failure))))
                .allSatisfy(text -> assertThat(text).hasLineCount(3).doesNotContain("\u001b", "\u202e"));
    }

    @Test
    void storesADeclaredErrorByDomainAndCode() {
        assertThat(MapReport.json(mapOf(orders("place", NO_ACCOUNT))))
                .contains("{\"status\": 404, \"exception\": \"shop.AccountNotFoundException\","
                        + " \"domain\": \"shop\", \"code\": \"NO_ACCOUNT\"}");
    }

    @Test
    void showsTheChainOfEachNewFailure() {
        assertThat(check(mapOf(orders("place", NO_ACCOUNT)), mapOf(orders("place", NO_ACCOUNT, EXPIRED))))
                .isEqualTo(new MapCheck(false, """
                        POST /orders                      OrderController.place
                          500  CouponExpiredException     Coupons.java:27   nothing handles it
                               OrderController.place      OrderController.java:30
                               Coupons.redeem             Coupons.java:27
                        The committed map lacks 1 failure. Handle what is not meant, and write the map again for the rest.
                        """));
    }

    @Test
    void failsForANewStatusOrEndpointOrAnotherHandlersFailure() {
        FailureMap current = mapOf(orders("place", EXPIRED));
        assertThat(List.of(
                        mapOf(orders("place", coupon(410, "it has @ResponseStatus"))),
                        mapOf(),
                        mapOf(orders("place"), orders("placeXml", EXPIRED))))
                .noneMatch(committed -> check(committed, current).passed());
    }

    @Test
    void passesWithANoteForARenamedHandlerOrAFailureThatHasGone() {
        FailureMap current = mapOf(orders("place", EXPIRED));
        assertThat(check(current, current)).isEqualTo(new MapCheck(true, "No new failure in 1 endpoint.\n"));
        assertThat(List.of(mapOf(orders("create", EXPIRED)), mapOf(orders("place", NO_ACCOUNT, EXPIRED))))
                .map(committed -> check(committed, current))
                .allMatch(check -> check.passed() && check.report().contains("out of date"));
    }
}
