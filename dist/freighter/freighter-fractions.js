window[Symbol.for("250315b1")]?.("fractions",["conflicts","core"],e=>{"use strict";const[t]=e.conflicts;let{129:r}=e.core;r([{name:"fractions",ai:[t]}])});
