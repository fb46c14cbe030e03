window[Symbol.for("cc5b4d15")]?.("fractions",["conflicts","core"],e=>{"use strict";const[t]=e.conflicts;let{128:r}=e.core;r([{name:"fractions",ai:[t]}],!0)});
