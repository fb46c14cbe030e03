window[Symbol.for("cac38aad")]?.("fractions",["conflicts","core"],e=>{"use strict";const[t]=e.conflicts;let{128:r}=e.core;r([{name:"fractions",ai:[t]}],!0)});
