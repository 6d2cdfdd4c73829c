// SPDX-License-Identifier: GPL-3.0-or-later
//
// The generator of the paperMesh utility, compiled for the tests.

#include "meshBuilder.C"
#include "paperFamilies.C"
#include "structuredGrid.C"
