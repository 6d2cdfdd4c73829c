// SPDX-License-Identifier: GPL-3.0-or-later
//
// This folder as one translation unit: see Make/files.

#include "blockCoefficients.C"
#include "coefficientSet.C"
#include "linearFit.C"
#include "plainFit.C"
#include "quadraticFit.C"
#include "rowSolver.C"
#include "sliceSolver.C"
