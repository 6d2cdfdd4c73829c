# Build with:  rattler-build build --recipe recipe -c conda-forge --output-dir DIR

package:
  name: taylorgauss
  version: 1.2.0

source:
  path: ..

build:
  script: build.sh

requirements:
  build:
    - gxx_linux-64 13.*
    - make
  host:
    - openfoam 2412.*
  run:
    - openfoam 2412.*

tests:
  - script:
      - paperMesh -help
      - test -f "$PREFIX/include/taylorGauss/gradOperator.H"

about:
  summary: Gradient schemes for OpenFOAM that are exact for linear fields on any mesh
  license: GPL-3.0-or-later
  license_file: LICENSE
