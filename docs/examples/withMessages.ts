// A divergent integral, whose warning is collected and not printed.
import { d01aj, withMessages } from "quadrature-d01/toolbox";

const { messages } = withMessages(() => d01aj((x) => 1 / x ** 2, 0, 1, 0, 1e-8));
for (const { routine, ifail } of messages) console.log(routine, ifail); // → d01aj 5
