#!/bin/bash
# SPDX-License-Identifier: GPL-3.0-or-later
set -e

# OpenFOAM's prefix is the package's too, so it finds the template by itself
export CONDA_PREFIX=$PREFIX
# shellcheck disable=SC1090 # part of OpenFOAM's package
. "$PREFIX"/etc/conda/activate.d/openfoam*.sh
./Allwclean
./Allwmake -j "$CPU_COUNT" -prefix="$PREFIX"
