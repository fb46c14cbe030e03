window[Symbol.for("9373ab8a")]?.("fractions",["conflicts","core"],e=>{"use strict";const[t]=e.conflicts;let{128:r}=e.core;r([{name:"fractions",ai:[t]}],!0)});
