// SPDX-License-Identifier: GPL-3.0-or-later
//
// This folder as one translation unit: see Make/files.

#include "boundaryValues.C"
#include "faceCorrections.C"
#include "faceStencil.C"
#include "fieldSamples.C"
#include "ghostValues.C"
#include "meshGeometry.C"
#include "patchPassage.C"
#include "patchRole.C"
#include "pointAddressing.C"
#include "pointFans.C"
#include "pointStencil.C"
#include "reflectionGroup.C"
#include "sampleLocator.C"
