window[Symbol.for("80814852")]?.("fractions",["conflicts","core"],t=>{"use strict";const[e]=t.conflicts;let{133:r}=t.core;r([{name:"fractions",Xi:[e]}],!0)});
