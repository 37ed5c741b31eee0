package depot;

import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** A service for the commands to read. */
@RestController
@SuppressWarnings("serial")
class Parcels {
    @ResponseStatus(HttpStatus.NOT_FOUND)
    static class Lost extends RuntimeException {}

    @ResponseStatus(HttpStatus.NOT_FOUND)
    static class Expired extends RuntimeException {}

    static class Jammed extends RuntimeException {}

    @GetMapping("/dépôt/{id}")
    String find(int id) {
        return locate(id);
    }

    @DeleteMapping("/dépôt/{id}")
    void discard(int id) {
        if (locate(id).isEmpty()) {
            throw id > 9 ? new Expired() : new Jammed();
        }
    }

    private static String locate(int id) {
        if (id < 0) {
            throw new Lost();
        }
        return "x".repeat(id);
    }
}
