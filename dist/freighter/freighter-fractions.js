window[Symbol.for("ebc46229")]?.("fractions",["conflicts","core"],e=>{"use strict";const[t]=e.conflicts;let{128:r}=e.core;r([{name:"fractions",ai:[t]}],!0)});
