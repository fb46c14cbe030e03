window[Symbol.for("ec8fb117")]?.("fractions",["conflicts","core"],t=>{"use strict";const[e]=t.conflicts;let{132:r}=t.core;r([{name:"fractions",Xi:[e]}],!0)});
