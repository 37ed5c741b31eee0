package dev.errata.spring.edge;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.jsonPath;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import dev.errata.http.ErrorMapper;
import dev.errata.spring.ErrataMockMvc;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;

class StandaloneTest {
    @ParameterizedTest
    @CsvSource({
        "/throw/missing,404,MISSING",
        "/return/failure,404,MISSING",
        "/throw/down-eof,503,STORE_DOWN",
        "/throw/mapped,404,MISSING"
    })
    void errataCanBeAddedToAStandaloneSetup(String path, int status, String code) throws Exception {
        Object controller = new Edge.Api();
        ErrorMapper mapper = new Edge().mapper();

        MockMvc mvc = MockMvcBuilders.standaloneSetup(controller)
                .apply(ErrataMockMvc.errata(mapper))
                .build();

        mvc.perform(get(path))
                .andExpect(status().is(status))
                .andExpect(jsonPath("$.code").value(code));
    }
}
