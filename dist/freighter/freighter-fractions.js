window[Symbol.for("04e10532")]?.("fractions",["conflicts","core"],t=>{"use strict";const[e]=t.conflicts;let{132:r}=t.core;r([{name:"fractions",Vi:[e]}],!0)});
