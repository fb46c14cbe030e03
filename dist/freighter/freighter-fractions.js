window[Symbol.for("2f988673")]?.("fractions",["conflicts","core"],e=>{"use strict";const[t]=e.conflicts;let{129:r}=e.core;r([{name:"fractions",ai:[t]}])});
