# Certificates of presscheck 0.1.0 carry types and sections that do not say how they behave. This says it for them.
sections:
  rectangle: {behaviour: strip}
  circle: {behaviour: round}
  tube: {behaviour: round}
  polygon: {behaviour: polygon}
components:
  beam: {any_section: custom}
  hinge: {behaviour: hinge}
  slide: {behaviour: slide}
  guide: {behaviour: guide}
  drive: {behaviour: drive}
  clutch: {behaviour: clutch}
  gear_mesh: {behaviour: mesh}
  power_screw: {behaviour: screw}
  detail: {any_host: stepped_shaft}
  hole: {behaviour: bore}
  eye: {behaviour: eye}
  stiffness: {behaviour: stiffness}
  gauge: {behaviour: gauge}
  plate: {behaviour: plate}
  cutout: {behaviour: cutout}
  comparison: {behaviour: comparison}
