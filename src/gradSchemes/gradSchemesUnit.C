// SPDX-License-Identifier: GPL-3.0-or-later
//
// This folder as one translation unit: see Make/files.

#include "correctedGaussGrad.C"
#include "entryReader.C"
#include "excludedPatches.C"
#include "familyGrad.C"
#include "familySchemes.C"
#include "gaussSum.C"
#include "gradientField.C"
#include "schemeOptions.C"
#include "setUpLog.C"
