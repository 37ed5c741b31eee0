package legacy.service;

import legacy.exception.PaymentDeclinedException;
import org.springframework.stereotype.Component;

@Component
class SandboxPaymentGateway implements PaymentGateway {
    @Override
    public void charge(String card) throws PaymentDeclinedException {
        if (card.endsWith("0002")) {
            throw new PaymentDeclinedException("card expired");
        }
    }
}
