window[Symbol.for("c2b0af5b")]?.("fractions",["conflicts","core"],e=>{"use strict";const[t]=e.conflicts;let{128:r}=e.core;r([{name:"fractions",ai:[t]}],!0)});
