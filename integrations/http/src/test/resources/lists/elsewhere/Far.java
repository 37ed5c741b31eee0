package elsewhere;

import shop.Expect;
import shop.Overrides;

class Far extends Overrides.Base {
    @Expect("none") void inPackage() {}
    @Expect("[Busy]") protected void inFamily() {}
}
