window[Symbol.for("e3301287")]?.("fractions",["conflicts","core"],t=>{"use strict";const[e]=t.conflicts;let{132:r}=t.core;r([{name:"fractions",Vi:[e]}],!0)});
