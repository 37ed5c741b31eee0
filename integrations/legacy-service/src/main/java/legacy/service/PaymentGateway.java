package legacy.service;

import legacy.exception.PaymentDeclinedException;

public interface PaymentGateway {
    void charge(String card) throws PaymentDeclinedException;
}
